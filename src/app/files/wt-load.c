#include "config.h"

#include <glib/gi18n.h>

#include "app/files/wt-examples.h"
#include "app/files/wt-load.h"
#include "draw/layout/wt-tree-layout.h"

typedef struct
{
  WtLoaded *loaded;
  WtLoadAs as;
  WtNetwork *base; /* NULL if it could take no traffic */
} Order;

void
wt_loaded_free (WtLoaded *loaded)
{
  g_clear_object (&loaded->file);
  g_free (loaded->name);
  g_free (loaded->etag);
  g_clear_pointer (&loaded->bytes, g_bytes_unref);
  g_clear_pointer (&loaded->import, wt_import_free);
  g_clear_pointer (&loaded->snapshot, wt_snapshot_unref);
  g_free (loaded);
}

static void
order_free (Order *order)
{
  g_clear_pointer (&order->loaded, wt_loaded_free);
  g_clear_pointer (&order->base, wt_network_unref);
  g_free (order);
}

char *
wt_file_get_name (GFile *file)
{
  g_return_val_if_fail (G_IS_FILE (file), NULL);

  g_autofree char *name = g_file_get_basename (file);

  return g_filename_display_name (name);
}

static gboolean
read_as_traffic (const Order *order, GError **error)
{
  WtLoaded *loaded = order->loaded;
  WtImport *traffic = wt_read_traffic (order->base, loaded->bytes, loaded->name, NULL, error);

  if (traffic == NULL)
    return FALSE;
  g_clear_pointer (&loaded->import, wt_import_free);
  loaded->import = traffic;
  loaded->is_traffic = TRUE;
  return TRUE;
}

static gboolean
read_pasted (const Order *order, GError **error)
{
  WtLoaded *loaded = order->loaded;

  loaded->import =
      wt_read_network (loaded->bytes, loaded->name, NULL, order->base != NULL ? NULL : error);
  if (order->base != NULL && (loaded->import == NULL || !loaded->import->native))
    read_as_traffic (order, loaded->import != NULL ? NULL : error);
  return loaded->import != NULL;
}

static gboolean
read_as_network (const Order *order, GError **error)
{
  WtLoaded *loaded = order->loaded;

  loaded->import = wt_read_network (loaded->bytes, loaded->name, NULL, error);
  if (order->base != NULL && (loaded->import == NULL || loaded->import->may_be_traffic)
      && read_as_traffic (order, NULL))
    g_clear_error (error);
  else if (loaded->import != NULL)
    {
      wt_place_missing_nodes (loaded->import->network);
      if (wt_is_example (loaded->file))
        wt_translate_example (loaded->import->network);
      loaded->snapshot = wt_snapshot_new (loaded->import->network, NULL);
    }
  return loaded->import != NULL;
}

static void
load_in_thread (GTask *task, gpointer owner, gpointer task_data, GCancellable *cancellable)
{
  static gboolean (*const readers[]) (const Order *order, GError **error) = {
    [WT_LOAD_NETWORK] = read_as_network,
    [WT_LOAD_TRAFFIC] = read_as_traffic,
    [WT_LOAD_PASTED] = read_pasted,
  };
  Order *order = task_data;
  WtLoaded *loaded = order->loaded;
  GError *error = NULL;

  if (loaded->file != NULL)
    loaded->bytes = wt_load_file (loaded->file, &loaded->etag, cancellable, &error);
  if (loaded->bytes != NULL && readers[order->as](order, &error))
    g_task_return_pointer (task, g_steal_pointer (&order->loaded), (GDestroyNotify) wt_loaded_free);
  else
    g_task_return_error (task, error);
}

void
wt_load_async (GObject *owner,
               GFile *file,
               GBytes *text,
               WtLoadAs as,
               const WtNetwork *base,
               GCancellable *cancellable,
               GAsyncReadyCallback callback)
{
  g_autoptr (GTask) task = g_task_new (owner, cancellable, callback, NULL);
  Order *order = g_new0 (Order, 1);

  order->as = as;
  if (base != NULL && (as == WT_LOAD_TRAFFIC || wt_network_n_nodes (base) > 1))
    order->base = wt_network_ref (base);
  order->loaded = g_new0 (WtLoaded, 1);
  order->loaded->file = file != NULL ? g_object_ref (file) : NULL;
  order->loaded->bytes = text != NULL ? g_bytes_ref (text) : NULL;
  order->loaded->name = file != NULL ? wt_file_get_name (file) : g_strdup (_ ("Pasted text"));
  g_task_set_task_data (task, order, (GDestroyNotify) order_free);
  g_task_run_in_thread (task, load_in_thread);
}

WtLoaded *
wt_load_finish (GAsyncResult *result, GError **error)
{
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  return g_task_propagate_pointer (G_TASK (result), error);
}
