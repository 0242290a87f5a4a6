/* Turns buttons, motion and dropped chips into gestures. */

#include <math.h>

#include "app/canvas/wt-canvas-private.h"
#include "app/widgets/wt-widgets.h"

#define DRAG_THRESHOLD_PIXELS 4.0

G_DEFINE_POINTER_TYPE (WtChip, wt_chip)

static WtSpot
follow_pointer (WtCanvas *self, double x, double y)
{
  self->pointer = (WtPoint){ x, y };
  self->pointer_rests = FALSE;
  self->gesture.by_keyboard = FALSE;
  return wt_canvas_spot_at (self, self->pointer);
}

static gboolean
is_popover_open (WtCanvas *self)
{
  return self->popover != NULL && gtk_widget_get_visible (self->popover);
}

/* A tremor is no move. Nor is it one when a menu closes or the canvas shifts under the pointer, for
 * which GTK makes up an event with no time. */
static gboolean
still_rests (WtCanvas *self, WtPoint point, GtkEventController *motion)
{
  if (self->pointer_rests
      && (!self->pointer_inside
          || gtk_event_controller_get_current_event_time (motion) == GDK_CURRENT_TIME))
    self->pointer = point;
  return self->pointer_rests && wt_point_distance (self->pointer, point) <= DRAG_THRESHOLD_PIXELS;
}

static void
carry_out_held_click (gpointer user_data)
{
  WtCanvas *self = user_data;

  self->held_click = 0;
  wt_canvas_click (self, self->gesture.start);
}

/* A pointer that has moved on is making no double click. */
static void
release_held_click_unless_at (WtCanvas *self, WtPoint point)
{
  if (self->held_click == 0
      || wt_point_distance (point, wt_view_to_viewport (&self->view, self->gesture.start.at))
             <= DRAG_THRESHOLD_PIXELS)
    return;
  g_source_remove (self->held_click);
  carry_out_held_click (self);
}

static void
moved (WtCanvas *self, double x, double y, GtkEventController *motion)
{
  /* GTK repeats the last motion after each layout, which must not undo what the keyboard shows. */
  gboolean repeated = self->pointer_inside && x == self->pointer.x && y == self->pointer.y;

  gboolean resting = still_rests (self, (WtPoint){ x, y }, motion);

  self->pointer_inside = TRUE;
  release_held_click_unless_at (self, (WtPoint){ x, y });
  if ((self->phase == WT_PHASE_IDLE || self->phase == WT_PHASE_PENDING) && !repeated && !resting
      && !is_popover_open (self))
    wt_canvas_move_to (self, follow_pointer (self, x, y));
}

static void
left (WtCanvas *self)
{
  self->pointer_inside = FALSE;
  if (self->phase == WT_PHASE_IDLE)
    wt_canvas_clear_feedback (self);
}

static void
count_presses (WtCanvas *self, int n_presses)
{
  self->n_presses = n_presses;
}

static void
pressed (WtCanvas *self, double x, double y, GtkEventController *drag)
{
  WtSpot spot;

  release_held_click_unless_at (self, (WtPoint){ x, y });
  g_clear_handle_id (&self->held_click, g_source_remove);
  spot = follow_pointer (self, x, y);
  self->gesture.extend =
      (gtk_event_controller_get_current_event_state (drag) & (GDK_SHIFT_MASK | GDK_CONTROL_MASK))
      != 0;
  wt_canvas_set_cursor (self, spot.pick);
  wt_canvas_focus_cursor (self);
  if (self->phase == WT_PHASE_PENDING)
    return;
  self->gesture.start = spot;
  self->phase = wt_scene_source_is_current (self->source) ? WT_PHASE_PRESSED : WT_PHASE_CANCELLED;
}

static void
begin_drag (WtCanvas *self)
{
  gboolean on_disc = wt_scene_source_get_kind (self->source) == WT_SCENE_DIGRAPH
                     && self->gesture.start.pick.kind == WT_PICK_REQUEST;

  self->fitting = FALSE;
  if (wt_canvas_get_tool (self)->drag != NULL && (self->side == WT_SIDE_NETWORK || on_disc))
    {
      wt_editor_unpin (self->editor);
      self->phase = WT_PHASE_DRAGGING;
    }
  else
    {
      self->phase = WT_PHASE_PANNING;
      wt_canvas_begin_pan (self);
    }
}

static WtSpot
follow_drag (WtCanvas *self, double dx, double dy, GtkGestureDrag *drag)
{
  WtPoint start;

  gtk_gesture_drag_get_start_point (drag, &start.x, &start.y);
  /* Nothing is put where it cannot be seen. */
  return follow_pointer (self, CLAMP (start.x + dx, 0, self->view.width),
                         CLAMP (start.y + dy, 0, self->view.height));
}

static void
dragged (WtCanvas *self, double dx, double dy, GtkGestureDrag *drag)
{
  if (self->phase == WT_PHASE_PRESSED && hypot (dx, dy) > DRAG_THRESHOLD_PIXELS)
    begin_drag (self);
  if (self->phase == WT_PHASE_DRAGGING)
    wt_canvas_move_to (self, follow_drag (self, dx, dy, drag));
  else if (self->phase == WT_PHASE_PANNING)
    wt_canvas_pan (self, (WtPoint){ dx, dy });
}

/* With the Colour tool, a second click takes the wavelength away again. */
static gboolean
is_double_click_to_edit (WtCanvas *self, WtSpot spot)
{
  const WtTool *tool = wt_canvas_get_tool (self);
  WtItemKind kind;

  return self->n_presses == 2 && !self->gesture.extend && tool != &wt_by_hand_tool
         && wt_pick_get_item_kind (spot.pick, &kind)
         && wt_pick_equal (spot.pick, self->gesture.start.pick);
}

static void
released (WtCanvas *self, double dx, double dy, GtkGestureDrag *drag)
{
  WtSpot spot;

  dragged (self, dx, dy, drag);
  spot = follow_drag (self, dx, dy, drag);
  if (self->phase == WT_PHASE_DRAGGING)
    wt_canvas_drop (self, spot);
  else if (self->phase != WT_PHASE_PRESSED && self->phase != WT_PHASE_PENDING)
    self->phase = WT_PHASE_IDLE;
  else if (is_double_click_to_edit (self, spot))
    {
      self->phase = WT_PHASE_IDLE;
      wt_canvas_edit (self, spot.pick);
      return;
    }
  else if (self->phase == WT_PHASE_PRESSED && self->gesture.start.pick.kind == WT_PICK_LINK
           && wt_canvas_get_tool (self)->click_changes_links)
    self->held_click = g_timeout_add_once (wt_widget_get_double_click_time (GTK_WIDGET (self)),
                                           carry_out_held_click, self);
  else
    wt_canvas_click (self, self->phase == WT_PHASE_PRESSED ? self->gesture.start : spot);

  if (self->phase == WT_PHASE_PRESSED)
    self->phase = WT_PHASE_IDLE;
  wt_canvas_move_to (self, wt_canvas_spot_at (self, self->pointer));
}

static void
menu_pressed (WtCanvas *self, int n_presses, double x, double y)
{
  if (!wt_canvas_cancel_gesture (self))
    wt_canvas_show_menu (self, follow_pointer (self, x, y).pick, self->pointer);
}

static void
take_chip (WtCanvas *self, const GValue *value)
{
  if (value != NULL && wt_editor_get_chip (self->editor) != g_value_get_pointer (value))
    wt_editor_set_chip (self->editor, g_value_get_pointer (value));
}

static GdkDragAction
chip_moved (WtCanvas *self, double x, double y, GtkDropTarget *target)
{
  take_chip (self, gtk_drop_target_get_value (target));
  self->phase = WT_PHASE_IDLE;
  wt_canvas_move_to (self, follow_pointer (self, x, y));
  return GDK_ACTION_COPY;
}

static void
chip_left (WtCanvas *self)
{
  if (self->phase == WT_PHASE_PENDING)
    return;
  wt_canvas_clear_feedback (self);
  wt_editor_set_chip (self->editor, NULL);
}

static gboolean
chip_dropped (WtCanvas *self, const GValue *value, double x, double y)
{
  WtSpot spot;

  take_chip (self, value);
  spot = follow_pointer (self, x, y);
  wt_canvas_set_cursor (self, spot.pick);
  wt_canvas_focus_cursor (self);
  wt_canvas_click (self, spot);
  return TRUE;
}

static void
accept_chips (WtCanvas *self)
{
  GtkDropTarget *target = gtk_drop_target_new (WT_TYPE_CHIP, GDK_ACTION_COPY);

  gtk_drop_target_set_preload (target, TRUE);
  wt_signal_follow (target, "motion", chip_moved, self);
  wt_signal_follow (target, "leave", chip_left, self);
  wt_signal_follow (target, "drop", chip_dropped, self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (target));
}

void
wt_canvas_init_pointer (WtCanvas *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  GtkEventController *motion = gtk_event_controller_motion_new ();
  GtkGesture *drag = gtk_gesture_drag_new ();
  GtkGesture *click = gtk_gesture_click_new ();
  GtkGesture *menu = gtk_gesture_click_new ();

  wt_signal_follow (motion, "enter", moved, self);
  wt_signal_follow (motion, "motion", moved, self);
  wt_signal_follow (motion, "leave", left, self);
  gtk_widget_add_controller (widget, motion);

  wt_signal_follow (drag, "drag-begin", pressed, self);
  wt_signal_follow (drag, "drag-update", dragged, self);
  wt_signal_follow (drag, "drag-end", released, self);
  wt_signal_follow (drag, "cancel", wt_canvas_cancel_gesture, self);
  gtk_widget_add_controller (widget, GTK_EVENT_CONTROLLER (drag));

  wt_signal_follow (click, "pressed", count_presses, self);
  gtk_widget_add_controller (widget, GTK_EVENT_CONTROLLER (click));

  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (menu), GDK_BUTTON_SECONDARY);
  wt_signal_follow (menu, "pressed", menu_pressed, self);
  gtk_widget_add_controller (widget, GTK_EVENT_CONTROLLER (menu));

  if (self->side == WT_SIDE_NETWORK)
    accept_chips (self);
}
