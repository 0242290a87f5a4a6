/* The spectrum map: which wavelengths each fibre carries, and which of them it carries in vain. */
#include "config.h"

#include "draw/spectrum/wt-spectrum-scene.h"

#include <glib/gi18n.h>

#include "draw/paint/wt-mesh-signs.h"

/* In pixels, at the theme's size 1. */
#define PADDING 12.0
#define MAX_ROW_HEIGHT 26.0
#define MAX_COLUMN_WIDTH 44.0
#define MAX_SHARE_FOR_NAMES 0.34

/* A figure gives a row the height for its name, and a column the width for its hatching. */
#define FIGURE_ROW_HEIGHT 15.0
#define FIGURE_COLUMN_WIDTH 7.0
#define MIN_FIGURE_WIDTH 520.0
#define MAX_FIGURE_SIDE 1400.0

#define EMS_A_CHARACTER 0.54
#define MAX_MEASURED_ROWS 5000

/* The margin in which no name is cut. */
static double
measure_whole_names (const WtSpectrumScene *self)
{
  return (self->name_width * WT_CHART_NAME_SIZE + 8 + self->gutter) * self->scene.theme.size;
}

double
wt_spectrum_scene_measure_names (const WtSpectrumScene *self, double width)
{
  return fmin (measure_whole_names (self), MAX_SHARE_FOR_NAMES * width);
}

/* Where the cells are at a scale of 1, and with no offset. */
static WtRect
find_home (const WtSpectrumScene *self, double width, double height, double *names)
{
  double size = self->scene.theme.size;
  double top =
      wt_scene_get_legend_room (&self->scene, width, height) + PADDING + WT_CHART_STRIP * size;
  WtRect room;
  WtRect home;

  *names = wt_spectrum_scene_measure_names (self, width);
  room = (WtRect){ PADDING + *names, top, fmax (width - 2 * PADDING - *names, 1),
                   fmax (height - top - WT_CHART_STRIP * size - PADDING / 2, 1) };
  home = wt_rect_centred (wt_rect_centre (room),
                          fmin (room.width, MAX_COLUMN_WIDTH * size * self->n_columns),
                          fmin (room.height, MAX_ROW_HEIGHT * size * self->n_rows));
  return wt_rect_round (home);
}

WtChart
wt_spectrum_scene_get_chart (const WtSpectrumScene *self, const WtView *view)
{
  WtChart chart = { .strip = WT_CHART_STRIP * self->scene.theme.size };
  WtRect whole = wt_view_map_rect (view, find_home (self, view->width, view->height, &chart.names));
  double top =
      wt_scene_get_legend_room (&self->scene, view->width, view->height) + PADDING + chart.strip;
  WtRect window = { chart.names + PADDING - 1, top - 1, view->width - chart.names - PADDING + 1,
                    view->height - top - chart.strip + 1 };

  chart.origin = (WtPoint){ whole.x, whole.y };
  chart.column_width = fmax (whole.width, 1e-9) / self->n_columns;
  chart.row_height = fmax (whole.height, 1e-9) / self->n_rows;
  chart.cells = wt_rect_intersection (whole, window);
  if (chart.cells.width <= 0 || chart.cells.height <= 0)
    return chart;

  chart.first_column =
      CLAMP (floor ((chart.cells.x - whole.x) / chart.column_width), 0, self->n_columns);
  chart.end_column =
      CLAMP (ceil ((chart.cells.x + chart.cells.width - whole.x) / chart.column_width), 0,
             self->n_columns);
  chart.first_row = CLAMP (floor ((chart.cells.y - whole.y) / chart.row_height), 0, self->n_rows);
  chart.end_row = CLAMP (ceil ((chart.cells.y + chart.cells.height - whole.y) / chart.row_height),
                         0, self->n_rows);
  return chart;
}

WtSpectrumCell
wt_spectrum_scene_get_cell (const WtSpectrumScene *self, guint row, guint column)
{
  const WtKeyed *users = (const WtKeyed *) self->users->data;
  WtSpectrumCell cell = { WT_LIGHT_ABSENT, WT_NO_REQUEST };

  for (guint i = wt_search (users, self->users->len, column + 1);
       i < self->users->len && users[i].key == column + 1 && cell.use != WT_LIGHT_WANTED; i++)
    {
      guint request = self->request_of[users[i].value];
      WtLightUse use = wt_light_on_fibre (self->scene.snapshot, request, self->rows[row]);

      if (use > cell.use)
        cell = (WtSpectrumCell){ use, request };
    }
  return cell;
}

static void
paint_reserved (const WtScene *scene, const WtPen *pen, const WtChart *chart)
{
  const GArray *reserved = scene->problem->reserved;

  for (guint i = wt_slots_search (reserved, chart->first_column + 1);
       i < reserved->len && wt_slots_get (reserved, i).begin <= chart->end_column; i++)
    {
      WtRange run = wt_slots_get (reserved, i);
      WtRect box = { wt_chart_cell (chart, 0, run.begin - 1).x, chart->cells.y,
                     (run.end - run.begin) * chart->column_width, chart->cells.height };

      wt_pen_reserved (pen, wt_rect_intersection (box, chart->cells));
    }
}

/* Each channel is marked on the fibre that brings it to its receiver. */
static void
paint_failures (const WtSpectrumScene *self, WtPen *pen, const WtChart *chart)
{
  const WtScene *scene = &self->scene;
  double radius =
      CLAMP (0.4 * fmin (chart->row_height, chart->column_width * scene->problem->widest), 2,
             6 * pen->theme.size);

  if (scene->reach == NULL || scene->plan == NULL)
    return;
  wt_pen_begin_batch (pen, radius < WT_MIN_CROSSED_RADIUS ? scene->reach->n_failing : 0);
  for (guint r = 0; r < scene->problem->n_requests; r++)
    if (wt_scene_fails (scene, r))
      {
        WtFibre last =
            wt_leg_get_ends (scene->snapshot, wt_reach_find_last_leg (scene->reach, r)).last;
        guint n_channels;
        const WtWavelength *lowest = wt_plan_get (scene->plan, r, &n_channels);

        for (guint i = 0; i < n_channels; i++)
          {
            WtRect cells = wt_chart_cell (chart, self->row_of[last], lowest[i] - 1);

            cells.width *= wt_problem_get_width (scene->problem, r);
            if (lowest[i] != WT_NO_WAVELENGTH
                && wt_rect_holds (chart->cells, wt_rect_centre (cells)))
              wt_pen_failure (
                  pen,
                  wt_rect_nearest (wt_rect_grow (chart->cells, -radius), wt_rect_centre (cells)),
                  radius);
          }
      }
  wt_pen_end_batch (pen);
}

void
wt_spectrum_scene_paint_chart (const WtSpectrumScene *self, WtPen *pen, const WtChart *chart)
{
  const WtScene *scene = &self->scene;

  wt_pen_box (pen, wt_rect_round (chart->cells), 0, wt_colour_fade (pen->inks.ink, 0.05));
  paint_reserved (scene, pen, chart);
  wt_spectrum_scene_paint_cells (self, pen, chart, NULL);
  paint_failures (self, pen, chart);
  wt_spectrum_scene_paint_names (self, pen, chart, NULL);
  wt_spectrum_scene_paint_axes (self, pen, chart);

  for (guint i = 0; i < scene->clashes->len; i++)
    {
      const WtClash *clash = &g_array_index (scene->clashes, WtClash, i);
      WtPoint centre =
          wt_rect_centre (wt_chart_cell (chart, self->row_of[clash->fibre], clash->wavelength - 1));

      if (wt_rect_holds (chart->cells, centre))
        wt_pen_alarm (pen, centre, CLAMP (0.36 * chart->row_height, 4, 9 * pen->theme.size));
    }
}

static void
paint (WtScene *scene, WtPen *pen, const WtView *view)
{
  WtSpectrumScene *self = (WtSpectrumScene *) scene;
  WtChart chart = wt_spectrum_scene_get_chart (self, view);

  if (chart.first_row < chart.end_row)
    wt_spectrum_scene_paint_chart (self, pen, &chart);
}

static WtRect
measure (WtScene *scene, const WtView *view)
{
  WtChart chart = wt_spectrum_scene_get_chart ((WtSpectrumScene *) scene, view);

  return (WtRect){ chart.cells.x - chart.names, chart.cells.y - chart.strip,
                   chart.cells.width + chart.names, chart.cells.height + 2 * chart.strip };
}

static void
explain (WtScene *scene, const WtView *view, WtLegend *legend)
{
  const WtGrid *grid = &wt_network_header (scene->snapshot->network)->grid;

  if (((WtSpectrumScene *) scene)->n_columns > grid->n_channels)
    wt_legend_add (legend, WT_SYMBOL_GRID_END, 0, _ ("End of the grid"));
}

static void
clear (WtScene *scene)
{
  WtSpectrumScene *self = (WtSpectrumScene *) scene;

  g_free (self->rows);
  g_free (self->row_of);
  g_free (self->request_of);
  wt_fibre_trees_free (self->trees);
  g_array_unref (self->users);
}

static const WtSceneClass spectrum_class = {
  .clear = clear,
  .measure = measure,
  .paint = paint,
  .paint_spotlight = wt_spectrum_scene_paint_spotlight,
  .paint_marks = wt_spectrum_scene_paint_marks,
  .pick = wt_spectrum_scene_pick,
  .locate = wt_spectrum_scene_locate,
  .explain = explain,
  .fills_viewport = TRUE,
};

/* In a walk through each tree, so that light shows as unbroken runs; the way onward first. */
static void
list_rows (WtSpectrumScene *self)
{
  const WtSnapshot *snapshot = self->scene.snapshot;
  const WtJunctions *junctions = snapshot->junctions;
  g_autofree WtKeyed *links = g_new (WtKeyed, junctions->n_lit_links + 1);
  glong most_chars = 0;

  for (guint i = 0; i < junctions->n_lit_links; i++)
    links[i] =
        (WtKeyed){ self->trees != NULL ? self->trees->tree_of[junctions->fibres[2 * i]] : 0, i };
  wt_sort (links, junctions->n_lit_links);
  for (guint i = 0; self->trees != NULL && i < self->trees->n_trees; i++)
    self->gutter =
        fmax (self->gutter,
              22 + EMS_A_CHARACTER * WT_CHART_NAME_SIZE * strlen (self->trees->trees[i].name));

  self->n_rows = 2 * junctions->n_lit_links;
  self->rows = g_new0 (WtFibre, self->n_rows + 1);
  self->row_of = g_new0 (guint, junctions->n_fibre_numbers + 1);
  for (guint row = 0; row < self->n_rows; row++)
    {
      self->rows[row] = wt_fibre_opposite (junctions->fibres[2 * links[row / 2].value + row % 2]);
      self->row_of[self->rows[row]] = row;
    }
  for (guint row = 0; row < MIN (self->n_rows, MAX_MEASURED_ROWS); row += 2)
    {
      WtEdge ends = wt_junctions_fibre_sites (junctions, self->rows[row]);
      glong tail = g_utf8_strlen (wt_network_node (snapshot->network, ends.from)->name, -1);
      glong head = g_utf8_strlen (wt_network_node (snapshot->network, ends.to)->name, -1);

      most_chars =
          MAX (most_chars, MIN (tail, WT_CHART_NAME_CHARS) + MIN (head, WT_CHART_NAME_CHARS));
    }
  self->name_width = EMS_A_CHARACTER * most_chars + 2.4;
}

static void
list_users (WtSpectrumScene *self)
{
  const WtPlan *plan = self->scene.plan;
  const WtProblem *problem = self->scene.problem;

  self->users = g_array_new (FALSE, FALSE, sizeof (WtKeyed));
  self->request_of = g_new0 (guint, problem->n_channels + 1);
  for (guint r = 0; plan != NULL && r < problem->n_requests; r++)
    WT_FOR_EACH_CHANNEL (channel, problem, r)
      {
        WtRange slots = wt_plan_get_slots (plan, r, channel);

        self->request_of[channel] = r;
        for (guint slot = slots.begin; slot != WT_NO_WAVELENGTH && slot < slots.end; slot++)
          g_array_append_vals (self->users, &(WtKeyed){ slot, channel }, 1);
      }
  wt_sort ((WtKeyed *) self->users->data, self->users->len);
  self->n_columns = MAX (wt_plan_highest_wavelength (plan), 1);
}

WtScene *
wt_spectrum_scene_new (const WtSceneContent *content)
{
  WtSpectrumScene *self = g_new0 (WtSpectrumScene, 1);
  WtScene *scene = &self->scene;
  double width;

  wt_scene_init (scene, &spectrum_class, content);
  self->trees = wt_fibre_trees_new (scene->snapshot);
  list_rows (self);
  list_users (self);
  if (scene->problem->n_channels == 0)
    return scene;

  wt_legend_add (scene->legend, WT_SYMBOL_WANTED_CELL, 1, _ ("Wanted light"));
  wt_legend_add (scene->legend, WT_SYMBOL_WASTE_CELL, 1, _ ("Broadcast waste"));
  if (wt_slots_find (scene->problem->reserved, (WtRange){ 1, self->n_columns + 1 }) != 0)
    wt_legend_add (scene->legend, WT_SYMBOL_RESERVED, 0, _ ("Reserved slots"));
  width = CLAMP (FIGURE_COLUMN_WIDTH * self->n_columns,
                 fmin (MIN_FIGURE_WIDTH, MAX_COLUMN_WIDTH * self->n_columns), MAX_FIGURE_SIDE);
  scene->bounds = (WtRect){ 0, 0,
                            fmax (width + measure_whole_names (self) + 2 * PADDING,
                                  measure_whole_names (self) / MAX_SHARE_FOR_NAMES),
                            fmin (fmax (FIGURE_ROW_HEIGHT * self->n_rows,
                                        fmin (MAX_ROW_HEIGHT * self->n_rows, 440)),
                                  MAX_FIGURE_SIDE)
                                + 4 * WT_CHART_STRIP };
  return scene;
}
