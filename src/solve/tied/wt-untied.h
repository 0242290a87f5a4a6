/* What the solver of plain problems can tell about the others. If legs are untied and unlocked, and
 * channels are split into narrow ones, any plan is still a plan. So a bound on those holds. */

#pragma once

#include "solve/tied/wt-tied-search.h"

/* Offers a largest clique of legs (Theorem 8). */
void wt_untied_offer_clique (WtTiedSearch *search);

/* Offers the fewest slots that the neediest tree can do with. Exponential at worst. */
void wt_untied_offer_bound (WtTiedSearch *search);
