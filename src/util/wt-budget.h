/* How long a solver may run, and the way to stop it from another thread. */

#pragma once

#include <glib.h>

#define WT_DEFAULT_TIME_LIMIT 10.0

typedef struct _WtBudget WtBudget;

/* The clock starts now. @seconds may be INFINITY. */
WtBudget *wt_budget_new (double seconds);

/* The same, but it also ends with @outer, which may be NULL and must outlast it. */
WtBudget *wt_budget_new_within (WtBudget *outer, double seconds);

void wt_budget_free (WtBudget *budget);

/* Ends the budget now. Any thread may call it. */
void wt_budget_cancel (WtBudget *budget);

/* Whether the time is up or the budget was cancelled. A NULL budget is never spent. */
gboolean wt_budget_is_spent (WtBudget *budget);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtBudget, wt_budget_free)
