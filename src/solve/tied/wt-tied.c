#include "solve/tied/wt-tied.h"

#include "solve/tied/wt-eviction.h"
#include "solve/tied/wt-fill.h"
#include "solve/tied/wt-heavy-clique.h"
#include "solve/tied/wt-untied.h"

static void
begin (WtTiedSearch *search)
{
  const WtPlan *start = search->options->start;
  g_autoptr (WtPlan) kept =
      start != NULL ? wt_fill_from_start (search, start) : wt_tied_search_new_plan (search);
  g_autoptr (WtPlan) plan = wt_plan_copy (kept);

  wt_heavy_clique_offer_obvious (search);
  if (!wt_fill_first_fit (search, plan, NULL))
    wt_fill_on_top (search, plan);
  wt_tied_search_offer_plan (search, plan);
  if (start != NULL)
    {
      search->home = wt_plan_copy (plan);
      for (guint c = 0; c < plan->n_channels; c++)
        if (kept->wavelengths[c] == WT_NO_WAVELENGTH)
          search->home->wavelengths[c] = WT_NO_WAVELENGTH;
    }
  if (!wt_tied_search_is_settled (search))
    wt_untied_offer_clique (search);
}

static void
descend (WtTiedSearch *search, guint64 until)
{
  while (wt_tied_search_goes_on (search, until))
    {
      g_autoptr (GArray) slots = g_array_copy (search->locked);
      g_autoptr (WtEviction) eviction = NULL;
      g_autoptr (WtPlan) plan = NULL;

      wt_tied_search_add_lowest (search, slots, search->best->n_wavelengths - search->grain);
      eviction = wt_eviction_new (search, slots, search->best);
      if (wt_eviction_run (eviction, until) != WT_EVICTION_DONE)
        return;
      plan = wt_eviction_get_plan (eviction);
      wt_tied_search_offer_plan (search, plan);
      wt_tied_search_report (search);
    }
}

static void
run_rounds (WtTiedSearch *search)
{
  guint64 effort = MAX (search->steps, 100000);

  for (guint round = 0; wt_tied_search_goes_on (search, G_MAXUINT64); round++, effort *= 2)
    {
      wt_tied_search_report (search);
      descend (search, search->steps + effort);
      wt_heavy_clique_seek (search, round, effort / 4);
      if (round == 1)
        wt_untied_offer_bound (search);
    }
}

WtPlan *
wt_assign_tied_best (const WtProblem *problem, const WtSolveOptions *options)
{
  g_return_val_if_fail (problem != NULL && options != NULL, NULL);

  g_autoptr (WtTiedSearch) search = wt_tied_search_new (problem, options, WT_TIED_NO_QUESTION);

  begin (search);
  run_rounds (search);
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
  if (!wt_tied_search_is_settled (search))
    wt_untied_offer_clique (search);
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

  begin (search);
  run_rounds (search);
  if (search->best->n_wavelengths > k)
    return search->lower_bound > k ? WT_VERDICT_NO : WT_VERDICT_UNDECIDED;
  *witness = wt_tied_search_assemble_plan (search);
  return WT_VERDICT_YES;
}
