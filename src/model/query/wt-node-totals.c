#include "model/query/wt-node-totals.h"

WtNodeTotals *
wt_count_node_totals (const WtNetwork *network)
{
  g_return_val_if_fail (network != NULL, NULL);

  WtNodeTotals *totals = g_new0 (WtNodeTotals, wt_network_n_nodes (network) + 1);

  for (guint i = 0; i < wt_network_n_links (network); i++)
    {
      totals[wt_network_link (network, i)->from].n_links++;
      totals[wt_network_link (network, i)->to].n_links++;
    }
  for (guint i = 0; i < wt_network_n_requests (network); i++)
    {
      const WtRequestItem *request = wt_network_request (network, i);

      totals[request->from].n_sent += request->count;
      totals[request->to].n_received += request->count;
      if (request->two_way)
        {
          totals[request->to].n_sent += request->count;
          totals[request->from].n_received += request->count;
        }
    }
  return totals;
}
