/* The searches that end with a proof. They take whole instances, since a bound found in one tree
 * spares work in the others. Each is exponential at worst, so it stops when the budget ends, with
 * the best plan and bound so far. */

#pragma once

#include "solve/wt-solve.h"

/* The method "best": the paper's colouring, ejection chains, Theorem 8 and the integer program,
 * until the plan and the bound meet or the budget ends. */
WtPlan *wt_assign_best (const WtInstance *instance, const WtSolveOptions *options);

/* The method "exact": the integer program, with only the paper's colouring to start from. */
WtPlan *wt_assign_exact (const WtInstance *instance, const WtSolveOptions *options);

/* As "best", but ends once the plan or the bound settles whether @k wavelengths suffice. */
WtVerdict wt_decide_best (const WtInstance *instance,
                          guint k,
                          const WtSolveOptions *options,
                          WtPlan **witness);
