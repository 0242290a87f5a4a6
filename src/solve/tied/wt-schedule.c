#include "solve/tied/wt-schedule.h"

typedef struct
{
  guint delay_price;     /* the slots of waiting neighbours that make up for beginning one later */
  gboolean widest_first; /* so that channels of one width stay in step, and leave no scraps */
} Rule;

/* None is best on every network: their plans differ by 2% or more, either way. */
static const Rule RULES[] = {
  { 100 }, { 100000, TRUE }, { 20 }, { 400 }, { 100000 }, { 50 }, { 10 }, { 200 }, { 20, TRUE },
};

/* More than delays and neighbours can make up for. */
#define SLOT_OF_WIDTH ((gint64) 1 << 47)

/* Widths above this count as equal, so that the priorities do not overflow. */
#define WIDEST (1 << 15)

/* The steps that a pass over the requests counts for, by request. */
#define PASS_STEPS 2

typedef struct
{
  guint request;
  guint length;
  guint ready; /* when the neighbours that have begun will have ended */
  gint64
      urgency; /* the length of its neighbours that have not begun, its own twice, and any bonus */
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
      job->urgency += (gint64) urgency + job->length;
      search->steps += n_jobs;
    }
  return TRUE;
}

/* Lets the @jobs know that @begun has, and returns the one to go next. */
static guint
choose_next (WtTiedSearch *search, Job begun, Job *jobs, guint n_jobs, const Rule *rule)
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
      priority = jobs[i].urgency - (gint64) rule->delay_price * jobs[i].ready;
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
  const Rule *rule = &RULES[variant % G_N_ELEMENTS (RULES)];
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
        if (rule->widest_first)
          jobs[place].urgency = SLOT_OF_WIDTH * MIN (problem->widths[r], WIDEST);
      }
    else
      {
        order[n_ordered++] = r;
      }
  if (!weigh_jobs (search, jobs, n_jobs))
    return NULL;

  for (begun = (Job){ jobs[0].request }; n_jobs > 0;)
    {
      guint next = choose_next (search, begun, jobs, n_jobs, rule);

      if (wt_tied_search_is_spent (search))
        return NULL;
      begun = jobs[next];
      jobs[next] = jobs[--n_jobs];
      order[n_ordered++] = begun.request;
    }
  return g_steal_pointer (&order);
}
