/* Cutting a request's first link leaves its source on one side, and cutting its last link leaves
 * its target on one side. Light from r misses the receiver of r′ exactly when the source side of r
 * meets the target side of r′. A side is one or two ranges of the pre-order, so a request is one or
 * two boxes, source side by target side, and two requests are independent exactly when a box of one
 * meets the mirror image of a box of the other. One sweep looks for such a meeting. */

#include "solve/plan/wt-check.h"

#include "util/wt-sort.h"

typedef struct
{
  guint begin;
  guint end;
} Range;

typedef struct
{
  Range x;
  Range y;
  gboolean mirrored;
} Box;

/* A multiset of ranges, as two Fenwick trees over their ends. */
typedef struct
{
  guint size;
  int *begins;
  int *ends;
} RangeSet;

static void
range_set_change (RangeSet *set, Range range, int change)
{
  for (guint i = range.begin + 1; i < set->size; i += i & -i)
    set->begins[i] += change;
  for (guint i = range.end; i < set->size; i += i & -i)
    set->ends[i] += change;
}

static gboolean
range_set_meets (const RangeSet *set, Range range)
{
  int count = 0;

  for (guint i = range.end; i > 0; i -= i & -i)
    count += set->begins[i];
  for (guint i = range.begin; i > 0; i -= i & -i)
    count -= set->ends[i];
  return count > 0;
}

/* Stores the nodes that lie ahead of @fibre in @ranges, and returns how many it took. */
static guint
find_side_ahead (const WtForest *forest, WtFibre fibre, Range ranges[2])
{
  WtNode lower = wt_fibre_lower_end (fibre);
  WtNode root = forest->root[lower];

  if (wt_fibre_is_down (fibre))
    {
      ranges[0] = (Range){ forest->enter[lower], forest->leave[lower] };
      return 1;
    }
  ranges[0] = (Range){ forest->enter[root], forest->enter[lower] };
  ranges[1] = (Range){ forest->leave[lower], forest->leave[root] };
  return ranges[1].begin < ranges[1].end ? 2 : 1;
}

static void
add_boxes (GArray *boxes, const WtForest *forest, const WtRequest *request)
{
  Range sources[2];
  Range targets[2];
  guint n_sources = find_side_ahead (forest, wt_fibre_opposite (request->first), sources);
  guint n_targets = find_side_ahead (forest, request->last, targets);

  for (guint s = 0; s < n_sources; s++)
    for (guint t = 0; t < n_targets; t++)
      {
        Box both[] = { { sources[s], targets[t], FALSE }, { targets[t], sources[s], TRUE } };

        g_array_append_vals (boxes, both, G_N_ELEMENTS (both));
      }
}

static gboolean
box_meets_mirror_image (const GArray *boxes, guint n_nodes)
{
  guint size = n_nodes + 1;
  g_autofree int *counts = g_new0 (int, 4 * (gsize) size);
  g_autofree WtKeyed *events = g_new (WtKeyed, 2 * (gsize) boxes->len);
  RangeSet open[] = { { size, counts, counts + size },
                      { size, counts + 2 * (gsize) size, counts + 3 * (gsize) size } };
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

      if (opens && range_set_meets (&open[!box->mirrored], box->y))
        return TRUE;
      range_set_change (&open[box->mirrored], box->y, opens ? 1 : -1);
    }
  return FALSE;
}

gboolean
wt_clique_check (const WtClique *clique, const WtInstance *instance)
{
  const guint *members = (const guint *) clique->requests->data;
  const WtNode *root = instance->forest->root;
  g_autoptr (GArray) boxes = g_array_new (FALSE, FALSE, sizeof (Box));
  guint64 size = 0;

  for (guint i = 0; i < clique->requests->len; i++)
    {
      const WtRequest *request;

      if (members[i] >= instance->n_requests || (i > 0 && members[i] <= members[i - 1]))
        return FALSE;
      request = &instance->requests[members[i]];
      if (!wt_request_is_routed (request)
          || root[request->source] != root[instance->requests[members[0]].source])
        return FALSE;
      size += request->count;
      add_boxes (boxes, instance->forest, request);
    }
  return size == clique->size && !box_meets_mirror_image (boxes, instance->forest->n_nodes);
}
