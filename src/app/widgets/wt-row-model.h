/* A list of blank items with a selection. Rows know their position and look up the rest, so a list
 * of a million costs no more than its visible part. */

#pragma once

#include <gtk/gtk.h>

#define WT_TYPE_ROW_MODEL (wt_row_model_get_type ())
G_DECLARE_FINAL_TYPE (WtRowModel, wt_row_model, WT, ROW_MODEL, GObject)

WtRowModel *wt_row_model_new (void);

/* Adds or removes rows at the end only. Added ones may appear a moment later. */
void wt_row_model_set_count (WtRowModel *self, guint n_rows);

/* Calls @visit on the child of each row widget that @view has made. */
void wt_list_view_visit_rows (GtkListView *view, void (*visit) (GtkWidget *row));
