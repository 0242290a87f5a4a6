/* The colours of the wavelengths. */

#pragma once

#include "draw/paint/wt-theme.h"

/* The colour at @index, counted from 0. It has the same hue on light paper and on @dark. */
WtColour wt_palette_get (guint index, gboolean dark);
