/* The properties of whatever is selected. It hides while nothing is. */
#pragma once

#include <adwaita.h>

#include "app/editor/wt-editor.h"

#define WT_TYPE_INSPECTOR (wt_inspector_get_type ())
G_DECLARE_FINAL_TYPE (WtInspector, wt_inspector, WT, INSPECTOR, AdwBin)

/* Call it once. */
void wt_inspector_attach (WtInspector *self, WtEditor *editor);

/* Shows at once, and gives the focus to the main field. */
void wt_inspector_focus (WtInspector *self);

/* Opens the menu of choices for the selected item, if it has one. */
void wt_inspector_show_offer (WtInspector *self);

/* Unfolds the plot of the selected request's noise. */
void wt_inspector_show_noise (WtInspector *self);
