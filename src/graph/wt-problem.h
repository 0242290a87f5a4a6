/* The problem that a document poses: requests, each made of legs that are tied to one wavelength.
 *
 * A leg is a request in the paper's sense, within one tree. Two requests clash exactly when a leg
 * of one interferes on a leg of the other. An unrouted request has one leg, which is unrouted. */
#pragma once

#include "graph/wt-instance.h"

/* A struct, so that it cannot be taken for the number of a request. */
typedef struct
{
  guint number; /* among the requests of the instance */
} WtLeg;

/* Immutable once built, so threads may share it.
 *
 * Request r owns the legs from first_leg[r] up to first_leg[r + 1], in the order of its route, and
 * likewise its channels: its count if it is routed, and none if it is not. */
typedef struct
{
  WtInstance *legs;
  guint n_requests;
  guint n_channels;
  guint *first_leg;
  guint *first_channel;
  guint *request_of; /* by leg */
} WtProblem;

/* @request_of, by leg, starts at 0 and rises by at most 1 at a time. If it is NULL, each leg is a
 * request. */
WtProblem *wt_problem_new (const WtInstance *legs, const guint *request_of);

WtProblem *wt_problem_ref (const WtProblem *problem);
void wt_problem_unref (WtProblem *problem);

/* The unrouted requests, as rising guint numbers. */
GArray *wt_problem_list_unrouted (const WtProblem *problem);

/* The number of arcs between channels, without loops. Near-linear time: no arc is built. */
guint64 wt_problem_count_arcs (const WtProblem *problem);

/* Receives the requests that @request disturbs, itself included, as rising guint numbers. */
typedef void (*WtVictimsFunc) (guint request, const GArray *victims, gpointer user_data);

/* Calls @func for each routed request in turn. The time goes with the number of arcs, not of
 * pairs. */
void wt_problem_list_victims (const WtProblem *problem, WtVictimsFunc func, gpointer user_data);

typedef struct
{
  guint n_victims;
  guint n_disturbers;
} WtNeighbourCount;

/* How many other requests @request disturbs, and how many disturb it. Linear time. */
WtNeighbourCount wt_problem_count_neighbours (const WtProblem *problem, guint request);

static inline WtLeg
wt_problem_first_leg (const WtProblem *problem, guint request)
{
  return (WtLeg){ problem->first_leg[request] };
}

static inline guint
wt_problem_request_of (const WtProblem *problem, WtLeg leg)
{
  return problem->request_of[leg.number];
}

/* Declares @leg, and runs the statement that follows for each leg of @request. */
#define WT_FOR_EACH_LEG(leg, problem, request)                                                     \
  for (WtLeg leg = wt_problem_first_leg (problem, request);                                        \
       (leg).number < (problem)->first_leg[(request) + 1]; (leg).number++)

static inline const WtRequest *
wt_problem_get_leg (const WtProblem *problem, WtLeg leg)
{
  return &problem->legs->requests[leg.number];
}

static inline gboolean
wt_problem_is_routed (const WtProblem *problem, guint request)
{
  return problem->first_channel[request] < problem->first_channel[request + 1];
}

/* Whether the light of @request reaches a fibre that @other needs. */
static inline gboolean
wt_problem_disturbs (const WtProblem *problem, guint request, guint other)
{
  if (problem->n_requests == problem->legs->n_requests)
    return wt_instance_interferes_on (problem->legs, request, other);

  WT_FOR_EACH_LEG (a, problem, request)
    WT_FOR_EACH_LEG (b, problem, other)
      if (wt_instance_interferes_on (problem->legs, a.number, b.number))
        return TRUE;
  return FALSE;
}

/* Whether either of two requests disturbs the other. */
static inline gboolean
wt_problem_interfere (const WtProblem *problem, guint request, guint other)
{
  return wt_problem_disturbs (problem, request, other)
         || wt_problem_disturbs (problem, other, request);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtProblem, wt_problem_unref)
