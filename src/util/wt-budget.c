#include "util/wt-budget.h"

struct _WtBudget
{
  double deadline; /* in seconds of the monotonic clock */
  int cancelled;
  WtBudget *outer;
};

static double
now (void)
{
  return (double) g_get_monotonic_time () / G_USEC_PER_SEC;
}

WtBudget *
wt_budget_new (double seconds)
{
  WtBudget *budget = g_new0 (WtBudget, 1);

  budget->deadline = now () + seconds;
  return budget;
}

WtBudget *
wt_budget_new_within (WtBudget *outer, double seconds)
{
  WtBudget *budget = wt_budget_new (seconds);

  budget->outer = outer;
  return budget;
}

void
wt_budget_free (WtBudget *budget)
{
  g_free (budget);
}

void
wt_budget_cancel (WtBudget *budget)
{
  g_return_if_fail (budget != NULL);

  g_atomic_int_set (&budget->cancelled, TRUE);
}

gboolean
wt_budget_is_spent (WtBudget *budget)
{
  for (; budget != NULL; budget = budget->outer)
    if (g_atomic_int_get (&budget->cancelled) || now () >= budget->deadline)
      return TRUE;
  return FALSE;
}
