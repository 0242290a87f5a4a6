#include "draw/network/wt-lanes.h"

#include "model/snapshot/wt-routes.h"

typedef struct
{
  const WtSnapshot *snapshot;
  const WtEmbedding *embedding;
  WtLanes *lanes;
} Builder;

static guint
find_median_load (const WtLanes *lanes, guint n_fibres)
{
  guint n_with_load[WT_MAX_LANES + 2] = { 0 };
  guint median = 0;

  for (WtFibre fibre = 0; fibre < n_fibres; fibre++)
    n_with_load[MIN (lanes->load[fibre], WT_MAX_LANES + 1)]++;
  for (guint n_below = 0; 2 * n_below < n_fibres - n_with_load[0];)
    n_below += n_with_load[++median];
  return median;
}

static void
count_at_nodes (WtLanes *lanes, const WtSnapshot *snapshot, const gboolean *chosen)
{
  const WtJunctions *junctions = snapshot->junctions;

  for (guint r = 0; r < snapshot->problem->n_requests; r++)
    if ((chosen == NULL || chosen[r]) && wt_problem_is_routed (snapshot->problem, r))
      {
        WtEndFibres ends = wt_route_get_ends (snapshot, r);
        guint count = wt_network_request (snapshot->network, r)->count;

        lanes->starting[ends.first] += count;
        lanes->ending[ends.last] += count;
      }
  for (WtFibre fibre = 0; fibre < junctions->n_fibre_numbers; fibre++)
    if (lanes->load[fibre] > 0)
      {
        WtEdge sites = wt_junctions_fibre_sites (junctions, fibre);
        guint n_there =
            lanes->load[fibre] > WT_MAX_LANES ? lanes->load[fibre] : lanes->n_lanes[fibre];

        lanes->passing[sites.to] = MAX (lanes->passing[sites.to], n_there - lanes->ending[fibre]);
        lanes->stopping[sites.from] += lanes->starting[fibre];
        lanes->stopping[sites.to] += lanes->ending[fibre];
      }
}

/* The fibre at which the route of @leg goes on, at the filter ahead of it or the one behind;
 * WT_NO_FIBRE where the route ends. */
static WtFibre
find_beyond (const WtSnapshot *snapshot, WtLeg leg, gboolean ahead)
{
  guint request = wt_problem_request_of (snapshot->problem, leg);
  WtEndFibres ends = wt_leg_get_ends (snapshot, leg);

  return ahead ? wt_route_fibre_after (snapshot, request, ends.last)
               : wt_route_fibre_before (snapshot, request, ends.first);
}

/* Follows two routes from @fibre, @ahead or back, until they part. Negative if that of @leg is
 * then on the right, and 0 if they end together. */
static int
compare_ways (const Builder *builder, WtFibre fibre, WtLeg leg, WtLeg other, gboolean ahead)
{
  const WtEmbedding *embedding = builder->embedding;
  const guint *tour = embedding->tour;

  for (int step = ahead ? 1 : -1;; leg.number += step, other.number += step)
    {
      WtEndFibres a = wt_leg_get_ends (builder->snapshot, leg);
      WtEndFibres b = wt_leg_get_ends (builder->snapshot, other);
      WtFibre rival;

      if (ahead && a.last != b.last)
        return tour[a.last] - tour[fibre] < tour[b.last] - tour[fibre] ? -1 : 1;
      if (!ahead && a.first != b.first)
        return tour[fibre] - tour[a.first] < tour[fibre] - tour[b.first] ? -1 : 1;
      if (!wt_problem_has_ties (builder->snapshot->problem))
        return 0;

      fibre = find_beyond (builder->snapshot, leg, ahead);
      rival = find_beyond (builder->snapshot, other, ahead);
      if (fibre != rival && ahead)
        return wt_embedding_rank_turn (embedding, a.last, fibre)
                       < wt_embedding_rank_turn (embedding, a.last, rival)
                   ? -1
                   : 1;
      if (fibre != rival)
        return wt_embedding_rank_turn (embedding, fibre, a.first)
                       < wt_embedding_rank_turn (embedding, rival, a.first)
                   ? -1
                   : 1;
      if (fibre == WT_NO_FIBRE)
        return 0;
    }
}

/* A request that turns off to the right sooner runs farther out, and so does one that joined from
 * the right later. Two requests thus keep their order for as long as they run together. */
static gboolean
runs_outside (const Builder *builder, WtFibre fibre, WtLeg leg, WtLeg other)
{
  int order = compare_ways (builder, fibre, leg, other, TRUE);

  return (order != 0 ? order : compare_ways (builder, fibre, leg, other, FALSE)) < 0;
}

static void
insert (Builder *builder, WtFibre fibre, WtLane lane)
{
  WtLane *row = builder->lanes->lanes + builder->lanes->first[fibre];
  guint rank = builder->lanes->n_lanes[fibre]++;

  for (; rank > 0 && runs_outside (builder, fibre, row[rank - 1].leg, lane.leg); rank--)
    row[rank] = row[rank - 1];
  row[rank] = lane;
}

/* Gives each channel of @leg a lane on @fibre. */
static void
add_lanes (WtLeg leg, WtFibre fibre, gpointer user_data)
{
  Builder *builder = user_data;
  guint request = wt_problem_request_of (builder->snapshot->problem, leg);
  guint count = wt_network_request (builder->snapshot->network, request)->count;

  if (wt_leg_runs_back (builder->snapshot, leg))
    return;
  for (guint channel = 0; channel < count; channel++)
    insert (builder, fibre, (WtLane){ request, channel, leg });
}

WtLanes *
wt_lanes_new (const WtSnapshot *snapshot, const WtEmbedding *embedding, const gboolean *chosen)
{
  g_return_val_if_fail (snapshot != NULL, NULL);
  g_return_val_if_fail (embedding != NULL, NULL);

  WtLanes *lanes = g_new0 (WtLanes, 1);

  g_autofree gboolean *crowded = g_new0 (gboolean, embedding->n_fibres + 1);
  guint n_lanes = 0;

  lanes->load = wt_snapshot_count_loads (snapshot, chosen);
  lanes->n_lanes = g_new0 (guint, embedding->n_fibres + 1);
  lanes->first = g_new0 (guint, embedding->n_fibres + 1);
  lanes->starting = g_new0 (guint, embedding->n_fibres + 1);
  lanes->ending = g_new0 (guint, embedding->n_fibres + 1);
  lanes->passing = g_new0 (guint, snapshot->junctions->n_sites + 1);
  lanes->stopping = g_new0 (guint, snapshot->junctions->n_sites + 1);

  lanes->median_load = find_median_load (lanes, embedding->n_fibres);

  for (WtFibre fibre = 0; fibre < embedding->n_fibres; fibre++)
    {
      crowded[fibre] = lanes->load[fibre] > WT_MAX_LANES;
      lanes->max_load = MAX (lanes->max_load, lanes->load[fibre]);
      lanes->first[fibre] = n_lanes;
      n_lanes += crowded[fibre] ? 0 : lanes->load[fibre];
    }

  lanes->lanes = g_new0 (WtLane, n_lanes + 1);
  wt_snapshot_walk_routes (snapshot, chosen, crowded, add_lanes,
                           &(Builder){ snapshot, embedding, lanes });
  count_at_nodes (lanes, snapshot, chosen);
  return lanes;
}

void
wt_lanes_free (WtLanes *lanes)
{
  g_free (lanes->load);
  g_free (lanes->n_lanes);
  g_free (lanes->first);
  g_free (lanes->starting);
  g_free (lanes->ending);
  g_free (lanes->passing);
  g_free (lanes->stopping);
  g_free (lanes->lanes);
  g_free (lanes);
}

guint
wt_lanes_find_rank (const WtLanes *lanes, WtFibre fibre, WtLane lane)
{
  for (guint rank = 0; rank < lanes->n_lanes[fibre]; rank++)
    {
      WtLane other = wt_lanes_get (lanes, fibre, rank);

      if (other.request == lane.request && other.channel == lane.channel)
        return rank;
    }
  return 0;
}
