/* What the digraph's scene needs to know of a layout. */

#pragma once

#include "draw/layout/wt-digraph-layout.h"

#define WT_NO_GROUP G_MAXUINT

typedef struct
{
  WtId id;
  WtPoint place;
  WtPoint home;    /* its place if it had not been dragged */
  WtPoint outward; /* the side for its label */
  guint group;     /* its wavelength or kind, if the arrangement goes by those */
  guint rank;      /* its position along the ring or the rows */
  gboolean on_ring;
  gboolean dragged;
} WtDisc;

struct _WtDigraphLayout
{
  WtArrangement arrangement;
  WtProblem *problem;
  WtDisc *discs; /* in the order of their ids */
  guint n_discs;
  gboolean has_sole_ring; /* all the discs make one ring */
  double spacing;         /* between neighbours, dragged discs aside */
};

/* NULL if @layout does not know @request. */
const WtDisc *wt_digraph_layout_find (const WtDigraphLayout *layout, WtId request);
