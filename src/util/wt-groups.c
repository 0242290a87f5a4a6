#include "util/wt-groups.h"

WtGroups *
wt_groups_new (guint n_groups, const guint *group_of, guint n_items)
{
  WtGroups *groups = g_new (WtGroups, 1);

  groups->start = g_new0 (guint, (gsize) n_groups + 1);
  groups->items = g_new0 (guint, (gsize) n_items + 1);
  for (guint i = 0; i < n_items; i++)
    if (group_of[i] != WT_NO_GROUP)
      groups->start[group_of[i]]++;
  for (guint g = 0; g < n_groups; g++)
    groups->start[g + 1] += groups->start[g];
  for (guint i = n_items; i-- > 0;)
    if (group_of[i] != WT_NO_GROUP)
      groups->items[--groups->start[group_of[i]]] = i;
  return groups;
}

void
wt_groups_free (WtGroups *groups)
{
  g_free (groups->start);
  g_free (groups->items);
  g_free (groups);
}
