#include "solve/lessons/wt-lesson-steps.h"
#include "solve/paper/wt-reduced-tree.h"
#include "util/wt-sort.h"

typedef struct
{
  const WtInstance *instance;
  const WtSolveOptions *options;
  guint8 *kept;     /* by node: whether the link above it is some request's first or last */
  guint *ends;      /* by node: the channels that start or end in its subtree */
  WtNode *image;    /* by node: its number in the reduced tree */
  WtGroups *routed; /* the requests, by the root of their tree */
} Reduction;

static void
survey (Reduction *reduction)
{
  const WtInstance *instance = reduction->instance;
  const WtForest *forest = instance->forest;
  g_autofree guint *root_of = g_new (guint, instance->n_requests);

  for (guint r = 0; r < instance->n_requests; r++)
    {
      const WtRequest *request = &instance->requests[r];

      root_of[r] = WT_NO_GROUP;
      if (!wt_request_is_routed (request))
        continue;
      root_of[r] = forest->root[request->source];
      reduction->kept[wt_fibre_lower_end (request->first)] = TRUE;
      reduction->kept[wt_fibre_lower_end (request->last)] = TRUE;
    }
  reduction->routed = wt_groups_new (forest->n_nodes, root_of, instance->n_requests);
}

/* The root that the options ask for, if it is in the tree of @top. Otherwise the centroid of the
 * traffic: the deepest node whose subtree holds more than half of all channels' ends. */
static WtNode
choose_root (const Reduction *reduction, WtNode top)
{
  const WtForest *forest = reduction->instance->forest;
  WtNode wanted = reduction->options->root;
  WtNode centroid = top;

  if (wanted < forest->n_nodes && forest->root[wanted] == top)
    return wanted;
  for (guint i = forest->enter[top]; i < forest->leave[top]; i++)
    if (reduction->ends[forest->order[i]] > reduction->ends[top] / 2)
      centroid = forest->order[i];
  return centroid;
}

static WtForest *
contract (Reduction *reduction, WtNode top, WtReducedTree *reduced)
{
  const WtForest *forest = reduction->instance->forest;
  WtNode *image = reduction->image;
  WtNode root = choose_root (reduction, top);
  guint size = forest->leave[top] - forest->enter[top];
  g_autofree WtEdge *edges = g_new (WtEdge, size);
  guint n_edges = 0;

  reduced->original_node = g_new (WtNode, size);
  reduced->original_node[0] = top;
  image[top] = 0;
  for (guint i = forest->enter[top] + 1; i < forest->leave[top]; i++)
    {
      WtNode v = forest->order[i];

      image[v] = image[forest->parent[v]];
      if (reduction->kept[v])
        {
          edges[n_edges] = (WtEdge){ image[v], n_edges + 1 };
          image[v] = ++n_edges;
          reduced->original_node[n_edges] = v;
        }
    }
  reduced->original_node[image[root]] = root;
  return wt_forest_new (n_edges + 1, edges, n_edges, image[root]);
}

/* Merges the requests that have the same ends in the contracted @forest. */
static void
merge (const Reduction *reduction, WtNode top, WtForest *forest, WtReducedTree *reduced)
{
  const WtRequest *requests = reduction->instance->requests;
  const WtNode *image = reduction->image;
  guint n_originals;
  const guint *originals = wt_groups_get (reduction->routed, top, &n_originals);
  g_autofree WtKeyed *sorted = g_new (WtKeyed, n_originals);
  g_autofree WtRequest *merged = g_new0 (WtRequest, n_originals);
  g_autofree guint *merged_into = g_new (guint, n_originals);
  guint n_merged = 0;

  for (guint i = 0; i < n_originals; i++)
    sorted[i] = (WtKeyed){ image[requests[originals[i]].target], i };
  wt_sort (sorted, n_originals);
  for (guint i = 0; i < n_originals; i++)
    sorted[i].key = image[requests[originals[sorted[i].value]].source];
  wt_sort (sorted, n_originals);

  for (guint i = 0; i < n_originals; i++)
    {
      const WtRequest *request = &requests[originals[sorted[i].value]];
      WtRequest next = { .source = image[request->source], .target = image[request->target] };

      if (n_merged == 0 || merged[n_merged - 1].source != next.source
          || merged[n_merged - 1].target != next.target)
        merged[n_merged++] = next;
      merged[n_merged - 1].count += request->count;
      merged_into[sorted[i].value] = n_merged - 1;
    }

  reduced->tree = wt_instance_new (forest, merged, n_merged);
  reduced->originals = wt_groups_new (n_merged, merged_into, n_originals);
  for (guint i = 0; i < n_originals; i++)
    reduced->originals->items[i] = originals[reduced->originals->items[i]];
}

static void
free_reduced_tree (gpointer data)
{
  WtReducedTree *reduced = data;

  wt_reduced_tree_set_tree (reduced, NULL);
  wt_groups_free (reduced->originals);
  g_free (reduced->original_node);
  g_free (reduced);
}

static int
compare_busier (gconstpointer a, gconstpointer b)
{
  return (int) (*(WtReducedTree *const *) b)->tree->n_channels
         - (int) (*(WtReducedTree *const *) a)->tree->n_channels;
}

GPtrArray *
wt_reduce (const WtInstance *instance, const WtSolveOptions *options)
{
  guint n_nodes = instance->forest->n_nodes;
  GPtrArray *reduced_trees = g_ptr_array_new_with_free_func (free_reduced_tree);
  g_autofree guint8 *kept = g_new0 (guint8, n_nodes + 1);
  g_autofree guint *ends = wt_instance_count_ends_below (instance);
  g_autofree WtNode *image = g_new0 (WtNode, n_nodes + 1);
  Reduction reduction = { instance, options, kept, ends, image };

  survey (&reduction);
  for (WtNode top = 0; top < n_nodes; top++)
    if (instance->forest->root[top] == top && ends[top] > 0)
      {
        WtReducedTree *reduced = g_new0 (WtReducedTree, 1);
        g_autoptr (WtForest) forest = contract (&reduction, top, reduced);

        merge (&reduction, top, forest, reduced);
        reduced->whole = instance;
        reduced->budget = options->budget;
        reduced->setback = options->setback;
        g_ptr_array_add (reduced_trees, reduced);
      }
  wt_groups_free (reduction.routed);

  g_ptr_array_sort (reduced_trees, compare_busier);
  if (options->trace != NULL)
    wt_trace_begin (options->trace, reduced_trees, kept);
  return reduced_trees;
}
