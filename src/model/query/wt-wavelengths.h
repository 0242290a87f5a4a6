/* Questions about the wavelengths of a plan, which may be partial. A NULL plan has none. */

#pragma once

#include "model/network/wt-frequency-grid.h"

/* Whether every slot of @plan is on @grid. */
gboolean wt_grid_fits (const WtGrid *grid, const WtPlan *plan);

WtWavelength wt_request_lowest_wavelength (const WtPlan *plan, guint request);
gboolean wt_request_has_wavelength (const WtPlan *plan, guint request, WtWavelength wavelength);

/* Its distinct WtWavelength values, in rising order. */
GArray *wt_request_list_wavelengths (const WtPlan *plan, guint request);

/* Sorts @wavelengths, and drops repeats and those in @except, which is sorted or NULL. */
void wt_wavelengths_tidy (GArray *wavelengths, const GArray *except);

/* How many of @wavelengths, from the first on, rise by one at a time: at least 1. */
guint wt_wavelengths_measure_run (const WtWavelength *wavelengths, guint n_wavelengths);

/* Sorted @wavelengths as text, such as "1–4, 7", cut short with an ellipsis if long. */
char *wt_wavelengths_describe (const GArray *wavelengths);
