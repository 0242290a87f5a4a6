#include "solve/check/wt-flood.h"

/* A parent has a lower number than its children, and a root is its own parent. The link above node
 * v has the fibres 2v, upwards, and 2v + 1, downwards. */
struct _WtFloodForest
{
  guint n_nodes;
  guint *parent;
  guint *root;

  /* For routing; NULL in a shrunk forest. A chain goes down from node to largest child, and its
   * nodes have consecutive numbers. The way from a node to its root meets O(log T) chains. */
  guint *number; /* by the caller's node */
  guint *chain_top;
};

static guint
up (guint node)
{
  return 2 * node;
}

static guint
down (guint node)
{
  return 2 * node + 1;
}

static guint
lower_end (guint fibre)
{
  return fibre / 2;
}

static WtFloodForest *
allocate (guint max_nodes)
{
  WtFloodForest *forest = g_new0 (WtFloodForest, 1);

  forest->parent = g_new0 (guint, (gsize) max_nodes + 1);
  forest->root = g_new0 (guint, (gsize) max_nodes + 1);
  return forest;
}

/* Lists the nodes in @order, each after its children. Returns FALSE if a cycle prevents that. */
static gboolean
list_from_leaves (const guint *parent, guint n_nodes, guint *order)
{
  g_autofree guint *n_unlisted_children = g_new0 (guint, (gsize) n_nodes + 1);
  guint n_listed = 0;

  for (guint v = 0; v < n_nodes; v++)
    if (parent[v] < n_nodes)
      n_unlisted_children[parent[v]]++;
  for (guint v = 0; v < n_nodes; v++)
    if (n_unlisted_children[v] == 0)
      order[n_listed++] = v;
  for (guint i = 0; i < n_listed; i++)
    if (parent[order[i]] < n_nodes && --n_unlisted_children[parent[order[i]]] == 0)
      order[n_listed++] = parent[order[i]];
  return n_listed == n_nodes;
}

typedef struct
{
  guint n_below;       /* the nodes strictly below it */
  guint largest_size;  /* the nodes in its largest child's subtree */
  guint largest_child; /* if it has children */
  guint next_number;   /* for the next of its other children */
} Subtree;

static void
number_nodes (WtFloodForest *forest, const guint *parent, const guint *order)
{
  g_autofree Subtree *subtrees = g_new0 (Subtree, (gsize) forest->n_nodes + 1);
  Subtree *all_trees = &subtrees[forest->n_nodes];

  for (guint i = 0; i < forest->n_nodes; i++)
    if (parent[order[i]] < forest->n_nodes)
      {
        Subtree *above = &subtrees[parent[order[i]]];
        guint size = 1 + subtrees[order[i]].n_below;

        above->n_below += size;
        if (size > above->largest_size)
          *above = (Subtree){ above->n_below, size, order[i], 0 };
      }

  for (guint i = forest->n_nodes; i-- > 0;)
    {
      guint v = order[i];
      gboolean is_root = parent[v] >= forest->n_nodes;
      Subtree *above = is_root ? all_trees : &subtrees[parent[v]];
      gboolean continues_chain = !is_root && above->largest_child == v;
      guint own = continues_chain ? forest->number[parent[v]] + 1 : above->next_number;

      if (!continues_chain)
        above->next_number += 1 + subtrees[v].n_below;
      subtrees[v].next_number = own + 1 + subtrees[v].largest_size;
      forest->number[v] = own;
      forest->parent[own] = is_root ? own : forest->number[parent[v]];
      forest->root[own] = is_root ? own : forest->root[forest->parent[own]];
      forest->chain_top[own] = continues_chain ? forest->chain_top[own - 1] : own;
    }
}

WtFloodForest *
wt_flood_forest_new (const guint *parent, guint n_nodes)
{
  g_autofree guint *order = g_new0 (guint, (gsize) n_nodes + 1);
  gboolean has_no_cycle = list_from_leaves (parent, n_nodes, order);
  WtFloodForest *forest;

  g_return_val_if_fail (has_no_cycle, NULL);

  forest = allocate (n_nodes);
  forest->n_nodes = n_nodes;
  forest->number = g_new0 (guint, (gsize) n_nodes + 1);
  forest->chain_top = g_new0 (guint, (gsize) n_nodes + 1);
  number_nodes (forest, parent, order);
  return forest;
}

void
wt_flood_forest_free (WtFloodForest *forest)
{
  g_free (forest->parent);
  g_free (forest->root);
  g_free (forest->number);
  g_free (forest->chain_top);
  g_free (forest);
}

guint
wt_flood_forest_count_nodes (const WtFloodForest *forest)
{
  return forest->n_nodes;
}

/* The fibre that leaves @from towards @to, another node of its tree. It climbs from @to, a chain at
 * a time; if that misses @from, the way starts upwards. */
static guint
find_first_fibre (const WtFloodForest *forest, guint from, guint to)
{
  while (to > from)
    {
      guint top = forest->chain_top[to];

      if (top <= from)
        return down (from + 1);
      to = forest->parent[top];
      if (to == from)
        return down (top);
    }
  return up (from);
}

gboolean
wt_flood_forest_route (const WtFloodForest *forest, guint from, guint to, WtBeam *beam)
{
  g_return_val_if_fail (forest->number != NULL, FALSE);
  g_return_val_if_fail (from < forest->n_nodes && to < forest->n_nodes, FALSE);

  from = forest->number[from];
  to = forest->number[to];
  if (from == to || forest->root[from] != forest->root[to])
    return FALSE;
  beam->first = find_first_fibre (forest, from, to);
  beam->last = find_first_fibre (forest, to, from) ^ 1;
  return TRUE;
}

WtFloodForest *
wt_flood_forest_shrink (const WtFloodForest *forest, WtBeam *beams, guint n_beams)
{
  /* By node: at first whether it stays, and then the node of the result that takes its place. */
  g_autofree guint *image = g_new0 (guint, (gsize) forest->n_nodes + 1);
  WtFloodForest *shrunk = allocate ((guint) MIN (forest->n_nodes, 3 * (gsize) n_beams));
  guint n_kept = 0;

  for (guint i = 0; i < n_beams; i++)
    {
      image[lower_end (beams[i].first)] = TRUE;
      image[lower_end (beams[i].last)] = TRUE;
      image[forest->root[lower_end (beams[i].first)]] = TRUE;
    }

  /* Each node is written as if it stayed, which spares a branch that cannot be predicted. */
  for (guint v = 0; v < forest->n_nodes; v++)
    {
      guint stays = image[v];
      guint above = forest->parent[v] == v ? n_kept : image[forest->parent[v]];

      shrunk->parent[n_kept] = above;
      image[v] = stays ? n_kept : above;
      n_kept += stays;
    }
  shrunk->n_nodes = n_kept;
  for (guint v = 0; v < n_kept; v++)
    shrunk->root[v] = shrunk->parent[v] == v ? v : shrunk->root[shrunk->parent[v]];

  for (guint i = 0; i < n_beams; i++)
    {
      beams[i].first = up (image[lower_end (beams[i].first)]) + beams[i].first % 2;
      beams[i].last = up (image[lower_end (beams[i].last)]) + beams[i].last % 2;
    }
  return shrunk;
}

guint64 *
wt_flood_new_light (const WtFloodForest *forest)
{
  return g_new0 (guint64, 2 * (gsize) forest->n_nodes + 1);
}

/* What leaves a node on a fibre is all that arrives there, less what arrives by the way back. */
void
wt_flood (const WtFloodForest *forest, guint64 *light)
{
  g_autofree guint64 *arriving = g_new0 (guint64, (gsize) forest->n_nodes + 1);

  for (guint v = forest->n_nodes; v-- > 0;)
    if (forest->parent[v] != v)
      {
        light[up (v)] += arriving[v];
        arriving[forest->parent[v]] += light[up (v)];
      }
  for (guint v = 0; v < forest->n_nodes; v++)
    if (forest->parent[v] != v)
      {
        light[down (v)] += arriving[forest->parent[v]] - light[up (v)];
        arriving[v] += light[down (v)];
      }
}
