#include "config.h"

#include <glib/gi18n.h>

#include "app/editor/wt-result-sentences.h"
#include "app/panels/wt-reach-button.h"
#include "app/panels/wt-result-bar.h"
#include "app/widgets/wt-widgets.h"

struct _WtResultBar
{
  AdwBin parent_instance;

  GtkImage *icon;
  GtkSpinner *spinner;
  GtkLabel *result;
  WtReachButton *reach;
  GtkWidget *stop;
  GtkWidget *keep_searching;
  GtkWidget *end_by_hand;
  GtkMenuButton *method;
  GMenu *methods;

  WtEditor *editor;
  gboolean narrow;
};

G_DEFINE_FINAL_TYPE (WtResultBar, wt_result_bar, ADW_TYPE_BIN)

static void
editor_changed (WtResultBar *self, WtChange changes)
{
  static const struct
  {
    const char *icon;
    const char *style;
  } looks[] = {
    [WT_TONE_NEUTRAL] = { "wt-neutral-symbolic", "dim-label" },
    [WT_TONE_PROVED] = { "wt-proved-symbolic", "success" },
    [WT_TONE_OPEN] = { "dialog-warning-symbolic", "warning" },
    [WT_TONE_WRONG] = { "dialog-error-symbolic", "error" },
  };
  WtPlanner *planner = wt_editor_get_planner (self->editor);
  WtPlannerState state = wt_planner_get_state (planner);
  gboolean by_hand = wt_editor_is_by_hand (self->editor);
  g_autofree char *text = NULL;
  g_autofree char *method = NULL;
  WtTone tone;

  if (!(changes & WT_CHANGED_RESULT))
    return;
  text = wt_describe_result (self->editor, &tone);
  gtk_label_set_text (self->result, text);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->result), text);
  gtk_image_set_from_icon_name (self->icon, looks[tone].icon);
  gtk_widget_set_css_classes (GTK_WIDGET (self->icon), (const char *[]){ looks[tone].style, NULL });

  wt_spinner_set_busy (self->spinner, state == WT_PLANNER_SLOW);
  gtk_widget_set_visible (GTK_WIDGET (self->icon), state != WT_PLANNER_SLOW);
  gtk_widget_set_visible (self->stop, state == WT_PLANNER_SLOW);
  gtk_widget_set_visible (self->keep_searching, state == WT_PLANNER_INTERRUPTED);
  gtk_widget_set_visible (self->end_by_hand, by_hand);
  gtk_widget_set_visible (GTK_WIDGET (self->method), !by_hand);

  method = g_strdup_printf (self->narrow ? "%s" : _ ("Method: %s"),
                            _ (wt_planner_get_method (planner)->title));
  gtk_menu_button_set_label (self->method, method);
}

static void
wt_result_bar_class_init (WtResultBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  g_type_ensure (WT_TYPE_REACH_BUTTON);
  wt_widget_class_set_template (widget_class, "wt-result-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, WtResultBar, reach);
  gtk_widget_class_bind_template_child (widget_class, WtResultBar, icon);
  gtk_widget_class_bind_template_child (widget_class, WtResultBar, spinner);
  gtk_widget_class_bind_template_child (widget_class, WtResultBar, result);
  gtk_widget_class_bind_template_child (widget_class, WtResultBar, stop);
  gtk_widget_class_bind_template_child (widget_class, WtResultBar, keep_searching);
  gtk_widget_class_bind_template_child (widget_class, WtResultBar, end_by_hand);
  gtk_widget_class_bind_template_child (widget_class, WtResultBar, method);
  gtk_widget_class_bind_template_child (widget_class, WtResultBar, methods);
}

static void
wt_result_bar_init (WtResultBar *self)
{
  guint n_methods;
  const WtMethod *methods = wt_list_methods (&n_methods);

  gtk_widget_init_template (GTK_WIDGET (self));
  for (guint i = 0; i < n_methods; i++)
    wt_menu_append_choice (self->methods, _ (methods[i].title), "win.method",
                           g_variant_new_string (methods[i].name));
}

void
wt_result_bar_attach (WtResultBar *self, WtEditor *editor)
{
  g_return_if_fail (WT_IS_RESULT_BAR (self));
  g_return_if_fail (WT_IS_EDITOR (editor));

  self->editor = editor;
  wt_reach_button_attach (self->reach, editor);
  wt_editor_follow (editor, editor_changed, self);
}

void
wt_result_bar_set_narrow (WtResultBar *self, gboolean narrow)
{
  g_return_if_fail (WT_IS_RESULT_BAR (self));

  self->narrow = narrow;
  wt_reach_button_set_narrow (self->reach, narrow);
  gtk_label_set_wrap (self->result, narrow);
  gtk_label_set_lines (self->result, narrow ? 2 : -1);
  editor_changed (self, WT_CHANGED_RESULT);
}
