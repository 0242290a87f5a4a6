/* A popover that edits one node, link or request, as one step of the history. Clicking away applies
 * it too, and only Escape drops what was typed. */

#pragma once

#include <gtk/gtk.h>

#include "app/editor/wt-editor.h"

#define WT_TYPE_ITEM_EDITOR (wt_item_editor_get_type ())
G_DECLARE_FINAL_TYPE (WtItemEditor, wt_item_editor, WT, ITEM_EDITOR, GtkPopover)

GtkWidget *wt_item_editor_new (WtEditor *editor, WtPick item);
