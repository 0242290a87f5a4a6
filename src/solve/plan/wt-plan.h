/* A wavelength for each channel, with what is proved about their number. */

#pragma once

#include "graph/wt-problem.h"

/* Wavelengths count from 1. A wide channel takes several, its *slots*, and is known by the
 * lowest. */
typedef guint WtWavelength;
#define WT_NO_WAVELENGTH 0

typedef enum
{
  WT_BOUND_BY_CLIQUE,
  WT_BOUND_BY_INTEGER_PROGRAM,

  /* The rest are only for problems that are not plain. Each fills in the plan's bound_requests. */

  /* The clique, which may be empty, needs slots of its own. Locks use lower_bound − clique->size
   * more, which no request of the clique can share. The requests are those locked on them. */
  WT_BOUND_BY_LOCKS,
  /* The integer program finds that one tree needs so many, even if its legs are untied, unlocked
   * and split into narrow channels. The requests hold all those with a leg in that tree. */
  WT_BOUND_BY_UNTIED_LEGS,
  /* Every way to fit the requests, round the locks, into one slot fewer was tried. */
  WT_BOUND_BY_EXHAUSTIVE_SEARCH,
} WtBoundBy;

/* Pairwise interfering requests. */
typedef struct
{
  GArray *requests; /* request numbers, as guint, in rising order */
  guint size;       /* in slots: count × width, summed */
  gboolean maximum; /* proved to be a largest one */
} WtClique;

WtClique *wt_clique_new (void);
WtClique *wt_clique_copy (const WtClique *clique);
void wt_clique_free (WtClique *clique);

/* Appends request @r of @instance, with all its channels. */
void wt_clique_add (WtClique *clique, const WtInstance *instance, guint r);

/* Its maker fills it in; once shared it is immutable, so threads may share it.
 * A plan from a solver is complete and free of clashes, and uses each of 1…n_wavelengths unless
 * locks or reserved slots prevent it. A plan made by hand, carried over an edit or shown in a
 * lesson may have gaps and WT_NO_WAVELENGTH. */
typedef struct
{
  WtProblem *problem;   /* NULL in a plan of a bare instance, where each leg is a request */
  WtInstance *instance; /* the legs */
  guint n_requests;
  guint n_channels;
  const guint *first_channel; /* by request, and one more */
  WtWavelength *wavelengths;  /* by channel */
  guint n_wavelengths;        /* the number of different slots in use */
  guint lower_bound;
  WtBoundBy bound_by;
  WtClique *clique;       /* never NULL; of size @lower_bound if the bound is by clique */
  GArray *bound_requests; /* rising guint numbers, as WtBoundBy says, or NULL; copies share it */
} WtPlan;

/* A plan in which no channel has a wavelength yet. */
WtPlan *wt_plan_new (const WtInstance *instance);
WtPlan *wt_plan_new_for_problem (const WtProblem *problem);
WtPlan *wt_plan_copy (const WtPlan *plan);
WtPlan *wt_plan_ref (const WtPlan *plan);
void wt_plan_unref (WtPlan *plan);

/* Sets n_wavelengths from the wavelengths, and leaves them as they are. */
void wt_plan_recount (WtPlan *plan);

/* The set of the slots in use. */
GArray *wt_plan_list_slots (const WtPlan *plan);

/* Renumbers the wavelengths in use from 1, in their order, and sets n_wavelengths. It is for a plan
 * of a bare instance, and takes memory in proportion to the highest. */
void wt_plan_close_gaps (WtPlan *plan);

/* The highest slot in use; WT_NO_WAVELENGTH if @plan is NULL or has none. */
WtWavelength wt_plan_highest_wavelength (const WtPlan *plan);

/* Whether every channel has a wavelength. */
gboolean wt_plan_is_complete (const WtPlan *plan);

/* The wavelengths of @request's channels. */
static inline const WtWavelength *
wt_plan_get (const WtPlan *plan, guint request, guint *n_channels)
{
  const guint *first_channel = plan->first_channel;

  *n_channels = first_channel[request + 1] - first_channel[request];
  return plan->wavelengths + first_channel[request];
}

static inline guint
wt_plan_get_width (const WtPlan *plan, guint request)
{
  return plan->problem != NULL ? wt_problem_get_width (plan->problem, request) : 1;
}

/* The slots of @channel, which belongs to @request and has a wavelength. */
static inline WtRange
wt_plan_get_slots (const WtPlan *plan, guint request, guint channel)
{
  WtWavelength lowest = plan->wavelengths[channel];

  return (WtRange){ lowest, lowest + wt_plan_get_width (plan, request) };
}

/* For a solver's plan: whether it is proved that no plan has fewer wavelengths. */
static inline gboolean
wt_plan_is_optimal (const WtPlan *plan)
{
  return plan->n_wavelengths == plan->lower_bound;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtClique, wt_clique_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtPlan, wt_plan_unref)
