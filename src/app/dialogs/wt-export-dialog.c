#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/dialogs/wt-dialogs.h"
#include "app/dialogs/wt-export-dialog.h"
#include "app/dialogs/wt-preview.h"
#include "app/widgets/wt-widgets.h"
#include "app/wt-settings.h"
#include "model/jobs/wt-worker.h"

struct _WtExportDialog
{
  AdwWindow parent_instance;

  WtPreview *preview;
  GtkWidget *offer_matrix;
  AdwComboRow *format;
  GtkStringList *formats;
  GtkWidget *picture_options;
  AdwComboRow *view;
  AdwComboRow *background;
  GtkAdjustment *scale;
  GtkSwitch *legend;
  GtkSwitch *lengths;
  GtkWidget *outlines_row;
  GtkSwitch *outlines;
  GtkWidget *report_note;
  GtkWidget *warning;
  GtkWidget *copy;
  GtkWidget *export;
  GtkSpinner *spinner;

  WtEditor *editor;
  WtStorage *storage;
  WtSceneSource *interference;
  WtWorker *writer;
};

G_DEFINE_FINAL_TYPE (WtExportDialog, wt_export_dialog, ADW_TYPE_WINDOW)

typedef struct
{
  WtJob job;
  WtContent content;
  const WtExportFormat *format;
  WtPictureOptions options;
  GFile *file; /* NULL for the clipboard */
  GdkTexture *texture;
} WriteJob;

static const WtExportFormat *
chosen_format (WtExportDialog *self)
{
  return wt_list_export_formats (&(guint){ 0 }) + adw_combo_row_get_selected (self->format);
}

static WtPictureOptions
chosen_options (WtExportDialog *self)
{
  return (WtPictureOptions){
    .view = adw_combo_row_get_selected (self->view),
    .background = adw_combo_row_get_selected (self->background),
    .legend = gtk_switch_get_active (self->legend),
    .scale = gtk_adjustment_get_value (self->scale),
    .outlines = gtk_switch_get_active (self->outlines),
  };
}

static WtContent
borrow_content (WtExportDialog *self)
{
  WtContent content = wt_editor_get_content (self->editor);

  content.scene.layout = wt_scene_source_get_layout (self->interference);
  content.scene.show_lengths = gtk_switch_get_active (self->lengths);
  return content;
}

static void
update_buttons (WtExportDialog *self)
{
  const GError *error = wt_preview_get_error (self->preview);
  gboolean ready = error == NULL && !wt_worker_is_busy (self->writer);

  gtk_widget_set_sensitive (self->export, ready);
  gtk_widget_set_sensitive (self->copy, ready);
  gtk_widget_set_visible (self->offer_matrix,
                          g_error_matches (error, WT_ERROR, WT_ERROR_TOO_DENSE));
  wt_spinner_set_busy (self->spinner, wt_worker_is_slow (self->writer));
}

static void
options_changed (WtExportDialog *self)
{
  WtContent content;
  WtPictureOptions options;

  if (self->editor == NULL)
    return;
  content = borrow_content (self);
  options = chosen_options (self);
  gtk_widget_set_visible (self->picture_options,
                          wt_export_format_is_picture (chosen_format (self)));
  gtk_widget_set_visible (self->report_note, chosen_format (self)->is_report);
  gtk_widget_set_visible (self->outlines_row, chosen_format (self)->picture == WT_PICTURE_SVG);
  wt_preview_show (self->preview, &content, chosen_format (self), &options);
}

static void
editor_changed (WtExportDialog *self, WtChange changes)
{
  const WtPlan *plan = wt_editor_get_plan (self->editor);

  if (!(changes & (WT_CHANGED_NETWORK | WT_CHANGED_WAVELENGTHS)))
    return;
  gtk_widget_set_visible (self->warning, plan == NULL || !wt_plan_is_complete (plan)
                                             || wt_editor_count_clashes (self->editor) > 0);
  options_changed (self);
}

static void
take_matrix (WtExportDialog *self)
{
  if (chosen_format (self)->data != NULL)
    adw_combo_row_set_selected (self->format, 0);
  adw_combo_row_set_selected (self->view, WT_PICTURE_MATRIX);
}

static void
remember_choices (WtExportDialog *self)
{
  GSettings *settings = wt_settings_get ();
  WtPictureOptions options = chosen_options (self);

  g_settings_set_string (settings, "export-format", chosen_format (self)->id);
  g_settings_set_enum (settings, "export-view", options.view);
  g_settings_set_enum (settings, "export-background", options.background);
  g_settings_set_boolean (settings, "export-legend", options.legend);
  g_settings_set_boolean (settings, "export-outlines", options.outlines);
  g_settings_set_double (settings, "export-scale", options.scale);
}

static void
write_run (WtJob *job)
{
  WriteJob *writing = (WriteJob *) job;
  g_autoptr (GBytes) bytes =
      wt_export_write (&writing->content, writing->format, &writing->options, &job->error);

  /* Cancel ends the budget. */
  if (wt_budget_is_spent (job->budget))
    return;
  if (bytes != NULL && writing->file != NULL)
    wt_save_file (writing->file, bytes, NULL, NULL, NULL, &job->error);
  else if (bytes != NULL)
    writing->texture = gdk_texture_new_from_bytes (bytes, &job->error);
}

static void
write_finish (WtJob *job, GObject *owner)
{
  const WriteJob *writing = (WriteJob *) job;
  WtExportDialog *self = WT_EXPORT_DIALOG (owner);
  g_autofree char *name = writing->file != NULL ? wt_file_get_name (writing->file) : NULL;

  if (job->error != NULL)
    {
      wt_show_problem (GTK_WINDOW (self), _ ("Could Not Export"), job->error->message);
      return;
    }
  if (name != NULL)
    wt_editor_tell (self->editor, FALSE, _ ("Exported %s"), name);
  else
    {
      gdk_clipboard_set_texture (gtk_widget_get_clipboard (GTK_WIDGET (self)), writing->texture);
      wt_editor_tell (self->editor, FALSE, "%s", _ ("Copied the picture"));
    }
  remember_choices (self);
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
write_clear (WtJob *job)
{
  WriteJob *writing = (WriteJob *) job;

  wt_content_release (&writing->content);
  g_clear_object (&writing->file);
  g_clear_object (&writing->texture);
}

static const WtJobClass write_class = { sizeof (WriteJob), write_run, NULL, write_finish,
                                        write_clear };

static void
start_writing (WtExportDialog *self, const WtExportFormat *format, GFile *file)
{
  WriteJob *writing = wt_job_new (&write_class, INFINITY);
  WtContent content = borrow_content (self);

  writing->content = wt_content_hold (&content);
  writing->format = format;
  writing->options = chosen_options (self);
  g_set_object (&writing->file, file);
  wt_worker_start (self->writer, &writing->job);
}

static void
copy_clicked (WtExportDialog *self)
{
  start_writing (self, wt_find_export_format ("png"), NULL);
}

static void
file_chosen (GtkWindow *dialog, GFile *file)
{
  WtExportDialog *self = WT_EXPORT_DIALOG (dialog);

  if (file != NULL)
    start_writing (self, wt_export_format_for_file (file, chosen_format (self)), file);
}

static void
export_clicked (WtExportDialog *self)
{
  static const char *const suffixes[] = {
    [WT_PICTURE_NETWORK] = "-network",   [WT_PICTURE_DIGRAPH] = "-digraph",
    [WT_PICTURE_MATRIX] = "-matrix",     [WT_PICTURE_BOTH] = "",
    [WT_PICTURE_SPECTRUM] = "-spectrum",
  };
  const WtExportFormat *format = chosen_format (self);
  guint n_formats;
  const WtExportFormat *formats = wt_list_export_formats (&n_formats);
  g_autofree const char **extensions = g_new0 (const char *, n_formats + 2);
  g_autofree char *stem = wt_storage_get_stem (self->storage);
  /* A table or a graph must not be offered the name of the file that it was imported from. */
  g_autofree char *name =
      g_strconcat (stem,
                   format->is_report      ? "-report"
                   : format->data != NULL ? "-export"
                                          : suffixes[chosen_options (self).view],
                   NULL);

  extensions[0] = format->extension;
  for (guint i = 0; i < n_formats; i++)
    extensions[i + 1] = formats[i].extension;
  wt_choose_file_to_save (GTK_WINDOW (self), _ ("Export As"),
                          wt_storage_get_origin (self->storage)->file, name, extensions,
                          file_chosen);
}

static void
wt_export_dialog_dispose (GObject *object)
{
  WtExportDialog *self = WT_EXPORT_DIALOG (object);

  g_clear_pointer (&self->writer, wt_worker_retire);
  g_clear_object (&self->interference);
  g_clear_object (&self->storage);
  g_clear_object (&self->editor);

  G_OBJECT_CLASS (wt_export_dialog_parent_class)->dispose (object);
}

static void
wt_export_dialog_class_init (WtExportDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = wt_export_dialog_dispose;
  g_type_ensure (WT_TYPE_PREVIEW);
  wt_widget_class_set_template (widget_class, "wt-export-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, WtExportDialog, preview);
  gtk_widget_class_bind_template_child (widget_class, WtExportDialog, offer_matrix);
  gtk_widget_class_bind_template_child (widget_class, WtExportDialog, format);
  gtk_widget_class_bind_template_child (widget_class, WtExportDialog, formats);
  gtk_widget_class_bind_template_child (widget_class, WtExportDialog, picture_options);
  gtk_widget_class_bind_template_child (widget_class, WtExportDialog, view);
  gtk_widget_class_bind_template_child (widget_class, WtExportDialog, background);
  gtk_widget_class_bind_template_child (widget_class, WtExportDialog, scale);
  gtk_widget_class_bind_template_child (widget_class, WtExportDialog, legend);
  gtk_widget_class_bind_template_child (widget_class, WtExportDialog, lengths);
  gtk_widget_class_bind_template_child (widget_class, WtExportDialog, outlines_row);
  gtk_widget_class_bind_template_child (widget_class, WtExportDialog, outlines);
  gtk_widget_class_bind_template_child (widget_class, WtExportDialog, copy);
  gtk_widget_class_bind_template_child (widget_class, WtExportDialog, report_note);
  gtk_widget_class_bind_template_child (widget_class, WtExportDialog, warning);
  gtk_widget_class_bind_template_child (widget_class, WtExportDialog, export);
  gtk_widget_class_bind_template_child (widget_class, WtExportDialog, spinner);
  gtk_widget_class_bind_template_callback (widget_class, options_changed);
  gtk_widget_class_bind_template_callback (widget_class, update_buttons);
  gtk_widget_class_bind_template_callback (widget_class, take_matrix);
  gtk_widget_class_bind_template_callback (widget_class, copy_clicked);
  gtk_widget_class_bind_template_callback (widget_class, export_clicked);
}

static void
wt_export_dialog_init (WtExportDialog *self)
{
  GSettings *settings = wt_settings_get ();
  g_autofree char *id = g_settings_get_string (settings, "export-format");
  guint n_formats;
  const WtExportFormat *formats = wt_list_export_formats (&n_formats);

  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_window_set_focus (GTK_WINDOW (self), self->export);
  self->writer = wt_worker_new (G_OBJECT (self));
  wt_signal_follow (self->writer, "changed", update_buttons, self);
  for (guint i = 0; i < n_formats; i++)
    gtk_string_list_append (self->formats, _ (formats[i].title));

  wt_export_dialog_choose_format (self, id);
  adw_combo_row_set_selected (self->view, (guint) g_settings_get_enum (settings, "export-view"));
  adw_combo_row_set_selected (self->background,
                              (guint) g_settings_get_enum (settings, "export-background"));
  gtk_switch_set_active (self->legend, g_settings_get_boolean (settings, "export-legend"));
  gtk_switch_set_active (self->lengths, g_settings_get_boolean (settings, "show-lengths"));
  gtk_switch_set_active (self->outlines, g_settings_get_boolean (settings, "export-outlines"));
  gtk_adjustment_set_value (self->scale, g_settings_get_double (settings, "export-scale"));
}

GtkWindow *
wt_export_dialog_new (WtEditor *editor, WtStorage *storage, WtSceneSource *interference)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor), NULL);
  g_return_val_if_fail (WT_IS_STORAGE (storage), NULL);
  g_return_val_if_fail (WT_IS_SCENE_SOURCE (interference), NULL);

  WtExportDialog *self = g_object_new (WT_TYPE_EXPORT_DIALOG, NULL);

  self->editor = g_object_ref (editor);
  self->storage = g_object_ref (storage);
  self->interference = g_object_ref (interference);
  wt_editor_follow (editor, editor_changed, self);
  return GTK_WINDOW (self);
}

void
wt_export_dialog_choose_format (WtExportDialog *self, const char *id)
{
  g_return_if_fail (WT_IS_EXPORT_DIALOG (self));

  adw_combo_row_set_selected (
      self->format, (guint) (wt_find_export_format (id) - wt_list_export_formats (&(guint){ 0 })));
}
