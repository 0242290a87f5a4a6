/* Where the light goes on the network, while all else fades. */

#include "config.h"

#include <glib/gi18n.h>

#include "draw/network/wt-network-scene.h"

#define NEIGHBOUR_OPACITY 0.38
#define MIN_UNIT_FOR_SIGNS 14

typedef struct
{
  WtNetworkScene *self;
  const WtSnapshot *snapshot;
  WtPen *pen;
  WtNetworkGeometry geometry;
  gboolean *nodes; /* those that stand out */
} Stage;

static double
ribbon_width (const Stage *stage)
{
  return CLAMP (0.1 * stage->geometry.unit, 1.8,
                (wt_network_geometry_has_bands (&stage->geometry) ? 11 : 8.5)
                    * stage->geometry.size);
}

static WtSegment
take_fibre (Stage *stage, WtFibre fibre)
{
  WtEdge ends = wt_junctions_fibre_sites (stage->snapshot->junctions, fibre);

  stage->nodes[ends.from] = stage->nodes[ends.to] = TRUE;
  return wt_network_geometry_edge (&stage->geometry, ends);
}

/* A bar across @fibre, where its light meets the filter at its head. */
static void
paint_stop (const Stage *stage, WtFibre fibre)
{
  const WtNetworkGeometry *geometry = &stage->geometry;
  WtSegment line = wt_network_geometry_fibre (geometry, fibre);
  WtPoint back = wt_point_heading (line.to, line.from);
  WtPoint berth = wt_station_find_berth (
      geometry, wt_junctions_fibre_sites (stage->snapshot->junctions, fibre).to, line.to, back);
  WtPoint at = wt_point_step (berth, back, 2.5 * geometry->link_width);
  double width = ribbon_width (stage);

  wt_pen_line (stage->pen, (WtSegment){ wt_point_step (at, back, -width / 2), line.to }, width + 1,
               stage->pen->inks.paper, WT_DASH_NONE);
  wt_pen_line (stage->pen,
               (WtSegment){ wt_point_step (at, wt_point_right (back), -0.8 * width),
                            wt_point_step (at, wt_point_right (back), 0.8 * width) },
               1.3 * geometry->link_width, stage->pen->inks.ink, WT_DASH_NONE);
}

/* A @broadcast as far as @hops from its source: plain along its route, unless it has a lane to show
 * that, and hatched beyond. */
static void
paint_light (Stage *stage, const GArray *broadcast, double hops, WtColour colour, gboolean has_lane)
{
  WtPen *pen = stage->pen;
  double width = ribbon_width (stage);
  WtSegment drawn = { 0 };

  wt_pen_begin_batch (pen, stage->geometry.unit < 30 ? stage->snapshot->junctions->n_sites : 0);
  for (guint i = 0; i < broadcast->len; i++)
    {
      WtLitFibre lit = g_array_index (broadcast, WtLitFibre, i);
      WtFibre fibre = lit.fibre;
      double share = hops - lit.hops;
      WtSegment line;

      if (lit.hops == 0)
        stage->nodes[wt_junctions_fibre_sites (stage->snapshot->junctions, fibre).from] = TRUE;
      if (share <= 0)
        continue;
      line = share >= 1 ? take_fibre (stage, fibre)
                        : wt_network_geometry_fibre (&stage->geometry, fibre);
      line.to = wt_point_between (line.from, line.to, fmin (share, 1));
      if (!wt_segment_is_new (line, &drawn))
        continue;

      if (lit.use == WT_LIGHT_WANTED)
        wt_pen_line (pen, line, has_lane ? 0.7 * stage->geometry.link_width : 0.6 * width,
                     has_lane ? pen->inks.link : colour, WT_DASH_NONE);
      else
        wt_pen_hatch (pen, line, width, colour);
      if (share >= 1 && lit.use == WT_LIGHT_WASTE && stage->geometry.unit >= 2 * MIN_UNIT_FOR_SIGNS
          && wt_junctions_is_filter (
              stage->snapshot->junctions,
              wt_junctions_fibre_sites (stage->snapshot->junctions, fibre).to))
        paint_stop (stage, fibre);
      if (share < 1)
        {
          wt_pen_disc (pen, line.to, 1.05 * width, wt_colour_fade (colour, 0.3));
          wt_pen_disc (pen, line.to, 0.55 * width, colour);
        }
    }
  wt_pen_end_batch (pen);
}

/* Brings back the links that the requests in @chosen run along. */
static void
paint_links (Stage *stage, const WtFocus *focus, const gboolean *chosen)
{
  const WtLanes *lanes = focus->geometry.lanes;
  WtPen *pen = stage->pen;
  WtSegment drawn = { 0 };

  wt_pen_begin_batch (pen, stage->geometry.unit < 60 ? stage->snapshot->junctions->n_sites : 0);
  for (WtFibre fibre = 0; fibre < stage->self->embedding->n_fibres; fibre++)
    {
      gboolean used = focus->own_lanes != NULL && lanes->load[fibre] > 0;

      for (guint rank = 0; !used && rank < lanes->n_lanes[fibre]; rank++)
        used = chosen[wt_lanes_get (lanes, fibre, rank).request];
      if (used && wt_segment_is_new (take_fibre (stage, fibre), &drawn))
        wt_pen_line (pen, drawn, stage->geometry.link_width, pen->inks.link, WT_DASH_NONE);
    }
  wt_pen_end_batch (pen);
}

static void
paint_requests (Stage *stage, const WtFocus *focus, const gboolean *chosen)
{
  WtNetworkScene *self = stage->self;
  WtLook look = { chosen, 1 };
  guint n_chosen = 0;
  guint n_channels = 0;

  for (guint r = 0; r < stage->snapshot->problem->n_requests; r++)
    if (chosen[r])
      {
        const WtRequestItem *request = wt_scene_request (&self->scene, r);

        stage->nodes[request->from] = stage->nodes[request->to] = TRUE;
        n_channels += request->count;
        look.band = n_chosen++ == 0 ? wt_scene_get_colour (&self->scene, r, 0) : (WtColour){ 0 };
      }
  if (n_chosen == 1 && focus->geometry.max_lanes == 0
      && focus->geometry.unit < 2 * MIN_UNIT_FOR_SIGNS)
    look.band = stage->pen->inks.ink;
  look.bold = n_channels == n_chosen && (n_chosen <= 2 || focus->geometry.pitch > 5);
  wt_network_scene_paint_traffic (self, stage->pen, &focus->geometry, &look);
  wt_network_scene_paint_labels_of (self, stage->pen, focus, chosen);
}

static void
paint_one_request (Stage *stage, guint request)
{
  g_autofree gboolean *chosen = wt_scene_flag_requests (&stage->self->scene, NULL);
  g_auto (WtFocus) focus = { 0 };

  chosen[request] = TRUE;
  focus = wt_network_scene_focus (stage->self, &stage->geometry.view, chosen);
  paint_requests (stage, &focus, chosen);
}

static void
show_set (Stage *stage, const GArray *members)
{
  g_autofree gboolean *chosen = wt_scene_flag_requests (&stage->self->scene, members);
  g_auto (WtFocus) focus = wt_network_scene_focus (stage->self, &stage->geometry.view, chosen);

  paint_links (stage, &focus, chosen);
  paint_requests (stage, &focus, chosen);
}

static double
sign_radius (const Stage *stage)
{
  return CLAMP (0.07 * stage->geometry.unit, 2,
                (wt_network_geometry_has_bands (&stage->geometry) ? 5 : 7) * stage->geometry.size);
}

/* Marks the ends, or the starts, of the legs flagged in @chosen, once for each fibre. */
static void
paint_signs (Stage *stage, const gboolean *chosen, gboolean receivers)
{
  const WtSnapshot *snapshot = stage->snapshot;
  const WtNetworkGeometry *geometry = &stage->geometry;
  g_autofree gboolean *marked = g_new0 (gboolean, stage->self->embedding->n_fibres + 1);
  double radius = sign_radius (stage);
  WtSegment drawn = { 0 };

  wt_pen_begin_batch (stage->pen, radius < 3.5 ? snapshot->junctions->n_sites : 0);
  for (WtLeg leg = { 0 }; leg.number < wt_problem_count_legs (snapshot->problem); leg.number++)
    {
      WtFibre fibre =
          receivers ? wt_leg_get_ends (snapshot, leg).last : wt_leg_get_ends (snapshot, leg).first;
      WtEdge sites;
      WtSegment stretch;

      if (!chosen[leg.number] || marked[fibre])
        continue;
      marked[fibre] = TRUE;
      sites = wt_junctions_fibre_sites (snapshot->junctions, fibre);
      stage->nodes[receivers ? sites.to : sites.from] = TRUE;
      if (!wt_segment_may_meet (wt_network_geometry_fibre (geometry, fibre), stage->pen->reach)
          || !wt_segment_is_new (wt_network_geometry_fibre (geometry, fibre), &drawn))
        continue;
      stretch = wt_network_geometry_leg (geometry, snapshot, leg, fibre);
      if (receivers)
        wt_pen_victim (stage->pen, wt_segment_trim (stretch, 0, 0.75 * geometry->pitch, 0).to,
                       radius);
      else
        wt_pen_disturber (stage->pen, stretch.from, 1.15 * radius);
    }
  wt_pen_end_batch (stage->pen);
}

static void
paint_neighbours (Stage *stage, const gboolean *neighbours, double opacity)
{
  if (!wt_network_geometry_has_bands (&stage->geometry))
    wt_network_scene_paint_traffic (stage->self, stage->pen, &stage->geometry,
                                    &(WtLook){ neighbours, opacity });
}

/* By leg of the other requests: whether the @broadcast of @request gets to its end within @hops. */
static gboolean *
flag_victims (const WtSnapshot *snapshot, guint request, const GArray *broadcast, double hops)
{
  g_autofree gboolean *reached = g_new0 (gboolean, snapshot->junctions->n_fibre_numbers + 1);
  gboolean *flags = g_new0 (gboolean, wt_problem_count_legs (snapshot->problem) + 1);

  for (guint i = 0; i < broadcast->len; i++)
    reached[g_array_index (broadcast, WtLitFibre, i).fibre] |=
        g_array_index (broadcast, WtLitFibre, i).hops + 1 <= hops;
  for (WtLeg leg = { 0 }; leg.number < wt_problem_count_legs (snapshot->problem); leg.number++)
    {
      WtFibre last = wt_leg_get_ends (snapshot, leg).last;

      flags[leg.number] = wt_problem_request_of (snapshot->problem, leg) != request
                          && last != WT_NO_FIBRE && reached[last];
    }
  return flags;
}

/* By leg of the other requests: whether its light disturbs @request. */
static gboolean *
flag_disturbers (const WtProblem *problem, guint request)
{
  gboolean *flags = g_new0 (gboolean, problem->legs->n_requests + 1);

  WT_FOR_EACH_LEG (own, problem, request)
    for (WtLeg leg = { 0 }; leg.number < problem->legs->n_requests; leg.number++)
      flags[leg.number] |= wt_problem_request_of (problem, leg) != request
                           && wt_instance_interferes_on (problem->legs, leg.number, own.number);
  return flags;
}

static void
show_request (Stage *stage, const WtSpotlight *spotlight, WtLegend *legend)
{
  const WtScene *scene = &stage->self->scene;
  guint request = spotlight->request;
  g_autoptr (GArray) broadcast = wt_light_list_broadcast (stage->snapshot, request);
  gboolean pulse = spotlight->kind == WT_SPOTLIGHT_PULSE;
  double hops = pulse ? spotlight->hops : INFINITY;
  g_autofree gboolean *victims = flag_victims (stage->snapshot, request, broadcast, hops);
  g_autofree gboolean *disturbers = flag_disturbers (scene->problem, request);
  g_autofree gboolean *either = wt_scene_flag_requests (scene, NULL);
  guint n_wavelengths;

  for (WtLeg leg = { 0 }; leg.number < scene->problem->legs->n_requests; leg.number++)
    either[wt_problem_request_of (scene->problem, leg)] |=
        victims[leg.number] || (!pulse && disturbers[leg.number]);

  paint_neighbours (stage, either, pulse ? 1 : NEIGHBOUR_OPACITY);
  if (broadcast->len > 0)
    {
      paint_light (stage, broadcast, hops, wt_scene_get_colour (scene, request, 0), !pulse);
      wt_legend_add (legend, WT_SYMBOL_BROADCAST,
                     *wt_scene_get_wavelengths (scene, request, &n_wavelengths), _ ("Stray light"));
    }
  if (!pulse)
    paint_one_request (stage, request);
  if (stage->geometry.unit >= MIN_UNIT_FOR_SIGNS)
    {
      paint_signs (stage, victims, TRUE);
      if (!pulse)
        paint_signs (stage, disturbers, FALSE);
    }

  if (pulse)
    wt_legend_add (legend, WT_SYMBOL_VICTIM, 0, _ ("Disturbed receiver"));
  else
    wt_scene_explain_neighbours (scene, request, legend, WT_SYMBOL_VICTIM, WT_SYMBOL_DISTURBER);
}

static void
show_noise (Stage *stage, guint request, const WtNoiseTrace *trace, WtLegend *legend)
{
  wt_network_scene_paint_noise (stage->self, stage->pen, &stage->geometry, trace, stage->nodes);
  paint_one_request (stage, request);
  wt_legend_add (legend, WT_SYMBOL_NOISE, 0, _ ("Noise that it receives, and each branch’s share"));
}

static void
show_arc (Stage *stage, const WtSpotlight *spotlight, WtLegend *legend)
{
  const WtScene *scene = &stage->self->scene;
  WtMeeting meeting;
  gboolean interferes =
      wt_light_find_meeting (stage->snapshot, spotlight->request, spotlight->other, &meeting);
  g_autofree gboolean *chosen = wt_scene_flag_requests (scene, NULL);
  g_autoptr (GArray) way = NULL;
  g_auto (WtFocus) focus = { 0 };
  WtSegment drawn = { 0 };
  guint n_wavelengths;

  chosen[spotlight->request] = chosen[spotlight->other] = TRUE;
  focus = wt_network_scene_focus (stage->self, &stage->geometry.view, chosen);
  paint_links (stage, &focus, chosen);
  if (!interferes)
    {
      paint_requests (stage, &focus, chosen);
      return;
    }

  way = wt_light_list_way (stage->snapshot, &meeting);
  for (guint i = 0; i < way->len; i++)
    if (wt_segment_is_new (take_fibre (stage, g_array_index (way, WtFibre, i)), &drawn))
      wt_pen_hatch (stage->pen, drawn, ribbon_width (stage),
                    wt_scene_get_colour (scene, spotlight->request, 0));
  paint_requests (stage, &focus, chosen);

  wt_pen_disturber (
      stage->pen,
      wt_network_geometry_leg (&focus.geometry, stage->snapshot, meeting.disturber,
                               wt_leg_get_ends (stage->snapshot, meeting.disturber).first)
          .from,
      9.5 * stage->geometry.size);
  wt_pen_victim (stage->pen,
                 wt_segment_trim (wt_network_geometry_leg (
                                      &focus.geometry, stage->snapshot, meeting.victim,
                                      wt_leg_get_ends (stage->snapshot, meeting.victim).last),
                                  0, focus.geometry.pitch, 0)
                     .to,
                 9 * stage->geometry.size);
  wt_legend_add (legend, WT_SYMBOL_DISTURBER, 0, _ ("Source"));
  wt_legend_add (legend, WT_SYMBOL_BROADCAST,
                 *wt_scene_get_wavelengths (scene, spotlight->request, &n_wavelengths),
                 _ ("Its light"));
  wt_legend_add (legend, WT_SYMBOL_VICTIM, 0, _ ("Disturbed receiver"));
}

static void
show_route (Stage *stage, WtEdge route)
{
  g_autoptr (GArray) broadcast = wt_light_list_broadcast_between (stage->snapshot, route);

  paint_light (stage, broadcast, INFINITY, stage->pen->inks.accent, FALSE);
}

static void
show_loop (Stage *stage, WtEdge route)
{
  g_autoptr (GArray) way =
      wt_junctions_find_loop (stage->snapshot->junctions, route,
                              wt_junctions_suggest_tree (stage->snapshot->junctions, route));
  WtSegment drawn = { 0 };

  for (guint i = 0; i < way->len; i++)
    if (wt_segment_is_new (take_fibre (stage, g_array_index (way, WtFibre, i)), &drawn))
      wt_pen_line (stage->pen, drawn, 0.55 * ribbon_width (stage), stage->pen->inks.alarm,
                   WT_DASH_NONE);
}

void
wt_network_scene_paint_spotlight (WtScene *scene,
                                  WtPen *pen,
                                  const WtView *view,
                                  const WtSpotlight *spotlight,
                                  WtLegend *legend)
{
  WtNetworkScene *self = (WtNetworkScene *) scene;
  g_autofree gboolean *nodes = g_new0 (gboolean, scene->snapshot->junctions->n_sites + 1);
  const WtNoiseTrace *trace =
      spotlight->noise ? wt_network_scene_get_trace (self, spotlight->request) : NULL;
  Stage stage = { self, scene->snapshot, pen,
                  wt_network_scene_get_geometry (self, self->lanes, view), nodes };

  /* Light on its way needs the tree ahead of it in sight. */
  if (spotlight->kind == WT_SPOTLIGHT_PULSE)
    wt_pen_box (pen, pen->viewport, 0, wt_colour_fade (pen->inks.paper, 0.68));
  else
    wt_pen_veil (pen);
  switch (spotlight->kind)
    {
    case WT_SPOTLIGHT_ARC:
      show_arc (&stage, spotlight, legend);
      break;
    case WT_SPOTLIGHT_SET:
      show_set (&stage, spotlight->members);
      break;

    /* During a drag, every node is a place to let go. */
    case WT_SPOTLIGHT_ROUTE:
      show_route (&stage, spotlight->route);
      stage.nodes = NULL;
      break;
    case WT_SPOTLIGHT_LOOP:
      show_loop (&stage, spotlight->route);
      stage.nodes = NULL;
      break;
    default:
      if (trace != NULL)
        show_noise (&stage, spotlight->request, trace, legend);
      else
        show_request (&stage, spotlight, legend);
      break;
    }
  wt_network_scene_paint_nodes (self, pen, &stage.geometry, stage.nodes);
}
