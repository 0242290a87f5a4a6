/* The reduction of Section 2.2. Separate trees never interfere, so each is solved apart, with its
 * identical requests merged and every link that is no request's first or last contracted. */

#pragma once

#include "graph/wt-partners.h"
#include "solve/wt-solve.h"
#include "util/wt-groups.h"

/* One reduced tree, with at least one request. It belongs to one thread. */
typedef struct
{
  const WtInstance *whole; /* the instance that was reduced */
  WtInstance *tree;
  WtNode *original_node; /* by node: the first of the nodes that were contracted into it */
  WtGroups *originals;   /* by request: the requests that were merged into it */
  WtBudget *budget;
  WtTrace *trace; /* NULL except in the busiest tree of a traced run */
  WtPartners *partners;
} WtReducedTree;

/* Returns the WtReducedTree of each tree that has requests, the one with the most channels first. A
 * tree is rooted at the root of @options if it holds it, and otherwise at the centroid of its
 * traffic. Takes O(R log T + T). */
GPtrArray *wt_reduce (const WtInstance *instance, const WtSolveOptions *options);

/* Takes over @tree, which is the reduced tree's own under another root. */
void wt_reduced_tree_set_tree (WtReducedTree *reduced, WtInstance *tree);

/* The index is built on first use. Its labels belong to whoever is searching. */
WtPartners *wt_reduced_tree_get_partners (WtReducedTree *reduced);

static inline guint
wt_reduced_tree_first_original (const WtReducedTree *reduced, guint r)
{
  return reduced->originals->items[reduced->originals->start[r]];
}

/* Copy wavelengths between a plan of the reduced tree's tree and a plan of the whole instance. */
void wt_reduced_tree_write_plan (const WtReducedTree *reduced, const WtPlan *own, WtPlan *whole);
WtPlan *wt_reduced_tree_read_plan (const WtReducedTree *reduced, const WtPlan *whole);

/* The clique @own of the reduced tree's tree, as a clique of the whole instance. */
WtClique *wt_reduced_tree_lift_clique (const WtReducedTree *reduced, const WtClique *own);

/* Colours each reduced tree with @wavelength, and joins the plans and their bounds. Returns NULL if
 * it does. */
WtPlan *wt_assign_each_tree (const WtInstance *instance,
                             const WtSolveOptions *options,
                             WtPlan *(*assign) (WtReducedTree *reduced));

/* Asks @decide about each reduced tree, and joins the verdicts and the witnesses. */
WtVerdict
wt_decide_each_tree (const WtInstance *instance,
                     guint k,
                     const WtSolveOptions *options,
                     WtVerdict (*decide) (WtReducedTree *reduced, guint k, WtPlan **witness),
                     WtPlan **witness);
