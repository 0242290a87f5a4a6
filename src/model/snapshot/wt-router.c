/* The search goes from filter to filter, a leg at a time, and measures each leg from the depths of
 * its ends. So its cost depends on the number of filters, and not on the size of the trees. */
#include <math.h>

#include "model/network/wt-limits.h"
#include "model/snapshot/wt-router.h"

/* How many partial routes a listing may extend, so that a menu never waits. */
#define MAX_EXTENSIONS 2000
#define UNREACHED G_MAXUINT

typedef struct
{
  guint legs;
  guint64 metres;
  guint hops;
} Cost;

/* The best way from the source to a site. */
typedef struct
{
  Cost cost;
  WtEdge last_leg;
} Way;

struct _WtRouter
{
  const WtJunctions *junctions;
  guint64 *metres;   /* by junction: from its root */
  WtGroups *gates;   /* by root: the junctions of its tree that belong to filters */
  WtNode source;     /* of the present ways */
  Way *ways;         /* by site; only the source and the filters have one */
  GArray *reached;   /* those sites, in the order of their legs */
  guint *entered_at; /* by root: the fewest legs before one in its tree */
};

static const guint *
junctions_of (const WtRouter *router, WtNode site, guint *n_junctions)
{
  return wt_groups_get (router->junctions->by_site, site, n_junctions);
}

static void
measure_depths (WtRouter *router, const WtNetwork *network)
{
  const WtJunctions *junctions = router->junctions;
  const WtForest *forest = junctions->forest;

  router->metres = g_new0 (guint64, forest->n_nodes + 1);
  for (guint i = 0; i < wt_network_n_links (network); i++)
    if (wt_network_link (network, i)->lit && wt_network_link (network, i)->km < 0)
      return;
  for (guint i = 0; i < forest->n_nodes; i++)
    {
      WtNode vertex = forest->order[i];

      if (forest->parent[vertex] != WT_NO_NODE)
        router->metres[vertex] =
            router->metres[forest->parent[vertex]]
            + (guint64) round (
                1000
                * MIN (wt_network_link (network, junctions->link_above[vertex])->km, WT_MAX_KM));
    }
}

WtRouter *
wt_router_new (const WtNetwork *network, const WtJunctions *junctions)
{
  g_return_val_if_fail (network != NULL && junctions != NULL, NULL);

  const WtForest *forest = junctions->forest;
  g_autofree guint *tree_of_gate = g_new (guint, forest->n_nodes + 1);
  WtRouter *router = g_new0 (WtRouter, 1);

  router->junctions = junctions;
  router->source = WT_NO_NODE;
  router->ways = g_new0 (Way, junctions->n_sites + 1);
  router->reached = g_array_new (FALSE, FALSE, sizeof (WtNode));
  router->entered_at = g_new (guint, forest->n_nodes + 1);
  for (WtNode vertex = 0; vertex < forest->n_nodes; vertex++)
    {
      WtNode site = junctions->site_of[vertex];

      tree_of_gate[vertex] = junctions->is_filter[site] ? forest->root[vertex] : WT_NO_GROUP;
      router->entered_at[vertex] = router->ways[site].cost.legs = UNREACHED;
    }
  router->gates = wt_groups_new (forest->n_nodes, tree_of_gate, forest->n_nodes);
  measure_depths (router, network);
  return router;
}

void
wt_router_free (WtRouter *router)
{
  g_free (router->metres);
  wt_groups_free (router->gates);
  g_free (router->ways);
  g_array_unref (router->reached);
  g_free (router->entered_at);
  g_free (router);
}

static int
compare_costs (Cost a, Cost b)
{
  if (a.legs != b.legs)
    return a.legs < b.legs ? -1 : 1;
  if (a.metres != b.metres)
    return a.metres < b.metres ? -1 : 1;
  return (a.hops > b.hops) - (a.hops < b.hops);
}

static Cost
add_costs (Cost a, Cost b)
{
  return (Cost){ a.legs + b.legs, a.metres + b.metres, a.hops + b.hops };
}

static Cost
cost_of_leg (const WtRouter *router, WtEdge leg)
{
  const WtForest *forest = router->junctions->forest;
  WtNode top = wt_forest_common_ancestor (forest, leg.from, leg.to);

  return (Cost){ 1, router->metres[leg.from] + router->metres[leg.to] - 2 * router->metres[top],
                 forest->depth[leg.from] + forest->depth[leg.to] - 2 * forest->depth[top] };
}

/* Makes @way end with @leg, if that is better. */
static void
improve (const WtRouter *router, Way *way, WtEdge leg)
{
  Cost before = router->ways[router->junctions->site_of[leg.from]].cost;
  Cost cost;

  if (before.legs >= way->cost.legs)
    return;
  cost = add_costs (before, cost_of_leg (router, leg));
  if (compare_costs (cost, way->cost) < 0)
    *way = (Way){ cost, leg };
}

static void
forget_ways (WtRouter *router)
{
  for (guint i = 0; i < router->reached->len; i++)
    {
      WtNode site = g_array_index (router->reached, WtNode, i);
      guint n_junctions;
      const guint *own = junctions_of (router, site, &n_junctions);

      router->ways[site].cost.legs = UNREACHED;
      for (guint j = 0; j < n_junctions; j++)
        router->entered_at[router->junctions->forest->root[own[j]]] = UNREACHED;
    }
  g_array_set_size (router->reached, 0);
}

static void
cross_tree (WtRouter *router, WtNode entry)
{
  WtNode tree = router->junctions->forest->root[entry];
  guint legs = router->ways[router->junctions->site_of[entry]].cost.legs;
  guint n_gates;
  const guint *gates = wt_groups_get (router->gates, tree, &n_gates);

  if (router->entered_at[tree] < legs)
    return;
  router->entered_at[tree] = legs;
  for (guint i = 0; i < n_gates; i++)
    {
      WtNode filter = router->junctions->site_of[gates[i]];

      if (router->ways[filter].cost.legs == UNREACHED)
        g_array_append_val (router->reached, filter);
      improve (router, &router->ways[filter], (WtEdge){ entry, gates[i] });
    }
}

/* Breadth first. A way with the fewest legs cannot enter a tree twice, or it would have a short
 * cut. */
static void
search_from (WtRouter *router, WtNode source)
{
  if (router->source == source)
    return;
  forget_ways (router);
  router->source = source;
  router->ways[source].cost = (Cost){ 0 };
  g_array_append_val (router->reached, source);
  for (guint i = 0; i < router->reached->len; i++)
    {
      guint n_junctions;
      const guint *own =
          junctions_of (router, g_array_index (router->reached, WtNode, i), &n_junctions);

      for (guint j = 0; j < n_junctions; j++)
        cross_tree (router, own[j]);
    }
}

/* The best way to @arrival, a junction of a passive site. */
static void
arrive (const WtRouter *router, Way *way, WtNode arrival)
{
  const WtNode *root = router->junctions->forest->root;
  guint n_entries;
  const guint *entries = junctions_of (router, router->source, &n_entries);

  for (guint i = 0; i < n_entries; i++)
    if (root[entries[i]] == root[arrival])
      improve (router, way, (WtEdge){ entries[i], arrival });
  entries = wt_groups_get (router->gates, root[arrival], &n_entries);
  for (guint i = 0; i < n_entries; i++)
    improve (router, way, (WtEdge){ entries[i], arrival });
}

gboolean
wt_router_find (WtRouter *router, WtEdge ends, GArray *legs)
{
  g_return_val_if_fail (router != NULL && legs != NULL && ends.from != ends.to, FALSE);

  guint n_arrivals;
  const guint *arrivals = junctions_of (router, ends.to, &n_arrivals);
  Way way;

  search_from (router, ends.from);
  way = router->ways[ends.to];
  for (guint i = 0; i < n_arrivals && !router->junctions->is_filter[ends.to]; i++)
    arrive (router, &way, arrivals[i]);
  if (way.cost.legs == UNREACHED)
    return FALSE;
  g_array_set_size (legs, legs->len + way.cost.legs);
  for (guint i = legs->len; way.cost.legs > 0;
       way = router->ways[router->junctions->site_of[way.last_leg.from]])
    g_array_index (legs, WtEdge, --i) = way.last_leg;
  return TRUE;
}

/* The beginning of a route, in a listing. */
typedef struct
{
  Cost cost;
  Cost promise; /* the least that the whole route can cost */
  GArray *legs;
} Partial;

typedef struct
{
  WtRouter *router; /* whose ways lead from the target */
  WtEdge ends;
  GSequence *waiting; /* Partial, most promising first */
} Listing;

static void
partial_free (Partial *partial)
{
  g_array_unref (partial->legs);
  g_free (partial);
}

static int
compare_promises (gconstpointer a, gconstpointer b, gpointer user_data)
{
  return compare_costs (((const Partial *) a)->promise, ((const Partial *) b)->promise);
}

static void
offer_leg (const Listing *listing, const Partial *partial, WtEdge leg)
{
  const WtJunctions *junctions = listing->router->junctions;
  WtNode site = junctions->site_of[leg.to];
  Cost rest = listing->router->ways[site].cost;
  Partial longer;

  if (rest.legs == UNREACHED || site == junctions->site_of[leg.from])
    return;
  for (guint i = 0; i < partial->legs->len; i++)
    if (junctions->site_of[g_array_index (partial->legs, WtEdge, i).from] == site
        || junctions->forest->root[g_array_index (partial->legs, WtEdge, i).from]
               == junctions->forest->root[leg.from])
      return;
  longer.cost = add_costs (partial->cost, cost_of_leg (listing->router, leg));
  longer.promise = add_costs (longer.cost, rest);
  longer.legs = g_array_append_val (g_array_copy (partial->legs), leg);
  g_sequence_insert_sorted (listing->waiting, g_memdup2 (&longer, sizeof longer), compare_promises,
                            NULL);
}

static void
extend (const Listing *listing, const Partial *partial, WtNode site)
{
  const WtRouter *router = listing->router;
  const WtNode *root = router->junctions->forest->root;
  guint n_entries;
  guint n_arrivals;
  const guint *entries = junctions_of (router, site, &n_entries);
  const guint *arrivals = junctions_of (router, listing->ends.to, &n_arrivals);

  for (guint i = 0; i < n_entries; i++)
    {
      guint n_gates;
      const guint *gates = wt_groups_get (router->gates, root[entries[i]], &n_gates);

      for (guint j = 0; j < n_gates; j++)
        offer_leg (listing, partial, (WtEdge){ entries[i], gates[j] });
      for (guint j = 0; j < n_arrivals && !router->junctions->is_filter[listing->ends.to]; j++)
        if (root[arrivals[j]] == root[entries[i]])
          offer_leg (listing, partial, (WtEdge){ entries[i], arrivals[j] });
    }
}

/* A route that passes one of its own ends has a part that serves as well. */
static gboolean
passes_an_end (const GArray *sites, WtEdge ends)
{
  for (guint i = 1; i + 1 < sites->len; i++)
    if (g_array_index (sites, WtNode, i) == ends.from
        || g_array_index (sites, WtNode, i) == ends.to)
      return TRUE;
  return FALSE;
}

/* A*, guided by the best ways from the target. */
GPtrArray *
wt_router_list (WtRouter *router, WtEdge ends, guint limit)
{
  g_return_val_if_fail (router != NULL && ends.from != ends.to, NULL);

  GPtrArray *routes = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  g_autoptr (GSequence) waiting = g_sequence_new ((GDestroyNotify) partial_free);
  g_autoptr (GArray) no_legs = g_array_new (FALSE, FALSE, sizeof (WtEdge));
  Listing listing = { router, ends, waiting };

  search_from (router, ends.to);
  extend (&listing, &(Partial){ .legs = no_legs }, ends.from);
  for (guint i = 0; i < MAX_EXTENSIONS && routes->len < limit && !g_sequence_is_empty (waiting);
       i++)
    {
      GSequenceIter *first = g_sequence_get_begin_iter (waiting);
      const Partial *partial = g_sequence_get (first);
      const WtEdge *legs = &g_array_index (partial->legs, WtEdge, 0);
      WtNode site = router->junctions->site_of[legs[partial->legs->len - 1].to];
      g_autoptr (GArray) sites = wt_legs_list_sites (router->junctions, legs, partial->legs->len);

      if (!passes_an_end (sites, ends))
        {
          if (site == ends.to)
            g_ptr_array_add (routes, g_steal_pointer (&sites));
          else
            extend (&listing, partial, site);
        }
      g_sequence_remove (first);
    }
  return routes;
}
