#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/files/wt-autosave.h"
#include "model/jobs/wt-worker.h"

/* Counted from the first change since the last draft, so that steady editing cannot put it off. */
#define DELAY_MS 1000

struct _WtAutosave
{
  GObject parent_instance;

  WtEditor *editor;
  WtStorage *storage;
  WtDraftSlot *slot;
  WtWorker *writer;
  guint timer;
  gboolean failing;
};

G_DEFINE_FINAL_TYPE (WtAutosave, wt_autosave, G_TYPE_OBJECT)

typedef struct
{
  WtJob job;
  WtDraftSlot *slot;
  guint ticket;
  WtNetwork *network;
  WtPlan *plan;
  WtOrigin origin;
} DraftJob;

static void
draft_job_run (WtJob *job)
{
  const DraftJob *draft = (DraftJob *) job;
  g_autoptr (GBytes) bytes = wt_write_document (draft->network, draft->plan);

  wt_draft_slot_store (draft->slot, draft->ticket, bytes, &draft->origin, &job->error);
}

static void
draft_job_finish (WtJob *job, GObject *owner)
{
  WtAutosave *self = WT_AUTOSAVE (owner);

  if (job->error != NULL && !self->failing)
    wt_editor_tell (self->editor, FALSE, _ ("No draft can be kept, so save often. %s"),
                    job->error->message);
  self->failing = job->error != NULL;
}

static void
draft_job_clear (WtJob *job)
{
  DraftJob *draft = (DraftJob *) job;

  wt_draft_slot_unref (draft->slot);
  wt_network_unref (draft->network);
  wt_plan_unref (draft->plan);
  wt_origin_clear (&draft->origin);
  g_clear_error (&job->error);
}

static const WtJobClass draft_class = { sizeof (DraftJob), draft_job_run, NULL, draft_job_finish,
                                        draft_job_clear };

static WtJob *
prepare (WtAutosave *self, DraftJob *draft)
{
  draft->slot = wt_draft_slot_ref (self->slot);
  draft->ticket = wt_draft_slot_take_ticket (self->slot);
  draft->network =
      wt_network_ref (wt_document_get_committed (wt_editor_get_document (self->editor)));
  draft->plan = wt_plan_ref (wt_planner_get_guess (wt_editor_get_planner (self->editor)));
  draft->origin = wt_origin_copy (wt_storage_get_origin (self->storage));
  return &draft->job;
}

static void
write_draft (gpointer user_data)
{
  WtAutosave *self = user_data;

  self->timer = 0;
  wt_worker_queue (self->writer, prepare (self, wt_job_new (&draft_class, INFINITY)));
}

static void
document_changed (WtAutosave *self)
{
  if (!wt_document_is_modified (wt_editor_get_document (self->editor)))
    wt_autosave_discard (self);
  else if (self->timer == 0)
    self->timer = g_timeout_add_once (DELAY_MS, write_draft, self);
}

static void
wt_autosave_dispose (GObject *object)
{
  WtAutosave *self = WT_AUTOSAVE (object);

  g_clear_handle_id (&self->timer, g_source_remove);
  g_clear_pointer (&self->writer, wt_worker_retire);
  g_clear_pointer (&self->slot, wt_draft_slot_unref);
  g_clear_object (&self->storage);
  g_clear_object (&self->editor);

  G_OBJECT_CLASS (wt_autosave_parent_class)->dispose (object);
}

static void
wt_autosave_class_init (WtAutosaveClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = wt_autosave_dispose;
}

static void
wt_autosave_init (WtAutosave *self)
{
  self->slot = wt_draft_slot_new ();
  self->writer = wt_worker_new (G_OBJECT (self));
}

WtAutosave *
wt_autosave_new (WtEditor *editor, WtStorage *storage)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor), NULL);
  g_return_val_if_fail (WT_IS_STORAGE (storage), NULL);

  WtAutosave *self = g_object_new (WT_TYPE_AUTOSAVE, NULL);

  self->editor = g_object_ref (editor);
  self->storage = g_object_ref (storage);
  /* The document notifies this on each step of its history. */
  wt_signal_follow (wt_editor_get_document (editor), "notify::modified", document_changed, self);
  return self;
}

void
wt_autosave_restore (WtAutosave *self, WtDraftSlot *slot, const WtSnapshot *draft)
{
  g_return_if_fail (WT_IS_AUTOSAVE (self));

  WtDocument *document = wt_editor_get_document (self->editor);

  wt_document_reset (document, draft);
  wt_document_mark_saved (document, NULL);

  /* Only now: between the two calls above, the document counted as saved. */
  wt_draft_slot_unref (self->slot);
  self->slot = wt_draft_slot_ref (slot);
}

void
wt_autosave_flush (WtAutosave *self)
{
  DraftJob draft = { 0 };

  g_return_if_fail (WT_IS_AUTOSAVE (self));

  if (!wt_document_is_modified (wt_editor_get_document (self->editor)))
    return;
  draft_job_run (prepare (self, &draft));
  if (draft.job.error != NULL)
    g_message ("%s", draft.job.error->message);
  draft_job_clear (&draft.job);
}

void
wt_autosave_discard (WtAutosave *self)
{
  g_return_if_fail (WT_IS_AUTOSAVE (self));

  g_clear_handle_id (&self->timer, g_source_remove);
  wt_worker_drop (self->writer);
  wt_draft_slot_empty (self->slot);
}
