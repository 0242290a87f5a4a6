#include "solve/wt-best.h"

#include "solve/wt-boughs.h"
#include "solve/wt-check.h"
#include "solve/wt-improve.h"
#include "solve/wt-paths.h"
#include "solve/wt-program.h"
#include "solve/wt-start.h"
#include "solve/wt-two-approx.h"

#define NO_QUESTION G_MAXUINT
#define ONLY_CLIQUE (G_MAXUINT - 1)
#define UNLIMITED G_MAXUINT

typedef struct _Run Run;

/* The work on one tree. */
typedef struct
{
  Run *run;
  WtPart *part;
  WtScheme *scheme;        /* the best so far */
  WtScheme *reserve;       /* the start that the spine's replaced, or NULL */
  WtStart *start;          /* NULL if there is none */
  gboolean clique_settled; /* it has no clique larger than the run's */
} Job;

struct _Run
{
  const WtInstance *instance;
  const WtSolveOptions *options;
  GPtrArray *parts;
  Job *jobs;
  guint question; /* the k to decide, NO_QUESTION or ONLY_CLIQUE */
  WtClique *clique;
  guint lower_bound;
  guint most_left; /* the most colours that this stage has left in a tree */
  guint reported_colours;
  guint reported_bound;
};

static guint
count_colours (const Run *run)
{
  guint most = 0;

  for (guint i = 0; i < run->parts->len; i++)
    most = MAX (most, run->jobs[i].scheme->n_colours);
  return most;
}

/* The number of colours below which no tree need go. */
static guint
get_goal (const Run *run)
{
  return run->question >= ONLY_CLIQUE ? run->lower_bound : run->question;
}

static gboolean
needs_work (const Run *run, const Job *job)
{
  return job->scheme->n_colours > get_goal (run) && run->lower_bound <= run->question
         && !wt_budget_is_spent (run->options->budget);
}

static void
offer_clique (Run *run, const Job *job, const WtClique *own)
{
  if (own == NULL || own->size <= run->clique->size)
    return;
  wt_clique_free (run->clique);
  run->clique = wt_part_lift_clique (job->part, own);
  run->lower_bound = MAX (run->lower_bound, own->size);
}

static gboolean
has_maximum_clique (const Run *run)
{
  for (guint i = 0; i < run->parts->len; i++)
    if (!run->jobs[i].clique_settled && run->jobs[i].scheme->n_colours > run->clique->size)
      return FALSE;
  return TRUE;
}

static WtPlan *
assemble_plan (const Run *run)
{
  WtPlan *plan = wt_plan_new (run->instance);
  guint n_colours = count_colours (run);

  for (guint i = 0; i < run->parts->len; i++)
    {
      const Job *job = &run->jobs[i];
      g_autoptr (WtPlan) own = job->start != NULL
                                   ? wt_start_follow (job->start, job->scheme, n_colours)
                                   : wt_scheme_realise (job->scheme);

      wt_part_write_plan (job->part, own, plan);
    }
  wt_plan_close_gaps (plan);

  wt_clique_free (plan->clique);
  plan->clique = wt_clique_copy (run->clique);
  plan->clique->maximum = has_maximum_clique (run);
  plan->lower_bound = run->lower_bound;
  plan->bound_by =
      run->lower_bound > run->clique->size ? WT_BOUND_BY_INTEGER_PROGRAM : WT_BOUND_BY_CLIQUE;
  return plan;
}

/* Passes on what has improved, unless the run is about to return it anyway. */
static void
report (Run *run)
{
  g_autoptr (WtPlan) plan = NULL;
  guint n_colours;

  if (run->options->progress == NULL || run->question == ONLY_CLIQUE
      || wt_budget_is_spent (run->options->budget))
    return;
  n_colours = count_colours (run);
  if (run->reported_colours > 0
      && (n_colours == run->lower_bound
          || (n_colours == run->reported_colours && run->lower_bound == run->reported_bound)))
    return;

  run->reported_colours = n_colours;
  run->reported_bound = run->lower_bound;
  plan = assemble_plan (run);
  if (wt_plan_check (plan))
    run->options->progress (plan, run->options->progress_data);
}

static void
offer_scheme (Job *job, const WtScheme *scheme)
{
  if (job->scheme == NULL || scheme->n_colours < job->scheme->n_colours)
    {
      g_clear_pointer (&job->scheme, wt_scheme_free);
      job->scheme = wt_scheme_copy (scheme);
    }
}

static void
colour_by_paper (Run *run, Job *job)
{
  g_autoptr (WtClique) clique = NULL;
  g_autoptr (WtScheme) scheme = wt_outline_two_approx (job->part, &clique);

  offer_clique (run, job, clique);
  offer_scheme (job, scheme);
}

/* Roots the tree by Lemma 15, if the traffic's centroid does not give the guarantee of 2ω. */
static void
secure_two_omega (Run *run, Job *job)
{
  g_autoptr (WtInstance) before = NULL;

  if (job->scheme->n_colours <= 2 * run->clique->size || wt_budget_is_spent (job->part->budget))
    return;
  before = wt_instance_ref (job->part->tree);
  wt_part_set_tree (job->part, wt_reroot_for_two_omega (before));
  colour_by_paper (run, job);
  if (job->scheme->tree == before)
    wt_part_set_tree (job->part, g_steal_pointer (&before));
}

/* Goes on from the earlier plan, if that takes at most @enough colours once chains have housed the
 * channels that it lacks. */
static void
resume_start (Job *job, const WtPlan *start, guint enough)
{
  g_autoptr (WtPlan) wanted = wt_part_read_plan (job->part, start);
  g_autoptr (WtScheme) scheme = NULL;
  guint n_idle = 0;

  job->start = wt_start_new (wanted);
  scheme = wt_start_outline (job->start);
  for (guint r = 0; r < scheme->tree->n_requests; r++)
    n_idle += wt_scheme_count_idle (scheme, r);
  if (scheme->n_colours > enough && n_idle <= scheme->tree->n_channels / 2
      && !wt_budget_is_spent (job->part->budget))
    wt_improve (job->part, scheme, enough, 0);
  if (scheme->n_colours <= enough)
    {
      wt_scheme_free (job->scheme);
      job->scheme = g_steal_pointer (&scheme);
    }
}

static void
begin_job (Run *run, Job *job)
{
  g_autoptr (WtClique) along_path = wt_find_path_clique (job->part->tree);

  offer_clique (run, job, along_path);
  colour_by_paper (run, job);
  if (run->question != ONLY_CLIQUE)
    secure_two_omega (run, job);
}

static Run *
run_new (const WtInstance *instance, const WtSolveOptions *options, guint question)
{
  Run *run = g_new0 (Run, 1);

  run->instance = instance;
  run->options = options;
  run->question = question;
  run->parts = wt_reduce (instance, options);
  run->jobs = g_new0 (Job, run->parts->len + 1);
  run->clique = wt_clique_new ();
  for (guint i = 0; i < run->parts->len; i++)
    {
      run->jobs[i] = (Job){ run, run->parts->pdata[i] };
      begin_job (run, &run->jobs[i]);
    }
  for (guint i = 0, enough = count_colours (run); i < run->parts->len && options->start != NULL;
       i++)
    resume_start (&run->jobs[i], options->start, enough);
  return run;
}

static void
run_free (Run *run)
{
  for (guint i = 0; i < run->parts->len; i++)
    {
      wt_scheme_free (run->jobs[i].scheme);
      g_clear_pointer (&run->jobs[i].reserve, wt_scheme_free);
      g_clear_pointer (&run->jobs[i].start, wt_start_free);
    }
  g_free (run->jobs);
  g_ptr_array_unref (run->parts);
  wt_clique_free (run->clique);
  g_free (run);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Run, run_free)

/* Wavelengths must not move for no gain. So no tree goes below the colours that another is stuck
 * with, and a scheme that saves nothing is dropped. */
static void
improve_from (Run *run, Job *job, const WtScheme *from, guint patience)
{
  g_autoptr (WtScheme) scheme = NULL;

  if (job->scheme->n_colours <= run->most_left)
    return;
  scheme = wt_scheme_copy (from);
  wt_improve (job->part, scheme, MAX (get_goal (run), run->most_left), patience);
  offer_scheme (job, scheme);
}

static void
improve (Run *run, Job *job, guint patience)
{
  improve_from (run, job, job->scheme, patience);
}

static void
match_along_spine (Run *run, Job *job, guint effort)
{
  g_autoptr (WtClique) clique = NULL;
  g_autoptr (WtScheme) scheme = NULL;

  if (job->scheme->n_colours <= run->most_left)
    return;
  scheme = wt_outline_along (job->part, wt_find_spine (job->part->tree), &clique);
  offer_clique (run, job, clique);
  if (scheme->n_colours < job->scheme->n_colours)
    {
      job->reserve = job->scheme;
      job->scheme = g_steal_pointer (&scheme);
    }
}

/* Chains make pairs more easily than they undo them, so the worse start can lead further. */
static void
improve_reserve (Run *run, Job *job, guint patience)
{
  if (job->reserve != NULL)
    improve_from (run, job, job->reserve, patience);
}

static void
bound (Run *run, Job *job, guint max_matchings)
{
  g_autoptr (WtClique) clique = wt_clique_new ();

  if (job->clique_settled || job->scheme->n_colours <= run->clique->size
      || wt_budget_is_spent (job->part->budget))
    return;
  job->clique_settled =
      wt_search_boughs (job->part, job->scheme->pairing, run->clique->size, max_matchings, &clique);
  offer_clique (run, job, clique);
}

static void
take_from_program (const WtScheme *scheme, guint proved, gpointer data)
{
  Job *job = data;

  if (scheme != NULL)
    offer_scheme (job, scheme);
  job->run->lower_bound = MAX (job->run->lower_bound, proved);
  report (job->run);
}

static void
close_gap (Run *run, Job *job, guint polish)
{
  WtProgram program = { get_goal (run), run->question, polish, take_from_program, job };

  wt_solve_program (job->part, job->scheme, &program);
}

typedef struct
{
  void (*work) (Run *run, Job *job, guint effort);
  guint effort;
} Stage;

static int
compare_more_colours (gconstpointer a, gconstpointer b, gpointer data)
{
  return (int) ((const Job *) b)->scheme->n_colours - (int) ((const Job *) a)->scheme->n_colours;
}

static void
run_stages (Run *run, const Stage *stages, guint n_stages)
{
  for (guint s = 0; s < n_stages; s++)
    {
      report (run);
      g_qsort_with_data (run->jobs, (int) run->parts->len, sizeof (Job), compare_more_colours,
                         NULL);
      run->most_left = 0;
      for (guint i = 0; i < run->parts->len; i++)
        {
          if (needs_work (run, &run->jobs[i]))
            stages[s].work (run, &run->jobs[i], stages[s].effort);
          run->most_left = MAX (run->most_left, run->jobs[i].scheme->n_colours);
        }
    }
}

static void
search (Run *run)
{
  /* An earlier plan gets its chance before any other start can replace it. */
  static const Stage resuming[] = { { improve, 0 }, { bound, 10 } };
  static const Stage stages[] = {
    { match_along_spine }, { improve, 0 }, { bound, 3 },  { improve_reserve, 0 },
    { bound, 40 },         { improve, 2 }, { bound, 10 }, { close_gap, TRUE },
  };

  if (run->options->start != NULL)
    run_stages (run, resuming, G_N_ELEMENTS (resuming));
  run_stages (run, stages, G_N_ELEMENTS (stages));
}

static void
settle_clique (Run *run)
{
  for (guint i = 0; i < run->parts->len; i++)
    bound (run, &run->jobs[i], UNLIMITED);
}

/* A bound from the integer program comes with the largest clique, whether that meets it or not. */
WtPlan *
wt_colour_best (const WtInstance *instance, const WtSolveOptions *options)
{
  g_autoptr (Run) run = run_new (instance, options, NO_QUESTION);

  search (run);
  settle_clique (run);
  return assemble_plan (run);
}

WtPlan *
wt_colour_exact (const WtInstance *instance, const WtSolveOptions *options)
{
  g_autoptr (Run) run = run_new (instance, options, NO_QUESTION);

  run_stages (run, &(Stage){ close_gap, FALSE }, 1);
  settle_clique (run);
  return assemble_plan (run);
}

WtVerdict
wt_decide_best (const WtInstance *instance,
                guint k,
                const WtSolveOptions *options,
                WtPlan **witness)
{
  g_autoptr (Run) run = run_new (instance, options, MIN (k, instance->n_channels));

  search (run);
  if (count_colours (run) > k)
    return run->lower_bound > k ? WT_VERDICT_NO : WT_VERDICT_UNDECIDED;
  *witness = assemble_plan (run);
  return WT_VERDICT_YES;
}

/* The plan only prunes. The cliques found on the way to it are set aside, unless time runs out. */
WtClique *
wt_find_clique (const WtInstance *instance, const WtSolveOptions *options)
{
  static const Stage stages[] = { { match_along_spine }, { improve, 0 } };
  g_autoptr (Run) run = run_new (instance, options, ONLY_CLIQUE);
  g_autoptr (WtClique) by_the_way = NULL;
  WtClique *clique;

  run_stages (run, stages, G_N_ELEMENTS (stages));
  by_the_way = run->clique;
  run->clique = wt_clique_new ();
  settle_clique (run);

  clique = wt_clique_copy (by_the_way->size > run->clique->size ? by_the_way : run->clique);
  clique->maximum = has_maximum_clique (run);
  return clique;
}
