/* A convex shape with round corners: all that lies within a radius of a point, a segment or a
 * convex polygon. */

#pragma once

#include "draw/paint/wt-geometry.h"

#define WT_MAX_CORNERS 8

typedef struct
{
  double radius;
  guint n_corners;
  WtPoint corners[WT_MAX_CORNERS]; /* clockwise on the page */
} WtOutline;

static inline WtOutline
wt_outline_disc (WtPoint centre, double radius)
{
  return (WtOutline){ radius, 1, { centre } };
}

/* The smallest that holds a disc of @radius at each of 1 to WT_MAX_CORNERS @points. */
WtOutline wt_outline_around (const WtPoint *points, guint n_points, double radius);

/* That of @box, turned about its middle so that its width lies along the unit vector @heading. */
WtOutline wt_outline_of_box (WtRect box, WtPoint heading);

/* From the corner at @index to the next. */
static inline WtSegment
wt_outline_get_side (const WtOutline *outline, guint index)
{
  return (WtSegment){ outline->corners[index],
                      outline->corners[index + 1 < outline->n_corners ? index + 1 : 0] };
}

WtRect wt_outline_get_bounds (const WtOutline *outline);

/* How far @point is from the rim; 0 or less inside. */
double wt_outline_distance (const WtOutline *outline, WtPoint point);

/* How far from @start the line along the unit vector @heading leaves @outline. That is negative if
 * it lies behind, and -INFINITY if the line misses it. */
double wt_outline_find_exit (const WtOutline *outline, WtPoint start, WtPoint heading);

/* The shortest way from the rim to @box, which lies outside it. */
WtSegment wt_outline_find_bridge (const WtOutline *outline, WtRect box);
