/* The eviction search, which tries to fit every channel into a given set of slots.
 *
 * A channel that has no place takes the one where those that it clashes with weigh least. They lose
 * their places and grow heavier, so the search turns away from what it has tried. */

#pragma once

#include "solve/tied/wt-tied-search.h"

typedef struct _WtEviction WtEviction;

/* Begins from the channels of the valid @plan that lie within @slots, a set of whole cells that
 * holds the locks. */
WtEviction *wt_eviction_new (WtTiedSearch *search, const GArray *slots, const WtPlan *plan);
void wt_eviction_free (WtEviction *eviction);

typedef enum
{
  WT_EVICTION_GOES_ON,
  WT_EVICTION_DONE,  /* every channel has a place */
  WT_EVICTION_STUCK, /* locks, or the shape of the set, leave some channel none */
} WtEvictionState;

/* Goes on until the search is spent or has taken @until steps. */
WtEvictionState wt_eviction_run (WtEviction *eviction, guint64 until);

/* A valid plan with the channels that have a place. */
WtPlan *wt_eviction_get_plan (const WtEviction *eviction);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtEviction, wt_eviction_free)
