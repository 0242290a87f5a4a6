#include "draw/layout/wt-tree-shapes.h"

#include "draw/layout/wt-stress.h"

#define MAX_MESH_STARTS 8
#define MAX_RATED_LINKS 1000
#define MAX_RELAXED_NODES 300
#define MIN_TURNED_NODES 9
#define LEAF_ANGLE 0.6

/* The nodes of one tree in pre-order. A node's rank is its place there. */
typedef struct
{
  const WtForest *forest;
  const WtNode *nodes;
  guint n_nodes;
} Tree;

typedef struct
{
  double left;
  double right;
} Span;

/* What a subtree covers on each of its levels, the deepest first; @shift is added to them all. */
typedef struct
{
  GArray *spans;
  double shift;
} Outline;

static Tree
tree_at (const WtForest *forest, WtNode root)
{
  return (Tree){ forest, forest->order + forest->enter[root],
                 forest->leave[root] - forest->enter[root] };
}

static guint
rank_of (const Tree *tree, WtNode node)
{
  return tree->forest->enter[node] - tree->forest->enter[tree->nodes[0]];
}

static guint
parent_rank (const Tree *tree, guint rank)
{
  return rank_of (tree, tree->forest->parent[tree->nodes[rank]]);
}

static guint
depth_at (const Tree *tree, guint rank)
{
  return tree->forest->depth[tree->nodes[rank]] - tree->forest->depth[tree->nodes[0]];
}

/* One past the last rank of the subtree at @rank, which is its next sibling if it has one. */
static guint
end_rank (const Tree *tree, guint rank)
{
  return tree->forest->leave[tree->nodes[rank]] - tree->forest->enter[tree->nodes[0]];
}

/* The width that a node needs for its lanes and its name. */
static double
room_for (const WtNetwork *network, WtNode node)
{
  double name = 7.0 * g_utf8_strlen (wt_network_node (network, node)->name, -1) + 24;

  return CLAMP (name, 90, 200);
}

static Span *
span_below (const Outline *outline, guint levels)
{
  return &g_array_index (outline->spans, Span, outline->spans->len - 1 - levels);
}

/* Sets @next to the right of @row and merges the shallower into the deeper, which becomes @row.
 * Returns how far @next moved. */
static double
append_outline (Outline *row, Outline next)
{
  guint shared = MIN (row->spans->len, next.spans->len);
  double move = -INFINITY;
  Outline kept, dropped;

  for (guint i = 0; i < shared; i++)
    move = fmax (move, span_below (row, i)->right + row->shift - span_below (&next, i)->left
                           - next.shift);
  next.shift += move;

  kept = row->spans->len >= next.spans->len ? *row : next;
  dropped = kept.spans == row->spans ? next : *row;
  for (guint i = 0; i < shared; i++)
    *span_below (&kept, i) = (Span){ span_below (row, i)->left + row->shift - kept.shift,
                                     span_below (&next, i)->right + next.shift - kept.shift };
  g_array_unref (dropped.spans);
  *row = kept;
  return move;
}

/* Centres the children of @rank under it, and returns their outline. */
static Outline
arrange_children (const Tree *tree, guint rank, const Outline *outlines, double *offsets)
{
  guint end = end_rank (tree, rank);
  double last = 0;
  Outline row;

  if (end == rank + 1)
    return (Outline){ g_array_new (FALSE, FALSE, sizeof (Span)), 0 };
  row = outlines[rank + 1];
  for (guint child = end_rank (tree, rank + 1); child < end; child = end_rank (tree, child))
    last = offsets[child] = append_outline (&row, outlines[child]);
  for (guint child = rank + 1; child < end; child = end_rank (tree, child))
    offsets[child] -= last / 2;
  row.shift -= last / 2;
  return row;
}

void
wt_shape_tidy (const WtNetwork *network, const WtForest *forest, WtNode root, WtPoint *places)
{
  g_return_if_fail (network != NULL);
  g_return_if_fail (forest != NULL);

  Tree tree = tree_at (forest, root);
  g_autofree Outline *outlines = g_new0 (Outline, tree.n_nodes);
  g_autofree double *offsets = g_new0 (double, tree.n_nodes);
  g_autofree double *widest = g_new0 (double, tree.n_nodes);

  for (guint rank = tree.n_nodes; rank-- > 0;)
    {
      Outline outline = arrange_children (&tree, rank, outlines, offsets);
      double half = room_for (network, tree.nodes[rank]) / 2;
      Span own = { -half - outline.shift, half - outline.shift };

      g_array_append_val (outline.spans, own);
      outlines[rank] = outline;
    }
  g_array_unref (outlines[0].spans);

  /* A level with wide fans lies deeper, or their links would run together. */
  for (guint rank = 1; rank < tree.n_nodes; rank++)
    widest[depth_at (&tree, rank)] = fmax (widest[depth_at (&tree, rank)], fabs (offsets[rank]));
  places[root] = (WtPoint){ 0, 0 };
  for (guint rank = 1; rank < tree.n_nodes; rank++)
    {
      WtPoint above = places[forest->parent[tree.nodes[rank]]];

      places[tree.nodes[rank]] =
          (WtPoint){ above.x + offsets[rank],
                     above.y + fmax (WT_LINK_LENGTH, 0.45 * widest[depth_at (&tree, rank)]) };
    }
}

/* Gives each subtree a wedge in proportion to its leaves. */
static Span *
share_out_wedges (const Tree *tree)
{
  g_autofree guint *leaves = g_new0 (guint, tree->n_nodes);
  g_autofree double *used = g_new0 (double, tree->n_nodes);
  Span *wedges = g_new0 (Span, tree->n_nodes);

  for (guint rank = tree->n_nodes; rank-- > 1;)
    {
      leaves[rank] = MAX (leaves[rank], 1);
      leaves[parent_rank (tree, rank)] += leaves[rank];
    }

  /* The first branch points west. */
  if (tree->n_nodes > 1)
    wedges[0].left = G_PI - G_PI * leaves[1] / leaves[0];
  for (guint rank = 1; rank < tree->n_nodes; rank++)
    {
      guint parent = parent_rank (tree, rank);
      double angle = 2 * G_PI * leaves[rank] / leaves[0];

      wedges[rank].left = wedges[parent].left + used[parent];
      wedges[rank].right = wedges[rank].left + angle;
      used[parent] += angle;
    }
  return wedges;
}

static double
middle_of (Span span)
{
  return (span.left + span.right) / 2;
}

void
wt_shape_radial (const WtNetwork *network, const WtForest *forest, WtNode root, WtPoint *places)
{
  Tree tree = tree_at (forest, root);
  g_autofree Span *wedges = share_out_wedges (&tree);
  g_autofree double *radii = g_new0 (double, tree.n_nodes);
  g_autofree double *turns = g_new0 (double, tree.n_nodes);
  g_autofree guint *previous = g_new0 (guint, tree.n_nodes);
  guint height = 0;
  double outermost = 0;

  g_return_if_fail (network != NULL);

  /* Each circle is large enough to part neighbours on it. */
  for (guint rank = 1; rank < tree.n_nodes; rank++)
    {
      guint depth = depth_at (&tree, rank);
      double angle = middle_of (wedges[rank]);

      if (previous[depth] != 0)
        radii[depth] = fmax (radii[depth], 0.7 * room_for (network, tree.nodes[rank])
                                               / (angle - middle_of (wedges[previous[depth]])));
      if (depth > 1)
        turns[depth] =
            fmax (turns[depth], fabs (angle - middle_of (wedges[parent_rank (&tree, rank)])));
      previous[depth] = rank;
      height = MAX (height, depth);
      outermost = fmax (outermost, radii[depth] / depth);
    }

  /* A link that turns far round must also go far out, or it would cut into the circle within. */
  for (guint depth = 1; depth <= height; depth++)
    {
      double clear = radii[depth - 1] / cos (fmin (turns[depth], 1.1));

      radii[depth] =
          fmax (radii[depth],
                radii[depth - 1]
                    + fmax (WT_LINK_LENGTH,
                            0.62 * fmax (outermost, radii[depth - 1] / MAX (depth - 1, 1))));
      radii[depth] = fmax (radii[depth],
                           fmin (clear, radii[depth - 1] + 8 * fmax (WT_LINK_LENGTH, outermost)));
    }
  for (guint rank = 0; rank < tree.n_nodes; rank++)
    places[tree.nodes[rank]] =
        wt_point_polar (radii[depth_at (&tree, rank)], middle_of (wedges[rank]));
}

static guint
count_crossings (const Tree *tree, const WtPoint *points)
{
  guint crossings = 0;

  for (guint a = 1; a < tree->n_nodes; a++)
    for (guint b = 1; b < a; b++)
      crossings += wt_segments_cross ((WtSegment){ points[a], points[parent_rank (tree, a)] },
                                      (WtSegment){ points[b], points[parent_rank (tree, b)] });
  return crossings;
}

/* The square of link lengths, by rank. Links at a busy node are longer, to part their far ends. */
static double *
choose_lengths (const WtNetwork *network, const Tree *tree, gboolean with_dark_links)
{
  gsize n = tree->n_nodes;
  double *lengths = g_new0 (double, n *n);
  g_autofree guint *degrees = g_new0 (guint, n);

  for (guint i = 0; i < wt_network_n_links (network); i++)
    {
      const WtLinkItem *link = wt_network_link (network, i);
      guint a = rank_of (tree, link->from);
      guint b = rank_of (tree, link->to);

      if (a < n && b < n && (link->lit || with_dark_links))
        {
          lengths[a * n + b] = lengths[b * n + a] = 1;
          degrees[a]++;
          degrees[b]++;
        }
    }
  for (gsize a = 0; a < n; a++)
    for (gsize b = 0; b < n; b++)
      lengths[a * n + b] *= fmax (WT_LINK_LENGTH, 70 + 11.0 * (degrees[a] + degrees[b]));
  return lengths;
}

/* Swings @leaf about its parent, away from the nearer of the links on either side of it. */
static void
swing_leaf (const Tree *tree, WtPoint *points, guint leaf)
{
  guint hub = parent_rank (tree, leaf);
  WtPoint arm = wt_point_minus (points[leaf], points[hub]);
  double gaps[2] = { LEAF_ANGLE, LEAF_ANGLE };

  for (guint rank = 1; rank < tree->n_nodes; rank++)
    if (rank != leaf && (rank == hub || parent_rank (tree, rank) == hub))
      {
        WtPoint other =
            wt_point_minus (points[rank == hub ? parent_rank (tree, hub) : rank], points[hub]);
        double angle = atan2 (wt_point_cross (arm, other), wt_point_dot (arm, other));

        gaps[angle > 0] = fmin (gaps[angle > 0], fabs (angle));
      }
  points[leaf] =
      wt_point_step (points[hub], wt_point_turn (arm, (gaps[TRUE] - gaps[FALSE]) / 2), 1);
}

/* Distances alone can leave a leaf lying on a longer link. */
static void
spread_leaves (const Tree *tree, WtPoint *points)
{
  for (guint round = 0; round < 12; round++)
    for (guint rank = 1; rank < tree->n_nodes; rank++)
      if (end_rank (tree, rank) == rank + 1)
        swing_leaf (tree, points, rank);
}

/* Turns a long tree aslant, if it can then be drawn much larger in a pane. */
static void
turn_to_fit (WtPoint *points, guint n_points)
{
  g_autofree WtPoint *level = g_memdup2 (points, n_points * sizeof *points);
  g_autofree WtPoint *turned = g_new0 (WtPoint, n_points);
  double least = INFINITY;

  for (guint step = 0; step < 12; step++)
    {
      WtRect box;
      double side;

      for (guint i = 0; i < n_points; i++)
        turned[i] = wt_point_turn (level[i], -(step * G_PI) / 12);
      box = wt_rect_of_points (turned, n_points);
      side = fmax (box.width, box.height) * (step == 0 ? 0.93 : 1);
      if (side < least)
        memcpy (points, turned, n_points * sizeof *points);
      least = fmin (least, side);
    }
}

/* Relaxes @places, unless lit links would then cross more than a little. */
static gboolean
relax (const WtNetwork *network, const Tree *tree, gboolean with_dark_links, WtPoint *places)
{
  g_autofree double *lengths = choose_lengths (network, tree, with_dark_links);
  g_autofree WtPoint *points = g_new0 (WtPoint, tree->n_nodes);

  for (guint rank = 0; rank < tree->n_nodes; rank++)
    points[rank] = places[tree->nodes[rank]];
  wt_relax_points (points, tree->n_nodes, lengths, NULL);
  spread_leaves (tree, points);
  if (count_crossings (tree, points) > tree->n_nodes / 60)
    return FALSE;

  wt_level_points (points, tree->n_nodes);
  if (tree->n_nodes >= MIN_TURNED_NODES)
    turn_to_fit (points, tree->n_nodes);
  for (guint rank = 0; rank < tree->n_nodes; rank++)
    places[tree->nodes[rank]] = points[rank];
  return TRUE;
}

/* The lit links among the nodes of @tree, as WtEdge values of ranks. */
static GArray *
list_lit_links (const WtNetwork *network, const Tree *tree)
{
  GArray *links = g_array_new (FALSE, FALSE, sizeof (WtEdge));

  for (guint i = 0; i < wt_network_n_links (network); i++)
    {
      const WtLinkItem *link = wt_network_link (network, i);
      WtEdge ranks = { rank_of (tree, link->from), rank_of (tree, link->to) };

      if (link->lit && ranks.from < tree->n_nodes)
        g_array_append_val (links, ranks);
    }
  return links;
}

/* Crossings, and nodes that lie on links other than their own. */
static guint
count_tangles (const GArray *links, const WtPoint *points, guint n_points)
{
  const WtEdge *ends = (const WtEdge *) links->data;
  guint n_tangles = 0;

  for (guint a = 0; a < MIN (links->len, MAX_RATED_LINKS); a++)
    {
      WtSegment line = { points[ends[a].from], points[ends[a].to] };

      for (guint b = 0; b < a; b++)
        n_tangles +=
            wt_segments_cross (line, (WtSegment){ points[ends[b].from], points[ends[b].to] });
      for (guint i = 0; i < n_points; i++)
        n_tangles += i != ends[a].from && i != ends[a].to
                     && wt_segment_distance (line, points[i]) < WT_LINK_LENGTH / 4;
    }
  return n_tangles;
}

/* The shape of a spanning tree would fold a ring flat, so a mesh starts from circles instead. */
static void
relax_mesh (const WtNetwork *network, const Tree *tree, const GArray *links, WtPoint *places)
{
  guint n = tree->n_nodes;
  g_autofree double *lengths = choose_lengths (network, tree, TRUE);
  g_autofree WtPoint *points = g_new0 (WtPoint, n);
  guint fewest = G_MAXUINT;

  for (guint stride = 1; stride <= CLAMP (MAX_RELAXED_NODES / n, 1, MAX_MESH_STARTS) && fewest > 0;
       stride++)
    {
      guint n_tangles;

      for (guint rank = 0; rank < n; rank++)
        points[rank] = wt_point_polar (WT_LINK_LENGTH * (n / (2 * G_PI) + 0.01 * rank),
                                       2 * G_PI * rank * stride / n);
      wt_relax_points (points, n, lengths, NULL);
      wt_level_points (points, n);
      n_tangles = count_tangles (links, points, n);
      for (guint rank = 0; n_tangles < fewest && rank < n; rank++)
        places[tree->nodes[rank]] = points[rank];
      fewest = MIN (fewest, n_tangles);
    }
}

static gboolean
has_dark_link (const WtNetwork *network)
{
  for (guint i = 0; i < wt_network_n_links (network); i++)
    if (!wt_network_link (network, i)->lit)
      return TRUE;
  return FALSE;
}

void
wt_shape_relaxed (const WtNetwork *network, const WtForest *forest, WtNode root, WtPoint *places)
{
  g_return_if_fail (network != NULL);
  g_return_if_fail (forest != NULL);

  Tree tree = tree_at (forest, root);
  g_autoptr (GArray) links = NULL;

  wt_shape_radial (network, forest, root, places);
  if (forest->n_nodes > MAX_RELAXED_NODES)
    return;

  links = list_lit_links (network, &tree);
  if (links->len >= tree.n_nodes)
    {
      relax_mesh (network, &tree, links, places);
      return;
    }
  relax (network, &tree, FALSE, places);
  if (has_dark_link (network))
    relax (network, &tree, TRUE, places);
}
