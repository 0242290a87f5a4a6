#include <math.h>
#include <string.h>

#include "formats/import/columns/wt-heading.h"
#include "formats/syntax/cells/wt-cells.h"
#include "formats/syntax/wt-strings.h"

#define MAX_HEADING_BYTES 120
#define MAX_NOTE_BYTES 400
#define MIN_STEM_BYTES 2
#define MIN_SUFFIX_BYTES 5
#define FIRST_YEAR 1990
#define LAST_YEAR 2100
#define LEAST_SPACED_SPEED 10

#define BESIDE_AN_END                                                                              \
  (WT_PLACE_SENSES | WT_SENSES (NAME) | WT_SENSES (ID) | WT_SENSES (NUMBER) | WT_SENSES (LINK)     \
   | WT_SENSES (FIBRE) | WT_SENSES (ROUTE) | WT_SENSES (REQUEST) | WT_SENSES (DEMAND)              \
   | WT_SENSES (CHANNEL) | WT_SENSES (VOLUME))
#define SIDES                                                                                      \
  (WT_SENSES (FROM) | WT_SENSES (TO) | WT_SENSES (FIRST) | WT_SENSES (SECOND) | WT_SENSES (END)    \
   | WT_SENSES (OF))

typedef enum
{
  CHARACTER_OTHER,
  CHARACTER_LETTER,
  CHARACTER_DIGIT,
} Character;

static Character
classify (const char *p)
{
  return g_ascii_isdigit (*p)                      ? CHARACTER_DIGIT
         : g_unichar_isalpha (g_utf8_get_char (p)) ? CHARACTER_LETTER
                                                   : CHARACTER_OTHER;
}

static char *
drop_accents (const char *text)
{
  g_autofree char *decomposed = g_utf8_normalize (text, -1, G_NORMALIZE_NFKD);
  GString *plain = g_string_new (NULL);

  for (const char *p = decomposed; *p != '\0'; p = g_utf8_next_char (p))
    if (!g_unichar_ismark (g_utf8_get_char (p)))
      g_string_append_unichar (plain, g_utf8_get_char (p));
  return g_string_free (plain, FALSE);
}

/* Runs of letters and runs of digits, with "#" as a word and "/s" as part of one. */
static GPtrArray *
split_words (const char *text)
{
  g_autofree char *plain = drop_accents (text);
  GPtrArray *words = g_ptr_array_new_with_free_func (g_free);

  for (const char *p = plain, *end; *p != '\0'; p = end)
    {
      Character kind = classify (p);

      for (end = g_utf8_next_char (p); kind != CHARACTER_OTHER && classify (end) == kind;)
        end = g_utf8_next_char (end);
      if (kind == CHARACTER_LETTER && g_str_has_prefix (end, "/s")
          && classify (end + 2) != CHARACTER_LETTER)
        end += 2;
      if (kind != CHARACTER_OTHER || *p == '#')
        g_ptr_array_add (words, g_strndup (p, end - p));
    }
  return words;
}

static WtSense
look_up (const char *word, gssize length)
{
  g_autofree char *lower = g_utf8_strdown (word, length);

  return wt_look_up_word (lower);
}

static void
add_sense (WtHeading *heading, WtSense sense)
{
  /* "Number of channel" counts them, whereas "Channel number" names one. */
  if ((heading->senses & WT_SENSES (NUMBER)) != 0
      && (sense == WT_SENSE_CHANNEL || sense == WT_SENSE_WAVELENGTH))
    sense = WT_SENSE_CHANNELS;
  if ((sense == WT_SENSE_FROM || sense == WT_SENSE_OF) && (heading->senses & WT_SENSES (TO)) != 0)
    heading->is_reversed = TRUE;
  heading->senses |= (WtSenses) 1 << sense;
  heading->n_known++;
}

static gboolean
add_known_word (WtHeading *heading, const char *word)
{
  WtSense sense = look_up (word, -1);
  const WtUnit *unit = sense == WT_N_SENSES ? wt_find_unit (word, WT_DIMENSION_ANY) : NULL;

  if (sense != WT_N_SENSES)
    add_sense (heading, sense);
  else if (unit != NULL)
    {
      heading->unit = unit;
      heading->n_known++;
    }
  return sense != WT_N_SENSES || unit != NULL;
}

/* Two words run together, as in "fromnode", "sitea" and "Faserlänge". */
static gboolean
add_compound (WtHeading *heading, const char *word)
{
  for (const char *cut = g_utf8_next_char (word); *cut != '\0'; cut = g_utf8_next_char (cut))
    {
      WtSense first = look_up (word, cut - word);
      WtSense second = look_up (cut, -1);
      gboolean has_place = first == WT_SENSE_SITE || second == WT_SENSE_SITE
                           || first == WT_SENSE_END || second == WT_SENSE_END;

      if (first == WT_N_SENSES || first == WT_SENSE_FILLER || first == WT_SENSE_OF
          || second == WT_SENSE_FILLER || second == WT_SENSE_OF
          || (!has_place && MIN ((gsize) (cut - word), strlen (cut)) < MIN_STEM_BYTES))
        continue;
      if (second == WT_N_SENSES
          && (strlen (cut) < MIN_STEM_BYTES || wt_find_unit (cut, WT_DIMENSION_ANY) == NULL))
        continue;
      add_sense (heading, first);
      return add_known_word (heading, cut);
    }
  return FALSE;
}

/* As "Trassenlänge" does. */
static gboolean
ends_with_length (const char *word)
{
  for (; strlen (word) >= MIN_SUFFIX_BYTES; word = g_utf8_next_char (word))
    if (look_up (word, -1) == WT_SENSE_LENGTH)
      return TRUE;
  return FALSE;
}

static void
add_word (WtHeading *heading, const char *word)
{
  gsize length = strspn (word, G_CSET_A_2_Z);
  g_autofree char *hump = NULL;

  if (add_known_word (heading, word) || add_compound (heading, word) || g_ascii_isdigit (*word))
    return;

  /* The humps of "fibreLengthKm". */
  length += strspn (word + length, G_CSET_a_2_z);
  if (length == 0 || !g_ascii_isupper (word[length]))
    {
      if (ends_with_length (word))
        add_sense (heading, WT_SENSE_LENGTH);
      heading->n_unknown++;
      return;
    }
  hump = g_strndup (word, length);
  add_word (heading, hump);
  add_word (heading, word + length);
}

/* Takes as many words from @first as make one term, such as "two way". */
static guint
add_term (WtHeading *heading, const GPtrArray *words, guint first)
{
  const char *word = words->pdata[first];
  const char *second = first + 1 < words->len ? words->pdata[first + 1] : "";
  const char *third = first + 2 < words->len ? words->pdata[first + 2] : "";
  g_autofree char *two = g_strconcat (word, second, NULL);
  g_autofree char *three = g_strconcat (two, third, NULL);
  guint n_taken = *third != '\0' && look_up (three, -1) != WT_N_SENSES ? 3 : 2;

  if (wt_is_one_of (word, "k") && wt_is_one_of (second, "m"))
    {
      add_known_word (heading, two);
      n_taken = 2;
    }
  else if (n_taken == 3
           || (strlen (word) > 1 && strlen (second) > 1 && look_up (two, -1) != WT_N_SENSES))
    add_sense (heading, look_up (n_taken == 3 ? three : two, -1));
  else
    {
      add_word (heading, word);
      n_taken = 1;
    }
  return n_taken;
}

/* The Gb/s of a @match of a figure and a word, or 0. In "Traffic 2025 Gbps", "Year 1 Gbps" and
 * "FY25 Gbps" the figure is no rate. */
static double
read_speed (const GMatchInfo *match)
{
  g_autofree char *digits = g_strdelimit (g_match_info_fetch_named (match, "figure"), ",", '.');
  g_autofree char *gap = g_match_info_fetch_named (match, "gap");
  g_autofree char *word = g_match_info_fetch_named (match, "unit");
  const WtUnit *unit = g_str_equal (word, "m") ? NULL : wt_find_unit (word, WT_DIMENSION_RATE);
  double figure = g_ascii_strtod (digits, NULL);
  int start = 0;

  g_match_info_fetch_pos (match, 0, &start, NULL);
  if (unit == NULL || (figure >= FIRST_YEAR && figure <= LAST_YEAR)
      || (*gap != '\0' && start > 0
          && (g_ascii_isalpha (g_match_info_get_string (match)[start - 1])
              || (figure < LEAST_SPACED_SPEED && figure == floor (figure)))))
    return 0;
  return wt_unit_to_base (unit, figure);
}

/* A copy of @text without the speed, such as "100G" or "n x 2.5 Gb/s", that it gives @heading. */
static char *
take_speed (WtHeading *heading, const char *text)
{
  static GRegex *regex;
  g_autoptr (GMatchInfo) match = NULL;
  char *rest = g_strdup (text);

  if (strpbrk (text, G_CSET_DIGITS) == NULL)
    return rest;
  heading->speed = wt_find_signal_rate (text);
  if (heading->speed > 0)
    {
      add_sense (heading, WT_SENSE_SPEED);
      *rest = '\0';
      return rest;
    }
  if (g_once_init_enter (&regex))
    g_once_init_leave (&regex, g_regex_new ("(?:\\b[nN]? ?[xX] ?)?(?<figure>[0-9]+(?:[.,][0-9]+)?)"
                                            "(?<gap>[ _-]?)(?<unit>\\p{L}+(?:/s)?)",
                                            0, 0, NULL));
  for (g_regex_match (regex, text, 0, &match); g_match_info_matches (match);
       g_match_info_next (match, NULL))
    {
      double speed = read_speed (match);
      int start = 0;
      int end = 0;

      if (speed <= 0)
        continue;
      g_match_info_fetch_pos (match, 0, &start, &end);
      memset (rest + start, ' ', end - start);
      heading->speed = speed;
      add_sense (heading, WT_SENSE_SPEED);
    }
  return rest;
}

static WtEndSide
find_side (WtSenses senses, WtSenses from, WtSenses to)
{
  return ((senses & from) != 0 ? WT_END_FROM : 0) | ((senses & to) != 0 ? WT_END_TO : 0);
}

static void
settle_side (WtHeading *heading)
{
  WtSenses senses = heading->senses;

  heading->senses &= ~(SIDES | WT_SENSES (FILLER));
  heading->side = find_side (senses, WT_SENSES (FROM), WT_SENSES (TO));
  if (heading->side != WT_END_NONE)
    return;
  heading->side = find_side (senses, WT_SENSES (FIRST), WT_SENSES (SECOND));
  heading->is_weak = heading->side != WT_END_NONE;
  if (heading->side == WT_END_NONE && (senses & WT_SENSES (END)) != 0)
    heading->side = WT_END_TO;
  else if (heading->side == WT_END_NONE && (senses & WT_SENSES (OF)) != 0 && heading->n_unknown == 0
           && (heading->senses & ~WT_PLACE_SENSES) == 0)
    heading->side = WT_END_FROM;
}

/* "Count" counts channels, but "Splice count" and "Fibre count" count something else. */
static void
settle_count (WtHeading *heading)
{
  WtSenses counted = WT_SENSES (CHANNEL) | WT_SENSES (WAVELENGTH) | WT_SENSES (SPEED);
  WtSenses others = WT_SENSES (QUALIFIER) | WT_SENSES (LINK) | WT_SENSES (FIBRE) | WT_PLACE_SENSES;

  if ((heading->senses & WT_SENSES (COUNT)) == 0)
    return;
  heading->senses &= ~WT_SENSES (COUNT);
  heading->senses |= (heading->n_unknown == 0 && (heading->senses & others) == 0)
                             || (heading->senses & counted) != 0
                         ? WT_SENSES (CHANNELS)
                         : WT_SENSES (NUMBER);
}

WtHeading
wt_heading_parse (const char *text)
{
  WtHeading heading = { 0 };
  g_autofree char *rest = NULL;
  g_autoptr (GPtrArray) words = NULL;

  g_return_val_if_fail (text != NULL, heading);

  if (strlen (text) > MAX_HEADING_BYTES || wt_cell_is_number (text))
    return (WtHeading){ .n_unknown = 1 };
  rest = take_speed (&heading, text);
  words = split_words (rest);
  for (guint i = 0; i < words->len;)
    i += add_term (&heading, words, i);
  if (heading.unit != NULL && (heading.senses & WT_SENSES (LENGTH)) == 0
      && strstr (text, "/km") != NULL)
    heading.senses |= WT_SENSES (PER);

  /* The other words say whether "M" is a metre or a megabit. */
  if (heading.unit != NULL && wt_is_one_of (heading.unit->symbol, "m Mb/s")
      && (heading.senses & (WT_SENSES (LENGTH) | WT_SENSES (LONGITUDE))) != 0)
    heading.unit = wt_find_unit ("m", WT_DIMENSION_LENGTH);

  settle_count (&heading);
  settle_side (&heading);
  return heading;
}

gboolean
wt_heading_is_known (const WtHeading *heading)
{
  return heading->n_known > 0 && heading->n_unknown == 0;
}

gboolean
wt_heading_names_end (const WtHeading *heading)
{
  return (heading->side == WT_END_FROM || heading->side == WT_END_TO) && heading->unit == NULL
         && (heading->senses & ~BESIDE_AN_END) == 0;
}

const WtUnit *
wt_find_stated_unit (const char *text, WtDimensions dimensions)
{
  g_return_val_if_fail (text != NULL, NULL);

  g_autoptr (GPtrArray) words = strlen (text) <= MAX_NOTE_BYTES ? split_words (text) : NULL;

  for (guint i = 0; words != NULL && i < words->len; i++)
    {
      const char *word = words->pdata[i];
      const char *before = i > 0 ? words->pdata[i - 1] : "";
      const WtUnit *unit = wt_find_unit (word, dimensions);
      WtSense sense = look_up (before, -1);
      g_autofree char *bracketed = g_strdup_printf ("(%s)", word);

      /* Neither "Miles Ltd" nor "a 400 km ring" states one. */
      if (unit != NULL
          && (wt_is_one_of (before, "in en em are") || sense == WT_SENSE_UNIT
              || sense == WT_SENSE_LENGTH || strstr (text, bracketed) != NULL
              || (unit->dimension == WT_DIMENSION_LENGTH
                  && (words->len == 1
                      || (*text == '*' && words->len == 2 && i == 1 && !g_ascii_isdigit (*before))))
              || (unit->dimension == WT_DIMENSION_RATE && strlen (word) > 3
                  && !g_ascii_isdigit (*before))))
        return unit;
    }
  return NULL;
}
