/* The checker must refuse what is wrong, as well as pass what is right. */

#include "solve/plan/wt-check.h"
#include "support/wt-brute-force.h"
#include "support/wt-test-instances.h"

/* The pairs of requests, a request with itself included, that clash on @wavelength. */
static guint
count_clashes (const WtPlan *plan, WtWavelength wavelength)
{
  const WtInstance *instance = plan->instance;
  guint uses[WT_BRUTE_MAX_CHANNELS] = { 0 };
  guint n_clashes = 0;

  for (guint r = 0; r < instance->n_requests; r++)
    {
      for (guint c = instance->first_channel[r]; c < instance->first_channel[r + 1]; c++)
        uses[r] += plan->wavelengths[c] == wavelength;
      n_clashes += uses[r] > 1;
      for (guint other = 0; other < r; other++)
        n_clashes += uses[r] > 0 && uses[other] > 0 && wt_brute_interfere (instance, r, other);
    }
  return n_clashes;
}

static void
test_clashes (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint i = 0; i < wt_test_n_cases (2000); i++)
    {
      g_autoptr (WtInstance) instance = wt_test_random_instance (random, WT_TEST_SMALL);
      g_autoptr (WtPlan) plan = wt_plan_new (instance);
      g_autoptr (GArray) clashes = NULL;
      g_autoptr (GArray) first_only = NULL;
      guint n_expected = 0;

      for (guint c = 0; c < instance->n_channels; c++)
        plan->wavelengths[c] = g_rand_int_range (random, 0, 6);
      for (WtWavelength wavelength = 1; wavelength < 6; wavelength++)
        n_expected += count_clashes (plan, wavelength);

      clashes = wt_plan_find_clashes (plan, G_MAXUINT);
      first_only = wt_plan_find_clashes (plan, 1);
      g_assert_cmpuint (clashes->len, ==, n_expected);
      g_assert_cmpuint (first_only->len, ==, MIN (n_expected, 1));
      for (guint j = 0; j < clashes->len; j++)
        {
          WtClash clash = g_array_index (clashes, WtClash, j);

          g_assert_true (wt_brute_interferes_on (instance, clash.disturber, clash.victim));
          g_assert_cmpuint (clash.fibre, ==, instance->requests[clash.victim].last);
        }
    }
}

static void
test_cliques (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (2);

  for (guint i = 0; i < wt_test_n_cases (2000); i++)
    {
      g_autoptr (WtInstance) instance = wt_test_random_instance (random, WT_TEST_SMALL);
      g_autoptr (WtClique) set = wt_clique_new ();

      for (guint r = 0; r < instance->n_requests; r++)
        if (wt_request_is_routed (&instance->requests[r]) && g_rand_int_range (random, 0, 3) == 0)
          wt_clique_add (set, instance, r);
      g_assert_cmpint (wt_clique_check (set, instance), ==,
                       wt_brute_all_pairs (instance, set->requests, TRUE));
      set->size++;
      g_assert_false (wt_clique_check (set, instance));
    }
}

static void
test_spoilt_plans (void)
{
  g_autoptr (WtInstance) instance = wt_test_parse_instance ("ab bc bd", "ab bc db ba cd");
  g_autoptr (WtPlan) good = wt_test_solve ("best", instance, NULL);
  WtPlan *bad[6];

  for (guint i = 0; i < G_N_ELEMENTS (bad); i++)
    bad[i] = wt_plan_copy (good);
  bad[0]->wavelengths[0] = WT_NO_WAVELENGTH;
  bad[1]->wavelengths[0] = good->wavelengths[1];
  bad[2]->n_wavelengths++;
  bad[3]->lower_bound++;
  bad[4]->bound_by = WT_BOUND_BY_CLIQUE;
  g_array_set_size (bad[5]->clique->requests, 1);

  g_assert_true (wt_plan_check (good));
  for (guint i = 0; i < G_N_ELEMENTS (bad); i++)
    {
      g_assert_false (wt_plan_check (bad[i]));
      wt_plan_unref (bad[i]);
    }
}

static WtPlan *
colour_all_alike (const WtInstance *instance, const WtSolveOptions *options)
{
  WtPlan *plan = wt_plan_new (instance);

  for (guint c = 0; c < instance->n_channels; c++)
    plan->wavelengths[c] = 1;
  wt_plan_recount (plan);
  return plan;
}

static void
test_faulty_method_is_refused (void)
{
  const WtMethod faulty = { .name = "faulty", .colour = colour_all_alike };
  g_autoptr (WtInstance) instance = wt_test_parse_instance ("ab bc", "ab bc");
  g_autoptr (GError) error = NULL;

  g_assert_null (wt_solve (&faulty, instance, &WT_SOLVE_OPTIONS_INIT, &error));
  g_assert_error (error, WT_SOLVE_ERROR, WT_SOLVE_ERROR_REJECTED);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/check/clashes", test_clashes);
  g_test_add_func ("/check/cliques", test_cliques);
  g_test_add_func ("/check/spoilt-plans", test_spoilt_plans);
  g_test_add_func ("/check/faulty-method", test_faulty_method_is_refused);
  return g_test_run ();
}
