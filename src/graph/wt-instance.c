#include "graph/wt-instance.h"

static WtRequest
route (const WtForest *forest, const WtRequest *wanted)
{
  WtNode source = wanted->source;
  WtNode target = wanted->target;
  WtRequest request = { source, target, wanted->count, WT_NO_FIBRE, WT_NO_FIBRE };

  if (forest->root[source] == forest->root[target])
    {
      request.first = wt_forest_fibre_toward (forest, source, target);
      request.last = wt_fibre_opposite (wt_forest_fibre_toward (forest, target, source));
    }
  return request;
}

WtInstance *
wt_instance_new (WtForest *forest, const WtRequest *requests, guint n_requests)
{
  WtInstance *instance;

  g_return_val_if_fail (forest != NULL, NULL);
  for (const WtRequest *request = requests; n_requests > 0 && request < requests + n_requests;
       request++)
    g_return_val_if_fail (request->source != request->target
                              && MAX (request->source, request->target) < forest->n_nodes,
                          NULL);

  instance = g_atomic_rc_box_new0 (WtInstance);

  instance->forest = wt_forest_ref (forest);
  instance->n_requests = n_requests;
  instance->requests = g_new (WtRequest, n_requests);
  instance->first_channel = g_new0 (guint, n_requests + 1);
  for (guint r = 0; r < n_requests; r++)
    {
      instance->requests[r] = route (forest, &requests[r]);
      if (wt_request_is_routed (&instance->requests[r]))
        instance->n_channels += requests[r].count;
      instance->first_channel[r + 1] = instance->n_channels;
    }
  return instance;
}

/* Unless @split is WT_NO_NODE, @root is a new node on the link above it. */
static WtInstance *
rebuild (const WtInstance *instance, WtNode root, WtNode split)
{
  const WtForest *old = instance->forest;
  g_autofree WtEdge *edges = g_new (WtEdge, old->n_nodes);
  g_autoptr (WtForest) forest = NULL;
  guint n_edges = 0;

  for (guint i = 0; i < old->n_nodes; i++)
    {
      WtNode v = old->order[i];

      if (v == split)
        edges[n_edges++] = (WtEdge){ root, v };
      if (old->parent[v] != WT_NO_NODE)
        edges[n_edges++] = (WtEdge){ old->parent[v], v == split ? root : v };
    }
  forest = wt_forest_new (old->n_nodes + (split != WT_NO_NODE), edges, n_edges, root);
  return wt_instance_new (forest, instance->requests, instance->n_requests);
}

WtInstance *
wt_instance_reroot (const WtInstance *instance, WtNode root)
{
  g_return_val_if_fail (root < instance->forest->n_nodes, NULL);

  return rebuild (instance, root, WT_NO_NODE);
}

WtInstance *
wt_instance_reroot_on_link (const WtInstance *instance, WtNode lower)
{
  g_return_val_if_fail (lower < instance->forest->n_nodes, NULL);
  g_return_val_if_fail (instance->forest->parent[lower] != WT_NO_NODE, NULL);

  return rebuild (instance, instance->forest->n_nodes, lower);
}

WtInstance *
wt_instance_ref (const WtInstance *instance)
{
  return g_atomic_rc_box_acquire ((WtInstance *) instance);
}

static void
clear_instance (gpointer data)
{
  WtInstance *instance = data;

  wt_forest_unref (instance->forest);
  g_free (instance->requests);
  g_free (instance->first_channel);
}

void
wt_instance_unref (WtInstance *instance)
{
  g_atomic_rc_box_release_full (instance, clear_instance);
}

guint64
wt_instance_count_arcs (const WtInstance *instance)
{
  g_autofree guint64 *received = g_new0 (guint64, 2 * (gsize) instance->forest->n_nodes + 1);
  g_autofree guint64 *reached = NULL;
  guint64 n_arcs = 0;

  for (guint r = 0; r < instance->n_requests; r++)
    if (wt_request_is_routed (&instance->requests[r]))
      received[instance->requests[r].last] += instance->requests[r].count;
  reached = wt_sum_over_broadcasts (instance->forest, received);

  for (guint r = 0; r < instance->n_requests; r++)
    if (wt_request_is_routed (&instance->requests[r]))
      n_arcs += instance->requests[r].count * (reached[instance->requests[r].first] - 1);
  return n_arcs;
}

guint *
wt_instance_count_ends_below (const WtInstance *instance)
{
  const WtForest *forest = instance->forest;
  guint *ends = g_new0 (guint, forest->n_nodes + 1);

  for (guint r = 0; r < instance->n_requests; r++)
    if (wt_request_is_routed (&instance->requests[r]))
      {
        ends[instance->requests[r].source] += instance->requests[r].count;
        ends[instance->requests[r].target] += instance->requests[r].count;
      }
  for (guint i = forest->n_nodes; i-- > 0;)
    if (forest->parent[forest->order[i]] != WT_NO_NODE)
      ends[forest->parent[forest->order[i]]] += ends[forest->order[i]];
  return ends;
}
