/* A row of the wavelengths in use. Choosing one isolates it, or makes it the brush while colouring
 * by hand. */

#pragma once

#include <adwaita.h>

#include "app/editor/wt-editor.h"

#define WT_TYPE_LEGEND (wt_legend_get_type ())
G_DECLARE_FINAL_TYPE (WtLegend, wt_legend, WT, LEGEND, AdwBin)

void wt_legend_attach (WtLegend *self, WtEditor *editor);
