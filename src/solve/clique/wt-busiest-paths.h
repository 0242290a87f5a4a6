/* Heavy paths. Requests that share a fibre with one directed path all interfere, which gives a
 * quick lower bound. */

#pragma once

#include "solve/plan/wt-plan.h"

/* The requests along a heavy directed path of @tree, an instance with one tree. No path that runs
 * only towards the root or only away from it has more. Takes O(R log T + T). */
WtClique *wt_find_path_clique (const WtInstance *tree);

/* The path that leaves the root by its two busiest links, and always goes on by the busiest. */
WtEdge wt_find_spine (const WtInstance *tree);
