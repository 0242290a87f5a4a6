#include "solve/tied/wt-tied.h"

#include "solve/tied/wt-eviction.h"
#include "solve/tied/wt-fill.h"
#include "solve/tied/wt-heavy-clique.h"
#include "solve/tied/wt-schedule.h"
#include "solve/tied/wt-shrink.h"
#include "solve/tied/wt-sweep.h"
#include "solve/tied/wt-untied.h"

/* The effort of the first round is that of the first plan and bound, and at least this. */
#define LEAST_EFFORT 100000

/* An earlier plan has so many rounds to itself, before other plans may replace it and move every
 * channel. That holds if it has at least half of the channels. */
#define GENTLE_ROUNDS 5

/* The round after which the untied legs are solved. That cannot be limited, so it comes late. */
#define UNTIED_ROUND 2

/* The steps in which to look for lower slots, once their number is settled: so many, and one more
 * for each few that were taken before. */
#define LOWERING_STEPS 2000000
#define LOWERING_SHARE 4

#define NO_LIMIT G_MAXUINT64

/* Completes @partial, which it takes over, and offers it. There is always a first plan. */
static void
offer_filled (WtTiedSearch *search, WtPlan *partial, const guint *order)
{
  g_autoptr (WtPlan) plan = partial;

  if (!wt_fill_first_fit (search, plan, order) && search->best == NULL)
    wt_fill_on_top (search, plan);
  if (wt_plan_is_complete (plan))
    wt_tied_search_offer_plan (search, plan);
}

/* Whether the problem would be plain with no locks, and with one slot for each channel. */
static gboolean
is_nearly_plain (const WtTiedSearch *search)
{
  return !wt_problem_has_ties (search->problem) && search->problem->widest == search->unit;
}

static void
offer_suggested (WtTiedSearch *search)
{
  g_autoptr (WtPlan) suggested = wt_untied_suggest_plan (search);

  offer_filled (search, wt_fill_from_start (search, suggested), NULL);
}

/* Makes the first plan from the earlier one, and returns whether that had most of the channels. */
static gboolean
resume (WtTiedSearch *search)
{
  g_autoptr (WtPlan) kept = wt_fill_from_start (search, search->options->start);
  guint n_new = 0;

  offer_filled (search, wt_plan_copy (kept), NULL);
  search->home = wt_plan_copy (search->best);
  for (guint c = 0; c < kept->n_channels; c++)
    if (kept->wavelengths[c] == WT_NO_WAVELENGTH)
      {
        search->home->wavelengths[c] = WT_NO_WAVELENGTH;
        n_new++;
      }
  return n_new <= kept->n_channels / 2;
}

/* Offers first fit's plans for some schedules, if @effort is enough for one. */
static void
offer_scheduled (WtTiedSearch *search, guint *variant, guint64 effort)
{
  guint64 n_requests = search->problem->n_requests;
  guint64 until = search->steps + effort;

  while (n_requests * n_requests <= effort && wt_tied_search_goes_on (search, until))
    {
      g_autofree guint *order = wt_schedule_requests (search, (*variant)++);

      if (order != NULL)
        offer_filled (search, wt_tied_search_new_plan (search), order);
    }
}

/* Asks whether the first @n of the @troubled requests reach the goal, and offers what follows. */
static WtVerdict
sweep_first (WtTiedSearch *search, GArray *troubled, guint n, guint64 until)
{
  guint goal = wt_tied_search_get_goal (search);
  guint scale = wt_sweep_get_scale (search);
  WtSweepQuestion question = { (const guint *) troubled->data, n, goal, NULL, until };
  g_autoptr (WtPlan) plan = NULL;
  WtVerdict verdict = wt_sweep (search, &question, &plan);

  if (verdict == WT_VERDICT_YES && n == troubled->len)
    wt_tied_search_offer_plan (search, plan);
  if (verdict == WT_VERDICT_NO)
    {
      g_autoptr (GArray) requests = g_array_set_size (g_array_copy (troubled), n);

      wt_tied_search_offer_bound (search, (goal / scale + 1) * scale, WT_BOUND_BY_EXHAUSTIVE_SEARCH,
                                  requests);
    }
  return verdict;
}

/* If a few of the most troubled requests do not fit, neither do all. So it sweeps ever more of
 * them, and then the whole problem if that is small enough. */
static void
exhaust (WtTiedSearch *search, guint64 effort)
{
  g_autoptr (GArray) troubled = wt_tied_search_list_troubled (search);
  guint64 until = search->steps + effort / 4;
  guint most = MIN (troubled->len, WT_SWEEP_MAX_REQUESTS + 1);

  for (guint n = 1; n < most && wt_tied_search_goes_on (search, until);)
    if (sweep_first (search, troubled, n, until) != WT_VERDICT_NO)
      n += 1 + n / 2;

  until = search->steps + effort;
  while (troubled->len <= WT_SWEEP_MAX_REQUESTS && wt_tied_search_goes_on (search, until))
    if (sweep_first (search, troubled, troubled->len, until) != WT_VERDICT_NO)
      break;
}

/* With the clique pinned, nothing shows which of its requests are in the way. So the search also
 * runs a little without. */
static void
improve (WtTiedSearch *search, guint *variant, guint64 effort)
{
  if (!is_nearly_plain (search))
    offer_scheduled (search, variant, effort / 2);
  if (wt_tied_search_goes_on (search, NO_LIMIT) && wt_shrink_pinned (search, 2 * effort))
    effort /= 8;
  wt_shrink_to_goal (search, effort / 4);
  wt_shrink_by_cells (search, effort);
}

/* Each round has twice the effort of the last, so a stage that is of no use to a problem costs it
 * only a constant factor. */
static void
run_rounds (WtTiedSearch *search, guint first_fresh_round)
{
  guint64 effort = MAX (search->steps, LEAST_EFFORT);
  guint variant = 0;

  for (guint round = 0; wt_tied_search_goes_on (search, NO_LIMIT); round++, effort *= 2)
    {
      gboolean gently = round < first_fresh_round;

      wt_tied_search_report (search);
      if (round == first_fresh_round && search->home != NULL && is_nearly_plain (search))
        offer_suggested (search);
      if (gently)
        wt_shrink_gently (search, effort);
      else
        improve (search, &variant, effort);
      wt_tied_search_report (search);

      wt_heavy_clique_seek (search, round, effort / 4);
      if (round == UNTIED_ROUND && (gently || !is_nearly_plain (search)))
        wt_untied_offer_bound (search);
      if (round > 0)
        exhaust (search, effort);
    }
}

/* A plan within @slots that uses no more of them than the best, or NULL. */
static WtPlan *
find_within (WtTiedSearch *search, const GArray *slots)
{
  guint k = search->best->n_wavelengths;
  guint64 effort = LOWERING_STEPS + search->steps / LOWERING_SHARE;
  g_autoptr (GArray) requests = wt_tied_search_list_troubled (search);
  WtSweepQuestion question = { (const guint *) requests->data, requests->len, k, slots,
                               search->steps + effort };
  g_autoptr (WtEviction) eviction = NULL;
  WtPlan *plan = NULL;

  if ((requests->len <= WT_SWEEP_MAX_REQUESTS
       && wt_sweep (search, &question, &plan) != WT_VERDICT_UNDECIDED)
      || wt_slots_count (slots) > k)
    return plan;
  eviction = wt_eviction_new (search, slots, search->best);
  return wt_eviction_run (eviction, NO_LIMIT, search->steps + effort)
             ? wt_eviction_get_plan (eviction)
             : NULL;
}

/* Replaces the best plan by one within the set @slots, which it takes over, if that is lower. */
static void
move_within (WtTiedSearch *search, GArray *slots)
{
  g_autoptr (GArray) wanted = slots;
  g_autoptr (GArray) used = wt_plan_list_slots (search->best);
  g_autoptr (GArray) strays = wt_slots_subtract (used, wanted);
  g_autoptr (GArray) stray_locks = wt_slots_subtract (search->locked, wanted);
  g_autoptr (WtPlan) plan = NULL;

  if (strays->len == 0 || stray_locks->len > 0 || wt_tied_search_is_spent (search))
    return;
  plan = find_within (search, wanted);
  if (plan != NULL
      && wt_plan_highest_wavelength (plan) <= wt_plan_highest_wavelength (search->best))
    {
      g_clear_pointer (&search->best, wt_plan_unref);
      wt_tied_search_offer_plan (search, plan);
    }
}

static gboolean
overflows_grid (const WtTiedSearch *search)
{
  return search->problem->n_slots > 0
         && wt_plan_highest_wavelength (search->best) > search->problem->n_slots;
}

/* Among wide channels, closing the gaps may not reach the lowest slots. An earlier plan that fits
 * the grid is not moved for that alone. */
static void
lower (WtTiedSearch *search)
{
  const WtProblem *problem = search->problem;
  g_autoptr (GArray) grid = wt_slots_new ();

  if (problem->widest == 1 || !wt_tied_search_is_settled (search)
      || search->best->n_wavelengths > search->question)
    return;
  if (search->home == NULL || overflows_grid (search))
    move_within (search, wt_tied_search_list_lowest (search, search->best->n_wavelengths));
  wt_slots_append (grid, (WtRange){ 1, problem->n_slots + 1 });
  if (overflows_grid (search))
    move_within (search, wt_slots_subtract (grid, problem->reserved));
}

static void
offer_first_clique (WtTiedSearch *search)
{
  if (!wt_tied_search_is_settled (search) && !search->clique->maximum)
    wt_untied_offer_clique (search);
}

static void
run (WtTiedSearch *search)
{
  gboolean warm = FALSE;

  wt_heavy_clique_offer_obvious (search);
  if (search->options->start != NULL)
    warm = resume (search);
  else if (is_nearly_plain (search))
    offer_suggested (search);
  else
    offer_filled (search, wt_tied_search_new_plan (search), NULL);
  offer_first_clique (search);
  run_rounds (search, warm ? GENTLE_ROUNDS : 0);
  lower (search);
}

WtPlan *
wt_assign_tied_best (const WtProblem *problem, const WtSolveOptions *options)
{
  g_return_val_if_fail (problem != NULL && options != NULL, NULL);

  g_autoptr (WtTiedSearch) search = wt_tied_search_new (problem, options, WT_TIED_NO_QUESTION);

  run (search);
  return wt_tied_search_assemble_plan (search);
}

WtPlan *
wt_assign_tied_first_fit (const WtProblem *problem, const WtSolveOptions *options)
{
  g_return_val_if_fail (problem != NULL && options != NULL, NULL);

  WtSolveOptions afresh = { .root = WT_NO_NODE, .budget = options->budget };
  g_autoptr (WtTiedSearch) search = wt_tied_search_new (problem, &afresh, WT_TIED_NO_QUESTION);
  g_autoptr (WtPlan) plan = wt_tied_search_new_plan (search);

  if (!wt_fill_first_fit (search, plan, NULL))
    return NULL;
  wt_tied_search_offer_plan (search, plan);
  wt_heavy_clique_offer_obvious (search);
  offer_first_clique (search);
  return wt_tied_search_assemble_plan (search);
}

WtVerdict
wt_decide_tied_best (const WtProblem *problem,
                     guint k,
                     const WtSolveOptions *options,
                     WtPlan **witness)
{
  g_return_val_if_fail (problem != NULL && options != NULL && witness != NULL,
                        WT_VERDICT_UNDECIDED);

  g_autoptr (WtTiedSearch) search =
      wt_tied_search_new (problem, options, MIN (k, WT_TIED_NO_QUESTION - 1));

  run (search);
  if (search->best->n_wavelengths > k)
    return search->lower_bound > k ? WT_VERDICT_NO : WT_VERDICT_UNDECIDED;
  *witness = wt_tied_search_assemble_plan (search);
  return WT_VERDICT_YES;
}
