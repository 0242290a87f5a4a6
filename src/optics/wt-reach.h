/* Whether the light of each request arrives well enough to be received: an estimate, which
 * docs/reach.md describes. Requests go by their indices in the network. */

#pragma once

#include "optics/wt-noise-map.h"

G_BEGIN_DECLS

typedef enum
{
  WT_REACH_UNROUTED,
  WT_REACH_NO_SUCH_MODE,
  WT_REACH_UNMEASURED, /* it depends on a link with no length */
  WT_REACH_FAILS,
  WT_REACH_ARRIVES,
} WtReachVerdict;

/* Of the worse direction. The figures mean something only if wt_quality_is_known(). */
typedef struct
{
  WtReachVerdict verdict;
  const WtMode *mode;      /* NULL if there is no such mode */
  const WtMode *best_mode; /* the fastest that would reach, or NULL */
  guint unmeasured_link;
  gboolean runs_back;  /* the worse direction is from the target to the source */
  double path_osnr_db; /* with only the channel's own noise and the amplifiers on its route */
  double osnr_db;      /* and funnelled noise */
  double gsnr_db;      /* and nonlinear noise */
  double margin_db;    /* beyond the mode's need and the line's margin */
} WtQuality;

/* Immutable, so threads may share it. */
typedef struct
{
  WtSnapshot *snapshot;
  WtNoiseMap *noise;
  WtQuality *requests;
  guint n_failing;
  guint n_unknown; /* routed, but with no such mode or a missing length */
  guint worst;     /* the request with the least margin, or WT_NO_INDEX */
} WtReach;

/* Fails if the document's equipment has a fault. Near-linear time, however long the routes. */
WtReach *wt_reach_new (const WtSnapshot *snapshot, GError **error);
WtReach *wt_reach_ref (const WtReach *reach);
void wt_reach_unref (WtReach *reach);

static inline gboolean
wt_quality_is_known (const WtQuality *quality)
{
  return quality->verdict == WT_REACH_FAILS || quality->verdict == WT_REACH_ARRIVES;
}

/* Why the quality of @request is not known, as a clause in plain text; NULL if it is known. */
char *wt_reach_explain_unknown (const WtReach *reach, guint request);

/* The leg that brings @request, whose quality must be known, to its worse receiver. */
WtLeg wt_reach_find_last_leg (const WtReach *reach, guint request);

/* The requests with @verdict, as rising guint numbers. */
GArray *wt_reach_list (const WtReach *reach, WtReachVerdict verdict);

/* Fails if the equipment has a fault, or a request names a mode that it lacks. */
gboolean wt_check_equipment (const WtNetwork *network, GError **error);

/* A sentence or two on how many requests reach, fail or are unknown. */
char *wt_reach_summarise (const WtReach *reach);

/* "+3.2 dB", for people. It is rounded down, so that a request that fails never shows 0. */
char *wt_format_margin (double margin_db);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtReach, wt_reach_unref)

G_END_DECLS
