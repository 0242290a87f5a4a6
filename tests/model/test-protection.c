/* Backups, cuts and the counts of other designs, against brute force on small meshes. */
#include "model/edit/wt-protect.h"
#include "model/network/wt-limits.h"
#include "model/query/wt-cuts.h"
#include "model/query/wt-faults.h"
#include "model/snapshot/wt-routes.h"
#include "wt-test-networks.h"
#include "wt-test-sites.h"

#define N_MESHES 1500

/* Both fibres of each link along @sites. */
static WtTestFibres
links_along (const GArray *sites)
{
  WtTestFibres links = 0;

  for (guint i = 1; i < sites->len; i++)
    {
      WtNode a = g_array_index (sites, WtNode, i - 1);
      WtNode b = g_array_index (sites, WtNode, i);

      links |= wt_test_fibre (a, b) | wt_test_fibre (b, a);
    }
  return links;
}

static WtTestFibres
links_of (const WtSnapshot *snapshot, guint request)
{
  g_autoptr (GArray) sites = wt_route_list_sites (snapshot, request);

  return links_along (sites);
}

/* Whether two trails of @request share no link. If @as_routes, light must be able to follow both.
 * The first must have the links @fixed, unless those are none. */
static gboolean
has_two_trails (const WtNetwork *network, guint request, gboolean as_routes, WtTestFibres fixed)
{
  const WtRequestItem *item = wt_network_request (network, request);
  g_autoptr (GPtrArray) trails = wt_test_list_trails (network, (WtEdge){ item->from, item->to });
  WtTestSignal signal;

  for (guint i = trails->len; as_routes && i-- > 0;)
    if (!wt_test_flood (network, g_ptr_array_index (trails, i), &signal))
      g_ptr_array_remove_index (trails, i);
  for (guint i = 0; i < trails->len; i++)
    {
      WtTestFibres first = fixed != 0 ? fixed : links_along (g_ptr_array_index (trails, i));

      for (guint j = 0; j < trails->len; j++)
        if ((first & links_along (g_ptr_array_index (trails, j))) == 0)
          return TRUE;
    }
  return FALSE;
}

static WtNetwork *
unlabelled_mesh (guint seed)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  WtNetwork *network = wt_test_random_mesh (random);

  for (guint r = 0; r < wt_network_n_requests (network); r++)
    {
      WtRequestItem item = *wt_network_request (network, r);

      item.diverse = NULL;
      wt_network_set_request (network, r, &item);
    }
  return network;
}

static gboolean
lists (const GArray *items, guint item)
{
  for (guint i = 0; i < items->len; i++)
    if (g_array_index (items, guint, i) == item)
      return TRUE;
  return FALSE;
}

static void
test_backups_need_two_paths (void)
{
  guint n_backups = 0;

  for (guint seed = 0; seed < N_MESHES; seed++)
    {
      g_autoptr (WtNetwork) before = unlabelled_mesh (seed);
      g_autoptr (WtNetwork) all_lit = wt_network_copy (before);
      g_autoptr (WtNetwork) after = wt_network_copy (before);
      g_autoptr (GArray) left = wt_edit_add_backups (after, NULL, NULL);
      g_autoptr (WtNetwork) twice = wt_network_copy (after);
      g_autoptr (GArray) left_again = wt_edit_add_backups (twice, NULL, NULL);
      guint next = wt_network_n_requests (before);

      for (guint link = 0; link < wt_network_n_links (before); link++)
        {
          WtLinkItem item = *wt_network_link (before, link);

          item.lit = TRUE;
          wt_network_set_link (all_lit, link, &item);
        }
      for (guint r = 0; r < wt_network_n_requests (before); r++)
        {
          const WtRequestItem *backup;

          g_assert_cmpint (lists (left, r), ==, !has_two_trails (all_lit, r, FALSE, 0));
          if (lists (left, r))
            continue;
          backup = wt_network_request (after, next++);
          g_assert_nonnull (backup->diverse);
          g_assert_cmpstr (backup->diverse, ==, wt_network_request (after, r)->diverse);
          g_assert_cmpuint (backup->count, ==, wt_network_request (before, r)->count);
          g_assert_true (!backup->locked && backup->n_route == 0 && backup->n_wavelengths == 0);
          n_backups++;
        }
      g_assert_cmpuint (wt_network_n_requests (after), ==, next);
      g_assert_true (wt_network_equal (after, twice));
      g_assert_cmpuint (left_again->len, ==, left->len);
    }
  g_assert_cmpuint (n_backups, >, 100);
}

static void
test_protection_finds_every_pair (void)
{
  guint n_backups = 0;

  for (guint seed = 0; seed < N_MESHES; seed++)
    {
      g_autoptr (WtNetwork) network = unlabelled_mesh (seed);
      g_autoptr (WtSnapshot) before = wt_snapshot_new (network, NULL);
      g_autoptr (WtNetwork) protected = wt_network_copy (network);
      g_autoptr (GArray) left = wt_edit_protect (protected, before, NULL, NULL);
      g_autoptr (WtSnapshot) after = wt_snapshot_new (protected, NULL);
      g_autoptr (GPtrArray) not_diverse = wt_list_not_diverse (after);
      guint next = wt_network_n_requests (network);

      for (guint r = 0; r < wt_network_n_requests (network); r++)
        {
          WtTestFibres fixed = wt_network_request (network, r)->locked ? links_of (before, r) : 0;

          g_assert_cmpint (lists (left, r), ==, !has_two_trails (network, r, TRUE, fixed));
          if (fixed != 0 || lists (left, r))
            g_assert_cmphex (links_of (after, r), ==, links_of (before, r));
          if (lists (left, r))
            continue;
          g_assert_cmphex (links_of (after, next), !=, 0);
          g_assert_cmphex (links_of (after, r) & links_of (after, next), ==, 0);
          next++;
          n_backups++;
        }
      g_assert_cmpuint (not_diverse->len, ==, 0);
    }
  g_assert_cmpuint (n_backups, >, 100);
}

static void
test_backups_keep_the_limit (void)
{
  g_autoptr (WtNetwork) network = wt_test_network ("AB BC", "AC");
  g_autoptr (GError) error = NULL;
  WtRequestItem item = *wt_network_request (network, 0);

  wt_network_add_link (network, &(WtLinkItem){ .from = 0, .to = 2, .km = WT_UNKNOWN_KM });
  item.count = WT_MAX_CHANNELS / 2 + 1;
  wt_network_set_request (network, 0, &item);
  g_assert_null (wt_edit_add_backups (network, NULL, &error));
  g_assert_error (error, WT_ERROR, WT_ERROR_LIMIT);
  g_assert_cmpuint (wt_network_n_requests (network), ==, 1);
  g_assert_null (wt_network_request (network, 0)->diverse);
}

static void
test_a_backup_joins_the_users_group (void)
{
  g_autoptr (WtNetwork) network = wt_test_network ("AB BC", "AC AB");
  g_autoptr (GArray) left = NULL;
  WtRequestItem item = *wt_network_request (network, 0);

  wt_network_add_link (network, &(WtLinkItem){ .from = 0, .to = 2, .km = WT_UNKNOWN_KM });
  item.diverse = "bank";
  wt_network_set_request (network, 0, &item);
  left = wt_edit_add_backups (network, NULL, NULL);
  g_assert_cmpuint (left->len, ==, 0);
  for (guint r = 0; r < 4; r++)
    g_assert_cmpstr (wt_network_request (network, r)->diverse, ==, r % 2 == 0 ? "bank" : "P1");
}

static void
test_a_cut_counts_what_crosses (void)
{
  for (guint seed = 0; seed < N_MESHES; seed++)
    {
      g_autoptr (WtNetwork) network = unlabelled_mesh (seed);
      g_autoptr (WtSnapshot) bare = wt_snapshot_new (network, NULL);
      g_autoptr (WtNetwork) protected = wt_network_copy (network);
      g_autoptr (GArray) left = wt_edit_protect (protected, bare, NULL, NULL);
      g_autoptr (WtSnapshot) snapshot = wt_snapshot_new (protected, NULL);

      for (guint link = 0; link < wt_network_n_links (network); link++)
        {
          const WtLinkItem *item = wt_network_link (network, link);
          WtCut cut = wt_measure_cut (snapshot, link);
          WtCut expected = { 0 };

          for (guint r = 0; r < wt_network_n_requests (protected); r++)
            if (links_of (snapshot, r) & wt_test_fibre (item->from, item->to))
              {
                expected.n_requests++;
                expected.n_channels += wt_network_request (protected, r)->count;
                expected.n_surviving += !lists (left, r);
              }
          g_assert_cmpmem (&cut, sizeof cut, &expected, sizeof expected);
        }
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/protection/backups-need-two-paths", test_backups_need_two_paths);
  g_test_add_func ("/protection/finds-every-pair", test_protection_finds_every_pair);
  g_test_add_func ("/protection/limit", test_backups_keep_the_limit);
  g_test_add_func ("/protection/cuts", test_a_cut_counts_what_crosses);
  g_test_add_func ("/protection/users-group", test_a_backup_joins_the_users_group);
  return g_test_run ();
}
