#include "draw/paint/wt-geometry.h"

WtRect
wt_rect_union (WtRect a, WtRect b)
{
  double left = MIN (a.x, b.x);
  double top = MIN (a.y, b.y);

  if (a.width < 0 || b.width < 0)
    return a.width < 0 ? b : a;
  return (WtRect){ left, top, MAX (a.x + a.width, b.x + b.width) - left,
                   MAX (a.y + a.height, b.y + b.height) - top };
}

WtRect
wt_rect_intersection (WtRect a, WtRect b)
{
  double left = MAX (a.x, b.x);
  double top = MAX (a.y, b.y);

  return (WtRect){ left, top, MIN (a.x + a.width, b.x + b.width) - left,
                   MIN (a.y + a.height, b.y + b.height) - top };
}

WtRect
wt_rect_of_points (const WtPoint *points, guint n_points)
{
  WtRect rect = WT_NO_RECT;

  for (guint i = 0; i < n_points; i++)
    rect = wt_rect_union (rect, wt_rect_around (points[i], 0));
  return rect;
}

void
wt_rects_pack (WtRect *rects, guint n_rects, double gap)
{
  double area = 0;
  double width = 0;
  double top = 0;

  for (guint i = 0; i < n_rects; i++)
    {
      area += (rects[i].width + gap) * (rects[i].height + gap);
      width = MAX (width, rects[i].width);
    }
  width = MAX (width, sqrt (area));

  for (guint first = 0, end = 0; first < n_rects; first = end)
    {
      double used = -gap;
      double height = 0;
      double left;

      for (; end < n_rects && (end == first || used + gap + rects[end].width <= width); end++)
        {
          used += gap + rects[end].width;
          height = MAX (height, rects[end].height);
        }
      left = -used / 2;
      for (guint i = first; i < end; i++)
        {
          rects[i].x = left;
          rects[i].y = top + (height - rects[i].height) / 2;
          left += rects[i].width + gap;
        }
      top += height + gap;
    }
}

/* Narrows [@enter, @leave] to where start + t × delta lies in [@low, @high]. */
static gboolean
clip_axis (double start, double delta, double low, double high, double *enter, double *leave)
{
  double at_low, at_high;

  if (delta == 0)
    return start >= low && start <= high;
  at_low = (low - start) / delta;
  at_high = (high - start) / delta;
  *enter = MAX (*enter, MIN (at_low, at_high));
  *leave = MIN (*leave, MAX (at_low, at_high));
  return *enter <= *leave;
}

gboolean
wt_segment_clip (WtSegment *segment, WtRect rect)
{
  WtPoint from = segment->from;
  WtPoint delta = wt_point_minus (segment->to, from);
  double enter = 0;
  double leave = 1;

  if (!clip_axis (from.x, delta.x, rect.x, rect.x + rect.width, &enter, &leave)
      || !clip_axis (from.y, delta.y, rect.y, rect.y + rect.height, &enter, &leave))
    return FALSE;
  *segment = (WtSegment){ wt_point_step (from, delta, enter), wt_point_step (from, delta, leave) };
  return TRUE;
}

WtSegment
wt_segment_trim (WtSegment segment, double at_start, double at_end, double aside)
{
  WtPoint heading = wt_segment_heading (segment);
  WtPoint right = wt_point_right (heading);

  return (WtSegment){ wt_point_step (wt_point_step (segment.from, heading, at_start), right, aside),
                      wt_point_step (wt_point_step (segment.to, heading, -at_end), right, aside) };
}

WtPoint
wt_segment_nearest (WtSegment segment, WtPoint point)
{
  WtPoint delta = wt_point_minus (segment.to, segment.from);
  double squared = wt_point_dot (delta, delta);
  double share =
      squared > 0 ? wt_point_dot (wt_point_minus (point, segment.from), delta) / squared : 0;

  return wt_point_step (segment.from, delta, CLAMP (share, 0, 1));
}

double
wt_segment_distance (WtSegment segment, WtPoint point)
{
  return wt_point_distance (point, wt_segment_nearest (segment, point));
}

static gboolean
separates (WtSegment line, WtSegment other)
{
  WtPoint delta = wt_point_minus (line.to, line.from);

  return wt_point_cross (delta, wt_point_minus (other.from, line.from))
             * wt_point_cross (delta, wt_point_minus (other.to, line.from))
         < 0;
}

gboolean
wt_segments_cross (WtSegment a, WtSegment b)
{
  return separates (a, b) && separates (b, a);
}
