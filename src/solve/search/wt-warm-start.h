/* An earlier plan: a head start for the search, and the wavelengths that the result should keep. */

#pragma once

#include "solve/plan/wt-plan-outline.h"

typedef struct _WtStart WtStart;

/* @wanted is a plan of one tree. It may be partial or clash. Near-linear time. */
WtStart *wt_start_new (const WtPlan *wanted);
void wt_start_free (WtStart *start);

/* A sound scheme with what is valid of the plan. The other channels are idle. */
WtScheme *wt_start_outline (const WtStart *start);

/* Colours @scheme with wavelengths of 1…@highest, which is at least its number of colours. A
 * wavelength of the plan keeps all its channels if the scheme allows, and otherwise goes to the
 * colour that has most of them. */
WtPlan *wt_start_follow (const WtStart *start, const WtScheme *scheme, WtWavelength highest);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtStart, wt_start_free)
