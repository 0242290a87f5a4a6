/* The rows of a list of nodes, links or requests, whose selection is the editor's.
 *
 * "reveal" (guint position) is emitted when one row has been selected from elsewhere. */
#pragma once

#include <gtk/gtk.h>

#include "app/editor/wt-editor.h"

#define WT_TYPE_ITEM_ROWS (wt_item_rows_get_type ())
G_DECLARE_FINAL_TYPE (WtItemRows, wt_item_rows, WT, ITEM_ROWS, GObject)

/* It starts with no rows. Its owner lists them again after each change of the network. */
WtItemRows *wt_item_rows_new (WtEditor *editor, WtItemKind kind);

GtkSelectionModel *wt_item_rows_get_model (WtItemRows *self);

/* @items are guint indices, by position. */
void wt_item_rows_list (WtItemRows *self, const GArray *items);
const GArray *wt_item_rows_get_listed (WtItemRows *self);

/* WT_PICK_NOTHING if there is no such row, or its item has gone. */
WtPick wt_item_rows_get_item (WtItemRows *self, guint position);

/* Brings the rows' selection into line with the editor's: at once, or where many rows change, after
 * the next frame. */
void wt_item_rows_show_selection (WtItemRows *self);

/* Puts the item at @position, or nothing, in the spotlight and the hint. */
void wt_item_rows_point_at (WtItemRows *self, guint position);

/* Opens @popover at a point of its parent, with the menu for this kind of item. */
void wt_item_rows_show_menu (WtItemRows *self, GtkPopoverMenu *popover, double x, double y);
