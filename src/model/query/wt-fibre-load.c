#include "model/query/wt-fibre-load.h"
#include "model/query/wt-wavelengths.h"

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
