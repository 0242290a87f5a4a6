/* Reads the cells of a row by their roles. */

#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "formats/import/columns/wt-columns.h"
#include "formats/import/wt-attributes.h"

const char *
wt_columns_get (const WtColumns *columns, const GPtrArray *row, WtColumnRole role)
{
  return columns->by_role[role] != NULL ? wt_row_get (row, columns->by_role[role]->index) : "";
}

void
wt_columns_study (WtColumns *columns, const GPtrArray *row)
{
  static const WtColumnRole figures[] = { WT_COLUMN_LENGTH,
                                          WT_COLUMN_VOLUME,
                                          WT_COLUMN_COUNT,
                                          WT_COLUMN_WIDTH,
                                          WT_COLUMN_WAVELENGTH,
                                          WT_COLUMN_FREQUENCY,
                                          WT_COLUMN_FROM_LATITUDE,
                                          WT_COLUMN_FROM_LONGITUDE,
                                          WT_COLUMN_LATITUDE,
                                          WT_COLUMN_LONGITUDE,
                                          WT_COLUMN_X,
                                          WT_COLUMN_Y };

  for (guint i = 0; i < G_N_ELEMENTS (figures); i++)
    wt_notation_study (&columns->notation, wt_columns_get (columns, row, figures[i]));
}

static gboolean
read_unit_beside (const WtColumns *columns,
                  const GPtrArray *row,
                  const WtColumn *column,
                  const WtUnit **unit)
{
  const char *cell = wt_columns_get (columns, row, WT_COLUMN_UNIT);

  if (columns->by_role[WT_COLUMN_UNIT] == NULL
      || (column->role != WT_COLUMN_LENGTH && column->role != WT_COLUMN_VOLUME))
    return TRUE;
  if (wt_cell_is_void (cell))
    return column->unit != NULL
           || wt_source_fail (columns->source, _ ("The unit is missing from %s"),
                              wt_columns_name (columns, columns->by_role[WT_COLUMN_UNIT]));
  *unit = wt_find_unit (cell, wt_roles[column->role].dimensions);
  return *unit != NULL
         || wt_source_fail (columns->source, _ ("“%s” is not a unit for %s"),
                            wt_source_quote (columns->source, cell),
                            wt_columns_name (columns, column));
}

gboolean
wt_columns_read_figure (const WtColumns *columns,
                        const GPtrArray *row,
                        WtColumnRole role,
                        WtFigure *figure)
{
  g_return_val_if_fail (columns != NULL && figure != NULL, FALSE);

  const WtColumn *column = columns->by_role[role];
  const char *cell = wt_columns_get (columns, row, role);

  if (wt_cell_is_void (cell))
    return TRUE;
  if (!wt_cell_read_figure (columns->source, cell, &columns->notation, wt_roles[role].dimensions,
                            figure)
      || (figure->unit == NULL && !read_unit_beside (columns, row, column, &figure->unit)))
    return FALSE;
  if (figure->unit == NULL && wt_roles[role].dimensions != WT_DIMENSION_NONE)
    figure->unit = column->unit;
  else if (wt_unit_counts_bytes (column->unit)
           && (wt_mentions_bytes (cell)
               || wt_mentions_bytes (wt_columns_get (columns, row, WT_COLUMN_UNIT))))
    figure->value *= WT_BITS_IN_BYTE;
  figure->value = wt_unit_to_base (figure->unit, figure->value);
  return TRUE;
}

gboolean
wt_columns_read_flag (const WtColumns *columns,
                      const GPtrArray *row,
                      WtColumnRole role,
                      gboolean *flag)
{
  g_return_val_if_fail (columns != NULL && flag != NULL, FALSE);

  const WtColumn *column = columns->by_role[role];
  const char *cell = wt_columns_get (columns, row, role);

  if (column == NULL)
    return TRUE;

  /* Where ticks say yes, a blank says no. Beside the word "yes", a cross could say either. */
  if (wt_cell_is_tick (cell) && wt_cell_is_void (cell) && column->n_flags > 0)
    return wt_read_flag (columns->source, column->title, cell, flag);
  if (wt_cell_is_void (cell) && !wt_cell_is_tick (cell))
    {
      *flag = *flag && column->n_ticks == 0;
      return TRUE;
    }
  return wt_cell_parse_flag (cell, flag)
         || wt_read_flag (columns->source, wt_source_quote (columns->source, column->title), cell,
                          flag);
}

const WtMode *
wt_columns_find_mode (const WtColumns *columns, const char *name)
{
  g_return_val_if_fail (columns != NULL && name != NULL, NULL);

  const WtEquipment *equipment =
      &wt_network_header (wt_import_builder_get_target (columns->builder))->equipment;
  const WtMode *mode = wt_equipment_find_mode (equipment, name);

  for (guint i = 0; mode == NULL && i < equipment->n_modes; i++)
    if (g_ascii_strcasecmp (equipment->modes[i].name, name) == 0)
      mode = &equipment->modes[i];
  return mode;
}

gboolean
wt_columns_read_link (const WtColumns *columns, const GPtrArray *row, WtImportedLink *link)
{
  g_return_val_if_fail (columns != NULL && link != NULL, FALSE);

  WtFigure length = { NAN };
  gboolean lit = TRUE;
  gboolean dark = FALSE;

  if (!wt_columns_read_figure (columns, row, WT_COLUMN_LENGTH, &length)
      || !wt_columns_read_flag (columns, row, WT_COLUMN_LIT, &lit)
      || !wt_columns_read_flag (columns, row, WT_COLUMN_DARK, &dark))
    return FALSE;
  if (length.value < 0)
    return wt_source_fail (columns->source, _ ("A length cannot be negative"));
  if (!isnan (length.value))
    link->km = length.value;
  if (!lit || dark)
    link->light = WT_LINK_DARK;
  else if (!wt_cell_is_void (wt_columns_get (columns, row, WT_COLUMN_LIT))
           || wt_cell_is_tick (wt_columns_get (columns, row, WT_COLUMN_LIT)))
    link->light = WT_LINK_LIT;
  return TRUE;
}

gboolean
wt_columns_read_amount (const WtColumns *columns,
                        const GPtrArray *row,
                        double scale,
                        WtImportedDemand *demand)
{
  g_return_val_if_fail (columns != NULL && demand != NULL, FALSE);

  WtReading *reading = wt_import_builder_get_reading (columns->builder);
  gboolean has_unit = wt_import_builder_get_options (columns->builder)->unit > 0;
  WtFigure count = { NAN };
  WtFigure quantity = { NAN };
  WtFigure volume = { NAN };
  double times;

  if (!wt_columns_read_figure (columns, row, WT_COLUMN_COUNT, &count)
      || !wt_columns_read_figure (columns, row, WT_COLUMN_QUANTITY, &quantity)
      || !wt_columns_read_figure (columns, row, WT_COLUMN_VOLUME, &volume))
    return FALSE;
  if (isnan (volume.value) && columns->by_role[WT_COLUMN_CIRCUITS] != NULL
      && !wt_columns_read_circuits (columns, row, &volume))
    return FALSE;
  if (has_unit && isnan (volume.value) && columns->by_role[WT_COLUMN_VOLUME] == NULL
      && !isnan (quantity.value) && columns->by_role[WT_COLUMN_QUANTITY]->heading.speed > 0)
    volume = (WtFigure){ columns->by_role[WT_COLUMN_QUANTITY]->heading.speed,
                         .unit = wt_find_unit ("Gb/s", WT_DIMENSION_RATE) };
  times = (isnan (quantity.value) ? 1 : quantity.value) * MAX (volume.times, 1);
  if (!isnan (volume.value))
    {
      reading->total_volume += times * volume.value;
      reading->volume_has_unit |= volume.unit != NULL;
    }

  /* A count wins over a volume unless there is a unit. With none, "2x100G" is two channels. */
  demand->is_volume = !isnan (volume.value)
                      && (has_unit || (isnan (count.value) && (times == 1 || volume.value <= 0)));
  if (demand->is_volume)
    demand->amount = fmin (times * volume.value * scale, G_MAXDOUBLE);
  else
    demand->amount = isnan (count.value) ? times : count.value;
  return TRUE;
}
