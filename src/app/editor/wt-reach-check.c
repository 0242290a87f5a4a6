#include "app/editor/wt-reach-check.h"

#include "app/editor/wt-editor-private.h"

typedef struct
{
  WtJob job;
  WtSnapshot *snapshot;
  WtReach *reach;
} ReachJob;

static void
forget_answer (WtReachCheck *check)
{
  g_clear_pointer (&check->reach, wt_reach_unref);
  g_clear_error (&check->error);
}

static void
run (WtJob *job)
{
  ReachJob *own = (ReachJob *) job;

  own->reach = wt_reach_new (own->snapshot, &job->error);
}

static void
finish (WtJob *job, GObject *owner)
{
  WtReachCheck *check = &WT_EDITOR (owner)->reach_check;

  forget_answer (check);
  check->reach = g_steal_pointer (&((ReachJob *) job)->reach);
  check->error = g_steal_pointer (&job->error);
  wt_editor_emit (WT_EDITOR (owner), WT_CHANGED_REACH);
}

static void
clear (WtJob *job)
{
  ReachJob *own = (ReachJob *) job;

  wt_snapshot_unref (own->snapshot);
  g_clear_pointer (&own->reach, wt_reach_unref);
}

static const WtJobClass reach_class = { sizeof (ReachJob), run, NULL, finish, clear };

static void
start (WtEditor *self)
{
  ReachJob *job = wt_job_new (&reach_class, INFINITY);

  job->snapshot = wt_snapshot_ref (self->snapshot);
  wt_worker_start (self->reach_check.worker, &job->job);
}

/* Whether the answer may stay on screen until the next comes, so that nothing flickers. */
static gboolean
still_fits (const WtReach *reach, const WtSnapshot *now)
{
  return reach->snapshot->problem == now->problem
         && wt_network_n_nodes (reach->snapshot->network) == wt_network_n_nodes (now->network);
}

WtChange
wt_editor_update_reach_check (WtEditor *self, WtChange changes)
{
  WtReachCheck *check = &self->reach_check;
  gboolean was_on = check->on;
  gboolean names_modes = wt_network_names_modes (self->snapshot->network);

  if (changes & WT_CHANGED_DOCUMENT)
    check->on = names_modes;
  else if (names_modes && !check->named_modes)
    check->on = TRUE;
  check->named_modes = names_modes;

  if ((changes & WT_CHANGED_DOCUMENT)
      || (check->reach != NULL && !still_fits (check->reach, self->snapshot)))
    forget_answer (check);
  if (check->on)
    start (self);
  else
    wt_worker_drop (check->worker);
  return was_on || check->on ? WT_CHANGED_REACH : 0;
}

void
wt_reach_check_clear (WtReachCheck *check)
{
  wt_worker_retire (check->worker);
  forget_answer (check);
}

gboolean
wt_editor_checks_reach (WtEditor *self)
{
  g_return_val_if_fail (WT_IS_EDITOR (self), FALSE);

  return self->reach_check.on;
}

void
wt_editor_set_checks_reach (WtEditor *self, gboolean checks)
{
  g_return_if_fail (WT_IS_EDITOR (self));

  if (checks == self->reach_check.on)
    return;
  self->reach_check.on = checks;
  forget_answer (&self->reach_check);
  wt_editor_update_reach_check (self, 0);
  wt_editor_emit (self, WT_CHANGED_REACH);
}

const WtReach *
wt_editor_get_reach (WtEditor *self)
{
  g_return_val_if_fail (WT_IS_EDITOR (self), NULL);

  return self->reach_check.reach;
}

const char *
wt_editor_get_reach_fault (WtEditor *self)
{
  g_return_val_if_fail (WT_IS_EDITOR (self), NULL);

  return self->reach_check.error != NULL ? self->reach_check.error->message : NULL;
}

const WtQuality *
wt_editor_get_quality (WtEditor *self, guint request)
{
  const WtReach *reach = wt_editor_get_reach (self);

  return reach != NULL && wt_quality_is_known (&reach->requests[request])
             ? &reach->requests[request]
             : NULL;
}
