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
} WtPart;

/* Returns the WtPart of each tree that has requests, the one with the most channels first. A tree
 * is rooted at the root of @options if it holds it, and otherwise at the centroid of its traffic.
 * Takes O(R log T + T). */
GPtrArray *wt_reduce (const WtInstance *instance, const WtSolveOptions *options);

/* Takes over @tree, which is the part's own under another root. */
void wt_part_set_tree (WtPart *part, WtInstance *tree);

/* The index is built on first use. Its labels belong to whoever is searching. */
WtPartners *wt_part_get_partners (WtPart *part);

static inline guint
wt_part_first_original (const WtPart *part, guint r)
{
  return part->originals->items[part->originals->start[r]];
}

/* Copy wavelengths between a plan of the part's tree and a plan of the whole instance. */
void wt_part_write_plan (const WtPart *part, const WtPlan *own, WtPlan *whole);
WtPlan *wt_part_read_plan (const WtPart *part, const WtPlan *whole);

/* The clique @own of the part's tree, as a clique of the whole instance. */
WtClique *wt_part_lift_clique (const WtPart *part, const WtClique *own);

/* Colours each part with @colour, and joins the plans and their bounds. Returns NULL if it does. */
WtPlan *wt_colour_parts (const WtInstance *instance,
                         const WtSolveOptions *options,
                         WtPlan *(*colour) (WtPart *part));

/* Asks @decide about each part, and joins the verdicts and the witnesses. */
WtVerdict wt_decide_parts (const WtInstance *instance,
                           guint k,
                           const WtSolveOptions *options,
                           WtVerdict (*decide) (WtPart *part, guint k, WtPlan **witness),
                           WtPlan **witness);
