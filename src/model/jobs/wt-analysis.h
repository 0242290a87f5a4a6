/* The numbers α, ω and χ of a document, and whether k wavelengths suffice, found in the background.
 *
 * "changed" is emitted when any answer here, or the state of the work, changes. */

#pragma once

#include "model/jobs/wt-planner.h"

#define WT_TYPE_ANALYSIS (wt_analysis_get_type ())
G_DECLARE_FINAL_TYPE (WtAnalysis, wt_analysis, WT, ANALYSIS, GObject)

/* Each is NULL until it is known. Only a plain problem has the first two. */
typedef struct
{
  GArray *independent_set; /* request numbers, as guint */
  WtClique *clique;
  WtPlan *best; /* its count and its bound enclose χ */
  gboolean complete;
} WtFindings;

typedef struct
{
  guint k; /* 0 while there is no answer */
  WtVerdict verdict;
  WtSetback setback;
} WtAnswer;

WtAnalysis *wt_analysis_new (WtDocument *document, WtPlanner *planner);

/* The findings are sought only while someone wants them, and after the planner has finished. */
void wt_analysis_set_wanted (WtAnalysis *self, gboolean wanted);
const WtFindings *wt_analysis_get_findings (WtAnalysis *self);

void wt_analysis_ask (WtAnalysis *self, const WtDecider *decider, guint k);
WtAnswer wt_analysis_get_answer (WtAnalysis *self);

/* Whether it has worked for long enough to deserve a spinner. */
gboolean wt_analysis_is_slow (WtAnalysis *self);
void wt_analysis_stop (WtAnalysis *self);
