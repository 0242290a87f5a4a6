/* Zoom and pan, by wheel, touchpad, pinch and middle button. */

#include <math.h>

#include "app/canvas/wt-canvas-private.h"

#define SMALLEST_SCALE 1e-7
#define LARGEST_SCALE 16.0
#define ZOOM_PER_NOTCH 1.2
#define PIXELS_PER_NOTCH 40.0
#define REVEAL_MARGIN 40.0

static void
zoom_about (WtCanvas *self, double scale, WtPoint fixed)
{
  WtPoint under = wt_view_to_scene (&self->view, fixed);
  WtView view = self->view;

  view.scale = CLAMP (scale, SMALLEST_SCALE, MAX (LARGEST_SCALE, view.scale));
  view.offset = (WtPoint){ fixed.x - under.x * view.scale, fixed.y - under.y * view.scale };
  wt_canvas_set_view (self, view);
}

static void
shift_by (WtCanvas *self, double dx, double dy)
{
  WtView view = self->view;

  view.offset.x += dx;
  view.offset.y += dy;
  wt_canvas_set_view (self, view);
}

double
wt_canvas_get_zoom (WtCanvas *self)
{
  g_return_val_if_fail (WT_IS_CANVAS (self), 0);

  return self->view.scale;
}

void
wt_canvas_zoom (WtCanvas *self, double factor)
{
  g_return_if_fail (WT_IS_CANVAS (self));

  zoom_about (self, self->view.scale * factor,
              (WtPoint){ self->view.width / 2, self->view.height / 2 });
}

void
wt_canvas_begin_pan (WtCanvas *self)
{
  self->pan_origin = self->view.offset;
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self), "grabbing");
}

void
wt_canvas_pan (WtCanvas *self, WtPoint from_origin)
{
  shift_by (self, self->pan_origin.x + from_origin.x - self->view.offset.x,
            self->pan_origin.y + from_origin.y - self->view.offset.y);
}

static double
shift_to_show (double middle, double extent)
{
  double margin = MIN (REVEAL_MARGIN, extent / 2);

  return middle >= 0 && middle <= extent ? 0 : CLAMP (middle, margin, extent - margin) - middle;
}

void
wt_canvas_reveal (WtCanvas *self, WtPick item)
{
  WtRect area;
  WtPoint shift;

  if (!wt_canvas_locate (self, item, &area))
    return;
  shift = (WtPoint){ shift_to_show (area.x + area.width / 2, self->view.width),
                     shift_to_show (area.y + area.height / 2, self->view.height) };
  if (shift.x != 0 || shift.y != 0)
    shift_by (self, shift.x, shift.y);
}

/* A wheel zooms, and a touchpad pans. Ctrl makes either zoom; Shift and Alt make a wheel pan. */
static gboolean
scrolled (WtCanvas *self, double dx, double dy, GtkEventControllerScroll *scroll)
{
  GdkModifierType keys =
      gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (scroll));
  gboolean wheel = gtk_event_controller_scroll_get_unit (scroll) == GDK_SCROLL_UNIT_WHEEL;
  double pixels = wheel ? PIXELS_PER_NOTCH : 1;

  if ((keys & GDK_CONTROL_MASK) || (wheel && dx == 0 && !(keys & (GDK_SHIFT_MASK | GDK_ALT_MASK))))
    zoom_about (self, self->view.scale * pow (ZOOM_PER_NOTCH, -dy * pixels / PIXELS_PER_NOTCH),
                self->pointer);
  else if (keys & GDK_SHIFT_MASK)
    shift_by (self, -(dx + dy) * pixels, 0);
  else
    shift_by (self, -dx * pixels, -dy * pixels);
  return GDK_EVENT_STOP;
}

static void
pinch_began (WtCanvas *self)
{
  wt_canvas_cancel_gesture (self);
  self->pinch_scale = self->view.scale;
}

static void
pinched (WtCanvas *self, double factor, GtkGesture *pinch)
{
  WtPoint centre = self->pointer;

  gtk_gesture_get_bounding_box_center (pinch, &centre.x, &centre.y);
  zoom_about (self, self->pinch_scale * factor, centre);
}

static void
middle_dragged (WtCanvas *self, double dx, double dy)
{
  wt_canvas_pan (self, (WtPoint){ dx, dy });
}

static void
middle_released (WtCanvas *self)
{
  gtk_widget_set_cursor (GTK_WIDGET (self), NULL);
}

void
wt_canvas_init_navigation (WtCanvas *self)
{
  GtkEventController *scroll =
      gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
  GtkGesture *pinch = gtk_gesture_zoom_new ();
  GtkGesture *middle = gtk_gesture_drag_new ();

  wt_signal_follow (scroll, "scroll", scrolled, self);
  gtk_widget_add_controller (GTK_WIDGET (self), scroll);

  wt_signal_follow (pinch, "begin", pinch_began, self);
  wt_signal_follow (pinch, "scale-changed", pinched, self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (pinch));

  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (middle), GDK_BUTTON_MIDDLE);
  wt_signal_follow (middle, "drag-begin", wt_canvas_begin_pan, self);
  wt_signal_follow (middle, "drag-update", middle_dragged, self);
  wt_signal_follow (middle, "drag-end", middle_released, self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (middle));
}
