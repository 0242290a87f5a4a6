/* The colours and sizes of the pictures. */

#pragma once

#include "solve/plan/wt-plan.h"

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

/* The colours that stand for no wavelength. */
typedef struct
{
  WtColour paper;
  WtColour ink;
  WtColour muted; /* text of lesser rank, and arcs */
  WtColour link;
  WtColour band;      /* many requests as one */
  WtColour accent;    /* selection and gestures */
  WtColour alarm;     /* clashes and loops */
  WtColour highlight; /* what a lesson points at */
  WtColour victim;    /* whom a request disturbs */
  WtColour disturber; /* who disturbs it */
  WtColour kinds[WT_KIND_UNROUTED + 1];
} WtInks;

WtInks wt_theme_inks (const WtTheme *theme);

/* From 0xrrggbb. */
WtColour wt_colour_from_hex (guint32 hex);

/* With each channel in proportion to its light. */
WtColour wt_colour_to_linear (WtColour colour);

/* The colour @share of the way from @a to @b. */
WtColour wt_colour_mix (WtColour a, WtColour b, double share);

static inline WtColour
wt_colour_fade (WtColour colour, double opacity)
{
  colour.alpha *= opacity;
  return colour;
}
