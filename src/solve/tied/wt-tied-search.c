#include "solve/tied/wt-tied-search.h"

#include "solve/tied/wt-tidy.h"
#include "util/wt-sort.h"

/* A search that has gained nothing for so many steps, some minutes' worth, gives up. */
#define MAX_FRUITLESS_STEPS ((guint64) 1 << 37)

/* Reports come at most so many steps apart for each leg and channel, so that checking them takes a
 * small share of the time. */
#define REPORT_STEPS 4000

/* The steps that sorting counts for, by channel. */
#define SORT_STEPS 40

static guint
common_divisor (guint a, guint b)
{
  while (b != 0)
    {
      guint rest = a % b;

      a = b;
      b = rest;
    }
  return a;
}

/* Cells are laid from slot 1, and afresh after each reserved run. */
static guint
measure_from_origin (const WtProblem *problem, WtWavelength slot)
{
  guint run = wt_slots_search (problem->reserved, slot);

  return slot - (run > 0 ? wt_slots_get (problem->reserved, run - 1).end : 1);
}

/* The largest divisor of @grain at which each channel of @plan begins a cell. */
static guint
fit_grain (const WtProblem *problem, const WtPlan *plan, guint grain)
{
  for (guint c = 0; c < plan->n_channels && grain > 1; c++)
    if (plan->wavelengths[c] != WT_NO_WAVELENGTH)
      grain = common_divisor (grain, measure_from_origin (problem, plan->wavelengths[c]));
  return grain;
}

static GArray *
list_closed (const WtTiedSearch *search)
{
  const WtProblem *problem = search->problem;
  g_autoptr (GArray) closed = wt_slots_new ();
  guint narrowest = problem->widest;
  guint origin = 1;

  for (guint c = 0; c < problem->n_channels; c++)
    if (problem->locks[c] == WT_NO_WAVELENGTH)
      narrowest = MIN (narrowest, problem->widths[search->owner[c]]);
  for (guint i = 0; i < problem->reserved->len; i++)
    {
      WtRange run = wt_slots_get (problem->reserved, i);
      guint room = run.begin - MIN (origin, run.begin);
      guint scrap = room < narrowest ? room : room % search->grain;

      wt_slots_append (closed, (WtRange){ run.begin - scrap, run.end });
      origin = run.end;
    }
  return wt_slots_subtract (closed, search->locked);
}

static void
choose_cells (WtTiedSearch *search)
{
  const WtProblem *problem = search->problem;
  const WtPlan *start = search->options->start;
  g_autoptr (WtPlan) locks = wt_tied_search_new_plan (search);

  for (guint c = 0; c < problem->n_channels; c++)
    search->unit = common_divisor (problem->widths[search->owner[c]], search->unit);
  search->unit = MAX (search->unit, 1);
  search->grain = fit_grain (problem, locks, search->unit);
  if (start != NULL && fit_grain (problem, start, search->grain) < search->grain)
    {
      g_autoptr (GArray) clashes = wt_plan_find_clashes (start, 1);

      /* A sound earlier plan is worth smaller cells. */
      if (clashes->len == 0)
        search->grain = fit_grain (problem, start, search->grain);
    }
  search->locked = wt_plan_list_slots (locks);
  search->closed = list_closed (search);
}

WtTiedSearch *
wt_tied_search_new (const WtProblem *problem, const WtSolveOptions *options, guint question)
{
  g_return_val_if_fail (problem != NULL && options != NULL, NULL);

  WtTiedSearch *search = g_new0 (WtTiedSearch, 1);

  search->problem = problem;
  search->options = options;
  search->question = question;
  search->neighbours = wt_neighbours_new (problem);
  search->owner = g_new0 (guint, problem->n_channels + 1);
  for (guint r = 0; r < problem->n_requests; r++)
    WT_FOR_EACH_CHANNEL (c, problem, r)
      search->owner[c] = r;
  search->trouble = g_new0 (guint64, problem->n_requests + 1);
  search->clique = wt_clique_new ();
  choose_cells (search);
  return search;
}

void
wt_tied_search_free (WtTiedSearch *search)
{
  wt_neighbours_free (search->neighbours);
  g_free (search->owner);
  g_array_unref (search->locked);
  g_array_unref (search->closed);
  g_clear_pointer (&search->best, wt_plan_unref);
  g_clear_pointer (&search->home, wt_plan_unref);
  g_free (search->trouble);
  wt_clique_free (search->clique);
  g_clear_pointer (&search->bound_clique, wt_clique_free);
  g_clear_pointer (&search->bound_requests, g_array_unref);
  g_free (search);
}

gboolean
wt_tied_search_is_spent (const WtTiedSearch *search)
{
  const WtSolveOptions *options = search->options;

  if (search->best != NULL && search->steps >= search->last_gain + MAX_FRUITLESS_STEPS)
    {
      if (options->setback != NULL)
        *options->setback = WT_SETBACK_FRUITLESS;
      return TRUE;
    }
  return (search->best != NULL && options->max_steps > 0 && search->steps >= options->max_steps)
         || wt_budget_is_spent (options->budget);
}

guint
wt_tied_search_get_goal (const WtTiedSearch *search)
{
  return search->question == WT_TIED_NO_QUESTION ? search->lower_bound : search->question;
}

gboolean
wt_tied_search_is_settled (const WtTiedSearch *search)
{
  return search->lower_bound > search->question
         || (search->best != NULL
             && search->best->n_wavelengths <= wt_tied_search_get_goal (search));
}

gboolean
wt_tied_search_goes_on (const WtTiedSearch *search, guint64 until)
{
  return search->steps < until && !wt_tied_search_is_settled (search)
         && !wt_tied_search_is_spent (search);
}

const guint64 *
wt_tied_search_find_neighbours (WtTiedSearch *search, guint request)
{
  const guint64 *row = wt_neighbours_find (search->neighbours, request);

  search->steps += wt_neighbours_take_steps (search->neighbours);
  return row;
}

WtPlan *
wt_tied_search_new_plan (const WtTiedSearch *search)
{
  WtPlan *plan = wt_plan_new_for_problem (search->problem);

  for (guint c = 0; c < plan->n_channels; c++)
    plan->wavelengths[c] = search->problem->locks[c];
  return plan;
}

gboolean
wt_tied_search_can_take (const WtTiedSearch *search, WtRange slots)
{
  return measure_from_origin (search->problem, slots.begin) % search->grain == 0
         && wt_slots_find (search->closed, slots) == WT_NO_WAVELENGTH;
}

GArray *
wt_tied_search_list_troubled (WtTiedSearch *search)
{
  const WtProblem *problem = search->problem;
  g_autofree WtKeyed *sorted = g_new (WtKeyed, problem->n_requests + 1);
  GArray *requests = g_array_new (FALSE, FALSE, sizeof (guint));
  guint n = 0;

  for (guint c = 0; c < problem->n_channels; c++)
    {
      guint r = search->owner[c];

      if (problem->locks[c] == WT_NO_WAVELENGTH && (n == 0 || sorted[n - 1].value != r))
        sorted[n++] = (WtKeyed){ G_MAXUINT - (guint) MIN (search->trouble[r], G_MAXUINT), r };
    }
  wt_sort (sorted, n);
  for (guint i = 0; i < n; i++)
    g_array_append_val (requests, sorted[i].value);
  search->steps += SORT_STEPS * (guint64) problem->n_channels;
  return requests;
}

void
wt_tied_search_add_lowest (const WtTiedSearch *search, GArray *slots, guint count)
{
  g_autoptr (GArray) taken = wt_slots_unite (slots, search->closed);
  g_autoptr (GArray) below = wt_slots_new ();
  g_autoptr (GArray) added = NULL;
  g_autoptr (GArray) all = NULL;
  guint end = 1 + count - MIN (count, wt_slots_count (slots));

  for (guint i = 0; i < taken->len && wt_slots_get (taken, i).begin < end; i++)
    end += wt_slots_get (taken, i).end - wt_slots_get (taken, i).begin;
  wt_slots_append (below, (WtRange){ 1, end });
  added = wt_slots_subtract (below, taken);
  all = wt_slots_unite (slots, added);
  g_array_append_vals (g_array_set_size (slots, 0), all->data, all->len);
}

GArray *
wt_tied_search_list_lowest (const WtTiedSearch *search, guint count)
{
  GArray *slots = g_array_copy (search->locked);

  wt_tied_search_add_lowest (search, slots, count - count % search->grain);
  return slots;
}

void
wt_tied_search_offer_plan (WtTiedSearch *search, WtPlan *plan)
{
  g_return_if_fail (plan->problem == search->problem);

  wt_tidy_close_gaps (plan);
  search->steps += SORT_STEPS * (guint64) plan->n_channels;
  if (search->best != NULL && plan->n_wavelengths >= search->best->n_wavelengths)
    return;
  g_clear_pointer (&search->best, wt_plan_unref);
  search->best = wt_plan_ref (plan);
  search->last_gain = search->steps;
}

static WtClique *
weigh_clique (const WtProblem *problem, GArray *requests)
{
  WtClique *clique = wt_clique_new ();

  wt_sort_distinct (requests);
  g_array_append_vals (clique->requests, requests->data, requests->len);
  for (guint i = 0; i < requests->len; i++)
    clique->size += wt_problem_count_slots (problem, g_array_index (requests, guint, i));
  return clique;
}

/* Of two equal bounds, that by a clique is the easier to see. */
void
wt_tied_search_offer_bound (WtTiedSearch *search, guint bound, WtBoundBy by, GArray *requests)
{
  if (bound > search->lower_bound)
    search->last_gain = search->steps;
  else if (bound < search->lower_bound || by != WT_BOUND_BY_CLIQUE)
    return;

  search->lower_bound = bound;
  search->bound_by = by;
  g_clear_pointer (&search->bound_requests, g_array_unref);
  if (requests != NULL)
    {
      wt_sort_distinct (requests);
      search->bound_requests = g_array_copy (requests);
    }
}

void
wt_tied_search_offer_clique (WtTiedSearch *search, GArray *requests)
{
  g_autoptr (WtClique) clique = weigh_clique (search->problem, requests);

  if (clique->size <= search->clique->size)
    return;
  wt_clique_free (search->clique);
  search->clique = g_steal_pointer (&clique);
  wt_tied_search_offer_bound (search, search->clique->size, WT_BOUND_BY_CLIQUE, NULL);
}

void
wt_tied_search_offer_locks (WtTiedSearch *search, GArray *requests, guint n_barred, GArray *lockers)
{
  g_autoptr (WtClique) clique = weigh_clique (search->problem, requests);

  wt_tied_search_offer_clique (search, requests);
  if (clique->size + n_barred <= search->lower_bound)
    return;
  wt_tied_search_offer_bound (search, clique->size + n_barred, WT_BOUND_BY_LOCKS, lockers);
  g_clear_pointer (&search->bound_clique, wt_clique_free);
  search->bound_clique = g_steal_pointer (&clique);
}

WtPlan *
wt_tied_search_assemble_plan (WtTiedSearch *search)
{
  g_return_val_if_fail (search->best != NULL, NULL);

  WtPlan *plan = wt_plan_copy (search->best);
  gboolean by_locks = search->bound_by == WT_BOUND_BY_LOCKS;

  if (search->home != NULL)
    wt_tidy_go_home (plan, search->home, search->options->budget);

  wt_clique_free (plan->clique);
  plan->clique = wt_clique_copy (by_locks ? search->bound_clique : search->clique);
  plan->clique->maximum |= plan->clique->size == plan->n_wavelengths;
  plan->lower_bound = search->lower_bound;
  plan->bound_by = search->bound_by;
  g_clear_pointer (&plan->bound_requests, g_array_unref);
  if (search->bound_requests != NULL)
    plan->bound_requests = g_array_ref (search->bound_requests);
  return plan;
}

void
wt_tied_search_report (WtTiedSearch *search)
{
  const WtProblem *problem = search->problem;
  guint64 pause = REPORT_STEPS * ((guint64) problem->legs->n_requests + problem->n_channels);
  g_autoptr (WtPlan) plan = NULL;

  if (search->options->progress == NULL || search->last_gain <= search->last_report
      || (search->last_report > 0 && search->steps < search->last_report + pause)
      || !wt_tied_search_goes_on (search, G_MAXUINT64))
    return;

  search->last_report = search->steps;
  plan = wt_tied_search_assemble_plan (search);

  /* Going home can save slots by chance. A later report might not, and would seem a step back. */
  if (plan->n_wavelengths == search->best->n_wavelengths && wt_plan_check (plan))
    search->options->progress (plan, search->options->progress_data);
}
