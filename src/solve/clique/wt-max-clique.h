/* A largest clique, by one matching for each bough (Theorem 8). */

#pragma once

#include "graph/wt-pairing.h"
#include "solve/paper/wt-reduced-tree.h"

/* Looks for a clique of more channels than @floor and than *@clique, and replaces *@clique with the
 * largest. Returns whether it proved that none is larger still, within @max_matchings and the
 * budget.
 *
 * @hint is any pairing of partners, such as an outline's. It prunes the search, and the better the
 * plan that it comes from, the more it prunes. Takes one matching for each pair of anchors at
 * worst. */
gboolean wt_find_max_clique (WtReducedTree *reduced,
                             const WtPairing *hint,
                             guint floor,
                             guint max_matchings,
                             WtClique **clique);
