/* Tells the rows of a list from its totals, its section headings and its footnotes. */

#include "config.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "formats/import/tables/wt-table-blocks.h"
#include "formats/syntax/wt-strings.h"

/* A sum of rounded figures is a little off. */
#define SUM_TOLERANCE 1e-3

void
wt_rows_clear (WtRows *rows)
{
  g_clear_pointer (&rows->cells, g_ptr_array_unref);
  g_clear_pointer (&rows->from, g_free);
  g_clear_pointer (&rows->to, g_free);
}

static const char *
get_cell (const WtRows *rows, WtColumnRole role)
{
  return wt_columns_get (rows->block->columns, rows->cells, role);
}

static gboolean
is_node (const WtRows *rows, const char *name)
{
  g_autofree char *id = wt_fold (name);

  return wt_import_builder_target_has (rows->block->builder, name)
         || wt_import_builder_has_node (rows->block->builder, id);
}

/* The figure that a total would add up, or NAN. */
static double
get_figure (const WtRows *rows)
{
  static const WtColumnRole roles[] = { WT_COLUMN_LENGTH, WT_COLUMN_VOLUME, WT_COLUMN_COUNT,
                                        WT_COLUMN_QUANTITY, WT_COLUMN_CIRCUITS };
  WtFigure figure;

  for (guint i = 0; i < G_N_ELEMENTS (roles); i++)
    if (wt_cell_parse_figure (get_cell (rows, roles[i]), &rows->block->columns->notation,
                              WT_DIMENSION_ANY, &figure))
      return wt_unit_to_base (figure.unit, figure.value);
  return NAN;
}

WtRows
wt_rows_begin (const WtBlock *block)
{
  WtTable *table = block->table;
  WtRows rows = { block };
  const char *after_last = NULL;
  gboolean any_figure = FALSE;

  for (wt_block_enter (block); wt_table_next (table); after_last = table->next)
    {
      g_autoptr (GPtrArray) row = rows.cells = wt_table_copy_row (table);

      wt_columns_study (block->columns, row);
      if (any_figure && rows.footer == NULL && table->row != after_last)
        rows.footer = table->row;
      if ((!any_figure || rows.footer != NULL) && !isnan (get_figure (&rows)))
        {
          any_figure = TRUE;
          rows.footer = NULL;
        }
    }
  rows.cells = NULL;
  wt_block_enter (block);
  return rows;
}

static gboolean
adds_up (const WtRows *rows)
{
  double figure = get_figure (rows);

  return figure > 0
         && fmin (fabs (figure - rows->sum), fabs (figure - rows->subtotal))
                <= SUM_TOLERANCE * figure;
}

/* One row may well be as long as the one before. */
static gboolean
adds_up_several (const WtRows *rows)
{
  return rows->n_summed > 1 && adds_up (rows);
}

static const char *
get_first_filled (const WtRows *rows)
{
  guint first = 0;

  while (*wt_row_get (rows->cells, first) == '\0' && first < rows->cells->len)
    first++;
  return wt_row_get (rows->cells, first);
}

/* A row with only a target may lie below a merged cell, whatever its remarks say. "Total Refinery"
 * is such a target if its figure is too small for a sum. */
static gboolean
is_total_without_source (const WtRows *rows, const char *to)
{
  if (is_node (rows, to))
    return FALSE;
  return wt_cell_is_total (to) || wt_cell_is_statistic (to)
         || ((wt_cell_mentions_total (to) || wt_cell_mentions_total (get_first_filled (rows)))
             && !(get_figure (rows) < rows->subtotal / 2));
}

/* Whether a row that is surely no total has @name at one of its ends. */
static gboolean
is_end_elsewhere (const WtRows *rows, const char *name)
{
  WtColumn *const *roles = rows->block->columns->by_role;

  if (roles[WT_COLUMN_FROM] == NULL || roles[WT_COLUMN_TO] == NULL)
    return FALSE;
  for (guint i = 0; i < rows->block->columns->n_rows; i++)
    {
      const char *from = roles[WT_COLUMN_FROM]->cells->pdata[i];
      const char *to = roles[WT_COLUMN_TO]->cells->pdata[i];

      if ((g_str_equal (from, name) || g_str_equal (to, name)) && *from != '\0'
          && !wt_cell_mentions_total (from))
        return TRUE;
    }
  return FALSE;
}

static gboolean
is_source (const WtRows *rows, const char *name)
{
  const WtColumn *column = rows->block->columns->by_role[WT_COLUMN_FROM];

  return column != NULL
         && g_ptr_array_find_with_equal_func (column->cells, name, g_str_equal, NULL);
}

/* A short word for a sum may also be the name of a place. Beside a node, it sums only the rows
 * from that node. */
static gboolean
is_total_with_ends (const WtRows *rows, const char *from, const char *to)
{
  if (wt_cell_is_total (from) && (wt_cell_is_void (to) || strlen (from) > strlen ("totale")))
    return TRUE;
  if (!wt_cell_mentions_total (from))
    return wt_cell_is_total (to) && !is_node (rows, to) && !is_source (rows, to) && adds_up (rows);
  if (is_node (rows, to))
    return g_strcmp0 (to, rows->from) == 0 && adds_up_several (rows);
  if (is_end_elsewhere (rows, from) || is_end_elsewhere (rows, to))
    return FALSE;
  return wt_cell_is_total (from) ? adds_up (rows) : adds_up_several (rows);
}

static gboolean
is_total (const WtRows *rows, const char *from, const char *to)
{
  if (*from != '\0' && *to != '\0')
    return !is_node (rows, from) && is_total_with_ends (rows, from, to);
  if (*to != '\0')
    return is_total_without_source (rows, to);
  for (guint i = 0; i < rows->cells->len; i++)
    if ((wt_cell_mentions_total (rows->cells->pdata[i])
         || wt_cell_is_statistic (rows->cells->pdata[i]))
        && !is_node (rows, rows->cells->pdata[i]))
      return TRUE;
  return *from == '\0' ? adds_up (rows) : adds_up_several (rows) && !is_node (rows, from);
}

/* A table of several pages repeats its header, but headings such as "a" may come again as nodes. */
static gboolean
repeats_header (const WtRows *rows)
{
  const WtColumns *columns = rows->block->columns;
  const GPtrArray *header = rows->block->header;
  WtColumnRole first = columns->by_role[WT_COLUMN_ENDS] != NULL ? WT_COLUMN_ENDS : WT_COLUMN_FROM;

  return header != NULL && *get_cell (rows, first) != '\0'
         && (strlen (get_cell (rows, first)) > 1
             || (rows->cells->len > 2
                 && g_str_equal (wt_row_get (rows->cells, rows->cells->len - 1),
                                 wt_row_get (header, rows->cells->len - 1))))
         && g_str_equal (get_cell (rows, first), wt_columns_get (columns, header, first))
         && g_str_equal (get_cell (rows, WT_COLUMN_TO),
                         wt_columns_get (columns, header, WT_COLUMN_TO));
}

static gboolean
is_footnote (const char *cell)
{
  gsize label = strcspn (cell, ": ");

  return (*cell != '\0' && g_utf8_strchr (WT_FOOTNOTE_MARKS, -1, g_utf8_get_char (cell)) != NULL)
         || (label > 1
             && (g_str_has_prefix (cell + label, ": ") || g_str_has_prefix (cell + label, " : ")));
}

/* Such as "Checked by" or "Date:". */
static gboolean
is_sign_off (const char *cell)
{
  return g_str_has_suffix (cell, ":")
         || (strchr (cell, ' ') != NULL && wt_is_one_of (strrchr (cell, ' ') + 1, "by par von"));
}

static gboolean
is_ditto (const char *cell)
{
  return *cell == '\0' || wt_is_one_of (cell, "\" '' 〃 ” ditto dito idem -do- do. dto.");
}

/* A name by itself heads a section, or the rows below that leave it out; or it is a row that lacks
 * its other end. */
static gboolean
is_section (WtRows *rows, const char *name)
{
  WtTable *table = rows->block->table;
  const WtColumn *column = rows->block->columns->by_role[WT_COLUMN_FROM];
  const char *row = table->row;
  guint n_commented = table->n_commented_rows;
  gboolean has_next = wt_table_next (table);
  const char *below = column != NULL ? wt_table_get (table, column->index) : name;
  gboolean leads = has_next && column != NULL && table->n_filled > (*below != '\0')
                   && (*below == '\0' || g_str_equal (below, name));

  wt_table_go_to (table, row);
  table->n_commented_rows = n_commented;
  if (leads)
    {
      g_free (rows->from);
      rows->from = g_strdup (name);
    }
  return leads
         || (!is_node (rows, name) && !wt_cell_is_error (name)
             && (has_next || strchr (name, ' ') != NULL));
}

/* Whether the row says the headings again, in other words or in another language. */
static gboolean
explains_header (const WtRows *rows)
{
  guint n_known = 0;

  for (guint i = 0; i < rows->cells->len; i++)
    {
      WtHeading heading = wt_heading_parse (rows->cells->pdata[i]);

      n_known += wt_heading_is_known (&heading) && !heading.is_weak
                 && !is_node (rows, rows->cells->pdata[i]);
    }
  return n_known > 2 && n_known == rows->block->table->n_filled
         && (wt_cell_is_text (get_cell (rows, WT_COLUMN_LENGTH))
             || wt_cell_is_text (get_cell (rows, WT_COLUMN_VOLUME))
             || wt_cell_is_text (get_cell (rows, WT_COLUMN_COUNT)));
}

/* Whether the row is 1, 2, 3…, above rows whose ends are words. */
static gboolean
numbers_columns (const WtRows *rows)
{
  const WtColumn *from = rows->block->columns->by_role[WT_COLUMN_FROM];
  gboolean counts = rows->block->header != NULL && rows->cells->len > 2 && from != NULL
                    && from->n_figures == 1 && from->n_filled > 1;

  for (guint i = 0; counts && i < rows->cells->len; i++)
    counts = wt_cell_is_number (rows->cells->pdata[i])
             && g_ascii_strtod (rows->cells->pdata[i], NULL) == i + 1;
  return counts;
}

/* Where each site names its parent or the next one, the root and the last have none. */
static gboolean
ends_chain (const WtRows *rows, const char *from, const char *to)
{
  const WtColumn *blank =
      rows->block->columns->by_role[*from == '\0' ? WT_COLUMN_FROM : WT_COLUMN_TO];

  return (*from == '\0') != (*to == '\0') && blank != NULL && !(get_figure (rows) > 0)
         && g_regex_match_simple ("parent|upstream|next", blank->title, G_REGEX_CASELESS, 0)
         && is_end_elsewhere (rows, *from == '\0' ? to : from);
}

static gboolean
is_note (WtRows *rows, const char *from, const char *to)
{
  const char *first = get_first_filled (rows);

  if ((rows->from == NULL && numbers_columns (rows)) || ends_chain (rows, from, to))
    return TRUE;

  /* Formulas below the last row give zeros. */
  if (!isnan (get_figure (rows)))
    return get_figure (rows) == 0 && *from == '\0' && *to == '\0';
  if (rows->from == NULL && explains_header (rows))
    return TRUE;
  if (rows->footer != NULL && rows->block->table->row >= rows->footer && !is_node (rows, from)
      && !is_node (rows, to))
    return TRUE;

  if (is_sign_off (from) && !is_node (rows, from) && !is_node (rows, to))
    return TRUE;

  /* Some programs write a merged heading into each of its cells. */
  if (rows->cells->len > 2 && g_str_equal (from, to)
      && g_str_equal (from, wt_row_get (rows->cells, rows->cells->len - 1))
      && !is_node (rows, from))
    return TRUE;
  if ((*from == '\0' && *to == '\0')
      || (is_footnote (first) && (*to == '\0' || g_str_equal (first, from))
          && !is_node (rows, first) && !is_node (rows, to)
          && (*to == '\0' || strchr (first, ' ') != NULL)))
    return TRUE;
  return rows->block->table->n_filled == 1 && *to == '\0' && is_section (rows, from);
}

static char *
copy_name (const WtRows *rows, const char *cell)
{
  gsize length =
      rows->block->has_footnotes && !is_node (rows, cell) ? wt_cell_measure_unmarked (cell) : 0;

  return length > 0 ? g_strndup (cell, length) : g_strdup (cell);
}

static gboolean
take_ends (WtRows *rows, const char *from, const char *to)
{
  WtTable *table = rows->block->table;
  double figure = get_figure (rows);
  g_autofree char *above = NULL;

  if (table->n_cells > rows->block->columns->all->len
      && (table->separator == ',' || table->separator == ' '))
    return wt_source_fail (table->source,
                           _ ("The row has more cells than the table has columns. Put quotes round "
                              "any name or number that holds the separator"));
  if (*to == '\0' && rows->block->columns->by_role[WT_COLUMN_ENDS] != NULL)
    return wt_source_fail (
        table->source,
        _ ("“%s” does not name two nodes. Write them as in “A - B”, or split the cell"),
        wt_source_quote (table->source, from));

  if (*from == '\0' && *to != '\0' && rows->n_continued == 0 && adds_up_several (rows)
      && !is_node (rows, to))
    return wt_source_fail (
        table->source, _ ("“%s” could be a node or a total. Give the row a source, or delete it"),
        wt_source_quote (table->source, to));

  /* Several services between two sites may share both cells. */
  if (*from == '\0' && *to == '\0' && rows->to != NULL && table->n_filled > 1
      && rows->block->columns->shape == WT_SHAPE_REQUESTS
      && wt_cell_is_figure (get_cell (rows, WT_COLUMN_VOLUME)))
    to = above = g_strdup (rows->to);

  /* A merged cell is saved in the first of its rows. */
  if (is_ditto (from) && *to != '\0' && rows->from != NULL)
    rows->n_continued++;
  else
    {
      g_free (rows->from);
      rows->from = copy_name (rows, from);
    }
  if (*to == '\0' && *from != '\0' && rows->to != NULL && !isnan (figure))
    return wt_source_fail (
        table->source,
        _ ("The target node is missing. If its cells were merged, write it in each row"));
  g_free (rows->to);
  rows->to = copy_name (rows, to);
  rows->n_summed += figure > 0;
  rows->sum += isnan (figure) ? 0 : figure;
  rows->subtotal += isnan (figure) ? 0 : figure;
  return TRUE;
}

static void
count_note (WtRows *rows)
{
  if (rows->n_notes++ == 0)
    rows->first_note = wt_source_quote (rows->block->table->source, get_first_filled (rows));
}

gboolean
wt_rows_next (WtRows *rows)
{
  g_return_val_if_fail (rows != NULL, FALSE);

  while (wt_table_next (rows->block->table))
    {
      g_autoptr (GPtrArray) path = NULL;
      const char *from;
      const char *to;

      g_clear_pointer (&rows->cells, g_ptr_array_unref);
      rows->cells = wt_table_copy_row (rows->block->table);
      from = get_cell (rows, WT_COLUMN_FROM);
      to = get_cell (rows, WT_COLUMN_TO);
      if (rows->block->columns->by_role[WT_COLUMN_ENDS] != NULL)
        {
          path = wt_split_path (rows->block->builder, get_cell (rows, WT_COLUMN_ENDS));
          from = path != NULL && path->len == 2 ? path->pdata[0] : get_cell (rows, WT_COLUMN_ENDS);
          to = path != NULL && path->len == 2 ? path->pdata[1] : "";
        }
      if (repeats_header (rows))
        continue;
      if (is_total (rows, from, to))
        {
          rows->n_totals++;
          rows->subtotal = 0;
        }
      else if (is_note (rows, from, to))
        count_note (rows);
      else
        return take_ends (rows, from, to);
    }
  return FALSE;
}

gboolean
wt_rows_end (const WtRows *rows)
{
  g_return_val_if_fail (rows != NULL, FALSE);

  WtSource *source = rows->block->table->source;
  guint n_commented = rows->block->table->n_commented_rows;

  if (n_commented > 0)
    wt_source_note (source,
                    ngettext ("Skipped %u row that begins with “#”.",
                              "Skipped %u rows that begin with “#”.", n_commented),
                    n_commented);
  if (rows->n_totals > 0)
    wt_source_note (
        source,
        ngettext ("Skipped %u row of totals.", "Skipped %u rows of totals.", rows->n_totals),
        rows->n_totals);
  if (rows->n_notes > 0)
    wt_source_note (source,
                    ngettext ("Skipped %u heading or note: “%s”.",
                              "Skipped %u headings or notes, such as “%s”.", rows->n_notes),
                    rows->n_notes, rows->first_note);
  if (rows->n_continued > 0)
    wt_source_note (source,
                    ngettext ("%u row has no source, and took the one above, as merged cells do.",
                              "%u rows have no source, and took the one above, as merged cells do.",
                              rows->n_continued),
                    rows->n_continued);
  return source->error == NULL;
}
