/* Shows what a table or a file of traffic would give, and lets the user correct how it is read.
 * Traffic goes into the editor as one edit; a network is left for the window to place.
 *
 * "finished" is emitted once, when the dialog has been hidden. */

#pragma once

#include <adwaita.h>

#include "app/editor/wt-editor.h"
#include "app/files/wt-load.h"

#define WT_TYPE_IMPORT_DIALOG (wt_import_dialog_get_type ())
G_DECLARE_FINAL_TYPE (WtImportDialog, wt_import_dialog, WT, IMPORT_DIALOG, AdwWindow)

/* Takes @loaded. */
GtkWindow *wt_import_dialog_new (WtEditor *editor, WtLoaded *loaded);

/* What the user accepted, or NULL. */
const WtLoaded *wt_import_dialog_get_accepted (WtImportDialog *self);
