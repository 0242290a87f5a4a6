/* Which panels show, and how they are arranged at the window's width. */
#include "app/widgets/wt-widgets.h"
#include "app/window/wt-window-private.h"
#include "app/wt-settings.h"

static gboolean
is_narrow (WtWindow *self)
{
  return wt_breakpoint_is_narrow (self->breakpoint);
}

void
wt_window_update_panels (WtWindow *self)
{
  gboolean in_lesson = wt_lesson_get_walkthrough (wt_editor_get_lesson (self->editor)) != NULL;
  gboolean has_sidebar =
      !self->sidebar_folded && g_settings_get_boolean (wt_settings_get (), "show-sidebar");

  gtk_widget_set_visible (self->header, !self->presenting);
  gtk_widget_set_visible (self->narrow_bar, !self->presenting && is_narrow (self));
  gtk_widget_set_visible (self->presenter_controls, self->presenting);
  /* An audience sees the caption of a pulse or a bound, but no advice on tools. */
  gtk_widget_set_visible (GTK_WIDGET (self->hint),
                          !self->presenting || wt_editor_get_pin (self->editor) != WT_PIN_NONE);
  gtk_widget_set_visible (self->sidebar, !self->presenting && has_sidebar);
  gtk_widget_set_visible (self->spectrum_bar, !self->presenting && !in_lesson);
  gtk_widget_set_visible (GTK_WIDGET (self->result_bar), !in_lesson);
  gtk_widget_set_visible (gtk_widget_get_parent (GTK_WIDGET (self->banner)),
                          !self->presenting && !in_lesson);
  wt_widget_set_css_class (GTK_WIDGET (self), "presenting", self->presenting);
  wt_window_set_state (self, "sidebar", g_variant_new_boolean (has_sidebar));
}

static void
unfold_sidebar (WtWindow *self)
{
  self->sidebar_folded = FALSE;
  wt_window_update_panels (self);
}

void
wt_window_show_sidebar (WtWindow *self)
{
  g_settings_set_boolean (wt_settings_get (), "show-sidebar", TRUE);
  unfold_sidebar (self);
}

/* A narrow window folds its sidebar without changing what wider ones do. */
static void
set_sidebar (GSimpleAction *action, GVariant *shown, gpointer window)
{
  WtWindow *self = window;

  if (g_variant_get_boolean (shown))
    wt_window_show_sidebar (self);
  else if (is_narrow (self))
    self->sidebar_folded = TRUE;
  else
    g_settings_set_boolean (wt_settings_get (), "show-sidebar", FALSE);
  wt_window_update_panels (self);
}

static void
width_changed (WtWindow *self)
{
  self->sidebar_folded = is_narrow (self);
  wt_widget_set_css_class (GTK_WIDGET (self), "narrow", is_narrow (self));
  wt_result_bar_set_narrow (self->result_bar, is_narrow (self));
  wt_window_show_fit (self);
  wt_window_update_panels (self);
}

/* Where the sidebar leaves room for one pane only, that is the network, unless the other has been
 * asked to fill the window. */
static void
update_panes (WtWindow *self)
{
  g_autoptr (GVariant) filling =
      g_action_group_get_action_state (G_ACTION_GROUP (self), "fill-window");
  gboolean network = g_str_equal (g_variant_get_string (filling, NULL), "network");
  gboolean interference = g_str_equal (g_variant_get_string (filling, NULL), "interference");

  wt_pane_set_filling (self->network_pane, network);
  wt_pane_set_filling (self->digraph_pane, interference);
  gtk_widget_set_visible (GTK_WIDGET (self->network_pane), !interference);
  gtk_widget_set_visible (GTK_WIDGET (self->digraph_pane),
                          interference || !(network || wt_breakpoint_is_narrow (self->room)));
}

/* Choosing the pane that fills the window already, or any other name, brings both back. */
static void
fill_window (GSimpleAction *action, GVariant *name, gpointer window)
{
  WtWindow *self = window;
  g_autoptr (GVariant) before = g_action_get_state (G_ACTION (action));
  const char *wanted = g_variant_equal (before, name) ? "" : g_variant_get_string (name, NULL);
  gboolean network = g_str_equal (wanted, "network");
  gboolean interference = g_str_equal (wanted, "interference");

  g_simple_action_set_state (action, g_variant_new_string (network || interference ? wanted : ""));
  update_panes (self);
  wt_canvas_fit (self->network);
  wt_canvas_fit (self->digraph);
}

static void
fill_with_active_pane (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  WtWindow *self = window;

  g_action_group_activate_action (
      window, "fill-window",
      g_variant_new_string (wt_window_get_active_canvas (self) == self->network ? "network"
                                                                                : "interference"));
}

static void
editor_changed (WtWindow *self, WtChange changes)
{
  if (changes & (WT_CHANGED_LESSON | WT_CHANGED_HINT))
    wt_window_update_panels (self);
}

void
wt_window_init_layout (WtWindow *self)
{
  static const GActionEntry entries[] = {
    { "sidebar", NULL, NULL, "true", set_sidebar },
    { "fill-window", NULL, "s", "''", fill_window },
    { "fill-with-active-pane", fill_with_active_pane },
  };

  wt_window_add_actions (self, entries, G_N_ELEMENTS (entries));
  wt_editor_follow (self->editor, editor_changed, self);
  wt_signal_follow (wt_settings_get (), "changed::show-sidebar", unfold_sidebar, self);
  wt_signal_follow (self->breakpoint, "notify::narrow", width_changed, self);
  wt_signal_follow (self->room, "notify::narrow", update_panes, self);
}
