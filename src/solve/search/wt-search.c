#include "solve/search/wt-search.h"

#include "solve/clique/wt-heavy-paths.h"
#include "solve/paper/wt-two-approx.h"
#include "solve/plan/wt-check.h"
#include "solve/search/wt-improve.h"

guint
wt_run_count_colours (const WtRun *run)
{
  guint most = 0;

  for (guint i = 0; i < run->parts->len; i++)
    most = MAX (most, run->jobs[i].scheme->n_colours);
  return most;
}

guint
wt_run_get_goal (const WtRun *run)
{
  return run->question >= WT_ONLY_CLIQUE ? run->lower_bound : run->question;
}

gboolean
wt_run_needs_work (const WtRun *run, const WtJob *job)
{
  return job->scheme->n_colours > wt_run_get_goal (run) && run->lower_bound <= run->question
         && !wt_budget_is_spent (run->options->budget);
}

void
wt_run_offer_clique (WtRun *run, const WtJob *job, const WtClique *own)
{
  if (own == NULL || own->size <= run->clique->size)
    return;
  wt_clique_free (run->clique);
  run->clique = wt_part_lift_clique (job->part, own);
  run->lower_bound = MAX (run->lower_bound, own->size);
}

gboolean
wt_run_has_maximum_clique (const WtRun *run)
{
  for (guint i = 0; i < run->parts->len; i++)
    if (!run->jobs[i].clique_settled && run->jobs[i].scheme->n_colours > run->clique->size)
      return FALSE;
  return TRUE;
}

WtPlan *
wt_run_assemble_plan (const WtRun *run)
{
  WtPlan *plan = wt_plan_new (run->instance);
  guint n_colours = wt_run_count_colours (run);

  for (guint i = 0; i < run->parts->len; i++)
    {
      const WtJob *job = &run->jobs[i];
      g_autoptr (WtPlan) own = job->start != NULL
                                   ? wt_start_follow (job->start, job->scheme, n_colours)
                                   : wt_scheme_realise (job->scheme);

      wt_part_write_plan (job->part, own, plan);
    }
  wt_plan_close_gaps (plan);

  wt_clique_free (plan->clique);
  plan->clique = wt_clique_copy (run->clique);
  plan->clique->maximum = wt_run_has_maximum_clique (run);
  plan->lower_bound = run->lower_bound;
  plan->bound_by =
      run->lower_bound > run->clique->size ? WT_BOUND_BY_INTEGER_PROGRAM : WT_BOUND_BY_CLIQUE;
  return plan;
}

void
wt_run_report (WtRun *run)
{
  g_autoptr (WtPlan) plan = NULL;
  guint n_colours;

  if (run->options->progress == NULL || run->question == WT_ONLY_CLIQUE
      || wt_budget_is_spent (run->options->budget))
    return;
  n_colours = wt_run_count_colours (run);
  if (run->reported_colours > 0
      && (n_colours == run->lower_bound
          || (n_colours == run->reported_colours && run->lower_bound == run->reported_bound)))
    return;

  run->reported_colours = n_colours;
  run->reported_bound = run->lower_bound;
  plan = wt_run_assemble_plan (run);
  if (wt_plan_check (plan))
    run->options->progress (plan, run->options->progress_data);
}

void
wt_job_offer_scheme (WtJob *job, const WtScheme *scheme)
{
  if (job->scheme == NULL || scheme->n_colours < job->scheme->n_colours)
    {
      g_clear_pointer (&job->scheme, wt_scheme_free);
      job->scheme = wt_scheme_copy (scheme);
    }
}

static void
colour_by_paper (WtRun *run, WtJob *job)
{
  g_autoptr (WtClique) clique = NULL;
  g_autoptr (WtScheme) scheme = wt_outline_two_approx (job->part, &clique);

  wt_run_offer_clique (run, job, clique);
  wt_job_offer_scheme (job, scheme);
}

/* Roots the tree by Lemma 15, if the traffic's centroid does not give the guarantee of 2ω. */
static void
secure_two_omega (WtRun *run, WtJob *job)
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
resume_start (WtJob *job, const WtPlan *start, guint enough)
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
begin_job (WtRun *run, WtJob *job)
{
  g_autoptr (WtClique) along_path = wt_find_path_clique (job->part->tree);

  wt_run_offer_clique (run, job, along_path);
  colour_by_paper (run, job);
  if (run->question != WT_ONLY_CLIQUE)
    secure_two_omega (run, job);
}

WtRun *
wt_run_new (const WtInstance *instance, const WtSolveOptions *options, guint question)
{
  WtRun *run = g_new0 (WtRun, 1);
  guint enough;

  run->instance = instance;
  run->options = options;
  run->question = question;
  run->parts = wt_reduce (instance, options);
  run->jobs = g_new0 (WtJob, run->parts->len + 1);
  run->clique = wt_clique_new ();
  for (guint i = 0; i < run->parts->len; i++)
    {
      run->jobs[i] = (WtJob){ run, run->parts->pdata[i] };
      begin_job (run, &run->jobs[i]);
    }
  enough = wt_run_count_colours (run);
  for (guint i = 0; i < run->parts->len && options->start != NULL; i++)
    resume_start (&run->jobs[i], options->start, enough);
  return run;
}

void
wt_run_free (WtRun *run)
{
  for (guint i = 0; i < run->parts->len; i++)
    {
      wt_scheme_free (run->jobs[i].scheme);
      g_clear_pointer (&run->jobs[i].origins[0], wt_scheme_free);
      g_clear_pointer (&run->jobs[i].origins[1], wt_scheme_free);
      g_clear_pointer (&run->jobs[i].start, wt_start_free);
    }
  g_free (run->jobs);
  g_ptr_array_unref (run->parts);
  wt_clique_free (run->clique);
  g_free (run);
}
