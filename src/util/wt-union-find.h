/* Numbered things in disjoint sets that can be joined. Each call takes nearly constant time. */
#pragma once

#include <glib.h>

typedef struct _WtUnionFind WtUnionFind;

/* Each item starts in a set of its own. */
WtUnionFind *wt_union_find_new (guint n_items);
void wt_union_find_free (WtUnionFind *sets);

/* The lowest item in the set of @item. */
guint wt_union_find_leader (WtUnionFind *sets, guint item);

/* Joins the sets of two items. False if they are one already. */
gboolean wt_union_find_join (WtUnionFind *sets, guint a, guint b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtUnionFind, wt_union_find_free)
