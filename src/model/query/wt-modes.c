#include "model/query/wt-modes.h"

const WtMode *
wt_request_find_named_mode (const WtNetwork *network, guint request)
{
  const char *name = wt_network_request (network, request)->mode;

  return name != NULL ? wt_equipment_find_mode (&wt_network_header (network)->equipment, name)
                      : NULL;
}

const char *
wt_request_get_mode_name (const WtNetwork *network, guint request)
{
  const char *name = wt_network_request (network, request)->mode;

  return name != NULL ? name : wt_network_header (network)->equipment.modes[0].name;
}

gboolean
wt_request_is_too_narrow (const WtNetwork *network, guint request)
{
  const WtHeader *header = wt_network_header (network);
  const WtRequestItem *item = wt_network_request (network, request);
  const WtMode *mode = wt_request_find_named_mode (network, request);

  return mode != NULL && wt_mode_count_slots (mode, header->grid.spacing_ghz) > item->width;
}

GArray *
wt_list_too_narrow (const WtNetwork *network)
{
  g_return_val_if_fail (network != NULL, NULL);

  GArray *requests = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint r = 0; r < wt_network_n_requests (network); r++)
    if (wt_request_is_too_narrow (network, r))
      g_array_append_val (requests, r);
  return requests;
}
