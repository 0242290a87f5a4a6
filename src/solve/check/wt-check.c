/* Turns plans and cliques into what the flood understands: links, and signals between two nodes.
 * What graph/ has worked out serves only to order the clashes that were found, and to name their
 * fibres. */

#include "solve/check/wt-check.h"

#include "solve/check/wt-check-signals.h"
#include "solve/check/wt-check-ties.h"
#include "solve/check/wt-flood-pairs.h"
#include "util/wt-sort.h"

G_STATIC_ASSERT (WT_NO_NODE == WT_FLOOD_NO_PARENT);
G_STATIC_ASSERT (WT_NO_WAVELENGTH == 0);

static WtFloodForest *
read_links (const WtInstance *instance)
{
  return wt_flood_forest_new (instance->forest->parent, instance->forest->n_nodes);
}

/* One signal for each leg that has channels, whose number goes in @legs. Free them with g_free().
 */
static WtLightSignal *
list_signals (const WtPlan *plan, guint *legs, guint *n_signals)
{
  const WtInstance *instance = plan->instance;
  WtLightSignal *signals = g_new (WtLightSignal, (gsize) instance->n_requests + 1);
  guint n = 0;

  for (guint leg = 0; leg < instance->n_requests; leg++)
    {
      guint r = plan->problem != NULL ? plan->problem->request_of[leg] : leg;
      WtLightSignal signal = { r, instance->requests[leg].source, instance->requests[leg].target };

      signal.wavelengths = wt_plan_get (plan, r, &signal.n_wavelengths);
      signal.width = wt_plan_get_width (plan, r);
      legs[n] = leg;
      if (signal.n_wavelengths > 0)
        signals[n++] = signal;
    }
  *n_signals = n;
  return signals;
}

/* Under one signal come its victims, in a walk round the tree from its source, and then its
 * disturbers, in a walk from the root. */
static guint
rank_clash (const WtLightSignal *own,
            const WtLightSignal *other,
            gboolean other_is_victim,
            gconstpointer user_data)
{
  const WtForest *forest = user_data;

  if (!other_is_victim)
    return 2 * forest->n_nodes + forest->enter[other->from];
  if (forest->enter[other->to] > forest->enter[own->from])
    return forest->enter[other->to];
  return forest->n_nodes + forest->leave[other->to];
}

GArray *
wt_plan_find_clashes (const WtPlan *plan, guint limit)
{
  g_return_val_if_fail (plan != NULL, NULL);

  const WtInstance *instance = plan->instance;
  g_autoptr (WtFloodForest) links = read_links (instance);
  guint n_signals;
  g_autofree guint *legs = g_new0 (guint, (gsize) instance->n_requests + 1);
  g_autofree WtLightSignal *signals = list_signals (plan, legs, &n_signals);
  g_autoptr (GArray) found =
      wt_find_signal_clashes (links, signals, n_signals, limit, rank_clash, instance->forest);
  GArray *clashes = g_array_sized_new (FALSE, FALSE, sizeof (WtClash), found->len);

  for (guint i = 0; i < found->len; i++)
    {
      WtSignalClash pair = g_array_index (found, WtSignalClash, i);
      WtClash clash = { signals[pair.disturber].owner, signals[pair.victim].owner, pair.wavelength,
                        instance->requests[legs[pair.victim]].last };

      g_array_append_val (clashes, clash);
    }
  return clashes;
}

static gboolean
stop_at_first_pair (guint id, const WtPairedBeam *others, guint n_others, gpointer user_data)
{
  return FALSE;
}

static gboolean
all_interfere (const WtFloodForest *links, const WtBeam *beams, guint n_beams)
{
  guint n_fibres = 2 * wt_flood_forest_count_nodes (links);
  g_autofree WtKeyed *order = g_new (WtKeyed, n_beams);
  g_autofree WtBeam *sorted = g_new (WtBeam, n_beams);

  /* Beams that start near each other reach much the same receivers, which makes the search fast. */
  for (guint i = 0; i < n_beams; i++)
    order[i] =
        (WtKeyed){ beams[i].first + (wt_flood_fibre_descends (beams[i].first) ? n_fibres : 0), i };
  wt_sort (order, n_beams);
  for (guint i = 0; i < n_beams; i++)
    sorted[i] = beams[order[i].value];
  return wt_flood_find_pairs (links, sorted, n_beams, WT_PAIRS_INDEPENDENT, stop_at_first_pair,
                              NULL);
}

/* With no @problem, each leg of @instance is a request. */
static gboolean
is_clique (const WtClique *clique, const WtInstance *instance, const WtProblem *problem)
{
  g_autoptr (WtFloodForest) links = read_links (instance);
  const guint *members = (const guint *) clique->requests->data;
  guint n_requests = problem != NULL ? problem->n_requests : instance->n_requests;
  g_autofree WtBeam *beams = g_new0 (WtBeam, clique->requests->len);
  guint64 size = 0;

  for (guint i = 0; i < clique->requests->len; i++)
    {
      const WtRequest *leg;

      if (members[i] >= n_requests || (i > 0 && members[i] <= members[i - 1]))
        return FALSE;
      leg = &instance->requests[problem != NULL ? problem->first_leg[members[i]] : members[i]];
      if (!wt_flood_forest_route (links, leg->source, leg->target, &beams[i]))
        return FALSE;
      size += problem != NULL ? wt_problem_count_slots (problem, members[i]) : leg->count;
    }
  if (size != clique->size)
    return FALSE;
  return n_requests < instance->n_requests ? wt_check_all_clash (links, problem, clique->requests)
                                           : all_interfere (links, beams, clique->requests->len);
}

static WtPlan *
plan_of_locks (const WtProblem *problem)
{
  WtPlan *plan = wt_plan_new_for_problem (problem);

  for (guint c = 0; c < problem->n_channels; c++)
    plan->wavelengths[c] = problem->locks[c];
  return plan;
}

GArray *
wt_list_lock_faults (const WtProblem *problem, guint limit)
{
  g_return_val_if_fail (problem != NULL, NULL);

  GArray *faults = g_array_new (FALSE, FALSE, sizeof (WtLockFault));
  g_autoptr (WtPlan) locked = NULL;
  g_autoptr (GArray) clashes = NULL;

  if (problem->n_locked == 0)
    return faults;

  locked = plan_of_locks (problem);
  for (guint r = 0; r < problem->n_requests; r++)
    WT_FOR_EACH_CHANNEL (c, problem, r)
      if (problem->locks[c] != WT_NO_WAVELENGTH && faults->len < limit)
        {
          WtWavelength slot = wt_slots_find (problem->reserved, wt_plan_get_slots (locked, r, c));
          WtLockFault fault = { WT_LOCK_FAULT_RESERVED, r, WT_NO_REQUEST, slot, WT_NO_FIBRE };

          if (slot != WT_NO_WAVELENGTH)
            g_array_append_val (faults, fault);
        }

  clashes = wt_plan_find_clashes (locked, limit - faults->len);
  for (guint i = 0; i < clashes->len; i++)
    {
      WtClash clash = g_array_index (clashes, WtClash, i);
      WtLockFault fault = { WT_LOCK_FAULT_CLASH, clash.disturber, clash.victim, clash.wavelength,
                            clash.fibre };

      g_array_append_val (faults, fault);
    }
  return faults;
}

static gboolean
keeps_constraints (const WtPlan *plan, const GArray *used)
{
  const WtProblem *problem = plan->problem;

  for (guint c = 0; c < plan->n_channels; c++)
    if (problem->locks[c] != WT_NO_WAVELENGTH && problem->locks[c] != plan->wavelengths[c])
      return FALSE;
  for (guint i = 0; i < used->len; i++)
    if (wt_slots_find (problem->reserved, wt_slots_get (used, i)) != WT_NO_WAVELENGTH)
      return FALSE;
  return TRUE;
}

/* Narrow channels can always move down into an unused slot, unless a lock holds theirs. Wide ones
 * can if nothing is locked or reserved. */
static gboolean
has_needless_gap (const WtPlan *plan, const GArray *used)
{
  const WtProblem *problem = plan->problem;
  g_autoptr (WtPlan) locks = NULL;
  g_autoptr (GArray) locked = NULL;
  g_autoptr (GArray) taken = NULL;
  WtWavelength gap;

  if (problem == NULL || (problem->n_locked == 0 && problem->reserved->len == 0))
    return wt_plan_highest_wavelength (plan) > plan->n_wavelengths;
  if (problem->widest > 1)
    return FALSE;

  locks = plan_of_locks (problem);
  locked = wt_plan_list_slots (locks);
  taken = wt_slots_unite (used, problem->reserved);
  gap = wt_slots_find_gap (taken, 1, 1);
  for (guint c = 0; c < plan->n_channels; c++)
    if (plan->wavelengths[c] > gap
        && wt_slots_find (locked, (WtRange){ plan->wavelengths[c], plan->wavelengths[c] + 1 })
               == WT_NO_WAVELENGTH)
      return TRUE;
  return FALSE;
}

static gboolean
uses_the_right_slots (const WtPlan *plan)
{
  g_autoptr (GArray) used = wt_plan_list_slots (plan);

  return wt_plan_is_complete (plan) && wt_slots_count (used) == plan->n_wavelengths
         && (plan->problem == NULL || keeps_constraints (plan, used))
         && !has_needless_gap (plan, used);
}

/* The clique is known to be one. */
static gboolean
has_consistent_bound (const WtPlan *plan)
{
  g_autoptr (WtFloodForest) links = NULL;

  if (plan->lower_bound > plan->n_wavelengths || plan->clique->size > plan->lower_bound)
    return FALSE;
  if (plan->bound_by == WT_BOUND_BY_CLIQUE)
    return plan->clique->size == plan->lower_bound;
  if (plan->bound_by != WT_BOUND_BY_LOCKS)
    return TRUE;

  links = read_links (plan->instance);
  return plan->problem != NULL
         && plan->lower_bound - plan->clique->size
                == wt_check_count_barred (links, plan->problem, plan->clique->requests);
}

gboolean
wt_plan_check (const WtPlan *plan)
{
  g_autoptr (GArray) clashes = NULL;

  g_return_val_if_fail (plan != NULL, FALSE);

  if (!uses_the_right_slots (plan))
    return FALSE;

  clashes = wt_plan_find_clashes (plan, 1);
  return clashes->len == 0 && is_clique (plan->clique, plan->instance, plan->problem)
         && has_consistent_bound (plan);
}
