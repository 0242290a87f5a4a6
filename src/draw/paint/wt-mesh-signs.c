#include "draw/paint/wt-mesh-signs.h"

/* In pixels. A narrower ribbon has a tint alone. */
#define MIN_PATTERNED_WIDTH 3.5

typedef enum
{
  PATTERN_PLAIN,
  PATTERN_BLOCKS,
  PATTERN_BEADS,
  PATTERN_RAIL,
  PATTERN_RUNGS,
} Pattern;

typedef struct
{
  double depth; /* of the fill, from 0 for paper to 1 for the ink of links */
  Pattern pattern;
  guint32 tint;
} Style;

static const Style styles[WT_N_TREE_STYLES] = {
  { 1, PATTERN_PLAIN, 0x454a55 },     { 0, PATTERN_PLAIN, 0xe8c878 },
  { 0.05, PATTERN_BLOCKS, 0x90b890 }, { 0.45, PATTERN_PLAIN, 0xb08070 },
  { 0.08, PATTERN_BEADS, 0xb098d0 },  { 1, PATTERN_BEADS, 0x407860 },
  { 0.05, PATTERN_RUNGS, 0x78b8c0 },  { 0.05, PATTERN_RAIL, 0xd898a8 },
  { 1, PATTERN_RUNGS, 0x886040 },     { 0.45, PATTERN_BLOCKS, 0x989860 },
  { 1, PATTERN_RAIL, 0x705888 },      { 0.4, PATTERN_BEADS, 0x70a090 },
};

static WtColour
find_fill (const Style *style, const WtInks *inks)
{
  return wt_colour_mix (wt_colour_mix (inks->paper, inks->link, style->depth),
                        wt_colour_from_hex (style->tint), 0.25);
}

static WtColour
find_contrast (const Style *style, const WtInks *inks)
{
  return style->depth > 0.5 ? inks->paper : inks->link;
}

/* Square-ended dashes of @length, one in each @period. */
static void
paint_dashes (const WtPen *pen,
              WtSegment line,
              double width,
              double length,
              double period,
              WtColour colour)
{
  if (!wt_segment_clip (&line, pen->reach))
    return;
  cairo_save (pen->cr);
  cairo_set_line_cap (pen->cr, CAIRO_LINE_CAP_BUTT);
  cairo_set_line_width (pen->cr, width);
  cairo_set_dash (pen->cr, (double[]){ length, period - length }, 2, 0);
  cairo_move_to (pen->cr, line.from.x, line.from.y);
  cairo_line_to (pen->cr, line.to.x, line.to.y);
  wt_pen_set_colour (pen, colour);
  cairo_stroke (pen->cr);
  cairo_restore (pen->cr);
}

void
wt_pen_tree_line (const WtPen *pen, WtSegment line, double width, guint style)
{
  const Style *own = &styles[style % WT_N_TREE_STYLES];
  WtColour fill = find_fill (own, &pen->inks);
  WtColour mark = find_contrast (own, &pen->inks);
  double inner = 0.7 * width;

  if (pen->batch != NULL || width < MIN_PATTERNED_WIDTH)
    {
      wt_pen_line (pen, line, width, wt_colour_mix (fill, pen->inks.link, 0.3), WT_DASH_NONE);
      return;
    }

  wt_pen_line (pen, line, width, pen->inks.link, WT_DASH_NONE);
  wt_pen_line (pen, line, inner, fill, WT_DASH_NONE);
  switch (own->pattern)
    {
    case PATTERN_PLAIN:
      break;
    case PATTERN_BLOCKS:
      paint_dashes (pen, line, 0.85 * width, 1.2 * width, 2.4 * width, mark);
      break;
    case PATTERN_BEADS:
      wt_pen_line (pen, line, 0.42 * width, mark, WT_DASH_DOTS);
      break;
    case PATTERN_RAIL:
      wt_pen_line (pen, line, 0.2 * width, mark, WT_DASH_NONE);
      break;
    case PATTERN_RUNGS:
      paint_dashes (pen, line, inner, 0.18 * width, 0.62 * width, mark);
      break;
    }
}

void
wt_pen_tree_plate (const WtPen *pen, WtRect box, guint style)
{
  box = wt_rect_grow (box, -0.5);
  wt_pen_box (pen, box, 1.5, find_fill (&styles[style % WT_N_TREE_STYLES], &pen->inks));
  wt_pen_frame (pen, box, 1.5, pen->theme.size, pen->inks.link, WT_DASH_NONE);
}

WtColour
wt_tree_style_get_ink (guint style, const WtInks *inks)
{
  return wt_colour_ink_on (find_fill (&styles[style % WT_N_TREE_STYLES], inks));
}

void
wt_pen_filter (const WtPen *pen, WtPoint centre, double radius)
{
  if (pen->batch != NULL)
    wt_pen_disc (pen, centre, radius, pen->inks.ink);
  else
    {
      wt_pen_box (pen, wt_rect_around (centre, 0.92 * radius), 0.3 * radius, pen->inks.paper);
      wt_pen_box (pen, wt_rect_around (centre, 0.8 * radius), 0.18 * radius, pen->inks.ink);
    }
}

void
wt_pen_inner_rim (const WtPen *pen, const WtOutline *outline, double link_width)
{
  WtOutline inner = *outline;

  inner.radius -= 1.55 * link_width;
  if (pen->batch == NULL && inner.radius > link_width)
    wt_pen_rim (pen, &inner, 0.5 * link_width, pen->inks.ink);
}

void
wt_pen_padlock (const WtPen *pen, WtPoint centre, double radius)
{
  WtRect body = { centre.x - 0.52 * radius, centre.y - 0.12 * radius, 1.04 * radius,
                  0.76 * radius };
  WtRect shackle = { centre.x - 0.3 * radius, centre.y - 0.64 * radius, 0.6 * radius, radius };

  wt_pen_disc (pen, centre, radius, pen->inks.paper);
  wt_pen_frame (pen, shackle, 0.3 * radius, 0.18 * radius, pen->inks.ink, WT_DASH_NONE);
  wt_pen_box (pen, body, 0.12 * radius, pen->inks.ink);
}

void
wt_pen_failure (const WtPen *pen, WtPoint centre, double radius)
{
  if (pen->batch != NULL || radius < WT_MIN_CROSSED_RADIUS)
    {
      wt_pen_disc (pen, centre, radius + 0.7, pen->inks.paper);
      wt_pen_disc (pen, centre, radius, pen->inks.alarm);
      return;
    }
  wt_pen_box (pen, wt_rect_around (centre, radius + 1), 0.3 * radius + 1, pen->inks.paper);
  wt_pen_box (pen, wt_rect_around (centre, radius), 0.3 * radius, pen->inks.alarm);
  for (int slope = -1; slope <= 1; slope += 2)
    wt_pen_line (pen,
                 (WtSegment){ wt_point_step (centre, (WtPoint){ 1, slope }, -0.45 * radius),
                              wt_point_step (centre, (WtPoint){ 1, slope }, 0.45 * radius) },
                 0.28 * radius, pen->inks.paper, WT_DASH_NONE);
}

void
wt_pen_reserved (const WtPen *pen, WtRect box)
{
  wt_pen_box (pen, box, 0, wt_colour_mix (pen->inks.paper, pen->inks.muted, 0.42));
}
