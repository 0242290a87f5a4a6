/* Channels are split only down to the unit, the common divisor of the widths. Without locks that
 * loses nothing: once every channel is pushed as low as it goes, each begins on a multiple of it.
 */

#include "solve/tied/wt-untied.h"

#include "solve/paper/wt-reduced-tree.h"
#include "solve/search/wt-best.h"

/* The solver of plain problems counts no steps. A run counts for so many, by leg. */
#define STEPS_BY_LEG 2000

static WtInstance *
split_legs (const WtTiedSearch *search)
{
  const WtProblem *problem = search->problem;
  const WtInstance *legs = problem->legs;
  g_autofree WtRequest *split = g_memdup2 (legs->requests, legs->n_requests * sizeof (WtRequest));

  for (guint leg = 0; leg < legs->n_requests; leg++)
    split[leg].count *= MAX (problem->widths[problem->request_of[leg]] / search->unit, 1);
  return wt_instance_new (legs->forest, split, legs->n_requests);
}

static WtSolveOptions
begin_run (WtTiedSearch *search, const WtInstance *instance)
{
  WtSolveOptions options = WT_SOLVE_OPTIONS_INIT;

  options.budget = search->options->budget;
  search->steps += STEPS_BY_LEG * (guint64) instance->n_requests;
  return options;
}

static GArray *
list_owners (const WtProblem *problem, const guint *legs, guint n_legs)
{
  GArray *requests = g_array_sized_new (FALSE, FALSE, sizeof (guint), n_legs);

  for (guint i = 0; i < n_legs; i++)
    g_array_append_val (requests, problem->request_of[legs[i]]);
  return requests;
}

/* The legs of one request never interfere, so each of the clique's belongs to another. */
void
wt_untied_offer_clique (WtTiedSearch *search)
{
  g_return_if_fail (search != NULL);

  g_autoptr (WtInstance) legs = split_legs (search);
  WtSolveOptions options = begin_run (search, legs);
  g_autoptr (WtClique) clique = wt_find_clique (legs, &options);
  g_autoptr (GArray) requests =
      list_owners (search->problem, (const guint *) clique->requests->data, clique->requests->len);

  wt_tied_search_offer_clique (search, requests);
  search->clique->maximum = clique->maximum && !wt_problem_has_ties (search->problem);
}

static void
bound_tree (WtTiedSearch *search, const WtReducedTree *reduced)
{
  const WtInstance *tree = reduced->tree;
  WtSolveOptions options = begin_run (search, tree);
  guint known = wt_tied_search_get_goal (search) / search->unit;
  g_autoptr (WtPlan) plan = NULL;
  g_autoptr (GArray) requests = NULL;

  /* It is much quicker to find that a tree has nothing to add than to solve it. */
  if (wt_decide_best (tree, known, &options, &plan) != WT_VERDICT_NO)
    return;
  plan = wt_assign_best (tree, &options);
  requests = list_owners (search->problem, reduced->originals->items,
                          reduced->originals->start[tree->n_requests]);
  wt_tied_search_offer_bound (search, MAX (plan->lower_bound, known + 1) * search->unit,
                              WT_BOUND_BY_UNTIED_LEGS, requests);
}

void
wt_untied_offer_bound (WtTiedSearch *search)
{
  g_return_if_fail (search != NULL);

  g_autoptr (WtInstance) legs = split_legs (search);
  g_autoptr (GPtrArray) trees = wt_reduce (legs, &WT_SOLVE_OPTIONS_INIT);

  for (guint i = 0; i < trees->len && wt_tied_search_goes_on (search, G_MAXUINT64); i++)
    {
      const WtReducedTree *reduced = trees->pdata[i];

      if (reduced->tree->n_channels > search->lower_bound / search->unit)
        bound_tree (search, reduced);
    }
}
