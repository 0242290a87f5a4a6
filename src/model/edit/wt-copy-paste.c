#include "model/edit/wt-copy-paste.h"
#include "model/edit/wt-edits.h"
#include "model/edit/wt-node-namer.h"
#include "model/edit/wt-protect.h"

/* Whether each site of the route of @request has an @image, with which it fills @route. */
static gboolean
map_route (const WtRequestItem *request, const WtNode *image, WtNode *route)
{
  for (guint i = 0; i < request->n_route; i++)
    {
      route[i] = request->route[i] != WT_NO_NODE ? image[request->route[i]] : WT_NO_NODE;
      if (route[i] == WT_NO_NODE)
        return FALSE;
    }
  return TRUE;
}

/* Copies the links and the wanted requests whose ends both have an @image. */
static void
copy_connections (WtNetwork *to, const WtNetwork *from, const WtNode *image, const gboolean *only)
{
  for (guint i = 0; only == NULL && i < wt_network_n_links (from); i++)
    {
      WtLinkItem link = *wt_network_link (from, i);

      link.from = image[link.from];
      link.to = image[link.to];
      if (link.from != WT_NO_NODE && link.to != WT_NO_NODE)
        wt_network_add_link (to, &link);
    }
  for (guint i = 0; i < wt_network_n_requests (from); i++)
    {
      WtRequestItem request = *wt_network_request (from, i);

      g_autofree WtNode *route = g_new (WtNode, request.n_route);

      if (!map_route (&request, image, route))
        request.n_route = 0;
      request.route = route;
      request.locked = FALSE;
      request.from = image[request.from];
      request.to = image[request.to];
      request.wavelengths = NULL;
      request.n_wavelengths = 0;
      request.disc_placed = FALSE;
      request.disc_at = (WtPoint){ 0 };
      if (request.from != WT_NO_NODE && request.to != WT_NO_NODE && (only == NULL || only[i]))
        wt_network_add_request (to, &request);
    }
}

WtNetwork *
wt_fragment_extract (const WtNetwork *network, const WtSelection *selection)
{
  g_return_val_if_fail (network != NULL, NULL);

  WtNetwork *fragment = wt_network_new ();
  guint n_nodes = wt_network_n_nodes (network);
  g_autofree gboolean *nodes = wt_selection_mark (selection, network, WT_ITEM_NODE);
  g_autofree gboolean *links = wt_selection_mark (selection, network, WT_ITEM_LINK);
  g_autofree gboolean *requests = wt_selection_mark (selection, network, WT_ITEM_REQUEST);
  g_autofree WtNode *image = g_new (WtNode, n_nodes + 1);
  gboolean only_requests = TRUE;

  for (guint i = 0; i < wt_network_n_links (network); i++)
    if (links[i])
      nodes[wt_network_link (network, i)->from] = nodes[wt_network_link (network, i)->to] = TRUE;
  for (WtNode node = 0; node < n_nodes; node++)
    only_requests = only_requests && !nodes[node];
  for (guint i = 0; i < wt_network_n_requests (network); i++)
    if (requests[i])
      nodes[wt_network_request (network, i)->from] = nodes[wt_network_request (network, i)->to] =
          TRUE;

  for (WtNode node = 0; node < n_nodes; node++)
    {
      WtNodeItem item = *wt_network_node (network, node);

      item.placed = item.placed && !only_requests;
      image[node] = nodes[node] ? wt_network_add_node (fragment, &item) : WT_NO_NODE;
    }
  copy_connections (fragment, network, image, only_requests ? requests : NULL);
  return fragment;
}

static gboolean
holds_only_requests (const WtNetwork *fragment)
{
  for (WtNode node = 0; node < wt_network_n_nodes (fragment); node++)
    if (wt_network_node (fragment, node)->placed)
      return FALSE;
  return wt_network_n_links (fragment) == 0;
}

WtSelection *
wt_fragment_insert (WtNetwork *network, const WtNetwork *fragment, WtPoint offset, GError **error)
{
  g_return_val_if_fail (network != NULL, NULL);
  g_return_val_if_fail (fragment != NULL, NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  guint n_nodes = wt_network_n_nodes (fragment);
  gboolean by_name = holds_only_requests (fragment);
  g_autoptr (WtNamer) namer = wt_namer_new (network);
  g_autofree WtNode *image = g_new (WtNode, n_nodes + 1);
  g_autoptr (GArray) placed = g_array_new (FALSE, FALSE, sizeof (WtNode));
  guint n_before[WT_N_ITEM_KINDS];
  guint64 n_new_nodes = 0;
  WtSelection *added;

  for (WtItemKind kind = 0; kind < WT_N_ITEM_KINDS; kind++)
    n_before[kind] = wt_network_n_items (network, kind);
  for (WtNode node = 0; node < n_nodes; node++)
    {
      const char *name = wt_network_node (fragment, node)->name;

      image[node] = by_name ? wt_namer_find (namer, name) : WT_NO_NODE;
      n_new_nodes += image[node] == WT_NO_NODE;
    }
  if (!wt_check_node_count (n_before[WT_ITEM_NODE] + n_new_nodes, error)
      || !wt_check_channel_count (
          wt_network_count_slots (network) + wt_network_count_slots (fragment), error))
    return NULL;

  for (WtNode node = 0; node < n_nodes; node++)
    if (image[node] == WT_NO_NODE)
      {
        WtNodeItem item = *wt_network_node (fragment, node);

        item.name = wt_namer_take_like (namer, item.name);
        image[node] = wt_network_add_node (network, &item);
        if (item.placed)
          g_array_append_val (placed, image[node]);
      }
  wt_edit_move_nodes (network, placed, offset);
  copy_connections (network, fragment, image, NULL);
  wt_edit_part_groups (network, n_before[WT_ITEM_REQUEST]);

  added = wt_selection_new ();
  for (WtItemKind kind = 0; kind < WT_N_ITEM_KINDS; kind++)
    wt_selection_add_from (added, network, kind, n_before[kind]);
  return added;
}
