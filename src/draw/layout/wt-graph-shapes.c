#include "draw/layout/wt-graph-shapes.h"

#include "draw/layout/wt-stress.h"
#include "util/wt-sort.h"

/* An order inherited from the last picture stays until it is this much worse than a fresh one. */
#define TOLERANCE 1.22
#define MAX_SWEEPS 12
#define MAX_OPEN_VERTICES 150
#define N_STARTS 6

static double
ring_radius (double n_places)
{
  double side = CLAMP (165 - 8 * n_places, 1.1 * WT_DISC_SPACING, WT_ARC_LENGTH);

  return n_places < 2 ? 0 : side / (2 * sin (G_PI / n_places));
}

WtPoint
wt_ring_place (double position, double n_places)
{
  return wt_point_polar (ring_radius (n_places), 2 * G_PI * position / n_places - G_PI_2);
}

static gboolean
is_old (const WtSubgraph *part, guint vertex)
{
  return !isnan (part->before[vertex].x);
}

static guint
count_old (const WtSubgraph *part)
{
  guint n_old = 0;

  for (guint v = 0; v < part->n; v++)
    n_old += is_old (part, v);
  return n_old;
}

static WtPoint
old_middle (const WtSubgraph *part)
{
  WtPoint middle = { 0, 0 };
  guint n_old = count_old (part);

  for (guint v = 0; v < part->n; v++)
    if (is_old (part, v))
      middle = wt_point_step (middle, part->before[v], 1.0 / n_old);
  return middle;
}

/* A depth-first order, which follows a cycle all the way round. */
static void
order_by_walk (const WtSubgraph *part, guint start, guint *order)
{
  g_autofree gboolean *seen = g_new0 (gboolean, part->n);

  order[0] = start;
  seen[start] = TRUE;
  for (guint n_seen = 1, from = 0; n_seen < part->n;)
    {
      guint next = 0;

      while (next < part->n && (seen[next] || !wt_subgraph_joins (part, order[from], next)))
        next++;
      if (next == part->n)
        {
          from--;
          continue;
        }
      seen[next] = TRUE;
      from = n_seen;
      order[n_seen++] = next;
    }
}

static guint
steps_round (guint a, guint b, guint n)
{
  guint steps = a > b ? a - b : b - a;

  return MIN (steps, n - steps);
}

/* The length of the edges of @vertex, if it stood at @position among the @n of @order. */
static guint
cost_at (const WtSubgraph *part, const guint *order, guint n, guint vertex, guint position)
{
  guint cost = 0;

  for (guint i = 0; i < n; i++)
    cost += wt_subgraph_joins (part, vertex, order[i]) * steps_round (i, position, n);
  return cost;
}

static guint
ring_cost (const WtSubgraph *part, const guint *order)
{
  guint cost = 0;

  for (guint i = 0; i < part->n; i++)
    cost += cost_at (part, order, part->n, order[i], i);
  return cost;
}

static void
swap (guint *order, guint a, guint b)
{
  guint held = order[a];

  order[a] = order[b];
  order[b] = held;
}

/* Swaps two vertices wherever that shortens the edges. */
static void
improve_ring (const WtSubgraph *part, guint *order, WtBudget *budget)
{
  guint n = part->n;
  gboolean improved = TRUE;

  for (guint sweep = 0; improved && sweep < MAX_SWEEPS && !wt_budget_is_spent (budget); sweep++)
    {
      improved = FALSE;
      for (guint a = 0; a < n; a++)
        for (guint b = a + 1; b < n; b++)
          {
            guint now =
                cost_at (part, order, n, order[a], a) + cost_at (part, order, n, order[b], b);

            swap (order, a, b);
            if (cost_at (part, order, n, order[a], a) + cost_at (part, order, n, order[b], b) < now)
              improved = TRUE;
            else
              swap (order, a, b);
          }
    }
}

/* The old vertices in the order of their angles, with each new one where its edges are shortest. */
static void
inherit_order (const WtSubgraph *part, guint *order)
{
  g_autofree WtKeyed *angles = g_new (WtKeyed, part->n);
  WtPoint middle = old_middle (part);
  guint n = 0;

  for (guint v = 0; v < part->n; v++)
    if (is_old (part, v))
      angles[n++] = (WtKeyed){
        1e4 * (G_PI + atan2 (part->before[v].y - middle.y, part->before[v].x - middle.x)), v
      };
  wt_sort (angles, n);
  for (guint i = 0; i < n; i++)
    order[i] = angles[i].value;

  for (guint v = 0; v < part->n; v++)
    if (!is_old (part, v))
      {
        guint best = 0;
        guint least = G_MAXUINT;

        for (guint i = 0; i < n; i++)
          {
            guint cost =
                cost_at (part, order, n, v, i) + cost_at (part, order, n, v, (i + n - 1) % n);

            best = cost < least ? i : best;
            least = MIN (least, cost);
          }
        memmove (order + best + 1, order + best, (n++ - best) * sizeof *order);
        order[best] = v;
      }
}

/* Sets @order on the ring, turned and mirrored so that the old vertices move least. */
static void
place_ring (const WtSubgraph *part, const guint *order, WtPoint *places)
{
  guint n = part->n;
  WtPoint middle = old_middle (part);
  g_autofree WtPoint *ring = g_new (WtPoint, n);
  double most = -INFINITY;

  /* A square stands on a side, and a pair lies level. */
  for (guint i = 0; i < n; i++)
    ring[i] = wt_ring_place (i - (n == 2 || n == 4 ? 0.5 : 0), n);
  for (guint way = 0; way < 2 * n; way++)
    {
      guint step = way < n ? 1 : n - 1;
      double agreement = 0;

      for (guint i = 0; i < n; i++)
        if (is_old (part, order[i]))
          agreement += wt_point_dot (ring[(way + i * step) % n],
                                     wt_point_minus (part->before[order[i]], middle));
      if (agreement <= most + 1e-6)
        continue;
      most = agreement;
      for (guint i = 0; i < n; i++)
        places[order[i]] = ring[(way + i * step) % n];
    }
}

static void
order_afresh (const WtSubgraph *part, guint *order, WtBudget *budget)
{
  g_autofree guint *trial = g_new0 (guint, part->n);
  guint n_starts = part->n <= 60 ? MIN (part->n, N_STARTS) : 1;

  for (guint start = 0; start < n_starts; start++)
    {
      order_by_walk (part, start * part->n / n_starts, trial);
      improve_ring (part, trial, budget);
      if (start == 0 || ring_cost (part, trial) < ring_cost (part, order))
        memcpy (order, trial, part->n * sizeof *order);
    }
}

static void
shape_ring (const WtSubgraph *part, WtPoint *places, double tolerance, WtBudget *budget)
{
  g_autofree guint *fresh = g_new0 (guint, part->n);
  g_autofree guint *inherited = g_new0 (guint, part->n);
  gboolean inherits = count_old (part) >= 3;

  order_afresh (part, fresh, budget);
  if (inherits)
    inherit_order (part, inherited);
  place_ring (part,
              inherits && ring_cost (part, inherited) <= tolerance * ring_cost (part, fresh)
                  ? inherited
                  : fresh,
              places);
}

static gboolean
is_cycle (const WtSubgraph *part)
{
  for (guint a = 0; a < part->n; a++)
    {
      guint degree = 0;

      for (guint b = 0; b < part->n; b++)
        degree += wt_subgraph_joins (part, a, b);
      if (degree != 2)
        return FALSE;
    }
  return TRUE;
}

/* Whether the graph is bipartite with at least three quarters of the edges that it could have. Sets
 * @right for the side without vertex 0. */
static gboolean
find_sides (const WtSubgraph *part, gboolean *right)
{
  g_autofree guint *order = g_new0 (guint, part->n);
  guint n_right = 0;

  order_by_walk (part, 0, order);
  for (guint i = 1; i < part->n; i++)
    {
      guint j = 0;

      while (!wt_subgraph_joins (part, order[i], order[j]))
        j++;
      right[order[i]] = !right[order[j]];
      n_right += right[order[i]];
    }
  for (guint a = 0; a < part->n; a++)
    for (guint b = 0; b < a; b++)
      if (wt_subgraph_joins (part, a, b) && right[a] == right[b])
        return FALSE;
  return 4 * part->n_edges >= 3 * n_right * (part->n - n_right)
         && (part->n_edges >= part->n || MIN (n_right, part->n - n_right) == 1);
}

static void
shape_columns (const WtSubgraph *part, const gboolean *right, WtPoint *places)
{
  guint counts[2] = { 0, 0 };
  guint rows[2] = { 0, 0 };
  double pitch = 1.3 * WT_DISC_SPACING;
  double width;

  for (guint v = 0; v < part->n; v++)
    counts[right[v]]++;
  width = fmax (1.2 * WT_ARC_LENGTH, 0.7 * pitch * MAX (counts[0], counts[1]));
  for (guint v = 0; v < part->n; v++)
    places[v] = (WtPoint){ right[v] ? width : 0,
                           pitch * (rows[right[v]]++ - (counts[right[v]] - 1) / 2.0) };
}

/* One for each crossing, and more for each disc that touches another disc or an edge. */
static guint
count_flaws (const WtSubgraph *part, const WtPoint *places)
{
  g_autoptr (GArray) edges = g_array_new (FALSE, FALSE, sizeof (WtEdge));
  guint flaws = 0;

  for (guint a = 0; a < part->n; a++)
    for (guint b = 0; b < a; b++)
      {
        flaws += 100 * (wt_point_distance (places[a], places[b]) < WT_DISC_SPACING);
        if (wt_subgraph_joins (part, a, b))
          g_array_append_vals (edges, &(WtEdge){ a, b }, 1);
      }
  for (guint i = 0; i < edges->len; i++)
    {
      WtEdge edge = g_array_index (edges, WtEdge, i);
      WtSegment line = { places[edge.from], places[edge.to] };

      for (guint v = 0; v < part->n; v++)
        flaws += 2
                 * (v != edge.from && v != edge.to
                    && wt_segment_distance (line, places[v]) < 0.4 * WT_DISC_SPACING);
      for (guint j = 0; j < i; j++)
        flaws +=
            wt_segments_cross (line, (WtSegment){ places[g_array_index (edges, WtEdge, j).from],
                                                  places[g_array_index (edges, WtEdge, j).to] });
    }
  return flaws;
}

/* Each old vertex where it was, and each new one a little off an old neighbour. */
static void
start_from_before (const WtSubgraph *part, WtPoint *places)
{
  WtPoint middle = old_middle (part);

  for (guint v = 0; v < part->n; v++)
    {
      WtPoint beside = middle;

      for (guint other = 0; other < part->n; other++)
        if (wt_subgraph_joins (part, v, other) && is_old (part, other))
          beside = part->before[other];
      beside = wt_point_step (beside, wt_point_heading (middle, beside), WT_DISC_SPACING / 2);
      places[v] = is_old (part, v)
                      ? wt_point_step (part->before[v], wt_point_polar (1, v), 0.5)
                      : wt_point_step (beside, wt_point_polar (1, 2.4 * v), WT_DISC_SPACING / 2);
    }
}

/* Relaxes the ring in @places into an open figure, unless that would be a tangle. */
static gboolean
open_out (const WtSubgraph *part, WtPoint *places, WtBudget *budget)
{
  guint n = part->n;
  g_autofree double *lengths = g_new (double, n *n);
  g_autofree WtPoint *fresh = g_memdup2 (places, n * sizeof *places);
  g_autofree WtPoint *inherited = g_new0 (WtPoint, n);
  const WtPoint *best = fresh;

  for (guint i = 0; i < n * n; i++)
    lengths[i] = part->joined[i] * WT_ARC_LENGTH;
  wt_relax_points (fresh, n, lengths, budget);
  wt_level_points (fresh, n);
  if (count_old (part) >= 3)
    {
      start_from_before (part, inherited);
      wt_relax_points (inherited, n, lengths, budget);
      if (count_flaws (part, inherited) <= count_flaws (part, fresh) + part->n_edges / 10)
        best = inherited;
    }
  if (count_flaws (part, best) > part->n_edges / 3)
    return FALSE;
  memcpy (places, best, n * sizeof *places);
  return TRUE;
}

gboolean
wt_shape_subgraph (const WtSubgraph *part, WtPoint *places, WtBudget *budget)
{
  g_return_val_if_fail (part != NULL, FALSE);

  g_autofree gboolean *right = g_new0 (gboolean, part->n);
  gboolean cycle = is_cycle (part);

  if (part->n > 2 && !cycle && find_sides (part, right))
    {
      shape_columns (part, right, places);
      return FALSE;
    }
  shape_ring (part, places, cycle ? 1 : TOLERANCE, budget);
  if (part->n <= 2 || cycle || part->n > MAX_OPEN_VERTICES || part->n_edges > 2 * part->n
      || 2 * part->n_edges == part->n * (part->n - 1))
    return TRUE;
  return !open_out (part, places, budget);
}
