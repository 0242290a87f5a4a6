/* What the files of the digraph's scene share. */

#pragma once

#include "draw/layout/wt-digraph-edges.h"
#include "draw/layout/wt-digraph-layout-private.h"
#include "draw/paint/wt-labels.h"
#include "draw/scene/wt-scene-private.h"

/* The way that an edge takes from disc to disc. */
typedef struct
{
  double bend;     /* how far it bows to its right, as a share of its length */
  double shift[2]; /* the angles by which its two ends move round their discs */
} WtCourse;

typedef struct
{
  WtScene scene;
  WtDigraphLayout *layout;
  const WtDisc **discs;    /* by request; NULL for one that the layout does not know */
  GArray *edges;           /* WtDigraphEdge; NULL if there are too many to draw */
  WtCourse *courses;       /* by edge */
  gboolean has_long_names; /* so labels take two lines */

  WtLabelCache labelled;
} WtDigraphScene;

/* A smaller disc has no room for a number, and gets no level label. */
#define WT_MIN_NUMBERED_RADIUS 6.0

static inline WtPoint
wt_digraph_scene_centre (const WtDigraphScene *self, const WtView *view, guint request)
{
  return wt_view_to_viewport (view, self->discs[request]->place);
}

double wt_digraph_scene_radius (const WtDigraphScene *self, const WtView *view);

/* Paints the discs flagged in @chosen, or all if it is NULL, and their labels. */
void wt_digraph_scene_paint_discs (WtDigraphScene *self,
                                   WtPen *pen,
                                   const WtView *view,
                                   const gboolean *chosen);

/* The kind whose sign the disc of @request bears; WT_KIND_UNROUTED for none. */
WtKind wt_digraph_scene_get_kind (const WtDigraphScene *self, guint request);

/* The WtLabel values of @view, all inside it. They last until others are asked for or measured. */
const GArray *wt_digraph_scene_get_labels (WtDigraphScene *self, const WtView *view);

/* The box round the labels if the viewport did not hem them in. */
WtRect wt_digraph_scene_measure_labels (WtDigraphScene *self, const WtView *view);

/* An arc from rim to rim: a parabola with one control point. */
typedef struct
{
  WtPoint from;
  WtPoint control;
  WtPoint to;
} WtArc;

typedef struct
{
  double width;
  WtColour colour;
  WtDash dash;
  gboolean head_at_start;
  gboolean head_at_end;
} WtArcLook;

/* Bows each edge to pass clear of other discs, and fans out the ends at its own. */
WtCourse *wt_digraph_scene_plan_courses (const WtDigraphScene *self);

/* The arc from request @from to request @to, bowed like the edge between them. False if a disc is
 * missing or the two touch. */
gboolean wt_digraph_scene_get_arc (const WtDigraphScene *self,
                                   const WtView *view,
                                   guint from,
                                   guint to,
                                   WtArc *arc);

WtPoint wt_arc_point (const WtArc *arc, double share);
double wt_arc_distance (const WtArc *arc, WtPoint point);
void wt_pen_arc (const WtPen *pen, WtArc arc, const WtArcLook *look);

/* The look of an ordinary arc, one of @n_arcs. */
WtArcLook wt_digraph_scene_arc_look (const WtDigraphScene *self,
                                     const WtPen *pen,
                                     const WtView *view,
                                     guint n_arcs);

void wt_digraph_scene_paint_spotlight (WtScene *scene,
                                       WtPen *pen,
                                       const WtView *view,
                                       const WtSpotlight *spotlight,
                                       WtLegend *legend);
void wt_digraph_scene_paint_marks (WtScene *scene,
                                   WtPen *pen,
                                   const WtView *view,
                                   const WtEmphasis *emphasis);
WtPick wt_digraph_scene_pick (WtScene *scene,
                              const WtView *view,
                              const WtEmphasis *emphasis,
                              WtPoint point);
gboolean wt_digraph_scene_locate (WtScene *scene, const WtView *view, WtPick item, WtRect *area);
