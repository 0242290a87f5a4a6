/* The two pictures of the report: the map of the network, and the spectrum map. */

#include "config.h"

#include <glib/gi18n.h>

#include "draw/report/wt-plan-report-private.h"
#include "draw/spectrum/wt-spectrum-scene.h"

#define GAP 12.0

/* Of a picture's own size. At the first its type is that of the tables. A map grows up to the
 * second, shrinks to the third to share a page, and is laid out afresh rather than pass the last.
 */
#define USUAL_SCALE 0.85
#define MAX_MAP_SCALE 1.15
#define MIN_SHARING_SCALE 0.62
#define MIN_SCALE 0.5

/* In the spectrum map's own pixels. */
#define ROW_HEIGHT 14.0
#define ROOMY_ROW_HEIGHT 20.0
#define MAX_ROOMY_ROWS 24
#define MAX_COLUMN_WIDTH 60.0
#define MAX_SPECTRUM_PAGES 12

static double
measure_legend (const WtLegend *legend, double width)
{
  return USUAL_SCALE * wt_legend_measure (legend, &WT_THEME_LIGHT, width / USUAL_SCALE).height;
}

static double
measure_legends (const WtPicture *picture, double width)
{
  return GAP + measure_legend (picture->colours, width) + measure_legend (picture->symbols, width);
}

/* A pen for which @box lies at the origin, and whose pixels are @scale of the page's. */
static WtPen
start_within (const WtPen *outer, WtRect box, double scale)
{
  WtPen pen = wt_pen_start (outer->cr, &outer->theme,
                            (WtRect){ 0, 0, box.width / scale, box.height / scale });

  pen.for_figure = TRUE;
  cairo_translate (pen.cr, box.x, box.y);
  cairo_scale (pen.cr, scale, scale);
  return pen;
}

static void
paint_legend (const WtMark *mark, WtPen *outer)
{
  g_auto (WtPen) pen = start_within (outer, mark->box, USUAL_SCALE);

  wt_legend_paint (mark->subject, &pen, (WtPoint){ 0, 0 }, pen.viewport.width);
}

static void
add_legend (WtPages *pages, const WtLegend *legend)
{
  WtRect box = wt_pages_take (pages, measure_legend (legend, wt_pages_get_room (pages).width));

  wt_pages_put (pages, (WtMark){ paint_legend, box, .subject = legend });
}

/* The mark's value is the scale. */
static void
paint_map (const WtMark *mark, WtPen *outer)
{
  g_auto (WtPen) pen = start_within (outer, mark->box, mark->value);
  WtPanel panel = *(const WtPanel *) mark->subject;

  panel.corner = (WtPoint){ (pen.viewport.width - panel.ink.width) / 2,
                            (pen.viewport.height - panel.ink.height) / 2 };
  wt_panel_paint (&panel, pen.cr);
}

/* What is left of @room for the map itself. */
static WtRect
leave_for_map (const WtPicture *map, WtRect room)
{
  room.height -= WT_SECTION_HEIGHT + measure_legends (map, room.width);
  return room;
}

static double
find_scale (const WtPicture *map, WtRect room)
{
  WtRect ink = map->panels[0].ink;

  room = leave_for_map (map, room);
  return fmin (MAX_MAP_SCALE, fmin (room.width / ink.width, room.height / ink.height));
}

/* Returns the scale, on a new page. */
static double
give_map_a_page (WtPlanReport *report, const char *title)
{
  WtPicture *map = report->map;
  gboolean is_wide =
      find_scale (map, wt_page_shape_get_room (WT_PAGE_SIDEWAYS))
          > 1.15 * find_scale (map, wt_page_shape_get_room (WT_PAGE_UPRIGHT))
      && find_scale (map, wt_page_shape_get_room (WT_PAGE_UPRIGHT)) < MIN_SHARING_SCALE;
  WtPageShape shape = is_wide ? WT_PAGE_SIDEWAYS : WT_PAGE_UPRIGHT;
  WtRect room = wt_page_shape_get_room (shape);
  WtRect inner = leave_for_map (map, room);

  wt_pages_add_section_page (report->pages, title, shape);
  if (find_scale (map, room) < MIN_SCALE)
    wt_picture_fit_network (map, inner.width / MIN_SCALE, inner.height / MIN_SCALE);
  return find_scale (map, room);
}

void
wt_plan_report_add_map (WtPlanReport *report)
{
  WtPages *pages = report->pages;
  const WtPanel *panel = &report->map->panels[0];
  WtRect room = wt_pages_get_room (pages);
  const char *title = _ ("Map");
  double scale;

  if (report->map->n_panels == 0)
    return;
  room.height -= WT_SECTION_GAP;
  scale = find_scale (report->map, room);
  if (scale >= MIN_SHARING_SCALE)
    wt_pages_add_section (pages, title, 0);
  else
    scale = give_map_a_page (report, title);
  room = wt_pages_get_room (pages);
  room.height -= measure_legends (report->map, room.width);

  /* Nothing follows on a page that lies sideways, or is nearly full, so the map is centred. */
  if (room.width < WT_PAGE_SHORT_SIDE
      && room.height - scale * panel->ink.height > 3 * WT_TABLE_START_HEIGHT)
    room.height = scale * panel->ink.height;
  wt_pages_put (pages, (WtMark){ paint_map, wt_pages_take (pages, room.height), .value = scale,
                                 .subject = panel });
  wt_pages_skip (pages, GAP);
  add_legend (pages, report->map->colours);
  add_legend (pages, report->map->symbols);
}

/* Rows have the height for their names, unless that would take too many pages. */
static double
choose_row_height (const WtSpectrumScene *scene)
{
  double page = wt_page_shape_get_room (WT_PAGE_UPRIGHT).height / USUAL_SCALE - 2 * WT_CHART_STRIP;

  if (scene->n_rows <= MAX_ROOMY_ROWS)
    return ROOMY_ROW_HEIGHT;
  return fmin (ROW_HEIGHT, MAX_SPECTRUM_PAGES * page / scene->n_rows);
}

/* The mark's value is its first row. */
static void
paint_rows (const WtMark *mark, WtPen *outer)
{
  const WtSpectrumScene *scene = mark->subject;
  g_auto (WtPen) pen = start_within (outer, mark->box, USUAL_SCALE);
  double names = wt_spectrum_scene_measure_names (scene, pen.viewport.width);
  WtChart chart = { .row_height = choose_row_height (scene),
                    .column_width =
                        fmin ((pen.viewport.width - names) / scene->n_columns, MAX_COLUMN_WIDTH),
                    .names = names,
                    .strip = WT_CHART_STRIP,
                    .first_row = (guint) mark->value,
                    .end_column = scene->n_columns };

  chart.cells = (WtRect){ names, WT_CHART_STRIP, chart.column_width * scene->n_columns,
                          pen.viewport.height - 2 * WT_CHART_STRIP };
  chart.end_row = chart.first_row + (guint) round (chart.cells.height / chart.row_height);
  chart.origin = (WtPoint){ names, WT_CHART_STRIP - chart.first_row * chart.row_height };
  wt_spectrum_scene_paint_chart (scene, &pen, &chart);
}

static double
measure_rows (const WtSpectrumScene *scene, guint n_rows)
{
  return USUAL_SCALE * (n_rows * choose_row_height (scene) + 2 * WT_CHART_STRIP);
}

void
wt_plan_report_add_spectrum (WtPlanReport *report)
{
  WtPages *pages = report->pages;
  const WtSpectrumScene *scene = (const WtSpectrumScene *) report->spectrum->panels[0].scene;
  double page = wt_page_shape_get_room (WT_PAGE_UPRIGHT).height - WT_SECTION_HEIGHT;
  double whole;

  if (report->spectrum->n_panels == 0 || report->plan->n_wavelengths == 0)
    return;

  /* A map that one page can hold is not split. The rest is for the paragraph and the legend. */
  whole = measure_rows (scene, scene->n_rows) + 90;
  wt_pages_add_section (pages, _ ("Spectrum map"), whole <= page ? whole : page / 3);
  wt_pages_add_paragraph (
      pages,
      _ ("Each row is a fibre, and each column a wavelength. A solid cell is light on its way to "
         "its receiver. A hatched cell is light that passive sites broadcast beyond its route."));
  add_legend (pages, report->spectrum->symbols);
  wt_pages_skip (pages, GAP / 2);
  for (guint first = 0, n_rows; first < scene->n_rows; first += n_rows)
    {
      /* The two fibres of a link stay together. */
      double n_links = floor ((wt_pages_get_room (pages).height - measure_rows (scene, 0))
                              / (2 * USUAL_SCALE * choose_row_height (scene)));

      n_rows = (guint) CLAMP (2 * n_links, 2, scene->n_rows - first);
      wt_pages_put (pages,
                    (WtMark){ paint_rows, wt_pages_take (pages, measure_rows (scene, n_rows)),
                              .value = first, .subject = scene });
      if (first + n_rows < scene->n_rows)
        wt_pages_turn (pages, WT_PAGE_UPRIGHT);
    }
}
