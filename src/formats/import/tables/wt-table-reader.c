/* CSV, TSV, pasted cells and workbooks: decides which of their tables to read. */

#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/import/tables/wt-table-blocks.h"
#include "formats/import/wt-readers.h"
#include "formats/syntax/wt-decode.h"
#include "formats/syntax/wt-strings.h"

#define MAX_NAMED_TABLES 5
#define S WT_SENSES

/* How well a table suits what is wanted. The name of its sheet breaks ties. */
typedef enum
{
  FIT_NONE,
  FIT_OTHER, /* links where requests are wanted, or the reverse */
  FIT_HEADLESS,
  FIT_MATRIX,
  FIT_LIST,
  FIT_FIGURES,
} Fit;

/* A sheet as tab-separated text, in which each line is the row of its number. */
static const char *
write_sheet (WtSource *source, const WtSheet *sheet)
{
  g_autoptr (GString) text = g_string_new (NULL);
  guint line = 1;

  for (const WtSheetRow *row = sheet->rows; row < sheet->rows + sheet->n_rows; row++)
    {
      for (; line < row->number; line++)
        g_string_append_c (text, '\n');
      for (guint i = 0; i < row->n_cells; i++)
        {
          const WtSheetCell *cell = &row->cells[i];
          gboolean is_spread = i > 0 && cell->is_covered && !cell->is_number
                               && g_str_equal (cell->text, row->cells[i - 1].text);
          g_autofree char *tidy = wt_tidy (is_spread ? "" : cell->text);
          g_autoptr (GString) written = g_string_new (tidy);
          const char *point = cell->is_number ? strchr (tidy, '.') : NULL;

          /* A fourth decimal keeps 1.234 from being taken for thousands. */
          if (point != NULL && strspn (point + 1, G_CSET_DIGITS) == 3)
            g_string_insert_c (written, point + 4 - tidy, '0');
          g_string_replace (written, "\"", "\"\"", 0);
          g_string_append (text, i > 0 ? "\t" : "");
          if (written->len > 0)
            g_string_append_printf (text, "\"%s\"", written->str);
        }
      if (!wt_check_file_size (text->len, &source->error))
        return "";
    }
  return wt_source_keep (source, text->str);
}

static Fit
measure_fit (const WtBlock *block)
{
  const WtColumns *columns = block->columns;
  WtColumn *const *roles = columns->by_role;

  if (block->kind != WT_BLOCK_LIST)
    return block->kind == WT_BLOCK_MATRIX ? FIT_MATRIX : FIT_NONE;
  if (block->header == NULL)
    return FIT_HEADLESS;
  if (roles[WT_COLUMN_LENGTH] != NULL || roles[WT_COLUMN_COUNT] != NULL
      || roles[WT_COLUMN_VOLUME] != NULL || roles[WT_COLUMN_QUANTITY] != NULL
      || roles[WT_COLUMN_CIRCUITS] != NULL || roles[WT_COLUMN_FREQUENCY] != NULL)
    return columns->suits_other ? FIT_LIST : FIT_FIGURES;
  return columns->suits_other ? FIT_OTHER : FIT_LIST;
}

static guint
score_block (const WtBlock *block)
{
  WtSenses senses = wt_heading_parse (block->sheet != NULL ? block->sheet->name : "").senses;
  gboolean says_links = (senses & (S (LINK) | S (FIBRE) | S (LENGTH))) != 0;
  gboolean says_traffic =
      (senses & (S (DEMAND) | S (VOLUME) | S (REQUEST) | S (QUANTITY) | S (CHANNELS))) != 0;
  gboolean wants_traffic = wt_import_builder_get_target (block->builder) != NULL;
  Fit fit = measure_fit (block);

  if (fit == FIT_NONE || says_links == says_traffic)
    return 2 * fit;
  return says_traffic == wants_traffic ? 2 * MAX (fit, FIT_LIST) + 1 : 1;
}

static gboolean
refuse_block (const WtBlock *block)
{
  WtColumns *columns = block->as_list != NULL ? block->as_list : block->columns;

  wt_block_show (block, columns);
  wt_columns_doubt (
      columns, WT_QUESTION_COLUMN,
      columns->by_role[WT_COLUMN_FROM] == NULL ? WT_COLUMN_FROM : WT_COLUMN_TO, NULL, NULL, "%s",
      block->kind == WT_BLOCK_NODES ? _ ("No header names the columns “from” and “to”. This seems "
                                         "to be a list of nodes, with no links between them")
                                    : _ ("No header names the columns “from” and “to”, and the "
                                         "cells do not show which they are"));
  return wt_columns_report (columns);
}

/* The best table, or NULL if two sheets are as good. */
static const WtBlock *
choose_block (const GPtrArray *blocks, const WtSheet *wanted)
{
  const WtBlock *best = NULL;
  const WtBlock *rival = NULL;

  for (guint i = 0; i < blocks->len; i++)
    {
      const WtBlock *block = blocks->pdata[i];

      if (block->choices == &wt_import_builder_get_options (block->builder)->table)
        return block;
      if (wanted != NULL && block->sheet != wanted)
        continue;
      if (best == NULL || score_block (block) > score_block (best))
        {
          best = block;
          rival = NULL;
        }
      else if (rival == NULL && block->sheet != best->sheet
               && score_block (block) == score_block (best) && score_block (best) > 0)
        rival = block;
    }
  if (rival == NULL)
    return best;
  wt_import_builder_get_reading (best->builder)->question = WT_QUESTION_SHEET;
  best->table->source->sheet = NULL;
  best->table->source->line = 0;
  best->table->source->error =
      g_error_new (WT_ERROR, WT_ERROR_AMBIGUOUS,
                   _ ("Either of the sheets “%s” and “%s” could be the one to read"),
                   best->sheet->name, rival->sheet->name);
  return NULL;
}

/* A list of nodes that the user picked is the only one. */
static gboolean
adds_to_links (const WtBlock *block)
{
  const WtTableChoices *nodes = &wt_import_builder_get_options (block->builder)->nodes;
  WtColumn *const *roles = block->columns->by_role;

  if (nodes->layout == WT_TABLE_LEFT_OUT || wt_table_choices_pick_table (nodes))
    return block->choices == nodes;
  return block->kind == WT_BLOCK_NODES
         && (roles[WT_COLUMN_LATITUDE] != NULL || roles[WT_COLUMN_X] != NULL
             || roles[WT_COLUMN_FILTER] != NULL || roles[WT_COLUMN_NODE_ID] != NULL);
}

/* Whether it has links where requests are wanted, or the reverse. */
static gboolean
serves_other_purpose (const WtBlock *block)
{
  return score_block (block) > 0 && score_block (block) <= 2 * FIT_OTHER;
}

/* The requests beside a table of links are read in their turn, if they are wanted. */
static gboolean
deserves_mention (const WtBlock *block, const WtBlock *best)
{
  const WtImportOptions *options = wt_import_builder_get_options (block->builder);
  const WtTableChoices *requests = &options->requests;

  /* The file has been read once already, for its links, and that named the tables left over. */
  if (wt_import_builder_get_target (block->builder) != NULL)
    return block->kind != WT_BLOCK_NODES && !serves_other_purpose (block) && score_block (block) > 0
           && !wt_table_choices_pick_table (requests);
  if (wt_table_choices_pick_table (requests) && block->sheet != best->sheet)
    return block->sheet != wt_find_chosen_sheet (block->table->source, requests);
  if (!serves_other_purpose (block) || serves_other_purpose (best)
      || requests->layout == WT_TABLE_LEFT_OUT)
    return TRUE;
  wt_import_builder_offer_traffic (block->builder);
  return FALSE;
}

/* With @best go the lists like it further down, and any lists of nodes. */
static GPtrArray *
gather_blocks (const GPtrArray *blocks, const WtBlock *best)
{
  GPtrArray *taken = g_ptr_array_new ();
  g_autoptr (GString) left = g_string_new (NULL);
  gboolean wants_links = wt_import_builder_get_target (best->builder) == NULL;
  guint n_left = 0;

  for (guint i = 0; i < blocks->len; i++)
    {
      WtBlock *block = blocks->pdata[i];

      if (block == best
          || (best->kind == WT_BLOCK_LIST
              && ((block->kind == WT_BLOCK_LIST && block->sheet == best->sheet
                   && block->top > best->top && score_block (block) == score_block (best))
                  || (wants_links && adds_to_links (block)))))
        g_ptr_array_add (taken, block);
      else if (deserves_mention (block, best) && n_left++ <= MAX_NAMED_TABLES)
        g_string_append_printf (left, n_left > 1 ? "; %s" : "%s",
                                n_left <= MAX_NAMED_TABLES ? wt_block_locate (block) : "…");
    }
  if (n_left > 0)
    /* Translators: a list of places, such as: sheet “Notes”; line 12. */
    wt_source_note (
        best->table->source,
        ngettext ("Another table was not read: %s.", "Other tables were not read: %s.", n_left),
        left->str);
  return taken;
}

static gboolean
read_blocks (WtImportBuilder *builder, const GPtrArray *blocks, const WtBlock *best)
{
  g_autoptr (GPtrArray) taken = NULL;

  if (measure_fit (best) == FIT_NONE)
    return refuse_block (best);
  wt_block_show (best, best->columns);
  taken = gather_blocks (blocks, best);
  if (wt_import_builder_get_target (builder) == NULL
      && wt_table_choices_pick_table (&wt_import_builder_get_options (builder)->requests))
    wt_import_builder_offer_traffic (builder);
  if (best->kind == WT_BLOCK_MATRIX)
    return wt_read_matrix (best);
  if (wt_import_builder_get_target (builder) == NULL)
    return wt_read_links (builder, taken);
  for (guint i = 0; i < taken->len; i++)
    if (!wt_read_requests (taken->pdata[i]))
      return FALSE;
  return TRUE;
}

static void
add_table (WtSource *source,
           WtImportBuilder *builder,
           const WtSheet *sheet,
           GPtrArray *tables,
           GPtrArray *blocks)
{
  WtTable *table =
      wt_table_new (source, sheet != NULL ? write_sheet (source, sheet) : source->text);

  if (sheet != NULL)
    table->separator = '\t';
  g_ptr_array_add (tables, table);
  wt_find_blocks (table, builder, sheet, blocks);
}

/* A shape that the user gave must be that of one table. */
static gboolean
check_shape_is_placed (WtSource *source, WtImportBuilder *builder, const GPtrArray *blocks)
{
  const WtTableChoices *choices = &wt_import_builder_get_options (builder)->table;
  guint n_chosen = 0;

  for (guint i = 0; i < blocks->len; i++)
    n_chosen += ((const WtBlock *) blocks->pdata[i])->choices == choices;
  if (n_chosen == 1 || !wt_table_choices_give_shape (choices))
    return TRUE;
  source->sheet = NULL;
  source->line = 0;
  if (n_chosen == 0)
    return wt_source_fail (source, _ ("There is no row %u to be the header"), choices->header);
  wt_import_builder_get_reading (builder)->question = WT_QUESTION_SHEET;
  return wt_source_refuse (source, WT_ERROR_AMBIGUOUS,
                           _ ("The header or the layout could be that of any sheet"));
}

static gboolean
read_tables (WtSource *source, WtImportBuilder *builder)
{
  g_autoptr (GPtrArray) tables = g_ptr_array_new_with_free_func ((GDestroyNotify) wt_table_free);
  g_autoptr (GPtrArray) blocks = g_ptr_array_new_with_free_func ((GDestroyNotify) wt_block_free);
  WtReading *reading = wt_import_builder_get_reading (builder);
  const WtImportOptions *options = wt_import_builder_get_options (builder);
  const WtSheet *wanted = wt_find_chosen_sheet (source, &options->table);
  const WtBlock *best;

  if (source->workbook == NULL)
    add_table (source, builder, NULL, tables, blocks);
  for (guint i = 0; source->workbook != NULL && i < wt_workbook_n_sheets (source->workbook); i++)
    {
      const WtSheet *sheet = wt_workbook_sheet (source->workbook, i);

      g_ptr_array_add (reading->sheets, g_strdup (sheet->name));
      if (sheet == wanted || sheet == wt_find_chosen_sheet (source, &options->nodes)
          || (sheet->n_rows > 0 && !sheet->is_hidden))
        add_table (source, builder, sheet, tables, blocks);
    }
  if (source->error != NULL)
    return FALSE;
  if (blocks->len == 0)
    return wt_source_fail (source, _ ("The file is empty"));
  best = check_shape_is_placed (source, builder, blocks) ? choose_block (blocks, wanted) : NULL;
  return best != NULL && read_blocks (builder, blocks, best);
}

/* Almost any text could be a table, so it takes a name with no extension, or else a header. */
static gboolean
recognise_table (const WtSource *source)
{
  WtSource trial = *source;
  g_autoptr (WtTable) table = NULL;
  gboolean is_doubtful;
  gboolean found = FALSE;

  if (source->json != NULL || *source->start == '{' || *source->start == '<')
    return FALSE;
  if (*source->extension == '\0' || source->workbook != NULL)
    return TRUE;

  /* A fault in what may be no table at all must not become the source's own. */
  table = wt_table_new (&trial, source->text);
  for (const char *separator = "\t;,|"; !found && *separator != '\0'; separator++)
    {
      table->separator = *separator;
      found = wt_find_header (table, NULL, &is_doubtful);
      g_clear_error (&trial.error);
    }
  return found;
}

const WtReader wt_csv_reader = { "csv", "csv tsv tab txt md xlsx xlsm ods xls", recognise_table,
                                 read_tables };
