/* How the solvers run: progress, stopping, threads, and the extremes of size. */

#include <glpk.h>
#include <math.h>
#include <pthread.h>

#include "solve/check/wt-check.h"
#include "solve/integer-program/wt-relaxation.h"
#include "support/wt-test-instances.h"

#define N_THREADS 4
#define DEEP 100000
#define SMALL_STACK (256 * 1024)

static WtInstance *
five_cycle_x101 (void)
{
  return wt_test_parse_instance ("ab bc bd", "ab*101 bc*101 db*101 ba*101 cd*101");
}

typedef struct
{
  WtBudget *budget;
  guint cancel_at; /* the report after which to cancel, or 0 */
  guint n_reports;
  guint n_wavelengths;
  guint lower_bound;
} Watcher;

static void
watch (const WtPlan *plan, gpointer data)
{
  Watcher *watcher = data;

  g_assert_true (wt_plan_check (plan));
  if (watcher->n_reports++ > 0)
    {
      g_assert_cmpuint (plan->n_wavelengths, <=, watcher->n_wavelengths);
      g_assert_cmpuint (plan->lower_bound, >=, watcher->lower_bound);
    }
  watcher->n_wavelengths = plan->n_wavelengths;
  watcher->lower_bound = plan->lower_bound;
  if (watcher->n_reports == watcher->cancel_at)
    wt_budget_cancel (watcher->budget);
}

static void
test_progress_and_cancel (gconstpointer method)
{
  g_autoptr (WtInstance) instance = five_cycle_x101 ();

  for (guint cancel_at = 0; cancel_at < 3; cancel_at++)
    {
      g_autoptr (WtBudget) budget = wt_budget_new (INFINITY);
      Watcher watcher = { budget, cancel_at };
      WtSolveOptions options = {
        .root = WT_NO_NODE, .budget = budget, .progress = watch, .progress_data = &watcher
      };
      g_autoptr (WtPlan) plan = wt_test_solve (method, instance, &options);

      g_assert_cmpuint (watcher.n_reports, >=, MAX (cancel_at, 1));
      g_assert_cmpuint (plan->n_wavelengths, <=, watcher.n_wavelengths);
      g_assert_cmpuint (plan->lower_bound, <=, 253);
      if (cancel_at < 2)
        g_assert_cmpint (wt_plan_is_optimal (plan), ==, cancel_at == 0);
    }
}

static void
test_spent_budget (void)
{
  g_autoptr (WtInstance) instance = five_cycle_x101 ();
  g_autoptr (WtInstance) small = wt_test_parse_instance ("ab bc bd", "ab bc db ba cd");
  g_autoptr (WtBudget) budget = wt_budget_new (0);
  WtSolveOptions options = { .root = WT_NO_NODE, .budget = budget };
  g_autoptr (WtClique) clique = wt_find_clique (instance, &options);
  g_autoptr (GError) error = NULL;

  g_assert_true (wt_test_check_clique (clique, instance));
  g_assert_cmpuint (clique->size, >, 0);
  g_assert_false (clique->maximum);

  g_assert_null (wt_test_try_method (wt_find_method ("first-fit"), instance, &options, &error));
  g_assert_error (error, WT_SOLVE_ERROR, WT_SOLVE_ERROR_OUT_OF_TIME);

  g_assert_cmpint (wt_test_decide ("best", instance, 252, &options, NULL), ==,
                   WT_VERDICT_UNDECIDED);
  g_assert_cmpint (wt_test_decide ("fpt", instance, 252, &options, NULL), ==, WT_VERDICT_UNDECIDED);
  g_assert_cmpint (wt_test_decide ("three", small, 3, &options, NULL), ==, WT_VERDICT_UNDECIDED);
}

static void
test_start_of_another_instance (void)
{
  g_autoptr (WtInstance) instance = five_cycle_x101 ();
  g_autoptr (WtInstance) other = wt_test_parse_instance ("ab bc bd", "ab bc db ba cd");
  g_autoptr (WtPlan) start = wt_plan_new (other);
  WtSolveOptions options = { .root = WT_NO_NODE, .start = start };

  g_test_expect_message (G_LOG_DOMAIN, G_LOG_LEVEL_CRITICAL, "*start_matches*");
  g_assert_null (wt_test_try_method (wt_find_method ("best"), instance, &options, NULL));
  g_test_assert_expected_messages ();
}

static void
misuse_glpk (WtRelaxation *relaxation, gpointer data)
{
  glp_alloc (-1, -1);
  g_assert_not_reached ();
}

static void
test_glpk_error_is_silent (void)
{
  if (g_test_subprocess ())
    {
      g_autoptr (WtInstance) instance = five_cycle_x101 ();
      g_autoptr (GPtrArray) reduced_trees = wt_reduce (instance, &WT_SOLVE_OPTIONS_INIT);
      WtReducedTree *reduced = reduced_trees->pdata[0];
      g_autoptr (WtProgram) program = wt_program_new (reduced, NULL);
      g_autoptr (WtPlan) plan = NULL;

      g_assert_cmpint (wt_with_relaxation (program, program->settled, misuse_glpk, NULL), ==,
                       WT_SETBACK_GLPK_FAILED);
      plan = wt_test_solve ("exact", instance, NULL);
      g_assert_cmpuint (plan->lower_bound, ==, 253);
      return;
    }
  g_test_trap_subprocess (NULL, 0, G_TEST_SUBPROCESS_DEFAULT);
  g_test_trap_assert_passed ();
  g_test_trap_assert_stdout ("");
  g_test_trap_assert_stderr ("");
}

/* Returns a hash of many plans. */
static gpointer
solve_many (gpointer data)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  guint hash = 0;

  for (guint i = 0; i < 40; i++)
    {
      g_autoptr (WtInstance) instance = wt_test_random_instance (random, (WtTestSize){ 30, 90, 3 });
      g_autoptr (WtPlan) plan = wt_test_solve (i % 2 == 0 ? "exact" : "best", instance, NULL);

      for (guint c = 0; c < instance->n_channels; c++)
        hash = 31 * hash + plan->wavelengths[c];
    }
  *(guint *) data = hash;
  return NULL;
}

static void
test_threads_repeat_the_result (void)
{
  GThread *threads[N_THREADS];
  guint hashes[N_THREADS];
  guint alone;

  solve_many (&alone);
  for (guint i = 0; i < N_THREADS; i++)
    threads[i] = g_thread_new ("solver", solve_many, &hashes[i]);
  for (guint i = 0; i < N_THREADS; i++)
    {
      g_thread_join (threads[i]);
      g_assert_cmpuint (hashes[i], ==, alone);
    }
}

static void
test_a_million_channels (void)
{
  g_autoptr (WtInstance) instance =
      wt_test_parse_instance ("ab bc bd", "ab*199999 bc*199999 db*199999 ba*199999 cd*199999");
  g_autoptr (WtPlan) plan = wt_test_solve ("best", instance, NULL);

  g_assert_cmpuint (plan->clique->size, ==, 399998);
  g_assert_cmpuint (plan->n_wavelengths, ==, 499998);
  g_assert_true (wt_plan_is_optimal (plan));
}

/* A path with a request on each link, all one way, and one back: the tree cannot be reduced. */
static void *
solve_deep_path (void *data)
{
  g_autofree WtEdge *edges = g_new (WtEdge, DEEP - 1);
  g_autofree WtRequest *requests = g_new (WtRequest, DEEP);
  WtSolveOptions options = { .root = 0 };
  g_autoptr (WtForest) forest = NULL;
  g_autoptr (WtInstance) instance = NULL;
  g_autoptr (WtPlan) best = NULL;
  g_autoptr (WtPlan) two_omega = NULL;
  g_autoptr (GArray) set = NULL;

  for (WtNode v = 0; v + 1 < DEEP; v++)
    {
      edges[v] = (WtEdge){ v, v + 1 };
      requests[v] = (WtRequest){ v, v + 1, 1 };
    }
  requests[DEEP - 1] = (WtRequest){ DEEP - 1, 0, 1 };
  forest = wt_forest_new (DEEP, edges, DEEP - 1, 0);
  instance = wt_instance_new (forest, requests, DEEP);

  best = wt_test_solve ("best", instance, &options);
  two_omega = wt_test_solve ("two-omega", instance, &options);
  set = wt_find_independent_set (instance, &options);
  g_assert_cmpuint (best->n_wavelengths, ==, DEEP - 1);
  g_assert_true (wt_plan_is_optimal (best));
  g_assert_cmpuint (two_omega->n_wavelengths, <=, DEEP);
  g_assert_cmpuint (set->len, ==, 2);
  g_assert_cmpint (wt_test_decide ("three", instance, 3, &options, NULL), ==, WT_VERDICT_NO);
  return NULL;
}

static void
test_deep_path_on_a_small_stack (void)
{
  pthread_attr_t attributes;
  pthread_t thread;

  pthread_attr_init (&attributes);
  g_assert_cmpint (pthread_attr_setstacksize (&attributes, SMALL_STACK), ==, 0);
  g_assert_cmpint (pthread_create (&thread, &attributes, solve_deep_path, NULL), ==, 0);
  pthread_join (thread, NULL);
  pthread_attr_destroy (&attributes);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/running/progress/best", "best", test_progress_and_cancel);
  g_test_add_data_func ("/running/progress/exact", "exact", test_progress_and_cancel);
  g_test_add_func ("/running/spent-budget", test_spent_budget);
  g_test_add_func ("/running/foreign-start", test_start_of_another_instance);
  g_test_add_func ("/running/glpk-error", test_glpk_error_is_silent);
  g_test_add_func ("/running/threads", test_threads_repeat_the_result);
  g_test_add_func ("/running/a-million-channels", test_a_million_channels);
  g_test_add_func ("/running/deep-path", test_deep_path_on_a_small_stack);
  return g_test_run ();
}
