/* Finds room for a channel by moving as few others as it can: each takes the place of just one
 * more, until the last takes a free one. */

#pragma once

#include "solve/tied/wt-board.h"

/* Puts @channel, which has no place, on @board. Returns FALSE, with nothing moved, if it finds no
 * chain before the search has taken @until steps. Surveys the board once for each channel at
 * most. */
gboolean wt_place_by_shortest_chain (WtBoard *board, guint channel, guint64 until);
