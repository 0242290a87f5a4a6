#include "draw/paint/wt-theme.h"

#include <math.h>

#include "draw/paint/wt-palette.h"

WtColour
wt_colour_from_hex (guint32 hex)
{
  return (WtColour){ (hex >> 16) / 255.0, (hex >> 8 & 0xff) / 255.0, (hex & 0xff) / 255.0, 1 };
}

static WtColour
shade (const WtTheme *theme, guint32 light, guint32 dark)
{
  return wt_colour_from_hex (theme->dark ? dark : light);
}

static double
decode_channel (double value)
{
  return value <= 0.04045 ? value / 12.92 : pow ((value + 0.055) / 1.055, 2.4);
}

WtColour
wt_colour_to_linear (WtColour colour)
{
  return (WtColour){ decode_channel (colour.red), decode_channel (colour.green),
                     decode_channel (colour.blue), colour.alpha };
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
  return sharpen (theme,
                  wavelength == WT_NO_WAVELENGTH ? shade (theme, 0xa9adb5, 0x7c8088)
                                                 : wt_palette_get (wavelength - 1, theme->dark),
                  0.18);
}

WtColour
wt_colour_ink_on (WtColour fill)
{
  WtColour light = wt_colour_to_linear (fill);
  double luminance = 0.2126 * light.red + 0.7152 * light.green + 0.0722 * light.blue;

  /* On saturated mid-tones white reads better than the contrast ratio says, so it holds as long as
   * it keeps the 3:1 that bold type needs. */
  return wt_colour_from_hex (luminance > 0.28 ? 0x000000 : 0xffffff);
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
