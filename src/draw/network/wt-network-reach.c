/* Signal quality on the network: which receivers fail, and where the noise of one comes from. */

#include "config.h"

#include "draw/network/wt-network-scene.h"

#include <glib/gi18n.h>

#include "draw/paint/wt-mesh-signs.h"

#define MAX_RESERVED_MARKS 2000
#define MIN_BRANCH_SHARE 0.015
#define MIN_TRANSMITTERS_SHARE 0.05
#define MIN_UNIT_FOR_ARROWS 28

GArray *
wt_network_scene_list_failing_legs (const WtNetworkScene *self)
{
  const WtScene *scene = &self->scene;
  GArray *legs = g_array_new (FALSE, FALSE, sizeof (WtLeg));

  for (guint r = 0; scene->reach != NULL && r < scene->problem->n_requests; r++)
    if (wt_scene_fails (scene, r))
      g_array_append_vals (legs, (WtLeg[]){ wt_reach_find_last_leg (scene->reach, r) }, 1);
  return legs;
}

static double
mark_radius (const WtNetworkGeometry *geometry)
{
  return CLAMP (0.08 * geometry->unit, 2, 6 * geometry->size);
}

/* The WtPoint of each mark in @area. The requests in a band share one. */
static GArray *
place_marks (const WtNetworkScene *self, const WtNetworkGeometry *geometry, WtRect area)
{
  const WtSnapshot *snapshot = self->scene.snapshot;
  g_autofree gboolean *marked =
      self->failing->len > 0 ? g_new0 (gboolean, self->embedding->n_fibres) : NULL;
  GArray *places = g_array_new (FALSE, FALSE, sizeof (WtPoint));

  for (guint i = 0; i < self->failing->len; i++)
    {
      WtLeg leg = g_array_index (self->failing, WtLeg, i);
      WtFibre fibre = wt_leg_get_ends (snapshot, leg).last;
      WtSegment lane;

      if (marked[fibre] || !wt_segment_may_meet (wt_network_geometry_fibre (geometry, fibre), area))
        continue;
      marked[fibre] = wt_network_geometry_is_band (geometry, fibre);
      lane = wt_network_geometry_leg (geometry, snapshot, leg, fibre);
      lane = wt_segment_trim (
          lane, 0, fmin (2.4 * mark_radius (geometry), 0.3 * wt_segment_length (lane)), 0);
      g_array_append_val (places, lane.to);
    }
  return places;
}

void
wt_network_scene_paint_failures (const WtNetworkScene *self,
                                 WtPen *pen,
                                 const WtNetworkGeometry *geometry)
{
  g_autoptr (GArray) places = place_marks (self, geometry, pen->viewport);

  wt_pen_begin_batch (pen, mark_radius (geometry) < WT_MIN_CROSSED_RADIUS ? places->len : 0);
  for (guint i = 0; i < places->len; i++)
    wt_pen_failure (pen, g_array_index (places, WtPoint, i), mark_radius (geometry));
  wt_pen_end_batch (pen);
}

void
wt_network_scene_reserve_failures (const WtNetworkScene *self,
                                   WtLabelPlacer *placer,
                                   const WtNetworkGeometry *geometry)
{
  g_autoptr (GArray) places = place_marks (self, geometry, wt_view_get_area (&geometry->view));

  for (guint i = 0; i < MIN (places->len, MAX_RESERVED_MARKS); i++)
    wt_label_placer_reserve (
        placer, wt_rect_around (g_array_index (places, WtPoint, i), mark_radius (geometry)));
}

const WtNoiseTrace *
wt_network_scene_get_trace (WtNetworkScene *self, guint request)
{
  if (self->scene.reach == NULL || request >= self->scene.problem->n_requests)
    return NULL;
  if (request != self->traced)
    {
      g_clear_pointer (&self->trace, wt_noise_trace_free);
      self->trace = wt_noise_trace_new (self->scene.reach, request);
      self->traced = request;
    }
  return self->trace;
}

/* The estimate may be of the network as it was before a node was moved. */
static WtEdge
sites_of (const WtNetworkScene *self, const WtNoiseSource *source)
{
  return wt_junctions_fibre_sites (self->scene.reach->snapshot->junctions, source->fibre);
}

void
wt_network_scene_paint_noise (const WtNetworkScene *self,
                              WtPen *pen,
                              const WtNetworkGeometry *geometry,
                              const WtNoiseTrace *trace,
                              gboolean *nodes)
{
  double widest = CLAMP (0.26 * geometry->unit, 5, 24 * geometry->size);
  WtColour stream = wt_colour_mix (pen->inks.paper, pen->inks.victim, WT_NOISE_STRENGTH);
  WtSegment drawn = { 0 };

  wt_pen_begin_batch (pen, geometry->unit < MIN_UNIT_FOR_ARROWS ? trace->sources->len : 0);
  for (guint i = 0; i < trace->sources->len; i++)
    {
      const WtNoiseSource *source = &g_array_index (trace->sources, WtNoiseSource, i);
      WtEdge sites = sites_of (self, source);

      nodes[sites.from] = nodes[sites.to] = TRUE;
      if (wt_segment_is_new (wt_network_geometry_edge (geometry, sites), &drawn))
        wt_pen_line (pen, drawn, fmax (widest * sqrt (source->cumulated), 1), stream, WT_DASH_NONE);
    }
  wt_pen_end_batch (pen);

  for (guint i = 0; geometry->unit >= MIN_UNIT_FOR_ARROWS && i < trace->sources->len; i++)
    {
      const WtNoiseSource *source = &g_array_index (trace->sources, WtNoiseSource, i);
      WtSegment line = wt_network_geometry_edge (geometry, sites_of (self, source));
      WtPoint tip = wt_point_between (line.from, line.to, 0.74);

      if (!source->on_route && wt_rect_holds (pen->reach, tip)
          && wt_segment_length (line) >= MIN_UNIT_FOR_ARROWS)
        wt_pen_arrowhead (pen, tip, wt_segment_heading (line), 8 * geometry->size,
                          pen->inks.victim);
    }
}

static int
compare_shares (gconstpointer a, gconstpointer b)
{
  double difference = ((const WtNoiseSource *) b)->joining - ((const WtNoiseSource *) a)->joining;

  return (difference > 0) - (difference < 0);
}

/* The WtNoiseSource of each fibre that brings noise to the route, the noisiest first. */
static GArray *
list_branches (const WtNoiseTrace *trace)
{
  GArray *branches = g_array_new (FALSE, FALSE, sizeof (WtNoiseSource));

  for (guint i = 0; i < trace->sources->len; i++)
    {
      const WtNoiseSource *source = &g_array_index (trace->sources, WtNoiseSource, i);

      if (source->joining >= (source->on_route ? MIN_TRANSMITTERS_SHARE : MIN_BRANCH_SHARE))
        g_array_append_vals (branches, source, 1);
    }
  g_array_sort (branches, compare_shares);
  return branches;
}

static gboolean
meets_any (const GArray *boxes, WtRect box)
{
  for (guint i = 0; i < boxes->len; i++)
    if (wt_rects_meet (g_array_index (boxes, WtRect, i), box))
      return TRUE;
  return FALSE;
}

void
wt_network_scene_paint_shares (WtNetworkScene *self,
                               const WtPen *pen,
                               const WtNetworkGeometry *geometry,
                               guint request)
{
  static const double tries[] = { 0.45, 0.3, 0.6, 0.15 };
  const WtReach *reach = self->scene.reach;
  const WtNoiseTrace *trace = wt_network_scene_get_trace (self, request);
  const GArray *labels = wt_network_scene_get_labels (self, &geometry->view);
  g_autoptr (GArray) branches = NULL;
  g_autoptr (GArray) taken = g_array_new (FALSE, FALSE, sizeof (WtRect));
  WtFont font = { 10.5 * geometry->size, TRUE };

  if (trace == NULL)
    return;
  branches = list_branches (trace);

  for (guint i = 0; i < labels->len; i++)
    if (g_array_index (labels, WtLabel, i).kind == WT_LABEL_NAME)
      g_array_append_val (taken, g_array_index (labels, WtLabel, i).box);
  for (guint i = 0; i < branches->len; i++)
    {
      const WtNoiseSource *branch = &g_array_index (branches, WtNoiseSource, i);
      WtSegment line = wt_network_geometry_edge (geometry, sites_of (self, branch));
      g_autofree char *share = wt_format_share (branch->joining);
      /* Translators: "Tx" is short for transmitters, and %s is a percentage. */
      g_autofree char *text = g_strdup_printf (branch->on_route ? _ ("Tx %s") : "%s", share);
      WtRect size = wt_text_measure (text, font);

      /* The request's own lanes lie to the right of its way there. */
      if (branch->on_route)
        {
          WtPoint way = wt_segment_heading (line);
          double aside =
              (fabs (way.y) * size.width + fabs (way.x) * size.height) / 2 + 3 * geometry->size;

          line = wt_segment_trim (line, 0, 0, reach->requests[request].runs_back ? aside : -aside);
        }
      for (guint j = 0; j < G_N_ELEMENTS (tries); j++)
        {
          WtRect box =
              wt_rect_centred (wt_point_between (line.from, line.to, tries[j]),
                               size.width + 8 * geometry->size, size.height + 2 * geometry->size);

          if (!wt_rects_meet (box, pen->viewport) || meets_any (taken, box))
            continue;
          wt_pen_box (pen, box, box.height / 2, pen->inks.paper);
          wt_pen_frame (pen, box, box.height / 2, 1.2 * geometry->size, pen->inks.victim,
                        WT_DASH_NONE);
          wt_pen_text (pen, text, font, wt_rect_centre (box), pen->inks.ink);
          g_array_append_val (taken, box);
          break;
        }
    }
}
