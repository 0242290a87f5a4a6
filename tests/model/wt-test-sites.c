#include "wt-test-sites.h"

#include "model/edit/wt-edits.h"
#include "model/snapshot/wt-routes.h"

#define MAX_LINKS 8
#define MAX_CHANNELS 5

/* 0 if no lit link joins the two. */
static guint
tree_between (const WtNetwork *network, WtNode a, WtNode b)
{
  guint link = wt_network_find_link (network, a, b);

  return link != WT_NO_INDEX && wt_network_link (network, link)->lit
             ? wt_network_link (network, link)->tree
             : 0;
}

static gboolean
passes (const WtNetwork *network, const GArray *sites, WtEdge fibre, WtNode onward)
{
  const WtNode *route = &g_array_index (sites, WtNode, 0);

  if (!wt_network_node (network, fibre.to)->filter)
    return onward != fibre.from
           && tree_between (network, fibre.to, onward)
                  == tree_between (network, fibre.from, fibre.to);
  for (guint i = 0; i + 2 < sites->len; i++)
    if (route[i] == fibre.from && route[i + 1] == fibre.to && route[i + 2] == onward)
      return TRUE;
  return FALSE;
}

static gboolean
spread (const WtNetwork *network, const GArray *sites, WtEdge fibre, WtTestFibres *lights)
{
  if ((*lights & wt_test_fibre (fibre.from, fibre.to)) != 0)
    return FALSE;
  *lights |= wt_test_fibre (fibre.from, fibre.to);
  for (WtNode onward = 0; onward < wt_network_n_nodes (network); onward++)
    if (passes (network, sites, fibre, onward)
        && !spread (network, sites, (WtEdge){ fibre.to, onward }, lights))
      return FALSE;
  return TRUE;
}

gboolean
wt_test_flood (const WtNetwork *network, const GArray *sites, WtTestSignal *signal)
{
  const WtNode *route = &g_array_index (sites, WtNode, 0);

  *signal = (WtTestSignal){ 0 };
  for (guint i = 0; i + 1 < sites->len; i++)
    {
      if (tree_between (network, route[i], route[i + 1]) == 0
          || (i > 0 && !passes (network, sites, (WtEdge){ route[i - 1], route[i] }, route[i + 1])))
        return FALSE;
      signal->needs |= wt_test_fibre (route[i], route[i + 1]);
    }
  return spread (network, sites, (WtEdge){ route[0], route[1] }, &signal->lights);
}

static void
extend (const WtNetwork *network,
        GArray *trail,
        WtTestFibres taken,
        WtNode target,
        GPtrArray *trails)
{
  WtNode here = g_array_index (trail, WtNode, trail->len - 1);

  if (here == target)
    g_ptr_array_add (trails, g_array_copy (trail));
  for (WtNode next = 0; next < wt_network_n_nodes (network); next++)
    {
      WtTestFibres link = wt_test_fibre (MIN (here, next), MAX (here, next));

      if ((taken & link) != 0 || tree_between (network, here, next) == 0)
        continue;
      extend (network, g_array_append_val (trail, next), taken | link, target, trails);
      g_array_set_size (trail, trail->len - 1);
    }
}

GPtrArray *
wt_test_list_trails (const WtNetwork *network, WtEdge ends)
{
  GPtrArray *trails = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  g_autoptr (GArray) trail = g_array_new (FALSE, FALSE, sizeof (WtNode));

  extend (network, g_array_append_val (trail, ends.from), 0, ends.to, trails);
  return trails;
}

WtTestSignal
wt_test_get_signal (const WtSnapshot *snapshot, guint request)
{
  g_autoptr (GArray) sites = wt_route_list_sites (snapshot, request);
  g_autoptr (GArray) backwards = g_array_new (FALSE, FALSE, sizeof (WtNode));
  WtTestSignal there = { 0 };
  WtTestSignal back = { 0 };

  if (sites->len == 0)
    return there;
  g_assert_true (wt_test_flood (snapshot->network, sites, &there));
  for (guint i = 0; i < sites->len; i++)
    g_array_prepend_val (backwards, g_array_index (sites, WtNode, i));
  if (wt_network_request (snapshot->network, request)->two_way)
    g_assert_true (wt_test_flood (snapshot->network, backwards, &back));
  return (WtTestSignal){ there.needs | back.needs, there.lights | back.lights };
}

static guint
pick (GRand *random, guint n)
{
  return (guint) g_rand_int_range (random, 0, (int) n);
}

static WtEdge
pick_ends (GRand *random, guint n_sites)
{
  WtNode from = pick (random, n_sites);

  return (WtEdge){ from, (from + 1 + pick (random, n_sites - 1)) % n_sites };
}

static void
add_links (WtNetwork *network, GRand *random)
{
  guint n_trees = 1 + pick (random, 3);
  gboolean measured = g_rand_boolean (random);

  for (guint i = 0; i < 2 * MAX_LINKS && wt_network_n_links (network) < MAX_LINKS; i++)
    {
      WtEdge ends = pick_ends (random, wt_network_n_nodes (network));
      WtLinkItem link = { .from = ends.from, .to = ends.to };

      link.lit = pick (random, 8) > 0;
      link.km = measured || g_rand_boolean (random) ? pick (random, 20) : WT_UNKNOWN_KM;
      link.tree = 1 + pick (random, n_trees);
      if (wt_network_find_link (network, ends.from, ends.to) == WT_NO_INDEX)
        wt_network_add_link (network, &link);
    }
  wt_edit_darken_loops (network, NULL);
}

static void
add_request (WtNetwork *network, GRand *random)
{
  WtEdge ends = pick_ends (random, wt_network_n_nodes (network));
  g_autoptr (GPtrArray) trails = wt_test_list_trails (network, ends);
  const GArray *trail = trails->len > 0 ? trails->pdata[pick (random, trails->len)] : NULL;
  WtRequestItem request = { .from = ends.from, .to = ends.to, .n_wavelengths = 1 };
  WtWavelength lock;
  WtTestSignal signal;

  request.count =
      pick (random, 5) == 0 && wt_network_count_channels (network) + 2 <= MAX_CHANNELS ? 2 : 1;
  request.width = pick (random, 3) == 0 ? 2 + pick (random, 2) : 1;
  request.two_way = pick (random, 3) == 0;
  request.diverse = pick (random, 3) == 0 ? "pair" : NULL;
  request.locked = pick (random, 4) == 0;
  lock = 1 + pick (random, WT_TEST_HIGHEST_FIXED + 1 - request.width);
  request.wavelengths = &lock;
  if (trail != NULL && wt_test_flood (network, trail, &signal))
    {
      request.route = &g_array_index (trail, WtNode, 0);
      request.n_route = trail->len;
    }
  wt_network_add_request (network, &request);
}

WtNetwork *
wt_test_random_mesh (GRand *random)
{
  WtNetwork *network = wt_network_new ();
  WtHeader header = *wt_network_header (network);
  guint n_sites = 3 + pick (random, 4);
  guint filter_share = pick (random, 5);
  guint n_channels = 2 + pick (random, MAX_CHANNELS - 1);
  guint first_reserved = 1 + pick (random, WT_TEST_HIGHEST_FIXED - 1);
  WtRange reserved = { first_reserved, first_reserved + 1 + pick (random, 2) };

  for (WtNode site = 0; site < n_sites; site++)
    wt_network_add_node (network, &(WtNodeItem){ .name = (char[]){ (char) ('A' + site), '\0' },
                                                 .at = { 100.0 * site, 30.0 * site * site },
                                                 .placed = TRUE,
                                                 .filter = pick (random, 5) < filter_share });
  add_links (network, random);
  while (wt_network_count_channels (network) < n_channels)
    add_request (network, random);
  header.reserved = &reserved;
  header.n_reserved = pick (random, 3) == 0;
  wt_network_set_header (network, &header);
  return network;
}
