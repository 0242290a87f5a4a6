/* A widget that shows a scene and lets the user work on it.
 *
 * "view-changed" is emitted when the zoom or the kind of scene may have changed. */

#pragma once

#include <gtk/gtk.h>

#include "app/canvas/wt-scene-source.h"

#define WT_TYPE_CANVAS (wt_canvas_get_type ())
G_DECLARE_FINAL_TYPE (WtCanvas, wt_canvas, WT, CANVAS, GtkWidget)

/* Call it once. */
void wt_canvas_attach (WtCanvas *self, WtEditor *editor, WtSide side);

WtSceneSource *wt_canvas_get_source (WtCanvas *self);

double wt_canvas_get_zoom (WtCanvas *self);
void wt_canvas_zoom (WtCanvas *self, double factor);

/* Shows everything, and goes on doing so until the user moves the view or draws. */
void wt_canvas_fit (WtCanvas *self);

/* Ends a gesture under way without effect. Returns whether there was one. */
gboolean wt_canvas_cancel_gesture (WtCanvas *self);

/* Opens a popover to edit a node, a link or a request. */
void wt_canvas_edit (WtCanvas *self, WtPick item);

/* The type of a chip being dragged, whose value is its WtTool. */
#define WT_TYPE_CHIP (wt_chip_get_type ())
GType wt_chip_get_type (void);
