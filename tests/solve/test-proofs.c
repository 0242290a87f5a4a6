/* Bounds from the integer program hold, whatever GLPK or the estimate says. */

#include <math.h>

#include "solve/integer-program/wt-duals.h"
#include "solve/integer-program/wt-estimate.h"
#include "solve/integer-program/wt-integer-program.h"

#include "support/wt-lying-glpk.h"
#include "support/wt-test-formulas.h"
#include "support/wt-test-instances.h"

#define MEDIUM ((WtTestSize){ 30, 90, 3 })

static WtPlan *
solve_with_lie (const WtInstance *instance, const char *lie, WtSetback *setback)
{
  WtSolveOptions options = { .root = WT_NO_NODE, .setback = setback };
  WtPlan *plan;

  *setback = WT_SETBACK_NONE;
  wt_test_glpk_lie (lie);
  plan = wt_test_solve ("exact", instance, &options);
  wt_test_glpk_lie (NULL);
  return plan;
}

/* Requests on a binary tree: some between any two nodes, and the others along one link. */
static WtInstance *
new_mixed_traffic (GRand *random, guint n_nodes, guint n_requests, guint max_count)
{
  g_autofree WtEdge *edges = g_new0 (WtEdge, n_nodes - 1);
  g_autofree WtRequest *requests = g_new (WtRequest, n_requests);
  g_autoptr (WtForest) forest = NULL;

  g_assert (n_nodes >= 2);
  for (WtNode v = 1; v < n_nodes; v++)
    edges[v - 1] = (WtEdge){ (v - 1) / 2, v };
  forest = wt_forest_new (n_nodes, edges, n_nodes - 1, 0);
  for (guint r = 0; r < n_requests; r++)
    {
      WtEdge ends = edges[g_rand_int_range (random, 0, (int) n_nodes - 1)];
      guint count = g_rand_int_range (random, 1, (int) max_count + 1);

      if (r % 2 == 0)
        ends.from = (ends.to + g_rand_int_range (random, 1, (int) n_nodes)) % n_nodes;
      requests[r] = g_rand_boolean (random) ? (WtRequest){ ends.from, ends.to, count }
                                            : (WtRequest){ ends.to, ends.from, count };
    }
  return wt_instance_new (forest, requests, n_requests);
}

/* No bound may exceed a valid plan, and a missing proof has its cause named. Returns whether the
 * lie hindered the search. */
static gboolean
check_lie (const WtInstance *instance, const char *lie)
{
  WtSetback setback;
  g_autoptr (WtPlan) honest = solve_with_lie (instance, NULL, &setback);
  g_autoptr (WtPlan) plan = NULL;

  g_assert_cmpint (setback, ==, WT_SETBACK_NONE);
  g_assert_true (wt_plan_is_optimal (honest));

  plan = solve_with_lie (instance, lie, &setback);
  g_assert_cmpuint (plan->lower_bound, <=, honest->n_wavelengths);
  if (!wt_plan_is_optimal (plan))
    g_assert_cmpint (setback, ==,
                     g_str_equal (lie, "memory") ? WT_SETBACK_GLPK_MEMORY : WT_SETBACK_GLPK_FAILED);
  return setback != WT_SETBACK_NONE;
}

static void
test_lie (gconstpointer lie)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (3);
  guint n_hindered = 0;

  for (guint i = 0; i < wt_test_n_cases (12); i++)
    {
      WtTestFormula formula;
      g_autoptr (WtInstance) hard = wt_test_random_formula (random, &formula);
      g_autoptr (WtInstance) mixed = new_mixed_traffic (random, 31, 100, i % 12 == 0 ? 19000 : 1);
      g_autoptr (WtInstance) any = wt_test_random_instance (random, MEDIUM);

      n_hindered += check_lie (hard, lie) + check_lie (mixed, lie) + check_lie (any, lie);
    }
  g_assert_cmpuint (n_hindered, >, 0);
}

/* Rounding the duals costs a little for each channel, which must not add up to a lost proof. */
static void
test_million_channels (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (6);

  for (guint i = 0; i < wt_test_n_cases (3); i++)
    {
      guint n_requests = i % 3 == 0 ? 1000 : 200;
      g_autoptr (WtInstance) instance =
          new_mixed_traffic (random, 63, n_requests, 1900000 / n_requests);
      g_autoptr (WtPlan) plan = wt_test_solve ("exact", instance, NULL);

      g_assert_true (wt_plan_is_optimal (plan));
    }
}

static void
keep_outline (const WtPlanOutline *outline, guint bound, gpointer data)
{
  WtPlanOutline **best = data;

  if (outline == NULL)
    return;
  wt_plan_outline_free (*best);
  *best = wt_plan_outline_copy (outline);
}

static WtPlanOutline *
find_best_outline (WtReducedTree *reduced)
{
  WtPlanOutline *best = wt_plan_outline_new (reduced->tree);
  WtIntegerProgramOptions options = { 0, G_MAXUINT, FALSE, keep_outline, &best };

  g_assert_cmpint (wt_solve_integer_program (reduced, best, &options), ==, WT_SETBACK_NONE);
  return best;
}

/* Gives some columns limits that @outline is within. */
static void
limit_round (WtProgram *program, const WtPlanOutline *outline, GRand *random)
{
  for (guint c = 0; c < program->columns->len; c++)
    {
      WtColumn *column = wt_program_get_column (program, c);
      guint amount = wt_plan_outline_get (outline, &column->duty);

      if (column->duty.type != WT_DUTY_NONE)
        column->limits = (WtInterval){ g_rand_boolean (random) ? amount : 0,
                                       g_rand_boolean (random) ? amount : WT_UNLIMITED };
    }
}

/* The best outline refutes any higher bound, with limits that it is within or with none. The duals
 * are near the optimum, so that a term that is left out shows. */
static void
check_any_duals (WtReducedTree *reduced, GRand *random)
{
  static const double wild[] = { 0, 0.5, 1, 1, 1, 2, -1, 1e18, INFINITY, NAN };
  g_autoptr (WtPlanOutline) best = find_best_outline (reduced);
  g_autoptr (WtProgram) priced = wt_program_new (reduced, NULL);
  g_autoptr (WtProgram) program = wt_program_new (reduced, NULL);
  g_autoptr (WtEstimate) estimate = wt_estimate_new (priced, priced->settled);
  g_autofree double *duals = g_new0 (double, program->rows->len);

  wt_estimate_refine (estimate, 400);
  for (guint i = 0; i < 30; i++)
    {
      for (guint row = 1; row < program->rows->len; row++)
        duals[row] = g_rand_int_range (random, 0, 30) < (int) i
                         ? wild[g_rand_int_range (random, 0, G_N_ELEMENTS (wild))]
                         : wt_estimate_get_duals (estimate)[row];
      if (i == 20)
        wt_program_add_pairs_of (program, best);
      if (i >= 10)
        limit_round (program, best, random);
      g_assert_cmpuint (wt_duals_prove_bound (program, duals), <=, best->n_wavelengths);
      g_assert_false (wt_duals_prove_infeasible (program));
    }
}

static void
test_any_duals (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (4);

  for (guint i = 0; i < wt_test_n_cases (100); i++)
    {
      g_autoptr (WtInstance) instance =
          wt_test_random_instance (random, i % 2 == 0 ? WT_TEST_SMALL : MEDIUM);
      g_autoptr (GPtrArray) trees = wt_reduce (instance, &WT_SOLVE_OPTIONS_INIT);

      for (guint t = 0; t < trees->len; t++)
        check_any_duals (trees->pdata[t], random);
    }
}

static void
limit_all (WtProgram *program, WtDutyType type, WtInterval limits)
{
  for (guint c = 0; c < program->columns->len; c++)
    if (wt_program_get_column (program, c)->duty.type == type)
      wt_program_get_column (program, c)->limits = limits;
}

static void
test_infeasible (void)
{
  g_autoptr (WtInstance) instance = wt_test_parse_instance ("ab bc bd", "ab bc db ba cd");
  g_autoptr (GPtrArray) trees = wt_reduce (instance, &WT_SOLVE_OPTIONS_INIT);
  g_autoptr (WtProgram) program = wt_program_new (trees->pdata[0], NULL);

  limit_all (program, WT_DUTY_MEMBER, (WtInterval){ 1, WT_UNLIMITED });
  limit_all (program, WT_DUTY_HOST, (WtInterval){ 0, 0 });
  g_assert_false (wt_duals_prove_infeasible (program));
  limit_all (program, WT_DUTY_FREE, (WtInterval){ 0, 0 });
  g_assert_true (wt_duals_prove_infeasible (program));
}

/* Limits on the free wavelengths let the duals be large, and their products then pass 2⁶³. */
static void
test_overflow (void)
{
  g_autoptr (WtInstance) instance =
      wt_test_parse_instance ("ab bc bd", "ab*199999 bc*199999 db*199999 ba*199999 cd*199999");
  g_autoptr (GPtrArray) trees = wt_reduce (instance, &WT_SOLVE_OPTIONS_INIT);
  g_autoptr (WtProgram) program = wt_program_new (trees->pdata[0], NULL);
  g_autofree double *duals = g_new0 (double, program->rows->len);

  limit_all (program, WT_DUTY_FREE, (WtInterval){ 0, instance->n_channels });
  for (guint dual = 1; dual < 1 << 22; dual += 1 + dual / 8)
    {
      for (guint row = 1; row < program->rows->len; row++)
        duals[row] = dual;
      g_assert_cmpuint (wt_duals_prove_bound (program, duals), <=, 499998);
    }
}

/* On a large program the bound comes from the estimate, and so needs nothing of GLPK. */
static void
test_large_without_simplex (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (5);
  guint n_above_clique = 0;

  for (guint i = 0; i < wt_test_n_cases (2); i++)
    {
      g_autoptr (WtInstance) instance = new_mixed_traffic (random, 100, 1500, 1);
      WtSetback setback;
      g_autoptr (WtPlan) honest = solve_with_lie (instance, NULL, &setback);
      g_autoptr (WtPlan) plan = solve_with_lie (instance, "infeasible", &setback);

      g_assert_true (wt_plan_is_optimal (honest));
      g_assert_cmpuint (plan->lower_bound, ==, honest->n_wavelengths);
      n_above_clique += plan->bound_by == WT_BOUND_BY_INTEGER_PROGRAM;
    }
  g_assert_cmpuint (n_above_clique, >, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (const char *const *lie = wt_test_glpk_lies; *lie != NULL; lie++)
    {
      g_autofree char *path = g_strconcat ("/proofs/lie/", *lie, NULL);

      g_test_add_data_func (path, *lie, test_lie);
    }
  g_test_add_func ("/proofs/any-duals", test_any_duals);
  g_test_add_func ("/proofs/infeasible", test_infeasible);
  g_test_add_func ("/proofs/overflow", test_overflow);
  g_test_add_func ("/proofs/million-channels", test_million_channels);
  g_test_add_func ("/proofs/large-without-simplex", test_large_without_simplex);
  return g_test_run ();
}
