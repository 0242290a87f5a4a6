/* The quality of one signal along its route, with what each kind of noise takes from it. */

#pragma once

#include "draw/paint/wt-geometry.h"
#include "draw/paint/wt-theme.h"
#include "optics/wt-noise-trace.h"

#include <cairo.h>

/* In pixels, with its key. */
#define WT_NOISE_PLOT_HEIGHT 172

/* @network gives the names of the sites. */
void wt_paint_noise_plot (cairo_t *cr,
                          const WtTheme *theme,
                          WtRect area,
                          const WtNoiseTrace *trace,
                          const WtNetwork *network);
