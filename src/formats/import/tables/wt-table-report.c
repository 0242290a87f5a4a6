/* Says where a table is, what shape it has, and how it is read. */

#include "config.h"

#include <glib/gi18n.h>

#include "formats/import/tables/wt-table-blocks.h"
#include "formats/syntax/wt-strings.h"

#define MAX_SHOWN_CELLS 6

const char *
wt_block_locate (const WtBlock *block)
{
  g_return_val_if_fail (block != NULL, NULL);

  WtSource *source = block->table->source;
  const char *sheet = block->sheet != NULL ? wt_source_quote (source, block->sheet->name) : NULL;
  g_autofree char *place = sheet == NULL ? g_strdup_printf (_ ("line %u"), block->line)
                           : block->is_alone
                               ? g_strdup_printf (_ ("sheet “%s”"), sheet)
                               : g_strdup_printf (_ ("sheet “%s”, row %u"), sheet, block->line);

  return wt_source_keep (source, place);
}

static WtShownRow
describe_row (const WtTable *table)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0, n_shown = 0; i < table->n_cells && n_shown < MAX_SHOWN_CELLS; i++)
    if (*wt_table_get (table, i) != '\0')
      g_string_append_printf (text, n_shown++ > 0 ? ", %s" : "%s", wt_table_get (table, i));
  return (WtShownRow){ table->source->line, wt_abridge (text->str) };
}

/* The header is among them even if it is a comment, or lies far down. */
static void
show_top_rows (const WtBlock *block, GArray *rows)
{
  WtTable *table = block->table;
  guint place = 0;

  g_array_set_size (rows, 0);
  wt_block_enter (block);
  for (wt_table_rewind (table, NULL); rows->len < WT_TITLE_ROWS && wt_table_next (table);)
    {
      g_array_append_vals (rows, (WtShownRow[]){ describe_row (table) }, 1);
      place += table->source->line < block->header_line;
    }
  if (block->header_line != WT_NO_HEADER
      && (place == rows->len || g_array_index (rows, WtShownRow, place).line != block->header_line)
      && wt_table_go_to (table, wt_table_find_line (table, block->header_line)))
    g_array_insert_vals (rows, place, (WtShownRow[]){ describe_row (table) }, 1);
  wt_block_enter (block);
}

void
wt_block_show (const WtBlock *block, const WtColumns *columns)
{
  g_return_if_fail (block != NULL && columns != NULL);

  WtReading *reading = wt_columns_show (columns);

  reading->layout = block->kind == WT_BLOCK_MATRIX ? WT_TABLE_MATRIX : WT_TABLE_LIST;
  reading->header = block->header_line;
  reading->separator = block->sheet == NULL ? block->table->separator : '\0';
  g_free (reading->sheet);
  reading->sheet = g_strdup (block->sheet != NULL ? block->sheet->name : NULL);
  show_top_rows (block, reading->top_rows);
}

/* Of several tables of one kind, the first is on show, unless another has a question. */
static gboolean
is_on_show (const WtBlock *block)
{
  const WtReading *reading = wt_import_builder_get_reading (block->builder);

  if (block->kind == WT_BLOCK_MATRIX)
    return FALSE;
  return block->columns->doubt != NULL
         || (block->kind == WT_BLOCK_NODES ? reading->nodes == NULL : reading->summary->len == 0);
}

gboolean
wt_block_announce (const WtBlock *block)
{
  g_return_val_if_fail (block != NULL, FALSE);

  const WtColumns *columns = block->columns;

  if (is_on_show (block))
    wt_block_show (block, columns);
  wt_block_enter (block);
  if (block->sheet != NULL || !block->is_alone)
    block->columns->place = wt_block_locate (block);
  if (block->is_doubtful)
    wt_source_note (columns->source, _ ("“%s” and “%s” were read as headings, not as nodes."),
                    wt_columns_get (columns, block->header, WT_COLUMN_FROM),
                    wt_columns_get (columns, block->header, WT_COLUMN_TO));
  if (block->header == NULL && block->kind == WT_BLOCK_LIST)
    wt_source_note (columns->source, _ ("The table has no header."));
  return wt_columns_report (columns);
}
