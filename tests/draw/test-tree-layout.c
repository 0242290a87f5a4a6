#include "draw/layout/wt-tree-layout.h"
#include "model/network/wt-limits.h"
#include "wt-test-draw.h"

static WtPoint
place_of (const WtNetwork *network, WtNode node)
{
  g_assert_true (wt_network_node (network, node)->placed);
  return wt_network_node (network, node)->at;
}

static WtSegment
line_of (const WtNetwork *network, guint index)
{
  const WtLinkItem *link = wt_network_link (network, index);

  return (WtSegment){ place_of (network, link->from), place_of (network, link->to) };
}

static void
assert_apart (const WtNetwork *network, double least)
{
  for (WtNode a = 0; a < wt_network_n_nodes (network); a++)
    for (WtNode b = 0; b < a; b++)
      g_assert_cmpfloat (wt_point_distance (place_of (network, a), place_of (network, b)), >=,
                         least);
}

static void
assert_no_crossing (const WtNetwork *network)
{
  for (guint a = 0; a < wt_network_n_links (network); a++)
    for (guint b = 0; b < a; b++)
      if (wt_network_link (network, a)->lit && wt_network_link (network, b)->lit)
        g_assert_false (wt_segments_cross (line_of (network, a), line_of (network, b)));
}

static void
test_tidy (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint n_nodes = 1; n_nodes < 60; n_nodes++)
    {
      g_autoptr (WtNetwork) network = wt_test_new_tree (random, WT_TEST_BUSHY, n_nodes);

      /* Each link of these trees leads away from node 0. */
      wt_lay_out_tree (network, WT_TREE_LAYOUT_TIDY, 0);
      for (guint i = 0; i < wt_network_n_links (network); i++)
        g_assert_cmpfloat (line_of (network, i).from.y, <, line_of (network, i).to.y);
      assert_apart (network, 80);
      assert_no_crossing (network);
    }
}

static void
test_radial (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (2);

  for (guint n_nodes = 1; n_nodes < 60; n_nodes++)
    {
      g_autoptr (WtNetwork) network = wt_test_new_tree (random, WT_TEST_BUSHY, n_nodes);
      WtPoint middle;

      wt_lay_out_tree (network, WT_TREE_LAYOUT_RADIAL, 0);
      middle = place_of (network, 0);
      for (guint i = 0; i < wt_network_n_links (network); i++)
        g_assert_cmpfloat (wt_point_distance (middle, line_of (network, i).from) + 100, <,
                           wt_point_distance (middle, line_of (network, i).to));
      assert_apart (network, 40);
    }
}

static void
test_forests (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (3);

  for (guint i = 0; i < 100; i++)
    {
      g_autoptr (WtNetwork) network = wt_test_new_jumble (random);

      wt_lay_out_tree (network, i % 2 ? WT_TREE_LAYOUT_TIDY : WT_TREE_LAYOUT_RADIAL, WT_NO_NODE);
      assert_apart (network, 40);
      assert_no_crossing (network);
    }
}

static void
test_centre (void)
{
  g_autoptr (WtNetwork) network = wt_test_new_tree (NULL, WT_TEST_PATH, 9);
  g_autoptr (WtForest) forest = wt_network_build_forest (network);

  g_assert_cmpuint (wt_forest_find_centre (forest, 7), ==, 4);
}

static void
test_none_placed (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (4);

  for (guint n_nodes = 0; n_nodes < 30; n_nodes++)
    {
      g_autoptr (WtNetwork) network = wt_test_new_tree (random, WT_TEST_BUSHY, n_nodes);

      wt_place_missing_nodes (network);
      assert_apart (network, 40);
      assert_no_crossing (network);
    }
}

static void
test_some_placed (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (5);
  g_autoptr (WtNetwork) network = wt_test_new_tree (random, WT_TEST_BUSHY, 40);

  wt_network_add_node (network, &(WtNodeItem){ .name = "Island" });
  wt_network_move_node (network, 17, (WtPoint){ 1000.5, -3 });
  wt_place_missing_nodes (network);
  g_assert_cmpfloat (place_of (network, 17).x, ==, 1000.5);
  g_assert_cmpfloat (place_of (network, 17).y, ==, -3);
  assert_apart (network, 50);
}

static void
test_deep (void)
{
  g_autoptr (WtNetwork) network = wt_test_new_tree (NULL, WT_TEST_PATH, WT_MAX_NODES);
  WtNode last = WT_MAX_NODES - 1;

  wt_place_missing_nodes (network);
  g_assert_cmpfloat (wt_point_distance (place_of (network, 0), place_of (network, last)), >,
                     100.0 * last);
  wt_lay_out_tree (network, WT_TREE_LAYOUT_TIDY, last);
  g_assert_cmpfloat (place_of (network, 0).y - place_of (network, last).y, >, 100.0 * last);
  g_assert_cmpfloat (place_of (network, 0).y, <, WT_MAX_COORDINATE);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/tree-layout/tidy", test_tidy);
  g_test_add_func ("/tree-layout/radial", test_radial);
  g_test_add_func ("/tree-layout/forests", test_forests);
  g_test_add_func ("/tree-layout/centre", test_centre);
  g_test_add_func ("/tree-layout/none-placed", test_none_placed);
  g_test_add_func ("/tree-layout/some-placed", test_some_placed);
  g_test_add_func ("/tree-layout/deep", test_deep);
  return g_test_run ();
}
