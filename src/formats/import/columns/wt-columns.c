/* Columns, and what a sample of their cells holds. */

#include "config.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "formats/import/columns/wt-columns.h"

#define MAX_SAMPLED_ROWS 500
#define MAX_SAMPLED_CELLS 50000

static void
free_column (gpointer data)
{
  WtColumn *column = data;

  g_free (column->title);
  g_ptr_array_unref (column->cells);
  g_free (column);
}

WtColumns *
wt_columns_new (WtImportBuilder *builder, WtShape shape)
{
  g_return_val_if_fail (builder != NULL, NULL);

  const WtImportOptions *options = wt_import_builder_get_options (builder);
  WtColumns *columns = g_new0 (WtColumns, 1);

  columns->builder = builder;
  columns->source = wt_import_builder_get_source (builder);
  columns->shape = shape;
  columns->all = g_ptr_array_new_with_free_func (free_column);
  columns->notes = g_ptr_array_new_with_free_func (g_free);
  columns->remarks = g_ptr_array_new ();
  columns->notation.chosen_mark = options->decimal_mark;
  columns->choices = options->table.columns;
  columns->takes_positions = !options->ignores_positions;
  return columns;
}

void
wt_columns_free (WtColumns *columns)
{
  g_ptr_array_unref (columns->all);
  g_ptr_array_unref (columns->notes);
  g_ptr_array_unref (columns->remarks);
  g_free (columns->doubt);
  g_free (columns);
}

WtColumn *
wt_columns_add (WtColumns *columns, const char *title)
{
  g_return_val_if_fail (columns != NULL && title != NULL, NULL);

  WtColumn *column = g_new0 (WtColumn, 1);

  column->index = columns->all->len;
  column->title = g_strdup (title);
  column->heading = wt_heading_parse (title);
  column->cells = g_ptr_array_new_with_free_func (g_free);
  column->least = INFINITY;
  column->most = -INFINITY;
  g_ptr_array_add (columns->all, column);
  return column;
}

static gboolean
is_date (const char *cell)
{
  guint n_parts = 0;
  gsize n_digits;

  for (; (n_digits = strspn (cell, G_CSET_DIGITS)) > 0; n_parts++)
    cell += n_digits + (cell[n_digits] != '\0' && strchr ("-/.:", cell[n_digits]) != NULL);
  return n_parts >= 3;
}

void
wt_column_count_figure (WtColumn *column, WtFigure figure)
{
  column->is_serial = column->n_figures > 0 && figure.value == column->most + 1
                      && (column->is_serial || column->n_figures == 1);
  column->n_figures++;
  column->n_whole += figure.value == floor (figure.value);
  column->n_marked += figure.unit != NULL;
  column->marks |= figure.unit != NULL ? figure.unit->dimension : 0;
  column->least = fmin (column->least, figure.value);
  column->most = fmax (column->most, figure.value);
}

static void
count_cell (const WtColumns *columns, WtColumn *column, const char *cell)
{
  const WtUnit *unit = wt_find_unit (cell, WT_DIMENSION_ANY);
  gboolean is_node = *cell != '\0' && wt_import_builder_target_has (columns->builder, cell);
  WtFigure figure;
  gboolean flag;

  column->n_ticks += wt_cell_is_tick (cell);
  if (wt_cell_is_void (cell) && !is_node)
    return;
  column->n_filled++;
  column->n_nodes += is_node;
  column->n_flags += wt_cell_parse_flag (cell, &flag);
  column->named_units |= unit != NULL ? unit->dimension : 0;
  if (wt_cell_parse_figure (cell, &columns->notation, WT_DIMENSION_ANY, &figure))
    wt_column_count_figure (column, figure);
  else
    column->n_dates += is_date (cell);
}

gboolean
wt_columns_sample (WtColumns *columns, const GPtrArray *row)
{
  g_return_val_if_fail (columns != NULL && row != NULL, FALSE);

  if (columns->n_rows == MAX_SAMPLED_ROWS
      || (guint64) columns->n_rows * columns->all->len > MAX_SAMPLED_CELLS)
    return FALSE;
  for (guint i = 0; i < columns->all->len; i++)
    {
      WtColumn *column = columns->all->pdata[i];

      g_ptr_array_add (column->cells, g_strdup (wt_row_get (row, i)));
      count_cell (columns, column, wt_row_get (row, i));
    }
  columns->n_rows++;
  return TRUE;
}

gboolean
wt_columns_mention (const WtColumns *columns, WtSenses senses)
{
  for (guint i = 0; i < columns->all->len; i++)
    if ((((WtColumn *) columns->all->pdata[i])->heading.senses & senses) != 0)
      return TRUE;
  return FALSE;
}

gboolean
wt_columns_numbers_rows (const WtColumns *columns, const WtColumn *column)
{
  for (guint i = 0; column->is_serial && i < column->index; i++)
    if (((WtColumn *) columns->all->pdata[i])->n_filled > 0)
      return FALSE;
  return column->is_serial;
}

gboolean
wt_columns_could_be_label (const WtColumns *columns, const WtColumn *column)
{
  return column->heading.senses == WT_SENSES (DEMAND) && column->heading.unit == NULL
         && (column->n_figures == 0 || wt_columns_numbers_rows (columns, column));
}

void
wt_columns_give (WtColumns *columns, WtColumn *column, WtColumnRole role)
{
  g_return_if_fail (columns != NULL && column != NULL);

  columns->by_role[column->role] = NULL;
  column->role = role;
  if (role == WT_COLUMN_NONE)
    return;
  if (columns->by_role[role] != NULL && role != WT_COLUMN_CIRCUITS)
    columns->by_role[role]->role = WT_COLUMN_NONE;
  columns->by_role[role] = column;
}

void
wt_columns_doubt (WtColumns *columns,
                  WtQuestion question,
                  WtColumnRole role,
                  WtColumn *a,
                  WtColumn *b,
                  const char *format,
                  ...)
{
  va_list arguments;

  g_return_if_fail (columns != NULL);

  if (columns->doubt != NULL)
    return;
  va_start (arguments, format);
  columns->doubt = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  columns->question = question;
  columns->doubted_role = role;
  if (a != NULL)
    a->is_doubted = TRUE;
  if (b != NULL)
    b->is_doubted = TRUE;
}

const char *
wt_columns_name (const WtColumns *columns, const WtColumn *column)
{
  g_return_val_if_fail (columns != NULL && column != NULL, NULL);

  if ((columns->shape & WT_SHAPE_MATRIX) != 0)
    return _ ("the cells");

  g_autofree char *name =
      *column->title != '\0'
          ? g_strdup_printf (_ ("“%s”"), wt_source_quote (columns->source, column->title))
          : g_strdup_printf (_ ("column %u"), column->index + 1);

  return wt_source_keep (columns->source, name);
}
