#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/import/planners/wt-gnpy-services.h"
#include "formats/syntax/wt-strings.h"
#include "util/wt-union-find.h"

#define TRANSCEIVER_PREFIX "trx"
#define MAX_GHZ 100000
#define SLOT_TOLERANCE 1e-9

typedef struct
{
  WtGnpyService service;
  guint line;
  guint largest_set; /* the size of the largest disjoint set that it is in */
  guint n_in_group;  /* if it heads a group of such sets */
} Entry;

struct _WtGnpyServices
{
  WtSource *source;
  WtImportBuilder *builder;
  GArray *entries;
  GHashTable *entry_by_id; /* indices plus one, or 0 for an id that is not unique */
  GArray *pairs;           /* of entries that must be disjoint, as WtEdge */
  gboolean asks_more;      /* than links that are disjoint */
};

WtGnpyServices *
wt_gnpy_services_new (WtSource *source, WtImportBuilder *builder)
{
  WtGnpyServices services = { source, builder, g_array_new (FALSE, FALSE, sizeof (Entry)),
                              g_hash_table_new (g_str_hash, g_str_equal),
                              g_array_new (FALSE, FALSE, sizeof (WtEdge)) };

  return g_memdup2 (&services, sizeof services);
}

void
wt_gnpy_services_free (WtGnpyServices *services)
{
  g_array_unref (services->entries);
  g_hash_table_unref (services->entry_by_id);
  g_array_unref (services->pairs);
  g_free (services);
}

static Entry *
get_entry (const WtGnpyServices *services, guint index)
{
  return &g_array_index (services->entries, Entry, index);
}

/* GNPy calls the transceiver at Brest "trx Brest". Either name may stand for the other. */
static const char *
find_site (const WtGnpyServices *services, const char *name)
{
  g_autofree char *tidy = wt_tidy (name);
  g_autofree char *other = NULL;

  if (g_ascii_strncasecmp (tidy, TRANSCEIVER_PREFIX, strlen (TRANSCEIVER_PREFIX)) == 0)
    {
      const char *site = tidy + strlen (TRANSCEIVER_PREFIX);

      other = g_strdup (site + strspn (site, " _-"));
    }
  else
    other = g_strconcat (TRANSCEIVER_PREFIX " ", tidy, NULL);
  return wt_source_keep (services->source,
                         !wt_import_builder_target_has (services->builder, name)
                                 && wt_import_builder_target_has (services->builder, other)
                             ? other
                             : name);
}

gboolean
wt_gnpy_services_add (WtGnpyServices *services, WtGnpyService service)
{
  g_return_val_if_fail (services != NULL, FALSE);

  Entry entry = { service, services->source->line };

  if (service.gbps < 0)
    return wt_source_fail (services->source, _ ("A demand cannot be negative"));
  if (service.ghz != 0 && (service.ghz < 1 || service.ghz > MAX_GHZ))
    return wt_source_fail (services->source,
                           _ ("The spacing must be from 1 GHz to 100 THz. GNPy gives it in Hz in "
                              "JSON, and in GHz in a workbook"));
  entry.service.id = wt_source_keep (services->source, service.id);
  entry.service.from = find_site (services, service.from);
  entry.service.to = find_site (services, service.to);
  g_array_append_val (services->entries, entry);
  if (entry.service.id != NULL && *entry.service.id != '\0')
    g_hash_table_insert (services->entry_by_id, (char *) entry.service.id,
                         GUINT_TO_POINTER (g_hash_table_contains (services->entry_by_id, service.id)
                                               ? 0
                                               : services->entries->len));
  return TRUE;
}

gboolean
wt_gnpy_services_separate (WtGnpyServices *services, const char *const *ids, gboolean asks_more)
{
  g_return_val_if_fail (services != NULL, FALSE);

  guint n_ids = g_strv_length ((char **) ids);
  WtEdge pair = { 0, 0 };

  services->asks_more |= asks_more && n_ids > 1;
  for (guint i = 0; i < n_ids; i++)
    {
      pair.from = pair.to;
      pair.to = GPOINTER_TO_UINT (g_hash_table_lookup (services->entry_by_id, ids[i])) - 1;
      if (pair.to == WT_NO_INDEX)
        return wt_source_fail (
            services->source,
            g_hash_table_contains (services->entry_by_id, ids[i])
                ? _ ("Several services have the id “%s”, so it is not clear which must be disjoint")
                : _ ("There is no service “%s” to be disjoint from"),
            wt_source_quote (services->source, ids[i]));
      get_entry (services, pair.to)->largest_set =
          MAX (get_entry (services, pair.to)->largest_set, n_ids);
      if (i > 0)
        g_array_append_val (services->pairs, pair);
    }
  return TRUE;
}

/* A request has one label, so sets that share a service become one group. */
static WtUnionFind *
find_groups (WtGnpyServices *services)
{
  WtUnionFind *groups = wt_union_find_new (services->entries->len);
  gboolean is_stricter = FALSE;

  for (guint i = 0; i < services->pairs->len; i++)
    wt_union_find_join (groups, g_array_index (services->pairs, WtEdge, i).from,
                        g_array_index (services->pairs, WtEdge, i).to);
  for (guint i = 0; i < services->entries->len; i++)
    get_entry (services, wt_union_find_leader (groups, i))->n_in_group++;
  for (guint i = 0; i < services->entries->len; i++)
    is_stricter |= get_entry (services, wt_union_find_leader (groups, i))->n_in_group
                   > MAX (get_entry (services, i)->largest_set, 1);
  if (is_stricter)
    wt_source_note (services->source,
                    _ ("Disjoint sets that share a service became one group, which may ask for "
                       "more than the file does."));
  if (services->asks_more)
    wt_source_note (services->source,
                    _ ("Disjoint services are kept on different links, but may share nodes or "
                       "ducts, which is less than the file asks for."));
  return groups;
}

/* The two directions of a service would share every link, so in a group they are one request. */
static gboolean
add_demands (WtGnpyServices *services, const Entry *entry, const Entry *head, guint width)
{
  const WtGnpyService *service = &entry->service;
  WtImportedDemand demand = { .amount = service->gbps > 0 ? service->gbps : 1,
                              .is_volume = service->gbps > 0,
                              .name = service->id,
                              .width = width,
                              .diverse = head->n_in_group > 1 ? head->service.id : NULL,
                              .two_way = head->n_in_group > 1 && service->bidirectional };

  services->source->line = entry->line;
  return wt_import_builder_add_demand (services->builder, service->from, service->to, demand)
         && (!service->bidirectional || demand.two_way
             || wt_import_builder_add_demand (services->builder, service->to, service->from,
                                              demand));
}

gboolean
wt_gnpy_services_finish (WtGnpyServices *services)
{
  g_return_val_if_fail (services != NULL, FALSE);

  const WtNetwork *target = wt_import_builder_get_target (services->builder);
  guint n_presets;
  double slot_ghz = target != NULL ? wt_network_header (target)->grid.spacing_ghz
                                   : wt_list_grid_presets (&n_presets)->spacing_ghz;
  g_autoptr (WtUnionFind) groups = find_groups (services);
  guint n_wide = 0;
  guint n_constrained = 0;
  guint n_bare = 0;

  for (guint i = 0; i < services->entries->len; i++)
    {
      const Entry *entry = get_entry (services, i);
      guint width = (guint) ceil (entry->service.ghz / slot_ghz - SLOT_TOLERANCE);

      if (!add_demands (services, entry, get_entry (services, wt_union_find_leader (groups, i)),
                        width))
        return FALSE;
      n_wide += width > 1;
      n_bare += entry->service.gbps == 0;
      n_constrained += entry->service.has_constraints;
    }
  if (n_bare > 0 && n_bare < services->entries->len)
    wt_source_note (services->source,
                    ngettext ("%u service has no bandwidth, and became one channel.",
                              "%u services have no bandwidth, and became one channel each.",
                              n_bare),
                    n_bare);
  if (n_wide > 0)
    wt_source_note (services->source,
                    ngettext ("%u service takes several slots of %g GHz, to hold its spacing.",
                              "%u services take several slots of %g GHz, to hold their spacing.",
                              n_wide),
                    n_wide, slot_ghz);
  if (n_constrained > 0)
    wt_source_note (services->source,
                    ngettext ("Left out the path or frequency that %u service asks for.",
                              "Left out the paths or frequencies that %u services ask for.",
                              n_constrained),
                    n_constrained);
  return TRUE;
}
