/* Ways to save slots in the best plan of a search. Each takes about @effort steps, and offers what
 * it finds. */

#pragma once

#include "solve/tied/wt-tied-search.h"

/* Empties the highest cells, and moves as few channels as it readily can. */
void wt_shrink_gently (WtTiedSearch *search, guint64 effort);

/* Aims straight at the goal, on the lowest slots. */
void wt_shrink_to_goal (WtTiedSearch *search, guint64 effort);

/* Takes away one cell after another. */
void wt_shrink_by_cells (WtTiedSearch *search, guint64 effort);

/* Those two in turn, with the clique pinned. Returns FALSE, and does nothing, if it cannot be. */
gboolean wt_shrink_pinned (WtTiedSearch *search, guint64 effort);
