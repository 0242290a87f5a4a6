/* A k-d tree over the four ends of the requests' sides. Each cell knows the spans that enclose the
 * sides under it and, as bits modulo 64, their labels. Cell c has the children 2c and 2c + 1. */

#include "graph/wt-partner-index.h"

#include "graph/wt-sides.h"

#define LEAF_SIZE 8
#define N_AXES 4
#define MAX_DEPTH 32

typedef struct
{
  WtSides bounds;
  guint64 labels;
} Cell;

typedef struct
{
  WtSides sides;
  guint request;
  guint label;
} Entry;

struct _WtPartners
{
  guint n_entries;
  guint n_leaves; /* a power of two; the last ones may be empty */
  Cell *cells;
  Entry *entries; /* LEAF_SIZE for each leaf */
  guint *place;   /* by request, in @entries */
  guint turns;    /* a bit for each depth: which child the next search visits first */
};

/* A request while the tree is built. A span that wraps ends beyond the number of nodes. */
typedef struct
{
  guint at[N_AXES];
  guint request;
} Point;

static guint
unroll_end (WtSpan span, guint n_nodes)
{
  return span.begin + span.length + (wt_span_wraps (span) ? n_nodes : 0);
}

static WtSpan
roll_up (guint begin, guint end, guint n_nodes)
{
  if (end <= n_nodes)
    return (WtSpan){ begin, end - begin };
  if (end - n_nodes >= begin)
    return (WtSpan){ 0, G_MAXUINT };
  return (WtSpan){ begin, end - n_nodes - begin };
}

/* Moves the @rank lowest points on @axis to the front (Hoare's selection). */
static void
select_lowest (Point *points, int n_points, int rank, guint axis)
{
  for (int low = 0, high = n_points - 1; low < high;)
    {
      guint pivot = points[low + (high - low) / 2].at[axis];
      int i = low;
      int j = high;

      while (i <= j)
        {
          while (points[i].at[axis] < pivot)
            i++;
          while (points[j].at[axis] > pivot)
            j--;
          if (i <= j)
            {
              Point moved = points[i];

              points[i++] = points[j];
              points[j--] = moved;
            }
        }
      if (j < rank)
        low = i;
      if (rank < i)
        high = j;
    }
}

static void
build_cell (WtPartners *partners, guint c, Point *points, guint n_points, guint room, guint n_nodes)
{
  guint low[N_AXES] = { G_MAXUINT, G_MAXUINT, G_MAXUINT, G_MAXUINT };
  guint high[N_AXES] = { 0 };
  guint widest = 0;

  for (guint i = 0; i < n_points; i++)
    for (guint axis = 0; axis < N_AXES; axis++)
      {
        low[axis] = MIN (low[axis], points[i].at[axis]);
        high[axis] = MAX (high[axis], points[i].at[axis]);
      }
  partners->cells[c].bounds =
      (WtSides){ roll_up (low[0], high[1], n_nodes), roll_up (low[2], high[3], n_nodes) };
  if (room == LEAF_SIZE)
    return;

  for (guint axis = 1; axis < N_AXES; axis++)
    if (high[axis] - low[axis] > high[widest] - low[widest])
      widest = axis;
  room /= 2;
  if (n_points > room)
    {
      select_lowest (points, n_points, room, widest);
      build_cell (partners, 2 * c + 1, points + room, n_points - room, room, n_nodes);
    }
  build_cell (partners, 2 * c, points, MIN (n_points, room), room, n_nodes);
}

WtPartners *
wt_partners_new (const WtInstance *tree)
{
  WtPartners *partners = g_new0 (WtPartners, 1);
  guint n_nodes = tree->forest->n_nodes;
  g_autofree Point *points = g_new0 (Point, tree->n_requests + 1);

  partners->n_entries = tree->n_requests;
  for (partners->n_leaves = 1; partners->n_leaves * LEAF_SIZE < tree->n_requests;)
    partners->n_leaves *= 2;
  partners->cells = g_new0 (Cell, 2 * (gsize) partners->n_leaves);
  partners->entries = g_new0 (Entry, (gsize) partners->n_leaves * LEAF_SIZE);
  partners->place = g_new (guint, tree->n_requests);

  for (guint r = 0; r < tree->n_requests; r++)
    {
      WtSides sides = wt_sides_of (tree, r);

      points[r] = (Point){ { sides.source.begin, unroll_end (sides.source, n_nodes),
                             sides.target.begin, unroll_end (sides.target, n_nodes) },
                           r };
    }
  build_cell (partners, 1, points, tree->n_requests, partners->n_leaves * LEAF_SIZE, n_nodes);

  for (guint i = 0; i < partners->n_leaves * LEAF_SIZE; i++)
    partners->entries[i].label = WT_HIDDEN;
  for (guint i = 0; i < tree->n_requests; i++)
    {
      guint r = points[i].request;

      partners->entries[i] = (Entry){ wt_sides_of (tree, r), r, WT_HIDDEN };
      partners->place[r] = i;
    }
  return partners;
}

void
wt_partners_free (WtPartners *partners)
{
  g_free (partners->cells);
  g_free (partners->entries);
  g_free (partners->place);
  g_free (partners);
}

static guint64
label_bit (guint label)
{
  return (guint64) (label != WT_HIDDEN) << (label % 64);
}

static guint64
labels_in_leaf (const WtPartners *partners, guint leaf)
{
  guint64 labels = 0;

  for (guint i = 0; i < LEAF_SIZE; i++)
    labels |= label_bit (partners->entries[leaf * LEAF_SIZE + i].label);
  return labels;
}

void
wt_partners_label_all (WtPartners *partners, const guint *labels)
{
  Cell *cells = partners->cells;

  for (guint i = 0; i < partners->n_entries; i++)
    partners->entries[i].label = labels != NULL ? labels[partners->entries[i].request] : 0;
  for (guint leaf = 0; leaf < partners->n_leaves; leaf++)
    cells[partners->n_leaves + leaf].labels = labels_in_leaf (partners, leaf);
  for (guint c = partners->n_leaves - 1; c > 0; c--)
    cells[c].labels = cells[2 * c].labels | cells[2 * c + 1].labels;
}

void
wt_partners_set_label (WtPartners *partners, guint r, guint label)
{
  Cell *cells = partners->cells;
  guint leaf = partners->place[r] / LEAF_SIZE;
  guint64 labels;

  partners->entries[partners->place[r]].label = label;
  labels = labels_in_leaf (partners, leaf);
  for (guint c = partners->n_leaves + leaf; c > 0 && cells[c].labels != labels; c /= 2)
    {
      cells[c].labels = labels;
      labels |= cells[c ^ 1].labels;
    }
}

guint
wt_partners_get_label (const WtPartners *partners, guint r)
{
  return partners->entries[partners->place[r]].label;
}

static inline gboolean
may_hold (const Cell *cell, const WtSides *sides, guint64 bit)
{
  return ((cell->labels & bit) != 0) & wt_spans_meet (sides->source, cell->bounds.target)
         & wt_spans_meet (sides->target, cell->bounds.source);
}

guint
wt_partners_find (WtPartners *partners, guint r, guint label, guint *found, guint limit)
{
  const WtSides sides = partners->entries[partners->place[r]].sides;
  const guint64 bit = label_bit (label);
  guint stack[MAX_DEPTH + 2] = { 1 };
  guint height = may_hold (&partners->cells[1], &sides, bit);
  guint n_found = 0;

  partners->turns = partners->turns * 1664525 + 1013904223;
  while (height > 0)
    {
      guint c = stack[--height];

      if (c < partners->n_leaves)
        {
          guint child = 2 * c + (partners->turns >> (32 - g_bit_storage (c))) % 2;

          stack[height] = child;
          height += may_hold (&partners->cells[child], &sides, bit);
          stack[height] = child ^ 1;
          height += may_hold (&partners->cells[child ^ 1], &sides, bit);
          continue;
        }
      for (guint i = 0; i < LEAF_SIZE; i++)
        {
          const Entry *entry = &partners->entries[(c - partners->n_leaves) * LEAF_SIZE + i];

          found[n_found] = entry->request;
          n_found += (entry->label == label) & wt_spans_meet (sides.source, entry->sides.target)
                     & wt_spans_meet (sides.target, entry->sides.source);
          if (n_found == limit)
            return n_found;
        }
    }
  return n_found;
}
