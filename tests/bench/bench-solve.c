/* Times one solver on one file, reading aside, and prints one JSON object.
 *
 *   bench-solve FILE TASK [SECONDS]
 *
 * TASK is a method, "clique", "independent", or "cancel", which stops
 * "best" after SECONDS and reports how late it returns. */

#include <math.h>

#include "formats/wt-formats.h"
#include "solve/wt-solve.h"

typedef struct
{
  guint value; /* wavelengths, or a size */
  guint bound;
} Result;

static WtSnapshot *
load (const char *path, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_commandline_arg (path);
  g_autoptr (GBytes) bytes = wt_load_file (file, NULL, NULL, error);
  g_autoptr (WtImport) import = bytes != NULL ? wt_read_network (bytes, path, NULL, error) : NULL;

  return import != NULL ? wt_snapshot_new (import->network, NULL) : NULL;
}

static Result
run (const WtProblem *problem, const char *task, const WtSolveOptions *options)
{
  const WtMethod *method = wt_find_method (g_str_equal (task, "cancel") ? "best" : task);
  g_autoptr (WtPlan) plan = NULL;

  if (g_str_equal (task, "clique"))
    {
      g_autoptr (WtClique) clique = wt_find_clique (problem->legs, options);

      return (Result){ clique->size, clique->maximum ? clique->size : 0 };
    }
  if (g_str_equal (task, "independent"))
    {
      g_autoptr (GArray) set = wt_find_independent_set (problem->legs, options);

      return (Result){ set->len, set->len };
    }
  if (method == NULL)
    g_error ("There is no task called %s", task);

  plan = wt_solve_problem (method, problem, options, NULL);
  return plan != NULL ? (Result){ plan->n_wavelengths, plan->lower_bound } : (Result){ 0, 0 };
}

int
main (int argc, char **argv)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (WtSnapshot) snapshot = argc >= 3 ? load (argv[1], &error) : NULL;
  double limit = argc >= 4 ? g_ascii_strtod (argv[3], NULL) : WT_DEFAULT_TIME_LIMIT;
  gint64 begin = g_get_monotonic_time ();
  g_autoptr (WtBudget) budget = wt_budget_new (limit);
  WtSolveOptions options = { .root = WT_NO_NODE, .budget = budget };
  Result result;
  double seconds;

  if (snapshot == NULL)
    {
      g_printerr ("%s\n",
                  error != NULL ? error->message : "Usage: bench-solve FILE TASK [SECONDS]");
      return 2;
    }

  result = run (snapshot->problem, argv[2], &options);
  seconds = (double) (g_get_monotonic_time () - begin) / G_USEC_PER_SEC;
  if (g_str_equal (argv[2], "cancel"))
    seconds = fmax (0, seconds - limit);
  g_print ("{\"value\": %u, \"bound\": %u, \"seconds\": %.6f}\n", result.value, result.bound,
           seconds);
  return 0;
}
