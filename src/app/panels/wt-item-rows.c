#include "app/panels/wt-item-rows.h"

#include "app/editor/wt-explain.h"
#include "app/editor/wt-selection-and-hover.h"
#include "app/panels/wt-menus.h"
#include "app/widgets/wt-row-model.h"

/* GTK tells screen readers of each row whose selection changes. This many take about 7 ms. */
#define MAX_SELECTED_AT_ONCE 50

struct _WtItemRows
{
  GObject parent_instance;

  WtEditor *editor; /* the window's, which outlives its widgets */
  WtItemKind kind;
  WtRowModel *model;
  GArray *listed;
  gboolean syncing;
  guint syncer;
};

G_DEFINE_FINAL_TYPE (WtItemRows, wt_item_rows, G_TYPE_OBJECT)

static guint reveal_signal;

static void
rows_selected (WtItemRows *self)
{
  const WtNetwork *network = wt_editor_get_network (self->editor);
  g_autofree gboolean *chosen = NULL;
  WtSelection *selection;

  if (self->syncing)
    return;
  chosen = g_new0 (gboolean, wt_network_n_items (network, self->kind) + 1);
  for (guint position = 0; position < self->listed->len; position++)
    if (gtk_selection_model_is_selected (GTK_SELECTION_MODEL (self->model), position))
      chosen[g_array_index (self->listed, guint, position)] = TRUE;

  selection = wt_selection_new ();
  for (guint item = 0; item < wt_network_n_items (network, self->kind); item++)
    if (chosen[item])
      wt_selection_set (selection, self->kind, wt_network_id_at (network, self->kind, item), TRUE);
  wt_editor_unpin (self->editor);
  wt_editor_take_selection (self->editor, selection);
}

static void
wt_item_rows_finalize (GObject *object)
{
  WtItemRows *self = WT_ITEM_ROWS (object);

  g_clear_handle_id (&self->syncer, g_source_remove);
  g_object_unref (self->model);
  g_array_unref (self->listed);

  G_OBJECT_CLASS (wt_item_rows_parent_class)->finalize (object);
}

static void
wt_item_rows_class_init (WtItemRowsClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = wt_item_rows_finalize;
  reveal_signal = g_signal_new ("reveal", WT_TYPE_ITEM_ROWS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 1, G_TYPE_UINT);
}

static void
wt_item_rows_init (WtItemRows *self)
{
  self->model = wt_row_model_new ();
  self->listed = g_array_new (FALSE, FALSE, sizeof (guint));
  wt_signal_follow (self->model, "selection-changed", rows_selected, self);
}

WtItemRows *
wt_item_rows_new (WtEditor *editor, WtItemKind kind)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor) && kind < WT_N_ITEM_KINDS, NULL);

  WtItemRows *self = g_object_new (WT_TYPE_ITEM_ROWS, NULL);

  self->editor = editor;
  self->kind = kind;
  return self;
}

GtkSelectionModel *
wt_item_rows_get_model (WtItemRows *self)
{
  return GTK_SELECTION_MODEL (self->model);
}

static GtkBitset *
find_selected_positions (WtItemRows *self)
{
  const GArray *selected = wt_editor_get_selected (self->editor, self->kind);
  guint n_items = wt_network_n_items (wt_editor_get_network (self->editor), self->kind);
  g_autoptr (GtkBitset) items = NULL;
  GtkBitset *positions;

  if (selected->len == 0 || selected->len == n_items)
    return gtk_bitset_new_range (0, selected->len > 0 ? self->listed->len : 0);
  items = gtk_bitset_new_empty ();
  positions = gtk_bitset_new_empty ();
  for (guint i = 0; i < selected->len; i++)
    gtk_bitset_add (items, g_array_index (selected, guint, i));
  for (guint position = 0; position < self->listed->len; position++)
    if (gtk_bitset_contains (items, g_array_index (self->listed, guint, position)))
      gtk_bitset_add (positions, position);
  return positions;
}

static void
sync_selection (WtItemRows *self)
{
  GtkSelectionModel *model = GTK_SELECTION_MODEL (self->model);
  g_autoptr (GtkBitset) positions = find_selected_positions (self);
  g_autoptr (GtkBitset) all = gtk_bitset_new_range (0, self->listed->len);
  guint first = gtk_bitset_get_minimum (positions);
  gboolean is_news =
      gtk_bitset_get_size (positions) == 1 && !gtk_selection_model_is_selected (model, first);

  g_clear_handle_id (&self->syncer, g_source_remove);
  self->syncing = TRUE;
  gtk_selection_model_set_selection (model, positions, all);
  self->syncing = FALSE;
  if (is_news && first < g_list_model_get_n_items (G_LIST_MODEL (model)))
    g_signal_emit (self, reveal_signal, 0, first);
}

void
wt_item_rows_list (WtItemRows *self, const GArray *items)
{
  g_return_if_fail (WT_IS_ITEM_ROWS (self) && items != NULL);

  g_array_append_vals (g_array_set_size (self->listed, 0), items->data, items->len);
  wt_row_model_set_count (self->model, items->len);
  sync_selection (self);
}

const GArray *
wt_item_rows_get_listed (WtItemRows *self)
{
  return self->listed;
}

WtPick
wt_item_rows_get_item (WtItemRows *self, guint position)
{
  guint item =
      position < self->listed->len ? g_array_index (self->listed, guint, position) : WT_NO_INDEX;

  return wt_pick_of_item (
      self->kind, item < wt_network_n_items (wt_editor_get_network (self->editor), self->kind)
                      ? item
                      : WT_NO_INDEX);
}

static void
sync_when_idle (gpointer user_data)
{
  WtItemRows *self = user_data;

  self->syncer = 0;
  sync_selection (self);
}

void
wt_item_rows_show_selection (WtItemRows *self)
{
  g_return_if_fail (WT_IS_ITEM_ROWS (self));

  g_autoptr (GtkBitset) shown =
      gtk_selection_model_get_selection (GTK_SELECTION_MODEL (self->model));

  if (MAX (gtk_bitset_get_size (shown), wt_editor_get_selected (self->editor, self->kind)->len)
      <= MAX_SELECTED_AT_ONCE)
    sync_selection (self);
  else if (self->syncer == 0)
    self->syncer = g_idle_add_once (sync_when_idle, self);
}

void
wt_item_rows_point_at (WtItemRows *self, guint position)
{
  g_return_if_fail (WT_IS_ITEM_ROWS (self));

  WtPick item = wt_item_rows_get_item (self, position);
  g_autofree char *hint = wt_explain_pick (self->editor, item);

  wt_editor_point_at (self->editor,
                      item.kind == WT_PICK_REQUEST
                          ? &(WtSpotlight){ .kind = WT_SPOTLIGHT_REQUEST, .request = item.index }
                          : NULL);
  wt_editor_set_hint (self->editor, hint);
}

void
wt_item_rows_show_menu (WtItemRows *self, GtkPopoverMenu *popover, double x, double y)
{
  g_return_if_fail (WT_IS_ITEM_ROWS (self) && GTK_IS_POPOVER_MENU (popover));

  gtk_popover_menu_set_menu_model (popover, wt_menu_for_items (self->editor, self->kind));
  gtk_popover_set_pointing_to (GTK_POPOVER (popover), &(GdkRectangle){ (int) x, (int) y, 1, 1 });
  gtk_popover_popup (GTK_POPOVER (popover));
}
