/* The spectrum map under the pointer: what lies there, and what stands out. */
#include "config.h"

#include <glib/gi18n.h>

#include "draw/spectrum/wt-spectrum-scene.h"

/* The column of a request in the spotlight is at least this wide, so that its hatching shows. */
#define MIN_BAR 12.0
#define MAX_BARS 8
/* With more, their frames would be one blur. */
#define MAX_MARKED_LINKS 2000

static WtRect
row_bar (const WtChart *chart, guint row, guint n_rows)
{
  WtRect bar = { chart->cells.x - chart->names, wt_chart_cell (chart, row, 0).y,
                 chart->cells.width + chart->names, fmax (n_rows * chart->row_height, 2) };

  return wt_rect_intersection (bar,
                               (WtRect){ bar.x, chart->cells.y, bar.width, chart->cells.height });
}

/* The pointer is nearly always over some request, so the map fades less than other pictures do. */
static void
veil (const WtPen *pen, const WtChart *chart)
{
  WtRect cells = wt_rect_round (chart->cells);

  wt_pen_box (pen,
              (WtRect){ cells.x, cells.y - chart->strip, cells.width, cells.height + chart->strip },
              0, wt_colour_fade (pen->inks.paper, 0.72));
  wt_pen_box (pen, (WtRect){ 0, cells.y - chart->strip / 2, cells.x, cells.height + chart->strip },
              0, pen->inks.paper);
}

/* Paints the light of @request from @wavelength up, in columns that are widened if need be. Only
 * the rows flagged in @reached show it. */
static void
paint_bar (const WtSpectrumScene *self,
           const WtPen *pen,
           const WtChart *chart,
           guint request,
           WtWavelength wavelength,
           const gboolean *reached)
{
  g_autofree gboolean *chosen = wt_scene_flag_requests (&self->scene, NULL);
  guint width = wt_problem_get_width (self->scene.problem, request);
  WtChart bar = *chart;
  double middle;
  guint n_columns;

  bar.first_column = MAX (wavelength - 1, chart->first_column);
  bar.end_column = MIN (wavelength - 1 + width, chart->end_column);
  if (wavelength == WT_NO_WAVELENGTH || bar.first_column >= bar.end_column)
    return;

  n_columns = bar.end_column - bar.first_column;
  middle = wt_chart_cell (chart, 0, bar.first_column).x + n_columns * chart->column_width / 2;
  bar.column_width = fmax (chart->column_width, MIN_BAR * pen->theme.size / n_columns);
  bar.origin.x = middle - (bar.first_column + n_columns / 2.0) * bar.column_width;
  bar.cells =
      wt_rect_intersection ((WtRect){ middle - n_columns * bar.column_width / 2, chart->cells.y,
                                      n_columns * bar.column_width, chart->cells.height },
                            wt_rect_grow (chart->cells, MIN_BAR));
  chosen[request] = TRUE;

  wt_pen_box (pen, bar.cells, 0, pen->inks.paper);
  wt_spectrum_scene_paint_cells (self, pen, &bar, chosen);
  for (guint row = chart->first_row;
       reached != NULL && chart->row_height >= 1 && row < chart->end_row; row++)
    if (!reached[row])
      wt_pen_box (pen,
                  wt_rect_intersection ((WtRect){ bar.cells.x, wt_chart_cell (&bar, row, 0).y,
                                                  bar.cells.width, bar.row_height },
                                        bar.cells),
                  0, pen->inks.paper);
  wt_pen_frame (pen, wt_rect_grow (wt_rect_round (bar.cells), 0.5), 0, 1, pen->inks.ink,
                WT_DASH_NONE);
  wt_chart_paint_tab (chart, pen, wavelength - 1, wt_theme_wavelength (&pen->theme, wavelength));
}

/* Flags the rows of its route in @named. */
static void
show_request (const WtSpectrumScene *self,
              const WtPen *pen,
              const WtChart *chart,
              guint request,
              double hops,
              gboolean *named)
{
  g_autoptr (GArray) broadcast = wt_light_list_broadcast (self->scene.snapshot, request);
  g_autofree gboolean *reached = g_new0 (gboolean, self->n_rows + 1);
  guint n_wavelengths;
  const WtWavelength *wavelengths =
      wt_scene_get_wavelengths (&self->scene, request, &n_wavelengths);

  for (guint i = 0; i < broadcast->len; i++)
    {
      WtLitFibre lit = g_array_index (broadcast, WtLitFibre, i);

      reached[self->row_of[lit.fibre]] |= lit.hops < hops;
      named[self->row_of[lit.fibre]] |= lit.use == WT_LIGHT_WANTED;
    }
  for (guint i = 0; i < MIN (n_wavelengths, MAX_BARS); i++)
    paint_bar (self, pen, chart, request, wavelengths[i], isfinite (hops) ? reached : NULL);
}

static void
name_in_legend (const WtScene *scene, guint request, WtLegend *legend)
{
  const WtGrid *grid = &wt_network_header (scene->snapshot->network)->grid;
  g_autofree char *name = wt_scene_format_request (scene, request, " ", 20);
  g_autofree char *frequency = NULL;
  guint n_wavelengths;
  WtWavelength lowest = *wt_scene_get_wavelengths (scene, request, &n_wavelengths);
  WtRange slots = { lowest, lowest + wt_problem_get_width (scene->problem, request) };

  /* The middle of a wide channel cannot be read off the axis. */
  if (slots.end - slots.begin > 1 && n_wavelengths == 1 && wt_grid_holds (grid, lowest)
      && wt_grid_holds (grid, slots.end - 1))
    frequency = wt_format_frequency (grid, slots);
  wt_legend_add (legend, WT_SYMBOL_WANTED_CELL, lowest, "%s%s%s", name,
                 frequency != NULL ? " · " : "", frequency != NULL ? frequency : "");
}

void
wt_spectrum_scene_paint_spotlight (WtScene *scene,
                                   WtPen *pen,
                                   const WtView *view,
                                   const WtSpotlight *spotlight,
                                   WtLegend *legend)
{
  WtSpectrumScene *self = (WtSpectrumScene *) scene;
  WtChart chart = wt_spectrum_scene_get_chart (self, view);
  g_autofree gboolean *named = NULL;
  guint n_wavelengths;

  if (chart.first_row == chart.end_row || spotlight->kind == WT_SPOTLIGHT_ROUTE
      || spotlight->kind == WT_SPOTLIGHT_LOOP)
    return;
  veil (pen, &chart);
  if (spotlight->kind == WT_SPOTLIGHT_SET)
    {
      g_autofree gboolean *members = wt_scene_flag_requests (scene, spotlight->members);

      wt_spectrum_scene_paint_cells (self, pen, &chart, members);
      wt_spectrum_scene_paint_names (self, pen, &chart, NULL);
      wt_spectrum_scene_paint_axes (self, pen, &chart);
      return;
    }

  named = g_new0 (gboolean, self->n_rows + 1);
  show_request (self, pen, &chart, spotlight->request,
                spotlight->kind == WT_SPOTLIGHT_PULSE ? spotlight->hops : INFINITY, named);
  name_in_legend (scene, spotlight->request, legend);
  if (spotlight->kind == WT_SPOTLIGHT_ARC)
    {
      show_request (self, pen, &chart, spotlight->other, INFINITY, named);
      name_in_legend (scene, spotlight->other, legend);
    }
  else
    wt_legend_add (legend, WT_SYMBOL_WASTE_CELL,
                   *wt_scene_get_wavelengths (scene, spotlight->request, &n_wavelengths),
                   _ ("Its waste"));
  wt_spectrum_scene_paint_names (self, pen, &chart, named);
}

/* The upper of its two rows, or WT_NO_INDEX if it is dark. */
static guint
find_link_row (const WtSpectrumScene *self, guint index)
{
  const WtSnapshot *snapshot = self->scene.snapshot;
  const WtLinkItem *link = wt_network_link (snapshot->network, index);

  return link->lit
             ? self->row_of[wt_junctions_find_fibre (snapshot->junctions, link, link->from)] & ~1U
             : WT_NO_INDEX;
}

static void
mark_link (const WtSpectrumScene *self,
           const WtPen *pen,
           const WtChart *chart,
           guint link,
           double opacity)
{
  guint row = wt_scene_has (&self->scene, (WtPick){ WT_PICK_LINK, link })
                  ? find_link_row (self, link)
                  : WT_NO_INDEX;

  if (row != WT_NO_INDEX)
    wt_pen_frame (pen, row_bar (chart, row, 2), 3, fmin (2, chart->row_height),
                  wt_colour_fade (pen->inks.accent, opacity), WT_DASH_NONE);
}

void
wt_spectrum_scene_paint_marks (WtScene *scene,
                               WtPen *pen,
                               const WtView *view,
                               const WtEmphasis *emphasis)
{
  WtSpectrumScene *self = (WtSpectrumScene *) scene;
  WtChart chart = wt_spectrum_scene_get_chart (self, view);
  const GArray *links = emphasis->selected[WT_ITEM_LINK];
  g_autofree gboolean *selected =
      wt_scene_flag_requests (scene, emphasis->selected[WT_ITEM_REQUEST]);
  double drawn = -INFINITY;
  WtRect area;

  if (chart.first_row == chart.end_row)
    return;
  for (guint i = 0; i < self->users->len; i++)
    {
      WtKeyed user = g_array_index (self->users, WtKeyed, i);
      WtRect cell = wt_chart_cell (&chart, 0, user.key - 1);

      if (!selected[self->request_of[user.value]] || user.key <= chart.first_column
          || user.key > chart.end_column || cell.x < drawn + 1)
        continue;
      drawn = cell.x;
      wt_pen_box (
          pen,
          (WtRect){ fmax (cell.x, chart.cells.x), chart.cells.y - 3.5, fmax (cell.width, 2), 3 }, 0,
          pen->inks.accent);
    }
  for (guint i = 0; links != NULL && i < MIN (links->len, MAX_MARKED_LINKS); i++)
    mark_link (self, pen, &chart, g_array_index (links, guint, i), 1);
  if (emphasis->hover.kind == WT_PICK_LINK)
    mark_link (self, pen, &chart, emphasis->hover.index, 0.45);
  if (wt_scene_locate (scene, view, emphasis->cursor, &area))
    wt_pen_focus (pen, wt_rect_grow (area, -3));
}

/* A lit cell stands for the request whose light it is, and the rest of a row for its link. */
WtPick
wt_spectrum_scene_pick (WtScene *scene,
                        const WtView *view,
                        const WtEmphasis *emphasis,
                        WtPoint point)
{
  WtSpectrumScene *self = (WtSpectrumScene *) scene;
  WtChart chart = wt_spectrum_scene_get_chart (self, view);
  guint row = CLAMP ((point.y - chart.origin.y) / chart.row_height, 0, self->n_rows - 1);
  guint column = CLAMP ((point.x - chart.origin.x) / chart.column_width, 0, self->n_columns - 1);
  WtSpectrumCell cell;

  if (chart.first_row == chart.end_row
      || !wt_rect_holds (row_bar (&chart, chart.first_row, chart.end_row - chart.first_row), point))
    return (WtPick){ WT_PICK_NOTHING };
  cell = wt_spectrum_scene_get_cell (self, row, column);
  if (point.x >= chart.cells.x && cell.use != WT_LIGHT_ABSENT)
    return (WtPick){ WT_PICK_REQUEST, cell.request };
  return (WtPick){ WT_PICK_LINK,
                   wt_junctions_fibre_link (scene->snapshot->junctions, self->rows[row]) };
}

gboolean
wt_spectrum_scene_locate (WtScene *scene, const WtView *view, WtPick item, WtRect *area)
{
  WtSpectrumScene *self = (WtSpectrumScene *) scene;
  WtChart chart = wt_spectrum_scene_get_chart (self, view);
  WtWavelength wavelength;
  guint n_wavelengths;

  if (item.kind == WT_PICK_LINK && find_link_row (self, item.index) != WT_NO_INDEX)
    {
      *area = (WtRect){ chart.cells.x - chart.names,
                        wt_chart_cell (&chart, find_link_row (self, item.index), 0).y, chart.names,
                        2 * chart.row_height };
      return TRUE;
    }
  wavelength = item.kind == WT_PICK_REQUEST
                   ? *wt_scene_get_wavelengths (scene, item.index, &n_wavelengths)
                   : WT_NO_WAVELENGTH;
  if (wavelength == WT_NO_WAVELENGTH)
    return FALSE;
  *area = wt_rect_at_least (
      wt_chart_cell (&chart, self->row_of[wt_route_get_ends (scene->snapshot, item.index).first],
                     wavelength - 1),
      6);
  return TRUE;
}
