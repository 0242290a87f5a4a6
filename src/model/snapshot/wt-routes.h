/* The way that each request takes. Requests go by their indices in the network. */
#pragma once

#include "model/snapshot/wt-snapshot.h"

/* The fibres at the two ends of a route or a leg. */
typedef struct
{
  WtFibre first;
  WtFibre last;
} WtEndFibres;

static inline WtEndFibres
wt_leg_get_ends (const WtSnapshot *snapshot, WtLeg leg)
{
  const WtRequest *own = wt_problem_get_leg (snapshot->problem, leg);

  return (WtEndFibres){ own->first, own->last };
}

/* The legs from the source of @request to its target. A two-way request has as many again, which
 * run back; what is said of a route here is said of the way there. */
static inline guint
wt_route_count_legs (const WtSnapshot *snapshot, guint request)
{
  const WtProblem *problem = snapshot->problem;

  return (problem->first_leg[request + 1] - problem->first_leg[request])
         / (wt_problem_is_two_way (problem, request) ? 2 : 1);
}

static inline gboolean
wt_leg_runs_back (const WtSnapshot *snapshot, WtLeg leg)
{
  guint request = wt_problem_request_of (snapshot->problem, leg);

  return leg.number
         >= snapshot->problem->first_leg[request] + wt_route_count_legs (snapshot, request);
}

/* The WtNode sites of the route, in order; none if @request is unrouted. */
GArray *wt_route_list_sites (const WtSnapshot *snapshot, guint request);

/* Both are WT_NO_FIBRE if @request is unrouted. */
WtEndFibres wt_route_get_ends (const WtSnapshot *snapshot, guint request);

/* The WtFibre values of the route, in order; none if @request is unrouted. */
GArray *wt_route_list_fibres (const WtSnapshot *snapshot, guint request);

/* The neighbours of @fibre, which must be on the route; WT_NO_FIBRE at the ends. Logarithmic
 * time. */
WtFibre wt_route_fibre_after (const WtSnapshot *snapshot, guint request, WtFibre fibre);
WtFibre wt_route_fibre_before (const WtSnapshot *snapshot, guint request, WtFibre fibre);

typedef struct
{
  guint hops;            /* 0 if unrouted */
  double km;             /* WT_UNKNOWN_KM if unrouted, or if a link on the way has no length */
  guint n_unmeasured;    /* such links */
  guint unmeasured_link; /* one of them, if there are any */
} WtRouteLength;

/* A WtRouteLength for each request, in near-linear time. Free it with g_free(). */
WtRouteLength *wt_snapshot_measure_routes (const WtSnapshot *snapshot);

/* The length of the way through the WtNode @sites, each of which has a lit link to the next;
 * WT_UNKNOWN_KM if one of those links has none. */
double wt_snapshot_measure_sites (const WtSnapshot *snapshot, const GArray *sites);

/* By fibre, how many channels run along it, there or back: of the requests flagged in @chosen, or
 * of all if it is NULL. Near-linear time, however long the routes. Free it with g_free(). */
guint *wt_snapshot_count_loads (const WtSnapshot *snapshot, const gboolean *chosen);

typedef void (*WtLegFibreFunc) (WtLeg leg, WtFibre fibre, gpointer user_data);

/* Calls @func for each fibre of each leg of those requests, request after request. The fibres
 * flagged in @skipped are left out, and cost no time. */
void wt_snapshot_walk_routes (const WtSnapshot *snapshot,
                              const gboolean *chosen,
                              const gboolean *skipped,
                              WtLegFibreFunc func,
                              gpointer user_data);

/* By request, the kind of its first leg when the site @root is the root. WT_NO_NODE stands for the
 * centre of the first request's tree. Free it with g_free(). */
WtKind *wt_snapshot_find_kinds (const WtSnapshot *snapshot, WtNode root);
