/* Patterns of requests. Each adds nothing if it would pass the limit on channels. */

#pragma once

#include "model/network/wt-network.h"

/* Adds a request from @hub to each other node of its tree, and one back. */
gboolean wt_add_hub_traffic (WtNetwork *network, WtNode hub, GError **error);

/* Adds a request for each ordered pair of nodes in the tree of @node, or in every tree if @node is
 * WT_NO_NODE. */
gboolean wt_add_all_to_all_traffic (WtNetwork *network, WtNode node, GError **error);

/* Adds the requests of @other, which has the same nodes. */
gboolean wt_add_traffic_of (WtNetwork *network, const WtNetwork *other, GError **error);
