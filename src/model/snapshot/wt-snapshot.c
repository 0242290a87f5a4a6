#include "model/snapshot/wt-snapshot.h"

static WtProblem *
pose_problem (const WtNetwork *network, const WtJunctions *junctions)
{
  guint n_requests = wt_network_n_requests (network);
  g_autofree WtRequest *legs = g_new (WtRequest, n_requests + 1);
  g_autoptr (WtInstance) instance = NULL;

  for (guint i = 0; i < n_requests; i++)
    {
      const WtRequestItem *item = wt_network_request (network, i);

      legs[i] = (WtRequest){ wt_junctions_of_site (junctions, item->from).vertex,
                             wt_junctions_of_site (junctions, item->to).vertex, item->count };
    }
  instance = wt_instance_new (junctions->forest, legs, n_requests);
  return wt_problem_new (instance, NULL);
}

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
      same ? wt_problem_ref (previous->problem) : pose_problem (network, snapshot->junctions);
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

  return wt_plan_new (snapshot->instance);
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
  wt_plan_recount (carried);
  return carried;
}
