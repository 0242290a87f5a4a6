#include "solve/tied/wt-board.h"

#include <string.h>

/* The steps that the making of a board counts for, by channel. */
#define SET_UP_STEPS 10

/* Those of a survey, with the choice that follows it: in any case, by cell and by channel read. */
#define SURVEY_STEPS 100
#define CELL_STEPS 2
#define CHANNEL_STEPS 2

static guint
find_cell (const WtBoard *board, const GArray *slots, const guint *first_cell, WtRange wanted)
{
  guint grain = board->search->grain;
  guint i = wt_slots_search (slots, wanted.begin);
  WtRange run = i < slots->len ? wt_slots_get (slots, i) : (WtRange){ 0, 0 };

  if (wanted.begin < run.begin || wanted.end > run.end || (wanted.begin - run.begin) % grain != 0)
    return WT_NO_CELL;
  return first_cell[i] + (wanted.begin - run.begin) / grain;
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
  board->first = g_new (guint, most_cells + 1);
  board->beginning = g_new0 (guint64, most_cells + 1);
  board->ending = g_new0 (guint64, most_cells + 1);
  board->pieces = g_new (WtPiece, plan->n_channels + 1);
  board->next = g_new (guint, plan->n_channels + 1);
  for (guint i = 0; i < slots->len; i++)
    {
      WtRange run = wt_slots_get (slots, i);

      first_cell[i] = board->n_cells;
      for (guint room = (run.end - run.begin) / search->grain; room > 0; room--)
        {
          board->slot[board->n_cells] = run.begin;
          board->first[board->n_cells] = WT_NO_CHANNEL;
          board->room[board->n_cells++] = room;
          run.begin += search->grain;
        }
    }
  for (guint c = 0; c < plan->n_channels; c++)
    {
      guint r = search->owner[c];
      guint cell = find_cell (board, slots, first_cell, wt_plan_get_slots (plan, r, c));

      board->pieces[c] = (WtPiece){ { WT_NO_CELL, WT_NO_CELL },
                                    search->problem->locks[c] != WT_NO_WAVELENGTH
                                        ? WT_LOCK_WEIGHT
                                        : WT_CELL_WEIGHT * wt_board_get_width (board, r) };
      if (cell != WT_NO_CELL)
        wt_board_put (board, c, cell);
    }
  search->steps += board->n_cells + SET_UP_STEPS * (guint64) plan->n_channels;
  return board;
}

void
wt_board_free (WtBoard *board)
{
  g_free (board->slot);
  g_free (board->room);
  g_free (board->cost);
  g_free (board->first);
  g_free (board->beginning);
  g_free (board->ending);
  g_free (board->pieces);
  g_free (board->next);
  g_free (board);
}

void
wt_board_write (const WtBoard *board, WtPlan *plan)
{
  g_return_if_fail (board != NULL && plan != NULL);

  for (guint c = 0; c < plan->n_channels; c++)
    plan->wavelengths[c] =
        wt_board_has (board, c) ? board->slot[board->pieces[c].cells.begin] : WT_NO_WAVELENGTH;
}

void
wt_board_put (WtBoard *board, guint channel, guint cell)
{
  WtPiece *piece = &board->pieces[channel];

  piece->cells =
      (WtRange){ cell, cell + wt_board_get_width (board, board->search->owner[channel]) };
  board->beginning[cell] += piece->weight;
  board->ending[piece->cells.end] += piece->weight;
  board->next[channel] = board->first[cell];
  board->first[cell] = channel;
}

void
wt_board_lift (WtBoard *board, guint channel)
{
  WtPiece *piece = &board->pieces[channel];
  guint *link = &board->first[piece->cells.begin];

  while (*link != channel)
    link = &board->next[*link];
  *link = board->next[channel];
  board->beginning[piece->cells.begin] -= piece->weight;
  board->ending[piece->cells.end] -= piece->weight;
  piece->cells = (WtRange){ WT_NO_CELL, WT_NO_CELL };
}

/* A channel adds its weight to the costs from @reach cells below it to its end. So the costs are
 * built from their differences. This adds the row's channels to those, or with @others it takes
 * away all the rest. */
static void
add_differences (WtBoard *board, guint reach, gboolean others)
{
  guint n_requests = board->search->problem->n_requests;
  const guint *first_channel = board->search->problem->first_channel;
  const WtPiece *pieces = board->pieces;
  guint64 *cost = board->cost;
  guint n_read = 0;

  for (guint word = 0; word < wt_row_count_words (n_requests); word++)
    for (guint64 bits = others ? ~board->row[word] : board->row[word];
         bits != 0 && wt_row_lowest (word, bits) < n_requests; bits &= bits - 1)
      {
        const guint *channels = first_channel + wt_row_lowest (word, bits);

        n_read += channels[1] - channels[0];
        for (const WtPiece *piece = pieces + channels[0]; piece < pieces + channels[1]; piece++)
          if (piece->cells.begin != WT_NO_CELL)
            {
              guint64 weight = others ? -piece->weight : piece->weight;

              cost[piece->cells.begin - MIN (piece->cells.begin, reach)] += weight;
              cost[piece->cells.end] -= weight;
            }
      }
  board->search->steps += CHANNEL_STEPS * (guint64) n_read;
}

static void
set_differences_of_all (WtBoard *board, guint reach)
{
  guint n_cells = board->n_cells;
  guint n_within = n_cells - MIN (n_cells, reach);
  guint64 *cost = board->cost;
  const guint64 *ending = board->ending;
  const guint64 *beginning = board->beginning;

  for (guint cell = 0; cell < n_within; cell++)
    cost[cell] = beginning[cell + reach] - ending[cell];
  for (guint cell = n_within; cell <= n_cells; cell++)
    cost[cell] = -ending[cell];
  for (guint cell = 0; cell < MIN (n_cells, reach); cell++)
    cost[0] += beginning[cell];
}

void
wt_board_survey (WtBoard *board, guint request)
{
  guint width = wt_board_get_width (board, request);
  guint n_cells = board->n_cells;
  guint n_requests = board->search->problem->n_requests;
  const guint *room = board->room;
  guint64 *cost = board->cost;
  guint64 least = WT_LOCK_WEIGHT;
  guint64 sum = 0;
  gboolean dense;

  board->row = wt_tied_search_find_neighbours (board->search, request);
  dense = wt_row_count (board->row, n_requests) > n_requests / 2;
  if (dense)
    set_differences_of_all (board, width - 1);
  else
    memset (cost, 0, (n_cells + 1) * sizeof *cost);
  add_differences (board, width - 1, dense);

  for (guint cell = 0; cell < n_cells; cell++)
    {
      sum += cost[cell];
      cost[cell] = room[cell] >= width ? sum : WT_LOCK_WEIGHT;
      least = MIN (least, cost[cell]);
    }
  board->least_cost = least;
  board->search->steps += SURVEY_STEPS + CELL_STEPS * (guint64) n_cells;
}

guint
wt_board_list_blockers (const WtBoard *board, WtRange cells, guint *blockers)
{
  WtTiedSearch *search = board->search;
  guint reach = search->problem->widest / search->grain - 1;
  guint n = 0;

  for (guint cell = cells.begin - MIN (cells.begin, reach); cell < cells.end; cell++)
    {
      for (guint c = board->first[cell]; c != WT_NO_CHANNEL; c = board->next[c])
        if (board->pieces[c].cells.end > cells.begin && wt_row_has (board->row, search->owner[c]))
          blockers[n++] = c;
      search->steps += CELL_STEPS + CHANNEL_STEPS;
    }
  return n;
}
