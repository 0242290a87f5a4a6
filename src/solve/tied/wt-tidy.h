/* Changes to a valid plan of a problem that keep it valid, and never add to its slots. */

#pragma once

#include "solve/plan/wt-plan.h"
#include "util/wt-budget.h"

/* Moves channels down into unused slots, as far as locks and reserved slots allow, and recounts.
 * The highest go first, so that few move. Near-linear time, unless there are many gaps. */
void wt_tidy_close_gaps (WtPlan *plan);

/* Gives back to as many channels as it can the wavelength that they have in @home, a valid plan
 * that may be partial. It does nothing if @budget is spent and many have moved. */
void wt_tidy_go_home (WtPlan *plan, const WtPlan *home, WtBudget *budget);
