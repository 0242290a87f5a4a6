/* The map of a design, painted off the main loop. The last picture stays until the next is ready.
 */

#pragma once

#include <adwaita.h>

#include "draw/paint/wt-theme.h"
#include "model/snapshot/wt-snapshot.h"

#define WT_TYPE_DESIGN_MAP (wt_design_map_get_type ())
G_DECLARE_FINAL_TYPE (WtDesignMap, wt_design_map, WT, DESIGN_MAP, GtkWidget)

void wt_design_map_show (WtDesignMap *self, const WtSnapshot *snapshot, const WtTheme *theme);
