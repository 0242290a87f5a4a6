/* The questions of wt-network.h that need no knowledge of how a network is stored. */

#include <string.h>

#include "model/network/wt-network.h"
#include "util/wt-union-find.h"

guint64
wt_network_count_channels (const WtNetwork *network)
{
  guint64 n_channels = 0;

  g_return_val_if_fail (network != NULL, 0);

  for (guint i = 0; i < wt_network_n_requests (network); i++)
    n_channels += wt_network_request (network, i)->count;
  return n_channels;
}

guint64
wt_network_count_slots (const WtNetwork *network)
{
  guint64 n_slots = 0;

  g_return_val_if_fail (network != NULL, 0);

  for (guint i = 0; i < wt_network_n_requests (network); i++)
    n_slots +=
        (guint64) wt_network_request (network, i)->count * wt_network_request (network, i)->width;
  return n_slots;
}

gboolean
wt_network_is_mesh (const WtNetwork *network)
{
  g_return_val_if_fail (network != NULL, FALSE);

  for (WtNode node = 0; node < wt_network_n_nodes (network); node++)
    if (wt_network_node (network, node)->filter)
      return TRUE;
  for (guint i = 0; i < wt_network_n_links (network); i++)
    if (wt_network_link (network, i)->tree != WT_FIRST_TREE)
      return TRUE;
  return FALSE;
}

gboolean
wt_network_names_modes (const WtNetwork *network)
{
  g_return_val_if_fail (network != NULL, FALSE);

  for (guint r = 0; r < wt_network_n_requests (network); r++)
    if (wt_network_request (network, r)->mode != NULL)
      return TRUE;
  return !wt_equipment_has_standard_modes (&wt_network_header (network)->equipment);
}

gboolean
wt_network_has_locks (const WtNetwork *network)
{
  g_return_val_if_fail (network != NULL, FALSE);

  for (guint i = 0; i < wt_network_n_requests (network); i++)
    if (wt_network_request (network, i)->locked)
      return TRUE;
  return FALSE;
}

guint
wt_network_index_of (const WtNetwork *network, WtItemKind kind, WtId id)
{
  g_return_val_if_fail (network != NULL, WT_NO_INDEX);
  g_return_val_if_fail (kind < WT_N_ITEM_KINDS, WT_NO_INDEX);

  guint low = 0;
  guint high = wt_network_n_items (network, kind);

  while (low < high)
    {
      guint middle = low + (high - low) / 2;
      WtId found = wt_network_id_at (network, kind, middle);

      if (found == id)
        return middle;
      if (found < id)
        low = middle + 1;
      else
        high = middle;
    }
  return WT_NO_INDEX;
}

WtNode
wt_network_find_node (const WtNetwork *network, const char *name)
{
  g_return_val_if_fail (network != NULL, WT_NO_NODE);

  for (WtNode node = 0; node < wt_network_n_nodes (network); node++)
    if (g_str_equal (wt_network_node (network, node)->name, name))
      return node;
  return WT_NO_NODE;
}

guint
wt_network_find_link (const WtNetwork *network, WtNode a, WtNode b)
{
  g_return_val_if_fail (network != NULL, WT_NO_INDEX);
  g_return_val_if_fail (a < wt_network_n_nodes (network), WT_NO_INDEX);
  g_return_val_if_fail (b < wt_network_n_nodes (network), WT_NO_INDEX);

  for (guint i = 0; i < wt_network_n_links (network); i++)
    {
      const WtLinkItem *link = wt_network_link (network, i);

      if ((link->from == a && link->to == b) || (link->from == b && link->to == a))
        return i;
    }
  return WT_NO_INDEX;
}

guint
wt_network_find_unmeasured_link (const WtNetwork *network)
{
  for (guint l = 0; l < wt_network_n_links (network); l++)
    if (wt_network_link (network, l)->km < 0)
      return l;
  return WT_NO_INDEX;
}

gboolean
wt_network_has_lengths (const WtNetwork *network)
{
  g_return_val_if_fail (network != NULL, FALSE);

  for (guint i = 0; i < wt_network_n_links (network); i++)
    if (wt_network_link (network, i)->km >= 0)
      return TRUE;
  return FALSE;
}

char *
wt_network_describe_link (const WtNetwork *network, guint index)
{
  g_return_val_if_fail (network != NULL && index < wt_network_n_links (network), NULL);

  const WtLinkItem *link = wt_network_link (network, index);

  return g_strconcat (wt_network_node (network, link->from)->name, " – ",
                      wt_network_node (network, link->to)->name, NULL);
}

char *
wt_network_describe_request (const WtNetwork *network, guint index)
{
  g_return_val_if_fail (network != NULL, NULL);
  g_return_val_if_fail (index < wt_network_n_requests (network), NULL);

  const WtRequestItem *request = wt_network_request (network, index);

  return g_strconcat (wt_network_node (network, request->from)->name,
                      request->two_way ? " ↔ " : " → ",
                      wt_network_node (network, request->to)->name, NULL);
}

static GArray *
list_lit_edges (const WtNetwork *network)
{
  GArray *edges = g_array_new (FALSE, FALSE, sizeof (WtEdge));

  for (guint i = 0; i < wt_network_n_links (network); i++)
    {
      const WtLinkItem *link = wt_network_link (network, i);
      WtEdge edge = { link->from, link->to };

      if (link->lit)
        g_array_append_val (edges, edge);
    }
  return edges;
}

WtForest *
wt_network_build_forest (const WtNetwork *network)
{
  g_return_val_if_fail (network != NULL, NULL);

  g_autoptr (GArray) lit = list_lit_edges (network);
  g_autoptr (WtUnionFind) trees = wt_union_find_new (wt_network_n_nodes (network));
  WtEdge *edges = (WtEdge *) (void *) lit->data;
  guint n_edges = 0;

  for (guint i = 0; i < lit->len; i++)
    if (wt_union_find_join (trees, edges[i].from, edges[i].to))
      edges[n_edges++] = edges[i];
  return wt_forest_new (wt_network_n_nodes (network), edges, n_edges, WT_NO_NODE);
}

static gboolean
same_bytes (const void *a, const void *b, gsize n_bytes)
{
  return n_bytes == 0 || memcmp (a, b, n_bytes) == 0;
}

static gboolean
same_text (const char *a, const char *b)
{
  return a == b || g_strcmp0 (a, b) == 0;
}

static gboolean
same_wavelengths (const WtRequestItem *a, const WtRequestItem *b)
{
  return a->n_wavelengths == b->n_wavelengths
         && same_bytes (a->wavelengths, b->wavelengths, a->n_wavelengths * sizeof (WtWavelength));
}

static gboolean
same_demand (const WtRequestItem *a, const WtRequestItem *b)
{
  return a->from == b->from && a->to == b->to && a->count == b->count && a->width == b->width
         && a->two_way == b->two_way && a->locked == b->locked
         && (!a->locked || same_wavelengths (a, b)) && a->n_route == b->n_route
         && same_bytes (a->route, b->route, a->n_route * sizeof (WtNode));
}

static gboolean
same_reservations (const WtHeader *a, const WtHeader *b)
{
  return a->n_reserved == b->n_reserved
         && same_bytes (a->reserved, b->reserved, a->n_reserved * sizeof (WtRange));
}

static gboolean
same_node (const WtNodeItem *a, const WtNodeItem *b)
{
  return same_text (a->name, b->name) && same_text (a->extra, b->extra) && a->filter == b->filter
         && a->placed == b->placed && (!a->placed || (a->at.x == b->at.x && a->at.y == b->at.y));
}

static gboolean
same_link (const WtLinkItem *a, const WtLinkItem *b)
{
  return a->from == b->from && a->to == b->to && a->lit == b->lit && a->km == b->km
         && a->tree == b->tree && same_text (a->extra, b->extra);
}

static gboolean
same_request (const WtRequestItem *a, const WtRequestItem *b)
{
  return same_demand (a, b) && same_text (a->name, b->name) && same_text (a->extra, b->extra)
         && a->disc_placed == b->disc_placed && a->disc_at.x == b->disc_at.x
         && a->disc_at.y == b->disc_at.y && same_wavelengths (a, b)
         && same_text (a->diverse, b->diverse) && same_text (a->mode, b->mode);
}

static gboolean
same_item (const WtNetwork *a, const WtNetwork *b, WtItemKind kind, guint i)
{
  if (kind == WT_ITEM_NODE)
    return same_node (wt_network_node (a, i), wt_network_node (b, i));
  if (kind == WT_ITEM_LINK)
    return same_link (wt_network_link (a, i), wt_network_link (b, i));
  return same_request (wt_network_request (a, i), wt_network_request (b, i));
}

static gboolean
same_header (const WtHeader *a, const WtHeader *b)
{
  return same_text (a->title, b->title) && same_text (a->description, b->description)
         && same_text (a->extra, b->extra) && a->by_hand == b->by_hand
         && wt_grid_equal (&a->grid, &b->grid) && same_reservations (a, b)
         && wt_equipment_equal (&a->equipment, &b->equipment);
}

gboolean
wt_network_equal (const WtNetwork *a, const WtNetwork *b)
{
  for (WtItemKind kind = 0; kind < WT_N_ITEM_KINDS; kind++)
    {
      if (wt_network_shares_items (a, b, kind))
        continue;
      if (wt_network_n_items (a, kind) != wt_network_n_items (b, kind))
        return FALSE;
      for (guint i = 0; i < wt_network_n_items (a, kind); i++)
        if (!same_item (a, b, kind, i))
          return FALSE;
    }
  return same_header (wt_network_header (a), wt_network_header (b));
}

static gboolean
same_lit_edges (const WtNetwork *a, const WtNetwork *b)
{
  g_autoptr (GArray) ours = list_lit_edges (a);
  g_autoptr (GArray) theirs = list_lit_edges (b);

  return ours->len == theirs->len
         && same_bytes (ours->data, theirs->data, ours->len * sizeof (WtEdge));
}

/* Slots are 1 to k, whatever the size of the grid, unless something pins them. */
static gboolean
grid_size_matters (const WtNetwork *network)
{
  return wt_network_has_locks (network) || wt_network_header (network)->n_reserved > 0;
}

gboolean
wt_network_same_problem (const WtNetwork *a, const WtNetwork *b)
{
  if (wt_network_n_nodes (a) != wt_network_n_nodes (b)
      || wt_network_n_requests (a) != wt_network_n_requests (b)
      || !same_reservations (wt_network_header (a), wt_network_header (b))
      || (wt_network_header (a)->grid.n_channels != wt_network_header (b)->grid.n_channels
          && grid_size_matters (a)))
    return FALSE;
  if (!wt_network_shares_items (a, b, WT_ITEM_NODE))
    for (WtNode node = 0; node < wt_network_n_nodes (a); node++)
      if (wt_network_node (a, node)->filter != wt_network_node (b, node)->filter)
        return FALSE;
  if (!wt_network_shares_items (a, b, WT_ITEM_REQUEST))
    for (guint i = 0; i < wt_network_n_requests (a); i++)
      if (!same_demand (wt_network_request (a, i), wt_network_request (b, i)))
        return FALSE;
  return wt_network_shares_items (a, b, WT_ITEM_LINK)
         || (!wt_network_is_mesh (a) && !wt_network_is_mesh (b) && same_lit_edges (a, b));
}
