/* A board: channels laid on a chosen set of slots, none of which clash. Its cells are numbered
 * without gaps, so its size does not depend on how high the slots are. */

#pragma once

#include "solve/tied/wt-tied-search.h"

#define WT_NO_CELL G_MAXUINT
#define WT_NO_CHANNEL G_MAXUINT

/* What a locked channel weighs: more than the free ones do, and little enough to add up. */
#define WT_LOCK_WEIGHT ((guint64) 1 << 43)

/* What a free channel weighs at first, for each of its cells. It is several times what an eviction
 * adds, so that the search tries the channels that it has disturbed again before it disturbs more.
 * With 1, a large tree with locks takes ten times as long; 3 to 8 are much alike. */
#define WT_CELL_WEIGHT ((guint64) 4)

typedef struct
{
  WtRange cells; /* both ends are WT_NO_CELL if it has no place */
  guint64 weight;
} WtPiece;

typedef struct
{
  WtTiedSearch *search;
  guint n_cells;
  WtWavelength *slot; /* by cell: its lowest */
  guint *room;        /* by cell: how many adjacent ones begin with it */
  WtPiece *pieces;    /* by channel */

  /* The channels that begin on each cell, as a list. */
  guint *first; /* by cell */
  guint *next;  /* by channel */

  /* By cell: the weight of the channels that begin on it, and of those that end just below it. */
  guint64 *beginning;
  guint64 *ending;

  /* The results of wt_board_survey(). */
  const guint64 *row; /* the request's neighbours, until the search finds another's */
  guint64 *cost;      /* by cell */
  guint64 least_cost;
} WtBoard;

/* @slots is a set of whole cells that holds the locks. The channels of @plan, which is valid but
 * may be partial, keep their places if they lie within it. */
WtBoard *wt_board_new (WtTiedSearch *search, const GArray *slots, const WtPlan *plan);
void wt_board_free (WtBoard *board);

/* Sets the wavelengths of @plan from the board. */
void wt_board_write (const WtBoard *board, WtPlan *plan);

/* A channel's weight may change only while it has no place. */
void wt_board_put (WtBoard *board, guint channel, guint cell);
void wt_board_lift (WtBoard *board, guint channel);

/* Sets the cost of each cell to the weight of the channels that one of @request would clash with,
 * if it began there, or to WT_LOCK_WEIGHT if it has no room. Takes time for each cell, and for each
 * channel of its neighbours or else of the other requests, whichever are fewer. */
void wt_board_survey (WtBoard *board, guint request);

/* Stores in @blockers the channels on @cells that clash with the request that was surveyed, and
 * returns their number. */
guint wt_board_list_blockers (const WtBoard *board, WtRange cells, guint *blockers);

static inline gboolean
wt_board_has (const WtBoard *board, guint channel)
{
  return board->pieces[channel].cells.begin != WT_NO_CELL;
}

/* The cells in each channel of @request. */
static inline guint
wt_board_get_width (const WtBoard *board, guint request)
{
  return wt_problem_get_width (board->search->problem, request) / board->search->grain;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtBoard, wt_board_free)
