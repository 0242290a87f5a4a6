/* Where the parts of a network fall in one view. Nothing is stored by item, so a geometry costs
 * nothing to make. All results are in the viewport. */

#pragma once

#include "draw/network/wt-lanes.h"

/* From the rim of a station to the start of a lane, in pitches. */
#define WT_DOT_SETBACK 0.55

typedef struct
{
  const WtEmbedding *embedding;
  const WtLanes *lanes;
  const gboolean *lettered; /* by node: whether its name is short enough to go inside it */
  WtView view;
  double size; /* of the theme */
  double unit; /* the usual length of a link */
  double link_width;
  double tree_width; /* of the widest lit link */
  double letter_radius;
  double dot_radius;
  double clearance; /* from the middle of a link to its lanes */
  double pitch;     /* from lane to lane */
  double widest_band;
  guint max_lanes; /* a fibre with more channels is a band */
} WtNetworkGeometry;

WtNetworkGeometry wt_network_geometry_make (const WtEmbedding *embedding,
                                            const WtLanes *lanes,
                                            const gboolean *lettered,
                                            const WtView *view,
                                            double size);

static inline WtPoint
wt_network_geometry_node (const WtNetworkGeometry *geometry, WtNode node)
{
  return wt_view_to_viewport (&geometry->view, geometry->embedding->places[node]);
}

static inline WtSegment
wt_network_geometry_edge (const WtNetworkGeometry *geometry, WtEdge edge)
{
  return (WtSegment){ wt_network_geometry_node (geometry, edge.from),
                      wt_network_geometry_node (geometry, edge.to) };
}

/* From the middle of one node to the middle of the other. */
static inline WtSegment
wt_network_geometry_fibre (const WtNetworkGeometry *geometry, WtFibre fibre)
{
  return wt_network_geometry_edge (
      geometry, wt_junctions_fibre_sites (geometry->embedding->junctions, fibre));
}

static inline gboolean
wt_network_geometry_is_band (const WtNetworkGeometry *geometry, WtFibre fibre)
{
  return geometry->lanes->load[fibre] > geometry->max_lanes;
}

static inline gboolean
wt_network_geometry_has_bands (const WtNetworkGeometry *geometry)
{
  return geometry->lanes->max_load > geometry->max_lanes;
}

/* Whether @fibre has a lane or a band. */
static inline gboolean
wt_network_geometry_is_busy (const WtNetworkGeometry *geometry, WtFibre fibre)
{
  return geometry->lanes->n_lanes[fibre] > 0 || wt_network_geometry_is_band (geometry, fibre);
}

/* The same, if it may show in @area. */
static inline gboolean
wt_network_geometry_is_busy_in (const WtNetworkGeometry *geometry, WtFibre fibre, WtRect area)
{
  return wt_network_geometry_is_busy (geometry, fibre)
         && wt_segment_may_meet (wt_network_geometry_fibre (geometry, fibre), area);
}

double wt_network_geometry_radius (const WtNetworkGeometry *geometry, WtNode node);
gboolean wt_network_geometry_has_name_inside (const WtNetworkGeometry *geometry, WtNode node);

/* How much farther from @node than from their links the lanes that pass it keep. */
double wt_network_geometry_bulge (const WtNetworkGeometry *geometry, WtNode node);

/* The width of the lanes or the band of @fibre, and how far from the link they reach. */
double wt_network_geometry_width (const WtNetworkGeometry *geometry, WtFibre fibre);
double wt_network_geometry_extent (const WtNetworkGeometry *geometry, WtFibre fibre);

/* The inner edge of the lanes or the band, from station to station, or else short of a node by the
 * room that turns need. */
WtSegment wt_network_geometry_edge_of (const WtNetworkGeometry *geometry, WtFibre fibre);

/* The middle line of all the lanes, or of the band. */
WtSegment wt_network_geometry_middle (const WtNetworkGeometry *geometry, WtFibre fibre);

/* The straight part of the lane at @rank, or of @lane; in a band, its middle line. */
WtSegment
wt_network_geometry_lane_at (const WtNetworkGeometry *geometry, WtFibre fibre, guint rank);
WtSegment wt_network_geometry_lane (const WtNetworkGeometry *geometry, WtFibre fibre, WtLane lane);

/* What stands for @leg on @fibre, in the direction of its light. */
WtSegment wt_network_geometry_leg (const WtNetworkGeometry *geometry,
                                   const WtSnapshot *snapshot,
                                   WtLeg leg,
                                   WtFibre fibre);

/* The arrow of a request that has no path. */
WtSegment wt_network_geometry_unrouted_arrow (const WtNetworkGeometry *geometry,
                                              const WtRequestItem *request);

/* The two ends of what is drawn for a request. */
WtSegment wt_network_geometry_ends (const WtNetworkGeometry *geometry,
                                    const WtSnapshot *snapshot,
                                    guint request);
