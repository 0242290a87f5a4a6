#include "config.h"

#include "model/edit/wt-protect.h"

#include "model/edit/wt-edits.h"
#include "model/query/wt-cuts.h"
#include "model/snapshot/wt-router.h"
#include "model/snapshot/wt-routes.h"

/* Most requests find a pair in the short list, which is much quicker to make. */
#define FEW_ROUTES 4
#define MANY_ROUTES 48

/* @label may be NULL, which is no group. */
static guint
count_of (GHashTable *counts, const char *label)
{
  return label != NULL ? GPOINTER_TO_UINT (g_hash_table_lookup (counts, label)) : 0;
}

/* How many requests from @first on have each diverse label. */
static GHashTable *
count_labels (const WtNetwork *network, guint first)
{
  GHashTable *counts = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint r = first; r < wt_network_n_requests (network); r++)
    {
      const char *label = wt_network_request (network, r)->diverse;

      if (label != NULL)
        g_hash_table_insert (counts, g_strdup (label),
                             GUINT_TO_POINTER (count_of (counts, label) + 1));
    }
  return counts;
}

/* A request that is to get a backup. The routes are WtNode sites, or NULL to store none. */
typedef struct
{
  guint request;
  GArray *working;
  GArray *backup;
} Pair;

static void
pair_clear (gpointer data)
{
  Pair *pair = data;

  g_clear_pointer (&pair->working, g_array_unref);
  g_clear_pointer (&pair->backup, g_array_unref);
}

static void
add_backup (WtNetwork *network, const Pair *pair, const char *label)
{
  WtRequestItem item = *wt_network_request (network, pair->request);
  guint backup;

  item.diverse = label;
  wt_network_set_request (network, pair->request, &item);
  item = *wt_network_request (network, pair->request);
  item.locked = item.disc_placed = FALSE;
  item.n_wavelengths = item.n_route = 0;
  backup = wt_network_add_request (network, &item);
  if (pair->backup == NULL)
    return;
  wt_edit_set_route (network, pair->request, pair->working);
  wt_edit_set_route (network, backup, pair->backup);
}

typedef struct
{
  const WtSnapshot *snapshot;
  WtRouter *router;
  gboolean *taken; /* by link; all false between calls */
} Routing;

static gboolean *
flag_of_hop (const Routing *routing, const GArray *sites, guint hop)
{
  const WtJunctions *junctions = routing->snapshot->junctions;
  WtEdge ends = { g_array_index (sites, WtNode, hop), g_array_index (sites, WtNode, hop + 1) };

  return &routing
              ->taken[wt_junctions_fibre_link (junctions, wt_junctions_find_hop (junctions, ends))];
}

/* Gives @pair the route @working and the first of @routes that shares no link with it, if any. */
static gboolean
pair_with (const Routing *routing, GArray *working, const GPtrArray *routes, Pair *pair)
{
  for (guint hop = 0; hop + 1 < working->len; hop++)
    *flag_of_hop (routing, working, hop) = TRUE;
  for (guint i = 0; i < routes->len && pair->backup == NULL; i++)
    {
      GArray *sites = g_ptr_array_index (routes, i);
      guint hop = 0;

      while (hop + 1 < sites->len && !*flag_of_hop (routing, sites, hop))
        hop++;
      if (hop + 1 == sites->len)
        *pair = (Pair){ pair->request, g_array_ref (working), g_array_ref (sites) };
    }
  for (guint hop = 0; hop + 1 < working->len; hop++)
    *flag_of_hop (routing, working, hop) = FALSE;
  return pair->backup != NULL;
}

static gboolean
route_pair (const Routing *routing, Pair *pair)
{
  const WtRequestItem *item = wt_network_request (routing->snapshot->network, pair->request);
  WtEdge ends = { item->from, item->to };
  g_autoptr (GArray) present = NULL;
  g_autoptr (GPtrArray) few = NULL;
  g_autoptr (GPtrArray) many = NULL;

  if (!routing->snapshot->junctions->has_lit_ring
      || !wt_problem_is_routed (routing->snapshot->problem, pair->request))
    return FALSE;
  present = wt_route_list_sites (routing->snapshot, pair->request);
  few = wt_router_list (routing->router, ends, FEW_ROUTES);
  if (pair_with (routing, present, few, pair))
    return TRUE;
  many = few->len < FEW_ROUTES ? g_ptr_array_ref (few)
                               : wt_router_list (routing->router, ends, MANY_ROUTES);
  if (pair_with (routing, present, many, pair))
    return TRUE;
  for (guint i = 0; i < many->len && !item->locked; i++)
    if (pair_with (routing, g_ptr_array_index (many, i), many, pair))
      return TRUE;
  return FALSE;
}

/* The first of "P1", "P2"… after *@number that is not among @labels. */
static char *
make_label (GHashTable *labels, guint *number)
{
  char label[16];

  do
    g_snprintf (label, sizeof label, "P%u", ++*number);
  while (g_hash_table_contains (labels, label));
  return g_strdup (label);
}

/* With no @routing, the backups get no routes. */
static GArray *
back_up (WtNetwork *network, const Routing *routing, const GArray *requests, GError **error)
{
  guint n_asked = requests != NULL ? requests->len : wt_network_n_requests (network);
  guint64 n_slots = wt_network_count_slots (network);
  g_autofree guint *part = wt_find_ringed_parts (network);
  g_autoptr (GHashTable) labels = count_labels (network, 0);
  g_autoptr (GArray) pairs = g_array_new (FALSE, FALSE, sizeof (Pair));
  g_autoptr (GArray) left = g_array_new (FALSE, FALSE, sizeof (guint));

  g_array_set_clear_func (pairs, pair_clear);
  for (guint i = 0; i < n_asked; i++)
    {
      Pair pair = { .request = requests != NULL ? g_array_index (requests, guint, i) : i };
      const WtRequestItem *item = wt_network_request (network, pair.request);

      if (count_of (labels, item->diverse) > 1)
        continue;
      if (part[item->from] == part[item->to] && (routing == NULL || route_pair (routing, &pair)))
        {
          n_slots += (guint64) item->count * item->width;
          g_array_append_val (pairs, pair);
        }
      else
        g_array_append_val (left, pair.request);
    }
  if (!wt_check_channel_count (n_slots, error))
    return NULL;
  for (guint i = 0, number = 0; i < pairs->len; i++)
    {
      const Pair *pair = &g_array_index (pairs, Pair, i);
      g_autofree char *label = g_strdup (wt_network_request (network, pair->request)->diverse);

      if (label == NULL)
        label = make_label (labels, &number);
      add_backup (network, pair, label);
    }
  return g_steal_pointer (&left);
}

GArray *
wt_edit_add_backups (WtNetwork *network, const GArray *requests, GError **error)
{
  g_return_val_if_fail (network != NULL, NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  return back_up (network, NULL, requests, error);
}

GArray *
wt_edit_protect (WtNetwork *network,
                 const WtSnapshot *snapshot,
                 const GArray *requests,
                 GError **error)
{
  g_return_val_if_fail (network != NULL && snapshot != NULL, NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  g_autoptr (WtRouter) router = wt_router_new (snapshot->network, snapshot->junctions);
  g_autofree gboolean *taken = g_new0 (gboolean, wt_network_n_links (network) + 1);

  return back_up (network, &(Routing){ snapshot, router, taken }, requests, error);
}

guint
wt_edit_part_groups (WtNetwork *network, guint first)
{
  g_return_val_if_fail (network != NULL, 0);

  g_autoptr (GHashTable) all = count_labels (network, 0);
  g_autoptr (GHashTable) later = count_labels (network, first);
  g_autoptr (GHashTable) renamed = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);

  for (guint r = first, number = 0; r < wt_network_n_requests (network); r++)
    {
      WtRequestItem item = *wt_network_request (network, r);
      guint n_later = count_of (later, item.diverse);

      if (n_later < 2 || n_later == count_of (all, item.diverse))
        continue;
      if (!g_hash_table_contains (renamed, item.diverse))
        g_hash_table_insert (renamed, g_strdup (item.diverse), make_label (all, &number));
      item.diverse = g_hash_table_lookup (renamed, item.diverse);
      wt_network_set_request (network, r, &item);
    }
  return g_hash_table_size (renamed);
}
