/* What the files of the network's scene share. */

#pragma once

#include "draw/network/wt-stations.h"
#include "draw/paint/wt-label-placer.h"
#include "draw/scene/wt-fibre-trees.h"
#include "draw/scene/wt-scene-private.h"
#include "optics/wt-noise-trace.h"

typedef struct
{
  WtScene scene;
  WtEmbedding *embedding;
  WtLanes *lanes;
  WtFibreTrees *trees; /* or NULL */
  gboolean *lettered;
  GArray *unrouted; /* the numbers of the unrouted requests, as guint */
  GArray *failing;  /* the last WtLeg of each request that does not reach */
  gboolean shows_lengths;
  WtLabelCache labelled;
  guint traced;        /* the request whose noise was last asked for, or WT_NO_REQUEST */
  WtNoiseTrace *trace; /* of that; or NULL */
} WtNetworkScene;

WtNetworkGeometry wt_network_scene_get_geometry (const WtNetworkScene *self,
                                                 const WtLanes *lanes,
                                                 const WtView *view);

/* The WtLabel values of @view, all inside it. They last until others are asked for or measured. */
const GArray *wt_network_scene_get_labels (WtNetworkScene *self, const WtView *view);

/* The box round the labels if the viewport did not hem them in. */
WtRect wt_network_scene_measure_labels (WtNetworkScene *self, const WtView *view);

/* Cuts the links off at the rims of the stations. */
void wt_network_clear_stations (const WtPen *pen, const WtNetworkGeometry *geometry);

/* False, and paints nothing, if @node is no more than its plain disc. */
gboolean
wt_network_scene_paint_station (const WtPen *pen, const WtNetworkGeometry *geometry, WtNode node);

/* Paints the nodes flagged in @chosen, or all if it is NULL, and their names. */
void wt_network_scene_paint_nodes (WtNetworkScene *self,
                                   WtPen *pen,
                                   const WtNetworkGeometry *geometry,
                                   const gboolean *chosen);

/* Paints again what lanes may have covered: the nodes, and the names that lie on lines. */
void wt_network_scene_restore_nodes (WtNetworkScene *self,
                                     WtPen *pen,
                                     const WtNetworkGeometry *geometry);

/* Where the sign of @clash goes. */
WtPoint wt_network_scene_find_alarm (const WtNetworkGeometry *geometry, const WtClash *clash);

/* The WtLeg at whose end each request that does not reach is received. */
GArray *wt_network_scene_list_failing_legs (const WtNetworkScene *self);

/* Marks those ends; or keeps the labels of @placer off the marks. */
void wt_network_scene_paint_failures (const WtNetworkScene *self,
                                      WtPen *pen,
                                      const WtNetworkGeometry *geometry);
void wt_network_scene_reserve_failures (const WtNetworkScene *self,
                                        WtLabelPlacer *placer,
                                        const WtNetworkGeometry *geometry);

/* NULL if the noise of @request is not known. It lasts until that of another is asked for. */
const WtNoiseTrace *wt_network_scene_get_trace (WtNetworkScene *self, guint request);

/* Paints the streams of noise of @trace, and flags in @nodes those that they touch. */
void wt_network_scene_paint_noise (const WtNetworkScene *self,
                                   WtPen *pen,
                                   const WtNetworkGeometry *geometry,
                                   const WtNoiseTrace *trace,
                                   gboolean *nodes);

/* Writes the share of the noise of each branch that joins the route of @request, and of the
 * transmitters on it, if they are known. */
void wt_network_scene_paint_shares (WtNetworkScene *self,
                                    const WtPen *pen,
                                    const WtNetworkGeometry *geometry,
                                    guint request);

/* How some requests are to be painted. */
typedef struct
{
  const gboolean *chosen; /* by request; NULL for all. Bands show the whole geometry's loads. */
  double opacity;
  gboolean bold;
  WtColour halo; /* transparent for none */
  WtColour band; /* transparent for the shade of its load */
} WtLook;

void wt_network_scene_paint_traffic (const WtNetworkScene *self,
                                     WtPen *pen,
                                     const WtNetworkGeometry *geometry,
                                     const WtLook *look);

/* A geometry that shows some requests: the scene's own if all have lanes there, or else one with
 * those requests alone, in which they may have. */
typedef struct
{
  WtNetworkGeometry geometry;
  WtLanes *own_lanes;
} WtFocus;

WtFocus
wt_network_scene_focus (const WtNetworkScene *self, const WtView *view, const gboolean *chosen);
void wt_focus_clear (WtFocus *focus);

/* Paints the numbers and counts of the requests in @chosen. */
void wt_network_scene_paint_labels_of (WtNetworkScene *self,
                                       const WtPen *pen,
                                       const WtFocus *focus,
                                       const gboolean *chosen);

/* The two ends of @request when it is singled out. */
WtSegment
wt_network_scene_find_ends (const WtNetworkScene *self, const WtView *view, guint request);

void wt_network_scene_paint_spotlight (WtScene *scene,
                                       WtPen *pen,
                                       const WtView *view,
                                       const WtSpotlight *spotlight,
                                       WtLegend *legend);
void wt_network_scene_paint_marks (WtScene *scene,
                                   WtPen *pen,
                                   const WtView *view,
                                   const WtEmphasis *emphasis);
WtPick wt_network_scene_pick (WtScene *scene,
                              const WtView *view,
                              const WtEmphasis *emphasis,
                              WtPoint point);
gboolean wt_network_scene_locate (WtScene *scene, const WtView *view, WtPick item, WtRect *area);

/* A lesson's steps name junctions. */
static inline WtNode
wt_network_scene_site_in_step (const WtNetworkScene *self, WtNode vertex)
{
  return vertex != WT_NO_NODE
             ? wt_junctions_site_of (self->embedding->junctions, (WtJunction){ vertex })
             : WT_NO_NODE;
}

static inline WtSegment
wt_network_scene_link (const WtNetworkScene *self, const WtNetworkGeometry *geometry, guint index)
{
  const WtLinkItem *link = wt_network_link (self->scene.snapshot->network, index);

  return wt_network_geometry_edge (geometry, (WtEdge){ link->from, link->to });
}

static inline WtColour
wt_band_colour (const WtNetworkGeometry *geometry, const WtInks *inks, WtFibre fibre)
{
  double depth = 0.3 + 0.62 * geometry->lanes->load[fibre] / geometry->lanes->max_load;

  /* Bands stay paler than the lines of the trees between them. */
  return wt_colour_mix (inks->paper, inks->band,
                        geometry->embedding->has_tree_lines ? 0.1 + 0.36 * depth : depth);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (WtFocus, wt_focus_clear)
