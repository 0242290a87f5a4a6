/* Edits the line's parameters and the transceiver modes, as one step of the history. */

#pragma once

#include <adwaita.h>

#include "app/editor/wt-editor.h"

#define WT_TYPE_EQUIPMENT_DIALOG (wt_equipment_dialog_get_type ())
G_DECLARE_FINAL_TYPE (WtEquipmentDialog, wt_equipment_dialog, WT, EQUIPMENT_DIALOG, AdwWindow)

GtkWindow *wt_equipment_dialog_new (WtEditor *editor);
