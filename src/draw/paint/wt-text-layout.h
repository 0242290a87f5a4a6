/* Plain text, never markup. Each thread shapes with fonts of its own and remembers the result, so
 * scenes hold strings alone and may pass from one thread to another. */

#pragma once

#include "draw/paint/wt-pen.h"

typedef struct
{
  double size; /* in pixels */
  gboolean bold;
  double wrap; /* the width at which lines break, or 0 */
} WtFont;

/* A box of the size of @text, at the origin. */
WtRect wt_text_measure (const char *text, WtFont font);

/* Draws @text with its lines ranged left, and the middle of its box at @centre. */
void wt_pen_text (const WtPen *pen, const char *text, WtFont font, WtPoint centre, WtColour colour);

/* The same from the top left @corner. Returns the box. */
WtRect
wt_pen_text_from (const WtPen *pen, const char *text, WtFont font, WtPoint corner, WtColour colour);

/* The same about @centre, running along the unit vector @heading. */
void wt_pen_text_along (const WtPen *pen,
                        const char *text,
                        WtFont font,
                        WtPoint centre,
                        WtPoint heading,
                        WtColour colour);

/* A copy of @name on one line, with an ellipsis if it is longer than @max_chars. */
char *wt_text_shorten (const char *name, guint max_chars);

/* From now on, all text drawn on @cr is also appended to @svg, as SVG text elements. */
void wt_text_transcribe (cairo_t *cr, GString *svg);
