#include "solve/tied/wt-fill.h"

#include <string.h>

#include "solve/tied/wt-board.h"

/* A board that is full grows by one part in so many, besides what the next request needs. */
#define GROWTH 4

#define BLOCKED G_MAXUINT64

typedef struct
{
  WtTiedSearch *search;
  WtPlan *plan;
  WtBoard *board;
  guint8 *in_use; /* by cell */
} Filler;

static void
mark_in_use (Filler *filler, WtRange cells)
{
  for (guint cell = cells.begin; cell < cells.end; cell++)
    filler->in_use[cell] = TRUE;
}

/* Lays the plan on a new board, which has at least @n_more cells more than the last. */
static void
lay_board (Filler *filler, guint n_more)
{
  WtTiedSearch *search = filler->search;
  g_autoptr (GArray) used = NULL;
  g_autoptr (GArray) slots = NULL;
  guint n_cells = 0;

  if (filler->board != NULL)
    {
      wt_board_write (filler->board, filler->plan);
      n_cells = filler->board->n_cells;
      wt_board_free (filler->board);
    }
  /* A channel may overhang the slots in use. */
  used = wt_plan_list_slots (filler->plan);
  slots = wt_slots_widen (used, search->problem->widest - search->grain, search->closed);
  n_cells = MAX (n_cells, wt_slots_count (slots) / search->grain);
  wt_tied_search_add_lowest (search, slots, (n_cells + n_cells / GROWTH + n_more) * search->grain);
  filler->board = wt_board_new (search, slots, filler->plan);

  g_free (filler->in_use);
  filler->in_use = g_new0 (guint8, filler->board->n_cells + 1);
  for (guint c = 0; c < filler->plan->n_channels; c++)
    mark_in_use (filler, filler->board->pieces[c].cells);
}

/* Sets each cost to the number of unused cells that a channel of @request would take if it began
 * there, or to BLOCKED. */
static void
price_places (const Filler *filler, guint request)
{
  WtBoard *board = filler->board;
  guint width = wt_board_get_width (board, request);
  guint n_unused = 0;

  wt_board_survey (board, request);
  for (guint cell = board->n_cells; cell-- > 0;)
    {
      n_unused += !filler->in_use[cell];
      if (cell + width < board->n_cells)
        n_unused -= !filler->in_use[cell + width];
      board->cost[cell] = board->cost[cell] > 0 ? BLOCKED : n_unused;
    }
}

/* The first channel of @request, from @channel on, that has no place; or the end of its channels.
 */
static guint
find_unplaced (const WtBoard *board, guint request, guint channel)
{
  while (channel < board->search->problem->first_channel[request + 1]
         && wt_board_has (board, channel))
    channel++;
  return channel;
}

/* Puts a channel of the request that was surveyed, and blocks the places that it takes from the
 * request's other channels. */
static void
take_place (WtBoard *board, guint channel, guint cell)
{
  guint width = wt_board_get_width (board, board->search->owner[channel]);

  wt_board_put (board, channel, cell);
  for (guint i = cell - MIN (cell, width - 1); i < cell + width; i++)
    board->cost[i] = BLOCKED;
}

/* Returns FALSE if the board has no room for some channel. */
static gboolean
place_request (Filler *filler, guint request)
{
  WtBoard *board = filler->board;
  const guint *first_channel = filler->plan->first_channel + request;
  guint channel = find_unplaced (board, request, first_channel[0]);

  if (channel == first_channel[1])
    return TRUE;
  price_places (filler, request);
  for (guint64 price = 0, next = BLOCKED; price != BLOCKED; price = next, next = BLOCKED)
    for (guint cell = 0; cell < board->n_cells; cell++)
      if (board->cost[cell] != price)
        {
          next = MIN (next, board->cost[cell]);
        }
      else
        {
          take_place (board, channel, cell);
          mark_in_use (filler, board->pieces[channel].cells);
          channel = find_unplaced (board, request, channel);
          if (channel == first_channel[1])
            return TRUE;
        }
  return FALSE;
}

gboolean
wt_fill_first_fit (WtTiedSearch *search, WtPlan *plan, const guint *order)
{
  g_return_val_if_fail (search != NULL && plan != NULL, FALSE);

  Filler filler = { search, plan };
  guint i = 0;

  lay_board (&filler, MAX (search->lower_bound, search->problem->widest) / search->grain / GROWTH);
  while (i < plan->n_requests && !wt_tied_search_is_spent (search))
    {
      guint request = order != NULL ? order[i] : i;

      if (place_request (&filler, request))
        i++;
      else
        lay_board (&filler, wt_problem_count_slots (search->problem, request) / search->grain);
    }
  wt_board_write (filler.board, plan);
  wt_board_free (filler.board);
  g_free (filler.in_use);
  return wt_plan_is_complete (plan);
}

void
wt_fill_on_top (const WtTiedSearch *search, WtPlan *plan)
{
  g_return_if_fail (search != NULL && plan != NULL);

  const WtProblem *problem = search->problem;
  g_autoptr (GArray) used = wt_plan_list_slots (plan);
  g_autoptr (GArray) taken = wt_slots_unite (used, search->closed);
  g_autofree guint *top = g_new0 (guint, problem->legs->forest->n_nodes + 1); /* by tree */

  for (guint c = 0; c < plan->n_channels; c++)
    if (plan->wavelengths[c] == WT_NO_WAVELENGTH)
      {
        guint r = search->owner[c];
        guint from = 1;

        WT_FOR_EACH_LEG (leg, problem, r)
          from = MAX (from, top[wt_problem_tree_of (problem, leg)]);
        plan->wavelengths[c] = wt_slots_find_gap (taken, from, problem->widths[r]);
        WT_FOR_EACH_LEG (leg, problem, r)
          top[wt_problem_tree_of (problem, leg)] = plan->wavelengths[c] + problem->widths[r];
      }
}

/* Lifts the free channels of the @suspects, and puts back in turn those that clash with nothing,
 * until the search is spent. */
static void
drop_clashes (WtBoard *board, const guint8 *suspects)
{
  WtTiedSearch *search = board->search;
  const WtProblem *problem = search->problem;
  g_autofree guint *wanted = g_new (guint, problem->n_channels + 1);

  /* The last that was put on a cell is the quickest to lift. */
  for (guint c = problem->n_channels; c-- > 0;)
    {
      wanted[c] = problem->locks[c] == WT_NO_WAVELENGTH && suspects[search->owner[c]]
                      ? board->pieces[c].cells.begin
                      : WT_NO_CELL;
      if (wanted[c] != WT_NO_CELL)
        wt_board_lift (board, c);
    }
  for (guint r = 0; r < problem->n_requests && !wt_tied_search_is_spent (search); r++)
    {
      if (!suspects[r]
          || find_unplaced (board, r, problem->first_channel[r]) == problem->first_channel[r + 1])
        continue;
      wt_board_survey (board, r);
      WT_FOR_EACH_CHANNEL (c, problem, r)
        if (wanted[c] != WT_NO_CELL && board->cost[wanted[c]] == 0)
          take_place (board, c, wanted[c]);
    }
}

WtPlan *
wt_fill_from_start (WtTiedSearch *search, const WtPlan *start)
{
  g_return_val_if_fail (search != NULL && start != NULL, NULL);

  const WtProblem *problem = search->problem;
  WtPlan *plan = wt_tied_search_new_plan (search);
  g_autoptr (GArray) slots = NULL;
  g_autoptr (GArray) clashes = NULL;
  g_autoptr (WtBoard) board = NULL;
  g_autofree guint8 *suspects = g_new0 (guint8, plan->n_requests + 1);

  for (guint c = 0; c < plan->n_channels; c++)
    if (plan->wavelengths[c] == WT_NO_WAVELENGTH && start->wavelengths[c] != WT_NO_WAVELENGTH)
      {
        WtRange wanted = { start->wavelengths[c],
                           start->wavelengths[c] + problem->widths[search->owner[c]] };

        if (wt_tied_search_can_take (search, wanted))
          plan->wavelengths[c] = wanted.begin;
      }
  clashes = wt_plan_find_clashes (plan, plan->n_channels);
  if (clashes->len == 0)
    return plan;

  /* A list that is cut short clears nobody. */
  memset (suspects, clashes->len == plan->n_channels, plan->n_requests);
  for (guint i = 0; i < clashes->len; i++)
    {
      suspects[g_array_index (clashes, WtClash, i).disturber] = TRUE;
      suspects[g_array_index (clashes, WtClash, i).victim] = TRUE;
    }

  slots = wt_plan_list_slots (plan);
  board = wt_board_new (search, slots, plan);
  drop_clashes (board, suspects);
  wt_board_write (board, plan);
  return plan;
}
