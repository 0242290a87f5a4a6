/* The state of a search on a problem that is not plain: the best plan, the best bound, and the
 * effort spent. Effort is counted in *steps*, each about one reading of a channel or a slot. */

#pragma once

#include "graph/wt-neighbours.h"
#include "solve/wt-solve.h"

#define WT_TIED_NO_QUESTION G_MAXUINT

typedef struct
{
  const WtProblem *problem;
  const WtSolveOptions *options;
  guint question; /* the number of slots to decide on, or WT_TIED_NO_QUESTION */
  WtNeighbours *neighbours;
  guint *owner; /* by channel: its request */

  guint unit;     /* the greatest common divisor of the widths */
  guint grain;    /* the slots in a *cell*; plans are made of whole cells */
  GArray *locked; /* the set of the slots that locks use */
  GArray *closed; /* that of the reserved ones, and of scraps between them that no channel fits */

  WtPlan *best;     /* complete and tidy, but with no bound; NULL at first */
  WtPlan *home;     /* where the earlier plan would have its channels, or NULL */
  guint64 *trouble; /* by request: how often it was evicted */

  WtClique *clique; /* the heaviest known */
  guint lower_bound;
  WtBoundBy bound_by;
  WtClique *bound_clique; /* for a bound by locks */
  GArray *bound_requests;

  guint64 steps;
  guint64 last_gain;   /* the steps at the last better plan or bound */
  guint64 last_report; /* and at the last report */
  guint64 random;
} WtTiedSearch;

/* The locks of @problem must have no fault. Near-linear time. */
WtTiedSearch *
wt_tied_search_new (const WtProblem *problem, const WtSolveOptions *options, guint question);
void wt_tied_search_free (WtTiedSearch *search);

/* Whether the budget has run out, or the steps have and there is a plan. If it is for
 * lack of progress, that is noted as a setback. */
gboolean wt_tied_search_is_spent (const WtTiedSearch *search);

/* Whether the plan and the bound meet, or answer the question. */
gboolean wt_tied_search_is_settled (const WtTiedSearch *search);

/* Whether it is neither spent nor settled, and has taken fewer steps than @until. */
gboolean wt_tied_search_goes_on (const WtTiedSearch *search, guint64 until);

/* The number of slots below which no plan need go. */
guint wt_tied_search_get_goal (const WtTiedSearch *search);

/* As wt_neighbours_find(), and counts the steps. */
const guint64 *wt_tied_search_find_neighbours (WtTiedSearch *search, guint request);

/* A plan with only the locked channels. */
WtPlan *wt_tied_search_new_plan (const WtTiedSearch *search);

/* Whether @slots begin a cell, and none of them is closed. */
gboolean wt_tied_search_can_take (const WtTiedSearch *search, WtRange slots);

/* The requests that have a free channel, as guint numbers, by falling trouble. */
GArray *wt_tied_search_list_troubled (WtTiedSearch *search);

/* Adds to the set @slots the lowest that are open, until it has @count. */
void wt_tied_search_add_lowest (const WtTiedSearch *search, GArray *slots, guint count);

/* The set of the locked slots and the lowest others, in as many whole cells as @count allows. */
GArray *wt_tied_search_list_lowest (const WtTiedSearch *search, guint count);

/* Tidies @plan, which is complete and valid, and keeps a reference if it is the best so far. */
void wt_tied_search_offer_plan (WtTiedSearch *search, WtPlan *plan);

/* Each is kept if it is the best so far. @requests are guint numbers in any order, and get
 * sorted. */
void wt_tied_search_offer_clique (WtTiedSearch *search, GArray *requests);
void wt_tied_search_offer_bound (WtTiedSearch *search, guint bound, WtBoundBy by, GArray *requests);

/* The same for a clique of @requests, to which the locks of @lockers bar @n_barred slots. */
void wt_tied_search_offer_locks (WtTiedSearch *search,
                                 GArray *requests,
                                 guint n_barred,
                                 GArray *lockers);

/* The best plan, as near home as it can be, with the bound. It is not yet checked. */
WtPlan *wt_tied_search_assemble_plan (WtTiedSearch *search);

/* Passes a checked plan to the progress function, if there is news, the search goes on, and the
 * last report is not too recent. */
void wt_tied_search_report (WtTiedSearch *search);

/* The next of a fixed sequence of numbers below @limit. It is a linear congruential one, since a
 * GRand takes longer to seed than a small problem does to solve. */
static inline guint
wt_tied_search_draw (WtTiedSearch *search, guint limit)
{
  search->random = search->random * G_GUINT64_CONSTANT (6364136223846793005) + 1;
  return (guint) ((search->random >> 32) * limit >> 32);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtTiedSearch, wt_tied_search_free)
