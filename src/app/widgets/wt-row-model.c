#include "app/widgets/wt-row-model.h"

/* A list view makes widgets for up to 200 rows at once, which would hold up a frame or two. So the
 * first rows arrive a few at a time. */
#define ROWS_AT_A_TIME 25
#define ROWS_WITH_WIDGETS 200

struct _WtRowModel
{
  GObject parent_instance;

  guint n_rows; /* as announced so far */
  guint n_wanted;
  guint grower;
  GtkBitset *selected;
};

static GType
get_item_type (GListModel *model)
{
  return G_TYPE_OBJECT;
}

static guint
get_n_items (GListModel *model)
{
  return WT_ROW_MODEL (model)->n_rows;
}

static gpointer
get_item (GListModel *model, guint position)
{
  return position < get_n_items (model) ? g_object_new (G_TYPE_OBJECT, NULL) : NULL;
}

static void
list_model_init (GListModelInterface *interface)
{
  interface->get_item_type = get_item_type;
  interface->get_n_items = get_n_items;
  interface->get_item = get_item;
}

static gboolean
is_selected (GtkSelectionModel *model, guint position)
{
  return gtk_bitset_contains (WT_ROW_MODEL (model)->selected, position);
}

static GtkBitset *
get_selection_in_range (GtkSelectionModel *model, guint position, guint n_items)
{
  return gtk_bitset_copy (WT_ROW_MODEL (model)->selected);
}

static gboolean
set_selection (GtkSelectionModel *model, GtkBitset *selected, GtkBitset *mask)
{
  WtRowModel *self = WT_ROW_MODEL (model);
  g_autoptr (GtkBitset) changes = gtk_bitset_copy (selected);
  guint first;

  gtk_bitset_difference (changes, self->selected);
  gtk_bitset_intersect (changes, mask);
  gtk_bitset_remove_range_closed (changes, self->n_wanted, G_MAXUINT);
  gtk_bitset_difference (self->selected, changes);
  gtk_bitset_remove_range_closed (changes, self->n_rows, G_MAXUINT);
  if (gtk_bitset_is_empty (changes))
    return TRUE;
  first = gtk_bitset_get_minimum (changes);
  gtk_selection_model_selection_changed (model, first,
                                         gtk_bitset_get_maximum (changes) - first + 1);
  return TRUE;
}

static void
selection_model_init (GtkSelectionModelInterface *interface)
{
  interface->is_selected = is_selected;
  interface->get_selection_in_range = get_selection_in_range;
  interface->set_selection = set_selection;
}

G_DEFINE_FINAL_TYPE_WITH_CODE (WtRowModel,
                               wt_row_model,
                               G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (G_TYPE_LIST_MODEL, list_model_init)
                                   G_IMPLEMENT_INTERFACE (GTK_TYPE_SELECTION_MODEL,
                                                          selection_model_init))

static void
wt_row_model_finalize (GObject *object)
{
  WtRowModel *self = WT_ROW_MODEL (object);

  g_clear_handle_id (&self->grower, g_source_remove);
  gtk_bitset_unref (self->selected);

  G_OBJECT_CLASS (wt_row_model_parent_class)->finalize (object);
}

static void
wt_row_model_class_init (WtRowModelClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = wt_row_model_finalize;
}

static void
wt_row_model_init (WtRowModel *self)
{
  self->selected = gtk_bitset_new_empty ();
}

WtRowModel *
wt_row_model_new (void)
{
  return g_object_new (WT_TYPE_ROW_MODEL, NULL);
}

static void
grow (gpointer user_data)
{
  WtRowModel *self = user_data;
  guint before = self->n_rows;
  guint kept = MIN (before, self->n_wanted);

  self->n_rows =
      before < ROWS_WITH_WIDGETS ? MIN (before + ROWS_AT_A_TIME, self->n_wanted) : self->n_wanted;
  self->grower = self->n_rows < self->n_wanted ? g_idle_add_once (grow, self) : 0;
  if (self->n_rows != before)
    g_list_model_items_changed (G_LIST_MODEL (self), kept, before - kept, self->n_rows - kept);
}

void
wt_row_model_set_count (WtRowModel *self, guint n_rows)
{
  g_return_if_fail (WT_IS_ROW_MODEL (self));

  self->n_wanted = n_rows;
  gtk_bitset_remove_range_closed (self->selected, n_rows, G_MAXUINT);
  g_clear_handle_id (&self->grower, g_source_remove);
  grow (self);
}

void
wt_list_view_visit_rows (GtkListView *view, void (*visit) (GtkWidget *row))
{
  g_return_if_fail (GTK_IS_LIST_VIEW (view));

  for (GtkWidget *item = gtk_widget_get_first_child (GTK_WIDGET (view)); item != NULL;
       item = gtk_widget_get_next_sibling (item))
    if (gtk_widget_get_first_child (item) != NULL)
      visit (gtk_widget_get_first_child (item));
}
