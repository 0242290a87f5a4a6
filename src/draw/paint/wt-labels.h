/* Text that has been given its place in one view. */

#pragma once

#include "draw/paint/wt-label-placer.h"
#include "draw/paint/wt-pick.h"
#include "draw/paint/wt-text-layout.h"

typedef struct
{
  WtPick owner;
  char *text;
  WtFont font;
  WtRect box;
  WtColour ink;
  WtColour plate; /* fills the box; transparent for none */
  double corner;
  WtSegment leader; /* a hairline to its owner; of no length for none */
} WtLabel;

/* An array of WtLabel that owns their texts. */
GArray *wt_labels_new (void);

/* Adds @label, with a copy of its text, and takes its box on @placer. */
void wt_labels_add (GArray *labels, WtLabelPlacer *placer, WtLabel label);

/* Adds @label at the best place round @owner, on a plate of @paper if lines run under it.
 * False if there is no room. */
gboolean wt_labels_add_beside (GArray *labels,
                               WtLabelPlacer *placer,
                               WtLabel label,
                               const WtLabelOwner *owner,
                               WtColour paper);

WtRect wt_labels_measure (const GArray *labels);

/* The owner of the label at @point. */
WtPick wt_labels_pick (const GArray *labels, WtPoint point);

void wt_label_paint (const WtLabel *label, const WtPen *pen, double opacity);
