/* Turns plans and cliques into what the flood understands: links, and signals between two nodes.
 * What graph/ has worked out serves only to order the clashes that were found, and to name their
 * fibres. */

#include "solve/check/wt-check.h"

#include "solve/check/wt-check-signals.h"
#include "solve/check/wt-flood-pairs.h"
#include "util/wt-sort.h"

G_STATIC_ASSERT (WT_NO_NODE == WT_FLOOD_NO_PARENT);
G_STATIC_ASSERT (WT_NO_WAVELENGTH == 0);

static WtFloodForest *
read_links (const WtInstance *instance)
{
  return wt_flood_forest_new (instance->forest->parent, instance->forest->n_nodes);
}

/* One signal for each request that has channels. Free them with g_free(). */
static WtLightSignal *
list_signals (const WtPlan *plan, guint *n_signals)
{
  const WtInstance *instance = plan->instance;
  WtLightSignal *signals = g_new (WtLightSignal, (gsize) instance->n_requests + 1);
  guint n = 0;

  for (guint r = 0; r < instance->n_requests; r++)
    {
      WtLightSignal signal = { r, instance->requests[r].source, instance->requests[r].target };

      signal.wavelengths = wt_plan_get (plan, r, &signal.n_wavelengths);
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

static GArray *
find_clashes (const WtPlan *plan, guint limit)
{
  const WtInstance *instance = plan->instance;
  g_autoptr (WtFloodForest) links = read_links (instance);
  guint n_signals;
  g_autofree WtLightSignal *signals = list_signals (plan, &n_signals);
  g_autoptr (GArray) found =
      wt_find_signal_clashes (links, signals, n_signals, limit, rank_clash, instance->forest);
  GArray *clashes = g_array_sized_new (FALSE, FALSE, sizeof (WtClash), found->len);

  for (guint i = 0; i < found->len; i++)
    {
      WtSignalClash pair = g_array_index (found, WtSignalClash, i);
      guint victim = signals[pair.victim].owner;
      WtClash clash = { signals[pair.disturber].owner, victim, pair.wavelength,
                        instance->requests[victim].last };

      g_array_append_val (clashes, clash);
    }
  return clashes;
}

GArray *
wt_plan_find_clashes (const WtPlan *plan, guint limit)
{
  g_return_val_if_fail (plan != NULL, NULL);

  return find_clashes (plan, limit);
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

static gboolean
is_clique (const WtClique *clique, const WtInstance *instance)
{
  g_autoptr (WtFloodForest) links = read_links (instance);
  const guint *members = (const guint *) clique->requests->data;
  g_autofree WtBeam *beams = g_new0 (WtBeam, clique->requests->len);
  guint64 size = 0;

  for (guint i = 0; i < clique->requests->len; i++)
    {
      const WtRequest *request;

      if (members[i] >= instance->n_requests || (i > 0 && members[i] <= members[i - 1]))
        return FALSE;
      request = &instance->requests[members[i]];
      if (!wt_flood_forest_route (links, request->source, request->target, &beams[i]))
        return FALSE;
      size += request->count;
    }
  return size == clique->size && all_interfere (links, beams, clique->requests->len);
}

gboolean
wt_clique_check (const WtClique *clique, const WtInstance *instance)
{
  g_return_val_if_fail (clique != NULL && instance != NULL, FALSE);

  return is_clique (clique, instance);
}

static gboolean
uses_each_wavelength (const WtPlan *plan)
{
  g_autofree guint8 *used = NULL;
  guint n_used = 0;

  if (plan->n_wavelengths > plan->instance->n_channels)
    return FALSE;

  used = g_new0 (guint8, (gsize) plan->n_wavelengths + 1);
  for (guint c = 0; c < plan->instance->n_channels; c++)
    {
      WtWavelength wavelength = plan->wavelengths[c];

      if (wavelength == WT_NO_WAVELENGTH || wavelength > plan->n_wavelengths)
        return FALSE;
      n_used += !used[wavelength];
      used[wavelength] = TRUE;
    }
  return n_used == plan->n_wavelengths;
}

static gboolean
has_consistent_bound (const WtPlan *plan)
{
  if (plan->lower_bound > plan->n_wavelengths)
    return FALSE;
  if (plan->bound_by == WT_BOUND_BY_CLIQUE)
    return plan->clique->size == plan->lower_bound;
  return plan->clique->size <= plan->lower_bound;
}

gboolean
wt_plan_check (const WtPlan *plan)
{
  g_autoptr (GArray) clashes = NULL;

  g_return_val_if_fail (plan != NULL, FALSE);

  if (!uses_each_wavelength (plan) || !has_consistent_bound (plan))
    return FALSE;

  clashes = wt_plan_find_clashes (plan, 1);
  return clashes->len == 0 && wt_clique_check (plan->clique, plan->instance);
}
