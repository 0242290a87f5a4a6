/* What duals are good for: they tell which pairs to add, and they prove bounds. They come from
 * floating-point solvers, by row, and nothing is assumed of them: any numbers, or NaN, are safe. */

#pragma once

#include "solve/integer-program/wt-program.h"

/* Adds, for each request, a few of the pairs that would gain more than @least_gain at these @duals.
 * Returns their number, which is 0 only if there is none, or the budget has ended. */
guint wt_duals_price (WtProgram *program, const double *duals, double least_gain);

/* A number of wavelengths that every outline within the program's limits needs, whichever pairs it
 * uses. It is worked out in exact arithmetic, and poor @duals only make it low. */
guint wt_duals_prove_bound (const WtProgram *program, const double *duals);

/* Whether no outline is within the program's limits, because some scope must run out of stock. That
 * is the only way for the relaxation to be infeasible, so no solver's ray is needed. */
gboolean wt_duals_prove_infeasible (const WtProgram *program);
