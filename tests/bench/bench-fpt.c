/* Times the decider "fpt" on instances that no clique settles, under its own root and under a
 * random one, and prints a JSON object for each run. */

#include "support/wt-test-instances.h"

#define N_REQUESTS 200
#define N_INSTANCES 10

static void
time_decision (const WtInstance *instance, guint k, WtNode root)
{
  static const char *const answers[] = {
    [WT_VERDICT_NO] = "no", [WT_VERDICT_YES] = "yes", [WT_VERDICT_UNDECIDED] = "undecided"
  };
  gint64 begin = g_get_monotonic_time ();
  g_autoptr (WtBudget) budget = wt_budget_new (WT_DEFAULT_TIME_LIMIT);
  WtSolveOptions options = { .root = root, .budget = budget };
  WtVerdict verdict = wt_test_decide ("fpt", instance, k, &options, NULL);

  g_print ("{\"k\": %u, \"answer\": \"%s\", \"seconds\": %.6f}\n", k, answers[verdict],
           (double) (g_get_monotonic_time () - begin) / G_USEC_PER_SEC);
}

int
main (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint k = 3; k <= 5; k++)
    for (guint n_timed = 0; n_timed < N_INSTANCES;)
      {
        g_autoptr (WtInstance) instance =
            wt_test_grow_instance (random, N_REQUESTS, k, n_timed % 2 == 0);

        if (instance->n_requests < N_REQUESTS)
          continue;
        time_decision (instance, k, WT_NO_NODE);
        time_decision (instance, k, wt_test_random_root (random, instance));
        n_timed++;
      }
  return 0;
}
