#include "draw/layout/wt-tree-layout.h"

#include "draw/layout/wt-tree-shapes.h"
#include "model/network/wt-limits.h"

#define N_TRIES 48

/* The lit forest, hung from an extra node whose children are @root and the other trees' centres.
 * That node has the last number. */
static WtForest *
hang_forest (const WtNetwork *network, WtNode root)
{
  g_autoptr (WtForest) plain = wt_network_build_forest (network);
  g_autofree WtEdge *edges = g_new (WtEdge, plain->n_nodes + 1);
  WtNode hook = plain->n_nodes;

  for (WtNode node = 0; node < hook; node++)
    if (plain->parent[node] != WT_NO_NODE)
      edges[node] = (WtEdge){ plain->parent[node], node };
    else if (root < hook && plain->root[root] == node)
      edges[node] = (WtEdge){ hook, root };
    else
      edges[node] = (WtEdge){ hook, wt_forest_find_centre (plain, node) };
  return wt_forest_new (hook + 1, edges, hook, hook);
}

/* Gives each tree @shape, and sets the trees side by side. */
static void
arrange (WtNetwork *network, WtTreeShape shape, WtNode root)
{
  g_autoptr (WtForest) forest = hang_forest (network, root);
  g_autofree WtPoint *places = g_new0 (WtPoint, forest->n_nodes);
  g_autoptr (GArray) boxes = g_array_new (FALSE, FALSE, sizeof (WtRect));
  g_autoptr (GArray) packed = NULL;
  double farthest = 0;
  double shrink;

  for (guint first = 1; first < forest->n_nodes; first = forest->leave[forest->order[first]])
    {
      WtRect box = WT_NO_RECT;

      shape (network, forest, forest->order[first], places);
      for (guint i = first; i < forest->leave[forest->order[first]]; i++)
        box = wt_rect_union (box, wt_rect_around (places[forest->order[i]], 0));
      g_array_append_val (boxes, box);
    }
  packed = g_array_copy (boxes);
  wt_rects_pack ((WtRect *) packed->data, packed->len, WT_LINK_LENGTH);

  for (guint i = 1, tree = 0; i < forest->n_nodes; i++)
    {
      WtPoint *place = &places[forest->order[i]];

      tree += i > 1 && forest->depth[forest->order[i]] == 1;
      place->x += g_array_index (packed, WtRect, tree).x - g_array_index (boxes, WtRect, tree).x;
      place->y += g_array_index (packed, WtRect, tree).y - g_array_index (boxes, WtRect, tree).y;
      farthest = fmax (farthest, fmax (fabs (place->x), fabs (place->y)));
    }
  shrink = fmin (1, 0.5 * WT_MAX_COORDINATE / fmax (farthest, 1));
  for (WtNode node = 0; node + 1 < forest->n_nodes; node++)
    wt_network_move_node (
        network, node,
        (WtPoint){ round (places[node].x * shrink) + 0.0, round (places[node].y * shrink) + 0.0 });
}

void
wt_lay_out_tree (WtNetwork *network, WtTreeLayout layout, WtNode root)
{
  static const WtTreeShape shapes[] = {
    [WT_TREE_LAYOUT_TIDY] = wt_shape_tidy,
    [WT_TREE_LAYOUT_RADIAL] = wt_shape_radial,
    [WT_TREE_LAYOUT_SPREAD] = wt_shape_relaxed,
  };

  g_return_if_fail (network != NULL);

  arrange (network, shapes[layout], root);
}

/* Places nodes one by one among others that must stay. */
typedef struct
{
  WtNetwork *network;
  GHashTable *taken; /* the squares, half a link wide, that hold a node */
  guint *n_tried;    /* by node: how far along its spiral the search has come */
  double spacing;
} Settler;

static gpointer
square_at (const Settler *settler, WtPoint point, int across, int down)
{
  double side = settler->spacing / 2;
  guint64 column = (gint64) floor (point.x / side) + across;
  guint64 row = (gint64) floor (point.y / side) + down;

  return GUINT_TO_POINTER ((guint) (column * 73856093 + row * 19349663));
}

static gboolean
is_clear (const Settler *settler, WtPoint point)
{
  for (int i = 0; i < 9; i++)
    if (g_hash_table_contains (settler->taken, square_at (settler, point, i % 3 - 1, i / 3 - 1)))
      return FALSE;
  return TRUE;
}

/* Puts @node at the next clear place on a spiral round @beside. */
static void
settle (Settler *settler, WtNode node, WtNode beside)
{
  WtPoint centre = wt_network_node (settler->network, beside)->at;
  WtPoint place;
  guint tries = 0;

  do
    {
      guint turn = settler->n_tried[beside]++;

      place = wt_point_step (centre,
                             wt_point_polar (sqrt (1 + turn / 6.0), turn * G_PI * (3 - sqrt (5))),
                             settler->spacing);
    }
  while (!is_clear (settler, place) && ++tries < N_TRIES);

  place.x = CLAMP (place.x, -WT_MAX_COORDINATE, WT_MAX_COORDINATE);
  place.y = CLAMP (place.y, -WT_MAX_COORDINATE, WT_MAX_COORDINATE);
  wt_network_move_node (settler->network, node, place);
  g_hash_table_add (settler->taken, square_at (settler, place, 0, 0));
}

static gboolean
is_placed (const WtNetwork *network, WtNode node)
{
  return wt_network_node (network, node)->placed;
}

/* The mean length of the links that have both their ends placed. */
static double
usual_spacing (const WtNetwork *network)
{
  double sum = 0;
  guint count = 0;

  for (guint i = 0; i < wt_network_n_links (network); i++)
    {
      const WtNodeItem *from = wt_network_node (network, wt_network_link (network, i)->from);
      const WtNodeItem *to = wt_network_node (network, wt_network_link (network, i)->to);

      if (from->placed && to->placed)
        {
          sum += wt_point_distance (from->at, to->at);
          count++;
        }
    }
  return sum > count ? sum / count : WT_LINK_LENGTH;
}

/* @lowest is the placed node under which trees with no placed node go. */
static void
settle_all (WtNetwork *network, WtNode lowest)
{
  g_autoptr (WtForest) forest = wt_network_build_forest (network);
  g_autoptr (GHashTable) taken = g_hash_table_new (NULL, NULL);
  g_autofree guint *n_tried = g_new0 (guint, forest->n_nodes + 1);
  Settler settler = { network, taken, n_tried, usual_spacing (network) };

  for (WtNode node = 0; node < forest->n_nodes; node++)
    if (is_placed (network, node))
      g_hash_table_add (taken, square_at (&settler, wt_network_node (network, node)->at, 0, 0));

  for (guint i = forest->n_nodes; i-- > 0;)
    {
      WtNode node = forest->order[i];
      WtNode parent = forest->parent[node];

      if (parent != WT_NO_NODE && is_placed (network, node) && !is_placed (network, parent))
        settle (&settler, parent, node);
    }
  for (guint i = 0; i < forest->n_nodes; i++)
    {
      WtNode node = forest->order[i];

      if (!is_placed (network, node))
        settle (&settler, node, forest->parent[node] != WT_NO_NODE ? forest->parent[node] : lowest);
    }
}

void
wt_place_missing_nodes (WtNetwork *network)
{
  WtNode lowest = WT_NO_NODE;
  guint n_missing = 0;

  g_return_if_fail (network != NULL);

  for (WtNode node = 0; node < wt_network_n_nodes (network); node++)
    if (!is_placed (network, node))
      n_missing++;
    else if (lowest == WT_NO_NODE
             || wt_network_node (network, node)->at.y > wt_network_node (network, lowest)->at.y)
      lowest = node;

  if (n_missing > 0 && lowest == WT_NO_NODE)
    wt_lay_out_tree (network, WT_TREE_LAYOUT_SPREAD, WT_NO_NODE);
  else if (n_missing > 0)
    settle_all (network, lowest);
}
