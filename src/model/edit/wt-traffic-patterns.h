/* Patterns of requests. Each adds nothing if it would pass the limit on channels. */
#pragma once

#include "model/network/wt-network.h"

typedef enum
{
  WT_PATTERN_HUB,        /* from a node to each other that lit links connect to it, and back */
  WT_PATTERN_ALL_TO_ALL, /* for each ordered pair of the nodes that lit links connect to it */
} WtTrafficPattern;

/* Adds @pattern at @node, with @count channels to a request. For all-to-all, WT_NO_NODE stands for
 * every node. A pair that has a request already gets no other, and is counted in @n_present, which
 * may be NULL. */
gboolean wt_add_traffic_pattern (WtNetwork *network,
                                 WtTrafficPattern pattern,
                                 WtNode node,
                                 guint count,
                                 guint *n_present,
                                 GError **error);

/* Adds the requests of @other, which has the same nodes. Its diverse groups stay apart from those
 * of @network. Appends to @notice, after any other sentences, what the user might not expect. */
gboolean
wt_add_traffic_of (WtNetwork *network, const WtNetwork *other, GString *notice, GError **error);

/* Adds, after the others, the reverse of each one-way request that has none, with its width and
 * mode, and its stored route backwards. Adds nothing on failure. */
gboolean wt_add_reverse_requests (WtNetwork *network, GError **error);
