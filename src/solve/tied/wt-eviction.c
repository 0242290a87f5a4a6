#include "solve/tied/wt-eviction.h"

#include "solve/tied/wt-board.h"

/* More than all free channels can ever weigh, and small enough to add up. */
#define LOCK_WEIGHT ((guint64) 1 << 42)

struct _WtEviction
{
  WtBoard *board;
  guint64 *weights; /* by channel */
  guint *waiting;   /* the channels that have no place */
  guint n_waiting;
};

WtEviction *
wt_eviction_new (WtTiedSearch *search, const GArray *slots, const WtPlan *plan)
{
  g_return_val_if_fail (search != NULL && slots != NULL && plan != NULL, NULL);

  WtEviction *eviction = g_new0 (WtEviction, 1);

  eviction->board = wt_board_new (search, slots, plan);
  eviction->weights = g_new (guint64, plan->n_channels + 1);
  eviction->waiting = g_new (guint, plan->n_channels + 1);
  for (guint c = 0; c < plan->n_channels; c++)
    {
      eviction->weights[c] = search->problem->locks[c] != WT_NO_WAVELENGTH
                                 ? LOCK_WEIGHT
                                 : wt_board_get_width (eviction->board, search->owner[c]);
      if (eviction->board->cells[c].begin == WT_NO_CELL)
        eviction->waiting[eviction->n_waiting++] = c;
    }
  return eviction;
}

void
wt_eviction_free (WtEviction *eviction)
{
  wt_board_free (eviction->board);
  g_free (eviction->weights);
  g_free (eviction->waiting);
  g_free (eviction);
}

/* Any of the cheapest places, or WT_NO_CELL if locks are on them all. */
static guint
choose_cell (const WtBoard *board, guint width)
{
  guint64 least = LOCK_WEIGHT - 1;
  guint chosen = WT_NO_CELL;
  guint n_equal = 0;

  for (guint cell = 0; cell < board->n_cells; cell++)
    if (board->cost[cell] <= least && board->room[cell] >= width)
      {
        n_equal = board->cost[cell] < least ? 1 : n_equal + 1;
        least = board->cost[cell];
        if (wt_tied_search_draw (board->search, n_equal) == 0)
          chosen = cell;
      }
  return chosen;
}

static void
evict_from (WtEviction *eviction, WtRange cells)
{
  WtBoard *board = eviction->board;

  for (guint i = 0; i < board->n_near; i++)
    {
      guint c = board->near[i];

      if ((board->cells[c].begin < cells.end) & (cells.begin < board->cells[c].end))
        {
          eviction->weights[c] += board->cells[c].end - board->cells[c].begin;
          board->cells[c] = (WtRange){ WT_NO_CELL, WT_NO_CELL };
          eviction->waiting[eviction->n_waiting++] = c;
          board->search->trouble[board->search->owner[c]]++;
        }
    }
}

WtEvictionState
wt_eviction_run (WtEviction *eviction, guint64 until)
{
  g_return_val_if_fail (eviction != NULL, WT_EVICTION_STUCK);

  WtBoard *board = eviction->board;
  WtTiedSearch *search = board->search;

  while (eviction->n_waiting > 0 && search->steps < until && !wt_tied_search_is_spent (search))
    {
      guint turn = wt_tied_search_draw (search, eviction->n_waiting);
      guint channel = eviction->waiting[turn];
      guint width = wt_board_get_width (board, search->owner[channel]);
      guint cell;

      wt_board_survey (board, search->owner[channel], eviction->weights);
      cell = choose_cell (board, width);
      if (cell == WT_NO_CELL)
        {
          search->trouble[search->owner[channel]]++;
          return WT_EVICTION_STUCK;
        }
      eviction->waiting[turn] = eviction->waiting[--eviction->n_waiting];
      if (board->cost[cell] > 0)
        evict_from (eviction, (WtRange){ cell, cell + width });
      board->cells[channel] = (WtRange){ cell, cell + width };
    }
  return eviction->n_waiting == 0 ? WT_EVICTION_DONE : WT_EVICTION_GOES_ON;
}

WtPlan *
wt_eviction_get_plan (const WtEviction *eviction)
{
  g_return_val_if_fail (eviction != NULL, NULL);

  WtPlan *plan = wt_plan_new_for_problem (eviction->board->search->problem);

  wt_board_write (eviction->board, plan);
  return plan;
}
