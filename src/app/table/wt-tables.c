#include "app/table/wt-tables.h"

#include "app/editor/wt-selection-and-hover.h"
#include "app/widgets/wt-widgets.h"

struct _WtTables
{
  AdwBin parent_instance;

  GtkStack *stack;
  WtItemTable *nodes;
  WtItemTable *links;
  WtItemTable *requests;

  WtEditor *editor;
};

G_DEFINE_FINAL_TYPE (WtTables, wt_tables, ADW_TYPE_BIN)

static WtItemTable *
table_of (WtTables *self, WtItemKind kind)
{
  return kind == WT_ITEM_NODE ? self->nodes : kind == WT_ITEM_LINK ? self->links : self->requests;
}

static WtItemTable *
shown_table (WtTables *self)
{
  return WT_ITEM_TABLE (gtk_stack_get_visible_child (self->stack));
}

static void
copy_clicked (WtTables *self)
{
  wt_item_table_copy (shown_table (self));
}

/* An edit announces the selection too, but must not turn the page. */
static void
editor_changed (WtTables *self, WtChange changes)
{
  WtItemTable *wanted = NULL;

  if (!(changes & WT_CHANGED_SELECTION) || (changes & WT_CHANGED_NETWORK))
    return;
  for (WtItemKind kind = 0; kind < WT_N_ITEM_KINDS && wanted != shown_table (self); kind++)
    if (wt_editor_get_selected (self->editor, kind)->len > 0)
      wanted = table_of (self, kind);
  if (wanted != NULL)
    gtk_stack_set_visible_child (self->stack, GTK_WIDGET (wanted));
}

static void
wt_tables_class_init (WtTablesClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  g_type_ensure (WT_TYPE_ITEM_TABLE);
  wt_widget_class_set_template (widget_class, "wt-tables.ui");
  gtk_widget_class_bind_template_child (widget_class, WtTables, stack);
  gtk_widget_class_bind_template_child (widget_class, WtTables, nodes);
  gtk_widget_class_bind_template_child (widget_class, WtTables, links);
  gtk_widget_class_bind_template_child (widget_class, WtTables, requests);
  gtk_widget_class_bind_template_callback (widget_class, copy_clicked);
}

static void
wt_tables_init (WtTables *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
wt_tables_attach (WtTables *self, WtEditor *editor)
{
  g_return_if_fail (WT_IS_TABLES (self));
  g_return_if_fail (WT_IS_EDITOR (editor));

  self->editor = editor;
  for (WtItemKind kind = 0; kind < WT_N_ITEM_KINDS; kind++)
    wt_item_table_attach (table_of (self, kind), editor, kind);
  wt_signal_follow (editor, "changed", editor_changed, self);
}

static gboolean
focus_rows (GtkWidget *widget, GdkFrameClock *clock, gpointer user_data)
{
  wt_item_table_focus (shown_table (WT_TABLES (widget)));
  return G_SOURCE_REMOVE;
}

void
wt_tables_focus (WtTables *self)
{
  g_return_if_fail (WT_IS_TABLES (self));

  gtk_widget_child_focus (GTK_WIDGET (self), GTK_DIR_TAB_FORWARD);
  gtk_widget_add_tick_callback (GTK_WIDGET (self), focus_rows, NULL, NULL);
}

WtItemTable *
wt_tables_get_focused (WtTables *self)
{
  g_return_val_if_fail (WT_IS_TABLES (self), NULL);

  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (GTK_WIDGET (self)));

  return focus != NULL && gtk_widget_get_mapped (GTK_WIDGET (self))
                 && gtk_widget_is_ancestor (focus, GTK_WIDGET (self))
             ? shown_table (self)
             : NULL;
}
