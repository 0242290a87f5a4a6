/* An earlier plan: a head start for the search, and the wavelengths that the result should keep. */

#pragma once

#include "solve/plan/wt-plan-outline.h"

typedef struct _WtWarmStart WtWarmStart;

/* @wanted is a plan of one tree. It may be partial or clash. Near-linear time. */
WtWarmStart *wt_warm_start_new (const WtPlan *wanted);
void wt_warm_start_free (WtWarmStart *start);

/* A sound outline with what is valid of the plan. The other channels are idle. */
WtPlanOutline *wt_warm_start_outline (const WtWarmStart *start);

/* Colours @outline with wavelengths of 1…@highest, which is at least its number of wavelengths. A
 * wavelength of the plan keeps all its channels if the outline allows, and otherwise goes to the
 * wavelength that has most of them. */
WtPlan *
wt_warm_start_follow (const WtWarmStart *start, const WtPlanOutline *outline, WtWavelength highest);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtWarmStart, wt_warm_start_free)
