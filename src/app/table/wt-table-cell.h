/* One field of one row of the table. It becomes an entry while it is edited.
 *
 * "edit-ended" (int rows) is emitted when a key ends an edit, with how many rows down to go on. */
#pragma once

#include "app/fields/wt-field.h"
#include "app/panels/wt-item-rows.h"

#define WT_TYPE_TABLE_CELL (wt_table_cell_get_type ())
G_DECLARE_FINAL_TYPE (WtTableCell, wt_table_cell, WT, TABLE_CELL, GtkWidget)

/* Whether the cells of @field hold bare numbers, which stand at the end of their column. */
gboolean wt_table_cell_shows_number (const WtField *field);

WtTableCell *wt_table_cell_new (WtEditor *editor, WtItemRows *rows, const WtField *field);

const WtField *wt_table_cell_get_field (WtTableCell *self);
guint wt_table_cell_get_position (WtTableCell *self);

/* @position may be GTK_INVALID_LIST_POSITION. */
void wt_table_cell_set_position (WtTableCell *self, guint position);

/* Shows the present value; a cell out of view waits until it is shown or told to catch up. An edit
 * of an item that has moved to another row is given up. */
void wt_table_cell_refresh (WtTableCell *self);

/* Does the refresh that waits, and returns whether there was one. */
gboolean wt_table_cell_catch_up (WtTableCell *self);

/* Starts from @typed, or from the present value if that is NULL. Does nothing if the field cannot
 * be typed. */
void wt_table_cell_edit (WtTableCell *self, const char *typed);
