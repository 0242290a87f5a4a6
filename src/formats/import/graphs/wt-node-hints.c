#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/import/columns/wt-heading.h"
#include "formats/import/columns/wt-reading.h"
#include "formats/import/graphs/wt-node-hints.h"
#include "formats/import/wt-attributes.h"
#include "formats/syntax/cells/wt-cells.h"
#include "formats/syntax/wt-strings.h"

#define ID_HEADING "id"
#define MAX_SHOWN_ATTRIBUTES 40

static const WtColumnRole role_of_attribute[] = {
  [WT_ATTRIBUTE_LABEL] = WT_COLUMN_NODE,
  [WT_ATTRIBUTE_NAME] = WT_COLUMN_NODE,
  [WT_ATTRIBUTE_X] = WT_COLUMN_X,
  [WT_ATTRIBUTE_Y] = WT_COLUMN_Y,
  [WT_ATTRIBUTE_LONGITUDE] = WT_COLUMN_LONGITUDE,
  [WT_ATTRIBUTE_LATITUDE] = WT_COLUMN_LATITUDE,
  [WT_ATTRIBUTE_FILTER] = WT_COLUMN_FILTER,
};

static WtAttribute
find_attribute (WtColumnRole role)
{
  for (WtAttribute i = WT_ATTRIBUTE_LABEL; i < G_N_ELEMENTS (role_of_attribute); i++)
    if (role_of_attribute[i] == role)
      return i;
  return WT_ATTRIBUTE_OTHER;
}

/* The choice that is about the attribute @name, or that gives @role if @name is NULL. Among choices
 * for the whole file, "ignore" is about the edges. */
static const WtColumnChoice *
find_choice (const WtImportBuilder *builder, const char *name, WtColumnRole role)
{
  const WtImportOptions *options = wt_import_builder_get_options (builder);
  const GArray *own = options->nodes.columns;
  const GArray *choices = own != NULL ? own : options->table.columns;

  for (guint i = 0; choices != NULL && i < choices->len; i++)
    {
      const WtColumnChoice *choice = &g_array_index (choices, WtColumnChoice, i);

      if ((own != NULL || find_attribute (choice->role) != WT_ATTRIBUTE_OTHER)
          && (name != NULL ? wt_column_choice_matches (choice, name, WT_NO_INDEX)
                           : choice->role == role))
        return choice;
    }
  return NULL;
}

/* The column of @name in the reading of the nodes, or NULL if there is no room for it. */
static WtShownColumn *
find_shown (WtImportBuilder *builder, const char *name)
{
  WtReading *nodes = wt_reading_ensure_nodes (wt_import_builder_get_reading (builder));

  if (nodes->columns->len == 0)
    wt_reading_add_column (nodes, ID_HEADING)->role = WT_COLUMN_NODE_ID;
  for (guint i = 0; i < nodes->columns->len; i++)
    if (g_str_equal (g_array_index (nodes->columns, WtShownColumn, i).heading, name))
      return &g_array_index (nodes->columns, WtShownColumn, i);
  return nodes->columns->len < MAX_SHOWN_ATTRIBUTES ? wt_reading_add_column (nodes, name) : NULL;
}

/* The ids come last in each row, so their number is that of the row being read. */
static void
show (WtImportBuilder *builder, const char *name, const char *value, WtColumnRole role)
{
  guint row = find_shown (builder, ID_HEADING)->cells->len;
  WtShownColumn *column = find_shown (builder, name);

  if (column == NULL)
    return;
  if (role != WT_COLUMN_NONE)
    column->role = role;
  while (value != NULL && row < WT_SHOWN_ROWS && column->cells->len <= row)
    g_ptr_array_add (column->cells, wt_tidy (column->cells->len == row ? value : ""));
}

/* Says so once for the whole file. */
static void
announce (WtImportBuilder *builder, const char *name, WtColumnRole role)
{
  WtReading *reading = wt_import_builder_get_reading (builder);
  /* Translators: an attribute, and a role such as Latitude. */
  g_autofree char *sentence =
      g_strdup_printf (_ ("Read the nodes’ “%s” as %s."), name, _ (wt_roles[role].title));

  if (strstr (reading->summary->str, sentence) == NULL)
    wt_reading_say (reading, "%s", sentence);
  show (builder, name, NULL, role);
}

static WtAttribute
obey (WtImportBuilder *builder, const WtColumnChoice *choice, const char *name)
{
  GPtrArray *used = wt_import_builder_get_reading (builder)->used_choices;
  WtAttribute attribute = find_attribute (choice->role);

  if (attribute != WT_ATTRIBUTE_OTHER && !g_ptr_array_find (used, choice, NULL))
    {
      g_ptr_array_add (used, (WtColumnChoice *) choice);
      announce (builder, name, choice->role);
    }
  return attribute;
}

static WtNodeHint *
find_hint (WtNodeHints *hints, const char *name, const char *value)
{
  WtHeading heading = wt_heading_parse (name);
  WtSenses senses = heading.senses & ~WT_PLACE_SENSES;
  double number;

  if (!wt_heading_is_known (&heading) || heading.side != WT_END_NONE || heading.unit != NULL)
    return NULL;
  if (!wt_parse_number (value, &number))
    return senses == WT_SENSES (NAME)           ? &hints->name
           : senses == 0 && heading.senses != 0 ? &hints->place
                                                : NULL;
  senses &= ~WT_SENSES (STRAIGHT);
  if (senses == WT_SENSES (LATITUDE) && fabs (number) <= 90)
    return &hints->latitude;
  return senses == WT_SENSES (LONGITUDE) && fabs (number) <= 180 ? &hints->longitude : NULL;
}

/* What @name usually means, unless the user gave that role to another attribute. */
static WtAttribute
identify (const WtImportBuilder *builder, const char *name)
{
  WtAttribute usual = wt_identify_attribute (name);

  return usual != WT_ATTRIBUTE_OTHER
                 && find_choice (builder, NULL, role_of_attribute[usual]) == NULL
             ? usual
             : WT_ATTRIBUTE_OTHER;
}

gboolean
wt_node_hints_read (WtNodeHints *hints,
                    WtImportBuilder *builder,
                    WtImportedNode *node,
                    const char *name,
                    const char *value)
{
  g_return_val_if_fail (hints != NULL && builder != NULL, FALSE);

  WtSource *source = wt_import_builder_get_source (builder);
  const WtColumnChoice *choice;
  WtAttribute attribute;
  WtNodeHint *hint = NULL;

  if (name == NULL || value == NULL)
    return TRUE;
  choice = find_choice (builder, name, WT_COLUMN_NONE);
  attribute = choice != NULL ? obey (builder, choice, name) : identify (builder, name);
  if (choice == NULL && attribute == WT_ATTRIBUTE_OTHER && !wt_cell_is_void (value))
    hint = find_hint (hints, name, value);
  if (hint != NULL && hint->attribute == NULL)
    *hint = (WtNodeHint){ wt_source_keep (source, name), wt_source_keep (source, value) };
  if (*name != '\0' && !g_str_equal (name, ID_HEADING))
    show (builder, name, value, role_of_attribute[attribute]);
  return wt_set_node_attribute (source, node, attribute, value);
}

static const char *
use (WtImportBuilder *builder, const WtNodeHint *hint, WtColumnRole role)
{
  announce (builder, hint->attribute, role);
  return hint->value;
}

/* An id such as "7" or "n7" was made up by a program. Any other is a name already. */
static gboolean
is_serial (const char *id)
{
  return id != NULL && wt_cell_is_number (id + (*id == 'n'));
}

gboolean
wt_node_hints_add_node (const WtNodeHints *hints,
                        WtImportBuilder *builder,
                        const char *id,
                        WtImportedNode node)
{
  g_return_val_if_fail (hints != NULL, FALSE);

  const WtNodeHint *name = hints->name.attribute != NULL ? &hints->name : &hints->place;
  const WtColumnChoice *of_id = find_choice (builder, ID_HEADING, WT_COLUMN_NONE);

  show (builder, ID_HEADING, id != NULL ? id : "", WT_COLUMN_NONE);
  if (of_id != NULL && of_id->role == WT_COLUMN_NODE)
    obey (builder, of_id, ID_HEADING);
  if (node.label == NULL && name->attribute != NULL && is_serial (id)
      && find_choice (builder, NULL, WT_COLUMN_NODE) == NULL)
    node.label = use (builder, name, WT_COLUMN_NODE);
  if (isnan (node.globe.x) && isnan (node.globe.y) && hints->latitude.attribute != NULL
      && hints->longitude.attribute != NULL)
    {
      wt_parse_number (use (builder, &hints->latitude, WT_COLUMN_LATITUDE), &node.globe.y);
      wt_parse_number (use (builder, &hints->longitude, WT_COLUMN_LONGITUDE), &node.globe.x);
    }
  return wt_import_builder_add_node (builder, id, &node);
}
