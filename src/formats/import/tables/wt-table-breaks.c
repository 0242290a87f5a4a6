/* Finds the tables in a text or a sheet, and which of them the user's choices are about. */

#include "config.h"

#include <glib/gi18n.h>

#include "formats/import/tables/wt-table-blocks.h"

#define MAX_BLOCKS 100

/* Names that hold another separator can mislead the guess, but not the header. */
static void
settle_separator (WtTable *table, const WtImportBuilder *builder)
{
  const char tried[] = { table->separator, '\t', ';', ',' };
  gboolean is_doubtful;

  for (guint i = 0; i < G_N_ELEMENTS (tried); i++)
    {
      table->separator = tried[i];
      if (wt_find_header (table, builder, &is_doubtful))
        return;

      /* A fault that is no mere result of the separator will be met again. */
      g_clear_error (&table->source->error);
    }
  table->separator = tried[0];
  table->source->line = 0;
}

/* Compares from the column @first on. */
static gboolean
row_equals (const WtTable *table, const GPtrArray *row, guint first)
{
  for (guint i = first; i < MAX (row->len, table->n_cells); i++)
    if (!g_str_equal (wt_table_get (table, i), wt_row_get (row, i)))
      return FALSE;
  return TRUE;
}

/* A matrix ends where its row of names comes again, or at the title just above that. */
static void
add_matrix_breaks (WtTable *table, GPtrArray *breaks)
{
  g_autoptr (GPtrArray) top = NULL;
  const char *title = NULL;

  for (wt_table_rewind (table, NULL); top == NULL && wt_table_next (table);)
    top = table->n_filled > 1 ? wt_table_copy_row (table) : NULL;
  if (top == NULL || top->len < 3 || !wt_cell_is_text (top->pdata[1]) || !wt_table_next (table)
      || !g_str_equal (wt_table_get (table, 0), top->pdata[1])
      || wt_cell_is_text (wt_table_get (table, 1)))
    return;
  while (breaks->len < MAX_BLOCKS && wt_table_next (table))
    {
      if (row_equals (table, top, 1))
        g_ptr_array_add (breaks, (char *) (title != NULL ? title : table->row));
      title = table->n_filled == 1
                      && !g_ptr_array_find_with_equal_func (top, wt_table_get (table, 0),
                                                            g_str_equal, NULL)
                  ? table->row
                  : NULL;
    }
}

/* Where each table after the first begins: at another header, or at the title just above it. */
static GPtrArray *
find_breaks (WtTable *table)
{
  GPtrArray *breaks = g_ptr_array_new ();
  g_autoptr (GPtrArray) header = NULL;
  const char *title = NULL;
  const char *after_last = NULL;
  guint n_rows = 0; /* since the header */

  for (wt_table_rewind (table, NULL);
       breaks->len < MAX_BLOCKS && (header != NULL || n_rows < WT_TITLE_ROWS)
       && wt_table_next (table);
       n_rows++)
    {
      gboolean may_open = header == NULL || table->row != after_last || title != NULL
                          || g_str_equal (wt_table_get (table, 0), wt_row_get (header, 0));

      if (may_open && (header == NULL || !row_equals (table, header, 0))
          && wt_is_plain_header (table))
        {
          if (header != NULL && n_rows > 1)
            g_ptr_array_add (breaks, (char *) (title != NULL ? title : table->row));
          g_clear_pointer (&header, g_ptr_array_unref);
          header = wt_table_copy_row (table);
          n_rows = 0;
        }
      title = table->n_filled == 1 ? table->row : NULL;
      after_last = table->next;
    }
  if (header == NULL)
    add_matrix_breaks (table, breaks);
  return breaks;
}

const WtSheet *
wt_find_chosen_sheet (const WtSource *source, const WtTableChoices *choices)
{
  g_return_val_if_fail (source != NULL && choices != NULL, NULL);

  return source->workbook != NULL && choices->sheet != NULL
             ? wt_workbook_find_sheet (source->workbook, choices->sheet)
             : NULL;
}

/* Whether @choices could be about @sheet, which is NULL for a text. */
static gboolean
names_sheet (const WtTableChoices *choices, const WtSource *source, const WtSheet *sheet)
{
  const WtSheet *chosen = wt_find_chosen_sheet (source, choices);

  return chosen == NULL || chosen == sheet;
}

static gboolean
holds_line (const WtBlock *block, guint line)
{
  const char *row = wt_table_find_line (block->table, line);

  return row != NULL && row >= block->top && (block->end == NULL || row < block->end);
}

/* A header picks the table in which it lies. Without one, the choices are about the first. */
static gboolean
is_chosen (const WtBlock *block, const WtTableChoices *choices, gboolean is_first)
{
  return wt_table_choices_give_shape (choices)
         && names_sheet (choices, block->table->source, block->sheet)
         && (wt_is_header_line (choices->header) ? holds_line (block, choices->header) : is_first);
}

/* Whether the user says that @block, which has been studied, lists the nodes. */
static gboolean
is_chosen_for_nodes (const WtBlock *block, const WtImportOptions *options)
{
  const WtTableChoices *nodes = &options->nodes;
  const WtSource *source = block->table->source;

  if (block->choices != NULL || wt_import_builder_get_target (block->builder) != NULL
      || !wt_table_choices_pick_table (nodes) || !names_sheet (nodes, source, block->sheet))
    return FALSE;
  if (wt_is_header_line (nodes->header))
    return holds_line (block, nodes->header);
  return block->kind == WT_BLOCK_NODES
         || (!names_sheet (&options->table, source, block->sheet)
             && (block->is_alone || block->kind == WT_BLOCK_UNKNOWN));
}

void
wt_find_blocks (WtTable *table, WtImportBuilder *builder, const WtSheet *sheet, GPtrArray *blocks)
{
  g_return_if_fail (table != NULL && builder != NULL && blocks != NULL);

  const WtImportOptions *options = wt_import_builder_get_options (builder);
  const WtTableChoices *choices = &options->table;
  const char *top = table->next;
  g_autoptr (GPtrArray) breaks = NULL;

  if (sheet == NULL && choices->separator != '\0')
    table->separator = choices->separator;
  else if (sheet == NULL)
    settle_separator (table, builder);
  breaks = find_breaks (table);
  g_ptr_array_add (breaks, NULL);
  for (guint i = 0; i < breaks->len; i++)
    {
      WtBlock *block = g_new (WtBlock, 1);

      *block = (WtBlock){ table, builder, sheet, top, breaks->pdata[i], breaks->len == 1 };
      block->choices = is_chosen (block, choices, i == 0) ? choices : NULL;
      wt_block_study (block);
      if (is_chosen_for_nodes (block, options))
        wt_block_study_as_nodes (block, &options->nodes);
      g_ptr_array_add (blocks, block);
      top = block->end;
    }
}
