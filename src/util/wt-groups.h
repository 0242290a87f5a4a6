/* Numbered things, listed group by group. */

#pragma once

#include <glib.h>

#define WT_NO_GROUP G_MAXUINT

/* Group g holds the items from start[g] up to start[g + 1], in rising order. */
typedef struct
{
  guint *start;
  guint *items;
} WtGroups;

/* Puts each item i in the group @group_of[i], which may be WT_NO_GROUP. Linear time. */
WtGroups *wt_groups_new (guint n_groups, const guint *group_of, guint n_items);
void wt_groups_free (WtGroups *groups);

static inline const guint *
wt_groups_get (const WtGroups *groups, guint group, guint *n_items)
{
  *n_items = groups->start[group + 1] - groups->start[group];
  return groups->items + groups->start[group];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtGroups, wt_groups_free)
