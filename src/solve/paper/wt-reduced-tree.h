/* The reduction of Section 2.2. Separate trees never interfere, so each is solved apart, with its
 * identical requests merged and every link that is no request's first or last contracted. */

#pragma once

#include "graph/wt-partner-index.h"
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
  WtSetback *setback; /* as in the options */
  WtTrace *trace;     /* NULL, except in the busiest tree when a lesson is recorded */
  WtPartners *partners;
} WtReducedTree;

/* Returns the WtReducedTree of each tree that has requests, the one with the most channels first. A
 * tree is rooted at the root of @options if it holds it, and otherwise at the centroid of its
 * traffic. Takes O(R log T + T). */
GPtrArray *wt_reduce (const WtInstance *instance, const WtSolveOptions *options);

/* Takes over @tree, which must be the same tree and requests under another root. */
void wt_reduced_tree_set_tree (WtReducedTree *reduced, WtInstance *tree);

/* The index of partners, which is built on first use. All algorithms share it, so each must set its
 * labels before searching. */
WtPartners *wt_reduced_tree_get_partners (WtReducedTree *reduced);

static inline void
wt_reduced_tree_note_setback (const WtReducedTree *reduced, WtSetback setback)
{
  if (reduced->setback != NULL && setback != WT_SETBACK_NONE)
    *reduced->setback = setback;
}

/* The first request of the whole instance that was merged into @r. */
static inline guint
wt_reduced_tree_first_original (const WtReducedTree *reduced, guint r)
{
  return reduced->originals->items[reduced->originals->start[r]];
}

/* These copy wavelengths between @own, a plan of the reduced tree, and a plan of the @whole
 * instance. */
void wt_reduced_tree_write_plan (const WtReducedTree *reduced, const WtPlan *own, WtPlan *whole);
WtPlan *wt_reduced_tree_read_plan (const WtReducedTree *reduced, const WtPlan *whole);

/* The clique @own of the reduced tree, as a clique of the whole instance. */
WtClique *wt_reduced_tree_lift_clique (const WtReducedTree *reduced, const WtClique *own);

/* Calls @assign on each reduced tree, and joins the plans and their bounds. Returns NULL if @assign
 * does. */
WtPlan *wt_assign_each_tree (const WtInstance *instance,
                             const WtSolveOptions *options,
                             WtPlan *(*assign) (WtReducedTree *reduced));

/* Asks @decide about each reduced tree until one answer is not yes. If all are, it joins their
 * plans in @witness. */
WtVerdict
wt_decide_each_tree (const WtInstance *instance,
                     guint k,
                     const WtSolveOptions *options,
                     WtVerdict (*decide) (WtReducedTree *reduced, guint k, WtPlan **witness),
                     WtPlan **witness);
