/* Shows what a traffic file would bring, lets the user say how to count its demands, and imports
 * it.
 *
 * "imported" is emitted once it has. */

#pragma once

#include <adwaita.h>

#include "app/editor/wt-editor.h"
#include "app/files/wt-load.h"

#define WT_TYPE_TRAFFIC_DIALOG (wt_traffic_dialog_get_type ())
G_DECLARE_FINAL_TYPE (WtTrafficDialog, wt_traffic_dialog, WT, TRAFFIC_DIALOG, AdwWindow)

GtkWindow *wt_traffic_dialog_new (WtEditor *editor, const WtLoaded *traffic);
