/* Points, segments, rectangles, and the view that maps a scene to a viewport. */

#pragma once

#include <glib.h>
#include <math.h>

#include "util/wt-point.h"

/* A point p of the scene appears at p × scale + offset, in a viewport of the given size. */
typedef struct
{
  double scale;
  WtPoint offset;
  double width;
  double height;
} WtView;

typedef struct
{
  double x;
  double y;
  double width;
  double height;
} WtRect;

/* The start of a union: it holds no point at all. */
#define WT_NO_RECT ((WtRect){ 0, 0, -1, -1 })

typedef struct
{
  WtPoint from;
  WtPoint to;
} WtSegment;

static inline WtPoint
wt_point_minus (WtPoint a, WtPoint b)
{
  return (WtPoint){ a.x - b.x, a.y - b.y };
}

/* @point + @amount × @direction. */
static inline WtPoint
wt_point_step (WtPoint point, WtPoint direction, double amount)
{
  return (WtPoint){ point.x + direction.x * amount, point.y + direction.y * amount };
}

static inline WtPoint
wt_point_between (WtPoint a, WtPoint b, double share)
{
  return wt_point_step (a, wt_point_minus (b, a), share);
}

static inline double
wt_point_dot (WtPoint a, WtPoint b)
{
  return a.x * b.x + a.y * b.y;
}

/* Positive if @b points to the right of @a on the page. */
static inline double
wt_point_cross (WtPoint a, WtPoint b)
{
  return a.x * b.y - a.y * b.x;
}

static inline double
wt_point_distance (WtPoint a, WtPoint b)
{
  WtPoint gap = wt_point_minus (a, b);

  return sqrt (wt_point_dot (gap, gap));
}

/* The unit vector from @a to @b; eastward if they coincide. */
static inline WtPoint
wt_point_heading (WtPoint a, WtPoint b)
{
  double length = wt_point_distance (a, b);

  return length > 1e-9 ? (WtPoint){ (b.x - a.x) / length, (b.y - a.y) / length }
                       : (WtPoint){ 1, 0 };
}

/* A quarter turn to the right on the page. */
static inline WtPoint
wt_point_right (WtPoint direction)
{
  return (WtPoint){ -direction.y, direction.x };
}

static inline WtPoint
wt_point_polar (double radius, double angle)
{
  return (WtPoint){ radius * cos (angle), radius * sin (angle) };
}

/* Clockwise on the page. */
static inline WtPoint
wt_point_turn (WtPoint vector, double angle)
{
  WtPoint axis = wt_point_polar (1, angle);

  return (WtPoint){ vector.x * axis.x - vector.y * axis.y, vector.y * axis.x + vector.x * axis.y };
}

static inline WtRect
wt_rect_centred (WtPoint centre, double width, double height)
{
  return (WtRect){ centre.x - width / 2, centre.y - height / 2, width, height };
}

static inline WtRect
wt_rect_around (WtPoint centre, double radius)
{
  return wt_rect_centred (centre, 2 * radius, 2 * radius);
}

static inline WtRect
wt_rect_spanning (WtPoint a, WtPoint b)
{
  return (WtRect){ MIN (a.x, b.x), MIN (a.y, b.y), fabs (a.x - b.x), fabs (a.y - b.y) };
}

static inline WtPoint
wt_rect_centre (WtRect rect)
{
  return (WtPoint){ rect.x + rect.width / 2, rect.y + rect.height / 2 };
}

static inline WtRect
wt_rect_grow (WtRect rect, double margin)
{
  return (WtRect){ rect.x - margin, rect.y - margin, rect.width + 2 * margin,
                   rect.height + 2 * margin };
}

/* @box, made at least @least wide and high about its middle. */
static inline WtRect
wt_rect_at_least (WtRect box, double least)
{
  return wt_rect_centred (wt_rect_centre (box), fmax (box.width, least), fmax (box.height, least));
}

static inline gboolean
wt_rect_holds (WtRect rect, WtPoint point)
{
  return point.x >= rect.x && point.x <= rect.x + rect.width && point.y >= rect.y
         && point.y <= rect.y + rect.height;
}

/* @rect with its edges on whole pixels. */
static inline WtRect
wt_rect_round (WtRect rect)
{
  return (WtRect){ round (rect.x), round (rect.y), round (rect.x + rect.width) - round (rect.x),
                   round (rect.y + rect.height) - round (rect.y) };
}

/* The point of @rect that is nearest to @point. */
static inline WtPoint
wt_rect_nearest (WtRect rect, WtPoint point)
{
  return (WtPoint){ CLAMP (point.x, rect.x, rect.x + rect.width),
                    CLAMP (point.y, rect.y, rect.y + rect.height) };
}

static inline gboolean
wt_rect_encloses (WtRect rect, WtRect inner)
{
  return wt_rect_holds (rect, (WtPoint){ inner.x, inner.y })
         && wt_rect_holds (rect, (WtPoint){ inner.x + inner.width, inner.y + inner.height });
}

static inline gboolean
wt_rects_meet (WtRect a, WtRect b)
{
  return a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height
         && b.y <= a.y + a.height;
}

static inline WtPoint
wt_segment_heading (WtSegment segment)
{
  return wt_point_heading (segment.from, segment.to);
}

static inline double
wt_segment_length (WtSegment segment)
{
  return wt_point_distance (segment.from, segment.to);
}

static inline WtPoint
wt_segment_middle (WtSegment segment)
{
  return wt_point_between (segment.from, segment.to, 0.5);
}

static inline gboolean
wt_segment_may_meet (WtSegment segment, WtRect rect)
{
  return wt_rects_meet (wt_rect_spanning (segment.from, segment.to), rect);
}

/* Whether @segment lies a visible way from @last, which then becomes it. Thins out what a far view
 * would draw over and over in one place. */
static inline gboolean
wt_segment_is_new (WtSegment segment, WtSegment *last)
{
  if (fabs (segment.from.x - last->from.x) + fabs (segment.from.y - last->from.y) < 0.7
      && fabs (segment.to.x - last->to.x) + fabs (segment.to.y - last->to.y) < 0.7)
    return FALSE;
  *last = segment;
  return TRUE;
}

static inline WtPoint
wt_view_to_viewport (const WtView *view, WtPoint point)
{
  return (WtPoint){ point.x * view->scale + view->offset.x,
                    point.y * view->scale + view->offset.y };
}

static inline WtPoint
wt_view_to_scene (const WtView *view, WtPoint point)
{
  return (WtPoint){ (point.x - view->offset.x) / view->scale,
                    (point.y - view->offset.y) / view->scale };
}

static inline WtRect
wt_view_get_area (const WtView *view)
{
  return (WtRect){ 0, 0, view->width, view->height };
}

static inline gboolean
wt_view_equal (const WtView *a, const WtView *b)
{
  return a->scale == b->scale && a->offset.x == b->offset.x && a->offset.y == b->offset.y
         && a->width == b->width && a->height == b->height;
}

static inline WtRect
wt_view_map_rect (const WtView *view, WtRect rect)
{
  WtPoint corner = wt_view_to_viewport (view, (WtPoint){ rect.x, rect.y });

  return (WtRect){ corner.x, corner.y, rect.width * view->scale, rect.height * view->scale };
}

WtRect wt_rect_union (WtRect a, WtRect b);

/* Its width or height is negative if the two do not meet. */
WtRect wt_rect_intersection (WtRect a, WtRect b);

WtRect wt_rect_of_points (const WtPoint *points, guint n_points);

/* Moves @rects, and does not reorder them, into rows that together make about a square. */
void wt_rects_pack (WtRect *rects, guint n_rects, double gap);

/* Cuts @segment down to its part within @rect; false if it has none. */
gboolean wt_segment_clip (WtSegment *segment, WtRect rect);

/* @segment less @at_start and @at_end, and moved @aside to its right. */
WtSegment wt_segment_trim (WtSegment segment, double at_start, double at_end, double aside);

/* The point of @segment that is nearest to @point, and how far that is. */
WtPoint wt_segment_nearest (WtSegment segment, WtPoint point);
double wt_segment_distance (WtSegment segment, WtPoint point);

/* Whether the two cross at a point inside both. */
gboolean wt_segments_cross (WtSegment a, WtSegment b);
