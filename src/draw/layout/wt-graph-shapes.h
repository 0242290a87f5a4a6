/* The shapes that one connected part of the digraph can take. */

#pragma once

#include "draw/paint/wt-geometry.h"
#include "graph/wt-forest.h"
#include "util/wt-budget.h"

/* The least distance between the middles of two discs, and the usual length of an arc. */
#define WT_DISC_SPACING 56.0
#define WT_ARC_LENGTH 120.0

/* A small connected graph, without directions. */
typedef struct
{
  guint n;
  guint n_edges;
  const guint8 *joined;  /* @n by @n */
  const WtPoint *before; /* where each vertex was; x is NAN for a new one */
} WtSubgraph;

static inline gboolean
wt_subgraph_joins (const WtSubgraph *part, guint a, guint b)
{
  return part->joined[a * part->n + b];
}

/* Sets @places to a polygon for a cycle, two columns for a dense bipartite graph, an open figure
 * for a sparse one and a ring for the rest, each as near to the places before as a good picture
 * allows. Returns whether it is a ring. */
gboolean wt_shape_subgraph (const WtSubgraph *part, WtPoint *places, WtBudget *budget);

/* The place at @position of @n_places, clockwise from the top. */
WtPoint wt_ring_place (double position, double n_places);
