#include "draw/network/wt-stations.h"

/* A station of more links is always a disc, and one of very many grows no more. */
#define MAX_DEGREE (WT_MAX_CORNERS - 2)
#define MAX_HUB_DEGREE 32

/* Of the angle between two links: a narrower one is a notch, and one that leaves no more than this
 * of a full turn is the tip of a hairpin. */
#define SHARP_COSINE 0.2

/* The share of a link that a station may take. */
#define MAX_SHARE 0.3

/* How far the lanes of @fibre reach: the middle of the outermost. */
static double
outer_lane (const WtNetworkGeometry *geometry, WtFibre fibre)
{
  if (geometry->lanes->n_lanes[fibre] == 0 || wt_network_geometry_is_band (geometry, fibre))
    return 0;
  return wt_network_geometry_extent (geometry, fibre) - geometry->pitch / 2;
}

gboolean
wt_station_is_at_end (const WtNetworkGeometry *geometry, WtFibre fibre)
{
  WtFibre next = geometry->embedding->next[fibre];

  return (geometry->lanes->ending[fibre] > 0 && !wt_network_geometry_is_band (geometry, fibre))
         || (geometry->lanes->starting[next] > 0 && !wt_network_geometry_is_band (geometry, next));
}

gboolean
wt_station_is_at_start (const WtNetworkGeometry *geometry, WtFibre fibre)
{
  return wt_station_is_at_end (geometry, geometry->embedding->previous[fibre]);
}

/* Writes one or two @corners for the angle between @fibre and the next, and returns how many. */
static guint
find_corners (const WtNetworkGeometry *geometry, WtFibre fibre, double radius, WtPoint *corners)
{
  const WtJunctions *junctions = geometry->embedding->junctions;
  WtFibre next = geometry->embedding->next[fibre];
  WtSegment in = wt_network_geometry_fibre (geometry, fibre);
  WtSegment out = wt_network_geometry_fibre (geometry, next);
  WtPoint before = wt_segment_heading (in);
  WtPoint after = wt_segment_heading (out);
  double cosine = -wt_point_dot (before, after);
  double sine = wt_point_cross (before, after);
  double arriving = outer_lane (geometry, fibre);
  double leaving = outer_lane (geometry, next);
  double most = MAX_SHARE * fmin (wt_segment_length (in), wt_segment_length (out));
  WtPoint way;
  double distance;

  /* The round end of a bar covers the last of the way. */
  double spare = fmax (0.6 * radius - 0.3 * geometry->pitch, 0);

  /* In a mesh, long links often run close by a near neighbour, which a notch would swallow. */
  if (junctions->n_junctions > junctions->n_sites)
    most = fmin (
        most,
        MAX_SHARE * geometry->view.scale
            * geometry->embedding->elbow_room[wt_junctions_fibre_sites (junctions, fibre).to]);

  if (cosine > SHARP_COSINE && sine <= 1e-6)
    {
      corners[0] = wt_point_step (in.to, wt_point_right (before), fmax (arriving - spare, 0));
      corners[1] = wt_point_step (in.to, wt_point_right (after), fmax (leaving - spare, 0));
      return 2;
    }
  if (cosine > SHARP_COSINE)
    {
      /* Where the two outermost lanes would meet. */
      WtPoint meeting =
          wt_point_step (wt_point_step (in.to, before, -leaving / sine), after, arriving / sine);

      way = wt_point_heading (in.to, meeting);
      distance =
          fmin (wt_point_distance (in.to, meeting) - spare, fmax (most, fmax (arriving, leaving)));
    }
  else
    {
      way = wt_point_right (wt_point_heading ((WtPoint){ -before.x, -before.y }, after));
      distance = (fmax (arriving, leaving) - spare) / wt_point_cross (before, way);
    }
  corners[0] = wt_point_step (in.to, way, fmax (distance, 0));
  return 1;
}

/* A disc with room on its rim for every link and lane. */
static double
find_hub_radius (const WtNetworkGeometry *geometry, WtNode node)
{
  const WtEmbedding *embedding = geometry->embedding;
  WtFibre fibre = embedding->way_in[node];
  double widest = 0;
  double rim = 0;

  for (guint i = 0; i < MIN (embedding->degree[node], MAX_HUB_DEGREE); i++)
    {
      double arriving = outer_lane (geometry, fibre);
      double leaving = outer_lane (geometry, embedding->next[fibre]);

      widest = MAX (widest, MAX (arriving, leaving));
      rim += arriving + leaving + geometry->pitch;
      fibre = wt_fibre_opposite (embedding->next[fibre]);
    }
  return widest > 0 ? fmax (widest + geometry->pitch / 2,
                            fmin (rim / (2 * G_PI), MAX_SHARE * geometry->unit))
                    : 0;
}

WtOutline
wt_station_get_outline (const WtNetworkGeometry *geometry, WtNode node)
{
  const WtEmbedding *embedding = geometry->embedding;
  WtPoint centre = wt_network_geometry_node (geometry, node);
  double radius = wt_network_geometry_radius (geometry, node);
  guint degree = embedding->degree[node];
  WtFibre fibre = embedding->way_in[node];
  WtPoint corners[WT_MAX_CORNERS + 1] = { centre };
  guint n_corners = 1;
  double farthest = 0;

  if (geometry->max_lanes == 0 || geometry->lanes->stopping[node] == 0)
    return wt_outline_disc (centre, radius);
  if (degree > MAX_DEGREE)
    return wt_outline_disc (centre, fmax (radius, find_hub_radius (geometry, node)));

  for (guint i = 0; i < degree && n_corners < WT_MAX_CORNERS; i++)
    {
      if (wt_station_is_at_end (geometry, fibre))
        n_corners += find_corners (geometry, fibre, radius, corners + n_corners);
      fibre = wt_fibre_opposite (embedding->next[fibre]);
    }
  for (guint i = 1; i < n_corners; i++)
    farthest = fmax (farthest, wt_point_distance (centre, corners[i]));

  /* A shape that is nearly a disc would look like a dented one, the more so round a letter. */
  if (farthest
      <= (degree > 2 || wt_network_geometry_has_name_inside (geometry, node) ? 1.3 : 0.8) * radius)
    return wt_outline_disc (centre, fmax (radius, farthest + 0.6 * radius));
  return wt_outline_around (corners, MIN (n_corners, WT_MAX_CORNERS), radius);
}

WtPoint
wt_station_find_berth (const WtNetworkGeometry *geometry,
                       WtNode node,
                       WtPoint start,
                       WtPoint heading)
{
  WtOutline station = wt_station_get_outline (geometry, node);
  double way = wt_outline_find_exit (&station, start, heading);
  WtPoint corner = station.corners[0];

  if (isfinite (way))
    return wt_point_step (start, heading, way);
  for (guint i = 1; i < station.n_corners; i++)
    if (wt_point_distance (station.corners[i], start) < wt_point_distance (corner, start))
      corner = station.corners[i];
  heading = wt_point_heading (corner, wt_point_step (start, heading, station.radius));
  return wt_point_step (corner, heading, wt_outline_find_exit (&station, corner, heading));
}
