#include "graph/wt-forest.h"

/* The neighbours of node v are those from start[v] up to start[v + 1]. */
typedef struct
{
  guint *start;
  WtNode *neighbours;
} Adjacency;

static Adjacency
list_neighbours (guint n_nodes, const WtEdge *edges, guint n_edges)
{
  Adjacency adjacency = { g_new0 (guint, n_nodes + 1), g_new0 (WtNode, 2 * (gsize) n_edges + 1) };

  for (guint e = 0; e < n_edges; e++)
    {
      adjacency.start[edges[e].from]++;
      adjacency.start[edges[e].to]++;
    }
  for (WtNode v = 0; v < n_nodes; v++)
    adjacency.start[v + 1] += adjacency.start[v];

  /* Filling from the end lists the last link first, so that a stack visits it last. */
  for (guint e = 0; e < n_edges; e++)
    {
      adjacency.neighbours[--adjacency.start[edges[e].from]] = edges[e].to;
      adjacency.neighbours[--adjacency.start[edges[e].to]] = edges[e].from;
    }
  return adjacency;
}

/* Numbers the tree of @root in pre-order from @next, and returns the number after its last. */
static guint
visit_tree (WtForest *forest, const Adjacency *adjacency, WtNode root, guint next, WtNode *stack)
{
  guint height = 0;

  forest->n_trees++;
  forest->parent[root] = WT_NO_NODE;
  forest->root[root] = root;
  stack[height++] = root;
  while (height > 0)
    {
      WtNode v = stack[--height];

      forest->enter[v] = next;
      forest->order[next++] = v;
      for (guint i = adjacency->start[v]; i < adjacency->start[v + 1]; i++)
        {
          WtNode child = adjacency->neighbours[i];

          if (forest->root[child] != WT_NO_NODE)
            continue;
          forest->parent[child] = v;
          forest->root[child] = root;
          forest->depth[child] = forest->depth[v] + 1;
          stack[height++] = child;
        }
    }
  return next;
}

static guint
subtree_size (const WtForest *forest, WtNode v)
{
  return forest->leave[v] - forest->enter[v];
}

/* A child continues its parent's heavy path if it holds more than half of what lies below. */
static void
find_heavy_paths (WtForest *forest)
{
  for (guint i = forest->n_nodes; i-- > 0;)
    {
      WtNode v = forest->order[i];
      WtNode parent = forest->parent[v];

      forest->leave[v] = MAX (forest->leave[v], i + 1);
      if (parent != WT_NO_NODE)
        forest->leave[parent] = MAX (forest->leave[parent], forest->leave[v]);
    }
  for (guint i = 0; i < forest->n_nodes; i++)
    {
      WtNode v = forest->order[i];
      WtNode parent = forest->parent[v];
      gboolean heavy =
          parent != WT_NO_NODE && 2 * subtree_size (forest, v) >= subtree_size (forest, parent);

      forest->top[v] = heavy ? forest->top[parent] : v;
      forest->heavy[v] = WT_NO_NODE;
      if (heavy)
        forest->heavy[parent] = v;
    }
}

WtForest *
wt_forest_new (guint n_nodes, const WtEdge *edges, guint n_edges, WtNode root)
{
  WtForest *forest;
  Adjacency adjacency;
  g_autofree WtNode *stack = NULL;
  guint next = 0;

  for (guint e = 0; e < n_edges; e++)
    g_return_val_if_fail (MAX (edges[e].from, edges[e].to) < n_nodes, NULL);

  forest = g_atomic_rc_box_new0 (WtForest);
  adjacency = list_neighbours (n_nodes, edges, n_edges);
  stack = g_new (WtNode, n_nodes);

  forest->n_nodes = n_nodes;
  forest->parent = g_new0 (WtNode, n_nodes);
  forest->root = g_new0 (WtNode, n_nodes);
  forest->top = g_new0 (WtNode, n_nodes);
  forest->heavy = g_new0 (WtNode, n_nodes);
  forest->depth = g_new0 (guint, n_nodes);
  forest->enter = g_new0 (guint, n_nodes);
  forest->leave = g_new0 (guint, n_nodes);
  forest->order = g_new0 (WtNode, n_nodes);
  for (WtNode v = 0; v < n_nodes; v++)
    forest->root[v] = WT_NO_NODE;

  if (root < n_nodes)
    next = visit_tree (forest, &adjacency, root, next, stack);
  for (WtNode v = 0; v < n_nodes; v++)
    if (forest->root[v] == WT_NO_NODE)
      next = visit_tree (forest, &adjacency, v, next, stack);
  find_heavy_paths (forest);

  g_free (adjacency.start);
  g_free (adjacency.neighbours);

  if (n_edges + forest->n_trees != n_nodes)
    {
      g_critical ("%s: the edges close a cycle", G_STRFUNC);
      g_clear_pointer (&forest, wt_forest_unref);
    }
  return forest;
}

WtForest *
wt_forest_ref (WtForest *forest)
{
  return g_atomic_rc_box_acquire (forest);
}

static void
clear_forest (gpointer data)
{
  WtForest *forest = data;

  g_free (forest->parent);
  g_free (forest->root);
  g_free (forest->top);
  g_free (forest->heavy);
  g_free (forest->depth);
  g_free (forest->enter);
  g_free (forest->leave);
  g_free (forest->order);
}

void
wt_forest_unref (WtForest *forest)
{
  g_atomic_rc_box_release_full (forest, clear_forest);
}

WtNode
wt_forest_common_ancestor (const WtForest *forest, WtNode a, WtNode b)
{
  while (forest->top[a] != forest->top[b])
    {
      if (forest->depth[forest->top[a]] > forest->depth[forest->top[b]])
        a = forest->parent[forest->top[a]];
      else
        b = forest->parent[forest->top[b]];
    }
  return forest->depth[a] < forest->depth[b] ? a : b;
}

guint
wt_forest_count_hops (const WtForest *forest, WtNode a, WtNode b)
{
  return forest->depth[a] + forest->depth[b]
         - 2 * forest->depth[wt_forest_common_ancestor (forest, a, b)];
}

static WtNode
farthest_from (const WtForest *forest, WtNode start)
{
  WtNode root = forest->root[start];
  WtNode farthest = start;
  guint most = 0;

  for (guint i = forest->enter[root]; i < forest->leave[root]; i++)
    {
      guint hops = wt_forest_count_hops (forest, start, forest->order[i]);

      if (hops > most)
        {
          most = hops;
          farthest = forest->order[i];
        }
    }
  return farthest;
}

WtNode
wt_forest_find_centre (const WtForest *forest, WtNode node)
{
  WtNode deepest;
  guint diameter;

  g_return_val_if_fail (node < forest->n_nodes, WT_NO_NODE);

  deepest = farthest_from (forest, forest->root[node]);
  diameter = wt_forest_count_hops (forest, deepest, farthest_from (forest, deepest));
  for (guint i = 0; i < (diameter + 1) / 2; i++)
    deepest = forest->parent[deepest];
  return deepest;
}

WtFibre
wt_forest_fibre_toward (const WtForest *forest, WtNode from, WtNode to)
{
  if (!wt_forest_is_ancestor (forest, from, to))
    return wt_fibre_up (from);

  while (forest->top[to] != forest->top[from])
    {
      WtNode top = forest->top[to];

      to = forest->parent[top];
      if (to == from)
        return wt_fibre_down (top);
    }
  return wt_fibre_down (forest->heavy[from]);
}

GArray *
wt_forest_path (const WtForest *forest, WtNode from, WtNode to)
{
  GArray *path = g_array_new (FALSE, FALSE, sizeof (WtFibre));
  WtNode apex;
  guint n_up;
  guint n_down;

  if (forest->root[from] != forest->root[to])
    return path;

  apex = wt_forest_common_ancestor (forest, from, to);
  n_up = forest->depth[from] - forest->depth[apex];
  n_down = forest->depth[to] - forest->depth[apex];
  g_array_set_size (path, n_up + n_down);
  for (guint i = 0; i < n_up; i++, from = forest->parent[from])
    g_array_index (path, WtFibre, i) = wt_fibre_up (from);
  for (guint i = n_down; i-- > 0; to = forest->parent[to])
    g_array_index (path, WtFibre, n_up + i) = wt_fibre_down (to);
  return path;
}
