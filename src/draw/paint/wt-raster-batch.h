/* Thousands of dots and hairlines, set straight into pixels. That costs a small part of what cairo
 * takes to fill each as a shape. */

#pragma once

#include <cairo.h>

#include "draw/paint/wt-geometry.h"
#include "draw/paint/wt-theme.h"

typedef struct _WtRasterBatch WtRasterBatch;

/* Whether @cr draws into a file of shapes, and not into pixels. */
gboolean wt_cairo_is_vector (cairo_t *cr);

/* How many pixels of the target one unit of @cr spans. */
double wt_cairo_get_density (cairo_t *cr);

/* @colour as a pixel of CAIRO_FORMAT_ARGB32. */
guint32 wt_colour_to_pixel (WtColour colour);

/* A clear layer over @area of @cr; NULL if the target is no place for one. */
WtRasterBatch *wt_raster_batch_new (cairo_t *cr, WtRect area);

/* A stroke with round ends, which is a dot if they coincide. */
void wt_raster_batch_add (WtRasterBatch *batch, WtSegment segment, double width, WtColour colour);

/* Paints the layer, and frees it. */
void wt_raster_batch_finish (WtRasterBatch *batch, cairo_t *cr);
