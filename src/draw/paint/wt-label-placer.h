/* Finds room for labels. A coarse map of the viewport records what is taken, which no label may
 * touch, and what is merely drawn on, which labels avoid where they can. */

#pragma once

#include "draw/paint/wt-geometry.h"

typedef struct _WtBoard WtBoard;

/* Its cells move with the scene, so panning changes no choice. */
WtBoard *wt_board_new (const WtView *view);
void wt_board_free (WtBoard *board);

void wt_board_take (WtBoard *board, WtRect box);
void wt_board_take_disc (WtBoard *board, WtPoint centre, double radius);
void wt_board_draw_line (WtBoard *board, WtSegment segment, double width);

/* The share of @box that is drawn on; infinite if any of it is taken or off the board. */
double wt_board_rate (const WtBoard *board, WtRect box);

/* A label that belongs beside a disc. */
typedef struct
{
  WtPoint centre;
  double radius;
  WtPoint side;  /* the unit vector that it prefers */
  double leeway; /* how much farther out it may go to keep clear of lines */
  WtRect frame;  /* it would rather not stick out to the left or right of this */
} WtAnchor;

/* Moves @box to its best place at @anchor, and returns how bad that is: 0 at best, and infinite if
 * there is no room. Takes nothing. */
double wt_board_find_place (const WtBoard *board, const WtAnchor *anchor, WtRect *box);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtBoard, wt_board_free)
