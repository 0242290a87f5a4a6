/* A row of the wavelengths in use. Choosing one isolates it, or makes it the brush while colouring
 * by hand. */

#pragma once

#include <adwaita.h>

#include "app/editor/wt-editor.h"

#define WT_TYPE_WAVELENGTH_BAR (wt_wavelength_bar_get_type ())
G_DECLARE_FINAL_TYPE (WtWavelengthBar, wt_wavelength_bar, WT, WAVELENGTH_BAR, GtkWidget)

void wt_wavelength_bar_attach (WtWavelengthBar *self, WtEditor *editor);
