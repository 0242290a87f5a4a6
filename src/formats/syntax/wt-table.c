#include "config.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "formats/syntax/wt-strings.h"
#include "formats/syntax/wt-table.h"

/* A matrix of the largest network, with its column of names. */
#define MAX_COLUMNS (WT_MAX_NODES + 1)
#define SAMPLED_LINES 50
#define SEPARATOR_HINT "sep="

/* In order of trust: a comma may also be a decimal one, and a space part of a name. */
static const char separators[] = "\t;,| ";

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

static gboolean
is_comment (const char *line)
{
  line += strspn (line, " ");

  /* A column of row numbers is often headed "#". */
  return line[0] == '#' && (line[1] == '\0' || strchr ("\t;,|", line[1]) == NULL)
         && !wt_cell_is_error (line);
}

static const char *
skip_line (const char *p)
{
  p += strcspn (p, "\n");
  return p + (*p == '\n');
}

static gboolean
line_holds (const char *line, char separator)
{
  gboolean quoted = FALSE;

  for (const char *p = line; *p != '\0' && *p != '\n'; p++)
    if (*p == '"')
      quoted = !quoted;
    else if (*p == separator && !quoted)
      return TRUE;
  return FALSE;
}

/* The most trusted separator that half of the first lines hold, else the commonest but a space. */
static char
find_separator (const char *text)
{
  guint counts[sizeof separators - 1] = { 0 };
  guint n_lines = 0;
  guint best = 0;

  for (const char *line = text; *line != '\0' && n_lines < SAMPLED_LINES; line = skip_line (line))
    if (!is_comment (line) && line[strspn (line, " \t")] != '\n')
      {
        n_lines++;
        for (guint i = 0; i < G_N_ELEMENTS (counts); i++)
          counts[i] += line_holds (line, separators[i]);
      }
  for (guint i = 0; separators[i] != ' '; i++)
    {
      if (2 * counts[i] >= n_lines)
        return separators[i];
      if (counts[i] > counts[best])
        best = i;
    }
  return counts[best] > 0 ? separators[best] : ' ';
}

WtTable *
wt_table_new (WtSource *source)
{
  g_return_val_if_fail (source != NULL, NULL);

  WtTable *table = g_new0 (WtTable, 1);
  const char *hint = source->start + (*source->start == '"');

  table->source = source;
  table->text = g_string_new (NULL);
  table->offsets = g_array_new (FALSE, FALSE, sizeof (gsize));
  table->first = source->text;
  if (g_ascii_strncasecmp (hint, SEPARATOR_HINT, strlen (SEPARATOR_HINT)) == 0
      && hint[strlen (SEPARATOR_HINT)] != '\0'
      && strchr (separators, hint[strlen (SEPARATOR_HINT)]) != NULL)
    {
      table->separator = hint[strlen (SEPARATOR_HINT)];
      table->first = skip_line (hint);
    }
  else
    table->separator = find_separator (source->text);
  table->next = table->first;
  return table;
}

void
wt_table_free (WtTable *table)
{
  g_string_free (table->text, TRUE);
  g_array_unref (table->offsets);
  g_free (table);
}

/* Starts after the opening quote, and returns the place after the closing one, or NULL. */
static const char *
read_quoted (WtTable *table, const char *p)
{
  for (;; p++)
    {
      gsize span = strcspn (p, "\"");

      g_string_append_len (table->text, p, (gssize) span);
      p += span;
      if (*p == '\0')
        return NULL;
      if (*++p != '"')
        return p;
      g_string_append_c (table->text, '"');
    }
}

/* Tidies the cell that starts at @offset, and takes off the mark that keeps a spreadsheet from
 * reading it as a formula. */
static void
finish_cell (WtTable *table, gsize offset)
{
  g_autofree char *tidy = wt_tidy (table->text->str + offset);
  gboolean guarded = tidy[0] == '\'' && tidy[1] != '\0' && strchr ("=+-@", tidy[1]) != NULL;

  g_string_truncate (table->text, offset);
  g_string_append (table->text, tidy + guarded);
  g_string_append_c (table->text, '\0');
  g_array_append_val (table->offsets, offset);
  if (*tidy != '\0')
    {
      table->n_cells = table->offsets->len;
      table->n_filled++;
    }
}

static gboolean
read_row (WtTable *table)
{
  const char stops[] = { table->separator, '\n', '\0' };
  const char *p = table->row;

  do
    {
      gsize offset = table->text->len;
      gsize span;

      if (table->offsets->len == MAX_COLUMNS)
        return wt_source_refuse (table->source, WT_ERROR_LIMIT,
                                 _ ("The row passes the limit of 200,000 columns"));
      p += strspn (p, " ");
      if (*p == '"' && (p = read_quoted (table, p + 1)) == NULL)
        return wt_source_fail (table->source, _ ("The text lacks its closing quote"));
      span = strcspn (p, stops);
      g_string_append_len (table->text, p, (gssize) span);
      finish_cell (table, offset);
      p += span;
    }
  while (*p++ == table->separator);
  table->n_written = table->offsets->len;
  table->next = p[-1] == '\0' ? p - 1 : p;
  return TRUE;
}

static gboolean
is_empty (const WtTable *table, const char *line)
{
  while (*line == table->separator)
    line++;
  return *line == '\n';
}

gboolean
wt_table_next (WtTable *table)
{
  g_return_val_if_fail (table != NULL, FALSE);

  table->n_cells = table->n_filled = 0;
  while (table->n_cells == 0 && *table->next != '\0' && table->source->error == NULL)
    {
      table->row = table->next;
      if (is_empty (table, table->row))
        {
          table->next = skip_line (table->row);
          continue;
        }
      if (is_comment (table->row))
        {
          if (table->separator != ' ' && line_holds (table->row, table->separator))
            {
              table->commented_row = table->row + strspn (table->row, " #");
              table->n_commented_rows++;
            }
          table->next = skip_line (table->row);
          continue;
        }
      g_string_truncate (table->text, 0);
      g_array_set_size (table->offsets, 0);
      wt_source_seek (table->source, table->row);
      if (!read_row (table))
        return FALSE;
    }
  return table->n_cells > 0;
}

void
wt_table_rewind (WtTable *table, const char *row)
{
  g_return_if_fail (table != NULL);

  table->next = row != NULL ? row : table->first;
  table->commented_row = NULL;
  table->n_commented_rows = 0;
}

const char *
wt_table_get (const WtTable *table, guint column)
{
  return column < table->n_cells ? table->text->str + g_array_index (table->offsets, gsize, column)
                                 : "";
}

/* Numbers */

gboolean
wt_cell_is_void (const char *cell)
{
  return *cell == '\0' || wt_is_one_of (cell, "- -- – — x n/a na nan null none #n/a");
}

gboolean
wt_cell_is_total (const char *cell)
{
  return wt_is_one_of (cell, "total total: totals sum Σ")
         || g_ascii_strcasecmp (cell, "grand total") == 0;
}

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

/* For a number such as 1,234: what the other cells show, else what the separator suggests. */
static WtDecimals
settle_decimals (const WtTable *table, const char *cell)
{
  gboolean has_comma = strchr (cell, ',') != NULL;

  if (table->decimals != WT_DECIMALS_UNKNOWN)
    return table->decimals;
  if (table->separator == ';')
    return has_comma ? WT_DECIMALS_COMMA : WT_DECIMALS_EITHER;
  return has_comma ? WT_DECIMALS_EITHER : WT_DECIMALS_POINT;
}

/* The one way in which to read @cell; none if it is no number, and both if that is not settled. */
static WtDecimals
parse_in_table (const WtTable *table, const char *cell, double *number)
{
  double with_point = 0;
  double with_comma = 0;
  WtDecimals ways = parse_both_ways (cell, &with_point, &with_comma);

  if (ways == WT_DECIMALS_EITHER)
    ways = with_point == with_comma ? WT_DECIMALS_POINT : settle_decimals (table, cell);
  *number = ways == WT_DECIMALS_POINT ? with_point : with_comma;
  return ways;
}

gboolean
wt_table_read_number (WtTable *table, const char *cell, const char *units, double *number)
{
  g_autofree char *figure = g_strdup (cell);
  char *unit = figure + strlen (figure);
  WtDecimals ways;

  g_return_val_if_fail (table != NULL, FALSE);

  while (unit > figure && g_ascii_isalpha (unit[-1]))
    unit--;
  if (wt_is_one_of (unit, units))
    *unit = '\0';

  ways = parse_in_table (table, g_strchomp (figure), number);
  if (ways == WT_DECIMALS_UNKNOWN)
    return wt_source_read_number (table->source, cell, number);
  return ways != WT_DECIMALS_EITHER
         || wt_source_fail (table->source,
                            _ ("“%s” could have thousands or decimals. Write it with no mark for "
                               "thousands, or with one more decimal"),
                            wt_source_quote (table->source, cell));
}

gboolean
wt_table_study_numbers (WtTable *table, guint first, guint last)
{
  g_return_val_if_fail (table != NULL, FALSE);

  const char *start = table->next;
  g_autofree char *doubtful = NULL;
  gboolean all_whole = TRUE;
  double number = 0;

  while (wt_table_next (table))
    for (guint i = first; i <= last && i < table->n_cells; i++)
      {
        const char *cell = wt_table_get (table, i);
        double with_point = 0;
        double with_comma = 0;
        WtDecimals ways = strpbrk (cell, ".,eE") != NULL
                              ? parse_both_ways (cell, &with_point, &with_comma)
                              : WT_DECIMALS_UNKNOWN;

        if (ways == WT_DECIMALS_UNKNOWN)
          continue;
        if (ways != WT_DECIMALS_EITHER)
          table->decimals |= ways;
        if (with_point == floor (with_point) && with_comma == floor (with_comma))
          continue;
        if (ways != WT_DECIMALS_EITHER)
          all_whole = FALSE;
        else if (doubtful == NULL)
          doubtful = g_strdup (cell);
      }
  wt_table_rewind (table, start);

  /* Whether 1,234 is whole is known only now. */
  if (doubtful != NULL)
    parse_in_table (table, doubtful, &number);
  return all_whole && number == floor (number);
}
