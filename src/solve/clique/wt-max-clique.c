/* A bough is named by two nodes: x, the deepest anchor of a clique's diverging requests, and y,
 * that of its converging ones. The root stands in where there are none. Only the bough's
 * *candidates* can be in such a clique: a diverging request must be anchored at or above x and a
 * converging one at or above y, and no request may be able to host the one at x or at y. All
 * candidates run along the bough or are unimodal off it (Lemma 10), so they split into two cliques,
 * and one matching finds the largest clique among them.
 *
 * A clique holds at most one channel of a pair, so the candidates' channels, less any pairs known
 * among them, bound it from above. Being a candidate is a condition on x and a condition on y. So
 * the bounds of all boughs are a sum of rectangles in the plane of pre-order numbers, and one sweep
 * finds the highest in each *row*, that is, among the boughs with one x. */

#include "solve/clique/wt-max-clique.h"

#include "solve/clique/wt-matching.h"
#include "solve/lessons/wt-lesson-steps.h"
#include "solve/plan/wt-subtree-scope.h"
#include "util/wt-sort.h"

#define X WT_KIND_DIVERGING
#define Y WT_KIND_CONVERGING

/* Pushes a y that is no anchor below every real bound, with room to spare against overflow. */
#define OUT_OF_PLAY (G_MAXINT / 4)

/* A step of the sweep takes only O(log T), so the clock is read seldom. */
#define STEPS_BETWEEN_CHECKS 4096

/* The size of a batch. Going over so many bounds takes a small part of the time of a matching. */
#define BOUGHS_PER_REQUEST 32

/* Pre-order numbers, as disjoint ranges. */
typedef struct
{
  WtRange ranges[3];
  guint n_ranges;
} Region;

/* The bound changes by @change over @y, from some x on. */
typedef struct
{
  WtRange y;
  int change;
} Event;

/* The bounds that one pairing gives. */
typedef struct
{
  GArray *events;
  WtGroups *by_x;
} Bounds;

/* The most promising rows, with a bound for each of their boughs. That is the lowest that any
 * matching has given it, where a row's own bound can profit from only one matching at a time. */
typedef struct
{
  WtKeyed *rows; /* the key is x, and rises */
  guint n_rows;
  int *bounds; /* by row, then by y */
} Batch;

typedef struct
{
  WtReducedTree *reduced;
  const WtPairing *hint;
  guint n_nodes;
  guint8 *is_end[WT_N_STRAIGHT_KINDS]; /* by pre-order number: whether x, or y, can be there */
  int *row_bound;                      /* by x, over every y */
  guint floor;
  guint matchings_left;
  WtClique **clique;
} Search;

static void
add_range (Region *region, guint begin, guint end)
{
  if (begin < end)
    region->ranges[region->n_ranges++] = (WtRange){ begin, end };
}

/* Where the end of a bough for @kind may lie, for @r to be a candidate. */
static Region
find_region (const WtInstance *tree, guint r, WtKind kind)
{
  WtRange scope = wt_scope_range (tree->forest, wt_request_scope (&tree->requests[r], kind));
  Region region = { .n_ranges = 0 };

  if (wt_request_kind (&tree->requests[r]) == kind)
    {
      add_range (&region, scope.begin, scope.end);
    }
  else if (scope.begin == scope.end)
    {
      add_range (&region, 0, tree->forest->n_nodes);
    }
  else
    {
      add_range (&region, 0, scope.begin);
      add_range (&region, scope.end, tree->forest->n_nodes);
    }
  return region;
}

static Region
intersect (Region a, Region b)
{
  Region both = { .n_ranges = 0 };

  for (guint i = 0; i < a.n_ranges; i++)
    for (guint j = 0; j < b.n_ranges; j++)
      add_range (&both, MAX (a.ranges[i].begin, b.ranges[j].begin),
                 MIN (a.ranges[i].end, b.ranges[j].end));
  return both;
}

static void
add_rectangles (GArray *events, GArray *xs, Region x, Region y, int weight)
{
  for (guint i = 0; i < x.n_ranges; i++)
    for (guint j = 0; j < y.n_ranges; j++)
      {
        Event both[] = { { y.ranges[j], weight }, { y.ranges[j], -weight } };
        guint at[] = { x.ranges[i].begin, x.ranges[i].end };

        g_array_append_vals (events, both, G_N_ELEMENTS (both));
        g_array_append_vals (xs, at, G_N_ELEMENTS (at));
      }
}

static Bounds *
bounds_new (const WtInstance *tree, const WtPairing *pairing)
{
  Bounds *bounds = g_new (Bounds, 1);
  g_autoptr (GArray) xs = g_array_new (FALSE, FALSE, sizeof (guint));

  bounds->events = g_array_new (FALSE, FALSE, sizeof (Event));
  for (guint r = 0; r < tree->n_requests; r++)
    {
      Region x = find_region (tree, r, X);
      Region y = find_region (tree, r, Y);

      add_rectangles (bounds->events, xs, x, y, tree->requests[r].count);
      for (guint b = pairing->first[r]; b != WT_NO_BOND; b = pairing->bonds[b].next)
        if (r < pairing->bonds[b].partner)
          add_rectangles (bounds->events, xs,
                          intersect (x, find_region (tree, pairing->bonds[b].partner, X)),
                          intersect (y, find_region (tree, pairing->bonds[b].partner, Y)),
                          -(int) pairing->bonds[b].amount);
    }
  bounds->by_x = wt_groups_new (tree->forest->n_nodes + 1, (const guint *) xs->data, xs->len);
  return bounds;
}

static void
bounds_free (Bounds *bounds)
{
  g_array_unref (bounds->events);
  wt_groups_free (bounds->by_x);
  g_free (bounds);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Bounds, bounds_free)

static const Event *
get_event (const Bounds *bounds, guint i)
{
  return &g_array_index (bounds->events, Event, bounds->by_x->items[i]);
}

/* Lowers the bound of each row to the highest of @bounds in it. WtLevels finds the lowest number,
 * so it holds them negated. */
static void
tighten_rows (Search *search, const Bounds *bounds)
{
  g_autoptr (WtLevels) levels = wt_levels_new (search->n_nodes);

  for (guint y = 0; y < search->n_nodes; y++)
    if (!search->is_end[Y][y])
      wt_levels_add (levels, (WtRange){ y, y + 1 }, OUT_OF_PLAY);
  for (guint x = 0; x < search->n_nodes; x++)
    {
      for (guint i = bounds->by_x->start[x]; i < bounds->by_x->start[x + 1]; i++)
        {
          if (i % STEPS_BETWEEN_CHECKS == 0 && wt_budget_is_spent (search->reduced->budget))
            return;
          wt_levels_add (levels, get_event (bounds, i)->y, -get_event (bounds, i)->change);
        }
      search->row_bound[x] = MIN (search->row_bound[x], -wt_levels_lowest (levels));
    }
}

static int *
get_row (const Search *search, const Batch *batch, guint i)
{
  return batch->bounds + (gsize) i * search->n_nodes;
}

/* Lowers the bound of each bough of @batch to that of @bounds, and those of its rows with them. */
static void
tighten_batch (Search *search, const Bounds *bounds, Batch *batch)
{
  g_autofree int *steps = g_new0 (int, search->n_nodes + 1);
  guint n_passed = 0;

  for (guint i = 0; i < batch->n_rows; i++)
    {
      guint x = batch->rows[i].key;
      int *row = get_row (search, batch, i);
      int bound = 0;
      int highest = 0;

      if (search->row_bound[x] <= (int) search->floor)
        continue;
      for (; n_passed < bounds->by_x->start[x + 1]; n_passed++)
        {
          const Event *event = get_event (bounds, n_passed);

          steps[event->y.begin] += event->change;
          steps[event->y.end] -= event->change;
        }
      for (guint y = 0; y < search->n_nodes; y++)
        {
          bound += steps[y];
          row[y] = MIN (row[y], bound);
          highest = MAX (highest, row[y]);
        }
      search->row_bound[x] = highest;
    }
}

static Batch *
batch_new (Search *search, const Bounds *hinted)
{
  Batch *batch = g_new0 (Batch, 1);
  guint room = BOUGHS_PER_REQUEST * search->reduced->tree->n_requests / search->n_nodes;

  batch->rows = g_new0 (WtKeyed, search->n_nodes);
  for (guint x = 0; x < search->n_nodes; x++)
    if (search->row_bound[x] > (int) search->floor)
      batch->rows[batch->n_rows++] = (WtKeyed){ G_MAXINT - search->row_bound[x], x };
  wt_sort (batch->rows, batch->n_rows);
  batch->n_rows = MIN (batch->n_rows, MAX (room, 1));
  for (guint i = 0; i < batch->n_rows; i++)
    batch->rows[i].key = batch->rows[i].value;
  wt_sort (batch->rows, batch->n_rows);

  batch->bounds = g_new0 (int, (gsize) batch->n_rows * search->n_nodes);
  for (guint i = 0; i < batch->n_rows; i++)
    for (guint y = 0; y < search->n_nodes; y++)
      if (search->is_end[Y][y])
        get_row (search, batch, i)[y] = search->row_bound[batch->rows[i].key];
  tighten_batch (search, hinted, batch);
  return batch;
}

static void
batch_free (Batch *batch)
{
  g_free (batch->rows);
  g_free (batch->bounds);
  g_free (batch);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Batch, batch_free)

static gboolean
is_candidate (const WtInstance *tree, guint r, WtKind kind, guint end)
{
  WtScope scope = wt_request_scope (&tree->requests[r], kind);

  return wt_range_holds (wt_scope_range (tree->forest, scope), end)
         == (wt_request_kind (&tree->requests[r]) == kind);
}

static WtEdge
find_bough (const WtForest *forest, guint x, guint y)
{
  if (wt_forest_are_related (forest, forest->order[x], forest->order[y]))
    return (WtEdge){ forest->order[0], forest->order[MAX (x, y)] };
  return (WtEdge){ forest->order[y], forest->order[x] };
}

static WtMatchVertex *
split_candidates (const WtInstance *tree, guint x, guint y)
{
  WtMatchVertex *vertices = wt_split_along (tree, find_bough (tree->forest, x, y));

  for (guint r = 0; r < tree->n_requests; r++)
    if (!is_candidate (tree, r, X, x) || !is_candidate (tree, r, Y, y))
      vertices[r] = (WtMatchVertex){ WT_HALF_NONE, 0 };
  return vertices;
}

/* Adds to @pairing the hint's pairs that lie wholly @among the @vertices, or else those that do
 * not, as far as their requests have channels left. */
static void
add_hinted (const Search *search, const WtMatchVertex *vertices, gboolean among, WtPairing *pairing)
{
  const WtRequest *requests = search->reduced->tree->requests;
  const WtPairing *hint = search->hint;

  for (guint r = 0; r < hint->n_requests; r++)
    for (guint b = hint->first[r]; b != WT_NO_BOND; b = hint->bonds[b].next)
      {
        guint other = hint->bonds[b].partner;
        guint room = MIN (requests[r].count - pairing->paired[r],
                          requests[other].count - pairing->paired[other]);

        if (r < other && room > 0
            && among == (vertices[r].channels > 0 && vertices[other].channels > 0))
          wt_pairing_add (pairing, r, other, MIN (room, hint->bonds[b].amount));
      }
}

/* Finds the bough's largest clique. Returns the matching, filled up with the hint's other pairs to
 * bound other boughs with; or NULL if the search must stop. */
static WtPairing *
try_bough (Search *search, guint x, guint y)
{
  g_autofree WtMatchVertex *vertices = NULL;
  g_autoptr (WtPairing) pairing = NULL;
  g_autoptr (WtClique) clique = NULL;

  if (search->matchings_left == 0 || wt_budget_is_spent (search->reduced->budget))
    return NULL;
  search->matchings_left--;

  vertices = split_candidates (search->reduced->tree, x, y);
  pairing = wt_pairing_new (search->reduced->tree->n_requests);
  add_hinted (search, vertices, TRUE, pairing);
  clique = wt_match (search->reduced, vertices, pairing);
  if (clique == NULL)
    return NULL;
  if (search->reduced->trace != NULL)
    wt_record_bough (search->reduced, find_bough (search->reduced->tree->forest, x, y), vertices,
                     pairing, clique, search->floor);

  if (clique->size > search->floor)
    {
      search->floor = clique->size;
      wt_clique_free (*search->clique);
      *search->clique = g_steal_pointer (&clique);
    }
  add_hinted (search, vertices, FALSE, pairing);
  return g_steal_pointer (&pairing);
}

/* The position of the highest of the @bounds, if it is above the floor. */
static guint
find_promising (const Search *search, const int *bounds)
{
  guint best = 0;

  for (guint i = 1; i < search->n_nodes; i++)
    if (bounds[i] > bounds[best])
      best = i;
  return bounds[best] > (int) search->floor ? best : WT_NO_POSITION;
}

/* The place in @batch of the row with the highest bound, if that is above the floor. */
static guint
find_promising_row (const Search *search, const Batch *batch)
{
  guint best = WT_NO_POSITION;
  int highest = (int) search->floor;

  for (guint i = 0; i < batch->n_rows; i++)
    if (search->row_bound[batch->rows[i].key] > highest)
      {
        best = i;
        highest = search->row_bound[batch->rows[i].key];
      }
  return best;
}

/* Tries or rules out every bough of the next batch, and returns FALSE if it must stop first. Each
 * matching also lowers the bounds of other boughs. */
static gboolean
search_batch (Search *search, const Bounds *hinted)
{
  g_autoptr (Batch) batch = batch_new (search, hinted);
  g_autoptr (Bounds) latest = NULL;

  for (guint i = find_promising_row (search, batch); i != WT_NO_POSITION;
       i = find_promising_row (search, batch))
    {
      guint y = find_promising (search, get_row (search, batch, i));
      g_autoptr (WtPairing) pairing = try_bough (search, batch->rows[i].key, y);

      if (pairing == NULL)
        return FALSE;
      if (find_promising (search, search->row_bound) == WT_NO_POSITION)
        return TRUE;
      g_clear_pointer (&latest, bounds_free);
      latest = bounds_new (search->reduced->tree, pairing);
      tighten_batch (search, latest, batch);
    }
  if (latest != NULL && find_promising (search, search->row_bound) != WT_NO_POSITION)
    tighten_rows (search, latest);
  return !wt_budget_is_spent (search->reduced->budget);
}

gboolean
wt_find_max_clique (WtReducedTree *reduced,
                    const WtPairing *hint,
                    guint floor,
                    guint max_matchings,
                    WtClique **clique)
{
  const WtInstance *tree = reduced->tree;
  guint n_nodes = tree->forest->n_nodes;
  g_autofree guint8 *is_end = g_new0 (guint8, 2 * (gsize) n_nodes);
  g_autofree int *row_bound = g_new0 (int, n_nodes);
  g_autoptr (Bounds) hinted = NULL;
  Search search = {
    .reduced = reduced,
    .hint = hint,
    .n_nodes = n_nodes,
    .is_end = { is_end, is_end + n_nodes },
    .row_bound = row_bound,
    .floor = MAX (floor, (*clique)->size),
    .matchings_left = max_matchings,
    .clique = clique,
  };

  g_return_val_if_fail (hint->n_requests == tree->n_requests, FALSE);

  search.is_end[X][0] = search.is_end[Y][0] = TRUE;
  for (guint r = 0; r < tree->n_requests; r++)
    {
      WtKind kind = wt_request_kind (&tree->requests[r]);

      if (kind == X || kind == Y)
        search.is_end[kind][tree->forest->enter[wt_request_anchor (&tree->requests[r])]] = TRUE;
    }
  for (guint x = 0; x < n_nodes; x++)
    row_bound[x] = search.is_end[X][x] ? G_MAXINT : 0;
  hinted = bounds_new (tree, hint);
  tighten_rows (&search, hinted);

  while (find_promising (&search, row_bound) != WT_NO_POSITION)
    if (!search_batch (&search, hinted))
      return FALSE;
  return TRUE;
}
