#include "solve/tied/wt-eviction.h"

#include "solve/tied/wt-board.h"

/* When a weight passes this, all begin afresh. */
#define MAX_WEIGHT ((guint64) 1 << 30)

struct _WtEviction
{
  WtBoard *board;

  guint *waiting; /* the channels that have no place */
  guint n_waiting;
};

WtEviction *
wt_eviction_new (WtTiedSearch *search, const GArray *slots, const WtPlan *plan)
{
  g_return_val_if_fail (search != NULL && slots != NULL && plan != NULL, NULL);

  WtEviction *eviction = g_new0 (WtEviction, 1);

  eviction->board = wt_board_new (search, slots, plan);

  eviction->waiting = g_new (guint, plan->n_channels + 1);
  for (guint c = 0; c < plan->n_channels; c++)
    if (!wt_board_has (eviction->board, c))
      eviction->waiting[eviction->n_waiting++] = c;
  return eviction;
}

void
wt_eviction_free (WtEviction *eviction)
{
  wt_board_free (eviction->board);

  g_free (eviction->waiting);
  g_free (eviction);
}

/* One of the cheapest places. */
static guint
choose_cell (const WtBoard *board)
{
  guint cell = wt_tied_search_draw (board->search, board->n_cells);

  while (board->cost[cell] != board->least_cost)
    cell = cell + 1 < board->n_cells ? cell + 1 : 0;
  return cell;
}

/* Where all channels take one cell, the search is much like an auction for a matching. A channel
 * that takes @cell then bids: it weighs a little more than its next best place would cost. On a
 * dense tree that finds a plan ten times as soon, but among wide channels it does no good. */
static guint64
bid (const WtBoard *board, guint channel, guint cell)
{
  guint64 least = WT_LOCK_WEIGHT;

  for (guint i = 0; i < cell; i++)
    least = MIN (least, board->cost[i]);
  for (guint i = cell + 1; i < board->n_cells; i++)
    least = MIN (least, board->cost[i]);
  return least < WT_LOCK_WEIGHT ? least + 1
                                : 2 * (board->pieces[channel].weight + board->least_cost);
}

static void
evict_from (WtEviction *eviction, WtRange cells)
{
  WtBoard *board = eviction->board;
  WtTiedSearch *search = board->search;
  guint first = eviction->n_waiting;

  eviction->n_waiting += wt_board_list_blockers (board, cells, eviction->waiting + first);
  for (guint i = first; i < eviction->n_waiting; i++)
    {
      guint c = eviction->waiting[i];

      wt_board_lift (board, c);
      board->pieces[c].weight += wt_board_get_width (board, search->owner[c]);
      search->trouble[search->owner[c]]++;
    }
}

static void
reset_weights (WtBoard *board)
{
  for (guint c = 0; c < board->search->problem->n_channels; c++)
    if (board->search->problem->locks[c] == WT_NO_WAVELENGTH)
      {
        guint cell = board->pieces[c].cells.begin;

        if (cell != WT_NO_CELL)
          wt_board_lift (board, c);
        board->pieces[c].weight =
            WT_CELL_WEIGHT * wt_board_get_width (board, board->search->owner[c]);
        if (cell != WT_NO_CELL)
          wt_board_put (board, c, cell);
      }
}

/* Places the waiting channel at @turn, and returns FALSE if it has no place at all. */
static gboolean
move (WtEviction *eviction, guint turn)
{
  WtBoard *board = eviction->board;
  WtTiedSearch *search = board->search;
  guint channel = eviction->waiting[turn];
  guint request = search->owner[channel];
  guint cell;

  wt_board_survey (board, request);
  if (board->least_cost >= WT_LOCK_WEIGHT)
    {
      search->trouble[request]++;
      return FALSE;
    }
  cell = choose_cell (board);
  eviction->waiting[turn] = eviction->waiting[--eviction->n_waiting];
  if (board->least_cost > 0)
    evict_from (eviction, (WtRange){ cell, cell + wt_board_get_width (board, request) });
  if (search->problem->widest == search->grain)
    board->pieces[channel].weight = bid (board, channel, cell);
  wt_board_put (board, channel, cell);
  if (board->pieces[channel].weight > MAX_WEIGHT)
    reset_weights (board);

  return TRUE;
}

gboolean
wt_eviction_run (WtEviction *eviction, guint64 moves, guint64 until)
{
  g_return_val_if_fail (eviction != NULL, FALSE);

  WtTiedSearch *search = eviction->board->search;

  for (; eviction->n_waiting > 0; moves--)
    if (moves == 0 || search->steps >= until || wt_tied_search_is_spent (search)
        || !move (eviction, wt_tied_search_draw (search, eviction->n_waiting)))
      return FALSE;
  return TRUE;
}

WtPlan *
wt_eviction_get_plan (const WtEviction *eviction)
{
  g_return_val_if_fail (eviction != NULL, NULL);

  WtPlan *plan = wt_plan_new_for_problem (eviction->board->search->problem);

  wt_board_write (eviction->board, plan);
  return plan;
}
