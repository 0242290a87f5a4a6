/* Bounds by cliques of requests, each of which weighs its count times its width.
 *
 * Locks fit the same picture. Add a vertex for each locked slot, joined to the other such slots and
 * to the requests that a lock bars from it. A clique of that graph needs a slot for all that it
 * weighs. */

#pragma once

#include "solve/tied/wt-tied-search.h"

/* Offers the two-way requests of the busiest tree, and the slots that locks use. Linear time. */
void wt_heavy_clique_offer_obvious (WtTiedSearch *search);

/* Looks for heavier cliques by tabu search, for about @effort steps. Each call begins from other
 * requests, as @round rises from 0. */
void wt_heavy_clique_seek (WtTiedSearch *search, guint round, guint64 effort);
