#include "config.h"

#include "model/query/wt-cuts.h"

#include "model/snapshot/wt-routes.h"
#include "util/wt-union-find.h"

typedef struct
{
  const WtProblem *problem;
  gboolean *crosses; /* by request */
} Crossings;

static void
note_crossing (WtLeg leg, WtFibre fibre, gpointer user_data)
{
  const Crossings *crossings = user_data;

  crossings->crosses[wt_problem_request_of (crossings->problem, leg)] = TRUE;
}

WtCut
wt_measure_cut (const WtSnapshot *snapshot, guint link)
{
  g_return_val_if_fail (snapshot != NULL && link < wt_network_n_links (snapshot->network),
                        (WtCut){ 0 });

  const WtJunctions *junctions = snapshot->junctions;
  guint n_requests = wt_network_n_requests (snapshot->network);
  g_autofree gboolean *crosses = g_new0 (gboolean, n_requests + 1);
  g_autofree gboolean *skipped = g_new0 (gboolean, junctions->n_fibre_numbers + 1);
  g_autoptr (GHashTable) spared = g_hash_table_new (g_str_hash, g_str_equal);
  WtCut cut = { 0 };

  for (guint i = 0; i < 2 * junctions->n_lit_links; i++)
    skipped[junctions->fibres[i]] =
        wt_junctions_fibre_link (junctions, junctions->fibres[i]) != link;
  wt_snapshot_walk_routes (snapshot, NULL, skipped, note_crossing,
                           &(Crossings){ snapshot->problem, crosses });
  for (guint r = 0; r < n_requests; r++)
    {
      const char *label = wt_network_request (snapshot->network, r)->diverse;

      if (label != NULL && !crosses[r] && wt_problem_is_routed (snapshot->problem, r))
        g_hash_table_add (spared, (gpointer) label);
    }
  for (guint r = 0; r < n_requests; r++)
    {
      const WtRequestItem *item = wt_network_request (snapshot->network, r);

      if (!crosses[r])
        continue;
      cut.n_requests++;
      cut.n_channels += item->count;
      cut.n_surviving += item->diverse != NULL && g_hash_table_contains (spared, item->diverse);
    }
  return cut;
}

/* A breadth-first forest of the mesh. A site's rank is its place in the order of the search. */
typedef struct
{
  guint *rank;        /* by site */
  guint *parent_rank; /* by rank */
} Search;

static void
search_mesh (const WtNetwork *network, const Search *search)
{
  guint n_sites = wt_network_n_nodes (network);
  guint n_ends = 2 * wt_network_n_links (network);
  g_autofree WtNode *site_of_end = g_new0 (WtNode, n_ends + 1);
  g_autofree WtNode *ranked = g_new0 (WtNode, n_sites + 1);
  g_autoptr (WtGroups) ends_at = NULL;
  guint n_ranked = 0;

  for (guint end = 0; end < n_ends; end++)
    {
      const WtLinkItem *link = wt_network_link (network, end / 2);

      site_of_end[end] = end % 2 == 0 ? link->from : link->to;
    }
  ends_at = wt_groups_new (n_sites, site_of_end, n_ends);
  for (WtNode site = 0; site < n_sites; site++)
    search->rank[site] = WT_NO_INDEX;
  for (WtNode root = 0; root < n_sites; root++)
    {
      if (search->rank[root] != WT_NO_INDEX)
        continue;
      search->rank[root] = search->parent_rank[n_ranked] = n_ranked;
      ranked[n_ranked++] = root;
      for (guint next = search->rank[root]; next < n_ranked; next++)
        {
          guint n_here;
          const guint *ends = wt_groups_get (ends_at, ranked[next], &n_here);

          for (guint i = 0; i < n_here; i++)
            {
              WtNode far = site_of_end[ends[i] ^ 1];

              if (search->rank[far] != WT_NO_INDEX)
                continue;
              search->rank[far] = n_ranked;
              search->parent_rank[n_ranked] = next;
              ranked[n_ranked++] = far;
            }
        }
    }
}

/* Each link outside the forest closes a ring, whose sites are merged upwards: a set's leader is its
 * highest site. */
guint *
wt_find_ringed_parts (const WtNetwork *network)
{
  g_return_val_if_fail (network != NULL, NULL);

  guint n_sites = wt_network_n_nodes (network);
  guint *rank = g_new0 (guint, n_sites + 1);
  g_autofree guint *parent_rank = g_new0 (guint, n_sites + 1);
  g_autoptr (WtUnionFind) parts = wt_union_find_new (n_sites);

  search_mesh (network, &(Search){ rank, parent_rank });
  for (guint link = 0; link < wt_network_n_links (network); link++)
    {
      guint a = rank[wt_network_link (network, link)->from];
      guint b = rank[wt_network_link (network, link)->to];

      if (parent_rank[MAX (a, b)] == MIN (a, b))
        continue;
      for (;;)
        {
          a = wt_union_find_leader (parts, a);
          b = wt_union_find_leader (parts, b);
          if (a == b)
            break;
          wt_union_find_join (parts, MAX (a, b), parent_rank[MAX (a, b)]);
        }
    }
  for (WtNode site = 0; site < n_sites; site++)
    rank[site] = wt_union_find_leader (parts, rank[site]);
  return rank;
}

GArray *
wt_list_unprotectable (const WtNetwork *network, const GArray *requests)
{
  g_return_val_if_fail (network != NULL && requests != NULL, NULL);

  g_autofree guint *part = wt_find_ringed_parts (network);
  GArray *bridged = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < requests->len; i++)
    {
      guint request = g_array_index (requests, guint, i);
      const WtRequestItem *item = wt_network_request (network, request);

      if (part[item->from] != part[item->to])
        g_array_append_val (bridged, request);
    }
  return bridged;
}
