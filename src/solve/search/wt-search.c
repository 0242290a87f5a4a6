#include "solve/search/wt-search.h"

#include "solve/check/wt-check.h"
#include "solve/clique/wt-busiest-paths.h"
#include "solve/paper/wt-two-approx.h"
#include "solve/search/wt-improve.h"

/* Chains complete an earlier plan only if at most one channel in this many is new. It is a rough
 * choice: with more, there is little to keep, and the paper's colouring is ready at no cost. */
#define CHANNELS_PER_NEW_ONE 2

guint
wt_search_count_wavelengths (const WtSearch *search)
{
  guint most = 0;

  for (guint i = 0; i < search->reduced_trees->len; i++)
    most = MAX (most, search->trees[i].outline->n_wavelengths);
  return most;
}

guint
wt_search_get_goal (const WtSearch *search)
{
  return search->question >= WT_ONLY_CLIQUE ? search->lower_bound : search->question;
}

gboolean
wt_search_needs_work (const WtSearch *search, const WtTreeSearch *tree_search)
{
  return tree_search->outline->n_wavelengths > wt_search_get_goal (search)
         && search->lower_bound <= search->question
         && !wt_budget_is_spent (search->options->budget);
}

void
wt_search_offer_clique (WtSearch *search, const WtTreeSearch *tree_search, const WtClique *own)
{
  g_return_if_fail (tree_search->search == search);

  if (own == NULL || own->size <= search->clique->size)
    return;
  wt_clique_free (search->clique);
  search->clique = wt_reduced_tree_lift_clique (tree_search->reduced, own);
  search->lower_bound = MAX (search->lower_bound, own->size);
}

gboolean
wt_search_has_maximum_clique (const WtSearch *search)
{
  for (guint i = 0; i < search->reduced_trees->len; i++)
    if (!search->trees[i].clique_settled
        && search->trees[i].outline->n_wavelengths > search->clique->size)
      return FALSE;
  return TRUE;
}

WtPlan *
wt_search_assemble_plan (const WtSearch *search)
{
  WtPlan *plan = wt_plan_new (search->instance);
  guint n_wavelengths = wt_search_count_wavelengths (search);

  for (guint i = 0; i < search->reduced_trees->len; i++)
    {
      const WtTreeSearch *tree_search = &search->trees[i];
      g_autoptr (WtPlan) own =
          tree_search->warm_start != NULL
              ? wt_warm_start_follow (tree_search->warm_start, tree_search->outline, n_wavelengths)
              : wt_plan_outline_realise (tree_search->outline);

      wt_reduced_tree_write_plan (tree_search->reduced, own, plan);
    }
  wt_plan_close_gaps (plan);

  wt_clique_free (plan->clique);
  plan->clique = wt_clique_copy (search->clique);
  plan->clique->maximum = wt_search_has_maximum_clique (search);
  plan->lower_bound = search->lower_bound;
  plan->bound_by =
      search->lower_bound > search->clique->size ? WT_BOUND_BY_INTEGER_PROGRAM : WT_BOUND_BY_CLIQUE;
  return plan;
}

void
wt_search_report (WtSearch *search)
{
  g_autoptr (WtPlan) plan = NULL;
  guint n_wavelengths;

  if (search->options->progress == NULL || search->question == WT_ONLY_CLIQUE
      || wt_budget_is_spent (search->options->budget))
    return;
  n_wavelengths = wt_search_count_wavelengths (search);
  if (search->reported_wavelengths > 0
      && (n_wavelengths == search->lower_bound
          || (n_wavelengths == search->reported_wavelengths
              && search->lower_bound == search->reported_bound)))
    return;

  search->reported_wavelengths = n_wavelengths;
  search->reported_bound = search->lower_bound;
  plan = wt_search_assemble_plan (search);
  if (wt_plan_check (plan))
    search->options->progress (plan, search->options->progress_data);
}

void
wt_tree_search_offer_outline (WtTreeSearch *tree_search, const WtPlanOutline *outline)
{
  g_return_if_fail (outline->tree == tree_search->reduced->tree);

  if (tree_search->outline == NULL || outline->n_wavelengths < tree_search->outline->n_wavelengths)
    {
      g_clear_pointer (&tree_search->outline, wt_plan_outline_free);
      tree_search->outline = wt_plan_outline_copy (outline);
    }
}

static void
assign_by_paper (WtSearch *search, WtTreeSearch *tree_search)
{
  g_autoptr (WtClique) clique = NULL;
  g_autoptr (WtPlanOutline) outline = wt_outline_two_approx (tree_search->reduced, &clique);

  wt_search_offer_clique (search, tree_search, clique);
  wt_tree_search_offer_outline (tree_search, outline);
}

/* If the outline has more than twice the clique known so far, the root of Lemma 15 is tried too, so
 * that the guarantee of 2ω holds. */
static void
secure_two_omega (WtSearch *search, WtTreeSearch *tree_search)
{
  g_autoptr (WtInstance) before = NULL;

  if (tree_search->outline->n_wavelengths <= 2 * search->clique->size
      || wt_budget_is_spent (tree_search->reduced->budget))
    return;
  before = wt_instance_ref (tree_search->reduced->tree);
  wt_reduced_tree_set_tree (tree_search->reduced, wt_reroot_for_two_omega (before));
  assign_by_paper (search, tree_search);
  if (tree_search->outline->tree == before)
    wt_reduced_tree_set_tree (tree_search->reduced, g_steal_pointer (&before));
}

/* Goes on from the earlier plan, if that takes at most @enough wavelengths once chains have placed
 * the channels that it lacks. */
static void
resume_from (WtTreeSearch *tree_search, const WtPlan *start, guint enough)
{
  g_autoptr (WtPlan) wanted = wt_reduced_tree_read_plan (tree_search->reduced, start);
  g_autoptr (WtPlanOutline) outline = NULL;
  guint n_idle = 0;

  tree_search->warm_start = wt_warm_start_new (wanted);
  outline = wt_warm_start_outline (tree_search->warm_start);
  for (guint r = 0; r < outline->tree->n_requests; r++)
    n_idle += wt_plan_outline_count_idle (outline, r);
  if (outline->n_wavelengths > enough && n_idle <= outline->tree->n_channels / CHANNELS_PER_NEW_ONE
      && !wt_budget_is_spent (tree_search->reduced->budget))
    wt_improve (tree_search->reduced, outline, enough, 0);
  if (outline->n_wavelengths <= enough)
    {
      wt_plan_outline_free (tree_search->outline);
      tree_search->outline = g_steal_pointer (&outline);
    }
}

static void
begin_tree (WtSearch *search, WtTreeSearch *tree_search)
{
  g_autoptr (WtClique) along_path = wt_find_path_clique (tree_search->reduced->tree);

  wt_search_offer_clique (search, tree_search, along_path);
  assign_by_paper (search, tree_search);
  if (search->question != WT_ONLY_CLIQUE)
    secure_two_omega (search, tree_search);
}

WtSearch *
wt_search_new (const WtInstance *instance, const WtSolveOptions *options, guint question)
{
  WtSearch *search = g_new0 (WtSearch, 1);
  guint enough;

  search->instance = instance;
  search->options = options;
  search->question = question;
  search->reduced_trees = wt_reduce (instance, options);
  search->trees = g_new0 (WtTreeSearch, search->reduced_trees->len + 1);
  search->clique = wt_clique_new ();
  for (guint i = 0; i < search->reduced_trees->len; i++)
    {
      search->trees[i] = (WtTreeSearch){ search, search->reduced_trees->pdata[i] };
      begin_tree (search, &search->trees[i]);
    }
  enough = wt_search_count_wavelengths (search);
  for (guint i = 0; i < search->reduced_trees->len && options->start != NULL; i++)
    resume_from (&search->trees[i], options->start, enough);
  return search;
}

void
wt_search_free (WtSearch *search)
{
  for (guint i = 0; i < search->reduced_trees->len; i++)
    {
      wt_plan_outline_free (search->trees[i].outline);
      g_clear_pointer (&search->trees[i].origins[0], wt_plan_outline_free);
      g_clear_pointer (&search->trees[i].origins[1], wt_plan_outline_free);
      g_clear_pointer (&search->trees[i].warm_start, wt_warm_start_free);
    }
  g_free (search->trees);
  g_ptr_array_unref (search->reduced_trees);
  wt_clique_free (search->clique);
  g_free (search);
}
