#include "model/query/wt-wavelengths.h"

#include "util/wt-sort.h"

#define MAX_DESCRIPTION_BYTES 90

gboolean
wt_grid_fits (const WtGrid *grid, const WtPlan *plan)
{
  return wt_plan_highest_wavelength (plan) <= grid->n_channels;
}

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

void
wt_wavelengths_tidy (GArray *wavelengths, const GArray *except)
{
  guint n_except = except != NULL ? except->len : 0;
  guint n_kept = 0;

  g_return_if_fail (wavelengths != NULL);

  wt_sort_distinct (wavelengths);
  for (guint i = 0, j = 0; i < wavelengths->len; i++)
    {
      WtWavelength next = g_array_index (wavelengths, WtWavelength, i);

      while (j < n_except && g_array_index (except, WtWavelength, j) < next)
        j++;
      if (next != WT_NO_WAVELENGTH
          && (j == n_except || g_array_index (except, WtWavelength, j) != next))
        g_array_index (wavelengths, WtWavelength, n_kept++) = next;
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

guint
wt_wavelengths_measure_run (const WtWavelength *wavelengths, guint n_wavelengths)
{
  guint length = 1;

  while (length < n_wavelengths && wavelengths[length] == wavelengths[0] + length)
    length++;
  return length;
}

char *
wt_wavelengths_describe (const GArray *wavelengths)
{
  g_return_val_if_fail (wavelengths != NULL, NULL);

  GString *text = g_string_new (NULL);

  for (guint i = 0, length; i < wavelengths->len; i += length)
    {
      const WtWavelength *run = &g_array_index (wavelengths, WtWavelength, i);

      if (text->len > MAX_DESCRIPTION_BYTES)
        return g_string_free (g_string_append (text, "…"), FALSE);
      length = wt_wavelengths_measure_run (run, wavelengths->len - i);
      g_string_append_printf (text, "%s%u", text->len > 0 ? ", " : "", run[0]);
      if (length > 1)
        g_string_append_printf (text, "–%u", run[length - 1]);
    }
  return g_string_free (text, FALSE);
}
