#include "model/snapshot/wt-snapshot.h"

#include "model/snapshot/wt-compile.h"

WtSnapshot *
wt_snapshot_new (const WtNetwork *network, const WtSnapshot *previous)
{
  g_return_val_if_fail (network != NULL, NULL);

  WtSnapshot *snapshot = g_atomic_rc_box_new0 (WtSnapshot);
  gboolean same = previous != NULL && wt_network_same_problem (network, previous->network);

  snapshot->network = wt_network_ref (network);
  snapshot->junctions = same && wt_network_shares_items (network, previous->network, WT_ITEM_LINK)
                            ? wt_junctions_ref (previous->junctions)
                            : wt_junctions_new (network);
  snapshot->problem =
      same ? wt_problem_ref (previous->problem) : wt_compile_problem (network, snapshot->junctions);
  /* A length, say, may have changed and yet moved no route. */
  if (!same && previous != NULL && snapshot->junctions->n_junctions > snapshot->junctions->n_sites
      && wt_problem_equal (snapshot->problem, previous->problem))
    {
      wt_problem_unref (snapshot->problem);
      snapshot->problem = wt_problem_ref (previous->problem);
    }
  snapshot->instance = snapshot->problem->legs;
  return snapshot;
}

WtSnapshot *
wt_snapshot_ref (const WtSnapshot *snapshot)
{
  return g_atomic_rc_box_acquire ((WtSnapshot *) snapshot);
}

static void
snapshot_clear (WtSnapshot *snapshot)
{
  wt_network_unref (snapshot->network);
  wt_junctions_unref (snapshot->junctions);
  wt_problem_unref (snapshot->problem);
}

void
wt_snapshot_unref (WtSnapshot *snapshot)
{
  g_atomic_rc_box_release_full (snapshot, (GDestroyNotify) snapshot_clear);
}

WtPlan *
wt_snapshot_new_plan (const WtSnapshot *snapshot)
{
  g_return_val_if_fail (snapshot != NULL, NULL);

  return wt_plan_new_for_problem (snapshot->problem);
}

static void
give_wavelengths (WtPlan *plan, guint request, const WtWavelength *wavelengths, guint n_wavelengths)
{
  const guint *first_channel = plan->first_channel;
  guint n_channels = first_channel[request + 1] - first_channel[request];

  for (guint i = 0; i < MIN (n_channels, n_wavelengths); i++)
    plan->wavelengths[first_channel[request] + i] = wavelengths[i];
}

WtPlan *
wt_snapshot_stored_plan (const WtSnapshot *snapshot)
{
  g_return_val_if_fail (snapshot != NULL, NULL);

  WtPlan *plan = wt_snapshot_new_plan (snapshot);

  for (guint r = 0; r < snapshot->problem->n_requests; r++)
    {
      const WtRequestItem *item = wt_network_request (snapshot->network, r);

      give_wavelengths (plan, r, item->wavelengths, item->n_wavelengths);
    }
  wt_plan_recount (plan);
  return plan;
}

WtPlan *
wt_snapshot_carry_plan (const WtSnapshot *snapshot, const WtSnapshot *before, const WtPlan *plan)
{
  g_return_val_if_fail (snapshot != NULL, NULL);
  g_return_val_if_fail (before != NULL, NULL);

  WtPlan *carried = wt_snapshot_new_plan (snapshot);
  guint n_before = before->problem->n_requests;
  guint old = 0;

  /* Both lists are in the order of their ids. */
  for (guint r = 0; r < snapshot->problem->n_requests; r++)
    {
      WtId id = wt_network_request (snapshot->network, r)->id;

      while (old < n_before && wt_network_request (before->network, old)->id < id)
        old++;
      if (old < n_before && wt_network_request (before->network, old)->id == id)
        {
          guint n_channels;
          const WtWavelength *wavelengths = wt_plan_get (plan, old, &n_channels);

          give_wavelengths (carried, r, wavelengths, n_channels);
        }
    }
  for (guint channel = 0; channel < carried->n_channels; channel++)
    if (snapshot->problem->locks[channel] != WT_NO_WAVELENGTH)
      carried->wavelengths[channel] = snapshot->problem->locks[channel];
  wt_plan_recount (carried);
  return carried;
}
