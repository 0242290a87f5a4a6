#include "solve/paper/wt-two-approx.h"

#include "solve/clique/wt-matching.h"
#include "solve/lessons/wt-lesson-steps.h"

/* Makes members of the straight requests that are not in the matching. @vertices may be NULL. */
static WtPlanOutline *
outline_members (const WtInstance *tree, const WtMatchVertex *vertices)
{
  WtPlanOutline *outline = wt_plan_outline_new (tree);

  for (guint r = 0; r < tree->n_requests; r++)
    if (wt_request_kind (&tree->requests[r]) != WT_KIND_UNIMODAL
        && (vertices == NULL || vertices[r].half == WT_HALF_NONE))
      {
        WtDuty member = wt_duty_for_kind (tree, r, wt_request_kind (&tree->requests[r]));

        wt_plan_outline_add (outline, &member, tree->requests[r].count);
      }
  wt_plan_outline_fit_free (outline);
  return outline;
}

WtPlanOutline *
wt_outline_straight_kinds (const WtInstance *tree)
{
  g_return_val_if_fail (tree->forest->n_trees == 1, NULL);

  return outline_members (tree, NULL);
}

WtPlanOutline *
wt_outline_along (WtReducedTree *reduced, WtEdge path, WtClique **clique)
{
  g_autofree WtMatchVertex *vertices = NULL;
  WtPlanOutline *outline;

  g_return_val_if_fail (clique != NULL, NULL);

  vertices = wt_split_along (reduced->tree, path);
  outline = outline_members (reduced->tree, vertices);

  *clique = wt_match (reduced, vertices, outline->pairing);
  outline->n_wavelengths -= outline->pairing->n_pairs;
  return outline;
}

WtPlanOutline *
wt_outline_two_approx (WtReducedTree *reduced, WtClique **clique)
{
  WtNode root = reduced->tree->forest->order[0];

  return wt_outline_along (reduced, (WtEdge){ root, root }, clique);
}

WtPlan *
wt_assign_two_approx (WtReducedTree *reduced)
{
  WtClique *clique;
  g_autoptr (WtPlanOutline) outline = wt_outline_two_approx (reduced, &clique);
  WtPlan *plan;

  if (clique == NULL)
    return NULL;

  plan = wt_plan_outline_realise (outline);
  wt_clique_free (plan->clique);
  plan->clique = clique;
  if (reduced->trace != NULL)
    wt_record_two_approx (reduced, outline, plan);
  return plan;
}
