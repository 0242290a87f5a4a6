#include "draw/network/wt-lanes.h"

typedef struct
{
  const WtInstance *instance;
  const WtEmbedding *embedding;
  WtLanes *lanes;
  guint *n_filled; /* by fibre */
  WtFibre *roomy;  /* by fibre: the nearest with lanes, the same way, at or above it */
} Builder;

static gboolean
takes_part (const WtInstance *instance, const gboolean *chosen, guint request)
{
  return (chosen == NULL || chosen[request]) && wt_request_is_routed (&instance->requests[request]);
}

static void
count_loads (WtLanes *lanes, const WtInstance *instance, const gboolean *chosen)
{
  const WtForest *forest = instance->forest;
  guint *load = lanes->load;

  /* The differences wrap below zero, and the sums bring them back. */
  for (guint r = 0; r < instance->n_requests; r++)
    if (takes_part (instance, chosen, r))
      {
        const WtRequest *request = &instance->requests[r];
        WtNode top = wt_forest_common_ancestor (forest, request->source, request->target);

        load[wt_fibre_up (request->source)] += request->count;
        load[wt_fibre_up (top)] -= request->count;
        load[wt_fibre_down (request->target)] += request->count;
        load[wt_fibre_down (top)] -= request->count;
      }
  for (guint i = forest->n_nodes; i-- > 0;)
    {
      WtNode node = forest->order[i];
      WtNode parent = forest->parent[node];

      if (parent == WT_NO_NODE)
        continue;
      load[wt_fibre_up (parent)] += load[wt_fibre_up (node)];
      load[wt_fibre_down (parent)] += load[wt_fibre_down (node)];
      lanes->max_load =
          MAX (lanes->max_load, MAX (load[wt_fibre_up (node)], load[wt_fibre_down (node)]));
    }
}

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
count_passing (WtLanes *lanes, const WtInstance *instance, const gboolean *chosen)
{
  const WtForest *forest = instance->forest;
  g_autofree guint *ending = g_new0 (guint, 2 * forest->n_nodes + 1);

  for (guint r = 0; r < instance->n_requests; r++)
    if (takes_part (instance, chosen, r))
      ending[instance->requests[r].last] += instance->requests[r].count;
  for (WtFibre fibre = 0; fibre < 2 * forest->n_nodes; fibre++)
    if (lanes->load[fibre] > 0)
      {
        guint *passing = &lanes->passing[wt_forest_fibre_ends (forest, fibre).to];

        *passing = MAX (*passing, lanes->load[fibre] - ending[fibre]);
      }
}

/* The fibre that runs the same way on the link above. */
static WtFibre
fibre_above (const WtForest *forest, WtFibre fibre)
{
  WtNode parent = forest->parent[wt_fibre_lower_end (fibre)];

  return wt_fibre_is_down (fibre) ? wt_fibre_down (parent) : wt_fibre_up (parent);
}

/* A request that turns off to the right sooner runs farther out, and so does one that joined from
 * the right later. Two requests thus keep their order for as long as they run together. */
static gboolean
runs_outside (const Builder *builder, WtFibre fibre, guint request, guint other)
{
  const guint *tour = builder->embedding->tour;
  const WtRequest *a = &builder->instance->requests[request];
  const WtRequest *b = &builder->instance->requests[other];

  if (a->last != b->last)
    return tour[a->last] - tour[fibre] < tour[b->last] - tour[fibre];
  return tour[fibre] - tour[a->first] < tour[fibre] - tour[b->first];
}

static void
insert (Builder *builder, WtFibre fibre, WtLane lane)
{
  WtLane *row = builder->lanes->lanes + builder->lanes->first[fibre];
  guint rank = builder->n_filled[fibre]++;

  for (; rank > 0 && runs_outside (builder, fibre, row[rank - 1].request, lane.request); rank--)
    row[rank] = row[rank - 1];
  row[rank] = lane;
}

/* Gives @request its lanes from @fibre up to the node @top. */
static void
climb (Builder *builder, guint request, WtFibre fibre, WtNode top)
{
  const WtForest *forest = builder->instance->forest;

  for (fibre = builder->roomy[fibre];
       forest->depth[wt_fibre_lower_end (fibre)] > forest->depth[top];
       fibre = builder->roomy[fibre_above (forest, fibre)])
    for (guint channel = 0; channel < builder->instance->requests[request].count; channel++)
      insert (builder, fibre, (WtLane){ request, channel });
}

WtLanes *
wt_lanes_new (const WtInstance *instance, const WtEmbedding *embedding, const gboolean *chosen)
{
  const WtForest *forest = instance->forest;
  WtLanes *lanes = g_new0 (WtLanes, 1);
  g_autofree guint *n_filled = g_new0 (guint, embedding->n_fibres + 1);
  g_autofree WtFibre *roomy = g_new0 (WtFibre, embedding->n_fibres + 1);
  Builder builder = { instance, embedding, lanes, n_filled, roomy };
  guint n_lanes = 0;

  lanes->load = g_new0 (guint, embedding->n_fibres + 1);
  lanes->first = g_new0 (guint, embedding->n_fibres + 1);
  lanes->passing = g_new0 (guint, forest->n_nodes + 1);
  count_loads (lanes, instance, chosen);
  count_passing (lanes, instance, chosen);
  lanes->median_load = find_median_load (lanes, embedding->n_fibres);

  for (guint i = 0; i < embedding->n_fibres; i++)
    {
      WtFibre fibre =
          i % 2 ? wt_fibre_down (forest->order[i / 2]) : wt_fibre_up (forest->order[i / 2]);
      gboolean crowded = lanes->load[fibre] > WT_MAX_LANES;

      roomy[fibre] = crowded ? roomy[fibre_above (forest, fibre)] : fibre;
      lanes->first[fibre] = n_lanes;
      n_lanes += crowded ? 0 : lanes->load[fibre];
    }
  lanes->lanes = g_new0 (WtLane, n_lanes + 1);

  for (guint r = 0; r < instance->n_requests; r++)
    if (takes_part (instance, chosen, r))
      {
        const WtRequest *request = &instance->requests[r];
        WtNode top = wt_forest_common_ancestor (forest, request->source, request->target);

        climb (&builder, r, wt_fibre_up (request->source), top);
        climb (&builder, r, wt_fibre_down (request->target), top);
      }
  return lanes;
}

void
wt_lanes_free (WtLanes *lanes)
{
  g_free (lanes->load);
  g_free (lanes->first);
  g_free (lanes->passing);
  g_free (lanes->lanes);
  g_free (lanes);
}

guint
wt_lanes_find_rank (const WtLanes *lanes, WtFibre fibre, WtLane lane)
{
  for (guint rank = 0; lanes->load[fibre] <= WT_MAX_LANES && rank < lanes->load[fibre]; rank++)
    {
      WtLane other = wt_lanes_get (lanes, fibre, rank);

      if (other.request == lane.request && other.channel == lane.channel)
        return rank;
    }
  return 0;
}
