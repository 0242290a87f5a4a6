/* Tools, zoom, theme and presentation. */

#include "app/tools/wt-tool.h"
#include "app/widgets/wt-widgets.h"
#include "app/window/wt-window-private.h"
#include "app/wt-settings.h"
#include "model/edit/wt-edits.h"

#define SNAP_SPACING 20.0
#define PRESENTATION_SIZE 1.6

static void
focus_network (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  gtk_widget_child_focus (GTK_WIDGET (WT_WINDOW (window)->network), GTK_DIR_TAB_FORWARD);
}

static void
set_tool (GSimpleAction *action, GVariant *name, gpointer window)
{
  WtWindow *self = window;
  const WtTool *tool = wt_tool_find (wt_tools, g_variant_get_string (name, NULL));

  if (tool == NULL || (tool == &wt_by_hand_tool && !wt_editor_is_colouring (self->editor)))
    return;
  wt_canvas_cancel_gesture (self->network);
  wt_editor_set_tool (self->editor, tool);
}

static void
set_chip (GSimpleAction *action, GVariant *name, gpointer window)
{
  WtWindow *self = window;
  const WtTool *chip = wt_tool_find (wt_chips, g_variant_get_string (name, NULL));

  wt_editor_set_chip (self->editor, chip != wt_editor_get_chip (self->editor) ? chip : NULL);
  focus_network (action, NULL, window);
}

static void
zoom_in (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  wt_canvas_zoom (wt_window_get_active_canvas (window), WT_ZOOM_STEP);
}

static void
zoom_out (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  wt_canvas_zoom (wt_window_get_active_canvas (window), 1 / WT_ZOOM_STEP);
}

static void
zoom_to_fit (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  wt_canvas_fit (WT_WINDOW (window)->network);
  wt_canvas_fit (WT_WINDOW (window)->digraph);
}

static void
show_kind (WtWindow *self)
{
  wt_window_set_state (self, "interference",
                       g_variant_new_string (wt_pane_get_view (self->digraph_pane)));
}

static void
set_kind (GSimpleAction *action, GVariant *name, gpointer window)
{
  wt_pane_set_view (WT_WINDOW (window)->digraph_pane, g_variant_get_string (name, NULL));
  show_kind (window);
}

static void
show_table (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  WtWindow *self = window;

  if (!gtk_widget_get_visible (GTK_WIDGET (self->digraph_pane)))
    g_action_group_activate_action (window, "fill-window", g_variant_new_string (""));
  g_action_group_activate_action (window, "interference", g_variant_new_string ("table"));
  wt_tables_focus (wt_pane_get_tables (self->digraph_pane));
}

static void
arrange_as_remembered (WtWindow *self)
{
  g_autoptr (GVariant) name = g_settings_get_value (wt_settings_get (), "arrangement");

  wt_window_set_state (self, "arrange", name);
  wt_scene_source_arrange (wt_canvas_get_source (self->digraph),
                           g_settings_get_enum (wt_settings_get (), "arrangement"));
  wt_canvas_fit (self->digraph);
}

static void
arrange (GSimpleAction *action, GVariant *name, gpointer window)
{
  g_autoptr (GAction) setting = g_settings_create_action (wt_settings_get (), "arrangement");

  g_autoptr (WtNetwork) network = wt_editor_begin (WT_WINDOW (window)->editor);

  for (guint request = 0; request < wt_network_n_requests (network); request++)
    wt_edit_place_disc (network, request, NULL);
  wt_command_conclude (WT_WINDOW (window)->editor, network, NULL);

  g_action_change_state (setting, name);
  g_action_group_activate_action (window, "interference", g_variant_new_string ("graph"));
  arrange_as_remembered (window);
}

static void
find (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  WtWindow *self = window;

  wt_window_show_sidebar (self);
  gtk_stack_set_visible_child (self->sidebar_pages, GTK_WIDGET (self->requests));
  wt_request_list_focus_search (self->requests);
}

static void
update_theme (WtWindow *self)
{
  AdwStyleManager *style = adw_style_manager_get_default ();

  wt_editor_set_theme (self->editor, &(WtTheme){ adw_style_manager_get_dark (style),
                                                 adw_style_manager_get_high_contrast (style),
                                                 self->presenting ? PRESENTATION_SIZE : 1 });
}

static void
update_snap (WtWindow *self)
{
  wt_editor_set_snap (self->editor,
                      g_settings_get_boolean (wt_settings_get (), "snap") ? SNAP_SPACING : 0);
}

static void
update_lengths (WtWindow *self)
{
  wt_editor_set_show_lengths (self->editor,
                              g_settings_get_boolean (wt_settings_get (), "show-lengths"));
}

static void
set_presenting (GSimpleAction *action, GVariant *state, gpointer window)
{
  WtWindow *self = window;

  g_simple_action_set_state (action, state);
  self->presenting = g_variant_get_boolean (state);
  if (self->presenting)
    gtk_window_fullscreen (window);
  else
    gtk_window_unfullscreen (window);
  /* The tools are out of sight, so a click must not draw. */
  if (self->presenting)
    wt_editor_set_tool (self->editor,
                        wt_editor_is_colouring (self->editor) ? &wt_by_hand_tool : &wt_select_tool);
  focus_network (action, NULL, window);
  wt_window_update_panels (self);
  update_theme (self);
  zoom_to_fit (action, NULL, window);
}

/* Escape backs out of one thing at a time. */
static void
cancel (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  WtWindow *self = window;

  if (wt_canvas_cancel_gesture (self->network) || wt_canvas_cancel_gesture (self->digraph))
    return;
  if (wt_editor_get_chip (self->editor) != NULL)
    wt_editor_set_chip (self->editor, NULL);
  else if (wt_editor_get_pin (self->editor) != WT_PIN_NONE)
    wt_editor_unpin (self->editor);
  else if (wt_editor_count_selected (self->editor) > 0)
    wt_editor_take_selection (self->editor, NULL);
  else if (self->presenting)
    g_action_group_activate_action (window, "present", NULL);
}

static void
editor_changed (WtWindow *self, WtChange changes)
{
  const WtTool *chip = wt_editor_get_chip (self->editor);

  if (changes & WT_CHANGED_PROBLEM)
    show_kind (self);
  if (!(changes & WT_CHANGED_TOOL))
    return;
  wt_window_set_state (self, "tool",
                       g_variant_new_string (wt_editor_get_tool (self->editor)->name));
  wt_window_set_state (self, "chip", g_variant_new_string (chip != NULL ? chip->name : ""));
}

void
wt_window_init_viewing (WtWindow *self)
{
  static const GActionEntry entries[] = {
    { "tool", NULL, "s", "''", set_tool },
    { "chip", NULL, "s", "''", set_chip },
    { "zoom-in", zoom_in },
    { "zoom-out", zoom_out },
    { "zoom-fit", zoom_to_fit },
    { "interference", NULL, "s", "''", set_kind },
    { "table", show_table },
    { "arrange", NULL, "s", "''", arrange },
    { "find", find },
    { "focus-network", focus_network },
    { "present", NULL, NULL, "false", set_presenting },
    { "cancel", cancel },
  };

  wt_window_add_actions (self, entries, G_N_ELEMENTS (entries));
  wt_editor_follow (self->editor, editor_changed, self);
  wt_signal_follow (wt_canvas_get_source (self->digraph), "changed", show_kind, self);
  wt_signal_follow (adw_style_manager_get_default (), "notify::dark", update_theme, self);
  wt_signal_follow (adw_style_manager_get_default (), "notify::high-contrast", update_theme, self);
  wt_signal_follow (wt_settings_get (), "changed::snap", update_snap, self);
  wt_signal_follow (wt_settings_get (), "changed::show-lengths", update_lengths, self);
  update_theme (self);
  update_snap (self);
  update_lengths (self);
  arrange_as_remembered (self);
}
