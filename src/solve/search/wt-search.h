/* The state of a search for a proof: the best scheme of each tree, and the best bound of all. */

#pragma once

#include "solve/paper/wt-reduced-tree.h"
#include "solve/search/wt-warm-start.h"

/* In place of a k to decide, a run seeks the fewest colours, or only a plan to prune boughs with.
 */
#define WT_NO_QUESTION G_MAXUINT
#define WT_ONLY_CLIQUE (G_MAXUINT - 1)

typedef struct _WtRun WtRun;

/* The work on one tree. */
typedef struct
{
  WtRun *run;
  WtPart *part;
  WtScheme *scheme;        /* the best so far */
  WtScheme *origins[2];    /* where chains start, in turn, if there is more than one place */
  WtStart *start;          /* NULL if there is none */
  gboolean clique_settled; /* it has no clique larger than the run's */
} WtJob;

struct _WtRun
{
  const WtInstance *instance;
  const WtSolveOptions *options;
  GPtrArray *parts;
  WtJob *jobs; /* one for each part, in any order */
  guint question;
  WtClique *clique;
  guint lower_bound;
  guint most_left; /* the most colours that the current stage has left in a tree */
  guint reported_colours;
  guint reported_bound;
};

/* Starts each tree from the paper's colouring, or from the start of @options if that is no worse.
 */
WtRun *wt_run_new (const WtInstance *instance, const WtSolveOptions *options, guint question);
void wt_run_free (WtRun *run);

guint wt_run_count_colours (const WtRun *run);
gboolean wt_run_has_maximum_clique (const WtRun *run);

/* The number of colours below which no tree need go. */
guint wt_run_get_goal (const WtRun *run);

/* Whether @job is above the goal, the question is still open, and there is time. */
gboolean wt_run_needs_work (const WtRun *run, const WtJob *job);

/* Each keeps a copy if it is better. @own is a clique of the job's tree, or NULL. */
void wt_run_offer_clique (WtRun *run, const WtJob *job, const WtClique *own);
void wt_job_offer_scheme (WtJob *job, const WtScheme *scheme);

WtPlan *wt_run_assemble_plan (const WtRun *run);

/* Passes on what has improved as progress, unless the run is about to return it anyway. */
void wt_run_report (WtRun *run);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtRun, wt_run_free)
