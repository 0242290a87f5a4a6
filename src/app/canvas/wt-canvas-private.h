/* What the canvas's files share. Each file has one job, named in its section below. */

#pragma once

#include "app/canvas/wt-canvas.h"
#include "app/tools/wt-tool.h"

typedef enum
{
  WT_PHASE_IDLE,
  WT_PHASE_PRESSED,  /* the button is down, and the pointer has not gone far */
  WT_PHASE_DRAGGING, /* the button is down */
  WT_PHASE_PENDING,  /* the gesture goes on with the button up, until a click or Enter */
  WT_PHASE_PANNING,
  WT_PHASE_CANCELLED, /* the button is down, and its release means nothing */
} WtPhase;

struct _WtCanvas
{
  GtkWidget parent_instance;

  WtEditor *editor;
  WtSide side;
  WtSceneSource *source;
  GdkTexture *picture; /* the scene as last painted, or NULL */

  WtView view;
  WtSceneKind viewed_kind;
  gboolean fitting;
  WtPoint pan_origin;
  double pinch_scale;

  WtPhase phase;
  WtGesture gesture;
  WtPick hover;
  WtPick explained;
  char *explanation; /* of @explained, until the document or its plan changes; or NULL */
  WtPoint pointer;   /* in the viewport */
  gboolean pointer_inside;
  gboolean pointer_rests; /* it has not moved since a lesson's step appeared */
  int n_presses;
  guint held_click; /* a timer: the click at the start of the gesture may yet become a double one */

  WtItemKind cursor_kind;
  WtId cursor_id;
  WtId pivot_id; /* the node whose links L goes round */

  GPtrArray *mirrors; /* a widget for each mirrored item */
  GArray *mirrored;   /* WtPick */
  guint mirror_timer;

  GtkWidget *popover;
};

/* wt-canvas.c: painting. */
WtEmphasis wt_canvas_get_emphasis (WtCanvas *self);
void wt_canvas_set_view (WtCanvas *self, WtView view);
gboolean wt_canvas_locate (WtCanvas *self, WtPick item, WtRect *area);

/* wt-canvas-navigation.c: zoom and pan. */
void wt_canvas_init_navigation (WtCanvas *self);
void wt_canvas_begin_pan (WtCanvas *self);
void wt_canvas_pan (WtCanvas *self, WtPoint from_origin);
void wt_canvas_reveal (WtCanvas *self, WtPick item);

/* wt-canvas-gestures.c: runs the tools, for the pointer, the keyboard and chips alike. */
const WtTool *wt_canvas_get_tool (WtCanvas *self);
WtSpot wt_canvas_spot_at (WtCanvas *self, WtPoint point);
void wt_canvas_move_to (WtCanvas *self, WtSpot spot);
void wt_canvas_click (WtCanvas *self, WtSpot spot);
void wt_canvas_drop (WtCanvas *self, WtSpot spot);
void wt_canvas_clear_feedback (WtCanvas *self);

/* wt-canvas-pointer.c: buttons, motion and dropped chips. */
void wt_canvas_init_pointer (WtCanvas *self);

/* wt-canvas-keys.c: the keyboard's cursor. */
void wt_canvas_init_keys (WtCanvas *self);
WtPick wt_canvas_get_cursor (WtCanvas *self);
void wt_canvas_set_cursor (WtCanvas *self, WtPick item);
void wt_canvas_reset_cursor (WtCanvas *self);
gboolean wt_canvas_holds_focus (WtCanvas *self);

/* wt-canvas-accessibility.c: named widgets for screen readers. */
void wt_canvas_queue_mirror (WtCanvas *self);
void wt_canvas_allocate_mirrors (WtCanvas *self);
gboolean wt_canvas_focus_cursor (WtCanvas *self);

/* wt-canvas-popovers.c: context menus, the item editor and the prompt for a count. */
void wt_canvas_ask_count (WtCanvas *self, WtTrafficPattern pattern, WtNode node);
void wt_canvas_show_menu (WtCanvas *self, WtPick item, WtPoint point);
