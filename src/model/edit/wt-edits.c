#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "model/edit/wt-edits.h"
#include "model/edit/wt-node-namer.h"
#include "model/snapshot/wt-junctions.h"

static WtPoint
within_the_page (WtPoint point)
{
  return (WtPoint){ CLAMP (point.x, -WT_MAX_COORDINATE, WT_MAX_COORDINATE),
                    CLAMP (point.y, -WT_MAX_COORDINATE, WT_MAX_COORDINATE) };
}

WtNode
wt_edit_add_node (WtNetwork *network, WtPoint at, GError **error)
{
  g_return_val_if_fail (network != NULL, WT_NO_NODE);
  g_return_val_if_fail (error == NULL || *error == NULL, WT_NO_NODE);

  g_autoptr (WtNamer) namer = wt_namer_new (network);
  WtNodeItem node = { .name = wt_namer_take_next (namer),
                      .at = within_the_page (at),
                      .placed = TRUE };

  if (!wt_check_node_count (wt_network_n_nodes (network) + 1, error))
    return WT_NO_NODE;
  return wt_network_add_node (network, &node);
}

gboolean
wt_edit_rename_node (WtNetwork *network, WtNode node, const char *name, GError **error)
{
  g_return_val_if_fail (network != NULL, FALSE);
  g_return_val_if_fail (node < wt_network_n_nodes (network), FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  g_autofree char *trimmed = g_strstrip (g_strdup (name));
  WtNode namesake = wt_network_find_node (network, trimmed);
  WtNodeItem item = *wt_network_node (network, node);

  if (trimmed[0] == '\0')
    {
      g_set_error_literal (error, WT_ERROR, WT_ERROR_INVALID, _ ("A node needs a name"));
      return FALSE;
    }
  if (namesake != WT_NO_NODE && namesake != node)
    {
      g_set_error (error, WT_ERROR, WT_ERROR_INVALID, _ ("Another node is called “%s”"), trimmed);
      return FALSE;
    }
  if (!wt_check_name_length (trimmed, error))
    return FALSE;

  item.name = trimmed;
  wt_network_set_node (network, node, &item);
  return TRUE;
}

void
wt_edit_move_nodes (WtNetwork *network, const GArray *nodes, WtPoint by)
{
  g_return_if_fail (network != NULL);
  g_return_if_fail (nodes != NULL);

  for (guint i = 0; i < nodes->len; i++)
    {
      WtNode node = g_array_index (nodes, WtNode, i);
      WtPoint at = wt_network_node (network, node)->at;

      wt_network_move_node (network, node, within_the_page ((WtPoint){ at.x + by.x, at.y + by.y }));
    }
}

guint
wt_edit_connect (WtNetwork *network, WtNode a, WtNode b, GError **error)
{
  g_return_val_if_fail (network != NULL, WT_NO_INDEX);
  g_return_val_if_fail (a < wt_network_n_nodes (network), WT_NO_INDEX);
  g_return_val_if_fail (b < wt_network_n_nodes (network), WT_NO_INDEX);
  g_return_val_if_fail (error == NULL || *error == NULL, WT_NO_INDEX);

  g_autoptr (WtJunctions) junctions = wt_junctions_new (network);
  guint tree = wt_junctions_suggest_tree (junctions, (WtEdge){ a, b });
  g_autoptr (GArray) loop = wt_junctions_find_loop (junctions, (WtEdge){ a, b }, tree);
  WtLinkItem link = {
    .from = a, .to = b, .lit = loop->len == 0, .km = WT_UNKNOWN_KM, .tree = tree
  };

  if (a == b)
    {
      g_set_error_literal (error, WT_ERROR, WT_ERROR_INVALID,
                           _ ("A link needs two different nodes"));
      return WT_NO_INDEX;
    }
  if (wt_network_find_link (network, a, b) != WT_NO_INDEX)
    {
      g_set_error (error, WT_ERROR, WT_ERROR_INVALID, _ ("%s and %s are already linked"),
                   wt_network_node (network, a)->name, wt_network_node (network, b)->name);
      return WT_NO_INDEX;
    }
  return wt_network_add_link (network, &link);
}

static double
drawn_length (const WtNetwork *network, const WtLinkItem *link)
{
  WtPoint a = wt_network_node (network, link->from)->at;
  WtPoint b = wt_network_node (network, link->to)->at;

  return hypot (b.x - a.x, b.y - a.y);
}

/* Compares by km if every link on the way has a length, and as drawn otherwise. */
static guint
find_longest_link_of_loop (const WtNetwork *network, const WtLinkItem *closing)
{
  g_autoptr (WtJunctions) junctions = wt_junctions_new (network);
  g_autoptr (GArray) path =
      wt_junctions_find_loop (junctions, (WtEdge){ closing->from, closing->to }, closing->tree);
  guint by_km = WT_NO_INDEX;
  guint as_drawn = WT_NO_INDEX;
  gboolean all_measured = TRUE;

  for (guint i = 0; i < path->len; i++)
    {
      guint index = wt_junctions_fibre_link (junctions, g_array_index (path, WtFibre, i));
      const WtLinkItem *link = wt_network_link (network, index);

      all_measured = all_measured && link->km >= 0;
      if (i == 0 || link->km > wt_network_link (network, by_km)->km)
        by_km = index;
      if (i == 0
          || drawn_length (network, link)
                 > drawn_length (network, wt_network_link (network, as_drawn)))
        as_drawn = index;
    }
  return all_measured ? by_km : as_drawn;
}

static void
switch_link (WtNetwork *network, guint link, gboolean lit)
{
  WtLinkItem item = *wt_network_link (network, link);

  item.lit = lit;
  wt_network_set_link (network, link, &item);
}

guint
wt_edit_set_lit (WtNetwork *network, guint link, gboolean lit)
{
  g_return_val_if_fail (network != NULL, WT_NO_INDEX);
  g_return_val_if_fail (link < wt_network_n_links (network), WT_NO_INDEX);

  const WtLinkItem *item = wt_network_link (network, link);
  guint darkened = WT_NO_INDEX;

  if (lit && !item->lit)
    darkened = find_longest_link_of_loop (network, item);
  if (darkened != WT_NO_INDEX)
    switch_link (network, darkened, FALSE);
  switch_link (network, link, lit);
  return darkened;
}

guint
wt_edit_darken_loops (WtNetwork *network, const GArray *last)
{
  g_return_val_if_fail (network != NULL, 0);

  g_autoptr (GArray) closing = wt_list_loop_links (network, last);

  for (guint i = 0; i < closing->len; i++)
    switch_link (network, g_array_index (closing, guint, i), FALSE);
  return closing->len;
}

guint
wt_edit_light_links (WtNetwork *network, const GArray *links)
{
  g_return_val_if_fail (network != NULL && links != NULL, 0);

  g_autoptr (GArray) were_dark = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < links->len; i++)
    if (!wt_network_link (network, g_array_index (links, guint, i))->lit)
      {
        g_array_append_val (were_dark, g_array_index (links, guint, i));
        switch_link (network, g_array_index (links, guint, i), TRUE);
      }
  return wt_edit_darken_loops (network, were_dark);
}

gboolean
wt_edit_set_length (WtNetwork *network, guint link, double km, GError **error)
{
  g_return_val_if_fail (network != NULL, FALSE);
  g_return_val_if_fail (link < wt_network_n_links (network), FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  WtLinkItem item = *wt_network_link (network, link);

  if (km != WT_UNKNOWN_KM && !(km >= 0 && km <= WT_MAX_KM))
    {
      g_set_error_literal (error, WT_ERROR, WT_ERROR_INVALID,
                           _ ("A length must be a number of kilometres, such as 42.5"));
      return FALSE;
    }
  item.km = km;
  wt_network_set_link (network, link, &item);
  return TRUE;
}

static void
insert_in_routes (WtNetwork *network, WtEdge link, WtNode node)
{
  g_autoptr (GArray) sites = g_array_new (FALSE, FALSE, sizeof (WtNode));

  for (guint r = 0; r < wt_network_n_requests (network); r++)
    {
      const WtRequestItem *request = wt_network_request (network, r);
      const WtNode *route = request->route;

      g_array_set_size (sites, 0);
      for (guint i = 0; i < request->n_route; i++)
        {
          if (i > 0 && MIN (route[i - 1], route[i]) == MIN (link.from, link.to)
              && MAX (route[i - 1], route[i]) == MAX (link.from, link.to))
            g_array_append_val (sites, node);
          g_array_append_val (sites, route[i]);
        }
      if (sites->len > request->n_route)
        wt_edit_set_route (network, r, sites);
    }
}

WtNode
wt_edit_insert_node (WtNetwork *network, guint link, WtPoint near, GError **error)
{
  g_return_val_if_fail (network != NULL, WT_NO_NODE);
  g_return_val_if_fail (link < wt_network_n_links (network), WT_NO_NODE);
  g_return_val_if_fail (error == NULL || *error == NULL, WT_NO_NODE);

  WtLinkItem first = *wt_network_link (network, link);
  WtLinkItem second = first;
  WtPoint a = wt_network_node (network, first.from)->at;
  WtPoint b = wt_network_node (network, first.to)->at;
  WtPoint way = { b.x - a.x, b.y - a.y };
  double squared = way.x * way.x + way.y * way.y;
  double along = squared > 0 ? ((near.x - a.x) * way.x + (near.y - a.y) * way.y) / squared : 0.5;
  double share = CLAMP (along, 0.1, 0.9);
  WtNode node =
      wt_edit_add_node (network, (WtPoint){ a.x + share * way.x, a.y + share * way.y }, error);

  if (node == WT_NO_NODE)
    return WT_NO_NODE;

  insert_in_routes (network, (WtEdge){ first.from, first.to }, node);
  first.to = second.from = node;
  if (first.km >= 0)
    {
      /* Whole tenths of a kilometre, since a click is no more exact than that. */
      first.km = floor (first.km * share * 10) / 10;
      second.km = round ((second.km - first.km) * 1e6) / 1e6;
    }
  wt_network_set_link (network, link, &first);
  wt_network_add_link (network, &second);
  return node;
}

static gboolean
check_request (const WtRequestItem *request, guint64 n_other_slots, GError **error)
{
  const char *cause = NULL;

  if (request->from == request->to)
    cause = _ ("A request needs two different nodes");
  else if (request->count == 0)
    cause = _ ("A request needs at least one channel");

  if (cause != NULL)
    g_set_error_literal (error, WT_ERROR, WT_ERROR_INVALID, cause);
  return cause == NULL
         && wt_check_channel_count (
             n_other_slots + (guint64) request->count * MAX (request->width, 1), error);
}

gboolean
wt_edit_add_request (WtNetwork *network, WtEdge ends, GError **error)
{
  WtRequestItem item = { .from = ends.from, .to = ends.to, .count = 1 };

  g_return_val_if_fail (network != NULL, FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  if (!check_request (&item, wt_network_count_slots (network), error))
    return FALSE;
  wt_network_add_request (network, &item);
  return TRUE;
}

gboolean
wt_check_unlocked (const WtNetwork *network, guint request, GError **error)
{
  g_return_val_if_fail (network != NULL && request < wt_network_n_requests (network), FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  g_autofree char *name = NULL;

  if (!wt_network_request (network, request)->locked)
    return TRUE;
  name = wt_network_describe_request (network, request);
  g_set_error (error, WT_ERROR, WT_ERROR_INVALID, _ ("%s is locked. Unlock it first"), name);
  return FALSE;
}

/* Gives new @ends to @item, which is a copy of @request. */
static gboolean
set_ends (const WtNetwork *network, guint request, WtRequestItem *item, WtEdge ends, GError **error)
{
  if (item->from == ends.from && item->to == ends.to)
    return TRUE;
  item->from = ends.from;
  item->to = ends.to;
  item->n_route = 0;
  return wt_check_unlocked (network, request, error);
}

gboolean
wt_edit_change_request (WtNetwork *network,
                        guint request,
                        const WtRequestItem *changed,
                        GError **error)
{
  g_return_val_if_fail (network != NULL, FALSE);
  g_return_val_if_fail (request < wt_network_n_requests (network), FALSE);
  g_return_val_if_fail (changed != NULL, FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  WtRequestItem item = *wt_network_request (network, request);
  guint64 n_other_slots = wt_network_count_slots (network) - (guint64) item.count * item.width;

  item.count = changed->count;
  if (!set_ends (network, request, &item, (WtEdge){ changed->from, changed->to }, error)
      || !check_request (&item, n_other_slots, error)
      || !wt_edit_name_request (network, request, changed->name, error))
    return FALSE;
  item.name = wt_network_request (network, request)->name;
  item.n_wavelengths = MIN (item.n_wavelengths, item.count);
  wt_network_set_request (network, request, &item);
  return TRUE;
}

gboolean
wt_edit_move_ends (WtNetwork *network,
                   const GArray *requests,
                   WtRequestEnd end,
                   WtNode node,
                   GError **error)
{
  g_return_val_if_fail (network != NULL && requests != NULL && node < wt_network_n_nodes (network),
                        FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  /* All are checked before any is changed. */
  for (guint pass = 0; pass < 2; pass++)
    for (guint i = 0; i < requests->len; i++)
      {
        guint request = g_array_index (requests, guint, i);
        WtRequestItem item = *wt_network_request (network, request);
        WtEdge ends =
            end == WT_END_SOURCE ? (WtEdge){ node, item.to } : (WtEdge){ item.from, node };

        if (!set_ends (network, request, &item, ends, error) || !check_request (&item, 0, error))
          return FALSE;
        if (pass > 0)
          wt_network_set_request (network, request, &item);
      }
  return TRUE;
}

gboolean
wt_edit_set_counts (WtNetwork *network, const GArray *requests, guint count, GError **error)
{
  g_return_val_if_fail (network != NULL && requests != NULL && count > 0, FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  guint64 n_slots = wt_network_count_slots (network);

  for (guint i = 0; i < requests->len; i++)
    {
      const WtRequestItem *item = wt_network_request (network, g_array_index (requests, guint, i));

      n_slots += (guint64) count * item->width - (guint64) item->count * item->width;
    }
  if (!wt_check_channel_count (n_slots, error))
    return FALSE;

  for (guint i = 0; i < requests->len; i++)
    {
      WtRequestItem item = *wt_network_request (network, g_array_index (requests, guint, i));

      item.count = count;
      item.n_wavelengths = MIN (item.n_wavelengths, count);
      wt_network_set_request (network, g_array_index (requests, guint, i), &item);
    }
  return TRUE;
}

gboolean
wt_edit_name_request (WtNetwork *network, guint request, const char *name, GError **error)
{
  g_return_val_if_fail (network != NULL && request < wt_network_n_requests (network), FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  WtRequestItem item = *wt_network_request (network, request);
  g_autofree char *trimmed = g_strstrip (g_strdup (name != NULL ? name : ""));

  if (!wt_check_name_length (trimmed, error))
    return FALSE;
  item.name = trimmed[0] != '\0' ? trimmed : NULL;
  wt_network_set_request (network, request, &item);
  return TRUE;
}

void
wt_edit_place_disc (WtNetwork *network, guint request, const WtPoint *place)
{
  g_return_if_fail (network != NULL && request < wt_network_n_requests (network));

  WtRequestItem item = *wt_network_request (network, request);

  if (place == NULL && !item.disc_placed)
    return;
  item.disc_placed = place != NULL;
  item.disc_at = place != NULL ? within_the_page (*place) : (WtPoint){ 0 };
  wt_network_set_request (network, request, &item);
}

void
wt_edit_set_route (WtNetwork *network, guint request, const GArray *sites)
{
  g_return_if_fail (network != NULL && request < wt_network_n_requests (network));

  WtRequestItem item = *wt_network_request (network, request);

  item.route = sites != NULL ? (const WtNode *) (void *) sites->data : NULL;
  item.n_route = sites != NULL ? sites->len : 0;
  wt_network_set_request (network, request, &item);
}

void
wt_edit_reverse_request (WtNetwork *network, guint request)
{
  g_return_if_fail (network != NULL);
  g_return_if_fail (request < wt_network_n_requests (network));

  WtRequestItem item = *wt_network_request (network, request);
  WtNode source = item.from;
  g_autofree WtNode *route = g_new (WtNode, item.n_route + 1);

  item.from = item.to;
  item.to = source;
  for (guint i = 0; i < item.n_route; i++)
    route[i] = item.route[item.n_route - 1 - i];
  item.route = route;
  wt_network_set_request (network, request, &item);
}

gboolean
wt_edit_reverse_requests (WtNetwork *network, const GArray *requests, GError **error)
{
  g_return_val_if_fail (network != NULL && requests != NULL, FALSE);

  for (guint i = 0; i < requests->len; i++)
    if (!wt_check_unlocked (network, g_array_index (requests, guint, i), error))
      return FALSE;
  for (guint i = 0; i < requests->len; i++)
    wt_edit_reverse_request (network, g_array_index (requests, guint, i));
  return TRUE;
}

void
wt_edit_delete (WtNetwork *network, const WtSelection *selection)
{
  g_return_if_fail (network != NULL);

  for (WtItemKind kind = 0; kind < WT_N_ITEM_KINDS; kind++)
    {
      g_autofree gboolean *doomed = wt_selection_mark (selection, network, kind);

      wt_network_remove (network, kind, doomed);
    }
}
