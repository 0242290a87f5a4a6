#include <math.h>
#include <stdlib.h>

#include "formats/import/wt-coordinates.h"
#include "model/network/wt-limits.h"
#include "util/wt-pair-map.h"
#include "util/wt-sort.h"
#include "util/wt-union-find.h"

#define LARGEST_COORDINATE 1e100
#define LINK_LENGTH 120.0
#define LEAST_GAP 56.0
#define NUDGE_RINGS 4
#define NUDGE_DIRECTIONS 12

/* A cell is too small to hold two nodes that are LEAST_GAP apart. */
#define CELL (LEAST_GAP / 1.5)
#define CELL_REACH 2

typedef struct
{
  WtNetwork *network;
  WtPairMap *node_in_cell;
} Page;

typedef struct
{
  guint degree;
  WtNode node;
  WtPoint pull; /* the sum of the ways to its neighbours */
} Rank;

gboolean
wt_point_is_known (WtPoint point)
{
  return fabs (point.x) < LARGEST_COORDINATE && fabs (point.y) < LARGEST_COORDINATE;
}

double
wt_great_circle_km (WtPoint a, WtPoint b)
{
  double north = sin ((b.y - a.y) * WT_RADIANS_PER_DEGREE / 2);
  double east = sin ((b.x - a.x) * WT_RADIANS_PER_DEGREE / 2);
  double narrowing = cos (a.y * WT_RADIANS_PER_DEGREE) * cos (b.y * WT_RADIANS_PER_DEGREE);

  return 2 * WT_EARTH_RADIUS_KM * asin (fmin (1, sqrt (north * north + narrowing * east * east)));
}

double
wt_round_km (double km)
{
  return isfinite (km * 1e6) ? round (km * 1e6) / 1e6 : WT_UNKNOWN_KM;
}

/* The longitude just east of the widest stretch that holds no node. */
static double
find_west_edge (GArray *longitudes)
{
  double previous;
  double widest = -1;
  double edge = 0;

  wt_sort_reals (longitudes);
  previous = g_array_index (longitudes, double, longitudes->len - 1) - 360;
  for (guint i = 0; i < longitudes->len; i++)
    {
      double longitude = g_array_index (longitudes, double, i);

      if (longitude - previous > widest)
        {
          widest = longitude - previous;
          edge = longitude;
        }
      previous = longitude;
    }
  return edge;
}

void
wt_project (WtPoint *points, guint n_points)
{
  g_autoptr (GArray) longitudes = g_array_new (FALSE, FALSE, sizeof (double));
  double latitudes = 0;
  double narrowing;
  double west;

  for (guint i = 0; i < n_points; i++)
    if (wt_point_is_known (points[i]))
      {
        g_array_append_val (longitudes, points[i].x);
        latitudes += points[i].y;
      }
  if (longitudes->len == 0)
    return;

  west = find_west_edge (longitudes);
  narrowing = cos (latitudes / longitudes->len * WT_RADIANS_PER_DEGREE);
  for (guint i = 0; i < n_points; i++)
    if (wt_point_is_known (points[i]))
      points[i] = (WtPoint){ fmod (points[i].x - west + 360, 360) * narrowing, -points[i].y };
}

/* The median length of the links whose ends lie apart, or 0 if there are none. */
static double
find_typical_length (const WtNetwork *network, const WtPoint *points)
{
  g_autoptr (GArray) lengths = g_array_new (FALSE, FALSE, sizeof (double));

  for (guint i = 0; i < wt_network_n_links (network); i++)
    {
      WtPoint a = points[wt_network_link (network, i)->from];
      WtPoint b = points[wt_network_link (network, i)->to];
      double length = hypot (a.x - b.x, a.y - b.y);

      if (wt_point_is_known (a) && wt_point_is_known (b) && length > 0)
        g_array_append_val (lengths, length);
    }
  wt_sort_reals (lengths);
  return lengths->len > 0 ? g_array_index (lengths, double, lengths->len / 2) : 0;
}

/* Returns false if the points say nothing, being all unknown or all the same. */
static gboolean
choose_frame (const WtNetwork *network,
              const WtPoint *points,
              gboolean is_drawing,
              WtPoint *origin,
              double *scale)
{
  guint n_nodes = wt_network_n_nodes (network);
  WtPoint low = { INFINITY, INFINITY };
  WtPoint high = { -INFINITY, -INFINITY };
  double typical = find_typical_length (network, points);
  double extent;
  double reach;

  for (WtNode node = 0; node < n_nodes; node++)
    if (wt_point_is_known (points[node]))
      {
        low = (WtPoint){ fmin (low.x, points[node].x), fmin (low.y, points[node].y) };
        high = (WtPoint){ fmax (high.x, points[node].x), fmax (high.y, points[node].y) };
      }
  extent = fmax (high.x - low.x, high.y - low.y);
  if (extent < 1 / LARGEST_COORDINATE)
    return FALSE;
  if (typical == 0)
    typical = extent / sqrt (n_nodes);

  reach = fmax (fmax (-low.x, high.x), fmax (-low.y, high.y));
  if (is_drawing && typical >= LINK_LENGTH / 1.25 && typical <= LINK_LENGTH * 2
      && reach < WT_MAX_COORDINATE / 2)
    {
      *origin = (WtPoint){ 0, 0 };
      *scale = 1;
    }
  else
    {
      /* The links of a mesh can be far longer than the gaps between its nodes. */
      typical = fmin (typical, 1.25 * extent / sqrt (n_nodes));
      *origin = low;
      *scale = fmin (LINK_LENGTH / typical, WT_MAX_COORDINATE / 2 / extent);
    }
  return TRUE;
}

static guint
cell_of (double coordinate)
{
  return (guint) (int) floor (coordinate / CELL);
}

/* A node that is placed too near to @at, or NULL. */
static const WtNodeItem *
find_obstacle (const Page *page, WtPoint at)
{
  for (int dx = -CELL_REACH; dx <= CELL_REACH; dx++)
    for (int dy = -CELL_REACH; dy <= CELL_REACH; dy++)
      {
        const WtNodeItem *other;
        WtNode node;

        if (!wt_pair_map_lookup (page->node_in_cell, cell_of (at.x) + dx, cell_of (at.y) + dy,
                                 &node))
          continue;
        other = wt_network_node (page->network, node);
        if (hypot (other->at.x - at.x, other->at.y - at.y) < LEAST_GAP)
          return other;
      }
  return NULL;
}

static WtPoint
round_point (double x, double y)
{
  return (WtPoint){ round (x * 100) / 100, round (y * 100) / 100 };
}

/* Looks for room near *@at, away from the obstacle first. A node at the very same spot as another
 * has no such direction, and follows the @pull of its links. */
static gboolean
find_room (const Page *page, WtPoint pull, WtPoint *at)
{
  const WtNodeItem *obstacle = find_obstacle (page, *at);
  double away;

  if (obstacle == NULL)
    return TRUE;
  if (hypot (at->x - obstacle->at.x, at->y - obstacle->at.y) < 1)
    away = atan2 (pull.y, pull.x);
  else
    away = atan2 (at->y - obstacle->at.y, at->x - obstacle->at.x);

  for (int ring = 1; ring <= NUDGE_RINGS; ring++)
    for (int turn = 0; turn < NUDGE_DIRECTIONS; turn++)
      {
        int steps = turn % 2 == 0 ? turn / 2 : -(turn + 1) / 2;
        double angle = away + steps * 2 * G_PI / NUDGE_DIRECTIONS;
        double radius = ring * LEAST_GAP / 2;
        WtPoint tried = round_point (at->x + radius * cos (angle), at->y + radius * sin (angle));

        if (find_obstacle (page, tried) == NULL)
          {
            *at = tried;
            return TRUE;
          }
      }
  return FALSE;
}

static int
compare_ranks (const void *first, const void *second)
{
  const Rank *a = first;
  const Rank *b = second;

  if (a->degree != b->degree)
    return a->degree > b->degree ? -1 : 1;
  return a->node < b->node ? -1 : a->node > b->node;
}

static void
add_neighbour (Rank *rank, const WtPoint *points, WtNode neighbour)
{
  rank->degree++;
  if (!wt_point_is_known (points[neighbour]))
    return;
  rank->pull.x += points[neighbour].x - points[rank->node].x;
  rank->pull.y += points[neighbour].y - points[rank->node].y;
}

/* Hubs come first, so that it is the leaves that move aside. */
static Rank *
rank_nodes (const WtNetwork *network, const WtPoint *points)
{
  guint n_nodes = wt_network_n_nodes (network);
  Rank *ranks = g_new0 (Rank, n_nodes + 1);

  for (WtNode node = 0; node < n_nodes; node++)
    ranks[node].node = node;
  for (guint i = 0; i < wt_network_n_links (network); i++)
    {
      const WtLinkItem *link = wt_network_link (network, i);

      add_neighbour (&ranks[link->from], points, link->to);
      add_neighbour (&ranks[link->to], points, link->from);
    }
  qsort (ranks, n_nodes, sizeof (Rank), compare_ranks);
  return ranks;
}

void
wt_settle_nodes (WtNetwork *network, const WtPoint *points, gboolean is_drawing)
{
  g_return_if_fail (network != NULL);

  g_autoptr (WtPairMap) node_in_cell = wt_pair_map_new ();
  g_autofree Rank *ranks = NULL;
  Page page = { network, node_in_cell };
  WtPoint origin;
  double scale;

  if (!choose_frame (network, points, is_drawing, &origin, &scale))
    return;
  ranks = rank_nodes (network, points);
  for (guint i = 0; i < wt_network_n_nodes (network); i++)
    {
      WtNode node = ranks[i].node;
      WtPoint at =
          round_point ((points[node].x - origin.x) * scale, (points[node].y - origin.y) * scale);

      if (wt_point_is_known (points[node]) && find_room (&page, ranks[i].pull, &at))
        {
          wt_network_move_node (network, node, at);
          wt_pair_map_insert (node_in_cell, cell_of (at.x), cell_of (at.y), node);
        }
    }
}
