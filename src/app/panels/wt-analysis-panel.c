#include "config.h"

#include <glib/gi18n.h>

#include "app/editor/wt-selection-and-hover.h"
#include "app/panels/wt-analysis-panel.h"
#include "app/widgets/wt-widgets.h"
#include "model/jobs/wt-analysis.h"

struct _WtAnalysisPanel
{
  AdwBin parent_instance;

  GtkLabel *alpha;
  GtkLabel *omega;
  GtkLabel *chi;
  GtkToggleButton *show_independent;
  GtkToggleButton *show_clique;
  GtkSpinButton *k;
  GtkDropDown *decider;
  GtkStringList *deciders;
  GtkLabel *answer;
  GtkSpinner *spinner;

  WtEditor *editor;
  WtAnalysis *analysis;
};

G_DEFINE_FINAL_TYPE (WtAnalysisPanel, wt_analysis_panel, ADW_TYPE_BIN)

/* @highest is 0 if no upper bound is known. */
static void
show_number (GtkLabel *label, const char *symbol, gboolean known, guint lowest, guint highest)
{
  g_autofree char *text = !known              ? g_strdup_printf ("%s = …", symbol)
                          : lowest == highest ? g_strdup_printf ("%s = %u", symbol, lowest)
                          : highest == 0
                              ? g_strdup_printf ("%s ≥ %u", symbol, lowest)
                              : g_strdup_printf ("%u ≤ %s ≤ %u", lowest, symbol, highest);

  gtk_label_set_text (label, text);
}

static char *
describe_answer (WtAnswer answer)
{
  if (answer.k == 0)
    return g_strdup ("");
  if (answer.verdict == WT_VERDICT_YES)
    return g_strdup_printf (_ ("Yes: a plan within %u was found and checked."), answer.k);
  if (answer.verdict == WT_VERDICT_NO)
    return g_strdup_printf (_ ("No: it is proved that every plan needs more than %u."), answer.k);
  if (answer.setback != WT_SETBACK_NONE)
    return g_strdup_printf (_ ("Undecided: %s."), wt_describe_setback (answer.setback));
  return g_strdup (_ ("Undecided: the search ended without an answer."));
}

static const WtDecider *
chosen_decider (WtAnalysisPanel *self)
{
  return wt_list_deciders (&(guint){ 0 }) + gtk_drop_down_get_selected (self->decider);
}

static void
analysis_changed (WtAnalysisPanel *self)
{
  const WtFindings *found = wt_analysis_get_findings (self->analysis);
  const WtClique *clique = found->clique;
  const WtPlan *best = found->best;
  guint alpha = found->independent_set != NULL ? found->independent_set->len : 0;
  guint omega = clique != NULL ? clique->size : 0;
  g_autoptr (GError) obstacle = NULL;
  gboolean plain = wt_require_plain (wt_editor_get_snapshot (self->editor)->problem, &obstacle);
  WtAnswer given = wt_analysis_get_answer (self->analysis);
  gboolean unanswered =
      given.k == 0
      || (given.verdict == WT_VERDICT_UNDECIDED && chosen_decider (self)->decide_tied == NULL);
  g_autofree char *answer =
      !plain && unanswered ? g_strdup (obstacle->message) : describe_answer (given);

  show_number (self->alpha, "α", found->independent_set != NULL, alpha, alpha);
  show_number (self->omega, "ω", clique != NULL, omega,
               clique != NULL && clique->maximum ? omega : 0);
  show_number (self->chi, "χ", best != NULL, best != NULL ? MAX (best->lower_bound, omega) : 0,
               best != NULL ? best->n_wavelengths : 0);
  if (obstacle != NULL)
    {
      gtk_label_set_text (self->alpha, "α = ?");
      gtk_label_set_text (self->omega, "ω = ?");
    }
  gtk_widget_set_sensitive (GTK_WIDGET (self->show_independent), alpha > 0);
  gtk_widget_set_sensitive (GTK_WIDGET (self->show_clique), omega > 0);
  wt_label_show_text (self->answer, answer);
  wt_spinner_set_busy (self->spinner, wt_analysis_is_slow (self->analysis));
}

static void
editor_changed (WtAnalysisPanel *self, WtChange changes)
{
  if (changes & WT_CHANGED_PROBLEM)
    analysis_changed (self);
  gtk_toggle_button_set_active (self->show_independent,
                                wt_editor_get_pin (self->editor) == WT_PIN_INDEPENDENT);
  gtk_toggle_button_set_active (self->show_clique,
                                wt_editor_get_pin (self->editor) == WT_PIN_CLIQUE);
}

static void
toggle_set (WtAnalysisPanel *self, WtPin pin, const GArray *members, char *taken_caption)
{
  g_autofree char *caption = taken_caption;

  if (wt_editor_get_pin (self->editor) == pin)
    wt_editor_unpin (self->editor);
  else
    wt_editor_pin (self->editor, pin,
                   &(WtSpotlight){ .kind = WT_SPOTLIGHT_SET, .members = members }, caption);
}

static void
independent_clicked (WtAnalysisPanel *self)
{
  const GArray *members = wt_analysis_get_findings (self->analysis)->independent_set;

  toggle_set (
      self, WT_PIN_INDEPENDENT, members,
      g_strdup_printf (
          ngettext ("A largest independent set: one wavelength can carry just %u request.",
                    "A largest independent set: these %u requests can share one wavelength.",
                    members->len),
          members->len));
}

static void
clique_clicked (WtAnalysisPanel *self)
{
  const WtClique *clique = wt_analysis_get_findings (self->analysis)->clique;

  toggle_set (self, WT_PIN_CLIQUE, clique->requests,
              g_strdup_printf (ngettext ("A clique of %u channel.",
                                         "A clique: these %u channels all clash with one another.",
                                         clique->size),
                               clique->size));
}

static void
decider_chosen (WtAnalysisPanel *self)
{
  guint only_k = chosen_decider (self)->only_k;

  if (only_k != 0)
    gtk_spin_button_set_value (self->k, only_k);
  gtk_widget_set_sensitive (GTK_WIDGET (self->k), only_k == 0);
}

static void
ask (WtAnalysisPanel *self)
{
  gtk_spin_button_update (self->k);
  wt_analysis_ask (self->analysis, chosen_decider (self),
                   (guint) gtk_spin_button_get_value_as_int (self->k));
}

static void
stop (WtAnalysisPanel *self)
{
  wt_analysis_stop (self->analysis);
}

static void
follow_visibility (WtAnalysisPanel *self)
{
  wt_analysis_set_wanted (self->analysis, gtk_widget_get_mapped (GTK_WIDGET (self)));
}

static void
wt_analysis_panel_dispose (GObject *object)
{
  g_clear_object (&WT_ANALYSIS_PANEL (object)->analysis);

  G_OBJECT_CLASS (wt_analysis_panel_parent_class)->dispose (object);
}

static void
wt_analysis_panel_class_init (WtAnalysisPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = wt_analysis_panel_dispose;
  wt_widget_class_set_template (widget_class, "wt-analysis-panel.ui");
  gtk_widget_class_bind_template_child (widget_class, WtAnalysisPanel, alpha);
  gtk_widget_class_bind_template_child (widget_class, WtAnalysisPanel, omega);
  gtk_widget_class_bind_template_child (widget_class, WtAnalysisPanel, chi);
  gtk_widget_class_bind_template_child (widget_class, WtAnalysisPanel, show_independent);
  gtk_widget_class_bind_template_child (widget_class, WtAnalysisPanel, show_clique);
  gtk_widget_class_bind_template_child (widget_class, WtAnalysisPanel, k);
  gtk_widget_class_bind_template_child (widget_class, WtAnalysisPanel, decider);
  gtk_widget_class_bind_template_child (widget_class, WtAnalysisPanel, deciders);
  gtk_widget_class_bind_template_child (widget_class, WtAnalysisPanel, answer);
  gtk_widget_class_bind_template_child (widget_class, WtAnalysisPanel, spinner);
  gtk_widget_class_bind_template_callback (widget_class, independent_clicked);
  gtk_widget_class_bind_template_callback (widget_class, clique_clicked);
  gtk_widget_class_bind_template_callback (widget_class, decider_chosen);
  gtk_widget_class_bind_template_callback (widget_class, ask);
  gtk_widget_class_bind_template_callback (widget_class, stop);
}

static void
wt_analysis_panel_init (WtAnalysisPanel *self)
{
  guint n_deciders;
  const WtDecider *deciders = wt_list_deciders (&n_deciders);

  gtk_widget_init_template (GTK_WIDGET (self));
  for (guint i = 0; i < n_deciders; i++)
    gtk_string_list_append (self->deciders, _ (deciders[i].title));
}

void
wt_analysis_panel_attach (WtAnalysisPanel *self, WtEditor *editor)
{
  g_return_if_fail (WT_IS_ANALYSIS_PANEL (self));
  g_return_if_fail (WT_IS_EDITOR (editor));

  self->editor = editor;
  self->analysis =
      wt_analysis_new (wt_editor_get_document (editor), wt_editor_get_planner (editor));
  wt_signal_follow (self->analysis, "changed", analysis_changed, self);
  g_signal_connect_after (self, "map", G_CALLBACK (follow_visibility), NULL);
  g_signal_connect_after (self, "unmap", G_CALLBACK (follow_visibility), NULL);
  wt_editor_follow (editor, editor_changed, self);
  analysis_changed (self);
}
