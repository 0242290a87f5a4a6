/* Saving colours with ejection chains. */

#pragma once

#include "solve/paper/wt-reduced-tree.h"
#include "solve/plan/wt-plan-outline.h"

/* Improves @scheme until it has @goal colours, the budget ends, or @patience + 1 rounds in a row
 * save nothing. A round that fails takes a few passes over the requests. */
void wt_improve (WtPart *part, WtScheme *scheme, guint goal, guint patience);
