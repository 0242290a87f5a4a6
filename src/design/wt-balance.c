#include "design/wt-balance.h"
#include "design/wt-layout-noise.h"

#include <math.h>
#include <string.h>

/* More than serving a slot can cost. A faulty route is a little better than none. */
#define DEFAULT_PENALTY 2.0
#define FAULTY_SHARE 0.8

/* How much of that is let off a route that all but reaches, so that the search has a slope. */
#define NEARNESS_SHARE 0.7
#define THOROUGH_PASSES 12
/* What a link of mean length costs, as a share of the price of the busiest tree. */
#define LENGTH_PRICE 0.004
/* Dearer than any route that keeps the rules, whose price is at most 10⁴⁸ a leg. */
#define FAULT_PRICE 1e60
/* Less than that, since the noise is known only when all are routed. */
#define NOISE_PRICE 1e54
#define MOST_BURDEN 100
#define LEG_NOISE_STEPS 1

/* The first pass is rated after every so many demands. It may lag behind the pace by this share of
 * the cost, and by this many wavelengths, and yet catch up. */
#define LAP 16
#define LAG_SHARE 0.02
#define LAG 0.4

/* The cheapest way found to a site. */
typedef struct
{
  double price;
  double length;
  WtBurden burden;
  WtEdge last_leg;
  guint search; /* which found it; any other's is stale */
} Way;

typedef struct
{
  guint first_leg;
  guint n_legs;
  gboolean faulty;
  gboolean noisy;
  double length;
} Route;

struct _WtBalance
{
  const WtBrief *brief;
  WtTrees *trees;
  WtLayoutNoise *noise; /* NULL unless demands must reach */
  const WtLayout *layout;
  guint *loads;  /* by tree and direction; both directions are in the first unless a demand is
                    one-way */
  Route *routes; /* by demand */
  WtEdge *legs;
  guint n_legs;
  guint capacity;
  Way *ways; /* by site */
  WtNode *open;
  guint n_open;
  guint *taken; /* by link: the search for which a diverse route holds it */
  guint search;
  gboolean measuring;
  WtRating *laps; /* of the last first pass */
  WtRating *pace; /* the laps to beat, and then the final rating; or NULL */
  double penalty;
  double load_price;
  double length_price;
  double burden_price;
  guint64 steps;
};

WtBalance *
wt_balance_new (const WtBrief *brief)
{
  g_return_val_if_fail (brief != NULL, NULL);

  WtBalance *balance = g_new0 (WtBalance, 1);

  balance->brief = brief;
  balance->penalty = DEFAULT_PENALTY;
  balance->laps = g_new0 (WtRating, brief->n_demands / LAP + 2);
  balance->trees = wt_trees_new (brief);
  balance->noise = brief->channels != NULL ? wt_layout_noise_new (brief, balance->trees) : NULL;
  balance->loads = g_new0 (guint, 4 * brief->n_links + 2);
  balance->routes = g_new0 (Route, brief->n_demands + 1);
  balance->ways = g_new0 (Way, brief->n_sites + 1);
  balance->open = g_new0 (WtNode, brief->n_sites + 1);
  balance->taken = g_new0 (guint, brief->n_links + 1);
  return balance;
}

void
wt_balance_free (WtBalance *balance)
{
  g_clear_pointer (&balance->noise, wt_layout_noise_free);
  wt_trees_free (balance->trees);
  g_free (balance->loads);
  g_free (balance->routes);
  g_free (balance->legs);
  g_free (balance->ways);
  g_free (balance->open);
  g_free (balance->taken);
  g_free (balance->laps);
  g_free (balance->pace);
  g_free (balance);
}

static inline double
eighth_power (double x)
{
  x *= x;
  x *= x;
  return x * x;
}

/* The loads that @leg adds to. */
static inline WtRange
loads_of (const WtBalance *balance, const WtDemand *demand, WtEdge leg)
{
  guint first = 2 * balance->trees->junctions[leg.from].tree;

  if (demand->one_way)
    return (WtRange){ first + (leg.from > leg.to), first + (leg.from > leg.to) + 1 };
  return (WtRange){ first, first + (balance->brief->all_filters ? 2 : 1) };
}

static void
add_load (WtBalance *balance, guint d, gboolean adding)
{
  const WtDemand *demand = &balance->brief->demands[d];
  const Route *route = &balance->routes[d];

  for (guint i = 0; i < route->n_legs; i++)
    {
      WtRange loads = loads_of (balance, demand, balance->legs[route->first_leg + i]);

      for (guint load = loads.begin; load < loads.end; load++)
        balance->loads[load] += adding ? demand->weight : -demand->weight;
    }
}

static WtEdge *
make_room (WtBalance *balance, Route *route, guint n_legs)
{
  if (n_legs > route->n_legs)
    {
      route->first_leg = balance->n_legs;
      balance->n_legs += n_legs;
    }
  if (balance->n_legs > balance->capacity)
    {
      balance->capacity = 2 * balance->n_legs;
      balance->legs = g_renew (WtEdge, balance->legs, balance->capacity);
    }
  route->n_legs = n_legs;
  return balance->legs + route->first_leg;
}

static inline WtNode
site_of (const WtBalance *balance, guint junction)
{
  return balance->trees->junctions[junction].site;
}

static void
price_noise (WtBalance *balance, const WtDemand *demand, Way *way)
{
  double before = wt_burden_weigh (&way->burden, demand);
  double burden;

  balance->steps += LEG_NOISE_STEPS
                    + wt_layout_noise_gather (balance->noise, demand, way->last_leg, &way->burden);
  burden = wt_burden_weigh (&way->burden, demand);
  way->price += balance->burden_price * (burden - before);
  if (burden > 1 && balance->burden_price == 0)
    way->price += NOISE_PRICE * MIN (burden, MOST_BURDEN);
}

/* Adds what the links of the last leg cost. False if the way has been in that tree before, which
 * prices alone would rule out. */
static gboolean
measure_leg (WtBalance *balance, const WtDemand *demand, Way *way)
{
  const WtSplitter *junctions = balance->trees->junctions;
  double before = way->length;
  double limit = balance->brief->max_km;

  for (WtNode site = site_of (balance, way->last_leg.from); site != demand->ends.from;
       site = site_of (balance, balance->ways[site].last_leg.from))
    if (junctions[balance->ways[site].last_leg.from].tree == junctions[way->last_leg.from].tree)
      return FALSE;
  for (WtEdge rest = way->last_leg; rest.from != rest.to; balance->steps++)
    {
      guint link = wt_trees_step (balance->trees, &rest);

      way->length += balance->brief->length[link];
      way->price += balance->taken[link] == balance->search ? FAULT_PRICE : 0;
    }
  way->price += (way->length - before) * balance->length_price * demand->weight;
  if (limit > 0 && way->length > limit)
    way->price += FAULT_PRICE * (1 + way->length / limit);
  if (balance->noise != NULL)
    price_noise (balance, demand, way);
  return TRUE;
}

static inline void
try_leg (WtBalance *balance, const WtDemand *demand, const Way *from, WtEdge leg)
{
  WtNode site = site_of (balance, leg.to);
  WtRange loads = loads_of (balance, demand, leg);
  Way way = { from->price, from->length, from->burden, leg, balance->search };
  Way *known = &balance->ways[site];

  for (guint i = loads.begin; i < loads.end; i++)
    way.price +=
        balance->load_price
        * (eighth_power (balance->loads[i] + demand->weight) - eighth_power (balance->loads[i]));
  if (known->search == way.search && known->price <= way.price)
    return;
  if (balance->measuring
      && (!measure_leg (balance, demand, &way)
          || (known->search == way.search && known->price <= way.price)))
    return;
  if (known->search != way.search && site != demand->ends.to)
    balance->open[balance->n_open++] = site;
  *known = way;
}

static inline void
leave_site (WtBalance *balance, const WtDemand *demand, WtNode site)
{
  const WtTrees *trees = balance->trees;
  WtNode target = demand->ends.to;
  const Way *way = &balance->ways[site];

  for (guint entry = trees->first_junction[site]; entry < trees->first_junction[site + 1]; entry++)
    {
      guint tree = trees->junctions[entry].tree;

      for (guint arrival = trees->first_junction[target];
           arrival < trees->first_junction[target + 1]; arrival++)
        if (trees->junctions[arrival].tree == tree)
          try_leg (balance, demand, way, (WtEdge){ entry, arrival });
      for (guint i = trees->first_gate[tree]; i < trees->first_gate[tree + 1]; i++)
        if (site_of (balance, trees->gates[i]) != site
            && site_of (balance, trees->gates[i]) != target)
          try_leg (balance, demand, way, (WtEdge){ entry, trees->gates[i] });
    }
  balance->steps++;
}

static void
mark_diverse_links (WtBalance *balance, guint d)
{
  const WtDemand *demands = balance->brief->demands;

  for (guint other = demands[d].next_diverse; other != d; other = demands[other].next_diverse)
    for (guint i = 0; i < balance->routes[other].n_legs; i++)
      for (WtEdge rest = balance->legs[balance->routes[other].first_leg + i]; rest.from != rest.to;
           balance->steps++)
        balance->taken[wt_trees_step (balance->trees, &rest)] = balance->search;
}

/* Dijkstra's algorithm, from filter to filter. Returns NULL if there is no way. */
static const Way *
find_way (WtBalance *balance, guint d)
{
  const WtDemand *demand = &balance->brief->demands[d];
  const Way *goal = &balance->ways[demand->ends.to];

  balance->ways[demand->ends.from] = (Way){ .search = ++balance->search };
  balance->open[0] = demand->ends.from;
  balance->n_open = 1;
  mark_diverse_links (balance, d);
  while (balance->n_open > 0)
    {
      guint nearest = 0;
      WtNode site;

      for (guint i = 1; i < balance->n_open; i++)
        if (balance->ways[balance->open[i]].price < balance->ways[balance->open[nearest]].price)
          nearest = i;
      site = balance->open[nearest];
      if (goal->search == balance->search && goal->price <= balance->ways[site].price)
        break;
      balance->open[nearest] = balance->open[--balance->n_open];
      leave_site (balance, demand, site);
    }
  return goal->search == balance->search ? goal : NULL;
}

/* Finds the shortest way, or the quietest, whatever the loads. */
static const Way *
find_frugal_way (WtBalance *balance, guint d, gboolean too_long)
{
  double length_price = balance->length_price;
  const Way *way;

  balance->load_price = 0;
  balance->length_price = too_long ? 1 : 0;
  balance->burden_price = too_long ? 0 : 1;
  way = find_way (balance, d);
  balance->load_price = 1;
  balance->length_price = length_price;
  balance->burden_price = 0;
  return way;
}

static void
route_demand (WtBalance *balance, guint d)
{
  const WtDemand *demand = &balance->brief->demands[d];
  Route *route = &balance->routes[d];
  const Way *way = find_way (balance, d);
  guint n_legs = 0;
  WtEdge *legs;

  /* The cheapest way to a filter may have used up the length or the margin that a dearer one would
   * have left. */
  if (way != NULL && balance->brief->max_km > 0 && way->length > balance->brief->max_km)
    way = find_frugal_way (balance, d, TRUE);
  else if (way != NULL && balance->noise != NULL
           && balance->trees->first_gate[balance->trees->n_trees] > 0
           && wt_burden_weigh (&way->burden, demand) > 1)
    way = find_frugal_way (balance, d, FALSE);
  for (WtNode site = demand->ends.to; way != NULL && site != demand->ends.from; n_legs++)
    site = site_of (balance, balance->ways[site].last_leg.from);
  legs = make_room (balance, route, n_legs);
  route->faulty = way != NULL && way->price >= FAULT_PRICE;
  route->length = way != NULL ? way->length : 0;
  for (; n_legs > 0; way = &balance->ways[site_of (balance, way->last_leg.from)])
    legs[--n_legs] = way->last_leg;
}

/* False if the locked route cannot be followed. */
static gboolean
follow_pinned (WtBalance *balance, guint d)
{
  const GArray *ends = balance->brief->demands[d].pinned;
  const WtTrees *trees = balance->trees;
  WtEdge *legs = make_room (balance, &balance->routes[d], ends->len);
  guint n_legs = 0;

  for (guint i = 0; i < ends->len; i++, balance->steps++)
    {
      guint end = g_array_index (ends, guint, i);
      WtEdge hop = { trees->junction_of[end], trees->junction_of[end ^ 1] };

      if (balance->layout->number[end / 2] == WT_DARK)
        return FALSE;
      if (i > 0 && legs[n_legs - 1].to == hop.from)
        {
          legs[n_legs - 1].to = hop.to;
          continue;
        }
      for (guint leg = 0; leg < n_legs; leg++)
        if (!balance->layout->filter[site_of (balance, hop.from)]
            || trees->junctions[legs[leg].from].tree == trees->junctions[hop.from].tree)
          return FALSE;
      legs[n_legs++] = hop;
    }
  balance->routes[d].n_legs = n_legs;
  return TRUE;
}

static void
rate_loads (const WtBalance *balance, WtRating *rating)
{
  double sum = 0;

  rating->greatest_load = 0;
  for (guint i = 0; i < 2 * balance->trees->n_trees; i++)
    {
      rating->greatest_load = MAX (rating->greatest_load, balance->loads[i]);
      sum += eighth_power (balance->loads[i]);
    }
  rating->norm = sqrt (sqrt (sqrt (sum)));
}

static void
spread_noise (WtBalance *balance)
{
  for (guint d = 0; d < balance->brief->n_demands; d++, balance->steps++)
    wt_layout_noise_send (balance->noise, &balance->brief->demands[d],
                          balance->legs + balance->routes[d].first_leg, balance->routes[d].n_legs);
  wt_layout_noise_spread (balance->noise);
  balance->steps += balance->brief->n_links;
}

static void
rate_noise (WtBalance *balance, WtRating *rating)
{
  spread_noise (balance);
  for (guint d = 0; d < balance->brief->n_demands; d++)
    {
      const WtDemand *demand = &balance->brief->demands[d];
      Route *route = &balance->routes[d];
      WtBurden burden = { 0 };

      for (guint i = 0; i < route->n_legs; i++)
        balance->steps += wt_layout_noise_gather (balance->noise, demand,
                                                  balance->legs[route->first_leg + i], &burden);
      route->noisy = route->n_legs > 0 && wt_burden_weigh (&burden, demand) > 1;
      if (!route->noisy || route->faulty)
        continue;
      rating->faulty += demand->weight;
      rating->nearness += demand->weight / wt_burden_weigh (&burden, demand);
    }
}

static double
price_faults (const WtBalance *balance, const WtRating *rating)
{
  return balance->penalty * FAULTY_SHARE * (rating->faulty - NEARNESS_SHARE * rating->nearness);
}

/* Faults are counted only after the first pass, so the layout may yet mend all those of the pace.
 */
static gboolean
lags (const WtBalance *balance, guint lap, double ceiling)
{
  double cost = wt_balance_get_cost (balance, &balance->laps[lap]);
  const WtRating *final;
  double to_beat;

  if (balance->pace == NULL)
    return FALSE;
  final = &balance->pace[balance->brief->n_demands / LAP + 1];
  to_beat = wt_balance_get_cost (balance, final) - price_faults (balance, final);
  return cost - wt_balance_get_cost (balance, &balance->pace[lap])
         > ceiling - to_beat + LAG_SHARE * to_beat + LAG;
}

void
wt_balance_set_pace (WtBalance *balance, const WtRating *rating)
{
  guint n_laps = balance->brief->n_demands / LAP + 1;

  balance->laps[n_laps] = *rating;
  g_free (balance->pace);
  balance->pace = g_memdup2 (balance->laps, (n_laps + 1) * sizeof (WtRating));
}

static gboolean
route_first_time (WtBalance *balance, double ceiling, WtRating *rating)
{
  const WtBrief *brief = balance->brief;

  for (guint d = 0; d < brief->n_demands; d++)
    {
      if (brief->demands[d].pinned == NULL)
        route_demand (balance, d);
      else if (!follow_pinned (balance, d))
        return FALSE;
      add_load (balance, d, TRUE);
      rating->unserved += balance->routes[d].n_legs == 0 ? brief->demands[d].weight : 0;
      if (d % LAP == LAP - 1 || d + 1 == brief->n_demands)
        {
          rate_loads (balance, rating);
          balance->laps[d / LAP] = *rating;
          if (lags (balance, d / LAP, ceiling))
            return FALSE;
        }
    }
  return TRUE;
}

static void
route_again (WtBalance *balance, WtRating *rating)
{
  const WtBrief *brief = balance->brief;

  rating->faulty = rating->unserved = 0;
  rating->length = rating->nearness = 0;
  for (guint d = 0; d < brief->n_demands; d++)
    {
      if (brief->demands[d].pinned == NULL && balance->routes[d].n_legs > 0)
        {
          add_load (balance, d, FALSE);
          route_demand (balance, d);
          add_load (balance, d, TRUE);
        }
      rating->unserved += balance->routes[d].n_legs == 0 ? brief->demands[d].weight : 0;
      rating->faulty += balance->routes[d].faulty ? brief->demands[d].weight : 0;
      rating->length += balance->routes[d].length;
    }
  if (balance->noise != NULL)
    rate_noise (balance, rating);
  rate_loads (balance, rating);
}

gboolean
wt_balance_route (WtBalance *balance,
                  WtLayout *layout,
                  WtBalanceCare care,
                  double ceiling,
                  WtRating *rating)
{
  const WtBrief *brief = balance->brief;
  gboolean thorough = care == WT_BALANCE_THOROUGHLY;

  *rating = (WtRating){ 0 };
  balance->steps += brief->n_links;
  if (!wt_trees_build (balance->trees, brief, layout))
    return FALSE;
  memset (balance->loads, 0, 2 * sizeof (guint) * balance->trees->n_trees);
  memset (balance->routes, 0, brief->n_demands * sizeof (Route));
  balance->layout = layout;
  balance->n_legs = 0;
  balance->measuring = brief->needs_links;
  balance->load_price = 1;
  balance->length_price = 0;
  if (balance->noise != NULL)
    wt_layout_noise_reset (balance->noise, layout);
  if (!route_first_time (balance, ceiling, rating))
    return FALSE;
  if (balance->noise != NULL)
    spread_noise (balance);
  route_again (balance, rating);
  balance->measuring |= thorough;
  for (guint pass = 0;
       thorough && pass < THOROUGH_PASSES && wt_balance_get_cost (balance, rating) <= ceiling;
       pass++)
    {
      double load = rating->greatest_load;

      balance->length_price =
          LENGTH_PRICE * (eighth_power (load + 1) - eighth_power (load)) / brief->mean_length;
      route_again (balance, rating);
    }
  return wt_balance_get_cost (balance, rating) <= ceiling;
}

guint
wt_balance_list_wanting (const WtBalance *balance, guint *demands)
{
  guint n_wanting = 0;

  for (guint d = 0; d < balance->brief->n_demands; d++)
    if (balance->routes[d].n_legs == 0 || balance->routes[d].faulty || balance->routes[d].noisy)
      demands[n_wanting++] = d;
  return n_wanting;
}

guint64
wt_balance_get_steps (const WtBalance *balance)
{
  return balance->steps;
}

GArray *
wt_balance_list_sites (const WtBalance *balance, guint demand)
{
  g_return_val_if_fail (balance != NULL && demand < balance->brief->n_demands, NULL);

  const Route *route = &balance->routes[demand];
  GArray *sites = g_array_new (FALSE, FALSE, sizeof (WtNode));

  for (guint i = 0; i < route->n_legs; i++)
    wt_trees_append_sites (balance->trees, balance->legs[route->first_leg + i], sites);
  return sites;
}

double
wt_balance_get_cost (const WtBalance *balance, const WtRating *rating)
{
  return 0.3 * rating->greatest_load + 0.7 * rating->norm + balance->penalty * rating->unserved
         + price_faults (balance, rating);
}

void
wt_balance_set_penalty (WtBalance *balance, double penalty)
{
  balance->penalty = penalty;
}

int
wt_rating_compare (const WtRating *a, const WtRating *b)
{
  if (a->unserved != b->unserved)
    return a->unserved < b->unserved ? -1 : 1;
  if (a->faulty != b->faulty)
    return a->faulty < b->faulty ? -1 : 1;
  if (a->greatest_load != b->greatest_load)
    return a->greatest_load < b->greatest_load ? -1 : 1;
  return (a->norm > b->norm) - (a->norm < b->norm);
}
