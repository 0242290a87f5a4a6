/* The actions that change the document or the selection. */

#include "config.h"

#include <glib/gi18n.h>

#include "app/dialogs/wt-dialogs.h"
#include "app/dialogs/wt-properties-dialog.h"
#include "app/editor/wt-commands.h"
#include "app/editor/wt-explain.h"
#include "app/window/wt-window-private.h"
#include "draw/layout/wt-tree-layout.h"
#include "model/edit/wt-align.h"
#include "model/edit/wt-copy-paste.h"
#include "model/edit/wt-edits.h"
#include "model/edit/wt-mode-edits.h"
#include "model/edit/wt-traffic-patterns.h"

/* The index of the selected item if it is alone and of @kind, or else WT_NO_INDEX. */
static guint
sole_index (WtWindow *self, WtPickKind kind)
{
  WtPick sole = wt_editor_get_sole_selected (self->editor);

  return sole.kind == kind ? sole.index : WT_NO_INDEX;
}

static void
undo (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  WtWindow *self = window;

  if (!wt_canvas_cancel_gesture (self->network))
    wt_document_undo (wt_editor_get_document (self->editor));
}

static void
redo (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  wt_document_redo (wt_editor_get_document (WT_WINDOW (window)->editor));
}

static WtNetwork *
extract_selection (WtWindow *self)
{
  return wt_fragment_extract (wt_window_get_network (self), wt_editor_get_selection (self->editor));
}

static WtItemTable *
find_focused_table (WtWindow *self)
{
  return wt_tables_get_focused (wt_pane_get_tables (self->digraph_pane));
}

static void
copy_fragment (WtWindow *window)
{
  g_autoptr (WtNetwork) fragment = extract_selection (window);
  g_autoptr (GBytes) bytes = wt_write_document (fragment, NULL);
  g_autofree char *text = g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));

  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (window)), text);
}

static void
copy (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  if (find_focused_table (window) != NULL)
    wt_item_table_copy (find_focused_table (window));
  else
    copy_fragment (window);
}

static void
delete_selection (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  wt_command_delete (WT_WINDOW (window)->editor);
}

static void
cut (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  copy_fragment (window);
  delete_selection (action, parameter, window);
}

static void
duplicate (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  g_autoptr (WtNetwork) fragment = extract_selection (window);

  wt_command_insert_fragment (WT_WINDOW (window)->editor, fragment);
}

static void
select_all (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  WtWindow *self = window;
  WtSelection *selection = wt_selection_new ();
  WtItemKind first =
      wt_window_get_active_canvas (self) == self->network ? WT_ITEM_NODE : WT_ITEM_REQUEST;

  for (WtItemKind kind = first; kind < WT_N_ITEM_KINDS; kind++)
    wt_selection_add_from (selection, wt_window_get_network (self), kind, 0);
  wt_editor_take_selection (self->editor, selection);
}

static void
inspect (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  wt_window_show_sidebar (window);
  wt_inspector_focus (WT_WINDOW (window)->inspector);
}

/* In place if that is in sight, and otherwise in the inspector. */
static void
edit (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  WtWindow *self = window;
  WtPick item = wt_editor_get_sole_selected (self->editor);
  WtCanvas *canvas =
      item.kind == WT_PICK_REQUEST ? wt_window_get_active_canvas (self) : self->network;

  if (item.kind != WT_PICK_NOTHING && find_focused_table (self) != NULL)
    wt_item_table_edit (find_focused_table (self));
  else if (item.kind != WT_PICK_NOTHING && gtk_widget_get_mapped (GTK_WIDGET (canvas)))
    wt_canvas_edit (canvas, item);
  else
    inspect (action, parameter, window);
}

static void
reverse (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  WtWindow *self = window;
  const GArray *requests = wt_editor_get_selected (self->editor, WT_ITEM_REQUEST);
  g_autoptr (WtNetwork) network = wt_editor_begin (self->editor);
  g_autoptr (GError) error = NULL;

  wt_edit_reverse_requests (network, requests, &error);
  wt_command_conclude (self->editor, network, error);
}

static void
set_lit (GSimpleAction *action, GVariant *lit, gpointer window)
{
  g_autoptr (GArray) links = wt_window_copy_selected (window, WT_ITEM_LINK);

  wt_command_light_links (WT_WINDOW (window)->editor, links, g_variant_get_boolean (lit));
}

static void
insert_node (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  WtWindow *self = window;
  const WtNetwork *network = wt_window_get_network (self);
  guint index = sole_index (self, WT_PICK_LINK);
  WtPoint a = wt_network_node (network, wt_network_link (network, index)->from)->at;
  WtPoint b = wt_network_node (network, wt_network_link (network, index)->to)->at;

  wt_command_insert_node (self->editor, index, (WtPoint){ (a.x + b.x) / 2, (a.y + b.y) / 2 });
}

static void
add_hub (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  wt_command_add_traffic (WT_WINDOW (window)->editor, WT_PATTERN_HUB,
                          sole_index (window, WT_PICK_NODE), 1);
}

static void
add_all (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  wt_command_add_traffic (WT_WINDOW (window)->editor, WT_PATTERN_ALL_TO_ALL,
                          sole_index (window, WT_PICK_NODE), 1);
}

static void
ask_count (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  WtWindow *self = window;
  gboolean hub = g_str_equal (g_action_get_name (G_ACTION (action)), "ask-hub");

  if (!gtk_widget_get_visible (GTK_WIDGET (self->network_pane)))
    g_action_group_activate_action (window, "fill-window", g_variant_new_string (""));
  wt_editor_ask_count (self->editor, hub ? WT_PATTERN_HUB : WT_PATTERN_ALL_TO_ALL,
                       sole_index (self, WT_PICK_NODE));
}

static void
line_up (WtWindow *self, void (*move) (WtNetwork *, const GArray *, WtAxis), gboolean across)
{
  g_autoptr (WtNetwork) network = wt_editor_begin (self->editor);

  move (network, wt_editor_get_selected (self->editor, WT_ITEM_NODE),
        across ? WT_AXIS_ACROSS : WT_AXIS_DOWN);
  wt_command_conclude (self->editor, network, NULL);
}

static void
align (GSimpleAction *action, GVariant *name, gpointer window)
{
  line_up (window, wt_align_nodes, g_str_equal (g_variant_get_string (name, NULL), "row"));
}

static void
distribute (GSimpleAction *action, GVariant *name, gpointer window)
{
  line_up (window, wt_distribute_nodes, g_str_equal (g_variant_get_string (name, NULL), "across"));
}

static void
clear_requests (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  WtWindow *self = window;
  g_autoptr (WtNetwork) network = wt_editor_begin (self->editor);
  guint n_requests = wt_network_n_requests (network);

  wt_network_clear_requests (network);
  wt_command_conclude (self->editor, network, NULL);
  wt_editor_tell (self->editor, TRUE,
                  ngettext ("Deleted %u request", "Deleted %u requests", n_requests), n_requests);
}

static void
lay_out (GSimpleAction *action, GVariant *name, gpointer window)
{
  static const char *const names[] = {
    [WT_TREE_LAYOUT_TIDY] = "tidy",
    [WT_TREE_LAYOUT_RADIAL] = "radial",
    [WT_TREE_LAYOUT_SPREAD] = "spread",
  };
  WtWindow *self = window;
  g_autoptr (WtNetwork) network = wt_editor_begin (self->editor);

  for (WtTreeLayout layout = 0; layout < G_N_ELEMENTS (names); layout++)
    if (g_str_equal (names[layout], g_variant_get_string (name, NULL)))
      wt_lay_out_tree (network, layout, sole_index (self, WT_PICK_NODE));
  wt_command_conclude (self->editor, network, NULL);
  wt_canvas_fit (self->network);
}

static void
set_grid (GSimpleAction *action, GVariant *name, gpointer window)
{
  WtWindow *self = window;
  g_autoptr (WtNetwork) network = wt_editor_begin (self->editor);
  g_autoptr (GError) error = NULL;
  guint n_presets;
  const WtGrid *presets = wt_list_grid_presets (&n_presets);

  for (guint i = 0; i < n_presets && error == NULL; i++)
    {
      g_autofree char *preset_name = wt_grid_get_name (&presets[i]);

      if (g_str_equal (preset_name, g_variant_get_string (name, NULL)))
        wt_edit_set_grid (network, &presets[i], &error);
    }
  wt_command_conclude (self->editor, network, error);
}

static void
show_properties (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  wt_present_dialog (window, wt_properties_dialog_new (WT_WINDOW (window)->editor));
}

static gboolean
are_all_lit (const WtNetwork *network, const GArray *links)
{
  for (guint i = 0; i < links->len; i++)
    if (!wt_network_link (network, g_array_index (links, guint, i))->lit)
      return FALSE;
  return links->len > 0;
}

static void
follow_selection (WtWindow *self)
{
  static const char *const need_any[] = { "cut", "copy", "duplicate", "delete", "edit", "inspect" };
  static const char *const need_a_node[] = { "add-hub", "add-all", "ask-hub", "ask-all" };
  const GArray *links = wt_editor_get_selected (self->editor, WT_ITEM_LINK);
  guint n_nodes = wt_editor_get_selected (self->editor, WT_ITEM_NODE)->len;

  for (guint i = 0; i < G_N_ELEMENTS (need_any); i++)
    wt_window_enable (self, need_any[i], wt_editor_count_selected (self->editor) > 0);
  for (guint i = 0; i < G_N_ELEMENTS (need_a_node); i++)
    wt_window_enable (self, need_a_node[i], sole_index (self, WT_PICK_NODE) != WT_NO_INDEX);
  wt_window_enable (self, "reverse",
                    wt_editor_get_selected (self->editor, WT_ITEM_REQUEST)->len > 0);
  wt_window_enable (self, "align", n_nodes > 1);
  wt_window_enable (self, "distribute", n_nodes > 2);
  wt_window_enable (self, "insert-node", sole_index (self, WT_PICK_LINK) != WT_NO_INDEX);
  wt_window_enable (self, "lit", links->len > 0);
  wt_window_set_state (self, "lit",
                       g_variant_new_boolean (are_all_lit (wt_window_get_network (self), links)));
}

static void
editor_changed (WtWindow *self, WtChange changes)
{
  WtDocument *document = wt_editor_get_document (self->editor);
  const WtNetwork *network = wt_window_get_network (self);

  if (changes & WT_CHANGED_SELECTION)
    follow_selection (self);
  if (!(changes & WT_CHANGED_NETWORK))
    return;
  wt_window_enable (self, "undo", wt_document_can_undo (document));
  wt_window_enable (self, "redo", wt_document_can_redo (document));
  wt_window_enable (self, "lay-out", wt_network_n_nodes (network) > 0);
  wt_window_enable (self, "clear-requests", wt_network_n_requests (network) > 0);
  wt_window_set_state (
      self, "grid",
      g_variant_new_take_string (wt_grid_get_name (&wt_network_header (network)->grid)));
}

void
wt_window_init_editing (WtWindow *self)
{
  static const GActionEntry entries[] = {
    { "undo", undo },
    { "redo", redo },
    { "cut", cut },
    { "copy", copy },
    { "duplicate", duplicate },
    { "delete", delete_selection },
    { "select-all", select_all },
    { "edit", edit },
    { "reverse", reverse },
    { "lit", NULL, NULL, "false", set_lit },
    { "insert-node", insert_node },
    { "add-hub", add_hub },
    { "add-all", add_all },
    { "ask-hub", ask_count },
    { "ask-all", ask_count },
    { "align", align, "s" },
    { "distribute", distribute, "s" },
    { "inspect", inspect },
    { "clear-requests", clear_requests },
    { "lay-out", lay_out, "s" },
    { "grid", NULL, "s", "''", set_grid },
    { "properties", show_properties },
  };

  wt_window_add_actions (self, entries, G_N_ELEMENTS (entries));
  wt_editor_follow (self->editor, editor_changed, self);
}
