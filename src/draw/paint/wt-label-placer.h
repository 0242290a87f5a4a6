/* Finds room for labels, one after the other. None touches another, a leader or a body: a node or a
 * disc. A name is clearly nearest to its own body, or has a leader that crosses nothing of these.
 */

#pragma once

#include "draw/paint/wt-label-map.h"
#include "draw/paint/wt-labels.h"

typedef struct
{
  WtLabelMap *map;
  GArray *labels;      /* those placed so far */
  GArray *bodies;      /* WtOutline */
  GArray *body_bounds; /* the WtRect of each, apart so as to be quick to search */
  WtRect frame;        /* which no label leaves */
  WtColour paper;
  double size; /* of the theme */
} WtLabelPlacer;

/* It appends to @labels. Those that are not @confined to the viewport go where they look best,
 * which tells a fit how much room to leave. */
WtLabelPlacer
wt_label_placer_start (GArray *labels, const WtView *view, const WtTheme *theme, gboolean confined);
void wt_label_placer_clear (WtLabelPlacer *placer);

/* All bodies come before the first label. */
void wt_label_placer_add_body (WtLabelPlacer *placer, const WtOutline *outline);

/* Keeps labels and leaders out of @box. */
void wt_label_placer_reserve (WtLabelPlacer *placer, WtRect box);

/* Adds @label where it is, with a copy of its text, on a plate if lines run under it. */
void wt_label_placer_add (WtLabelPlacer *placer, WtLabel label);

/* How much is drawn under @label, from 0 to 1; infinite if it may not lie there. */
double wt_label_placer_rate (const WtLabelPlacer *placer, const WtLabel *label);

/* What a level label belongs beside. */
typedef struct
{
  WtOutline body;
  WtPoint centre; /* within the body */
  WtPoint side;   /* the unit vector that the label prefers */
  double gap;     /* to be left round the body */
  WtRect bounds;  /* it would rather not stick out to the left or right of these */
} WtLabelOwner;

/* If all labels try the first before any tries the second, one that is ousted from its place does
 * not oust the next in turn. */
typedef enum
{
  WT_PLACE_SNUG,     /* close by, and with no leader */
  WT_PLACE_ANYWHERE, /* with a leader if it needs one */
  WT_PLACE_ON_LEADER,
} WtPlacing;

/* Adds @label at the best place round @owner. False if there is no room. */
gboolean wt_label_placer_add_beside (WtLabelPlacer *placer,
                                     WtLabel label,
                                     const WtLabelOwner *owner,
                                     WtPlacing placing);

/* Moves the middle of @label to the clearest place on @line, as near the middle as may be. Returns
 * how bad that is: 0 at best, and infinite if there is no room. Adds nothing. */
double wt_label_placer_slide (const WtLabelPlacer *placer, WtLabel *label, WtSegment line);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (WtLabelPlacer, wt_label_placer_clear)
