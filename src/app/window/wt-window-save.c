/* Saving, exporting and closing. */

#include "config.h"

#include <glib/gi18n.h>

#include "app/dialogs/wt-dialogs.h"
#include "app/dialogs/wt-export-dialog.h"
#include "app/files/wt-recent.h"
#include "app/window/wt-window-private.h"
#include "app/wt-settings.h"

static void save_to (WtWindow *self, GFile *file, gboolean overwrite_changes);

static void
stay_open (GtkWindow *window)
{
  WT_WINDOW (window)->asking_to_save = FALSE;
  WT_WINDOW (window)->close_when_saved = FALSE;
}

static void
target_chosen (GtkWindow *window, GFile *file)
{
  /* The chooser has asked before replacing any file. */
  if (file != NULL)
    save_to (WT_WINDOW (window), file, TRUE);
  else
    stay_open (window);
}

static void
choose_target (GtkWindow *window)
{
  WtStorage *storage = WT_WINDOW (window)->storage;
  g_autofree char *stem = wt_storage_get_stem (storage);

  wt_choose_file_to_save (window, _ ("Save As"), wt_storage_get_origin (storage)->file, stem,
                          (const char *[]){ "wavetree", NULL }, target_chosen);
}

static void
overwrite (GtkWindow *window)
{
  save_to (WT_WINDOW (window), wt_storage_get_origin (WT_WINDOW (window)->storage)->file, TRUE);
}

static void
explain_failure (WtWindow *self, const GError *error)
{
  static const WtChoice on_conflict[] = {
    { N_ ("_Cancel"), ADW_RESPONSE_DEFAULT, stay_open },
    { N_ ("_Overwrite"), ADW_RESPONSE_DESTRUCTIVE, overwrite },
    { N_ ("Save _As…"), ADW_RESPONSE_SUGGESTED, choose_target },
    { NULL },
  };
  static const WtChoice on_failure[] = {
    { N_ ("_Cancel"), ADW_RESPONSE_DEFAULT, stay_open },
    { N_ ("Save _As…"), ADW_RESPONSE_SUGGESTED, choose_target },
    { NULL },
  };
  g_autofree char *name = wt_storage_get_name (self->storage);
  g_autofree char *conflict =
      g_strdup_printf (_ ("Another program has changed %s since it was opened or last saved. "
                          "Overwriting it would lose those changes."),
                       name);
  /* Translators: %s is the cause. */
  g_autofree char *failure = g_strdup_printf (
      _ ("%s\n\nYour work is still open, and no file was changed."), error->message);

  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG))
    wt_ask (GTK_WINDOW (self), _ ("The File Has Changed"), conflict, on_conflict);
  else
    wt_ask (GTK_WINDOW (self), _ ("Could Not Save"), failure, on_failure);
}

static gboolean
is_writing (WtWindow *self)
{
  return wt_storage_is_saving (self->storage) || wt_worker_is_busy (self->steps_writer);
}

static void
close_if_done (WtWindow *self)
{
  if (self->close_when_saved && !is_writing (self))
    gtk_window_close (GTK_WINDOW (self));
}

static void
saved (GObject *storage, GAsyncResult *result, gpointer window)
{
  g_autoptr (WtWindow) self = window;
  g_autoptr (GError) error = NULL;

  if (g_cancellable_is_cancelled (self->closing))
    return;
  if (!wt_storage_save_finish (self->storage, result, &error))
    {
      explain_failure (self, error);
      return;
    }
  wt_recent_add (wt_storage_get_origin (self->storage)->file, TRUE);
  wt_banner_withdraw_offer (self->banner);
  close_if_done (self);
}

static void
save_to (WtWindow *self, GFile *file, gboolean overwrite_changes)
{
  wt_storage_save_async (self->storage, file, overwrite_changes, saved, g_object_ref (self));
}

static void
save (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  const WtOrigin *origin = wt_storage_get_origin (WT_WINDOW (window)->storage);

  if (origin->native)
    save_to (window, origin->file, FALSE);
  else
    choose_target (window);
}

static void
save_as (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  choose_target (window);
}

/* In the format with @id, or else in the last one used. */
static void
show_export (WtWindow *self, const char *id)
{
  GtkWindow *dialog =
      wt_export_dialog_new (self->editor, self->storage, wt_canvas_get_source (self->digraph));

  if (id != NULL)
    wt_export_dialog_choose_format (WT_EXPORT_DIALOG (dialog), id);
  wt_present_dialog (GTK_WINDOW (self), dialog);
}

static void
export_any (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  show_export (window, NULL);
}

static void
export_report (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  show_export (window, "report");
}

static void
destroy (WtWindow *self)
{
  GSettings *settings = wt_settings_get ();
  int width;
  int height;

  gtk_window_get_default_size (GTK_WINDOW (self), &width, &height);
  g_settings_set_int (settings, "window-width", width);
  g_settings_set_int (settings, "window-height", height);
  g_settings_set_boolean (settings, "window-maximized",
                          gtk_window_is_maximized (GTK_WINDOW (self)));
  /* Work under way may hold the window for a while, but must not act on it. */
  g_cancellable_cancel (self->closing);
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
discard_and_close (GtkWindow *window)
{
  wt_autosave_discard (WT_WINDOW (window)->autosave);
  destroy (WT_WINDOW (window));
}

static void
save_and_close (GtkWindow *window)
{
  WT_WINDOW (window)->asking_to_save = FALSE;
  WT_WINDOW (window)->close_when_saved = TRUE;
  save (NULL, NULL, window);
}

static gboolean
close_requested (WtWindow *self)
{
  static const WtChoice choices[] = {
    { N_ ("_Cancel"), ADW_RESPONSE_DEFAULT, stay_open },
    { N_ ("_Discard"), ADW_RESPONSE_DESTRUCTIVE, discard_and_close },
    { N_ ("_Save"), ADW_RESPONSE_SUGGESTED, save_and_close },
    { NULL },
  };
  g_autofree char *name = wt_storage_get_name (self->storage);
  g_autofree char *body =
      g_strdup_printf (_ ("“%s” has changes that will be lost unless they are saved."), name);

  if (is_writing (self))
    self->close_when_saved = TRUE;
  else if (!wt_document_is_modified (wt_editor_get_document (self->editor)))
    destroy (self);
  else if (!self->asking_to_save)
    {
      self->asking_to_save = TRUE;
      wt_ask (GTK_WINDOW (self), _ ("Save Changes?"), body, choices);
    }
  return GDK_EVENT_STOP;
}

void
wt_window_abandon (WtWindow *self)
{
  g_return_if_fail (WT_IS_WINDOW (self));

  wt_autosave_flush (self->autosave);
  destroy (self);
}

static void
storage_changed (WtWindow *self)
{
  gboolean ready = !wt_storage_is_saving (self->storage) && self->recovering == NULL;

  wt_window_enable (self, "save", ready);
  wt_window_enable (self, "save-as", ready);
}

static void
editor_changed (WtWindow *self, WtChange changes)
{
  gboolean has_nodes = wt_network_n_nodes (wt_window_get_network (self)) > 0;

  if (!(changes & WT_CHANGED_NETWORK))
    return;
  wt_window_enable (self, "export", has_nodes);
  wt_window_enable (self, "export-report", has_nodes);
}

void
wt_window_init_saving (WtWindow *self)
{
  static const GActionEntry entries[] = { { "save", save },
                                          { "save-as", save_as },
                                          { "export", export_any },
                                          { "export-report", export_report } };

  wt_window_add_actions (self, entries, G_N_ELEMENTS (entries));
  wt_editor_follow (self->editor, editor_changed, self);
  wt_signal_follow (self->storage, "changed", storage_changed, self);
  wt_signal_follow (wt_editor_get_document (self->editor), "reset", storage_changed, self);
  wt_signal_follow (self->steps_writer, "changed", close_if_done, self);
  g_signal_connect (self, "close-request", G_CALLBACK (close_requested), NULL);
}
