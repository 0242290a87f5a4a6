#include "model/edit/wt-traffic-patterns.h"
#include "model/network/wt-limits.h"

static void
add_channel (WtNetwork *network, WtNode from, WtNode to)
{
  wt_network_add_request (network, &(WtRequestItem){ .from = from, .to = to, .count = 1 });
}

static guint64
size_of_tree (const WtForest *forest, WtNode node)
{
  WtNode root = forest->root[node];

  return forest->leave[root] - forest->enter[root];
}

gboolean
wt_add_hub_traffic (WtNetwork *network, WtNode hub, GError **error)
{
  g_autoptr (WtForest) forest = wt_network_build_forest (network);
  guint64 n_added = 2 * (size_of_tree (forest, hub) - 1);

  if (!wt_check_channel_count (wt_network_count_channels (network) + n_added, error))
    return FALSE;

  for (WtNode node = 0; node < forest->n_nodes; node++)
    if (node != hub && forest->root[node] == forest->root[hub])
      {
        add_channel (network, hub, node);
        add_channel (network, node, hub);
      }
  return TRUE;
}

gboolean
wt_add_all_to_all_traffic (WtNetwork *network, WtNode node, GError **error)
{
  g_autoptr (WtForest) forest = wt_network_build_forest (network);
  g_autofree WtNode *next_in_tree = g_new0 (WtNode, forest->n_nodes + 1);
  g_autofree WtNode *first_in_tree = g_new (WtNode, forest->n_nodes + 1);
  guint64 n_added = 0;

  for (WtNode v = 0; v < forest->n_nodes; v++)
    {
      first_in_tree[v] = WT_NO_NODE;
      if (node == WT_NO_NODE || forest->root[v] == forest->root[node])
        n_added += size_of_tree (forest, v) - 1;
    }
  if (!wt_check_channel_count (wt_network_count_channels (network) + n_added, error))
    return FALSE;

  /* Chain the nodes of each chosen tree, so that many small trees cost no more than they add. */
  for (WtNode v = forest->n_nodes; v-- > 0;)
    if (node == WT_NO_NODE || forest->root[v] == forest->root[node])
      {
        next_in_tree[v] = first_in_tree[forest->root[v]];
        first_in_tree[forest->root[v]] = v;
      }

  for (WtNode from = 0; from < forest->n_nodes; from++)
    for (WtNode to = first_in_tree[forest->root[from]]; to != WT_NO_NODE; to = next_in_tree[to])
      if (to != from)
        add_channel (network, from, to);
  return TRUE;
}

gboolean
wt_add_traffic_of (WtNetwork *network, const WtNetwork *other, GError **error)
{
  if (!wt_check_channel_count (
          wt_network_count_channels (network) + wt_network_count_channels (other), error))
    return FALSE;
  for (guint i = 0; i < wt_network_n_requests (other); i++)
    wt_network_add_request (network, wt_network_request (other, i));
  return TRUE;
}
