/* Places for the discs of the interference digraph. */

#pragma once

#include "model/snapshot/wt-snapshot.h"
#include "util/wt-budget.h"

typedef enum
{
  WT_ARRANGE_BY_STRUCTURE,
  WT_ARRANGE_BY_WAVELENGTH,
  WT_ARRANGE_BY_KIND, /* converging, diverging and unimodal */
} WtArrangement;

/* Immutable, so threads may share it. It knows requests by id, and so outlasts edits. */
typedef struct _WtDigraphLayout WtDigraphLayout;

/* Discs that the network places stay there, and the others move as little from @previous as a good
 * picture allows. @previous, @plan and @budget may be NULL. @root decides the kinds; WT_NO_NODE
 * picks the centre. The same input gives the same layout. */
WtDigraphLayout *wt_digraph_layout_new (const WtSnapshot *snapshot,
                                        const WtPlan *plan,
                                        WtArrangement arrangement,
                                        WtNode root,
                                        const WtDigraphLayout *previous,
                                        WtBudget *budget);

WtDigraphLayout *wt_digraph_layout_ref (const WtDigraphLayout *layout);
void wt_digraph_layout_unref (WtDigraphLayout *layout);

/* False when the arcs would be a grey mass, and the matrix tells more. Fast at any size. */
gboolean wt_digraph_is_legible (const WtProblem *problem);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtDigraphLayout, wt_digraph_layout_unref)
