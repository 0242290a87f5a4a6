#include "design/wt-design.h"
#include "model/edit/wt-mesh-edits.h"
#include "model/edit/wt-mode-edits.h"
#include "model/snapshot/wt-router.h"
#include "model/snapshot/wt-routes.h"
#include "model/wt-test-networks.h"
#include "model/wt-test-sites.h"
#include "optics/wt-reach.h"
#include "solve/wt-solve.h"

#define EFFORT 0.001

/* The fewest wavelengths over every choice of routes from @request on; G_MAXUINT if one has none.
 */
static guint
try_routes (WtNetwork *network, WtRouter *router, guint request)
{
  g_autoptr (GPtrArray) routes = NULL;
  guint fewest = G_MAXUINT;

  if (request == wt_network_n_requests (network))
    {
      g_autoptr (WtNetwork) copy = wt_network_copy (network);
      g_autoptr (WtSnapshot) snapshot = wt_snapshot_new (copy, NULL);
      g_autoptr (WtPlan) plan = wt_solve_problem (wt_find_method ("best"), snapshot->problem,
                                                  &WT_SOLVE_OPTIONS_INIT, NULL);

      return plan->lower_bound;
    }
  routes = wt_router_list (router,
                           (WtEdge){ wt_network_request (network, request)->from,
                                     wt_network_request (network, request)->to },
                           100);
  for (guint i = 0; i < routes->len; i++)
    {
      guint count;

      wt_edit_set_route (network, request, routes->pdata[i]);
      count = try_routes (network, router, request + 1);
      fewest = MIN (fewest, count);
    }
  return fewest;
}

/* The same over every way to darken or number the links from @link on. */
static guint
try_trees (WtNetwork *network, guint link, guint n_numbers)
{
  guint fewest = G_MAXUINT;

  if (link == wt_network_n_links (network))
    {
      g_autoptr (GArray) loops = wt_list_loop_links (network, NULL);
      g_autoptr (WtJunctions) junctions = loops->len == 0 ? wt_junctions_new (network) : NULL;
      g_autoptr (WtRouter) router = loops->len == 0 ? wt_router_new (network, junctions) : NULL;

      return router != NULL ? try_routes (network, router, 0) : G_MAXUINT;
    }
  for (guint number = 0; number <= n_numbers + 1; number++)
    {
      WtLinkItem item = *wt_network_link (network, link);
      guint count;

      item.lit = number > 0;
      item.tree = number;
      wt_network_set_link (network, link, &item);
      count = try_trees (network, link + 1, MAX (n_numbers, number));
      fewest = MIN (fewest, count);
    }
  return fewest;
}

static void
test_small_meshes_get_the_optimum (void)
{
  static const char *const meshes[] = { "AB BC CD DA", "AB BC CD DA AC", "AB BC CA CD",
                                        "AB BC CD DE EA" };
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  guint n_improved = 0;

  for (guint i = 0; i < (g_test_thorough () ? 400 : 16); i++)
    {
      g_autoptr (WtNetwork) network = wt_test_network (meshes[i % G_N_ELEMENTS (meshes)], "");
      guint n_sites = wt_network_n_nodes (network);
      g_autoptr (WtDesignResult) result = NULL;
      guint fewest = G_MAXUINT;

      for (guint r = 0; r < 4; r++)
        {
          WtNode from = g_rand_int (random) % n_sites;

          wt_network_add_request (
              network,
              &(WtRequestItem){ .from = from,
                                .to = (from + 1 + g_rand_int (random) % (n_sites - 1)) % n_sites,
                                .count = g_rand_int_range (random, 1, 3),
                                .two_way = TRUE });
        }
      result = wt_design (network, &(WtDesignOptions){ .max_added = 1, .effort = EFFORT }, NULL);
      for (guint filter = 0; filter <= n_sites; filter++)
        {
          g_autoptr (WtNetwork) trial = wt_network_copy (network);
          g_autoptr (GArray) sites = wt_items_new_one (MAX (filter, 1) - 1);
          guint count;

          wt_edit_set_filters (trial, sites, filter > 0);
          count = try_trees (trial, 0, 0);
          fewest = MIN (fewest, count);
          if (filter == 0)
            g_assert_cmpuint (
                g_array_index (result->options, WtDesignOption, 0).design->plan->n_wavelengths, ==,
                fewest);
        }
      g_assert_cmpuint (wt_design_result_get_best (result)->plan->n_wavelengths, ==, fewest);
      n_improved += fewest < result->before->plan->n_wavelengths;
    }
  g_assert_cmpuint (n_improved, >, 8);
}

static void
assert_light_meets_no_receiver (const WtDesign *design)
{
  const WtPlan *plan = design->plan;

  for (guint a = 0; a < plan->n_requests; a++)
    for (guint b = 0; b < a; b++)
      {
        WtTestSignal ours = wt_test_get_signal (design->snapshot, a);
        WtTestSignal theirs = wt_test_get_signal (design->snapshot, b);

        if ((ours.lights & theirs.needs) == 0 && (theirs.lights & ours.needs) == 0)
          continue;
        WT_FOR_EACH_CHANNEL (i, plan->problem, a)
          WT_FOR_EACH_CHANNEL (j, plan->problem, b)
            g_assert_true (wt_plan_get_slots (plan, a, i).end <= plan->wavelengths[j]
                           || wt_plan_get_slots (plan, b, j).end <= plan->wavelengths[i]);
      }
}

static void
assert_keeps_what_is_fixed (const WtDesign *before, const WtDesign *design, gboolean keep_trees)
{
  const WtNetwork *old = before->snapshot->network;
  const WtNetwork *network = design->snapshot->network;

  for (WtNode site = 0; site < wt_network_n_nodes (old); site++)
    g_assert_true (wt_network_node (network, site)->filter || !wt_network_node (old, site)->filter);
  for (guint l = 0; keep_trees && l < wt_network_n_links (old); l++)
    g_assert_true (wt_network_link (network, l)->lit == wt_network_link (old, l)->lit
                   && wt_network_link (network, l)->tree == wt_network_link (old, l)->tree);
  for (guint r = 0; r < wt_network_n_requests (old); r++)
    {
      const WtRequestItem *request = wt_network_request (old, r);
      g_autoptr (GArray) was = wt_route_list_sites (before->snapshot, r);
      g_autoptr (GArray) is = wt_route_list_sites (design->snapshot, r);

      if (!request->locked || was->len == 0)
        continue;
      g_assert_cmpmem (was->data, was->len * sizeof (WtNode), is->data, is->len * sizeof (WtNode));
      for (guint i = 0; i < MIN (request->n_wavelengths, request->count); i++)
        if (request->wavelengths[i] != WT_NO_WAVELENGTH)
          g_assert_cmpuint (design->plan->wavelengths[design->plan->first_channel[r] + i], ==,
                            request->wavelengths[i]);
    }
}

static void
test_any_mesh_gets_a_sound_design (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (2);
  guint n_improved = 0;

  for (guint i = 0; i < (g_test_thorough () ? 5000 : 200); i++)
    {
      g_autoptr (WtNetwork) network = wt_test_random_mesh (random);
      WtDesignOptions options = {
        .max_added = i % 3, .keep_trees = i % 5 == 0, .seed = i, .effort = EFFORT / 10
      };
      g_autoptr (GError) error = NULL;
      g_autoptr (WtDesignResult) result = wt_design (network, &options, &error);
      const WtDesign *previous = result != NULL ? result->before : NULL;

      if (result == NULL)
        {
          g_assert_error (error, WT_SOLVE_ERROR, WT_SOLVE_ERROR_LOCKS);
          continue;
        }
      for (guint o = 0; o < result->options->len; o++)
        {
          const WtDesignOption *option = &g_array_index (result->options, WtDesignOption, o);
          const WtDesign *design = option->design;

          assert_light_meets_no_receiver (design);
          assert_keeps_what_is_fixed (result->before, design, options.keep_trees);
          g_assert_cmpuint (design->n_added, <=, option->max_added);
          g_assert_cmpuint (design->n_unrouted, <=, previous->n_unrouted);
          if (design->n_unrouted == previous->n_unrouted
              && design->n_not_diverse == previous->n_not_diverse)
            g_assert_cmpuint (design->plan->n_wavelengths, <=, previous->plan->n_wavelengths);
          previous = design;
        }
      n_improved += previous != result->before;
    }
  g_assert_cmpuint (n_improved, >, 50);
}

static void
test_a_seed_repeats_and_a_spent_budget_changes_nothing (void)
{
  g_autoptr (WtNetwork) network =
      wt_test_network ("AB BC CD DE EF FA AD BE", "AC BD CE DF EA FB AD BE CF");
  g_autoptr (WtBudget) spent = wt_budget_new (0);
  WtDesignOptions options = { .max_added = 2, .seed = 7, .effort = EFFORT };
  g_autoptr (WtDesignResult) first = wt_design (network, &options, NULL);
  g_autoptr (WtDesignResult) second = wt_design (network, &options, NULL);
  g_autoptr (WtDesignResult) stopped =
      wt_design (network, &(WtDesignOptions){ .effort = 1000, .budget = spent }, NULL);

  g_assert_cmpuint (wt_design_result_get_best (first)->plan->n_wavelengths, <,
                    first->before->plan->n_wavelengths);
  g_assert_true (wt_network_equal (wt_design_result_get_best (first)->snapshot->network,
                                   wt_design_result_get_best (second)->snapshot->network));
  g_assert_true (wt_design_result_get_best (stopped) == stopped->before);
}

static void
test_a_design_reaches_no_worse (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (3);
  guint n_mended = 0;

  for (guint i = 0; i < 20; i++)
    {
      g_autoptr (WtNetwork) network =
          wt_test_network ("AB BC CD DE EF FA AD BE", "AC BD CE DF EA FB AD BE CF");
      g_autoptr (WtDesignResult) result = NULL;
      g_autoptr (WtReach) reach = NULL;
      const WtDesign *best;

      for (guint l = 0; l < wt_network_n_links (network); l++)
        {
          WtLinkItem link = *wt_network_link (network, l);

          link.km = g_rand_int_range (random, 60, 200);
          wt_network_set_link (network, l, &link);
        }
      wt_edit_set_modes (network, NULL, "400G", NULL);
      result = wt_design (
          network,
          &(WtDesignOptions){ .max_added = i % 2, .must_reach = TRUE, .seed = i, .effort = EFFORT },
          NULL);
      best = wt_design_result_get_best (result);
      reach = wt_reach_new (best->snapshot, NULL);
      assert_light_meets_no_receiver (best);
      g_assert_cmpuint (best->n_not_reaching, ==, reach->n_failing);
      g_assert_cmpuint (best->n_not_reaching, <=, result->before->n_not_reaching);
      n_mended += result->before->n_not_reaching > 0 && best->n_not_reaching == 0;
    }
  g_assert_cmpuint (n_mended, >=, 5);
}

/* Each site of a ring is linked to the next two, which leaves room for a second large tree. The
 * effort is far too little to find one link by link. */
static void
test_spare_links_make_side_trees (void)
{
  const guint n_sites = 80;
  g_autoptr (GRand) random = g_rand_new_with_seed (4);
  g_autoptr (WtNetwork) network = wt_network_new ();
  g_autoptr (WtDesignResult) result = NULL;

  for (WtNode site = 0; site < n_sites; site++)
    {
      g_autofree char *name = g_strdup_printf ("%u", site);

      wt_network_add_node (network, &(WtNodeItem){ .name = name });
    }
  for (WtNode site = 0; site < n_sites; site++)
    for (guint step = 1; step <= 2; step++)
      wt_network_add_link (network, &(WtLinkItem){ .from = site,
                                                   .to = (site + step) % n_sites,
                                                   .lit = step == 1 && site > 0,
                                                   .km = 1 });
  for (guint r = 0; r < 200; r++)
    {
      WtNode from = g_rand_int (random) % n_sites;

      wt_network_add_request (
          network,
          &(WtRequestItem){ .from = from,
                            .to = (from + 1 + g_rand_int (random) % (n_sites - 1)) % n_sites,
                            .count = 1,
                            .two_way = TRUE });
    }
  result = wt_design (network, &(WtDesignOptions){ .effort = 2 * EFFORT }, NULL);
  g_assert_cmpuint (result->before->plan->n_wavelengths, ==, 200);
  g_assert_cmpuint (wt_design_result_get_best (result)->n_unrouted, ==, 0);
  g_assert_cmpuint (wt_design_result_get_best (result)->plan->n_wavelengths, <=, 150);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/design/sound", test_any_mesh_gets_a_sound_design);
  g_test_add_func ("/design/repeats", test_a_seed_repeats_and_a_spent_budget_changes_nothing);
  g_test_add_func ("/design/optimum", test_small_meshes_get_the_optimum);
  g_test_add_func ("/design/must-reach", test_a_design_reaches_no_worse);
  g_test_add_func ("/design/side-trees", test_spare_links_make_side_trees);
  return g_test_run ();
}
