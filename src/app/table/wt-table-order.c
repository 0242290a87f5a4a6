/* The rows are sorted as plain indices, since GTK would need an object for each. GTK 4.8 does not
 * say which column sorts, so its sorter is given two probes, and the column that it asks signs one.
 */
#include "app/table/wt-table-order.h"

#define FIELD_KEY "wt-field"

static int
sign_probe (gconstpointer a, gconstpointer b, gpointer field)
{
  g_object_set_data ((GObject *) a, FIELD_KEY, field);
  return GTK_ORDERING_SMALLER;
}

void
wt_table_order_offer (GtkColumnViewColumn *column, const WtField *field)
{
  g_return_if_fail (GTK_IS_COLUMN_VIEW_COLUMN (column) && field != NULL);

  g_autoptr (GtkSorter) sorter =
      GTK_SORTER (gtk_custom_sorter_new (sign_probe, (WtField *) field, NULL));

  gtk_column_view_column_set_sorter (column, sorter);
}

WtTableOrder
wt_table_order_get (GtkColumnView *view)
{
  g_return_val_if_fail (GTK_IS_COLUMN_VIEW (view), (WtTableOrder){ NULL });

  g_autoptr (GObject) a = g_object_new (G_TYPE_OBJECT, NULL);
  g_autoptr (GObject) b = g_object_new (G_TYPE_OBJECT, NULL);
  GtkOrdering ordering = gtk_sorter_compare (gtk_column_view_get_sorter (view), a, b);

  return (WtTableOrder){ g_object_get_data (a, FIELD_KEY), ordering == GTK_ORDERING_LARGER };
}
