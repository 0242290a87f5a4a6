/* The fibre trees of a mesh, with the name and the style that each has in every picture. */
#pragma once

#include "model/snapshot/wt-snapshot.h"

typedef struct
{
  guint style;   /* for wt_pen_tree_line() */
  char name[24]; /* "T2" for the tree of that number, or "T2a" and so on if filters part several */
} WtFibreTree;

/* A link between two filters broadcasts nothing, and is not counted as a tree. Nor is a lone tree
 * of the first number, which needs no telling apart. */
typedef struct
{
  WtFibreTree *trees; /* by number, and then by their first links */
  guint n_trees;
  guint *tree_of; /* by fibre: an index into those, or WT_NO_INDEX */
} WtFibreTrees;

/* NULL if there are none to tell apart, as in any network that is not a mesh. */
WtFibreTrees *wt_fibre_trees_new (const WtSnapshot *snapshot);
void wt_fibre_trees_free (WtFibreTrees *trees);

/* NULL if @trees is, or if @fibre is in none. */
static inline const WtFibreTree *
wt_fibre_trees_find (const WtFibreTrees *trees, WtFibre fibre)
{
  return trees != NULL && trees->tree_of[fibre] != WT_NO_INDEX
             ? &trees->trees[trees->tree_of[fibre]]
             : NULL;
}
