#include <string.h>

#include "util/wt-pool.h"

#define BLOCK_BYTES 16384

struct _WtPool
{
  GMutex lock;
  GPtrArray *blocks;
  char *room;
  gsize room_bytes;
  int last_id;
};

WtPool *
wt_pool_new (void)
{
  WtPool *pool = g_atomic_rc_box_new0 (WtPool);

  g_mutex_init (&pool->lock);
  pool->blocks = g_ptr_array_new_with_free_func (g_free);
  return pool;
}

WtPool *
wt_pool_ref (WtPool *pool)
{
  return g_atomic_rc_box_acquire (pool);
}

static void
pool_clear (WtPool *pool)
{
  g_mutex_clear (&pool->lock);
  g_ptr_array_unref (pool->blocks);
}

void
wt_pool_unref (WtPool *pool)
{
  g_atomic_rc_box_release_full (pool, (GDestroyNotify) pool_clear);
}

guint
wt_pool_next_id (WtPool *pool)
{
  return (guint) g_atomic_int_add (&pool->last_id, 1) + 1;
}

const void *
wt_pool_keep (WtPool *pool, const void *data, gsize n_bytes)
{
  gsize aligned = (n_bytes + sizeof (double) - 1) / sizeof (double) * sizeof (double);
  char *copy;

  g_mutex_lock (&pool->lock);
  if (aligned > pool->room_bytes)
    {
      pool->room_bytes = MAX (aligned, BLOCK_BYTES);
      pool->room = g_malloc (pool->room_bytes);
      g_ptr_array_add (pool->blocks, pool->room);
    }
  copy = pool->room;
  pool->room += aligned;
  pool->room_bytes -= aligned;
  g_mutex_unlock (&pool->lock);

  return memcpy (copy, data, n_bytes);
}

const char *
wt_pool_keep_text (WtPool *pool, const char *text)
{
  return text != NULL ? wt_pool_keep (pool, text, strlen (text) + 1) : NULL;
}

const guint *
wt_pool_keep_numbers (WtPool *pool, const guint *numbers, guint n_numbers)
{
  return numbers != NULL && n_numbers > 0 ? wt_pool_keep (pool, numbers, n_numbers * sizeof (guint))
                                          : NULL;
}
