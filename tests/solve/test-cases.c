/* Instances with known answers: the paper's examples, its traps, and the hardness construction. */

#include "solve/check/wt-check.h"
#include "support/wt-brute-force.h"
#include "support/wt-test-formulas.h"
#include "support/wt-test-instances.h"

typedef struct
{
  const char *path;
  const char *links;
  const char *requests;
  WtTruth truth;
} Known;

static const Known known_cases[] = {
  { "/cases/nothing", "", "", { 0, 0, 0 } },
  { "/cases/no-requests", "ab bc", "", { 0, 0, 0 } },
  { "/cases/only-unrouted", "ab cd", "ac*2", { 0, 0, 0 } },
  { "/cases/five-cycle", "ab bc bd", "ab bc db ba cd", { 2, 2, 3 } },
  { "/cases/five-cycle-x3", "ab bc bd", "ab*3 bc*3 db*3 ba*3 cd*3", { 2, 6, 8 } },
  { "/cases/complete-bipartite", "ab ac ad ae af ag ah", "ba ca da ae af ag ah", { 4, 2, 2 } },
  { "/cases/greedy-trap", "ab ac bd be cf cg dh di", "ed ea fc id hd gc", { 4, 2, 2 } },
  { "/cases/independent-trap", "ab bc cd ce", "be ed", { 1, 2, 2 } },
  { "/cases/subdivision-trap", "ab", "ab ba", { 2, 1, 1 } },
  { "/cases/fpt-trap-1", "ab ac cd ce cf", "bd be fb ba ca dc*2", { 2, 4, 4 } },
  { "/cases/fpt-trap-2", "ab ac ce cf cd", "bd be fb ba ca dc*2", { 2, 4, 4 } },
};

static WtVerdict
decide (const char *decider, const WtInstance *instance, guint k, const WtSolveOptions *options)
{
  return wt_test_decide (decider, instance, k, options, NULL);
}

static void
check_under_root (const WtInstance *instance, WtNode root, WtTruth truth)
{
  WtSolveOptions options = { .root = root };
  g_autoptr (GArray) set = wt_find_independent_set (instance, &options);
  g_autoptr (WtClique) clique = wt_find_clique (instance, &options);
  g_autoptr (WtPlan) best = wt_test_solve ("best", instance, &options);
  g_autoptr (WtPlan) exact = wt_test_solve ("exact", instance, &options);
  g_autoptr (WtPlan) two_omega = wt_test_solve ("two-omega", instance, &options);

  g_assert_true (wt_brute_all_pairs (instance, set, FALSE));
  g_assert_cmpuint (set->len, ==, truth.alpha);
  g_assert_cmpuint (clique->size, ==, truth.omega);
  g_assert_cmpuint (best->n_wavelengths, ==, truth.chi);
  g_assert_cmpuint (best->lower_bound, ==, truth.chi);
  g_assert_cmpuint (exact->n_wavelengths, ==, truth.chi);
  g_assert_cmpuint (exact->lower_bound, ==, truth.chi);
  g_assert_cmpuint (two_omega->n_wavelengths, <=, 2 * truth.omega);

  g_assert_cmpint (decide ("three", instance, 3, &options), ==,
                   truth.chi <= 3 ? WT_VERDICT_YES : WT_VERDICT_NO);
  g_assert_cmpint (decide ("fpt", instance, truth.chi, &options), ==, WT_VERDICT_YES);
  if (truth.chi > 0)
    g_assert_cmpint (decide ("fpt", instance, truth.chi - 1, &options), ==, WT_VERDICT_NO);
}

static void
test_known (gconstpointer data)
{
  const Known *known = data;
  g_autoptr (WtInstance) instance = wt_test_parse_instance (known->links, known->requests);

  check_under_root (instance, WT_NO_NODE, known->truth);
  for (WtNode root = 0; root < instance->forest->n_nodes; root++)
    check_under_root (instance, root, known->truth);
}

static void
test_greedy_falls_into_trap (void)
{
  g_autoptr (WtInstance) instance =
      wt_test_parse_instance ("ab ac bd be cf cg dh di", "ed ea fc id hd gc");
  g_autoptr (WtPlan) plan = wt_test_solve ("greedy-mis", instance, NULL);

  g_assert_cmpuint (plan->n_wavelengths, ==, 3);
}

static void
test_root_in_the_middle_of_a_link (void)
{
  g_autoptr (WtInstance) instance = wt_test_parse_instance ("ab", "ab*5 ba*5");
  g_autoptr (WtPlan) at_node = wt_test_solve ("two-approx", instance, NULL);
  g_autoptr (WtPlan) on_link = wt_test_solve ("two-omega", instance, NULL);

  g_assert_cmpuint (at_node->n_wavelengths, ==, 10);
  g_assert_cmpuint (on_link->n_wavelengths, ==, 5);
}

static void
test_formulas (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  guint n_formulas = wt_test_n_cases (100);
  guint n_satisfiable = 0;

  for (guint i = 0; i < n_formulas; i++)
    {
      WtTestFormula formula;
      g_autoptr (WtInstance) instance = wt_test_random_formula (random, &formula);

      g_assert_cmpint (decide ("best", instance, formula.k, &WT_SOLVE_OPTIONS_INIT), ==,
                       formula.satisfiable ? WT_VERDICT_YES : WT_VERDICT_NO);
      n_satisfiable += formula.satisfiable;
    }
  g_assert_cmpuint (n_satisfiable, >, 5);
  g_assert_cmpuint (n_satisfiable, <, n_formulas - 5);
}

/* Too large for brute force, but the methods share little, and the checker confirms each witness.
 */
static void
test_methods_agree (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (2);

  for (guint i = 0; i < wt_test_n_cases (150); i++)
    {
      g_autoptr (WtInstance) instance =
          wt_test_random_instance (random, (WtTestSize){ 60, 200, 9 });
      WtSolveOptions options = { .root = wt_test_random_root (random, instance) };
      g_autoptr (WtPlan) best = wt_test_solve ("best", instance, NULL);
      g_autoptr (WtPlan) exact = wt_test_solve ("exact", instance, &options);
      g_autoptr (WtClique) clique = wt_find_clique (instance, &options);

      g_assert_true (wt_plan_is_optimal (best));
      g_assert_true (wt_plan_is_optimal (exact));
      g_assert_cmpuint (best->n_wavelengths, ==, exact->n_wavelengths);
      g_assert_true (wt_test_check_clique (clique, instance));
      g_assert_cmpuint (clique->size, ==, best->clique->size);
    }
}

static void
test_deciders_agree (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (3);

  for (guint i = 0; i < wt_test_n_cases (12); i++)
    {
      guint k = 3 + i % 3;
      g_autoptr (WtInstance) instance = wt_test_grow_instance (random, 24, k, i % 4 == 0);
      WtSolveOptions options = { .root = wt_test_random_root (random, instance) };
      WtVerdict verdict = decide ("best", instance, k, &options);

      g_assert_cmpint (verdict, !=, i % 4 == 0 ? WT_VERDICT_YES : WT_VERDICT_UNDECIDED);
      g_assert_cmpint (decide ("fpt", instance, k, &options), ==, verdict);
      if (k == 3)
        g_assert_cmpint (decide ("three", instance, k, &options), ==, verdict);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (known_cases); i++)
    g_test_add_data_func (known_cases[i].path, &known_cases[i], test_known);
  g_test_add_func ("/cases/greedy-falls-into-trap", test_greedy_falls_into_trap);
  g_test_add_func ("/cases/root-in-the-middle-of-a-link", test_root_in_the_middle_of_a_link);
  g_test_add_func ("/cases/formulas", test_formulas);
  g_test_add_func ("/cases/methods-agree", test_methods_agree);
  g_test_add_func ("/cases/deciders-agree", test_deciders_agree);
  return g_test_run ();
}
