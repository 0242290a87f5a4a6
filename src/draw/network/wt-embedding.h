/* How the lit links lie on the page: their order round each node, and their lengths. */

#pragma once

#include "draw/paint/wt-geometry.h"
#include "model/snapshot/wt-snapshot.h"

typedef struct
{
  const WtJunctions *junctions;
  guint n_fibres; /* the size of arrays by fibre */

  /* By node. */
  WtPoint *places;
  double *elbow_room; /* the distance to its nearest neighbour; infinite if it has none */
  WtPoint *open_side; /* the middle of the widest angle between its links */

  guint *degree;   /* in lit links */
  WtFibre *way_in; /* one of the fibres that arrive, if there are any */

  /* By fibre. Always turning as far right as one can makes a tour of a whole tree. */
  WtFibre *next;
  WtFibre *previous;
  guint *tour; /* its position in that tour */

  double usual_length; /* of a link */
  double short_length; /* which few links, lit or dark, fall below */
  double usual_room;
} WtEmbedding;

WtEmbedding *wt_embedding_new (const WtSnapshot *snapshot);
void wt_embedding_free (WtEmbedding *embedding);
