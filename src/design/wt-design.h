/* Chooses the trees, filter sites and routes of a mesh, so that it needs few wavelengths.
 * docs/design.md describes the method. */
#pragma once

#include "model/snapshot/wt-snapshot.h"
#include "util/wt-budget.h"

/* A network with its plan, and what an engineer compares. Immutable, so threads may share it. */
typedef struct
{
  WtSnapshot *snapshot;
  WtPlan *plan;  /* checked */
  guint n_added; /* filters that the original has not */
  guint n_trees; /* that have links */
  guint n_unrouted;
  guint n_too_long;     /* requests whose routes pass the limit */
  guint n_not_reaching; /* counted only if requests must reach */
  guint n_not_diverse;  /* labels */
  double lit_km;        /* this and the next two are WT_UNKNOWN_KM if a length is missing */
  double longest_km;
  double total_km; /* of all routes */
  guint total_hops;
  gboolean fits;    /* the grid */
  gboolean minimum; /* it meets a bound that holds for every design */
} WtDesign;

/* The requests and labels that break a rule of the search. */
static inline guint
wt_design_count_faults (const WtDesign *design)
{
  return design->n_too_long + design->n_not_reaching + design->n_not_diverse;
}

WtDesign *wt_design_ref (const WtDesign *design);
void wt_design_unref (WtDesign *design);

/* The best design found with at most so many new filters. */
typedef struct
{
  guint max_added;
  WtDesign *design;
} WtDesignOption;

typedef struct
{
  WtDesign *before;
  GArray *options; /* WtDesignOption, by rising number of filters; never empty */
} WtDesignResult;

WtDesignResult *wt_design_result_copy (const WtDesignResult *result);
void wt_design_result_free (WtDesignResult *result);

/* The first option that serves as many as any and fits the grid, or NULL. */
const WtDesign *wt_design_result_find_fitting (const WtDesignResult *result);

/* The last option, which is the best. */
const WtDesign *wt_design_result_get_best (const WtDesignResult *result);

/* Receives the result so far, on the searching thread, each time that it improves. */
typedef void (*WtDesignProgressFunc) (const WtDesignResult *result, gpointer user_data);

typedef struct
{
  guint max_added;     /* filters */
  gboolean until_fit;  /* add no more filters once a design fits the grid */
  gboolean keep_trees; /* change only routes */
  double max_km;       /* for each route; 0 for no limit */
  gboolean must_reach;
  guint32 seed;
  double
      effort; /* 1 is a few seconds. It counts steps, so a run repeats unless the budget ends it */
  WtBudget *budget; /* or NULL */
  WtDesignProgressFunc progress;
  gpointer progress_data;
} WtDesignOptions;

/* No option is worse than @network as it is, and each keeps its filters and locked requests. Fails
 * if the locks clash, or if routes are limited or must reach and a length or a mode is missing. */
WtDesignResult *
wt_design (const WtNetwork *network, const WtDesignOptions *options, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtDesign, wt_design_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtDesignResult, wt_design_result_free)
