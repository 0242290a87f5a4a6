#include "solve/wt-budget.h"

struct _WtBudget
{
  double deadline; /* in seconds of the monotonic clock */
  int cancelled;
};

static double
now (void)
{
  return (double) g_get_monotonic_time () / G_USEC_PER_SEC;
}

WtBudget *
wt_budget_new (double seconds)
{
  WtBudget *budget = g_atomic_rc_box_new0 (WtBudget);

  budget->deadline = now () + seconds;
  return budget;
}

WtBudget *
wt_budget_ref (WtBudget *budget)
{
  return g_atomic_rc_box_acquire (budget);
}

void
wt_budget_unref (WtBudget *budget)
{
  g_atomic_rc_box_release (budget);
}

void
wt_budget_cancel (WtBudget *budget)
{
  g_atomic_int_set (&budget->cancelled, TRUE);
}

gboolean
wt_budget_is_spent (WtBudget *budget)
{
  return budget != NULL && (g_atomic_int_get (&budget->cancelled) || now () >= budget->deadline);
}
