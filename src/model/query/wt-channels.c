#include "config.h"

#include "model/query/wt-channels.h"

#include <glib/gi18n.h>

#include "model/network/wt-limits.h"
#include "model/snapshot/wt-routes.h"
#include "solve/check/wt-check.h"

#define MAX_CLASHES 100000

static gint64
key_of (guint request, WtWavelength wavelength)
{
  return (gint64) request << 32 | wavelength;
}

GHashTable *
wt_find_clashing_channels (const WtPlan *plan, GError **error)
{
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  g_autoptr (GArray) clashes = plan != NULL ? wt_plan_find_clashes (plan, MAX_CLASHES) : NULL;
  GHashTable *keys;

  if (clashes != NULL && clashes->len == MAX_CLASHES)
    {
      g_set_error_literal (error, WT_ERROR, WT_ERROR_LIMIT,
                           _ ("The plan has too many clashes to mark them all"));
      return NULL;
    }
  keys = g_hash_table_new_full (g_int64_hash, g_int64_equal, g_free, NULL);
  for (guint i = 0; clashes != NULL && i < clashes->len; i++)
    {
      WtClash clash = g_array_index (clashes, WtClash, i);

      g_hash_table_add (keys, g_memdup2 (&(gint64){ key_of (clash.disturber, clash.wavelength) },
                                         sizeof (gint64)));
      g_hash_table_add (
          keys, g_memdup2 (&(gint64){ key_of (clash.victim, clash.wavelength) }, sizeof (gint64)));
    }
  return keys;
}

WtChannelStatus
wt_channel_get_status (const WtSnapshot *snapshot,
                       GHashTable *clashing,
                       guint request,
                       WtWavelength lowest)
{
  g_return_val_if_fail (snapshot != NULL && clashing != NULL, WT_CHANNEL_UNROUTED);

  WtRange slots = { lowest, lowest + wt_network_request (snapshot->network, request)->width };

  if (!wt_problem_is_routed (snapshot->problem, request))
    return WT_CHANNEL_UNROUTED;
  if (lowest == WT_NO_WAVELENGTH)
    return WT_CHANNEL_UNASSIGNED;
  for (WtWavelength slot = slots.begin; slot < slots.end; slot++)
    if (g_hash_table_contains (clashing, &(gint64){ key_of (request, slot) }))
      return WT_CHANNEL_CLASH;
  if (wt_slots_find (snapshot->problem->reserved, slots) != WT_NO_WAVELENGTH)
    return WT_CHANNEL_RESERVED;
  return wt_grid_holds (&wt_network_header (snapshot->network)->grid, slots.end - 1)
             ? WT_CHANNEL_OK
             : WT_CHANNEL_OFF_GRID;
}

void
wt_append_route (GString *out, const WtSnapshot *snapshot, guint request)
{
  g_return_if_fail (out != NULL && snapshot != NULL);

  g_autoptr (GArray) sites = wt_route_list_sites (snapshot, request);

  for (guint i = 0; i < sites->len; i++)
    g_string_append (i > 0 ? g_string_append (out, " > ") : out,
                     wt_network_node (snapshot->network, g_array_index (sites, WtNode, i))->name);
}
