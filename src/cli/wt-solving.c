#include "config.h"

#include <glib/gi18n.h>
#include <unistd.h>

#include "cli/wt-solving.h"
#include "cli/wt-terminal.h"
#include "solve/plan/wt-check.h"

#define TICK_MICROSECONDS (G_USEC_PER_SEC / 4)
#define WIPE_LINE "\r\033[K"

struct _WtSearch
{
  WtSolveOptions options;
  WtPlan *start;

  /* The clock has a thread of its own, since a solver may have no news for a long time. */
  GThread *clock;
  GMutex mutex; /* guards the rest */
  GCond ended;
  gboolean has_ended;
  guint n_wavelengths; /* 0 until there is a plan */
  guint lower_bound;
};

static void
on_progress (const WtPlan *plan, gpointer user_data)
{
  WtSearch *search = user_data;
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&search->mutex);

  search->n_wavelengths = plan->n_wavelengths;
  search->lower_bound = plan->lower_bound;
}

static void
show_progress (const WtSearch *search, guint seconds)
{
  g_autoptr (GString) line = g_string_new (WIPE_LINE);

  if (search->n_wavelengths == 0)
    g_string_append_printf (line, _ ("Searching for %u s…"), seconds);
  else
    g_string_append_printf (line, _ ("Searching for %u s: best plan %u, lower bound %u…"), seconds,
                            search->n_wavelengths, search->lower_bound);
  wt_write_text (stderr, line->str);
}

static gpointer
run_clock (gpointer user_data)
{
  WtSearch *search = user_data;
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&search->mutex);
  gint64 began = g_get_monotonic_time ();
  gboolean shown = FALSE;

  while (!search->has_ended)
    if (!g_cond_wait_until (&search->ended, &search->mutex,
                            g_get_monotonic_time () + TICK_MICROSECONDS))
      {
        show_progress (search, (g_get_monotonic_time () - began) / G_USEC_PER_SEC);
        shown = TRUE;
      }
  if (shown)
    wt_write_text (stderr, WIPE_LINE);
  return NULL;
}

static WtPlan *
take_stored_plan (const WtJob *job)
{
  g_autoptr (WtPlan) plan = wt_snapshot_stored_plan (job->snapshot);
  g_autoptr (GArray) clashes = NULL;

  if (plan->n_wavelengths == 0)
    return NULL;
  clashes = wt_plan_find_clashes (plan, 1);
  if (clashes->len == 0)
    return g_steal_pointer (&plan);
  wt_tell (_ ("The stored wavelengths clash, and were set aside. “verify” lists the clashes."));
  return NULL;
}

WtSearch *
wt_search_begin (const WtJob *job)
{
  WtSearch *search = g_new0 (WtSearch, 1);

  if (job->snapshot->instance->n_requests == 0)
    wt_tell (_ ("The network has no requests. Give it some with --traffic."));
  search->start = take_stored_plan (job);
  search->options = (WtSolveOptions){ .root = job->root,
                                      .start = search->start,
                                      .budget = wt_budget_new (job->arguments->time_limit) };
  g_mutex_init (&search->mutex);
  g_cond_init (&search->ended);
  if (isatty (STDERR_FILENO) && g_strcmp0 (g_getenv ("TERM"), "dumb") != 0)
    {
      search->options.progress = on_progress;
      search->options.progress_data = search;
      search->clock = g_thread_try_new ("progress", run_clock, search, NULL);
    }
  return search;
}

void
wt_search_end (WtSearch *search)
{
  g_mutex_lock (&search->mutex);
  search->has_ended = TRUE;
  g_cond_signal (&search->ended);
  g_mutex_unlock (&search->mutex);
  if (search->clock != NULL)
    g_thread_join (search->clock);

  g_cond_clear (&search->ended);
  g_mutex_clear (&search->mutex);
  wt_budget_free (search->options.budget);
  g_clear_pointer (&search->start, wt_plan_unref);
  g_free (search);
}

const WtSolveOptions *
wt_search_get_options (const WtSearch *search)
{
  return &search->options;
}

const WtMethod *
wt_choose_method (const WtArguments *arguments, GError **error)
{
  guint n_methods;
  const WtMethod *methods = wt_list_methods (&n_methods);
  g_autoptr (GString) choices = g_string_new (NULL);

  if (arguments->method == NULL)
    return methods;
  if (wt_find_method (arguments->method) != NULL)
    return wt_find_method (arguments->method);
  for (guint i = 0; i < n_methods; i++)
    wt_append_choice (choices, methods[i].name);
  wt_fail_usage (error, _ ("--%s cannot be “%s”. The choices are: %s"), "method", arguments->method,
                 choices->str);
  return NULL;
}

void
wt_describe_methods (GString *out)
{
  guint n_methods;
  const WtMethod *methods = wt_list_methods (&n_methods);

  for (guint i = 0; i < n_methods; i++)
    wt_append_definition (out, methods[i].name, _ (methods[i].guarantee));
}

WtPlan *
wt_search_for_plan (WtJob *job, const WtMethod *method, GError **error)
{
  g_autoptr (WtSearch) search = wt_search_begin (job);
  WtPlan *plan = wt_solve (method, job->snapshot->instance, &search->options, error);
  gboolean ran_out = wt_budget_is_spent (search->options.budget);

  g_clear_pointer (&search, wt_search_end);
  if (plan != NULL && ran_out && !wt_plan_is_optimal (plan))
    wt_tell (_ ("The time ran out. A longer --time-limit may give a better plan or a proof."));
  wt_job_leave_hand_colouring (job);
  return plan;
}
