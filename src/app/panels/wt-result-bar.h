/* The result line, with the solver's controls. */

#pragma once

#include <adwaita.h>

#include "app/editor/wt-editor.h"

#define WT_TYPE_RESULT_BAR (wt_result_bar_get_type ())
G_DECLARE_FINAL_TYPE (WtResultBar, wt_result_bar, WT, RESULT_BAR, AdwBin)

void wt_result_bar_attach (WtResultBar *self, WtEditor *editor);

/* In a narrow window the line may wrap, and the method's button says less. */
void wt_result_bar_set_narrow (WtResultBar *self, gboolean narrow);
