/* Text as SVG text elements, which cairo cannot write: it turns all text into outlines. */

#pragma once

#include <pango/pango.h>

#include "draw/paint/wt-text-layout.h"

typedef struct _WtSvgText WtSvgText;

/* Collects all the text that is drawn on @cr, which the result must outlive. With @outlines, cairo
 * draws it too, and the elements are invisible. */
WtSvgText *wt_svg_text_attach (cairo_t *cr, gboolean outlines);
void wt_svg_text_free (WtSvgText *svg);

/* Takes note of @layout, about to be drawn from @corner, if the text of @cr is being collected.
 * Returns whether cairo must still draw it. */
gboolean wt_svg_text_collect (cairo_t *cr,
                              PangoLayout *layout,
                              WtPoint corner,
                              WtTextAlign align,
                              WtColour colour);

/* Puts the text above all else in the SVG @file. */
void wt_svg_text_insert (const WtSvgText *svg, GString *file);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtSvgText, wt_svg_text_free)
