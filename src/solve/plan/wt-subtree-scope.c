#include "solve/plan/wt-subtree-scope.h"

WtGroups *
wt_group_by_scope (const WtInstance *tree, WtKind kind)
{
  g_autofree WtScope *scopes = g_new (WtScope, tree->n_requests);

  g_return_val_if_fail (tree->forest->n_trees == 1, NULL);
  g_return_val_if_fail (kind < WT_N_STRAIGHT_KINDS, NULL);

  for (guint r = 0; r < tree->n_requests; r++)
    scopes[r] = wt_request_scope (&tree->requests[r], kind);
  return wt_groups_new (2 * tree->forest->n_nodes, scopes, tree->n_requests);
}

WtScope
wt_scope_around (const WtForest *forest, guint first, guint last)
{
  WtNode top = wt_forest_common_ancestor (forest, forest->order[first], forest->order[last]);

  return top == forest->order[first] ? wt_scope_from (top) : wt_scope_below (top);
}
