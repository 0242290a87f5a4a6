#include "model/edit/wt-by-hand.h"

static void
store_wavelengths (WtNetwork *network, guint request, const WtWavelength *wavelengths, guint n)
{
  WtRequestItem item = *wt_network_request (network, request);

  if (item.locked)
    return;
  item.wavelengths = wavelengths;
  item.n_wavelengths = n;
  wt_network_set_request (network, request, &item);
}

void
wt_set_by_hand (WtNetwork *network, gboolean by_hand, const WtPlan *plan)
{
  g_return_if_fail (network != NULL);

  WtHeader header = *wt_network_header (network);

  header.by_hand = by_hand;
  wt_network_set_header (network, &header);
  for (guint r = 0; r < wt_network_n_requests (network); r++)
    {
      guint n_channels = 0;
      const WtWavelength *wavelengths = plan != NULL ? wt_plan_get (plan, r, &n_channels) : NULL;

      store_wavelengths (network, r, wavelengths, n_channels);
    }
}

void
wt_assign_by_hand (WtNetwork *network, guint request, WtWavelength wavelength)
{
  g_return_if_fail (network != NULL);
  g_return_if_fail (request < wt_network_n_requests (network));

  const WtRequestItem *item = wt_network_request (network, request);
  g_autoptr (GArray) kept = g_array_new (FALSE, FALSE, sizeof (WtWavelength));

  if (wavelength != WT_NO_WAVELENGTH)
    {
      for (guint i = 0; i < item->n_wavelengths; i++)
        if (item->wavelengths[i] != wavelength)
          g_array_append_val (kept, item->wavelengths[i]);
      if (kept->len == item->n_wavelengths)
        g_array_append_val (kept, wavelength);
      if (kept->len > item->count)
        g_array_remove_range (kept, 0, kept->len - item->count);
    }
  store_wavelengths (network, request, (const WtWavelength *) (void *) kept->data, kept->len);
}
