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

/* An instance of up to @n_requests whose largest clique is at most @k, so that no quick check can
 * refuse it @k wavelengths. If @too_hard, it grows round a blown-up five-cycle that needs more. */
WtInstance *wt_test_grow_instance (GRand *random, guint n_requests, guint k, gboolean too_hard);

/* A problem with no constraints. @request_of is as for wt_problem_new(). */
WtProblem *wt_test_new_problem (const WtInstance *legs, const guint *request_of);

/* As wt_solve_problem() and wt_decide_problem(), for the plain problem of @instance. */
WtPlan *wt_test_try_method (const WtMethod *method,
                            const WtInstance *instance,
                            const WtSolveOptions *options,
                            GError **error);
WtVerdict wt_test_decide (const char *decider,
                          const WtInstance *instance,
                          guint k,
                          const WtSolveOptions *options,
                          WtPlan **witness);

/* Whether the checker accepts @clique, as the bound of a plan that is otherwise valid. */
gboolean wt_test_check_clique (const WtClique *clique, const WtInstance *instance);

/* Runs the method of that name, which must succeed. @options may be NULL. */
WtPlan *
wt_test_solve (const char *method, const WtInstance *instance, const WtSolveOptions *options);

/* Any node, or sometimes WT_NO_NODE. */
WtNode wt_test_random_root (GRand *random, const WtInstance *instance);

/* How many random cases a property test takes: @quick, or twenty times that with "-m thorough". */
guint wt_test_n_cases (guint quick);
