#include "config.h"

#include "model/jobs/wt-what-if.h"

#include <string.h>

#include "model/edit/wt-edits.h"
#include "model/jobs/wt-worker.h"
#include "model/wt-signal.h"
#include "solve/wt-solve.h"

#define SECONDS_IN_ALL 4.0
#define SECONDS_EACH 0.15
#define STEPS_EACH 30000000

struct _WtWhatIf
{
  GObject parent_instance;

  WtWorker *worker;
  WtSnapshot *snapshot; /* this and @trials are the question, or NULL */
  GArray *trials;
  WtForecast *forecasts;
};

G_DEFINE_FINAL_TYPE (WtWhatIf, wt_what_if, G_TYPE_OBJECT)

static guint changed_signal;

typedef struct
{
  WtJob job;
  WtSnapshot *snapshot;
  GArray *trials;
  WtForecast *forecasts;
} ForecastJob;

static WtNetwork *
apply_trial (const WtNetwork *original, WtTrial trial)
{
  WtNetwork *network = wt_network_copy (original);

  if (trial.darkened != WT_NO_INDEX)
    wt_edit_set_lit (network, trial.darkened, FALSE);
  if (trial.filter != WT_NO_INDEX)
    {
      WtNodeItem item = *wt_network_node (network, trial.filter);

      item.filter = TRUE;
      wt_network_set_node (network, trial.filter, &item);
    }
  if (trial.lit != WT_NO_INDEX)
    {
      WtLinkItem item = *wt_network_link (network, trial.lit);

      item.lit = TRUE;
      item.tree = trial.tree != WT_NO_INDEX ? trial.tree : item.tree;
      wt_network_set_link (network, trial.lit, &item);
    }
  return network;
}

static WtForecast
forecast (const WtSnapshot *before, WtTrial trial)
{
  g_autoptr (WtNetwork) network = apply_trial (before->network, trial);
  g_autoptr (WtSnapshot) after = wt_snapshot_new (network, NULL);
  g_autoptr (WtBudget) budget = wt_budget_new (SECONDS_EACH);
  WtSolveOptions options = { .root = WT_NO_NODE, .budget = budget, .max_steps = STEPS_EACH };
  g_autoptr (WtPlan) plan =
      wt_solve_problem (wt_find_method ("best"), after->problem, &options, NULL);
  guint n_lost = 0;

  if (plan == NULL)
    return (WtForecast){ 0 };
  for (guint r = 0; r < wt_network_n_requests (network); r++)
    n_lost +=
        wt_problem_is_routed (before->problem, r) && !wt_problem_is_routed (after->problem, r);
  return (WtForecast){ TRUE, wt_plan_is_optimal (plan), plan->n_wavelengths, n_lost };
}

static void
run (WtJob *job)
{
  ForecastJob *own = (ForecastJob *) job;

  for (guint i = 0; i < own->trials->len && !wt_budget_is_spent (job->budget); i++)
    own->forecasts[i] = forecast (own->snapshot, g_array_index (own->trials, WtTrial, i));
}

static void
finish (WtJob *job, GObject *owner)
{
  WT_WHAT_IF (owner)->forecasts = g_steal_pointer (&((ForecastJob *) job)->forecasts);
  g_signal_emit (owner, changed_signal, 0);
}

static void
clear (WtJob *job)
{
  ForecastJob *own = (ForecastJob *) job;

  wt_snapshot_unref (own->snapshot);
  g_array_unref (own->trials);
  g_free (own->forecasts);
}

static const WtJobClass forecast_class = { sizeof (ForecastJob), run, NULL, finish, clear };

static void
wt_what_if_finalize (GObject *object)
{
  wt_what_if_forget (WT_WHAT_IF (object));
  wt_worker_retire (WT_WHAT_IF (object)->worker);

  G_OBJECT_CLASS (wt_what_if_parent_class)->finalize (object);
}

static void
wt_what_if_class_init (WtWhatIfClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = wt_what_if_finalize;
  changed_signal = wt_signal_new (WT_TYPE_WHAT_IF, "changed");
}

static void
wt_what_if_init (WtWhatIf *self)
{
  self->worker = wt_worker_new (G_OBJECT (self));
}

WtWhatIf *
wt_what_if_new (void)
{
  return g_object_new (WT_TYPE_WHAT_IF, NULL);
}

const WtForecast *
wt_what_if_ask (WtWhatIf *self, const WtSnapshot *snapshot, GArray *trials)
{
  g_return_val_if_fail (WT_IS_WHAT_IF (self) && snapshot != NULL, NULL);
  g_return_val_if_fail (trials != NULL && trials->len > 0, NULL);

  ForecastJob *job;

  if (self->snapshot == snapshot && self->trials->len == trials->len
      && memcmp (self->trials->data, trials->data, trials->len * sizeof (WtTrial)) == 0)
    return self->forecasts;
  wt_what_if_forget (self);
  self->snapshot = wt_snapshot_ref (snapshot);
  self->trials = g_array_copy (trials);
  job = wt_job_new (&forecast_class, SECONDS_IN_ALL);
  job->snapshot = wt_snapshot_ref (snapshot);
  job->trials = g_array_ref (self->trials);
  job->forecasts = g_new0 (WtForecast, trials->len);
  wt_worker_start (self->worker, &job->job);
  return NULL;
}

void
wt_what_if_forget (WtWhatIf *self)
{
  g_return_if_fail (WT_IS_WHAT_IF (self));

  wt_worker_drop (self->worker);
  g_clear_pointer (&self->snapshot, wt_snapshot_unref);
  g_clear_pointer (&self->trials, g_array_unref);
  g_clear_pointer (&self->forecasts, g_free);
}
