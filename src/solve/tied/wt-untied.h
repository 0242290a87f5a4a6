/* What the solver of plain problems can tell about the others. If legs are untied and unlocked, and
 * channels are split into narrow ones, any plan is still a plan. So a bound on those holds. */

#pragma once

#include "solve/tied/wt-tied-search.h"

/* Offers the heaviest clique that lies in one tree (Theorem 8). */
void wt_untied_offer_clique (WtTiedSearch *search);

/* Offers the fewest slots that the neediest tree can do with. Exponential at worst. */
void wt_untied_offer_bound (WtTiedSearch *search);

/* For a problem with no ties and one width: the best plan that ignores the locks, whose bound it
 * offers. Each wavelength goes where a lock has one of its channels, if it can. */
WtPlan *wt_untied_suggest_plan (WtTiedSearch *search);
