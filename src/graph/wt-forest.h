/* A rooted forest of lit links. */

#pragma once

#include <glib.h>

/* A node's number, from 0. It does not depend on the root. */
typedef guint WtNode;
#define WT_NO_NODE G_MAXUINT

/* One direction of a link, named after the link's lower end. It depends on the root. */
typedef guint WtFibre;
#define WT_NO_FIBRE G_MAXUINT

typedef struct
{
  WtNode from;
  WtNode to;
} WtEdge;

/* Immutable once built, so threads may share it. Arrays are indexed by node, except @order. */
typedef struct
{
  guint n_nodes;
  guint n_trees;
  WtNode *parent; /* WT_NO_NODE at a root */
  WtNode *root;   /* the root of the node's tree */
  WtNode *top;    /* the highest node of the node's heavy path */
  WtNode *heavy;  /* the next node down that path, or WT_NO_NODE */
  guint *depth;
  guint *enter;  /* pre-order number */
  guint *leave;  /* one past the last pre-order number of the subtree */
  WtNode *order; /* the nodes in pre-order, tree after tree */
} WtForest;

/* Roots the tree that holds @root there, and each other tree at its lowest-numbered node.
 * @root may be WT_NO_NODE. @edges must hold no cycle. Linear time, without recursion. */
WtForest *wt_forest_new (guint n_nodes, const WtEdge *edges, guint n_edges, WtNode root);
WtForest *wt_forest_ref (WtForest *forest);
void wt_forest_unref (WtForest *forest);

/* The deepest common ancestor of two nodes of one tree. Logarithmic time. */
WtNode wt_forest_common_ancestor (const WtForest *forest, WtNode a, WtNode b);

/* The number of links between two nodes of one tree. Logarithmic time. */
guint wt_forest_count_hops (const WtForest *forest, WtNode a, WtNode b);

/* The middle of a longest path in the tree of @node. Near-linear time in the size of that tree. */
WtNode wt_forest_find_centre (const WtForest *forest, WtNode node);

/* The fibre that leaves @from on the way to @to, another node of its tree. Logarithmic time. */
WtFibre wt_forest_fibre_toward (const WtForest *forest, WtNode from, WtNode to);

/* The WtFibre values on the way from @from to @to, in order; none if no path joins them. */
GArray *wt_forest_path (const WtForest *forest, WtNode from, WtNode to);

static inline WtFibre
wt_fibre_up (WtNode lower)
{
  return 2 * lower;
}

static inline WtFibre
wt_fibre_down (WtNode lower)
{
  return 2 * lower + 1;
}

static inline WtFibre
wt_fibre_opposite (WtFibre fibre)
{
  return fibre ^ 1;
}

static inline gboolean
wt_fibre_is_down (WtFibre fibre)
{
  return (fibre & 1) != 0;
}

static inline WtNode
wt_fibre_lower_end (WtFibre fibre)
{
  return fibre / 2;
}

/* The numbers that belong to a root name no fibre. */
static inline gboolean
wt_forest_has_fibre (const WtForest *forest, WtFibre fibre)
{
  return forest->parent[wt_fibre_lower_end (fibre)] != WT_NO_NODE;
}

/* The fibre's tail and head. */
static inline WtEdge
wt_forest_fibre_ends (const WtForest *forest, WtFibre fibre)
{
  WtNode lower = wt_fibre_lower_end (fibre);
  WtNode upper = forest->parent[lower];

  return wt_fibre_is_down (fibre) ? (WtEdge){ upper, lower } : (WtEdge){ lower, upper };
}

/* A node is its own ancestor. */
static inline gboolean
wt_forest_is_ancestor (const WtForest *forest, WtNode above, WtNode below)
{
  return forest->enter[above] <= forest->enter[below]
         && forest->enter[below] < forest->leave[above];
}

static inline gboolean
wt_forest_are_related (const WtForest *forest, WtNode a, WtNode b)
{
  return wt_forest_is_ancestor (forest, a, b) || wt_forest_is_ancestor (forest, b, a);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtForest, wt_forest_unref)
