#include "draw/layout/wt-digraph-layout-private.h"

#include "draw/layout/wt-digraph-edges.h"
#include "draw/layout/wt-graph-shapes.h"
#include "model/snapshot/wt-routes.h"
#include "util/wt-sort.h"
#include "util/wt-union-find.h"

/* More discs than this go in rows. */
#define MAX_RING 200
#define PART_GAP 180.0

static int
compare_id (gconstpointer id, gconstpointer disc)
{
  WtId a = *(const WtId *) id;
  WtId b = ((const WtDisc *) disc)->id;

  return (a > b) - (a < b);
}

const WtDisc *
wt_digraph_layout_find (const WtDigraphLayout *layout, WtId request)
{
  return layout == NULL
             ? NULL
             : bsearch (&request, layout->discs, layout->n_discs, sizeof (WtDisc), compare_id);
}

/* Sets the discs in the order of their groups, on a ring with gaps between groups, or in rows. */
static void
arrange_groups (WtDigraphLayout *layout, double gap)
{
  guint n = layout->n_discs;
  g_autofree WtKeyed *order = g_new (WtKeyed, n + 1);
  guint columns = ceil (sqrt (n));
  guint n_groups = 0;

  for (guint r = 0; r < n; r++)
    order[r] = (WtKeyed){ layout->discs[r].group, r };
  wt_sort (order, n);
  for (guint i = 0; i < n; i++)
    n_groups += i == 0 || order[i].key != order[i - 1].key;
  gap *= n_groups > 1;
  layout->has_sole_ring = n <= MAX_RING;

  for (guint i = 0, n_gaps = 0; i < n; i++)
    {
      WtDisc *disc = &layout->discs[order[i].value];
      guint row = i / columns;

      n_gaps += i > 0 && order[i].key != order[i - 1].key;
      disc->rank = i;
      disc->on_ring = n <= MAX_RING;
      if (disc->on_ring)
        disc->home = wt_ring_place (i + gap * n_gaps + (1 + gap) / 2, n + gap * n_groups);
      else
        disc->home = (WtPoint){ WT_DISC_SPACING * (i % columns), WT_DISC_SPACING * row };
      disc->outward = disc->on_ring && n > 1 ? wt_point_heading ((WtPoint){ 0, 0 }, disc->home)
                                             : (WtPoint){ 0, 1 };
    }
  if (n > 1 && n <= MAX_RING)
    layout->spacing = wt_point_distance (wt_ring_place (0, n + gap * n_groups),
                                         wt_ring_place (1, n + gap * n_groups));
}

static void
arrange_by_wavelength (WtDigraphLayout *layout, const WtPlan *plan)
{
  for (guint r = 0; plan != NULL && r < layout->n_discs; r++)
    {
      guint n_channels;
      const WtWavelength *wavelengths = wt_plan_get (plan, r, &n_channels);

      for (guint i = 0; i < n_channels; i++)
        if (wavelengths[i] != WT_NO_WAVELENGTH)
          layout->discs[r].group = MIN (layout->discs[r].group, wavelengths[i]);
    }
  arrange_groups (layout, 0.3);
}

static void
arrange_by_kind (WtDigraphLayout *layout, const WtSnapshot *snapshot, WtNode root)
{
  g_autofree WtKind *kinds = wt_snapshot_find_kinds (snapshot, root);

  for (guint r = 0; r < layout->n_discs; r++)
    layout->discs[r].group = kinds[r];
  arrange_groups (layout, 0.6);
}

/* Gives each request the lowest number in its connected part. */
static guint *
find_parts (guint n, const GArray *edges)
{
  g_autoptr (WtUnionFind) sets = wt_union_find_new (n);
  guint *part = g_new0 (guint, n + 1);

  for (guint i = 0; i < edges->len; i++)
    wt_union_find_join (sets, g_array_index (edges, WtDigraphEdge, i).from,
                        g_array_index (edges, WtDigraphEdge, i).to);
  for (guint r = 0; r < n; r++)
    part[r] = wt_union_find_leader (sets, r);
  return part;
}

/* Away from the middle on a ring, and otherwise into the widest angle between its edges. */
static WtPoint
find_outward (const WtSubgraph *part, const WtPoint *places, guint vertex, gboolean on_ring)
{
  WtPoint best = { 0, 1 };
  double least = INFINITY;

  if (part->n <= 2)
    return best;
  if (on_ring)
    return wt_point_heading ((WtPoint){ 0, 0 }, places[vertex]);
  for (guint step = 0; step < 8; step++)
    {
      WtPoint side = wt_point_polar (1, step * G_PI_4);
      double closest = -1;

      for (guint other = 0; other < part->n; other++)
        if (wt_subgraph_joins (part, vertex, other))
          closest =
              fmax (closest, wt_point_dot (side, wt_point_heading (places[vertex], places[other])));

      /* Labels look tidier level with their discs, or straight above or below. */
      closest += 0.35 * (step % 2);
      best = closest < least - 1e-6 ? side : best;
      least = fmin (least, closest);
    }
  return best;
}

/* Shapes the part made of @members, and returns the box round it. */
static WtRect
arrange_part (WtDigraphLayout *layout,
              const WtKeyed *members,
              guint n,
              const WtDigraphLayout *previous,
              WtBudget *budget)
{
  g_autofree guint8 *joined = g_new0 (guint8, n * n);
  g_autofree WtPoint *before = g_new0 (WtPoint, n);
  g_autofree WtPoint *places = g_new0 (WtPoint, n);
  WtSubgraph part = { n, 0, joined, before };
  gboolean on_ring;

  for (guint a = 0; a < n; a++)
    {
      const WtDisc *old = wt_digraph_layout_find (previous, layout->discs[members[a].value].id);

      before[a] = old != NULL ? old->home : (WtPoint){ NAN, NAN };
      for (guint b = 0; b < a; b++)
        {
          joined[a * n + b] = joined[b * n + a] =
              wt_problem_interfere (layout->problem, members[a].value, members[b].value);
          part.n_edges += joined[a * n + b];
        }
    }

  on_ring = wt_shape_subgraph (&part, places, budget);
  for (guint a = 0; a < n; a++)
    {
      WtDisc *disc = &layout->discs[members[a].value];

      disc->home = places[a];
      disc->outward = find_outward (&part, places, a, on_ring);
      disc->on_ring = on_ring && n > 2;
      for (guint b = 0; b < a; b++)
        layout->spacing = fmin (layout->spacing, wt_point_distance (places[a], places[b]));
    }
  return wt_rect_of_points (places, n);
}

/* Moves the picture so that the discs that it shares with @previous stay put on the whole. */
static void
follow (WtDigraphLayout *layout, const WtDigraphLayout *previous)
{
  WtPoint drift = { 0, 0 };
  guint n_old = 0;

  for (guint r = 0; r < layout->n_discs; r++)
    {
      const WtDisc *old = wt_digraph_layout_find (previous, layout->discs[r].id);

      if (old != NULL)
        drift = wt_point_step (drift, wt_point_minus (old->home, layout->discs[r].home), 1);
      n_old += old != NULL;
    }
  for (guint r = 0; n_old > 0 && r < layout->n_discs; r++)
    layout->discs[r].home = wt_point_step (layout->discs[r].home, drift, 1.0 / n_old);
}

/* False if the digraph is too large for its structure to show. */
static gboolean
arrange_by_structure (WtDigraphLayout *layout, const WtDigraphLayout *previous, WtBudget *budget)
{
  guint n = layout->n_discs;
  g_autoptr (GArray) edges = n <= MAX_RING ? wt_list_edges (layout->problem, G_MAXUINT) : NULL;
  g_autoptr (GArray) boxes = g_array_new (FALSE, FALSE, sizeof (WtRect));
  g_autoptr (GArray) packed = NULL;
  g_autofree WtKeyed *order = NULL;
  g_autofree guint *part = NULL;
  g_autofree guint *sizes = NULL;

  if (edges == NULL)
    return FALSE;

  /* The largest part comes first. */
  part = find_parts (n, edges);
  sizes = g_new0 (guint, n + 1);
  order = g_new0 (WtKeyed, n + 1);
  for (guint r = 0; r < n; r++)
    sizes[part[r]]++;
  for (guint r = 0; r < n; r++)
    order[r] = (WtKeyed){ (n - sizes[part[r]]) * n + part[r], r };
  wt_sort (order, n);

  layout->spacing = WT_ARC_LENGTH;
  for (guint first = 0; first < n; first += sizes[part[order[first].value]])
    {
      WtRect box =
          arrange_part (layout, order + first, sizes[part[order[first].value]], previous, budget);

      g_array_append_val (boxes, box);
    }
  packed = g_array_copy (boxes);
  wt_rects_pack ((WtRect *) packed->data, packed->len, PART_GAP + (n > 12 ? 50 : 0));
  for (guint i = 0, box = 0; i < n; i++)
    {
      WtPoint *home = &layout->discs[order[i].value].home;

      box += i > 0 && order[i].key != order[i - 1].key;
      home->x += g_array_index (packed, WtRect, box).x - g_array_index (boxes, WtRect, box).x;
      home->y += g_array_index (packed, WtRect, box).y - g_array_index (boxes, WtRect, box).y;
    }
  layout->has_sole_ring = boxes->len == 1 && layout->discs[0].on_ring;
  follow (layout, previous);
  return TRUE;
}

/* Leaves each dragged disc where it was, and moves any other out from under it. */
static void
keep_dragged (WtDigraphLayout *layout, const WtNetwork *network)
{
  for (guint r = 0; r < layout->n_discs; r++)
    {
      WtDisc *disc = &layout->discs[r];

      disc->dragged = wt_network_request (network, r)->disc_placed;
      disc->place = disc->dragged ? wt_network_request (network, r)->disc_at : disc->home;
    }
  for (guint r = 0; r < layout->n_discs; r++)
    for (guint other = 0; layout->discs[r].dragged && layout->n_discs <= WT_MAX_DRAWN_REQUESTS
                          && other < layout->n_discs;
         other++)
      {
        WtPoint held = layout->discs[r].place;
        WtDisc *disc = &layout->discs[other];

        if (!disc->dragged && wt_point_distance (held, disc->place) < 0.8 * WT_DISC_SPACING)
          disc->place =
              wt_point_step (held, wt_point_heading (held, disc->place), 0.8 * WT_DISC_SPACING);
      }
}

static WtDigraphLayout *
copy_layout (const WtDigraphLayout *layout)
{
  WtDigraphLayout *copy = g_atomic_rc_box_new (WtDigraphLayout);

  *copy = *layout;
  copy->discs = g_memdup2 (layout->discs, (layout->n_discs + 1) * sizeof (WtDisc));
  wt_problem_ref (copy->problem);
  return copy;
}

/* Whether @previous shows the structure of the very requests of @snapshot. */
static gboolean
still_fits (const WtDigraphLayout *previous, const WtSnapshot *snapshot)
{
  if (previous == NULL || previous->problem != snapshot->problem
      || previous->arrangement != WT_ARRANGE_BY_STRUCTURE)
    return FALSE;
  for (guint r = 0; r < previous->n_discs; r++)
    if (previous->discs[r].id != wt_network_id_at (snapshot->network, WT_ITEM_REQUEST, r))
      return FALSE;
  return TRUE;
}

WtDigraphLayout *
wt_digraph_layout_new (const WtSnapshot *snapshot,
                       const WtPlan *plan,
                       WtArrangement arrangement,
                       WtNode root,
                       const WtDigraphLayout *previous,
                       WtBudget *budget)
{
  g_return_val_if_fail (snapshot != NULL, NULL);

  guint n = snapshot->problem->n_requests;
  WtDigraphLayout *layout;

  if (arrangement == WT_ARRANGE_BY_STRUCTURE && still_fits (previous, snapshot))
    {
      layout = copy_layout (previous);
      keep_dragged (layout, snapshot->network);
      return layout;
    }

  layout = g_atomic_rc_box_new (WtDigraphLayout);
  *layout = (WtDigraphLayout){ arrangement, wt_problem_ref (snapshot->problem),
                               g_new0 (WtDisc, n + 1), n, .spacing = WT_DISC_SPACING };
  for (guint r = 0; r < n; r++)
    layout->discs[r] = (WtDisc){ .id = wt_network_id_at (snapshot->network, WT_ITEM_REQUEST, r),
                                 .group = WT_NO_GROUP,
                                 .rank = r };

  if (arrangement == WT_ARRANGE_BY_STRUCTURE && !arrange_by_structure (layout, previous, budget))
    layout->arrangement = WT_ARRANGE_BY_WAVELENGTH;
  if (layout->arrangement == WT_ARRANGE_BY_WAVELENGTH)
    arrange_by_wavelength (layout, plan);
  else if (arrangement == WT_ARRANGE_BY_KIND)
    arrange_by_kind (layout, snapshot, root);
  keep_dragged (layout, snapshot->network);
  return layout;
}

WtDigraphLayout *
wt_digraph_layout_ref (const WtDigraphLayout *layout)
{
  return g_atomic_rc_box_acquire ((WtDigraphLayout *) layout);
}

static void
clear_layout (gpointer data)
{
  WtDigraphLayout *layout = data;

  wt_problem_unref (layout->problem);
  g_free (layout->discs);
}

void
wt_digraph_layout_unref (WtDigraphLayout *layout)
{
  g_atomic_rc_box_release_full (layout, clear_layout);
}
