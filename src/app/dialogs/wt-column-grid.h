/* The first rows of a table, with a role and a unit to choose above each column.
 *
 * "chosen" is emitted when the user changes one. */

#pragma once

#include <adwaita.h>

#include "formats/import/columns/wt-reading.h"

#define WT_TYPE_COLUMN_GRID (wt_column_grid_get_type ())
G_DECLARE_FINAL_TYPE (WtColumnGrid, wt_column_grid, WT, COLUMN_GRID, AdwBin)

void wt_column_grid_show (WtColumnGrid *self, const WtReading *reading);

/* The WtColumnChoices that the user has made. */
const GArray *wt_column_grid_get_choices (WtColumnGrid *self);
void wt_column_grid_forget_choices (WtColumnGrid *self);
