/* A wavelength for each channel, with what is proved about their number. */

#pragma once

#include "graph/wt-instance.h"

/* Wavelengths count from 1. */
typedef guint WtWavelength;
#define WT_NO_WAVELENGTH 0

typedef enum
{
  WT_BOUND_BY_CLIQUE,
  WT_BOUND_BY_INTEGER_PROGRAM,
} WtBoundBy;

/* Pairwise interfering requests. */
typedef struct
{
  GArray *requests; /* request numbers, as guint, in rising order */
  guint size;       /* in channels */
  gboolean maximum; /* proved to be a largest one */
} WtClique;

WtClique *wt_clique_new (void);
WtClique *wt_clique_copy (const WtClique *clique);
void wt_clique_free (WtClique *clique);

/* Appends request @r of @instance, with all its channels. */
void wt_clique_add (WtClique *clique, const WtInstance *instance, guint r);

/* Its maker fills it in; once shared it is immutable, so threads may share it.
 *
 * A plan from a solver is complete and free of clashes, and uses each of 1…n_wavelengths. A plan
 * made by hand, carried over an edit or shown in a lesson may have gaps and WT_NO_WAVELENGTH. */
typedef struct
{
  WtInstance *instance;
  guint n_requests;
  guint n_channels;
  const guint *first_channel; /* by request, and one more */
  WtWavelength *wavelengths;  /* by channel */
  guint n_wavelengths;        /* the number of different ones in use */
  guint lower_bound;
  WtBoundBy bound_by;
  WtClique *clique; /* never NULL; of size @lower_bound if the bound is by clique */
} WtPlan;

/* A plan in which no channel has a wavelength yet. */
WtPlan *wt_plan_new (const WtInstance *instance);
WtPlan *wt_plan_copy (const WtPlan *plan);
WtPlan *wt_plan_ref (const WtPlan *plan);
void wt_plan_unref (WtPlan *plan);

/* Sets n_wavelengths from the wavelengths, and leaves them as they are. */
void wt_plan_recount (WtPlan *plan);

/* Renumbers the wavelengths in use from 1, in their order, and sets n_wavelengths. It takes
 * memory in proportion to the highest, so it is not for numbers read from a file. */
void wt_plan_close_gaps (WtPlan *plan);

/* WT_NO_WAVELENGTH if @plan is NULL or has none. */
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

/* For a solver's plan: whether it is proved that no plan has fewer wavelengths. */
static inline gboolean
wt_plan_is_optimal (const WtPlan *plan)
{
  return plan->n_wavelengths == plan->lower_bound;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtClique, wt_clique_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtPlan, wt_plan_unref)
