#include "model/wt-fibre-load.h"

#define MAX_DESCRIPTION_BYTES 90

static int
compare_wavelengths (gconstpointer a, gconstpointer b)
{
  WtWavelength first = *(const WtWavelength *) a;
  WtWavelength second = *(const WtWavelength *) b;

  return (first > second) - (first < second);
}

/* Sorts @wavelengths, and drops repeats and those in @except, which is sorted or NULL. */
static void
tidy (GArray *wavelengths, GArray *except)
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
wt_wavelengths_sort (const WtWavelength *wavelengths, guint n_wavelengths)
{
  GArray *sorted = g_array_new (FALSE, FALSE, sizeof (WtWavelength));

  tidy (g_array_append_vals (sorted, wavelengths, n_wavelengths), NULL);
  return sorted;
}

WtFibreLoad *
wt_fibre_load_new (const WtSnapshot *snapshot, const WtPlan *plan, guint link, WtNode tail)
{
  const WtInstance *instance = snapshot->instance;
  const WtLinkItem *item = wt_network_link (snapshot->network, link);
  WtFibreLoad *load = g_new (WtFibreLoad, 1);
  WtFibre fibre;

  load->useful = g_array_new (FALSE, FALSE, sizeof (WtWavelength));
  load->waste = g_array_new (FALSE, FALSE, sizeof (WtWavelength));
  if (!item->lit)
    return load;

  fibre =
      wt_forest_fibre_toward (instance->forest, tail, tail == item->from ? item->to : item->from);
  for (guint r = 0; r < instance->n_requests; r++)
    {
      const WtRequest *request = &instance->requests[r];
      guint n_channels;
      const WtWavelength *wavelengths = wt_plan_get (plan, r, &n_channels);

      if (n_channels > 0 && wt_forest_reaches (instance->forest, request->first, fibre))
        g_array_append_vals (
            wt_forest_reaches (instance->forest, fibre, request->last) ? load->useful : load->waste,
            wavelengths, n_channels);
    }
  tidy (load->useful, NULL);
  tidy (load->waste, load->useful);
  return load;
}

void
wt_fibre_load_free (WtFibreLoad *load)
{
  g_array_unref (load->useful);
  g_array_unref (load->waste);
  g_free (load);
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
