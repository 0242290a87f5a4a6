#include "draw/network/wt-embedding.h"

#include "draw/layout/wt-tree-shapes.h"
#include "util/wt-sort.h"

#define ANGLE_STEPS 10000
#define MAX_SAMPLES 501
#define CROWD_WINDOW 24

static double
angle_of (const WtEmbedding *embedding, WtFibre fibre)
{
  WtEdge ends = wt_junctions_fibre_sites (embedding->junctions, fibre);
  WtPoint way = wt_point_minus (embedding->places[ends.to], embedding->places[ends.from]);

  return atan2 (way.y, way.x);
}

/* @fan holds the fibres that leave one node, clockwise. */
static void
join_fan (WtEmbedding *embedding, const WtKeyed *fan, guint degree, const double *angles)
{
  double widest = 0;

  embedding->degree[fan[0].key] = degree;
  embedding->way_in[fan[0].key] = wt_fibre_opposite (fan[0].value);

  for (guint i = 0; i < degree; i++)
    {
      WtFibre leaving = fan[i].value;
      WtFibre neighbour = fan[(i + 1) % degree].value;
      double gap = angles[neighbour] - angles[leaving] + (i + 1 == degree ? 2 * G_PI : 0);

      embedding->next[wt_fibre_opposite (neighbour)] = leaving;
      embedding->previous[leaving] = wt_fibre_opposite (neighbour);
      embedding->bearing[leaving] = i;
      if (gap > widest + 1e-6)
        {
          widest = gap;
          embedding->open_side[fan[i].key] = wt_point_polar (1, angles[leaving] + gap / 2);
        }
    }
}

/* The end of the run of @fans, from @first on, that has one key. */
static guint
find_fan_end (const WtKeyed *fans, guint n, guint first)
{
  guint end = first;

  while (end < n && fans[end].key == fans[first].key)
    end++;
  return end;
}

/* @fans holds all @n fibres, clockwise at each site. */
static void
number_tours (WtEmbedding *embedding, WtKeyed *fans, guint n)
{
  g_autofree WtFibre *next = g_new0 (WtFibre, embedding->n_fibres + 1);
  guint position = 0;

  for (guint i = 0; i < n; i++)
    fans[i].key = wt_junctions_fibre_tail (embedding->junctions, fans[i].value).vertex;
  wt_sort (fans, n);
  for (guint first = 0, end; first < n; first = end)
    {
      end = find_fan_end (fans, n, first);
      for (guint i = first; i < end; i++)
        next[wt_fibre_opposite (fans[i + 1 < end ? i + 1 : first].value)] = fans[i].value;
    }
  for (guint i = 0; i < n; i++)
    for (WtFibre fibre = fans[i].value; embedding->tour[fibre] == 0; fibre = next[fibre])
      embedding->tour[fibre] = ++position;
}

static void
find_turns (WtEmbedding *embedding)
{
  const WtJunctions *junctions = embedding->junctions;
  g_autofree WtKeyed *fans = g_new (WtKeyed, embedding->n_fibres + 1);
  g_autofree double *angles = g_new (double, embedding->n_fibres + 1);
  guint n = 0;

  for (WtFibre fibre = 0; fibre < embedding->n_fibres; fibre++)
    if (wt_junctions_has_fibre (junctions, fibre))
      {
        angles[fibre] = angle_of (embedding, fibre);
        fans[n++] = (WtKeyed){ (angles[fibre] + G_PI) * ANGLE_STEPS, fibre };
      }
  wt_sort (fans, n);
  for (guint i = 0; i < n; i++)
    fans[i].key = wt_junctions_fibre_sites (junctions, fans[i].value).from;
  wt_sort (fans, n);

  for (guint first = 0, end = 0; first < n; first = end)
    {
      end = find_fan_end (fans, n, first);
      join_fan (embedding, fans + first, end - first, angles);
    }
  number_tours (embedding, fans, n);
}

/* The length that @share of the @samples fall below. */
static double
take_quantile (GArray *samples, double share)
{
  wt_sort_reals (samples);
  return samples->len > 0 ? g_array_index (samples, double, (guint) (share * samples->len))
                          : WT_LINK_LENGTH;
}

static void
measure_links (WtEmbedding *embedding, const WtNetwork *network)
{
  g_autoptr (GArray) samples = g_array_new (FALSE, FALSE, sizeof (double));
  g_autoptr (GArray) all_samples = g_array_new (FALSE, FALSE, sizeof (double));
  guint all_stride = wt_network_n_links (network) / MAX_SAMPLES + 1;
  guint stride = embedding->junctions->n_sites / MAX_SAMPLES + 1;

  for (guint i = 0, n_lit = 0; i < wt_network_n_links (network); i++)
    {
      const WtLinkItem *link = wt_network_link (network, i);
      double length =
          wt_point_distance (embedding->places[link->from], embedding->places[link->to]);

      embedding->elbow_room[link->from] = fmin (embedding->elbow_room[link->from], length);
      embedding->elbow_room[link->to] = fmin (embedding->elbow_room[link->to], length);
      if (link->lit && length > 0 && n_lit++ % stride == 0)
        g_array_append_val (samples, length);
      if (length > 0 && i % all_stride == 0)
        g_array_append_val (all_samples, length);
    }
  embedding->usual_length = take_quantile (samples, 0.5);
  embedding->short_length = take_quantile (all_samples, 0.08);
}

/* Nodes that no link joins can be close too. Each is held against the next few from left to right.
 */
static void
measure_crowding (WtEmbedding *embedding)
{
  guint n_nodes = embedding->junctions->n_sites;
  const WtPoint *places = embedding->places;
  WtRect bounds = wt_rect_of_points (places, n_nodes);
  g_autofree WtKeyed *order = g_new (WtKeyed, n_nodes + 1);

  for (WtNode node = 0; node < n_nodes; node++)
    order[node] = (WtKeyed){ 1e6 * (places[node].x - bounds.x) / fmax (bounds.width, 1e-6), node };
  wt_sort (order, n_nodes);
  for (guint i = 0; i < n_nodes; i++)
    for (guint j = i + 1; j < MIN (i + CROWD_WINDOW, n_nodes); j++)
      {
        WtNode a = order[i].value;
        WtNode b = order[j].value;
        double distance = wt_point_distance (places[a], places[b]);

        embedding->elbow_room[a] = MIN (embedding->elbow_room[a], distance);
        embedding->elbow_room[b] = MIN (embedding->elbow_room[b], distance);
      }
}

static double
find_usual_room (const WtEmbedding *embedding)
{
  g_autoptr (GArray) samples = g_array_new (FALSE, FALSE, sizeof (double));
  guint n_nodes = embedding->junctions->n_sites;

  for (WtNode node = 0; node < n_nodes; node += n_nodes / MAX_SAMPLES + 1)
    if (embedding->elbow_room[node] > 0 && isfinite (embedding->elbow_room[node]))
      g_array_append_val (samples, embedding->elbow_room[node]);
  return take_quantile (samples, 0.5);
}

WtEmbedding *
wt_embedding_new (const WtSnapshot *snapshot)
{
  g_return_val_if_fail (snapshot != NULL, NULL);

  const WtJunctions *junctions = snapshot->junctions;
  WtEmbedding *embedding = g_new (WtEmbedding, 1);
  guint n_fibres = junctions->n_fibre_numbers;

  *embedding = (WtEmbedding){
    .junctions = junctions,
    .n_fibres = n_fibres,
    .places = g_new (WtPoint, junctions->n_sites + 1),
    .elbow_room = g_new (double, junctions->n_sites + 1),
    .open_side = g_new (WtPoint, junctions->n_sites + 1),
    .degree = g_new0 (guint, junctions->n_sites + 1),
    .way_in = g_new0 (WtFibre, junctions->n_sites + 1),
    .next = g_new0 (WtFibre, n_fibres + 1),
    .previous = g_new0 (WtFibre, n_fibres + 1),
    .bearing = g_new0 (guint, n_fibres + 1),
    .tour = g_new0 (guint, n_fibres + 1),
  };
  for (WtNode node = 0; node < junctions->n_sites; node++)
    {
      embedding->places[node] = wt_network_node (snapshot->network, node)->at;
      embedding->elbow_room[node] = INFINITY;
      embedding->open_side[node] = (WtPoint){ 0, 1 };
    }
  find_turns (embedding);

  measure_links (embedding, snapshot->network);
  measure_crowding (embedding);
  embedding->usual_room = find_usual_room (embedding);

  /* Long links between crowded nodes leave no more room than short ones. */
  embedding->usual_length = fmin (embedding->usual_length, 3 * embedding->usual_room);
  return embedding;
}

void
wt_embedding_free (WtEmbedding *embedding)
{
  g_free (embedding->places);
  g_free (embedding->elbow_room);
  g_free (embedding->open_side);
  g_free (embedding->degree);
  g_free (embedding->way_in);
  g_free (embedding->next);
  g_free (embedding->previous);
  g_free (embedding->bearing);
  g_free (embedding->tour);
  g_free (embedding);
}

guint
wt_embedding_rank_turn (const WtEmbedding *embedding, WtFibre in, WtFibre out)
{
  guint degree;

  if (in == WT_NO_FIBRE || out == WT_NO_FIBRE)
    return 0;
  degree = embedding->degree[wt_junctions_fibre_sites (embedding->junctions, in).to];
  return (embedding->bearing[wt_fibre_opposite (in)] + degree - embedding->bearing[out]) % degree;
}
