#include "config.h"

#include <glib/gi18n.h>

#include "model/edit/wt-traffic-patterns.h"

#include "model/edit/wt-edits.h"
#include "model/edit/wt-protect.h"
#include "model/network/wt-limits.h"
#include "model/query/wt-modes.h"
#include "model/snapshot/wt-junctions.h"
#include "util/wt-groups.h"
#include "util/wt-pair-map.h"

typedef struct
{
  WtNetwork *network;
  WtPairMap *present; /* the pairs of the pattern that have a request already */
  guint count;
} Adder;

static void
add_if_absent (const Adder *adder, WtNode from, WtNode to)
{
  if (from != to && !wt_pair_map_lookup (adder->present, from, to, NULL))
    wt_network_add_request (adder->network,
                            &(WtRequestItem){ .from = from, .to = to, .count = adder->count });
}

static gboolean
are_connected (const WtJunctions *junctions, WtNode a, WtNode b)
{
  return wt_junctions_get_island (junctions, a) == wt_junctions_get_island (junctions, b);
}

/* The sites, grouped with those on their island. Unless @only is WT_NO_NODE, the other
 * groups than its own are empty. */
static WtGroups *
group_sites (const WtJunctions *junctions, WtNode only)
{
  g_autofree guint *islands = g_new (guint, junctions->n_sites + 1);

  for (WtNode site = 0; site < junctions->n_sites; site++)
    islands[site] = only == WT_NO_NODE || are_connected (junctions, site, only)
                        ? wt_junctions_get_island (junctions, site)
                        : WT_NO_GROUP;
  return wt_groups_new (junctions->n_sites, islands, junctions->n_sites);
}

static guint64
count_pairs (const WtGroups *islands, guint n_islands, WtTrafficPattern pattern)
{
  guint64 n_pairs = 0;

  for (guint island = 0; island < n_islands; island++)
    {
      guint n_sites;

      wt_groups_get (islands, island, &n_sites);
      if (n_sites > 0)
        n_pairs += (guint64) (pattern == WT_PATTERN_HUB ? 2 : n_sites) * (n_sites - 1);
    }
  return n_pairs;
}

static guint
note_present (const Adder *adder,
              const WtJunctions *junctions,
              WtTrafficPattern pattern,
              WtNode node)
{
  guint n_present = 0;

  for (guint i = 0; i < wt_network_n_requests (adder->network); i++)
    {
      const WtRequestItem *request = wt_network_request (adder->network, i);
      WtEdge ways[] = { { request->from, request->to }, { request->to, request->from } };
      gboolean at_node = pattern == WT_PATTERN_HUB
                             ? request->from == node || request->to == node
                             : node == WT_NO_NODE || are_connected (junctions, request->from, node);

      if (!at_node || !are_connected (junctions, request->from, request->to))
        continue;
      for (guint way = 0; way < (request->two_way ? 2 : 1); way++)
        if (!wt_pair_map_lookup (adder->present, ways[way].from, ways[way].to, NULL))
          {
            wt_pair_map_insert (adder->present, ways[way].from, ways[way].to, i);
            n_present++;
          }
    }
  return n_present;
}

gboolean
wt_add_traffic_pattern (WtNetwork *network,
                        WtTrafficPattern pattern,
                        WtNode node,
                        guint count,
                        guint *n_present,
                        GError **error)
{
  g_return_val_if_fail (network != NULL, FALSE);
  g_return_val_if_fail (node < wt_network_n_nodes (network) || pattern == WT_PATTERN_ALL_TO_ALL,
                        FALSE);
  g_return_val_if_fail (count >= 1 && count <= WT_MAX_CHANNELS, FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  g_autoptr (WtJunctions) junctions = wt_junctions_new (network);
  g_autoptr (WtGroups) islands = group_sites (junctions, node);
  g_autoptr (WtPairMap) present = wt_pair_map_new ();
  Adder adder = { network, present, count };
  guint n_skipped = note_present (&adder, junctions, pattern, node);
  guint64 n_added = count_pairs (islands, junctions->n_sites, pattern) - n_skipped;

  if (n_present != NULL)
    *n_present = n_skipped;
  if (!wt_check_channel_count (wt_network_count_slots (network) + n_added * count, error))
    return FALSE;

  for (WtNode from = 0; from < junctions->n_sites; from++)
    {
      guint n_sites;
      const WtNode *sites =
          wt_groups_get (islands, wt_junctions_get_island (junctions, from), &n_sites);

      for (guint i = 0; i < n_sites && (pattern != WT_PATTERN_HUB || from == node); i++)
        {
          add_if_absent (&adder, from, sites[i]);
          if (pattern == WT_PATTERN_HUB)
            add_if_absent (&adder, sites[i], from);
        }
    }
  return TRUE;
}

static GString *
begin_sentence (GString *notice)
{
  return notice->len > 0 ? g_string_append_c (notice, ' ') : notice;
}

/* A request with no mode has the document's first, whatever its neighbours have. */
static void
note_missing_modes (const WtNetwork *network, guint first, GString *notice)
{
  const char *assumed = wt_network_header (network)->equipment.modes[0].name;
  const char *other = NULL;
  guint n_missing = 0;

  for (guint r = 0; r < first && other == NULL; r++)
    if (!g_str_equal (wt_request_get_mode_name (network, r), assumed))
      other = wt_request_get_mode_name (network, r);
  for (guint r = first; r < wt_network_n_requests (network); r++)
    n_missing += wt_network_request (network, r)->mode == NULL;
  if (other != NULL && n_missing > 0)
    g_string_append_printf (
        begin_sentence (notice),
        ngettext (
            "%u new request has no mode, and so counts as “%s”, although “%s” is in use here.",
            "%u new requests have no mode, and so count as “%s”, although “%s” is in use here.",
            n_missing),
        n_missing, assumed, other);
}

gboolean
wt_add_traffic_of (WtNetwork *network, const WtNetwork *other, GString *notice, GError **error)
{
  g_return_val_if_fail (network != NULL && other != NULL && notice != NULL, FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  guint first = wt_network_n_requests (network);
  guint n_parted;

  if (!wt_check_channel_count (wt_network_count_slots (network) + wt_network_count_slots (other),
                               error))
    return FALSE;
  for (guint i = 0; i < wt_network_n_requests (other); i++)
    wt_network_add_request (network, wt_network_request (other, i));

  n_parted = wt_edit_part_groups (network, first);
  if (n_parted > 0)
    g_string_append_printf (
        begin_sentence (notice),
        ngettext ("%u diverse group got a new label, since its own is in use.",
                  "%u diverse groups got new labels, since their own are in use.", n_parted),
        n_parted);
  note_missing_modes (network, first, notice);
  return TRUE;
}

gboolean
wt_add_reverse_requests (WtNetwork *network, GError **error)
{
  g_return_val_if_fail (network != NULL, FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  guint n_requests = wt_network_n_requests (network);
  guint64 n_slots = wt_network_count_slots (network);
  g_autoptr (WtPairMap) asked = wt_pair_map_new ();
  g_autoptr (GArray) lone = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < n_requests; i++)
    {
      const WtRequestItem *request = wt_network_request (network, i);

      wt_pair_map_insert (asked, request->from, request->to, i);
      if (request->two_way)
        wt_pair_map_insert (asked, request->to, request->from, i);
    }
  for (guint i = 0; i < n_requests; i++)
    {
      const WtRequestItem *request = wt_network_request (network, i);

      if (wt_pair_map_lookup (asked, request->to, request->from, NULL))
        continue;
      n_slots += (guint64) request->count * request->width;
      if (!wt_check_channel_count (n_slots, error))
        return FALSE;
      g_array_append_val (lone, i);
    }
  for (guint i = 0; i < lone->len; i++)
    {
      const WtRequestItem *request = wt_network_request (network, g_array_index (lone, guint, i));
      WtRequestItem twin = { .from = request->from,
                             .to = request->to,
                             .count = request->count,
                             .name = request->name,
                             .width = request->width,
                             .mode = request->mode,
                             .route = request->route,
                             .n_route = request->n_route };

      wt_edit_reverse_request (network, wt_network_add_request (network, &twin));
    }
  return TRUE;
}
