#include "model/query/wt-fibre-load.h"
#include "model/query/wt-wavelengths.h"
#include "model/snapshot/wt-light-queries.h"

WtFibreLoad *
wt_fibre_load_new (const WtSnapshot *snapshot, const WtPlan *plan, guint link, WtNode tail)
{
  g_return_val_if_fail (snapshot != NULL, NULL);
  g_return_val_if_fail (plan != NULL, NULL);
  g_return_val_if_fail (link < wt_network_n_links (snapshot->network), NULL);
  g_return_val_if_fail (tail < wt_network_n_nodes (snapshot->network), NULL);

  const WtLinkItem *item = wt_network_link (snapshot->network, link);
  WtFibreLoad *load = g_new (WtFibreLoad, 1);
  WtFibre fibre;

  load->useful = g_array_new (FALSE, FALSE, sizeof (WtWavelength));
  load->waste = g_array_new (FALSE, FALSE, sizeof (WtWavelength));
  if (!item->lit)
    return load;

  fibre = wt_junctions_find_fibre (snapshot->junctions, item, tail);
  for (guint r = 0; r < plan->n_requests; r++)
    {
      WtLightUse use = wt_light_on_fibre (snapshot, r, fibre);
      guint n_channels;
      const WtWavelength *wavelengths = wt_plan_get (plan, r, &n_channels);

      for (guint i = 0; use != WT_LIGHT_ABSENT && i < n_channels; i++)
        for (WtWavelength slot = wavelengths[i];
             slot != WT_NO_WAVELENGTH && slot < wavelengths[i] + wt_plan_get_width (plan, r);
             slot++)
          g_array_append_val (use == WT_LIGHT_WANTED ? load->useful : load->waste, slot);
    }
  wt_wavelengths_tidy (load->useful, NULL);
  wt_wavelengths_tidy (load->waste, load->useful);
  return load;
}

void
wt_fibre_load_free (WtFibreLoad *load)
{
  g_array_unref (load->useful);
  g_array_unref (load->waste);
  g_free (load);
}
