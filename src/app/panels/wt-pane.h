/* A canvas with its caption, its zoom buttons, and advice while it is empty. On the side of
 * interference, the tables can take the canvas's place. */

#pragma once

#include <adwaita.h>

#include "app/canvas/wt-canvas.h"
#include "app/table/wt-tables.h"

#define WT_TYPE_PANE (wt_pane_get_type ())
G_DECLARE_FINAL_TYPE (WtPane, wt_pane, WT, PANE, AdwBin)

#define WT_ZOOM_STEP 1.25

void wt_pane_attach (WtPane *self, WtEditor *editor, WtSide side);
WtCanvas *wt_pane_get_canvas (WtPane *self);
WtTables *wt_pane_get_tables (WtPane *self);

/* The views of the side of interference go by their names in the action "win.interference". An
 * unknown name stands for the graph. */
const char *wt_pane_get_view (WtPane *self);
void wt_pane_set_view (WtPane *self, const char *name);

/* Says whether the pane fills the window. */
void wt_pane_set_filling (WtPane *self, gboolean filling);
