#include "graph/wt-problem.h"

#include "util/wt-sort.h"

WtProblem *
wt_problem_new (const WtInstance *legs, const guint *request_of)
{
  WtProblem *problem = g_atomic_rc_box_new0 (WtProblem);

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
}

void
wt_problem_unref (WtProblem *problem)
{
  g_atomic_rc_box_release_full (problem, (GDestroyNotify) problem_clear);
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

guint64
wt_problem_count_arcs (const WtProblem *problem)
{
  g_return_val_if_fail (problem->n_requests == problem->legs->n_requests, 0);

  return wt_instance_count_arcs (problem->legs);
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
