/* The shape of one table, and its columns. */

#include "config.h"

#include <glib/gi18n.h>

#include <math.h>
#include <string.h>

#include "formats/import/tables/wt-table-blocks.h"

#define MAX_LIST_WIDTH 3
#define MAX_NOTES 60

/* What the first rows of a table with no header look like. */
typedef struct
{
  const char *start;
  guint margin; /* the columns to the left that are empty in every row; the rest ignores them */
  guint width;  /* of the widest of them */
  guint n_rows;
  gboolean top_is_figures;
  gboolean body_is_figures;  /* the second row, from its second cell */
  gboolean diagonal_is_zero; /* as far as these rows go */
  gboolean corner_is_void;
  gboolean names_recur;   /* those of the first row */
  gboolean third_is_text; /* in the first row */
} Sample;

static gboolean
are_figures (const WtTable *table, guint first, guint last)
{
  for (guint i = first; i <= last && i < table->n_cells; i++)
    if (wt_cell_is_text (wt_table_get (table, i)))
      return FALSE;
  return TRUE;
}

static gboolean
could_be_zero (const char *cell)
{
  return !wt_cell_is_number (cell) || strcspn (cell, "123456789") >= strcspn (cell, "eE");
}

/* A title has one cell, or else is words that a separator happens to split, above a wider table.
 * Leaves the table where it was. */
static gboolean
is_title (WtTable *table)
{
  const char *row = table->row;
  guint width = table->n_cells;
  gboolean above_wider;

  if (width == 1 || are_figures (table, 0, 0))
    return width == 1;
  above_wider = wt_table_next (table) && table->n_cells > MAX (width + 1, MAX_LIST_WIDTH);
  wt_table_rewind (table, row);
  wt_table_next (table);
  return above_wider;
}

static guint
measure_margin (WtTable *table)
{
  guint margin = G_MAXUINT;

  for (wt_table_rewind (table, NULL); margin > 0 && wt_table_next (table);)
    for (guint i = 0; i < MIN (margin, table->n_cells); i++)
      if (*wt_table_get (table, i) != '\0')
        margin = i;
  return margin != G_MAXUINT ? margin : 0;
}

static Sample
take_sample (WtTable *table)
{
  Sample sample = { .margin = measure_margin (table), .diagonal_is_zero = TRUE };

  table->margin = sample.margin;

  wt_table_rewind (table, NULL);
  while (sample.n_rows <= MAX_LIST_WIDTH && wt_table_next (table))
    {
      if (sample.start == NULL && is_title (table))
        continue;
      if (sample.n_rows == 0)
        {
          sample.start = table->row;
          sample.names_recur = wt_first_cells_recur (table);
          sample.top_is_figures = are_figures (table, 0, G_MAXUINT);
          sample.third_is_text = !are_figures (table, 2, 2);
          sample.corner_is_void = *wt_table_get (table, 0) == '\0';
        }
      else if (sample.n_rows == 1)
        sample.body_is_figures = are_figures (table, 1, 1)
                                 && (sample.corner_is_void || sample.width > MAX_LIST_WIDTH
                                     || !wt_cell_is_code (wt_table_get (table, 1)));
      sample.diagonal_is_zero &= could_be_zero (wt_table_get (table, sample.n_rows));
      sample.width = MAX (sample.width, table->n_cells);
      sample.n_rows++;
    }
  table->margin = 0;
  wt_table_rewind (table, sample.start);
  return sample;
}

/* A narrow table of numbers is a list, unless it is just what a matrix for @n_nodes would be. */
static gboolean
is_matrix (const Sample *sample, guint n_nodes)
{
  if (!sample->body_is_figures)
    return FALSE;
  if (sample->corner_is_void || sample->width > MAX_LIST_WIDTH)
    return TRUE;
  if (!sample->top_is_figures)
    return n_nodes > 0;
  if (n_nodes == 0)
    n_nodes = MAX_LIST_WIDTH;
  return sample->n_rows == n_nodes && sample->width == n_nodes && sample->diagonal_is_zero;
}

void
wt_block_enter (const WtBlock *block)
{
  g_return_if_fail (block != NULL);

  block->table->source->sheet = block->sheet != NULL ? block->sheet->name : NULL;
  block->table->margin = block->margin;
  block->table->hash_is_id = block->hash_is_id;
  wt_table_confine (block->table, block->top, block->end);
  wt_table_rewind (block->table, block->start);
}

void
wt_block_free (WtBlock *block)
{
  g_clear_pointer (&block->header, g_ptr_array_unref);
  g_clear_pointer (&block->as_list, wt_columns_free);
  g_clear_pointer (&block->columns, wt_columns_free);
  g_free (block);
}

static WtShape
get_list_shape (const WtBlock *block)
{
  return wt_import_builder_get_target (block->builder) != NULL ? WT_SHAPE_REQUESTS : WT_SHAPE_LINKS;
}

/* Adds the rows of @sheet, if each is just a remark. */
static void
add_remarks (const WtSheet *sheet, GPtrArray *remarks)
{
  guint n_before = remarks->len;

  for (guint r = 0; r < MIN (sheet->n_rows, MAX_NOTES); r++)
    for (guint i = 0, n_filled = 0; i < sheet->rows[r].n_cells; i++)
      {
        if (*sheet->rows[r].cells[i].text == '\0' || sheet->rows[r].cells[i].is_covered)
          continue;
        if (n_filled++ > 0)
          {
            g_ptr_array_set_size (remarks, (int) n_before);
            return;
          }
        g_ptr_array_add (remarks, (char *) sheet->rows[r].cells[i].text);
      }
}

/* The name of the sheet, a sheet of remarks, and the lines above @row, comments too, may state a
 * unit. */
static void
create_columns (WtBlock *block, WtShape shape, const char *row)
{
  const WtTableChoices *choices = &wt_import_builder_get_options (block->builder)->table;
  const WtWorkbook *workbook = block->table->source->workbook;

  g_clear_pointer (&block->columns, wt_columns_free);
  block->columns = wt_columns_new (block->builder, shape);
  if (block->sheet != NULL && choices->sheet != NULL)
    block->columns->takes_positions &=
        block->sheet == wt_find_chosen_sheet (block->table->source, choices);
  block->columns->notation.separator = block->table->separator;
  for (guint i = 0; workbook != NULL && i < MIN (wt_workbook_n_sheets (workbook), MAX_NOTES); i++)
    add_remarks (wt_workbook_sheet (workbook, i), block->columns->remarks);
  if (block->sheet != NULL
      && wt_find_stated_unit (block->sheet->name, WT_DIMENSION_LENGTH | WT_DIMENSION_RATE) != NULL)
    g_ptr_array_add (block->columns->notes, g_strdup (block->sheet->name));
  for (const char *line = block->top; line < row && block->columns->notes->len < MAX_NOTES;
       line += strcspn (line, "\n") + 1)
    g_ptr_array_add (block->columns->notes, g_strndup (line, strcspn (line, "\n")));
}

static gboolean
is_ordinary_row (const WtBlock *block)
{
  const WtTable *table = block->table;
  const char *first = wt_table_get (table, 0);

  if (block->header != NULL && g_str_equal (first, wt_row_get (block->header, 0))
      && g_str_equal (wt_table_get (table, 1), wt_row_get (block->header, 1)))
    return FALSE;
  return table->n_filled > 1
         && !(table->n_filled < block->columns->all->len && wt_cell_mentions_total (first));
}

static void
sample_rows (WtBlock *block)
{
  WtTable *table = block->table;
  gboolean wants_more = TRUE;

  for (wt_block_enter (block); wt_table_next (table);)
    if (wants_more && is_ordinary_row (block))
      {
        g_autoptr (GPtrArray) row = wt_table_copy_row (table);

        wants_more = wt_columns_sample (block->columns, row);
      }
    else if (table->n_filled == 1 && block->columns->notes->len < 2 * MAX_NOTES)
      {
        const char *note = wt_table_get (table, table->n_cells - 1);

        block->has_footnotes |=
            g_utf8_strchr (WT_FOOTNOTE_MARKS, -1, g_utf8_get_char (note)) != NULL;
        g_ptr_array_add (block->columns->notes, g_strdup (note));
      }
    else if (wt_cell_mentions_total (wt_table_get (table, 0))
             && block->columns->notes->len < 2 * MAX_NOTES)
      g_ptr_array_add (block->columns->notes, g_strdup (wt_table_get (table, 0)));
}

/* A list of nodes that the user picked has choices of its own. Any other takes those of the links,
 * by heading, unless they are meant for the links alone. */
static void
find_choices_for_nodes (const WtBlock *block)
{
  const WtTableChoices *nodes = &wt_import_builder_get_options (block->builder)->nodes;

  block->columns->takes_positions = block->choices == nodes && nodes->columns != NULL;
  if (nodes->columns != NULL)
    block->columns->choices = block->choices == nodes ? nodes->columns : NULL;
}

static void
study_columns (WtBlock *block, WtShape shape, const char *header, const GPtrArray *headings)
{
  create_columns (block, shape, header);
  for (guint i = 0; i < headings->len; i++)
    wt_columns_add (block->columns, headings->pdata[i]);
  sample_rows (block);

  /* A remark such as "Units: metres" may stand in the header, above nothing. */
  for (guint i = 0; i < headings->len; i++)
    {
      const WtColumn *column = block->columns->all->pdata[i];

      if (column->n_filled == 0 && column->heading.senses == WT_SENSES (UNIT))
        g_ptr_array_add (block->columns->notes, g_strdup (column->title));
    }
  if (shape == WT_SHAPE_NODES)
    find_choices_for_nodes (block);
  wt_columns_obey (block->columns);
}

static gboolean
lists_nodes (const WtColumns *columns)
{
  return columns->by_role[WT_COLUMN_NODE] != NULL
         || (columns->by_role[WT_COLUMN_NODE_ID] != NULL
             && (columns->by_role[WT_COLUMN_LATITUDE] != NULL
                 || columns->by_role[WT_COLUMN_X] != NULL));
}

/* Columns may go on past the last heading. After commas or spaces, only if the header has cells
 * for them, since a longer row is more likely a name or a number that was split. */
static void
add_blank_headings (const WtBlock *block, GPtrArray *headings, guint n_written)
{
  WtTable *table = block->table;
  guint limit = table->separator == ',' || table->separator == ' ' ? n_written : G_MAXUINT;

  wt_block_enter (block);
  for (guint i = 0; i < WT_TITLE_ROWS && wt_table_next (table); i++)
    while (headings->len < MIN (table->n_cells, limit))
      g_ptr_array_add (headings, g_strdup (""));
}

/* Starts at the header, and returns the headings. */
static GPtrArray *
take_header (WtBlock *block)
{
  WtTable *table = block->table;
  guint n_written = table->n_written;
  GPtrArray *headings;

  block->line = block->header_line = table->source->line;
  block->header = wt_table_copy_row (table);
  headings = wt_read_headings (table);
  block->start = table->next;
  block->hash_is_id = wt_heading_parse (wt_row_get (headings, 0)).side == WT_END_NONE;
  add_blank_headings (block, headings, n_written);
  return headings;
}

/* Starts at the header. */
static void
study_with_header (WtBlock *block)
{
  const char *header = block->table->row;
  g_autoptr (GPtrArray) headings = take_header (block);
  g_autoptr (WtColumns) as_list = NULL;

  study_columns (block, get_list_shape (block), header, headings);
  wt_columns_assign (block->columns);
  block->kind = WT_BLOCK_LIST;
  if (wt_columns_have_ends (block->columns))
    return;

  as_list = g_steal_pointer (&block->columns);
  study_columns (block, WT_SHAPE_NODES, header, headings);
  wt_columns_assign (block->columns);
  block->kind = lists_nodes (block->columns) && as_list->by_role[WT_COLUMN_LENGTH] == NULL
                    ? WT_BLOCK_NODES
                    : WT_BLOCK_UNKNOWN;
  if (block->kind == WT_BLOCK_NODES)
    block->as_list = g_steal_pointer (&as_list);
  else
    {
      wt_columns_free (block->columns);
      block->columns = g_steal_pointer (&as_list);
    }
}

static void
give_by_default (WtColumns *columns, guint index, WtColumnRole role)
{
  if (columns->by_role[role] == NULL && columns->by_role[WT_COLUMN_ENDS] == NULL
      && wt_column_is_free (columns->all->pdata[index]))
    wt_columns_give (columns, columns->all->pdata[index], role);
}

/* The column at @index counts channels only if it is all whole numbers and there is no unit. */
static WtColumnRole
guess_amount_role (const WtBlock *block, guint index)
{
  const WtColumn *column = block->columns->all->pdata[index];
  gboolean is_count =
      column->n_marked == 0 && wt_import_builder_get_options (block->builder)->unit <= 0;
  WtFigure figure;

  if (block->columns->shape == WT_SHAPE_LINKS)
    return WT_COLUMN_LENGTH;
  for (wt_block_enter (block); wt_table_next (block->table);)
    wt_notation_study (&block->columns->notation, wt_table_get (block->table, index));
  for (wt_block_enter (block); is_count && wt_table_next (block->table);)
    is_count = !wt_cell_parse_figure (wt_table_get (block->table, index), &block->columns->notation,
                                      WT_DIMENSION_RATE, &figure)
               || (figure.value == floor (figure.value) && figure.unit == NULL);
  return is_count ? WT_COLUMN_COUNT : WT_COLUMN_VOLUME;
}

/* Numbers beside words are the ids and the names of nodes, since links draw on one set of names. */
static gboolean
numbers_names (const WtColumns *columns, guint index)
{
  const WtColumn *first = columns->all->pdata[index];
  const WtColumn *second = columns->all->pdata[index + 1];

  return columns->shape == WT_SHAPE_LINKS && first->is_serial && first->n_figures == columns->n_rows
         && second->n_figures == 0 && columns->n_rows > 2
         && !g_str_equal (second->cells->pdata[0], second->cells->pdata[1]);
}

/* Whether each of several rows has two nodes and a figure, from column @first on. */
static gboolean
pairs_words (const WtColumns *columns, guint first)
{
  WtColumn *const *at = (WtColumn **) columns->all->pdata + first;

  return columns->all->len == first + MAX_LIST_WIDTH && columns->n_rows > 1 && at[0]->n_figures == 0
         && at[1]->n_figures == 0 && at[2]->n_figures == columns->n_rows
         && (columns->shape == WT_SHAPE_LINKS ? wt_columns_share_names (at[0], at[1])
                                              : at[0]->n_nodes > 0 && at[1]->n_nodes > 0);
}

static void
study_unheaded_columns (WtBlock *block, WtShape shape, const Sample *sample)
{
  g_autoptr (GPtrArray) headings = g_ptr_array_new ();

  while (headings->len < sample->margin + MAX (sample->width, MAX_LIST_WIDTH))
    g_ptr_array_add (headings, (char *) "");
  block->start = sample->start != NULL ? sample->start : block->top;
  study_columns (block, shape, block->start, headings);
}

static void
study_without_header (WtBlock *block, const Sample *sample)
{
  WtColumns *columns;
  guint first = sample->margin;

  study_unheaded_columns (block, get_list_shape (block), sample);
  columns = block->columns;

  if (wt_columns_numbers_rows (columns, columns->all->pdata[first])
      && pairs_words (columns, first + 1))
    first++;

  /* Other words between spaces are more likely prose. */
  if (pairs_words (columns, first)
      || (sample->start != NULL && sample->width <= MAX_LIST_WIDTH && !sample->third_is_text
          && !numbers_names (columns, first)
          && (sample->top_is_figures
              || (block->table->separator != ' '
                  && (!sample->body_is_figures || sample->names_recur)))))
    {
      give_by_default (columns, first, WT_COLUMN_FROM);
      give_by_default (columns, first + 1, WT_COLUMN_TO);
      if (columns->by_role[WT_COLUMN_COUNT] == NULL && columns->by_role[WT_COLUMN_VOLUME] == NULL)
        give_by_default (columns, first + 2, guess_amount_role (block, first + 2));
    }
  wt_columns_settle_units (columns);
  block->kind = wt_columns_have_ends (columns) ? WT_BLOCK_LIST : WT_BLOCK_UNKNOWN;
}

static void
take_as_matrix (WtBlock *block)
{
  block->kind = WT_BLOCK_MATRIX;
  create_columns (block,
                  get_list_shape (block) == WT_SHAPE_LINKS ? WT_SHAPE_LINK_MATRIX
                                                           : WT_SHAPE_TRAFFIC_MATRIX,
                  block->start);
}

static gboolean
has_chosen_end (const WtImportBuilder *builder)
{
  const GArray *choices = wt_import_builder_get_options (builder)->table.columns;

  for (guint i = 0; choices != NULL && i < choices->len; i++)
    if (g_array_index (choices, WtColumnChoice, i).role == WT_COLUMN_FROM
        && *g_array_index (choices, WtColumnChoice, i).heading == '#')
      return TRUE;
  return FALSE;
}

/* Makes the row on @line the current one, or fails. */
static gboolean
go_to_header (WtBlock *block, guint line)
{
  WtTable *table = block->table;
  const char *row = wt_table_find_line (table, line);

  if (row != NULL && wt_table_go_to (table, row) && table->row == row)
    return TRUE;
  table->source->line = line;
  return wt_source_fail (table->source, _ ("This row is empty, so it cannot be the header"));
}

/* Starts at the header, which the user chose. */
static gboolean
heads_matrix (WtBlock *block, WtTableLayout layout)
{
  WtTable *table = block->table;
  const char *header = table->row;
  gboolean found;

  wt_table_confine (table, header, block->end);
  found = layout != WT_TABLE_LIST && wt_locate_matrix (block) && block->start == header;
  if (!found)
    block->margin = table->margin = 0;
  if (!found && layout >= WT_TABLE_MATRIX)
    block->margin = measure_margin (table);
  block->start = header;
  wt_block_enter (block);
  wt_table_next (table);
  return found || layout >= WT_TABLE_MATRIX;
}

/* For a table in which no header names the ends, and no names top a matrix. */
static void
study_by_sample (WtBlock *block, WtTableChoices choices)
{
  const WtNetwork *target = wt_import_builder_get_target (block->builder);
  Sample sample = take_sample (block->table);
  gboolean is_told = choices.layout != WT_TABLE_GUESSED;
  gboolean matrix = is_told ? choices.layout != WT_TABLE_LIST
                            : is_matrix (&sample, target != NULL ? wt_network_n_nodes (target) : 0)
                                  && !has_chosen_end (block->builder);
  gboolean is_sure = matrix && (is_told || sample.corner_is_void || sample.top_is_figures);

  if (!is_sure && choices.header == 0 && wt_find_unknown_header (block->table, block->builder))
    study_with_header (block);
  else if (is_sure || (matrix && target != NULL))
    {
      block->start = sample.start != NULL ? sample.start : block->top;
      block->margin = sample.margin;
      take_as_matrix (block);
    }
  else
    study_without_header (block, &sample);
}

void
wt_block_study (WtBlock *block)
{
  g_return_if_fail (block != NULL);

  WtTableChoices choices = block->choices != NULL ? *block->choices : (WtTableChoices){ 0 };

  block->header_line = WT_NO_HEADER;
  wt_block_enter (block);
  if (wt_is_header_line (choices.header) && go_to_header (block, choices.header))
    {
      if (heads_matrix (block, choices.layout))
        take_as_matrix (block);
      else
        study_with_header (block);
    }
  else if (choices.header == 0 && choices.layout != WT_TABLE_LIST && wt_locate_matrix (block))
    take_as_matrix (block);
  else if (choices.header == 0 && choices.layout < WT_TABLE_MATRIX
           && wt_find_header (block->table, block->builder, &block->is_doubtful))
    study_with_header (block);
  else
    study_by_sample (block, choices);
}

void
wt_block_study_as_nodes (WtBlock *block, const WtTableChoices *choices)
{
  g_return_if_fail (block != NULL && choices != NULL);

  guint header = choices->header != 0 ? choices->header : block->header_line;

  g_clear_pointer (&block->header, g_ptr_array_unref);
  block->choices = choices;
  block->kind = WT_BLOCK_NODES;
  block->start = NULL;
  block->header_line = WT_NO_HEADER;
  block->margin = 0;
  block->is_doubtful = FALSE;
  wt_block_enter (block);
  if (header != WT_NO_HEADER && go_to_header (block, header))
    {
      const char *row = block->table->row;
      g_autoptr (GPtrArray) headings = take_header (block);

      study_columns (block, WT_SHAPE_NODES, row, headings);
    }
  else
    study_unheaded_columns (block, WT_SHAPE_NODES, (Sample[]){ take_sample (block->table) });
  wt_columns_assign (block->columns);
  if (block->columns->by_role[WT_COLUMN_NODE] == NULL
      && block->columns->by_role[WT_COLUMN_NODE_ID] == NULL)
    wt_columns_doubt (block->columns, WT_QUESTION_COLUMN, WT_COLUMN_NODE,
                      block->columns->all->pdata[0], NULL,
                      _ ("In the table of nodes, no column holds their names"));
}
