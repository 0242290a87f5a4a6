/* A list of requests, laid out so that one request after another is quickly held against all. */
#pragma once

#include "graph/wt-problem.h"

/* How a request stands to a member of the list, as by wt_problem_disturbs(). */
typedef enum
{
  WT_RELATION_DISTURBS = 1 << 0,
  WT_RELATION_IS_DISTURBED = 1 << 1,
} WtRelation;

typedef struct _WtAudience WtAudience;

/* @members may repeat, and may be WT_NO_REQUEST. @problem must outlive the result. */
WtAudience *wt_audience_new (const WtProblem *problem, const guint *members, guint n_members);
void wt_audience_free (WtAudience *audience);

/* Sets @relations, by member, to the WtRelation flags of @request. */
void wt_audience_compare (const WtAudience *audience, guint request, guint8 *relations);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtAudience, wt_audience_free)
