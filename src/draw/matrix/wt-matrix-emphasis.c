/* The matrix under the pointer: what lies there, and what stands out. */

#include "config.h"

#include <glib/gi18n.h>

#include "draw/matrix/wt-matrix-scene.h"

/* A smaller cell is too small to aim at, so the pointer picks its row. */
#define MIN_PICKED_CELL 5.0

/* The row and the column of a request in the spotlight are at least this thick. */
#define MIN_BAR 9.0
#define MAX_BARS 8

static WtRect
row_bar (const WtSheet *sheet, guint row, double least)
{
  WtRect cell = wt_rect_at_least (wt_sheet_cell (sheet, row, row), least);

  return (WtRect){ sheet->cells.x, cell.y, sheet->cells.width, cell.height };
}

static WtRect
column_bar (const WtSheet *sheet, guint column, double least)
{
  WtRect cell = wt_rect_at_least (wt_sheet_cell (sheet, column, column), least);

  return (WtRect){ cell.x, sheet->cells.y, cell.width, sheet->cells.height };
}

static gboolean
shows_row (const WtSheet *sheet, guint row)
{
  return row >= sheet->first_row && row < sheet->end_row;
}

static gboolean
shows_column (const WtSheet *sheet, guint column)
{
  return column >= sheet->first_column && column < sheet->end_column;
}

/* Fills @bar where it crosses the rows or columns of requests in @flags, pixel by pixel if need be.
 */
static void
paint_bar (const WtMatrixScene *self,
           const WtPen *pen,
           const WtSheet *sheet,
           WtRect bar,
           gboolean level,
           const gboolean *flags,
           WtColour colour)
{
  guint stop = level ? sheet->end_column : sheet->end_row;
  guint stride = ceil (1 / sheet->cell);
  double gap = sheet->cell >= 7 ? 0.5 : 0;

  wt_pen_box (pen, bar, 0, pen->inks.paper);
  for (guint first = level ? sheet->first_column : sheet->first_row; first < stop; first += stride)
    {
      guint count = MIN (stride, stop - first);
      WtRect cell = wt_sheet_cell (sheet, first, first);
      WtRect piece = level ? (WtRect){ cell.x, bar.y, count * sheet->cell, bar.height }
                           : (WtRect){ bar.x, cell.y, bar.width, count * sheet->cell };
      guint n_flagged = 0;

      for (guint i = first; i < first + count; i++)
        n_flagged += flags[self->rows[i].request];
      if (n_flagged > 0)
        wt_pen_box (pen, wt_rect_intersection (wt_rect_grow (piece, -gap), bar), 0,
                    wt_colour_fade (colour, (double) n_flagged / count));
    }
  wt_pen_frame (pen, bar, 0, 1, pen->inks.ink, WT_DASH_NONE);
}

/* The rows of the first few channels of @request. */
static const guint *
get_rows (const WtMatrixScene *self, guint request, guint *n_rows)
{
  const guint *first_channel = self->scene.problem->first_channel;

  *n_rows = MIN (first_channel[request + 1] - first_channel[request], MAX_BARS);
  return self->row_of + first_channel[request];
}

static void
name_in_key (const WtScene *scene, guint request, WtSymbol symbol, WtLegend *legend)
{
  g_autofree char *name = wt_scene_format_request (scene, request, " ", 20);
  guint n_wavelengths;
  WtWavelength wavelength = *wt_scene_get_wavelengths (scene, request, &n_wavelengths);

  wt_legend_add (legend,
                 symbol == WT_SYMBOL_WAVELENGTH && wavelength == WT_NO_WAVELENGTH ? WT_SYMBOL_NONE
                                                                                  : symbol,
                 wavelength, "%s", name);
}

/* The pointer is always over some request, so the cells fade only by half, and the margins only if
 * they have names to bring out. */
static void
veil_around (const WtPen *pen, const WtSheet *sheet)
{
  WtRect cells = wt_rect_round (sheet->cells);
  WtColour veil = wt_colour_fade (pen->inks.paper, 0.8);

  wt_pen_box (pen, cells, 0, wt_colour_fade (pen->inks.paper, 0.6));
  if (sheet->names == 0)
    return;
  wt_pen_box (pen, (WtRect){ 0, 0, pen->viewport.width, cells.y }, 0, veil);
  wt_pen_box (pen, (WtRect){ 0, cells.y, cells.x, cells.height }, 0, veil);
}

static void
show_request (const WtMatrixScene *self,
              const WtPen *pen,
              const WtSheet *sheet,
              const WtSpotlight *spotlight,
              WtLegend *legend)
{
  const WtScene *scene = &self->scene;
  guint request = spotlight->request;
  guint n_rows;
  const guint *rows = get_rows (self, request, &n_rows);
  gboolean pulse = spotlight->kind == WT_SPOTLIGHT_PULSE;
  g_autofree gboolean *victims = wt_scene_flag_requests (scene, NULL);
  g_autofree gboolean *disturbers = wt_scene_flag_requests (scene, NULL);
  g_autofree gboolean *either = wt_scene_flag_requests (scene, NULL);
  double least = MIN_BAR * pen->theme.size;
  guint n_free = 0;

  for (guint r = 0; r < scene->problem->n_requests; r++)
    {
      victims[r] = r != request
                   && (pulse ? wt_scene_pulse_has_hit (scene, spotlight, r)
                             : wt_problem_disturbs (scene->problem, request, r));
      disturbers[r] = r != request && !pulse && wt_problem_disturbs (scene->problem, r, request);
      either[r] = r == request || victims[r] || disturbers[r];
      n_free += !either[r] && wt_problem_is_routed (scene->problem, r);
    }
  name_in_key (scene, request, WT_SYMBOL_WAVELENGTH, legend);
  wt_scene_explain_neighbours (scene, request, legend, WT_SYMBOL_CELL_OUT, WT_SYMBOL_CELL_IN);
  if (!pulse && n_rows > 0)
    /* Translators: the request under the pointer could share a wavelength with this many others. */
    wt_legend_add (legend, WT_SYMBOL_NONE, 0,
                   ngettext ("Can share with %u", "Can share with %u", n_free), n_free);

  if (sheet->names > 0)
    wt_matrix_scene_paint_margins (self, pen, sheet, either);

  for (guint i = 0; i < n_rows && !pulse; i++)
    if (shows_column (sheet, rows[i]))
      paint_bar (self, pen, sheet, column_bar (sheet, rows[i], least), FALSE, disturbers,
                 pen->inks.disturber);
  for (guint i = 0; i < n_rows; i++)
    if (shows_row (sheet, rows[i]))
      paint_bar (self, pen, sheet, row_bar (sheet, rows[i], least), TRUE, victims,
                 pen->inks.victim);
  for (guint i = 0; i < n_rows; i++)
    if (shows_row (sheet, rows[i]) && shows_column (sheet, rows[i]))
      {
        WtRect own = wt_rect_at_least (wt_sheet_cell (sheet, rows[i], rows[i]), 1.5 * least);

        wt_pen_box (pen, own, 3, wt_scene_get_colour (scene, request, i));
        wt_pen_frame (pen, own, 3, 1.5, pen->inks.ink, WT_DASH_NONE);
      }
}

/* Leads from the margins to the cells of one arc. */
static void
show_arc (const WtMatrixScene *self,
          const WtPen *pen,
          const WtSheet *sheet,
          const WtSpotlight *spotlight)
{
  guint n_rows, n_columns;
  const guint *rows = get_rows (self, spotlight->request, &n_rows);
  const guint *columns = get_rows (self, spotlight->other, &n_columns);

  for (guint i = 0; i < n_rows; i++)
    if (shows_row (sheet, rows[i]))
      wt_pen_box (pen, row_bar (sheet, rows[i], 2), 0, wt_colour_fade (pen->inks.disturber, 0.25));
  for (guint j = 0; j < n_columns; j++)
    if (shows_column (sheet, columns[j]))
      wt_pen_box (pen, column_bar (sheet, columns[j], 2), 0,
                  wt_colour_fade (pen->inks.victim, 0.25));
  for (guint i = 0; i < n_rows; i++)
    for (guint j = 0; j < n_columns; j++)
      if (shows_row (sheet, rows[i]) && shows_column (sheet, columns[j]))
        wt_pen_box (pen, wt_rect_at_least (wt_sheet_cell (sheet, rows[i], columns[j]), MIN_BAR), 2,
                    pen->inks.victim);
}

void
wt_matrix_scene_paint_spotlight (WtScene *scene,
                                 WtPen *pen,
                                 const WtView *view,
                                 const WtSpotlight *spotlight,
                                 WtLegend *legend)
{
  WtMatrixScene *self = (WtMatrixScene *) scene;
  WtSheet sheet = wt_matrix_scene_get_sheet (self, view);
  g_autofree gboolean *members = NULL;

  switch (spotlight->kind)
    {
    case WT_SPOTLIGHT_SET:
      members = wt_scene_flag_requests (scene, spotlight->members);
      wt_pen_veil (pen);
      wt_matrix_scene_paint_cells (self, pen, &sheet, members);
      wt_matrix_scene_paint_margins (self, pen, &sheet, members);
      break;
    case WT_SPOTLIGHT_ARC:
      show_arc (self, pen, &sheet, spotlight);
      name_in_key (scene, spotlight->request, WT_SYMBOL_DISTURBER, legend);
      name_in_key (scene, spotlight->other, WT_SYMBOL_VICTIM, legend);
      break;
    case WT_SPOTLIGHT_REQUEST:
    case WT_SPOTLIGHT_PULSE:
      veil_around (pen, &sheet);
      show_request (self, pen, &sheet, spotlight, legend);
      break;
    default:
      break;
    }
}

void
wt_matrix_scene_paint_marks (WtScene *scene,
                             WtPen *pen,
                             const WtView *view,
                             const WtEmphasis *emphasis)
{
  WtMatrixScene *self = (WtMatrixScene *) scene;
  WtSheet sheet = wt_matrix_scene_get_sheet (self, view);
  g_autofree gboolean *selected =
      wt_scene_flag_requests (scene, emphasis->selected[WT_ITEM_REQUEST]);
  double drawn = -INFINITY;
  WtRect area;

  for (guint row = sheet.first_row; row < sheet.end_row; row++)
    {
      WtRect bar = row_bar (&sheet, row, 2);

      if (!selected[self->rows[row].request] || bar.y < drawn + 2)
        continue;
      drawn = bar.y;
      wt_pen_box (pen,
                  (WtRect){ bar.x - sheet.strip - sheet.names, bar.y, sheet.names, bar.height }, 3,
                  wt_colour_fade (pen->inks.accent, 0.25));
      wt_pen_box (pen, (WtRect){ bar.x - sheet.strip - 4, bar.y, 3, bar.height }, 0,
                  pen->inks.accent);
      if (emphasis->spotlight.kind == WT_SPOTLIGHT_NONE)
        wt_pen_box (pen, bar, 0, wt_colour_fade (pen->inks.accent, 0.35));
    }
  if (wt_scene_locate (scene, view, emphasis->cursor, &area))
    wt_pen_focus (pen, wt_rect_grow (area, -3));
}

static const WtRow *
row_at (const WtMatrixScene *self, const WtSheet *sheet, double distance)
{
  return &self->rows[(guint) CLAMP (distance / sheet->cell, 0, self->n_rows - 1)];
}

WtPick
wt_matrix_scene_pick (WtScene *scene, const WtView *view, const WtEmphasis *emphasis, WtPoint point)
{
  WtMatrixScene *self = (WtMatrixScene *) scene;
  WtSheet sheet = wt_matrix_scene_get_sheet (self, view);
  WtRect cells = sheet.cells;
  guint row = row_at (self, &sheet, point.y - sheet.origin.y)->request;
  guint column = row_at (self, &sheet, point.x - sheet.origin.x)->request;
  double left = sheet.strip + sheet.names;
  double top = sheet.strip + sheet.titles;

  if (sheet.first_row == sheet.end_row)
    return (WtPick){ WT_PICK_NOTHING };
  if (wt_rect_holds (cells, point) && sheet.cell >= MIN_PICKED_CELL && row != column
      && wt_problem_disturbs (scene->problem, row, column))
    return (WtPick){ WT_PICK_ARC, row, column };
  if (wt_rect_holds (cells, point) && sheet.cell >= MIN_PICKED_CELL && row != column)
    return (WtPick){ WT_PICK_NOTHING };
  if (wt_rect_holds ((WtRect){ cells.x - left, cells.y, cells.width + left, cells.height }, point))
    return (WtPick){ WT_PICK_REQUEST, row };
  if (wt_rect_holds ((WtRect){ cells.x, cells.y - top, cells.width, top }, point))
    return (WtPick){ WT_PICK_REQUEST, column };
  return (WtPick){ WT_PICK_NOTHING };
}

gboolean
wt_matrix_scene_locate (WtScene *scene, const WtView *view, WtPick item, WtRect *area)
{
  WtMatrixScene *self = (WtMatrixScene *) scene;
  WtSheet sheet = wt_matrix_scene_get_sheet (self, view);
  guint row, column;

  if (item.kind != WT_PICK_REQUEST && item.kind != WT_PICK_ARC)
    return FALSE;
  row = wt_matrix_scene_find_row (self, item.index);
  column = item.kind == WT_PICK_ARC ? wt_matrix_scene_find_row (self, item.other) : row;
  if (row == WT_NO_INDEX || column == WT_NO_INDEX)
    return FALSE;
  *area = wt_rect_at_least (wt_sheet_cell (&sheet, row, column), 6);
  return TRUE;
}
