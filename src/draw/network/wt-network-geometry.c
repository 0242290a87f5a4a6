#include "draw/network/wt-network-geometry.h"

#include "draw/network/wt-stations.h"
#include "draw/paint/wt-mesh-signs.h"
#include "model/snapshot/wt-routes.h"

/* In pixels. A thumbnail, whose size is below 1, may go finer. */
#define MIN_PITCH 2.7
#define MAX_PITCH 7.0
#define MIN_UNIT_FOR_LANES 22.0
#define MIN_UNIT_AMONG_BANDS 75.0
#define MIN_LETTER_RADIUS 7.5

#define MAX_LANES_AMONG_BANDS 8

WtNetworkGeometry
wt_network_geometry_make (const WtEmbedding *embedding,
                          const WtLanes *lanes,
                          const gboolean *lettered,
                          const WtView *view,
                          double size)
{
  double unit = embedding->usual_length * view->scale;
  double detail = size * CLAMP (sqrt (unit / size / 110), 0.3, 1.1);
  /* Many lanes would bury the lines of the trees. */
  double room = fmin ((embedding->has_tree_lines ? 0.2 : 0.3) * unit, 110 * size);
  double fineness = fmin (size, 1);
  guint capacity =
      unit < MIN_UNIT_FOR_LANES * fineness ? 0 : fmin (room / (MIN_PITCH * fineness), WT_MAX_LANES);
  WtNetworkGeometry geometry = {
    .embedding = embedding,
    .lanes = lanes,
    .lettered = lettered,
    .view = *view,
    .size = size,
    .unit = unit,
    .link_width = fmax (2.2 * detail, 0.8),
    .letter_radius = 11.5 * detail,
    .dot_radius = fmin (6.5 * detail, fmax (0.2 * unit, 1)),
    .widest_band = CLAMP (0.09 * unit, 2.4, 13 * size),
    .max_lanes = capacity,
  };

  /* Lanes beside bands must not look like more traffic than the bands, nor be the odd ones out. */
  if (lanes->max_load > capacity)
    {
      geometry.max_lanes =
          unit < MIN_UNIT_AMONG_BANDS ? 0 : MIN (capacity / 3, MAX_LANES_AMONG_BANDS);
      if (lanes->median_load > geometry.max_lanes)
        geometry.max_lanes = 0;
      room /= 2;
    }
  geometry.pitch =
      fmin (MAX_PITCH * detail, room / MAX (MIN (lanes->max_load, geometry.max_lanes), 1));
  geometry.tree_width = geometry.link_width;
  if (embedding->has_tree_lines)
    {
      geometry.tree_width =
          fmax (geometry.link_width, fmin (3.2 * geometry.link_width, 0.13 * unit));
      geometry.widest_band *= 0.7;
    }
  geometry.clearance = 0.5 * geometry.tree_width + fmin (0.02 * unit, 2.4 * size);
  if (geometry.max_lanes == 0)
    geometry.clearance =
        0.5 * geometry.tree_width + (embedding->has_tree_lines ? 2 : 1) * fmin (0.01 * unit, size);
  if (lettered[0] && !wt_network_geometry_has_bands (&geometry)
      && geometry.letter_radius >= MIN_LETTER_RADIUS)
    geometry.clearance =
        fmax (0.42 * geometry.letter_radius, embedding->has_tree_lines ? geometry.clearance : 0);
  return geometry;
}

static double
room_at (const WtNetworkGeometry *geometry, WtNode node)
{
  return 0.42 * geometry->embedding->elbow_room[node] * geometry->view.scale;
}

gboolean
wt_network_geometry_has_name_inside (const WtNetworkGeometry *geometry, WtNode node)
{
  return geometry->lettered[node]
         && fmin (geometry->letter_radius, room_at (geometry, node)) >= MIN_LETTER_RADIUS;
}

double
wt_network_geometry_radius (const WtNetworkGeometry *geometry, WtNode node)
{
  double wanted = wt_network_geometry_has_name_inside (geometry, node) ? geometry->letter_radius
                                                                       : geometry->dot_radius;

  if (wt_junctions_is_filter (geometry->embedding->junctions, node)
      || wt_junctions_is_shared (geometry->embedding->junctions, node))
    wanted *= WT_INTERCHANGE_SCALE;
  return CLAMP (room_at (geometry, node), 0.55 * geometry->dot_radius, wanted);
}

double
wt_network_geometry_bulge (const WtNetworkGeometry *geometry, WtNode node)
{
  const WtJunctions *junctions = geometry->embedding->junctions;

  if (!wt_network_geometry_has_name_inside (geometry, node)
      && !wt_junctions_is_filter (junctions, node) && !wt_junctions_is_shared (junctions, node))
    return 0;
  return fmax (wt_network_geometry_radius (geometry, node) - geometry->clearance
                   - 0.15 * geometry->pitch,
               0);
}

double
wt_network_geometry_width (const WtNetworkGeometry *geometry, WtFibre fibre)
{
  guint load = geometry->lanes->load[fibre];

  if (!wt_network_geometry_is_band (geometry, fibre))
    return geometry->lanes->n_lanes[fibre] * geometry->pitch;
  return geometry->widest_band * (0.2 + 0.8 * pow ((double) load / geometry->lanes->max_load, 0.7));
}

double
wt_network_geometry_extent (const WtNetworkGeometry *geometry, WtFibre fibre)
{
  return geometry->clearance + wt_network_geometry_width (geometry, fibre);
}

/* How far from @node the lanes of @fibre must stop to turn, and to clear @neighbour, the next one
 * on their right. The @cosine and @sine are those of the angle between the two. */
static double
setback (const WtNetworkGeometry *geometry,
         WtFibre fibre,
         WtFibre neighbour,
         WtNode node,
         double cosine,
         double sine)
{
  double own = wt_network_geometry_extent (geometry, fibre);
  double other = wt_network_geometry_extent (geometry, neighbour);
  double bulge = wt_network_geometry_bulge (geometry, node);
  double passing = MIN (geometry->lanes->passing[node], geometry->max_lanes) * geometry->pitch;
  double least =
      fmax (wt_network_geometry_radius (geometry, node) + 0.75 * geometry->pitch + 1.5 * bulge,
            geometry->clearance + bulge + passing + 0.7 * geometry->pitch);

  if (sine <= 1e-6)
    return least;
  return fmax (least,
               (cosine > 0 ? (other + own * cosine) / sine : other * sine) + 0.5 * geometry->pitch);
}

/* The straight part of a line that runs @aside to the right of @fibre. */
static WtSegment
find_stretch (const WtNetworkGeometry *geometry, WtFibre fibre, double aside)
{
  WtEdge ends = wt_junctions_fibre_sites (geometry->embedding->junctions, fibre);
  WtSegment line = wt_segment_trim (wt_network_geometry_edge (geometry, ends), 0, 0, aside);
  WtFibre before = geometry->embedding->previous[fibre];
  WtFibre after = geometry->embedding->next[fibre];
  WtPoint heading = wt_segment_heading (line);
  WtPoint in = wt_segment_heading (wt_network_geometry_fibre (geometry, before));
  WtPoint out = wt_segment_heading (wt_network_geometry_fibre (geometry, after));
  double length = wt_segment_length (line);
  gboolean band = wt_network_geometry_is_band (geometry, fibre);
  WtSegment stretch;
  double left;

  /* The dot at the start of a lane lies against the rim. */
  if (band || wt_station_is_at_start (geometry, fibre))
    stretch.from = wt_point_step (wt_station_find_berth (geometry, ends.from, line.from, heading),
                                  heading, band ? 0 : WT_DOT_SETBACK * geometry->pitch);
  else
    stretch.from =
        wt_point_step (line.from, heading,
                       fmin (setback (geometry, fibre, before, ends.from,
                                      -wt_point_dot (in, heading), wt_point_cross (in, heading)),
                             0.45 * length));
  if (band || wt_station_is_at_end (geometry, fibre))
    stretch.to =
        wt_station_find_berth (geometry, ends.to, line.to, (WtPoint){ -heading.x, -heading.y });
  else
    stretch.to =
        wt_point_step (line.to, heading,
                       -fmin (setback (geometry, fibre, after, ends.to,
                                       -wt_point_dot (heading, out), wt_point_cross (heading, out)),
                              0.45 * length));

  /* Between stations that all but touch, it reaches in under them, and so keeps its direction. */
  left = wt_point_dot (wt_point_minus (stretch.to, stretch.from), heading);
  if (left >= 0.1 * length)
    return stretch;
  return (WtSegment){ wt_point_step (stretch.from, heading, (left - 0.1 * length) / 2),
                      wt_point_step (stretch.to, heading, (0.1 * length - left) / 2) };
}

WtSegment
wt_network_geometry_edge_of (const WtNetworkGeometry *geometry, WtFibre fibre)
{
  return find_stretch (geometry, fibre, geometry->clearance);
}

WtSegment
wt_network_geometry_middle (const WtNetworkGeometry *geometry, WtFibre fibre)
{
  double half = wt_network_geometry_width (geometry, fibre) / 2;

  if (wt_network_geometry_is_band (geometry, fibre))
    return wt_segment_trim (wt_network_geometry_edge_of (geometry, fibre), 0, 0, half);
  return find_stretch (geometry, fibre, geometry->clearance + half);
}

WtSegment
wt_network_geometry_lane_at (const WtNetworkGeometry *geometry, WtFibre fibre, guint rank)
{
  if (wt_network_geometry_is_band (geometry, fibre))
    return wt_network_geometry_middle (geometry, fibre);
  return find_stretch (geometry, fibre, geometry->clearance + (rank + 0.5) * geometry->pitch);
}

WtSegment
wt_network_geometry_lane (const WtNetworkGeometry *geometry, WtFibre fibre, WtLane lane)
{
  return wt_network_geometry_lane_at (geometry, fibre,
                                      wt_lanes_find_rank (geometry->lanes, fibre, lane));
}

WtSegment
wt_network_geometry_leg (const WtNetworkGeometry *geometry,
                         const WtSnapshot *snapshot,
                         WtLeg leg,
                         WtFibre fibre)
{
  WtLane lane = { wt_problem_request_of (snapshot->problem, leg), 0 };
  WtSegment there;

  if (!wt_leg_runs_back (snapshot, leg) || wt_network_geometry_is_band (geometry, fibre))
    return wt_network_geometry_lane (geometry, fibre, lane);
  there = wt_network_geometry_lane (geometry, wt_fibre_opposite (fibre), lane);
  return (WtSegment){ there.to, there.from };
}

WtSegment
wt_network_geometry_unrouted_arrow (const WtNetworkGeometry *geometry, const WtRequestItem *request)
{
  WtSegment line = wt_network_geometry_edge (geometry, (WtEdge){ request->from, request->to });
  WtPoint heading = wt_segment_heading (line);
  double most = 0.4 * wt_segment_length (line);

  WtSegment beside = wt_segment_trim (line, 0, 0, 2.5 * geometry->link_width);
  WtPoint from = wt_station_find_berth (geometry, request->from, beside.from, heading);
  WtPoint to =
      wt_station_find_berth (geometry, request->to, beside.to, (WtPoint){ -heading.x, -heading.y });

  return wt_segment_trim (beside, fmin (wt_point_distance (line.from, from) + 3, most),
                          fmin (wt_point_distance (line.to, to) + 3, most), 0);
}

WtSegment
wt_network_geometry_ends (const WtNetworkGeometry *geometry,
                          const WtSnapshot *snapshot,
                          guint request)
{
  WtEndFibres ends = wt_route_get_ends (snapshot, request);
  WtLane lane = { request, 0 };

  if (ends.first == WT_NO_FIBRE)
    return wt_network_geometry_unrouted_arrow (geometry,
                                               wt_network_request (snapshot->network, request));
  return (WtSegment){ wt_network_geometry_lane (geometry, ends.first, lane).from,
                      wt_network_geometry_lane (geometry, ends.last, lane).to };
}
