#include "model/snapshot/wt-junctions.h"

WtJunctions *
wt_junctions_new (const WtNetwork *network)
{
  g_return_val_if_fail (network != NULL, NULL);

  WtJunctions *junctions = g_atomic_rc_box_new0 (WtJunctions);
  WtForest *forest = junctions->forest = wt_network_build_forest (network);

  junctions->n_trees = forest->n_trees;
  junctions->n_sites = wt_network_n_nodes (network);
  junctions->n_fibre_numbers = 2 * forest->n_nodes;
  junctions->sites = g_new (WtNode, junctions->n_sites + 1);
  junctions->fibres = g_new (WtFibre, junctions->n_fibre_numbers + 1);
  junctions->site_of = g_new (WtNode, forest->n_nodes + 1);
  junctions->link_above = g_new (guint, forest->n_nodes + 1);

  for (guint i = 0; i < forest->n_nodes; i++)
    {
      WtNode vertex = forest->order[i];

      junctions->sites[i] = junctions->site_of[vertex] = vertex;
      junctions->link_above[vertex] = WT_NO_INDEX;
      if (forest->parent[vertex] == WT_NO_NODE)
        continue;
      junctions->fibres[2 * junctions->n_lit_links] = wt_fibre_up (vertex);
      junctions->fibres[2 * junctions->n_lit_links++ + 1] = wt_fibre_down (vertex);
    }
  for (guint i = 0; i < wt_network_n_links (network); i++)
    {
      const WtLinkItem *link = wt_network_link (network, i);

      if (link->lit)
        junctions->link_above[wt_fibre_lower_end (
            wt_junctions_find_fibre (junctions, link, link->from))] = i;
    }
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
  g_free (junctions->link_above);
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

  return junctions->site_of[junctions->forest->root[wt_junctions_of_site (junctions, site).vertex]];
}

gboolean
wt_junctions_are_joined (const WtJunctions *junctions, WtNode a, WtNode b)
{
  return wt_junctions_get_island (junctions, a) == wt_junctions_get_island (junctions, b);
}

GArray *
wt_junctions_find_loop (const WtJunctions *junctions, WtEdge ends)
{
  g_return_val_if_fail (MAX (ends.from, ends.to) < junctions->n_sites, NULL);

  return wt_forest_path (junctions->forest, wt_junctions_of_site (junctions, ends.from).vertex,
                         wt_junctions_of_site (junctions, ends.to).vertex);
}

WtFibre
wt_junctions_find_fibre (const WtJunctions *junctions, const WtLinkItem *link, WtNode tail)
{
  g_return_val_if_fail (link->lit && (tail == link->from || tail == link->to), WT_NO_FIBRE);

  return wt_junctions_fibre_between (
      junctions, wt_junctions_of_site (junctions, tail),
      wt_junctions_of_site (junctions, tail == link->from ? link->to : link->from));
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
