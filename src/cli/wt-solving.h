/* A solver's run: its options, its time limit, and its progress on a terminal. */

#pragma once

#include "cli/wt-invocation.h"

typedef struct _WtSearch WtSearch;

/* Starts the clock. The search starts from the stored plan, if there is one. */
WtSearch *wt_search_begin (const WtJob *job);

/* Wipes the line of progress. */
void wt_search_end (WtSearch *search);

const WtSolveOptions *wt_search_get_options (const WtSearch *search);

/* The method of --method, or the default. */
const WtMethod *wt_choose_method (const WtArguments *arguments, GError **error);

/* Appends the help on the methods. */
void wt_describe_methods (GString *out);

/* A whole search for a plan, which takes the place of one made by hand. */
WtPlan *wt_search_for_plan (WtJob *job, const WtMethod *method, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtSearch, wt_search_end)
