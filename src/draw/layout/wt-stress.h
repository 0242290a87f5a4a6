/* Places a small graph so that distances on the page match distances along its edges. */

#pragma once

#include "draw/paint/wt-geometry.h"
#include "util/wt-budget.h"

/* Moves @points, from where they are, by stress majorisation. @lengths is an @n_points square with
 * the length of each edge and 0 for no edge; the graph must be connected. Takes cubic time. */
void wt_relax_points (WtPoint *points, guint n_points, const double *lengths, WtBudget *budget);

/* Turns @points about their middle until they lie along the horizontal. */
void wt_level_points (WtPoint *points, guint n_points);
