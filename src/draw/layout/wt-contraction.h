/* A network as it looks once some of its lit links have shrunk to nothing. */

#pragma once

#include "model/network/wt-network.h"

typedef struct
{
  WtNetwork *network; /* its requests have the numbers of the original's */
  WtNode *node_of;    /* by node of the original */
  guint *link_of;     /* by link of the original; WT_NO_INDEX if it is gone */
  gboolean *merged;   /* by node: whether it stands for several */
} WtContraction;

/* Contracts the @links, each a WtEdge of nodes, in order. No node leaves the box round the
 * original, in which all must have places. A merged node lists the names of its parts, or if they
 * are many, names one and counts the others; that one is an end of @named if it can be. */
WtContraction *wt_contraction_new (const WtNetwork *original, const GArray *links, WtEdge named);
void wt_contraction_free (WtContraction *contraction);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtContraction, wt_contraction_free)
