/* What is said of a plan, a sentence each, in plain text. */

#pragma once

#include "model/snapshot/wt-snapshot.h"

/* For a solver's plan: how many wavelengths it has, and whether that is proved the least. */
char *wt_describe_count (const WtSnapshot *snapshot, const WtPlan *plan);

/* For a solver's plan: what proves its lower bound. NULL if the bound needs no proof. */
char *wt_describe_bound (const WtPlan *plan);

/* NULL if the plan uses no wavelength. */
char *wt_describe_grid_fit (const WtGrid *grid, const WtPlan *plan);

/* NULL if every request is routed. */
char *wt_describe_unrouted (const WtProblem *problem);
