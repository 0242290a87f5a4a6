/* What the scenes share. Each extends WtScene, and fills in a WtSceneClass. */

#pragma once

#include "draw/paint/wt-legend.h"
#include "draw/scene/wt-scene.h"
#include "model/snapshot/wt-light-queries.h"
#include "model/snapshot/wt-routes.h"
#include "solve/check/wt-check.h"

/* The pointer hits what is within this many pixels, at any zoom. */
#define WT_PICK_SLACK 5.0
#define WT_MIN_HIT_RADIUS 10.0

typedef struct
{
  /* Frees what the scene holds beyond its WtScene. */
  void (*clear) (WtScene *scene);
  /* All that a paint would cover, in the viewport, labels included. */
  WtRect (*measure) (WtScene *scene, const WtView *view);
  void (*paint) (WtScene *scene, WtPen *pen, const WtView *view);
  /* The spotlight's indices are valid. It may add to @legend. */
  void (*paint_spotlight) (WtScene *scene,
                           WtPen *pen,
                           const WtView *view,
                           const WtSpotlight *spotlight,
                           WtLegend *legend);
  void (*paint_marks) (WtScene *scene, WtPen *pen, const WtView *view, const WtEmphasis *emphasis);
  WtPick (*pick) (WtScene *scene, const WtView *view, const WtEmphasis *emphasis, WtPoint point);
  /* The item's indices are valid. */
  gboolean (*locate) (WtScene *scene, const WtView *view, WtPick item, WtRect *area);
  /* Adds the symbols that a paint would use to the legend of a figure. */
  void (*explain) (WtScene *scene, const WtView *view, WtLegend *legend);

  gboolean has_long_legends;
  /* It stretches to any viewport at a scale of 1, and its bounds are the viewport for a figure. */
  gboolean fills_viewport;
} WtSceneClass;

struct _WtScene
{
  const WtSceneClass *class;
  WtSnapshot *snapshot;
  const WtProblem *problem;
  WtPlan *plan;    /* the step's if there is one; may be NULL */
  GArray *clashes; /* never NULL */
  const WtStep *step;
  WtReach *reach; /* NULL if it is not checked, and in a lesson */
  WtTheme theme;
  gboolean colour_by_kind; /* the step shows kinds, and no wavelength yet */
  WtLegend *legend;        /* painted in a corner of the viewport */

  /* Set by each kind of scene. */
  WtRect bounds;        /* in the scene, without labels; WT_NO_RECT if it is empty */
  double natural_scale; /* for a figure */
  double max_scale;     /* for a fit */
};

WtScene *wt_network_scene_new (const WtSceneContent *content);
WtScene *wt_contracted_scene_new (const WtSceneContent *content);
WtScene *wt_digraph_scene_new (const WtSceneContent *content);
WtScene *wt_matrix_scene_new (const WtSceneContent *content);

WtScene *wt_spectrum_scene_new (const WtSceneContent *content);

void wt_scene_init (WtScene *scene, const WtSceneClass *class, const WtSceneContent *content);

/* The box round all that wt_scene_paint() draws but the legend, even outside the viewport. */
WtRect wt_scene_measure (WtScene *scene, const WtView *view);

/* The height that a fit leaves free for a legend. */
double wt_scene_get_legend_room (const WtScene *scene, double width, double height);

/* The view at @scale with the middle of the scene in the middle of the viewport. */
WtView wt_scene_centre (const WtScene *scene, double scale, double width, double height);

/* Whether the indices of @item are those of the scene's snapshot. */
gboolean wt_scene_has (const WtScene *scene, WtPick item);

/* Whether a contraction can merge sites. Where a site has several junctions, that would also
 * merge trees that have nothing to do with it. */
static inline gboolean
wt_can_merge_sites (const WtSnapshot *snapshot)
{
  return snapshot->junctions->n_junctions == snapshot->junctions->n_sites;
}

static inline const WtRequestItem *
wt_scene_request (const WtScene *scene, guint request)
{
  return wt_network_request (scene->snapshot->network, request);
}

static inline gboolean
wt_scene_fails (const WtScene *scene, guint request)
{
  return scene->reach != NULL && scene->reach->requests[request].verdict == WT_REACH_FAILS;
}

/* At least one, which may be WT_NO_WAVELENGTH. */
const WtWavelength *
wt_scene_get_wavelengths (const WtScene *scene, guint request, guint *n_wavelengths);

/* The colour of one of @request's channels. */
WtColour wt_scene_get_colour (const WtScene *scene, guint request, guint channel);

/* "3", "1,4", "2–5" or "×12"; NULL for a single channel with no wavelength. */
char *wt_scene_format_wavelengths (const WtScene *scene, guint request);

/* The names of two nodes, with @arrow and a space between them. Both are cut to @max_chars, and
 * then further until the whole is no wider than @width. */
char *wt_scene_fit_ends (const WtScene *scene,
                         WtEdge ends,
                         const char *arrow,
                         guint max_chars,
                         WtFont font,
                         double width);

/* "A → C" or "A ↔ C", with @separator before the arrow and names of at most @max_chars. */
char *wt_scene_format_request (const WtScene *scene,
                               guint request,
                               const char *separator,
                               guint max_chars);

/* The same on one line, cut further until it is no wider than @width. */
char *wt_scene_fit_request (const WtScene *scene,
                            guint request,
                            guint max_chars,
                            WtFont font,
                            double width);

/* The most characters that the two names of a request have, each cut to @max_chars. */
guint wt_scene_count_name_chars (const WtScene *scene, guint max_chars);

/* A flag for each request, set for the guint @members, which may be NULL or out of range. */
gboolean *wt_scene_flag_requests (const WtScene *scene, const GArray *members);

WtRole wt_scene_get_role (const WtScene *scene, guint request);

/* WT_KIND_UNROUTED unless a step shows kinds. */
WtKind wt_scene_get_kind (const WtScene *scene, guint request);

/* The colour behind a request that has a part in a lesson; transparent for the others. */
WtColour wt_role_get_halo (WtRole role, const WtInks *inks);

/* Adds how many requests @request disturbs and how many disturb it. */
void wt_scene_explain_neighbours (const WtScene *scene,
                                  guint request,
                                  WtLegend *legend,
                                  WtSymbol victim,
                                  WtSymbol disturber);

/* Whether the pulse of @spotlight has come to the receiver of @request, and disturbs it. */
gboolean wt_scene_pulse_has_hit (const WtScene *scene, const WtSpotlight *spotlight, guint request);
