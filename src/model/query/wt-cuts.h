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

/* By site, a number that two sites share exactly if two paths of the mesh, lit or dark, join them
 * and share no link: no single cut parts them. Near-linear time. Free it with g_free(). */
guint *wt_find_ringed_parts (const WtNetwork *network);

/* Those of @requests, which are guint indices, whose ends have no two such paths. */
GArray *wt_list_unprotectable (const WtNetwork *network, const GArray *requests);
