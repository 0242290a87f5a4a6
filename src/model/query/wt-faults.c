#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "model/query/wt-faults.h"
#include "model/query/wt-plan-sentences.h"
#include "model/snapshot/wt-routes.h"

char *
wt_explain_lock_fault (const WtSnapshot *snapshot, const WtLockFault *fault)
{
  g_return_val_if_fail (snapshot != NULL && fault != NULL, NULL);

  const WtNetwork *network = snapshot->network;
  g_autofree char *request = wt_name_request (network, fault->request);
  g_autofree char *other = NULL;
  g_autofree char *link = NULL;

  if (fault->kind == WT_LOCK_FAULT_RESERVED)
    return g_strdup_printf (_ ("%s is locked on slot %u, which is reserved."), request,
                            fault->slot);
  if (fault->other == fault->request)
    return g_strdup_printf (_ ("Two channels of %s are locked on slot %u."), request, fault->slot);
  other = wt_name_request (network, fault->other);
  link = wt_network_describe_link (network,
                                   wt_junctions_fibre_link (snapshot->junctions, fault->fibre));
  return g_strdup_printf (_ ("%s and %s are both locked on slot %u, and clash on the link %s."),
                          request, other, fault->slot, link);
}

WtWavelength
wt_find_reserved_slot (const WtPlan *plan, guint request)
{
  g_return_val_if_fail (plan != NULL && plan->problem != NULL, WT_NO_WAVELENGTH);

  WtWavelength slot = WT_NO_WAVELENGTH;

  WT_FOR_EACH_CHANNEL (channel, plan->problem, request)
    if (slot == WT_NO_WAVELENGTH && plan->wavelengths[channel] != WT_NO_WAVELENGTH)
      slot = wt_slots_find (plan->problem->reserved, wt_plan_get_slots (plan, request, channel));
  return slot;
}

GArray *
wt_list_on_reserved (const WtPlan *plan)
{
  g_return_val_if_fail (plan != NULL, NULL);

  GArray *requests = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint r = 0; r < plan->n_requests; r++)
    if (wt_find_reserved_slot (plan, r) != WT_NO_WAVELENGTH)
      g_array_append_val (requests, r);
  return requests;
}

static int
compare_labels (gconstpointer a, gconstpointer b, gpointer user_data)
{
  const WtNetwork *network = user_data;

  return strcmp (wt_network_request (network, *(const guint *) a)->diverse,
                 wt_network_request (network, *(const guint *) b)->diverse);
}

/* Puts @mark on the links of @request. False if one of them had it already. */
static gboolean
claim_links (const WtSnapshot *snapshot, guint request, guint *marks, guint mark)
{
  g_autoptr (GArray) fibres = wt_route_list_fibres (snapshot, request);

  for (guint i = 0; i < fibres->len; i++)
    {
      guint link =
          wt_junctions_fibre_link (snapshot->junctions, g_array_index (fibres, WtFibre, i));

      if (marks[link] == mark)
        return FALSE;
      marks[link] = mark;
    }
  return TRUE;
}

GPtrArray *
wt_list_not_diverse (const WtSnapshot *snapshot)
{
  g_return_val_if_fail (snapshot != NULL, NULL);

  WtNetwork *network = snapshot->network;
  GPtrArray *labels = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GArray) labelled = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autofree guint *marks = g_new0 (guint, wt_network_n_links (network) + 1);

  for (guint r = 0; r < wt_network_n_requests (network); r++)
    if (wt_network_request (network, r)->diverse != NULL
        && wt_problem_is_routed (snapshot->problem, r))
      g_array_append_val (labelled, r);
  g_array_sort_with_data (labelled, compare_labels, network);

  for (guint first = 0, end = 0; first < labelled->len; first = end)
    {
      const guint *requests = &g_array_index (labelled, guint, 0);
      gboolean diverse = TRUE;

      for (; end < labelled->len && compare_labels (requests + first, requests + end, network) == 0;
           end++)
        diverse = diverse && claim_links (snapshot, requests[end], marks, first + 1);
      if (!diverse)
        g_ptr_array_add (labels, g_strdup (wt_network_request (network, requests[first])->diverse));
    }
  return labels;
}
