/* Lowers the true count of a design by changing routes and wavelengths together.
 *
 * It aims at one slot fewer than it has. A request with no place takes the route and the slots on
 * which those that it evicts weigh least, and each one evicted weighs more from then on. */
#pragma once

#include "model/snapshot/wt-snapshot.h"
#include "util/wt-budget.h"

typedef struct
{
  double max_km;       /* 0 for no limit */
  gboolean must_reach; /* it takes no route that the present noise would drown */
  guint bound;         /* a count below which it need not try */
  guint64 n_steps;     /* each about a nanosecond or two */
  guint32 seed;
  WtBudget *budget;
} WtRerouting;

/* A copy of the network of @snapshot with routes and wavelengths stored, which are at least as good
 * as @plan and as short as it readily finds. NULL if there is nothing to choose, or the problem has
 * locks or reservations or is too large. Diverse requests keep their routes. */
WtNetwork *wt_reroute (const WtSnapshot *snapshot, const WtPlan *plan, const WtRerouting *options);
