/* A matrix of traffic, whose rows are the sources and whose names are optional; or one of distances
 * or adjacency, with names along the top and the side. */

#include "config.h"

#include <glib/gi18n.h>

#include <string.h>

#include "formats/import/tables/wt-matrix.h"
#include "formats/syntax/wt-strings.h"

#define MIRRORED_CELLS 4
#define MAX_SHOWN_COLUMNS 40

typedef gboolean (*CellFunc) (WtMatrix *matrix,
                              const char *source,
                              const char *target,
                              const char *cell);

/* A node may well be called "X", which in the body of the matrix stands for nothing. */
static gboolean
is_name (const WtMatrix *matrix, const char *cell)
{
  return wt_cell_is_text (cell)
         || (!wt_cell_is_number (cell) && wt_import_builder_target_has (matrix->builder, cell));
}

static guint
count_nodes (const WtMatrix *matrix)
{
  return wt_network_n_nodes (wt_import_builder_get_target (matrix->builder));
}

static gboolean
is_total (const WtMatrix *matrix, const char *cell)
{
  return !wt_import_builder_target_has (matrix->builder, cell) && wt_cell_is_total (cell);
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
measure (WtMatrix *matrix)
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
      corner_is_text = wt_cell_is_text (wt_table_get (table, 0));
      corner_is_node = wt_import_builder_target_has (matrix->builder, wt_table_get (table, 0));
      matrix->has_top = is_name (matrix, wt_table_get (table, 1));
    }
  if (matrix->choices.header != 0)
    {
      matrix->has_top = matrix->choices.header != WT_NO_HEADER;
      matrix->has_side |=
          matrix->has_top ? !corner_is_node && !corner_is_figure : matrix->width > matrix->n_rows;
      return;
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
fail_on_size (const WtMatrix *matrix, guint n_rows, guint n_columns)
{
  matrix->table->source->line = 0;
  return wt_source_fail (
      matrix->table->source,
      _ ("The matrix is %u × %u, but with no names it must be %u × %u: a row and "
         "a column for each node"),
      n_rows, n_columns, count_nodes (matrix), count_nodes (matrix));
}

static gboolean
read_top (WtMatrix *matrix)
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
name_columns (WtMatrix *matrix, const char *start)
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

/* Programs write an infinite or a negative distance where there is no link. */
static gboolean
is_nothing (const WtMatrix *matrix, const char *cell)
{
  return wt_cell_is_void (cell)
         || (matrix->columns->shape == WT_SHAPE_LINK_MATRIX
             && wt_is_one_of (cell, "inf infinity ∞ -1"));
}

static gboolean
visit_row (WtMatrix *matrix, guint row, CellFunc visit)
{
  WtTable *table = matrix->table;
  const char *source =
      matrix->has_side ? wt_table_get (table, 0) : wt_row_get (matrix->targets, row);
  guint n_targets = matrix->targets->len;
  guint n_written = table->n_written - matrix->has_side;
  guint skipped = matrix->is_upper ? n_targets - MIN (n_written, n_targets) : 0;

  if (is_total (matrix, source) || (matrix->has_side && *source == '\0' && row >= n_targets))
    return TRUE;

  /* Words by themselves, to the right of the matrix, are a remark. */
  if (table->n_cells - matrix->has_side > n_targets)
    return (table->n_filled == 1 && wt_cell_is_text (wt_table_get (table, table->n_cells - 1)))
           || wt_source_fail (table->source,
                              _ ("The row has more cells than the matrix has columns"));

  /* A short row that has traffic to itself was not meant to begin at the first column. */
  if (n_written < n_targets && !matrix->is_upper
      && ((!matrix->has_top && !matrix->has_side)
          || (g_str_equal (source, wt_row_get (matrix->targets, row))
              && strpbrk (wt_table_get (table, row + matrix->has_side), "123456789") != NULL)))
    return wt_source_fail (table->source,
                           _ ("The row has fewer cells than the matrix has columns"));
  for (guint i = matrix->has_side; i < table->n_cells; i++)
    {
      const char *cell = wt_table_get (table, i);
      const char *target = matrix->targets->pdata[i - matrix->has_side + skipped];

      if (matrix->is_ticked && wt_cell_is_tick (cell) && !g_str_equal (source, target))
        cell = "1";
      if (!is_nothing (matrix, cell) && !is_total (matrix, target)
          && !visit (matrix, matrix->is_transposed ? target : source,
                     matrix->is_transposed ? source : target, cell))
        return FALSE;
    }
  return TRUE;
}

/* Leaves the table where it was. */
static gboolean
visit_cells (WtMatrix *matrix, CellFunc visit)
{
  const char *start = matrix->table->next;

  for (guint row = 0; wt_table_next (matrix->table); row++)
    if (!visit_row (matrix, row, visit))
      return FALSE;
  wt_table_rewind (matrix->table, start);
  return matrix->table->source->error == NULL;
}

/* Whether each row is one cell shorter than the last, down to one cell or none. */
static gboolean
is_upper_triangle (const WtMatrix *matrix)
{
  WtTable *table = matrix->table;
  const char *start = table->next;
  guint n_rows = 0;
  guint first = 0;
  gboolean shrinks = matrix->has_top && matrix->has_side;

  for (; shrinks && n_rows < matrix->targets->len && wt_table_next (table); n_rows++)
    {
      first = n_rows == 0 ? table->n_written - 1 : first;
      shrinks = table->n_written - 1 + n_rows == first
                && g_str_equal (wt_table_get (table, 0), matrix->targets->pdata[n_rows]);
    }
  wt_table_rewind (table, start);
  return shrinks && n_rows > 1 && n_rows + 1 >= matrix->targets->len
         && (first == matrix->targets->len || first + 1 == matrix->targets->len);
}

static gboolean
study_notation (WtMatrix *matrix, const char *source, const char *target, const char *cell)
{
  wt_notation_study (&matrix->columns->notation, cell);
  return TRUE;
}

static gboolean
study_cell (WtMatrix *matrix, const char *source, const char *target, const char *cell)
{
  WtFigure figure;
  int order = strcmp (source, target);
  char *ends;
  const char *mirror;

  if (!wt_cell_parse_figure (cell, &matrix->columns->notation, WT_DIMENSION_ANY, &figure)
      || figure.value == 0)
    return TRUE;
  matrix->cells->n_filled++;
  wt_column_count_figure (matrix->cells, figure);
  if (matrix->columns->shape != WT_SHAPE_LINK_MATRIX || order == 0)
    return TRUE;
  ends = g_strjoin ("\n", order < 0 ? source : target, order < 0 ? target : source, NULL);
  mirror = g_hash_table_lookup (matrix->value_by_ends, ends);
  matrix->n_mirrored += mirror != NULL;
  matrix->n_unlike += mirror != NULL && !g_str_equal (mirror, cell);
  g_hash_table_insert (matrix->value_by_ends, ends, g_strdup (cell));
  return TRUE;
}

static gboolean
read_demand (WtMatrix *matrix, const char *source, const char *target, const char *cell)
{
  g_autoptr (GPtrArray) row = g_ptr_array_new ();
  WtImportedDemand demand = { 0 };

  g_ptr_array_add (row, (char *) cell);
  return wt_columns_read_amount (matrix->columns, row, matrix->volume_scale, &demand)
         && wt_import_builder_add_demand (matrix->builder, source, target, demand);
}

static gboolean
meet_node (const WtMatrix *matrix, const char *name)
{
  g_autofree char *id = wt_fold (name);
  WtImportedNode node = WT_IMPORTED_NODE_INIT;

  node.label = name;
  return *id == '\0' || is_total (matrix, name) || wt_import_builder_has_node (matrix->builder, id)
         || wt_import_builder_add_node (matrix->builder, id, &node);
}

static gboolean
read_link (WtMatrix *matrix, const char *source, const char *target, const char *cell)
{
  g_autoptr (GPtrArray) row = g_ptr_array_new ();
  g_autofree char *from = wt_fold (source);
  g_autofree char *to = wt_fold (target);
  WtImportedLink link = WT_IMPORTED_LINK_INIT;
  WtFigure figure;

  if (!wt_cell_read_figure (matrix->table->source, cell, &matrix->columns->notation,
                            WT_DIMENSION_LENGTH, &figure))
    return FALSE;
  if (figure.value == 0 || g_str_equal (from, to))
    return TRUE;

  /* The other half of a symmetric matrix adds nothing. */
  if (matrix->n_unlike == 0 && wt_import_builder_has_link (matrix->builder, from, to))
    return TRUE;
  g_ptr_array_add (row, (char *) cell);
  return (matrix->cells->role != WT_COLUMN_LENGTH
          || wt_columns_read_link (matrix->columns, row, &link))
         && meet_node (matrix, source) && meet_node (matrix, target)
         && wt_import_builder_add_link (matrix->builder, from, to, link);
}

static gboolean
refuse_as_network (const WtMatrix *matrix)
{
  matrix->table->source->line = 0;
  return wt_source_fail (matrix->table->source,
                         _ ("This is a matrix, which gives traffic but no network. Open the "
                            "network first, and then import this as its traffic"));
}

static gboolean
read_network_top (WtMatrix *matrix)
{
  WtTable *table = matrix->table;
  const char *start = table->next;
  g_autoptr (GPtrArray) top = wt_table_next (table) ? wt_table_copy_row (table) : NULL;
  gboolean lacks_corner =
      wt_table_next (table) && g_str_equal (wt_table_get (table, 0), wt_row_get (top, 0));

  if (top == NULL || matrix->choices.header == WT_NO_HEADER
      || wt_cell_is_number (wt_row_get (top, 0)) || *wt_table_get (table, 0) == '\0'
      || *wt_row_get (top, 1) == '\0' || g_str_equal (wt_row_get (top, 1), wt_row_get (top, 2)))
    return refuse_as_network (matrix);
  matrix->has_top = matrix->has_side = TRUE;
  wt_table_go_to (table, start);
  for (guint i = !lacks_corner; i < top->len; i++)
    {
      g_ptr_array_add (matrix->targets, g_strdup (top->pdata[i]));
      if (!meet_node (matrix, top->pdata[i]))
        return FALSE;
    }
  return TRUE;
}

static gboolean
read_traffic_top (WtMatrix *matrix)
{
  WtTable *table = matrix->table;
  const char *start = table->next;

  measure (matrix);
  if (table->source->error != NULL
      || !wt_check_node_count (MAX (matrix->n_rows, 1) - 1, &table->source->error))
    return FALSE;
  wt_table_rewind (table, start);
  wt_import_builder_offer_unit (matrix->builder);
  return matrix->has_top ? read_top (matrix) : name_columns (matrix, start);
}

static void
show (const WtMatrix *matrix, const WtBlock *block)
{
  WtReading *reading = wt_import_builder_get_reading (matrix->builder);
  WtTable *table = matrix->table;
  const char *body = table->next;

  wt_columns_show (matrix->columns);
  wt_table_go_to (table, block->start);
  reading->layout = matrix->is_transposed ? WT_TABLE_TRANSPOSED : WT_TABLE_MATRIX;
  reading->header = matrix->has_top ? table->source->line : WT_NO_HEADER;
  g_free (g_array_index (reading->columns, WtShownColumn, 0).heading);
  g_array_index (reading->columns, WtShownColumn, 0).heading = g_strdup (
      matrix->has_top && table->n_cells > matrix->targets->len ? wt_table_get (table, 0) : "");
  for (guint i = 0; i < MIN (matrix->targets->len, MAX_SHOWN_COLUMNS); i++)
    wt_reading_add_column (reading, matrix->targets->pdata[i]);
  wt_table_rewind (table, body);
  for (guint row = 0; row < WT_SHOWN_ROWS && wt_table_next (table); row++)
    for (guint i = 0; i < reading->columns->len; i++)
      {
        guint skipped =
            matrix->is_upper && i > 0
                ? matrix->targets->len + 1 - MIN (table->n_written, matrix->targets->len + 1)
                : 0;
        const char *cell = i > 0 && i <= skipped ? ""
                           : i == 0 && !matrix->has_side
                               ? wt_row_get (matrix->targets, row)
                               : wt_table_get (table, i - skipped - !matrix->has_side);

        g_ptr_array_add (g_array_index (reading->columns, WtShownColumn, i).cells, g_strdup (cell));
      }
  wt_table_rewind (table, body);
}

gboolean
wt_read_matrix (const WtBlock *block)
{
  g_return_val_if_fail (block != NULL, FALSE);

  g_autoptr (GPtrArray) targets = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GHashTable) values = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  WtMatrix matrix = { block->table,
                      block->builder,
                      block->choices != NULL ? *block->choices : (WtTableChoices){ 0 },
                      .columns = block->columns,
                      .cells = wt_columns_add (block->columns, WT_ALL_CELLS),
                      .targets = targets,
                      .value_by_ends = values };
  gboolean is_network = block->columns->shape == WT_SHAPE_LINK_MATRIX;
  g_autofree char *corner = NULL;
  const char *body;

  wt_block_enter (block);
  wt_table_next (block->table);
  corner = g_strdup (wt_table_get (block->table, 0));
  wt_block_enter (block);
  if (is_network ? !read_network_top (&matrix) : !read_traffic_top (&matrix))
    return FALSE;
  body = block->table->next;
  wt_matrix_read_labels (&matrix, corner);
  matrix.is_upper = is_upper_triangle (&matrix);
  if (!visit_cells (&matrix, study_notation) || !visit_cells (&matrix, study_cell))
    return FALSE;
  matrix.is_ticked = matrix.cells->n_figures == 0 && matrix.has_top && matrix.has_side;
  if (matrix.is_ticked && !visit_cells (&matrix, study_cell))
    return FALSE;
  wt_matrix_settle_role (&matrix);
  show (&matrix, block);
  if (!wt_block_announce (block))
    return FALSE;
  if (is_network && matrix.cells->unit_is_assumed)
    wt_import_builder_suspect_traffic (block->builder);
  if (!is_network)
    wt_reading_say (wt_import_builder_get_reading (block->builder),
                    matrix.is_transposed ? _ ("The columns of the matrix are the sources.")
                                         : _ ("The rows of the matrix are the sources."));
  wt_table_rewind (block->table, body);
  return visit_cells (&matrix, is_network ? read_link : read_demand);
}
