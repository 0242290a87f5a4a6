#include "graph/wt-sides.h"
#include "support/wt-brute-force.h"
#include "support/wt-test-instances.h"

static void
assert_same_digraph (const WtInstance *instance, const WtInstance *truth)
{
  guint64 n_arcs = 0;

  for (guint r = 0; r < truth->n_requests; r++)
    for (guint other = 0; other < truth->n_requests; other++)
      {
        gboolean arc = wt_brute_interferes_on (truth, r, other);

        g_assert_cmpint (wt_instance_interferes_on (instance, r, other), ==, arc);
        if (arc)
          n_arcs += truth->requests[r].count * (truth->requests[other].count - (r == other));
      }
  g_assert_cmpuint (wt_instance_count_arcs (instance), ==, n_arcs);
}

static void
test_interference_under_every_root (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint i = 0; i < wt_test_n_cases (400); i++)
    {
      g_autoptr (WtInstance) instance = wt_test_random_instance (random, WT_TEST_SMALL);

      for (WtNode v = 0; v < instance->forest->n_nodes; v++)
        {
          g_autoptr (WtInstance) at_node = wt_instance_reroot (instance, v);
          g_autoptr (WtInstance) on_link = NULL;

          g_assert_cmpuint (at_node->forest->root[v], ==, v);
          assert_same_digraph (at_node, instance);
          if (instance->forest->parent[v] == WT_NO_NODE)
            continue;
          on_link = wt_instance_reroot_on_link (instance, v);
          g_assert_cmpuint (on_link->forest->parent[v], ==, instance->forest->n_nodes);
          assert_same_digraph (on_link, instance);
        }
    }
}

static void
test_sides (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (2);

  for (guint i = 0; i < wt_test_n_cases (1000); i++)
    {
      g_autoptr (WtInstance) tree = wt_test_random_instance (random, WT_TEST_SMALL);

      for (guint r = 0; r < tree->n_requests && tree->forest->n_trees == 1; r++)
        for (guint other = 0; other <= r; other++)
          {
            WtSides a = wt_sides_of (tree, r);
            WtSides b = wt_sides_of (tree, other);

            g_assert_cmpint (wt_sides_are_independent (&a, &b), !=,
                             wt_brute_interfere (tree, r, other));
          }
    }
}

static void
test_paths (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (3);

  for (guint i = 0; i < wt_test_n_cases (200); i++)
    {
      g_autoptr (WtInstance) instance = wt_test_random_instance (random, (WtTestSize){ 60, 30, 1 });

      for (guint r = 0; r < instance->n_requests; r++)
        {
          const WtRequest *request = &instance->requests[r];
          g_autoptr (GArray) path =
              wt_forest_path (instance->forest, request->source, request->target);
          WtNode at = request->source;
          WtNode before = WT_NO_NODE;

          g_assert_cmpint (path->len > 0, ==, wt_request_is_routed (request));
          if (path->len == 0)
            continue;
          g_assert_cmpuint (g_array_index (path, WtFibre, 0), ==, request->first);
          g_assert_cmpuint (g_array_index (path, WtFibre, path->len - 1), ==, request->last);
          for (guint j = 0; j < path->len; j++)
            {
              WtEdge hop =
                  wt_forest_fibre_ends (instance->forest, g_array_index (path, WtFibre, j));

              g_assert_cmpuint (hop.from, ==, at);
              g_assert_cmpuint (hop.to, !=, before);
              before = at;
              at = hop.to;
            }
          g_assert_cmpuint (at, ==, request->target);
        }
    }
}

static void
test_kinds (void)
{
  g_autoptr (WtInstance) instance = wt_test_parse_instance ("ab bc bd ef", "ca ad cd ce*4");

  g_assert_cmpint (wt_request_kind (&instance->requests[0]), ==, WT_KIND_CONVERGING);
  g_assert_cmpint (wt_request_kind (&instance->requests[1]), ==, WT_KIND_DIVERGING);
  g_assert_cmpint (wt_request_kind (&instance->requests[2]), ==, WT_KIND_UNIMODAL);
  g_assert_cmpint (wt_request_kind (&instance->requests[3]), ==, WT_KIND_UNROUTED);
  g_assert_cmpuint (wt_request_anchor (&instance->requests[0]), ==, 1);
  g_assert_cmpuint (wt_request_anchor (&instance->requests[1]), ==, 1);
  g_assert_cmpuint (instance->n_channels, ==, 3);
}

static void
test_a_cycle_is_refused (void)
{
  static const WtEdge triangle[] = { { 0, 1 }, { 1, 2 }, { 2, 0 } };

  g_test_expect_message (G_LOG_DOMAIN, G_LOG_LEVEL_CRITICAL, "*cycle*");
  g_assert_null (wt_forest_new (4, triangle, G_N_ELEMENTS (triangle), WT_NO_NODE));
  g_test_assert_expected_messages ();
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/instance/interference", test_interference_under_every_root);
  g_test_add_func ("/instance/sides", test_sides);
  g_test_add_func ("/instance/paths", test_paths);
  g_test_add_func ("/instance/kinds", test_kinds);
  g_test_add_func ("/instance/a-cycle-is-refused", test_a_cycle_is_refused);
  return g_test_run ();
}
