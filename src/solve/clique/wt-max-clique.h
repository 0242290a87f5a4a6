/* A largest clique, by matching along boughs (Theorem 8). */

#pragma once

#include "graph/wt-pairing.h"
#include "solve/paper/wt-reduced-tree.h"

/* Looks for a clique larger than @floor and than *@clique, and replaces *@clique with the largest.
 * Returns whether it proved that none is larger still, in at most @max_matchings and in the budget.
 *
 * @hint is any set of independent pairs. It prunes the search, and the better the plan that it
 * comes from, the more it prunes. Takes one matching for each pair of anchors at worst. */
gboolean wt_find_max_clique (WtReducedTree *reduced,
                             const WtPairing *hint,
                             guint floor,
                             guint max_matchings,
                             WtClique **clique);
