#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/import/columns/wt-roles.h"
#include "formats/syntax/wt-strings.h"
#include "model/network/wt-limits.h"

#define LINKS WT_SHAPE_LINKS
#define REQUESTS WT_SHAPE_REQUESTS
#define NODES WT_SHAPE_NODES
#define EDGES (LINKS | WT_SHAPE_GRAPH | WT_SHAPE_LINK_MATRIX)
#define DEMANDS (REQUESTS | WT_SHAPE_TRAFFIC_MATRIX)

const WtRoleInfo wt_roles[WT_N_COLUMN_ROLES] = {
  [WT_COLUMN_NONE] = { "ignore none", N_ ("Not Read"), LINKS | REQUESTS | NODES | WT_SHAPE_GRAPH },
  [WT_COLUMN_FROM] = { "from source", N_ ("From"), LINKS | REQUESTS },
  [WT_COLUMN_TO] = { "to target destination", N_ ("To"), LINKS | REQUESTS },
  [WT_COLUMN_ENDS] = { "ends", N_ ("Both Ends"), LINKS | REQUESTS },
  [WT_COLUMN_LENGTH] = { "length km distance", N_ ("Length"), EDGES, WT_DIMENSION_LENGTH },
  [WT_COLUMN_COUNT] = { "count channels", N_ ("Channels"), DEMANDS },
  [WT_COLUMN_VOLUME] = { "volume", N_ ("Volume"), DEMANDS, WT_DIMENSION_RATE },
  [WT_COLUMN_QUANTITY] = { "quantity", N_ ("Quantity"), REQUESTS },
  [WT_COLUMN_CIRCUITS] = { "circuits", N_ ("Circuits"), DEMANDS },
  [WT_COLUMN_UNIT] = { "unit", N_ ("Unit"), LINKS | REQUESTS | WT_SHAPE_GRAPH },
  [WT_COLUMN_LIT] = { "lit", N_ ("Lit"), EDGES },
  [WT_COLUMN_DARK] = { "dark", N_ ("Not Lit"), LINKS | WT_SHAPE_GRAPH },
  [WT_COLUMN_TREE] = { "tree", N_ ("Tree"), LINKS | WT_SHAPE_GRAPH },
  [WT_COLUMN_FILTER] = { "filter", N_ ("Filter"), LINKS | NODES },
  [WT_COLUMN_FROM_FILTER] = { "from-filter", N_ ("From: Filter"), LINKS },
  [WT_COLUMN_TO_FILTER] = { "to-filter", N_ ("To: Filter"), LINKS },
  [WT_COLUMN_FROM_LATITUDE] = { "from-latitude", N_ ("From: Latitude"), LINKS },
  [WT_COLUMN_FROM_LONGITUDE] = { "from-longitude", N_ ("From: Longitude"), LINKS },
  [WT_COLUMN_TO_LATITUDE] = { "to-latitude", N_ ("To: Latitude"), LINKS },
  [WT_COLUMN_TO_LONGITUDE] = { "to-longitude", N_ ("To: Longitude"), LINKS },
  [WT_COLUMN_NAME] = { "name", N_ ("Name"), REQUESTS },
  [WT_COLUMN_TWO_WAY] = { "two-way two_way", N_ ("Two-Way"), REQUESTS },
  [WT_COLUMN_WIDTH] = { "width", N_ ("Width"), REQUESTS,
                        WT_DIMENSION_SLOTS | WT_DIMENSION_FREQUENCY },
  [WT_COLUMN_MODE] = { "mode", N_ ("Mode"), REQUESTS },
  [WT_COLUMN_WAVELENGTH] = { "wavelength", N_ ("Wavelength"), REQUESTS,
                             WT_DIMENSION_SLOTS | WT_DIMENSION_LIGHT | WT_DIMENSION_ITU },
  [WT_COLUMN_FREQUENCY] = { "frequency", N_ ("Frequency"), REQUESTS, WT_DIMENSION_FREQUENCY },
  [WT_COLUMN_LOCKED] = { "locked", N_ ("Locked"), REQUESTS },
  [WT_COLUMN_ROUTE] = { "route", N_ ("Route"), REQUESTS },
  [WT_COLUMN_DIVERSE] = { "diverse", N_ ("Diverse"), REQUESTS },
  [WT_COLUMN_REQUEST] = { "request", N_ ("Request Number"), REQUESTS },
  [WT_COLUMN_NODE] = { "node", N_ ("Node"), NODES },
  [WT_COLUMN_NODE_ID] = { "id", N_ ("Node’s Id"), NODES },
  [WT_COLUMN_LATITUDE] = { "latitude", N_ ("Latitude"), NODES },
  [WT_COLUMN_LONGITUDE] = { "longitude", N_ ("Longitude"), NODES },
  [WT_COLUMN_X] = { "x", N_ ("X"), NODES },
  [WT_COLUMN_Y] = { "y", N_ ("Y"), NODES },
};

char *
wt_role_get_name (WtColumnRole role)
{
  g_return_val_if_fail (role < WT_N_COLUMN_ROLES, NULL);

  return g_strndup (wt_roles[role].names, strcspn (wt_roles[role].names, " "));
}

static void
clear_choice (gpointer choice)
{
  g_free (((WtColumnChoice *) choice)->heading);
}

GArray *
wt_column_choices_new (void)
{
  GArray *choices = g_array_new (FALSE, FALSE, sizeof (WtColumnChoice));

  g_array_set_clear_func (choices, clear_choice);
  return choices;
}

GArray *
wt_column_choices_copy (const GArray *choices)
{
  g_return_val_if_fail (choices != NULL, NULL);

  GArray *copy = wt_column_choices_new ();

  for (guint i = 0; i < choices->len; i++)
    {
      WtColumnChoice choice = g_array_index (choices, WtColumnChoice, i);

      choice.heading = g_strdup (choice.heading);
      g_array_append_val (copy, choice);
    }
  return copy;
}

static gboolean
refuse_role (const char *name, GError **error)
{
  g_autoptr (GString) names = g_string_new (NULL);

  for (WtColumnRole role = 0; role < WT_N_COLUMN_ROLES; role++)
    {
      g_autofree char *known = wt_role_get_name (role);

      g_string_append_printf (names, role > 0 ? ", %s" : "%s", known);
    }
  g_set_error (error, WT_ERROR, WT_ERROR_INVALID, _ ("A column cannot be “%s”. The roles are: %s"),
               name, names->str);
  return FALSE;
}

gboolean
wt_column_choices_parse (GArray *choices, const char *text, GError **error)
{
  g_return_val_if_fail (choices != NULL && text != NULL, FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  const char *equals = strchr (text, '=');
  g_autofree char *name = g_strndup (text, strcspn (text, "="));
  char *unit = strchr (name, ':');
  WtColumnChoice choice = { WT_COLUMN_NONE };

  if (equals == NULL || equals[1] == '\0')
    {
      g_set_error (error, WT_ERROR, WT_ERROR_INVALID,
                   _ ("Write ROLE=HEADING, such as length=Distance, and not “%s”"), text);
      return FALSE;
    }
  if (unit != NULL)
    *unit++ = '\0';
  while (choice.role < WT_N_COLUMN_ROLES && !wt_is_one_of (name, wt_roles[choice.role].names))
    choice.role++;
  if (choice.role == WT_N_COLUMN_ROLES)
    return refuse_role (name, error);
  if (unit != NULL && (choice.unit = wt_find_unit (unit, wt_roles[choice.role].dimensions)) == NULL)
    {
      g_set_error (error, WT_ERROR, WT_ERROR_INVALID, _ ("“%s” is not a unit for “%s”"), unit,
                   name);
      return FALSE;
    }
  choice.heading = g_strdup (equals + 1);
  g_array_append_val (choices, choice);
  return TRUE;
}

gboolean
wt_column_choice_matches (const WtColumnChoice *choice, const char *heading, guint index)
{
  g_return_val_if_fail (choice != NULL && heading != NULL, FALSE);

  g_autofree char *wanted = wt_fold (choice->heading);
  g_autofree char *found = wt_fold (heading);
  guint64 number;

  if (*wanted == '#' && g_ascii_string_to_unsigned (wanted + 1, 10, 1, G_MAXUINT, &number, NULL))
    return number - 1 == index;
  return g_str_equal (wanted, found);
}
