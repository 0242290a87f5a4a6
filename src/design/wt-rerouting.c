#include "design/wt-rerouting.h"

#include <math.h>
#include <string.h>

#include "graph/wt-broadcast-rule.h"
#include "model/edit/wt-edits.h"
#include "model/snapshot/wt-router.h"
#include "model/snapshot/wt-routes.h"
#include "optics/wt-noise-map.h"

/* Listing routes takes longer than trying them, so all requests together get about this many. */
#define ROUTES_IN_ALL 24000
#define MOST_ROUTES 40
#define FEWEST_ROUTES 4
/* What each leg adds to the weight of the evicted: it takes room from others. */
#define LEG_WEIGHT 0.2

typedef struct
{
  guint tree;
  WtSpan lit;      /* the nodes ahead of its first fibre */
  WtSpan received; /* and of its last */
} Leg;

typedef struct
{
  GArray *sites;
  WtRange legs;
  double km; /* or WT_UNKNOWN_KM */
} Choice;

/* A leg of a request that has a place. */
typedef struct
{
  Leg leg;
  guint request;
} Tenant;

typedef struct
{
  const WtSnapshot *snapshot;
  const WtProblem *problem;
  const WtRerouting *options;
  WtNoiseMap *noise; /* NULL unless requests must reach */
  GRand *random;
  GArray *legs;
  GArray *choices;
  WtRange *choices_of; /* by request */
  guint *chosen;       /* by request */
  guint *lowest;       /* by channel, counting slots from 0 */
  GArray **tenants;    /* by root */
  GArray *homeless;
  GArray *rivals;
  guint *weights; /* by request */
  guint *seen;    /* by request: the last listing that had it */
  guint listing;
  double *prices; /* by slot */
  guint *picked;  /* slots for the channels of one request */
  guint n_slots;
  guint64 steps;
} Search;

static void
add_leg (Search *search, WtEdge ends)
{
  const WtForest *forest = search->snapshot->junctions->forest;
  Leg leg = { forest->root[ends.from],
              wt_span_ahead (forest, wt_forest_fibre_toward (forest, ends.from, ends.to)),
              wt_span_ahead (forest, wt_fibre_opposite (
                                         wt_forest_fibre_toward (forest, ends.to, ends.from))) };

  g_array_append_val (search->legs, leg);
}

static gboolean
reaches (const Search *search, const WtRequestItem *item, const GArray *legs)
{
  const WtEquipment *equipment = &wt_network_header (search->snapshot->network)->equipment;
  const WtChannelNoise *channel =
      &search->noise->channels[wt_equipment_find_mode (equipment, item->mode) - equipment->modes];
  WtGathered there = WT_GATHERED_INIT;
  WtGathered back = WT_GATHERED_INIT;

  for (guint i = 0; i < legs->len; i++)
    {
      WtEdge ends = g_array_index (legs, WtEdge, i);

      wt_noise_map_gather (search->noise, ends, &there);
      if (item->two_way)
        wt_noise_map_gather (search->noise, (WtEdge){ ends.to, ends.from }, &back);
    }
  return wt_channel_total_noise (channel, MAX (there.all, back.all), there.exposure)
         <= channel->bearable;
}

static void
add_choice (Search *search, guint request, GArray *sites)
{
  const WtSnapshot *snapshot = search->snapshot;
  WtRequestItem item = *wt_network_request (snapshot->network, request);
  g_autoptr (GArray) legs = g_array_new (FALSE, FALSE, sizeof (WtEdge));
  Choice choice = { sites, { search->legs->len }, wt_snapshot_measure_sites (snapshot, sites) };

  item.route = &g_array_index (sites, WtNode, 0);
  item.n_route = sites->len;
  wt_route_follow (snapshot->junctions, &item, legs, NULL);
  if (search->choices->len > search->chosen[request]
      && ((search->options->max_km > 0 && choice.km > search->options->max_km)
          || (search->noise != NULL && !reaches (search, &item, legs))))
    return;
  for (guint i = 0; i < legs->len; i++)
    {
      WtEdge ends = g_array_index (legs, WtEdge, i);

      add_leg (search, ends);
      if (item.two_way)
        add_leg (search, (WtEdge){ ends.to, ends.from });
    }
  choice.legs.end = search->legs->len;
  g_array_ref (sites);
  g_array_append_val (search->choices, choice);
}

/* The first choice of each request is the route that it has. */
static void
list_choices (Search *search)
{
  const WtSnapshot *snapshot = search->snapshot;
  g_autoptr (WtRouter) router = wt_router_new (snapshot->network, snapshot->junctions);
  g_autoptr (WtPairMap) listed = wt_pair_map_new ();
  g_autoptr (GPtrArray) lists = g_ptr_array_new_with_free_func ((GDestroyNotify) g_ptr_array_unref);

  for (guint r = 0; r < search->problem->n_requests; r++)
    {
      const WtRequestItem *item = wt_network_request (snapshot->network, r);
      g_autoptr (GArray) own = wt_route_list_sites (snapshot, r);
      gboolean may_move =
          own->len > 0 && item->diverse == NULL && !wt_budget_is_spent (search->options->budget);
      guint list = lists->len;

      search->choices_of[r].begin = search->chosen[r] = search->choices->len;
      if (own->len > 0)
        add_choice (search, r, own);
      if (may_move && !wt_pair_map_lookup (listed, item->from, item->to, &list))
        {
          wt_pair_map_insert (listed, item->from, item->to, list);
          g_ptr_array_add (lists, wt_router_list (router, (WtEdge){ item->from, item->to },
                                                  MIN (ROUTES_IN_ALL / search->problem->n_requests,
                                                       MOST_ROUTES)));
        }
      for (guint i = 0; may_move && i < ((GPtrArray *) lists->pdata[list])->len; i++)
        add_choice (search, r, g_ptr_array_index ((GPtrArray *) lists->pdata[list], i));
      search->choices_of[r].end = search->choices->len;
    }
}

static const Choice *
get_choice (const Search *search, guint choice)
{
  return &g_array_index (search->choices, Choice, choice);
}

static void
settle (Search *search, guint request)
{
  WtRange legs = get_choice (search, search->chosen[request])->legs;

  for (guint i = legs.begin; i < legs.end; i++)
    {
      Tenant tenant = { g_array_index (search->legs, Leg, i), request };

      if (search->tenants[tenant.leg.tree] == NULL)
        search->tenants[tenant.leg.tree] = g_array_new (FALSE, FALSE, sizeof (Tenant));
      g_array_append_val (search->tenants[tenant.leg.tree], tenant);
    }
}

static void
lift (Search *search, guint request)
{
  WtRange legs = get_choice (search, search->chosen[request])->legs;

  for (guint i = legs.begin; i < legs.end; i++)
    {
      GArray *tenants = search->tenants[g_array_index (search->legs, Leg, i).tree];
      guint at = 0;

      while (g_array_index (tenants, Tenant, at).request != request)
        at++;
      g_array_remove_index_fast (tenants, at);
    }
}

/* Lists the requests that would clash with @choice, and prices each slot by their weights. */
static void
list_rivals (Search *search, const Choice *choice)
{
  const WtProblem *problem = search->problem;
  guint *rivals = &g_array_index (g_array_set_size (search->rivals, problem->n_requests), guint, 0);
  guint n_rivals = 0;

  search->listing++;
  memset (search->prices, 0, search->n_slots * sizeof (double));
  for (guint i = choice->legs.begin; i < choice->legs.end; i++)
    {
      const Leg *leg = &g_array_index (search->legs, Leg, i);
      const GArray *tenants = search->tenants[leg->tree];

      for (guint j = 0; tenants != NULL && j < tenants->len; j++, search->steps++)
        {
          const Tenant *other = &g_array_index (tenants, Tenant, j);

          if (search->seen[other->request] == search->listing
              || !(wt_span_encloses (leg->lit, other->leg.received)
                   || wt_span_encloses (other->leg.lit, leg->received)))
            continue;
          search->seen[other->request] = search->listing;
          rivals[n_rivals++] = other->request;
          WT_FOR_EACH_CHANNEL (channel, problem, other->request)
            for (guint slot = 0; slot < problem->widths[other->request]; slot++, search->steps++)
              search->prices[search->lowest[channel] + slot] += search->weights[other->request];
        }
    }
  g_array_set_size (search->rivals, n_rivals);
}

/* Picks the cheapest slots for each channel of @request, and returns their price. */
static double
pick_slots (Search *search, guint request)
{
  guint width = search->problem->widths[request];
  guint n_places = search->n_slots - width + 1;
  double total = 0;

  for (guint channel = 0; channel < wt_problem_count_channels (search->problem, request); channel++)
    {
      guint first = g_rand_int (search->random) % n_places;
      double least = INFINITY;

      for (guint i = 0; i < n_places; i++)
        {
          guint place = first + i < n_places ? first + i : first + i - n_places;
          double price = 0;

          for (guint slot = place; slot < place + width; slot++, search->steps++)
            price += search->prices[slot];
          if (price < least)
            {
              least = price;
              search->picked[channel] = place;
            }
        }
      if (isinf (least))
        return least;
      for (guint slot = 0; slot < width; slot++)
        search->prices[search->picked[channel] + slot] = INFINITY;
      total += least;
    }
  return total;
}

static gboolean
lies_on_taken_slot (const Search *search, guint request)
{
  WT_FOR_EACH_CHANNEL (channel, search->problem, request)
    for (guint slot = 0; slot < search->problem->widths[request]; slot++)
      if (isinf (search->prices[search->lowest[channel] + slot]))
        return TRUE;
  return FALSE;
}

static void
evict (Search *search, guint request)
{
  lift (search, request);
  search->weights[request]++;
  g_array_append_val (search->homeless, request);
}

static void
take_picked (Search *search, guint request, guint choice)
{
  search->chosen[request] = choice;
  memcpy (search->lowest + search->problem->first_channel[request], search->picked,
          wt_problem_count_channels (search->problem, request) * sizeof (guint));
}

static void
house (Search *search, guint request)
{
  guint best = search->chosen[request];
  double least = INFINITY;

  for (guint c = search->choices_of[request].begin; c < search->choices_of[request].end; c++)
    {
      const Choice *choice = get_choice (search, c);
      double price = LEG_WEIGHT * (choice->legs.end - choice->legs.begin);

      if (price >= least)
        continue;
      list_rivals (search, choice);
      price += pick_slots (search, request);
      if (price < least)
        {
          least = price;
          best = c;
        }
    }
  list_rivals (search, get_choice (search, best));
  if (isinf (pick_slots (search, request)))
    {
      g_array_append_val (search->homeless, request);
      return;
    }
  take_picked (search, request, best);
  for (guint i = 0; i < search->rivals->len; i++)
    if (lies_on_taken_slot (search, g_array_index (search->rivals, guint, i)))
      evict (search, g_array_index (search->rivals, guint, i));
  settle (search, request);
}

static gboolean
fit_in_one_fewer (Search *search)
{
  const WtProblem *problem = search->problem;

  memset (search->prices, 0, search->n_slots * sizeof (double));
  search->prices[--search->n_slots] = INFINITY;
  for (guint r = 0; r < problem->n_requests; r++)
    {
      search->weights[r] = 1;
      if (lies_on_taken_slot (search, r))
        evict (search, r);
    }
  while (search->homeless->len > 0 && search->steps < search->options->n_steps
         && !wt_budget_is_spent (search->options->budget))
    {
      guint at = g_rand_int (search->random) % search->homeless->len;
      guint request = g_array_index (search->homeless, guint, at);

      g_array_remove_index_fast (search->homeless, at);
      house (search, request);
    }
  return search->homeless->len == 0;
}

static void
settle_all (Search *search)
{
  for (guint root = 0; root < search->snapshot->junctions->n_junctions; root++)
    g_clear_pointer (&search->tenants[root], g_array_unref);
  for (guint r = 0; r < search->problem->n_requests; r++)
    if (wt_problem_is_routed (search->problem, r))
      settle (search, r);
}

static void
descend (Search *search)
{
  const WtProblem *problem = search->problem;

  while (search->n_slots > MAX (search->options->bound, problem->widest))
    {
      g_autofree guint *chosen = g_memdup2 (search->chosen, problem->n_requests * sizeof (guint));
      g_autofree guint *lowest = g_memdup2 (search->lowest, problem->n_channels * sizeof (guint));

      if (fit_in_one_fewer (search))
        continue;
      memcpy (search->chosen, chosen, problem->n_requests * sizeof (guint));
      memcpy (search->lowest, lowest, problem->n_channels * sizeof (guint));
      search->n_slots++;
      settle_all (search);
      return;
    }
}

/* Hops decide unless all the routes of @request have a length, so that the order is total. */
static gboolean
is_shorter (const Search *search, guint request, const Choice *a, const Choice *b)
{
  for (guint c = search->choices_of[request].begin; c < search->choices_of[request].end; c++)
    if (get_choice (search, c)->km < 0)
      return a->sites->len < b->sites->len;
  return a->km < b->km;
}

/* Moves each request to a shorter route on which it evicts none. Returns whether any moved. */
static gboolean
shorten (Search *search)
{
  gboolean moved = FALSE;

  for (guint r = 0;
       r < search->problem->n_requests && !wt_budget_is_spent (search->options->budget); r++)
    for (guint c = search->choices_of[r].begin; c < search->choices_of[r].end; c++)
      {
        if (!is_shorter (search, r, get_choice (search, c), get_choice (search, search->chosen[r])))
          continue;
        lift (search, r);
        list_rivals (search, get_choice (search, c));
        if (pick_slots (search, r) == 0)
          {
            take_picked (search, r, c);
            moved = TRUE;
          }
        settle (search, r);
      }
  return moved;
}

static WtNetwork *
store (const Search *search)
{
  const WtProblem *problem = search->problem;
  WtNetwork *network = wt_network_copy (search->snapshot->network);

  for (guint channel = 0; channel < problem->n_channels; channel++)
    search->lowest[channel]++;
  for (guint r = 0; r < problem->n_requests; r++)
    if (wt_problem_is_routed (problem, r))
      {
        WtRequestItem item = *wt_network_request (network, r);

        item.wavelengths = search->lowest + problem->first_channel[r];
        item.n_wavelengths = item.count;
        wt_network_set_request (network, r, &item);
        wt_edit_set_route (network, r, get_choice (search, search->chosen[r])->sites);
      }
  return network;
}

static void
search_clear (Search *search)
{
  for (guint root = 0; root < search->snapshot->junctions->n_junctions; root++)
    g_clear_pointer (&search->tenants[root], g_array_unref);
  for (guint c = 0; c < search->choices->len; c++)
    g_array_unref (get_choice (search, c)->sites);
  g_clear_pointer (&search->noise, wt_noise_map_free);
  g_rand_free (search->random);
  g_array_unref (search->legs);
  g_array_unref (search->choices);
  g_array_unref (search->homeless);
  g_array_unref (search->rivals);
  g_free (search->choices_of);
  g_free (search->chosen);
  g_free (search->lowest);
  g_free (search->tenants);
  g_free (search->weights);
  g_free (search->seen);
  g_free (search->prices);
  g_free (search->picked);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Search, search_clear)

WtNetwork *
wt_reroute (const WtSnapshot *snapshot, const WtPlan *plan, const WtRerouting *options)
{
  g_return_val_if_fail (snapshot != NULL && plan != NULL && options != NULL, NULL);

  const WtProblem *problem = snapshot->problem;

  if (!snapshot->junctions->has_lit_ring || problem->n_channels == 0
      || wt_network_has_locks (snapshot->network) || problem->reserved->len > 0
      || problem->n_requests > ROUTES_IN_ALL / FEWEST_ROUTES)
    return NULL;

  g_auto (Search) search = {
    .snapshot = snapshot,
    .problem = problem,
    .options = options,
    .noise = options->must_reach ? wt_noise_map_new (snapshot) : NULL,
    .random = g_rand_new_with_seed (options->seed),
    .legs = g_array_new (FALSE, FALSE, sizeof (Leg)),
    .choices = g_array_new (FALSE, FALSE, sizeof (Choice)),
    .choices_of = g_new0 (WtRange, problem->n_requests),
    .chosen = g_new0 (guint, problem->n_requests),
    .lowest = g_new0 (guint, problem->n_channels),
    .tenants = g_new0 (GArray *, snapshot->junctions->n_junctions),
    .homeless = g_array_new (FALSE, FALSE, sizeof (guint)),
    .rivals = g_array_new (FALSE, FALSE, sizeof (guint)),
    .weights = g_new0 (guint, problem->n_requests),
    .seen = g_new0 (guint, problem->n_requests),
    .prices = g_new0 (double, wt_plan_highest_wavelength (plan)),
    .picked = g_new0 (guint, problem->n_channels),
    .n_slots = wt_plan_highest_wavelength (plan),
  };

  for (guint channel = 0; channel < problem->n_channels; channel++)
    search.lowest[channel] = plan->wavelengths[channel] - 1;
  for (guint r = 0; r < problem->n_requests; r++)
    search.weights[r] = 1;
  list_choices (&search);
  settle_all (&search);
  descend (&search);
  while (shorten (&search))
    continue;
  return store (&search);
}
