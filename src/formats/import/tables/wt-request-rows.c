/* Lists of requests, among them Wavetree's own channel plan, which has a row for each channel. */

#include "config.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "formats/import/tables/wt-table-blocks.h"
#include "formats/syntax/wt-strings.h"

#define LIGHT_NM_GHZ 299792458.0
#define ITU_ORIGIN_GHZ 190000
#define ITU_STEP_GHZ 100

/* How far from the grid a rounded frequency may lie, in slots. */
#define GRID_TOLERANCE 0.2

typedef struct
{
  WtColumns *columns;
  WtSource *source;
  const WtGrid *grid;
  double volume_scale;
  guint n_without_amount;

  /* The request that is being gathered, and its first row. */
  GPtrArray *row;
  char *from;
  char *to;
  guint line;
  WtImportedDemand demand;
  gboolean locked;
  GArray *wavelengths;
} Reader;

static const char *
get_text (const Reader *reader, WtColumnRole role)
{
  const char *cell = wt_columns_get (reader->columns, reader->row, role);

  return *cell == '\0' || (!reader->columns->is_plan && wt_cell_is_void (cell)) ? NULL : cell;
}

static GArray *
find_route (const Reader *reader)
{
  const char *cell = get_text (reader, WT_COLUMN_ROUTE);
  g_autoptr (GPtrArray) names =
      cell != NULL ? wt_split_path (reader->columns->builder, cell) : NULL;
  GArray *route = g_array_new (FALSE, FALSE, sizeof (WtNode));

  /* What is no path at all becomes a route that cannot be followed, which gets its notice. */
  for (guint i = 0; cell != NULL && i < (names != NULL ? names->len : 1); i++)
    {
      WtNode node =
          wt_import_builder_find_in_target (reader->columns->builder, wt_row_get (names, i));

      g_array_append_val (route, node);
    }
  return route;
}

static gboolean
finish_request (Reader *reader)
{
  g_autoptr (GArray) route = NULL;
  WtImportedDemand *demand = &reader->demand;
  guint line = reader->source->line;
  WtWavelength *wavelengths = (WtWavelength *) reader->wavelengths->data;

  if (reader->row == NULL)
    return TRUE;
  route = find_route (reader);
  for (guint i = 0; i < reader->wavelengths->len; i++)
    if (wavelengths[i] != WT_NO_WAVELENGTH)
      wavelengths[demand->n_wavelengths++] = wavelengths[i];
  demand->wavelengths = wavelengths;
  demand->locked = reader->locked && demand->n_wavelengths == reader->wavelengths->len;
  demand->route = (const WtNode *) route->data;
  demand->n_route = route->len;
  demand->diverse = get_text (reader, WT_COLUMN_DIVERSE);
  demand->name = wt_columns_get (reader->columns, reader->row, WT_COLUMN_NAME);
  reader->source->line = reader->line;
  if (!wt_import_builder_add_demand (reader->columns->builder, reader->from, reader->to, *demand))
    return FALSE;
  reader->source->line = line;
  return TRUE;
}

/* It gives the width, unless that has a cell of its own. A plan keeps whatever its document had. */
static gboolean
read_mode (Reader *reader)
{
  const char *name = get_text (reader, WT_COLUMN_MODE);
  const WtMode *mode = name != NULL ? wt_columns_find_mode (reader->columns, name) : NULL;

  reader->demand.mode = mode != NULL ? mode->name : name;
  reader->demand.width = mode != NULL ? wt_mode_count_slots (mode, reader->grid->spacing_ghz) : 1;
  return name == NULL || mode != NULL || reader->columns->is_plan
         || wt_equipment_refuse_mode (
             &wt_network_header (wt_import_builder_get_target (reader->columns->builder))
                  ->equipment,
             wt_source_quote (reader->source, name), &reader->source->error);
}

static gboolean
read_width (const Reader *reader, guint *width)
{
  WtFigure figure = { *width };

  if (!wt_columns_read_figure (reader->columns, reader->row, WT_COLUMN_WIDTH, &figure))
    return FALSE;
  if (figure.unit != NULL && figure.unit->dimension == WT_DIMENSION_FREQUENCY)
    figure.value = ceil (figure.value / reader->grid->spacing_ghz);
  if (figure.value < 1 || figure.value > WT_MAX_CHANNELS || figure.value != floor (figure.value))
    return wt_source_fail (reader->source,
                           _ ("A width must be in GHz or a whole number of slots, and not “%s”"),
                           wt_source_quote (reader->source, get_text (reader, WT_COLUMN_WIDTH)));
  *width = (guint) figure.value;
  return TRUE;
}

/* The lowest slot of the channel that is centred at @place, or none if the grid has no such. */
static WtWavelength
find_slot (const Reader *reader, WtFigure place)
{
  guint width = reader->demand.width;
  double ghz = place.value;
  double slot;

  if (place.unit->dimension == WT_DIMENSION_SLOTS)
    return place.value >= 1 && place.value + width <= WT_MAX_CHANNELS
                   && place.value == floor (place.value)
               ? (WtWavelength) place.value
               : WT_NO_WAVELENGTH;
  if (place.unit->dimension == WT_DIMENSION_LIGHT)
    ghz = place.value > 0 ? LIGHT_NM_GHZ / place.value : 0;
  else if (place.unit->dimension == WT_DIMENSION_ITU)
    ghz = ITU_ORIGIN_GHZ + ITU_STEP_GHZ * place.value;
  slot = 1 + (ghz - 1000 * wt_grid_centre (reader->grid, 1, width)) / reader->grid->spacing_ghz;
  return fabs (slot - round (slot)) <= GRID_TOLERANCE && round (slot) >= 1
                 && round (slot) + width - 1 <= reader->grid->n_channels
             ? (WtWavelength) round (slot)
             : WT_NO_WAVELENGTH;
}

/* A plan that was made on another grid loses its locks. In any other table that is an error. */
static gboolean
read_wavelength (Reader *reader, const GPtrArray *row)
{
  WtColumnRole role = wt_cell_is_void (wt_columns_get (reader->columns, row, WT_COLUMN_FREQUENCY))
                          ? WT_COLUMN_WAVELENGTH
                          : WT_COLUMN_FREQUENCY;
  WtFigure place = { NAN };
  WtWavelength slot;

  if (!wt_columns_read_figure (reader->columns, row, role, &place))
    return FALSE;
  slot = place.unit != NULL ? find_slot (reader, place) : WT_NO_WAVELENGTH;
  g_array_append_val (reader->wavelengths, slot);
  if (place.unit == NULL || slot != WT_NO_WAVELENGTH)
    return TRUE;
  reader->demand.lost_lock |= reader->locked;
  reader->locked = FALSE;
  return reader->columns->is_plan
         || wt_source_fail (
             reader->source,
             _ ("“%s” in %s is no channel of the network’s grid. Change the grid first, or leave "
                "that column unread"),
             wt_source_quote (reader->source, wt_columns_get (reader->columns, row, role)),
             wt_columns_name (reader->columns, reader->columns->by_role[role]));
}

static gboolean
continues_request (const Reader *reader, const WtRows *rows)
{
  static const WtColumnRole shared[] = { WT_COLUMN_REQUEST, WT_COLUMN_NAME,   WT_COLUMN_TWO_WAY,
                                         WT_COLUMN_WIDTH,   WT_COLUMN_MODE,   WT_COLUMN_LOCKED,
                                         WT_COLUMN_ROUTE,   WT_COLUMN_DIVERSE };

  if (reader->row == NULL || get_text (reader, WT_COLUMN_REQUEST) == NULL
      || reader->demand.is_volume || reader->demand.amount != reader->wavelengths->len
      || reader->columns->by_role[WT_COLUMN_COUNT] != NULL
      || !g_str_equal (reader->from, rows->from) || !g_str_equal (reader->to, rows->to))
    return FALSE;
  for (guint i = 0; i < G_N_ELEMENTS (shared); i++)
    if (!g_str_equal (wt_columns_get (reader->columns, reader->row, shared[i]),
                      wt_columns_get (reader->columns, rows->cells, shared[i])))
      return FALSE;
  return TRUE;
}

static void
forget_request (Reader *reader)
{
  g_clear_pointer (&reader->row, g_ptr_array_unref);
  g_clear_pointer (&reader->from, g_free);
  g_clear_pointer (&reader->to, g_free);
  g_array_set_size (reader->wavelengths, 0);
}

static gboolean
lacks_amount (const Reader *reader)
{
  static const WtColumnRole amounts[] = { WT_COLUMN_COUNT, WT_COLUMN_VOLUME, WT_COLUMN_QUANTITY };
  gboolean has_column = FALSE;

  for (guint i = 0; i < G_N_ELEMENTS (amounts); i++)
    if (get_text (reader, amounts[i]) != NULL)
      return FALSE;
    else
      has_column |= reader->columns->by_role[amounts[i]] != NULL;
  return has_column && reader->columns->by_role[WT_COLUMN_CIRCUITS] == NULL;
}

static gboolean
points_both_ways (const char *ends)
{
  return strstr (ends, "<->") != NULL || strstr (ends, "<>") != NULL || strstr (ends, "↔") != NULL;
}

static gboolean
begin_request (Reader *reader, const WtRows *rows)
{
  const WtColumns *columns = reader->columns;
  WtImportedDemand *demand = &reader->demand;

  forget_request (reader);
  reader->row = g_ptr_array_ref (rows->cells);
  reader->from = g_strdup (rows->from);
  reader->to = g_strdup (rows->to);
  reader->line = reader->source->line;
  reader->locked = !columns->is_plan;
  reader->n_without_amount += rows->block->header != NULL && lacks_amount (reader);
  *demand = (WtImportedDemand){ .two_way = points_both_ways (
                                    wt_columns_get (columns, reader->row, WT_COLUMN_ENDS)) };
  if (!wt_columns_read_amount (columns, reader->row, reader->volume_scale, demand)
      || !read_mode (reader) || !read_width (reader, &demand->width)
      || !wt_columns_read_flag (columns, reader->row, WT_COLUMN_TWO_WAY, &demand->two_way)
      || !wt_columns_read_flag (columns, reader->row, WT_COLUMN_LOCKED, &reader->locked)
      || !read_wavelength (reader, reader->row))
    return FALSE;
  if (g_array_index (reader->wavelengths, WtWavelength, 0) == WT_NO_WAVELENGTH
      || demand->amount <= 0)
    return TRUE;
  if (!demand->is_volume && demand->amount != 1)
    return wt_source_fail (
        reader->source,
        _ ("A row with a wavelength is one channel. Give each of the others a row of its own"));
  demand->is_volume = FALSE;
  demand->amount = 1;
  return TRUE;
}

static gboolean
read_row (Reader *reader, const WtRows *rows)
{
  if (!continues_request (reader, rows))
    return finish_request (reader) && begin_request (reader, rows);
  reader->demand.amount++;
  return read_wavelength (reader, rows->cells);
}

/* Beside a count, a volume may be the whole demand or the rate of each channel. It is the
 * rate if its heading says so, or if some row has more channels than the volume would fill. */
static void
choose_between_amounts (const WtBlock *block, double scale)
{
  WtColumns *columns = block->columns;
  WtColumn *volume = columns->by_role[WT_COLUMN_VOLUME];
  double unit = wt_import_builder_get_options (block->builder)->unit;
  gboolean is_total =
      volume != NULL && (volume->heading.senses & (WT_SENSES (VOLUME) | WT_SENSES (TOTAL))) != 0;

  if (is_total && columns->by_role[WT_COLUMN_QUANTITY] != NULL
      && !columns->by_role[WT_COLUMN_QUANTITY]->is_chosen && unit > 0)
    wt_columns_give (columns, columns->by_role[WT_COLUMN_QUANTITY], WT_COLUMN_NONE);
  if (volume == NULL || columns->by_role[WT_COLUMN_COUNT] == NULL || unit <= 0)
    return;
  if (!is_total && !volume->is_chosen
      && (volume->heading.senses
          & (WT_SENSES (PER) | WT_SENSES (RATE) | WT_SENSES (KIND) | WT_SENSES (PORT)))
             != 0)
    {
      wt_columns_give (columns, volume, WT_COLUMN_NONE);
      return;
    }
  for (guint i = 0; !is_total && !volume->is_chosen && i < columns->n_rows; i++)
    {
      WtFigure count;
      WtFigure rate;

      if (wt_cell_parse_figure (columns->by_role[WT_COLUMN_COUNT]->cells->pdata[i],
                                &columns->notation, WT_DIMENSION_NONE, &count)
          && wt_cell_parse_figure (volume->cells->pdata[i], &columns->notation, WT_DIMENSION_RATE,
                                   &rate)
          && count.value
                 > ceil (wt_unit_to_base (rate.unit != NULL ? rate.unit : volume->unit, rate.value)
                         * MAX (rate.times, 1) * scale / unit))
        {
          wt_columns_give (columns, volume, WT_COLUMN_NONE);
          return;
        }
    }
  if (columns->by_role[WT_COLUMN_COUNT]->is_chosen && !volume->is_chosen)
    wt_columns_give (columns, volume, WT_COLUMN_NONE);
  else
    wt_source_note (columns->source, _ ("With a unit, %s counts only where there is no volume."),
                    wt_columns_name (columns, columns->by_role[WT_COLUMN_COUNT]));
}

/* "No. of 10G", or "Count" beside a type such as "10GE", counts circuits. A channel of another rate
 * carries more or fewer of them. */
static gboolean
counts_circuits (const WtBlock *block)
{
  const WtColumn *count = block->columns->by_role[WT_COLUMN_COUNT];
  const WtColumn *volume = block->columns->by_role[WT_COLUMN_VOLUME];
  double unit = wt_import_builder_get_options (block->builder)->unit;

  if (count == NULL || count->is_chosen || unit <= 0
      || block->columns->by_role[WT_COLUMN_QUANTITY] != NULL)
    return FALSE;
  if (volume != NULL)
    return wt_is_one_of (count->title, "count")
           && (volume->heading.senses & (WT_SENSES (KIND) | WT_SENSES (PORT))) != 0;
  return count->heading.speed > 0 && count->heading.speed != unit
         && (count->heading.senses
             & (WT_SENSES (CHANNELS) | WT_SENSES (CHANNEL) | WT_SENSES (WAVELENGTH)))
                == 0;
}

static void
note_gaps (const Reader *reader)
{
  if (reader->n_without_amount > 0)
    wt_source_note (reader->source,
                    ngettext ("%u request has no amount, and became one channel.",
                              "%u requests have no amount, and became one channel each.",
                              reader->n_without_amount),
                    reader->n_without_amount);
}

gboolean
wt_read_requests (const WtBlock *block)
{
  g_return_val_if_fail (block != NULL, FALSE);

  WtColumns *columns = block->columns;
  g_autoptr (GArray) wavelengths = g_array_new (FALSE, FALSE, sizeof (WtWavelength));
  Reader reader = { columns, columns->source,
                    &wt_network_header (wt_import_builder_get_target (block->builder))->grid,
                    wt_columns_find_volume_scale (columns), .wavelengths = wavelengths };
  g_auto (WtRows) rows = wt_rows_begin (block);

  if (counts_circuits (block))
    wt_columns_give (columns, columns->by_role[WT_COLUMN_COUNT], WT_COLUMN_QUANTITY);
  if (columns->by_role[WT_COLUMN_VOLUME] != NULL || block->header == NULL
      || wt_columns_mention (columns, WT_SENSES (SPEED)))
    wt_import_builder_offer_unit (block->builder);
  choose_between_amounts (block, reader.volume_scale);
  if (!wt_block_announce (block))
    return FALSE;
  while (wt_rows_next (&rows) && read_row (&reader, &rows))
    ;
  if (wt_rows_end (&rows) && finish_request (&reader))
    note_gaps (&reader);
  forget_request (&reader);
  return reader.source->error == NULL;
}
