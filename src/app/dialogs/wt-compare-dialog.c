#include "config.h"

#include <glib/gi18n.h>

#include "app/dialogs/wt-compare-dialog.h"
#include "app/widgets/wt-widgets.h"
#include "model/jobs/wt-worker.h"

typedef enum
{
  COLUMN_METHOD,
  COLUMN_WAVELENGTHS,
  COLUMN_OUTCOME,
  COLUMN_GUARANTEE,
  COLUMN_TIME,
  COLUMN_USE,
} Column;

/* Below the headings and their rule. */
#define FIRST_ROW 2

struct _WtCompareDialog
{
  AdwWindow parent_instance;

  GtkGrid *table;
  GtkSpinner *spinner;

  WtProblem *problem;
  WtWorker *worker;
  const WtMethod *methods;
  guint n_methods;
  guint n_done;
  guint lower_bound; /* the best that any method has proved */
  gboolean stopped;
};

G_DEFINE_FINAL_TYPE (WtCompareDialog, wt_compare_dialog, ADW_TYPE_WINDOW)

typedef struct
{
  WtJob job;
  const WtMethod *method;
  WtProblem *problem;
  WtPlan *plan;
  gboolean cut_short;
  WtSetback setback;
  double seconds;
} TrialJob;

static void try_next (WtCompareDialog *self);

static void
set_cell (WtCompareDialog *self, Column column, guint method, char *taken_text)
{
  g_autofree char *text = taken_text;

  gtk_label_set_text (
      GTK_LABEL (gtk_grid_get_child_at (self->table, column, (int) method + FIRST_ROW)), text);
}

static void
trial_run (WtJob *job)
{
  TrialJob *trial = (TrialJob *) job;
  WtSolveOptions options = WT_SOLVE_OPTIONS_INIT;
  g_autoptr (GTimer) timer = g_timer_new ();

  options.budget = job->budget;
  options.setback = &trial->setback;
  trial->plan = wt_solve_problem (trial->method, trial->problem, &options, &job->error);
  trial->seconds = g_timer_elapsed (timer, NULL);
  trial->cut_short = wt_budget_is_spent (job->budget);
}

static char *
describe_outcome (const TrialJob *trial, guint lower_bound)
{
  if (trial->plan == NULL)
    return g_strdup (trial->cut_short ? _ ("No plan in the time") : trial->job.error->message);
  if (trial->plan->n_wavelengths == lower_bound)
    return g_strdup (_ ("The minimum"));
  if (trial->setback != WT_SETBACK_NONE)
    return g_strdup_printf (_ ("%u above the bound; %s"), trial->plan->n_wavelengths - lower_bound,
                            wt_describe_setback (trial->setback));
  return g_strdup_printf (trial->cut_short ? _ ("%u above the bound; cut short")
                                           : _ ("%u above the bound"),
                          trial->plan->n_wavelengths - lower_bound);
}

static void
trial_finish (WtJob *job, GObject *owner)
{
  const TrialJob *trial = (TrialJob *) job;
  WtCompareDialog *self = WT_COMPARE_DIALOG (owner);
  guint row = self->n_done++;

  if (trial->plan != NULL)
    {
      self->lower_bound = MAX (self->lower_bound, trial->plan->lower_bound);
      set_cell (self, COLUMN_WAVELENGTHS, row, g_strdup_printf ("%u", trial->plan->n_wavelengths));
    }
  set_cell (self, COLUMN_OUTCOME, row, describe_outcome (trial, self->lower_bound));
  set_cell (self, COLUMN_TIME, row,
            trial->seconds < 1 ? g_strdup_printf (_ ("%.2f ms"), trial->seconds * 1000)
                               : g_strdup_printf (_ ("%.2f s"), trial->seconds));
  try_next (self);
}

static void
trial_clear (WtJob *job)
{
  TrialJob *trial = (TrialJob *) job;

  wt_problem_unref (trial->problem);
  g_clear_pointer (&trial->plan, wt_plan_unref);
}

static const WtJobClass trial_class = { sizeof (TrialJob), trial_run, NULL, trial_finish,
                                        trial_clear };

static void
try_next (WtCompareDialog *self)
{
  TrialJob *trial;

  for (; self->stopped && self->n_done < self->n_methods; self->n_done++)
    set_cell (self, COLUMN_OUTCOME, self->n_done, g_strdup (_ ("Not run")));
  wt_spinner_set_busy (self->spinner, self->n_done < self->n_methods);
  if (self->n_done == self->n_methods)
    return;

  trial = wt_job_new (&trial_class, WT_DEFAULT_TIME_LIMIT);
  trial->method = &self->methods[self->n_done];
  trial->problem = wt_problem_ref (self->problem);
  set_cell (self, COLUMN_OUTCOME, self->n_done, g_strdup (_ ("Solving…")));
  wt_worker_queue (self->worker, &trial->job);
}

static void
stop (WtCompareDialog *self)
{
  self->stopped = TRUE;
  wt_worker_stop (self->worker);
}

static void
use_clicked (GtkWidget *button, const WtMethod *method)
{
  GtkWindow *dialog = GTK_WINDOW (gtk_widget_get_root (button));

  gtk_widget_activate_action (GTK_WIDGET (gtk_window_get_transient_for (dialog)), "win.method", "s",
                              method->name);
  gtk_window_close (dialog);
}

static void
add_row (WtCompareDialog *self, guint index)
{
  const WtMethod *method = &self->methods[index];
  GtkWidget *use = gtk_button_new_with_label (_ ("Use"));
  g_autofree char *use_name = g_strdup_printf (_ ("Use %s"), _ (method->title));

  for (Column column = COLUMN_METHOD; column < COLUMN_USE; column++)
    {
      gboolean is_number = column == COLUMN_WAVELENGTHS || column == COLUMN_TIME;
      GtkWidget *cell = g_object_new (GTK_TYPE_LABEL, "xalign", is_number ? 1.0 : 0.0, "wrap",
                                      !is_number, "max-width-chars", 30, NULL);

      wt_widget_set_css_class (cell, "numeric", is_number);
      wt_widget_set_css_class (cell, "title-4", column == COLUMN_WAVELENGTHS);
      wt_widget_set_css_class (cell, "dim-label", column >= COLUMN_GUARANTEE);
      gtk_grid_attach (self->table, cell, column, (int) index + FIRST_ROW, 1, 1);
    }
  set_cell (self, COLUMN_METHOD, index, g_strdup (_ (method->title)));
  set_cell (self, COLUMN_GUARANTEE, index, g_strdup (_ (method->guarantee)));

  gtk_widget_set_valign (use, GTK_ALIGN_CENTER);
  wt_widget_set_accessible_name (use, use_name);
  g_signal_connect (use, "clicked", G_CALLBACK (use_clicked), (gpointer) method);
  gtk_grid_attach (self->table, use, COLUMN_USE, (int) index + FIRST_ROW, 1, 1);
}

static void
wt_compare_dialog_dispose (GObject *object)
{
  WtCompareDialog *self = WT_COMPARE_DIALOG (object);

  g_clear_pointer (&self->worker, wt_worker_retire);
  g_clear_pointer (&self->problem, wt_problem_unref);

  G_OBJECT_CLASS (wt_compare_dialog_parent_class)->dispose (object);
}

static void
wt_compare_dialog_class_init (WtCompareDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = wt_compare_dialog_dispose;
  wt_widget_class_set_template (widget_class, "wt-compare-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, WtCompareDialog, table);
  gtk_widget_class_bind_template_child (widget_class, WtCompareDialog, spinner);
  gtk_widget_class_bind_template_callback (widget_class, stop);
}

static void
wt_compare_dialog_init (WtCompareDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->worker = wt_worker_new (G_OBJECT (self));
  self->methods = wt_list_methods (&self->n_methods);
  for (guint i = 0; i < self->n_methods; i++)
    add_row (self, i);
}

GtkWindow *
wt_compare_dialog_new (WtEditor *editor)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor), NULL);

  WtCompareDialog *self = g_object_new (WT_TYPE_COMPARE_DIALOG, NULL);

  self->problem = wt_problem_ref (wt_editor_get_snapshot (editor)->problem);
  try_next (self);
  return GTK_WINDOW (self);
}
