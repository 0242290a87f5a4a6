/* Ways to complete a valid, partial plan without moving what it has. */

#pragma once

#include "solve/tied/wt-tied-search.h"

/* First fit: each channel takes the lowest place among those that add the fewest slots. The
 * requests come in @order, or by number if that is NULL. Returns FALSE if the search is spent
 * first. Takes O(channels + cells) for each request. */
gboolean wt_fill_first_fit (WtTiedSearch *search, WtPlan *plan, const guint *order);

/* Puts each channel above all the others in its trees. That is wasteful, but takes near-linear
 * time. */
void wt_fill_on_top (const WtTiedSearch *search, WtPlan *plan);

/* A valid plan with the locks, and as much as is easily kept of the earlier plan @start. */
WtPlan *wt_fill_from_start (WtTiedSearch *search, const WtPlan *start);
