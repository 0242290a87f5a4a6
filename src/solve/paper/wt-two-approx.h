/* The paper's colouring: each of the three kinds of request optimally, with wavelengths of its own.
 */

#pragma once

#include "solve/paper/wt-reduced-tree.h"
#include "solve/plan/wt-plan-outline.h"

/* Every converging and diverging request as a member, with as few free wavelengths as they need. */
WtPlanOutline *wt_outline_straight_kinds (const WtInstance *tree);

/* The colouring of Corollary 12 under the reduced tree's root, which takes at most 2χ wavelengths.
 * Stores a largest clique of the unimodal requests in @clique; or NULL if the budget ran out, and
 * then the outline is sound but has no guarantee. Takes one matching. */
WtPlanOutline *wt_outline_two_approx (WtReducedTree *reduced, WtClique **clique);

/* The same, with a whole @path through the root in the root's place, so that the requests along it
 * join the matching. This has no guarantee, but is nearly optimal on a tree that is nearly a path.
 */
WtPlanOutline *wt_outline_along (WtReducedTree *reduced, WtEdge path, WtClique **clique);

/* Corollary 12 as a plan, or NULL if the budget ran out. */
WtPlan *wt_assign_two_approx (WtReducedTree *reduced);

/* The same tree under the root, at a node or in the middle of a link, for which the converging and
 * the diverging requests need the fewest wavelengths together: at most ω, by Lemmas 14 and 15.
 * Takes O(R log T + T). */
WtInstance *wt_reroot_for_two_omega (const WtInstance *tree);

/* The colouring under that root, which takes at most 2ω wavelengths (Theorem 13). */
WtPlan *wt_assign_two_omega (WtReducedTree *reduced);
