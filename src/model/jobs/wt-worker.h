/* Runs one job at a time in a GTask, and tells its owner only about the job that is still wanted.
 *
 * "changed" is emitted when the worker becomes busy, slow or idle. */

#pragma once

#include <gio/gio.h>

#include "util/wt-budget.h"

#define WT_TYPE_WORKER (wt_worker_get_type ())
G_DECLARE_FINAL_TYPE (WtWorker, wt_worker, WT, WORKER, GObject)

typedef struct _WtJob WtJob;

typedef struct
{
  gsize size; /* of the struct whose first member is the WtJob */

  /* On the worker's thread. It may touch nothing but the job. */
  void (*run) (WtJob *job);

  /* On the main loop, and never for a job that was dropped. @progress may be NULL. */
  void (*progress) (WtJob *job, GObject *owner);
  void (*finish) (WtJob *job, GObject *owner);

  /* Releases what the job holds, on the main loop. */
  void (*clear) (WtJob *job);
} WtJobClass;

struct _WtJob
{
  const WtJobClass *job_class;
  WtBudget *budget; /* set once the job runs */
  GError *error;    /* for the job to set */

  /*< private >*/
  WtWorker *worker;
  double time_limit;
  int progress_pending;
  gboolean stopped;
  gboolean dropped;
};

/* A zeroed job of @job_class, with @time_limit seconds, which may be INFINITY. */
void *wt_job_new (const WtJobClass *job_class, double time_limit);

/* From the worker's thread: has the job's progress function called soon. However often it is
 * called, at most one notification is pending. */
void wt_job_report_progress (WtJob *job);

WtWorker *wt_worker_new (GObject *owner);

/* Drops all jobs and lets go of the worker. The owner must call it when it is disposed. */
void wt_worker_retire (WtWorker *self);

/* Takes @job, and drops any other. */
void wt_worker_start (WtWorker *self, WtJob *job);

/* Takes @job, to be run once the running one has finished, in place of any that is waiting. */
void wt_worker_queue (WtWorker *self, WtJob *job);

/* Ends the budget of the latest job, which still finishes with what it has. */
void wt_worker_stop (WtWorker *self);

/* Cancels all jobs. The owner hears no more of them. */
void wt_worker_drop (WtWorker *self);

gboolean wt_worker_is_busy (WtWorker *self);

/* Whether it has been busy for long enough to deserve a spinner. */
gboolean wt_worker_is_slow (WtWorker *self);
