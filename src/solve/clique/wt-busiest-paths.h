/* Paths that carry much traffic. Requests that share a fibre with one directed path all interfere,
 * which gives a quick lower bound. */

#pragma once

#include "solve/plan/wt-plan.h"

/* The requests along a busy directed path of @tree, an instance with one tree, as a clique. No path
 * that runs only towards the root or only away from it has more channels. Takes O(R log T + T). */
WtClique *wt_find_path_clique (const WtInstance *tree);

/* The ends of the *spine* of @tree: the path that leaves the root for the two subtrees with the
 * most ends of channels, and always goes on to the busiest child. Takes O(R + T). */
WtEdge wt_find_spine (const WtInstance *tree);
