/* The solver's controls. */

#include "app/dialogs/wt-compare-dialog.h"
#include "app/dialogs/wt-dialogs.h"
#include "app/editor/wt-result-sentences.h"
#include "app/window/wt-window-private.h"

static WtPlanner *
planner_of (WtWindow *self)
{
  return wt_editor_get_planner (self->editor);
}

static void
set_method (GSimpleAction *action, GVariant *name, gpointer window)
{
  const WtMethod *method = wt_find_method (g_variant_get_string (name, NULL));

  if (method != NULL)
    wt_planner_set_method (planner_of (window), method);
}

static void
stop (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  wt_planner_stop (planner_of (window));
}

static void
keep_searching (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  wt_storage_watch_plan (WT_WINDOW (window)->storage);
  wt_planner_keep_searching (planner_of (window));
}

static void
set_why (GSimpleAction *action, GVariant *shown, gpointer window)
{
  WtWindow *self = window;

  if (g_variant_get_boolean (shown) && g_action_get_enabled (G_ACTION (action)))
    wt_show_why (self->editor);
  else
    wt_editor_unpin (self->editor);
}

static void
compare (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  wt_present_dialog (window, wt_compare_dialog_new (WT_WINDOW (window)->editor));
}

static void
editor_changed (WtWindow *self, WtChange changes)
{
  const WtPlan *plan = wt_planner_get_plan (planner_of (self));

  if (changes & WT_CHANGED_SPOTLIGHT)
    wt_window_set_state (self, "why",
                         g_variant_new_boolean (wt_editor_get_pin (self->editor) == WT_PIN_WHY));
  if (!(changes & WT_CHANGED_RESULT))
    return;
  if (wt_editor_get_pin (self->editor) == WT_PIN_WHY && plan != NULL)
    wt_show_why (self->editor);

  wt_window_enable (self, "why",
                    plan != NULL ? plan->lower_bound > 0
                                 : wt_planner_get_state (planner_of (self)) == WT_PLANNER_REFUSED);
  wt_window_enable (self, "keep-searching",
                    wt_planner_get_state (planner_of (self)) == WT_PLANNER_INTERRUPTED);
  wt_window_set_state (self, "method",
                       g_variant_new_string (wt_planner_get_method (planner_of (self))->name));
}

void
wt_window_init_solving (WtWindow *self)
{
  static const GActionEntry entries[] = {
    { "method", NULL, "s", "''", set_method },
    { "stop", stop },
    { "keep-searching", keep_searching },
    { "why", NULL, NULL, "false", set_why },
    { "compare", compare },
  };

  wt_window_add_actions (self, entries, G_N_ELEMENTS (entries));
  wt_editor_follow (self->editor, editor_changed, self);
}
