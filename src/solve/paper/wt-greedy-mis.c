#include "solve/lessons/wt-lesson-steps.h"
#include "solve/paper/wt-greedy.h"
#include "solve/paper/wt-independent.h"

/* Gives @set a new wavelength, and again for as long as each of its requests has a channel left. */
static void
assign_set (WtPlan *plan, guint *remaining, const guint *set, guint size)
{
  guint repeats = G_MAXUINT;

  for (guint i = 0; i < size; i++)
    repeats = MIN (repeats, remaining[set[i]]);
  for (guint i = 0; i < size; i++)
    for (guint c = 1; c <= repeats; c++)
      plan->wavelengths[plan->instance->first_channel[set[i] + 1] - remaining[set[i]]--] =
          plan->n_wavelengths + c;
  plan->n_wavelengths += repeats;
}

/* Once no set has three requests, any independent pair is a largest set. */
static gboolean
assign_pairs (WtReducedTree *reduced, WtPlan *plan, guint *remaining)
{
  WtPartners *partners = wt_reduced_tree_get_partners (reduced);

  for (guint r = 0; r < reduced->tree->n_requests; r++)
    wt_partners_set_label (partners, r, remaining[r] > 0 ? 0 : WT_HIDDEN);
  for (guint r = 0; r < reduced->tree->n_requests; r++)
    {
      guint pair[] = { r, WT_NO_REQUEST };

      if (wt_budget_is_spent (reduced->budget))
        return FALSE;
      while (remaining[r] > 0 && wt_partners_find (partners, r, 0, &pair[1], 1) > 0)
        {
          assign_set (plan, remaining, pair, 2);
          if (remaining[pair[1]] == 0)
            wt_partners_set_label (partners, pair[1], WT_HIDDEN);
        }
      wt_partners_set_label (partners, r, WT_HIDDEN);
    }
  return TRUE;
}

WtPlan *
wt_assign_greedy_mis (WtReducedTree *reduced)
{
  const WtInstance *tree = reduced->tree;
  g_autoptr (WtPlan) plan = wt_plan_new (tree);
  g_autofree guint *remaining = g_new0 (guint, tree->n_requests);

  for (guint r = 0; r < tree->n_requests; r++)
    remaining[r] = tree->requests[r].count;
  while (!wt_budget_is_spent (reduced->budget))
    {
      g_autoptr (GArray) set = wt_find_straight_set (tree, remaining);

      if (set->len <= 2)
        break;
      assign_set (plan, remaining, (const guint *) set->data, set->len);
    }
  if (!assign_pairs (reduced, plan, remaining))
    return NULL;
  for (guint r = 0; r < tree->n_requests; r++)
    assign_set (plan, remaining, &r, 1);

  if (reduced->trace != NULL)
    wt_record_successive_sets (reduced, plan);
  return g_steal_pointer (&plan);
}
