#include "config.h"

#include "model/edit/wt-typed-values.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <math.h>

#include "model/network/wt-limits.h"
#include "model/network/wt-network.h"

/* The whole part, whose thousands may be set apart by spaces; the sign and digits of the fraction;
 * and the unit. */
#define NUMBER_PATTERN "^\\s*([0-9]{1,3}(?:\\s[0-9]{3})+|[0-9]*)(?:([.,])([0-9]*))?\\s*(\\pL*)\\s*$"

typedef struct
{
  double value;
  gboolean has_fraction;
  gboolean may_be_thousands;
  char *unit; /* in lower case */
} Typed;

static void
typed_clear (Typed *typed)
{
  g_free (typed->unit);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Typed, typed_clear)

static gboolean
split_number (const char *text, Typed *typed)
{
  g_autoptr (GRegex) pattern = g_regex_new (NUMBER_PATTERN, 0, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  g_autoptr (GString) digits = g_string_new (NULL);
  g_auto (GStrv) parts = NULL;

  if (!g_regex_match (pattern, text, 0, &match))
    return FALSE;
  parts = g_match_info_fetch_all (match);
  for (const char *p = parts[1]; *p != '\0'; p++)
    if (g_ascii_isdigit (*p))
      g_string_append_c (digits, *p);

  typed->has_fraction = *parts[2] != '\0';
  typed->may_be_thousands = digits->len >= 1 && digits->len <= 3 && digits->str[0] != '0'
                            && strlen (parts[3]) == 3
                            && !g_str_equal (parts[2], localeconv ()->decimal_point);
  typed->unit = g_utf8_strdown (parts[4], -1);
  typed->value =
      g_ascii_strtod (g_string_append (g_string_append_c (digits, '.'), parts[3])->str, NULL);
  return digits->len > 1;
}

static gboolean
check_not_thousands (const char *text, const Typed *number, GError **error)
{
  if (number->may_be_thousands)
    g_set_error (error, WT_ERROR, WT_ERROR_INVALID, _ ("“%s” could be %g or %g. Type one of those"),
                 text, number->value, 1000 * number->value);
  return !number->may_be_thousands;
}

gboolean
wt_parse_parameter (const char *typed, const WtParameter *parameter, double *value, GError **error)
{
  g_return_val_if_fail (typed != NULL && parameter != NULL && value != NULL, FALSE);

  g_autofree char *text = g_strstrip (g_strdup (typed));
  g_auto (Typed) number = { 0 };
  gboolean negative = *text == '-' || g_str_has_prefix (text, "−");

  if (g_str_has_suffix (text, parameter->unit))
    text[strlen (text) - strlen (parameter->unit)] = '\0';
  if (!split_number (negative || *text == '+' ? g_utf8_next_char (text) : text, &number)
      || *number.unit != '\0')
    {
      /* Translators: the name of a parameter, what was typed, and a unit. */
      g_set_error (error, WT_ERROR, WT_ERROR_INVALID, _ ("%s: “%s” is not a number of %s"),
                   _ (parameter->title), typed, parameter->unit);
      return FALSE;
    }
  number.value = negative ? -number.value : number.value;
  *value = number.value;
  return check_not_thousands (typed, &number, error);
}

gboolean
wt_parse_length (const char *typed, double *km, GError **error)
{
  static const struct
  {
    const char *name;
    double in_a_km;
  } units[] = { { "", 1 }, { "km", 1 }, { "m", 1000 }, { "mi", 1 / 1.609344 } };

  g_return_val_if_fail (typed != NULL && km != NULL, FALSE);

  g_auto (Typed) number = { 0 };
  gboolean is_number = split_number (typed, &number);

  *km = WT_UNKNOWN_KM;
  if (typed[strspn (typed, " \t")] == '\0')
    return TRUE;
  if (is_number && !check_not_thousands (typed, &number, error))
    return FALSE;
  for (guint i = 0; is_number && i < G_N_ELEMENTS (units); i++)
    if (g_str_equal (number.unit, units[i].name))
      {
        *km = number.value / units[i].in_a_km;
        return TRUE;
      }
  g_set_error (error, WT_ERROR, WT_ERROR_INVALID,
               _ ("“%s” is not a length, such as 42 km or 800 m"), typed);
  return FALSE;
}

gboolean
wt_parse_width (const char *typed, double spacing_ghz, guint *width, GError **error)
{
  g_return_val_if_fail (typed != NULL && spacing_ghz > 0 && width != NULL, FALSE);

  g_auto (Typed) number = { 0 };

  if (split_number (typed, &number) && g_str_equal (number.unit, "ghz") && number.value > 0
      && !number.may_be_thousands)
    *width = (guint) MIN (ceil (number.value / spacing_ghz), WT_MAX_CHANNELS);
  else if (!wt_parse_count (typed, WT_MAX_CHANNELS, width, NULL))
    {
      g_set_error (error, WT_ERROR, WT_ERROR_INVALID,
                   _ ("“%s” is neither a number of slots nor a width such as 75 GHz"), typed);
      return FALSE;
    }
  return TRUE;
}

static gboolean
parse_range (GRegex *pattern, const char *text, WtRange *range)
{
  g_autoptr (GMatchInfo) match = NULL;
  g_auto (GStrv) parts = NULL;

  if (!g_regex_match (pattern, text, 0, &match))
    return FALSE;
  parts = g_match_info_fetch_all (match);
  range->begin = (guint) g_ascii_strtoull (parts[1], NULL, 10);
  range->end =
      parts[2] != NULL ? (guint) g_ascii_strtoull (parts[2], NULL, 10) + 1 : range->begin + 1;
  return range->begin >= 1 && range->begin < range->end && range->end <= WT_MAX_CHANNELS + 1;
}

GArray *
wt_parse_slots (const char *typed, GError **error)
{
  g_return_val_if_fail (typed != NULL, NULL);

  g_autoptr (GRegex) pattern =
      g_regex_new ("^λ?([0-9]{1,7})(?:\\s*[-–]\\s*λ?([0-9]{1,7}))?$", 0, 0, NULL);
  g_auto (GStrv) parts = g_strsplit_set (typed, ",;", -1);
  g_autoptr (GArray) ranges = g_array_new (FALSE, FALSE, sizeof (WtRange));
  GArray *slots;

  for (char **part = parts; *part != NULL; part++)
    {
      WtRange range;

      if (*g_strstrip (*part) == '\0')
        continue;
      if (!parse_range (pattern, *part, &range))
        {
          g_set_error (error, WT_ERROR, WT_ERROR_INVALID,
                       _ ("“%s” is neither a slot such as 40 nor a range such as 1–8"), *part);
          return NULL;
        }
      g_array_append_val (ranges, range);
    }
  slots = wt_slots_new ();
  wt_slots_append_all (slots, ranges);
  return slots;
}

char *
wt_format_slots (const WtRange *runs, guint n_runs)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < n_runs; i++)
    {
      g_string_append_printf (text, "%s%u", i > 0 ? ", " : "", runs[i].begin);
      if (runs[i].end > runs[i].begin + 1)
        g_string_append_printf (text, "–%u", runs[i].end - 1);
    }
  return g_string_free (text, FALSE);
}

gboolean
wt_parse_count (const char *typed, guint most, guint *count, GError **error)
{
  g_auto (Typed) number = { 0 };

  g_return_val_if_fail (typed != NULL && count != NULL, FALSE);

  if (split_number (typed, &number) && !number.has_fraction && *number.unit == '\0'
      && number.value >= 1 && number.value <= most)
    {
      *count = (guint) number.value;
      return TRUE;
    }
  g_set_error (error, WT_ERROR, WT_ERROR_INVALID, _ ("“%s” is not a whole number from 1 to %u"),
               typed, most);
  return FALSE;
}
