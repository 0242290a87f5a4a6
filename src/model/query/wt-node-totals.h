/* What meets at each node. */
#pragma once

#include "model/network/wt-network.h"

typedef struct
{
  guint n_links; /* lit or dark */
  guint n_sent;  /* channels, routed or not */
  guint n_received;
} WtNodeTotals;

/* By node. Free it with g_free(). */
WtNodeTotals *wt_count_node_totals (const WtNetwork *network);
