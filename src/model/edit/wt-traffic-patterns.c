#include "model/edit/wt-traffic-patterns.h"
#include "model/network/wt-limits.h"
#include "model/snapshot/wt-junctions.h"
#include "util/wt-groups.h"

static void
add_channel (WtNetwork *network, WtNode from, WtNode to)
{
  wt_network_add_request (network, &(WtRequestItem){ .from = from, .to = to, .count = 1 });
}

/* The sites, grouped with those that they are joined to. Unless @only is WT_NO_NODE, the other
 * groups than its own are empty. */
static WtGroups *
group_sites (const WtJunctions *junctions, WtNode only)
{
  g_autofree guint *islands = g_new (guint, junctions->n_sites + 1);

  for (WtNode site = 0; site < junctions->n_sites; site++)
    islands[site] = only == WT_NO_NODE || wt_junctions_are_joined (junctions, site, only)
                        ? wt_junctions_get_island (junctions, site)
                        : WT_NO_GROUP;
  return wt_groups_new (junctions->n_sites, islands, junctions->n_sites);
}

gboolean
wt_add_hub_traffic (WtNetwork *network, WtNode hub, GError **error)
{
  g_return_val_if_fail (network != NULL, FALSE);
  g_return_val_if_fail (hub < wt_network_n_nodes (network), FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  g_autoptr (WtJunctions) junctions = wt_junctions_new (network);
  g_autoptr (WtGroups) islands = group_sites (junctions, hub);
  guint n_sites;
  const WtNode *sites = wt_groups_get (islands, wt_junctions_get_island (junctions, hub), &n_sites);

  if (!wt_check_channel_count (wt_network_count_channels (network) + 2 * (n_sites - 1), error))
    return FALSE;

  for (guint i = 0; i < n_sites; i++)
    if (sites[i] != hub)
      {
        add_channel (network, hub, sites[i]);
        add_channel (network, sites[i], hub);
      }
  return TRUE;
}

gboolean
wt_add_all_to_all_traffic (WtNetwork *network, WtNode node, GError **error)
{
  g_return_val_if_fail (network != NULL, FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  g_autoptr (WtJunctions) junctions = wt_junctions_new (network);
  g_autoptr (WtGroups) islands = group_sites (junctions, node);
  guint64 n_added = 0;
  guint n_sites;

  for (guint island = 0; island < junctions->n_sites; island++)
    {
      wt_groups_get (islands, island, &n_sites);
      n_added += (guint64) n_sites * n_sites - n_sites;
    }
  if (!wt_check_channel_count (wt_network_count_channels (network) + n_added, error))
    return FALSE;

  for (WtNode from = 0; from < junctions->n_sites; from++)
    {
      const WtNode *sites =
          wt_groups_get (islands, wt_junctions_get_island (junctions, from), &n_sites);

      for (guint i = 0; i < n_sites; i++)
        if (sites[i] != from)
          add_channel (network, from, sites[i]);
    }
  return TRUE;
}

gboolean
wt_add_traffic_of (WtNetwork *network, const WtNetwork *other, GError **error)
{
  g_return_val_if_fail (network != NULL, FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  if (!wt_check_channel_count (
          wt_network_count_channels (network) + wt_network_count_channels (other), error))
    return FALSE;
  for (guint i = 0; i < wt_network_n_requests (other); i++)
    wt_network_add_request (network, wt_network_request (other, i));
  return TRUE;
}
