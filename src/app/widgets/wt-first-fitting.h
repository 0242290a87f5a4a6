/* Shows the first of its children that fits its width whole, so that no text need be cut. */
#pragma once

#include <gtk/gtk.h>

#define WT_TYPE_FIRST_FITTING (wt_first_fitting_get_type ())
G_DECLARE_FINAL_TYPE (WtFirstFitting, wt_first_fitting, WT, FIRST_FITTING, GtkWidget)
