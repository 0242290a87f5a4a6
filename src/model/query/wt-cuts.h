/* What is lost when a link is cut. */
#pragma once

#include "model/snapshot/wt-snapshot.h"

typedef struct
{
  guint n_requests; /* whose routes cross the link, either way */
  guint n_channels;
  guint n_surviving; /* of those requests: a routed one with the same label avoids the link */
} WtCut;

/* Near-linear time, however long the routes. */
WtCut wt_measure_cut (const WtSnapshot *snapshot, guint link);
