/* Maximum matching among requests that split into two *halves*, each a clique. The edges join
 * partners, so the graph is bipartite, and by Kőnig's theorem the matching also gives a largest
 * clique of the two halves together. */

#pragma once

#include "graph/wt-pairing.h"
#include "solve/paper/wt-reduced-tree.h"

typedef enum
{
  WT_HALF_LEFT,
  WT_HALF_RIGHT,
  WT_HALF_NONE,
} WtMatchHalf;

/* A request as a vertex of that graph. Requests of one half must all interfere. */
typedef struct
{
  WtMatchHalf half;
  guint channels;
} WtMatchVertex;

/* A vertex for each request of @tree. Those that share a link with @path and those that are
 * unimodal off it go into the halves, with all their channels (Lemma 9). Takes O(R + T). Free with
 * g_free(). */
WtMatchVertex *wt_split_along (const WtInstance *tree, WtEdge path);

/* The same for the root alone: the unimodal requests (Corollary 4). */
WtMatchVertex *wt_split_unimodal (const WtInstance *tree);

/* Grows @pairing, whose pairs must lie in the halves, into a maximum one, by the method of Hopcroft
 * and Karp with a vertex's channels as its capacity.
 *
 * Returns a largest clique of the halves, or NULL if the budget ran out first. The pairing is valid
 * either way. Takes O(R^2.5) if every count is 1. */
WtClique *wt_match (WtReducedTree *reduced, const WtMatchVertex *vertices, WtPairing *pairing);
