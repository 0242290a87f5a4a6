/* The interfering pairs of a digraph that is small enough to draw. */

#pragma once

#include "graph/wt-problem.h"

/* No picture draws the arcs of more requests, or more arcs. */
#define WT_MAX_DRAWN_REQUESTS 1000
#define WT_MAX_DRAWN_EDGES 5000

/* Request @from interferes on request @to, and if @mutual also the other way round. */
typedef struct
{
  guint from;
  guint to;
  gboolean mutual;
} WtDigraphEdge;

/* A WtDigraphEdge for each interfering pair; NULL if there are more than @max_edges, or too many
 * requests. */
GArray *wt_list_edges (const WtProblem *problem, guint max_edges);
