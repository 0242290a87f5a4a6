/* Counts the requests that do not reach, beside the result, with a menu of what to do about them.
 */

#pragma once

#include <adwaita.h>

#include "app/editor/wt-editor.h"

#define WT_TYPE_REACH_BUTTON (wt_reach_button_get_type ())
G_DECLARE_FINAL_TYPE (WtReachButton, wt_reach_button, WT, REACH_BUTTON, AdwBin)

/* It shows only while reach is checked. */
void wt_reach_button_attach (WtReachButton *self, WtEditor *editor);

/* Leaves only the icon and the count. */
void wt_reach_button_set_narrow (WtReachButton *self, gboolean narrow);
