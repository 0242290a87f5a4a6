/* A problem restated so that a clique is locked, and the locks are not.
 *
 * Where every channel takes one cell, cells can be renamed at will. So the channels of a clique may
 * as well stay where they are. That spares the eviction search its most wasteful moves, in which
 * they evict each other. The locked channels of each cell become one free request, and those all
 * interfere. Afterwards the cells are renamed, to bring the locks back to their own. */

#pragma once

#include "solve/tied/wt-tied-search.h"

typedef struct _WtPinning WtPinning;

/* Pins the clique of @search where its best plan has it. NULL if widths forbid that, or if the
 * locks pin as much. Near-linear time. */
WtPinning *wt_pinning_new (const WtTiedSearch *search);
void wt_pinning_free (WtPinning *pinning);

/* The best plan, as a plan of the restated problem, whose channels are 1 slot wide. */
const WtPlan *wt_pinning_get_plan (const WtPinning *pinning);

/* The plan of the search's own problem for @restated, which uses no slot that the first did not. */
WtPlan *wt_pinning_restore (const WtPinning *pinning, const WtPlan *restated);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtPinning, wt_pinning_free)
