/* A board: channels laid on a chosen set of slots, none of which clash. Its cells are numbered
 * without gaps, so its size does not depend on how high the slots are. */

#pragma once

#include "solve/tied/wt-tied-search.h"

#define WT_NO_CELL G_MAXUINT

typedef struct
{
  WtTiedSearch *search;
  guint n_cells;
  WtWavelength *slot; /* by cell: its lowest */
  guint *room;        /* by cell: how many adjacent ones begin with it */
  WtRange *cells;     /* by channel; both ends are WT_NO_CELL if it has no place */

  /* The results of wt_board_survey(). */
  guint64 *cost; /* by cell */
  guint *near;   /* the channels on the board that interfere with the request */
  guint n_near;
} WtBoard;

/* @slots is a set of whole cells that holds the locks. The channels of @plan, which is valid but
 * may be partial, keep their places if they lie within it. */
WtBoard *wt_board_new (WtTiedSearch *search, const GArray *slots, const WtPlan *plan);
void wt_board_free (WtBoard *board);

/* Sets the wavelengths of @plan from the board. */
void wt_board_write (const WtBoard *board, WtPlan *plan);

/* Sets the cost of each cell to the weight of the channels that one of @request would clash with,
 * if it began there. @weights is by channel. */
void wt_board_survey (WtBoard *board, guint request, const guint64 *weights);

/* The cells in each channel of @request. */
static inline guint
wt_board_get_width (const WtBoard *board, guint request)
{
  return wt_problem_get_width (board->search->problem, request) / board->search->grain;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtBoard, wt_board_free)
