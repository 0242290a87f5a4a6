/* Keeps a document solved: each change of the problem cancels the running solve and starts another.
 *
 * "changed" is emitted when the plan or the state changes. Connect to the document after making
 * the planner, and the plan always belongs to the document's snapshot. */

#pragma once

#include "model/edit/wt-document.h"
#include "solve/wt-solve.h"

#define WT_TYPE_PLANNER (wt_planner_get_type ())
G_DECLARE_FINAL_TYPE (WtPlanner, wt_planner, WT, PLANNER, GObject)

typedef enum
{
  WT_PLANNER_SOLVING,
  WT_PLANNER_SLOW, /* still solving, and long enough for the user to notice */
  WT_PLANNER_FINISHED,
  WT_PLANNER_INTERRUPTED, /* stopped or out of time, with no proof */
  WT_PLANNER_REFUSED,     /* the locks clash, or the method cannot take the problem */
  WT_PLANNER_FAILED,
} WtPlannerState;

WtPlanner *wt_planner_new (WtDocument *document);

const WtMethod *wt_planner_get_method (WtPlanner *self);
void wt_planner_set_method (WtPlanner *self, const WtMethod *method);

WtPlannerState wt_planner_get_state (WtPlanner *self);
gboolean wt_planner_is_busy (WtPlanner *self);

/* Why the state is WT_PLANNER_REFUSED or WT_PLANNER_FAILED. */
const char *wt_planner_get_failure (WtPlanner *self);

/* What hindered the last solve, once it has ended. */
WtSetback wt_planner_get_setback (WtPlanner *self);

/* The best checked plan so far for the present problem, or NULL. */
const WtPlan *wt_planner_get_plan (WtPlanner *self);

/* The plan; or until there is one, those earlier or stored wavelengths that the checker still
 * passes. May be NULL. */
const WtPlan *wt_planner_get_shown_plan (WtPlanner *self);

/* The plan; or until there is one, the unchecked wavelengths that the solver starts from. */
const WtPlan *wt_planner_get_guess (WtPlanner *self);

/* How many wavelengths first-fit needs, or 0 if that is not known. */
guint wt_planner_get_baseline (WtPlanner *self);

/* Ends the solve, and keeps what it has found. */
void wt_planner_stop (WtPlanner *self);

/* Goes on from the present plan with no time limit. */
void wt_planner_keep_searching (WtPlanner *self);

/* Starts again, with the default method, from @plan, whose problem equals the present one. */
void wt_planner_adopt (WtPlanner *self, const WtPlan *plan);
