#include "model/snapshot/wt-compile.h"

#include "model/snapshot/wt-router.h"

/* By request, the range of @legs that is its route: empty if it has none. */
static WtRange *
route_requests (const WtNetwork *network, const WtJunctions *junctions, GArray *legs)
{
  guint n_requests = wt_network_n_requests (network);
  WtRange *routes = g_new0 (WtRange, n_requests + 1);
  g_autofree guint *sources = g_new (guint, n_requests + 1);
  g_autoptr (WtRouter) router = NULL;
  g_autoptr (WtGroups) by_source = NULL;

  /* With one junction to a site, the only route is the path between the ends. */
  if (junctions->n_junctions == junctions->n_sites)
    return routes;
  for (guint r = 0; r < n_requests; r++)
    sources[r] = wt_network_request (network, r)->from;
  router = wt_router_new (network, junctions);
  by_source = wt_groups_new (junctions->n_sites, sources, n_requests);
  for (guint i = 0; i < n_requests; i++)
    {
      guint r = by_source->items[i];
      const WtRequestItem *request = wt_network_request (network, r);

      routes[r].begin = legs->len;
      if (wt_route_follow (junctions, request, legs, NULL) != WT_ROUTE_SOUND)
        wt_router_find (router, (WtEdge){ request->from, request->to }, legs);
      routes[r].end = legs->len;
    }
  return routes;
}

typedef struct
{
  GArray *legs;       /* WtRequest */
  GArray *request_of; /* by leg */
  GArray *locks;      /* by channel */
} Posing;

static void
add_leg (const Posing *posing, guint request, WtRequest leg)
{
  g_array_append_val (posing->legs, leg);
  g_array_append_val (posing->request_of, request);
}

static void
add_routed (const Posing *posing,
            guint r,
            const WtRequestItem *request,
            const WtEdge *route,
            guint n_legs)
{
  guint first_channel = posing->locks->len;

  for (guint i = 0; i < n_legs; i++)
    add_leg (posing, r, (WtRequest){ route[i].from, route[i].to, request->count });
  for (guint i = n_legs; request->two_way && i-- > 0;)
    add_leg (posing, r, (WtRequest){ route[i].to, route[i].from, request->count });
  g_array_set_size (posing->locks, first_channel + request->count);
  for (guint i = 0; request->locked && i < MIN (request->count, request->n_wavelengths); i++)
    g_array_index (posing->locks, guint, first_channel + i) = request->wavelengths[i];
}

WtProblem *
wt_compile_problem (const WtNetwork *network, const WtJunctions *junctions)
{
  g_return_val_if_fail (network != NULL && junctions != NULL, NULL);

  const WtHeader *header = wt_network_header (network);
  const WtNode *root = junctions->forest->root;
  guint n_requests = wt_network_n_requests (network);
  g_autoptr (GArray) found = g_array_new (FALSE, FALSE, sizeof (WtEdge));
  g_autofree WtRange *routes = route_requests (network, junctions, found);
  g_autoptr (GArray) legs = g_array_sized_new (FALSE, FALSE, sizeof (WtRequest), n_requests);
  g_autoptr (GArray) request_of = g_array_sized_new (FALSE, FALSE, sizeof (guint), n_requests);
  g_autoptr (GArray) locks = g_array_new (FALSE, TRUE, sizeof (guint));
  g_autofree guint *widths = g_new (guint, n_requests + 1);
  g_autofree gboolean *two_way = g_new (gboolean, n_requests + 1);
  g_autoptr (WtInstance) instance = NULL;
  Posing posing = { legs, request_of, locks };

  for (guint r = 0; r < n_requests; r++)
    {
      const WtRequestItem *request = wt_network_request (network, r);
      WtEdge direct = { wt_junctions_of_site (junctions, request->from).vertex,
                        wt_junctions_of_site (junctions, request->to).vertex };

      widths[r] = request->width;
      two_way[r] = request->two_way;
      if (routes[r].begin < routes[r].end)
        add_routed (&posing, r, request, &g_array_index (found, WtEdge, routes[r].begin),
                    routes[r].end - routes[r].begin);
      else if (root[direct.from] == root[direct.to])
        add_routed (&posing, r, request, &direct, 1);
      else
        {
          add_leg (&posing, r, (WtRequest){ direct.from, direct.to, request->count });
          two_way[r] = FALSE;
        }
    }
  instance =
      wt_instance_new (junctions->forest, (const WtRequest *) (void *) legs->data, legs->len);
  return wt_problem_new (instance, (const guint *) (void *) request_of->data,
                         &(WtConstraints){ widths, two_way, (const guint *) (void *) locks->data,
                                           header->reserved, header->n_reserved,
                                           header->grid.n_channels });
}
