/* Saving wavelengths with ejection chains. */

#pragma once

#include "solve/paper/wt-reduced-tree.h"
#include "solve/plan/wt-plan-outline.h"

/* Improves @outline until it has @goal wavelengths, the budget ends, or @patience + 1 rounds in a
 * row save nothing. It ends sound, with no more wavelengths than it had. A round that fails takes a
 * few passes over the requests. */
void wt_improve (WtReducedTree *reduced, WtPlanOutline *outline, guint goal, guint patience);
