/* Columns that count the circuits of one speed each, and that add up to a volume. */

#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "formats/import/columns/wt-columns.h"

#define S WT_SENSES

static gboolean
counts_circuits (const WtColumn *column)
{
  WtSenses allowed = S (SPEED) | S (NUMBER) | S (QUANTITY) | S (CHANNELS) | S (CHANNEL) | S (PORTS)
                     | S (WAVELENGTH) | S (REQUEST) | S (DEMAND) | S (LINK);

  return wt_column_is_free (column) && column->heading.speed > 0 && column->heading.unit == NULL
         && (column->heading.senses & ~allowed) == 0 && column->n_marked == 0
         && (column->n_filled == 0 || wt_column_holds_figures (column));
}

/* Two columns of one speed are rivals, such as this year's and the next's. */
static gboolean
differ_in_speed (const GPtrArray *found)
{
  for (guint i = 0; i < found->len; i++)
    for (guint j = 0; j < i; j++)
      if (((const WtColumn *) found->pdata[i])->heading.speed
          == ((const WtColumn *) found->pdata[j])->heading.speed)
        return FALSE;
  return TRUE;
}

void
wt_columns_find_circuits (WtColumns *columns)
{
  g_return_if_fail (columns != NULL);

  g_autoptr (GPtrArray) found = g_ptr_array_new ();
  gboolean is_settled =
      columns->by_role[WT_COLUMN_COUNT] != NULL || columns->by_role[WT_COLUMN_QUANTITY] != NULL;

  for (guint i = 0; i < columns->all->len; i++)
    if (counts_circuits (columns->all->pdata[i]))
      g_ptr_array_add (found, columns->all->pdata[i]);
  if (is_settled || found->len + (columns->by_role[WT_COLUMN_CIRCUITS] != NULL) < 2
      || !differ_in_speed (found))
    return;
  for (guint i = 0; i < found->len; i++)
    wt_columns_give (columns, found->pdata[i], WT_COLUMN_CIRCUITS);
}

gboolean
wt_columns_read_circuits (const WtColumns *columns, const GPtrArray *row, WtFigure *volume)
{
  g_return_val_if_fail (columns != NULL && volume != NULL, FALSE);

  double n_circuits = 0;
  double total = 0;

  for (guint i = 0; i < columns->all->len; i++)
    {
      const WtColumn *column = columns->all->pdata[i];
      const char *cell = wt_row_get (row, i);
      WtFigure count;

      if (column->role != WT_COLUMN_CIRCUITS || wt_cell_is_void (cell))
        continue;
      if (column->heading.speed <= 0)
        return wt_source_fail (columns->source,
                               _ ("Circuits need their speed in the heading, as in “10G”"));
      if (!wt_cell_read_figure (columns->source, cell, &columns->notation, WT_DIMENSION_NONE,
                                &count))
        return FALSE;
      if (count.value < 0 || count.value != floor (count.value) || count.value > WT_MAX_CHANNELS)
        return wt_source_fail (columns->source, _ ("“%s” is not a number of circuits"),
                               wt_source_quote (columns->source, cell));
      n_circuits += count.value;
      total += count.value * column->heading.speed;
    }
  *volume = wt_figure_share_rate (total, (guint) fmin (n_circuits, G_MAXUINT));
  return TRUE;
}
