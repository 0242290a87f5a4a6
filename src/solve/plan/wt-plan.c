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

WtPlan *
wt_plan_new (const WtInstance *instance)
{
  g_return_val_if_fail (instance != NULL, NULL);

  WtPlan *plan = g_atomic_rc_box_new0 (WtPlan);

  plan->instance = wt_instance_ref (instance);
  plan->n_requests = instance->n_requests;
  plan->n_channels = instance->n_channels;
  plan->first_channel = instance->first_channel;
  /* The spare element keeps wt_plan_get() from adding to a null pointer. */
  plan->wavelengths = g_new0 (WtWavelength, (gsize) instance->n_channels + 1);
  plan->clique = wt_clique_new ();
  return plan;
}

WtPlan *
wt_plan_copy (const WtPlan *plan)
{
  g_return_val_if_fail (plan != NULL, NULL);

  WtPlan *copy = g_atomic_rc_box_dup (sizeof (WtPlan), (WtPlan *) plan);
  gsize n_channels = plan->n_channels;

  wt_instance_ref (copy->instance);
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
  g_free (plan->wavelengths);
  wt_clique_free (plan->clique);
}

void
wt_plan_unref (WtPlan *plan)
{
  g_atomic_rc_box_release_full (plan, clear_plan);
}

void
wt_plan_recount (WtPlan *plan)
{
  g_return_if_fail (plan != NULL);

  guint n_channels = plan->n_channels;
  g_autofree WtKeyed *sorted = g_new (WtKeyed, n_channels);
  WtWavelength previous = WT_NO_WAVELENGTH;

  for (guint c = 0; c < n_channels; c++)
    sorted[c] = (WtKeyed){ plan->wavelengths[c], c };
  wt_sort (sorted, n_channels);

  plan->n_wavelengths = 0;
  for (guint i = 0; i < n_channels; i++)
    {
      plan->n_wavelengths += sorted[i].key != previous;
      previous = sorted[i].key;
    }
}

WtWavelength
wt_plan_highest_wavelength (const WtPlan *plan)
{
  WtWavelength highest = WT_NO_WAVELENGTH;

  for (guint channel = 0; plan != NULL && channel < plan->n_channels; channel++)
    highest = MAX (highest, plan->wavelengths[channel]);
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
