/* Channels are split only down to the unit, the common divisor of the widths. Without locks that
 * loses nothing: once every channel is pushed as low as it goes, each begins on a multiple of it.
 *
 * The two legs that a two-way request has in a tree stay tied. Together they interfere with every
 * other leg there, so their slots are simply added to what the one-way legs need. */

#include "solve/tied/wt-untied.h"

#include "solve/paper/wt-reduced-tree.h"
#include "solve/search/wt-best.h"

/* The solver of plain problems counts no steps. A run counts for so many, by leg. */
#define STEPS_BY_LEG 2000

typedef struct
{
  WtTiedSearch *search;
  WtInstance *one_way; /* the legs of one-way requests, split */
  GArray *owners;      /* by leg of that: its request */
  guint *two_way_load; /* by tree, in slots */
  GPtrArray *trees;    /* WtReducedTree */
} Untied;

static void
untied_clear (Untied *untied)
{
  g_ptr_array_unref (untied->trees);
  wt_instance_unref (untied->one_way);
  g_array_unref (untied->owners);
  g_free (untied->two_way_load);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Untied, untied_clear)

static Untied
untie (WtTiedSearch *search)
{
  const WtProblem *problem = search->problem;
  g_autoptr (GArray) legs = g_array_new (FALSE, FALSE, sizeof (WtRequest));
  Untied untied = { .search = search, .owners = g_array_new (FALSE, FALSE, sizeof (guint)) };

  for (guint r = 0; r < problem->n_requests; r++)
    WT_FOR_EACH_LEG (leg, problem, r)
      if (wt_problem_is_routed (problem, r) && !wt_problem_is_two_way (problem, r))
        {
          WtRequest split = *wt_problem_get_leg (problem, leg);

          split.count *= problem->widths[r] / search->unit;
          g_array_append_val (legs, split);
          g_array_append_val (untied.owners, r);
        }
  untied.one_way = wt_instance_new (problem->legs->forest, (WtRequest *) legs->data, legs->len);
  untied.two_way_load = wt_problem_weigh_two_way (problem);
  untied.trees = wt_reduce (untied.one_way, &WT_SOLVE_OPTIONS_INIT);
  return untied;
}

static WtNode
get_root (const WtReducedTree *reduced)
{
  return reduced->whole->forest->root[reduced->original_node[0]];
}

/* The slots that a tree needs, if its one-way legs need @n_units. */
static guint
count_slots (const Untied *untied, const WtReducedTree *reduced, guint n_units)
{
  return untied->two_way_load[get_root (reduced)] + n_units * untied->search->unit;
}

/* The two-way requests of a tree, and the owners of some of its one-way @legs. */
static GArray *
list_requests (const Untied *untied, const WtReducedTree *reduced, const guint *legs, guint n_legs)
{
  GArray *requests = wt_problem_list_two_way (untied->search->problem, get_root (reduced));

  for (guint i = 0; i < n_legs; i++)
    g_array_append_val (requests, g_array_index (untied->owners, guint, legs[i]));
  return requests;
}

static WtSolveOptions
begin_run (WtTiedSearch *search, const WtInstance *instance)
{
  WtSolveOptions options = WT_SOLVE_OPTIONS_INIT;

  options.budget = search->options->budget;
  options.setback = search->options->setback;
  search->steps += STEPS_BY_LEG * (guint64) instance->n_requests;
  return options;
}

/* Returns whether the tree is known to have no heavier clique than the search's. */
static gboolean
offer_clique_in (const Untied *untied, const WtReducedTree *reduced)
{
  WtTiedSearch *search = untied->search;
  g_autoptr (WtClique) own = NULL;
  WtSolveOptions options;

  if (count_slots (untied, reduced, reduced->tree->n_channels) <= search->clique->size)
    return TRUE;
  if (search->clique->size > 0 && wt_budget_is_spent (search->options->budget))
    return FALSE;

  options = begin_run (search, reduced->tree);
  own = wt_find_clique (reduced->tree, &options);
  if (count_slots (untied, reduced, own->size) > search->clique->size)
    {
      g_autoptr (WtClique) legs = wt_reduced_tree_lift_clique (reduced, own);
      g_autoptr (GArray) requests =
          list_requests (untied, reduced, (guint *) legs->requests->data, legs->requests->len);

      wt_tied_search_offer_clique (search, requests);
    }
  return own->maximum;
}

void
wt_untied_offer_clique (WtTiedSearch *search)
{
  g_return_if_fail (search != NULL);

  g_auto (Untied) untied = untie (search);
  gboolean maximum = !wt_problem_has_ties (search->problem);

  for (guint i = 0; i < untied.trees->len; i++)
    maximum &=
        !wt_tied_search_is_settled (search) && offer_clique_in (&untied, untied.trees->pdata[i]);
  search->clique->maximum = maximum;
}

static void
offer_bound_in (const Untied *untied, const WtReducedTree *reduced)
{
  WtTiedSearch *search = untied->search;
  const WtInstance *tree = reduced->tree;
  guint goal = wt_tied_search_get_goal (search);
  guint known = (goal - MIN (goal, count_slots (untied, reduced, 0))) / search->unit;
  g_autoptr (WtPlan) plan = NULL;
  g_autoptr (GArray) requests = NULL;
  WtSolveOptions options;

  if (tree->n_channels <= known)
    return;

  /* It is much quicker to find that a tree has nothing to add than to solve it. */
  options = begin_run (search, tree);
  if (wt_decide_best (tree, known, &options, &plan) != WT_VERDICT_NO)
    return;
  plan = wt_assign_best (tree, &options);
  requests = list_requests (untied, reduced, reduced->originals->items,
                            reduced->originals->start[tree->n_requests]);
  wt_tied_search_offer_bound (search,
                              count_slots (untied, reduced, MAX (plan->lower_bound, known + 1)),
                              WT_BOUND_BY_UNTIED_LEGS, requests);
}

void
wt_untied_offer_bound (WtTiedSearch *search)
{
  g_return_if_fail (search != NULL);

  g_auto (Untied) untied = untie (search);

  for (guint i = 0; i < untied.trees->len && wt_tied_search_goes_on (search, G_MAXUINT64); i++)
    offer_bound_in (&untied, untied.trees->pdata[i]);
}

/* Offers the bound of @plain, a plan of all the legs. The tree that it rests on is one of those
 * that use so many wavelengths, but the plan does not say which. */
static void
offer_bound_of_legs (WtTiedSearch *search, const WtPlan *plain)
{
  const WtProblem *problem = search->problem;
  g_autofree guint8 *is_full = g_new0 (guint8, problem->legs->forest->n_nodes + 1);
  g_autoptr (GArray) requests = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint c = 0; c < plain->n_channels; c++)
    is_full[wt_problem_tree_of (problem, (WtLeg){ search->owner[c] })] |=
        plain->wavelengths[c] >= plain->lower_bound;
  for (guint r = 0; r < problem->n_requests; r++)
    if (wt_problem_is_routed (problem, r) && is_full[wt_problem_tree_of (problem, (WtLeg){ r })])
      g_array_append_val (requests, r);
  wt_tied_search_offer_bound (search, plain->lower_bound * search->unit, WT_BOUND_BY_UNTIED_LEGS,
                              requests);
}

WtPlan *
wt_untied_suggest_plan (WtTiedSearch *search)
{
  g_return_val_if_fail (search != NULL && !wt_problem_has_ties (search->problem), NULL);
  g_return_val_if_fail (search->problem->widest == search->unit, NULL);

  const WtProblem *problem = search->problem;
  WtSolveOptions options = begin_run (search, problem->legs);
  g_autoptr (WtPlan) plain = wt_assign_best (problem->legs, &options);
  g_autofree WtWavelength *slot_of = g_new0 (WtWavelength, plain->n_wavelengths + 1);
  g_autoptr (GHashTable) given = g_hash_table_new (NULL, NULL);
  g_autoptr (GArray) taken = wt_slots_unite (search->locked, search->closed);
  WtPlan *plan = wt_plan_new_for_problem (problem);
  WtWavelength from = 1;

  wt_tied_search_offer_clique (search, plain->clique->requests);
  search->clique->maximum = plain->clique->maximum;
  if (plain->lower_bound * search->unit > search->lower_bound)
    offer_bound_of_legs (search, plain);

  for (guint c = 0; c < plan->n_channels; c++)
    if (problem->locks[c] != WT_NO_WAVELENGTH && slot_of[plain->wavelengths[c]] == WT_NO_WAVELENGTH
        && g_hash_table_add (given, GUINT_TO_POINTER (problem->locks[c])))
      slot_of[plain->wavelengths[c]] = problem->locks[c];
  for (guint c = 0; c < plan->n_channels; c++)
    {
      WtWavelength *slot = &slot_of[plain->wavelengths[c]];

      if (*slot == WT_NO_WAVELENGTH)
        {
          *slot = wt_slots_find_gap (taken, from, search->unit);
          from = *slot + search->unit;
        }
      plan->wavelengths[c] = *slot;
    }
  return plan;
}
