/* What the files that label the network share. */

#pragma once

#include "draw/network/wt-network-scene.h"
#include "draw/paint/wt-label-placer.h"
#include "util/wt-sort.h"

typedef struct
{
  const WtNetworkScene *self;
  const WtNetworkGeometry *geometry;
  WtLabelPlacer *placer;
  WtInks inks;
  WtRect area;   /* what lies outside it gets no label */
  guint n_tries; /* for each kind of label, so that the viewport bounds the cost */
} WtLabeller;

/* @fibres are those in use, as WtKeyed, by rising load. */
void wt_label_lanes (const WtLabeller *labeller, const GArray *fibres);
void wt_label_loads (const WtLabeller *labeller, const GArray *fibres);

void wt_label_lengths (const WtLabeller *labeller);
void wt_label_trees (const WtLabeller *labeller);
