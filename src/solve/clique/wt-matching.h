/* Maximum matching among requests that form two cliques, and the clique that it proves (König). */

#pragma once

#include "graph/wt-pairing.h"
#include "solve/paper/wt-reduced-tree.h"

typedef enum
{
  WT_CAMP_LEFT,
  WT_CAMP_RIGHT,
  WT_CAMP_NONE,
} WtCamp;

/* A request's part in a matching. Requests of one camp must all interfere. */
typedef struct
{
  WtCamp camp;
  guint channels;
} WtEntrant;

/* Enters, with all their channels, the requests that share a link with the @path between two nodes
 * and those that are unimodal off it (Lemma 9). Free with g_free(). */
WtEntrant *wt_enter_along (const WtInstance *tree, WtEdge path);

/* The same for the root alone: the unimodal requests (Corollary 4). */
WtEntrant *wt_enter_unimodal (const WtInstance *tree);

/* Grows @pairing, whose pairs must be among the @entrants, into a maximum one, by the method of
 * Hopcroft and Karp with a request's channels as its capacity.
 *
 * Returns a largest clique of the entrants, or NULL if the part's budget ran out first. The pairing
 * is valid either way. */
WtClique *wt_match (WtPart *part, const WtEntrant *entrants, WtPairing *pairing);
