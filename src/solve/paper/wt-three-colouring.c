/* Each channel has a list of the wavelengths that it may still take. Once a dominating set has its
 * wavelengths, no list has more than two, and such lists can be settled without backtracking. */

#include <string.h>

#include "graph/wt-sides.h"
#include "solve/lessons/wt-lesson-steps.h"
#include "solve/paper/wt-colourable.h"
#include "solve/paper/wt-two-approx.h"

#define N_WAVELENGTHS 3
#define ALL_WAVELENGTHS ((1U << N_WAVELENGTHS) - 1)
#define MAX_DOMINATING 3 /* by Lemma 17 */

/* The same interference graph, rooted at a leaf at which request @first starts. If none starts
 * there, every request is reversed, which keeps the graph. */
static WtInstance *
root_at_leaf (const WtInstance *tree, guint *first)
{
  WtNode leaf = tree->forest->order[tree->forest->n_nodes - 1];
  g_autoptr (WtInstance) rooted = wt_instance_reroot (tree, leaf);
  g_autofree WtRequest *reversed = NULL;

  for (*first = 0; *first < tree->n_requests; ++*first)
    if (tree->requests[*first].source == leaf)
      return g_steal_pointer (&rooted);

  reversed = g_new (WtRequest, tree->n_requests);
  for (guint r = 0; r < tree->n_requests; r++)
    {
      reversed[r] = (WtRequest){ tree->requests[r].target, tree->requests[r].source, 1 };
      if (reversed[r].source == leaf)
        *first = r;
    }
  return wt_instance_new (rooted->forest, reversed, tree->n_requests);
}

/* Lemma 17. Returns the size of a dominating @set, or 0 if the requests are all converging, or all
 * diverging, under the root @far. */
static guint
find_dominating_set (const WtInstance *original, guint set[MAX_DOMINATING], WtNode *far)
{
  g_autoptr (WtInstance) tree = root_at_leaf (original, &set[0]);
  const WtForest *forest = tree->forest;
  guint size = 1;

  set[1] = set[0];
  for (guint r = 0; r < tree->n_requests; r++)
    if (wt_fibre_is_down (tree->requests[r].last)
        && forest->depth[tree->requests[r].target] > forest->depth[tree->requests[set[1]].target])
      set[1] = r;
  *far = tree->requests[set[1]].target;
  size += set[1] != set[0];

  set[size] = WT_NO_REQUEST;
  for (guint r = 0; r < tree->n_requests; r++)
    {
      const WtRequest *request = &tree->requests[r];
      WtNode apex = wt_forest_common_ancestor (forest, request->source, request->target);
      WtNode joins = wt_forest_common_ancestor (forest, request->source, *far);

      if (forest->depth[apex] < forest->depth[joins])
        {
          set[size] = r;
          break;
        }
      if (set[size] == WT_NO_REQUEST && wt_fibre_is_down (request->last)
          && !wt_forest_is_ancestor (forest, request->target, *far))
        set[size] = r;
    }
  if (set[size] == WT_NO_REQUEST)
    return 0;
  return size + (set[size] != set[0] && set[size] != set[size - 1]);
}

/* A list as it was before a choice shortened it. */
typedef struct
{
  guint channel;
  guint8 list;
} Change;

typedef enum
{
  OUTCOME_HOLDS,
  OUTCOME_FAILS,
  OUTCOME_TOO_LONG, /* the limit or the budget ran out first */
} Outcome;

typedef struct
{
  WtReducedTree *reduced;
  guint n_channels;
  WtSides *sides; /* by channel */
  guint8 *lists;  /* by channel: its wavelengths, as bits */
  Change *changes;
  guint n_changes;
  guint *forced; /* the channels that the last choice left with one wavelength, in order */
  guint n_forced;
  guint n_followed; /* of those, how many have taken it from their neighbours' lists */
  guint stuck;      /* the channel whose list was emptied last */
} Lists;

static gboolean
is_single (guint list)
{
  return (list & (list - 1)) == 0;
}

static void
shorten (Lists *lists, guint channel, guint list)
{
  lists->changes[lists->n_changes++] = (Change){ channel, lists->lists[channel] };
  lists->lists[channel] = list;
  if (is_single (list))
    lists->forced[lists->n_forced++] = channel;
}

static void
undo (Lists *lists)
{
  while (lists->n_changes > 0)
    {
      Change change = lists->changes[--lists->n_changes];

      lists->lists[change.channel] = change.list;
    }
}

static void
begin_choice (Lists *lists)
{
  lists->n_changes = lists->n_forced = lists->n_followed = 0;
}

/* Follows all that the choice forces, for up to @limit channels. */
static Outcome
follow (Lists *lists, guint limit)
{
  while (lists->n_followed < lists->n_forced)
    {
      guint from;

      if (lists->n_followed == limit || wt_budget_is_spent (lists->reduced->budget))
        return OUTCOME_TOO_LONG;
      from = lists->forced[lists->n_followed++];
      for (guint c = 0; c < lists->n_channels; c++)
        {
          if ((lists->lists[c] & lists->lists[from]) == 0 || c == from
              || wt_sides_are_independent (&lists->sides[from], &lists->sides[c]))
            continue;
          lists->stuck = c;
          if (is_single (lists->lists[c]))
            return OUTCOME_FAILS;
          shorten (lists, c, lists->lists[c] & ~lists->lists[from]);
        }
    }
  return OUTCOME_HOLDS;
}

/* Settles a @channel that has two wavelengths left (Proposition 16). A choice that forces no clash
 * is safe to keep, since every list that it does not settle stays whole. The two choices take turns
 * under a doubling limit, so the work spent on the wrong one is within a multiple of the rest. */
static Outcome
choose (Lists *lists, guint channel)
{
  guint open = lists->lists[channel];

  for (guint limit = 1; open != 0 && !wt_budget_is_spent (lists->reduced->budget); limit *= 2)
    for (guint bit = 1; bit <= open; bit *= 2)
      if ((open & bit) != 0)
        {
          Outcome outcome;

          begin_choice (lists);
          shorten (lists, channel, bit);
          outcome = follow (lists, limit);

          if (outcome == OUTCOME_HOLDS)
            return outcome;
          if (outcome == OUTCOME_FAILS)
            open &= ~bit;
          undo (lists);
        }
  return open == 0 ? OUTCOME_FAILS : OUTCOME_TOO_LONG;
}

static WtPlan *
read_plan (const Lists *lists)
{
  WtPlan *plan = wt_plan_new (lists->reduced->tree);

  for (guint c = 0; c < lists->n_channels; c++)
    if (is_single (lists->lists[c]))
      plan->wavelengths[c] = g_bit_storage (lists->lists[c]);
  return plan;
}

/* Whether two of the channels that were just given a wavelength clash. */
static gboolean
choice_clashes (const Lists *lists)
{
  for (guint i = 0; i < lists->n_forced; i++)
    for (guint j = 0; j < i; j++)
      if (lists->lists[lists->forced[i]] == lists->lists[lists->forced[j]]
          && !wt_sides_are_independent (&lists->sides[lists->forced[i]],
                                        &lists->sides[lists->forced[j]]))
        return TRUE;
  return FALSE;
}

/* What the dominating set forces. A channel that has not been followed has no wavelength yet. */
static void
record_forcing (const Lists *lists, Outcome outcome)
{
  g_autoptr (WtPlan) plan = read_plan (lists);

  for (guint i = lists->n_followed; i < lists->n_forced; i++)
    plan->wavelengths[lists->forced[i]] = WT_NO_WAVELENGTH;
  if (outcome == OUTCOME_HOLDS)
    wt_record_forced (lists->reduced, plan);
  else if (outcome == OUTCOME_FAILS)
    wt_record_dead_end (lists->reduced, lists->stuck, plan);
}

static void
record_choice (const Lists *lists, guint channel, Outcome outcome)
{
  if (outcome == OUTCOME_FAILS
      || (outcome == OUTCOME_HOLDS && wt_trace_has_room (lists->reduced->trace)))
    {
      g_autoptr (WtPlan) plan = read_plan (lists);

      wt_record_choice (lists->reduced, channel, plan);
    }
}

/* Gives the dominating @set its @wavelengths, counted from 0, and tries to settle all other
 * channels. */
static Outcome
extend (Lists *lists, const guint *set, guint size, const guint8 *wavelengths)
{
  gboolean traced = lists->reduced->trace != NULL;
  Outcome outcome;

  memset (lists->lists, ALL_WAVELENGTHS, lists->n_channels);
  begin_choice (lists);
  for (guint i = 0; i < size; i++)
    shorten (lists, lists->reduced->tree->first_channel[set[i]], 1U << wavelengths[i]);
  if (traced)
    {
      g_autoptr (WtPlan) plan = read_plan (lists);

      wt_record_attempt (lists->reduced, set, size, plan);
    }
  if (choice_clashes (lists))
    return OUTCOME_FAILS;

  outcome = follow (lists, G_MAXUINT);
  if (traced)
    record_forcing (lists, outcome);
  for (guint c = 0; c < lists->n_channels && outcome == OUTCOME_HOLDS; c++)
    if (!is_single (lists->lists[c]))
      {
        outcome = choose (lists, c);
        if (traced)
          record_choice (lists, c, outcome);
      }
  return outcome;
}

static WtVerdict
try_colourings (WtReducedTree *reduced, const guint *set, guint size, WtPlan **witness)
{
  /* The colourings of three requests, up to the names of the wavelengths. Those that serve for one
   * or two requests come first, and n_colourings says how many to try for each size. */
  static const guint8 colourings[][MAX_DOMINATING] = {
    { 0, 0, 0 }, { 0, 1, 0 }, { 0, 0, 1 }, { 0, 1, 1 }, { 0, 1, 2 },
  };
  static const guint n_colourings[MAX_DOMINATING + 1] = { 0, 1, 2, G_N_ELEMENTS (colourings) };
  const WtInstance *tree = reduced->tree;
  g_autofree WtSides *sides = g_new0 (WtSides, tree->n_channels);
  g_autofree guint8 *bits = g_new0 (guint8, tree->n_channels);
  g_autofree Change *changes = g_new0 (Change, N_WAVELENGTHS * (gsize) tree->n_channels);
  g_autofree guint *forced = g_new0 (guint, tree->n_channels);
  Lists lists = { reduced, tree->n_channels, sides, bits, changes, 0, forced };

  for (guint r = 0; r < tree->n_requests; r++)
    for (guint c = tree->first_channel[r]; c < tree->first_channel[r + 1]; c++)
      sides[c] = wt_sides_of (tree, r);

  for (guint i = 0; i < n_colourings[size]; i++)
    {
      Outcome outcome = extend (&lists, set, size, colourings[i]);

      if (outcome == OUTCOME_TOO_LONG)
        return WT_VERDICT_UNDECIDED;
      if (outcome == OUTCOME_HOLDS)
        {
          *witness = read_plan (&lists);
          wt_plan_close_gaps (*witness);
          return WT_VERDICT_YES;
        }
    }
  return WT_VERDICT_NO;
}

WtVerdict
wt_decide_three (WtReducedTree *reduced, guint k, WtPlan **witness)
{
  g_autoptr (WtInstance) one_way = NULL;
  g_autoptr (WtPlanOutline) outline = NULL;
  guint set[MAX_DOMINATING];
  WtNode far;
  guint size = find_dominating_set (reduced->tree, set, &far);

  g_return_val_if_fail (k == N_WAVELENGTHS && witness != NULL, WT_VERDICT_UNDECIDED);

  if (size > 0)
    {
      if (reduced->trace != NULL)
        wt_record_dominating_set (reduced, set, size);
      return try_colourings (reduced, set, size, witness);
    }

  one_way = wt_instance_reroot (reduced->tree, far);
  outline = wt_outline_straight_kinds (one_way);
  if (reduced->trace != NULL)
    {
      g_autoptr (WtPlan) plan = wt_plan_outline_realise (outline);

      wt_record_one_way (reduced, far, plan);
    }
  if (outline->n_wavelengths > k)
    return WT_VERDICT_NO;
  *witness = wt_plan_outline_realise (outline);
  return WT_VERDICT_YES;
}
