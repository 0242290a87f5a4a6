/* Starting from an earlier plan. */

#include "support/wt-test-instances.h"

#define MEDIUM ((WtTestSize){ 30, 80, 4 })

static WtPlan *
solve_from (const WtPlan *start, WtBudget *budget)
{
  WtSolveOptions options = { .root = WT_NO_NODE, .start = start, .budget = budget };

  return wt_test_solve ("best", start->instance, &options);
}

static void
test_optimal_start_is_kept (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint i = 0; i < wt_test_n_cases (300); i++)
    {
      g_autoptr (WtInstance) instance = wt_test_random_instance (random, MEDIUM);
      WtSolveOptions options = { .root = wt_test_random_root (random, instance) };
      g_autoptr (WtPlan) start = wt_test_solve ("exact", instance, &options);
      g_autoptr (WtPlan) plan = NULL;

      for (guint c = 0; c < instance->n_channels; c++)
        start->wavelengths[c] = start->n_wavelengths + 1 - start->wavelengths[c];
      plan = solve_from (start, NULL);
      g_assert_true (wt_plan_is_optimal (plan));
      g_assert_cmpmem (plan->wavelengths, instance->n_channels * sizeof (WtWavelength),
                       start->wavelengths, instance->n_channels * sizeof (WtWavelength));
    }
}

static void
test_valid_start_survives_a_spent_budget (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (2);
  g_autoptr (WtBudget) spent = wt_budget_new (0);

  for (guint i = 0; i < wt_test_n_cases (300); i++)
    {
      g_autoptr (WtInstance) instance = wt_test_random_instance (random, MEDIUM);
      g_autoptr (WtPlan) start = wt_test_solve (i % 2 == 0 ? "best" : "first-fit", instance, NULL);
      g_autoptr (WtPlan) plan = solve_from (start, spent);

      g_assert_cmpuint (plan->n_wavelengths, <=, start->n_wavelengths);
    }
}

static void
test_any_start_gives_the_optimum (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (3);

  for (guint i = 0; i < wt_test_n_cases (300); i++)
    {
      g_autoptr (WtInstance) instance = wt_test_random_instance (random, MEDIUM);
      g_autoptr (WtPlan) fresh = wt_test_solve ("best", instance, NULL);
      g_autoptr (WtPlan) start = wt_plan_new (instance);
      g_autoptr (WtPlan) plan = NULL;
      guint n_choices = g_rand_int_range (random, 1, 60);

      for (guint c = 0; c < instance->n_channels; c++)
        start->wavelengths[c] = g_rand_int_range (random, 0, n_choices) - (i % 4 == 0 ? 3 : 0);
      plan = solve_from (start, NULL);
      g_assert_true (wt_plan_is_optimal (plan));
      g_assert_cmpuint (plan->n_wavelengths, ==, fresh->n_wavelengths);
    }
}

/* Solves the first @n_requests of @all, from @before, and counts the channels that moved. */
static WtPlan *
solve_after_edit (const WtInstance *all, guint n_requests, const WtPlan *before, guint *n_moved)
{
  g_autoptr (WtInstance) instance = wt_instance_new (all->forest, all->requests, n_requests);
  g_autoptr (WtPlan) start = wt_plan_new (instance);
  guint n_common = before != NULL ? MIN (before->instance->n_channels, instance->n_channels) : 0;
  WtPlan *plan;

  for (guint c = 0; c < n_common; c++)
    start->wavelengths[c] = before->wavelengths[c];
  plan = solve_from (start, NULL);
  for (guint c = 0; c < n_common; c++)
    *n_moved += plan->wavelengths[c] != start->wavelengths[c];
  return plan;
}

static void
test_edits_move_little (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (4);
  guint n_edits = 0;
  guint n_moved = 0;

  for (guint i = 0; i < wt_test_n_cases (15); i++)
    {
      g_autoptr (WtInstance) all = wt_test_random_instance (random, (WtTestSize){ 30, 80, 1 });
      g_autoptr (WtPlan) plan = NULL;

      /* Add the requests one by one, and then delete them. */
      for (guint edit = 1; edit < 2 * all->n_requests; edit++, n_edits++)
        {
          g_autoptr (WtPlan) before = plan;

          plan = solve_after_edit (all, MIN (edit, 2 * all->n_requests - edit), before, &n_moved);
        }
    }
  g_test_message ("%u channels moved in %u edits", n_moved, n_edits);
  g_assert_cmpuint (n_moved, <, 2 * n_edits);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/warm-start/optimal-is-kept", test_optimal_start_is_kept);
  g_test_add_func ("/warm-start/spent-budget", test_valid_start_survives_a_spent_budget);
  g_test_add_func ("/warm-start/any-start", test_any_start_gives_the_optimum);
  g_test_add_func ("/warm-start/edits-move-little", test_edits_move_little);
  return g_test_run ();
}
