/* The menus of ui/menus.ui, as the document at hand needs them.
 *
 * A plain tree stays plain. Until the document has a mesh, a length, a reserved slot or any of the
 * inspector's further properties, an item or a section with the attribute "hidden-if-plain" is left
 * out, and a section with "folded-if-plain" becomes a submenu with that label. */
#pragma once

#include <gtk/gtk.h>

#include "app/editor/wt-editor.h"

/* Both are borrowed. */
GMenuModel *wt_menu_for_document (WtEditor *editor, const char *id);
GMenuModel *wt_menu_for_items (WtEditor *editor, WtItemKind kind);

/* Gives @button the menu @id, chosen anew each time that it opens. It borrows both. */
void wt_menu_button_follow_document (GtkMenuButton *button, WtEditor *editor, const char *id);
