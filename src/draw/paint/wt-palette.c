/* After a fixed few, each colour is the one that is farthest from all before it, on light and on
 * dark paper alike. Distances are those of the Oklab space, where equal steps look equal. */

#include "draw/paint/wt-palette.h"

#include <math.h>

/* Colours repeat after this many; the numbers beside them do not. */
#define N_COLOURS 192

#define N_HUES 40
#define N_LIGHTNESSES 8
#define N_CHROMAS 3

/* The least distance from each of the two colours before. */
#define NEIGHBOUR_DISTANCE 0.17

typedef struct
{
  double lightness;
  double a;
  double b;
} Oklab;

/* Each array is for light paper and then for dark. */
typedef struct
{
  WtColour colours[2];
  Oklab places[2];
  double room; /* the squared distance to the nearest colour in use */
} Swatch;

/* After Okabe and Ito, with a yellow that shows on white. */
static const guint32 first_colours[][2] = {
  { 0x0072b2, 0x3b97dd }, { 0xe69f00, 0xf0ad1c }, { 0x009e73, 0x1db98c }, { 0xcc79a7, 0xe08fbd },
  { 0x56b4e9, 0x9ad7fa }, { 0xd55e00, 0xec6f22 }, { 0xe0cc2e, 0xf0e442 },
};

static double
encode_channel (double linear)
{
  return linear <= 0.0031308 ? 12.92 * linear : 1.055 * pow (linear, 1 / 2.4) - 0.055;
}

static Oklab
to_oklab (WtColour colour)
{
  WtColour light = wt_colour_to_linear (colour);
  double l =
      cbrt (0.4122214708 * light.red + 0.5363325363 * light.green + 0.0514459929 * light.blue);
  double m =
      cbrt (0.2119034982 * light.red + 0.6806995451 * light.green + 0.1073969566 * light.blue);
  double s =
      cbrt (0.0883024619 * light.red + 0.2817188376 * light.green + 0.6299787005 * light.blue);

  return (Oklab){ 0.2104542553 * l + 0.7936177850 * m - 0.0040720468 * s,
                  1.9779984951 * l - 2.4285922050 * m + 0.4505937099 * s,
                  0.0259040371 * l + 0.7827717662 * m - 0.8086757660 * s };
}

static double
cube (double value)
{
  return value * value * value;
}

/* The nearest that a screen can show. */
static WtColour
from_oklab (Oklab place)
{
  double l = cube (place.lightness + 0.3963377774 * place.a + 0.2158037573 * place.b);
  double m = cube (place.lightness - 0.1055613458 * place.a - 0.0638541728 * place.b);
  double s = cube (place.lightness - 0.0894841775 * place.a - 1.2914855480 * place.b);
  double red = 4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s;
  double green = -1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s;
  double blue = -0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s;

  return (WtColour){ encode_channel (CLAMP (red, 0, 1)), encode_channel (CLAMP (green, 0, 1)),
                     encode_channel (CLAMP (blue, 0, 1)), 1 };
}

static Swatch
make_swatch (WtColour light, WtColour dark)
{
  return (Swatch){ { light, dark }, { to_oklab (light), to_oklab (dark) }, INFINITY };
}

/* Neither so pale nor so deep that a lane would be lost on the paper, and neither grey nor garish.
 */
static Swatch
make_candidate (guint index)
{
  guint level = index / N_HUES % N_LIGHTNESSES;
  guint strength = index / N_HUES / N_LIGHTNESSES;
  double hue = 2 * G_PI * (index % N_HUES) / N_HUES;
  double lightness = 0.42 + 0.39 * level / (N_LIGHTNESSES - 1);
  double chroma = (0.085 + 0.04 * strength) * fmin (1, 1.25 - 2.4 * fabs (lightness - 0.61));
  double a = chroma * cos (hue);
  double b = chroma * sin (hue);

  return make_swatch (from_oklab ((Oklab){ lightness, a, b }),
                      from_oklab ((Oklab){ 0.17 + 0.87 * lightness, a, b }));
}

static double
squared_distance (const Swatch *one, const Swatch *other)
{
  double least = INFINITY;

  for (guint paper = 0; paper < 2; paper++)
    {
      Oklab p = one->places[paper];
      Oklab q = other->places[paper];
      Oklab gap = { p.lightness - q.lightness, p.a - q.a, p.b - q.b };

      /* A change of hue is the easier to see on a thin line, and to name. */
      least = MIN (least, 0.6 * gap.lightness * gap.lightness + gap.a * gap.a + gap.b * gap.b);
    }
  return least;
}

static void
keep_away (GArray *candidates, const Swatch *used)
{
  for (guint i = 0; i < candidates->len; i++)
    {
      Swatch *candidate = &g_array_index (candidates, Swatch, i);

      candidate->room = fmin (candidate->room, squared_distance (candidate, used));
    }
}

/* The candidate with the most room that is unlike its neighbours at @index of @palette. */
static Swatch
choose (const GArray *candidates, const Swatch *palette, guint index)
{
  const Swatch *neighbours[] = { &palette[index - 1],
                                 &palette[index + 1 < N_COLOURS ? index - 2 : 0] };
  Swatch best = { .room = -1 };

  for (guint i = 0; i < candidates->len; i++)
    {
      const Swatch *candidate = &g_array_index (candidates, Swatch, i);

      if (candidate->room > best.room + 1e-9
          && fmin (squared_distance (candidate, neighbours[0]),
                   squared_distance (candidate, neighbours[1]))
                 >= NEIGHBOUR_DISTANCE * NEIGHBOUR_DISTANCE)
        best = *candidate;
    }
  return best;
}

static void
fill_palette (Swatch *palette)
{
  g_autoptr (GArray) candidates = g_array_new (FALSE, FALSE, sizeof (Swatch));
  WtInks light = wt_theme_inks (&(WtTheme){ .dark = FALSE });
  WtInks dark = wt_theme_inks (&(WtTheme){ .dark = TRUE });
  const Swatch reserved[] = {
    make_swatch (light.kinds[WT_KIND_UNROUTED], dark.kinds[WT_KIND_UNROUTED]),
    make_swatch (light.link, dark.link),
    make_swatch (light.band, dark.band),
    make_swatch (light.alarm, dark.alarm),
  };

  for (guint i = 0; i < N_HUES * N_LIGHTNESSES * N_CHROMAS; i++)
    {
      Swatch candidate = make_candidate (i);

      g_array_append_val (candidates, candidate);
    }
  for (guint i = 0; i < G_N_ELEMENTS (reserved); i++)
    keep_away (candidates, &reserved[i]);
  for (guint i = 0; i < N_COLOURS; i++)
    {
      palette[i] = i < G_N_ELEMENTS (first_colours)
                       ? make_swatch (wt_colour_from_hex (first_colours[i][0]),
                                      wt_colour_from_hex (first_colours[i][1]))
                       : choose (candidates, palette, i);
      keep_away (candidates, &palette[i]);
    }
}

WtColour
wt_palette_get (guint index, gboolean dark)
{
  static Swatch palette[N_COLOURS];
  static gsize ready;

  if (g_once_init_enter (&ready))
    {
      fill_palette (palette);
      g_once_init_leave (&ready, 1);
    }
  return palette[index % N_COLOURS].colours[dark != FALSE];
}
