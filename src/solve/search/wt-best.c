#include "solve/search/wt-best.h"

#include "solve/clique/wt-busiest-paths.h"
#include "solve/clique/wt-max-clique.h"
#include "solve/integer-program/wt-integer-program.h"
#include "solve/paper/wt-two-approx.h"
#include "solve/search/wt-improve.h"
#include "solve/search/wt-search.h"

#define UNLIMITED G_MAXUINT
#define MUCH_NEARER 16
#define WORTH_CHAINS 200 /* requests; with fewer, more boughs cost less than a better plan */

/* Wavelengths must not move for no gain. So no tree goes below the wavelengths that another is
 * stuck with, and a outline that saves nothing is dropped. */
static void
improve_from (WtSearch *search, WtTreeSearch *tree, const WtPlanOutline *from, guint patience)
{
  g_autoptr (WtPlanOutline) outline = NULL;

  if (tree->outline->n_wavelengths <= search->most_left)
    return;
  outline = wt_plan_outline_copy (from);
  wt_improve (tree->reduced, outline, MAX (wt_search_get_goal (search), search->most_left),
              patience);
  wt_tree_search_offer_outline (tree, outline);
}

static void
improve (WtSearch *search, WtTreeSearch *tree, guint patience)
{
  improve_from (search, tree, tree->outline, patience);
}

/* Chains make pairs more easily than they undo them, so the spine's start, with its many pairs,
 * goes first only if it is very much nearer the bound. */
static void
match_along_spine (WtSearch *search, WtTreeSearch *tree, guint effort)
{
  g_autoptr (WtClique) clique = NULL;
  g_autoptr (WtPlanOutline) outline = NULL;
  guint saved;
  guint place;

  if (tree->outline->n_wavelengths <= search->most_left)
    return;
  outline = wt_outline_along (tree->reduced, wt_find_spine (tree->reduced->tree), &clique);
  wt_search_offer_clique (search, tree, clique);
  if (outline->n_wavelengths >= tree->outline->n_wavelengths)
    return;

  saved = tree->outline->n_wavelengths - outline->n_wavelengths;
  place = outline->n_wavelengths <= search->lower_bound + saved / MUCH_NEARER ? 0 : 1;
  tree->origins[place] = wt_plan_outline_copy (outline);
  tree->origins[1 - place] = tree->outline;
  tree->outline = g_steal_pointer (&outline);
}

static void
improve_origin (WtSearch *search, WtTreeSearch *tree, guint place)
{
  if (tree->origins[place] != NULL)
    improve_from (search, tree, tree->origins[place], 0);
  else if (place == 0)
    improve (search, tree, 0);
}

static void
bound (WtSearch *search, WtTreeSearch *tree, guint max_matchings)
{
  g_autoptr (WtClique) clique = wt_clique_new ();

  if (tree->clique_settled || tree->outline->n_wavelengths <= search->clique->size
      || wt_budget_is_spent (tree->reduced->budget))
    return;
  tree->clique_settled = wt_find_max_clique (tree->reduced, tree->outline->pairing,
                                             search->clique->size, max_matchings, &clique);
  wt_search_offer_clique (search, tree, clique);
}

static void
take_from_integer_program (const WtPlanOutline *outline, guint proved, gpointer data)
{
  WtTreeSearch *tree = data;

  if (outline != NULL)
    wt_tree_search_offer_outline (tree, outline);
  tree->search->lower_bound = MAX (tree->search->lower_bound, proved);
  wt_search_report (tree->search);
}

static void
close_gap (WtSearch *search, WtTreeSearch *tree, guint polish)
{
  WtIntegerProgramOptions program = { wt_search_get_goal (search), search->question, polish,
                                      take_from_integer_program, tree };

  wt_solve_integer_program (tree->reduced, tree->outline, &program);
}

typedef struct
{
  void (*work) (WtSearch *search, WtTreeSearch *tree, guint effort);
  guint effort;
} Stage;

static int
compare_more_wavelengths (gconstpointer a, gconstpointer b, gpointer data)
{
  return (int) ((const WtTreeSearch *) b)->outline->n_wavelengths
         - (int) ((const WtTreeSearch *) a)->outline->n_wavelengths;
}

static void
run_stages (WtSearch *search, const Stage *stages, guint n_stages)
{
  for (guint s = 0; s < n_stages; s++)
    {
      wt_search_report (search);
      g_qsort_with_data (search->trees, (int) search->reduced_trees->len, sizeof (WtTreeSearch),
                         compare_more_wavelengths, NULL);
      search->most_left = 0;
      for (guint i = 0; i < search->reduced_trees->len; i++)
        {
          if (wt_search_needs_work (search, &search->trees[i]))
            stages[s].work (search, &search->trees[i], stages[s].effort);
          search->most_left = MAX (search->most_left, search->trees[i].outline->n_wavelengths);
        }
    }
}

static void
run_best_stages (WtSearch *search)
{
  /* An earlier plan gets its chance before any other start can replace it. */
  static const Stage resuming[] = { { improve, 0 }, { bound, 10 } };
  static const Stage stages[] = {
    { match_along_spine }, { improve_origin, 0 }, { bound, 3 },  { improve_origin, 1 },
    { bound, 40 },         { improve, 2 },        { bound, 10 }, { close_gap, TRUE },
  };

  if (search->options->start != NULL)
    run_stages (search, resuming, G_N_ELEMENTS (resuming));
  run_stages (search, stages, G_N_ELEMENTS (stages));
}

static void
settle_clique (WtSearch *search)
{
  for (guint i = 0; i < search->reduced_trees->len; i++)
    bound (search, &search->trees[i], UNLIMITED);
}

/* A bound from the integer program comes with the largest clique, whether that meets it or not. */
WtPlan *
wt_assign_best (const WtInstance *instance, const WtSolveOptions *options)
{
  g_autoptr (WtSearch) search = wt_search_new (instance, options, WT_NO_QUESTION);

  run_best_stages (search);
  settle_clique (search);
  return wt_search_assemble_plan (search);
}

WtPlan *
wt_assign_exact (const WtInstance *instance, const WtSolveOptions *options)
{
  g_autoptr (WtSearch) search = wt_search_new (instance, options, WT_NO_QUESTION);

  run_stages (search, &(Stage){ close_gap, FALSE }, 1);
  settle_clique (search);
  return wt_search_assemble_plan (search);
}

WtVerdict
wt_decide_best (const WtInstance *instance,
                guint k,
                const WtSolveOptions *options,
                WtPlan **witness)
{
  g_autoptr (WtSearch) search = wt_search_new (instance, options, MIN (k, instance->n_channels));

  run_best_stages (search);
  if (wt_search_count_wavelengths (search) > k)
    return search->lower_bound > k ? WT_VERDICT_NO : WT_VERDICT_UNDECIDED;
  *witness = wt_search_assemble_plan (search);
  return WT_VERDICT_YES;
}

/* The plan only prunes. The cliques found on the way to it are set aside, unless time runs out. */
WtClique *
wt_find_clique (const WtInstance *instance, const WtSolveOptions *options)
{
  static const Stage stages[] = { { match_along_spine }, { improve_origin, 0 } };
  g_autoptr (WtSearch) search = wt_search_new (instance, options, WT_ONLY_CLIQUE);
  g_autoptr (WtClique) by_the_way = NULL;
  WtClique *clique;

  run_stages (search, stages, instance->n_requests < WORTH_CHAINS ? 1 : G_N_ELEMENTS (stages));
  by_the_way = search->clique;
  search->clique = wt_clique_new ();
  settle_clique (search);

  clique = wt_clique_copy (by_the_way->size > search->clique->size ? by_the_way : search->clique);
  clique->maximum = wt_search_has_maximum_clique (search);
  return clique;
}
