/* A warm start: an earlier plan, for the search to go on from and for the result to stay close
 * to. */

#pragma once

#include "solve/plan/wt-plan-outline.h"

typedef struct _WtWarmStart WtWarmStart;

/* @wanted is a plan of one tree. It may be partial or clash. Near-linear time. */
WtWarmStart *wt_warm_start_new (const WtPlan *wanted);
void wt_warm_start_free (WtWarmStart *start);

/* A sound outline with the valid part of the plan. The other channels are idle. */
WtPlanOutline *wt_warm_start_outline (const WtWarmStart *start);

/* A plan for @outline that stays close to the earlier one. It uses wavelengths of 1…@highest, which
 * must be enough, and may leave gaps. An earlier wavelength keeps all its channels if the outline
 * allows, and otherwise goes to the group that has most of them. Near-linear time. */
WtPlan *
wt_warm_start_follow (const WtWarmStart *start, const WtPlanOutline *outline, WtWavelength highest);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtWarmStart, wt_warm_start_free)
