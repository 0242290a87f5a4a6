#include "config.h"

#include "app/table/wt-item-table.h"

#include <glib/gi18n.h>

#include "app/table/wt-table-cell.h"
#include "app/table/wt-table-order.h"
#include "app/widgets/wt-widgets.h"

#define FIELD_KEY "wt-field"

/* GTK keeps 200 rows of cells, and tells screen readers of each change. This many take about 5 ms.
 */
#define CELLS_AT_A_TIME 100

struct _WtItemTable
{
  AdwBin parent_instance;

  GtkColumnView *view;
  GtkPopoverMenu *menu;

  WtEditor *editor;
  WtItemKind kind;
  WtItemRows *rows;
  GPtrArray *fields; /* of the columns */
  GPtrArray *cells;  /* all that the view has made, borrowed */
  const WtField *edited_field;
  guint pointed; /* the row under the pointer */
  guint catcher; /* the idle source that brings the cells out of view up to date */
};

G_DEFINE_FINAL_TYPE (WtItemTable, wt_item_table, ADW_TYPE_BIN)

/* The actions that scroll and select belong to the list within the view. */
static void
scroll_to (WtItemTable *self, guint position)
{
  gtk_widget_activate_action (gtk_widget_get_last_child (GTK_WIDGET (self->view)),
                              "list.scroll-to-item", "u", position);
}

static gboolean
catch_up (gpointer user_data)
{
  WtItemTable *self = user_data;
  guint n_done = 0;

  for (guint i = 0; i < self->cells->len; i++)
    if (wt_table_cell_catch_up (g_ptr_array_index (self->cells, i)) && ++n_done == CELLS_AT_A_TIME)
      return G_SOURCE_CONTINUE;
  self->catcher = 0;
  return G_SOURCE_REMOVE;
}

static void
catch_up_later (WtItemTable *self)
{
  if (self->catcher == 0 && gtk_widget_get_mapped (GTK_WIDGET (self)))
    self->catcher = g_idle_add (catch_up, self);
}

static void
refresh_cells (WtItemTable *self)
{
  for (guint i = 0; i < self->cells->len; i++)
    wt_table_cell_refresh (g_ptr_array_index (self->cells, i));
  catch_up_later (self);
}

static guint
count_items (WtItemTable *self)
{
  return gtk_widget_get_mapped (GTK_WIDGET (self))
             ? wt_network_n_items (wt_editor_get_network (self->editor), self->kind)
             : 0;
}

/* Shows the columns that the document uses, and lists their fields. */
static void
choose_columns (WtItemTable *self)
{
  GListModel *columns = gtk_column_view_get_columns (self->view);

  g_ptr_array_set_size (self->fields, 0);
  for (guint i = 0; i < g_list_model_get_n_items (columns); i++)
    {
      g_autoptr (GtkColumnViewColumn) column = g_list_model_get_item (columns, i);
      WtField *field =
          g_object_get_data (G_OBJECT (gtk_column_view_column_get_factory (column)), FIELD_KEY);
      gboolean in_use = wt_field_is_in_use (field, self->editor);

      gtk_column_view_column_set_visible (column, in_use);
      if (in_use)
        g_ptr_array_add (self->fields, field);
    }
}

static void
list_again (WtItemTable *self)
{
  g_autoptr (GArray) items = g_array_new (FALSE, FALSE, sizeof (guint));
  WtTableOrder order = wt_table_order_get (self->view);

  choose_columns (self);
  g_array_set_size (items, count_items (self));
  for (guint item = 0; item < items->len; item++)
    g_array_index (items, guint, item) = item;
  if (order.field != NULL)
    wt_field_sort (order.field, self->editor, items, order.descending);
  wt_item_rows_list (self->rows, items);
  refresh_cells (self);
}

/* As in a spreadsheet, rows keep their places while their values change. */
static void
editor_changed (WtItemTable *self, WtChange changes)
{
  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;
  if (changes & (WT_CHANGED_NETWORK | WT_CHANGED_REACH))
    choose_columns (self);
  if ((changes & WT_CHANGED_DOCUMENT)
      || count_items (self) != wt_item_rows_get_listed (self->rows)->len)
    list_again (self);
  else if (changes
           & (WT_CHANGED_NETWORK | WT_CHANGED_WAVELENGTHS | WT_CHANGED_THEME | WT_CHANGED_REACH))
    refresh_cells (self);
  if (changes & WT_CHANGED_SELECTION)
    wt_item_rows_show_selection (self->rows);
}

static void
edit_row (WtItemTable *self, guint position, const char *typed)
{
  WtPick item = wt_item_rows_get_item (self->rows, position);

  if (item.kind == WT_PICK_NOTHING)
    return;
  wt_editor_select (self->editor, item, FALSE);
  scroll_to (self, position);
  for (guint i = 0; i < self->cells->len; i++)
    {
      WtTableCell *cell = g_ptr_array_index (self->cells, i);

      if (wt_table_cell_get_position (cell) == position
          && wt_table_cell_get_field (cell) == self->edited_field)
        wt_table_cell_edit (cell, typed);
    }
}

static guint
find_first_selected (WtItemTable *self)
{
  g_autoptr (GtkBitset) positions =
      gtk_selection_model_get_selection (wt_item_rows_get_model (self->rows));

  return gtk_bitset_get_minimum (positions);
}

static void
edit_ended (WtItemTable *self, int rows, WtTableCell *cell)
{
  if (rows != 0)
    edit_row (self, wt_table_cell_get_position (cell) + rows, NULL);
}

/* The cell of the row at a point of the view, and of its column too; or NULL. */
static WtTableCell *
find_cell_at (WtItemTable *self, double x, double y)
{
  for (GtkWidget *widget = gtk_widget_pick (GTK_WIDGET (self->view), x, y, GTK_PICK_DEFAULT);
       widget != NULL && widget != GTK_WIDGET (self->view); widget = gtk_widget_get_parent (widget))
    if (WT_IS_TABLE_CELL (gtk_widget_get_first_child (widget)))
      return WT_TABLE_CELL (gtk_widget_get_first_child (widget));
  return NULL;
}

/* A click chooses the column that Enter, or typing, then edits. */
static void
pressed (WtItemTable *self, int n_presses, double x, double y)
{
  WtTableCell *cell = find_cell_at (self, x, y);

  if (cell != NULL && wt_table_cell_get_field (cell)->change != NULL)
    self->edited_field = wt_table_cell_get_field (cell);
}

/* On the release, since the row takes the focus after it has been pressed. */
static void
released (WtItemTable *self, int n_presses, double x, double y)
{
  WtTableCell *cell = find_cell_at (self, x, y);

  if (n_presses == 2 && cell != NULL && wt_table_cell_get_field (cell)->toggle == NULL)
    edit_row (self, wt_table_cell_get_position (cell), NULL);
}

static void
show_menu (WtItemTable *self, int n_presses, double x, double y)
{
  WtTableCell *cell = find_cell_at (self, x, y);

  if (cell == NULL)
    return;
  pressed (self, n_presses, x, y);
  wt_editor_include_in_selection (
      self->editor, wt_item_rows_get_item (self->rows, wt_table_cell_get_position (cell)));
  gtk_widget_grab_focus (gtk_widget_get_parent (gtk_widget_get_parent (GTK_WIDGET (cell))));
  wt_item_rows_show_menu (self->rows, self->menu, x, y);
}

static gboolean
key_pressed (WtItemTable *self, guint key, guint code, GdkModifierType held)
{
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (GTK_WIDGET (self)));
  gunichar character = gdk_keyval_to_unicode (key);
  char typed[8] = "";

  if (GTK_IS_EDITABLE (focus) || (held & (GDK_CONTROL_MASK | GDK_ALT_MASK))
      || find_first_selected (self) == G_MAXUINT)
    return GDK_EVENT_PROPAGATE;
  if (key != GDK_KEY_Return && key != GDK_KEY_KP_Enter && !g_unichar_isalnum (character))
    return GDK_EVENT_PROPAGATE;

  /* With several rows selected, the user means them all. */
  if (wt_editor_count_selected (self->editor) > 1)
    return gtk_widget_activate_action (GTK_WIDGET (self), "win.inspect", NULL);
  g_unichar_to_utf8 (character, typed);
  edit_row (self, find_first_selected (self), g_unichar_isalnum (character) ? typed : NULL);
  return GDK_EVENT_STOP;
}

static void
point_at (WtItemTable *self, guint position)
{
  if (position != self->pointed)
    wt_item_rows_point_at (self->rows, position);
  self->pointed = position;
}

static void
pointer_moved (WtItemTable *self, double x, double y)
{
  WtTableCell *cell = find_cell_at (self, x, y);

  point_at (self, cell != NULL ? wt_table_cell_get_position (cell) : GTK_INVALID_LIST_POSITION);
}

static void
pointer_left (WtItemTable *self)
{
  point_at (self, GTK_INVALID_LIST_POSITION);
}

static void
forget_cell (GPtrArray *cells, GtkWidget *cell)
{
  g_ptr_array_remove_fast (cells, cell);
}

static void
set_up_cell (WtItemTable *self, GtkListItem *item, GObject *factory)
{
  WtTableCell *cell =
      wt_table_cell_new (self->editor, self->rows, g_object_get_data (factory, FIELD_KEY));

  g_ptr_array_add (self->cells, cell);
  g_signal_connect_data (cell, "destroy", G_CALLBACK (forget_cell), g_ptr_array_ref (self->cells),
                         (GClosureNotify) (void (*) (void)) g_ptr_array_unref, G_CONNECT_SWAPPED);
  wt_signal_follow (cell, "edit-ended", edit_ended, self);
  gtk_list_item_set_child (item, GTK_WIDGET (cell));
}

static void
bind_cell (WtItemTable *self, GtkListItem *item)
{
  wt_table_cell_set_position (WT_TABLE_CELL (gtk_list_item_get_child (item)),
                              gtk_list_item_get_position (item));
  catch_up_later (self);
}

static void
unbind_cell (WtItemTable *self, GtkListItem *item)
{
  wt_table_cell_set_position (WT_TABLE_CELL (gtk_list_item_get_child (item)),
                              GTK_INVALID_LIST_POSITION);
}

/* GTK has no property for this. The header is the view's first child, and each of its titles holds
 * a box with a label and the sort arrow. */
static void
align_last_heading_to_end (WtItemTable *self)
{
  GtkWidget *header = gtk_widget_get_first_child (GTK_WIDGET (self->view));
  GtkWidget *box = gtk_widget_get_first_child (gtk_widget_get_last_child (header));

  if (!GTK_IS_BOX (box))
    return;
  gtk_widget_set_halign (box, GTK_ALIGN_END);
  gtk_box_reorder_child_after (GTK_BOX (box), gtk_widget_get_last_child (box), NULL);
}

static void
add_column (WtItemTable *self, const WtField *field)
{
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();
  g_autoptr (GtkColumnViewColumn) column = gtk_column_view_column_new (_ (field->title), factory);

  g_object_set_data (G_OBJECT (factory), FIELD_KEY, (WtField *) field);
  wt_signal_follow (factory, "setup", set_up_cell, self);
  wt_signal_follow (factory, "bind", bind_cell, self);
  wt_signal_follow (factory, "unbind", unbind_cell, self);
  gtk_column_view_column_set_expand (column, field->measure == NULL);
  gtk_column_view_column_set_resizable (column, TRUE);
  wt_table_order_offer (column, field);
  gtk_column_view_append_column (self->view, column);
  if (wt_table_cell_shows_number (field))
    align_last_heading_to_end (self);

  if (field->flags & WT_FIELD_MAIN)
    self->edited_field = field;
}

static void
wt_item_table_unmap (GtkWidget *widget)
{
  g_clear_handle_id (&WT_ITEM_TABLE (widget)->catcher, g_source_remove);

  GTK_WIDGET_CLASS (wt_item_table_parent_class)->unmap (widget);
}

static void
wt_item_table_finalize (GObject *object)
{
  WtItemTable *self = WT_ITEM_TABLE (object);

  g_clear_object (&self->rows);
  g_ptr_array_unref (self->fields);
  g_ptr_array_unref (self->cells);

  G_OBJECT_CLASS (wt_item_table_parent_class)->finalize (object);
}

static void
wt_item_table_class_init (WtItemTableClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = wt_item_table_finalize;
  widget_class->unmap = wt_item_table_unmap;
  wt_widget_class_set_template (widget_class, "wt-item-table.ui");
  gtk_widget_class_bind_template_child (widget_class, WtItemTable, view);
  gtk_widget_class_bind_template_child (widget_class, WtItemTable, menu);
  gtk_widget_class_bind_template_callback (widget_class, pressed);
  gtk_widget_class_bind_template_callback (widget_class, released);
  gtk_widget_class_bind_template_callback (widget_class, show_menu);
  gtk_widget_class_bind_template_callback (widget_class, key_pressed);
  gtk_widget_class_bind_template_callback (widget_class, pointer_moved);
  gtk_widget_class_bind_template_callback (widget_class, pointer_left);
}

static void
wt_item_table_init (WtItemTable *self)
{
  self->fields = g_ptr_array_new ();
  self->cells = g_ptr_array_new ();
  self->pointed = GTK_INVALID_LIST_POSITION;
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
wt_item_table_attach (WtItemTable *self, WtEditor *editor, WtItemKind kind)
{
  g_return_if_fail (WT_IS_ITEM_TABLE (self));
  g_return_if_fail (WT_IS_EDITOR (editor));

  self->editor = editor;
  self->kind = kind;
  self->rows = wt_item_rows_new (editor, kind);
  for (const WtField *field = wt_list_fields (kind); field->title != NULL; field++)
    if (!(field->flags & WT_FIELD_INSPECTOR_ONLY))
      add_column (self, field);
  gtk_column_view_set_model (self->view, wt_item_rows_get_model (self->rows));

  wt_signal_follow (self->rows, "reveal", scroll_to, self);
  wt_signal_follow (gtk_column_view_get_sorter (self->view), "changed", list_again, self);
  wt_signal_follow (editor, "changed", editor_changed, self);
  g_signal_connect_after (self, "map", G_CALLBACK (list_again), NULL);
  g_signal_connect_after (self, "unmap", G_CALLBACK (list_again), NULL);
}

void
wt_item_table_focus (WtItemTable *self)
{
  g_return_if_fail (WT_IS_ITEM_TABLE (self));

  gtk_widget_grab_focus (gtk_widget_get_last_child (GTK_WIDGET (self->view)));
}

void
wt_item_table_copy (WtItemTable *self)
{
  g_return_if_fail (WT_IS_ITEM_TABLE (self));

  const GArray *listed = wt_item_rows_get_listed (self->rows);
  gboolean all = wt_editor_get_selected (self->editor, self->kind)->len == 0;
  g_autoptr (GArray) items = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autofree char *cells = NULL;

  for (guint position = 0; position < listed->len; position++)
    if (all || gtk_selection_model_is_selected (wt_item_rows_get_model (self->rows), position))
      g_array_append_val (items, g_array_index (listed, guint, position));
  cells = wt_fields_format_cells (self->fields, self->editor, items);
  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (self)), cells);
  wt_editor_tell (self->editor, FALSE, ngettext ("Copied %u row", "Copied %u rows", items->len),
                  items->len);
}

void
wt_item_table_edit (WtItemTable *self)
{
  g_return_if_fail (WT_IS_ITEM_TABLE (self));

  edit_row (self, find_first_selected (self), NULL);
}
