/* A rough solution of the relaxation, with its duals, by a method that needs no basis. On a large
 * program it comes near the optimum long before the simplex does, but it never ends. */

#pragma once

#include "solve/integer-program/wt-program.h"

typedef struct _WtEstimate WtEstimate;

/* Begins at @start. @program has no limits and no settled duties, and must outlast the estimate. */
WtEstimate *wt_estimate_new (WtProgram *program, const WtPlanOutline *start);
void wt_estimate_free (WtEstimate *estimate);

/* Takes @n_steps more steps, or fewer if the budget ends, and adds pairs to the program as it goes.
 * A step takes time in proportion to the columns. */
void wt_estimate_refine (WtEstimate *estimate, guint n_steps);

/* Makes each duty cheaper by up to @strength, the more of its channels it has. Of all the optima,
 * the next steps then move towards one that is whole. The duals get worse by it. */
void wt_estimate_favour_whole (WtEstimate *estimate, double strength);

/* By column, and by row. They last until the next refinement. */
const double *wt_estimate_get_values (const WtEstimate *estimate);
const double *wt_estimate_get_duals (const WtEstimate *estimate);

/* The cost of the values. They are not quite feasible, so it may be on either side of the optimum.
 */
double wt_estimate_get_cost (const WtEstimate *estimate);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtEstimate, wt_estimate_free)
