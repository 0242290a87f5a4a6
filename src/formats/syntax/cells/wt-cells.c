#include "config.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "formats/syntax/cells/wt-cells.h"
#include "formats/syntax/wt-strings.h"

#define MAX_TIMES_DIGITS 6
#define TOTAL_WORDS                                                                                \
  "total total: totals totaux totale subtotal sub-total sous-total sum summe "                     \
  "zwischensumme gesamt somme suma Σ razem totaal totalt summa celkem toplam "                    \
  "Итого Всего 合计 合計 小计 小計 总计"

gboolean
wt_cell_is_error (const char *cell)
{
  static const char *const errors[] = { "#N/A",   "#REF!", "#VALUE!", "#DIV/0!",
                                        "#NAME?", "#NUM!", "#NULL!" };

  for (guint i = 0; *cell == '#' && i < G_N_ELEMENTS (errors); i++)
    if (strncmp (cell, errors[i], strlen (errors[i])) == 0)
      return TRUE;
  return FALSE;
}

gboolean
wt_cell_is_void (const char *cell)
{
  if (g_ascii_isdigit (*cell))
    return FALSE;
  return *cell == '\0'
         || wt_is_one_of (cell, "- -- --- – — x n/a n.a. na nan null none #n/a ? ?? ??? tbd tbc "
                                "tba t.b.d. unknown inconnu inconnue n/d k.a.");
}

gboolean
wt_cell_is_text (const char *cell)
{
  return !wt_cell_is_void (cell) && !wt_cell_is_figure (cell);
}

gboolean
wt_cell_is_total (const char *cell)
{
  return wt_is_one_of (cell, TOTAL_WORDS) || g_ascii_strcasecmp (cell, "grand total") == 0
         || g_ascii_strcasecmp (cell, "sub total") == 0;
}

gboolean
wt_cell_mentions_total (const char *cell)
{
  g_autofree char *first = g_strndup (cell, strcspn (cell, " "));
  const char *last = strrchr (cell, ' ');

  return wt_cell_is_total (first) || (last != NULL && wt_cell_is_total (last + 1));
}

gboolean
wt_cell_is_statistic (const char *cell)
{
  g_autofree char *word = g_strndup (cell, strcspn (cell, ".:"));

  return wt_is_one_of (word,
                       "average avg mean median min max minimum maximum count longest shortest "
                       "moyenne mittelwert durchschnitt promedio");
}

gboolean
wt_cell_is_code (const char *cell)
{
  const char *letter = cell + strspn (cell, G_CSET_DIGITS);

  return letter > cell && g_ascii_isalpha (*letter) && letter[1] == '\0';
}

gboolean
wt_cell_is_tick (const char *cell)
{
  return wt_is_one_of (cell, "x ✓ ✔ ☑ ✅ ● •");
}

gboolean
wt_cell_parse_flag (const char *cell, gboolean *flag)
{
  if (wt_parse_boolean (cell, flag))
    return TRUE;
  *flag = wt_cell_is_tick (cell)
          || wt_is_one_of (cell, "on oui vrai ja wahr si sí sì sim allumé both bi bidi bidir "
                                 "bidirectional duplex two-way <-> ↔");
  return *flag
         || wt_is_one_of (cell, "off non faux nein falsch nee não éteint unlit uni unidir "
                                "unidirectional simplex one-way -> → ☐ ✗");
}

/* The start of the one of @marks that the text from @start to @end finishes with, or else @end. */
static const char *
drop_suffix (const char *start, const char *end, const char *marks)
{
  const char *last = end > start ? g_utf8_find_prev_char (start, end) : NULL;

  return last != NULL && g_utf8_strchr (marks, -1, g_utf8_get_char (last)) != NULL ? last : end;
}

gsize
wt_cell_measure_unmarked (const char *cell)
{
  const char *end = cell + strlen (cell);

  for (const char *shorter; (shorter = drop_suffix (cell, end, WT_FOOTNOTE_MARKS " ")) != end;)
    end = shorter;
  return end - cell;
}

/* Numbers */

static gboolean
starts_group (const char *p)
{
  return strspn (p, G_CSET_DIGITS) == 3;
}

/* @cell without the spaces and apostrophes that mark thousands. */
static char *
drop_thousands_spaces (const char *cell)
{
  GString *bare = g_string_new (NULL);

  for (const char *p = cell; *p != '\0'; p = g_utf8_next_char (p))
    {
      gunichar c = g_utf8_get_char (p);

      if (c == 0x2212)
        g_string_append_c (bare, '-');
      else if ((c != ' ' && c != '\'' && c != 0x2019) || p == cell || !g_ascii_isdigit (p[-1])
               || !starts_group (g_utf8_next_char (p)))
        g_string_append_unichar (bare, c);
    }
  return g_string_free (bare, FALSE);
}

/* Reads @bare with @decimal as its decimal mark, and the other mark only between thousands. */
static gboolean
parse_as (const char *bare, char decimal, double *number)
{
  char thousands = decimal == '.' ? ',' : '.';
  const char *digits = bare + (*bare == '-' || *bare == '+');
  gsize lead = strspn (digits, G_CSET_DIGITS);
  g_autofree char *plain = g_strdup (bare);
  const char *from = digits + lead;
  char *to = plain + (from - bare);

  if (lead >= 1 && lead <= 3 && *digits != '0')
    for (; *from == thousands && starts_group (from + 1); from += 4, to += 3)
      memcpy (to, from + 1, 3);
  for (; *from != '\0'; from++)
    {
      if (*from == thousands)
        return FALSE;
      *to++ = *from == decimal ? '.' : *from;
    }
  *to = '\0';
  return wt_parse_number (plain, number);
}

/* The ways in which @cell can be read, with what it is in each. */
static WtDecimals
parse_both_ways (const char *cell, double *with_point, double *with_comma)
{
  g_autofree char *bare = NULL;

  if (cell[strspn (cell, G_CSET_DIGITS)] == '\0' && wt_parse_number (cell, with_point))
    {
      *with_comma = *with_point;
      return WT_DECIMALS_EITHER;
    }
  bare = drop_thousands_spaces (cell);
  return (parse_as (bare, '.', with_point) ? WT_DECIMALS_POINT : 0)
         | (parse_as (bare, ',', with_comma) ? WT_DECIMALS_COMMA : 0);
}

gboolean
wt_cell_is_number (const char *cell)
{
  double with_point;
  double with_comma;

  return parse_both_ways (cell, &with_point, &with_comma) != WT_DECIMALS_UNKNOWN;
}

/* Reads the "2x" of "2x100G", and returns what follows it. */
static char *
take_leading_times (char *text, guint *times)
{
  gsize n_digits = strspn (text, G_CSET_DIGITS);
  char *sign = text + n_digits + (text[n_digits] == ' ');

  if (n_digits == 0 || n_digits > MAX_TIMES_DIGITS || *text == '0' || *sign == '\0'
      || g_utf8_strchr ("xX×*", -1, g_utf8_get_char (sign)) == NULL)
    return text;
  *times = (guint) g_ascii_strtoull (text, NULL, 10);
  return g_strchug (g_utf8_next_char (sign));
}

/* Cuts off the "x 2" of "100G x 2". */
static void
take_trailing_times (char *text, guint *times)
{
  char *digits = text + strlen (text);
  const char *sign_end;
  const char *sign;

  while (digits > text && g_ascii_isdigit (digits[-1]))
    digits--;
  sign_end = drop_suffix (text, digits, " ");
  sign = drop_suffix (text, sign_end, "xX×*");
  if (sign == sign_end || *digits == '\0' || *digits == '0' || strlen (digits) > MAX_TIMES_DIGITS)
    return;
  *times = (guint) g_ascii_strtoull (digits, NULL, 10);
  text[sign - text] = '\0';
}

/* Cuts off a remark such as "(est.)", or a reference such as "[1]". */
static void
drop_remark (char *text)
{
  char *bracket = strpbrk (text, "([");
  gsize n_digits = bracket != NULL ? strspn (bracket + 1, G_CSET_DIGITS) : 0;

  if (bracket != NULL
      && ((n_digits > 0 && g_str_equal (bracket + 1 + n_digits, "]"))
          || wt_is_one_of (bracket,
                           "(est) (est.) (estimate) (estimated) (approx) (approx.) (tbc)")))
    *bracket = '\0';
}

/* Cuts "100GBASE-LR4" down to its rate. */
static void
drop_medium (char *text)
{
  char *medium = text + strspn (text, G_CSET_DIGITS);

  if (medium > text && g_ascii_strncasecmp (medium, "GBASE", strlen ("GBASE")) == 0)
    medium[1] = '\0';
}

/* Sets all of @figure but its value, and returns the ways in which that can be read. */
static WtDecimals
split_figure (const char *cell,
              WtDimensions dimensions,
              WtFigure *figure,
              double *with_point,
              double *with_comma)
{
  static const char *const hedges[] = { "~", "≈", "ca.", "approx.", "approx", "env." };
  char copy[WT_MAX_FIGURE_BYTES + 1];
  char *number = copy;
  char *unit;

  *figure = (WtFigure){ 0 };
  if (strpbrk (cell, G_CSET_DIGITS) == NULL)
    return WT_DECIMALS_UNKNOWN;
  if (strlen (cell) > WT_MAX_FIGURE_BYTES || cell[strspn (cell, G_CSET_DIGITS ".,")] == '\0')
    return parse_both_ways (cell, with_point, with_comma);
  g_strlcpy (copy, cell, wt_cell_measure_unmarked (cell) + 1);
  drop_remark (copy);
  for (guint i = 0; i < G_N_ELEMENTS (hedges); i++)
    if (g_str_has_prefix (number, hedges[i]))
      number = g_strchug (number + strlen (hedges[i]));
  if ((dimensions & WT_DIMENSION_RATE) != 0)
    number = take_leading_times (number, &figure->times);
  if ((dimensions & WT_DIMENSION_RATE) != 0 && figure->times == 0)
    take_trailing_times (number, &figure->times);
  if ((dimensions & WT_DIMENSION_RATE) != 0)
    {
      drop_medium (number);
      *with_point = *with_comma = wt_find_signal_rate (g_strchomp (number));
      figure->unit = *with_point > 0 ? wt_find_unit ("Gb/s", WT_DIMENSION_RATE) : NULL;
      if (figure->unit != NULL)
        return WT_DECIMALS_EITHER;
    }

  /* Only in a column of wavelengths is "C21" surely no site. */
  if ((dimensions & (WT_DIMENSION_ITU | WT_DIMENSION_RATE)) == WT_DIMENSION_ITU && *number == 'C')
    {
      figure->unit = wt_find_unit ("ITU", WT_DIMENSION_ITU);
      return parse_both_ways (number + 1, with_point, with_comma);
    }

  for (unit = number + strlen (number); unit > number && !g_ascii_isdigit (unit[-1]);)
    unit--;
  figure->unit = wt_find_unit (unit, dimensions);
  if (figure->unit != NULL)
    *unit = '\0';
  return parse_both_ways (g_strchomp (number), with_point, with_comma);
}

void
wt_notation_study (WtNotation *notation, const char *cell)
{
  WtFigure figure;
  double with_point;
  double with_comma;
  WtDecimals ways = strpbrk (cell, ".,") != NULL
                        ? split_figure (cell, WT_DIMENSION_ANY, &figure, &with_point, &with_comma)
                        : WT_DECIMALS_UNKNOWN;

  if (ways != WT_DECIMALS_EITHER)
    notation->decimals |= ways;
}

/* For a number such as 1,234: what the user says or the other cells show, else what the separator
 * suggests. */
static WtDecimals
settle_decimals (const WtNotation *notation, const char *cell)
{
  gboolean has_comma = strchr (cell, ',') != NULL;

  if (notation->chosen_mark != '\0')
    return notation->chosen_mark == ',' ? WT_DECIMALS_COMMA : WT_DECIMALS_POINT;
  if (notation->decimals != WT_DECIMALS_UNKNOWN)
    return notation->decimals;
  if (notation->separator == ';')
    return has_comma ? WT_DECIMALS_COMMA : WT_DECIMALS_EITHER;
  return has_comma ? WT_DECIMALS_EITHER : WT_DECIMALS_POINT;
}

WtFigure
wt_figure_share_rate (double total, guint times)
{
  WtFigure figure = { total / MAX (times, 1), times, wt_find_unit ("Gb/s", WT_DIMENSION_RATE) };

  /* Rounding must not ask for one more channel. */
  if (figure.value * times > total)
    figure.value = nextafter (figure.value, 0);
  return figure;
}

/* Reads "2x100G + 400G" as three of their mean. Each term must have a unit and one meaning. */
static gboolean
parse_sum_of_rates (const char *cell, WtFigure *figure)
{
  g_auto (GStrv) terms = g_strsplit (cell, "+", -1);
  double total = 0;
  guint times = 0;

  for (char **term = terms; *term != NULL; term++)
    {
      double with_point = 0;
      double with_comma = 0;
      WtDecimals ways =
          split_figure (g_strstrip (*term), WT_DIMENSION_RATE, figure, &with_point, &with_comma);

      if (ways == WT_DECIMALS_UNKNOWN || figure->unit == NULL
          || (ways == WT_DECIMALS_EITHER && with_point != with_comma))
        return FALSE;
      times += MAX (figure->times, 1);
      total +=
          MAX (figure->times, 1)
          * wt_unit_to_base (figure->unit, ways == WT_DECIMALS_COMMA ? with_comma : with_point);
    }
  *figure = wt_figure_share_rate (total, times);
  return isfinite (total);
}

/* The one way in which to read @cell; none if it is no figure, and both if that is not settled. */
static WtDecimals
parse_figure (const char *cell,
              const WtNotation *notation,
              WtDimensions dimensions,
              WtFigure *figure)
{
  double with_point = 0;
  double with_comma = 0;
  WtDecimals ways = split_figure (cell, dimensions, figure, &with_point, &with_comma);

  if (ways == WT_DECIMALS_UNKNOWN && (dimensions & WT_DIMENSION_RATE) != 0
      && strchr (cell, '+') != NULL && strlen (cell) <= WT_MAX_FIGURE_BYTES
      && parse_sum_of_rates (cell, figure))
    return WT_DECIMALS_POINT;
  if (ways == WT_DECIMALS_EITHER)
    ways = with_point == with_comma ? WT_DECIMALS_POINT : settle_decimals (notation, cell);
  figure->value = ways == WT_DECIMALS_COMMA ? with_comma : with_point;
  return ways;
}

gboolean
wt_cell_parse_figure (const char *cell,
                      const WtNotation *notation,
                      WtDimensions dimensions,
                      WtFigure *figure)
{
  WtFigure unwanted;

  return parse_figure (cell, notation, dimensions, figure != NULL ? figure : &unwanted)
         != WT_DECIMALS_UNKNOWN;
}

gboolean
wt_cell_is_figure (const char *cell)
{
  return wt_cell_parse_figure (cell, &(WtNotation){ 0 }, WT_DIMENSION_ANY, NULL);
}

static gboolean
has_two_meanings (const char *cell, WtDimensions dimensions)
{
  const char *mark = strpbrk (cell, WT_DECIMAL_MARKS);
  WtFigure figure;
  double with_point = 0;
  double with_comma = 0;

  while (mark != NULL && !starts_group (mark + 1))
    mark = strpbrk (mark + 1, WT_DECIMAL_MARKS);
  return mark != NULL
         && split_figure (cell, dimensions, &figure, &with_point, &with_comma) == WT_DECIMALS_EITHER
         && with_point != with_comma;
}

/* Commas between cells imply a decimal point. In a workbook such a cell is text, which the true
 * numbers round it say nothing about. */
static gboolean
is_guess (const WtSource *source, const WtNotation *notation)
{
  return notation->chosen_mark == '\0'
         && (source->workbook != NULL
             || (notation->decimals == WT_DECIMALS_UNKNOWN
                 && (notation->separator == ';' || notation->separator == '\t')));
}

static gboolean
weigh_decimals (WtSource *source, const char *cell, const WtNotation *notation, WtDecimals ways)
{
  WtDecimalDoubt doubt = ways == WT_DECIMALS_EITHER    ? WT_DECIMAL_DOUBT_REFUSED
                         : is_guess (source, notation) ? WT_DECIMAL_DOUBT_GUESSED
                                                       : WT_DECIMAL_DOUBT_SETTLED;

  if (doubt == WT_DECIMAL_DOUBT_GUESSED && source->decimal_doubt < doubt)
    wt_source_note (source,
                    ways == WT_DECIMALS_POINT ? _ ("“%s” was read with a decimal point.")
                                              : _ ("“%s” was read with a decimal comma."),
                    wt_source_quote (source, cell));
  source->decimal_doubt = MAX (source->decimal_doubt, doubt);
  return doubt != WT_DECIMAL_DOUBT_REFUSED
         || wt_source_fail (source, _ ("“%s” could have thousands or decimals"),
                            wt_source_quote (source, cell));
}

gboolean
wt_cell_read_figure (WtSource *source,
                     const char *cell,
                     const WtNotation *notation,
                     WtDimensions dimensions,
                     WtFigure *figure)
{
  g_return_val_if_fail (source != NULL && cell != NULL && notation != NULL, FALSE);

  WtDecimals ways = parse_figure (cell, notation, dimensions, figure);

  if (ways == WT_DECIMALS_UNKNOWN && wt_cell_is_figure (cell))
    return wt_source_fail (source, _ ("“%s” has a unit that does not suit its column"),
                           wt_source_quote (source, cell));
  if (ways == WT_DECIMALS_UNKNOWN)
    return wt_source_read_number (source, cell, &figure->value);
  return !has_two_meanings (cell, dimensions) || weigh_decimals (source, cell, notation, ways);
}
