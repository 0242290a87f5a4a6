#include "solve/tied/wt-shortest-chain.h"

#define NO_LINK G_MAXUINT

/* @channel must move, since the channel of the link @previous wants the @cells that it is on. */
typedef struct
{
  guint channel;
  guint previous;
  WtRange cells;
} Link;

/* The board does not show the moves of a chain, so those must keep to cells of their own. */
static gboolean
crosses_chain (const Link *links, guint last, WtRange cells)
{
  for (const Link *link = &links[last]; link->previous != NO_LINK; link = &links[link->previous])
    if (link->cells.begin < cells.end && cells.begin < link->cells.end)
      return TRUE;
  return FALSE;
}

static void
follow (WtBoard *board, const Link *links, guint last, guint cell)
{
  for (guint i = last; i != NO_LINK; i = links[i].previous)
    {
      if (wt_board_has (board, links[i].channel))
        wt_board_lift (board, links[i].channel);
      wt_board_put (board, links[i].channel, cell);
      cell = links[i].cells.begin;
    }
}

gboolean
wt_place_by_shortest_chain (WtBoard *board, guint channel, guint64 until)
{
  g_return_val_if_fail (board != NULL && !wt_board_has (board, channel), FALSE);

  WtTiedSearch *search = board->search;
  guint n_channels = search->problem->n_channels;
  guint64 heaviest = WT_CELL_WEIGHT * (search->problem->widest / search->grain);
  g_autofree Link *links = g_new (Link, n_channels);
  g_autofree guint8 *reached = g_new0 (guint8, n_channels);
  g_autofree guint *blockers = g_new (guint, n_channels);
  guint n_links = 0;

  links[n_links++] = (Link){ channel, NO_LINK };
  search->steps += n_channels / sizeof (guint64);
  for (guint i = 0; i < n_links && wt_tied_search_goes_on (search, until); i++)
    {
      guint request = search->owner[links[i].channel];

      wt_board_survey (board, request);
      for (guint cell = 0; cell < board->n_cells; cell++)
        {
          WtRange cells = { cell, cell + wt_board_get_width (board, request) };
          guint n_blockers;

          if (board->cost[cell] > heaviest)
            continue;
          n_blockers = wt_board_list_blockers (board, cells, blockers);
          if (n_blockers > 1 || (n_blockers == 1 && reached[blockers[0]])
              || crosses_chain (links, i, cells))
            continue;
          if (n_blockers == 0)
            {
              follow (board, links, i, cell);
              return TRUE;
            }
          reached[blockers[0]] = TRUE;
          links[n_links++] = (Link){ blockers[0], i, cells };
        }
    }
  return FALSE;
}
