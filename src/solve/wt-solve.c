#include "config.h"

#include "solve/wt-solve.h"

#include <glib/gi18n.h>

#include "solve/lessons/wt-lesson-steps.h"
#include "solve/paper/wt-colourable.h"
#include "solve/paper/wt-greedy.h"
#include "solve/paper/wt-independent.h"
#include "solve/paper/wt-two-approx.h"
#include "solve/plan/wt-renumbering.h"
#include "solve/search/wt-best.h"
#include "solve/tied/wt-tied.h"
#include "util/wt-sort.h"

G_DEFINE_QUARK (wt - solve - error - quark, wt_solve_error)

const char *
wt_describe_setback (WtSetback setback)
{
  switch (setback)
    {
    case WT_SETBACK_GLPK_FAILED:
      return _ ("the linear solver GLPK failed");
    case WT_SETBACK_GLPK_MEMORY:
      return _ ("the linear solver GLPK ran out of memory");
    case WT_SETBACK_TABLE_TOO_LARGE:
      return _ ("the FPT algorithm would need too much memory");
    case WT_SETBACK_FRUITLESS:
      return _ ("the search gave up after a long time with no progress");
    case WT_SETBACK_NONE:
    default:
      return NULL;
    }
}

static WtPlan *
assign_two_approx (const WtInstance *instance, const WtSolveOptions *options)
{
  return wt_assign_each_tree (instance, options, wt_assign_two_approx);
}

static WtPlan *
assign_two_omega (const WtInstance *instance, const WtSolveOptions *options)
{
  return wt_assign_each_tree (instance, options, wt_assign_two_omega);
}

static WtPlan *
assign_greedy_mis (const WtInstance *instance, const WtSolveOptions *options)
{
  return wt_assign_each_tree (instance, options, wt_assign_greedy_mis);
}

static WtPlan *
assign_first_fit (const WtInstance *instance, const WtSolveOptions *options)
{
  return wt_assign_each_tree (instance, options, wt_assign_first_fit);
}

static const WtMethod methods[] = {
  { "best", N_ ("Best"), N_ ("The minimum, with a proof, unless time runs out"), wt_assign_best,
    wt_assign_tied_best },
  { "exact", N_ ("Integer Program"), N_ ("The minimum, with a proof, unless time runs out"),
    wt_assign_exact },
  { "two-approx", N_ ("2-Approximation"), N_ ("At most twice the minimum"), assign_two_approx },
  { "two-omega", N_ ("Balanced Root"), N_ ("At most twice the largest clique"), assign_two_omega },
  { "greedy-mis", N_ ("Successive Independent Sets"), N_ ("No guarantee"), assign_greedy_mis },
  { "first-fit", N_ ("First Fit"), N_ ("No guarantee"), assign_first_fit,
    wt_assign_tied_first_fit },
};

const WtMethod *
wt_list_methods (guint *n_methods)
{
  g_return_val_if_fail (n_methods != NULL, NULL);

  *n_methods = G_N_ELEMENTS (methods);
  return methods;
}

const WtMethod *
wt_find_method (const char *name)
{
  g_return_val_if_fail (name != NULL, NULL);

  for (guint i = 0; i < G_N_ELEMENTS (methods); i++)
    if (g_str_equal (methods[i].name, name))
      return &methods[i];
  return NULL;
}

/* Takes over what a method returned, and passes it on if it is a plan that holds. */
static WtPlan *
accept_plan (WtPlan *result, GError **error)
{
  g_autoptr (WtPlan) plan = result;

  if (plan == NULL)
    {
      g_set_error_literal (error, WT_SOLVE_ERROR, WT_SOLVE_ERROR_OUT_OF_TIME,
                           _ ("The time ran out before this method had a plan"));
      return NULL;
    }
  if (!wt_plan_check (plan))
    {
      g_set_error_literal (error, WT_SOLVE_ERROR, WT_SOLVE_ERROR_REJECTED,
                           _ ("The solver’s plan failed its check, so it is not shown"));
      return NULL;
    }
  return g_steal_pointer (&plan);
}

static const char *
describe_obstacle (const WtProblem *problem)
{
  for (guint r = 0; r < problem->n_requests; r++)
    if (wt_problem_is_routed (problem, r) && wt_problem_is_two_way (problem, r))
      return _ ("The paper’s algorithms cannot take two-way requests");
  if (wt_problem_has_ties (problem))
    return _ ("The paper’s algorithms cannot take routes that pass through a filter");
  if (problem->widest > 1)
    return _ ("The paper’s algorithms cannot take channels that are wider than one slot");
  return _ ("The paper’s algorithms cannot take locked requests");
}

gboolean
wt_require_plain (const WtProblem *problem, GError **error)
{
  g_return_val_if_fail (problem != NULL, FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  if (wt_problem_is_plain (problem))
    return TRUE;
  g_set_error_literal (error, WT_SOLVE_ERROR, WT_SOLVE_ERROR_NOT_PLAIN,
                       describe_obstacle (problem));
  return FALSE;
}

static gboolean
require_sound_locks (const WtProblem *problem, GError **error)
{
  g_autoptr (GArray) faults = wt_list_lock_faults (problem, 1);

  if (faults->len == 0)
    return TRUE;
  g_set_error_literal (error, WT_SOLVE_ERROR, WT_SOLVE_ERROR_LOCKS,
                       g_array_index (faults, WtLockFault, 0).kind == WT_LOCK_FAULT_CLASH
                           ? _ ("Two locked channels clash")
                           : _ ("A locked channel is on a reserved slot"));
  return FALSE;
}

/* A run on the legs of a plain problem, whose options stand in for the caller's. */
typedef struct
{
  const WtProblem *problem;
  const WtSolveOptions *outer;
  WtPlan *start;
  WtSolveOptions options;
} BareRun;

static void
bare_run_clear (BareRun *run)
{
  g_clear_pointer (&run->start, wt_plan_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BareRun, bare_run_clear)

static void
forward_progress (const WtPlan *bare, gpointer user_data)
{
  const BareRun *run = user_data;
  g_autoptr (WtPlan) plan = wt_plan_skip_reserved (bare, run->problem);

  if (run->problem->reserved->len == 0 || wt_plan_check (plan))
    run->outer->progress (plan, run->outer->progress_data);
}

static void
bare_run_init (BareRun *run, const WtProblem *problem, const WtSolveOptions *options)
{
  *run = (BareRun){ problem, options, NULL, *options };
  run->options.trace = NULL; /* only a walkthrough reads it */
  if (options->start != NULL)
    run->options.start = run->start = wt_plan_ignore_reserved (options->start, problem);
  if (options->progress != NULL)
    {
      run->options.progress = forward_progress;
      run->options.progress_data = run;
    }
}

/* An earlier plan must have the same requests and channels. */
static gboolean
start_matches (const WtSolveOptions *options, const WtProblem *problem)
{
  const WtPlan *start = options->start;

  return start == NULL
         || (start->n_requests == problem->n_requests && start->n_channels == problem->n_channels);
}

WtPlan *
wt_solve_problem (const WtMethod *method,
                  const WtProblem *problem,
                  const WtSolveOptions *options,
                  GError **error)
{
  g_auto (BareRun) run = { 0 };
  g_autoptr (WtPlan) bare = NULL;

  g_return_val_if_fail (method != NULL && problem != NULL && options != NULL, NULL);
  g_return_val_if_fail (start_matches (options, problem), NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  if (method->colour_tied == NULL && !wt_require_plain (problem, error))
    return NULL;
  if (method->colour_tied != NULL && !wt_problem_is_plain (problem))
    return require_sound_locks (problem, error)
               ? accept_plan (method->colour_tied (problem, options), error)
               : NULL;

  bare_run_init (&run, problem, options);
  bare = method->colour (problem->legs, &run.options);
  return accept_plan (bare != NULL ? wt_plan_skip_reserved (bare, problem) : NULL, error);
}

static WtVerdict
decide_three (const WtInstance *instance, guint k, const WtSolveOptions *options, WtPlan **witness)
{
  return wt_decide_each_tree (instance, k, options, wt_decide_three, witness);
}

static WtVerdict
decide_fpt (const WtInstance *instance, guint k, const WtSolveOptions *options, WtPlan **witness)
{
  return wt_decide_each_tree (instance, k, options, wt_decide_fpt, witness);
}

static const WtDecider deciders[] = {
  { "best", N_ ("Best Method"), 0, wt_decide_best, wt_decide_tied_best },
  { "three", N_ ("3-Colouring"), 3, decide_three },
  { "fpt", N_ ("FPT Algorithm"), 0, decide_fpt },
};

const WtDecider *
wt_list_deciders (guint *n_deciders)
{
  g_return_val_if_fail (n_deciders != NULL, NULL);

  *n_deciders = G_N_ELEMENTS (deciders);
  return deciders;
}

const WtDecider *
wt_find_decider (const char *name)
{
  g_return_val_if_fail (name != NULL, NULL);

  for (guint i = 0; i < G_N_ELEMENTS (deciders); i++)
    if (g_str_equal (deciders[i].name, name))
      return &deciders[i];
  return NULL;
}

/* Takes over @plan, and passes it to @witness once it bears out a yes. */
static WtVerdict
accept_verdict (WtVerdict verdict, guint k, WtPlan *result, WtPlan **witness)
{
  g_autoptr (WtPlan) plan = result;

  if (verdict == WT_VERDICT_YES && (plan->n_wavelengths > k || !wt_plan_check (plan)))
    g_return_val_if_reached (WT_VERDICT_UNDECIDED);
  if (witness != NULL)
    *witness = g_steal_pointer (&plan);
  return verdict;
}

WtVerdict
wt_decide_problem (const WtDecider *decider,
                   const WtProblem *problem,
                   guint k,
                   const WtSolveOptions *options,
                   WtPlan **witness,
                   GError **error)
{
  g_auto (BareRun) run = { 0 };
  g_autoptr (WtPlan) bare = NULL;
  WtPlan *plan = NULL;
  WtVerdict verdict;

  g_return_val_if_fail (decider != NULL && problem != NULL && options != NULL,
                        WT_VERDICT_UNDECIDED);
  g_return_val_if_fail (decider->only_k == 0 || decider->only_k == k, WT_VERDICT_UNDECIDED);
  g_return_val_if_fail (start_matches (options, problem), WT_VERDICT_UNDECIDED);
  g_return_val_if_fail (error == NULL || *error == NULL, WT_VERDICT_UNDECIDED);

  if ((decider->decide_tied == NULL && !wt_require_plain (problem, error))
      || !require_sound_locks (problem, error))
    return accept_verdict (WT_VERDICT_UNDECIDED, k, NULL, witness);
  if (decider->decide_tied != NULL && !wt_problem_is_plain (problem))
    {
      verdict = decider->decide_tied (problem, k, options, &plan);
      return accept_verdict (verdict, k, plan, witness);
    }

  bare_run_init (&run, problem, options);
  verdict = decider->decide (problem->legs, k, &run.options, &bare);
  return accept_verdict (verdict, k, bare != NULL ? wt_plan_skip_reserved (bare, problem) : NULL,
                         witness);
}

GArray *
wt_find_independent_set (const WtInstance *instance, const WtSolveOptions *options)
{
  g_autoptr (GPtrArray) reduced_trees = NULL;
  GArray *set;

  g_return_val_if_fail (instance != NULL && options != NULL, NULL);

  reduced_trees = wt_reduce (instance, options);
  set = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < reduced_trees->len; i++)
    {
      g_autoptr (GArray) own = wt_find_independent_in_tree (reduced_trees->pdata[i]);

      for (guint j = 0; j < own->len; j++)
        {
          guint r = wt_reduced_tree_first_original (reduced_trees->pdata[i],
                                                    g_array_index (own, guint, j));

          g_array_append_val (set, r);
        }
    }
  wt_sort_numbers ((guint *) set->data, set->len);
  return set;
}

static void
walk_reduction (const WtInstance *instance, const WtSolveOptions *options)
{
  g_autoptr (GPtrArray) reduced_trees = wt_reduce (instance, options);

  wt_record_reduction (options->trace, reduced_trees);
}

static void
walk_two_approx (const WtInstance *instance, const WtSolveOptions *options)
{
  g_autoptr (WtPlan) plan = assign_two_approx (instance, options);

  if (plan != NULL)
    wt_record_two_approx_result (options->trace, plan);
  else
    wt_record_out_of_time (options->trace);
}

static void
walk_independent (const WtInstance *instance, const WtSolveOptions *options)
{
  g_autoptr (GArray) set = wt_find_independent_set (instance, options);

  wt_record_independent_set (options->trace, set);
}

static void
walk_clique (const WtInstance *instance, const WtSolveOptions *options)
{
  g_autoptr (WtClique) clique = wt_find_clique (instance, options);

  wt_record_clique (options->trace, clique);
}

static void
walk_three (const WtInstance *instance, const WtSolveOptions *options)
{
  g_autoptr (WtPlan) witness = NULL;
  WtVerdict verdict = decide_three (instance, 3, options, &witness);

  wt_record_verdict (options->trace, verdict, witness);
}

static void
walk_greedy_mis (const WtInstance *instance, const WtSolveOptions *options)
{
  g_autoptr (WtPlan) plan = assign_greedy_mis (instance, options);

  if (plan != NULL)
    wt_record_successive_sets_result (options->trace, plan);
  else
    wt_record_out_of_time (options->trace);
}

static const WtWalkthrough walkthroughs[] = {
  { "reduction", N_ ("Tree Reduction"), FALSE, walk_reduction },
  { "two-approx", N_ ("2-Approximation"), TRUE, walk_two_approx },
  { "independent", N_ ("Largest Independent Set"), TRUE, walk_independent },
  { "clique", N_ ("Largest Clique"), TRUE, walk_clique },
  { "three", N_ ("3-Colouring"), FALSE, walk_three },
  { "greedy-mis", N_ ("Successive Independent Sets"), FALSE, walk_greedy_mis },
};

const WtWalkthrough *
wt_list_walkthroughs (guint *n_walkthroughs)
{
  g_return_val_if_fail (n_walkthroughs != NULL, NULL);

  *n_walkthroughs = G_N_ELEMENTS (walkthroughs);
  return walkthroughs;
}
