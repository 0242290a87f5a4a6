/* The checker's tests on requests that have several legs. Two of them clash if the light of any leg
 * of one reaches the receiver of any leg of the other. */

#pragma once

#include "graph/wt-problem.h"
#include "solve/check/wt-flood.h"

/* Whether each two of the @members, which are guint numbers of routed requests, clash. Takes one
 * flood each way for every 8 to 64 of them. */
gboolean
wt_check_all_clash (const WtFloodForest *links, const WtProblem *problem, const GArray *members);

/* How many slots are barred to every one of the @members, by the lock of another request that
 * clashes with it. With no members, that is every locked slot. */
guint
wt_check_count_barred (const WtFloodForest *links, const WtProblem *problem, const GArray *members);
