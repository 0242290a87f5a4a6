#include "draw/paint/wt-theme.h"

#include <math.h>

/* Colours repeat after this many; the numbers beside them do not. */
#define N_GENERATED 233

typedef struct
{
  guint32 light;
  guint32 dark;
} Shades;

/* Seven after Okabe and Ito, with a yellow that shows on white, then five after Paul Tol. */
static const Shades first_colours[] = {
  { 0x0072b2, 0x3b97dd }, { 0xe69f00, 0xf0ad1c }, { 0x009e73, 0x1db98c }, { 0xcc79a7, 0xe08fbd },
  { 0x56b4e9, 0x9ad7fa }, { 0xd55e00, 0xec6f22 }, { 0xe0cc2e, 0xf0e442 }, { 0x44339a, 0x8f80ea },
  { 0x882255, 0xc9477f }, { 0x8a8f2a, 0xa9ad45 }, { 0x5fcdbb, 0x86e6d5 }, { 0x7a4b2a, 0xb98a66 },
};

static WtColour
from_hex (guint32 hex)
{
  return (WtColour){ (hex >> 16) / 255.0, (hex >> 8 & 0xff) / 255.0, (hex & 0xff) / 255.0, 1 };
}

static WtColour
shade (const WtTheme *theme, guint32 light, guint32 dark)
{
  return from_hex (theme->dark ? dark : light);
}

static double
encode_channel (double linear)
{
  linear = CLAMP (linear, 0, 1);
  return linear <= 0.0031308 ? 12.92 * linear : 1.055 * pow (linear, 1 / 2.4) - 0.055;
}

static double
decode_channel (double value)
{
  return value <= 0.04045 ? value / 12.92 : pow ((value + 0.055) / 1.055, 2.4);
}

/* In the Oklab space, equal steps of hue look equal and keep their lightness. */
static WtColour
from_oklch (double lightness, double chroma, double hue)
{
  double a = chroma * cos (hue);
  double b = chroma * sin (hue);
  double l = pow (lightness + 0.3963377774 * a + 0.2158037573 * b, 3);
  double m = pow (lightness - 0.1055613458 * a - 0.0638541728 * b, 3);
  double s = pow (lightness - 0.0894841775 * a - 1.2914855480 * b, 3);

  return (WtColour){ encode_channel (4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s),
                     encode_channel (-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s),
                     encode_channel (-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s), 1 };
}

/* Hues a golden angle apart, at three lightnesses in turn. */
static WtColour
generated_colour (gboolean dark, guint index)
{
  static const double lightness[2][3] = { { 0.64, 0.76, 0.52 }, { 0.72, 0.83, 0.62 } };
  static WtColour table[2][N_GENERATED];
  static gsize ready;

  if (g_once_init_enter (&ready))
    {
      for (guint side = 0; side < 2; side++)
        for (guint i = 0; i < N_GENERATED; i++)
          table[side][i] =
              from_oklch (lightness[side][i % 3], 0.14, 5.4 + i * G_PI * (3 - sqrt (5)));
      g_once_init_leave (&ready, 1);
    }
  return table[dark != FALSE][index % N_GENERATED];
}

WtColour
wt_colour_mix (WtColour a, WtColour b, double share)
{
  return (WtColour){ a.red + (b.red - a.red) * share, a.green + (b.green - a.green) * share,
                     a.blue + (b.blue - a.blue) * share, a.alpha + (b.alpha - a.alpha) * share };
}

/* High contrast moves a colour away from the paper. */
static WtColour
sharpen (const WtTheme *theme, WtColour colour, double share)
{
  return theme->high_contrast ? wt_colour_mix (colour, shade (theme, 0x000000, 0xffffff), share)
                              : colour;
}

WtColour
wt_theme_background (const WtTheme *theme)
{
  return shade (theme, 0xffffff, 0x1e1e1e);
}

WtColour
wt_theme_wavelength (const WtTheme *theme, WtWavelength wavelength)
{
  WtColour colour;

  if (wavelength == WT_NO_WAVELENGTH)
    colour = shade (theme, 0xa9adb5, 0x7c8088);
  else if (wavelength <= G_N_ELEMENTS (first_colours))
    colour = shade (theme, first_colours[wavelength - 1].light, first_colours[wavelength - 1].dark);
  else
    colour = generated_colour (theme->dark, wavelength - 1 - G_N_ELEMENTS (first_colours));
  return sharpen (theme, colour, 0.18);
}

WtColour
wt_colour_ink_on (WtColour fill)
{
  double luminance = 0.2126 * decode_channel (fill.red) + 0.7152 * decode_channel (fill.green)
                     + 0.0722 * decode_channel (fill.blue);

  /* On saturated mid-tones white reads better than the contrast ratio says, so it holds as long as
   * it keeps the 3:1 that bold type needs. */
  return from_hex (luminance > 0.28 ? 0x000000 : 0xffffff);
}

WtInks
wt_theme_inks (const WtTheme *theme)
{
  return (WtInks){
    .paper = wt_theme_background (theme),
    .ink = sharpen (theme, shade (theme, 0x24272e, 0xf0f1f3), 1),
    .muted = sharpen (theme, shade (theme, 0x666c78, 0xa6abb5), 0.7),
    .link = sharpen (theme, shade (theme, 0x454a55, 0xb9bdc6), 1),
    .band = sharpen (theme, shade (theme, 0x2f5385, 0x93b6e6), 0.4),
    .accent = sharpen (theme, shade (theme, 0x3584e4, 0x78aeed), 0.25),
    .alarm = shade (theme, 0xe01b24, 0xff6b60),
    .highlight = shade (theme, 0xffd83d, 0xc9a20e),
    .victim = sharpen (theme, shade (theme, 0xd9480f, 0xff9152), 0.15),
    .disturber = sharpen (theme, shade (theme, 0x1c64c8, 0x74b3ff), 0.15),
    .kinds = {
      [WT_KIND_CONVERGING] = shade (theme, 0x13808c, 0x4cc7d4),
      [WT_KIND_DIVERGING] = shade (theme, 0xc2453a, 0xf58a7f),
      [WT_KIND_UNIMODAL] = shade (theme, 0x8546b8, 0xc49af0),
      [WT_KIND_UNROUTED] = wt_theme_wavelength (theme, WT_NO_WAVELENGTH),
    },
  };
}
