#include "solve/clique/wt-busiest-paths.h"

/* The busiest path between a node and a node below it, in one direction. */
typedef struct
{
  guint channels;
  WtNode end;
} Branch;

/* The path that climbs from @from to @apex and descends to @to. */
typedef struct
{
  WtNode from;
  WtNode apex;
  WtNode to;
  guint channels; /* counting twice those that turn at the apex as the path does */
} Path;

/* The highest fibres on which a request climbs and descends, where it does. */
static void
find_top_fibres (const WtForest *forest, const WtRequest *request, WtFibre top[2])
{
  WtNode apex = wt_forest_common_ancestor (forest, request->source, request->target);

  top[0] = top[1] = WT_NO_FIBRE;
  if (apex != request->source)
    top[0] = wt_fibre_opposite (wt_forest_fibre_toward (forest, apex, request->source));
  if (apex != request->target)
    top[1] = wt_forest_fibre_toward (forest, apex, request->target);
}

static void
consider (Path *best, Branch in, WtNode apex, Branch out)
{
  if (in.channels + out.channels > best->channels)
    *best = (Path){ in.end, apex, out.end, in.channels + out.channels };
}

/* @topping counts, by fibre, the channels whose highest fibre in that direction it is. A branch to
 * or from the root meets a request exactly when it holds that fibre. Stores the best such branches
 * in @straight. Returns the path that turns with the highest count, which is only an estimate. */
static Path
find_paths (const WtForest *forest, const guint *topping, Path straight[2])
{
  g_autofree Branch *in = g_new0 (Branch, forest->n_nodes);
  g_autofree Branch *out = g_new0 (Branch, forest->n_nodes);
  WtNode root = forest->order[0];
  Path turning = { root, root, root, 0 };

  for (WtNode v = 0; v < forest->n_nodes; v++)
    in[v] = out[v] = (Branch){ 0, v };
  for (guint i = forest->n_nodes - 1; i > 0; i--)
    {
      WtNode v = forest->order[i];
      WtNode parent = forest->parent[v];
      Branch up = { in[v].channels + topping[wt_fibre_up (v)], in[v].end };
      Branch down = { out[v].channels + topping[wt_fibre_down (v)], out[v].end };

      consider (&turning, up, parent, out[parent]);
      consider (&turning, in[parent], parent, down);
      if (up.channels > in[parent].channels)
        in[parent] = up;
      if (down.channels > out[parent].channels)
        out[parent] = down;
    }
  straight[0] = (Path){ in[root].end, root, root, in[root].channels };
  straight[1] = (Path){ root, root, out[root].end, out[root].channels };
  return turning;
}

/* Whether two descents share a link: a request's, from the link of @top down to @end, and the
 * path's, from @apex down to @other_end. */
static gboolean
slopes_overlap (const WtForest *forest, WtFibre top, WtNode end, WtNode apex, WtNode other_end)
{
  return top != WT_NO_FIBRE && wt_forest_is_ancestor (forest, wt_fibre_lower_end (top), other_end)
         && forest->depth[wt_forest_common_ancestor (forest, end, other_end)] > forest->depth[apex];
}

static WtClique *
collect (const WtInstance *tree, const WtFibre *tops, const Path *path)
{
  WtClique *clique = wt_clique_new ();

  for (guint r = 0; r < tree->n_requests; r++)
    if (slopes_overlap (tree->forest, tops[2 * r], tree->requests[r].source, path->apex, path->from)
        || slopes_overlap (tree->forest, tops[2 * r + 1], tree->requests[r].target, path->apex,
                           path->to))
      wt_clique_add (clique, tree, r);
  return clique;
}

WtClique *
wt_find_path_clique (const WtInstance *tree)
{
  g_autofree WtFibre *tops = g_new0 (WtFibre, 2 * (gsize) tree->n_requests);
  g_autofree guint *topping = g_new0 (guint, 2 * (gsize) tree->forest->n_nodes);
  g_autoptr (WtClique) clique = NULL;
  Path straight[2];
  Path turning;
  const Path *heavier;

  g_return_val_if_fail (tree->forest->n_trees == 1, NULL);

  for (guint r = 0; r < tree->n_requests; r++)
    {
      find_top_fibres (tree->forest, &tree->requests[r], &tops[2 * r]);
      for (guint slope = 2 * r; slope < 2 * r + 2; slope++)
        if (tops[slope] != WT_NO_FIBRE)
          topping[tops[slope]] += tree->requests[r].count;
    }

  turning = find_paths (tree->forest, topping, straight);
  heavier = &straight[straight[1].channels > straight[0].channels];
  clique = collect (tree, tops, &turning);
  return clique->size >= heavier->channels ? g_steal_pointer (&clique)
                                           : collect (tree, tops, heavier);
}

/* Descends from the root to a leaf, keeping off the way to @avoided. */
static WtNode
descend (const WtForest *forest, const guint *ends, WtNode avoided)
{
  WtNode v = forest->order[0];
  WtNode busiest = v;

  do
    {
      v = busiest;
      for (guint i = forest->enter[v] + 1; i < forest->leave[v];
           i = forest->leave[forest->order[i]])
        if (!wt_forest_is_ancestor (forest, forest->order[i], avoided)
            && (busiest == v || ends[forest->order[i]] > ends[busiest]))
          busiest = forest->order[i];
    }
  while (busiest != v);
  return v;
}

WtEdge
wt_find_spine (const WtInstance *tree)
{
  g_autofree guint *ends = wt_instance_count_ends_below (tree);
  WtNode first;

  g_return_val_if_fail (tree->forest->n_trees == 1, ((WtEdge){ WT_NO_NODE, WT_NO_NODE }));

  first = descend (tree->forest, ends, tree->forest->order[0]);
  return (WtEdge){ first, descend (tree->forest, ends, first) };
}
