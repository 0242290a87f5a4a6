/* What is counted and checked on problems with ties, widths, locks and reserved slots, against
 * flooding. */

#include "support/wt-brute-force.h"
#include "support/wt-test-instances.h"
#include "support/wt-test-problems.h"

#define MEDIUM_PROBLEM ((WtTestProblemSize){ 6, 8, 150, 4, 60 })

static WtProblem *
random_problem (GRand *random, guint seed)
{
  return wt_test_random_problem (random, seed % 10 == 0 ? MEDIUM_PROBLEM : WT_TEST_SMALL_PROBLEM);
}

static void
test_arcs (void)
{
  for (guint seed = 0; seed < wt_test_n_cases (1000); seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (WtProblem) problem = random_problem (random, seed);
      g_autofree guint8 *disturbs = wt_brute_flood_problem (problem);
      gsize n = problem->n_requests;
      guint64 n_arcs = 0;

      for (guint a = 0; a < n; a++)
        for (guint b = 0; b < n; b++)
          if (disturbs[a * n + b])
            n_arcs += (guint64) wt_problem_count_channels (problem, a)
                      * (wt_problem_count_channels (problem, b) - (a == b));
      g_assert_cmpuint (wt_problem_count_arcs (problem), ==, n_arcs);
    }
}

/* Whether a channel of @a and another of @b overlap, and the later of them begins at @slot. */
static gboolean
meet_at (const WtPlan *plan, guint a, guint b, WtWavelength slot)
{
  WT_FOR_EACH_CHANNEL (c, plan, a)
    WT_FOR_EACH_CHANNEL (d, plan, b)
      if (c != d && plan->wavelengths[c] != 0 && plan->wavelengths[d] != 0
          && MAX (plan->wavelengths[c], plan->wavelengths[d]) == slot
          && wt_range_holds (wt_plan_get_slots (plan, a, c), slot)
          && wt_range_holds (wt_plan_get_slots (plan, b, d), slot))
        return TRUE;
  return FALSE;
}

static gboolean
is_reached_on (const WtProblem *problem, WtClash clash)
{
  WT_FOR_EACH_LEG (from, problem, clash.disturber)
    WT_FOR_EACH_LEG (to, problem, clash.victim)
      if (wt_problem_get_leg (problem, to)->last == clash.fibre
          && wt_brute_interferes_on (problem->legs, from.number, to.number))
        return TRUE;
  return FALSE;
}

static void
test_clashes (void)
{
  enum
  {
    N_SLOTS = 12,
  };

  for (guint seed = 0; seed < wt_test_n_cases (1000); seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (WtProblem) problem = random_problem (random, seed);
      g_autofree guint8 *disturbs = wt_brute_flood_problem (problem);
      g_autoptr (WtPlan) plan = wt_plan_new_for_problem (problem);
      g_autoptr (GArray) clashes = NULL;
      guint base = seed % 3 == 0 ? 1000000 - N_SLOTS : 0;
      gsize n = problem->n_requests;
      guint n_expected = 0;

      for (guint c = 0; c < plan->n_channels; c++)
        if (g_rand_int_range (random, 0, 8) > 0)
          plan->wavelengths[c] = base + (guint) g_rand_int_range (random, 1, N_SLOTS + 1);
      for (guint a = 0; a < n; a++)
        for (guint b = a; b < n; b++)
          for (guint slot = base + 1; slot <= base + N_SLOTS; slot++)
            n_expected +=
                (disturbs[a * n + b] || disturbs[b * n + a]) && meet_at (plan, a, b, slot);

      clashes = wt_plan_find_clashes (plan, G_MAXUINT);
      g_assert_cmpuint (clashes->len, ==, n_expected);
      for (guint i = 0; i < clashes->len; i++)
        {
          WtClash clash = g_array_index (clashes, WtClash, i);

          g_assert_true (meet_at (plan, clash.disturber, clash.victim, clash.wavelength));
          g_assert_true (is_reached_on (problem, clash));
        }
    }
}

static void
test_moved_channels (void)
{
  guint n_refused = 0;

  for (guint seed = 0; seed < wt_test_n_cases (1500); seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (WtProblem) problem = wt_test_random_problem (random, WT_TEST_SMALL_PROBLEM);
      g_autoptr (WtPlan) plan = wt_test_solve_problem ("first-fit", problem, NULL);

      plan->n_wavelengths++;
      g_assert_false (wt_plan_check (plan));
      if (plan->n_channels == 0)
        continue;
      plan->wavelengths[g_rand_int_range (random, 0, (gint32) plan->n_channels)] =
          (guint) g_rand_int_range (random, 0, 12);
      wt_plan_recount (plan);
      if (!wt_brute_plan_holds (plan))
        {
          g_assert_false (wt_plan_check (plan));
          n_refused++;
        }
    }
  g_assert_cmpuint (n_refused, >, 0);
}

static gboolean
interfere (const WtProblem *problem, const guint8 *disturbs, guint a, guint b)
{
  return disturbs[a * problem->n_requests + b] || disturbs[b * problem->n_requests + a];
}

/* Grows a random clique, and if @spoilt tries to add a request that does not belong. Returns
 * whether the result is a clique. */
static gboolean
set_clique (GRand *random, const guint8 *disturbs, gboolean spoilt, WtPlan *plan)
{
  const WtProblem *problem = plan->problem;
  WtClique *clique = plan->clique;
  gboolean is_clique = TRUE;

  g_array_set_size (clique->requests, 0);
  clique->size = 0;
  for (guint r = 0; r < problem->n_requests; r++)
    {
      gboolean fits = TRUE;

      for (guint i = 0; i < clique->requests->len; i++)
        fits &= interfere (problem, disturbs, r, g_array_index (clique->requests, guint, i));
      if (wt_problem_is_routed (problem, r) && g_rand_boolean (random)
          && (fits || (spoilt && is_clique)))
        {
          g_array_append_val (clique->requests, r);
          clique->size += wt_problem_count_slots (problem, r);
          is_clique &= fits;
        }
    }
  return is_clique;
}

static gboolean
is_barred (const WtProblem *problem, const guint8 *disturbs, guint request, guint slot)
{
  for (guint r = 0; r < problem->n_requests; r++)
    WT_FOR_EACH_CHANNEL (c, problem, r)
      if (problem->locks[c] != 0 && slot - problem->locks[c] < problem->widths[r]
          && (request == WT_NO_REQUEST
              || (r != request && interfere (problem, disturbs, r, request))))
        return TRUE;
  return FALSE;
}

static guint
count_barred (const WtPlan *plan, const guint8 *disturbs)
{
  guint n_barred = 0;

  for (guint slot = wt_plan_highest_wavelength (plan); slot > 0; slot--)
    {
      gboolean barred = is_barred (plan->problem, disturbs, WT_NO_REQUEST, slot);

      for (guint i = 0; i < plan->clique->requests->len && barred; i++)
        barred = is_barred (plan->problem, disturbs,
                            g_array_index (plan->clique->requests, guint, i), slot);
      n_barred += barred;
    }
  return n_barred;
}

static void
test_bounds (void)
{
  for (guint seed = 0; seed < wt_test_n_cases (1500); seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (WtProblem) problem = random_problem (random, seed);
      g_autofree guint8 *disturbs = wt_brute_flood_problem (problem);
      g_autoptr (WtPlan) plan = wt_test_solve_problem ("first-fit", problem, NULL);
      gboolean is_clique = set_clique (random, disturbs, seed % 3 == 0, plan);

      plan->bound_by = WT_BOUND_BY_CLIQUE;
      plan->lower_bound = plan->clique->size;
      g_assert_cmpint (wt_plan_check (plan), ==, is_clique);

      plan->bound_by = WT_BOUND_BY_LOCKS;
      plan->lower_bound += count_barred (plan, disturbs);
      g_assert_cmpint (wt_plan_check (plan), ==, is_clique);
      plan->lower_bound++;
      g_assert_false (wt_plan_check (plan));
      plan->clique->size++;
      g_assert_false (wt_plan_check (plan));
    }
}

static void
test_gaps (void)
{
  static const WtRange reserved = { 1, 3 };
  g_autoptr (WtInstance) legs = wt_test_parse_instance ("ab", "ab ab");
  WtConstraints constraints = { NULL, NULL, (guint[]){ 9, 0 }, &reserved, 1 };
  g_autoptr (WtProblem) problem = wt_problem_new (legs, NULL, &constraints);
  g_autoptr (WtPlan) plan = wt_test_solve_problem ("best", problem, NULL);

  g_assert_cmpuint (plan->wavelengths[1], ==, 3);
  plan->wavelengths[1] = 4;
  g_assert_false (wt_plan_check (plan));
}

static void
test_equal (void)
{
  g_autoptr (WtInstance) legs = wt_test_parse_instance ("ab bc", "ab ba");
  g_autoptr (WtInstance) same = wt_test_parse_instance ("ab bc", "ab ba");
  g_autoptr (WtInstance) more = wt_test_parse_instance ("ab bc", "ab ba*2");
  g_autoptr (WtInstance) star = wt_test_parse_instance ("ab ac", "ab ba");
  const WtConstraints constraints[] = {
    { 0 },
    { .widths = (guint[]){ 1, 2 } },
    { .two_way = (gboolean[]){ FALSE, TRUE } },
    { .locks = (guint[]){ 0, 2 } },
    { .reserved = &(WtRange){ 1, 3 }, .n_reserved = 1 },
    { .reserved = &(WtRange){ 1, 4 }, .n_reserved = 1 },
    { .n_slots = 96 },
  };
  g_autoptr (WtProblem) plain = wt_test_new_problem (legs, NULL);
  WtProblem *others[] = { wt_test_new_problem (more, NULL), wt_test_new_problem (star, NULL),
                          wt_test_new_problem (legs, (guint[]){ 0, 0 }) };

  for (guint i = 0; i < G_N_ELEMENTS (constraints); i++)
    for (guint j = 0; j < G_N_ELEMENTS (constraints); j++)
      {
        g_autoptr (WtProblem) a = wt_problem_new (legs, NULL, &constraints[i]);
        g_autoptr (WtProblem) b = wt_problem_new (same, NULL, &constraints[j]);

        g_assert_cmpint (wt_problem_equal (a, b), ==, i == j);
      }
  for (guint i = 0; i < G_N_ELEMENTS (others); i++)
    {
      g_assert_false (wt_problem_equal (plain, others[i]));
      wt_problem_unref (others[i]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/tied-check/arcs", test_arcs);
  g_test_add_func ("/tied-check/clashes", test_clashes);
  g_test_add_func ("/tied-check/moved-channels", test_moved_channels);
  g_test_add_func ("/tied-check/bounds", test_bounds);
  g_test_add_func ("/tied-check/gaps", test_gaps);
  g_test_add_func ("/tied-check/equal", test_equal);
  return g_test_run ();
}
