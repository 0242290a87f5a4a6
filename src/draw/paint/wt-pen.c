#include "draw/paint/wt-pen.h"

/* With fewer shapes, a layer of pixels costs more than it saves. */
#define MIN_BATCH 120
#define MIN_FIGURE_BATCH 10000

WtPen
wt_pen_start (cairo_t *cr, const WtTheme *theme, WtRect viewport)
{
  cairo_save (cr);
  cairo_new_path (cr);
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  return (WtPen){ cr, *theme, wt_theme_inks (theme), viewport,
                  wt_rect_grow (viewport, WT_OVERSCAN) };
}

void
wt_pen_clear (WtPen *pen)
{
  cairo_restore (pen->cr);
}

void
wt_pen_begin_batch (WtPen *pen, guint n_shapes)
{
  if (n_shapes >= (pen->for_figure ? MIN_FIGURE_BATCH : MIN_BATCH))
    pen->batch = wt_raster_batch_new (pen->cr, pen->viewport);
}

void
wt_pen_end_batch (WtPen *pen)
{
  if (pen->batch != NULL)
    wt_raster_batch_finish (g_steal_pointer (&pen->batch), pen->cr);
}

void
wt_pen_set_colour (const WtPen *pen, WtColour colour)
{
  cairo_set_source_rgba (pen->cr, colour.red, colour.green, colour.blue, colour.alpha);
}

static void
fill (const WtPen *pen, WtColour colour)
{
  wt_pen_set_colour (pen, colour);
  cairo_fill (pen->cr);
}

static void
trace (const WtPen *pen, const WtPoint *points, guint n_points)
{
  cairo_new_sub_path (pen->cr);
  for (guint i = 0; i < n_points; i++)
    cairo_line_to (pen->cr, points[i].x, points[i].y);
}

void
wt_pen_stroke_preserve (const WtPen *pen, double width, WtColour colour, WtDash dash)
{
  double unit = MAX (width, 1.6);
  const double dashes[][2] = {
    [WT_DASH_LONG] = { 2.2 * unit, 2.2 * unit },
    [WT_DASH_DOTS] = { 0.01, 1.7 * unit },
  };

  cairo_set_dash (pen->cr, dashes[dash], dash == WT_DASH_NONE ? 0 : 2, 0);
  cairo_set_line_width (pen->cr, width);
  wt_pen_set_colour (pen, colour);
  cairo_stroke_preserve (pen->cr);
}

void
wt_pen_stroke (const WtPen *pen, double width, WtColour colour, WtDash dash)
{
  wt_pen_stroke_preserve (pen, width, colour, dash);
  cairo_new_path (pen->cr);
}

void
wt_pen_line (const WtPen *pen, WtSegment segment, double width, WtColour colour, WtDash dash)
{
  if (!wt_segment_clip (&segment, pen->reach))
    return;
  if (pen->batch != NULL)
    {
      wt_raster_batch_add (pen->batch, segment, width,
                           wt_colour_fade (colour, dash == WT_DASH_NONE ? 1 : 0.45));
      return;
    }
  trace (pen, (WtPoint[]){ segment.from, segment.to }, 2);
  wt_pen_stroke (pen, width, colour, dash);
}

void
wt_pen_hatch (const WtPen *pen, WtSegment segment, double width, WtColour colour)
{
  double size = pen->theme.size;
  WtPoint along = wt_point_heading (segment.from, segment.to);
  WtPoint across = wt_point_step (wt_point_right (along), along, -0.7);

  if (pen->batch != NULL)
    {
      wt_pen_line (pen, segment, width, colour, WT_DASH_LONG);
      return;
    }
  if (!wt_segment_clip (&segment, pen->reach))
    return;
  wt_pen_line (pen, segment, width, wt_colour_mix (pen->inks.paper, colour, 0.16), WT_DASH_NONE);

  /* The dashes of a wide line, sheared, are the stripes. */
  cairo_save (pen->cr);
  cairo_transform (pen->cr, &(cairo_matrix_t){ along.x, along.y, across.x, across.y, segment.from.x,
                                               segment.from.y });
  cairo_set_line_cap (pen->cr, CAIRO_LINE_CAP_BUTT);
  cairo_set_line_width (pen->cr, width);
  cairo_set_dash (pen->cr, (double[]){ 2.2 * size, 3.8 * size }, 2, 0);
  cairo_move_to (pen->cr, 0, 0);
  cairo_line_to (pen->cr, wt_point_distance (segment.from, segment.to), 0);
  wt_pen_set_colour (pen, colour);
  cairo_stroke (pen->cr);
  cairo_restore (pen->cr);
}

void
wt_pen_arrowhead (const WtPen *pen, WtPoint tip, WtPoint heading, double length, WtColour colour)
{
  WtPoint base = wt_point_step (tip, heading, -length);
  WtPoint right = wt_point_right (heading);

  if (!wt_rect_holds (pen->reach, tip))
    return;
  trace (pen,
         (WtPoint[]){ tip, wt_point_step (base, right, 0.43 * length),
                      wt_point_step (base, heading, 0.16 * length),
                      wt_point_step (base, right, -0.43 * length) },
         4);
  fill (pen, colour);
}

void
wt_pen_arrow (const WtPen *pen, WtSegment segment, double width, WtColour colour, WtDash dash)
{
  WtPoint heading = wt_point_heading (segment.from, segment.to);
  double head = 4 * pen->theme.size + 2.2 * width;

  if (wt_point_distance (segment.from, segment.to) > head)
    wt_pen_line (pen, (WtSegment){ segment.from, wt_point_step (segment.to, heading, -0.8 * head) },
                 width, colour, dash);
  wt_pen_arrowhead (pen, segment.to, heading, head, colour);
}

void
wt_pen_double_arrow (const WtPen *pen,
                     WtSegment segment,
                     double width,
                     WtColour colour,
                     WtDash dash)
{
  WtPoint middle = wt_segment_middle (segment);

  wt_pen_arrow (pen, (WtSegment){ middle, segment.from }, width, colour, dash);
  wt_pen_arrow (pen, (WtSegment){ middle, segment.to }, width, colour, dash);
}

void
wt_pen_band (const WtPen *pen, WtSegment edge, double width, WtColour colour)
{
  WtPoint heading = wt_point_heading (edge.from, edge.to);
  WtPoint right = wt_point_right (heading);
  WtPoint shoulder;

  if (!wt_segment_clip (&edge, pen->reach))
    return;
  shoulder = wt_point_step (edge.to, heading,
                            -MIN (0.8 * width + 1, 0.3 * wt_point_distance (edge.from, edge.to)));
  trace (pen,
         (WtPoint[]){ edge.from, edge.to, wt_point_step (shoulder, right, width),
                      wt_point_step (edge.from, right, width) },
         4);
  fill (pen, colour);
}

void
wt_pen_disc (const WtPen *pen, WtPoint centre, double radius, WtColour colour)
{
  if (!wt_rect_holds (pen->reach, centre))
    return;
  if (pen->batch != NULL)
    {
      wt_raster_batch_add (pen->batch, (WtSegment){ centre, centre }, 2 * radius, colour);
      return;
    }
  cairo_arc (pen->cr, centre.x, centre.y, radius, 0, 2 * G_PI);
  fill (pen, colour);
}

void
wt_pen_ring (const WtPen *pen,
             WtPoint centre,
             double radius,
             double width,
             WtColour colour,
             WtDash dash)
{
  if (!wt_rect_holds (pen->reach, centre))
    return;
  cairo_arc (pen->cr, centre.x, centre.y, radius, 0, 2 * G_PI);
  wt_pen_stroke (pen, width, colour, dash);
}

static gboolean
trace_box (const WtPen *pen, WtRect box, double corner)
{
  box = wt_rect_intersection (box, pen->reach);
  if (box.width < 0 || box.height < 0)
    return FALSE;
  corner = MIN (corner, MIN (box.width, box.height) / 2);
  if (corner <= 0)
    {
      cairo_rectangle (pen->cr, box.x, box.y, box.width, box.height);
      return TRUE;
    }

  box = wt_rect_grow (box, -corner);
  cairo_arc (pen->cr, box.x + box.width, box.y + box.height, corner, 0, G_PI_2);
  cairo_arc (pen->cr, box.x, box.y + box.height, corner, G_PI_2, G_PI);
  cairo_arc (pen->cr, box.x, box.y, corner, G_PI, 3 * G_PI_2);
  cairo_arc (pen->cr, box.x + box.width, box.y, corner, 3 * G_PI_2, 2 * G_PI);
  cairo_close_path (pen->cr);
  return TRUE;
}

void
wt_pen_box (const WtPen *pen, WtRect box, double corner, WtColour colour)
{
  if (trace_box (pen, box, corner))
    fill (pen, colour);
}

void
wt_pen_frame (const WtPen *pen,
              WtRect box,
              double corner,
              double width,
              WtColour colour,
              WtDash dash)
{
  if (trace_box (pen, box, corner))
    wt_pen_stroke (pen, width, colour, dash);
}

void
wt_pen_pixels (const WtPen *pen, cairo_surface_t *image, WtRect box)
{
  cairo_surface_mark_dirty (image);
  cairo_save (pen->cr);
  cairo_translate (pen->cr, box.x, box.y);
  cairo_scale (pen->cr, box.width / cairo_image_surface_get_width (image),
               box.height / cairo_image_surface_get_height (image));
  cairo_set_source_surface (pen->cr, image, 0, 0);
  cairo_pattern_set_filter (cairo_get_source (pen->cr), CAIRO_FILTER_NEAREST);
  cairo_paint (pen->cr);
  cairo_restore (pen->cr);
}

static gboolean
trace_outline (const WtPen *pen, const WtOutline *outline, double radius)
{
  guint n = outline->n_corners;

  if (!wt_rect_holds (pen->reach, outline->corners[0]))
    return FALSE;
  for (guint i = 0; i < n; i++)
    {
      WtPoint in = wt_segment_heading (wt_outline_get_side (outline, (i + n - 1) % n));
      WtPoint out = wt_segment_heading (wt_outline_get_side (outline, i));
      double start = atan2 (-in.x, in.y);

      cairo_arc (pen->cr, outline->corners[i].x, outline->corners[i].y, radius, start,
                 start
                     + (n > 1 ? fabs (atan2 (wt_point_cross (in, out), wt_point_dot (in, out)))
                              : 2 * G_PI));
    }
  cairo_close_path (pen->cr);
  return TRUE;
}

void
wt_pen_shape (const WtPen *pen, const WtOutline *outline, WtColour colour)
{
  if (trace_outline (pen, outline, outline->radius))
    fill (pen, colour);
}

void
wt_pen_rim (const WtPen *pen, const WtOutline *outline, double width, WtColour colour)
{
  if (trace_outline (pen, outline, outline->radius - width / 2))
    wt_pen_stroke (pen, width, colour, WT_DASH_NONE);
}

void
wt_pen_tag (const WtPen *pen, WtRect box, WtPoint heading, gboolean both_ways, WtColour colour)
{
  WtPoint centre = wt_rect_centre (box);
  WtPoint right = wt_point_right (heading);
  double half = box.height / 2 - 0.5;
  WtPoint tip = wt_point_step (centre, heading, box.width / 2);
  WtPoint tail = wt_point_step (centre, heading, -box.width / 2);
  WtPoint front = wt_point_step (tip, heading, -WT_TAG_POINT * box.height);
  WtPoint back = wt_point_step (tail, heading, both_ways ? WT_TAG_POINT * box.height : 0);

  trace (pen,
         (WtPoint[]){ tip, wt_point_step (front, right, half), wt_point_step (back, right, half),
                      tail, wt_point_step (back, right, -half),
                      wt_point_step (front, right, -half) },
         6);
  cairo_close_path (pen->cr);
  wt_pen_set_colour (pen, wt_colour_fade (pen->inks.paper, colour.alpha));
  cairo_fill_preserve (pen->cr);
  wt_pen_stroke (pen, 0.9 * pen->theme.size, colour, WT_DASH_NONE);
}

void
wt_pen_kind (const WtPen *pen, WtPoint centre, double radius, WtKind kind, WtColour colour)
{
  double rise = kind == WT_KIND_DIVERGING ? -radius : radius;
  double foot = centre.y + 0.62 * rise;

  if (kind == WT_KIND_UNROUTED || !wt_rect_holds (pen->reach, centre))
    return;
  if (kind == WT_KIND_UNIMODAL)
    {
      cairo_move_to (pen->cr, centre.x - 0.62 * radius, foot);
      cairo_arc (pen->cr, centre.x, centre.y - 0.1 * radius, 0.62 * radius, G_PI, 2 * G_PI);
      cairo_line_to (pen->cr, centre.x + 0.62 * radius, foot);
      wt_pen_stroke (pen, 0.44 * radius, colour, WT_DASH_NONE);
      return;
    }
  trace (pen,
         (WtPoint[]){ { centre.x - 0.92 * radius, foot },
                      { centre.x, centre.y - rise },
                      { centre.x + 0.92 * radius, foot } },
         3);
  fill (pen, colour);
}

WtDash
wt_kind_get_dash (WtKind kind)
{
  return kind == WT_KIND_DIVERGING  ? WT_DASH_LONG
         : kind == WT_KIND_UNIMODAL ? WT_DASH_DOTS
                                    : WT_DASH_NONE;
}

void
wt_pen_victim (const WtPen *pen, WtPoint centre, double radius)
{
  if (pen->batch != NULL)
    wt_pen_disc (pen, centre, radius, pen->inks.victim);
  else
    wt_pen_ring (pen, centre, radius, 1.9 * pen->theme.size, pen->inks.victim, WT_DASH_NONE);
}

void
wt_pen_disturber (const WtPen *pen, WtPoint centre, double radius)
{
  double x = centre.x;
  double y = centre.y;

  if (pen->batch != NULL)
    wt_pen_disc (pen, centre, radius, pen->inks.disturber);
  else if (wt_rect_holds (pen->reach, centre))
    {
      trace (
          pen,
          (WtPoint[]){ { x - radius, y }, { x, y - radius }, { x + radius, y }, { x, y + radius } },
          4);
      cairo_close_path (pen->cr);
      wt_pen_stroke (pen, 1.7 * pen->theme.size, pen->inks.disturber, WT_DASH_NONE);
    }
}

void
wt_pen_alarm (const WtPen *pen, WtPoint centre, double radius)
{
  WtSegment bar = { { centre.x, centre.y - 0.5 * radius }, { centre.x, centre.y + 0.08 * radius } };

  wt_pen_disc (pen, centre, radius + 1.5, pen->inks.paper);
  wt_pen_disc (pen, centre, radius, pen->inks.alarm);
  wt_pen_line (pen, bar, 0.28 * radius, pen->inks.paper, WT_DASH_NONE);
  wt_pen_disc (pen, (WtPoint){ centre.x, centre.y + 0.52 * radius }, 0.17 * radius,
               pen->inks.paper);
}

void
wt_pen_pinch (const WtPen *pen, WtPoint centre, WtPoint heading, double radius)
{
  wt_pen_disc (pen, centre, 1.25 * radius, pen->inks.paper);
  wt_pen_arrowhead (pen, centre, heading, 1.15 * radius, pen->inks.ink);
  wt_pen_arrowhead (pen, centre, (WtPoint){ -heading.x, -heading.y }, 1.15 * radius, pen->inks.ink);
}

void
wt_pen_focus (const WtPen *pen, WtRect area)
{
  double size = pen->theme.size;

  area = wt_rect_grow (area, 7 * size);
  wt_pen_frame (pen, area, 9 * size, 4.5 * size, pen->inks.paper, WT_DASH_NONE);
  wt_pen_frame (pen, area, 9 * size, 2 * size, pen->inks.accent, WT_DASH_NONE);
}

void
wt_pen_veil (const WtPen *pen)
{
  wt_pen_box (pen, pen->viewport, 0,
              wt_colour_fade (pen->inks.paper, pen->theme.high_contrast ? 0.76 : 0.85));
}
