/* CSV, TSV and cells pasted from a spreadsheet: decides what shape of table it is. */

#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/import/tables/wt-csv.h"
#include "formats/import/wt-readers.h"

#define MAX_LIST_WIDTH 3

/* What the first rows of a table with no header look like. */
typedef struct
{
  const char *start;
  guint width; /* of the widest of them */
  guint n_rows;
  gboolean top_is_figures;
  gboolean body_is_figures;  /* the second row, from its second cell */
  gboolean diagonal_is_zero; /* as far as these rows go */
  gboolean corner_is_void;
  gboolean third_is_text; /* in the first row */
} Sample;

static gboolean
are_figures (const WtTable *table, guint first, guint last)
{
  for (guint i = first; i <= last && i < table->n_cells; i++)
    if (!wt_cell_is_number (wt_table_get (table, i)) && !wt_cell_is_void (wt_table_get (table, i)))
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

static Sample
take_sample (WtTable *table)
{
  Sample sample = { .diagonal_is_zero = TRUE };

  wt_table_rewind (table, NULL);
  while (sample.n_rows <= MAX_LIST_WIDTH && wt_table_next (table))
    {
      if (sample.start == NULL && is_title (table))
        continue;
      if (sample.n_rows == 0)
        {
          sample.start = table->row;
          sample.top_is_figures = are_figures (table, 0, G_MAXUINT);
          sample.third_is_text = !are_figures (table, 2, 2);
          sample.corner_is_void = *wt_table_get (table, 0) == '\0';
        }
      else if (sample.n_rows == 1)
        sample.body_is_figures = are_figures (table, 1, 1);
      sample.diagonal_is_zero &= could_be_zero (wt_table_get (table, sample.n_rows));
      sample.width = MAX (sample.width, table->n_cells);
      sample.n_rows++;
    }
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
  return sample->n_rows == n_nodes && sample->width == n_nodes && sample->diagonal_is_zero;
}

static gboolean
read_without_header (WtTable *table, WtImportBuilder *builder)
{
  WtSource *source = table->source;
  const WtNetwork *target = wt_import_builder_get_target (builder);
  Sample sample = take_sample (table);
  gboolean matrix = is_matrix (&sample, target != NULL ? wt_network_n_nodes (target) : 0);
  WtColumns columns = wt_guess_columns (MAX_LIST_WIDTH);

  source->line = source->error != NULL ? source->line : 0;
  if (matrix && target != NULL)
    return wt_read_matrix (table, builder);
  if (matrix && (sample.top_is_figures || sample.corner_is_void))
    return wt_source_fail (source, _ ("This is a matrix, which gives traffic but no network. Open "
                                      "the network first, and then import this as its traffic"));

  /* Words between spaces are more likely prose, and words above numbers an unknown header. */
  if (sample.start == NULL || sample.width > MAX_LIST_WIDTH || sample.third_is_text
      || (!sample.top_is_figures && (table->separator == ' ' || sample.body_is_figures)))
    return wt_source_refuse (source, WT_ERROR_UNSUPPORTED,
                             _ ("No header names the columns “from” and “to”. Add one above the "
                                "rows, and separate the cells with commas, semicolons or tabs"));
  wt_source_note (source, _ ("The table has no header, so each row was read as from, to and an "
                             "optional number."));
  return wt_read_list (table, builder, &columns);
}

static gboolean
read_csv (WtSource *source, WtImportBuilder *builder)
{
  g_autoptr (WtTable) table = wt_table_new (source);
  WtColumns columns;

  if (wt_find_header (table, builder, &columns))
    return wt_read_list (table, builder, &columns);
  return source->error == NULL && read_without_header (table, builder);
}

/* Almost any text could be a table, so it takes a name with no extension, or else a header. */
static gboolean
recognise_csv (const WtSource *source)
{
  WtSource trial = *source;
  g_autoptr (WtTable) table = NULL;
  WtColumns columns;
  gboolean found;

  if (source->json != NULL || *source->start == '{' || *source->start == '<')
    return FALSE;
  if (*source->extension == '\0')
    return TRUE;

  /* A fault in what may be no table at all must not become the source's own. */
  table = wt_table_new (&trial);
  found = wt_find_header (table, NULL, &columns);
  g_clear_error (&trial.error);
  return found && table->separator != ' ';
}

const WtReader wt_csv_reader = { "csv", "csv tsv tab txt", recognise_csv, read_csv };
