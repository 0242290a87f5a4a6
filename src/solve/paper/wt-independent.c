#include "solve/paper/wt-independent.h"

#include "graph/wt-sides.h"
#include "solve/lessons/wt-lesson-steps.h"
#include "solve/plan/wt-subtree-scope.h"
#include "util/wt-sort.h"

static gboolean
remains (const guint *remaining, guint r)
{
  return remaining == NULL || remaining[r] > 0;
}

/* One request of @kind for each anchor that has no other below it, in pre-order (Claim 7.1). */
static GArray *
take_deepest (const WtInstance *tree, const guint *remaining, WtKind kind)
{
  const WtForest *forest = tree->forest;
  g_autofree guint *anchored = g_new (guint, forest->n_nodes);
  GArray *set = g_array_new (FALSE, FALSE, sizeof (guint));
  WtNode previous = WT_NO_NODE;

  for (WtNode v = 0; v < forest->n_nodes; v++)
    anchored[v] = WT_NO_REQUEST;
  for (guint r = tree->n_requests; r-- > 0;)
    if (remains (remaining, r) && wt_request_kind (&tree->requests[r]) == kind)
      anchored[wt_request_anchor (&tree->requests[r])] = r;

  for (guint i = 0; i < forest->n_nodes; i++)
    {
      WtNode v = forest->order[i];

      if (anchored[v] == WT_NO_REQUEST)
        continue;
      if (previous != WT_NO_NODE && wt_forest_is_ancestor (forest, previous, v))
        g_array_set_size (set, set->len - 1);
      g_array_append_val (set, anchored[v]);
      previous = v;
    }
  return set;
}

/* A request of another kind that can join @set (Claim 7.2), or WT_NO_REQUEST. */
static guint
find_host (const WtInstance *tree, const guint *remaining, WtKind kind, const GArray *set)
{
  const WtForest *forest = tree->forest;
  const WtRequest *first;
  const WtRequest *last;
  WtNode fork;

  /* The claim is false for a single request, though the paper applies it there too. */
  if (set->len < 2)
    return WT_NO_REQUEST;

  first = &tree->requests[g_array_index (set, guint, 0)];
  last = &tree->requests[g_array_index (set, guint, set->len - 1)];
  fork = kind == WT_KIND_DIVERGING
             ? wt_forest_common_ancestor (forest, first->target, last->target)
             : wt_forest_common_ancestor (forest, first->source, last->source);
  for (guint r = 0; r < tree->n_requests; r++)
    if (remains (remaining, r) && wt_request_kind (&tree->requests[r]) != kind
        && wt_forest_is_ancestor (
            forest, wt_scope_node (wt_request_scope (&tree->requests[r], kind)), fork))
      return r;
  return WT_NO_REQUEST;
}

/* @traced is the reduced tree if its steps are to be recorded, and otherwise NULL. */
static GArray *
find_straight_set (const WtInstance *tree, const guint *remaining, const WtReducedTree *traced)
{
  GArray *sets[WT_N_STRAIGHT_KINDS];
  WtKind larger;

  for (WtKind kind = 0; kind < WT_N_STRAIGHT_KINDS; kind++)
    {
      guint host;

      sets[kind] = take_deepest (tree, remaining, kind);
      host = find_host (tree, remaining, kind, sets[kind]);
      if (traced != NULL)
        wt_record_straight_set (traced, kind, sets[kind], host);
      if (host != WT_NO_REQUEST)
        g_array_append_val (sets[kind], host);
    }

  larger = sets[WT_KIND_DIVERGING]->len > sets[WT_KIND_CONVERGING]->len ? WT_KIND_DIVERGING
                                                                        : WT_KIND_CONVERGING;
  g_array_unref (sets[!larger]);
  return sets[larger];
}

GArray *
wt_find_straight_set (const WtInstance *tree, const guint *remaining)
{
  g_return_val_if_fail (tree->forest->n_trees == 1, NULL);

  return find_straight_set (tree, remaining, NULL);
}

/* A rectangle in the plane of pre-order numbers: a request's source side by its target side
 * (wt-sides.h), or the mirror image of that. Two requests are independent exactly when a box of one
 * meets a mirrored box of the other. */
typedef struct
{
  WtRange x;
  WtRange y;
  guint request;
  guint mirrored;
} Box;

/* Stores @span as one range, or as two if it wraps, and returns their number. */
static guint
cut_span (WtSpan span, guint n_nodes, WtRange ranges[2])
{
  ranges[0] = (WtRange){ wt_span_wraps (span) ? 0 : span.begin, span.begin + span.length };
  ranges[1] = (WtRange){ span.begin, n_nodes };
  return wt_span_wraps (span) && span.begin < n_nodes ? 2 : 1;
}

static GArray *
list_boxes (const WtInstance *tree)
{
  GArray *boxes = g_array_new (FALSE, FALSE, sizeof (Box));

  for (guint r = 0; r < tree->n_requests; r++)
    {
      WtSides sides = wt_sides_of (tree, r);
      WtRange sources[2];
      WtRange targets[2];
      guint n_sources = cut_span (sides.source, tree->forest->n_nodes, sources);
      guint n_targets = cut_span (sides.target, tree->forest->n_nodes, targets);

      for (guint s = 0; s < n_sources; s++)
        for (guint t = 0; t < n_targets; t++)
          {
            Box both[] = { { sources[s], targets[t], r, 0 }, { targets[t], sources[s], r, 1 } };

            g_array_append_vals (boxes, both, G_N_ELEMENTS (both));
          }
    }
  return boxes;
}

/* A request that has a partner, or WT_NO_REQUEST. One sweep does the range queries of Claim 7.4. */
static guint
find_partnered (const WtInstance *tree)
{
  g_autoptr (GArray) boxes = list_boxes (tree);
  g_autofree WtKeyed *events = g_new (WtKeyed, 2 * (gsize) boxes->len);
  g_autoptr (WtLevels) plain = wt_levels_new (tree->forest->n_nodes);
  g_autoptr (WtLevels) mirrored = wt_levels_new (tree->forest->n_nodes);
  WtLevels *open[] = { plain, mirrored };
  guint n_events = 0;

  /* An odd key opens a box, after the boxes that end there have closed. */
  for (guint b = 0; b < boxes->len; b++)
    {
      events[n_events++] = (WtKeyed){ 2 * g_array_index (boxes, Box, b).x.begin + 1, b };
      events[n_events++] = (WtKeyed){ 2 * g_array_index (boxes, Box, b).x.end, b };
    }
  wt_sort (events, n_events);

  for (guint e = 0; e < n_events; e++)
    {
      const Box *box = &g_array_index (boxes, Box, events[e].value);
      gboolean opens = events[e].key % 2 == 1;

      if (opens && wt_levels_find_first (open[!box->mirrored], box->y, -1) != WT_NO_POSITION)
        return box->request;
      wt_levels_add (open[box->mirrored], box->y, opens ? -1 : 1);
    }
  return WT_NO_REQUEST;
}

GArray *
wt_find_independent_in_tree (WtReducedTree *reduced)
{
  const WtInstance *tree = reduced->tree;
  GArray *set = find_straight_set (tree, NULL, reduced->trace != NULL ? reduced : NULL);
  guint first;

  if (set->len >= 2)
    return set;

  first = find_partnered (tree);
  if (first == WT_NO_REQUEST)
    first = 0;
  g_array_set_size (set, 0);
  g_array_append_val (set, first);
  for (guint r = 0; r < tree->n_requests && set->len < 2; r++)
    if (!wt_instance_interfere (tree, first, r))
      g_array_append_val (set, r);
  if (reduced->trace != NULL)
    wt_record_pair_search (reduced, set);
  return set;
}
