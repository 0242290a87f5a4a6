/* The eviction search, which tries to fit every channel into a given set of slots.
 *
 * A channel that has no place takes the one where those that it clashes with weigh least. They lose
 * their places, and weights grow, so that the search turns away from what it has tried. */

#pragma once

#include "solve/tied/wt-tied-search.h"

typedef struct _WtEviction WtEviction;

/* Begins from the channels of the valid @plan that lie within @slots, a set of whole cells that
 * holds the locks. */
WtEviction *wt_eviction_new (WtTiedSearch *search, const GArray *slots, const WtPlan *plan);
void wt_eviction_free (WtEviction *eviction);

/* Returns whether every channel has a place. It gives up after so many @moves, at @until steps,
 * when the search is spent, or if locks and the shape of the set leave some channel no place at
 * all. */
gboolean wt_eviction_run (WtEviction *eviction, guint64 moves, guint64 until);

/* A valid plan with the channels that have a place. */
WtPlan *wt_eviction_get_plan (const WtEviction *eviction);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtEviction, wt_eviction_free)
