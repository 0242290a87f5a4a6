/* Finds room for labels. A coarse map of the viewport records what is taken, which no label may
 * touch, and what is merely drawn on, which labels avoid where they can. */

#pragma once

#include "draw/paint/wt-geometry.h"

typedef struct _WtLabelPlacer WtLabelPlacer;

/* Its cells move with the scene, so panning changes no choice. */
WtLabelPlacer *wt_label_placer_new (const WtView *view);
void wt_label_placer_free (WtLabelPlacer *placer);

void wt_label_placer_take (WtLabelPlacer *placer, WtRect box);
void wt_label_placer_take_disc (WtLabelPlacer *placer, WtPoint centre, double radius);
void wt_label_placer_draw_line (WtLabelPlacer *placer, WtSegment segment, double width);

/* The share of @box that is drawn on; infinite if any of it is taken or off the placer. */
double wt_label_placer_rate (const WtLabelPlacer *placer, WtRect box);

/* A label that belongs beside a disc. */
typedef struct
{
  WtPoint centre;
  double radius;
  WtPoint side;  /* the unit vector that it prefers */
  double leeway; /* how much farther out it may go to keep clear of lines */
  WtRect frame;  /* it would rather not stick out to the left or right of this */
} WtLabelOwner;

/* Moves @box to its best place at @owner, and returns how bad that is: 0 at best, and infinite if
 * there is no room. Takes nothing. */
double
wt_label_placer_find_place (const WtLabelPlacer *placer, const WtLabelOwner *owner, WtRect *box);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtLabelPlacer, wt_label_placer_free)
