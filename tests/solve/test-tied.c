/* The solver of problems with ties, widths, locks and reserved slots, against flooding and brute
 * force. */

#include <string.h>

#include "solve/tied/wt-sweep.h"
#include "support/wt-test-instances.h"
#include "support/wt-test-problems.h"

#define MEDIUM_PROBLEM ((WtTestProblemSize){ 6, 8, 120, 4, 60 })

/* Enough for a few rounds on a medium problem. */
#define SOME_STEPS 6000000

static WtProblem *
small_problem (guint seed)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);

  return wt_test_random_problem (random,
                                 seed % 2 == 0 ? WT_TEST_SMALL_PROBLEM : WT_TEST_SMALL_RING);
}

static WtProblem *
medium_problem (guint seed)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);

  return wt_test_random_problem (random, MEDIUM_PROBLEM);
}

static void
assert_same_wavelengths (const WtPlan *a, const WtPlan *b)
{
  g_assert_cmpmem (a->wavelengths, a->n_channels * sizeof (WtWavelength), b->wavelengths,
                   b->n_channels * sizeof (WtWavelength));
}

/* @problem with only the locks and the @requests, whose other channels are left out. */
static WtProblem *
keep_only (const WtProblem *problem, const GArray *requests)
{
  const WtInstance *all = problem->legs;
  g_autofree WtRequest *legs = g_memdup2 (all->requests, all->n_requests * sizeof (WtRequest));
  g_autofree gboolean *is_kept = g_new0 (gboolean, problem->n_requests);
  g_autofree guint *locks = g_new0 (guint, problem->n_channels);
  WtConstraints constraints = wt_test_get_constraints (problem);
  g_autoptr (WtInstance) instance = NULL;
  guint n_channels = 0;

  for (guint i = 0; i < requests->len; i++)
    is_kept[g_array_index (requests, guint, i)] = TRUE;
  for (guint r = 0; r < problem->n_requests; r++)
    {
      guint first = n_channels;

      WT_FOR_EACH_CHANNEL (c, problem, r)
        if (is_kept[r] || problem->locks[c] != 0)
          locks[n_channels++] = problem->locks[c];
      WT_FOR_EACH_LEG (leg, problem, r)
        legs[leg.number].count = n_channels - first;
    }
  constraints.locks = locks;
  instance = wt_instance_new (all->forest, legs, all->n_requests);
  return wt_problem_new (instance, problem->request_of, &constraints);
}

/* What the plan offers as the reason for its bound must be enough to need so many slots. */
static void
assert_reason_suffices (const WtPlan *plan)
{
  g_autoptr (GArray) requests = g_array_copy (plan->clique->requests);
  g_autoptr (WtProblem) part = NULL;

  g_assert_cmpint (plan->bound_requests != NULL, ==, plan->bound_by > WT_BOUND_BY_INTEGER_PROGRAM);
  if (plan->bound_by == WT_BOUND_BY_INTEGER_PROGRAM)
    return;
  if (plan->bound_by > WT_BOUND_BY_LOCKS)
    g_array_append_vals (g_array_set_size (requests, 0), plan->bound_requests->data,
                         plan->bound_requests->len);
  part = keep_only (plan->problem, requests);
  g_assert_false (wt_brute_fits (part, plan->lower_bound - 1, 0));
}

static void
test_small_problems_are_proved (void)
{
  guint n_bound_by[WT_BOUND_BY_EXHAUSTIVE_SEARCH + 1] = { 0 };

  for (guint seed = 0; seed < wt_test_n_cases (6000); seed++)
    {
      g_autoptr (WtProblem) problem = small_problem (seed);
      g_autoptr (WtPlan) plan = wt_test_solve_problem ("best", problem, NULL);
      guint k = plan->n_wavelengths;

      g_assert_true (wt_brute_plan_holds (plan));
      g_assert_true (wt_plan_is_optimal (plan));
      if (k == 0)
        continue;
      g_assert_false (wt_brute_fits (problem, k - 1, 0));
      assert_reason_suffices (plan);
      n_bound_by[plan->bound_by]++;

      /* Of the plans with so few slots, it is on 1…k or within the grid if any is. */
      g_assert_cmpint (wt_plan_highest_wavelength (plan) == k, ==, wt_brute_fits (problem, k, k));
      if (problem->n_slots > 0)
        g_assert_cmpint (wt_plan_highest_wavelength (plan) <= problem->n_slots, ==,
                         wt_brute_fits (problem, k, problem->n_slots));
    }
  g_assert_cmpuint (n_bound_by[WT_BOUND_BY_LOCKS], >, 0);
  g_assert_cmpuint (n_bound_by[WT_BOUND_BY_EXHAUSTIVE_SEARCH], >, 0);
}

/* The other searches find most plans first, which would hide a sweep that missed some. */
static void
test_sweep_is_exact (void)
{
  for (guint seed = 0; seed < wt_test_n_cases (3000); seed++)
    {
      g_autoptr (WtProblem) problem = small_problem (seed);
      WtSolveOptions options = WT_SOLVE_OPTIONS_INIT;
      g_autoptr (WtTiedSearch) search = wt_tied_search_new (problem, &options, WT_TIED_NO_QUESTION);
      g_autoptr (GArray) requests = wt_tied_search_list_troubled (search);
      WtSweepQuestion question = { (guint *) requests->data, requests->len, 0, NULL, G_MAXUINT64 };
      g_autoptr (WtPlan) plan = NULL;

      while (wt_sweep (search, &question, &plan) == WT_VERDICT_NO)
        question.k++;
      wt_plan_recount (plan);
      g_assert_true (wt_brute_plan_holds (plan));
      g_assert_cmpuint (plan->n_wavelengths, ==, question.k);
      g_assert_cmpuint (question.k % wt_sweep_get_scale (search), ==, 0);
      g_assert_true (question.k == 0 || !wt_brute_fits (problem, question.k - 1, 0));
    }
}

/* Otherwise a run with no time limit would be said to have run out of time. */
static void
test_giving_up_is_a_setback (void)
{
  g_autoptr (WtProblem) problem = small_problem (1);
  WtSetback setback = WT_SETBACK_NONE;
  WtSolveOptions options = { .root = WT_NO_NODE, .setback = &setback, .max_steps = 1000 };
  g_autoptr (WtTiedSearch) search = wt_tied_search_new (problem, &options, WT_TIED_NO_QUESTION);

  search->best = wt_test_solve_problem ("first-fit", problem, NULL);
  search->steps = options.max_steps;
  g_assert_true (wt_tied_search_is_spent (search));
  g_assert_cmpint (setback, ==, WT_SETBACK_NONE);

  options.max_steps = 0;
  g_assert_false (wt_tied_search_is_spent (search));
  search->steps = G_MAXINT64;
  g_assert_true (wt_tied_search_is_spent (search));
  g_assert_cmpint (setback, ==, WT_SETBACK_FRUITLESS);
}

static void
test_first_fit_and_deciding (void)
{
  for (guint seed = 0; seed < wt_test_n_cases (1500); seed++)
    {
      g_autoptr (WtProblem) problem = small_problem (seed);
      g_autoptr (WtPlan) best = wt_test_solve_problem ("best", problem, NULL);
      g_autoptr (WtPlan) first_fit = wt_test_solve_problem ("first-fit", problem, NULL);
      guint fewest = best->n_wavelengths;

      g_assert_true (wt_brute_plan_holds (first_fit));
      g_assert_cmpuint (first_fit->lower_bound, <=, fewest);
      for (guint k = fewest - MIN (fewest, 2); k <= fewest + 1; k++)
        {
          g_autoptr (WtPlan) witness = NULL;
          WtVerdict verdict = wt_decide_problem (wt_find_decider ("best"), problem, k,
                                                 &WT_SOLVE_OPTIONS_INIT, &witness, NULL);

          g_assert_cmpint (verdict, ==, k < fewest ? WT_VERDICT_NO : WT_VERDICT_YES);
          g_assert_true (k < fewest ? witness == NULL
                                    : wt_brute_plan_holds (witness) && witness->n_wavelengths <= k);
        }
    }
}

static WtProblem *
constrain_parsed (const char *links, const char *requests, const WtConstraints *constraints)
{
  g_autoptr (WtInstance) instance = wt_test_parse_instance (links, requests);

  return wt_problem_new (instance, NULL, constraints);
}

static void
assert_wavelengths (const WtProblem *problem, const char *method, const WtWavelength *expected)
{
  g_autoptr (WtPlan) plan = wt_test_solve_problem (method, problem, NULL);
  gsize size = plan->n_channels * sizeof *expected;

  g_assert_cmpmem (plan->wavelengths, size, expected, size);
}

static void
test_locked_slots_are_used_first (void)
{
  static const guint locks[] = { 40, 7, 0, 0, 0 };
  static const WtRange reserved = { 1, 3 };
  g_autoptr (WtProblem) problem = constrain_parsed (
      "ab", "ab ab ba ba ba", &(WtConstraints){ NULL, NULL, locks, &reserved, 1 });

  assert_wavelengths (problem, "first-fit", (WtWavelength[]){ 40, 7, 7, 40, 3 });
}

/* The lowest slots would be 1 to 3 and the lock's, which is one more. */
static void
test_wide_channel_covers_a_far_lock (void)
{
  static const WtRange reserved[] = { { 999990, 999999 }, { 1000002, 1000005 } };
  WtConstraints constraints = { (guint[]){ 1, 3 }, NULL, (guint[]){ 1000000, 0 }, reserved, 2 };
  g_autoptr (WtProblem) problem = constrain_parsed ("ab", "ab ba", &constraints);

  assert_wavelengths (problem, "best", (WtWavelength[]){ 1000000, 999999 });
}

/* Narrow channels would fit the five-cycle into 5 slots, but those of width 2 need 6. */
static void
test_five_cycle_of_wide_channels (void)
{
  WtConstraints constraints = { .widths = (guint[]){ 2, 2, 2, 2, 2 } };
  g_autoptr (WtProblem) problem = constrain_parsed ("ab bc bd", "ab bc db ba cd", &constraints);
  g_autoptr (WtPlan) plan = wt_test_solve_problem ("best", problem, NULL);

  g_assert_cmpuint (plan->n_wavelengths, ==, 6);
  g_assert_cmpuint (plan->lower_bound, ==, 6);
  g_assert_cmpuint (plan->clique->size, ==, 4);
  g_assert_cmpint (plan->bound_by, ==, WT_BOUND_BY_UNTIED_LEGS);
  g_assert_cmpuint (plan->bound_requests->len, ==, 5);
}

/* So many channels are too much for the sweep. The integer program finds that the five-cycle needs
 * 200 slots, and the two-way request adds its own. */
static void
test_untied_bound_adds_two_way (void)
{
  static const guint request_of[] = { 0, 1, 2, 3, 4, 5, 5 };
  g_autoptr (WtInstance) legs =
      wt_test_parse_instance ("ab bc bd", "ab*80 bc*80 db*80 ba*80 cd*80 ac*7 ca*7");
  WtConstraints constraints = { .two_way = (gboolean[]){ 0, 0, 0, 0, 0, TRUE } };
  g_autoptr (WtProblem) problem = wt_problem_new (legs, request_of, &constraints);
  g_autoptr (WtPlan) plan = wt_test_solve_problem ("best", problem, NULL);

  g_assert_cmpuint (plan->n_wavelengths, ==, 200 + 7);
  g_assert_true (wt_plan_is_optimal (plan));
  g_assert_cmpuint (plan->clique->size, ==, 160 + 7);
  g_assert_cmpint (plan->bound_by, ==, WT_BOUND_BY_UNTIED_LEGS);
}

static void
test_plain_problems_are_renumbered (void)
{
  static const WtRange reserved[] = { { 1, 3 }, { 4, 5 }, { 5, 7 }, { 9, 10 } };
  static const WtWavelength open[] = { 0, 3, 7, 8, 10, 11, 12, 13, 14, 15, 16, 17, 18 };
  guint n_methods;
  const WtMethod *methods = wt_list_methods (&n_methods);

  for (guint seed = 0; seed < wt_test_n_cases (300); seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (WtInstance) instance = wt_test_random_instance (random, WT_TEST_SMALL);
      WtConstraints constraints = { .reserved = reserved, .n_reserved = G_N_ELEMENTS (reserved) };
      g_autoptr (WtProblem) problem = wt_problem_new (instance, NULL, &constraints);
      g_autoptr (WtPlan) bare = wt_test_solve (methods[seed % n_methods].name, instance, NULL);
      g_autoptr (WtPlan) plan =
          wt_test_solve_problem (methods[seed % n_methods].name, problem, NULL);

      g_assert_true (wt_require_plain (problem, NULL));
      g_assert_cmpuint (plan->lower_bound, ==, bare->lower_bound);
      for (guint c = 0; c < plan->n_channels; c++)
        g_assert_cmpuint (plan->wavelengths[c], ==, open[bare->wavelengths[c]]);
    }
}

static void
assert_not_plain (const guint *request_of, const WtConstraints *constraints, const char *obstacle)
{
  g_autoptr (WtInstance) legs = wt_test_parse_instance ("ab", "ab ba");
  g_autoptr (WtProblem) problem = wt_problem_new (legs, request_of, constraints);
  g_autoptr (GError) error = NULL;

  g_assert_null (
      wt_solve_problem (wt_find_method ("two-approx"), problem, &WT_SOLVE_OPTIONS_INIT, &error));
  g_assert_error (error, WT_SOLVE_ERROR, WT_SOLVE_ERROR_NOT_PLAIN);
  g_assert_nonnull (strstr (error->message, obstacle));
  g_clear_error (&error);

  g_assert_cmpint (
      wt_decide_problem (wt_find_decider ("fpt"), problem, 2, &WT_SOLVE_OPTIONS_INIT, NULL, &error),
      ==, WT_VERDICT_UNDECIDED);
  g_assert_error (error, WT_SOLVE_ERROR, WT_SOLVE_ERROR_NOT_PLAIN);
}

static void
test_obstacles_are_named (void)
{
  static const guint tied[] = { 0, 0 };

  assert_not_plain (tied, &(WtConstraints){ .two_way = (gboolean[]){ TRUE } }, "two-way");
  assert_not_plain (tied, &(WtConstraints){ 0 }, "filter");
  assert_not_plain (NULL, &(WtConstraints){ .widths = (guint[]){ 1, 2 } }, "wider");
  assert_not_plain (NULL, &(WtConstraints){ .locks = (guint[]){ 0, 5 } }, "locked");
}

static void
test_impossible_locks (void)
{
  static const WtRange reserved = { 11, 13 };
  WtConstraints constraints = { (guint[]){ 3, 2, 3 }, NULL, (guint[]){ 4, 6, 9 }, &reserved, 1 };
  g_autoptr (WtProblem) problem = constrain_parsed ("ab bc", "ab bc ca", &constraints);
  g_autoptr (GArray) faults = wt_list_lock_faults (problem, 10);
  g_autoptr (GArray) first = wt_list_lock_faults (problem, 1);
  WtLockFault expected[] = {
    { WT_LOCK_FAULT_RESERVED, 2, WT_NO_REQUEST, 11, WT_NO_FIBRE },
    { WT_LOCK_FAULT_CLASH, 0, 1, 6, problem->legs->requests[1].last },
  };
  g_autoptr (GError) error = NULL;

  g_assert_cmpmem (faults->data, faults->len * sizeof (WtLockFault), expected, sizeof expected);
  g_assert_cmpuint (first->len, ==, 1);
  g_assert_null (
      wt_solve_problem (wt_find_method ("best"), problem, &WT_SOLVE_OPTIONS_INIT, &error));
  g_assert_error (error, WT_SOLVE_ERROR, WT_SOLVE_ERROR_LOCKS);
  g_clear_error (&error);
  wt_decide_problem (wt_find_decider ("best"), problem, 9, &WT_SOLVE_OPTIONS_INIT, NULL, &error);
  g_assert_error (error, WT_SOLVE_ERROR, WT_SOLVE_ERROR_LOCKS);
}

static void
test_starts (void)
{
  for (guint seed = 0; seed < wt_test_n_cases (1500); seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (WtProblem) problem = small_problem (seed);
      g_autoptr (WtPlan) best = wt_test_solve_problem ("best", problem, NULL);
      g_autoptr (WtPlan) junk = wt_plan_new_for_problem (problem);
      g_autoptr (WtPlan) repaired = NULL;
      g_autoptr (WtPlan) again = NULL;
      WtSolveOptions options = WT_SOLVE_OPTIONS_INIT;

      for (guint c = 0; c < junk->n_channels; c++)
        junk->wavelengths[c] = (guint) g_rand_int_range (random, 0, seed % 3 == 0 ? 1000000 : 12);
      options.start = junk;
      repaired = wt_test_solve_problem ("best", problem, &options);
      g_assert_true (wt_brute_plan_holds (repaired));
      g_assert_cmpuint (repaired->n_wavelengths, ==, best->n_wavelengths);

      options.start = repaired;
      again = wt_test_solve_problem ("best", problem, &options);
      assert_same_wavelengths (again, repaired);
    }
}

/* One leg of the new request meets a channel on 1, and the other a channel on 2. One of those must
 * move, and no more. */
static void
test_adding_a_request_moves_little (void)
{
  static const guint request_of[] = { 0, 1, 2, 3, 4, 4 };
  static const WtWavelength earlier[] = { 1, 2, 2, 1, 0 };
  g_autoptr (WtInstance) legs = wt_test_parse_instance ("ab cd ef", "ab cd ef ef ab cd");
  g_autoptr (WtProblem) problem = wt_test_new_problem (legs, request_of);
  g_autoptr (WtPlan) start = wt_plan_new_for_problem (problem);
  g_autoptr (WtPlan) plan = NULL;
  guint n_moved = 0;

  memcpy (start->wavelengths, earlier, sizeof earlier);
  plan = wt_test_solve_problem ("best", problem, &(WtSolveOptions){ WT_NO_NODE, start });
  for (guint c = 0; earlier[c] != WT_NO_WAVELENGTH; c++)
    n_moved += plan->wavelengths[c] != earlier[c];
  g_assert_cmpuint (plan->n_wavelengths, ==, 2);
  g_assert_cmpuint (n_moved, ==, 1);
}

static void
test_spent_budget (void)
{
  for (guint seed = 0; seed < wt_test_n_cases (150); seed++)
    {
      g_autoptr (WtProblem) problem = medium_problem (seed);
      g_autoptr (WtPlan) start = wt_test_solve_problem ("first-fit", problem, NULL);
      g_autoptr (WtBudget) budget = wt_budget_new (0);
      g_autoptr (WtPlan) cold =
          wt_test_solve_problem ("best", problem, &(WtSolveOptions){ WT_NO_NODE, NULL, budget });
      g_autoptr (WtPlan) warm =
          wt_test_solve_problem ("best", problem, &(WtSolveOptions){ WT_NO_NODE, start, budget });

      g_assert_true (wt_brute_plan_holds (cold));
      g_assert_cmpuint (cold->lower_bound, <=, start->n_wavelengths);
      g_assert_cmpuint (warm->n_wavelengths, <=, start->n_wavelengths);
    }
}

typedef struct
{
  guint n_reports;
  guint n_wavelengths;
  guint lower_bound;
} Progress;

static void
note_progress (const WtPlan *plan, gpointer user_data)
{
  Progress *progress = user_data;

  g_assert_true (wt_brute_plan_holds (plan));
  g_assert_cmpuint (plan->n_wavelengths, <=, progress->n_wavelengths);
  g_assert_cmpuint (plan->lower_bound, >=, progress->lower_bound);
  *progress = (Progress){ progress->n_reports + 1, plan->n_wavelengths, plan->lower_bound };
}

static void
test_steps_repeat (void)
{
  guint n_reports = 0;

  for (guint seed = 0; seed < wt_test_n_cases (150); seed++)
    {
      g_autoptr (WtProblem) problem = medium_problem (seed);
      Progress progress = { 0, G_MAXUINT, 0 };
      WtSolveOptions options = { .root = WT_NO_NODE, .max_steps = SOME_STEPS };
      g_autoptr (WtPlan) quiet = wt_test_solve_problem ("best", problem, &options);
      g_autoptr (WtPlan) watched = NULL;

      options.progress = note_progress;
      options.progress_data = &progress;
      watched = wt_test_solve_problem ("best", problem, &options);
      n_reports += progress.n_reports;
      note_progress (watched, &progress);
      assert_same_wavelengths (quiet, watched);
      g_assert_cmpuint (quiet->lower_bound, ==, watched->lower_bound);
    }
  g_assert_cmpuint (n_reports, >, 0);
}

/* Locks taken from a plan leave that plan possible, so no bound may pass it. The locks are turned
 * upside down, which the solver of plain problems would not choose. */
static void
test_locks_from_an_optimal_plan (void)
{
  for (guint seed = 0; seed < wt_test_n_cases (60); seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (WtInstance) instance =
          wt_test_random_instance (random, (WtTestSize){ 30, 300, 3 });
      g_autoptr (WtPlan) optimal = wt_test_solve ("exact", instance, NULL);
      g_autofree guint *locks = g_new0 (guint, instance->n_channels + 1);
      g_autoptr (WtProblem) problem = NULL;
      g_autoptr (WtPlan) plan = NULL;

      for (guint c = 0; c < instance->n_channels; c++)
        if (g_rand_int_range (random, 0, 4) == 0)
          locks[c] = optimal->n_wavelengths + 1 - optimal->wavelengths[c];
      problem = wt_problem_new (instance, NULL, &(WtConstraints){ .locks = locks });
      plan = wt_test_solve_problem ("best", problem, NULL);
      g_assert_true (wt_brute_plan_holds (plan));
      g_assert_cmpuint (plan->lower_bound, ==, optimal->n_wavelengths);
      g_assert_cmpuint (wt_plan_highest_wavelength (plan), ==, optimal->n_wavelengths);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/tied/small-problems-are-proved", test_small_problems_are_proved);
  g_test_add_func ("/tied/sweep-is-exact", test_sweep_is_exact);
  g_test_add_func ("/tied/first-fit-and-deciding", test_first_fit_and_deciding);
  g_test_add_func ("/tied/locked-slots-are-used-first", test_locked_slots_are_used_first);
  g_test_add_func ("/tied/wide-channel-covers-a-far-lock", test_wide_channel_covers_a_far_lock);
  g_test_add_func ("/tied/five-cycle-of-wide-channels", test_five_cycle_of_wide_channels);
  g_test_add_func ("/tied/untied-bound-adds-two-way", test_untied_bound_adds_two_way);
  g_test_add_func ("/tied/plain-problems-are-renumbered", test_plain_problems_are_renumbered);
  g_test_add_func ("/tied/obstacles-are-named", test_obstacles_are_named);
  g_test_add_func ("/tied/impossible-locks", test_impossible_locks);
  g_test_add_func ("/tied/starts", test_starts);
  g_test_add_func ("/tied/adding-a-request-moves-little", test_adding_a_request_moves_little);
  g_test_add_func ("/tied/spent-budget", test_spent_budget);
  g_test_add_func ("/tied/giving-up-is-a-setback", test_giving_up_is_a_setback);
  g_test_add_func ("/tied/steps-repeat", test_steps_repeat);
  g_test_add_func ("/tied/locks-from-an-optimal-plan", test_locks_from_an_optimal_plan);
  return g_test_run ();
}
