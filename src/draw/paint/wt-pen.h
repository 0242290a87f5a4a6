/* The strokes and marks that all pictures are made of, in the viewport's coordinates. Whatever
 * lies far outside the viewport is cut off before it reaches cairo, whose numbers are small. */

#pragma once

#include "draw/paint/wt-outline.h"
#include "draw/paint/wt-raster-batch.h"

/* How far outside the viewport a thing may be centred and still show. */
#define WT_OVERSCAN 160.0

/* The opacity of what a lesson has set aside. */
#define WT_FADED 0.24

typedef enum
{
  WT_DASH_NONE,
  WT_DASH_LONG,
  WT_DASH_DOTS,
} WtDash;

typedef struct
{
  cairo_t *cr;
  WtTheme theme;
  WtInks inks;
  WtRect viewport;
  WtRect reach;
  WtRasterBatch *batch;
  gboolean for_figure; /* quality counts for more than speed */
} WtPen;

/* Saves the state of @cr, which wt_pen_clear() restores. */
WtPen wt_pen_start (cairo_t *cr, const WtTheme *theme, WtRect viewport);
void wt_pen_clear (WtPen *pen);

/* Between these two, lines and discs are cheap, and come out above all else drawn meanwhile.
 * A batch of few @n_shapes is drawn the ordinary way. */
void wt_pen_begin_batch (WtPen *pen, guint n_shapes);
void wt_pen_end_batch (WtPen *pen);

void wt_pen_set_colour (const WtPen *pen, WtColour colour);

/* Strokes cairo's path and keeps it. */
void wt_pen_stroke_preserve (const WtPen *pen, double width, WtColour colour, WtDash dash);
void wt_pen_stroke (const WtPen *pen, double width, WtColour colour, WtDash dash);

void wt_pen_line (const WtPen *pen, WtSegment segment, double width, WtColour colour, WtDash dash);

/* A ribbon of slanting stripes. */
void wt_pen_hatch (const WtPen *pen, WtSegment segment, double width, WtColour colour);

void
wt_pen_arrowhead (const WtPen *pen, WtPoint tip, WtPoint heading, double length, WtColour colour);
void wt_pen_arrow (const WtPen *pen, WtSegment segment, double width, WtColour colour, WtDash dash);

void wt_pen_double_arrow (const WtPen *pen,
                          WtSegment segment,
                          double width,
                          WtColour colour,
                          WtDash dash);

/* Half an arrow, to the right of @edge. */
void wt_pen_band (const WtPen *pen, WtSegment edge, double width, WtColour colour);

void wt_pen_disc (const WtPen *pen, WtPoint centre, double radius, WtColour colour);
void wt_pen_ring (const WtPen *pen,
                  WtPoint centre,
                  double radius,
                  double width,
                  WtColour colour,
                  WtDash dash);
void wt_pen_box (const WtPen *pen, WtRect box, double corner, WtColour colour);
void wt_pen_frame (const WtPen *pen,
                   WtRect box,
                   double corner,
                   double width,
                   WtColour colour,
                   WtDash dash);

/* Stretches @image, whose pixels have just been set, over @box without blurring it. */
void wt_pen_pixels (const WtPen *pen, cairo_surface_t *image, WtRect box);

/* Fills @outline, or strokes a line of @width just inside its rim. */
void wt_pen_shape (const WtPen *pen, const WtOutline *outline, WtColour colour);
void wt_pen_rim (const WtPen *pen, const WtOutline *outline, double width, WtColour colour);

/* The sign of a load: a hollow tag that fills @box, turned along the unit vector @heading. It comes
 * to a point at that end, or at both. */
void
wt_pen_tag (const WtPen *pen, WtRect box, WtPoint heading, gboolean both_ways, WtColour colour);

/* The length of a tag's point, as a share of its height. */
#define WT_TAG_POINT 0.5

/* A triangle that points up to the root or down from it, or a roof for up and then down. */
void wt_pen_kind (const WtPen *pen, WtPoint centre, double radius, WtKind kind, WtColour colour);
WtDash wt_kind_get_dash (WtKind kind);

/* The signs of a receiver that is disturbed, of a source that disturbs, of a clash, and of a link
 * that a lesson has contracted. */
void wt_pen_victim (const WtPen *pen, WtPoint centre, double radius);
void wt_pen_disturber (const WtPen *pen, WtPoint centre, double radius);
void wt_pen_alarm (const WtPen *pen, WtPoint centre, double radius);
void wt_pen_pinch (const WtPen *pen, WtPoint centre, WtPoint heading, double radius);

/* The ring round the keyboard's place. */
void wt_pen_focus (const WtPen *pen, WtRect area);

/* Fades all that is drawn so far. */
void wt_pen_veil (const WtPen *pen);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (WtPen, wt_pen_clear)
