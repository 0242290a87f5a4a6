/* Buttons for the tables in wt-tool.c. */

#pragma once

#include <gtk/gtk.h>

#include "app/editor/wt-editor.h"

/* A toggle for each tool, bound to win.tool. */
void wt_fill_with_tools (GtkBox *box, WtEditor *editor);

/* A chip for each kind of request: drag it, or press it and then choose a node. */
void wt_fill_with_chips (GtkGrid *grid);
