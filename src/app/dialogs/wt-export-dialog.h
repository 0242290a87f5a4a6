/* Chooses what to export, with a live preview, and writes it or copies it. */

#pragma once

#include <adwaita.h>

#include "app/canvas/wt-scene-source.h"
#include "app/files/wt-storage.h"

#define WT_TYPE_EXPORT_DIALOG (wt_export_dialog_get_type ())
G_DECLARE_FINAL_TYPE (WtExportDialog, wt_export_dialog, WT, EXPORT_DIALOG, AdwWindow)

/* The digraph keeps the layout that @interference shows. */
GtkWindow *wt_export_dialog_new (WtEditor *editor, WtStorage *storage, WtSceneSource *interference);

/* @id is that of a WtExportFormat. */
void wt_export_dialog_choose_format (WtExportDialog *self, const char *id);
