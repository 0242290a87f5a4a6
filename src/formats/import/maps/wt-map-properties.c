#include <math.h>
#include <string.h>

#include "formats/import/columns/wt-heading.h"
#include "formats/import/maps/wt-map-properties.h"
#include "formats/syntax/cells/wt-cells.h"
#include "formats/syntax/wt-strings.h"

/* A fibre is a little longer than its course on a map, or a good deal longer than a straight line.
 */
#define LEAST_SLACK 0.9
#define MOST_SLACK 3.0

/* The best keys come first. Case, and all but letters and digits, are ignored. */
static const char *const spellings[WT_N_MAP_PROPERTIES] = {
  [WT_MAP_NAME] = "name label sitename site nodename title nom nombre nome city",
  [WT_MAP_ID] = "id siteid nodeid code",
  [WT_MAP_FROM] =
      "from startname start source fromname fromsite fromnode startnode aend sitea nodea",
  [WT_MAP_TO] = "to endname end target destination toname tosite tonode endnode zend bend siteb "
                "sitez nodeb nodez",
  [WT_MAP_FROM_ID] = "startid fromid sourceid",
  [WT_MAP_TO_ID] = "endid toid targetid",
  [WT_MAP_LENGTH] = "fibrelengthkm fiberlengthkm fibrelengthm fiberlengthm fibrelength fiberlength "
                    "km lengthkm lengthm distancekm distancem length distance dist",
  [WT_MAP_LIT] = "lit",
};

static char *
squeeze (const char *key)
{
  GString *letters = g_string_new (NULL);

  for (; *key != '\0'; key++)
    if (g_ascii_isalnum (*key) || (guchar) *key >= 0x80)
      g_string_append_c (letters, g_ascii_tolower (*key));
  return g_string_free (letters, FALSE);
}

/* Any heading that would plainly mean a length in a table does here, after the keys listed. */
static gboolean
means_length (const char *key)
{
  WtSenses allowed = WT_SENSES (LENGTH) | WT_SENSES (FIBRE) | WT_SENSES (ROUTE) | WT_SENSES (LINK);
  WtHeading heading = wt_heading_parse (key);

  return wt_heading_is_known (&heading) && heading.side == WT_END_NONE
         && (heading.senses & WT_SENSES (LENGTH)) != 0 && (heading.senses & ~allowed) == 0;
}

void
wt_map_properties_add (WtMapProperties *properties,
                       WtSource *source,
                       const char *key,
                       const char *value)
{
  g_return_if_fail (properties != NULL && key != NULL && value != NULL);

  g_autofree char *word = squeeze (key);
  g_autofree char *tidy = wt_tidy (value);

  for (WtMapProperty i = 0; i < WT_N_MAP_PROPERTIES && *tidy != '\0'; i++)
    {
      guint rank = wt_rank_word (word, spellings[i]);

      if (rank == 0 && i == WT_MAP_LENGTH && g_ascii_isdigit (*tidy) && means_length (key))
        rank = G_MAXUINT;

      if (rank == 0 || (properties->ranks[i] != 0 && properties->ranks[i] <= rank))
        continue;
      properties->ranks[i] = rank;
      properties->keys[i] = wt_source_keep (source, key);
      properties->values[i] = wt_source_keep (source, tidy);
    }
}

static gboolean
fits (double km, double course_km)
{
  return km >= LEAST_SLACK * course_km && km <= MOST_SLACK * course_km;
}

/* The unit of length that @figure or @key gives, or NULL. */
static const WtUnit *
find_unit (WtFigure figure, const char *key)
{
  const WtUnit *unit = figure.unit != NULL ? figure.unit : wt_heading_parse (key).unit;

  return unit != NULL && unit->dimension == WT_DIMENSION_LENGTH ? unit : NULL;
}

static double
read_km (const WtMapProperties *properties, WtDecimals decimals, double course_km)
{
  WtFigure figure;
  const WtUnit *unit;

  if (!wt_cell_parse_figure (properties->values[WT_MAP_LENGTH], &(WtNotation){ decimals },
                             WT_DIMENSION_LENGTH, &figure)
      || figure.value <= 0 || figure.times > 0)
    return NAN;
  unit = find_unit (figure, properties->keys[WT_MAP_LENGTH]);
  if (unit != NULL)
    return wt_unit_to_base (unit, figure.value);
  if (course_km == 0 || fits (figure.value, course_km))
    return figure.value;
  return fits (figure.value / 1000, course_km) ? figure.value / 1000 : NAN;
}

/* The course also settles what a figure such as 1,234 means. */
double
wt_map_properties_get_km (const WtMapProperties *properties, double course_km)
{
  g_return_val_if_fail (properties != NULL, NAN);

  double by_point;
  double by_comma;

  if (properties->values[WT_MAP_LENGTH] == NULL)
    return NAN;
  by_point = read_km (properties, WT_DECIMALS_POINT, course_km);
  by_comma = read_km (properties, WT_DECIMALS_COMMA, course_km);
  if (strchr (properties->values[WT_MAP_LENGTH], ',') == NULL || by_point == by_comma
      || fits (by_point, course_km))
    return by_point;
  return fits (by_comma, course_km) ? by_comma : NAN;
}
