#include <math.h>

#include "model/jobs/wt-planner.h"
#include "model/jobs/wt-worker.h"
#include "model/wt-signal.h"
#include "solve/check/wt-check.h"

/* Beyond this, checking the earlier colours would hold up the main loop. */
#define MAX_CHANNELS_CARRIED 20000
#define MAX_CLASHES_MENDED 256
#define BASELINE_SECONDS 2.0

struct _WtPlanner
{
  GObject parent_instance;

  WtDocument *document;
  WtWorker *solver;
  WtWorker *baseline_solver;
  const WtMethod *method;

  WtSnapshot *snapshot;    /* NULL between a reset and the change that follows it */
  WtPlan *start;           /* unchecked */
  GHashTable *left_behind; /* for undo and redo: a WtNetwork to its last wavelengths, as GBytes */
  WtPlan *carried;
  WtPlan *plan;
  WtPlannerState outcome;
  char *failure;
  WtSetback setback;
  guint baseline;
};

G_DEFINE_FINAL_TYPE (WtPlanner, wt_planner, G_TYPE_OBJECT)

static guint changed_signal;

typedef struct
{
  WtJob job;
  const WtMethod *method;
  WtProblem *problem;
  WtPlan *start;
  gboolean cut_short;
  WtSetback setback;

  GMutex lock;
  WtPlan *latest;
} SolveJob;

static void
solve_job_publish (const WtPlan *plan, gpointer user_data)
{
  SolveJob *solve = user_data;

  g_mutex_lock (&solve->lock);
  g_clear_pointer (&solve->latest, wt_plan_unref);
  solve->latest = wt_plan_ref (plan);
  g_mutex_unlock (&solve->lock);
  if (solve->job.job_class->progress != NULL)
    wt_job_report_progress (&solve->job);
}

static void
solve_job_run (WtJob *job)
{
  SolveJob *solve = (SolveJob *) job;
  WtSolveOptions options = WT_SOLVE_OPTIONS_INIT;
  g_autoptr (WtPlan) plan = NULL;

  options.start = solve->start;
  options.budget = job->budget;
  options.progress = solve_job_publish;
  options.progress_data = solve;
  options.setback = &solve->setback;
  plan = wt_solve_problem (solve->method, solve->problem, &options, &job->error);
  solve->cut_short = wt_budget_is_spent (job->budget);
  if (plan != NULL)
    solve_job_publish (plan, solve);
}

static void
solve_job_clear (WtJob *job)
{
  SolveJob *solve = (SolveJob *) job;

  wt_problem_unref (solve->problem);
  g_clear_pointer (&solve->start, wt_plan_unref);
  g_clear_pointer (&solve->latest, wt_plan_unref);
  g_mutex_clear (&solve->lock);
}

static SolveJob *
solve_job_new (const WtJobClass *job_class, WtPlanner *self, const WtMethod *method, double seconds)
{
  SolveJob *solve = wt_job_new (job_class, seconds);

  solve->method = method;
  solve->problem = wt_problem_ref (self->snapshot->problem);
  g_mutex_init (&solve->lock);
  return solve;
}

static void
emit_changed (WtPlanner *self)
{
  g_signal_emit (self, changed_signal, 0);
}

static void
baseline_finished (WtJob *job, GObject *owner)
{
  const SolveJob *solve = (SolveJob *) job;
  WtPlanner *self = WT_PLANNER (owner);

  if (job->error == NULL && !solve->cut_short)
    self->baseline = solve->latest->n_wavelengths;
  emit_changed (self);
}

static const WtJobClass baseline_class = { sizeof (SolveJob), solve_job_run, NULL,
                                           baseline_finished, solve_job_clear };

/* A bound holds for the problem, whichever method or earlier search proved it. */
static WtPlan *
with_best_bound (const WtPlan *plan, const WtPlan *earlier)
{
  WtPlan *bounded;

  if (earlier->lower_bound <= plan->lower_bound)
    return wt_plan_ref (plan);
  bounded = wt_plan_copy (earlier);
  memcpy (bounded->wavelengths, plan->wavelengths, plan->n_channels * sizeof (WtWavelength));
  bounded->n_wavelengths = plan->n_wavelengths;
  return bounded;
}

static void
take_latest (WtPlanner *self, SolveJob *solve)
{
  g_mutex_lock (&solve->lock);
  if (solve->latest != NULL)
    {
      WtPlan *plan = with_best_bound (solve->latest, wt_planner_get_guess (self));

      g_clear_pointer (&self->plan, wt_plan_unref);
      self->plan = plan;
    }
  g_mutex_unlock (&solve->lock);
}

static void
solve_progressed (WtJob *job, GObject *owner)
{
  take_latest (WT_PLANNER (owner), (SolveJob *) job);
  emit_changed (WT_PLANNER (owner));
}

static void
solve_finished (WtJob *job, GObject *owner)
{
  SolveJob *solve = (SolveJob *) job;
  WtPlanner *self = WT_PLANNER (owner);

  take_latest (self, solve);
  self->setback = solve->setback;
  if (job->error != NULL && job->error->code != WT_SOLVE_ERROR_OUT_OF_TIME)
    {
      self->outcome =
          job->error->code == WT_SOLVE_ERROR_REJECTED ? WT_PLANNER_FAILED : WT_PLANNER_REFUSED;
      g_free (self->failure);
      self->failure = g_strdup (job->error->message);
    }
  else if (self->plan == NULL || (solve->cut_short && !wt_plan_is_optimal (self->plan)))
    self->outcome = WT_PLANNER_INTERRUPTED;
  else
    self->outcome = WT_PLANNER_FINISHED;

  if (self->baseline == 0 && self->outcome != WT_PLANNER_REFUSED)
    wt_worker_start (
        self->baseline_solver,
        &solve_job_new (&baseline_class, self, wt_find_method ("first-fit"), BASELINE_SECONDS)
             ->job);
}

static const WtJobClass solve_class = { sizeof (SolveJob), solve_job_run, solve_progressed,
                                        solve_finished, solve_job_clear };

static void
start_solving (WtPlanner *self, double seconds)
{
  SolveJob *solve = solve_job_new (&solve_class, self, self->method, seconds);

  self->setback = WT_SETBACK_NONE;
  solve->start = wt_plan_ref (wt_planner_get_guess (self));
  wt_worker_start (self->solver, &solve->job);
}

/* A copy of @plan without the unlocked wavelengths that clash, or NULL if that takes too long. */
static WtPlan *
keep_what_holds (const WtPlan *plan)
{
  const guint *first_channel = plan->first_channel;
  g_autoptr (GArray) clashes = NULL;
  WtPlan *kept;

  if (plan->n_channels > MAX_CHANNELS_CARRIED)
    return NULL;
  clashes = wt_plan_find_clashes (plan, MAX_CLASHES_MENDED);
  if (clashes->len == MAX_CLASHES_MENDED)
    return NULL;

  kept = wt_plan_copy (plan);
  for (guint i = 0; i < clashes->len; i++)
    {
      guint victim = g_array_index (clashes, WtClash, i).victim;

      for (guint c = first_channel[victim]; c < first_channel[victim + 1]; c++)
        kept->wavelengths[c] = plan->problem->locks[c];
    }
  wt_plan_recount (kept);
  return kept;
}

static void
forget_plans (WtPlanner *self)
{
  g_clear_pointer (&self->plan, wt_plan_unref);
  g_clear_pointer (&self->start, wt_plan_unref);
  g_clear_pointer (&self->carried, wt_plan_unref);
  self->baseline = 0;
}

static void
remember (WtPlanner *self, const WtNetwork *network)
{
  const WtPlan *plan = wt_planner_get_guess (self);

  g_hash_table_replace (self->left_behind, wt_network_ref (network),
                        g_bytes_new (plan->wavelengths, plan->n_channels * sizeof (WtWavelength)));
}

/* The wavelengths that the present network had when it was last shown, or NULL. */
static WtPlan *
recall (WtPlanner *self)
{
  GBytes *wavelengths = g_hash_table_lookup (self->left_behind, self->snapshot->network);
  WtPlan *plan;

  if (wavelengths == NULL || g_bytes_get_size (wavelengths) == 0)
    return NULL;
  plan = wt_snapshot_new_plan (self->snapshot);
  memcpy (plan->wavelengths, g_bytes_get_data (wavelengths, NULL), g_bytes_get_size (wavelengths));
  wt_plan_recount (plan);
  return plan;
}

/* Takes @start. */
static void
restart_from (WtPlanner *self, WtPlan *start)
{
  forget_plans (self);
  self->start = start;
  self->carried = keep_what_holds (start);
  wt_worker_drop (self->baseline_solver);
  start_solving (self, WT_DEFAULT_TIME_LIMIT);
}

static void
document_changed (WtPlanner *self)
{
  g_autoptr (WtSnapshot) before = self->snapshot;
  WtPlan *start;

  self->snapshot = wt_snapshot_ref (wt_document_get_snapshot (self->document));
  if (before != NULL && before->instance == self->snapshot->instance)
    return;

  if (before != NULL)
    remember (self, before->network);
  start = before != NULL ? recall (self) : wt_snapshot_stored_plan (self->snapshot);
  if (start == NULL)
    start = wt_snapshot_carry_plan (self->snapshot, before, wt_planner_get_guess (self));
  restart_from (self, start);
}

static void
document_reset (WtPlanner *self)
{
  g_clear_pointer (&self->snapshot, wt_snapshot_unref);
  g_hash_table_remove_all (self->left_behind);
}

static void
wt_planner_dispose (GObject *object)
{
  WtPlanner *self = WT_PLANNER (object);

  g_clear_pointer (&self->solver, wt_worker_retire);
  g_clear_pointer (&self->baseline_solver, wt_worker_retire);
  g_clear_object (&self->document);
  g_clear_pointer (&self->snapshot, wt_snapshot_unref);
  g_clear_pointer (&self->failure, g_free);
  g_clear_pointer (&self->left_behind, g_hash_table_unref);
  forget_plans (self);

  G_OBJECT_CLASS (wt_planner_parent_class)->dispose (object);
}

static void
wt_planner_class_init (WtPlannerClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = wt_planner_dispose;
  changed_signal = wt_signal_new (WT_TYPE_PLANNER, "changed");
}

static void
wt_planner_init (WtPlanner *self)
{
  self->method = wt_list_methods (&(guint){ 0 });
  self->left_behind = g_hash_table_new_full (NULL, NULL, (GDestroyNotify) wt_network_unref,
                                             (GDestroyNotify) g_bytes_unref);
  self->solver = wt_worker_new (G_OBJECT (self));
  self->baseline_solver = wt_worker_new (G_OBJECT (self));
  wt_signal_follow (self->solver, "changed", emit_changed, self);
}

WtPlanner *
wt_planner_new (WtDocument *document)
{
  g_return_val_if_fail (WT_IS_DOCUMENT (document), NULL);

  WtPlanner *self = g_object_new (WT_TYPE_PLANNER, NULL);

  self->document = g_object_ref (document);
  wt_signal_follow (document, "reset", document_reset, self);
  wt_signal_follow (document, "changed", document_changed, self);
  document_changed (self);
  return self;
}

const WtMethod *
wt_planner_get_method (WtPlanner *self)
{
  g_return_val_if_fail (WT_IS_PLANNER (self), NULL);

  return self->method;
}

void
wt_planner_set_method (WtPlanner *self, const WtMethod *method)
{
  g_return_if_fail (WT_IS_PLANNER (self));

  if (method == self->method)
    return;
  self->method = method;
  if (self->plan != NULL)
    {
      g_clear_pointer (&self->carried, wt_plan_unref);
      wt_plan_unref (self->start);
      self->start = g_steal_pointer (&self->plan);
      self->carried = wt_plan_ref (self->start);
    }
  start_solving (self, WT_DEFAULT_TIME_LIMIT);
}

WtPlannerState
wt_planner_get_state (WtPlanner *self)
{
  g_return_val_if_fail (WT_IS_PLANNER (self), 0);

  if (!wt_worker_is_busy (self->solver))
    return self->outcome;
  return wt_worker_is_slow (self->solver) ? WT_PLANNER_SLOW : WT_PLANNER_SOLVING;
}

const char *
wt_planner_get_failure (WtPlanner *self)
{
  g_return_val_if_fail (WT_IS_PLANNER (self), NULL);

  return self->failure;
}

WtSetback
wt_planner_get_setback (WtPlanner *self)
{
  g_return_val_if_fail (WT_IS_PLANNER (self), WT_SETBACK_NONE);

  return self->setback;
}

const WtPlan *
wt_planner_get_plan (WtPlanner *self)
{
  g_return_val_if_fail (WT_IS_PLANNER (self), NULL);

  return self->plan;
}

const WtPlan *
wt_planner_get_shown_plan (WtPlanner *self)
{
  g_return_val_if_fail (WT_IS_PLANNER (self), NULL);

  return self->plan != NULL ? self->plan : self->carried;
}

const WtPlan *
wt_planner_get_guess (WtPlanner *self)
{
  g_return_val_if_fail (WT_IS_PLANNER (self), NULL);

  return self->plan != NULL ? self->plan : self->start;
}

gboolean
wt_planner_is_busy (WtPlanner *self)
{
  g_return_val_if_fail (WT_IS_PLANNER (self), FALSE);

  return wt_worker_is_busy (self->solver);
}

guint
wt_planner_get_baseline (WtPlanner *self)
{
  g_return_val_if_fail (WT_IS_PLANNER (self), 0);

  return self->baseline;
}

void
wt_planner_stop (WtPlanner *self)
{
  g_return_if_fail (WT_IS_PLANNER (self));

  wt_worker_stop (self->solver);
}

void
wt_planner_keep_searching (WtPlanner *self)
{
  g_return_if_fail (WT_IS_PLANNER (self));

  start_solving (self, INFINITY);
}

void
wt_planner_adopt (WtPlanner *self, const WtPlan *plan)
{
  g_return_if_fail (WT_IS_PLANNER (self));
  g_return_if_fail (plan != NULL && plan->n_requests == self->snapshot->problem->n_requests);

  WtPlan *start = wt_snapshot_carry_plan (self->snapshot, self->snapshot, plan);

  self->method = wt_list_methods (&(guint){ 0 });
  restart_from (self, start);
  emit_changed (self);
}
