/* The keyboard's cursor, which does on a canvas all that the pointer can. */

#include <math.h>

#include "app/canvas/wt-canvas-private.h"
#include "model/edit/wt-edits.h"

#define NEW_LINK_LENGTH 120.0
#define NUDGE 10.0

static const WtPick nothing = { WT_PICK_NOTHING };

gboolean
wt_canvas_holds_focus (WtCanvas *self)
{
  GtkRoot *root = gtk_widget_get_root (GTK_WIDGET (self));
  GtkWidget *focus = root != NULL ? gtk_root_get_focus (root) : NULL;

  return focus != NULL && focus != self->popover
         && (focus == GTK_WIDGET (self) || gtk_widget_get_parent (focus) == GTK_WIDGET (self));
}

static WtItemKind
main_kind (WtCanvas *self)
{
  return self->side == WT_SIDE_NETWORK ? WT_ITEM_NODE : WT_ITEM_REQUEST;
}

/* Where its item has gone, the cursor falls back on the newest node or request. */
WtPick
wt_canvas_get_cursor (WtCanvas *self)
{
  const WtNetwork *network = wt_editor_get_network (self->editor);
  guint index = wt_network_index_of (network, self->cursor_kind, self->cursor_id);
  guint n_items = wt_network_n_items (network, main_kind (self));

  if (index != WT_NO_INDEX)
    return wt_pick_of_item (self->cursor_kind, index);
  return n_items > 0 ? wt_pick_of_item (main_kind (self), n_items - 1) : nothing;
}

void
wt_canvas_set_cursor (WtCanvas *self, WtPick item)
{
  WtItemKind kind;

  if (!wt_pick_get_item_kind (item, &kind))
    return;
  self->cursor_kind = kind;
  self->cursor_id = wt_network_id_at (wt_editor_get_network (self->editor), kind, item.index);
  if (kind == WT_ITEM_NODE)
    self->pivot_id = self->cursor_id;
}

void
wt_canvas_reset_cursor (WtCanvas *self)
{
  self->cursor_id = self->pivot_id = 0;
  if (wt_network_n_items (wt_editor_get_network (self->editor), main_kind (self)) > 0)
    wt_canvas_set_cursor (self, wt_pick_of_item (main_kind (self), 0));
}

static WtPoint
middle_of (WtCanvas *self, WtPick item)
{
  WtRect area = { 0, 0, self->view.width, self->view.height };

  wt_canvas_locate (self, item, &area);
  return (WtPoint){ area.x + area.width / 2, area.y + area.height / 2 };
}

static WtSpot
spot_of (WtCanvas *self, WtPick item)
{
  self->gesture.by_keyboard = TRUE;
  return (WtSpot){ item, wt_view_to_scene (&self->view, middle_of (self, item)) };
}

static void
go_to (WtCanvas *self, WtPick item, gboolean select)
{
  if (item.kind == WT_PICK_NOTHING)
    {
      gtk_widget_error_bell (GTK_WIDGET (self));
      return;
    }
  wt_canvas_set_cursor (self, item);
  wt_canvas_reveal (self, item);
  if (select)
    wt_editor_select (self->editor, item, FALSE);
  wt_canvas_focus_cursor (self);
  wt_canvas_move_to (self, spot_of (self, item));
}

static WtPick
find_neighbour (WtCanvas *self, WtPoint way)
{
  WtPick cursor = wt_canvas_get_cursor (self);
  WtPoint from = middle_of (self, cursor);
  guint n_items = wt_network_n_items (wt_editor_get_network (self->editor), main_kind (self));
  double lowest = INFINITY;
  WtPick found = nothing;

  for (guint i = 0; i < n_items; i++)
    {
      WtPick item = wt_pick_of_item (main_kind (self), i);
      WtPoint to = middle_of (self, item);
      double ahead = (to.x - from.x) * way.x + (to.y - from.y) * way.y;
      double aside = fabs ((to.x - from.x) * way.y - (to.y - from.y) * way.x);

      if (ahead > 0.01 && ahead + 2 * aside < lowest)
        {
          lowest = ahead + 2 * aside;
          found = item;
        }
    }
  return found;
}

/* Goes round all nodes, then links, then requests, so that nothing is out of reach. */
static WtPick
find_next_item (WtCanvas *self, gboolean forward)
{
  const WtNetwork *network = wt_editor_get_network (self->editor);
  WtPick cursor = wt_canvas_get_cursor (self);
  WtItemKind kind;
  guint index = cursor.index + (forward ? 1 : G_MAXUINT);

  if (!wt_pick_get_item_kind (cursor, &kind))
    return nothing;
  while (index >= wt_network_n_items (network, kind))
    {
      if (self->side == WT_SIDE_NETWORK)
        kind = (kind + (forward ? 1 : WT_N_ITEM_KINDS - 1)) % WT_N_ITEM_KINDS;
      index = forward ? 0 : wt_network_n_items (network, kind) - 1;
    }
  return wt_pick_of_item (kind, index);
}

static WtPick
find_next_link (WtCanvas *self)
{
  const WtNetwork *network = wt_editor_get_network (self->editor);
  WtPick cursor = wt_canvas_get_cursor (self);
  WtNode pivot = cursor.kind == WT_PICK_NODE
                     ? cursor.index
                     : wt_network_index_of (network, WT_ITEM_NODE, self->pivot_id);
  guint first = cursor.kind == WT_PICK_LINK ? cursor.index + 1 : 0;

  wt_canvas_set_cursor (self, cursor);
  for (guint i = 0; i < wt_network_n_links (network); i++)
    {
      guint index = (first + i) % wt_network_n_links (network);
      const WtLinkItem *link = wt_network_link (network, index);

      if (link->from == pivot || link->to == pivot)
        return wt_pick_of_item (WT_ITEM_LINK, index);
    }
  return nothing;
}

static void
nudge (WtCanvas *self, WtPoint way)
{
  g_autoptr (WtNetwork) network = wt_editor_begin (self->editor);
  double step = MAX (wt_editor_get_snap (self->editor), NUDGE);

  wt_edit_move_nodes (network, wt_editor_get_selected (self->editor, WT_ITEM_NODE),
                      (WtPoint){ way.x * step, way.y * step });
  wt_command_conclude (self->editor, network, NULL);
}

/* The first place round @centre with room for a node; failing that, the roomiest. */
static WtPoint
find_room (const WtNetwork *network, WtPoint centre)
{
  static const double degrees[] = { 0, 90, 270, 180, 45, 315, 135, 225, 20, 160, 200, 340 };
  WtPoint best = centre;
  double most_room = -1;

  for (guint i = 0; i < G_N_ELEMENTS (degrees) && most_room < 0.9 * NEW_LINK_LENGTH; i++)
    {
      WtPoint place = { centre.x + NEW_LINK_LENGTH * cos (degrees[i] * G_PI / 180),
                        centre.y + NEW_LINK_LENGTH * sin (degrees[i] * G_PI / 180) };
      double room = INFINITY;

      for (WtNode node = 0; node < wt_network_n_nodes (network); node++)
        room = MIN (room, wt_point_distance (wt_network_node (network, node)->at, place));
      if (room > most_room)
        {
          most_room = room;
          best = place;
        }
    }
  return best;
}

static void
add_node (WtCanvas *self, gboolean linked)
{
  const WtNetwork *network = wt_editor_get_network (self->editor);
  WtSpot cursor = spot_of (self, wt_canvas_get_cursor (self));
  WtLinkEnd from = { wt_spot_node (&cursor), cursor.at };
  WtLinkEnd to = { WT_NO_NODE, cursor.at };
  WtNode added;

  if (from.node != WT_NO_NODE)
    from.at = wt_network_node (network, from.node)->at;
  if (wt_network_n_nodes (network) > 0)
    to.at = find_room (network, from.at);
  else
    to.at.x -= NEW_LINK_LENGTH;

  added = linked && from.node != WT_NO_NODE ? wt_command_connect (self->editor, from, to)
                                            : wt_command_add_node (self->editor, to.at);
  go_to (self, wt_pick_of_item (WT_ITEM_NODE, added), TRUE);
}

static void
use_tool (WtCanvas *self, guint key, GdkModifierType held)
{
  const WtTool *tool = wt_canvas_get_tool (self);
  WtPick cursor = wt_canvas_get_cursor (self);

  self->gesture.extend = (held & (GDK_SHIFT_MASK | GDK_CONTROL_MASK)) != 0;
  if (key != GDK_KEY_space && (tool == &wt_select_tool || tool == &wt_disc_tool))
    wt_canvas_edit (self, cursor);
  else
    wt_canvas_click (self, spot_of (self, cursor));
}

static gboolean
handle_arrow (WtCanvas *self, guint key, GdkModifierType held)
{
  WtPoint way = { (key == GDK_KEY_Right) - (key == GDK_KEY_Left),
                  (key == GDK_KEY_Down) - (key == GDK_KEY_Up) };

  if (way.x == 0 && way.y == 0)
    return FALSE;
  if (held & GDK_SHIFT_MASK)
    nudge (self, way);
  else
    go_to (self, find_neighbour (self, way), !(held & GDK_CONTROL_MASK));
  return TRUE;
}

static gboolean
key_pressed (WtCanvas *self, guint key, guint code, GdkModifierType held)
{
  gboolean on_network = self->side == WT_SIDE_NETWORK;
  gboolean plain = !(held & GDK_CONTROL_MASK);
  gboolean shift = (held & GDK_SHIFT_MASK) != 0;

  if (!wt_canvas_holds_focus (self) || (held & GDK_ALT_MASK)
      || (self->phase != WT_PHASE_IDLE && self->phase != WT_PHASE_PENDING))
    return GDK_EVENT_PROPAGATE;

  key = gdk_keyval_to_lower (key);
  if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter || key == GDK_KEY_space)
    use_tool (self, key, held);
  else if (key == GDK_KEY_Menu || (key == GDK_KEY_F10 && shift))
    wt_canvas_show_menu (self, wt_canvas_get_cursor (self),
                         middle_of (self, wt_canvas_get_cursor (self)));
  else if (plain && (key == GDK_KEY_period || key == GDK_KEY_comma))
    go_to (self, find_next_item (self, key == GDK_KEY_period), TRUE);
  else if (plain && on_network && key == GDK_KEY_n)
    add_node (self, !shift);
  else if (plain && on_network && key == GDK_KEY_l)
    go_to (self, find_next_link (self), TRUE);
  else if (!handle_arrow (self, key, held))
    return GDK_EVENT_PROPAGATE;

  gtk_window_set_focus_visible (GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (self))), TRUE);
  gtk_widget_queue_draw (GTK_WIDGET (self));
  return GDK_EVENT_STOP;
}

void
wt_canvas_init_keys (WtCanvas *self)
{
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkEventController *focus = gtk_event_controller_focus_new ();

  wt_signal_follow (keys, "key-pressed", key_pressed, self);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
  wt_signal_follow (focus, "notify::contains-focus", gtk_widget_queue_draw, self);
  gtk_widget_add_controller (GTK_WIDGET (self), focus);
}
