/* Edits the title, the description and the frequency grid, as one step of the history. */

#pragma once

#include <adwaita.h>

#include "app/editor/wt-editor.h"

#define WT_TYPE_PROPERTIES_DIALOG (wt_properties_dialog_get_type ())
G_DECLARE_FINAL_TYPE (WtPropertiesDialog, wt_properties_dialog, WT, PROPERTIES_DIALOG, AdwWindow)

GtkWindow *wt_properties_dialog_new (WtEditor *editor);
