#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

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
  g_clear_pointer (&loaded->reading, wt_reading_free);
  g_clear_error (&loaded->fault);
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

WtLoaded *
wt_loaded_copy_unread (const WtLoaded *loaded)
{
  g_return_val_if_fail (loaded != NULL, NULL);

  WtLoaded *copy = g_new0 (WtLoaded, 1);

  g_set_object (&copy->file, loaded->file);
  copy->name = g_strdup (loaded->name);
  copy->etag = g_strdup (loaded->etag);
  copy->bytes = g_bytes_ref (loaded->bytes);
  return copy;
}

void
wt_loaded_read (WtLoaded *loaded, const WtNetwork *base, WtImportOptions options)
{
  g_return_if_fail (loaded != NULL && loaded->reading == NULL);

  options.reading = loaded->reading = wt_reading_new ();
  loaded->is_traffic = base != NULL;
  loaded->import =
      base != NULL ? wt_read_traffic (base, loaded->bytes, loaded->name, &options, &loaded->fault)
                   : wt_read_network (loaded->bytes, loaded->name, &options, &loaded->fault);
  if (base != NULL || loaded->import == NULL || loaded->file == NULL)
    return;
  wt_place_missing_nodes (loaded->import->network);
  if (wt_is_example (loaded->file))
    wt_translate_example (loaded->import->network);
  loaded->snapshot = wt_snapshot_new (loaded->import->network, NULL);
}

gboolean
wt_loaded_needs_preview (const WtLoaded *loaded)
{
  g_return_val_if_fail (loaded != NULL, FALSE);

  const WtReading *reading = loaded->reading;

  /* Any words could be a row with no header. */
  if (loaded->fault != NULL && reading->shape != WT_SHAPE_NONE && reading->sheets->len == 0
      && loaded->file == NULL
      && memchr (g_bytes_get_data (loaded->bytes, NULL), '\n', g_bytes_get_size (loaded->bytes))
             == NULL)
    return FALSE;
  return (reading->shape & ~WT_SHAPE_GRAPH) != 0 || reading->question != WT_QUESTION_NONE
         || reading->sheets->len > 1 || reading->encoding != NULL;
}

/* Whether @traffic is the likelier reading of what was also read as @network. */
static gboolean
prefers_traffic (const WtLoaded *traffic, const WtLoaded *network)
{
  if (traffic->import != NULL)
    return TRUE;
  if (network->import != NULL)
    return network->import->may_be_traffic && traffic->reading->question != WT_QUESTION_NONE;
  return network->file == NULL || (network->reading->shape & WT_SHAPE_LINK_MATRIX) != 0;
}

static void
read_order (Order *order)
{
  g_autoptr (WtLoaded) other = NULL;
  const WtImport *import;

  wt_loaded_read (order->loaded, order->as == WT_LOAD_TRAFFIC ? order->base : NULL,
                  (WtImportOptions){ 0 });
  import = order->loaded->import;
  if (order->base == NULL || order->as == WT_LOAD_TRAFFIC
      || (import != NULL
          && (order->as == WT_LOAD_PASTED ? import->native : !import->may_be_traffic)))
    return;
  other = wt_loaded_copy_unread (order->loaded);
  wt_loaded_read (other, order->base, (WtImportOptions){ 0 });
  if (!prefers_traffic (other, order->loaded))
    return;
  wt_loaded_free (order->loaded);
  order->loaded = g_steal_pointer (&other);
}

static void
load_in_thread (GTask *task, gpointer owner, gpointer task_data, GCancellable *cancellable)
{
  Order *order = task_data;
  GError *error = NULL;

  if (order->loaded->file != NULL)
    order->loaded->bytes =
        wt_load_file (order->loaded->file, &order->loaded->etag, cancellable, &error);
  if (error == NULL)
    read_order (order);
  if (error == NULL && (order->as == WT_LOAD_DOCUMENT || !wt_loaded_needs_preview (order->loaded)))
    error = g_steal_pointer (&order->loaded->fault);
  if (error == NULL)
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
  if (base != NULL && as != WT_LOAD_DOCUMENT
      && (as == WT_LOAD_TRAFFIC || wt_network_n_nodes (base) > 1))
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
