/* Where the parts of a network fall in one view. Nothing is stored by item, so a plot costs
 * nothing to make. All results are in the viewport. */

#pragma once

#include "draw/network/wt-lanes.h"

typedef struct
{
  const WtEmbedding *embedding;
  const WtLanes *lanes;
  const gboolean *lettered; /* by node: whether its name is short enough to go inside it */
  WtView view;
  double size; /* of the theme */
  double unit; /* the usual length of a link */
  double link_width;
  double letter_radius;
  double dot_radius;
  double clearance; /* from the middle of a link to its lanes */
  double pitch;     /* from lane to lane */
  double widest_band;
  guint max_lanes; /* a fibre with more channels is a band */
} WtPlot;

WtPlot wt_plot_make (const WtEmbedding *embedding,
                     const WtLanes *lanes,
                     const gboolean *lettered,
                     const WtView *view,
                     double size);

static inline WtPoint
wt_plot_node (const WtPlot *plot, WtNode node)
{
  return wt_view_to_viewport (&plot->view, plot->embedding->places[node]);
}

static inline WtSegment
wt_plot_edge (const WtPlot *plot, WtEdge edge)
{
  return (WtSegment){ wt_plot_node (plot, edge.from), wt_plot_node (plot, edge.to) };
}

/* From the middle of one node to the middle of the other. */
static inline WtSegment
wt_plot_fibre (const WtPlot *plot, WtFibre fibre)
{
  return wt_plot_edge (plot, wt_forest_fibre_ends (plot->embedding->forest, fibre));
}

static inline gboolean
wt_plot_is_band (const WtPlot *plot, WtFibre fibre)
{
  return plot->lanes->load[fibre] > plot->max_lanes;
}

static inline gboolean
wt_plot_has_bands (const WtPlot *plot)
{
  return plot->lanes->max_load > plot->max_lanes;
}

/* Whether @fibre carries anything, and may show in @area. */
static inline gboolean
wt_plot_is_busy_in (const WtPlot *plot, WtFibre fibre, WtRect area)
{
  return plot->lanes->load[fibre] > 0 && wt_segment_may_meet (wt_plot_fibre (plot, fibre), area);
}

double wt_plot_radius (const WtPlot *plot, WtNode node);
gboolean wt_plot_has_name_inside (const WtPlot *plot, WtNode node);

/* How much farther from @node than from their links the lanes that pass it keep. */
double wt_plot_bulge (const WtPlot *plot, WtNode node);

/* The width of the lanes or the band of @fibre, and how far from the link they reach. */
double wt_plot_width (const WtPlot *plot, WtFibre fibre);
double wt_plot_extent (const WtPlot *plot, WtFibre fibre);

/* The inner edge of the lanes or the band, short of the nodes by the room that turns need. */
WtSegment wt_plot_edge_of (const WtPlot *plot, WtFibre fibre);

/* The middle line of all the lanes, or of the band. */
WtSegment wt_plot_middle (const WtPlot *plot, WtFibre fibre);

/* The straight part of the lane at @rank, or of @lane; in a band, its middle line. */
WtSegment wt_plot_leg_at (const WtPlot *plot, WtFibre fibre, guint rank);
WtSegment wt_plot_leg (const WtPlot *plot, WtFibre fibre, WtLane lane);

/* The arrow of a request that has no path. */
WtSegment wt_plot_stray (const WtPlot *plot, const WtRequest *request);

/* The two ends of what is drawn for a request. */
WtSegment wt_plot_ends (const WtPlot *plot, const WtInstance *instance, guint request);
