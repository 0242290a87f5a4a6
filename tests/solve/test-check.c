/* The checker must refuse what is wrong, as well as pass what is right. */

#include "solve/check/wt-check-signals.h"
#include "solve/check/wt-check.h"
#include "support/wt-brute-force.h"
#include "support/wt-test-instances.h"

/* Enough for several floods, and for a forest that is shrunk more than once. */
#define LARGE ((WtTestSize){ 150, 900, 3 })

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
      g_assert_cmpint (wt_test_check_clique (set, instance), ==,
                       wt_brute_all_pairs (instance, set->requests, TRUE));
      set->size++;
      g_assert_false (wt_test_check_clique (set, instance));
    }
}

static guint
count_uses (const WtPlan *plan, guint r, WtWavelength wavelength)
{
  guint n_channels;
  const WtWavelength *own = wt_plan_get (plan, r, &n_channels);
  guint n_uses = 0;

  for (guint i = 0; i < n_channels; i++)
    n_uses += own[i] == wavelength;
  return n_uses;
}

/* The wavelengths on which requests @a and @b, which may be one request, meet. */
static guint
count_shared (const WtPlan *plan, guint a, guint b)
{
  guint n_channels;
  const WtWavelength *own = wt_plan_get (plan, a, &n_channels);
  guint n_shared = 0;

  for (guint i = 0; i < n_channels; i++)
    {
      gboolean is_new = own[i] != WT_NO_WAVELENGTH;

      for (guint j = 0; j < i; j++)
        is_new &= own[j] != own[i];
      n_shared += is_new && count_uses (plan, b, own[i]) > (a == b ? 1 : 0);
    }
  return n_shared;
}

static void
assert_clashes_match_flood (const WtPlan *plan, guint limit)
{
  gsize n = plan->instance->n_requests;
  g_autofree guint8 *interferes = wt_brute_flood (plan->instance);
  g_autofree guint *n_listed = g_new0 (guint, n * n + 1);
  g_autoptr (GArray) clashes = wt_plan_find_clashes (plan, G_MAXUINT);
  g_autoptr (GArray) some = wt_plan_find_clashes (plan, limit);

  for (guint i = 0; i < clashes->len; i++)
    {
      WtClash clash = g_array_index (clashes, WtClash, i);

      g_assert_true (interferes[clash.disturber * n + clash.victim]);
      g_assert_cmpuint (count_uses (plan, clash.disturber, clash.wavelength), >, 0);
      g_assert_cmpuint (count_uses (plan, clash.victim, clash.wavelength), >, 0);
      n_listed[MAX (clash.disturber, clash.victim) * n + MIN (clash.disturber, clash.victim)]++;
    }
  for (guint a = 0; a < n; a++)
    for (guint b = 0; b <= a; b++)
      g_assert_cmpuint (n_listed[a * n + b], ==,
                        interferes[a * n + b] || interferes[b * n + a] ? count_shared (plan, a, b)
                                                                       : 0);
  g_assert_cmpmem (some->data, some->len * sizeof (WtClash), clashes->data,
                   MIN (limit, clashes->len) * sizeof (WtClash));
}

/* Plans that are valid but for a few channels, and plans with few or many wavelengths at random. */
static void
test_clashes_against_flooding (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (3);

  for (guint i = 0; i < wt_test_n_cases (60); i++)
    {
      g_autoptr (WtInstance) instance = wt_test_random_instance (random, LARGE);
      g_autoptr (WtPlan) plan = wt_test_solve ("first-fit", instance, NULL);
      guint n_choices = 2 + (i % 4 == 1 ? 2 : plan->n_wavelengths);

      for (guint c = 0; c < instance->n_channels; c++)
        if (i % 2 == 1 || g_rand_int_range (random, 0, 100) == 0)
          plan->wavelengths[c] = g_rand_int_range (random, 0, (gint32) n_choices);
      assert_clashes_match_flood (plan, g_rand_int_range (random, 0, 50));
    }
}

/* A large clique passes, and fails with one more request, which some member can share with. */
static void
test_cliques_against_flooding (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (4);

  for (guint i = 0; i < wt_test_n_cases (60); i++)
    {
      g_autoptr (WtInstance) instance = wt_test_random_instance (random, LARGE);
      gsize n = instance->n_requests;
      g_autofree guint8 *interferes = wt_brute_flood (instance);
      g_autoptr (WtClique) clique = wt_clique_new ();

      for (guint r = 0; r < n; r++)
        {
          g_autoptr (WtClique) larger = wt_clique_copy (clique);
          gboolean fits = interferes[r * n + r];

          for (guint j = 0; j < clique->requests->len; j++)
            {
              guint member = g_array_index (clique->requests, guint, j);

              fits &= interferes[r * n + member] || interferes[member * n + r];
            }
          wt_clique_add (larger, instance, r);
          g_assert_cmpint (wt_test_check_clique (larger, instance), ==, fits);
          if (fits)
            wt_clique_add (clique, instance, r);
        }
    }
}

/* The order is seen in the output of "verify". */
static void
test_order_of_clashes (void)
{
  g_autoptr (WtInstance) star = wt_test_parse_instance ("ab ac ad", "ca ba cb ad*2 bc db");
  g_autoptr (WtPlan) plan = wt_plan_new (star);
  g_autoptr (GArray) clashes = NULL;
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint c = 0; c < star->n_channels; c++)
    plan->wavelengths[c] = G_MAXUINT;
  clashes = wt_plan_find_clashes (plan, G_MAXUINT);
  for (guint i = 0; i < clashes->len; i++)
    g_string_append_printf (text, "%u>%u ", g_array_index (clashes, WtClash, i).disturber,
                            g_array_index (clashes, WtClash, i).victim);
  g_assert_cmpstr (text->str, ==, "3>3 0>3 0>2 0>5 1>4 1>3 2>3 2>5 4>3 5>4 ");
}

static guint
rank_equally (const WtLightSignal *own,
              const WtLightSignal *other,
              gboolean other_is_victim,
              gconstpointer user_data)
{
  return 0;
}

/* Two owners each cross both links of a forest, and clash on both. */
static void
test_owners_clash_once (void)
{
  static const guint parent[] = { WT_FLOOD_NO_PARENT, 0, WT_FLOOD_NO_PARENT, 2 };
  static const guint wavelengths[] = { 4, 5, 6 };
  static const WtLightSignal signals[] = {
    { 7, 0, 1, 2, wavelengths },
    { 7, 2, 3, 2, wavelengths },
    { 9, 0, 1, 2, wavelengths + 1 },
    { 9, 2, 3, 2, wavelengths + 1 },
  };
  g_autoptr (WtFloodForest) forest = wt_flood_forest_new (parent, G_N_ELEMENTS (parent));
  g_autoptr (GArray) clashes = wt_find_signal_clashes (forest, signals, G_N_ELEMENTS (signals),
                                                       G_MAXUINT, rank_equally, NULL);
  WtSignalClash expected = { 0, 2, 5 };

  g_assert_cmpmem (clashes->data, clashes->len * sizeof expected, &expected, sizeof expected);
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
assign_all_alike (const WtInstance *instance, const WtSolveOptions *options)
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
  const WtMethod faulty = { .name = "faulty", .colour = assign_all_alike };
  g_autoptr (WtInstance) instance = wt_test_parse_instance ("ab bc", "ab bc");
  g_autoptr (GError) error = NULL;

  g_assert_null (wt_test_try_method (&faulty, instance, &WT_SOLVE_OPTIONS_INIT, &error));
  g_assert_error (error, WT_SOLVE_ERROR, WT_SOLVE_ERROR_REJECTED);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/check/clashes", test_clashes);
  g_test_add_func ("/check/cliques", test_cliques);
  g_test_add_func ("/check/flooding/clashes", test_clashes_against_flooding);
  g_test_add_func ("/check/flooding/cliques", test_cliques_against_flooding);
  g_test_add_func ("/check/order", test_order_of_clashes);
  g_test_add_func ("/check/owners", test_owners_clash_once);
  g_test_add_func ("/check/spoilt-plans", test_spoilt_plans);
  g_test_add_func ("/check/faulty-method", test_faulty_method_is_refused);
  return g_test_run ();
}
