#include "model/query/wt-request-order.h"
#include "model/query/wt-wavelengths.h"
#include "model/snapshot/wt-routes.h"

typedef struct
{
  guint64 key;
  guint index;
} Ranked;

static gboolean
has_word (const char *text, const char *folded_word)
{
  g_autofree char *folded = text != NULL ? g_utf8_casefold (text, -1) : NULL;

  return folded != NULL && strstr (folded, folded_word) != NULL;
}

static void
keep_matches (GArray *requests, const WtNetwork *network, const WtPlan *plan, const char *word)
{
  g_autofree gboolean *node_matches = g_new (gboolean, wt_network_n_nodes (network) + 1);
  guint64 wavelength = WT_NO_WAVELENGTH;
  guint n_kept = 0;

  if (g_str_has_prefix (word, "λ"))
    g_ascii_string_to_unsigned (word + strlen ("λ"), 10, 1, G_MAXUINT, &wavelength, NULL);
  for (WtNode node = 0; node < wt_network_n_nodes (network); node++)
    node_matches[node] = has_word (wt_network_node (network, node)->name, word);

  for (guint i = 0; i < requests->len; i++)
    {
      guint index = g_array_index (requests, guint, i);
      const WtRequestItem *request = wt_network_request (network, index);

      if (node_matches[request->from] || node_matches[request->to] || has_word (request->name, word)
          || (wavelength != WT_NO_WAVELENGTH && plan != NULL
              && wt_request_has_wavelength (plan, index, (WtWavelength) wavelength)))
        g_array_index (requests, guint, n_kept++) = index;
    }
  g_array_set_size (requests, n_kept);
}

static int
compare_by_name (gconstpointer a, gconstpointer b, gpointer user_data)
{
  const char *const *keys = user_data;

  return strcmp (keys[*(const WtNode *) a], keys[*(const WtNode *) b]);
}

/* Each node's place in the alphabet, with "N2" before "N10". */
static guint *
rank_nodes (const WtNetwork *network)
{
  guint n_nodes = wt_network_n_nodes (network);
  g_auto (GStrv) keys = g_new0 (char *, n_nodes + 1);
  g_autofree WtNode *sorted = g_new (WtNode, n_nodes + 1);
  guint *ranks = g_new0 (guint, n_nodes + 1);

  for (WtNode node = 0; node < n_nodes; node++)
    {
      keys[node] = g_utf8_collate_key_for_filename (wt_network_node (network, node)->name, -1);
      sorted[node] = node;
    }
  g_qsort_with_data (sorted, (int) n_nodes, sizeof (WtNode), compare_by_name, keys);
  for (guint rank = 0; rank < n_nodes; rank++)
    ranks[sorted[rank]] = rank;
  return ranks;
}

static int
compare_ranked (gconstpointer a, gconstpointer b, gpointer user_data)
{
  const Ranked *one = a;
  const Ranked *other = b;

  return (one->key > other->key) - (one->key < other->key);
}

static void
sort_requests (GArray *requests,
               const WtSnapshot *snapshot,
               const WtPlan *plan,
               WtRequestOrder order)
{
  gboolean by_name = order == WT_ORDER_BY_SOURCE || order == WT_ORDER_BY_TARGET;
  g_autofree guint *ranks = by_name ? rank_nodes (snapshot->network) : NULL;
  g_autofree WtRouteLength *routes =
      order == WT_ORDER_BY_LENGTH ? wt_snapshot_measure_routes (snapshot) : NULL;
  g_autofree Ranked *ranked = g_new (Ranked, requests->len + 1);

  for (guint i = 0; i < requests->len; i++)
    {
      guint index = g_array_index (requests, guint, i);
      const WtRequestItem *request = wt_network_request (snapshot->network, index);
      WtNode major = order == WT_ORDER_BY_SOURCE ? request->from : request->to;
      WtNode minor = order == WT_ORDER_BY_SOURCE ? request->to : request->from;

      ranked[i].index = index;
      if (ranks != NULL)
        ranked[i].key = (guint64) ranks[major] << 32 | ranks[minor];
      else if (routes != NULL)
        ranked[i].key = G_MAXUINT - routes[index].hops;
      else /* No wavelength wraps round to come last. */
        ranked[i].key = wt_request_lowest_wavelength (plan, index) - 1U;
    }
  g_qsort_with_data (ranked, (int) requests->len, sizeof (Ranked), compare_ranked, NULL);
  for (guint i = 0; i < requests->len; i++)
    g_array_index (requests, guint, i) = ranked[i].index;
}

GArray *
wt_list_requests (const WtSnapshot *snapshot,
                  const WtPlan *plan,
                  const char *search,
                  WtRequestOrder order)
{
  g_return_val_if_fail (snapshot != NULL, NULL);

  guint n_requests = snapshot->problem->n_requests;
  GArray *requests = g_array_sized_new (FALSE, FALSE, sizeof (guint), n_requests);
  g_autofree char *folded = g_utf8_casefold (search, -1);
  g_auto (GStrv) words = g_strsplit (folded, " ", -1);

  g_array_set_size (requests, n_requests);
  for (guint index = 0; index < n_requests; index++)
    g_array_index (requests, guint, index) = index;
  for (GStrv word = words; *word != NULL; word++)
    if (**word != '\0' && !g_str_equal (*word, "→") && !g_str_equal (*word, "↔"))
      keep_matches (requests, snapshot->network, plan, *word);
  if (order != WT_ORDER_AS_ADDED)
    sort_requests (requests, snapshot, plan, order);
  return requests;
}
