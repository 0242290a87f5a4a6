/* A request in the list. It draws itself, and only while it is in view: GTK keeps two hundred rows
 * alive, and each edit or spotlight touches them all. */

#pragma once

#include <gtk/gtk.h>

#include "app/panels/wt-item-rows.h"

#define WT_TYPE_REQUEST_ROW (wt_request_row_get_type ())
G_DECLARE_FINAL_TYPE (WtRequestRow, wt_request_row, WT, REQUEST_ROW, GtkWidget)

/* Both must outlive the row's use. */
GtkWidget *wt_request_row_new (WtEditor *editor, WtItemRows *rows);
void wt_request_row_set_position (WtRequestRow *self, guint position);

/* The request, or its colours, may have changed. */
void wt_request_row_refresh (GtkWidget *row);

/* The list has scrolled. */
void wt_request_row_check_view (GtkWidget *row);
