/* Under a root, the diverging requests need as many wavelengths as the most channels that start
 * along one path away from the root. The converging ones need as many as the most that end along
 * one path towards it. Two passes over the tree give both numbers for every root. */

#include "solve/paper/wt-two-approx.h"

/* The weights of the two heaviest paths that leave a node by different links. */
typedef struct
{
  guint most;
  guint second;
} Ways;

static void
add_way (Ways *ways, guint weight)
{
  ways->second = MAX (ways->second, MIN (ways->most, weight));
  ways->most = MAX (ways->most, weight);
}

/* @weight is by fibre. For each node, adds the weight of the heaviest path away from it to
 * @at_node, and that from the middle of the link above it to @on_link. The link itself weighs
 * nothing then, since a request that starts or ends on it passes the root and is unimodal. */
static void
add_heaviest_paths (const WtForest *forest, const guint *weight, guint *at_node, guint *on_link)
{
  g_autofree Ways *ways = g_new0 (Ways, forest->n_nodes);

  for (guint i = forest->n_nodes - 1; i > 0; i--)
    {
      WtNode v = forest->order[i];

      add_way (&ways[forest->parent[v]], weight[wt_fibre_down (v)] + ways[v].most);
    }
  at_node[forest->order[0]] += ways[forest->order[0]].most;
  for (guint i = 1; i < forest->n_nodes; i++)
    {
      WtNode v = forest->order[i];
      const Ways *above = &ways[forest->parent[v]];
      gboolean through_v = above->most == weight[wt_fibre_down (v)] + ways[v].most;
      guint beyond_parent = through_v ? above->second : above->most;

      on_link[v] += MAX (ways[v].most, beyond_parent);
      add_way (&ways[v], weight[wt_fibre_up (v)] + beyond_parent);
      at_node[v] += ways[v].most;
    }
}

WtInstance *
wt_reroot_for_two_omega (const WtInstance *tree)
{
  const WtForest *forest = tree->forest;
  g_autofree guint *starting = g_new0 (guint, 2 * (gsize) forest->n_nodes);
  g_autofree guint *ending_against = g_new0 (guint, 2 * (gsize) forest->n_nodes);
  g_autofree guint *at_node = g_new0 (guint, forest->n_nodes);
  g_autofree guint *on_link = g_new0 (guint, forest->n_nodes);
  WtNode node;
  WtNode link;

  g_return_val_if_fail (forest->n_trees == 1 && forest->n_nodes >= 2, NULL);

  for (guint r = 0; r < tree->n_requests; r++)
    {
      starting[tree->requests[r].first] += tree->requests[r].count;
      ending_against[wt_fibre_opposite (tree->requests[r].last)] += tree->requests[r].count;
    }
  add_heaviest_paths (forest, starting, at_node, on_link);
  add_heaviest_paths (forest, ending_against, at_node, on_link);

  node = forest->order[0];
  link = forest->order[1];
  for (guint i = 1; i < forest->n_nodes; i++)
    {
      WtNode v = forest->order[i];

      node = at_node[v] < at_node[node] ? v : node;
      link = on_link[v] < on_link[link] ? v : link;
    }
  return on_link[link] < at_node[node] ? wt_instance_reroot_on_link (tree, link)
                                       : wt_instance_reroot (tree, node);
}

WtPlan *
wt_assign_two_omega (WtReducedTree *reduced)
{
  wt_reduced_tree_set_tree (reduced, wt_reroot_for_two_omega (reduced->tree));
  return wt_assign_two_approx (reduced);
}
