/* Problems with ties, widths, locks and reserved slots, and the truth about small ones. */

#pragma once

#include "solve/wt-solve.h"

typedef struct
{
  guint max_trees;
  guint max_nodes; /* in each tree */
  guint max_channels;
  guint max_width;
  guint max_slot; /* that is locked or reserved */
} WtTestProblemSize;

/* Small enough for brute force. Routes over many trees of one link often form odd cycles, for which
 * cliques are too weak a bound. */
#define WT_TEST_SMALL_PROBLEM ((WtTestProblemSize){ 5, 5, 8, 3, 10 })
#define WT_TEST_SMALL_RING ((WtTestProblemSize){ 7, 2, 9, 3, 8 })

/* A random problem, in which each feature may or may not have a part. Its locks have no fault. */
WtProblem *wt_test_random_problem (GRand *random, WtTestProblemSize size);

/* The constraints of @problem, which they borrow from. */
WtConstraints wt_test_get_constraints (const WtProblem *problem);

/* @problem with other @constraints. */
WtProblem *wt_test_constrain (const WtProblem *problem, const WtConstraints *constraints);

/* Runs the method of that name, which must succeed. @options may be NULL. */
WtPlan *
wt_test_solve_problem (const char *method, const WtProblem *problem, const WtSolveOptions *options);

/* As wt_brute_flood(), but between requests, by any of their legs. */
guint8 *wt_brute_flood_problem (const WtProblem *problem);

/* Whether @plan is complete, keeps its locks, avoids the reserved slots, has no clash and uses as
 * many slots as it says. For a plan of any size. */
gboolean wt_brute_plan_holds (const WtPlan *plan);

/* Whether some plan of a small problem uses at most @k slots, and none above @highest unless that
 * is 0. It tries every slot for every channel. */
gboolean wt_brute_fits (const WtProblem *problem, guint k, guint highest);
