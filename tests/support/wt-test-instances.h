/* Instances for tests and benchmarks. */

#pragma once

#include "solve/wt-solve.h"

/* Builds an instance from links and requests written as "ab bc" and "ac ca*3", rooted at "a". Node
 * "a" has the number 0. */
WtInstance *wt_test_parse_instance (const char *links, const char *requests);

typedef struct
{
  guint max_nodes;
  guint max_channels;
  guint max_count;
} WtTestSize;

/* Small enough for brute force. */
#define WT_TEST_SMALL ((WtTestSize){ 12, 12, 3 })

/* A random instance of any shape and under any root. Some are forests with unrouted requests, and
 * some have no request at all. */
WtInstance *wt_test_random_instance (GRand *random, WtTestSize size);

/* Runs the method of that name, which must succeed. @options may be NULL. */
WtPlan *
wt_test_solve (const char *method, const WtInstance *instance, const WtSolveOptions *options);

/* Any node, or sometimes WT_NO_NODE. */
WtNode wt_test_random_root (GRand *random, const WtInstance *instance);

/* How many random cases a property test takes: @quick, or twenty times that with "-m thorough". */
guint wt_test_n_cases (guint quick);
