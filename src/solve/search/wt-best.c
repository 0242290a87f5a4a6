#include "solve/search/wt-best.h"

#include "solve/clique/wt-busiest-paths.h"
#include "solve/clique/wt-max-clique.h"
#include "solve/integer-program/wt-integer-program.h"
#include "solve/paper/wt-two-approx.h"
#include "solve/search/wt-improve.h"
#include "solve/search/wt-search.h"

/* Chains begin from the spine's outline if it leaves at most 1 wavelength above the bound for every
 * so many that it saves. The value is rough. What matters is that a deep tree with uniform traffic
 * qualifies: from the paper's colouring, it takes ten times as long or more. */
#define SPINE_SAVING_PER_GAP 16

/* How many boughs a stage may try. The first few usually settle the clique, and without them the
 * search takes up to twice as long on mixed traffic. The later limits are rough, and hardly show in
 * the times: they only keep a hard clique from using up the budget while the plan could improve. */
#define FIRST_BOUGHS 3
#define MANY_BOUGHS 40
#define SOME_BOUGHS 10
#define ALL_BOUGHS G_MAXUINT

/* How many fruitless rounds the chains may follow with another. The last try before the integer
 * program is a little patient, since pairs are split only after such a round. It is a rough choice:
 * each round is lost time if the gap is the bound's fault. */
#define NO_PATIENCE 0
#define LAST_PATIENCE 2

/* When only a clique is wanted, a better plan prunes more boughs. That repays the chains from about
 * this many requests on, and more than tenfold at 3,000. */
#define MIN_REQUESTS_FOR_CHAINS 200

/* Positions in a tree's origins. */
enum
{
  FIRST_ORIGIN,
  SECOND_ORIGIN,
};

/* Whether chains improve the integer program's rounded solutions. */
enum
{
  WITHOUT_CHAINS,
  WITH_CHAINS,
};

/* Runs ejection chains on a copy of @from. A plan needs as many wavelengths as its worst tree, and
 * channels must not move for no gain. So no tree is taken below what an earlier one still needs,
 * and a result that saves nothing is dropped. */
static void
improve_from (WtSearch *search,
              WtTreeSearch *tree_search,
              const WtPlanOutline *from,
              guint patience)
{
  g_autoptr (WtPlanOutline) outline = NULL;

  if (tree_search->outline->n_wavelengths <= search->most_left)
    return;
  outline = wt_plan_outline_copy (from);
  wt_improve (tree_search->reduced, outline, MAX (wt_search_get_goal (search), search->most_left),
              patience);
  wt_tree_search_offer_outline (tree_search, outline);
}

static void
improve (WtSearch *search, WtTreeSearch *tree_search, guint patience)
{
  improve_from (search, tree_search, tree_search->outline, patience);
}

/* Before an estimate, these last chains would only add about a quarter to the time. */
static void
improve_for_simplex (WtSearch *search, WtTreeSearch *tree_search, guint patience)
{
  if (!wt_integer_program_is_estimated (tree_search->reduced->tree))
    improve (search, tree_search, patience);
}

/* Makes a second outline by matching along the spine. If it is better, chains will be run from
 * both. They make pairs more easily than they undo them, so this one, with its many pairs, goes
 * first only if it is very near the bound. */
static void
match_along_spine (WtSearch *search, WtTreeSearch *tree_search, guint effort)
{
  g_autoptr (WtClique) clique = NULL;
  g_autoptr (WtPlanOutline) outline = NULL;
  guint saved;
  guint place;

  if (tree_search->outline->n_wavelengths <= search->most_left)
    return;
  outline =
      wt_outline_along (tree_search->reduced, wt_find_spine (tree_search->reduced->tree), &clique);
  wt_search_offer_clique (search, tree_search, clique);
  if (outline->n_wavelengths >= tree_search->outline->n_wavelengths)
    return;

  saved = tree_search->outline->n_wavelengths - outline->n_wavelengths;
  place = outline->n_wavelengths <= search->lower_bound + saved / SPINE_SAVING_PER_GAP
              ? FIRST_ORIGIN
              : SECOND_ORIGIN;
  tree_search->origins[place] = wt_plan_outline_copy (outline);
  tree_search->origins[place == FIRST_ORIGIN ? SECOND_ORIGIN : FIRST_ORIGIN] = tree_search->outline;
  tree_search->outline = g_steal_pointer (&outline);
}

/* A tree for which the spine gave nothing has only one origin, its outline. */
static void
improve_origin (WtSearch *search, WtTreeSearch *tree_search, guint place)
{
  if (tree_search->origins[place] != NULL)
    improve_from (search, tree_search, tree_search->origins[place], NO_PATIENCE);
  else if (place == FIRST_ORIGIN)
    improve (search, tree_search, NO_PATIENCE);
}

static void
bound (WtSearch *search, WtTreeSearch *tree_search, guint max_matchings)
{
  g_autoptr (WtClique) clique = wt_clique_new ();

  if (tree_search->clique_settled || tree_search->outline->n_wavelengths <= search->clique->size
      || wt_budget_is_spent (tree_search->reduced->budget))
    return;
  tree_search->clique_settled =
      wt_find_max_clique (tree_search->reduced, tree_search->outline->pairing, search->clique->size,
                          max_matchings, &clique);
  wt_search_offer_clique (search, tree_search, clique);
}

static void
take_from_integer_program (const WtPlanOutline *outline, guint proved, gpointer data)
{
  WtTreeSearch *tree_search = data;

  if (outline != NULL)
    wt_tree_search_offer_outline (tree_search, outline);
  tree_search->search->lower_bound = MAX (tree_search->search->lower_bound, proved);
  wt_search_report (tree_search->search);
}

static void
close_gap (WtSearch *search, WtTreeSearch *tree_search, guint polish)
{
  WtIntegerProgramOptions program = { wt_search_get_goal (search), search->question, polish,
                                      take_from_integer_program, tree_search };

  wt_reduced_tree_note_setback (
      tree_search->reduced,
      wt_solve_integer_program (tree_search->reduced, tree_search->outline, &program));
}

/* A step of the search, done on each tree that still needs it. @work gives @effort its meaning. */
typedef struct
{
  void (*work) (WtSearch *search, WtTreeSearch *tree_search, guint effort);
  guint effort;
} Stage;

static int
compare_more_wavelengths (gconstpointer a, gconstpointer b, gpointer data)
{
  return (int) ((const WtTreeSearch *) b)->outline->n_wavelengths
         - (int) ((const WtTreeSearch *) a)->outline->n_wavelengths;
}

/* Each stage takes the trees with the most wavelengths first, since they decide the total. */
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
  /* A warm start gets its chance before another outline can replace it and move every channel. */
  static const Stage resuming[] = { { improve, NO_PATIENCE }, { bound, SOME_BOUGHS } };
  /* Cheap stages come first, and plans alternate with bounds: a better plan prunes more boughs, and
   * a higher bound stops the chains sooner. */
  static const Stage stages[] = {
    { match_along_spine },   { improve_origin, FIRST_ORIGIN },
    { bound, FIRST_BOUGHS }, { improve_origin, SECOND_ORIGIN },
    { bound, MANY_BOUGHS },  { improve_for_simplex, LAST_PATIENCE },
    { bound, SOME_BOUGHS },  { close_gap, WITH_CHAINS },
  };

  if (search->options->start != NULL)
    run_stages (search, resuming, G_N_ELEMENTS (resuming));
  run_stages (search, stages, G_N_ELEMENTS (stages));
}

static void
settle_clique (WtSearch *search)
{
  for (guint i = 0; i < search->reduced_trees->len; i++)
    bound (search, &search->trees[i], ALL_BOUGHS);
}

/* A plan whose bound comes from the integer program still reports the largest clique. */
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

  run_stages (search, &(Stage){ close_gap, WITHOUT_CHAINS }, 1);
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

  g_return_val_if_fail (witness != NULL, WT_VERDICT_UNDECIDED);

  run_best_stages (search);
  if (wt_search_count_wavelengths (search) > k)
    return search->lower_bound > k ? WT_VERDICT_NO : WT_VERDICT_UNDECIDED;
  *witness = wt_search_assemble_plan (search);
  return WT_VERDICT_YES;
}

/* The outline serves only to prune boughs. Cliques found while making it are used only if time runs
 * out, so that the answer comes from a bough, which a lesson can show. */
WtClique *
wt_find_clique (const WtInstance *instance, const WtSolveOptions *options)
{
  static const Stage stages[] = { { match_along_spine }, { improve_origin, FIRST_ORIGIN } };
  g_autoptr (WtSearch) search = NULL;
  g_autoptr (WtClique) early = NULL;
  WtClique *clique;

  g_return_val_if_fail (instance != NULL && options != NULL, NULL);

  search = wt_search_new (instance, options, WT_ONLY_CLIQUE);
  run_stages (search, stages,
              instance->n_requests < MIN_REQUESTS_FOR_CHAINS ? 1 : G_N_ELEMENTS (stages));
  early = search->clique;
  search->clique = wt_clique_new ();
  settle_clique (search);

  clique = wt_clique_copy (early->size > search->clique->size ? early : search->clique);
  clique->maximum = wt_search_has_maximum_clique (search);
  return clique;
}
