/* The problem that a document poses: requests, each made of legs that are tied to one wavelength.
 *
 * A leg is a request in the paper's sense, within one tree. Two requests clash exactly when a leg
 * of one interferes on a leg of the other. An unrouted request has one leg, which is unrouted. */
#pragma once

#include "graph/wt-instance.h"
#include "graph/wt-slots.h"

/* A struct, so that it cannot be taken for the number of a request. */
typedef struct
{
  guint number; /* among the requests of the instance */
} WtLeg;

/* What a problem asks beyond its legs. Slots count from 1, and any pointer may be NULL. */
typedef struct
{
  const guint *widths;     /* by request: the adjacent slots that each channel takes */
  const gboolean *two_way; /* by request: whether the second half of its legs is the way back */
  const guint *locks;      /* by channel: its lowest slot, or 0 if it is free */
  const WtRange *reserved; /* slots that carry nothing; sorted and disjoint */
  guint n_reserved;
  guint n_slots; /* of the grid, or 0. It only decides between plans with as many slots in use */
} WtConstraints;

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

  /* As in WtConstraints, but never NULL. */
  guint *widths;
  gboolean *two_way;
  guint *locks;
  GArray *reserved; /* a set of slots */
  guint n_slots;

  guint n_locked; /* channels */
  guint widest;   /* the width of the widest channel, and at least 1 */
} WtProblem;

/* @request_of, by leg, starts at 0 and rises by at most 1 at a time. If it is NULL, each leg is a
 * request. @constraints are copied.
 *
 * A route enters no tree twice, and all the legs of a request have its count. The slots of all
 * channels together, and each lock and reservation, must stay below 2³⁰. Solving takes memory in
 * proportion to the first of those. */
WtProblem *
wt_problem_new (const WtInstance *legs, const guint *request_of, const WtConstraints *constraints);

WtProblem *wt_problem_ref (const WtProblem *problem);
void wt_problem_unref (WtProblem *problem);

/* Whether both have the same rooted forest, legs, ties and constraints. Linear time. */
gboolean wt_problem_equal (const WtProblem *a, const WtProblem *b);

/* The unrouted requests, as rising guint numbers. */
GArray *wt_problem_list_unrouted (const WtProblem *problem);

/* A two-way request interferes with every other request that has a leg in one of its trees. This
 * gives the slots of those in each tree, by its root. Free it with g_free(). */
guint *wt_problem_weigh_two_way (const WtProblem *problem);

/* The two-way requests with a leg in the tree of @root, as rising guint numbers. */
GArray *wt_problem_list_two_way (const WtProblem *problem, WtNode root);

/* The number of arcs between channels, without loops. No arc is built. It takes near-linear time,
 * or with ties one step for each leg and every 64 requests. */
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

static inline guint
wt_problem_count_legs (const WtProblem *problem)
{
  return problem->legs->n_requests;
}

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

/* Likewise for its channels, as guint numbers. */
#define WT_FOR_EACH_CHANNEL(channel, problem, request)                                             \
  for (guint channel = (problem)->first_channel[request];                                          \
       (channel) < (problem)->first_channel[(request) + 1]; (channel)++)

static inline const WtRequest *
wt_problem_get_leg (const WtProblem *problem, WtLeg leg)
{
  return &problem->legs->requests[leg.number];
}

/* The root of the tree in which @leg begins. */
static inline WtNode
wt_problem_tree_of (const WtProblem *problem, WtLeg leg)
{
  return problem->legs->forest->root[wt_problem_get_leg (problem, leg)->source];
}

static inline gboolean
wt_problem_is_routed (const WtProblem *problem, guint request)
{
  return problem->first_channel[request] < problem->first_channel[request + 1];
}

static inline guint
wt_problem_count_channels (const WtProblem *problem, guint request)
{
  return problem->first_channel[request + 1] - problem->first_channel[request];
}

static inline guint
wt_problem_get_width (const WtProblem *problem, guint request)
{
  return problem->widths[request];
}

/* The slots that all the channels of @request take together. */
static inline guint
wt_problem_count_slots (const WtProblem *problem, guint request)
{
  return wt_problem_count_channels (problem, request) * problem->widths[request];
}

static inline gboolean
wt_problem_is_two_way (const WtProblem *problem, guint request)
{
  return problem->two_way[request];
}

static inline gboolean
wt_problem_has_ties (const WtProblem *problem)
{
  return problem->n_requests < problem->legs->n_requests;
}

/* Whether it is the problem of the paper, once the slots that are not reserved are renumbered. */
static inline gboolean
wt_problem_is_plain (const WtProblem *problem)
{
  return !wt_problem_has_ties (problem) && problem->widest == 1 && problem->n_locked == 0;
}

/* Whether the light of @request reaches a fibre that @other needs. */
static inline gboolean
wt_problem_disturbs (const WtProblem *problem, guint request, guint other)
{
  if (!wt_problem_has_ties (problem))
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
