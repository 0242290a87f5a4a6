#include <math.h>
#include <string.h>

#include "formats/import/maps/wt-map-properties.h"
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

/* From 1, or 0 if @word is not among @words. */
static guint
rank_word (const char *word, const char *words)
{
  for (guint rank = 1; *words != '\0'; rank++)
    {
      gsize span = strcspn (words, " ");

      if (span == strlen (word) && strncmp (word, words, span) == 0)
        return rank;
      words += span + (words[span] == ' ');
    }
  return 0;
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
      guint rank = rank_word (word, spellings[i]);

      if (rank == 0 || (properties->ranks[i] != 0 && properties->ranks[i] <= rank))
        continue;
      properties->ranks[i] = rank;
      properties->keys[i] = wt_source_keep (source, key);
      properties->values[i] = wt_source_keep (source, tidy);
    }
}

/* The km in the unit with which @text ends, or 0. */
static double
find_unit (const char *text)
{
  g_autofree char *word = squeeze (text);

  return g_str_has_suffix (word, "km") ? 1 : g_str_has_suffix (word, "m") ? 0.001 : 0;
}

static gboolean
fits (double km, double course_km)
{
  return km >= LEAST_SLACK * course_km && km <= MOST_SLACK * course_km;
}

double
wt_map_properties_get_km (const WtMapProperties *properties, double course_km)
{
  g_return_val_if_fail (properties != NULL, NAN);

  const char *value = properties->values[WT_MAP_LENGTH];
  const char *rest;
  g_autofree char *figure = NULL;
  double length;
  double unit;

  if (value == NULL)
    return NAN;
  rest = value + strspn (value, "0123456789.eE+ ");
  figure = g_strndup (value, rest - value);
  if (!wt_parse_number (figure, &length) || length <= 0
      || (*rest != '\0' && !wt_is_one_of (rest, "km m")))
    return NAN;
  unit = find_unit (*rest != '\0' ? rest : properties->keys[WT_MAP_LENGTH]);
  if (unit > 0)
    return length * unit;
  if (course_km == 0 || fits (length, course_km))
    return length;
  return fits (length / 1000, course_km) ? length / 1000 : NAN;
}
