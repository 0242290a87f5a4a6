/* Finds a matrix by the names along its top and its side. */

#include "formats/import/tables/wt-table-blocks.h"
#include "formats/syntax/wt-strings.h"

#define MAX_MARGIN 3

/* Whether the current row has names that come again down the first column, with figures between. */
static gboolean
tops_matrix (WtTable *table, const WtImportBuilder *builder)
{
  g_autoptr (GHashTable) names = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  gboolean corner_is_empty = *wt_table_get (table, 0) == '\0';
  guint n_names;
  guint n_nodes = 0;
  guint n_mirrored = 0;

  for (guint i = 1; i < table->n_cells; i++)
    if (*wt_table_get (table, i) != '\0' && !wt_cell_is_figure (wt_table_get (table, i)))
      {
        g_hash_table_add (names, wt_fold (wt_table_get (table, i)));
        n_nodes += wt_import_builder_target_has (builder, wt_table_get (table, i));
      }
  n_names = g_hash_table_size (names);
  if (n_names < 2 || !wt_table_next (table))
    return FALSE;

  /* Below an empty corner and nothing but nodes, text is a fault for the reading to name. */
  for (guint i = 1; i < table->n_cells && !(corner_is_empty && n_nodes == n_names); i++)
    if (wt_cell_is_text (wt_table_get (table, i)) && !wt_cell_is_error (wt_table_get (table, i)))
      return FALSE;
  if (2 * n_nodes > n_names && wt_import_builder_target_has (builder, wt_table_get (table, 0))
      && !wt_cell_is_number (wt_table_get (table, 0)) && wt_table_has_figure (table))
    return TRUE;
  for (guint row = 0; row <= n_names && table->n_cells > 0; row++, wt_table_next (table))
    {
      g_autofree char *name = wt_fold (wt_table_get (table, 0));

      if (wt_cell_is_text (wt_table_get (table, 1)) && !wt_cell_is_error (wt_table_get (table, 1)))
        break;
      n_mirrored += g_hash_table_remove (names, name);
    }
  return n_mirrored >= 2 && 2 * n_mirrored >= n_names;
}

gboolean
wt_locate_matrix (WtBlock *block)
{
  g_return_val_if_fail (block != NULL, FALSE);

  WtTable *table = block->table;
  const char *next = NULL;

  for (guint i = 0; i < WT_TITLE_ROWS && wt_table_go_to (table, next); i++)
    {
      gboolean heads_list = wt_is_plain_header (table);
      const char *row = table->row;

      next = table->next;
      block->line = table->source->line;
      for (table->margin = 0; table->margin <= MAX_MARGIN; table->margin++)
        if (wt_table_go_to (table, row) && table->row == row && tops_matrix (table, block->builder))
          {
            block->start = row;
            block->margin = table->margin;
            return TRUE;
          }
      table->margin = 0;
      if (heads_list)
        break;
    }
  return FALSE;
}
