#include "draw/paint/wt-outline.h"

/* Whether a string that is wound clockwise from @corner meets @point before @other. */
static gboolean
comes_first (WtPoint corner, WtPoint point, WtPoint other)
{
  WtPoint way = wt_point_minus (point, corner);
  WtPoint other_way = wt_point_minus (other, corner);
  double turn = wt_point_cross (way, other_way);

  return fabs (turn) > 1e-4 ? turn > 0
                            : wt_point_dot (way, way) > wt_point_dot (other_way, other_way);
}

WtOutline
wt_outline_around (const WtPoint *points, guint n_points, double radius)
{
  WtOutline outline = { radius };
  WtPoint corner = points[0];

  /* The point that is farthest from any other is a corner. */
  for (guint i = 1; i < n_points; i++)
    if (wt_point_distance (points[i], points[0]) > wt_point_distance (corner, points[0]))
      corner = points[i];
  do
    {
      WtPoint next = corner;

      outline.corners[outline.n_corners++] = corner;
      for (guint i = 0; i < n_points; i++)
        if (comes_first (corner, points[i], next))
          next = points[i];
      corner = next;
    }
  while (outline.n_corners < n_points && wt_point_distance (corner, outline.corners[0]) > 1e-6);
  return outline;
}

WtOutline
wt_outline_of_box (WtRect box, WtPoint heading)
{
  WtPoint centre = wt_rect_centre (box);
  WtPoint down = wt_point_right (heading);
  WtPoint left = wt_point_step (centre, heading, -box.width / 2);
  WtPoint right = wt_point_step (centre, heading, box.width / 2);
  double half = box.height / 2;

  return (WtOutline){ 0,
                      4,
                      { wt_point_step (left, down, -half), wt_point_step (right, down, -half),
                        wt_point_step (right, down, half), wt_point_step (left, down, half) } };
}

WtRect
wt_outline_get_bounds (const WtOutline *outline)
{
  WtPoint low = outline->corners[0];
  WtPoint high = low;

  for (guint i = 1; i < outline->n_corners; i++)
    {
      low = (WtPoint){ MIN (low.x, outline->corners[i].x), MIN (low.y, outline->corners[i].y) };
      high = (WtPoint){ MAX (high.x, outline->corners[i].x), MAX (high.y, outline->corners[i].y) };
    }
  return wt_rect_grow (wt_rect_spanning (low, high), outline->radius);
}

double
wt_outline_distance (const WtOutline *outline, WtPoint point)
{
  gboolean inside = outline->n_corners > 2;
  double distance = INFINITY;

  for (guint i = 0; i < outline->n_corners; i++)
    {
      WtSegment side = wt_outline_get_side (outline, i);

      distance = fmin (distance, wt_segment_distance (side, point));
      inside &=
          wt_point_cross (wt_point_minus (side.to, side.from), wt_point_minus (point, side.from))
          >= 0;
    }
  return (inside ? -distance : distance) - outline->radius;
}

/* Where @point is ahead of @start, and to its right. */
static WtPoint
see_from (WtPoint start, WtPoint heading, WtPoint point)
{
  WtPoint way = wt_point_minus (point, start);

  return (WtPoint){ wt_point_dot (heading, way), wt_point_cross (heading, way) };
}

double
wt_outline_find_exit (const WtOutline *outline, WtPoint start, WtPoint heading)
{
  double radius = outline->radius;
  double farthest = -INFINITY;

  for (guint i = 0; i < outline->n_corners; i++)
    {
      WtSegment side = wt_outline_get_side (outline, i);

      side =
          (WtSegment){ see_from (start, heading, side.from), see_from (start, heading, side.to) };
      if (fabs (side.from.y) <= radius)
        farthest =
            fmax (farthest, side.from.x + sqrt (radius * radius - side.from.y * side.from.y));
      if (side.from.y >= side.to.y)
        continue;
      side = wt_segment_trim (side, 0, 0, -radius);
      if (side.from.y <= 0 && side.to.y > 0)
        farthest =
            fmax (farthest,
                  wt_point_between (side.from, side.to, side.from.y / (side.from.y - side.to.y)).x);
    }
  return farthest;
}

static void
keep_shorter (WtSegment *shortest, WtSegment other)
{
  if (wt_segment_length (other) < wt_segment_length (*shortest))
    *shortest = other;
}

WtSegment
wt_outline_find_bridge (const WtOutline *outline, WtRect box)
{
  WtSegment bridge = { outline->corners[0], wt_rect_nearest (box, outline->corners[0]) };

  for (guint i = 0; outline->n_corners > 1 && i < outline->n_corners; i++)
    {
      WtSegment side = wt_outline_get_side (outline, i);

      keep_shorter (&bridge, (WtSegment){ side.from, wt_rect_nearest (box, side.from) });
      for (guint k = 0; k < 4; k++)
        {
          WtPoint corner = { box.x + (k & 1 ? box.width : 0), box.y + (k & 2 ? box.height : 0) };

          keep_shorter (&bridge, (WtSegment){ wt_segment_nearest (side, corner), corner });
        }
    }
  return wt_segment_trim (bridge, fmin (outline->radius, wt_segment_length (bridge)), 0, 0);
}
