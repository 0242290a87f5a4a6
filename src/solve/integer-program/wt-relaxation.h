/* The linear relaxation of the integer program, in GLPK. Its variables are the duties of an
 * outline. Pairs are too many to list, so they are *priced*: only those that lower the objective
 * enter. */

#pragma once

#include "solve/paper/wt-reduced-tree.h"
#include "solve/plan/wt-plan-outline.h"

typedef struct _WtRelaxation WtRelaxation;

/* Builds the relaxation, with the pairs of @start, and passes it to @func.
 *
 * If the budget runs out or GLPK fails, a longjmp abandons @func inside the call that it is making
 * to the relaxation. So it must own no memory across such calls. GLPK never prints or aborts. */
void wt_with_relaxation (WtReducedTree *reduced,
                         const WtPlanOutline *start,
                         void (*func) (WtRelaxation *relaxation, gpointer data),
                         gpointer data);

/* The optimum over all pairs, or INFINITY if the limits leave no solution. It stops early at any
 * value of @low_enough or less, which is then no bound. */
double wt_relaxation_solve (WtRelaxation *relaxation, double low_enough);

/* Variables are numbered from 0, and each solve may add some. Those for stocks and idle channels
 * have WT_DUTY_NONE, and are whole when the others are. */
guint wt_relaxation_count_variables (const WtRelaxation *relaxation);
const WtDuty *wt_relaxation_get_duty (const WtRelaxation *relaxation, guint variable);
double wt_relaxation_get_value (const WtRelaxation *relaxation, guint variable);

typedef struct
{
  guint least;
  guint most; /* G_MAXUINT for no limit */
} WtInterval;

WtInterval wt_relaxation_get_limits (const WtRelaxation *relaxation, guint variable);
void wt_relaxation_set_limits (WtRelaxation *relaxation, guint variable, WtInterval limits);
