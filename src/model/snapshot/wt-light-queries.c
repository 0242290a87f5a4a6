#include "model/snapshot/wt-light-queries.h"

#include "model/snapshot/wt-router.h"
#include "model/snapshot/wt-routes.h"

static WtLightUse
use_of_leg (const WtForest *forest, const WtRequest *leg, WtFibre fibre)
{
  if (!wt_request_is_routed (leg) || !wt_forest_reaches (forest, leg->first, fibre))
    return WT_LIGHT_ABSENT;
  return wt_forest_reaches (forest, fibre, leg->last) ? WT_LIGHT_WANTED : WT_LIGHT_WASTE;
}

WtLightUse
wt_light_on_fibre (const WtSnapshot *snapshot, guint request, WtFibre fibre)
{
  const WtProblem *problem = snapshot->problem;
  WtLightUse use = WT_LIGHT_ABSENT;

  WT_FOR_EACH_LEG (leg, problem, request)
    {
      WtLightUse own = use_of_leg (problem->legs->forest, wt_problem_get_leg (problem, leg), fibre);

      use = MAX (use, own);
    }
  return use;
}

static void
add_broadcast (GArray *broadcast, const WtJunctions *junctions, const WtRequest *legs, guint n_legs)
{
  const WtForest *forest = junctions->forest;
  guint hops_before = 0;

  for (const WtRequest *leg = legs; leg < legs + n_legs && wt_request_is_routed (leg); leg++)
    {
      for (WtFibre fibre = 0; fibre < junctions->n_fibre_numbers; fibre++)
        {
          WtLitFibre lit = { fibre, WT_LIGHT_ABSENT, hops_before };

          if (wt_forest_has_fibre (forest, fibre))
            lit.use = use_of_leg (forest, leg, fibre);
          if (lit.use == WT_LIGHT_ABSENT)
            continue;
          lit.hops +=
              wt_forest_count_hops (forest, leg->source, wt_forest_fibre_ends (forest, fibre).from);
          g_array_append_val (broadcast, lit);
        }
      hops_before += wt_forest_count_hops (forest, leg->source, leg->target);
    }
}

GArray *
wt_light_list_broadcast (const WtSnapshot *snapshot, guint request)
{
  g_return_val_if_fail (snapshot != NULL && request < snapshot->problem->n_requests, NULL);

  const WtProblem *problem = snapshot->problem;
  const WtRequest *legs = wt_problem_get_leg (problem, wt_problem_first_leg (problem, request));
  guint n_legs = wt_route_count_legs (snapshot, request);
  GArray *broadcast = g_array_new (FALSE, FALSE, sizeof (WtLitFibre));

  add_broadcast (broadcast, snapshot->junctions, legs, n_legs);
  if (wt_problem_is_two_way (problem, request))
    add_broadcast (broadcast, snapshot->junctions, legs + n_legs, n_legs);
  return broadcast;
}

GArray *
wt_light_list_broadcast_between (const WtSnapshot *snapshot, WtEdge ends)
{
  g_return_val_if_fail (snapshot != NULL && ends.from != ends.to
                            && MAX (ends.from, ends.to) < snapshot->junctions->n_sites,
                        NULL);

  g_autoptr (WtRouter) router = wt_router_new (snapshot->network, snapshot->junctions);
  g_autoptr (GArray) route = g_array_new (FALSE, FALSE, sizeof (WtEdge));
  g_autofree WtRequest *legs = NULL;
  g_autoptr (WtInstance) instance = NULL;
  GArray *broadcast = g_array_new (FALSE, FALSE, sizeof (WtLitFibre));

  if (!wt_router_find (router, ends, route))
    return broadcast;
  legs = g_new (WtRequest, route->len);
  for (guint i = 0; i < route->len; i++)
    legs[i] = (WtRequest){ g_array_index (route, WtEdge, i).from,
                           g_array_index (route, WtEdge, i).to, 1 };
  instance = wt_instance_new (snapshot->junctions->forest, legs, route->len);
  add_broadcast (broadcast, snapshot->junctions, instance->requests, instance->n_requests);
  return broadcast;
}

guint
wt_light_count_hops (const WtSnapshot *snapshot, guint request)
{
  g_return_val_if_fail (snapshot != NULL, 0);
  g_return_val_if_fail (request < wt_network_n_requests (snapshot->network), 0);

  g_autoptr (GArray) broadcast = wt_light_list_broadcast (snapshot, request);
  guint most = 0;

  for (guint i = 0; i < broadcast->len; i++)
    most = MAX (most, g_array_index (broadcast, WtLitFibre, i).hops + 1);
  return most;
}

gboolean
wt_light_find_meeting (const WtSnapshot *snapshot,
                       guint disturber,
                       guint victim,
                       WtMeeting *meeting)
{
  const WtProblem *problem = snapshot->problem;
  const WtForest *forest = problem->legs->forest;
  guint hops_before = 0;
  gboolean found = FALSE;

  if (!wt_problem_is_routed (problem, disturber))
    return FALSE;
  WT_FOR_EACH_LEG (a, problem, disturber)
    {
      const WtRequest *own = wt_problem_get_leg (problem, a);

      if (a.number == problem->first_leg[disturber] + wt_route_count_legs (snapshot, disturber))
        hops_before = 0;

      WT_FOR_EACH_LEG (b, problem, victim)
        if (wt_instance_interferes_on (problem->legs, a.number, b.number))
          {
            guint hops = hops_before
                         + wt_forest_count_hops (forest, own->source,
                                                 wt_problem_get_leg (problem, b)->target);

            if (!found || hops < meeting->hops)
              *meeting = (WtMeeting){ a, b, hops };
            found = TRUE;
          }
      hops_before += wt_forest_count_hops (forest, own->source, own->target);
    }
  return found;
}

GArray *
wt_light_list_way (const WtSnapshot *snapshot, const WtMeeting *meeting)
{
  const WtProblem *problem = snapshot->problem;

  g_return_val_if_fail (
      MAX (meeting->disturber.number, meeting->victim.number) < problem->legs->n_requests, NULL);

  return wt_forest_path (problem->legs->forest,
                         wt_problem_get_leg (problem, meeting->disturber)->source,
                         wt_problem_get_leg (problem, meeting->victim)->target);
}
