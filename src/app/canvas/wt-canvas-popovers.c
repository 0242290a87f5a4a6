/* The context menus, the item editor and the prompt for a count. */

#include "app/canvas/wt-canvas-private.h"
#include "app/canvas/wt-count-prompt.h"
#include "app/canvas/wt-item-editor.h"
#include "app/panels/wt-menus.h"
#include "app/widgets/wt-widgets.h"

static void
popover_closed (WtCanvas *self)
{
  if (self->popover != NULL)
    wt_canvas_focus_cursor (self);
}

/* Whatever opened the popover may take the focus back as its own click ends. */
static gboolean
keep_focus (GtkWidget *popover, GdkFrameClock *clock, gpointer user_data)
{
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (popover));

  if (gtk_widget_get_visible (popover)
      && (focus == NULL || !gtk_widget_is_ancestor (focus, popover)))
    gtk_widget_child_focus (popover, GTK_DIR_TAB_FORWARD);
  return G_SOURCE_REMOVE;
}

/* A closed popover stays until the next one, since a menu acts only after it has closed. */
static void
show_popover (WtCanvas *self, GtkWidget *popover, WtPoint point)
{
  GdkRectangle target = { (int) CLAMP (point.x, 0, self->view.width - 1),
                          (int) CLAMP (point.y, 0, self->view.height - 1), 1, 1 };

  wt_canvas_clear_feedback (self);
  wt_canvas_focus_cursor (self);
  g_clear_pointer (&self->popover, gtk_widget_unparent);
  self->popover = popover;
  wt_widget_mend_quirks (popover);
  gtk_widget_set_parent (popover, GTK_WIDGET (self));
  gtk_popover_set_pointing_to (GTK_POPOVER (popover), &target);
  wt_signal_follow (popover, "closed", popover_closed, self);
  gtk_popover_popup (GTK_POPOVER (popover));
  gtk_widget_add_tick_callback (popover, keep_focus, NULL, NULL);
}

/* Below a node, and at the middle of anything else. */
static void
show_popover_at (WtCanvas *self, GtkWidget *popover, WtPick item)
{
  WtRect area = { 0, 0, self->view.width, self->view.height };

  wt_canvas_reveal (self, item);
  wt_canvas_locate (self, item, &area);
  show_popover (self, popover,
                (WtPoint){ area.x + area.width / 2,
                           area.y + area.height / (item.kind == WT_PICK_NODE ? 1 : 2) });
}

void
wt_canvas_ask_count (WtCanvas *self, WtTrafficPattern pattern, WtNode node)
{
  show_popover_at (self, wt_count_prompt_new (self->editor, pattern, node),
                   wt_pick_of_item (WT_ITEM_NODE, node));
}

void
wt_canvas_edit (WtCanvas *self, WtPick item)
{
  WtItemKind kind;

  g_return_if_fail (WT_IS_CANVAS (self));

  if (!wt_pick_get_item_kind (item, &kind))
    return;
  item = wt_pick_of_item (kind, item.index);
  wt_canvas_set_cursor (self, item);
  wt_editor_select (self->editor, item, FALSE);
  show_popover_at (self, wt_item_editor_new (self->editor, item), item);
}

void
wt_canvas_show_menu (WtCanvas *self, WtPick item, WtPoint point)
{
  GMenuModel *model = wt_menu_for_document (
      self->editor, self->side == WT_SIDE_NETWORK ? "network-menu" : "digraph-menu");
  GtkWidget *menu;
  WtItemKind kind;

  if (wt_pick_get_item_kind (item, &kind))
    {
      model = wt_menu_for_items (self->editor, kind);
      wt_canvas_set_cursor (self, item);
      wt_editor_include_in_selection (self->editor, item);
    }

  menu = gtk_popover_menu_new_from_model (model);
  gtk_popover_set_has_arrow (GTK_POPOVER (menu), FALSE);
  gtk_widget_set_halign (menu, GTK_ALIGN_START);
  show_popover (self, menu, point);
}
