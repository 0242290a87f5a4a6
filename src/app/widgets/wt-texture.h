/* From cairo to a texture. Any thread may use these. */

#pragma once

#include <gtk/gtk.h>

#include "draw/figure/wt-picture.h"

/* A context on a clear image of @width by @height units, each of @scale pixels. */
cairo_t *wt_texture_begin (double width, double height, double scale);

/* Destroys @cr, and returns its image without copying it. */
GdkTexture *wt_texture_end (cairo_t *cr);

/* The whole of @picture, with @longest_side pixels along its longer side. */
GdkTexture *wt_texture_of_picture (WtPicture *picture, double longest_side);
