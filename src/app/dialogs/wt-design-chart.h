/* Wavelengths against new filters, beside today's design and the grid's capacity.
 * Designs go by their places in wt-design-list.h. */

#pragma once

#include "app/dialogs/wt-design-list.h"
#include "draw/paint/wt-theme.h"

#define WT_TYPE_DESIGN_CHART (wt_design_chart_get_type ())
G_DECLARE_FINAL_TYPE (WtDesignChart, wt_design_chart, WT, DESIGN_CHART, GtkWidget)

/* @result may be NULL. The design at @marked gets a ring. */
void wt_design_chart_show (WtDesignChart *self,
                           const WtDesignResult *result,
                           guint marked,
                           const WtTheme *theme);

/* The place of the design nearest to @x, or WT_NO_INDEX if there is none. */
guint wt_design_chart_pick (WtDesignChart *self, double x);
