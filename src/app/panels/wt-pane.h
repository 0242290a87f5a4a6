/* A canvas with its caption, its zoom buttons, and advice while it is empty. */

#pragma once

#include <adwaita.h>

#include "app/canvas/wt-canvas.h"

#define WT_TYPE_PANE (wt_pane_get_type ())
G_DECLARE_FINAL_TYPE (WtPane, wt_pane, WT, PANE, AdwBin)

#define WT_ZOOM_STEP 1.25

void wt_pane_attach (WtPane *self, WtEditor *editor, WtSide side);
WtCanvas *wt_pane_get_canvas (WtPane *self);
