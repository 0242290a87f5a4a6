/* What the cells of a matrix are. */

#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/import/tables/wt-matrix.h"

#define S WT_SENSES

/* Those of a label that is understood, and that does not speak of a volume. */
static WtSenses
get_plain_senses (const WtHeading *label)
{
  return wt_heading_is_known (label) && label->unit == NULL
                 && (label->senses & (S (VOLUME) | S (BANDWIDTH))) == 0
             ? label->senses
             : 0;
}

static gboolean
names_other_measure (const char *label)
{
  return g_regex_match_simple ("\\b(?:loss|attenuation|latency|delay|cost|dB|ms)\\b", label,
                               G_REGEX_CASELESS, 0);
}

/* Those that state a unit. Leaves the table where it was. */
static void
add_footnotes (const WtMatrix *matrix)
{
  WtTable *table = matrix->table;
  const char *start = table->next;

  while (wt_table_next (table))
    if (table->n_filled == 1
        && wt_find_stated_unit (wt_table_get (table, table->n_cells - 1),
                                WT_DIMENSION_LENGTH | WT_DIMENSION_RATE)
               != NULL
        && strchr (wt_table_get (table, table->n_cells - 1), ' ') != NULL)
      g_ptr_array_add (matrix->columns->notes, g_strdup (wt_table_get (table, table->n_cells - 1)));
  wt_table_rewind (table, start);
}

void
wt_matrix_read_labels (WtMatrix *matrix, const char *corner)
{
  const GPtrArray *notes = matrix->columns->notes;
  WtHeading banner = wt_heading_parse (wt_row_get (notes, notes->len - 1));
  WtHeading *heading = &matrix->cells->heading;

  *heading = wt_heading_parse (matrix->has_top && matrix->has_side
                                       && !wt_import_builder_target_has (matrix->builder, corner)
                                   ? corner
                                   : "");
  if (!wt_heading_is_known (heading) && heading->unit != NULL
      && strlen (heading->unit->symbol) == 1)
    heading->unit = NULL;
  if (matrix->choices.layout != WT_TABLE_GUESSED)
    matrix->is_transposed = matrix->choices.layout == WT_TABLE_TRANSPOSED;
  else if (heading->side != WT_END_NONE && !heading->is_weak
           && (heading->side != WT_END_TO || heading->is_reversed))
    matrix->is_transposed = heading->is_reversed;
  else
    matrix->is_transposed = banner.side == WT_END_FROM && !banner.is_weak
                            && wt_heading_is_known (&banner)
                            && !g_ascii_isalpha (*wt_row_get (notes, notes->len - 1));
  if (heading->speed <= 0)
    heading->speed = banner.speed;
  matrix->plain_senses = get_plain_senses (heading) | get_plain_senses (&banner);
  matrix->tells_other = names_other_measure (corner);
  add_footnotes (matrix);
  for (guint i = 0; i < notes->len; i++)
    {
      matrix->tells_other |= names_other_measure (notes->pdata[i]);
      heading->senses |= wt_heading_parse (notes->pdata[i]).senses;
      if (heading->unit == NULL)
        heading->unit =
            wt_find_stated_unit (notes->pdata[i], WT_DIMENSION_LENGTH | WT_DIMENSION_RATE);
    }
}

/* WT_COLUMN_NONE if the cells cannot be what is wanted. */
static WtColumnRole
guess_role (const WtMatrix *matrix)
{
  const WtColumn *cells = matrix->cells;
  WtDimensions units =
      cells->marks | (cells->heading.unit != NULL ? cells->heading.unit->dimension : 0);
  gboolean says_traffic =
      (units & WT_DIMENSION_RATE) != 0
      || (cells->heading.senses & (S (VOLUME) | S (DEMAND) | S (CHANNELS) | S (BANDWIDTH))) != 0;
  gboolean says_length =
      (units & WT_DIMENSION_LENGTH) != 0 || (cells->heading.senses & S (LENGTH)) != 0;

  if (matrix->columns->shape == WT_SHAPE_TRAFFIC_MATRIX)
    {
      if (says_length && !says_traffic)
        return WT_COLUMN_NONE;
      if ((matrix->plain_senses & S (CHANNELS)) != 0 && units == 0
          && cells->n_whole == cells->n_figures)
        return WT_COLUMN_COUNT;
      if ((matrix->plain_senses & S (SPEED)) != 0 && units == 0
          && ((matrix->plain_senses & (S (NUMBER) | S (QUANTITY) | S (PORTS))) != 0
              || (cells->n_whole == cells->n_figures && cells->most < cells->heading.speed)))
        return WT_COLUMN_CIRCUITS;
      if (matrix->is_ticked)
        return WT_COLUMN_COUNT;
      return (units & WT_DIMENSION_RATE) != 0 || cells->n_whole < cells->n_figures
                     || wt_import_builder_get_options (matrix->builder)->unit > 0
                 ? WT_COLUMN_VOLUME
                 : WT_COLUMN_COUNT;
    }
  if (says_length || says_traffic)
    return says_length ? WT_COLUMN_LENGTH : WT_COLUMN_NONE;
  if (cells->least == 1 && cells->most == 1)
    return WT_COLUMN_LIT;

  /* Distances are the same both ways, if they are given both ways at all. */
  return matrix->n_unlike == 0 && !matrix->tells_other
                 && (matrix->n_mirrored == 0
                     || matrix->n_mirrored == g_hash_table_size (matrix->value_by_ends))
             ? WT_COLUMN_LENGTH
             : WT_COLUMN_NONE;
}

void
wt_matrix_settle_role (WtMatrix *matrix)
{
  WtColumns *columns = matrix->columns;

  columns->takes_positions = FALSE;
  wt_columns_obey (columns);
  if (matrix->cells->role == WT_COLUMN_NONE)
    wt_columns_give (columns, matrix->cells, guess_role (matrix));
  if (matrix->cells->role == WT_COLUMN_NONE && columns->shape == WT_SHAPE_LINK_MATRIX
      && matrix->tells_other)
    wt_columns_doubt (
        columns, WT_QUESTION_COLUMN, WT_COLUMN_LIT, matrix->cells, NULL,
        _ ("The figures of this matrix seem to be no distances, though they may show the links"));
  else if (matrix->cells->role == WT_COLUMN_NONE && columns->shape == WT_SHAPE_LINK_MATRIX)
    wt_columns_doubt (columns, WT_QUESTION_COLUMN, WT_COLUMN_LENGTH, matrix->cells, NULL,
                      _ ("This is a matrix, and seems to give traffic and not distances. Open the "
                         "network first, and then import this as its traffic"));
  else if (matrix->cells->role == WT_COLUMN_NONE)
    wt_columns_doubt (columns, WT_QUESTION_COLUMN, WT_COLUMN_VOLUME, matrix->cells, NULL,
                      _ ("This matrix seems to give distances and not traffic"));
  wt_columns_settle_units (columns);
  matrix->volume_scale = wt_columns_find_volume_scale (columns);
}
