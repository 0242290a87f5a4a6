/* The methods for problems that are not plain: those with ties, widths or locks. The locks must
 * have no fault. */

#pragma once

#include "solve/wt-solve.h"

/* The method "best". It improves a plan and a bound in turn, with ever more effort, until they meet
 * or the budget or the steps run out. */
WtPlan *wt_assign_tied_best (const WtProblem *problem, const WtSolveOptions *options);

/* The method "first-fit". NULL if the budget ends first. */
WtPlan *wt_assign_tied_first_fit (const WtProblem *problem, const WtSolveOptions *options);

/* As "best", but ends once the plan or the bound settles whether @k slots suffice. */
WtVerdict wt_decide_tied_best (const WtProblem *problem,
                               guint k,
                               const WtSolveOptions *options,
                               WtPlan **witness);
