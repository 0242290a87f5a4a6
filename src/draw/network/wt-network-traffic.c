/* Requests on the network: lanes, bands, and the arrows of those that have no path. */

#include "draw/network/wt-network-scene.h"

/* More stretches than this are drawn without the gaps that part them where they cross. */
#define MAX_CASED_STRETCHES 260
#define MAX_UNROUTED_ARROWS 2000

/* Narrower bands are plain lines, and the narrowest would be lost beside their links. */
#define MIN_VISIBLE_BAND 0.7
#define MIN_POINTED_BAND 4.5

typedef enum
{
  COAT_HALO,
  COAT_COLOUR,
} Coat;

typedef struct
{
  const WtScene *scene;
  WtPen *pen;
  const WtNetworkGeometry *geometry;
  const WtLook *look;
  WtRect area;
  gboolean cased;
} Painter;

static gboolean
is_chosen (const WtLook *look, guint request)
{
  return look->chosen == NULL || look->chosen[request];
}

static void
curve_to (cairo_t *cr, WtSegment controls, WtPoint end)
{
  cairo_curve_to (cr, controls.from.x, controls.from.y, controls.to.x, controls.to.y, end.x, end.y);
}

/* The control points of a curve from the end of @in to the start of @out. */
static WtSegment
find_controls (WtSegment in, WtSegment out, WtPoint node)
{
  WtPoint before = wt_segment_heading (in);
  WtPoint after = wt_segment_heading (out);
  WtPoint gap = wt_point_minus (out.from, in.to);
  double sine = wt_point_cross (before, after);
  double lead = 0.42 * wt_point_distance (in.to, out.from);
  double trail = lead;

  /* Where the two lines meet ahead, the curve rounds that corner. */
  if (fabs (sine) > 0.05)
    {
      double to_corner = wt_point_cross (gap, after) / sine;
      double from_corner = wt_point_cross (before, gap) / sine;
      double most = 1.1 * (wt_point_distance (in.to, node) + wt_point_distance (out.from, node));

      if (to_corner > 0 && from_corner > 0)
        {
          lead = fmin (0.62 * to_corner, most);
          trail = fmin (0.62 * from_corner, most);
        }
    }
  return (WtSegment){ wt_point_step (in.to, before, lead),
                      wt_point_step (out.from, after, -trail) };
}

/* Continues cairo's path from the end of @in to the start of @out, which lie on the fibres @from
 * and @to. Where a lane runs through no station it keeps clear of the node, so as not to seem to
 * end there; a left turn circles it. */
static void
turn (const Painter *painter, WtSegment in, WtSegment out, WtFibre from, WtFibre to)
{
  const WtNetworkGeometry *geometry = painter->geometry;
  cairo_t *cr = painter->pen->cr;
  WtNode node = wt_junctions_fibre_sites (geometry->embedding->junctions, from).to;
  WtPoint centre = wt_network_geometry_node (geometry, node);
  gboolean through = wt_station_is_at_end (geometry, from) || wt_station_is_at_start (geometry, to)
                     || wt_network_geometry_is_band (geometry, from)
                     || wt_network_geometry_is_band (geometry, to);
  double bulge = through ? 0 : wt_network_geometry_bulge (geometry, node);
  WtSegment controls = find_controls (in, out, centre);
  WtPoint before = wt_segment_heading (in);
  WtPoint after = wt_segment_heading (out);
  WtPoint apex = wt_point_between (wt_point_between (in.to, out.from, 0.5),
                                   wt_segment_middle (controls), 0.75);
  double aside = (wt_point_cross (before, wt_point_minus (in.to, centre))
                  + wt_point_cross (after, wt_point_minus (out.from, centre)))
                 / 2;
  gboolean circles = wt_point_cross (before, after) < -0.01
                     && wt_point_dot (before, after) < (through ? -0.2 : 0.7);
  WtPoint first, last;

  if (!circles)
    {
      before = after = wt_point_heading ((WtPoint){ -before.x, -before.y }, after);
      if (bulge <= 0 || wt_point_cross (before, wt_point_minus (apex, centre)) >= aside + bulge)
        {
          curve_to (cr, controls, out.from);
          return;
        }
    }

  first = wt_point_step (centre, wt_point_right (before), aside + bulge);
  last = wt_point_step (centre, wt_point_right (after), aside + bulge);
  curve_to (cr, find_controls (in, (WtSegment){ first, wt_point_step (first, before, 1) }, centre),
            first);
  if (circles)
    cairo_arc_negative (cr, centre.x, centre.y, aside + bulge, atan2 (before.x, -before.y),
                        atan2 (after.x, -after.y));
  curve_to (cr, find_controls ((WtSegment){ wt_point_step (last, after, -1), last }, out, centre),
            out.from);
}

static double
lane_width (const Painter *painter)
{
  double width =
      fmax (0.54 * painter->geometry->pitch, fmin (1.9, 0.72 * painter->geometry->pitch));

  return painter->look->bold ? fmax (1.45 * width, 3.2 * painter->geometry->size) : width;
}

static double
head_length (const Painter *painter)
{
  return fmax (1.42 * painter->geometry->pitch, 2.7 * lane_width (painter));
}

/* A stretch of one lane that is drawn in one stroke. */
typedef struct
{
  WtSegment first_stretch;
  WtSegment last_stretch;
  gboolean has_source;
  gboolean has_target;
} Run;

static gboolean
shows_node (const Painter *painter, WtPoint node)
{
  return wt_rect_holds (painter->area, node);
}

/* Makes cairo's path for @lane from @fibre on, until it ends, enters a band or leaves the view. */
static Run
trace_run (const Painter *painter, WtFibre fibre, WtLane lane)
{
  const WtSnapshot *snapshot = painter->scene->snapshot;
  const WtNetworkGeometry *geometry = painter->geometry;
  cairo_t *cr = painter->pen->cr;
  WtFibre before = wt_route_fibre_before (snapshot, lane.request, fibre);
  WtSegment stretch = wt_network_geometry_lane (geometry, fibre, lane);
  Run run = { .first_stretch = stretch, .has_source = before == WT_NO_FIBRE };
  double lead = run.has_source && wt_problem_is_two_way (snapshot->problem, lane.request)
                    ? 0.8 * head_length (painter) - WT_DOT_SETBACK * geometry->pitch
                    : 0;

  if (!run.has_source && shows_node (painter, wt_network_geometry_fibre (geometry, fibre).from))
    {
      WtSegment band = wt_network_geometry_middle (geometry, before);

      cairo_move_to (cr, band.to.x, band.to.y);
      turn (painter, band, stretch, before, fibre);
    }
  for (;;)
    {
      WtFibre after = wt_route_fibre_after (snapshot, lane.request, fibre);
      WtNode node = wt_junctions_fibre_sites (snapshot->junctions, fibre).to;
      WtSegment seen = stretch;

      run.last_stretch = stretch;
      run.has_target = after == WT_NO_FIBRE;
      if (run.has_target)
        seen = wt_segment_trim (stretch, 0,
                                fmin (0.8 * head_length (painter), wt_segment_length (stretch)), 0);
      seen = wt_segment_trim (seen, fmin (lead, wt_segment_length (seen)), 0, 0);
      lead = 0;
      if (!wt_segment_clip (&seen, wt_rect_grow (painter->area, 1000)))
        return run;
      cairo_line_to (cr, seen.from.x, seen.from.y);
      cairo_line_to (cr, seen.to.x, seen.to.y);
      if (run.has_target || !shows_node (painter, wt_network_geometry_node (geometry, node)))
        return run;

      stretch = wt_network_geometry_lane (geometry, after, lane);
      turn (painter, run.last_stretch, stretch, fibre, after);
      if (wt_network_geometry_is_band (geometry, after))
        return run;
      fibre = after;
    }
}

static void
paint_run (const Painter *painter, WtFibre fibre, WtLane lane, Coat coat)
{
  const WtPen *pen = painter->pen;
  Run run = trace_run (painter, fibre, lane);
  double width = lane_width (painter);
  WtColour colour = wt_scene_get_colour (painter->scene, lane.request, lane.channel);

  if (coat == COAT_HALO)
    {
      if (run.has_target && shows_node (painter, run.last_stretch.to))
        {
          WtPoint tip = wt_segment_trim (run.last_stretch, 0, width, 0).to;

          cairo_line_to (pen->cr, tip.x, tip.y);
        }
      wt_pen_stroke (pen, width + 2.6 * painter->geometry->link_width + 1, painter->look->halo,
                     WT_DASH_NONE);
      return;
    }

  if (painter->cased)
    wt_pen_stroke_preserve (pen, fmin (width + 2.2, 2 * painter->geometry->pitch - width),
                            pen->inks.paper, WT_DASH_NONE);
  colour = wt_colour_mix (pen->inks.paper, colour, painter->look->opacity);
  wt_pen_stroke (pen, width, colour,
                 wt_kind_get_dash (wt_scene_get_kind (painter->scene, lane.request)));
  if (run.has_source && wt_problem_is_two_way (painter->scene->problem, lane.request))
    {
      WtPoint back = wt_point_heading (run.first_stretch.to, run.first_stretch.from);

      wt_pen_arrowhead (
          pen,
          wt_point_step (run.first_stretch.from, back, WT_DOT_SETBACK * painter->geometry->pitch),
          back, head_length (painter), colour);
    }
  else if (run.has_source)
    wt_pen_disc (pen, run.first_stretch.from, fmax (0.5 * painter->geometry->pitch, width), colour);
  if (run.has_target)
    wt_pen_arrowhead (pen, run.last_stretch.to, wt_segment_heading (run.last_stretch),
                      head_length (painter), colour);
}

static gboolean
starts_run (const Painter *painter, WtFibre fibre, guint request)
{
  WtFibre before = wt_route_fibre_before (painter->scene->snapshot, request, fibre);

  return before == WT_NO_FIBRE || wt_network_geometry_is_band (painter->geometry, before)
         || !shows_node (painter, wt_network_geometry_fibre (painter->geometry, fibre).from);
}

static void
paint_lanes (const Painter *painter, const GArray *fibres, Coat coat)
{
  const WtLanes *lanes = painter->geometry->lanes;

  for (guint i = 0; i < fibres->len; i++)
    {
      WtFibre fibre = g_array_index (fibres, WtFibre, i);

      for (guint rank = 0; rank < lanes->n_lanes[fibre]; rank++)
        {
          WtLane lane = wt_lanes_get (lanes, fibre, rank);

          if (is_chosen (painter->look, lane.request) && starts_run (painter, fibre, lane.request))
            paint_run (painter, fibre, lane, coat);
        }
    }
}

static void
paint_bands (const Painter *painter, const GArray *fibres)
{
  const WtNetworkGeometry *geometry = painter->geometry;
  const WtLook *look = painter->look;
  WtPen *pen = painter->pen;
  gboolean pointed = geometry->widest_band >= MIN_POINTED_BAND;

  wt_pen_begin_batch (pen, pointed ? 0 : fibres->len);
  for (guint i = 0; i < fibres->len; i++)
    {
      WtFibre fibre = g_array_index (fibres, WtFibre, i);
      WtColour colour = wt_band_colour (geometry, &pen->inks, fibre);
      double width = fmax (wt_network_geometry_width (geometry, fibre), look->bold ? 3 : 0);

      colour = wt_colour_fade (look->band.alpha > 0 ? look->band : colour, look->opacity);
      if (pointed)
        wt_pen_band (pen, wt_network_geometry_edge_of (geometry, fibre), width, colour);
      else
        wt_pen_line (pen,
                     wt_segment_trim (wt_network_geometry_fibre (geometry, fibre), 0, 0,
                                      wt_network_geometry_extent (geometry, fibre) - width / 2),
                     width, colour, WT_DASH_NONE);
    }
  wt_pen_end_batch (pen);
}

static void
paint_unrouted (const Painter *painter, const GArray *unrouted)
{
  WtPen *pen = painter->pen;
  const WtLook *look = painter->look;
  double width = (look->bold ? 1.2 : 0.85) * painter->geometry->link_width;

  wt_pen_begin_batch (pen, look->chosen == NULL ? unrouted->len : 0);
  for (guint i = 0, n_drawn = 0; i < unrouted->len && n_drawn < MAX_UNROUTED_ARROWS; i++)
    {
      guint request = g_array_index (unrouted, guint, i);
      WtSegment line;

      if (!is_chosen (look, request))
        continue;
      line = wt_network_geometry_unrouted_arrow (painter->geometry,
                                                 wt_scene_request (painter->scene, request));
      if (!wt_segment_may_meet (line, painter->area))
        continue;
      if (look->halo.alpha > 0)
        wt_pen_line (pen, line, width + 8 * pen->theme.size, look->halo, WT_DASH_NONE);
      if (wt_scene_request (painter->scene, request)->two_way)
        wt_pen_double_arrow (pen, line, width, wt_colour_fade (pen->inks.alarm, look->opacity),
                             WT_DASH_DOTS);
      else
        wt_pen_arrow (pen, line, width, wt_colour_fade (pen->inks.alarm, look->opacity),
                      WT_DASH_DOTS);
      n_drawn++;
    }
  wt_pen_end_batch (pen);
}

void
wt_network_scene_paint_traffic (const WtNetworkScene *self,
                                WtPen *pen,
                                const WtNetworkGeometry *geometry,
                                const WtLook *look)
{
  double margin =
      2
          * fmax (geometry->widest_band,
                  geometry->pitch * MIN (geometry->max_lanes, geometry->lanes->max_load))
      + geometry->letter_radius + 8;
  Painter painter = { &self->scene, pen, geometry, look, wt_rect_grow (pen->viewport, margin) };
  g_autoptr (GArray) laned = g_array_new (FALSE, FALSE, sizeof (WtFibre));
  g_autoptr (GArray) banded = g_array_new (FALSE, FALSE, sizeof (WtFibre));
  WtSegment drawn[2] = { 0 };
  guint n_stretches = 0;

  for (WtFibre fibre = 0; fibre < self->embedding->n_fibres; fibre++)
    if (!wt_network_geometry_is_busy_in (geometry, fibre, painter.area))
      continue;
    else if (!wt_network_geometry_is_band (geometry, fibre))
      {
        g_array_append_val (laned, fibre);
        n_stretches += geometry->lanes->n_lanes[fibre];
      }
    else if (wt_network_geometry_width (geometry, fibre) >= MIN_VISIBLE_BAND
             && wt_segment_is_new (wt_network_geometry_fibre (geometry, fibre),
                                   &drawn[fibre > wt_fibre_opposite (fibre)]))
      g_array_append_val (banded, fibre);

  painter.cased = n_stretches <= MAX_CASED_STRETCHES && geometry->pitch >= 3.5
                  && look->halo.alpha == 0 && look->opacity == 1;
  if (look->halo.alpha > 0)
    paint_lanes (&painter, laned, COAT_HALO);
  paint_lanes (&painter, laned, COAT_COLOUR);
  paint_bands (&painter, banded);
  paint_unrouted (&painter, self->unrouted);

  /* Lanes that were set apart have stations of their own. */
  if (geometry->lanes != self->lanes)
    for (WtNode node = 0; node < self->embedding->junctions->n_sites; node++)
      if (geometry->lanes->stopping[node] > 0
          && shows_node (&painter, wt_network_geometry_node (geometry, node)))
        wt_network_scene_paint_station (pen, geometry, node);
}

WtFocus
wt_network_scene_focus (const WtNetworkScene *self, const WtView *view, const gboolean *chosen)
{
  WtFocus focus = { wt_network_scene_get_geometry (self, self->lanes, view) };

  if (wt_network_geometry_has_bands (&focus.geometry))
    {
      focus.own_lanes = wt_lanes_new (self->scene.snapshot, self->embedding, chosen);
      focus.geometry = wt_network_scene_get_geometry (self, focus.own_lanes, view);
    }
  return focus;
}

void
wt_focus_clear (WtFocus *focus)
{
  g_clear_pointer (&focus->own_lanes, wt_lanes_free);
}

WtSegment
wt_network_scene_find_ends (const WtNetworkScene *self, const WtView *view, guint request)
{
  g_autofree gboolean *chosen = wt_scene_flag_requests (&self->scene, NULL);
  g_auto (WtFocus) focus = { 0 };

  chosen[request] = TRUE;
  focus = wt_network_scene_focus (self, view, chosen);
  return wt_network_geometry_ends (&focus.geometry, self->scene.snapshot, request);
}
