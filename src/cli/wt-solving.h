/* A solver's run: its options, its time limit, and its progress on a terminal. */

#pragma once

#include "cli/wt-invocation.h"

typedef struct _WtSolving WtSolving;

/* Starts the clock. The search starts from the stored plan, if there is one. */
WtSolving *wt_solving_begin (const WtInvocation *invocation);

/* Wipes the line of progress. */
void wt_solving_end (WtSolving *solving);

const WtSolveOptions *wt_solving_get_options (const WtSolving *solving);

/* The method of --method, or the default. */
const WtMethod *wt_choose_method (const WtArguments *arguments, GError **error);

/* Appends the help on the methods. */
void wt_describe_methods (GString *out);

/* A whole search for a plan, which takes the place of one made by hand. */
WtPlan *wt_invocation_solve (WtInvocation *invocation, const WtMethod *method, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtSolving, wt_solving_end)
