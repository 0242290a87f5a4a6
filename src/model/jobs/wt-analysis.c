#include "model/jobs/wt-analysis.h"
#include "model/jobs/wt-worker.h"
#include "model/wt-signal.h"

struct _WtAnalysis
{
  GObject parent_instance;

  WtDocument *document;
  WtPlanner *planner;
  WtWorker *finder;
  WtWorker *decider;

  WtProblem *problem; /* what the findings and the answer are about */
  gboolean wanted;
  WtFindings findings;
  WtAnswer answer;
};

G_DEFINE_FINAL_TYPE (WtAnalysis, wt_analysis, G_TYPE_OBJECT)

static guint changed_signal;

typedef struct
{
  WtJob job;
  WtProblem *problem;
  WtPlan *start;
  const WtDecider *decider;
  WtFindings findings;
  WtAnswer answer;
} AnalysisJob;

static void
findings_clear (WtFindings *findings)
{
  g_clear_pointer (&findings->independent_set, g_array_unref);
  g_clear_pointer (&findings->clique, wt_clique_free);
  g_clear_pointer (&findings->best, wt_plan_unref);
  findings->complete = FALSE;
}

static void
analysis_job_clear (WtJob *job)
{
  AnalysisJob *analysing = (AnalysisJob *) job;

  wt_problem_unref (analysing->problem);
  g_clear_pointer (&analysing->start, wt_plan_unref);
  findings_clear (&analysing->findings);
}

static WtSolveOptions
options_of (const AnalysisJob *analysing)
{
  WtSolveOptions options = WT_SOLVE_OPTIONS_INIT;

  options.start = analysing->start;
  options.budget = analysing->job.budget;
  return options;
}

static void
find_run (WtJob *job)
{
  AnalysisJob *analysing = (AnalysisJob *) job;
  WtFindings *findings = &analysing->findings;
  WtSolveOptions options = options_of (analysing);

  if (findings->best == NULL)
    findings->best = wt_solve_problem (wt_find_method ("best"), analysing->problem, &options, NULL);
  findings->complete = TRUE;
  if (!wt_problem_is_plain (analysing->problem))
    return;
  /* The paper's algorithms know nothing of reserved slots, and so nothing of a plan around them. */
  options.start = analysing->problem->reserved->len == 0 ? findings->best : NULL;
  findings->independent_set = wt_find_independent_set (analysing->problem->legs, &options);
  findings->clique = wt_find_clique (analysing->problem->legs, &options);
}

static void
find_finish (WtJob *job, GObject *owner)
{
  AnalysisJob *analysing = (AnalysisJob *) job;
  WtAnalysis *self = WT_ANALYSIS (owner);

  findings_clear (&self->findings);
  self->findings = analysing->findings;
  analysing->findings = (WtFindings){ 0 };
}

static void
decide_run (WtJob *job)
{
  AnalysisJob *analysing = (AnalysisJob *) job;
  WtSolveOptions options = options_of (analysing);
  g_autoptr (WtPlan) witness = NULL;

  options.setback = &analysing->answer.setback;
  analysing->answer.verdict = wt_decide_problem (analysing->decider, analysing->problem,
                                                 analysing->answer.k, &options, &witness, NULL);
}

static void
decide_finish (WtJob *job, GObject *owner)
{
  WT_ANALYSIS (owner)->answer = ((AnalysisJob *) job)->answer;
}

static const WtJobClass find_class = { sizeof (AnalysisJob), find_run, NULL, find_finish,
                                       analysis_job_clear };
static const WtJobClass decide_class = { sizeof (AnalysisJob), decide_run, NULL, decide_finish,
                                         analysis_job_clear };

static AnalysisJob *
analysis_job_new (const WtJobClass *job_class, WtAnalysis *self)
{
  AnalysisJob *analysing = wt_job_new (job_class, WT_DEFAULT_TIME_LIMIT);
  const WtPlan *plan = wt_planner_get_plan (self->planner);

  analysing->problem = wt_problem_ref (self->problem);
  analysing->start = plan != NULL ? wt_plan_ref (plan) : NULL;
  return analysing;
}

static void
emit_changed (WtAnalysis *self)
{
  g_signal_emit (self, changed_signal, 0);
}

/* Whether the planner has already said all that can be said of χ in the time. */
static gboolean
planner_did_its_best (WtAnalysis *self)
{
  const WtPlan *plan = wt_planner_get_plan (self->planner);

  return plan != NULL
         && (wt_plan_is_optimal (plan)
             || wt_planner_get_method (self->planner) == wt_find_method ("best"));
}

static void
catch_up (WtAnalysis *self)
{
  const WtProblem *problem = wt_document_get_snapshot (self->document)->problem;
  const WtPlan *plan = wt_planner_get_plan (self->planner);
  const WtPlan *best = self->findings.best;
  gboolean superseded =
      best != NULL && plan != NULL && wt_plan_is_optimal (plan) && !wt_plan_is_optimal (best);
  AnalysisJob *analysing;

  if (problem != self->problem || superseded)
    {
      g_autoptr (WtProblem) before = self->problem;

      self->problem = wt_problem_ref (problem);
      findings_clear (&self->findings);
      self->answer = (WtAnswer){ 0 };
      wt_worker_drop (self->finder);
      wt_worker_drop (self->decider);
    }
  if (!self->wanted || self->findings.complete || wt_worker_is_busy (self->finder)
      || wt_planner_is_busy (self->planner))
    return;

  analysing = analysis_job_new (&find_class, self);
  if (planner_did_its_best (self))
    analysing->findings.best = wt_plan_ref (plan);
  wt_worker_start (self->finder, &analysing->job);
}

static void
wt_analysis_dispose (GObject *object)
{
  WtAnalysis *self = WT_ANALYSIS (object);

  g_clear_pointer (&self->finder, wt_worker_retire);
  g_clear_pointer (&self->decider, wt_worker_retire);
  g_clear_object (&self->planner);
  g_clear_object (&self->document);
  g_clear_pointer (&self->problem, wt_problem_unref);
  findings_clear (&self->findings);

  G_OBJECT_CLASS (wt_analysis_parent_class)->dispose (object);
}

static void
wt_analysis_class_init (WtAnalysisClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = wt_analysis_dispose;
  changed_signal = wt_signal_new (WT_TYPE_ANALYSIS, "changed");
}

static void
wt_analysis_init (WtAnalysis *self)
{
  self->finder = wt_worker_new (G_OBJECT (self));
  self->decider = wt_worker_new (G_OBJECT (self));
  wt_signal_follow (self->finder, "changed", emit_changed, self);
  wt_signal_follow (self->decider, "changed", emit_changed, self);
}

WtAnalysis *
wt_analysis_new (WtDocument *document, WtPlanner *planner)
{
  g_return_val_if_fail (WT_IS_DOCUMENT (document), NULL);
  g_return_val_if_fail (WT_IS_PLANNER (planner), NULL);

  WtAnalysis *self = g_object_new (WT_TYPE_ANALYSIS, NULL);

  self->document = g_object_ref (document);
  self->planner = g_object_ref (planner);
  wt_signal_follow (planner, "changed", catch_up, self);
  catch_up (self);
  return self;
}

void
wt_analysis_set_wanted (WtAnalysis *self, gboolean wanted)
{
  g_return_if_fail (WT_IS_ANALYSIS (self));

  self->wanted = wanted;
  if (wanted)
    catch_up (self);
  else
    wt_worker_drop (self->finder);
}

const WtFindings *
wt_analysis_get_findings (WtAnalysis *self)
{
  g_return_val_if_fail (WT_IS_ANALYSIS (self), NULL);

  return &self->findings;
}

void
wt_analysis_ask (WtAnalysis *self, const WtDecider *decider, guint k)
{
  g_return_if_fail (WT_IS_ANALYSIS (self));

  AnalysisJob *analysing = analysis_job_new (&decide_class, self);

  analysing->decider = decider;
  analysing->answer.k = k;
  self->answer = (WtAnswer){ 0 };
  wt_worker_start (self->decider, &analysing->job);
}

WtAnswer
wt_analysis_get_answer (WtAnalysis *self)
{
  g_return_val_if_fail (WT_IS_ANALYSIS (self), (WtAnswer){ 0 });

  return self->answer;
}

gboolean
wt_analysis_is_slow (WtAnalysis *self)
{
  g_return_val_if_fail (WT_IS_ANALYSIS (self), FALSE);

  return wt_worker_is_slow (self->finder) || wt_worker_is_slow (self->decider);
}

void
wt_analysis_stop (WtAnalysis *self)
{
  g_return_if_fail (WT_IS_ANALYSIS (self));

  wt_worker_stop (self->finder);
  wt_worker_stop (self->decider);
}
