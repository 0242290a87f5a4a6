/* Searches for trees, filters and routes, compares what it finds, and applies one design.
 *
 * "applied" is emitted just before it does so. */

#pragma once

#include <adwaita.h>

#include "app/editor/wt-editor.h"

#define WT_TYPE_DESIGN_DIALOG (wt_design_dialog_get_type ())
G_DECLARE_FINAL_TYPE (WtDesignDialog, wt_design_dialog, WT, DESIGN_DIALOG, AdwWindow)

GtkWindow *wt_design_dialog_new (WtEditor *editor);
