#include "solve/search/wt-best.h"

#include "solve/clique/wt-heavy-paths.h"
#include "solve/clique/wt-max-clique.h"
#include "solve/integer-program/wt-integer-program.h"
#include "solve/paper/wt-two-approx.h"
#include "solve/search/wt-improve.h"
#include "solve/search/wt-search.h"

#define UNLIMITED G_MAXUINT
#define MUCH_NEARER 16
#define WORTH_CHAINS 200 /* requests; with fewer, more boughs cost less than a better plan */

/* Wavelengths must not move for no gain. So no tree goes below the colours that another is stuck
 * with, and a scheme that saves nothing is dropped. */
static void
improve_from (WtRun *run, WtJob *job, const WtScheme *from, guint patience)
{
  g_autoptr (WtScheme) scheme = NULL;

  if (job->scheme->n_colours <= run->most_left)
    return;
  scheme = wt_scheme_copy (from);
  wt_improve (job->part, scheme, MAX (wt_run_get_goal (run), run->most_left), patience);
  wt_job_offer_scheme (job, scheme);
}

static void
improve (WtRun *run, WtJob *job, guint patience)
{
  improve_from (run, job, job->scheme, patience);
}

/* Chains make pairs more easily than they undo them, so the spine's start, with its many pairs,
 * goes first only if it is very much nearer the bound. */
static void
match_along_spine (WtRun *run, WtJob *job, guint effort)
{
  g_autoptr (WtClique) clique = NULL;
  g_autoptr (WtScheme) scheme = NULL;
  guint saved;
  guint place;

  if (job->scheme->n_colours <= run->most_left)
    return;
  scheme = wt_outline_along (job->part, wt_find_spine (job->part->tree), &clique);
  wt_run_offer_clique (run, job, clique);
  if (scheme->n_colours >= job->scheme->n_colours)
    return;

  saved = job->scheme->n_colours - scheme->n_colours;
  place = scheme->n_colours <= run->lower_bound + saved / MUCH_NEARER ? 0 : 1;
  job->origins[place] = wt_scheme_copy (scheme);
  job->origins[1 - place] = job->scheme;
  job->scheme = g_steal_pointer (&scheme);
}

static void
improve_origin (WtRun *run, WtJob *job, guint place)
{
  if (job->origins[place] != NULL)
    improve_from (run, job, job->origins[place], 0);
  else if (place == 0)
    improve (run, job, 0);
}

static void
bound (WtRun *run, WtJob *job, guint max_matchings)
{
  g_autoptr (WtClique) clique = wt_clique_new ();

  if (job->clique_settled || job->scheme->n_colours <= run->clique->size
      || wt_budget_is_spent (job->part->budget))
    return;
  job->clique_settled =
      wt_search_boughs (job->part, job->scheme->pairing, run->clique->size, max_matchings, &clique);
  wt_run_offer_clique (run, job, clique);
}

static void
take_from_program (const WtScheme *scheme, guint proved, gpointer data)
{
  WtJob *job = data;

  if (scheme != NULL)
    wt_job_offer_scheme (job, scheme);
  job->run->lower_bound = MAX (job->run->lower_bound, proved);
  wt_run_report (job->run);
}

static void
close_gap (WtRun *run, WtJob *job, guint polish)
{
  WtProgram program = { wt_run_get_goal (run), run->question, polish, take_from_program, job };

  wt_solve_program (job->part, job->scheme, &program);
}

typedef struct
{
  void (*work) (WtRun *run, WtJob *job, guint effort);
  guint effort;
} Stage;

static int
compare_more_colours (gconstpointer a, gconstpointer b, gpointer data)
{
  return (int) ((const WtJob *) b)->scheme->n_colours
         - (int) ((const WtJob *) a)->scheme->n_colours;
}

static void
run_stages (WtRun *run, const Stage *stages, guint n_stages)
{
  for (guint s = 0; s < n_stages; s++)
    {
      wt_run_report (run);
      g_qsort_with_data (run->jobs, (int) run->parts->len, sizeof (WtJob), compare_more_colours,
                         NULL);
      run->most_left = 0;
      for (guint i = 0; i < run->parts->len; i++)
        {
          if (wt_run_needs_work (run, &run->jobs[i]))
            stages[s].work (run, &run->jobs[i], stages[s].effort);
          run->most_left = MAX (run->most_left, run->jobs[i].scheme->n_colours);
        }
    }
}

static void
search (WtRun *run)
{
  /* An earlier plan gets its chance before any other start can replace it. */
  static const Stage resuming[] = { { improve, 0 }, { bound, 10 } };
  static const Stage stages[] = {
    { match_along_spine }, { improve_origin, 0 }, { bound, 3 },  { improve_origin, 1 },
    { bound, 40 },         { improve, 2 },        { bound, 10 }, { close_gap, TRUE },
  };

  if (run->options->start != NULL)
    run_stages (run, resuming, G_N_ELEMENTS (resuming));
  run_stages (run, stages, G_N_ELEMENTS (stages));
}

static void
settle_clique (WtRun *run)
{
  for (guint i = 0; i < run->parts->len; i++)
    bound (run, &run->jobs[i], UNLIMITED);
}

/* A bound from the integer program comes with the largest clique, whether that meets it or not. */
WtPlan *
wt_colour_best (const WtInstance *instance, const WtSolveOptions *options)
{
  g_autoptr (WtRun) run = wt_run_new (instance, options, WT_NO_QUESTION);

  search (run);
  settle_clique (run);
  return wt_run_assemble_plan (run);
}

WtPlan *
wt_colour_exact (const WtInstance *instance, const WtSolveOptions *options)
{
  g_autoptr (WtRun) run = wt_run_new (instance, options, WT_NO_QUESTION);

  run_stages (run, &(Stage){ close_gap, FALSE }, 1);
  settle_clique (run);
  return wt_run_assemble_plan (run);
}

WtVerdict
wt_decide_best (const WtInstance *instance,
                guint k,
                const WtSolveOptions *options,
                WtPlan **witness)
{
  g_autoptr (WtRun) run = wt_run_new (instance, options, MIN (k, instance->n_channels));

  search (run);
  if (wt_run_count_colours (run) > k)
    return run->lower_bound > k ? WT_VERDICT_NO : WT_VERDICT_UNDECIDED;
  *witness = wt_run_assemble_plan (run);
  return WT_VERDICT_YES;
}

/* The plan only prunes. The cliques found on the way to it are set aside, unless time runs out. */
WtClique *
wt_find_clique (const WtInstance *instance, const WtSolveOptions *options)
{
  static const Stage stages[] = { { match_along_spine }, { improve_origin, 0 } };
  g_autoptr (WtRun) run = wt_run_new (instance, options, WT_ONLY_CLIQUE);
  g_autoptr (WtClique) by_the_way = NULL;
  WtClique *clique;

  run_stages (run, stages, instance->n_requests < WORTH_CHAINS ? 1 : G_N_ELEMENTS (stages));
  by_the_way = run->clique;
  run->clique = wt_clique_new ();
  settle_clique (run);

  clique = wt_clique_copy (by_the_way->size > run->clique->size ? by_the_way : run->clique);
  clique->maximum = wt_run_has_maximum_clique (run);
  return clique;
}
