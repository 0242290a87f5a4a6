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
contract (Reduction *reduction, WtNode top, WtPart *part)
{
  const WtForest *forest = reduction->instance->forest;
  WtNode *image = reduction->image;
  WtNode root = choose_root (reduction, top);
  guint size = forest->leave[top] - forest->enter[top];
  g_autofree WtEdge *edges = g_new (WtEdge, size);
  guint n_edges = 0;

  part->original_node = g_new (WtNode, size);
  part->original_node[0] = top;
  image[top] = 0;
  for (guint i = forest->enter[top] + 1; i < forest->leave[top]; i++)
    {
      WtNode v = forest->order[i];

      image[v] = image[forest->parent[v]];
      if (reduction->kept[v])
        {
          edges[n_edges] = (WtEdge){ image[v], n_edges + 1 };
          image[v] = ++n_edges;
          part->original_node[n_edges] = v;
        }
    }
  part->original_node[image[root]] = root;
  return wt_forest_new (n_edges + 1, edges, n_edges, image[root]);
}

static void
merge (const Reduction *reduction, WtNode top, WtForest *forest, WtPart *part)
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

  part->tree = wt_instance_new (forest, merged, n_merged);
  part->originals = wt_groups_new (n_merged, merged_into, n_originals);
  for (guint i = 0; i < n_originals; i++)
    part->originals->items[i] = originals[part->originals->items[i]];
}

static void
free_part (gpointer data)
{
  WtPart *part = data;

  wt_part_set_tree (part, NULL);
  wt_groups_free (part->originals);
  g_free (part->original_node);
  g_free (part);
}

static int
compare_busier (gconstpointer a, gconstpointer b)
{
  return (int) (*(WtPart *const *) b)->tree->n_channels
         - (int) (*(WtPart *const *) a)->tree->n_channels;
}

GPtrArray *
wt_reduce (const WtInstance *instance, const WtSolveOptions *options)
{
  guint n_nodes = instance->forest->n_nodes;
  GPtrArray *parts = g_ptr_array_new_with_free_func (free_part);
  g_autofree guint8 *kept = g_new0 (guint8, n_nodes + 1);
  g_autofree guint *ends = wt_instance_count_ends_below (instance);
  g_autofree WtNode *image = g_new0 (WtNode, n_nodes + 1);
  Reduction reduction = { instance, options, kept, ends, image };

  survey (&reduction);
  for (WtNode top = 0; top < n_nodes; top++)
    if (instance->forest->root[top] == top && ends[top] > 0)
      {
        WtPart *part = g_new0 (WtPart, 1);
        g_autoptr (WtForest) forest = contract (&reduction, top, part);

        merge (&reduction, top, forest, part);
        part->whole = instance;
        part->budget = options->budget;
        g_ptr_array_add (parts, part);
      }
  wt_groups_free (reduction.routed);

  g_ptr_array_sort (parts, compare_busier);
  if (options->trace != NULL)
    wt_tell_parts (options->trace, parts, kept);
  return parts;
}
