#include <math.h>
#include <string.h>

#include "formats/syntax/cells/wt-units.h"
#include "formats/syntax/wt-strings.h"

#define MAX_UNIT_BYTES 24
#define PRECISION 1e12

const WtUnit wt_units[] = {
  { "km", WT_DIMENSION_LENGTH, 1,
    "km kms rkm kilometre kilometres kilometer kilometers kilometros kilomètres kilómetros км "
    "公里" },
  { "m", WT_DIMENSION_LENGTH, 1e-3,
    "m ml mt mts metragem mtr mtrs metre metres meter meters metern metros metri mètres м 米" },
  { "cm", WT_DIMENSION_LENGTH, 1e-5, "cm centimetres centimeters" },
  { "mi", WT_DIMENSION_LENGTH, 1.609344,
    "mi mile miles mileage meilen milles millas milhas miglia" },
  { "ft", WT_DIMENSION_LENGTH, 0.0003048, "ft foot feet footage lf '" },
  { "yd", WT_DIMENSION_LENGTH, 0.0009144, "yd yds yards" },
  { "nmi", WT_DIMENSION_LENGTH, 1.852, "nmi" },
  { "kft", WT_DIMENSION_LENGTH, 0.3048, "kft kilofeet" },
  { "Gb/s", WT_DIMENSION_RATE, 1,
    "g gb gbs gbit gbits gbps gb/s gbit/s gbits/s ge gbe gig gige gigabit gigabits гбит" },
  { "Mb/s", WT_DIMENSION_RATE, 1e-3,
    "m mb mbit mbits mbps mb/s mbit/s mbits/s megabit megabits мбит" },
  { "Tb/s", WT_DIMENSION_RATE, 1e3,
    "t tb tbit tbits tbps tb/s tbit/s tbits/s terabit terabits тбит" },
  { "kb/s", WT_DIMENSION_RATE, 1e-6, "kbit kbps kb/s kbit/s" },
  { "b/s", WT_DIMENSION_RATE, 1e-9, "bps b/s bit/s bits/s" },
  { "GByte/s", WT_DIMENSION_RATE, WT_BITS_IN_BYTE, "gbyte/s gbytes/s gigabytes/s" },
  { "MByte/s", WT_DIMENSION_RATE, WT_BITS_IN_BYTE * 1e-3, "mbyte/s mbytes/s megabytes/s" },
  { "GHz", WT_DIMENSION_FREQUENCY, 1, "ghz" },
  { "THz", WT_DIMENSION_FREQUENCY, 1e3, "thz" },
  { "Hz", WT_DIMENSION_FREQUENCY, 1e-9, "hz" },
  { "nm", WT_DIMENSION_LIGHT, 1, "nm" },
  { "slots", WT_DIMENSION_SLOTS, 1, "slots" },
  { "ITU", WT_DIMENSION_ITU, 1, "itu" },
  { NULL },
};

/* Most text is no unit, which this tells at once. */
static gboolean
is_spelling (const char *lower)
{
  static GHashTable *spellings;

  if (g_once_init_enter (&spellings))
    {
      GHashTable *all = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

      for (const WtUnit *unit = wt_units; unit->symbol != NULL; unit++)
        {
          g_autofree char **split = g_strsplit (unit->spellings, " ", -1);

          for (char **each = split; *each != NULL; each++)
            g_hash_table_add (all, *each);
        }
      g_once_init_leave (&spellings, all);
    }
  return g_hash_table_contains (spellings, lower);
}

const WtUnit *
wt_find_unit (const char *text, WtDimensions dimensions)
{
  g_return_val_if_fail (text != NULL, NULL);

  char bare[MAX_UNIT_BYTES + 1];
  gsize length = 0;

  for (const char *p = text; *p != '\0'; p++)
    if (length == MAX_UNIT_BYTES)
      return NULL;
    else if (strchr ("()[]. ", *p) == NULL)
      bare[length++] = g_ascii_tolower (*p);
  bare[length] = '\0';
  if (!g_str_is_ascii (bare))
    {
      g_autofree char *lower = g_utf8_strdown (bare, -1);

      g_strlcpy (bare, lower, sizeof bare);
    }
  if (!is_spelling (bare))
    return NULL;
  if (g_str_equal (bare, "m") && strchr (text, 'M') != NULL
      && (dimensions & WT_DIMENSION_RATE) != 0)
    dimensions = WT_DIMENSION_RATE;
  for (const WtUnit *unit = wt_units; unit->symbol != NULL; unit++)
    if ((unit->dimension & dimensions) != 0 && wt_is_one_of (bare, unit->spellings))
      return unit;
  return NULL;
}

double
wt_find_signal_rate (const char *text)
{
  /* What each is sold as, without its overhead. */
  static const struct
  {
    const char *names;
    double rate;
  } signals[] = {
    { "stm1 oc3", 0.155 },
    { "stm4 oc12", 0.622 },
    { "odu0", 1.25 },
    { "otu1 odu1 stm16 oc48", 2.5 },
    { "otu2 odu2 otu2e odu2e stm64 oc192", 10 },
    { "otu3 odu3 stm256 oc768", 40 },
    { "otu4 odu4", 100 },
    { "otuc2 oduc2", 200 },
    { "otuc4 oduc4", 400 },
  };
  g_autoptr (GString) name = NULL;

  g_return_val_if_fail (text != NULL, 0);

  if (*text != 'O' && *text != 'S')
    return 0;
  name = g_string_new (text);
  g_string_replace (name, "-", "", 1);
  for (guint i = 0; i < G_N_ELEMENTS (signals); i++)
    if (wt_is_one_of (name->str, signals[i].names))
      return signals[i].rate;
  return 0;
}

gboolean
wt_mentions_bytes (const char *text)
{
  g_return_val_if_fail (text != NULL, FALSE);

  return strstr (text, "B/s") != NULL || strstr (text, "Bps") != NULL;
}

gboolean
wt_unit_counts_bytes (const WtUnit *unit)
{
  return unit != NULL && g_str_has_suffix (unit->symbol, "Byte/s");
}

double
wt_unit_to_base (const WtUnit *unit, double figure)
{
  double converted;

  if (unit == NULL || unit->size == 1)
    return figure;

  /* So that 812.4 m is saved as 0.8124 km, with no tail of rounding. */
  converted = round (figure * unit->size * PRECISION) / PRECISION;
  return isfinite (converted) && converted != 0
             ? converted
             : CLAMP (figure * unit->size, -G_MAXDOUBLE, G_MAXDOUBLE);
}
