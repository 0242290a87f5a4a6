#include "graph/wt-audience.h"

#include <string.h>

/* All that the broadcast rule asks of a routed leg. */
typedef struct
{
  WtSpan first; /* ahead of its first fibre */
  WtSpan last;
  WtNode tree;
  guint member;
} Seat;

struct _WtAudience
{
  const WtProblem *problem;
  guint n_members;
  GArray *seats;
};

static Seat
make_seat (const WtProblem *problem, WtLeg leg, guint member)
{
  const WtRequest *ends = wt_problem_get_leg (problem, leg);
  const WtForest *forest = problem->legs->forest;

  return (Seat){ wt_span_ahead (forest, ends->first), wt_span_ahead (forest, ends->last),
                 wt_problem_tree_of (problem, leg), member };
}

WtAudience *
wt_audience_new (const WtProblem *problem, const guint *members, guint n_members)
{
  g_return_val_if_fail (problem != NULL, NULL);

  WtAudience audience = { problem, n_members, g_array_new (FALSE, FALSE, sizeof (Seat)) };

  for (guint i = 0; i < n_members; i++)
    if (members[i] != WT_NO_REQUEST && wt_problem_is_routed (problem, members[i]))
      WT_FOR_EACH_LEG (leg, problem, members[i])
        {
          Seat seat = make_seat (problem, leg, i);

          g_array_append_val (audience.seats, seat);
        }
  return g_memdup2 (&audience, sizeof audience);
}

void
wt_audience_free (WtAudience *audience)
{
  g_array_unref (audience->seats);
  g_free (audience);
}

void
wt_audience_compare (const WtAudience *audience, guint request, guint8 *relations)
{
  g_return_if_fail (audience != NULL && request < audience->problem->n_requests);

  const Seat *seats = (const Seat *) (void *) audience->seats->data;
  guint n_seats = audience->seats->len;

  memset (relations, 0, audience->n_members);
  if (!wt_problem_is_routed (audience->problem, request))
    return;
  WT_FOR_EACH_LEG (leg, audience->problem, request)
    {
      Seat own = make_seat (audience->problem, leg, 0);

      /* Branches would be mispredicted half the time. */
      for (guint i = 0; i < n_seats; i++)
        relations[seats[i].member] |=
            (own.tree == seats[i].tree)
            * (WT_RELATION_DISTURBS * wt_span_encloses (own.first, seats[i].last)
               | WT_RELATION_IS_DISTURBED * wt_span_encloses (seats[i].first, own.last));
    }
}
