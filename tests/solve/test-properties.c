/* Every algorithm against brute force, on the same seeded random instances. */

#include "solve/check/wt-check.h"
#include "solve/clique/wt-max-clique.h"
#include "solve/paper/wt-two-approx.h"
#include "support/wt-brute-force.h"
#include "support/wt-test-instances.h"

typedef struct
{
  const WtInstance *instance;
  WtSolveOptions options;
  WtTruth truth;
} Case;

typedef struct
{
  const char *path;
  void (*check) (const Case *c);
} Property;

static WtPlan *
solve (const Case *c, const char *method)
{
  WtPlan *plan = wt_test_solve (method, c->instance, &c->options);

  g_assert_true (wt_plan_is_complete (plan));
  g_assert_false (wt_brute_has_clash (plan));
  g_assert_true (wt_brute_all_pairs (c->instance, plan->clique->requests, TRUE));
  g_assert_cmpuint (plan->lower_bound, <=, c->truth.chi);
  if (plan->clique->maximum)
    g_assert_cmpuint (plan->clique->size, ==, c->truth.omega);
  return plan;
}

static void
check_proof (const Case *c, const char *method)
{
  g_autoptr (WtPlan) plan = solve (c, method);

  g_assert_cmpuint (plan->n_wavelengths, ==, c->truth.chi);
  g_assert_true (wt_plan_is_optimal (plan));
  g_assert_true (plan->clique->maximum);
  g_assert_cmpint (plan->bound_by == WT_BOUND_BY_CLIQUE, ==, c->truth.chi == c->truth.omega);
}

static void
check_best (const Case *c)
{
  check_proof (c, "best");
}

static void
check_exact (const Case *c)
{
  check_proof (c, "exact");
}

/* The sum, over the three kinds, of the fewest wavelengths for that kind alone. */
static guint
count_wavelengths_by_kind (const WtInstance *instance)
{
  guint sum = 0;

  for (WtKind kind = 0; kind < WT_KIND_UNROUTED; kind++)
    {
      WtRequest requests[WT_BRUTE_MAX_CHANNELS];
      g_autoptr (WtInstance) alone = NULL;
      guint n_requests = 0;

      for (guint r = 0; r < instance->n_requests; r++)
        if (wt_request_kind (&instance->requests[r]) == kind)
          requests[n_requests++] = instance->requests[r];
      alone = wt_instance_new (instance->forest, requests, n_requests);
      sum += wt_brute_force (alone).chi;
    }
  return sum;
}

static void
check_two_approx (const Case *c)
{
  g_autoptr (WtPlan) plan = solve (c, "two-approx");

  g_assert_cmpuint (plan->n_wavelengths, <=, 2 * c->truth.chi);
  if (c->options.root != WT_NO_NODE && c->instance->forest->n_trees == 1)
    {
      g_autoptr (WtInstance) rooted = wt_instance_reroot (c->instance, c->options.root);

      g_assert_cmpuint (plan->n_wavelengths, ==, count_wavelengths_by_kind (rooted));
    }
}

static void
check_two_omega (const Case *c)
{
  g_autoptr (WtPlan) plan = solve (c, "two-omega");

  g_assert_cmpuint (plan->n_wavelengths, <=, 2 * c->truth.omega);
}

static void
check_lemma_15 (const Case *c)
{
  g_autoptr (GPtrArray) reduced_trees = wt_reduce (c->instance, &c->options);

  for (guint i = 0; i < reduced_trees->len; i++)
    {
      const WtReducedTree *reduced = reduced_trees->pdata[i];
      g_autoptr (WtInstance) rooted = wt_reroot_for_two_omega (reduced->tree);
      g_autoptr (WtPlanOutline) outline = wt_outline_straight_kinds (rooted);

      g_assert_cmpuint (outline->n_free[WT_KIND_CONVERGING] + outline->n_free[WT_KIND_DIVERGING],
                        <=, wt_brute_force (reduced->tree).omega);
    }
}

static void
check_reduction (const Case *c)
{
  g_autoptr (GPtrArray) reduced_trees = wt_reduce (c->instance, &c->options);
  guint n_channels = 0;

  for (guint i = 0; i < reduced_trees->len; i++)
    {
      const WtReducedTree *reduced = reduced_trees->pdata[i];
      const WtInstance *tree = reduced->tree;

      n_channels += tree->n_channels;
      g_assert_cmpuint (tree->forest->n_trees, ==, 1);
      g_assert_cmpuint (tree->forest->n_nodes, <=, 2 * tree->n_requests + 1);
      for (guint r = 0; r < tree->n_requests; r++)
        for (guint other = 0; other < tree->n_requests; other++)
          for (guint j = reduced->originals->start[r]; j < reduced->originals->start[r + 1]; j++)
            g_assert_cmpint (
                wt_brute_interferes_on (tree, r, other), ==,
                wt_brute_interferes_on (c->instance, reduced->originals->items[j],
                                        wt_reduced_tree_first_original (reduced, other)));
    }
  g_assert_cmpuint (n_channels, ==, c->instance->n_channels);
}

/* Without a plan to prune them, many more boughs are tried. */
static void
check_boughs_unpruned (const Case *c)
{
  g_autoptr (GPtrArray) reduced_trees = wt_reduce (c->instance, &c->options);

  for (guint i = 0; i < reduced_trees->len; i++)
    {
      WtReducedTree *reduced = reduced_trees->pdata[i];
      g_autoptr (WtPairing) no_pairs = wt_pairing_new (reduced->tree->n_requests);
      g_autoptr (WtClique) clique = wt_clique_new ();

      g_assert_true (wt_find_max_clique (reduced, no_pairs, 0, G_MAXUINT, &clique));
      g_assert_true (wt_test_check_clique (clique, reduced->tree));
      g_assert_cmpuint (clique->size, ==, wt_brute_force (reduced->tree).omega);
    }
}

static void
check_first_fit (const Case *c)
{
  g_autoptr (WtPlan) plan = solve (c, "first-fit");
  g_autoptr (WtPlan) slow = wt_plan_new (c->instance);

  for (guint channel = 0; channel < c->instance->n_channels; channel++)
    {
      do
        slow->wavelengths[channel]++;
      while (wt_brute_has_clash (slow));
      g_assert_cmpuint (plan->wavelengths[channel], ==, slow->wavelengths[channel]);
    }
}

static void
check_greedy_mis (const Case *c)
{
  g_autoptr (WtPlan) plan = solve (c, "greedy-mis");

  for (WtWavelength wavelength = 1; wavelength <= plan->n_wavelengths; wavelength++)
    {
      WtRequest left[WT_BRUTE_MAX_CHANNELS];
      g_autoptr (WtInstance) rest = NULL;
      guint n_left = 0;
      guint size = 0;

      for (guint r = 0; r < c->instance->n_requests; r++)
        for (guint i = c->instance->first_channel[r]; i < c->instance->first_channel[r + 1]; i++)
          if (plan->wavelengths[i] >= wavelength)
            {
              size += plan->wavelengths[i] == wavelength;
              left[n_left] = c->instance->requests[r];
              left[n_left++].count = 1;
            }
      rest = wt_instance_new (c->instance->forest, left, n_left);
      g_assert_cmpuint (size, ==, wt_brute_force (rest).alpha);
    }
}

static void
check_independent (const Case *c)
{
  g_autoptr (GArray) set = wt_find_independent_set (c->instance, &c->options);

  g_assert_true (wt_brute_all_pairs (c->instance, set, FALSE));
  g_assert_cmpuint (set->len, ==, c->truth.alpha);
}

static void
check_clique (const Case *c)
{
  g_autoptr (WtClique) clique = wt_find_clique (c->instance, &c->options);

  g_assert_true (wt_brute_all_pairs (c->instance, clique->requests, TRUE));
  g_assert_true (wt_test_check_clique (clique, c->instance));
  g_assert_cmpuint (clique->size, ==, c->truth.omega);
  g_assert_true (clique->maximum);
}

static void
check_verdict (const Case *c, const char *decider, guint k)
{
  g_autoptr (WtPlan) witness = NULL;
  WtVerdict verdict = wt_test_decide (decider, c->instance, k, &c->options, &witness);

  g_assert_cmpint (verdict, ==, k >= c->truth.chi ? WT_VERDICT_YES : WT_VERDICT_NO);
  if (verdict == WT_VERDICT_NO)
    return;
  g_assert_true (wt_plan_is_complete (witness));
  g_assert_false (wt_brute_has_clash (witness));
  g_assert_cmpuint (witness->n_wavelengths, <=, k);
}

static void
check_three (const Case *c)
{
  check_verdict (c, "three", 3);
}

static void
check_deciders (const Case *c)
{
  for (guint k = MAX (c->truth.chi, 1) - 1; k <= c->truth.chi + 1; k++)
    {
      check_verdict (c, "fpt", k);
      check_verdict (c, "best", k);
    }
}

/* A five-cycle with more requests on its tree, since χ > ω is rare by chance. */
static WtInstance *
random_five_cycle (GRand *random)
{
  g_autoptr (WtInstance) cycle = wt_test_parse_instance ("ab bc bd ae cf dg", "ab bc db ba cd");
  WtRequest requests[WT_BRUTE_MAX_CHANNELS];
  guint n_requests = g_rand_int_range (random, 5, 9);

  for (guint r = 0; r < n_requests; r++)
    {
      WtNode source = g_rand_int_range (random, 0, 7);

      requests[r] = (WtRequest){ source, (source + g_rand_int_range (random, 1, 7)) % 7, 1 };
      if (r < cycle->n_requests)
        requests[r] = (WtRequest){ cycle->requests[r].source, cycle->requests[r].target,
                                   g_rand_int_range (random, 1, 3) };
    }
  return wt_instance_new (cycle->forest, requests, n_requests);
}

static void
test_property (gconstpointer data)
{
  const Property *property = data;
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  guint n_gaps = 0;

  for (guint i = 0; i < wt_test_n_cases (2000); i++)
    {
      g_autoptr (WtInstance) instance = i % 10 == 0
                                            ? random_five_cycle (random)
                                            : wt_test_random_instance (random, WT_TEST_SMALL);
      Case c = { instance, { wt_test_random_root (random, instance) }, wt_brute_force (instance) };

      property->check (&c);
      n_gaps += c.truth.chi > c.truth.omega;
    }
  g_assert_cmpuint (n_gaps, >, 10);
}

int
main (int argc, char **argv)
{
  static const Property properties[] = {
    { "/properties/reduction", check_reduction },
    { "/properties/lemma-15", check_lemma_15 },
    { "/properties/boughs-unpruned", check_boughs_unpruned },
    { "/properties/two-approx", check_two_approx },
    { "/properties/two-omega", check_two_omega },
    { "/properties/first-fit", check_first_fit },
    { "/properties/greedy-mis", check_greedy_mis },
    { "/properties/independent", check_independent },
    { "/properties/clique", check_clique },
    { "/properties/three", check_three },
    { "/properties/deciders", check_deciders },
    { "/properties/best", check_best },
    { "/properties/exact", check_exact },
  };

  g_test_init (&argc, &argv, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (properties); i++)
    g_test_add_data_func (properties[i].path, &properties[i], test_property);
  return g_test_run ();
}
