#include "solve/tied/wt-shrink.h"

#include "solve/tied/wt-eviction.h"
#include "solve/tied/wt-fill.h"
#include "solve/tied/wt-pinning.h"
#include "solve/tied/wt-shortest-chain.h"

/* The moves in the shortest of a series of attempts. */
#define SHORT_MOVES 30

/* Chains get so many times the effort. One that is cut short is of no use, and the eviction search,
 * which follows, moves far more channels. */
#define CHAIN_FACTOR 4

/* One attempt in so many is at the highest cell. */
#define TOP_PERIOD 8

#define ANY_MOVES G_MAXUINT64

/* The lowest slots, one cell fewer than the best plan uses. */
static GArray *
list_fewer (const WtTiedSearch *search)
{
  return wt_tied_search_list_lowest (search, search->best->n_wavelengths - search->grain);
}

static void
shrink_by_chains (WtTiedSearch *search, guint64 effort)
{

  for (guint64 until = search->steps + effort; wt_tied_search_goes_on (search, until);)
    {
      g_autoptr (GArray) slots = list_fewer (search);
      g_autoptr (WtBoard) board = wt_board_new (search, slots, search->best);
      g_autoptr (WtPlan) plan = wt_plan_new_for_problem (search->problem);

      for (guint c = 0; c < plan->n_channels; c++)
        if (!wt_board_has (board, c) && !wt_place_by_shortest_chain (board, c, until))
          return;
      wt_board_write (board, plan);
      wt_tied_search_offer_plan (search, plan);
    }
}

/* Offers a plan within @slots, if the eviction search finds one from @from. */
static gboolean
attempt (WtTiedSearch *search,
         const GArray *slots,
         const WtPlan *from,
         guint64 moves,
         guint64 until)
{
  g_autoptr (WtEviction) eviction = wt_eviction_new (search, slots, from);
  g_autoptr (WtPlan) plan = NULL;

  if (!wt_eviction_run (eviction, moves, until))
    return FALSE;
  plan = wt_eviction_get_plan (eviction);
  wt_tied_search_offer_plan (search, plan);
  wt_tied_search_report (search);
  return TRUE;
}

void
wt_shrink_to_goal (WtTiedSearch *search, guint64 effort)
{
  g_return_if_fail (search != NULL && search->best != NULL);

  g_autoptr (GArray) slots = NULL;
  g_autoptr (WtEviction) eviction = NULL;
  g_autoptr (WtPlan) plan = NULL;

  if (!wt_tied_search_goes_on (search, G_MAXUINT64))
    return;
  slots = wt_tied_search_list_lowest (search, wt_tied_search_get_goal (search));
  eviction = wt_eviction_new (search, slots, search->best);
  wt_eviction_run (eviction, ANY_MOVES, search->steps + effort);

  /* A near miss may still beat the best. */
  plan = wt_eviction_get_plan (eviction);
  if (wt_fill_first_fit (search, plan, NULL))
    wt_tied_search_offer_plan (search, plan);
}

static gboolean
close_top (WtTiedSearch *search, guint64 moves, guint64 until)
{
  g_autoptr (GArray) slots = list_fewer (search);

  return attempt (search, slots, search->best, moves, until);
}

/* The slots that the best plan could do without: those that neither a lock nor the clique has. */
static GArray *
list_wasted (const WtTiedSearch *search, const GArray *used)
{
  const GArray *members = search->clique->requests;
  g_autoptr (WtPlan) needed = wt_tied_search_new_plan (search);
  g_autoptr (GArray) needed_slots = NULL;
  g_autoptr (GArray) wasted = NULL;

  for (guint i = 0; i < members->len; i++)
    WT_FOR_EACH_CHANNEL (c, needed, g_array_index (members, guint, i))
      needed->wavelengths[c] = search->best->wavelengths[c];
  needed_slots = wt_plan_list_slots (needed);
  wasted = wt_slots_subtract (used, needed_slots);
  return wasted->len > 0 ? g_steal_pointer (&wasted) : wt_slots_subtract (used, search->locked);
}

static WtRange
draw_cell (WtTiedSearch *search, const GArray *slots)
{
  guint skip = search->grain * wt_tied_search_draw (search, wt_slots_count (slots) / search->grain);
  const WtRange *run = (const WtRange *) slots->data;

  for (; skip >= run->end - run->begin; run++)
    skip -= run->end - run->begin;
  return (WtRange){ run->begin + skip, run->begin + skip + search->grain };
}

/* Cuts @cell out of the @used slots. The rest of its run closes up, unless a lock holds it. */
static gboolean
cut (WtTiedSearch *search, const GArray *used, WtRange cell, guint64 moves, guint64 until)
{
  g_autoptr (GArray) slots = g_array_copy ((GArray *) used);
  g_autoptr (WtPlan) from = wt_plan_copy (search->best);
  WtRange rest = { cell.end, wt_slots_get (used, wt_slots_search (used, cell.begin)).end };

  if (rest.begin < rest.end && wt_slots_find (search->locked, rest) != WT_NO_WAVELENGTH)
    rest.end = rest.begin;
  for (guint c = 0; c < from->n_channels; c++)
    if (wt_range_holds (rest, from->wavelengths[c]))
      from->wavelengths[c] -= search->grain;
    else if (wt_range_holds (wt_plan_get_slots (from, search->owner[c], c), cell.begin))
      from->wavelengths[c] = WT_NO_WAVELENGTH;
  wt_slots_remove (slots, (WtRange){ rest.end - search->grain, rest.end });
  return attempt (search, slots, from, moves, until);
}

/* The sequence of Luby, Sinclair and Zuckerman, from 1: 1, 1, 2, 1, 1, 2, 4, and so on. It gives
 * each length of attempt the same time in all. */
static guint64
luby (guint turn)
{
  while ((turn & (turn + 1)) != 0)
    turn -= (1U << (g_bit_storage (turn) - 1)) - 1;
  return ((guint64) turn + 1) / 2;
}

/* The eviction search cannot slide channels, so among wide ones it cannot gather the waste that
 * lies between them. Cuts take it where it lies. Returns FALSE if none succeeds in time. */
static gboolean
cut_any (WtTiedSearch *search, guint *turn, guint64 until)
{
  g_autoptr (GArray) used = wt_plan_list_slots (search->best);
  g_autoptr (GArray) wasted = list_wasted (search, used);

  while (wt_tied_search_goes_on (search, until))
    {
      guint64 moves = SHORT_MOVES * luby (++*turn);

      if (wt_tied_search_draw (search, TOP_PERIOD) == 0
              ? close_top (search, moves, until)
              : cut (search, used, draw_cell (search, wasted), moves, until))
        return TRUE;
    }
  return FALSE;
}

void
wt_shrink_by_cells (WtTiedSearch *search, guint64 effort)
{
  g_return_if_fail (search != NULL && search->best != NULL);

  gboolean by_cuts = search->problem->widest > search->grain;
  guint64 until = search->steps + effort;
  guint turn = 0;

  while (wt_tied_search_goes_on (search, until))
    if (!(by_cuts ? cut_any (search, &turn, until) : close_top (search, ANY_MOVES, until)))
      return;
}

/* Short attempts come first, since the eviction search moves more the longer it runs. */
void
wt_shrink_gently (WtTiedSearch *search, guint64 effort)
{
  g_return_if_fail (search != NULL && search->best != NULL);

  guint64 until;

  shrink_by_chains (search, CHAIN_FACTOR * effort);
  until = search->steps + effort;
  for (guint turn = 1; wt_tied_search_goes_on (search, until); turn++)
    close_top (search, SHORT_MOVES * luby (turn), until);
}

gboolean
wt_shrink_pinned (WtTiedSearch *search, guint64 effort)
{
  g_return_val_if_fail (search != NULL && search->best != NULL, FALSE);

  g_autoptr (WtPinning) pinning = wt_pinning_new (search);
  WtSolveOptions options = { .root = WT_NO_NODE, .budget = search->options->budget };
  g_autoptr (WtTiedSearch) pinned = NULL;
  g_autoptr (WtPlan) plan = NULL;

  if (pinning == NULL)
    return FALSE;
  if (search->options->max_steps > search->steps)
    options.max_steps = search->options->max_steps - search->steps;
  pinned = wt_tied_search_new (wt_pinning_get_plan (pinning)->problem, &options,
                               wt_tied_search_get_goal (search) / search->grain);
  pinned->best = wt_plan_copy (wt_pinning_get_plan (pinning));
  pinned->random = search->random;

  wt_shrink_to_goal (pinned, effort - effort / 4);
  wt_shrink_by_cells (pinned, effort / 4);

  search->steps += pinned->steps;
  search->random = pinned->random;
  plan = wt_pinning_restore (pinning, pinned->best);
  wt_tied_search_offer_plan (search, plan);
  return TRUE;
}
