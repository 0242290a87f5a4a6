/* The channels of the grid, from the lowest frequency up, with those in use coloured. While a link
 * is selected, it shows what each of its two fibres carries. */

#pragma once

#include <gtk/gtk.h>

#include "app/editor/wt-editor.h"

#define WT_TYPE_SPECTRUM_STRIP (wt_spectrum_strip_get_type ())
G_DECLARE_FINAL_TYPE (WtSpectrumStrip, wt_spectrum_strip, WT, SPECTRUM_STRIP, GtkWidget)

void wt_spectrum_strip_attach (WtSpectrumStrip *self, WtEditor *editor);
