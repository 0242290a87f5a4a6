#include "util/wt-pair-map.h"

typedef struct
{
  guint a;
  guint b;
  guint value;
} Entry;

struct _WtPairMap
{
  GHashTable *entries;
};

static guint
hash_entry (gconstpointer key)
{
  const Entry *entry = key;

  return entry->a * 2654435761u + entry->b;
}

static gboolean
entries_equal (gconstpointer first, gconstpointer second)
{
  const Entry *x = first;
  const Entry *y = second;

  return x->a == y->a && x->b == y->b;
}

WtPairMap *
wt_pair_map_new (void)
{
  WtPairMap *map = g_new (WtPairMap, 1);

  map->entries = g_hash_table_new_full (hash_entry, entries_equal, g_free, NULL);
  return map;
}

void
wt_pair_map_free (WtPairMap *map)
{
  g_hash_table_unref (map->entries);
  g_free (map);
}

gboolean
wt_pair_map_lookup (const WtPairMap *map, guint a, guint b, guint *value)
{
  const Entry *entry = g_hash_table_lookup (map->entries, &(Entry){ a, b });

  if (entry != NULL && value != NULL)
    *value = entry->value;
  return entry != NULL;
}

void
wt_pair_map_insert (WtPairMap *map, guint a, guint b, guint value)
{
  Entry entry = { a, b, value };

  g_hash_table_add (map->entries, g_memdup2 (&entry, sizeof entry));
}
