#include <string.h>

#include "model/network/wt-network.h"
#include "util/wt-pool.h"

/* Items in the order of their ids, copied when a network that shares them changes them. */
typedef struct
{
  gatomicrefcount users;
  GArray *items;
} ItemList;

struct _WtNetwork
{
  WtPool *pool;
  WtHeader header;
  ItemList *lists[WT_N_ITEM_KINDS];
};

static const guint item_sizes[WT_N_ITEM_KINDS] = {
  [WT_ITEM_NODE] = sizeof (WtNodeItem),
  [WT_ITEM_LINK] = sizeof (WtLinkItem),
  [WT_ITEM_REQUEST] = sizeof (WtRequestItem),
};

static ItemList *
item_list_new (WtItemKind kind)
{
  ItemList *list = g_new (ItemList, 1);

  g_atomic_ref_count_init (&list->users);
  list->items = g_array_new (FALSE, TRUE, item_sizes[kind]);
  return list;
}

static void
item_list_unref (ItemList *list)
{
  if (g_atomic_ref_count_dec (&list->users))
    {
      g_array_unref (list->items);
      g_free (list);
    }
}

static GArray *
writable_items (WtNetwork *network, WtItemKind kind)
{
  ItemList *shared = network->lists[kind];

  if (!g_atomic_ref_count_compare (&shared->users, 1))
    {
      network->lists[kind] = item_list_new (kind);
      g_array_append_vals (network->lists[kind]->items, shared->items->data, shared->items->len);
      item_list_unref (shared);
    }
  return network->lists[kind]->items;
}

WtNetwork *
wt_network_new (void)
{
  WtNetwork *network = g_atomic_rc_box_new0 (WtNetwork);

  network->pool = wt_pool_new ();
  network->header.grid = *wt_list_grid_presets (NULL);
  network->header.equipment = *wt_equipment_get_standard ();
  for (WtItemKind kind = 0; kind < WT_N_ITEM_KINDS; kind++)
    network->lists[kind] = item_list_new (kind);
  return network;
}

WtNetwork *
wt_network_copy (const WtNetwork *network)
{
  g_return_val_if_fail (network != NULL, NULL);

  WtNetwork *copy = g_atomic_rc_box_dup (sizeof (WtNetwork), (WtNetwork *) network);

  wt_pool_ref (copy->pool);
  for (WtItemKind kind = 0; kind < WT_N_ITEM_KINDS; kind++)
    g_atomic_ref_count_inc (&copy->lists[kind]->users);
  return copy;
}

WtNetwork *
wt_network_ref (const WtNetwork *network)
{
  return g_atomic_rc_box_acquire ((WtNetwork *) network);
}

static void
network_clear (WtNetwork *network)
{
  for (WtItemKind kind = 0; kind < WT_N_ITEM_KINDS; kind++)
    item_list_unref (network->lists[kind]);
  wt_pool_unref (network->pool);
}

void
wt_network_unref (WtNetwork *network)
{
  g_atomic_rc_box_release_full (network, (GDestroyNotify) network_clear);
}

const WtHeader *
wt_network_header (const WtNetwork *network)
{
  return &network->header;
}

guint
wt_network_n_items (const WtNetwork *network, WtItemKind kind)
{
  return network->lists[kind]->items->len;
}

guint
wt_network_n_nodes (const WtNetwork *network)
{
  return wt_network_n_items (network, WT_ITEM_NODE);
}

guint
wt_network_n_links (const WtNetwork *network)
{
  return wt_network_n_items (network, WT_ITEM_LINK);
}

guint
wt_network_n_requests (const WtNetwork *network)
{
  return wt_network_n_items (network, WT_ITEM_REQUEST);
}

const WtNodeItem *
wt_network_node (const WtNetwork *network, WtNode node)
{
  return &g_array_index (network->lists[WT_ITEM_NODE]->items, WtNodeItem, node);
}

const WtLinkItem *
wt_network_link (const WtNetwork *network, guint index)
{
  return &g_array_index (network->lists[WT_ITEM_LINK]->items, WtLinkItem, index);
}

const WtRequestItem *
wt_network_request (const WtNetwork *network, guint index)
{
  return &g_array_index (network->lists[WT_ITEM_REQUEST]->items, WtRequestItem, index);
}

WtId
wt_network_id_at (const WtNetwork *network, WtItemKind kind, guint index)
{
  if (kind == WT_ITEM_NODE)
    return wt_network_node (network, index)->id;
  if (kind == WT_ITEM_LINK)
    return wt_network_link (network, index)->id;
  return wt_network_request (network, index)->id;
}

gboolean
wt_network_shares_items (const WtNetwork *a, const WtNetwork *b, WtItemKind kind)
{
  return a->lists[kind] == b->lists[kind];
}

/* Text that an item already holds is in the pool, so an edit of another field costs no memory. */
static const char *
keep_text (WtNetwork *network, const char *text, const char *held)
{
  return text == held ? held : wt_pool_keep_text (network->pool, text);
}

void
wt_network_set_node (WtNetwork *network, WtNode node, const WtNodeItem *item)
{
  g_return_if_fail (network != NULL);
  g_return_if_fail (node < wt_network_n_nodes (network));
  g_return_if_fail (item != NULL);

  WtNodeItem kept = *item;
  WtNodeItem *slot = &g_array_index (writable_items (network, WT_ITEM_NODE), WtNodeItem, node);

  kept.id = slot->id != 0 ? slot->id : wt_pool_next_id (network->pool);
  kept.name = keep_text (network, kept.name, slot->name);
  kept.extra = keep_text (network, kept.extra, slot->extra);
  *slot = kept;
}

void
wt_network_set_link (WtNetwork *network, guint index, const WtLinkItem *item)
{
  g_return_if_fail (network != NULL);
  g_return_if_fail (index < wt_network_n_links (network));
  g_return_if_fail (item != NULL);

  WtLinkItem kept = *item;
  WtLinkItem *slot = &g_array_index (writable_items (network, WT_ITEM_LINK), WtLinkItem, index);

  kept.id = slot->id != 0 ? slot->id : wt_pool_next_id (network->pool);
  kept.tree = MAX (kept.tree, WT_FIRST_TREE);
  kept.extra = keep_text (network, kept.extra, slot->extra);
  *slot = kept;
}

void
wt_network_set_request (WtNetwork *network, guint index, const WtRequestItem *item)
{
  g_return_if_fail (network != NULL);
  g_return_if_fail (index < wt_network_n_requests (network));
  g_return_if_fail (item != NULL);

  WtRequestItem kept = *item;
  WtRequestItem *slot =
      &g_array_index (writable_items (network, WT_ITEM_REQUEST), WtRequestItem, index);

  kept.id = slot->id != 0 ? slot->id : wt_pool_next_id (network->pool);
  kept.name = keep_text (network, kept.name, slot->name);
  kept.extra = keep_text (network, kept.extra, slot->extra);
  kept.diverse = keep_text (network, kept.diverse, slot->diverse);
  kept.mode = keep_text (network, kept.mode, slot->mode);
  kept.width = MAX (kept.width, 1);
  if (kept.route != slot->route)
    kept.route = wt_pool_keep_numbers (network->pool, kept.route, kept.n_route);
  if (kept.wavelengths != slot->wavelengths)
    kept.wavelengths = wt_pool_keep_numbers (network->pool, kept.wavelengths, kept.n_wavelengths);
  *slot = kept;
}

static void
keep_equipment (WtNetwork *network, WtEquipment *equipment)
{
  const WtEquipment *before = &network->header.equipment;
  g_autofree WtMode *modes = NULL;

  equipment->line_as_read = keep_text (network, equipment->line_as_read, before->line_as_read);
  equipment->modes_as_read = keep_text (network, equipment->modes_as_read, before->modes_as_read);
  equipment->fault = keep_text (network, equipment->fault, before->fault);
  if (equipment->modes == before->modes)
    return;
  modes = g_memdup2 (equipment->modes, equipment->n_modes * sizeof (WtMode));
  for (guint i = 0; i < equipment->n_modes; i++)
    {
      modes[i].name = wt_pool_keep_text (network->pool, modes[i].name);
      modes[i].extra = wt_pool_keep_text (network->pool, modes[i].extra);
    }
  equipment->modes = wt_pool_keep (network->pool, modes, equipment->n_modes * sizeof (WtMode));
}

void
wt_network_set_header (WtNetwork *network, const WtHeader *header)
{
  g_return_if_fail (network != NULL);
  g_return_if_fail (header != NULL && header->equipment.n_modes > 0);

  WtHeader kept = *header;

  kept.title = keep_text (network, kept.title, network->header.title);
  kept.description = keep_text (network, kept.description, network->header.description);
  kept.extra = keep_text (network, kept.extra, network->header.extra);
  keep_equipment (network, &kept.equipment);
  if (kept.reserved != network->header.reserved)
    kept.reserved = (const WtRange *) wt_pool_keep_numbers (
        network->pool, (const guint *) kept.reserved, 2 * kept.n_reserved);
  network->header = kept;
}

static guint
add_empty_slot (WtNetwork *network, WtItemKind kind)
{
  GArray *items = writable_items (network, kind);

  return g_array_set_size (items, items->len + 1)->len - 1;
}

/* The adders copy @item first, since it may lie in the list that is about to grow. */

WtNode
wt_network_add_node (WtNetwork *network, const WtNodeItem *item)
{
  g_return_val_if_fail (network != NULL, WT_NO_NODE);
  g_return_val_if_fail (item != NULL, WT_NO_NODE);

  WtNodeItem copy = *item;
  WtNode node = add_empty_slot (network, WT_ITEM_NODE);

  wt_network_set_node (network, node, &copy);
  return node;
}

guint
wt_network_add_link (WtNetwork *network, const WtLinkItem *item)
{
  g_return_val_if_fail (network != NULL, WT_NO_INDEX);
  g_return_val_if_fail (item != NULL, WT_NO_INDEX);

  WtLinkItem copy = *item;
  guint index = add_empty_slot (network, WT_ITEM_LINK);

  wt_network_set_link (network, index, &copy);
  return index;
}

guint
wt_network_add_request (WtNetwork *network, const WtRequestItem *item)
{
  g_return_val_if_fail (network != NULL, WT_NO_INDEX);
  g_return_val_if_fail (item != NULL, WT_NO_INDEX);

  WtRequestItem copy = *item;
  guint index = add_empty_slot (network, WT_ITEM_REQUEST);

  wt_network_set_request (network, index, &copy);
  return index;
}

void
wt_network_move_node (WtNetwork *network, WtNode node, WtPoint to)
{
  g_return_if_fail (network != NULL);
  g_return_if_fail (node < wt_network_n_nodes (network));

  WtNodeItem *slot = &g_array_index (writable_items (network, WT_ITEM_NODE), WtNodeItem, node);

  slot->at = to;
  slot->placed = TRUE;
}

void
wt_network_clear_requests (WtNetwork *network)
{
  g_return_if_fail (network != NULL);

  item_list_unref (network->lists[WT_ITEM_REQUEST]);
  network->lists[WT_ITEM_REQUEST] = item_list_new (WT_ITEM_REQUEST);
}

static void
drop_items (WtNetwork *network, WtItemKind kind, const gboolean *doomed)
{
  GArray *items = writable_items (network, kind);
  gsize size = item_sizes[kind];
  guint n_kept = 0;

  for (guint i = 0; i < items->len; i++)
    if (!doomed[i])
      memmove (items->data + size * n_kept++, items->data + size * i, size);
  g_array_set_size (items, n_kept);
}

/* Returns whether an end has gone. */
static gboolean
renumber_ends (const WtNode *new_number, WtNode *from, WtNode *to)
{
  *from = new_number[*from];
  *to = new_number[*to];
  return *from == WT_NO_NODE || *to == WT_NO_NODE;
}

static void
renumber_route (WtNetwork *network, const WtNode *new_number, WtRequestItem *request)
{
  g_autofree WtNode *route = g_new (WtNode, request->n_route);

  for (guint i = 0; i < request->n_route; i++)
    route[i] = request->route[i] != WT_NO_NODE ? new_number[request->route[i]] : WT_NO_NODE;
  request->route = wt_pool_keep_numbers (network->pool, route, request->n_route);
}

static void
follow_node_removal (WtNetwork *network, const gboolean *doomed)
{
  GArray *links = writable_items (network, WT_ITEM_LINK);
  GArray *requests = writable_items (network, WT_ITEM_REQUEST);
  g_autofree WtNode *new_number = g_new (WtNode, wt_network_n_nodes (network) + 1);
  g_autofree gboolean *loose = g_new (gboolean, MAX (links->len, requests->len) + 1);

  for (WtNode node = 0, n_kept = 0; node < wt_network_n_nodes (network); node++)
    new_number[node] = doomed[node] ? WT_NO_NODE : n_kept++;

  for (guint i = 0; i < links->len; i++)
    {
      WtLinkItem *link = &g_array_index (links, WtLinkItem, i);

      loose[i] = renumber_ends (new_number, &link->from, &link->to);
    }
  drop_items (network, WT_ITEM_LINK, loose);

  for (guint i = 0; i < requests->len; i++)
    {
      WtRequestItem *request = &g_array_index (requests, WtRequestItem, i);

      loose[i] = renumber_ends (new_number, &request->from, &request->to);
      if (request->n_route > 0)
        renumber_route (network, new_number, request);
    }
  drop_items (network, WT_ITEM_REQUEST, loose);
}

void
wt_network_remove (WtNetwork *network, WtItemKind kind, const gboolean *doomed)
{
  g_return_if_fail (network != NULL);
  g_return_if_fail (kind < WT_N_ITEM_KINDS);

  if (kind == WT_ITEM_NODE)
    follow_node_removal (network, doomed);
  drop_items (network, kind, doomed);
}
