/* The three tables, and the switch between them, which follows the selection. */
#pragma once

#include "app/table/wt-item-table.h"

#define WT_TYPE_TABLES (wt_tables_get_type ())
G_DECLARE_FINAL_TYPE (WtTables, wt_tables, WT, TABLES, AdwBin)

/* Call it once. */
void wt_tables_attach (WtTables *self, WtEditor *editor);

/* Moves the focus into the table that shows, or to its tab while it has no row to take it. */
void wt_tables_focus (WtTables *self);

/* The table that has the focus, or NULL. */
WtItemTable *wt_tables_get_focused (WtTables *self);
