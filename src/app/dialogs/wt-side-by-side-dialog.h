/* Shows a colouring made by hand beside the solver's plan, and changes neither. */

#pragma once

#include <adwaita.h>

#include "app/editor/wt-editor.h"

#define WT_TYPE_SIDE_BY_SIDE_DIALOG (wt_side_by_side_dialog_get_type ())
G_DECLARE_FINAL_TYPE (WtSideBySideDialog,
                      wt_side_by_side_dialog,
                      WT,
                      SIDE_BY_SIDE_DIALOG,
                      AdwWindow)

/* Both digraphs have @layout, or a new one if that is NULL. */
GtkWindow *wt_side_by_side_dialog_new (WtEditor *editor, const WtDigraphLayout *layout);
