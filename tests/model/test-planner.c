#include "model/edit/wt-by-hand.h"
#include "model/jobs/wt-analysis.h"
#include "model/jobs/wt-lesson.h"
#include "solve/check/wt-check.h"
#include "wt-test-networks.h"

#define N_SLOW_REQUESTS 5

static int n_started;
static int n_cancelled;

/* Gives each channel its own wavelength. On the five-cycle, it goes on until it is cancelled. */
static WtPlan *
colour_slowly (const WtInstance *instance, const WtSolveOptions *options)
{
  WtPlan *plan = wt_plan_new (instance);

  for (guint channel = 0; channel < instance->n_channels; channel++)
    plan->wavelengths[channel] = channel + 1;
  wt_plan_recount (plan);
  if (instance->n_requests == N_SLOW_REQUESTS)
    {
      gint64 start = g_get_monotonic_time ();

      g_atomic_int_inc (&n_started);
      g_main_context_wakeup (NULL);
      while (!wt_budget_is_spent (options->budget))
        g_usleep (1000);
      if (g_get_monotonic_time () - start < (gint64) (0.9 * WT_DEFAULT_TIME_LIMIT * G_USEC_PER_SEC))
        g_atomic_int_inc (&n_cancelled);
    }
  return plan;
}

static WtPlan *
colour_wrongly (const WtInstance *instance, const WtSolveOptions *options)
{
  WtPlan *plan = wt_plan_new (instance);

  for (guint channel = 0; channel < instance->n_channels; channel++)
    plan->wavelengths[channel] = 1;
  wt_plan_recount (plan);
  return plan;
}

static const WtMethod slow_method = { .name = "slow", .title = "Slow", .colour = colour_slowly };
static const WtMethod wrong_method = { .name = "wrong",
                                       .title = "Wrong",
                                       .colour = colour_wrongly };

typedef struct
{
  WtDocument *document;
  WtPlanner *planner;
  guint n_slow_plans_shown;
} Fixture;

static void
planner_changed (Fixture *fixture)
{
  const WtPlan *shown = wt_planner_get_shown_plan (fixture->planner);
  g_autoptr (GArray) clashes = shown != NULL ? wt_plan_find_clashes (shown, 1) : NULL;

  if (shown == NULL)
    return;
  g_assert_true (shown->instance == wt_document_get_snapshot (fixture->document)->instance);
  g_assert_cmpuint (clashes->len, ==, 0);
  fixture->n_slow_plans_shown += shown->n_wavelengths == N_SLOW_REQUESTS;
}

static const WtPlan *
finish (Fixture *fixture)
{
  wt_test_iterate_while (wt_planner_is_busy (fixture->planner));
  return wt_planner_get_plan (fixture->planner);
}

static void
set_up (Fixture *fixture, gconstpointer method)
{
  g_autoptr (WtNetwork) network = wt_test_five_cycle ();

  n_started = n_cancelled = 0;
  fixture->document = wt_document_new ();
  fixture->planner = wt_planner_new (fixture->document);
  if (method != NULL)
    wt_planner_set_method (fixture->planner, method);
  finish (fixture);
  wt_test_open (fixture->document, network);
  g_signal_connect_swapped (fixture->planner, "changed", G_CALLBACK (planner_changed), fixture);
}

static void
tear_down (Fixture *fixture, gconstpointer method)
{
  g_object_unref (fixture->planner);
  g_object_unref (fixture->document);
}

static void
add_request (Fixture *fixture, WtEdge ends)
{
  g_autoptr (WtNetwork) network = wt_document_begin (fixture->document);

  g_assert_true (wt_edit_add_request (network, ends, NULL));
  wt_document_commit (fixture->document, network);
}

static void
test_an_edit_cancels_and_the_result_is_never_shown (Fixture *fixture, gconstpointer method)
{
  wt_test_iterate_while (g_atomic_int_get (&n_started) == 0);
  add_request (fixture, (WtEdge){ 0, 3 });

  g_assert_cmpuint (finish (fixture)->n_wavelengths, ==, N_SLOW_REQUESTS + 1);
  g_assert_cmpint (g_atomic_int_get (&n_cancelled), ==, 1);
  g_assert_cmpuint (fixture->n_slow_plans_shown, ==, 0);
}

static void
test_stop_keeps_the_plan_and_searching_goes_on (Fixture *fixture, gconstpointer method)
{
  wt_test_iterate_while (wt_planner_get_state (fixture->planner) != WT_PLANNER_SLOW);
  wt_planner_stop (fixture->planner);
  g_assert_cmpuint (finish (fixture)->n_wavelengths, ==, N_SLOW_REQUESTS);
  g_assert_cmpint (wt_planner_get_state (fixture->planner), ==, WT_PLANNER_INTERRUPTED);
  g_assert_cmpuint (fixture->n_slow_plans_shown, >, 0);

  wt_planner_keep_searching (fixture->planner);
  wt_test_iterate_while (g_atomic_int_get (&n_started) < 2);
  g_assert_nonnull (wt_planner_get_plan (fixture->planner));
  wt_planner_stop (fixture->planner);
  finish (fixture);
  g_assert_cmpint (g_atomic_int_get (&n_cancelled), ==, 2);
}

static void
test_a_clashing_plan_is_never_shown (Fixture *fixture, gconstpointer method)
{
  g_assert_null (finish (fixture));
  g_assert_cmpint (wt_planner_get_state (fixture->planner), ==, WT_PLANNER_FAILED);
}

static void
test_a_stored_plan_survives_opening_and_editing (Fixture *fixture, gconstpointer method)
{
  static const WtWavelength stored[] = { 3, 1, 2, 3, 1 };
  g_autoptr (WtNetwork) network = wt_test_five_cycle ();

  for (guint request = 0; request < G_N_ELEMENTS (stored); request++)
    wt_assign_by_hand (network, request, stored[request]);
  wt_test_open (fixture->document, network);
  g_assert_cmpmem (finish (fixture)->wavelengths, sizeof stored, stored, sizeof stored);
  g_assert_true (wt_plan_is_optimal (finish (fixture)));

  /* B → D clashes only with A → B and C → D, so λ2 is free for it. */
  add_request (fixture, (WtEdge){ 1, 3 });
  g_assert_cmpmem (finish (fixture)->wavelengths, sizeof stored, stored, sizeof stored);
}

static void
test_undo_brings_the_plan_back (Fixture *fixture, gconstpointer method)
{
  static const WtWavelength stored[] = { 3, 1, 2, 3, 1 };
  g_autoptr (WtNetwork) network = wt_test_five_cycle ();
  g_autoptr (WtNetwork) emptied = NULL;

  for (guint request = 0; request < G_N_ELEMENTS (stored); request++)
    wt_assign_by_hand (network, request, stored[request]);
  wt_test_open (fixture->document, network);
  finish (fixture);
  emptied = wt_document_begin (fixture->document);
  wt_network_clear_requests (emptied);
  wt_document_commit (fixture->document, emptied);
  finish (fixture);

  wt_document_undo (fixture->document);
  g_assert_cmpmem (finish (fixture)->wavelengths, sizeof stored, stored, sizeof stored);
}

static void
test_a_bound_outlasts_its_method_but_not_an_edit (Fixture *fixture, gconstpointer method)
{
  g_autoptr (WtNetwork) network = wt_test_network ("AB BC BD", "AB BC DB BA");

  finish (fixture);
  wt_planner_set_method (fixture->planner, wt_find_method ("first-fit"));
  g_assert_cmpuint (finish (fixture)->lower_bound, ==, 3);
  g_assert_true (wt_plan_check (finish (fixture)));

  wt_document_commit (fixture->document, network);
  g_assert_cmpuint (finish (fixture)->lower_bound, <=, 2);
  g_assert_true (wt_plan_check (finish (fixture)));
}

static void
test_moving_a_node_solves_nothing (Fixture *fixture, gconstpointer method)
{
  const WtPlan *plan = finish (fixture);
  g_autoptr (WtNetwork) network = wt_document_begin (fixture->document);

  wt_network_move_node (network, 0, (WtPoint){ 1, 2 });
  wt_document_commit (fixture->document, network);
  g_assert_cmpint (wt_planner_get_state (fixture->planner), ==, WT_PLANNER_FINISHED);
  g_assert_true (wt_planner_get_plan (fixture->planner) == plan);
}

static void
test_the_analysis_follows_edits (Fixture *fixture, gconstpointer method)
{
  g_autoptr (WtAnalysis) analysis = wt_analysis_new (fixture->document, fixture->planner);
  const WtFindings *found = wt_analysis_get_findings (analysis);

  wt_analysis_set_wanted (analysis, TRUE);
  wt_analysis_ask (analysis, wt_find_decider ("fpt"), 2);
  wt_test_iterate_while (found->clique == NULL || wt_analysis_get_answer (analysis).k == 0);
  g_assert_cmpuint (found->independent_set->len, ==, 2);
  g_assert_cmpuint (found->clique->size, ==, 2);
  g_assert_cmpuint (found->best->lower_bound, ==, 3);
  g_assert_cmpint (wt_analysis_get_answer (analysis).verdict, ==, WT_VERDICT_NO);

  add_request (fixture, (WtEdge){ 0, 1 });
  g_assert_null (found->clique);
  g_assert_cmpuint (wt_analysis_get_answer (analysis).k, ==, 0);
  wt_test_iterate_while (found->clique == NULL);
  g_assert_cmpuint (found->clique->size, ==, 3);
}

static void
test_a_lesson_is_traced_again_after_an_edit (Fixture *fixture, gconstpointer method)
{
  g_autoptr (WtLesson) lesson = wt_lesson_new (fixture->document);

  wt_lesson_set_walkthrough (lesson, wt_list_walkthroughs (&(guint){ 0 }));
  wt_test_iterate_while (wt_lesson_get_trace (lesson) == NULL);
  g_assert_false (wt_lesson_can_advance (lesson, -1));
  wt_lesson_advance (lesson, G_MAXINT);
  g_assert_cmpuint (wt_lesson_get_position (lesson), ==,
                    wt_trace_get_n_steps (wt_lesson_get_trace (lesson)) - 1);

  add_request (fixture, (WtEdge){ 0, 1 });
  g_assert_null (wt_lesson_get_trace (lesson));
  wt_test_iterate_while (wt_lesson_get_trace (lesson) == NULL);
  g_assert_cmpuint (wt_trace_get_step (wt_lesson_get_trace (lesson), 0)->plan->instance->n_requests,
                    ==, 6);
  finish (fixture);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add ("/planner/an-edit-cancels", Fixture, &slow_method, set_up,
              test_an_edit_cancels_and_the_result_is_never_shown, tear_down);
  g_test_add ("/planner/stop", Fixture, &slow_method, set_up,
              test_stop_keeps_the_plan_and_searching_goes_on, tear_down);
  g_test_add ("/planner/clashing", Fixture, &wrong_method, set_up,
              test_a_clashing_plan_is_never_shown, tear_down);
  g_test_add ("/planner/stored", Fixture, NULL, set_up,
              test_a_stored_plan_survives_opening_and_editing, tear_down);
  g_test_add ("/planner/undo", Fixture, NULL, set_up, test_undo_brings_the_plan_back, tear_down);
  g_test_add ("/planner/bound", Fixture, NULL, set_up,
              test_a_bound_outlasts_its_method_but_not_an_edit, tear_down);
  g_test_add ("/planner/moving", Fixture, NULL, set_up, test_moving_a_node_solves_nothing,
              tear_down);
  g_test_add ("/planner/analysis", Fixture, wt_find_method ("first-fit"), set_up,
              test_the_analysis_follows_edits, tear_down);
  g_test_add ("/planner/lesson", Fixture, NULL, set_up, test_a_lesson_is_traced_again_after_an_edit,
              tear_down);
  return g_test_run ();
}
