/* Runs every method on the document, one after another, and tabulates the results. */

#pragma once

#include <adwaita.h>

#include "app/editor/wt-editor.h"

#define WT_TYPE_COMPARE_DIALOG (wt_compare_dialog_get_type ())
G_DECLARE_FINAL_TYPE (WtCompareDialog, wt_compare_dialog, WT, COMPARE_DIALOG, AdwWindow)

GtkWindow *wt_compare_dialog_new (WtEditor *editor);
