#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/dialogs/wt-import-dialog.h"
#include "app/dialogs/wt-table-preview.h"
#include "app/editor/wt-commands.h"
#include "app/editor/wt-explain.h"
#include "app/widgets/wt-widgets.h"
#include "formats/syntax/cells/wt-cells.h"
#include "model/edit/wt-traffic-patterns.h"
#include "model/jobs/wt-worker.h"

#define TABLE_WIDTH 900

static const struct
{
  const char *name;
  const char *title;
} encodings[] = {
  { "WINDOWS-1252", N_ ("Western (Windows-1252)") },
  { "MACINTOSH", N_ ("Western (Mac)") },
  { "CP850", N_ ("Western (DOS)") },
  { "WINDOWS-1250", N_ ("Central European (Windows-1250)") },
  { "ISO-8859-2", N_ ("Central European (ISO 8859-2)") },
  { "WINDOWS-1257", N_ ("Baltic") },
  { "WINDOWS-1251", N_ ("Cyrillic (Windows-1251)") },
  { "KOI8-R", N_ ("Cyrillic (KOI8-R)") },
  { "WINDOWS-1253", N_ ("Greek") },
  { "WINDOWS-1254", N_ ("Turkish") },
  { "WINDOWS-1255", N_ ("Hebrew") },
  { "WINDOWS-1256", N_ ("Arabic") },
  { "CP874", N_ ("Thai") },
  { "WINDOWS-1258", N_ ("Vietnamese") },
  { "GB18030", N_ ("Simplified Chinese") },
  { "BIG5", N_ ("Traditional Chinese") },
  { "CP932", N_ ("Japanese (Shift JIS)") },
  { "EUC-JP", N_ ("Japanese (EUC)") },
  { "CP949", N_ ("Korean") },
};

struct _WtImportDialog
{
  AdwWindow parent_instance;

  AdwWindowTitle *title;
  GtkLabel *summary;
  GtkLabel *notice;
  GtkWidget *choosers;
  GtkWidget *purpose_box;
  GtkDropDown *purpose; /* links, then requests */
  GtkWidget *encoding_box;
  GtkDropDown *encoding;
  GtkWidget *decimals_box;
  GtkDropDown *decimals; /* automatic, and then WT_DECIMAL_MARKS */
  GtkWidget *switcher;
  GtkStack *stack;
  WtTablePreview *tables[WT_N_TABLE_PARTS];
  GtkLabel *caption;
  GtkWidget *demands;
  AdwActionRow *unit_row;
  GtkAdjustment *unit;
  GtkSwitch *duplex;
  GtkWidget *keep_row;
  GtkSwitch *keep;
  GtkButton *import;

  WtEditor *editor;
  WtWorker *reader;
  WtLoaded *loaded;  /* the latest reading */
  WtNetwork *merged; /* the present network with that traffic; or NULL */
  const char *chosen_encoding;
  gboolean is_showing;
  gboolean is_accepted;
};

G_DEFINE_FINAL_TYPE (WtImportDialog, wt_import_dialog, ADW_TYPE_WINDOW)

static guint finished_signal;

/* Showing a reading */

static char *
count_result (const WtLoaded *loaded)
{
  const WtNetwork *network = loaded->import->network;
  const WtReading *reading = loaded->reading;
  GString *line = g_string_new (NULL);
  guint n_nodes = wt_network_n_nodes (network);
  guint n_links = wt_network_n_links (network);
  guint n_requests = wt_network_n_requests (network);
  guint n_channels = (guint) wt_network_count_channels (network);
  double km = 0;

  if (!loaded->is_traffic)
    {
      for (guint i = 0; i < n_links; i++)
        km += fmax (wt_network_link (network, i)->km, 0);
      wt_append_fact (line, ngettext ("%u node", "%u nodes", n_nodes), n_nodes);
      wt_append_fact (line, ngettext ("%u link", "%u links", n_links), n_links);
      if (wt_network_has_lengths (network))
        wt_append_fact (line, _ ("%.6g km"), km);
    }
  if (loaded->is_traffic || n_requests > 0)
    {
      wt_append_fact (line, ngettext ("%u request", "%u requests", n_requests), n_requests);
      wt_append_fact (line, ngettext ("%u channel", "%u channels", n_channels), n_channels);
    }
  if (reading->total_volume > 0)
    wt_append_fact (line, reading->volume_has_unit ? _ ("%.10g Gb/s") : _ ("volume %.10g"),
                    reading->total_volume);
  return g_string_free (line, FALSE);
}

static void
show_outcome (WtImportDialog *self)
{
  const WtLoaded *loaded = self->loaded;
  gboolean asks = loaded->reading->question != WT_QUESTION_NONE;
  g_autofree char *counts = loaded->fault == NULL ? count_result (loaded) : NULL;
  const char *title = loaded->is_traffic ? _ ("Import Traffic") : _ ("Import Network");

  gtk_window_set_title (GTK_WINDOW (self), title);
  adw_window_title_set_title (self->title, title);
  wt_label_show_text (self->summary, counts != NULL ? counts
                                     : asks         ? _ ("How should this be read?")
                                                    : _ ("This cannot be imported"));
  wt_label_show_text (self->notice,
                      loaded->fault != NULL ? loaded->fault->message : loaded->import->notice);
  wt_widget_set_css_class (GTK_WIDGET (self->notice), "dim-label", loaded->fault == NULL);
  gtk_widget_set_sensitive (GTK_WIDGET (self->import), loaded->fault == NULL);
}

static void
show_choosers (WtImportDialog *self)
{
  const WtReading *reading = self->loaded->reading;
  gboolean has_purposes = ((reading->shape & ~WT_SHAPE_GRAPH) != 0 || reading->sheets->len > 1)
                          && wt_network_n_nodes (wt_editor_get_network (self->editor)) > 1;
  gboolean has_decimals = reading->has_open_decimals || gtk_widget_get_visible (self->decimals_box);

  /* Once offered, the way back stays. */
  has_purposes |= gtk_widget_get_visible (self->purpose_box);
  gtk_drop_down_set_selected (self->purpose, self->loaded->is_traffic);
  gtk_widget_set_visible (self->purpose_box, has_purposes);
  gtk_widget_set_visible (self->encoding_box, reading->encoding != NULL);
  gtk_widget_set_visible (self->decimals_box, has_decimals);
  wt_widget_set_css_class (GTK_WIDGET (self->decimals), "warning",
                           reading->question == WT_QUESTION_DECIMALS);
  gtk_widget_set_visible (self->choosers,
                          has_purposes || has_decimals || reading->encoding != NULL);
}

static void
show_tables (WtImportDialog *self)
{
  const WtReading *reading = self->loaded->reading;
  guint n_shown = 0;

  for (WtTablePart part = 0; part < WT_N_TABLE_PARTS; part++)
    {
      GtkWidget *table = GTK_WIDGET (self->tables[part]);
      GtkStackPage *page = gtk_stack_get_page (self->stack, table);
      gboolean is_shown = wt_table_preview_show (self->tables[part], reading, part)
                          && (part == WT_TABLE_PART_MAIN || !self->loaded->is_traffic);

      gtk_stack_page_set_visible (page, is_shown);
      gtk_stack_page_set_needs_attention (page, wt_table_preview_has_doubt (self->tables[part]));
      n_shown += is_shown;
    }
  gtk_widget_set_visible (self->switcher, n_shown > 1);
  gtk_widget_set_visible (GTK_WIDGET (self->stack), n_shown > 0);
  wt_label_show_text (self->caption, reading->summary->str);
}

/* A row that led to a fault stays, so that the fault can be undone. */
static void
show_demands (WtImportDialog *self)
{
  const WtLoaded *loaded = self->loaded;
  const WtImport *import = loaded->import;
  gboolean has_demands =
      loaded->is_traffic
      || (import != NULL ? import->has_demands : gtk_switch_get_active (self->duplex));

  gtk_widget_set_visible (self->demands, has_demands);
  gtk_widget_set_visible (GTK_WIDGET (self->unit_row),
                          gtk_adjustment_get_value (self->unit) > 0
                              || (import != NULL && import->has_volumes));
  adw_action_row_set_subtitle (self->unit_row,
                               loaded->reading->volume_has_unit
                                   ? _ ("In Gb/s. At 0, each demand is one channel")
                                   : _ ("Leave it at 0 unless the figures are volumes of traffic"));
  gtk_widget_set_visible (self->keep_row,
                          loaded->is_traffic
                              && wt_network_n_requests (wt_editor_get_network (self->editor)) > 0);
}

/* Grows the window for a row that has just appeared. */
static gboolean
make_room (GtkWidget *self, GdkFrameClock *clock, gpointer user_data)
{
  int width = gtk_widget_get_width (self);
  int height;

  if (width == 0)
    return G_SOURCE_CONTINUE;
  gtk_widget_measure (adw_window_get_content (ADW_WINDOW (self)), GTK_ORIENTATION_VERTICAL, width,
                      NULL, &height, NULL, NULL);
  if (height > gtk_widget_get_height (self))
    {
      gtk_window_get_default_size (GTK_WINDOW (self), &width, &height);
      gtk_window_set_default_size (GTK_WINDOW (self), width, -1);
    }
  return G_SOURCE_REMOVE;
}

static void
show_loaded (WtImportDialog *self)
{
  self->is_showing = TRUE;
  show_outcome (self);
  show_choosers (self);
  show_tables (self);
  show_demands (self);
  /* A new reading can come before the window's first frame, and so before it has a size. */
  gtk_widget_add_tick_callback (GTK_WIDGET (self), make_room, NULL, NULL);
  self->is_showing = FALSE;
}

/* Reading again */

typedef struct
{
  WtJob job;
  WtLoaded *loaded;
  WtNetwork *base; /* NULL unless it is traffic */
  GArray *columns[WT_N_TABLE_PARTS];
  char *sheets[WT_N_TABLE_PARTS];
  WtImportOptions options;
  gboolean keep;
} ReadJob;

static void
read_run (WtJob *job)
{
  ReadJob *read = (ReadJob *) job;

  wt_loaded_read (read->loaded, read->base, read->options);
  if (read->loaded->import != NULL && read->keep)
    {
      WtImport *import = read->loaded->import;
      GString *notice = g_string_new (import->notice);

      wt_add_traffic_of (read->base, import->network, notice, &read->loaded->fault);
      g_free (import->notice);
      import->notice = g_string_free (notice, notice->len == 0);
    }
}

static void
read_finish (WtJob *job, GObject *owner)
{
  ReadJob *read = (ReadJob *) job;
  WtImportDialog *self = WT_IMPORT_DIALOG (owner);

  wt_loaded_free (self->loaded);
  self->loaded = g_steal_pointer (&read->loaded);
  g_clear_pointer (&self->merged, wt_network_unref);
  self->merged = read->keep ? wt_network_ref (read->base) : NULL;
  show_loaded (self);
}

static void
read_clear (WtJob *job)
{
  ReadJob *read = (ReadJob *) job;

  g_clear_pointer (&read->loaded, wt_loaded_free);
  g_clear_pointer (&read->base, wt_network_unref);
  for (WtTablePart part = 0; part < WT_N_TABLE_PARTS; part++)
    {
      g_array_unref (read->columns[part]);
      g_free (read->sheets[part]);
    }
}

static const WtJobClass read_class = { sizeof (ReadJob), read_run, NULL, read_finish, read_clear };

static WtTableChoices
copy_choices (const WtImportDialog *self, ReadJob *read, WtTablePart part)
{
  WtTableChoices choices = wt_table_preview_get_choices (self->tables[part]);

  choices.columns = read->columns[part] = wt_column_choices_copy (choices.columns);
  choices.sheet = read->sheets[part] = g_strdup (choices.sheet);
  return choices;
}

static void
read_again (WtImportDialog *self)
{
  guint decimals = gtk_drop_down_get_selected (self->decimals);
  ReadJob *read;

  if (self->is_showing)
    return;
  read = wt_job_new (&read_class, INFINITY);
  read->loaded = wt_loaded_copy_unread (self->loaded);
  read->base =
      gtk_drop_down_get_selected (self->purpose) > 0 ? wt_editor_begin (self->editor) : NULL;
  read->options =
      (WtImportOptions){ .unit = gtk_adjustment_get_value (self->unit),
                         .unit_is_rate = TRUE,
                         .duplex = gtk_switch_get_active (self->duplex),
                         .table = copy_choices (self, read, WT_TABLE_PART_MAIN),
                         .nodes = copy_choices (self, read, WT_TABLE_PART_NODES),
                         .requests = copy_choices (self, read, WT_TABLE_PART_REQUESTS),
                         .decimal_mark =
                             (char) (decimals > 0 ? WT_DECIMAL_MARKS[decimals - 1] : '\0'),
                         .encoding = self->chosen_encoding };
  read->keep = read->base != NULL && gtk_switch_get_active (self->keep);
  gtk_widget_set_sensitive (GTK_WIDGET (self->import), FALSE);
  wt_worker_start (self->reader, &read->job);
}

/* A choice about the nodes or the requests must not move the links to another sheet. */
static void
companion_chosen (WtImportDialog *self)
{
  wt_table_preview_keep_sheet (self->tables[WT_TABLE_PART_MAIN]);
  read_again (self);
}

static void
forget_companions (WtImportDialog *self)
{
  wt_table_preview_forget_choices (self->tables[WT_TABLE_PART_NODES]);
  wt_table_preview_forget_choices (self->tables[WT_TABLE_PART_REQUESTS]);
}

static void
start_afresh (WtImportDialog *self)
{
  if (self->is_showing)
    return;
  wt_table_preview_forget_choices (self->tables[WT_TABLE_PART_MAIN]);
  forget_companions (self);
  read_again (self);
}

static void
encoding_chosen (WtImportDialog *self)
{
  if (self->is_showing)
    return;
  self->chosen_encoding = encodings[gtk_drop_down_get_selected (self->encoding)].name;
  start_afresh (self);
}

/* Traffic gives a whole network, so it must be made from the present one. */
static void
editor_changed (WtImportDialog *self, WtChange changes)
{
  if ((changes & WT_CHANGED_NETWORK) != 0 && gtk_drop_down_get_selected (self->purpose) > 0)
    read_again (self);
}

/* Finishing */

static gboolean
close_requested (WtImportDialog *self)
{
  const WtLoaded *loaded = self->loaded;

  g_signal_handlers_disconnect_by_data (self->editor, self);
  wt_worker_drop (self->reader);
  gtk_widget_set_visible (GTK_WIDGET (self), FALSE);
  if (self->is_accepted && loaded->is_traffic)
    {
      guint n_requests = wt_network_n_requests (loaded->import->network);

      wt_command_conclude (self->editor,
                           self->merged != NULL ? self->merged : loaded->import->network, NULL);
      wt_editor_tell (self->editor, TRUE,
                      ngettext ("Imported %u request", "Imported %u requests", n_requests),
                      n_requests);
    }
  g_signal_emit (self, finished_signal, 0);
  return GDK_EVENT_PROPAGATE;
}

static void
import_clicked (WtImportDialog *self)
{
  self->is_accepted = TRUE;
  gtk_window_close (GTK_WINDOW (self));
}

static void
wt_import_dialog_dispose (GObject *object)
{
  WtImportDialog *self = WT_IMPORT_DIALOG (object);

  self->is_showing = TRUE;
  g_clear_pointer (&self->reader, wt_worker_retire);
  g_clear_pointer (&self->loaded, wt_loaded_free);
  g_clear_pointer (&self->merged, wt_network_unref);
  g_clear_object (&self->editor);

  G_OBJECT_CLASS (wt_import_dialog_parent_class)->dispose (object);
}

static void
wt_import_dialog_class_init (WtImportDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = wt_import_dialog_dispose;
  finished_signal = wt_signal_new (WT_TYPE_IMPORT_DIALOG, "finished");
  g_type_ensure (WT_TYPE_TABLE_PREVIEW);
  wt_widget_class_set_template (widget_class, "wt-import-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, WtImportDialog, title);
  gtk_widget_class_bind_template_child (widget_class, WtImportDialog, summary);
  gtk_widget_class_bind_template_child (widget_class, WtImportDialog, notice);
  gtk_widget_class_bind_template_child (widget_class, WtImportDialog, choosers);
  gtk_widget_class_bind_template_child (widget_class, WtImportDialog, purpose_box);
  gtk_widget_class_bind_template_child (widget_class, WtImportDialog, purpose);
  gtk_widget_class_bind_template_child (widget_class, WtImportDialog, decimals_box);
  gtk_widget_class_bind_template_child (widget_class, WtImportDialog, decimals);
  gtk_widget_class_bind_template_child (widget_class, WtImportDialog, encoding_box);
  gtk_widget_class_bind_template_child (widget_class, WtImportDialog, encoding);
  gtk_widget_class_bind_template_child (widget_class, WtImportDialog, switcher);
  gtk_widget_class_bind_template_child (widget_class, WtImportDialog, stack);
  gtk_widget_class_bind_template_child (widget_class, WtImportDialog, caption);
  gtk_widget_class_bind_template_child (widget_class, WtImportDialog, demands);
  gtk_widget_class_bind_template_child (widget_class, WtImportDialog, unit_row);
  gtk_widget_class_bind_template_child (widget_class, WtImportDialog, unit);
  gtk_widget_class_bind_template_child (widget_class, WtImportDialog, duplex);
  gtk_widget_class_bind_template_child (widget_class, WtImportDialog, keep_row);
  gtk_widget_class_bind_template_child (widget_class, WtImportDialog, keep);
  gtk_widget_class_bind_template_child (widget_class, WtImportDialog, import);
  gtk_widget_class_bind_template_callback (widget_class, read_again);
  gtk_widget_class_bind_template_callback (widget_class, companion_chosen);
  gtk_widget_class_bind_template_callback (widget_class, forget_companions);
  gtk_widget_class_bind_template_callback (widget_class, start_afresh);
  gtk_widget_class_bind_template_callback (widget_class, encoding_chosen);
  gtk_widget_class_bind_template_callback (widget_class, close_requested);
  gtk_widget_class_bind_template_callback (widget_class, import_clicked);
}

static void
wt_import_dialog_init (WtImportDialog *self)
{
  g_autoptr (GtkStringList) titles = gtk_string_list_new (NULL);
  GtkWidget *table;

  self->is_showing = TRUE;
  gtk_widget_init_template (GTK_WIDGET (self));
  for (guint i = 0; i < G_N_ELEMENTS (encodings); i++)
    gtk_string_list_append (titles, _ (encodings[i].title));
  gtk_drop_down_set_model (self->encoding, G_LIST_MODEL (titles));
  table = gtk_widget_get_first_child (GTK_WIDGET (self->stack));
  for (WtTablePart part = 0; part < WT_N_TABLE_PARTS; part++)
    {
      self->tables[part] = WT_TABLE_PREVIEW (table);
      table = gtk_widget_get_next_sibling (table);
    }
  gtk_widget_set_visible (self->purpose_box, FALSE);
  self->reader = wt_worker_new (G_OBJECT (self));
}

GtkWindow *
wt_import_dialog_new (WtEditor *editor, WtLoaded *loaded)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor), NULL);
  g_return_val_if_fail (loaded != NULL, NULL);

  WtImportDialog *self = g_object_new (WT_TYPE_IMPORT_DIALOG, NULL);

  self->editor = g_object_ref (editor);
  self->loaded = loaded;
  adw_window_title_set_subtitle (self->title, loaded->name);
  if (loaded->reading->shape != WT_SHAPE_NONE || wt_loaded_needs_preview (loaded))
    gtk_window_set_default_size (GTK_WINDOW (self), TABLE_WIDTH, -1);
  show_loaded (self);
  /* Locked requests are live: new traffic joins them unless the user says otherwise. */
  if (loaded->is_traffic && wt_network_has_locks (wt_editor_get_network (editor)))
    gtk_switch_set_active (self->keep, TRUE);
  wt_editor_follow (editor, editor_changed, self);
  return GTK_WINDOW (self);
}

const WtLoaded *
wt_import_dialog_get_accepted (WtImportDialog *self)
{
  g_return_val_if_fail (WT_IS_IMPORT_DIALOG (self), NULL);

  return self->is_accepted ? self->loaded : NULL;
}
