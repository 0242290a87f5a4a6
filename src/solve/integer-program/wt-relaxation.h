/* The linear relaxation of the integer program, in GLPK. Whatever it answers is only a proposal. */

#pragma once

#include "solve/integer-program/wt-program.h"

typedef struct _WtRelaxation WtRelaxation;

/* Gives @program to GLPK, with a first basis near @start, and passes it to @func. Returns what went
 * wrong in GLPK, if anything.
 *
 * If the budget runs out or GLPK fails, a longjmp abandons @func inside the call that it is making
 * to the relaxation. So it must own no memory across such calls. GLPK never prints or aborts. */
WtSetback wt_with_relaxation (WtProgram *program,
                              const WtPlanOutline *start,
                              void (*func) (WtRelaxation *relaxation, gpointer data),
                              gpointer data);

/* What GLPK claims. The arrays last until the next solve. */
typedef struct
{
  double optimum;       /* INFINITY if the limits leave no solution */
  const double *values; /* by column, and within its limits */
  const double *duals;  /* by row */
} WtProposal;

/* Solves, and adds pairs to the program, until none would help or the optimum is @low_enough. */
WtProposal wt_relaxation_solve (WtRelaxation *relaxation, double low_enough);

/* Sets them in the program and in GLPK. */
void wt_relaxation_set_limits (WtRelaxation *relaxation, guint column, WtInterval limits);
