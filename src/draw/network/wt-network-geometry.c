#include "draw/network/wt-network-geometry.h"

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
  double room = fmin (0.3 * unit, 110 * size);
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
    .widest_band = CLAMP (0.13 * unit, 2.4, 22 * size),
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
  geometry.clearance = 0.5 * geometry.link_width + fmin (0.02 * unit, 2.4 * size);
  if (lettered[0] && !wt_network_geometry_has_bands (&geometry)
      && geometry.letter_radius >= MIN_LETTER_RADIUS)
    geometry.clearance = 0.42 * geometry.letter_radius;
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

  return CLAMP (room_at (geometry, node), 0.55 * geometry->dot_radius, wanted);
}

double
wt_network_geometry_bulge (const WtNetworkGeometry *geometry, WtNode node)
{
  return wt_network_geometry_has_name_inside (geometry, node)
             ? fmax (wt_network_geometry_radius (geometry, node) - geometry->clearance
                         - 0.15 * geometry->pitch,
                     0)
             : 0;
}

double
wt_network_geometry_width (const WtNetworkGeometry *geometry, WtFibre fibre)
{
  guint load = geometry->lanes->load[fibre];

  if (!wt_network_geometry_is_band (geometry, fibre))
    return load * geometry->pitch;
  return geometry->widest_band * (0.2 + 0.8 * pow ((double) load / geometry->lanes->max_load, 0.7));
}

double
wt_network_geometry_extent (const WtNetworkGeometry *geometry, WtFibre fibre)
{
  return geometry->clearance + wt_network_geometry_width (geometry, fibre);
}

/* How far from their node @fibre must stop to clear @neighbour, the next one on its right. The
 * @cosine and @sine are those of the angle between them. */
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
  double least = wt_network_geometry_radius (geometry, node) + geometry->clearance;

  if (!wt_network_geometry_is_band (geometry, fibre))
    {
      double passing = MIN (geometry->lanes->passing[node], geometry->max_lanes) * geometry->pitch;

      least = wt_network_geometry_radius (geometry, node) + 0.75 * geometry->pitch;
      if (passing > 0)
        least = fmax (least + 1.5 * wt_network_geometry_bulge (geometry, node),
                      geometry->clearance + wt_network_geometry_bulge (geometry, node) + passing
                          + 0.7 * geometry->pitch);
    }
  if (sine <= 1e-6)
    return least;
  return fmax (least,
               (cosine > 0 ? (other + own * cosine) / sine : other * sine) + 0.5 * geometry->pitch);
}

WtSegment
wt_network_geometry_edge_of (const WtNetworkGeometry *geometry, WtFibre fibre)
{
  WtEdge ends = wt_junctions_fibre_sites (geometry->embedding->junctions, fibre);
  WtSegment line = wt_network_geometry_edge (geometry, ends);
  WtFibre before = geometry->embedding->previous[fibre];
  WtFibre after = geometry->embedding->next[fibre];
  WtPoint heading = wt_segment_heading (line);
  WtPoint in = wt_segment_heading (wt_network_geometry_fibre (geometry, before));
  WtPoint out = wt_segment_heading (wt_network_geometry_fibre (geometry, after));
  double at_start = setback (geometry, fibre, before, ends.from, -wt_point_dot (in, heading),
                             wt_point_cross (in, heading));
  double at_end = setback (geometry, fibre, after, ends.to, -wt_point_dot (heading, out),
                           wt_point_cross (heading, out));
  double length = wt_segment_length (line);
  double most = wt_network_geometry_is_band (geometry, fibre) ? 0.3 : 0.55;
  double squeeze;

  at_start = fmin (at_start, most * length);
  at_end = fmin (at_end, most * length);
  squeeze = fmin (1, 0.78 * length / fmax (at_start + at_end, 1e-9));
  return wt_segment_trim (line, at_start * squeeze, at_end * squeeze, geometry->clearance);
}

WtSegment
wt_network_geometry_middle (const WtNetworkGeometry *geometry, WtFibre fibre)
{
  return wt_segment_trim (wt_network_geometry_edge_of (geometry, fibre), 0, 0,
                          wt_network_geometry_width (geometry, fibre) / 2);
}

WtSegment
wt_network_geometry_lane_at (const WtNetworkGeometry *geometry, WtFibre fibre, guint rank)
{
  if (wt_network_geometry_is_band (geometry, fibre))
    return wt_network_geometry_middle (geometry, fibre);
  return wt_segment_trim (wt_network_geometry_edge_of (geometry, fibre), 0, 0,
                          (rank + 0.5) * geometry->pitch);
}

WtSegment
wt_network_geometry_lane (const WtNetworkGeometry *geometry, WtFibre fibre, WtLane lane)
{
  return wt_network_geometry_lane_at (geometry, fibre,
                                      wt_lanes_find_rank (geometry->lanes, fibre, lane));
}

WtSegment
wt_network_geometry_unrouted_arrow (const WtNetworkGeometry *geometry, const WtRequestItem *request)
{
  WtSegment line = wt_network_geometry_edge (geometry, (WtEdge){ request->from, request->to });
  double most = 0.4 * wt_segment_length (line);

  return wt_segment_trim (line,
                          fmin (wt_network_geometry_radius (geometry, request->from) + 3, most),
                          fmin (wt_network_geometry_radius (geometry, request->to) + 3, most),
                          2.5 * geometry->link_width);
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
