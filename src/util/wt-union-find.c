#include "util/wt-union-find.h"

struct _WtUnionFind
{
  guint n_items;
  guint *leader;
};

WtUnionFind *
wt_union_find_new (guint n_items)
{
  WtUnionFind *sets = g_new (WtUnionFind, 1);

  sets->n_items = n_items;
  sets->leader = g_new (guint, n_items + 1);
  for (guint item = 0; item < n_items; item++)
    sets->leader[item] = item;
  return sets;
}

void
wt_union_find_free (WtUnionFind *sets)
{
  g_free (sets->leader);
  g_free (sets);
}

guint
wt_union_find_leader (WtUnionFind *sets, guint item)
{
  guint *leader = sets->leader;

  g_return_val_if_fail (item < sets->n_items, 0);

  while (leader[item] != item)
    {
      leader[item] = leader[leader[item]];
      item = leader[item];
    }
  return item;
}

gboolean
wt_union_find_join (WtUnionFind *sets, guint a, guint b)
{
  g_return_val_if_fail (sets != NULL, FALSE);

  a = wt_union_find_leader (sets, a);
  b = wt_union_find_leader (sets, b);
  sets->leader[MAX (a, b)] = MIN (a, b);
  return a != b;
}
