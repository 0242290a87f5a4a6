#include "config.h"

#include <glib/gi18n.h>

#include "app/files/wt-examples.h"
#include "app/files/wt-storage.h"

#define MAX_STEM_CHARS 60

struct _WtStorage
{
  GObject parent_instance;

  WtEditor *editor;
  WtOrigin origin;
  gboolean saving;
  GTask *waiting;   /* a save, until the solver has a plan */
  guint count_kept; /* a plan with fewer wavelengths than this is unsaved work */
};

G_DEFINE_FINAL_TYPE (WtStorage, wt_storage, G_TYPE_OBJECT)

static guint changed_signal;

typedef struct
{
  WtNetwork *network;
  WtPlan *plan;
  WtOrigin target;
} Save;

WtOrigin
wt_origin_copy (const WtOrigin *origin)
{
  g_return_val_if_fail (origin != NULL, (WtOrigin){ 0 });

  return (WtOrigin){ origin->file != NULL ? g_object_ref (origin->file) : NULL, origin->native,
                     g_strdup (origin->etag) };
}

void
wt_origin_clear (WtOrigin *origin)
{
  g_clear_object (&origin->file);
  g_clear_pointer (&origin->etag, g_free);
}

static void
wt_storage_finalize (GObject *object)
{
  WtStorage *self = WT_STORAGE (object);

  g_object_unref (self->editor);
  wt_origin_clear (&self->origin);

  G_OBJECT_CLASS (wt_storage_parent_class)->finalize (object);
}

static void
wt_storage_class_init (WtStorageClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = wt_storage_finalize;
  changed_signal = wt_signal_new (WT_TYPE_STORAGE, "changed");
}

static void
wt_storage_init (WtStorage *self)
{
}

static void
save_in_thread (GTask *task, gpointer storage, gpointer task_data, GCancellable *cancellable)
{
  Save *save = task_data;
  g_autoptr (GBytes) bytes = wt_write_document (save->network, save->plan);
  g_autofree char *expected = g_steal_pointer (&save->target.etag);
  GError *error = NULL;

  if (wt_save_file (save->target.file, bytes, expected, &save->target.etag, NULL, &error))
    g_task_return_boolean (task, TRUE);
  else
    g_task_return_error (task, error);
}

static guint
count_of (const WtPlan *plan)
{
  return plan != NULL && wt_plan_is_complete (plan) ? plan->n_wavelengths : G_MAXUINT;
}

static void
follow_plan (WtStorage *self)
{
  WtDocument *document = wt_editor_get_document (self->editor);
  WtPlanner *planner = wt_editor_get_planner (self->editor);
  const WtPlan *plan = wt_planner_get_plan (planner);
  gboolean by_hand = wt_network_header (wt_document_get_committed (document))->by_hand;

  if (self->waiting != NULL && (by_hand || plan != NULL || !wt_planner_is_busy (planner)))
    {
      g_autoptr (GTask) task = g_steal_pointer (&self->waiting);
      Save *save = g_task_get_task_data (task);

      save->network = wt_network_ref (wt_document_get_committed (document));
      save->plan = wt_plan_ref (wt_planner_get_guess (planner));
      g_task_run_in_thread (task, save_in_thread);
    }
  if (!self->saving && !by_hand && !wt_document_is_modified (document) && plan != NULL
      && plan->n_wavelengths < self->count_kept)
    wt_document_mark_saved (document, NULL);
}

void
wt_storage_watch_plan (WtStorage *self)
{
  g_return_if_fail (WT_IS_STORAGE (self));

  if (self->origin.native && !wt_document_is_modified (wt_editor_get_document (self->editor)))
    self->count_kept = count_of (wt_planner_get_plan (wt_editor_get_planner (self->editor)));
}

WtStorage *
wt_storage_new (WtEditor *editor)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor), NULL);

  WtStorage *self = g_object_new (WT_TYPE_STORAGE, NULL);

  self->editor = g_object_ref (editor);
  wt_signal_follow (editor, "changed", follow_plan, self);
  return self;
}

const WtOrigin *
wt_storage_get_origin (WtStorage *self)
{
  g_return_val_if_fail (WT_IS_STORAGE (self), NULL);

  return &self->origin;
}

void
wt_storage_set_origin (WtStorage *self, const WtOrigin *origin)
{
  WtOrigin copy = wt_origin_copy (origin);

  g_return_if_fail (WT_IS_STORAGE (self));

  wt_origin_clear (&self->origin);
  self->origin = copy;
  g_signal_emit (self, changed_signal, 0);
}

void
wt_storage_show (WtStorage *self, const WtLoaded *loaded)
{
  g_return_if_fail (WT_IS_STORAGE (self));
  g_return_if_fail (loaded != NULL);

  gboolean native = loaded->import->native && !wt_is_example (loaded->file);

  self->count_kept = 0;
  wt_document_reset (wt_editor_get_document (self->editor), loaded->snapshot);
  wt_storage_set_origin (self, &(WtOrigin){ loaded->file, native, loaded->etag });
}

static const char *
title_of (WtStorage *self)
{
  const char *title = wt_network_header (wt_editor_get_network (self->editor))->title;

  return title != NULL ? title : _ ("Untitled");
}

char *
wt_storage_get_name (WtStorage *self)
{
  g_return_val_if_fail (WT_IS_STORAGE (self), NULL);

  if (self->origin.file == NULL || wt_is_example (self->origin.file))
    return g_strdup (title_of (self));
  return wt_file_get_name (self->origin.file);
}

char *
wt_storage_get_stem (WtStorage *self)
{
  char *name;
  char *dot;

  g_return_val_if_fail (WT_IS_STORAGE (self), NULL);

  if (self->origin.file == NULL)
    {
      const char *title = title_of (self);

      name = g_utf8_substring (title, 0, MIN (g_utf8_strlen (title, -1), MAX_STEM_CHARS));
      return g_strdelimit (name, "/\n", '-');
    }
  name = wt_file_get_name (self->origin.file);
  dot = strrchr (name, '.');
  if (dot != NULL && dot != name)
    *dot = '\0';
  return name;
}

gboolean
wt_storage_is_saving (WtStorage *self)
{
  g_return_val_if_fail (WT_IS_STORAGE (self), FALSE);

  return self->saving;
}

static void
save_free (Save *save)
{
  wt_network_unref (save->network);
  wt_plan_unref (save->plan);
  wt_origin_clear (&save->target);
  g_free (save);
}

void
wt_storage_save_async (WtStorage *self,
                       GFile *file,
                       gboolean overwrite_changes,
                       GAsyncReadyCallback callback,
                       gpointer user_data)
{
  g_return_if_fail (WT_IS_STORAGE (self));
  g_return_if_fail (G_IS_FILE (file));

  g_autoptr (GTask) task = g_task_new (self, NULL, callback, user_data);
  Save *save = g_new0 (Save, 1);

  save->target = (WtOrigin){ g_object_ref (file), TRUE };
  if (!overwrite_changes && self->origin.native && g_file_equal (file, self->origin.file))
    save->target.etag = g_strdup (self->origin.etag);
  g_task_set_task_data (task, save, (GDestroyNotify) save_free);

  self->waiting = g_steal_pointer (&task);
  self->saving = TRUE;
  follow_plan (self);
  g_signal_emit (self, changed_signal, 0);
}

gboolean
wt_storage_save_finish (WtStorage *self, GAsyncResult *result, GError **error)
{
  g_return_val_if_fail (WT_IS_STORAGE (self), FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  const Save *save = g_task_get_task_data (G_TASK (result));
  gboolean saved = g_task_propagate_boolean (G_TASK (result), error);
  g_autofree char *upgrade = NULL;

  self->saving = FALSE;
  wt_storage_set_origin (self, saved ? &save->target : &self->origin);
  if (!saved)
    return FALSE;
  wt_document_mark_saved (wt_editor_get_document (self->editor), save->network);
  self->count_kept = count_of (save->plan);
  upgrade = wt_document_explain_upgrade (save->network);
  if (upgrade != NULL)
    wt_editor_tell (self->editor, FALSE, "%s", upgrade);
  follow_plan (self);
  return TRUE;
}
