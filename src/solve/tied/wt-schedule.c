#include "solve/tied/wt-schedule.h"

/* How many slots of waiting neighbours make up for beginning one slot later. None is best on every
 * network: the plans of the first and the last differ by 2% or more, either way. */
static const guint DELAY_PRICES[] = { 100, 20, 400, 50, 10, 200, 100000 };

/* The steps that a pass over the requests counts for, by request. */
#define PASS_STEPS 2

typedef struct
{
  guint request;
  guint length;
  guint ready;    /* when the neighbours that have begun will have ended */
  gint64 urgency; /* the length of its neighbours that have not begun, and its own twice */
} Job;

static gboolean
weigh_jobs (WtTiedSearch *search, Job *jobs, guint n_jobs)
{
  for (Job *job = jobs; job < jobs + n_jobs; job++)
    {
      const guint64 *row = wt_tied_search_find_neighbours (search, job->request);
      guint urgency = 0;

      if (wt_tied_search_is_spent (search))
        return FALSE;
      for (guint i = 0; i < n_jobs; i++)
        urgency += wt_row_has (row, jobs[i].request) * jobs[i].length;
      job->urgency = (gint64) urgency + job->length;
      search->steps += n_jobs;
    }
  return TRUE;
}

/* Lets the @jobs know that @begun has, and returns the one to go next. */
static guint
choose_next (WtTiedSearch *search, Job begun, Job *jobs, guint n_jobs, gint64 delay_price)
{
  const guint64 *row = wt_tied_search_find_neighbours (search, begun.request);
  gint64 highest = G_MININT64;
  guint next = 0;

  for (guint i = 0; i < n_jobs; i++)
    {
      guint waits = wt_row_has (row, jobs[i].request);
      gint64 priority;

      jobs[i].urgency -= waits * begun.length;
      jobs[i].ready = MAX (jobs[i].ready, waits * (begun.ready + begun.length));
      priority = jobs[i].urgency - delay_price * jobs[i].ready;
      if (priority > highest)
        {
          highest = priority;
          next = i;
        }
    }
  search->steps += PASS_STEPS * (guint64) n_jobs;
  return next;
}

guint *
wt_schedule_requests (WtTiedSearch *search, guint variant)
{
  g_return_val_if_fail (search != NULL, NULL);

  const WtProblem *problem = search->problem;
  g_autofree Job *jobs = g_new0 (Job, problem->n_requests + 1);
  g_autofree guint *order = g_new (guint, problem->n_requests + 1);
  guint n_ordered = 0;
  guint n_jobs = 0;
  Job begun;

  /* The jobs are shuffled, so that ties fall differently each time. */
  for (guint r = 0; r < problem->n_requests; r++)
    if (wt_problem_is_routed (problem, r))
      {
        guint place = variant > 0 ? wt_tied_search_draw (search, n_jobs + 1) : n_jobs;

        jobs[n_jobs++] = jobs[place];
        jobs[place] = (Job){ r, wt_problem_count_slots (problem, r) };
      }
    else
      {
        order[n_ordered++] = r;
      }
  if (!weigh_jobs (search, jobs, n_jobs))
    return NULL;

  for (begun = (Job){ jobs[0].request }; n_jobs > 0;)
    {
      guint next = choose_next (search, begun, jobs, n_jobs,
                                DELAY_PRICES[variant % G_N_ELEMENTS (DELAY_PRICES)]);

      if (wt_tied_search_is_spent (search))
        return NULL;
      begun = jobs[next];
      jobs[next] = jobs[--n_jobs];
      order[n_ordered++] = begun.request;
    }
  return g_steal_pointer (&order);
}
