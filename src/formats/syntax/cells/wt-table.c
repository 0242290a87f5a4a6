#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/syntax/cells/wt-table.h"
#include "formats/syntax/wt-strings.h"

/* A matrix of the largest network, with its column of names. */
#define MAX_COLUMNS (WT_MAX_NODES + 1)
#define SAMPLED_LINES 50
#define SEPARATOR_HINT "sep="

static const char separators[] = WT_SEPARATORS;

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
wt_table_new (WtSource *source, const char *text)
{
  g_return_val_if_fail (source != NULL && text != NULL, NULL);

  WtTable *table = g_new0 (WtTable, 1);
  const char *start = text + strspn (text, WT_SPACES);
  const char *hint = start + (*start == '"');

  table->source = source;
  table->text = g_string_new (NULL);
  table->offsets = g_array_new (FALSE, FALSE, sizeof (gsize));
  table->origin = table->first = table->counted_to = text;
  if (g_ascii_strncasecmp (hint, SEPARATOR_HINT, strlen (SEPARATOR_HINT)) == 0
      && hint[strlen (SEPARATOR_HINT)] != '\0'
      && strchr (separators, hint[strlen (SEPARATOR_HINT)]) != NULL)
    {
      table->separator = hint[strlen (SEPARATOR_HINT)];
      table->first = skip_line (hint);
    }
  else
    table->separator = find_separator (text);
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
  gboolean guarded = tidy[0] == '\'' && strspn (tidy + strspn (tidy, "'"), "=+-@") > 0;

  g_string_truncate (table->text, offset);
  g_string_append (table->text, tidy + guarded);
  g_string_append_c (table->text, '\0');
  g_array_append_val (table->offsets, offset);
  if (*tidy != '\0' && table->offsets->len > table->margin)
    {
      table->n_cells = table->offsets->len - table->margin;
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
  table->n_written = table->offsets->len - MIN (table->margin, table->offsets->len);
  table->next = p[-1] == '\0' ? p - 1 : p;
  return TRUE;
}

/* Markdown and database shells draw rules between the rows. */
static gboolean
is_empty_or_rule (const WtTable *table, const char *line)
{
  const char *end =
      line + strspn (line, (const char[]){ table->separator, '-', '=', '+', ':', ' ', '\0' });

  if (*end != '\n' && *end != '\0')
    return FALSE;
  return line + strspn (line, (const char[]){ table->separator, '\0' }) == end
         || g_strstr_len (line, end - line, "---") != NULL
         || g_strstr_len (line, end - line, "===") != NULL
         || g_strstr_len (line, end - line, ":-") != NULL
         || (table->separator == '|' && *line == '|');
}

static void
seek_row (WtTable *table)
{
  if (table->row >= table->counted_to)
    table->lines_counted += wt_count_line_ends (table->counted_to, table->row);
  else
    table->lines_counted -= wt_count_line_ends (table->row, table->counted_to);
  table->counted_to = table->row;
  table->source->line = table->lines_counted + 1;
}

gboolean
wt_table_next (WtTable *table)
{
  g_return_val_if_fail (table != NULL, FALSE);

  table->n_cells = table->n_filled = 0;
  while (table->n_cells == 0 && *table->next != '\0'
         && (table->end == NULL || table->next < table->end) && table->source->error == NULL)
    {
      table->row = table->next;
      if (is_empty_or_rule (table, table->row))
        {
          table->next = skip_line (table->row);
          continue;
        }
      if (is_comment (table->row) && !(table->hash_is_id && g_ascii_isdigit (table->row[1])))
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
      seek_row (table);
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
  return column < table->n_cells
             ? table->text->str + g_array_index (table->offsets, gsize, column + table->margin)
             : "";
}

gboolean
wt_table_go_to (WtTable *table, const char *row)
{
  wt_table_rewind (table, row);
  return wt_table_next (table);
}

const char *
wt_table_find_line (const WtTable *table, guint line)
{
  g_return_val_if_fail (table != NULL, NULL);

  const char *row = table->origin;

  for (; line > 1 && *row != '\0'; line--)
    row = skip_line (row);
  if (*row == '\0')
    return NULL;
  return is_comment (row) ? row + strspn (row, " #") : row;
}

GPtrArray *
wt_table_copy_row (const WtTable *table)
{
  g_return_val_if_fail (table != NULL, NULL);

  GPtrArray *row = g_ptr_array_new_full (table->n_cells, g_free);

  for (guint i = 0; i < table->n_cells; i++)
    g_ptr_array_add (row, g_strdup (wt_table_get (table, i)));
  return row;
}

gboolean
wt_table_has_figure (const WtTable *table)
{
  g_return_val_if_fail (table != NULL, FALSE);

  for (guint i = 0; i < table->n_cells; i++)
    if (wt_cell_is_figure (wt_table_get (table, i)))
      return TRUE;
  return FALSE;
}

void
wt_table_confine (WtTable *table, const char *first, const char *end)
{
  g_return_if_fail (table != NULL && first != NULL);

  table->first = first;
  table->end = end;
}
