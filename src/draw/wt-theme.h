/* The colours and sizes of the pictures. */

#pragma once

#include "solve/wt-plan.h"

typedef struct
{
  double red;
  double green;
  double blue;
  double alpha;
} WtColour;

typedef struct
{
  gboolean dark;
  gboolean high_contrast;
  double size; /* scales type, discs and lines: 1 for a desk, about 1.6 for a projector */
} WtTheme;

#define WT_THEME_LIGHT ((WtTheme){ .size = 1 })

WtColour wt_theme_background (const WtTheme *theme);

/* The first colours are safe for colour-blind readers. WT_NO_WAVELENGTH is grey. */
WtColour wt_theme_wavelength (const WtTheme *theme, WtWavelength wavelength);

/* Black or white, whichever reads better on @fill. */
WtColour wt_colour_ink_on (WtColour fill);
