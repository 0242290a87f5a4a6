#include "model/snapshot/wt-snapshot.h"

static WtInstance *
build_instance (const WtNetwork *network)
{
  guint n_requests = wt_network_n_requests (network);
  g_autoptr (WtForest) forest = wt_network_build_forest (network);
  g_autofree WtRequest *requests = g_new (WtRequest, n_requests + 1);

  for (guint i = 0; i < n_requests; i++)
    {
      const WtRequestItem *item = wt_network_request (network, i);

      requests[i] = (WtRequest){ .source = item->from, .target = item->to, .count = item->count };
    }
  return wt_instance_new (forest, requests, n_requests);
}

static guint *
find_links_above (const WtNetwork *network, const WtForest *forest)
{
  guint *link_above = g_new (guint, forest->n_nodes + 1);

  for (WtNode node = 0; node < forest->n_nodes; node++)
    link_above[node] = WT_NO_INDEX;
  for (guint i = 0; i < wt_network_n_links (network); i++)
    {
      const WtLinkItem *link = wt_network_link (network, i);

      if (link->lit)
        link_above[forest->parent[link->from] == link->to ? link->from : link->to] = i;
    }
  return link_above;
}

WtSnapshot *
wt_snapshot_new (const WtNetwork *network, const WtSnapshot *previous)
{
  WtSnapshot *snapshot = g_atomic_rc_box_new0 (WtSnapshot);
  gboolean same = previous != NULL && wt_network_same_problem (network, previous->network);

  snapshot->network = wt_network_ref (network);
  snapshot->instance = same ? wt_instance_ref (previous->instance) : build_instance (network);
  snapshot->link_above = find_links_above (network, snapshot->instance->forest);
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
  wt_instance_unref (snapshot->instance);
  g_free (snapshot->link_above);
}

void
wt_snapshot_unref (WtSnapshot *snapshot)
{
  g_atomic_rc_box_release_full (snapshot, (GDestroyNotify) snapshot_clear);
}

static void
give_wavelengths (WtPlan *plan, guint request, const WtWavelength *wavelengths, guint n_wavelengths)
{
  const guint *first_channel = plan->instance->first_channel;
  guint n_channels = first_channel[request + 1] - first_channel[request];

  for (guint i = 0; i < MIN (n_channels, n_wavelengths); i++)
    plan->wavelengths[first_channel[request] + i] = wavelengths[i];
}

WtPlan *
wt_snapshot_stored_plan (const WtSnapshot *snapshot)
{
  WtPlan *plan = wt_plan_new (snapshot->instance);

  for (guint r = 0; r < snapshot->instance->n_requests; r++)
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
  WtPlan *carried = wt_plan_new (snapshot->instance);
  guint n_before = before->instance->n_requests;
  guint old = 0;

  /* Both lists are in the order of their ids. */
  for (guint r = 0; r < snapshot->instance->n_requests; r++)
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

typedef struct
{
  long double km;
  guint n_unmeasured;
} WayFromRoot;

WtRoute *
wt_snapshot_measure_routes (const WtSnapshot *snapshot)
{
  const WtInstance *instance = snapshot->instance;
  const WtForest *forest = instance->forest;
  g_autofree WayFromRoot *ways = g_new0 (WayFromRoot, forest->n_nodes + 1);
  WtRoute *routes = g_new (WtRoute, instance->n_requests + 1);

  for (guint i = 0; i < forest->n_nodes; i++)
    {
      WtNode node = forest->order[i];
      double km;

      if (forest->parent[node] == WT_NO_NODE)
        continue;
      km = wt_network_link (snapshot->network, snapshot->link_above[node])->km;
      ways[node] = ways[forest->parent[node]];
      ways[node].km += MAX (km, 0);
      ways[node].n_unmeasured += km < 0;
    }

  for (guint r = 0; r < instance->n_requests; r++)
    {
      WtNode s = instance->requests[r].source;
      WtNode t = instance->requests[r].target;
      WtNode middle;

      routes[r] = (WtRoute){ .km = WT_UNKNOWN_KM };
      if (!wt_request_is_routed (&instance->requests[r]))
        continue;
      middle = wt_forest_common_ancestor (forest, s, t);
      routes[r].hops = forest->depth[s] + forest->depth[t] - 2 * forest->depth[middle];
      if (ways[s].n_unmeasured + ways[t].n_unmeasured == 2 * ways[middle].n_unmeasured)
        routes[r].km = (double) (ways[s].km + ways[t].km - 2 * ways[middle].km);
    }
  return routes;
}
