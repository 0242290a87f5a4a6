#include "draw/network/wt-network-geometry.h"

/* In pixels. A thumbnail, whose size is below 1, may go finer. */
#define MIN_PITCH 2.7
#define MAX_PITCH 7.0
#define MIN_UNIT_FOR_LANES 22.0
#define MIN_UNIT_AMONG_BANDS 75.0
#define MIN_LETTER_RADIUS 7.5

#define MAX_LANES_AMONG_BANDS 8

WtPlot
wt_plot_make (const WtEmbedding *embedding,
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
  WtPlot plot = {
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
      plot.max_lanes = unit < MIN_UNIT_AMONG_BANDS ? 0 : MIN (capacity / 3, MAX_LANES_AMONG_BANDS);
      if (lanes->median_load > plot.max_lanes)
        plot.max_lanes = 0;
      room /= 2;
    }
  plot.pitch = fmin (MAX_PITCH * detail, room / MAX (MIN (lanes->max_load, plot.max_lanes), 1));
  plot.clearance = 0.5 * plot.link_width + fmin (0.02 * unit, 2.4 * size);
  if (lettered[0] && !wt_plot_has_bands (&plot) && plot.letter_radius >= MIN_LETTER_RADIUS)
    plot.clearance = 0.42 * plot.letter_radius;
  return plot;
}

static double
room_at (const WtPlot *plot, WtNode node)
{
  return 0.42 * plot->embedding->elbow_room[node] * plot->view.scale;
}

gboolean
wt_plot_has_name_inside (const WtPlot *plot, WtNode node)
{
  return plot->lettered[node]
         && fmin (plot->letter_radius, room_at (plot, node)) >= MIN_LETTER_RADIUS;
}

double
wt_plot_radius (const WtPlot *plot, WtNode node)
{
  double wanted = wt_plot_has_name_inside (plot, node) ? plot->letter_radius : plot->dot_radius;

  return CLAMP (room_at (plot, node), 0.55 * plot->dot_radius, wanted);
}

double
wt_plot_bulge (const WtPlot *plot, WtNode node)
{
  return wt_plot_has_name_inside (plot, node)
             ? fmax (wt_plot_radius (plot, node) - plot->clearance - 0.15 * plot->pitch, 0)
             : 0;
}

double
wt_plot_width (const WtPlot *plot, WtFibre fibre)
{
  guint load = plot->lanes->load[fibre];

  if (!wt_plot_is_band (plot, fibre))
    return load * plot->pitch;
  return plot->widest_band * (0.2 + 0.8 * pow ((double) load / plot->lanes->max_load, 0.7));
}

double
wt_plot_extent (const WtPlot *plot, WtFibre fibre)
{
  return plot->clearance + wt_plot_width (plot, fibre);
}

/* How far from their node @fibre must stop to clear @neighbour, the next one on its right. The
 * @cosine and @sine are those of the angle between them. */
static double
setback (const WtPlot *plot,
         WtFibre fibre,
         WtFibre neighbour,
         WtNode node,
         double cosine,
         double sine)
{
  double own = wt_plot_extent (plot, fibre);
  double other = wt_plot_extent (plot, neighbour);
  double least = wt_plot_radius (plot, node) + plot->clearance;

  if (!wt_plot_is_band (plot, fibre))
    {
      double passing = MIN (plot->lanes->passing[node], plot->max_lanes) * plot->pitch;

      least = wt_plot_radius (plot, node) + 0.75 * plot->pitch;
      if (passing > 0)
        least = fmax (least + 1.5 * wt_plot_bulge (plot, node),
                      plot->clearance + wt_plot_bulge (plot, node) + passing + 0.7 * plot->pitch);
    }
  if (sine <= 1e-6)
    return least;
  return fmax (least,
               (cosine > 0 ? (other + own * cosine) / sine : other * sine) + 0.5 * plot->pitch);
}

WtSegment
wt_plot_edge_of (const WtPlot *plot, WtFibre fibre)
{
  WtEdge ends = wt_forest_fibre_ends (plot->embedding->forest, fibre);
  WtSegment line = wt_plot_edge (plot, ends);
  WtFibre before = plot->embedding->previous[fibre];
  WtFibre after = plot->embedding->next[fibre];
  WtPoint heading = wt_segment_heading (line);
  WtPoint in = wt_segment_heading (wt_plot_fibre (plot, before));
  WtPoint out = wt_segment_heading (wt_plot_fibre (plot, after));
  double at_start = setback (plot, fibre, before, ends.from, -wt_point_dot (in, heading),
                             wt_point_cross (in, heading));
  double at_end = setback (plot, fibre, after, ends.to, -wt_point_dot (heading, out),
                           wt_point_cross (heading, out));
  double length = wt_segment_length (line);
  double most = wt_plot_is_band (plot, fibre) ? 0.3 : 0.55;
  double squeeze;

  at_start = fmin (at_start, most * length);
  at_end = fmin (at_end, most * length);
  squeeze = fmin (1, 0.78 * length / fmax (at_start + at_end, 1e-9));
  return wt_segment_trim (line, at_start * squeeze, at_end * squeeze, plot->clearance);
}

WtSegment
wt_plot_middle (const WtPlot *plot, WtFibre fibre)
{
  return wt_segment_trim (wt_plot_edge_of (plot, fibre), 0, 0, wt_plot_width (plot, fibre) / 2);
}

WtSegment
wt_plot_leg_at (const WtPlot *plot, WtFibre fibre, guint rank)
{
  if (wt_plot_is_band (plot, fibre))
    return wt_plot_middle (plot, fibre);
  return wt_segment_trim (wt_plot_edge_of (plot, fibre), 0, 0, (rank + 0.5) * plot->pitch);
}

WtSegment
wt_plot_leg (const WtPlot *plot, WtFibre fibre, WtLane lane)
{
  return wt_plot_leg_at (plot, fibre, wt_lanes_find_rank (plot->lanes, fibre, lane));
}

WtSegment
wt_plot_stray (const WtPlot *plot, const WtRequest *request)
{
  WtSegment line = wt_plot_edge (plot, (WtEdge){ request->source, request->target });
  double most = 0.4 * wt_segment_length (line);

  return wt_segment_trim (line, fmin (wt_plot_radius (plot, request->source) + 3, most),
                          fmin (wt_plot_radius (plot, request->target) + 3, most),
                          2.5 * plot->link_width);
}

WtSegment
wt_plot_ends (const WtPlot *plot, const WtInstance *instance, guint request)
{
  const WtRequest *ends = &instance->requests[request];
  WtLane lane = { request, 0 };

  if (!wt_request_is_routed (ends))
    return wt_plot_stray (plot, ends);
  return (WtSegment){ wt_plot_leg (plot, ends->first, lane).from,
                      wt_plot_leg (plot, ends->last, lane).to };
}
