#include "model/snapshot/wt-junctions.h"

#include "util/wt-union-find.h"

/* The junctions of a network whose lit links may yet hold loops. */
typedef struct
{
  GArray *site_of; /* by junction */
  WtEdge *ends;    /* by link: its two junctions, if it is lit */
} Splitting;

static void
splitting_clear (Splitting *splitting)
{
  g_clear_pointer (&splitting->site_of, g_array_unref);
  g_free (splitting->ends);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Splitting, splitting_clear)

/* A site's first junction has the site's own number, and so a plain tree needs no look-up.
 * @first_tree has, by site, the tree number of that junction, or 0 while it has no link. */
static WtNode
attach_link (Splitting *splitting,
             const WtNetwork *network,
             WtNode site,
             guint tree,
             guint *first_tree,
             WtPairMap *others)
{
  gboolean passive = !wt_network_node (network, site)->filter;
  WtNode junction = splitting->site_of->len;

  if (first_tree[site] == 0 || (passive && first_tree[site] == tree))
    {
      first_tree[site] = tree;
      return site;
    }
  if (!passive || !wt_pair_map_lookup (others, site, tree, &junction))
    {
      wt_pair_map_insert (others, site, tree, junction);
      g_array_append_val (splitting->site_of, site);
    }
  return junction;
}

static Splitting
split_sites (const WtNetwork *network)
{
  Splitting splitting = { g_array_new (FALSE, FALSE, sizeof (WtNode)),
                          g_new0 (WtEdge, wt_network_n_links (network) + 1) };
  g_autofree guint *first_tree = g_new0 (guint, wt_network_n_nodes (network) + 1);
  g_autoptr (WtPairMap) others = wt_pair_map_new ();

  for (WtNode site = 0; site < wt_network_n_nodes (network); site++)
    g_array_append_val (splitting.site_of, site);
  for (guint i = 0; i < wt_network_n_links (network); i++)
    {
      const WtLinkItem *link = wt_network_link (network, i);

      if (!link->lit)
        continue;
      splitting.ends[i].from =
          attach_link (&splitting, network, link->from, link->tree, first_tree, others);
      splitting.ends[i].to =
          attach_link (&splitting, network, link->to, link->tree, first_tree, others);
    }
  return splitting;
}

GArray *
wt_list_loop_links (const WtNetwork *network, const GArray *last)
{
  g_return_val_if_fail (network != NULL, NULL);

  g_auto (Splitting) splitting = split_sites (network);
  g_autoptr (WtUnionFind) trees = wt_union_find_new (splitting.site_of->len);
  guint n_links = wt_network_n_links (network);
  guint n_last = last != NULL ? last->len : 0;
  g_autofree gboolean *waits = g_new0 (gboolean, n_links + 1);
  GArray *closing = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < n_last; i++)
    waits[g_array_index (last, guint, i)] = TRUE;
  for (guint i = 0; i < n_links + n_last; i++)
    {
      guint link = i < n_links ? i : g_array_index (last, guint, i - n_links);

      if ((i >= n_links || !waits[link]) && wt_network_link (network, link)->lit
          && !wt_union_find_join (trees, splitting.ends[link].from, splitting.ends[link].to))
        g_array_append_val (closing, link);
    }
  return closing;
}

static void
index_links (WtJunctions *junctions, const WtNetwork *network, const WtEdge *ends)
{
  const WtForest *forest = junctions->forest;
  g_autoptr (WtUnionFind) islands = wt_union_find_new (junctions->n_sites);

  for (guint i = 0; i < wt_network_n_links (network); i++)
    {
      const WtLinkItem *link = wt_network_link (network, i);
      WtFibre fibre;

      if (!link->lit)
        continue;
      fibre = wt_junctions_fibre_between (junctions, (WtJunction){ ends[i].from },
                                          (WtJunction){ ends[i].to });
      junctions->link_above[wt_fibre_lower_end (fibre)] = i;
      junctions->tree_number[ends[i].from] = junctions->tree_number[ends[i].to] = link->tree;
      junctions->has_lit_ring |= !wt_union_find_join (islands, link->from, link->to);
      if (forest->n_nodes > junctions->n_sites)
        {
          wt_pair_map_insert (junctions->hops, link->from, link->to, fibre);
          wt_pair_map_insert (junctions->hops, link->to, link->from, wt_fibre_opposite (fibre));
        }
    }
  for (WtNode site = 0; site < junctions->n_sites; site++)
    junctions->island[site] = wt_union_find_leader (islands, site);
}

static void
list_in_order (WtJunctions *junctions)
{
  const WtForest *forest = junctions->forest;

  for (guint i = 0, n_listed = 0; i < forest->n_nodes; i++)
    {
      WtNode vertex = forest->order[i];

      if (vertex < junctions->n_sites)
        junctions->sites[n_listed++] = vertex;
      junctions->link_above[vertex] = WT_NO_INDEX;
      if (forest->parent[vertex] == WT_NO_NODE)
        continue;
      junctions->fibres[2 * junctions->n_lit_links] = wt_fibre_up (vertex);
      junctions->fibres[2 * junctions->n_lit_links++ + 1] = wt_fibre_down (vertex);
    }
}

static void
find_domains (WtJunctions *junctions)
{
  const WtForest *forest = junctions->forest;
  g_autoptr (WtUnionFind) domains = wt_union_find_new (forest->n_nodes);

  for (WtNode vertex = junctions->n_sites; vertex < forest->n_nodes; vertex++)
    if (junctions->is_filter[junctions->site_of[vertex]])
      wt_union_find_join (domains, forest->root[vertex], forest->root[junctions->site_of[vertex]]);
  for (WtNode vertex = 0; vertex < forest->n_nodes; vertex++)
    junctions->domain[vertex] = wt_union_find_leader (domains, forest->root[vertex]);
}

WtJunctions *
wt_junctions_new (const WtNetwork *network)
{
  g_return_val_if_fail (network != NULL, NULL);

  WtJunctions *junctions = g_atomic_rc_box_new0 (WtJunctions);
  g_auto (Splitting) splitting = split_sites (network);
  g_autofree WtEdge *edges = g_new (WtEdge, wt_network_n_links (network) + 1);
  guint n_junctions = splitting.site_of->len;
  guint n_edges = 0;

  for (guint i = 0; i < wt_network_n_links (network); i++)
    if (wt_network_link (network, i)->lit)
      edges[n_edges++] = splitting.ends[i];
  junctions->forest = wt_forest_new (n_junctions, edges, n_edges, WT_NO_NODE);
  junctions->n_trees = junctions->forest->n_trees;
  junctions->n_sites = wt_network_n_nodes (network);
  junctions->n_junctions = n_junctions;
  junctions->n_fibre_numbers = 2 * n_junctions;
  junctions->sites = g_new (WtNode, junctions->n_sites + 1);
  junctions->fibres = g_new (WtFibre, junctions->n_fibre_numbers + 1);
  junctions->site_of = g_array_steal (splitting.site_of, NULL);
  junctions->by_site = wt_groups_new (junctions->n_sites, junctions->site_of, n_junctions);
  junctions->link_above = g_new (guint, n_junctions + 1);
  junctions->tree_number = g_new0 (guint, n_junctions + 1);
  junctions->domain = g_new (guint, n_junctions + 1);
  junctions->island = g_new (guint, junctions->n_sites + 1);
  junctions->is_filter = g_new0 (gboolean, junctions->n_sites + 1);
  junctions->hops = wt_pair_map_new ();
  for (WtNode site = 0; site < junctions->n_sites; site++)
    {
      junctions->is_filter[site] = wt_network_node (network, site)->filter;
      junctions->n_filters += junctions->is_filter[site];
    }
  list_in_order (junctions);
  index_links (junctions, network, splitting.ends);
  find_domains (junctions);
  return junctions;
}

WtJunctions *
wt_junctions_ref (const WtJunctions *junctions)
{
  return g_atomic_rc_box_acquire ((WtJunctions *) junctions);
}

static void
junctions_clear (WtJunctions *junctions)
{
  wt_forest_unref (junctions->forest);
  g_free (junctions->sites);
  g_free (junctions->fibres);
  g_free (junctions->site_of);
  wt_groups_free (junctions->by_site);
  g_free (junctions->link_above);
  g_free (junctions->tree_number);
  g_free (junctions->domain);
  g_free (junctions->island);
  g_free (junctions->is_filter);
  wt_pair_map_free (junctions->hops);
}

void
wt_junctions_unref (WtJunctions *junctions)
{
  g_atomic_rc_box_release_full (junctions, (GDestroyNotify) junctions_clear);
}

guint
wt_junctions_get_island (const WtJunctions *junctions, WtNode site)
{
  g_return_val_if_fail (site < junctions->n_sites, 0);

  return junctions->island[site];
}

gboolean
wt_junctions_are_joined (const WtJunctions *junctions, WtNode a, WtNode b)
{
  g_return_val_if_fail (MAX (a, b) < junctions->n_sites, FALSE);

  guint n_ours;
  guint n_theirs;
  const guint *ours = wt_groups_get (junctions->by_site, a, &n_ours);
  const guint *theirs = wt_groups_get (junctions->by_site, b, &n_theirs);

  for (guint i = 0; i < n_ours; i++)
    for (guint j = 0; j < n_theirs; j++)
      if (junctions->domain[ours[i]] == junctions->domain[theirs[j]])
        return TRUE;
  return FALSE;
}

/* The junction that a new link of the number @tree would join at @site, or WT_NO_NODE. */
static WtNode
find_junction (const WtJunctions *junctions, WtNode site, guint tree)
{
  guint n_own;
  const guint *own = wt_groups_get (junctions->by_site, site, &n_own);

  for (guint i = 0; i < n_own && !junctions->is_filter[site]; i++)
    if (junctions->tree_number[own[i]] == tree)
      return own[i];
  return WT_NO_NODE;
}

GArray *
wt_junctions_find_loop (const WtJunctions *junctions, WtEdge ends, guint tree)
{
  g_return_val_if_fail (MAX (ends.from, ends.to) < junctions->n_sites, NULL);

  WtNode from = find_junction (junctions, ends.from, tree);
  WtNode to = find_junction (junctions, ends.to, tree);

  return from != WT_NO_NODE && to != WT_NO_NODE ? wt_forest_path (junctions->forest, from, to)
                                                : g_array_new (FALSE, FALSE, sizeof (WtFibre));
}

guint
wt_junctions_suggest_tree (const WtJunctions *junctions, WtEdge ends)
{
  g_return_val_if_fail (MAX (ends.from, ends.to) < junctions->n_sites, WT_FIRST_TREE);

  const WtNode sites[] = { ends.from, ends.to };

  for (guint i = 0; i < G_N_ELEMENTS (sites); i++)
    if (!junctions->is_filter[sites[i]] && junctions->tree_number[sites[i]] != 0)
      return junctions->tree_number[sites[i]];
  return WT_FIRST_TREE;
}

WtFibre
wt_junctions_find_hop (const WtJunctions *junctions, WtEdge sites)
{
  WtFibre fibre = WT_NO_FIBRE;

  if (MAX (sites.from, sites.to) >= junctions->n_sites)
    return WT_NO_FIBRE;
  if (junctions->n_junctions == junctions->n_sites)
    return wt_junctions_fibre_between (junctions, (WtJunction){ sites.from },
                                       (WtJunction){ sites.to });
  return wt_pair_map_lookup (junctions->hops, sites.from, sites.to, &fibre) ? fibre : WT_NO_FIBRE;
}

WtFibre
wt_junctions_find_fibre (const WtJunctions *junctions, const WtLinkItem *link, WtNode tail)
{
  g_return_val_if_fail (link->lit && (tail == link->from || tail == link->to), WT_NO_FIBRE);

  return wt_junctions_find_hop (junctions,
                                (WtEdge){ tail, tail == link->from ? link->to : link->from });
}

WtFibre
wt_junctions_fibre_between (const WtJunctions *junctions, WtJunction from, WtJunction to)
{
  const WtForest *forest = junctions->forest;

  g_return_val_if_fail (MAX (from.vertex, to.vertex) < forest->n_nodes, WT_NO_FIBRE);

  if (forest->parent[from.vertex] == to.vertex)
    return wt_fibre_up (from.vertex);
  return forest->parent[to.vertex] == from.vertex ? wt_fibre_down (to.vertex) : WT_NO_FIBRE;
}
