#pragma once

#include <gtk/gtk.h>

#define WT_TYPE_EXAMPLE_CARD (wt_example_card_get_type ())
G_DECLARE_FINAL_TYPE (WtExampleCard, wt_example_card, WT, EXAMPLE_CARD, GtkFlowBoxChild)

/* The thumbnail, title and description of the example called @name. */
GtkWidget *wt_example_card_new (const char *name);
