/* A matrix of traffic, whose rows are the sources. Names along the top and the side are optional.
 */

#include "config.h"

#include <glib/gi18n.h>

#include "formats/import/tables/wt-csv.h"

#define MIRRORED_CELLS 4

typedef struct
{
  WtTable *table;
  WtImportBuilder *builder;
  guint n_rows; /* with the row of names, if any */
  guint width;  /* of the widest row */
  gboolean has_top;
  gboolean has_side;
  gboolean is_volume;
  GPtrArray *targets; /* the name of each column of figures */
} Matrix;

static gboolean
is_text (const char *cell)
{
  return !wt_cell_is_void (cell) && !wt_cell_is_number (cell);
}

/* A node may well be called "X", which in the body of the matrix stands for nothing. */
static gboolean
is_name (const Matrix *matrix, const char *cell)
{
  return is_text (cell)
         || (!wt_cell_is_number (cell) && wt_import_builder_target_has (matrix->builder, cell));
}

static guint
count_nodes (const Matrix *matrix)
{
  return wt_network_n_nodes (wt_import_builder_get_target (matrix->builder));
}

static gboolean
is_total (const Matrix *matrix, const char *cell)
{
  return wt_cell_is_total (cell) && !wt_import_builder_target_has (matrix->builder, cell);
}

/* Whether the first row begins as the first column does, so that both could be names. */
static gboolean
is_mirrored (WtTable *table, const char *start)
{
  g_auto (GStrv) top = g_new0 (char *, MIRRORED_CELLS + 1);
  gboolean mirrored = TRUE;

  wt_table_rewind (table, start);
  wt_table_next (table);
  for (guint i = 0; i < MIRRORED_CELLS; i++)
    top[i] = g_strdup (wt_table_get (table, i + 1));
  for (guint i = 0; i < MIRRORED_CELLS && wt_table_next (table); i++)
    mirrored &= g_str_equal (top[i], wt_table_get (table, 0));
  return mirrored && !g_str_equal (top[0], top[1]);
}

static void
measure (Matrix *matrix)
{
  WtTable *table = matrix->table;
  const char *start = table->next;
  gboolean corner_is_figure = FALSE;
  gboolean corner_is_text = FALSE;
  gboolean corner_is_node = FALSE;

  for (; wt_table_next (table); matrix->n_rows++)
    {
      matrix->width = MAX (matrix->width, table->n_cells);
      if (matrix->n_rows == 1)
        matrix->has_side = is_name (matrix, wt_table_get (table, 0));
      if (matrix->n_rows > 0)
        continue;
      corner_is_figure = wt_cell_is_number (wt_table_get (table, 0));
      corner_is_text = is_text (wt_table_get (table, 0));
      corner_is_node = wt_import_builder_target_has (matrix->builder, wt_table_get (table, 0));
      matrix->has_top = is_name (matrix, wt_table_get (table, 1));
    }
  if (matrix->has_top || (matrix->has_side && corner_is_node))
    return;

  /* Numbers may serve as names too, and then only the corner and the size give them away. */
  if (!corner_is_figure
      && (matrix->n_rows != count_nodes (matrix)
          || (corner_is_text && (matrix->has_side || is_mirrored (table, start)))))
    matrix->has_top = matrix->has_side = TRUE;
  else
    matrix->has_top =
        matrix->n_rows == count_nodes (matrix) + 1 && matrix->width == count_nodes (matrix);
}

static gboolean
fail_on_size (const Matrix *matrix, guint n_rows, guint n_columns)
{
  matrix->table->source->line = 0;
  return wt_source_fail (
      matrix->table->source,
      _ ("The matrix is %u × %u, but with no names it must be %u × %u: a row and "
         "a column for each node"),
      n_rows, n_columns, count_nodes (matrix), count_nodes (matrix));
}

static gboolean
read_top (Matrix *matrix)
{
  WtTable *table = matrix->table;
  gboolean any_known = FALSE;
  guint first;

  wt_table_next (table);

  /* Some programs leave out the corner, even though the rows have names. */
  first = matrix->has_side
          && !(table->n_cells + 1 == matrix->width
               && wt_import_builder_target_has (matrix->builder, wt_table_get (table, 0)));
  if (!matrix->has_side && !wt_import_builder_target_has (matrix->builder, wt_table_get (table, 0))
      && table->n_cells == matrix->n_rows)
    first = matrix->has_side = TRUE;

  for (guint i = first; i < table->n_cells; i++)
    {
      const char *name = wt_table_get (table, i);

      any_known |= wt_cell_is_number (name) || wt_import_builder_target_has (matrix->builder, name);
      g_ptr_array_add (matrix->targets, g_strdup (name));
    }
  if (!any_known)
    return wt_source_fail (table->source,
                           _ ("This row names neither the columns “from” and “to” of a list, nor "
                              "the network’s nodes for a matrix"));
  for (guint i = 0; i < matrix->targets->len; i++)
    if (!is_total (matrix, matrix->targets->pdata[i])
        && !wt_import_builder_mention_node (matrix->builder, matrix->targets->pdata[i]))
      return FALSE;
  return matrix->has_side || matrix->n_rows == matrix->targets->len + 1
         || wt_source_fail (table->source,
                            _ ("The matrix names only its columns, so it needs a row for each"));
}

/* With no row of names, the columns are in the order of the rows. */
static gboolean
name_columns (Matrix *matrix, const char *start)
{
  guint n_columns = matrix->width - matrix->has_side;

  if (!matrix->has_side && (matrix->n_rows != count_nodes (matrix) || n_columns != matrix->n_rows))
    return fail_on_size (matrix, matrix->n_rows, n_columns);
  if (!matrix->has_side)
    wt_import_builder_expect_positions (matrix->builder);
  for (guint i = 0; i < matrix->n_rows && wt_table_next (matrix->table); i++)
    g_ptr_array_add (matrix->targets, matrix->has_side ? g_strdup (wt_table_get (matrix->table, 0))
                                                       : g_strdup_printf ("%u", i));
  wt_table_rewind (matrix->table, start);
  return TRUE;
}

static gboolean
read_row (const Matrix *matrix, guint row)
{
  WtTable *table = matrix->table;
  const char *source = matrix->has_side ? wt_table_get (table, 0) : matrix->targets->pdata[row];

  if (is_total (matrix, source))
    return TRUE;
  if (table->n_cells - matrix->has_side > matrix->targets->len)
    return wt_source_fail (table->source, _ ("The row has more cells than the matrix has columns"));
  if (!matrix->has_top && !matrix->has_side && table->n_written < matrix->targets->len)
    return wt_source_fail (table->source,
                           _ ("The row has fewer cells than the matrix has columns"));
  for (guint i = matrix->has_side; i < table->n_cells; i++)
    {
      const char *cell = wt_table_get (table, i);
      const char *target = matrix->targets->pdata[i - matrix->has_side];
      WtImportedDemand demand = { .is_volume = matrix->is_volume };

      if (wt_cell_is_void (cell) || is_total (matrix, target))
        continue;
      if (!wt_table_read_number (table, cell, "", &demand.amount)
          || !wt_import_builder_add_demand (matrix->builder, source, target, demand))
        return FALSE;
    }
  return TRUE;
}

gboolean
wt_read_matrix (WtTable *table, WtImportBuilder *builder)
{
  g_return_val_if_fail (table != NULL, FALSE);

  g_autoptr (GPtrArray) targets = g_ptr_array_new_with_free_func (g_free);
  Matrix matrix = { table, builder, .targets = targets };
  const char *start = table->next;

  measure (&matrix);
  if (table->source->error != NULL
      || !wt_check_node_count (MAX (matrix.n_rows, 1) - 1, &table->source->error))
    return FALSE;
  wt_table_rewind (table, start);
  if (matrix.has_top ? !read_top (&matrix) : !name_columns (&matrix, start))
    return FALSE;

  wt_import_builder_offer_unit (builder);
  matrix.is_volume = !wt_table_study_numbers (table, matrix.has_side, G_MAXUINT)
                     || wt_import_builder_get_options (builder)->unit > 0;
  for (guint row = 0; wt_table_next (table); row++)
    if (!read_row (&matrix, row))
      return FALSE;
  return table->source->error == NULL;
}
