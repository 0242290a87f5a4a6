/* α, ω and χ, and the question whether k wavelengths suffice. */

#pragma once

#include <adwaita.h>

#include "app/editor/wt-editor.h"

#define WT_TYPE_ANALYSIS_PANEL (wt_analysis_panel_get_type ())
G_DECLARE_FINAL_TYPE (WtAnalysisPanel, wt_analysis_panel, WT, ANALYSIS_PANEL, AdwBin)

void wt_analysis_panel_attach (WtAnalysisPanel *self, WtEditor *editor);
