#include "solve/plan/wt-plan.h"

#include "util/wt-sort.h"

WtClique *
wt_clique_new (void)
{
  WtClique *clique = g_new0 (WtClique, 1);

  clique->requests = g_array_new (FALSE, FALSE, sizeof (guint));
  return clique;
}

WtClique *
wt_clique_copy (const WtClique *clique)
{
  g_return_val_if_fail (clique != NULL, NULL);

  WtClique *copy = wt_clique_new ();

  g_array_append_vals (copy->requests, clique->requests->data, clique->requests->len);
  copy->size = clique->size;
  copy->maximum = clique->maximum;
  return copy;
}

void
wt_clique_free (WtClique *clique)
{
  g_array_unref (clique->requests);
  g_free (clique);
}

void
wt_clique_add (WtClique *clique, const WtInstance *instance, guint r)
{
  g_return_if_fail (clique != NULL);
  g_return_if_fail (instance != NULL);

  g_array_append_val (clique->requests, r);
  clique->size += instance->requests[r].count;
}

static WtPlan *
allocate (const WtInstance *instance, guint n_requests, const guint *first_channel)
{
  WtPlan *plan = g_atomic_rc_box_new0 (WtPlan);

  plan->instance = wt_instance_ref (instance);
  plan->n_requests = n_requests;
  plan->n_channels = first_channel[n_requests];
  plan->first_channel = first_channel;
  /* The spare element keeps wt_plan_get() from adding to a null pointer. */
  plan->wavelengths = g_new0 (WtWavelength, (gsize) plan->n_channels + 1);
  plan->clique = wt_clique_new ();
  return plan;
}

WtPlan *
wt_plan_new (const WtInstance *instance)
{
  g_return_val_if_fail (instance != NULL, NULL);

  return allocate (instance, instance->n_requests, instance->first_channel);
}

WtPlan *
wt_plan_new_for_problem (const WtProblem *problem)
{
  g_return_val_if_fail (problem != NULL, NULL);

  WtPlan *plan = allocate (problem->legs, problem->n_requests, problem->first_channel);

  plan->problem = wt_problem_ref (problem);
  return plan;
}

WtPlan *
wt_plan_copy (const WtPlan *plan)
{
  g_return_val_if_fail (plan != NULL, NULL);

  WtPlan *copy = g_atomic_rc_box_dup (sizeof (WtPlan), (WtPlan *) plan);
  gsize n_channels = plan->n_channels;

  wt_instance_ref (copy->instance);
  if (copy->problem != NULL)
    wt_problem_ref (copy->problem);
  if (copy->bound_requests != NULL)
    g_array_ref (copy->bound_requests);
  copy->wavelengths = g_memdup2 (plan->wavelengths, (n_channels + 1) * sizeof (WtWavelength));
  copy->clique = wt_clique_copy (plan->clique);
  return copy;
}

WtPlan *
wt_plan_ref (const WtPlan *plan)
{
  return g_atomic_rc_box_acquire ((WtPlan *) plan);
}

static void
clear_plan (gpointer data)
{
  WtPlan *plan = data;

  wt_instance_unref (plan->instance);
  g_clear_pointer (&plan->problem, wt_problem_unref);
  g_clear_pointer (&plan->bound_requests, g_array_unref);
  g_free (plan->wavelengths);
  wt_clique_free (plan->clique);
}

void
wt_plan_unref (WtPlan *plan)
{
  g_atomic_rc_box_release_full (plan, clear_plan);
}

GArray *
wt_plan_list_slots (const WtPlan *plan)
{
  g_return_val_if_fail (plan != NULL, NULL);

  g_autofree WtKeyed *sorted = g_new (WtKeyed, (gsize) plan->n_channels + 1);
  GArray *slots = wt_slots_new ();
  guint n = 0;

  for (guint r = 0; r < plan->n_requests; r++)
    WT_FOR_EACH_CHANNEL (c, plan, r)
      if (plan->wavelengths[c] != WT_NO_WAVELENGTH)
        sorted[n++] = (WtKeyed){ plan->wavelengths[c], wt_plan_get_slots (plan, r, c).end };
  wt_sort (sorted, n);
  for (guint i = 0; i < n; i++)
    wt_slots_append (slots, (WtRange){ sorted[i].key, sorted[i].value });
  return slots;
}

void
wt_plan_recount (WtPlan *plan)
{
  g_return_if_fail (plan != NULL);

  g_autoptr (GArray) slots = wt_plan_list_slots (plan);

  plan->n_wavelengths = wt_slots_count (slots);
}

WtWavelength
wt_plan_highest_wavelength (const WtPlan *plan)
{
  WtWavelength highest = WT_NO_WAVELENGTH;

  for (guint r = 0; plan != NULL && r < plan->n_requests; r++)
    WT_FOR_EACH_CHANNEL (c, plan, r)
      if (plan->wavelengths[c] != WT_NO_WAVELENGTH)
        highest = MAX (highest, wt_plan_get_slots (plan, r, c).end - 1);
  return highest;
}

void
wt_plan_close_gaps (WtPlan *plan)
{
  g_return_if_fail (plan != NULL);

  guint n_channels = plan->n_channels;
  WtWavelength highest = wt_plan_highest_wavelength (plan);
  g_autofree WtWavelength *renamed = g_new0 (WtWavelength, (gsize) highest + 1);

  for (guint c = 0; c < n_channels; c++)
    renamed[plan->wavelengths[c]] = plan->wavelengths[c];

  plan->n_wavelengths = 0;
  for (gsize wavelength = 1; wavelength <= highest; wavelength++)
    if (renamed[wavelength] != WT_NO_WAVELENGTH)
      renamed[wavelength] = ++plan->n_wavelengths;
  for (guint c = 0; c < n_channels; c++)
    plan->wavelengths[c] = renamed[plan->wavelengths[c]];
}

gboolean
wt_plan_is_complete (const WtPlan *plan)
{
  g_return_val_if_fail (plan != NULL, FALSE);

  for (guint c = 0; c < plan->n_channels; c++)
    if (plan->wavelengths[c] == WT_NO_WAVELENGTH)
      return FALSE;
  return TRUE;
}
