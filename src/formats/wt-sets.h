/* Two small containers for checking links as they are read. */

#pragma once

#include <glib.h>

/* A number for each of some ordered pairs of numbers. */
typedef struct _WtPairMap WtPairMap;

WtPairMap *wt_pair_map_new (void);
void wt_pair_map_free (WtPairMap *map);

/* @value may be NULL. */
gboolean wt_pair_map_lookup (const WtPairMap *map, guint a, guint b, guint *value);
void wt_pair_map_insert (WtPairMap *map, guint a, guint b, guint value);

/* The nodes, grouped by the links lit so far. */
typedef struct _WtPartition WtPartition;

WtPartition *wt_partition_new (guint n_nodes);
void wt_partition_free (WtPartition *partition);

/* Joins the groups of two nodes. False if they are one already: a link would close a loop. */
gboolean wt_partition_join (WtPartition *partition, guint a, guint b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtPairMap, wt_pair_map_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtPartition, wt_partition_free)
