#include "model/query/wt-wavelengths.h"

#define MAX_DESCRIPTION_BYTES 90

static const WtWavelength *
wavelengths_of (const WtPlan *plan, guint request, guint *n_channels)
{
  *n_channels = 0;
  return plan != NULL ? wt_plan_get (plan, request, n_channels) : NULL;
}

WtWavelength
wt_request_lowest_wavelength (const WtPlan *plan, guint request)
{
  guint n_channels;
  const WtWavelength *wavelengths = wavelengths_of (plan, request, &n_channels);
  WtWavelength lowest = WT_NO_WAVELENGTH;

  for (guint i = 0; i < n_channels; i++)
    if (wavelengths[i] != WT_NO_WAVELENGTH
        && (lowest == WT_NO_WAVELENGTH || wavelengths[i] < lowest))
      lowest = wavelengths[i];
  return lowest;
}

gboolean
wt_request_has_wavelength (const WtPlan *plan, guint request, WtWavelength wavelength)
{
  guint n_channels;
  const WtWavelength *wavelengths = wavelengths_of (plan, request, &n_channels);

  for (guint i = 0; i < n_channels; i++)
    if (wavelengths[i] == wavelength)
      return TRUE;
  return FALSE;
}

static int
compare_wavelengths (gconstpointer a, gconstpointer b)
{
  WtWavelength first = *(const WtWavelength *) a;
  WtWavelength second = *(const WtWavelength *) b;

  return (first > second) - (first < second);
}

void
wt_wavelengths_tidy (GArray *wavelengths, GArray *except)
{
  WtWavelength last = WT_NO_WAVELENGTH;
  guint n_kept = 0;

  g_array_sort (wavelengths, compare_wavelengths);
  for (guint i = 0; i < wavelengths->len; i++)
    {
      WtWavelength next = g_array_index (wavelengths, WtWavelength, i);

      if (next != last
          && (except == NULL || !g_array_binary_search (except, &next, compare_wavelengths, NULL)))
        g_array_index (wavelengths, WtWavelength, n_kept++) = next;
      last = next;
    }
  g_array_set_size (wavelengths, n_kept);
}

GArray *
wt_request_list_wavelengths (const WtPlan *plan, guint request)
{
  guint n_channels;
  const WtWavelength *wavelengths = wavelengths_of (plan, request, &n_channels);
  GArray *sorted = g_array_new (FALSE, FALSE, sizeof (WtWavelength));

  wt_wavelengths_tidy (g_array_append_vals (sorted, wavelengths, n_channels), NULL);
  return sorted;
}

char *
wt_wavelengths_describe (const GArray *wavelengths)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < wavelengths->len; i++)
    {
      WtWavelength first = g_array_index (wavelengths, WtWavelength, i);
      WtWavelength last = first;

      if (text->len > MAX_DESCRIPTION_BYTES)
        return g_string_free (g_string_append (text, "…"), FALSE);
      while (i + 1 < wavelengths->len
             && g_array_index (wavelengths, WtWavelength, i + 1) == last + 1)
        last = g_array_index (wavelengths, WtWavelength, ++i);

      g_string_append_printf (text, "%s%u", text->len > 0 ? ", " : "", first);
      if (last > first)
        g_string_append_printf (text, "–%u", last);
    }
  return g_string_free (text, FALSE);
}
