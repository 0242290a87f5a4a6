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

  /* By fibre. A turn as far right as one can, among all the lit links of a site. */
  WtFibre *next;
  WtFibre *previous;
  guint *bearing; /* its rank, clockwise, among those that leave its site */
  guint *tour;    /* its position in the tour that such turns make within its own tree */

  gboolean has_tree_lines; /* links are ribbons in the styles of their trees; set by the scene */
  double usual_length;     /* of a link */
  double short_length;     /* which few links, lit or dark, fall below */
  double usual_room;
} WtEmbedding;

WtEmbedding *wt_embedding_new (const WtSnapshot *snapshot);
void wt_embedding_free (WtEmbedding *embedding);

/* How far to the left the turn from @in to @out is: 1 for the rightmost, and 0 for none, if either
 * is WT_NO_FIBRE. */
guint wt_embedding_rank_turn (const WtEmbedding *embedding, WtFibre in, WtFibre out);
