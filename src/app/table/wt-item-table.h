/* A table of the nodes, the links or the requests: sorted by its titles, edited in place, and
 * selected together with the canvases. It does no work while it is out of sight. */
#pragma once

#include <adwaita.h>

#include "app/editor/wt-editor.h"

#define WT_TYPE_ITEM_TABLE (wt_item_table_get_type ())
G_DECLARE_FINAL_TYPE (WtItemTable, wt_item_table, WT, ITEM_TABLE, AdwBin)

/* Call it once. */
void wt_item_table_attach (WtItemTable *self, WtEditor *editor, WtItemKind kind);

/* Copies the selected rows as cells, or all if none is selected. */
void wt_item_table_copy (WtItemTable *self);

void wt_item_table_focus (WtItemTable *self);

/* Edits the first selected row, in the column that was last edited. */
void wt_item_table_edit (WtItemTable *self);
