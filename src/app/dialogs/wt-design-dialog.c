#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/dialogs/wt-design-chart.h"
#include "app/dialogs/wt-design-dialog.h"
#include "app/dialogs/wt-design-map.h"
#include "app/editor/wt-reach-check.h"
#include "app/widgets/wt-breakpoint.h"
#include "app/widgets/wt-widgets.h"
#include "model/edit/wt-protect.h"
#include "model/jobs/wt-worker.h"

struct _WtDesignDialog
{
  AdwWindow parent_instance;

  GtkWidget *apply_button;
  GtkWidget *again_button;
  GtkSpinner *spinner;
  GtkLabel *status;
  GtkOrientable *halves;
  GtkLabel *caption;
  WtDesignMap *map;
  WtDesignChart *chart;
  AdwBin *headings;
  GtkListBox *list;
  GtkSpinButton *max_added;
  GtkSpinButton *max_km;
  GtkCheckButton *until_fit;
  GtkCheckButton *keep_trees;
  GtkCheckButton *protect;
  GtkCheckButton *must_reach;

  WtEditor *editor;
  WtWorker *worker;
  WtDesignResult *result; /* or NULL */
  guint32 seed;
  guint chosen;  /* the place that the user chose, or WT_NO_INDEX */
  guint pointed; /* likewise */
  gboolean filling;
  guint restarter;
};

G_DEFINE_FINAL_TYPE (WtDesignDialog, wt_design_dialog, ADW_TYPE_WINDOW)

static guint applied_signal;

typedef struct
{
  WtJob job;
  WtNetwork *network;
  WtDesignOptions options;
  gboolean protect;
  guint n_exposed; /* requests that can have no backup */
  gboolean cut_short;

  GMutex lock;
  WtDesignResult *latest; /* NULL once the dialog has taken it */
} SearchJob;

/* The user's choice; or else the first option that fits, or the best. */
static guint
get_choice (const WtDesignDialog *self)
{
  const WtDesign *fitting;
  guint place = WT_DESIGN_TODAY + 1;

  if (self->chosen < wt_design_list_count (self->result))
    return self->chosen;
  fitting = wt_design_result_find_fitting (self->result);
  if (fitting == NULL)
    fitting = wt_design_result_get_best (self->result);
  while (wt_design_list_get (self->result, place) != fitting)
    place++;
  return place;
}

static char *
describe_design (const WtDesignResult *result, guint place)
{
  const WtDesign *design = wt_design_list_get (result, place);
  guint count = design->plan->n_wavelengths;
  g_autofree char *name = wt_design_list_name (result, place);

  if (design->minimum)
    return g_strdup_printf (ngettext ("%s: %u wavelength, the minimum for any design",
                                      "%s: %u wavelengths, the minimum for any design", count),
                            name, count);
  if (place == WT_DESIGN_TODAY)
    return g_strdup_printf (ngettext ("%s: %u wavelength", "%s: %u wavelengths", count), name,
                            count);
  return g_strdup_printf (
      ngettext ("%s: %u wavelength, the best found", "%s: %u wavelengths, the best found", count),
      name, count);
}

static void
show_preview (WtDesignDialog *self)
{
  WtTheme theme = *wt_editor_get_theme (self->editor);
  const WtSnapshot *snapshot = wt_editor_get_snapshot (self->editor);
  g_autofree char *caption = NULL;
  guint place = WT_NO_INDEX;

  theme.size = 1;
  if (self->result != NULL)
    {
      place =
          self->pointed < wt_design_list_count (self->result) ? self->pointed : get_choice (self);
      snapshot = wt_design_list_get (self->result, place)->snapshot;
      caption = describe_design (self->result, place);
    }
  gtk_label_set_text (self->caption, caption != NULL ? caption : _ ("Today"));
  wt_design_map_show (self->map, snapshot, &theme);
  wt_design_chart_show (self->chart, self->result, place, &theme);
}

static void
show_result (WtDesignDialog *self)
{
  self->filling = TRUE;
  wt_design_list_fill (self->list, self->result);
  if (self->result != NULL)
    gtk_list_box_select_row (self->list,
                             gtk_list_box_get_row_at_index (self->list, (int) get_choice (self)));
  self->filling = FALSE;
  gtk_widget_set_sensitive (self->apply_button,
                            self->result != NULL
                                && wt_design_list_get (self->result, get_choice (self))
                                       != self->result->before);
  show_preview (self);
}

static void
show_status (WtDesignDialog *self, const char *text, gboolean busy, gboolean failed)
{
  gtk_label_set_text (self->status, text);
  wt_widget_set_css_class (GTK_WIDGET (self->status), "error", failed);
  wt_spinner_set_busy (self->spinner, busy);
  gtk_widget_set_visible (self->again_button, !busy);
}

static void
search_publish (const WtDesignResult *result, gpointer user_data)
{
  SearchJob *search = user_data;

  g_mutex_lock (&search->lock);
  g_clear_pointer (&search->latest, wt_design_result_free);
  search->latest = wt_design_result_copy (result);
  g_mutex_unlock (&search->lock);
  wt_job_report_progress (&search->job);
}

static void
search_run (WtJob *job)
{
  SearchJob *search = (SearchJob *) job;
  g_autoptr (WtDesignResult) result = NULL;

  if (search->protect)
    {
      g_autoptr (GArray) exposed = wt_edit_add_backups (search->network, NULL, &job->error);

      if (exposed == NULL)
        return;
      search->n_exposed = exposed->len;
    }
  search->options.budget = job->budget;
  search->options.progress = search_publish;
  search->options.progress_data = search;
  result = wt_design (search->network, &search->options, &job->error);
  search->cut_short = wt_budget_is_spent (job->budget);
  if (result != NULL)
    search_publish (result, search);
}

static void
search_progressed (WtJob *job, GObject *owner)
{
  SearchJob *search = (SearchJob *) job;
  WtDesignDialog *self = WT_DESIGN_DIALOG (owner);
  WtDesignResult *latest;

  g_mutex_lock (&search->lock);
  latest = g_steal_pointer (&search->latest);
  g_mutex_unlock (&search->lock);
  if (latest == NULL)
    return;
  g_clear_pointer (&self->result, wt_design_result_free);
  self->result = latest;
  show_result (self);
}

static void
search_finished (WtJob *job, GObject *owner)
{
  WtDesignDialog *self = WT_DESIGN_DIALOG (owner);
  guint n_exposed = ((SearchJob *) job)->n_exposed;
  g_autofree char *exposed =
      g_strdup_printf (ngettext ("The links leave no second path for %u request",
                                 "The links leave no second path for %u requests", n_exposed),
                       n_exposed);

  search_progressed (job, owner);
  if (job->error != NULL)
    show_status (self, job->error->message, FALSE, TRUE);
  else if (wt_network_n_requests (((SearchJob *) job)->network) == 0)
    show_status (self, _ ("Add requests first: a design is made for its traffic"), FALSE, FALSE);
  else if (n_exposed > 0)
    show_status (self, exposed, FALSE, FALSE);
  else if (((SearchJob *) job)->cut_short)
    show_status (self, _ ("Stopped, with the best found so far"), FALSE, FALSE);
  else if (wt_design_result_find_fitting (self->result) == NULL)
    show_status (self, _ ("No design found fits the grid"), FALSE, FALSE);
  else
    show_status (self, _ ("The search has finished"), FALSE, FALSE);
}

static void
search_clear (WtJob *job)
{
  SearchJob *search = (SearchJob *) job;

  wt_network_unref (search->network);
  g_clear_pointer (&search->latest, wt_design_result_free);
  g_mutex_clear (&search->lock);
}

static const WtJobClass search_class = { sizeof (SearchJob), search_run, search_progressed,
                                         search_finished, search_clear };

/* The network with the planner's wavelengths, so that today's count is the one in the window. */
static WtNetwork *
copy_as_planned (WtEditor *editor)
{
  const WtPlan *plan = wt_planner_get_plan (wt_editor_get_planner (editor));
  WtNetwork *network = wt_editor_begin (editor);
  WtHeader header = *wt_network_header (network);

  header.by_hand = FALSE;
  wt_network_set_header (network, &header);
  if (plan == NULL || wt_document_is_previewing (wt_editor_get_document (editor)))
    return network;
  for (guint r = 0; r < plan->n_requests; r++)
    {
      WtRequestItem item = *wt_network_request (network, r);

      if (item.locked || !wt_problem_is_routed (plan->problem, r))
        continue;
      item.wavelengths = wt_plan_get (plan, r, &item.n_wavelengths);
      wt_network_set_request (network, r, &item);
    }
  return network;
}

static void
start_search (WtDesignDialog *self)
{
  SearchJob *search = wt_job_new (&search_class, INFINITY);
  gboolean keep_trees = gtk_check_button_get_active (self->keep_trees);

  g_mutex_init (&search->lock);
  search->network = copy_as_planned (self->editor);
  search->protect = gtk_check_button_get_active (self->protect);
  search->options = (WtDesignOptions){
    .max_added = keep_trees ? 0 : (guint) gtk_spin_button_get_value_as_int (self->max_added),
    .until_fit = gtk_check_button_get_active (self->until_fit),
    .keep_trees = keep_trees,
    .must_reach = gtk_check_button_get_active (self->must_reach),
    .max_km = gtk_spin_button_get_value (self->max_km),
    .seed = self->seed,
    .effort = 1,
  };
  wt_worker_start (self->worker, &search->job);

  g_clear_pointer (&self->result, wt_design_result_free);
  self->chosen = WT_NO_INDEX;
  show_result (self);
  show_status (self, _ ("Searching…"), TRUE, FALSE);
}

static void
restart (gpointer user_data)
{
  WtDesignDialog *self = user_data;

  self->restarter = 0;
  start_search (self);
}

/* A spin button settles its value as the dialog closes, or as the focus leaves it for a row that a
 * new search would remove. */
static void
setting_changed (WtDesignDialog *self)
{
  if (self->editor != NULL && self->restarter == 0)
    {
      gtk_widget_set_sensitive (self->apply_button, FALSE);
      self->restarter = g_idle_add_once (restart, self);
    }
}

static void
search_again (WtDesignDialog *self)
{
  self->seed++;
  start_search (self);
}

static void
stop (WtDesignDialog *self)
{
  wt_worker_stop (self->worker);
}

static void
apply (WtDesignDialog *self)
{
  g_autoptr (WtEditor) editor = g_object_ref (self->editor);
  g_autoptr (WtDesign) design =
      wt_design_ref (wt_design_list_get (self->result, get_choice (self)));
  guint count = design->plan->n_wavelengths;
  guint before = self->result->before->plan->n_wavelengths;

  if (gtk_check_button_get_active (self->must_reach))
    wt_editor_set_checks_reach (editor, TRUE);

  g_signal_handlers_disconnect_by_data (editor, self);
  wt_worker_drop (self->worker);
  g_signal_emit (self, applied_signal, 0);
  gtk_window_close (GTK_WINDOW (self));
  wt_editor_commit (editor, design->snapshot->network);
  wt_planner_adopt (wt_editor_get_planner (editor), design->plan);
  wt_editor_tell (editor, TRUE,
                  ngettext ("Design applied: %u wavelength, from %u",
                            "Design applied: %u wavelengths, from %u", count),
                  count, before);
}

static void
row_selected (WtDesignDialog *self, GtkListBoxRow *row)
{
  if (self->filling || row == NULL)
    return;
  self->chosen = (guint) gtk_list_box_row_get_index (row);
  self->pointed = WT_NO_INDEX;
  show_result (self);
}

static void
point_at (WtDesignDialog *self, guint place)
{
  if (place == self->pointed || self->editor == NULL)
    return;
  self->pointed = place;
  show_preview (self);
}

static void
list_pointed (WtDesignDialog *self, double x, double y)
{
  GtkListBoxRow *row = gtk_list_box_get_row_at_y (self->list, (int) y);

  point_at (self, row != NULL ? (guint) gtk_list_box_row_get_index (row) : WT_NO_INDEX);
}

static void
chart_pointed (WtDesignDialog *self, double x, double y)
{
  point_at (self, wt_design_chart_pick (self->chart, x));
}

static void
chart_pressed (WtDesignDialog *self, int n_presses, double x, double y)
{
  self->chosen = wt_design_chart_pick (self->chart, x);
  show_result (self);
}

static void
pointer_left (WtDesignDialog *self)
{
  point_at (self, WT_NO_INDEX);
}

/* In a narrow window the map goes on top, and takes the room of the chart, which the list repeats.
 */
static void
width_changed (WtDesignDialog *self, GParamSpec *property, WtBreakpoint *breakpoint)
{
  gboolean narrow = wt_breakpoint_is_narrow (breakpoint);

  gtk_orientable_set_orientation (self->halves,
                                  narrow ? GTK_ORIENTATION_VERTICAL : GTK_ORIENTATION_HORIZONTAL);
  gtk_widget_set_visible (GTK_WIDGET (self->chart), !narrow);
}

/* A design of an earlier network would take back the edit. */
static void
editor_changed (WtDesignDialog *self, WtChange changes)
{
  if (changes & WT_CHANGED_NETWORK)
    start_search (self);
  else if (changes & WT_CHANGED_THEME)
    show_preview (self);
}

static void
wt_design_dialog_dispose (GObject *object)
{
  WtDesignDialog *self = WT_DESIGN_DIALOG (object);

  self->filling = TRUE;
  if (self->editor != NULL)
    g_signal_handlers_disconnect_by_data (self->editor, self);
  g_clear_handle_id (&self->restarter, g_source_remove);
  g_clear_pointer (&self->worker, wt_worker_retire);
  g_clear_pointer (&self->result, wt_design_result_free);
  g_clear_object (&self->editor);

  G_OBJECT_CLASS (wt_design_dialog_parent_class)->dispose (object);
}

static void
wt_design_dialog_class_init (WtDesignDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = wt_design_dialog_dispose;
  applied_signal = wt_signal_new (WT_TYPE_DESIGN_DIALOG, "applied");
  g_type_ensure (WT_TYPE_BREAKPOINT);
  g_type_ensure (WT_TYPE_DESIGN_CHART);
  g_type_ensure (WT_TYPE_DESIGN_MAP);
  wt_widget_class_set_template (widget_class, "wt-design-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, WtDesignDialog, apply_button);
  gtk_widget_class_bind_template_child (widget_class, WtDesignDialog, again_button);
  gtk_widget_class_bind_template_child (widget_class, WtDesignDialog, spinner);
  gtk_widget_class_bind_template_child (widget_class, WtDesignDialog, status);
  gtk_widget_class_bind_template_child (widget_class, WtDesignDialog, halves);
  gtk_widget_class_bind_template_child (widget_class, WtDesignDialog, caption);
  gtk_widget_class_bind_template_child (widget_class, WtDesignDialog, map);
  gtk_widget_class_bind_template_child (widget_class, WtDesignDialog, chart);
  gtk_widget_class_bind_template_child (widget_class, WtDesignDialog, headings);
  gtk_widget_class_bind_template_child (widget_class, WtDesignDialog, list);
  gtk_widget_class_bind_template_child (widget_class, WtDesignDialog, max_added);
  gtk_widget_class_bind_template_child (widget_class, WtDesignDialog, max_km);
  gtk_widget_class_bind_template_child (widget_class, WtDesignDialog, until_fit);
  gtk_widget_class_bind_template_child (widget_class, WtDesignDialog, keep_trees);
  gtk_widget_class_bind_template_child (widget_class, WtDesignDialog, protect);
  gtk_widget_class_bind_template_child (widget_class, WtDesignDialog, must_reach);
  gtk_widget_class_bind_template_callback (widget_class, apply);
  gtk_widget_class_bind_template_callback (widget_class, stop);
  gtk_widget_class_bind_template_callback (widget_class, search_again);
  gtk_widget_class_bind_template_callback (widget_class, setting_changed);
  gtk_widget_class_bind_template_callback (widget_class, row_selected);
  gtk_widget_class_bind_template_callback (widget_class, list_pointed);
  gtk_widget_class_bind_template_callback (widget_class, chart_pointed);
  gtk_widget_class_bind_template_callback (widget_class, chart_pressed);
  gtk_widget_class_bind_template_callback (widget_class, pointer_left);
  gtk_widget_class_bind_template_callback (widget_class, width_changed);
}

static void
wt_design_dialog_init (WtDesignDialog *self)
{
  self->seed = 1;
  self->pointed = WT_NO_INDEX;
  self->worker = wt_worker_new (G_OBJECT (self));
  gtk_widget_init_template (GTK_WIDGET (self));
  wt_design_list_keep_selection_in_view (self->list);
  adw_bin_set_child (self->headings, wt_design_list_new_headings ());
}

GtkWindow *
wt_design_dialog_new (WtEditor *editor)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor), NULL);

  WtDesignDialog *self = g_object_new (WT_TYPE_DESIGN_DIALOG, NULL);

  const WtNetwork *network = wt_editor_get_network (editor);
  const WtReach *reach = wt_editor_get_reach (editor);

  gtk_widget_set_visible (GTK_WIDGET (self->max_km), wt_network_has_lengths (network));
  gtk_widget_set_visible (GTK_WIDGET (self->must_reach), wt_network_has_lengths (network));
  gtk_check_button_set_active (self->must_reach,
                               reach != NULL && reach->n_unknown == 0
                                   && wt_network_find_unmeasured_link (network) == WT_NO_INDEX);
  self->editor = g_object_ref (editor);
  wt_editor_follow (editor, editor_changed, self);
  return GTK_WINDOW (self);
}
