#include "solve/search/wt-improve.h"

#include "solve/search/wt-ejection-chains.h"

typedef struct
{
  const WtInstance *tree;
  WtPlanOutline *outline;
  WtChains *chains;
  guint goal;
} Improver;

static const int no_margin[WT_N_STRAIGHT_KINDS] = { 0, 0 };

static gboolean
is_done (const Improver *improver)
{
  return improver->outline->n_wavelengths <= improver->goal
         || wt_chains_are_stopped (improver->chains);
}

/* Makes a host of each idle channel, since chains move only channels that have a duty. Returns the
 * requests, those that had idle channels first. After an edit these are the new ones, and moving
 * them disturbs least. */
static WtGroups *
make_idle_channels_host (WtPlanOutline *outline)
{
  g_autofree guint *was_busy = g_new (guint, outline->tree->n_requests);

  for (guint r = 0; r < outline->tree->n_requests; r++)
    {
      WtDuty duty = wt_duty_alone (outline->tree, r);

      was_busy[r] = wt_plan_outline_count_idle (outline, r) == 0;
      wt_plan_outline_add (outline, &duty, wt_plan_outline_count_idle (outline, r));
    }
  wt_plan_outline_fit_free (outline);
  return wt_groups_new (2, was_busy, outline->tree->n_requests);
}

/* Saves a wavelength for each host that no member needs and that a chain can place elsewhere. */
static void
drop_hosts (Improver *improver, const guint *order)
{
  wt_chains_begin_pass (improver->chains, no_margin);
  for (guint i = 0; i < improver->tree->n_requests; i++)
    for (WtKind kind = 0; kind < WT_N_STRAIGHT_KINDS; kind++)
      {
        WtDuty duty = wt_duty_for_kind (improver->tree, order[i], kind);

        while (duty.type == WT_DUTY_HOST && wt_plan_outline_get (improver->outline, &duty) > 0
               && !is_done (improver) && wt_chains_relocate (improver->chains, &duty))
          wt_plan_outline_fit_free (improver->outline);
      }
}

/* Raises the stock of @kind at the nodes that have no more than @level: at all of them at once if a
 * chain can, and otherwise branch by branch. Returns whether any chain was found. */
static gboolean
restock (Improver *improver, WtKind kind, int level)
{
  gboolean any = FALSE;
  const WtForest *forest = improver->tree->forest;
  const WtLevels *stock = improver->outline->stock[kind];
  g_autoptr (GArray) ranges = g_array_new (FALSE, FALSE, sizeof (WtRange));
  WtRange range = { 1, forest->n_nodes };

  g_array_append_val (ranges, range);
  while (ranges->len > 0 && !is_done (improver))
    {
      guint first;
      WtScope scope;
      WtNode node;

      range = g_array_index (ranges, WtRange, ranges->len - 1);
      g_array_set_size (ranges, ranges->len - 1);
      first = wt_levels_find_first (stock, range, level);
      if (first == WT_NO_POSITION)
        continue;
      scope = wt_scope_around (forest, first, wt_levels_find_last (stock, range, level));
      if (wt_chains_restock (improver->chains, kind, scope))
        {
          any = TRUE;
          continue;
        }

      node = forest->order[first];
      if (node == wt_scope_node (scope))
        {
          range.begin = first + 1;
        }
      else
        {
          node = wt_fibre_lower_end (wt_forest_fibre_toward (forest, wt_scope_node (scope), node));
          range.begin = forest->leave[node];
          g_array_append_val (ranges, range);
          range = (WtRange){ first, forest->leave[node] };
        }
      g_array_append_val (ranges, range);
    }
  return any;
}

/* Tries to raise the stock of @kind to @depth everywhere. Each time that all nodes have some, a
 * free wavelength is dropped. Raising only some nodes still makes room for later chains. */
static void
drop_free_wavelengths (Improver *improver, WtKind kind, int depth)
{
  int margin[WT_N_STRAIGHT_KINDS] = { 0, 0 };

  margin[kind] = depth;
  wt_chains_begin_pass (improver->chains, margin);
  for (int level = 0; level < depth && restock (improver, kind, level);)
    {
      guint before = improver->outline->n_wavelengths;

      wt_plan_outline_fit_free (improver->outline);
      level = improver->outline->n_wavelengths < before ? 0 : level + 1;
    }
}

/* Breaks up pairs whose requests fit elsewhere. That may save nothing, but gives the next round a
 * different outline to work on. */
static void
split_pairs (Improver *improver)
{
  const WtPairing *pairing = improver->outline->pairing;

  wt_chains_begin_pass (improver->chains, no_margin);
  for (guint r = 0; r < improver->tree->n_requests && !is_done (improver); r++)
    if (pairing->first[r] != WT_NO_BOND)
      {
        WtDuty pair = wt_duty_pair (r, pairing->bonds[pairing->first[r]].partner);
        WtDuty alone = wt_duty_alone (improver->tree, pair.partner);

        if (wt_chains_relocate (improver->chains, &pair)
            && wt_plan_outline_get (improver->outline, &alone) > 0)
          wt_chains_relocate (improver->chains, &alone);
      }
  wt_plan_outline_fit_free (improver->outline);
}

void
wt_improve (WtReducedTree *reduced, WtPlanOutline *outline, guint goal, guint patience)
{
  g_autoptr (WtChains) chains = NULL;
  g_autoptr (WtGroups) order = NULL;
  Improver improver;
  int depth = 1; /* the stock to aim for; it doubles while rounds save more than that */

  g_return_if_fail (outline->tree == reduced->tree);

  chains = wt_chains_new (reduced, outline);
  order = make_idle_channels_host (outline);
  improver = (Improver){ reduced->tree, outline, chains, goal };
  for (guint failures = 0; failures <= patience && !is_done (&improver);)
    {
      guint before = outline->n_wavelengths;

      if (failures > 0)
        split_pairs (&improver);
      drop_hosts (&improver, order->items);
      for (WtKind kind = 0; kind < WT_N_STRAIGHT_KINDS && !is_done (&improver); kind++)
        drop_free_wavelengths (&improver, kind, depth);
      failures = outline->n_wavelengths < before ? 0 : failures + (depth == 1);
      depth = outline->n_wavelengths + depth < before ? 2 * depth : 1;
    }
}
