#include "model/edit/wt-edits.h"
#include "wt-test-draw.h"

static WtPoint
place_in (const WtDigraphLayout *layout, const WtSnapshot *snapshot, guint request)
{
  WtPoint place;

  g_assert_true (
      wt_test_get_disc_place (layout, wt_network_request (snapshot->network, request)->id, &place));
  return place;
}

static double
distance_in (const WtDigraphLayout *layout, const WtSnapshot *snapshot, guint a, guint b)
{
  return wt_point_distance (place_in (layout, snapshot, a), place_in (layout, snapshot, b));
}

/* In a regular pentagon, each diagonal is the golden ratio times each side. */
static void
assert_pentagon (const WtDigraphLayout *layout, const WtSnapshot *snapshot)
{
  double side = distance_in (layout, snapshot, 0, 1);

  g_assert_cmpfloat (side, >, 50);
  for (guint a = 0; a < 5; a++)
    for (guint b = 0; b < a; b++)
      g_assert_cmpfloat_with_epsilon (
          distance_in (layout, snapshot, a, b) / side,
          wt_instance_interfere (snapshot->instance, a, b) ? 1 : (1 + sqrt (5)) / 2, 1e-6);
}

/* The layout that results if the requests of @whole are drawn one after another. */
static WtDigraphLayout *
draw_one_by_one (const WtNetwork *whole, WtSnapshot **last)
{
  g_autoptr (WtNetwork) network = wt_network_copy (whole);
  WtDigraphLayout *layout = NULL;

  wt_network_clear_requests (network);
  for (guint r = 0; r < wt_network_n_requests (whole); r++)
    {
      g_autoptr (WtDigraphLayout) previous = layout;
      g_autoptr (WtNetwork) copy = NULL;

      wt_network_add_request (network, wt_network_request (whole, r));
      copy = wt_network_copy (network);
      g_clear_pointer (last, wt_snapshot_unref);
      *last = wt_snapshot_new (copy, NULL);
      layout =
          wt_digraph_layout_new (*last, NULL, WT_ARRANGE_BY_STRUCTURE, WT_NO_NODE, previous, NULL);
    }
  return layout;
}

static void
test_pentagon (void)
{
  g_auto (WtSceneContent) content = wt_test_example_content ("five-cycle");
  g_autoptr (WtSnapshot) drawn = NULL;
  g_autoptr (WtDigraphLayout) layout = draw_one_by_one (content.snapshot->network, &drawn);

  assert_pentagon (content.layout, content.snapshot);
  assert_pentagon (layout, drawn);
}

static void
test_columns (void)
{
  g_auto (WtSceneContent) content = wt_test_example_content ("star");

  for (guint a = 0; a < 7; a++)
    for (guint b = 0; b < a; b++)
      {
        double across = place_in (content.layout, content.snapshot, a).x
                        - place_in (content.layout, content.snapshot, b).x;

        g_assert_cmpint (fabs (across) > 1e-6, ==,
                         wt_instance_interfere (content.snapshot->instance, a, b));
      }
}

static void
test_discs_apart (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint i = 0; i < 150; i++)
    {
      g_autoptr (WtNetwork) network = wt_test_new_jumble (random);
      g_auto (WtSceneContent) content = wt_test_make_content (network);
      g_autoptr (WtDigraphLayout) layout =
          wt_digraph_layout_new (content.snapshot, content.plan, i % 3, WT_NO_NODE, NULL, NULL);
      g_autoptr (WtDigraphLayout) again =
          wt_digraph_layout_new (content.snapshot, content.plan, i % 3, WT_NO_NODE, NULL, NULL);

      for (guint a = 0; a < wt_network_n_requests (network); a++)
        {
          g_assert_cmpfloat (wt_point_distance (place_in (layout, content.snapshot, a),
                                                place_in (again, content.snapshot, a)),
                             ==, 0);
          for (guint b = 0; b < a; b++)
            g_assert_cmpfloat (distance_in (layout, content.snapshot, a, b), >=, 55);
        }
    }
}

/* Each disc that has company in its group has it as its nearest neighbour. */
static void
assert_grouped (const WtDigraphLayout *layout, const WtSnapshot *snapshot, const guint *groups)
{
  for (guint a = 0; a < snapshot->instance->n_requests; a++)
    {
      double nearest[2] = { INFINITY, INFINITY };

      for (guint b = 0; b < snapshot->instance->n_requests; b++)
        if (b != a)
          nearest[groups[a] == groups[b]] =
              fmin (nearest[groups[a] == groups[b]], distance_in (layout, snapshot, a, b));
      g_assert_true (isinf (nearest[TRUE]) || nearest[TRUE] + 1 < nearest[FALSE]);
    }
}

static void
test_by_wavelength (void)
{
  g_auto (WtSceneContent) content = wt_test_example_content ("metro");
  g_autoptr (WtDigraphLayout) layout = wt_digraph_layout_new (
      content.snapshot, content.plan, WT_ARRANGE_BY_WAVELENGTH, WT_NO_NODE, NULL, NULL);

  assert_grouped (layout, content.snapshot, content.plan->wavelengths);
}

static void
test_by_kind (void)
{
  g_auto (WtSceneContent) content = wt_test_example_content ("metro");

  for (WtNode root = 0; root < wt_network_n_nodes (content.snapshot->network); root++)
    {
      g_autoptr (WtInstance) rooted = wt_instance_reroot (content.snapshot->instance, root);
      g_autoptr (WtDigraphLayout) layout =
          wt_digraph_layout_new (content.snapshot, NULL, WT_ARRANGE_BY_KIND, root, NULL, NULL);
      g_autofree guint *kinds = g_new0 (guint, rooted->n_requests);

      for (guint r = 0; r < rooted->n_requests; r++)
        kinds[r] = wt_request_kind (&rooted->requests[r]);
      assert_grouped (layout, content.snapshot, kinds);
    }
}

/* One more request moves the discs, on average, less than the gap between two of them. */
static void
test_stable (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (2);
  g_auto (WtSceneContent) content = wt_test_example_content ("metro");
  guint n_requests = content.snapshot->instance->n_requests;

  for (guint i = 0; i < 20; i++)
    {
      g_autoptr (WtNetwork) network = wt_network_copy (content.snapshot->network);
      g_autoptr (WtSnapshot) snapshot = NULL;
      g_autoptr (WtDigraphLayout) layout = NULL;
      double moved = 0;

      wt_test_add_requests (network, random, 1, 1);
      snapshot = wt_snapshot_new (network, NULL);
      layout = wt_digraph_layout_new (snapshot, NULL, WT_ARRANGE_BY_STRUCTURE, WT_NO_NODE,
                                      content.layout, NULL);
      for (guint r = 0; r < n_requests; r++)
        moved += wt_point_distance (place_in (layout, snapshot, r),
                                    place_in (content.layout, content.snapshot, r));
      g_assert_cmpfloat (moved / n_requests, <, 40);
    }
}

static void
test_dragged_disc_stays (void)
{
  g_auto (WtSceneContent) content = wt_test_example_content ("five-cycle");
  g_autoptr (WtNetwork) network = wt_network_copy (content.snapshot->network);
  WtPoint spot = { 400, -300 };

  g_autoptr (WtSnapshot) snapshot = NULL;
  g_autoptr (WtDigraphLayout) layout = NULL;

  assert_pentagon (content.layout, content.snapshot);
  wt_edit_place_disc (network, 3, &spot);
  wt_network_remove (network, WT_ITEM_REQUEST, (gboolean[5]){ TRUE });
  snapshot = wt_snapshot_new (network, NULL);
  layout = wt_digraph_layout_new (snapshot, NULL, WT_ARRANGE_BY_STRUCTURE, WT_NO_NODE,
                                  content.layout, NULL);
  g_assert_cmpfloat (wt_point_distance (place_in (layout, snapshot, 2), spot), ==, 0);
  g_assert_false (wt_test_get_disc_place (
      layout, wt_network_request (content.snapshot->network, 0)->id, &spot));
}

static void
test_legible (void)
{
  g_auto (WtSceneContent) few = wt_test_example_content ("metro");
  g_auto (WtSceneContent) many = wt_test_example_content ("all-to-all");

  g_assert_true (wt_digraph_is_legible (few.snapshot->problem));
  g_assert_false (wt_digraph_is_legible (many.snapshot->problem));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/digraph-layout/pentagon", test_pentagon);
  g_test_add_func ("/digraph-layout/columns", test_columns);
  g_test_add_func ("/digraph-layout/discs-apart", test_discs_apart);
  g_test_add_func ("/digraph-layout/by-wavelength", test_by_wavelength);
  g_test_add_func ("/digraph-layout/by-kind", test_by_kind);
  g_test_add_func ("/digraph-layout/stable", test_stable);
  g_test_add_func ("/digraph-layout/dragged-disc-stays", test_dragged_disc_stays);
  g_test_add_func ("/digraph-layout/legible", test_legible);
  return g_test_run ();
}
