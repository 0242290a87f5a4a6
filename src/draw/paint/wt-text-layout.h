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

/* The part of a text that keeps its place if the words or the font are changed. */
typedef enum
{
  WT_TEXT_LEFT,
  WT_TEXT_CENTRE,
  WT_TEXT_RIGHT,
} WtTextAlign;

/* How far along the text that part lies, from 0 to 1. */
static inline double
wt_text_align_get_share (WtTextAlign align)
{
  return align == WT_TEXT_LEFT ? 0 : align == WT_TEXT_CENTRE ? 0.5 : 1;
}

/* A box of the size of @text, at the origin. */
WtRect wt_text_measure (const char *text, WtFont font);

/* Draws @text with its lines ranged left, and the middle of its box at @centre. */
void wt_pen_text (const WtPen *pen, const char *text, WtFont font, WtPoint centre, WtColour colour);

/* The same with the middle of one side of its box at @point, unless @align is the centre. */
void wt_pen_text_aligned (const WtPen *pen,
                          const char *text,
                          WtFont font,
                          WtPoint point,
                          WtTextAlign align,
                          WtColour colour);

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

/* The same, cut until it is no wider than @width. */
char *wt_text_fit (const char *name, WtFont font, double width);
