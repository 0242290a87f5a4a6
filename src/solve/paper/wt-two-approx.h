/* The paper's colouring: each of the three kinds of request gets the fewest wavelengths that it
 * needs alone, and shares none with the other kinds. */

#pragma once

#include "solve/paper/wt-reduced-tree.h"
#include "solve/plan/wt-plan-outline.h"

/* An outline of @tree in which all converging and diverging channels are members, on as few free
 * wavelengths as they need, and the unimodal ones are idle. Takes O(R log T + T). */
WtPlanOutline *wt_outline_straight_kinds (const WtInstance *tree);

/* The colouring of Corollary 12 under the reduced tree's root, which takes at most 2χ wavelengths.
 * Stores a largest clique of the unimodal requests in @clique; or NULL if the budget ran out, and
 * then the outline is sound but has no guarantee. Takes one matching. */
WtPlanOutline *wt_outline_two_approx (WtReducedTree *reduced, WtClique **clique);

/* The same, except that the requests that share a link with @path, which must pass through the
 * root, are matched along with the unimodal ones. This has no guarantee, but does well on a tree
 * that is nearly a path. */
WtPlanOutline *wt_outline_along (WtReducedTree *reduced, WtEdge path, WtClique **clique);

/* Corollary 12 as a plan, or NULL if the budget ran out. Takes one matching. */
WtPlan *wt_assign_two_approx (WtReducedTree *reduced);

/* The same tree under the root, at a node or in the middle of a link, for which the converging and
 * the diverging requests need the fewest wavelengths together: at most ω, by Lemmas 14 and 15.
 * Takes O(R log T + T). */
WtInstance *wt_reroot_for_two_omega (const WtInstance *tree);

/* Reroots @reduced in that way and applies Corollary 12, which then takes at most 2ω wavelengths
 * (Theorem 13). Returns NULL if the budget ran out. */
WtPlan *wt_assign_two_omega (WtReducedTree *reduced);
