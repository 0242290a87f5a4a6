#include "draw/network/wt-network-scene.h"
#include "wt-test-draw.h"

static WtPoint
random_point (GRand *random)
{
  return (WtPoint){ 10.0 * g_rand_int_range (random, -3, 4),
                    10.0 * g_rand_int_range (random, -3, 4) };
}

/* Points on a grid often coincide or lie in a line. */
static void
test_outlines (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint i = 0; i < 2000; i++)
    {
      WtPoint points[WT_MAX_CORNERS];
      guint n_points = 1 + i % WT_MAX_CORNERS;
      WtPoint heading = wt_point_polar (1, g_rand_double_range (random, 0, 2 * G_PI));
      WtOutline outline;

      for (guint k = 0; k < n_points; k++)
        points[k] = random_point (random);
      outline = wt_outline_around (points, n_points, 5);
      for (guint k = 0; k < n_points; k++)
        {
          double way = wt_outline_find_exit (&outline, points[k], heading);

          g_assert_cmpfloat (wt_outline_distance (&outline, points[k]), <, -5 + 1e-6);
          g_assert_cmpfloat (way, >, 5 - 1e-6);
          g_assert_cmpfloat_with_epsilon (
              wt_outline_distance (&outline, wt_point_step (points[k], heading, way)), 0, 1e-6);
        }
    }
}

/* Returns the number of lanes. The dot and the arrowhead of each touch its two stations. */
static guint
check_lanes (WtScene *scene, const WtView *view)
{
  WtNetworkScene *self = (WtNetworkScene *) scene;
  WtNetworkGeometry geometry = wt_network_scene_get_geometry (self, self->lanes, view);
  guint n_lanes = 0;

  for (guint r = 0; r < scene->problem->n_requests; r++)
    {
      const WtRequestItem *request = wt_scene_request (scene, r);
      WtEndFibres ends = wt_route_get_ends (scene->snapshot, r);
      WtOutline source = wt_station_get_outline (&geometry, request->from);
      WtOutline target = wt_station_get_outline (&geometry, request->to);

      if (ends.first == WT_NO_FIBRE || wt_network_geometry_is_band (&geometry, ends.first)
          || wt_network_geometry_is_band (&geometry, ends.last))
        continue;
      for (guint channel = 0; channel < request->count; channel++, n_lanes++)
        {
          WtLane lane = { r, channel };

          g_assert_cmpfloat (
              wt_outline_distance (&source,
                                   wt_network_geometry_lane (&geometry, ends.first, lane).from),
              <, 0.6 * geometry.pitch);
          g_assert_cmpfloat (wt_outline_distance (
                                 &target, wt_network_geometry_lane (&geometry, ends.last, lane).to),
                             <, 0.5);
        }
    }
  return n_lanes;
}

static guint
check_network (const WtNetwork *network)
{
  g_auto (WtSceneContent) content = wt_test_make_content (network);
  g_autoptr (WtScene) scene = wt_scene_new (WT_SCENE_NETWORK, &content);
  WtView view = wt_scene_fit (scene, 500, 500);
  guint n_lanes = 0;

  for (guint zoom = 0; zoom < 4; zoom++, view.scale *= 1.7)
    n_lanes += check_lanes (scene, &view);
  return n_lanes;
}

static void
test_lanes_reach_their_ends (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (2);
  g_auto (GStrv) names = wt_test_list_examples ();
  guint n_lanes = 0;

  for (guint i = 0; names[i] != NULL; i++)
    {
      g_autoptr (WtNetwork) network = wt_test_load_example (names[i]);

      g_assert_cmpuint (check_network (network), >, 0);
    }
  for (guint i = 0; i < 100; i++)
    {
      guint n_nodes = g_rand_int_range (random, 3, 20);
      g_autoptr (WtNetwork) network = i % 5 == WT_TEST_N_MAPS
                                          ? wt_test_new_tree (random, WT_TEST_STAR, n_nodes)
                                          : wt_test_new_map (random, i % 5, n_nodes);

      wt_test_add_requests (network, random, n_nodes, 2);
      n_lanes += check_network (network);
    }
  for (guint i = 0; i < 60; i++)
    {
      g_autoptr (WtNetwork) network =
          wt_test_new_mesh (random, g_rand_int_range (random, 3, 14), FALSE);

      n_lanes += check_network (network);
    }
  g_assert_cmpuint (n_lanes, >, 1000);
}

static void
test_pick (void)
{
  g_auto (WtSceneContent) content = wt_test_example_content ("horseshoe");
  g_autoptr (WtScene) scene = wt_scene_new (WT_SCENE_NETWORK, &content);
  WtNetworkScene *self = (WtNetworkScene *) scene;
  WtView view = wt_scene_fit (scene, 600, 600);
  WtNetworkGeometry geometry = wt_network_scene_get_geometry (self, self->lanes, &view);

  for (WtNode node = 0; node < wt_network_n_nodes (content.snapshot->network); node++)
    {
      WtOutline station = wt_station_get_outline (&geometry, node);
      WtPick pick = wt_scene_pick (scene, &view, NULL, station.corners[0]);

      g_assert_cmpuint (station.n_corners, ==, 2);
      g_assert_cmpint (pick.kind, ==, WT_PICK_NODE);
      g_assert_cmpuint (pick.index, ==, node);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/stations/outlines", test_outlines);
  g_test_add_func ("/stations/lanes-reach-their-ends", test_lanes_reach_their_ends);
  g_test_add_func ("/stations/pick", test_pick);
  return g_test_run ();
}
