/* The palette is made in Oklab, so it is judged by another measure: CIE94 in CIELAB, where a
 * difference of about 2 can just be seen. */

#include "wt-test-draw.h"

typedef struct
{
  double lightness;
  double a;
  double b;
} Lab;

static double
compress (double value)
{
  return value > 0.008856 ? cbrt (value) : 7.787 * value + 16.0 / 116;
}

static Lab
to_lab (WtColour colour)
{
  WtColour c = wt_colour_to_linear (colour);
  double x = compress ((0.4124 * c.red + 0.3576 * c.green + 0.1805 * c.blue) / 0.9505);
  double y = compress (0.2126 * c.red + 0.7152 * c.green + 0.0722 * c.blue);
  double z = compress ((0.0193 * c.red + 0.1192 * c.green + 0.9505 * c.blue) / 1.089);

  return (Lab){ 116 * y - 16, 500 * (x - y), 200 * (y - z) };
}

static double
difference (WtColour one, WtColour other)
{
  Lab p = to_lab (one);
  Lab q = to_lab (other);
  double mean_chroma = sqrt (hypot (p.a, p.b) * hypot (q.a, q.b));
  double chroma = hypot (p.a, p.b) - hypot (q.a, q.b);
  double hue = sqrt (fmax (pow (hypot (p.a - q.a, p.b - q.b), 2) - chroma * chroma, 0));

  return hypot (p.lightness - q.lightness,
                hypot (chroma / (1 + 0.045 * mean_chroma), hue / (1 + 0.015 * mean_chroma)));
}

/* The least difference among the first @n wavelengths, between those at most @span apart. */
static double
least_difference (const WtTheme *theme, WtWavelength n, guint span)
{
  double least = INFINITY;

  for (WtWavelength a = 1; a <= n; a++)
    for (WtWavelength b = a + 1; b <= MIN (n, a + span); b++)
      least =
          fmin (least, difference (wt_theme_wavelength (theme, a), wt_theme_wavelength (theme, b)));
  g_test_message ("%u colours, up to %u apart: %.1f", n, span, least);
  return least;
}

static void
test_apart (void)
{
  for (guint dark = 0; dark < 2; dark++)
    {
      WtTheme theme = { .dark = dark };

      g_assert_cmpfloat (least_difference (&theme, 16, 16), >, 15);
      g_assert_cmpfloat (least_difference (&theme, 40, 40), >, 9);
      g_assert_cmpfloat (least_difference (&theme, 1000, 1), >, 22);
    }
}

static void
test_unlike_paper_and_grey (void)
{
  for (guint dark = 0; dark < 2; dark++)
    for (WtWavelength wavelength = 1; wavelength <= 400; wavelength++)
      {
        WtTheme theme = { .dark = dark };
        WtColour colour = wt_theme_wavelength (&theme, wavelength);

        g_assert_cmpfloat (difference (colour, wt_theme_background (&theme)), >, 25);
        g_assert_cmpfloat (difference (colour, wt_theme_wavelength (&theme, WT_NO_WAVELENGTH)), >,
                           10);
      }
}

static void
test_okabe_ito (void)
{
  static const guint32 published[] = { 0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00 };

  for (guint i = 0; i < G_N_ELEMENTS (published); i++)
    g_assert_cmpfloat (difference (wt_theme_wavelength (&WT_THEME_LIGHT, i + 1),
                                   wt_colour_from_hex (published[i])),
                       <, 0.01);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/palette/apart", test_apart);
  g_test_add_func ("/palette/unlike-paper-and-grey", test_unlike_paper_and_grey);
  g_test_add_func ("/palette/okabe-ito", test_okabe_ito);
  return g_test_run ();
}
