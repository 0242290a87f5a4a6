#include "config.h"

#include "model/edit/wt-mesh-edits.h"

#include <glib/gi18n.h>

#include "model/edit/wt-edits.h"
#include "model/query/wt-modes.h"
#include "model/snapshot/wt-router.h"
#include "model/snapshot/wt-routes.h"

/* How many reverses a request is tried with, which keeps the merging linear. */
#define MAX_REVERSES_TRIED 64

guint
wt_edit_paint_links (WtNetwork *network, const GArray *links, guint tree)
{
  g_return_val_if_fail (network != NULL && links != NULL && tree >= WT_FIRST_TREE, 0);

  g_autoptr (GArray) lit_first = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GArray) were_dark = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < links->len; i++)
    {
      guint link = g_array_index (links, guint, i);
      WtLinkItem item = *wt_network_link (network, link);

      g_array_append_val (item.lit ? lit_first : were_dark, link);
      item.tree = tree;
      item.lit = TRUE;
      wt_network_set_link (network, link, &item);
    }
  return wt_edit_darken_loops (network,
                               g_array_append_vals (lit_first, were_dark->data, were_dark->len));
}

guint
wt_edit_set_filters (WtNetwork *network, const GArray *nodes, gboolean filter)
{
  g_return_val_if_fail (network != NULL && nodes != NULL, 0);

  for (guint i = 0; i < nodes->len; i++)
    {
      WtNodeItem item = *wt_network_node (network, g_array_index (nodes, guint, i));

      item.filter = filter;
      wt_network_set_node (network, g_array_index (nodes, guint, i), &item);
    }
  return wt_edit_darken_loops (network, NULL);
}

guint
wt_find_spare_tree (const WtSnapshot *snapshot, guint link)
{
  g_return_val_if_fail (snapshot != NULL && link < wt_network_n_links (snapshot->network),
                        WT_FIRST_TREE);

  const WtLinkItem *item = wt_network_link (snapshot->network, link);

  for (guint tree = WT_FIRST_TREE;; tree++)
    {
      g_autoptr (GArray) loop =
          wt_junctions_find_loop (snapshot->junctions, (WtEdge){ item->from, item->to }, tree);

      if (loop->len == 0)
        return tree;
    }
}

GArray *
wt_edit_mend_routes (WtNetwork *network)
{
  g_return_val_if_fail (network != NULL, NULL);

  g_autoptr (WtJunctions) junctions = NULL;
  g_autoptr (GArray) legs = g_array_new (FALSE, FALSE, sizeof (WtEdge));
  GArray *mended = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint r = 0; r < wt_network_n_requests (network); r++)
    {
      if (wt_network_request (network, r)->n_route == 0)
        continue;
      if (junctions == NULL)
        junctions = wt_junctions_new (network);
      if (wt_route_follow (junctions, wt_network_request (network, r), g_array_set_size (legs, 0),
                           NULL)
          != WT_ROUTE_SOUND)
        {
          wt_edit_set_route (network, r, NULL);
          g_array_append_val (mended, r);
        }
    }
  return mended;
}

void
wt_edit_set_two_way (WtNetwork *network, const GArray *requests, gboolean two_way)
{
  g_return_if_fail (network != NULL && requests != NULL);

  for (guint i = 0; i < requests->len; i++)
    {
      WtRequestItem item = *wt_network_request (network, g_array_index (requests, guint, i));

      item.two_way = two_way;
      wt_network_set_request (network, g_array_index (requests, guint, i), &item);
    }
}

static gboolean
can_merge (const WtNetwork *network, guint request, guint reverse)
{
  const WtRequestItem *there = wt_network_request (network, request);
  const WtRequestItem *back = wt_network_request (network, reverse);
  guint64 n_slots = (guint64) MAX (there->count, back->count) * MAX (there->width, back->width);

  /* Many narrow channels and a few wide ones are not one service. */
  return g_strcmp0 (there->diverse, back->diverse) == 0
         && g_str_equal (wt_request_get_mode_name (network, request),
                         wt_request_get_mode_name (network, reverse))
         && n_slots <= (guint64) there->count * there->width + (guint64) back->count * back->width;
}

/* Finds a request that can merge with @request in the list that begins at *@first and goes on by
 * @following, and takes it out. WT_NO_INDEX if there is none. */
static guint
take_reverse (const WtNetwork *network, guint request, guint *first, guint *following)
{
  guint *place = first;

  for (guint i = 0; i < MAX_REVERSES_TRIED && *place != WT_NO_INDEX; i++)
    {
      guint reverse = *place;

      if (can_merge (network, request, reverse))
        {
          *place = following[reverse];
          return reverse;
        }
      place = &following[reverse];
    }
  return WT_NO_INDEX;
}

void
wt_edit_make_all_two_way (WtNetwork *network)
{
  g_return_if_fail (network != NULL);

  guint n_requests = wt_network_n_requests (network);
  g_autoptr (WtPairMap) unpaired = wt_pair_map_new ();          /* the first of each direction */
  g_autofree guint *following = g_new0 (guint, n_requests + 1); /* the next of the same direction */
  g_autofree gboolean *merged = g_new0 (gboolean, n_requests + 1);

  /* Backwards, so that the earliest requests of two directions are paired first. */
  for (guint r = n_requests; r-- > 0;)
    {
      const WtRequestItem *item = wt_network_request (network, r);

      if (item->two_way || item->locked)
        continue;
      if (!wt_pair_map_lookup (unpaired, item->from, item->to, &following[r]))
        following[r] = WT_NO_INDEX;
      wt_pair_map_insert (unpaired, item->from, item->to, r);
    }
  for (guint r = 0; r < n_requests; r++)
    {
      WtRequestItem item = *wt_network_request (network, r);
      guint back = WT_NO_INDEX;

      if (!item.two_way && !item.locked && !merged[r])
        {
          guint first;

          wt_pair_map_insert (unpaired, item.from, item.to, following[r]);
          if (wt_pair_map_lookup (unpaired, item.to, item.from, &first))
            {
              back = take_reverse (network, r, &first, following);
              wt_pair_map_insert (unpaired, item.to, item.from, first);
            }
        }
      if (back != WT_NO_INDEX)
        {
          const WtRequestItem *reverse = wt_network_request (network, back);

          merged[back] = TRUE;
          item.count = MAX (item.count, reverse->count);
          item.width = MAX (item.width, reverse->width);
          item.name = item.name != NULL ? item.name : reverse->name;
          item.mode = item.mode != NULL ? item.mode : reverse->mode;
        }
      item.two_way = TRUE;
      wt_network_set_request (network, r, &item);
    }
  wt_network_remove (network, WT_ITEM_REQUEST, merged);
}

gboolean
wt_edit_set_widths (WtNetwork *network, const GArray *requests, guint width, GError **error)
{
  g_return_val_if_fail (network != NULL && requests != NULL && width > 0, FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  guint n_on_grid = wt_network_header (network)->grid.n_channels;
  guint64 n_slots = wt_network_count_slots (network);

  if (width > n_on_grid)
    {
      g_set_error (error, WT_ERROR, WT_ERROR_INVALID,
                   _ ("A width of %u slots is beyond the grid, which has %u"), width, n_on_grid);
      return FALSE;
    }
  for (guint i = 0; i < requests->len; i++)
    {
      guint request = g_array_index (requests, guint, i);
      const WtRequestItem *item = wt_network_request (network, request);

      if (item->width != width && !wt_check_unlocked (network, request, error))
        return FALSE;
      n_slots += (guint64) item->count * width - (guint64) item->count * item->width;
    }
  if (!wt_check_channel_count (n_slots, error))
    return FALSE;

  for (guint i = 0; i < requests->len; i++)
    {
      WtRequestItem item = *wt_network_request (network, g_array_index (requests, guint, i));

      item.width = width;
      wt_network_set_request (network, g_array_index (requests, guint, i), &item);
    }
  return TRUE;
}

gboolean
wt_edit_set_diverse (WtNetwork *network, const GArray *requests, const char *label, GError **error)
{
  g_return_val_if_fail (network != NULL && requests != NULL && label != NULL, FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  g_autofree char *trimmed = g_strstrip (g_strdup (label));

  if (!wt_check_name_length (trimmed, error))
    return FALSE;
  for (guint i = 0; i < requests->len; i++)
    {
      WtRequestItem item = *wt_network_request (network, g_array_index (requests, guint, i));

      item.diverse = trimmed[0] != '\0' ? trimmed : NULL;
      wt_network_set_request (network, g_array_index (requests, guint, i), &item);
    }
  return TRUE;
}

/* The route is stored too, or a link that is lit later could draw a live channel away. */
static void
lock (WtNetwork *network,
      const WtSnapshot *snapshot,
      guint request,
      const WtWavelength *lowest,
      guint n_channels)
{
  WtRequestItem item = *wt_network_request (network, request);
  g_autoptr (GArray) sites = wt_route_list_sites (snapshot, request);

  item.locked = TRUE;
  item.wavelengths = lowest;
  item.n_wavelengths = n_channels;
  wt_network_set_request (network, request, &item);
  if (sites->len > 0)
    wt_edit_set_route (network, request, sites);
}

guint
wt_edit_lock (WtNetwork *network,
              const WtSnapshot *snapshot,
              const WtPlan *plan,
              const GArray *requests)
{
  g_return_val_if_fail (network != NULL && snapshot != NULL && plan != NULL && requests != NULL, 0);

  guint n_left = 0;

  for (guint i = 0; i < requests->len; i++)
    {
      guint request = g_array_index (requests, guint, i);
      guint n_channels;
      const WtWavelength *lowest = wt_plan_get (plan, request, &n_channels);

      if (n_channels > 0 && lowest[0] != WT_NO_WAVELENGTH)
        lock (network, snapshot, request, lowest, n_channels);
      else
        n_left += !wt_network_request (network, request)->locked;
    }
  return n_left;
}

void
wt_edit_unlock (WtNetwork *network, const GArray *requests)
{
  g_return_if_fail (network != NULL && requests != NULL);

  gboolean is_mesh = wt_network_is_mesh (network);

  for (guint i = 0; i < requests->len; i++)
    {
      WtRequestItem item = *wt_network_request (network, g_array_index (requests, guint, i));

      item.locked = FALSE;
      item.n_route = is_mesh ? item.n_route : 0;
      wt_network_set_request (network, g_array_index (requests, guint, i), &item);
    }
}

gboolean
wt_edit_lock_to (WtNetwork *network,
                 const WtSnapshot *snapshot,
                 guint request,
                 const GArray *lowest,
                 GError **error)
{
  g_return_val_if_fail (network != NULL && snapshot != NULL && lowest != NULL, FALSE);
  g_return_val_if_fail (request < wt_network_n_requests (network), FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  guint count = wt_network_request (network, request)->count;

  if (lowest->len > count)
    {
      g_set_error (
          error, WT_ERROR, WT_ERROR_INVALID,
          ngettext ("The request has only %u channel", "The request has only %u channels", count),
          count);
      return FALSE;
    }
  lock (network, snapshot, request, (const WtWavelength *) (void *) lowest->data, lowest->len);
  return TRUE;
}

void
wt_edit_reserve (WtNetwork *network, const GArray *slots)
{
  g_return_if_fail (network != NULL && slots != NULL);

  WtHeader header = *wt_network_header (network);

  header.reserved = (const WtRange *) (void *) slots->data;
  header.n_reserved = slots->len;
  wt_network_set_header (network, &header);
}
