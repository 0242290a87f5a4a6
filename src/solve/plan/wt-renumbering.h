/* A plain problem is an instance of the paper, whose wavelength w is the wth slot that is not
 * reserved. */

#pragma once

#include "solve/plan/wt-plan.h"

/* The plan of @problem for @bare, a plan of its legs, with the same bound. */
WtPlan *wt_plan_skip_reserved (const WtPlan *bare, const WtProblem *problem);

/* The plan of the legs for @plan. A channel on a reserved slot gets no wavelength. */
WtPlan *wt_plan_ignore_reserved (const WtPlan *plan, const WtProblem *problem);
