/* What can truthfully be said of the plan. */

#pragma once

#include "app/editor/wt-editor.h"

typedef enum
{
  WT_TONE_NEUTRAL,
  WT_TONE_PROVED,
  WT_TONE_OPEN, /* a valid plan, but maybe not the best */
  WT_TONE_WRONG,
} WtTone;

/* The result line, such as "27 wavelengths, proved minimum · first-fit needs 31". */
char *wt_describe_result (WtEditor *editor, WtTone *tone);

/* The same of the solver's plan alone, even while colouring by hand. */
char *wt_describe_solver_result (WtEditor *editor);

/* Pins the requests behind the planner's lower bound or its refusal, with a sentence on them. */
void wt_show_why (WtEditor *editor);

/* "27 of 96 channels · 50 GHz grid", or how far the plan is from fitting. @brief leaves the grid
 * out. */
char *wt_describe_fit (WtEditor *editor, gboolean brief, gboolean *fits);
