/* The pictures, drawn by the same code for the screen and for export.
 *
 * A scene is made once for each change of its content, on any thread, and is then used by one
 * thread at a time. A canvas caches what wt_scene_paint() draws, and paints the emphasis over it.
 * Nodes, links and requests go by their indices in the scene's snapshot. */

#pragma once

#include <cairo.h>

#include "draw/layout/wt-digraph-layout.h"
#include "draw/paint/wt-geometry.h"
#include "draw/paint/wt-pick.h"
#include "draw/paint/wt-theme.h"
#include "optics/wt-reach.h"
#include "solve/lessons/wt-trace.h"

typedef enum
{
  WT_SCENE_NETWORK,
  WT_SCENE_DIGRAPH,
  WT_SCENE_MATRIX,
  WT_SCENE_SPECTRUM,
} WtSceneKind;

/* The scene takes references to what it needs. */
typedef struct
{
  const WtSnapshot *snapshot;    /* every node placed */
  const WtPlan *plan;            /* of the snapshot's problem, maybe partial; or NULL */
  const WtDigraphLayout *layout; /* for the digraph only; requests it does not know are left out */
  const GArray *clashes;         /* WtClash values to mark, or NULL */
  const WtStep
      *step; /* a lesson's step, shown in place of @plan, or NULL; must outlive the scene */
  const WtReach *reach; /* of the snapshot's problem and sites, to mark what fails; or NULL */
  WtTheme theme;
  gboolean show_lengths; /* on the links of the network that have one */
} WtSceneContent;

typedef enum
{
  WT_SPOTLIGHT_NONE,
  WT_SPOTLIGHT_REQUEST, /* its path, its broadcast, whom it disturbs and who disturbs it */
  WT_SPOTLIGHT_ARC,     /* the light's way from the source of @request to the receiver of @other */
  WT_SPOTLIGHT_SET,     /* @members alone: a clique, an independent set or a wavelength */
  WT_SPOTLIGHT_ROUTE,   /* the path and the broadcast of a request being drawn along @route */
  WT_SPOTLIGHT_LOOP,    /* the lit path along @route, which a new link would close into a loop */
  WT_SPOTLIGHT_PULSE,   /* the light of @request, @hops from its source, and the receivers hit */
} WtSpotlightKind;

/* What stands out while all else fades. */
typedef struct
{
  WtSpotlightKind kind;
  guint request;
  guint other;
  const GArray *members; /* request numbers, as guint */
  WtEdge route;
  double hops;
  gboolean noise; /* the network shows where the noise of @request comes from, if that is known */
} WtSpotlight;

typedef enum
{
  WT_SKETCH_NONE,
  WT_SKETCH_LINK,      /* with a ghost node at each end */
  WT_SKETCH_DARK_LINK, /* dashed */
  WT_SKETCH_REQUEST,   /* an arrow */
  WT_SKETCH_RUBBER_BAND,
} WtSketchKind;

/* A gesture under way, in the scene's coordinates. */
typedef struct
{
  WtSketchKind kind;
  WtPoint from;
  WtPoint to;
} WtSketch;

/* All zeros is no emphasis. */
typedef struct
{
  WtSpotlight spotlight;
  WtSketch sketch;
  WtPick hover;
  WtPick cursor;                           /* the keyboard's place, drawn as a focus ring */
  const GArray *selected[WT_N_ITEM_KINDS]; /* rising indices, as guint; or NULL */
  gboolean handles;                        /* show the ends of a request that is selected alone */
} WtEmphasis;

typedef struct _WtScene WtScene;

/* The picture of interference that tells most: the digraph if its arrows can be read. Otherwise the
 * spectrum map, unless the wavelengths are still being given, by hand or in a lesson. */
WtSceneKind wt_choose_interference_scene (const WtSceneContent *content);

WtScene *wt_scene_new (WtSceneKind kind, const WtSceneContent *content);
void wt_scene_free (WtScene *scene);

/* The view that shows everything, labels included, centred in a viewport of this size. */
WtView wt_scene_fit (WtScene *scene, double width, double height);

/* Paints all but the background. Its cost is bounded by the viewport, not by the network. */
void wt_scene_paint (WtScene *scene, cairo_t *cr, const WtView *view);

/* Paints over the result of wt_scene_paint(), on a layer of its own if the caller wishes. */
void wt_scene_paint_emphasis (WtScene *scene,
                              cairo_t *cr,
                              const WtView *view,
                              const WtEmphasis *emphasis);

/* What lies at @point of the viewport. @emphasis decides which handles there are. */
WtPick
wt_scene_pick (WtScene *scene, const WtView *view, const WtEmphasis *emphasis, WtPoint point);

/* Where a node, link or request is in the viewport; false if the scene does not show it. */
gboolean wt_scene_locate (WtScene *scene, const WtView *view, WtPick item, WtRect *area);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtScene, wt_scene_free)
