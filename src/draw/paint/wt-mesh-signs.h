/* The signs of fibre trees, filters, locks, reservations and failures. None relies on colour. */
#pragma once

#include "draw/paint/wt-pen.h"

#define WT_N_TREE_STYLES 12

/* A filter, or a site that trees share, is this much larger than other nodes. */
#define WT_INTERCHANGE_SCALE 1.3

/* A link of a fibre tree: a ribbon whose pattern and muted tint make its @style. */
void wt_pen_tree_line (const WtPen *pen, WtSegment line, double width, guint style);

/* The plate for a tree's name, and the ink that reads on it. */
void wt_pen_tree_plate (const WtPen *pen, WtRect box, guint style);
WtColour wt_tree_style_get_ink (guint style, const WtInks *inks);

/* A solid square that reaches @radius from its @centre. */
void wt_pen_filter (const WtPen *pen, WtPoint centre, double radius);

/* The second rim of a site that trees share, inside its @outline. */
void wt_pen_inner_rim (const WtPen *pen, const WtOutline *outline, double link_width);

/* A padlock on a disc of paper. */
void wt_pen_padlock (const WtPen *pen, WtPoint centre, double radius);

/* A request that does not reach: a cross on a square, or if it is small a dot. */
#define WT_MIN_CROSSED_RADIUS 3.0
void wt_pen_failure (const WtPen *pen, WtPoint centre, double radius);

/* Slots that carry nothing. */
void wt_pen_reserved (const WtPen *pen, WtRect box);
