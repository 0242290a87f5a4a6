/* Maximum matching among requests that form two cliques, and the clique that it proves (König). */

#pragma once

#include "graph/wt-pairing.h"
#include "solve/paper/wt-reduced-tree.h"

typedef enum
{
  WT_HALF_LEFT,
  WT_HALF_RIGHT,
  WT_HALF_NONE,
} WtMatchHalf;

/* A request's reduced tree in a matching. Requests of one half must all interfere. */
typedef struct
{
  WtMatchHalf half;
  guint channels;
} WtMatchVertex;

/* Enters, with all their channels, the requests that share a link with the @path between two nodes
 * and those that are unimodal off it (Lemma 9). Free with g_free(). */
WtMatchVertex *wt_split_along (const WtInstance *tree, WtEdge path);

/* The same for the root alone: the unimodal requests (Corollary 4). */
WtMatchVertex *wt_split_unimodal (const WtInstance *tree);

/* Grows @pairing, whose pairs must be among the @vertices, into a maximum one, by the method of
 * Hopcroft and Karp with a request's channels as its capacity.
 *
 * Returns a largest clique of the vertices, or NULL if the reduced tree's budget ran out first. The
 * pairing is valid either way. */
WtClique *wt_match (WtReducedTree *reduced, const WtMatchVertex *vertices, WtPairing *pairing);
