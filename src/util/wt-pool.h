/* Storage that a network shares with all its copies. Nothing in it changes or goes before the pool
 * does, so items hold plain pointers and copy with memcpy. Any thread may add to it. */

#pragma once

#include <glib.h>

typedef struct _WtPool WtPool;

WtPool *wt_pool_new (void);
WtPool *wt_pool_ref (WtPool *pool);
void wt_pool_unref (WtPool *pool);

/* Each call gives a number greater than all before it, and never 0. */
guint wt_pool_next_id (WtPool *pool);

/* A copy that is aligned for doubles and pointers. */
const void *wt_pool_keep (WtPool *pool, const void *data, gsize n_bytes);

/* Both return NULL for NULL. The copy of @numbers is NULL too if there are none. */
const char *wt_pool_keep_text (WtPool *pool, const char *text);
const guint *wt_pool_keep_numbers (WtPool *pool, const guint *numbers, guint n_numbers);
