/* A choice of trees and filters, as the search changes it, and the junctions that follow from it.
 * It says what wt-junctions.h says, but is rebuilt in place many thousand times a second. */
#pragma once

#include "design/wt-brief.h"

#define WT_DARK 0

typedef struct
{
  guint *number;    /* by link: its tree number, or WT_DARK */
  gboolean *filter; /* by site */
} WtLayout;

/* That of the original network. */
WtLayout *wt_layout_new (const WtBrief *brief);
void wt_layout_assign (WtLayout *layout, const WtLayout *other, const WtBrief *brief);
WtLayout *wt_layout_copy (const WtLayout *layout, const WtBrief *brief);
void wt_layout_free (WtLayout *layout);

typedef struct
{
  WtNode site;
  guint tree;
  guint parent; /* WT_NO_INDEX at a root */
  guint link;   /* to the parent */
  guint depth;
} WtSplitter;

/* The fibre trees of a layout. The junctions of a site are adjacent, and so are the *gates* of a
 * tree: its junctions at filters. */
typedef struct
{
  guint n_trees;
  WtSplitter *junctions;
  guint *first_junction; /* by site, and one more */
  guint *junction_of;    /* by end of a lit link */
  guint *gates;
  guint *first_gate; /* by tree, and one more */
  guint *order;      /* the junctions, each after its parent */
  guint n_ordered;
  guint *home; /* by tree, as in the brief */
} WtTrees;

WtTrees *wt_trees_new (const WtBrief *brief);
void wt_trees_free (WtTrees *trees);

/* Builds the trees of @layout, darkening a link of each loop. False if two trees with locked
 * traffic have been joined, since their wavelengths may clash. */
gboolean wt_trees_build (WtTrees *trees, const WtBrief *brief, WtLayout *layout);

/* Steps from the deeper of two junctions of a tree towards the other, and returns the link taken.
 */
static inline guint
wt_trees_step (const WtTrees *trees, WtEdge *way)
{
  guint *deeper =
      trees->junctions[way->from].depth >= trees->junctions[way->to].depth ? &way->from : &way->to;
  const WtSplitter *left = &trees->junctions[*deeper];

  *deeper = left->parent;
  return left->link;
}

/* Adds the WtNode sites of @leg, which joins two junctions of a tree, to those of the legs before.
 */
void wt_trees_append_sites (const WtTrees *trees, WtEdge leg, GArray *sites);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtLayout, wt_layout_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtTrees, wt_trees_free)
