#include "solve/plan/wt-renumbering.h"

#include "util/wt-sort.h"

/* For each reserved run, and one more: the wavelength that comes just after it, and the number of
 * reserved slots before it. Free it with g_free(). */
static WtKeyed *
list_skips (const GArray *reserved)
{
  WtKeyed *skips = g_new0 (WtKeyed, reserved->len + 1);

  for (guint i = 0; i < reserved->len; i++)
    {
      WtRange run = wt_slots_get (reserved, i);

      skips[i].key = run.begin - skips[i].value;
      skips[i + 1].value = skips[i].value + run.end - run.begin;
    }
  return skips;
}

WtPlan *
wt_plan_skip_reserved (const WtPlan *bare, const WtProblem *problem)
{
  g_return_val_if_fail (bare != NULL && bare->problem == NULL, NULL);
  g_return_val_if_fail (problem != NULL && bare->instance == problem->legs, NULL);

  g_autofree WtKeyed *skips = list_skips (problem->reserved);
  WtPlan *plan = wt_plan_copy (bare);

  plan->problem = wt_problem_ref (problem);
  for (guint c = 0; c < plan->n_channels && problem->reserved->len > 0; c++)
    plan->wavelengths[c] +=
        skips[wt_search (skips, problem->reserved->len, plan->wavelengths[c] + 1)].value;
  return plan;
}

WtPlan *
wt_plan_ignore_reserved (const WtPlan *plan, const WtProblem *problem)
{
  g_return_val_if_fail (plan != NULL && problem != NULL, NULL);

  g_autofree WtKeyed *skips = list_skips (problem->reserved);
  WtPlan *bare = wt_plan_new (problem->legs);

  for (guint c = 0; c < bare->n_channels; c++)
    {
      WtWavelength slot = plan->wavelengths[c];

      if (wt_slots_find (problem->reserved, (WtRange){ slot, slot + 1 }) == WT_NO_WAVELENGTH)
        bare->wavelengths[c] = slot - skips[wt_slots_search (problem->reserved, slot)].value;
    }
  bare->n_wavelengths = plan->n_wavelengths;
  return bare;
}
