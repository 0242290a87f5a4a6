#include "solve/search/wt-improve.h"

#include "solve/search/wt-ejection-chains.h"

typedef struct
{
  const WtInstance *tree;
  WtScheme *scheme;
  WtChains *chains;
  guint goal;
} Improver;

static const int no_margin[WT_N_STRAIGHT_KINDS] = { 0, 0 };

static gboolean
is_done (const Improver *improver)
{
  return improver->scheme->n_colours <= improver->goal || wt_chains_are_stopped (improver->chains);
}

/* Returns the requests, those that had idle channels first. After an edit these are the new ones,
 * and housing them disturbs least. */
static WtGroups *
make_idle_channels_host (WtScheme *scheme)
{
  g_autofree guint *was_busy = g_new (guint, scheme->tree->n_requests);

  for (guint r = 0; r < scheme->tree->n_requests; r++)
    {
      WtDuty duty = wt_duty_alone (scheme->tree, r);

      was_busy[r] = wt_scheme_count_idle (scheme, r) == 0;
      wt_scheme_add (scheme, &duty, wt_scheme_count_idle (scheme, r));
    }
  wt_scheme_fit_free (scheme);
  return wt_groups_new (2, was_busy, scheme->tree->n_requests);
}

static void
drop_hosts (Improver *improver, const guint *order)
{
  wt_chains_begin_pass (improver->chains, no_margin);
  for (guint i = 0; i < improver->tree->n_requests; i++)
    for (WtKind kind = 0; kind < WT_N_STRAIGHT_KINDS; kind++)
      {
        WtDuty duty = wt_duty_for_kind (improver->tree, order[i], kind);

        while (duty.type == WT_DUTY_HOST && wt_scheme_get (improver->scheme, &duty) > 0
               && !is_done (improver) && wt_chains_rehouse (improver->chains, &duty))
          wt_scheme_fit_free (improver->scheme);
      }
}

/* Restocks the nodes that have no more than @level colours of @kind left: all at once if a chain
 * can, and otherwise branch by branch. Returns whether any chain was found. */
static gboolean
restock (Improver *improver, WtKind kind, int level)
{
  gboolean any = FALSE;
  const WtForest *forest = improver->tree->forest;
  const WtLevels *stock = improver->scheme->stock[kind];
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

/* Where every node can be restocked, a free colour goes. Where only some can, they no longer stand
 * in the way of other chains. */
static void
drop_free_colours (Improver *improver, WtKind kind, int depth)
{
  int margin[WT_N_STRAIGHT_KINDS] = { 0, 0 };

  margin[kind] = depth;
  wt_chains_begin_pass (improver->chains, margin);
  for (int level = 0; level < depth && restock (improver, kind, level);)
    {
      guint before = improver->scheme->n_colours;

      wt_scheme_fit_free (improver->scheme);
      level = improver->scheme->n_colours < before ? 0 : level + 1;
    }
}

static void
split_pairs (Improver *improver)
{
  const WtPairing *pairing = improver->scheme->pairing;

  wt_chains_begin_pass (improver->chains, no_margin);
  for (guint r = 0; r < improver->tree->n_requests && !is_done (improver); r++)
    if (pairing->first[r] != WT_NO_BOND)
      {
        WtDuty pair = wt_duty_pair (r, pairing->bonds[pairing->first[r]].partner);
        WtDuty alone = wt_duty_alone (improver->tree, pair.partner);

        if (wt_chains_rehouse (improver->chains, &pair)
            && wt_scheme_get (improver->scheme, &alone) > 0)
          wt_chains_rehouse (improver->chains, &alone);
      }
  wt_scheme_fit_free (improver->scheme);
}

void
wt_improve (WtPart *part, WtScheme *scheme, guint goal, guint patience)
{
  g_autoptr (WtChains) chains = wt_chains_new (part, scheme);
  Improver improver = { part->tree, scheme, chains, goal };
  g_autoptr (WtGroups) order = make_idle_channels_host (scheme);
  int depth = 1; /* how many colours to bring into stock; it doubles while that pays */

  for (guint failures = 0; failures <= patience && !is_done (&improver);)
    {
      guint before = scheme->n_colours;

      if (failures > 0)
        split_pairs (&improver);
      drop_hosts (&improver, order->items);
      for (WtKind kind = 0; kind < WT_N_STRAIGHT_KINDS && !is_done (&improver); kind++)
        drop_free_colours (&improver, kind, depth);
      failures = scheme->n_colours < before ? 0 : failures + (depth == 1);
      depth = scheme->n_colours + depth < before ? 2 * depth : 1;
    }
}
