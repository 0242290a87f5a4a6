/* Opening, importing, pasting and recovering. All of it reads off the main loop. */

#include "config.h"

#include <glib/gi18n.h>

#include "app/dialogs/wt-dialogs.h"
#include "app/dialogs/wt-gallery.h"
#include "app/dialogs/wt-import-dialog.h"
#include "app/editor/wt-commands.h"
#include "app/files/wt-examples.h"
#include "app/files/wt-recent.h"
#include "app/widgets/wt-widgets.h"
#include "app/window/wt-window-private.h"

static void
begin_loading (WtWindow *self, GFile *file, GBytes *text, WtLoadAs as, GAsyncReadyCallback loaded)
{
  self->n_loading++;
  wt_window_update_busy (self);
  wt_load_async (G_OBJECT (self), file, text, as, wt_window_get_network (self), self->closing,
                 loaded);
}

/* NULL if the window has closed, or the user has been told the cause under @heading. */
static WtLoaded *
end_loading (WtWindow *self, GAsyncResult *result, const char *heading)
{
  g_autoptr (GError) error = NULL;
  WtLoaded *loaded = wt_load_finish (result, &error);

  if (g_cancellable_is_cancelled (self->closing))
    return NULL;
  self->n_loading--;
  wt_window_update_busy (self);
  if (loaded == NULL)
    wt_show_problem (GTK_WINDOW (self), heading, error->message);
  return loaded;
}

static gboolean
is_modified (WtWindow *self)
{
  return self->recovering != NULL
         || wt_document_is_modified (wt_editor_get_document (self->editor));
}

static WtWindow *
find_window_on (GtkApplication *application, GFile *file)
{
  for (const GList *window = gtk_application_get_windows (application); window != NULL;
       window = window->next)
    {
      const WtOrigin *origin = wt_storage_get_origin (WT_WINDOW (window->data)->storage);

      if (origin->native && g_file_equal (origin->file, file))
        return window->data;
    }
  return NULL;
}

static void
show_loaded (WtWindow *self, const WtLoaded *loaded)
{
  const WtImport *import = loaded->import;
  gboolean has_options = import->has_demands && !import->native;
  gboolean has_columns =
      loaded->reading->shape == WT_SHAPE_GRAPH
      && (loaded->reading->summary->len > 0 || (import->notice != NULL && !has_options));
  g_autofree char *notice =
      has_columns ? g_strjoin (" ", loaded->reading->summary->str, import->notice, NULL)
                  : g_strdup (import->notice);

  /* Another method would replace a stored plan with a worse one. */
  if (!wt_is_example (loaded->file))
    wt_planner_set_method (wt_editor_get_planner (self->editor), wt_find_method ("best"));
  wt_storage_show (self->storage, loaded);
  if (has_columns && !has_options)
    wt_banner_show (self->banner, notice, _ ("C_olumns…"), "win.import-columns");
  else
    wt_banner_show (
        self->banner, notice != NULL ? notice : wt_network_header (import->network)->description,
        has_options ? _ ("_Demands…") : NULL, has_options ? "win.import-demands" : NULL);
  if (!import->native && wt_editor_has_mesh (self->editor))
    wt_banner_offer_design (self->banner);
  if (import->broken_routes != NULL)
    wt_editor_select_items (self->editor, WT_ITEM_REQUEST, import->broken_routes);
  if (!wt_is_example (loaded->file))
    wt_recent_add (loaded->file, import->native);
}

static gboolean
can_be_reused (WtWindow *self, GFile *file)
{
  GFile *shown = wt_storage_get_origin (self->storage)->file;

  return !is_modified (self)
         && (shown == NULL || wt_is_example (shown) || g_file_equal (shown, file))
         && !wt_has_dialog (GTK_WINDOW (self));
}

/* Returns the window that shows it. */
static WtWindow *
place_network (WtWindow *self, const WtLoaded *loaded)
{
  GtkApplication *application = gtk_window_get_application (GTK_WINDOW (self));
  WtWindow *target = find_window_on (application, loaded->file);

  if (target == NULL)
    {
      target = can_be_reused (self, loaded->file) ? self : wt_window_open_new (application);
      show_loaded (target, loaded);
    }
  else if (is_modified (target) || wt_has_dialog (GTK_WINDOW (target))
           || g_strcmp0 (loaded->etag, wt_storage_get_origin (target->storage)->etag) == 0)
    wt_editor_tell (target->editor, FALSE, _ ("%s is already open in this window"), loaded->name);
  else
    show_loaded (target, loaded);
  gtk_window_present (GTK_WINDOW (target));
  return target;
}

static void
insert_pasted (WtWindow *self, const WtLoaded *loaded)
{
  gboolean was_empty = wt_network_n_nodes (wt_window_get_network (self)) == 0;

  wt_command_insert_fragment (self->editor, loaded->import->network);
  if (loaded->import->notice != NULL)
    wt_banner_show (self->banner, loaded->import->notice, NULL, NULL);
  if (was_empty)
    wt_canvas_fit (self->network);
}

/* Returns the window that shows @loaded, which may be NULL. */
static WtWindow *
take_loaded (WtWindow *self, const WtLoaded *loaded)
{
  if (loaded == NULL)
    return self;
  if (loaded->is_traffic)
    wt_banner_withdraw_offer (self->banner);
  else if (loaded->file == NULL)
    insert_pasted (self, loaded);
  else
    return place_network (self, loaded);
  return self;
}

/* Files are read in turn, each by the window of the one before, since it may be that one's traffic.
 */
static void
take_and_go_on (WtWindow *self, const WtLoaded *loaded)
{
  g_autoptr (GPtrArray) queued = g_steal_pointer (&self->queued);
  WtWindow *target = take_loaded (self, loaded);

  for (guint i = 0; i < queued->len; i++)
    wt_window_open_file (target, g_ptr_array_index (queued, i));
}

static void
preview_finished (WtWindow *self, WtImportDialog *dialog)
{
  take_loaded (self, wt_import_dialog_get_accepted (dialog));
}

static void
queued_preview_finished (WtWindow *self, WtImportDialog *dialog)
{
  take_and_go_on (self, wt_import_dialog_get_accepted (dialog));
}

/* Takes @loaded, which may be NULL. */
static void
preview (WtWindow *self,
         WtLoaded *loaded,
         void (*finished) (WtWindow *self, WtImportDialog *dialog))
{
  GtkWindow *dialog;

  if (loaded == NULL)
    return;
  dialog = wt_import_dialog_new (self->editor, loaded);
  wt_signal_follow (dialog, "finished", finished, self);
  wt_present_dialog (GTK_WINDOW (self), dialog);
}

static gboolean
needs_preview (const WtLoaded *loaded)
{
  return loaded != NULL && (loaded->is_traffic || wt_loaded_needs_preview (loaded));
}

static void
network_loaded (GObject *window, GAsyncResult *result, gpointer user_data)
{
  WtWindow *self = WT_WINDOW (window);
  g_autoptr (WtLoaded) loaded = end_loading (self, result, _ ("Could Not Open"));

  if (g_cancellable_is_cancelled (self->closing))
    return;
  if (needs_preview (loaded))
    preview (self, g_steal_pointer (&loaded), queued_preview_finished);
  else
    take_and_go_on (self, loaded);
}

void
wt_window_open_file (WtWindow *self, GFile *file)
{
  g_return_if_fail (WT_IS_WINDOW (self));
  g_return_if_fail (G_IS_FILE (file));

  if (self->queued != NULL)
    {
      g_ptr_array_add (self->queued, g_object_ref (file));
      return;
    }
  self->queued = g_ptr_array_new_with_free_func (g_object_unref);
  begin_loading (self, file, NULL, WT_LOAD_NETWORK, network_loaded);
}

static void
network_chosen (GtkWindow *window, GFile *file)
{
  if (file != NULL)
    wt_window_open_file (WT_WINDOW (window), file);
}

static void
open_chosen (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  wt_choose_file_to_open (window, _ ("Open"),
                          wt_storage_get_origin (WT_WINDOW (window)->storage)->file,
                          network_chosen);
}

static void
open_uri (GSimpleAction *action, GVariant *uri, gpointer window)
{
  g_autoptr (GFile) file = g_file_new_for_commandline_arg (g_variant_get_string (uri, NULL));

  wt_window_open_file (window, file);
}

static void
open_example (GSimpleAction *action, GVariant *name, gpointer window)
{
  g_autoptr (GFile) file = wt_example_file (g_variant_get_string (name, NULL));

  wt_window_open_file (window, file);
}

static void
show_gallery (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  wt_present_dialog (window, wt_gallery_new ());
}

static void
traffic_loaded (GObject *window, GAsyncResult *result, gpointer user_data)
{
  WtWindow *self = WT_WINDOW (window);

  preview (self, end_loading (self, result, _ ("Could Not Import the Traffic")), preview_finished);
}

static void
traffic_chosen (GtkWindow *window, GFile *file)
{
  if (file != NULL)
    begin_loading (WT_WINDOW (window), file, NULL, WT_LOAD_TRAFFIC, traffic_loaded);
}

static void
import_traffic (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  wt_choose_file_to_open (window, _ ("Import Traffic"),
                          wt_storage_get_origin (WT_WINDOW (window)->storage)->file,
                          traffic_chosen);
}

/* Reads the demands of the imported file again, so that the user can say how to count them. */
static void
import_demands (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  traffic_chosen (window, wt_storage_get_origin (WT_WINDOW (window)->storage)->file);
}

static void
columns_loaded (GObject *window, GAsyncResult *result, gpointer user_data)
{
  WtWindow *self = WT_WINDOW (window);

  preview (self, end_loading (self, result, _ ("Could Not Open")), preview_finished);
}

/* Reads the imported file again, so that the user can say what its attributes mean. */
static void
import_columns (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  GFile *file = wt_storage_get_origin (WT_WINDOW (window)->storage)->file;

  if (file != NULL)
    begin_loading (window, file, NULL, WT_LOAD_NETWORK, columns_loaded);
}

static void
pasted_text_loaded (GObject *window, GAsyncResult *result, gpointer user_data)
{
  WtWindow *self = WT_WINDOW (window);
  g_autoptr (WtLoaded) loaded = end_loading (self, result, _ ("Could Not Paste"));

  if (needs_preview (loaded))
    preview (self, g_steal_pointer (&loaded), preview_finished);
  else
    take_loaded (self, loaded);
}

static void
clipboard_read (GObject *clipboard, GAsyncResult *result, gpointer window)
{
  g_autoptr (WtWindow) self = window;
  g_autofree char *text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
  g_autoptr (GBytes) bytes = text != NULL ? g_bytes_new (text, strlen (text)) : NULL;

  if (g_cancellable_is_cancelled (self->closing))
    return;
  if (bytes != NULL)
    begin_loading (self, NULL, bytes, WT_LOAD_PASTED, pasted_text_loaded);
  else
    wt_editor_tell (self->editor, FALSE, "%s", _ ("The clipboard holds no text to paste"));
}

static void
paste (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (window), WT_WINDOW (window)->closing,
                                 clipboard_read, g_object_ref (window));
}

static gboolean
files_dropped (WtWindow *self, const GValue *value)
{
  g_autoptr (GSList) files = gdk_file_list_get_files (g_value_get_boxed (value));

  for (const GSList *file = files; file != NULL; file = file->next)
    wt_window_open_file (self, file->data);
  return TRUE;
}

static void
draft_loaded (GObject *window, GAsyncResult *result, gpointer user_data)
{
  WtWindow *self = WT_WINDOW (window);
  g_autoptr (WtLoaded) loaded =
      end_loading (self, result, _ ("Could Not Recover the Unsaved Work"));
  g_autoptr (WtDraftSlot) slot = g_steal_pointer (&self->recovering);

  if (loaded != NULL)
    {
      wt_autosave_restore (self->autosave, slot, loaded->snapshot);
      wt_banner_show (self->banner,
                      _ ("Wavetree closed before this work was saved, and has recovered it."),
                      _ ("_Save"), "win.save");
    }
  else if (!g_cancellable_is_cancelled (self->closing))
    {
      g_autofree char *path = wt_draft_slot_set_aside (slot);
      g_autofree char *text =
          g_strdup_printf (_ ("The draft that could not be read is kept in %s."), path);

      wt_storage_set_origin (self->storage, &(WtOrigin){ NULL });
      wt_banner_show (self->banner, text, NULL, NULL);
    }
}

void
wt_window_recover (WtWindow *self, WtDraftSlot *slot)
{
  g_autoptr (GFile) file = wt_draft_slot_get_file (slot);
  WtOrigin origin = wt_draft_slot_read_origin (slot);

  g_return_if_fail (WT_IS_WINDOW (self));

  self->recovering = wt_draft_slot_ref (slot);
  /* At once, so that opening the same file finds this window. */
  wt_storage_set_origin (self->storage, &origin);
  wt_origin_clear (&origin);
  begin_loading (self, file, NULL, WT_LOAD_DOCUMENT, draft_loaded);
}

static void
editor_changed (WtWindow *self, WtChange changes)
{
  if (changes & WT_CHANGED_NETWORK)
    wt_window_enable (self, "import-traffic",
                      wt_network_n_nodes (wt_window_get_network (self)) > 1);
}

void
wt_window_init_opening (WtWindow *self)
{
  static const GActionEntry entries[] = {
    { "open", open_chosen },
    { "open-uri", open_uri, "s" },
    { "open-example", open_example, "s" },
    { "examples", show_gallery },
    { "import-traffic", import_traffic },
    { "import-demands", import_demands },
    { "import-columns", import_columns },
    { "paste", paste },
  };
  GtkDropTarget *target = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

  wt_window_add_actions (self, entries, G_N_ELEMENTS (entries));
  wt_editor_follow (self->editor, editor_changed, self);
  wt_signal_follow (target, "drop", files_dropped, self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (target));
}
