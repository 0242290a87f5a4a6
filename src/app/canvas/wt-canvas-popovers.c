/* The context menus and the item editor. */

#include "app/canvas/wt-canvas-private.h"
#include "app/canvas/wt-item-editor.h"
#include "app/widgets/wt-widgets.h"

static void
popover_closed (WtCanvas *self)
{
  if (self->popover != NULL)
    wt_canvas_focus_cursor (self);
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
}

void
wt_canvas_edit (WtCanvas *self, WtPick item)
{
  g_return_if_fail (WT_IS_CANVAS (self));

  WtRect area = { 0, 0, self->view.width, self->view.height };
  WtItemKind kind;

  if (!wt_pick_get_item_kind (item, &kind))
    return;
  item = wt_pick_of_item (kind, item.index);
  wt_canvas_set_cursor (self, item);
  wt_editor_select (self->editor, item, FALSE);
  wt_canvas_reveal (self, item);
  wt_canvas_locate (self, item, &area);
  show_popover (
      self, wt_item_editor_new (self->editor, item),
      (WtPoint){ area.x + area.width / 2, area.y + area.height / (kind == WT_ITEM_NODE ? 1 : 2) });
}

void
wt_canvas_show_menu (WtCanvas *self, WtPick item, WtPoint point)
{
  static const char *const menus[WT_N_ITEM_KINDS] = {
    [WT_ITEM_NODE] = "node-menu",
    [WT_ITEM_LINK] = "link-menu",
    [WT_ITEM_REQUEST] = "request-menu",
  };
  const char *id = self->side == WT_SIDE_NETWORK ? "network-menu" : "digraph-menu";
  GtkWidget *menu;
  WtItemKind kind;

  if (wt_pick_get_item_kind (item, &kind))
    {
      id = menus[kind];
      wt_canvas_set_cursor (self, item);
      wt_editor_include_in_selection (self->editor, item);
    }

  menu = gtk_popover_menu_new_from_model (wt_menu_by_id (id));
  gtk_popover_set_has_arrow (GTK_POPOVER (menu), FALSE);
  gtk_widget_set_halign (menu, GTK_ALIGN_START);
  show_popover (self, menu, point);
}
