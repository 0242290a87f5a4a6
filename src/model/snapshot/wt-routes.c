#include "model/snapshot/wt-routes.h"

WtEndFibres
wt_route_get_ends (const WtSnapshot *snapshot, guint request)
{
  const WtProblem *problem = snapshot->problem;

  g_return_val_if_fail (request < problem->n_requests, ((WtEndFibres){ WT_NO_FIBRE, WT_NO_FIBRE }));

  return (WtEndFibres){
    wt_leg_get_ends (snapshot, wt_problem_first_leg (problem, request)).first,
    wt_leg_get_ends (snapshot, (WtLeg){ problem->first_leg[request]
                                        + wt_route_count_legs (snapshot, request) - 1 })
        .last,
  };
}

GArray *
wt_route_list_fibres (const WtSnapshot *snapshot, guint request)
{
  const WtProblem *problem = snapshot->problem;
  GArray *fibres;

  g_return_val_if_fail (request < problem->n_requests, NULL);

  fibres = g_array_new (FALSE, FALSE, sizeof (WtFibre));
  for (guint i = 0; i < wt_route_count_legs (snapshot, request); i++)
    {
      const WtRequest *own =
          wt_problem_get_leg (problem, wt_problem_first_leg (problem, request)) + i;
      g_autoptr (GArray) path = wt_forest_path (problem->legs->forest, own->source, own->target);

      g_array_append_vals (fibres, path->data, path->len);
    }
  return fibres;
}

GArray *
wt_route_list_sites (const WtSnapshot *snapshot, guint request)
{
  g_return_val_if_fail (snapshot != NULL && request < snapshot->problem->n_requests, NULL);

  g_autoptr (GArray) fibres = wt_route_list_fibres (snapshot, request);
  GArray *sites = g_array_new (FALSE, FALSE, sizeof (WtNode));

  for (guint i = 0; i < fibres->len; i++)
    {
      WtEdge hop =
          wt_junctions_fibre_sites (snapshot->junctions, g_array_index (fibres, WtFibre, i));

      if (i == 0)
        g_array_append_val (sites, hop.from);
      g_array_append_val (sites, hop.to);
    }
  return sites;
}

/* A route enters no tree twice, so the tree of @fibre tells the leg. */
static const WtRequest *
find_leg (const WtProblem *problem, guint request, WtFibre fibre)
{
  const WtNode *root = problem->legs->forest->root;
  const WtRequest *leg = wt_problem_get_leg (problem, wt_problem_first_leg (problem, request));

  while (root[leg->source] != root[wt_fibre_lower_end (fibre)])
    leg++;
  return leg;
}

WtFibre
wt_route_fibre_after (const WtSnapshot *snapshot, guint request, WtFibre fibre)
{
  const WtForest *forest = snapshot->instance->forest;
  const WtRequest *leg = find_leg (snapshot->problem, request, fibre);

  if (fibre != leg->last)
    return wt_forest_fibre_toward (forest, wt_forest_fibre_ends (forest, fibre).to, leg->target);
  return fibre == wt_route_get_ends (snapshot, request).last ? WT_NO_FIBRE : leg[1].first;
}

WtFibre
wt_route_fibre_before (const WtSnapshot *snapshot, guint request, WtFibre fibre)
{
  const WtForest *forest = snapshot->instance->forest;
  const WtRequest *leg = find_leg (snapshot->problem, request, fibre);

  if (fibre != leg->first)
    return wt_fibre_opposite (
        wt_forest_fibre_toward (forest, wt_forest_fibre_ends (forest, fibre).from, leg->source));
  return fibre == wt_route_get_ends (snapshot, request).first ? WT_NO_FIBRE : leg[-1].last;
}

typedef struct
{
  long double km; /* so that the difference of two long ways keeps its digits */
  guint n_unmeasured;
  guint unmeasured_link; /* the last of them */
} WayFromRoot;

static WayFromRoot *
measure_from_roots (const WtSnapshot *snapshot)
{
  const WtForest *forest = snapshot->instance->forest;
  WayFromRoot *ways = g_new0 (WayFromRoot, forest->n_nodes + 1);

  for (guint i = 0; i < forest->n_nodes; i++)
    {
      WtNode vertex = forest->order[i];
      double km;

      if (forest->parent[vertex] == WT_NO_NODE)
        continue;
      km = wt_network_link (snapshot->network, snapshot->junctions->link_above[vertex])->km;
      ways[vertex] = ways[forest->parent[vertex]];
      ways[vertex].km += MAX (km, 0);
      ways[vertex].n_unmeasured += km < 0;
      if (km < 0)
        ways[vertex].unmeasured_link = snapshot->junctions->link_above[vertex];
    }
  return ways;
}

WtRouteLength *
wt_snapshot_measure_routes (const WtSnapshot *snapshot)
{
  g_return_val_if_fail (snapshot != NULL, NULL);

  const WtProblem *problem = snapshot->problem;
  const WtForest *forest = problem->legs->forest;
  g_autofree WayFromRoot *ways = measure_from_roots (snapshot);
  WtRouteLength *lengths = g_new (WtRouteLength, problem->n_requests + 1);

  for (guint r = 0; r < problem->n_requests; r++)
    {
      long double km = 0;

      lengths[r] = (WtRouteLength){ .km = WT_UNKNOWN_KM };
      if (!wt_problem_is_routed (problem, r))
        continue;
      for (WtLeg leg = wt_problem_first_leg (problem, r);
           leg.number < problem->first_leg[r] + wt_route_count_legs (snapshot, r); leg.number++)
        {
          WtNode s = wt_problem_get_leg (problem, leg)->source;
          WtNode t = wt_problem_get_leg (problem, leg)->target;
          WtNode top = wt_forest_common_ancestor (forest, s, t);

          lengths[r].hops += forest->depth[s] + forest->depth[t] - 2 * forest->depth[top];
          km += ways[s].km + ways[t].km - 2 * ways[top].km;
          lengths[r].n_unmeasured +=
              ways[s].n_unmeasured + ways[t].n_unmeasured - 2 * ways[top].n_unmeasured;
          if (ways[t].n_unmeasured > ways[top].n_unmeasured)
            lengths[r].unmeasured_link = ways[t].unmeasured_link;
          if (ways[s].n_unmeasured > ways[top].n_unmeasured)
            lengths[r].unmeasured_link = ways[s].unmeasured_link;
        }
      if (lengths[r].n_unmeasured == 0)
        lengths[r].km = (double) km;
    }
  return lengths;
}

double
wt_snapshot_measure_sites (const WtSnapshot *snapshot, const GArray *sites)
{
  g_return_val_if_fail (snapshot != NULL && sites != NULL, WT_UNKNOWN_KM);

  const WtJunctions *junctions = snapshot->junctions;
  double km = 0;

  for (guint i = 1; i < sites->len; i++)
    {
      WtEdge hop = { g_array_index (sites, WtNode, i - 1), g_array_index (sites, WtNode, i) };
      guint link = wt_junctions_fibre_link (junctions, wt_junctions_find_hop (junctions, hop));
      double own = wt_network_link (snapshot->network, link)->km;

      if (own < 0)
        return WT_UNKNOWN_KM;
      km += own;
    }
  return km;
}

static gboolean
takes_part (const WtProblem *problem, const gboolean *chosen, guint leg)
{
  return (chosen == NULL || chosen[problem->request_of[leg]])
         && wt_request_is_routed (&problem->legs->requests[leg]);
}

/* The fibre that runs the same way on the link above. */
static WtFibre
fibre_above (const WtForest *forest, WtFibre fibre)
{
  WtNode parent = forest->parent[wt_fibre_lower_end (fibre)];

  return wt_fibre_is_down (fibre) ? wt_fibre_down (parent) : wt_fibre_up (parent);
}

guint *
wt_snapshot_count_loads (const WtSnapshot *snapshot, const gboolean *chosen)
{
  g_return_val_if_fail (snapshot != NULL, NULL);

  const WtInstance *legs = snapshot->instance;
  const WtJunctions *junctions = snapshot->junctions;
  guint *loads = g_new0 (guint, junctions->n_fibre_numbers + 1);

  /* Each leg adds at its ends and takes away at its top. The differences wrap below zero, and the
   * sums over subtrees bring them back. */
  for (guint i = 0; i < legs->n_requests; i++)
    if (takes_part (snapshot->problem, chosen, i))
      {
        const WtRequest *leg = &legs->requests[i];
        WtNode top = wt_forest_common_ancestor (legs->forest, leg->source, leg->target);

        loads[wt_fibre_up (leg->source)] += leg->count;
        loads[wt_fibre_up (top)] -= leg->count;
        loads[wt_fibre_down (leg->target)] += leg->count;
        loads[wt_fibre_down (top)] -= leg->count;
      }
  for (guint i = 2 * junctions->n_lit_links; i-- > 0;)
    loads[fibre_above (legs->forest, junctions->fibres[i])] += loads[junctions->fibres[i]];
  return loads;
}

void
wt_snapshot_walk_routes (const WtSnapshot *snapshot,
                         const gboolean *chosen,
                         const gboolean *skipped,
                         WtLegFibreFunc func,
                         gpointer user_data)
{
  const WtInstance *legs = snapshot->instance;
  const WtForest *forest = legs->forest;
  const WtJunctions *junctions = snapshot->junctions;
  /* By fibre: the nearest that runs the same way, at or above it, and is not skipped. */
  g_autofree WtFibre *kept = g_new0 (WtFibre, junctions->n_fibre_numbers + 1);

  g_return_if_fail (skipped != NULL && func != NULL);

  for (WtFibre fibre = 0; fibre < junctions->n_fibre_numbers; fibre++)
    kept[fibre] = fibre;
  for (guint i = 0; i < 2 * junctions->n_lit_links; i++)
    if (skipped[junctions->fibres[i]])
      kept[junctions->fibres[i]] = kept[fibre_above (forest, junctions->fibres[i])];

  for (WtLeg leg = { 0 }; leg.number < legs->n_requests; leg.number++)
    if (takes_part (snapshot->problem, chosen, leg.number))
      {
        const WtRequest *own = &legs->requests[leg.number];
        WtNode top = wt_forest_common_ancestor (forest, own->source, own->target);
        WtFibre feet[] = { wt_fibre_up (own->source), wt_fibre_down (own->target) };

        for (guint i = 0; i < G_N_ELEMENTS (feet); i++)
          for (WtFibre fibre = kept[feet[i]];
               forest->depth[wt_fibre_lower_end (fibre)] > forest->depth[top];
               fibre = kept[fibre_above (forest, fibre)])
            func (leg, fibre, user_data);
      }
}

WtKind *
wt_snapshot_find_kinds (const WtSnapshot *snapshot, WtNode root)
{
  g_return_val_if_fail (snapshot != NULL, NULL);

  const WtProblem *problem = snapshot->problem;
  WtKind *kinds = g_new0 (WtKind, problem->n_requests + 1);
  g_autoptr (WtInstance) rooted = NULL;

  if (problem->n_requests == 0)
    return kinds;
  rooted = wt_instance_reroot (
      problem->legs,
      root < snapshot->junctions->n_sites
          ? wt_junctions_of_site (snapshot->junctions, root).vertex
          : wt_forest_find_centre (problem->legs->forest, problem->legs->requests[0].source));
  for (guint r = 0; r < problem->n_requests; r++)
    kinds[r] = wt_request_kind (&rooted->requests[problem->first_leg[r]]);
  return kinds;
}
