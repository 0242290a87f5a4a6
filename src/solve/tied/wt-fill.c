#include "solve/tied/wt-fill.h"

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

/* The slots that @plan uses, with those beside them that a channel could overhang. */
static GArray *
list_slots_with_margins (const WtTiedSearch *search, const WtPlan *plan)
{
  g_autoptr (GArray) used = wt_plan_list_slots (plan);
  GArray *wider = wt_slots_new ();
  guint margin = search->problem->widest - search->grain;

  for (guint i = 0; i < used->len; i++)
    {
      WtRange run = wt_slots_get (used, i);
      guint above = wt_slots_search (search->closed, run.begin);
      guint floor = above > 0 ? wt_slots_get (search->closed, above - 1).end : 1;

      run.begin -= MIN (margin, run.begin - floor);
      run.end += margin;
      if (above < search->closed->len)
        run.end = MIN (run.end, wt_slots_get (search->closed, above).begin);
      wt_slots_append (wider, run);
    }
  return wider;
}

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
  g_autoptr (GArray) slots = NULL;
  guint n_cells = 0;

  if (filler->board != NULL)
    {
      wt_board_write (filler->board, filler->plan);
      n_cells = filler->board->n_cells;
      wt_board_free (filler->board);
    }
  slots = list_slots_with_margins (search, filler->plan);
  n_cells = MAX (n_cells, wt_slots_count (slots) / search->grain);
  wt_tied_search_add_lowest (search, slots, (n_cells + n_cells / GROWTH + n_more) * search->grain);
  filler->board = wt_board_new (search, slots, filler->plan);

  g_free (filler->in_use);
  filler->in_use = g_new0 (guint8, filler->board->n_cells + 1);
  for (guint c = 0; c < filler->plan->n_channels; c++)
    mark_in_use (filler, filler->board->cells[c]);
}

/* Sets each cost to the number of unused cells that a channel of @request would take if it began
 * there, or to BLOCKED. */
static void
price_places (const Filler *filler, guint request)
{
  WtBoard *board = filler->board;
  guint width = wt_board_get_width (board, request);
  guint n_unused = 0;

  wt_board_survey (board, request, NULL);
  for (guint cell = board->n_cells; cell-- > 0;)
    {
      n_unused += !filler->in_use[cell];
      if (cell + width < board->n_cells)
        n_unused -= !filler->in_use[cell + width];
      board->cost[cell] = board->cost[cell] > 0 || board->room[cell] < width ? BLOCKED : n_unused;
    }
}

/* The first channel of @request, from @channel on, that has no place; or the end of its channels.
 */
static guint
find_unplaced (const WtBoard *board, guint request, guint channel)
{
  while (channel < board->search->problem->first_channel[request + 1]
         && board->cells[channel].begin != WT_NO_CELL)
    channel++;
  return channel;
}

/* Returns FALSE if the board has no room for some channel. */
static gboolean
place_request (Filler *filler, guint request)
{
  WtBoard *board = filler->board;
  const guint *first_channel = filler->plan->first_channel + request;
  guint width = wt_board_get_width (board, request);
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
          board->cells[channel] = (WtRange){ cell, cell + width };
          mark_in_use (filler, board->cells[channel]);
          channel = find_unplaced (board, request, channel);
          if (channel == first_channel[1])
            return TRUE;
          for (guint i = cell - MIN (cell, width - 1); i < cell + width; i++)
            board->cost[i] = BLOCKED;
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

/* Takes off @board the free channels that clash with a locked one or with an earlier one, and all
 * that are left when the search is spent. */
static void
drop_clashes (WtBoard *board)
{
  WtTiedSearch *search = board->search;
  const WtProblem *problem = search->problem;
  g_autofree WtRange *wanted = g_memdup2 (board->cells, problem->n_channels * sizeof (WtRange));

  for (guint c = 0; c < problem->n_channels; c++)
    if (problem->locks[c] == WT_NO_WAVELENGTH)
      board->cells[c] = (WtRange){ WT_NO_CELL, WT_NO_CELL };
  for (guint r = 0; r < problem->n_requests && !wt_tied_search_is_spent (search); r++)
    {
      guint reach = wt_board_get_width (board, r) - 1;

      if (find_unplaced (board, r, problem->first_channel[r]) == problem->first_channel[r + 1])
        continue;
      wt_board_survey (board, r, NULL);
      WT_FOR_EACH_CHANNEL (c, problem, r)
        if (wanted[c].begin != WT_NO_CELL && board->cost[wanted[c].begin] == 0)
          {
            board->cells[c] = wanted[c];
            for (guint i = wanted[c].begin - MIN (wanted[c].begin, reach); i < wanted[c].end; i++)
              board->cost[i] = BLOCKED;
          }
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

  for (guint c = 0; c < plan->n_channels; c++)
    if (plan->wavelengths[c] == WT_NO_WAVELENGTH && start->wavelengths[c] != WT_NO_WAVELENGTH)
      {
        WtRange wanted = { start->wavelengths[c],
                           start->wavelengths[c] + problem->widths[search->owner[c]] };

        if (wt_tied_search_can_take (search, wanted))
          plan->wavelengths[c] = wanted.begin;
      }
  clashes = wt_plan_find_clashes (plan, 1);
  if (clashes->len == 0)
    return plan;

  slots = wt_plan_list_slots (plan);
  board = wt_board_new (search, slots, plan);
  drop_clashes (board);
  wt_board_write (board, plan);
  return plan;
}
