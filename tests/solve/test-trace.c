/* Each walkthrough shows only true things, and ends with what the untraced solver returns. */

#include <string.h>

#include "support/wt-brute-force.h"
#include "support/wt-test-instances.h"

#define MAX_STEPS 150

static void
assert_is_link (const WtForest *forest, WtEdge link)
{
  g_assert_true (forest->parent[link.from] == link.to || forest->parent[link.to] == link.from);
}

static void
check_step (const WtInstance *instance, const WtStep *step)
{
  g_assert_true (g_utf8_validate (step->sentence, -1, NULL));
  g_assert_true (g_str_has_suffix (step->sentence, "."));
  g_assert_true (step->plan->instance == instance);

  for (guint i = 0; i < step->pairs->len; i++)
    {
      WtRequestPair pair = g_array_index (step->pairs, WtRequestPair, i);

      g_assert_false (wt_instance_interfere (instance, pair.a, pair.b));
    }
  for (guint i = 0; i < step->marked_nodes->len; i++)
    g_assert_cmpuint (g_array_index (step->marked_nodes, WtNode, i), <, instance->forest->n_nodes);
  for (guint i = 0; i < step->marked_links->len; i++)
    assert_is_link (instance->forest, g_array_index (step->marked_links, WtEdge, i));
  if (step->kinds != NULL && step->root != WT_NO_NODE)
    {
      g_autoptr (WtInstance) rooted = wt_instance_reroot (instance, step->root);

      for (guint r = 0; r < instance->n_requests; r++)
        g_assert_cmpint (step->kinds[r], ==, wt_request_kind (&rooted->requests[r]));
    }
}

static void
assert_shows_plan (const WtStep *step, const WtPlan *plan)
{
  gsize size = plan->instance->n_channels * sizeof (WtWavelength);

  g_assert_cmpmem (step->plan->wavelengths, size, plan->wavelengths, size);
}

static void
assert_shows_set (const WtStep *step, const GArray *requests)
{
  guint n_members = 0;

  for (guint r = 0; r < step->plan->instance->n_requests; r++)
    n_members += step->roles[r] == WT_ROLE_MEMBER;
  g_assert_cmpuint (n_members, ==, requests->len);
  for (guint i = 0; i < requests->len; i++)
    g_assert_cmpint (step->roles[g_array_index (requests, guint, i)], ==, WT_ROLE_MEMBER);
}

static void
assert_shows_reduction (const WtStep *step, const WtInstance *instance)
{
  const WtForest *forest = instance->forest;
  g_autofree guint8 *accounted = g_new0 (guint8, forest->n_nodes);

  for (guint r = 0; r < instance->n_requests; r++)
    if (wt_request_is_routed (&instance->requests[r]))
      accounted[wt_fibre_lower_end (instance->requests[r].first)] =
          accounted[wt_fibre_lower_end (instance->requests[r].last)] = TRUE;
  for (guint i = 0; i < step->contracted_links->len; i++)
    {
      WtEdge link = g_array_index (step->contracted_links, WtEdge, i);
      WtNode lower = forest->parent[link.to] == link.from ? link.to : link.from;

      assert_is_link (forest, link);
      g_assert_false (accounted[lower]);
      accounted[lower] = TRUE;
    }
  for (WtNode v = 0; v < forest->n_nodes; v++)
    g_assert_cmpint (accounted[v], ==, forest->parent[v] != WT_NO_NODE);
}

static void
check_last_step (const char *name, const WtStep *last, const WtSolveOptions *options)
{
  const WtInstance *instance = last->plan->instance;
  g_autoptr (WtPlan) plan = NULL;

  if (g_str_equal (name, "reduction"))
    {
      assert_shows_reduction (last, instance);
    }
  else if (g_str_equal (name, "independent"))
    {
      g_autoptr (GArray) set = wt_find_independent_set (instance, options);

      assert_shows_set (last, set);
    }
  else if (g_str_equal (name, "clique"))
    {
      g_autoptr (WtClique) clique = wt_find_clique (instance, options);

      assert_shows_set (last, clique->requests);
    }
  else if (g_str_equal (name, "three"))
    {
      WtVerdict verdict = wt_test_decide (name, instance, 3, options, &plan);

      g_assert_cmpint (strstr (last->sentence, "not suffice") != NULL, ==,
                       verdict == WT_VERDICT_NO);
      if (verdict == WT_VERDICT_YES)
        assert_shows_plan (last, plan);
    }
  else
    {
      plan = wt_test_solve (name, instance, options);
      assert_shows_plan (last, plan);
    }
}

static WtTrace *
walk (const WtWalkthrough *walkthrough, const WtInstance *instance, WtSolveOptions options)
{
  g_auto (GStrv) names = g_new0 (char *, instance->forest->n_nodes + 1);

  for (WtNode v = 0; v < instance->forest->n_nodes; v++)
    names[v] = g_strdup_printf ("%%s%u", v);
  options.trace = wt_trace_new (instance, (const char *const *) names);
  walkthrough->run (instance, &options);
  g_assert_cmpuint (wt_trace_get_n_steps (options.trace), >=, 1);
  g_assert_cmpuint (wt_trace_get_n_steps (options.trace), <=, MAX_STEPS);
  return options.trace;
}

/* What a colouring has shown once, it shows to the end. */
static void
assert_grows_into (const WtStep *step, const WtStep *last)
{
  for (guint c = 0; c < step->plan->instance->n_channels; c++)
    if (step->plan->wavelengths[c] != WT_NO_WAVELENGTH)
      g_assert_cmpuint (step->plan->wavelengths[c], ==, last->plan->wavelengths[c]);
}

static void
test_walkthrough (gconstpointer data)
{
  const WtWalkthrough *walkthrough = data;
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint i = 0; i < wt_test_n_cases (300); i++)
    {
      WtTestSize size = i % 50 == 0 ? (WtTestSize){ 400, 1000, 3 } : (WtTestSize){ 12, 9, 3 };
      g_autoptr (WtInstance) instance = wt_test_random_instance (random, size);
      WtSolveOptions options = { .root = wt_test_random_root (random, instance) };
      g_autoptr (WtTrace) trace = walk (walkthrough, instance, options);
      const WtStep *last = wt_trace_get_step (trace, wt_trace_get_n_steps (trace) - 1);

      for (guint s = 0; s < wt_trace_get_n_steps (trace); s++)
        {
          check_step (instance, wt_trace_get_step (trace, s));
          if (wt_find_method (walkthrough->name) != NULL)
            assert_grows_into (wt_trace_get_step (trace, s), last);
        }
      check_last_step (walkthrough->name, last, &options);
    }
}

static void
test_without_time_or_network (void)
{
  g_autoptr (WtInstance) nothing = wt_test_parse_instance ("", "");
  g_autoptr (WtInstance) cycle = wt_test_parse_instance ("ab bc bd", "ab bc db ba cd");
  g_autoptr (WtBudget) spent = wt_budget_new (0);
  guint n_walkthroughs;
  const WtWalkthrough *walkthroughs = wt_list_walkthroughs (&n_walkthroughs);

  for (guint i = 0; i < n_walkthroughs; i++)
    {
      WtSolveOptions hurried = { .root = WT_NO_NODE, .budget = spent };
      g_autoptr (WtTrace) empty = walk (&walkthroughs[i], nothing, WT_SOLVE_OPTIONS_INIT);
      g_autoptr (WtTrace) cut = walk (&walkthroughs[i], cycle, hurried);

      check_step (nothing, wt_trace_get_step (empty, 0));
      check_step (cycle, wt_trace_get_step (cut, wt_trace_get_n_steps (cut) - 1));
    }
}

int
main (int argc, char **argv)
{
  guint n_walkthroughs;
  const WtWalkthrough *walkthroughs = wt_list_walkthroughs (&n_walkthroughs);

  g_test_init (&argc, &argv, NULL);
  for (guint i = 0; i < n_walkthroughs; i++)
    {
      g_autofree char *path = g_strconcat ("/trace/", walkthroughs[i].name, NULL);

      g_test_add_data_func (path, &walkthroughs[i], test_walkthrough);
    }
  g_test_add_func ("/trace/without-time-or-network", test_without_time_or_network);
  return g_test_run ();
}
