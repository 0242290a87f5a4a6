#include "config.h"

#include <glib/gi18n.h>
#include <unistd.h>

#include "cli/wt-solving.h"
#include "cli/wt-terminal.h"
#include "solve/check/wt-check.h"

#define TICK_MICROSECONDS (G_USEC_PER_SEC / 4)
#define WIPE_LINE "\r\033[K"

struct _WtSolving
{
  WtSolveOptions options;
  WtPlan *start;
  WtSetback setback;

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
  WtSolving *solving = user_data;
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&solving->mutex);

  solving->n_wavelengths = plan->n_wavelengths;
  solving->lower_bound = plan->lower_bound;
}

static void
show_progress (const WtSolving *solving, guint seconds)
{
  g_autoptr (GString) line = g_string_new (WIPE_LINE);

  if (solving->n_wavelengths == 0)
    g_string_append_printf (line, _ ("Searching for %u s…"), seconds);
  else
    g_string_append_printf (line, _ ("Searching for %u s: best plan %u, lower bound %u…"), seconds,
                            solving->n_wavelengths, solving->lower_bound);
  wt_write_text (stderr, line->str);
}

static gpointer
run_clock (gpointer user_data)
{
  WtSolving *solving = user_data;
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&solving->mutex);
  gint64 began = g_get_monotonic_time ();
  gboolean shown = FALSE;

  while (!solving->has_ended)
    if (!g_cond_wait_until (&solving->ended, &solving->mutex,
                            g_get_monotonic_time () + TICK_MICROSECONDS))
      {
        show_progress (solving, (g_get_monotonic_time () - began) / G_USEC_PER_SEC);
        shown = TRUE;
      }
  if (shown)
    wt_write_text (stderr, WIPE_LINE);
  return NULL;
}

static WtPlan *
take_stored_plan (const WtInvocation *invocation)
{
  g_autoptr (WtPlan) plan = wt_snapshot_stored_plan (invocation->snapshot);
  g_autoptr (GArray) clashes = NULL;

  if (plan->n_wavelengths == 0)
    return NULL;
  clashes = wt_plan_find_clashes (plan, 1);
  if (clashes->len == 0)
    return g_steal_pointer (&plan);
  wt_tell (
      invocation->snapshot->problem->n_locked > 0
          ? _ ("The stored wavelengths clash, so only the locked ones were kept. “verify” lists "
               "the clashes.")
          : _ ("The stored wavelengths clash, and were set aside. “verify” lists the clashes."));
  return NULL;
}

WtSolving *
wt_solving_begin (const WtInvocation *invocation)
{
  g_return_val_if_fail (invocation != NULL, NULL);

  WtSolving *solving = g_new0 (WtSolving, 1);

  if (invocation->snapshot->problem->n_requests == 0)
    wt_tell (_ ("The network has no requests. Give it some with --traffic."));
  solving->start = take_stored_plan (invocation);
  solving->options =
      (WtSolveOptions){ .root = WT_NO_NODE,
                        .start = solving->start,
                        .setback = &solving->setback,
                        .budget = wt_budget_new (invocation->arguments->time_limit) };
  if (invocation->root != WT_NO_NODE)
    solving->options.root =
        wt_junctions_of_site (invocation->snapshot->junctions, invocation->root).vertex;
  g_mutex_init (&solving->mutex);
  g_cond_init (&solving->ended);
  if (isatty (STDERR_FILENO) && g_strcmp0 (g_getenv ("TERM"), "dumb") != 0)
    {
      solving->options.progress = on_progress;
      solving->options.progress_data = solving;
      solving->clock = g_thread_try_new ("progress", run_clock, solving, NULL);
    }
  return solving;
}

void
wt_solving_end (WtSolving *solving)
{
  g_return_if_fail (solving != NULL);

  g_mutex_lock (&solving->mutex);
  solving->has_ended = TRUE;
  g_cond_signal (&solving->ended);
  g_mutex_unlock (&solving->mutex);
  if (solving->clock != NULL)
    g_thread_join (solving->clock);

  g_cond_clear (&solving->ended);
  g_mutex_clear (&solving->mutex);
  wt_budget_free (solving->options.budget);
  g_clear_pointer (&solving->start, wt_plan_unref);
  g_free (solving);
}

const WtSolveOptions *
wt_solving_get_options (const WtSolving *solving)
{
  g_return_val_if_fail (solving != NULL, NULL);

  return &solving->options;
}

const WtMethod *
wt_choose_method (const WtArguments *arguments, GError **error)
{
  guint n_methods;
  const WtMethod *methods = wt_list_methods (&n_methods);
  g_autoptr (GString) choices = g_string_new (NULL);

  g_return_val_if_fail (arguments != NULL, NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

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

  wt_append_line (out, _ ("Methods:"));
  for (guint i = 0; i < n_methods; i++)
    wt_append_definition (out, methods[i].name, _ (methods[i].guarantee));
}

WtPlan *
wt_invocation_solve (WtInvocation *invocation, const WtMethod *method, GError **error)
{
  g_return_val_if_fail (invocation != NULL, NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  g_autoptr (WtSolving) solving = NULL;
  WtPlan *plan;
  gboolean ran_out;
  WtSetback setback;

  if (!wt_invocation_check_locks (invocation, error))
    return NULL;
  solving = wt_solving_begin (invocation);
  plan = wt_solve_problem (method, invocation->snapshot->problem, &solving->options, error);
  ran_out = wt_budget_is_spent (solving->options.budget);
  setback = solving->setback;

  g_clear_pointer (&solving, wt_solving_end);
  if (plan != NULL && setback != WT_SETBACK_NONE && !wt_plan_is_optimal (plan))
    wt_tell (_ ("The plan is valid, but has no proof: %s."), wt_describe_setback (setback));
  else if (plan != NULL && ran_out && !wt_plan_is_optimal (plan))
    wt_tell (_ ("The time ran out. A longer --time-limit may give a better plan or a proof."));
  wt_invocation_leave_hand_colouring (invocation);
  return plan;
}
