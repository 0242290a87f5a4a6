#include "model/jobs/wt-worker.h"
#include "model/wt-signal.h"

#define SLOW_AFTER_MS 300

struct _WtWorker
{
  GObject parent_instance;

  GObject *owner; /* not owned; NULL once retired */
  WtJob *running;
  WtJob *waiting;
  guint slow_timer;
  gboolean slow;
};

G_DEFINE_FINAL_TYPE (WtWorker, wt_worker, G_TYPE_OBJECT)

static guint changed_signal;

static void run_next (WtWorker *self);

void *
wt_job_new (const WtJobClass *job_class, double time_limit)
{
  g_return_val_if_fail (job_class != NULL, NULL);

  WtJob *job = g_atomic_rc_box_alloc0 (job_class->size);

  job->job_class = job_class;
  job->time_limit = time_limit;
  return job;
}

static void
job_clear (WtJob *job)
{
  job->job_class->clear (job);
  g_clear_pointer (&job->budget, wt_budget_free);
  g_clear_error (&job->error);
}

static void
job_unref (WtJob *job)
{
  g_atomic_rc_box_release_full (job, (GDestroyNotify) job_clear);
}

static gboolean
deliver_progress (gpointer user_data)
{
  WtJob *job = user_data;

  g_atomic_int_set (&job->progress_pending, FALSE);
  if (!job->dropped)
    job->job_class->progress (job, job->worker->owner);
  job_unref (job);
  return G_SOURCE_REMOVE;
}

void
wt_job_report_progress (WtJob *job)
{
  g_return_if_fail (job != NULL);

  if (g_atomic_int_compare_and_exchange (&job->progress_pending, FALSE, TRUE))
    g_idle_add (deliver_progress, g_atomic_rc_box_acquire (job));
}

static void
become_slow (gpointer user_data)
{
  WtWorker *self = user_data;

  self->slow_timer = 0;
  self->slow = TRUE;
  g_signal_emit (self, changed_signal, 0);
}

static void
announce (WtWorker *self)
{
  if (!wt_worker_is_busy (self))
    {
      g_clear_handle_id (&self->slow_timer, g_source_remove);
      self->slow = FALSE;
    }
  else if (!self->slow && self->slow_timer == 0)
    self->slow_timer = g_timeout_add_once (SLOW_AFTER_MS, become_slow, self);

  if (self->owner != NULL)
    g_signal_emit (self, changed_signal, 0);
}

static void
run_in_thread (GTask *task, gpointer worker, gpointer task_data, GCancellable *cancellable)
{
  WtJob *job = task_data;

  job->job_class->run (job);
  g_task_return_boolean (task, TRUE);
}

static void
job_returned (GObject *source, GAsyncResult *result, gpointer user_data)
{
  WtWorker *self = WT_WORKER (source);
  WtJob *job = g_steal_pointer (&self->running);
  gboolean wanted = !job->dropped;

  /* Progress that is still pending is older than the result. */
  job->dropped = TRUE;
  if (wanted)
    job->job_class->finish (job, self->owner);
  job_unref (job);
  run_next (self);
}

static void
run_next (WtWorker *self)
{
  if (self->running == NULL && self->waiting != NULL)
    {
      g_autoptr (GTask) task = g_task_new (self, NULL, job_returned, NULL);
      WtJob *job = self->running = g_steal_pointer (&self->waiting);

      job->budget = wt_budget_new (job->time_limit);
      if (job->stopped)
        wt_budget_cancel (job->budget);
      g_task_set_task_data (task, job, NULL);
      g_task_run_in_thread (task, run_in_thread);
    }
  announce (self);
}

static void
wt_worker_class_init (WtWorkerClass *klass)
{
  changed_signal = wt_signal_new (WT_TYPE_WORKER, "changed");
}

static void
wt_worker_init (WtWorker *self)
{
}

WtWorker *
wt_worker_new (GObject *owner)
{
  WtWorker *self = g_object_new (WT_TYPE_WORKER, NULL);

  self->owner = owner;
  return self;
}

void
wt_worker_retire (WtWorker *self)
{
  g_return_if_fail (WT_IS_WORKER (self));

  self->owner = NULL;
  wt_worker_drop (self);
  g_object_unref (self);
}

static void
drop_running (WtWorker *self)
{
  if (self->running != NULL)
    {
      self->running->dropped = TRUE;
      wt_budget_cancel (self->running->budget);
    }
}

void
wt_worker_start (WtWorker *self, WtJob *job)
{
  g_return_if_fail (WT_IS_WORKER (self));

  drop_running (self);
  wt_worker_queue (self, job);
}

void
wt_worker_queue (WtWorker *self, WtJob *job)
{
  g_return_if_fail (WT_IS_WORKER (self));
  g_return_if_fail (job != NULL);

  g_clear_pointer (&self->waiting, job_unref);
  job->worker = self;
  self->waiting = job;
  run_next (self);
}

void
wt_worker_stop (WtWorker *self)
{
  g_return_if_fail (WT_IS_WORKER (self));

  if (self->waiting != NULL)
    self->waiting->stopped = TRUE;
  else if (self->running != NULL)
    wt_budget_cancel (self->running->budget);
}

void
wt_worker_drop (WtWorker *self)
{
  g_return_if_fail (WT_IS_WORKER (self));

  drop_running (self);
  g_clear_pointer (&self->waiting, job_unref);
  announce (self);
}

gboolean
wt_worker_is_busy (WtWorker *self)
{
  g_return_val_if_fail (WT_IS_WORKER (self), FALSE);

  return self->waiting != NULL || (self->running != NULL && !self->running->dropped);
}

gboolean
wt_worker_is_slow (WtWorker *self)
{
  g_return_val_if_fail (WT_IS_WORKER (self), FALSE);

  return self->slow;
}
