/* The channels on each fibre, side by side in an order that makes few crossings. A two-way
 * channel has one lane, on its way there, but adds to the load both ways. */

#pragma once

#include "draw/network/wt-embedding.h"

/* No view gives lanes to a fibre with more channels. */
#define WT_MAX_LANES 32

typedef struct
{
  guint request;
  guint channel; /* among those of the request */
  WtLeg leg;     /* needed only for the order */
} WtLane;

typedef struct
{
  /* By fibre, in channels. */
  guint *load;
  guint *n_lanes;  /* the load without the ways back; 0 if the load is above WT_MAX_LANES */
  guint *starting; /* those whose route begins with it */
  guint *ending;
  guint *first; /* where its lanes start, the one nearest the link first */

  /* By node, in channels. */
  guint *passing;  /* the most of one fibre that go on past it */
  guint *stopping; /* those that start or end there */

  WtLane *lanes;
  guint max_load;
  guint median_load; /* of the fibres in use; anything above WT_MAX_LANES if it is that high */
} WtLanes;

/* For the requests flagged in @chosen, or for all if it is NULL. Takes O(R log T + T), and a
 * constant for each lane. */
WtLanes *
wt_lanes_new (const WtSnapshot *snapshot, const WtEmbedding *embedding, const gboolean *chosen);
void wt_lanes_free (WtLanes *lanes);

/* The place of @lane on @fibre, counted from the link; 0 if it has none. */
guint wt_lanes_find_rank (const WtLanes *lanes, WtFibre fibre, WtLane lane);

static inline WtLane
wt_lanes_get (const WtLanes *lanes, WtFibre fibre, guint rank)
{
  return lanes->lanes[lanes->first[fibre] + rank];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtLanes, wt_lanes_free)
