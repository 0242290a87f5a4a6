/* A number for each of some ordered pairs of numbers. */
#pragma once

#include <glib.h>

typedef struct _WtPairMap WtPairMap;

WtPairMap *wt_pair_map_new (void);
void wt_pair_map_free (WtPairMap *map);

/* @value may be NULL. */
gboolean wt_pair_map_lookup (const WtPairMap *map, guint a, guint b, guint *value);
void wt_pair_map_insert (WtPairMap *map, guint a, guint b, guint value);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtPairMap, wt_pair_map_free)
