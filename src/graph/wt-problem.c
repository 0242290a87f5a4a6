#include "graph/wt-problem.h"

#include <string.h>

#include "graph/wt-neighbours.h"
#include "util/wt-sort.h"

static void
tie_legs (WtProblem *problem, const WtInstance *legs, const guint *request_of)
{

  problem->legs = wt_instance_ref (legs);
  problem->first_leg = g_new0 (guint, legs->n_requests + 1);
  problem->first_channel = g_new0 (guint, legs->n_requests + 1);
  problem->request_of = g_new (guint, legs->n_requests + 1);
  for (guint leg = 0; leg < legs->n_requests; leg++)
    {
      guint request = problem->request_of[leg] = request_of != NULL ? request_of[leg] : leg;

      g_warn_if_fail (request == problem->n_requests || request + 1 == problem->n_requests);
      if (request == problem->n_requests)
        {
          problem->n_channels += legs->first_channel[leg + 1] - legs->first_channel[leg];
          problem->first_channel[++problem->n_requests] = problem->n_channels;
        }
      problem->first_leg[problem->n_requests] = leg + 1;
    }
}

static void
constrain (WtProblem *problem, const WtConstraints *constraints)
{
  problem->widths = g_new0 (guint, problem->n_requests + 1);
  problem->two_way = g_new0 (gboolean, problem->n_requests + 1);
  problem->widest = 1;
  for (guint r = 0; r < problem->n_requests; r++)
    {
      problem->widths[r] = constraints->widths != NULL ? constraints->widths[r] : 1;
      problem->two_way[r] = constraints->two_way != NULL && constraints->two_way[r];
      g_warn_if_fail (problem->widths[r] > 0);
      if (wt_problem_is_routed (problem, r))
        problem->widest = MAX (problem->widest, problem->widths[r]);
    }

  problem->locks = g_new0 (guint, problem->n_channels + 1);
  for (guint c = 0; c < problem->n_channels && constraints->locks != NULL; c++)
    {
      problem->locks[c] = constraints->locks[c];
      problem->n_locked += constraints->locks[c] != 0;
    }

  problem->reserved = wt_slots_new ();
  for (guint i = 0; i < constraints->n_reserved && constraints->reserved != NULL; i++)
    wt_slots_append (problem->reserved, constraints->reserved[i]);
  problem->n_slots = constraints->n_slots;
}

WtProblem *
wt_problem_new (const WtInstance *legs, const guint *request_of, const WtConstraints *constraints)
{
  g_return_val_if_fail (legs != NULL && constraints != NULL, NULL);

  WtProblem *problem = g_atomic_rc_box_new0 (WtProblem);

  tie_legs (problem, legs, request_of);
  constrain (problem, constraints);
  return problem;
}

WtProblem *
wt_problem_ref (const WtProblem *problem)
{
  return g_atomic_rc_box_acquire ((WtProblem *) problem);
}

static void
problem_clear (WtProblem *problem)
{
  wt_instance_unref (problem->legs);
  g_free (problem->first_leg);
  g_free (problem->first_channel);
  g_free (problem->request_of);
  g_free (problem->widths);
  g_free (problem->two_way);
  g_free (problem->locks);
  g_array_unref (problem->reserved);
}

void
wt_problem_unref (WtProblem *problem)
{
  g_atomic_rc_box_release_full (problem, (GDestroyNotify) problem_clear);
}

static gboolean
same_items (gconstpointer a, gconstpointer b, gsize n_items, gsize item_size)
{
  return n_items == 0 || memcmp (a, b, n_items * item_size) == 0;
}

static gboolean
same_legs (const WtInstance *a, const WtInstance *b)
{
  return a->forest->n_nodes == b->forest->n_nodes && a->n_requests == b->n_requests
         && same_items (a->forest->parent, b->forest->parent, a->forest->n_nodes, sizeof (WtNode))
         && same_items (a->requests, b->requests, a->n_requests, sizeof (WtRequest));
}

gboolean
wt_problem_equal (const WtProblem *a, const WtProblem *b)
{
  g_return_val_if_fail (a != NULL && b != NULL, FALSE);

  return same_legs (a->legs, b->legs)
         && same_items (a->request_of, b->request_of, a->legs->n_requests, sizeof (guint))
         && same_items (a->widths, b->widths, a->n_requests, sizeof (guint))
         && same_items (a->two_way, b->two_way, a->n_requests, sizeof (gboolean))
         && same_items (a->locks, b->locks, a->n_channels, sizeof (guint))
         && a->n_slots == b->n_slots && a->reserved->len == b->reserved->len
         && same_items (a->reserved->data, b->reserved->data, a->reserved->len, sizeof (WtRange));
}

GArray *
wt_problem_list_unrouted (const WtProblem *problem)
{
  g_return_val_if_fail (problem != NULL, NULL);

  GArray *unrouted = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint r = 0; r < problem->n_requests; r++)
    if (!wt_problem_is_routed (problem, r))
      g_array_append_val (unrouted, r);
  return unrouted;
}

/* The legs by which a two-way request goes out; none for any other. */
static WtRange
get_way_out (const WtProblem *problem, guint request)
{
  guint first = problem->first_leg[request];
  guint n_legs = problem->first_leg[request + 1] - first;

  return (WtRange){ first, first + (problem->two_way[request] ? n_legs / 2 : 0) };
}

guint *
wt_problem_weigh_two_way (const WtProblem *problem)
{
  g_return_val_if_fail (problem != NULL, NULL);

  guint *loads = g_new0 (guint, problem->legs->forest->n_nodes + 1);

  for (guint r = 0; r < problem->n_requests; r++)
    for (WtRange legs = get_way_out (problem, r); legs.begin < legs.end; legs.begin++)
      loads[wt_problem_tree_of (problem, (WtLeg){ legs.begin })] +=
          wt_problem_count_slots (problem, r);
  return loads;
}

GArray *
wt_problem_list_two_way (const WtProblem *problem, WtNode root)
{
  g_return_val_if_fail (problem != NULL, NULL);

  GArray *requests = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint r = 0; r < problem->n_requests; r++)
    for (WtRange legs = get_way_out (problem, r); legs.begin < legs.end; legs.begin++)
      if (wt_problem_tree_of (problem, (WtLeg){ legs.begin }) == root)
        g_array_append_val (requests, r);
  return requests;
}

/* One request can reach another by several legs, so the legs' arcs cannot be summed. The counts are
 * laid out as one row for each binary digit, which weighs a word of victims at a time. */
static guint64
count_tied_arcs (const WtProblem *problem)
{
  g_autoptr (WtNeighbours) neighbours = wt_neighbours_new (problem);
  gsize n_words = wt_row_count_words (problem->n_requests);
  g_autofree guint64 *digits = g_new0 (guint64, g_bit_storage (problem->n_channels) * n_words);
  guint n_digits = 0;
  guint64 n_arcs = 0;

  for (guint r = 0; r < problem->n_requests; r++)
    for (guint count = wt_problem_count_channels (problem, r), d = 0; count > 0; count /= 2, d++)
      {
        if (count % 2 == 1)
          wt_row_add (digits + d * n_words, r);
        n_digits = MAX (n_digits, d + 1);
      }

  for (guint r = 0; r < problem->n_requests; r++)
    if (wt_problem_is_routed (problem, r))
      {
        const guint64 *victims = wt_neighbours_find_victims (neighbours, r);
        guint64 reached = 0;

        for (guint d = 0; d < n_digits; d++)
          for (gsize i = 0; i < n_words; i++)
            reached += (guint64) __builtin_popcountll (victims[i] & digits[d * n_words + i]) << d;
        n_arcs += wt_problem_count_channels (problem, r) * (reached - 1);
      }
  return n_arcs;
}

guint64
wt_problem_count_arcs (const WtProblem *problem)
{
  g_return_val_if_fail (problem != NULL, 0);

  return wt_problem_has_ties (problem) ? count_tied_arcs (problem)
                                       : wt_instance_count_arcs (problem->legs);
}

void
wt_problem_list_victims (const WtProblem *problem, WtVictimsFunc func, gpointer user_data)
{
  g_return_if_fail (problem != NULL);

  const WtInstance *legs = problem->legs;
  g_autofree WtFibre *last = g_new (WtFibre, legs->n_requests + 1);
  g_autoptr (WtReceivers) receivers = NULL;
  g_autoptr (GArray) victims = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint leg = 0; leg < legs->n_requests; leg++)
    last[leg] = legs->requests[leg].last;
  receivers = wt_receivers_new (legs->forest, last, legs->n_requests);

  for (guint r = 0; r < problem->n_requests; r++)
    {
      if (!wt_problem_is_routed (problem, r))
        continue;
      g_array_set_size (victims, 0);
      WT_FOR_EACH_LEG (leg, problem, r)
        wt_receivers_list_reached (receivers, wt_problem_get_leg (problem, leg)->first, victims);
      for (guint i = 0; i < victims->len; i++)
        g_array_index (victims, guint, i) = problem->request_of[g_array_index (victims, guint, i)];
      wt_sort_distinct (victims);
      func (r, victims, user_data);
    }
}

WtNeighbourCount
wt_problem_count_neighbours (const WtProblem *problem, guint request)
{
  WtNeighbourCount count = { 0 };

  g_return_val_if_fail (request < problem->n_requests, count);

  for (guint other = 0; other < problem->n_requests; other++)
    if (other != request)
      {
        count.n_victims += wt_problem_disturbs (problem, request, other);
        count.n_disturbers += wt_problem_disturbs (problem, other, request);
      }
  return count;
}
