#include "solve/tied/wt-board.h"

#include <string.h>

/* The steps that the making of a board counts for, by channel, and that a survey counts for even if
 * there is nothing to see. */
#define SET_UP_STEPS 10
#define SURVEY_STEPS 50

static WtRange
find_cells (const WtBoard *board, const GArray *slots, const guint *first_cell, WtRange wanted)
{
  guint grain = board->search->grain;
  guint i = wt_slots_search (slots, wanted.begin);
  WtRange run = i < slots->len ? wt_slots_get (slots, i) : (WtRange){ 0, 0 };

  if (wanted.begin < run.begin || wanted.end > run.end || (wanted.begin - run.begin) % grain != 0)
    return (WtRange){ WT_NO_CELL, WT_NO_CELL };
  return (WtRange){ first_cell[i] + (wanted.begin - run.begin) / grain,
                    first_cell[i] + (wanted.end - run.begin) / grain };
}

WtBoard *
wt_board_new (WtTiedSearch *search, const GArray *slots, const WtPlan *plan)
{
  g_return_val_if_fail (search != NULL && slots != NULL && plan != NULL, NULL);

  WtBoard *board = g_new0 (WtBoard, 1);
  guint most_cells = wt_slots_count (slots) / search->grain;
  g_autofree guint *first_cell = g_new0 (guint, slots->len + 1);

  board->search = search;
  board->slot = g_new (WtWavelength, most_cells + 1);
  board->room = g_new (guint, most_cells + 1);
  board->cost = g_new (guint64, most_cells + 1);
  board->cells = g_new (WtRange, plan->n_channels + 1);
  board->near = g_new (guint, plan->n_channels + 1);
  for (guint i = 0; i < slots->len; i++)
    {
      WtRange run = wt_slots_get (slots, i);

      first_cell[i] = board->n_cells;
      for (guint room = (run.end - run.begin) / search->grain; room > 0; room--)
        {
          board->slot[board->n_cells] = run.begin;
          board->room[board->n_cells++] = room;
          run.begin += search->grain;
        }
    }
  for (guint c = 0; c < plan->n_channels; c++)
    board->cells[c] =
        find_cells (board, slots, first_cell, wt_plan_get_slots (plan, search->owner[c], c));
  search->steps += board->n_cells + SET_UP_STEPS * (guint64) plan->n_channels;
  return board;
}

void
wt_board_free (WtBoard *board)
{
  g_free (board->slot);
  g_free (board->room);
  g_free (board->cost);
  g_free (board->cells);
  g_free (board->near);
  g_free (board);
}

void
wt_board_write (const WtBoard *board, WtPlan *plan)
{
  g_return_if_fail (board != NULL && plan != NULL);

  for (guint c = 0; c < plan->n_channels; c++)
    plan->wavelengths[c] =
        board->cells[c].begin != WT_NO_CELL ? board->slot[board->cells[c].begin] : WT_NO_WAVELENGTH;
}

static void
list_near (WtBoard *board, guint request)
{
  const WtProblem *problem = board->search->problem;
  const guint64 *row = wt_tied_search_find_neighbours (board->search, request);
  const guint *first_channel = problem->first_channel;
  const WtRange *cells = board->cells;
  guint n_words = wt_row_count_words (problem->n_requests);
  guint *near = board->near;
  guint n_near = 0;
  guint n_read = 0;

  for (guint word = 0; word < n_words; word++)
    for (guint64 bits = row[word]; bits != 0; bits &= bits - 1)
      {
        guint other = wt_row_lowest (word, bits);

        for (guint c = first_channel[other], end = first_channel[other + 1]; c < end; c++, n_read++)
          {
            near[n_near] = c;
            n_near += cells[c].begin != WT_NO_CELL;
          }
      }
  board->n_near = n_near;
  board->search->steps += n_read;
}

/* Each channel adds its weight over a range of cells, so the costs are built from their
 * differences. */
void
wt_board_survey (WtBoard *board, guint request, const guint64 *weights)
{
  guint reach = wt_board_get_width (board, request) - 1;
  guint64 *cost = board->cost;
  guint64 sum = 0;

  list_near (board, request);
  memset (cost, 0, (board->n_cells + 1) * sizeof *cost);
  for (guint i = 0; i < board->n_near; i++)
    {
      WtRange cells = board->cells[board->near[i]];
      guint64 weight = weights != NULL ? weights[board->near[i]] : 1;

      cost[cells.begin - MIN (cells.begin, reach)] += weight;
      cost[cells.end] -= weight;
    }
  for (guint cell = 0; cell < board->n_cells; cell++)
    cost[cell] = sum += cost[cell];
  board->search->steps += SURVEY_STEPS + board->n_near + 2 * board->n_cells;
}
