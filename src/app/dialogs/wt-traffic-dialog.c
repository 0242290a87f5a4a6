#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/dialogs/wt-traffic-dialog.h"
#include "app/editor/wt-commands.h"
#include "app/editor/wt-explain.h"
#include "app/widgets/wt-widgets.h"
#include "model/edit/wt-traffic-patterns.h"
#include "model/jobs/wt-worker.h"

struct _WtTrafficDialog
{
  AdwWindow parent_instance;

  AdwWindowTitle *title;
  GtkLabel *summary;
  GtkLabel *notice;
  GtkWidget *unit_row;
  GtkAdjustment *unit;
  GtkWidget *duplex_row;
  GtkSwitch *duplex;
  GtkWidget *keep_row;
  GtkSwitch *keep;
  GtkWidget *import;

  WtEditor *editor;
  GBytes *bytes;
  char *name;
  WtWorker *reader;
  WtNetwork *result; /* NULL while it is being read, or if it cannot be */
  guint n_imported;
};

G_DEFINE_FINAL_TYPE (WtTrafficDialog, wt_traffic_dialog, ADW_TYPE_WINDOW)

static guint imported_signal;

typedef struct
{
  WtJob job;
  WtNetwork *base;
  GBytes *bytes;
  char *name;
  WtImportOptions options;
  gboolean keep;
  WtImport *import;
} ReadJob;

static void
read_run (WtJob *job)
{
  ReadJob *reading = (ReadJob *) job;

  reading->import = wt_read_traffic (reading->base, reading->bytes, reading->name,
                                     &reading->options, &job->error);
  if (reading->import != NULL && reading->keep)
    wt_add_traffic_of (reading->base, reading->import->network, &job->error);
}

static void
read_finish (WtJob *job, GObject *owner)
{
  const ReadJob *reading = (ReadJob *) job;
  WtTrafficDialog *self = WT_TRAFFIC_DIALOG (owner);
  g_autoptr (GString) summary = g_string_new (NULL);
  const char *notice = job->error != NULL ? job->error->message : reading->import->notice;

  if (job->error == NULL)
    {
      guint n_channels = (guint) wt_network_count_channels (reading->import->network);

      self->result = wt_network_ref (reading->keep ? reading->base : reading->import->network);
      self->n_imported = wt_network_n_requests (reading->import->network);
      wt_append_fact (summary, ngettext ("%u request", "%u requests", self->n_imported),
                      self->n_imported);
      wt_append_fact (summary, ngettext ("%u channel", "%u channels", n_channels), n_channels);
    }
  gtk_label_set_text (self->summary,
                      job->error == NULL ? summary->str : _ ("This cannot be imported"));
  gtk_label_set_text (self->notice, notice != NULL ? notice : "");
  gtk_widget_set_visible (GTK_WIDGET (self->notice), notice != NULL);
  gtk_widget_set_sensitive (self->import, job->error == NULL);
}

static void
read_clear (WtJob *job)
{
  ReadJob *reading = (ReadJob *) job;

  wt_network_unref (reading->base);
  g_bytes_unref (reading->bytes);
  g_free (reading->name);
  g_clear_pointer (&reading->import, wt_import_free);
}

static const WtJobClass read_class = { sizeof (ReadJob), read_run, NULL, read_finish, read_clear };

static void
read_again (WtTrafficDialog *self)
{
  ReadJob *reading = wt_job_new (&read_class, INFINITY);

  reading->base = wt_editor_begin (self->editor);
  reading->bytes = g_bytes_ref (self->bytes);
  reading->name = g_strdup (self->name);
  reading->options = (WtImportOptions){ .unit = gtk_adjustment_get_value (self->unit),
                                        .duplex = gtk_switch_get_active (self->duplex) };
  reading->keep = gtk_switch_get_active (self->keep);
  g_clear_pointer (&self->result, wt_network_unref);
  gtk_widget_set_sensitive (self->import, FALSE);
  wt_worker_start (self->reader, &reading->job);
}

/* The result is a whole network, so it must be made from the present one. */
static void
editor_changed (WtTrafficDialog *self, WtChange changes)
{
  if (changes & WT_CHANGED_NETWORK)
    read_again (self);
}

static void
import_clicked (WtTrafficDialog *self)
{
  g_signal_handlers_disconnect_by_data (self->editor, self);
  wt_command_conclude (self->editor, self->result, NULL);
  g_signal_emit (self, imported_signal, 0);
  wt_editor_tell (self->editor, TRUE,
                  ngettext ("Imported %u request", "Imported %u requests", self->n_imported),
                  self->n_imported);
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
wt_traffic_dialog_dispose (GObject *object)
{
  WtTrafficDialog *self = WT_TRAFFIC_DIALOG (object);

  g_clear_pointer (&self->reader, wt_worker_retire);
  g_clear_pointer (&self->result, wt_network_unref);
  g_clear_pointer (&self->bytes, g_bytes_unref);
  g_clear_pointer (&self->name, g_free);
  g_clear_object (&self->editor);

  G_OBJECT_CLASS (wt_traffic_dialog_parent_class)->dispose (object);
}

static void
wt_traffic_dialog_class_init (WtTrafficDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = wt_traffic_dialog_dispose;
  imported_signal = wt_signal_new (WT_TYPE_TRAFFIC_DIALOG, "imported");
  wt_widget_class_set_template (widget_class, "wt-traffic-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, WtTrafficDialog, title);
  gtk_widget_class_bind_template_child (widget_class, WtTrafficDialog, summary);
  gtk_widget_class_bind_template_child (widget_class, WtTrafficDialog, notice);
  gtk_widget_class_bind_template_child (widget_class, WtTrafficDialog, unit_row);
  gtk_widget_class_bind_template_child (widget_class, WtTrafficDialog, unit);
  gtk_widget_class_bind_template_child (widget_class, WtTrafficDialog, duplex_row);
  gtk_widget_class_bind_template_child (widget_class, WtTrafficDialog, duplex);
  gtk_widget_class_bind_template_child (widget_class, WtTrafficDialog, keep_row);
  gtk_widget_class_bind_template_child (widget_class, WtTrafficDialog, keep);
  gtk_widget_class_bind_template_child (widget_class, WtTrafficDialog, import);
  gtk_widget_class_bind_template_callback (widget_class, read_again);
  gtk_widget_class_bind_template_callback (widget_class, import_clicked);
}

static void
wt_traffic_dialog_init (WtTrafficDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->reader = wt_worker_new (G_OBJECT (self));
}

GtkWindow *
wt_traffic_dialog_new (WtEditor *editor, const WtLoaded *traffic)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor), NULL);
  g_return_val_if_fail (traffic != NULL, NULL);

  WtTrafficDialog *self = g_object_new (WT_TYPE_TRAFFIC_DIALOG, NULL);

  self->editor = g_object_ref (editor);
  self->bytes = g_bytes_ref (traffic->bytes);
  self->name = g_strdup (traffic->name);
  adw_window_title_set_subtitle (self->title, traffic->name);
  gtk_widget_set_visible (self->unit_row, traffic->import->has_volumes);
  gtk_widget_set_visible (self->duplex_row, traffic->import->has_demands);
  gtk_widget_set_visible (self->keep_row,
                          wt_network_n_requests (wt_editor_get_network (editor)) > 0);
  wt_editor_follow (editor, editor_changed, self);
  return GTK_WINDOW (self);
}
