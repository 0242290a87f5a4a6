#include "app/editor/wt-explain.h"
#include "app/editor/wt-result-sentences.h"
#include "app/wt-test-editor.h"
#include "model/edit/wt-by-hand.h"
#include "support/wt-lying-glpk.h"

static void
check_consistency (WtEditor *editor, WtChange changes, guint *n_changes)
{
  const WtSnapshot *snapshot = wt_editor_get_snapshot (editor);
  const WtPlan *plan = wt_editor_get_shown_plan (editor);
  WtSpotlight spotlight = wt_editor_get_spotlight (editor);

  g_assert_true (snapshot == wt_document_get_snapshot (wt_editor_get_document (editor)));
  g_assert_true (plan == NULL || plan->instance == snapshot->instance);
  g_assert_true (spotlight.kind != WT_SPOTLIGHT_REQUEST
                 || spotlight.request < snapshot->problem->n_requests);
  for (WtItemKind kind = 0; kind < WT_N_ITEM_KINDS; kind++)
    for (guint i = 0; i < wt_editor_get_selected (editor, kind)->len; i++)
      g_assert_cmpuint (g_array_index (wt_editor_get_selected (editor, kind), guint, i), <,
                        wt_network_n_items (snapshot->network, kind));
  ++*n_changes;
}

static void
test_all_is_consistent_at_each_change (void)
{
  g_autoptr (WtEditor) editor = wt_test_editor ("AB BC BD", "AB BC DB BA CD");
  g_autoptr (GRand) random = g_rand_new_with_seed (5);
  guint n_changes = 0;

  g_signal_connect (editor, "changed", G_CALLBACK (check_consistency), &n_changes);
  for (guint i = 0; i < 300; i++)
    {
      g_autoptr (WtNetwork) network = wt_editor_begin (editor);
      WtItemKind kind = g_rand_int_range (random, 0, WT_N_ITEM_KINDS);
      guint n_items = wt_network_n_items (network, kind);

      if (n_items > 0)
        wt_editor_select (editor, wt_pick_of_item (kind, g_rand_int_range (random, 0, n_items)),
                          g_rand_boolean (random));
      wt_test_edit_at_random (network, random);
      if (g_rand_int_range (random, 0, 4) == 0)
        wt_document_undo (wt_editor_get_document (editor));
      else
        wt_command_conclude (editor, network, NULL);
      if (g_rand_boolean (random))
        wt_test_settle (editor);
    }
  wt_test_settle (editor);
  g_assert_cmpuint (n_changes, >, 300);
}

static void
test_the_selection_outlasts_edits (void)
{
  g_autoptr (WtEditor) editor = wt_test_editor ("AB BC", "AB BC AC");
  g_autoptr (WtNetwork) network = wt_editor_begin (editor);

  wt_editor_select (editor, wt_pick_of_item (WT_ITEM_REQUEST, 2), FALSE);
  wt_network_remove (network, WT_ITEM_REQUEST, (gboolean[]){ TRUE, FALSE, FALSE });
  wt_command_conclude (editor, network, NULL);
  g_assert_cmpuint (wt_editor_get_sole_selected (editor).index, ==, 1);

  wt_command_delete (editor);
  g_assert_cmpuint (wt_editor_count_selected (editor), ==, 0);
  wt_document_undo (wt_editor_get_document (editor));
  g_assert_cmpuint (wt_editor_get_spotlight (editor).request, ==, 1);
}

static void
test_the_spotlight_has_an_order (void)
{
  g_autoptr (WtEditor) editor = wt_test_editor ("AB BC BD", "AB BC DB BA CD");

  wt_editor_select (editor, wt_pick_of_item (WT_ITEM_REQUEST, 3), FALSE);
  wt_show_why (editor);
  g_assert_cmpuint (wt_editor_get_spotlight (editor).members->len, ==, 2);
  wt_editor_point_at (editor, &(WtSpotlight){ .kind = WT_SPOTLIGHT_REQUEST, .request = 1 });
  g_assert_cmpuint (wt_editor_get_spotlight (editor).request, ==, 1);

  /* A change of the problem ends the pin and the pointing, and the selection shows again. */
  wt_command_add_request (editor, (WtEdge){ 0, 2 }, FALSE);
  g_assert_cmpint (wt_editor_get_pin (editor), ==, WT_PIN_NONE);
  g_assert_cmpuint (wt_editor_get_spotlight (editor).request, ==, 3);
}

static void
test_nothing_left_over_fades_a_step (void)
{
  g_autoptr (WtEditor) editor = wt_test_editor ("AB BC BD", "AB BC DB BA CD");
  WtLesson *lesson = wt_editor_get_lesson (editor);

  wt_editor_point_at (editor, &(WtSpotlight){ .kind = WT_SPOTLIGHT_REQUEST, .request = 1 });
  wt_lesson_set_walkthrough (lesson, wt_list_walkthroughs (&(guint){ 0 }));
  wt_test_iterate_while (wt_lesson_get_trace (lesson) == NULL);
  g_assert_cmpint (wt_editor_get_spotlight (editor).kind, ==, WT_SPOTLIGHT_NONE);

  wt_editor_select (editor, wt_pick_of_item (WT_ITEM_REQUEST, 3), FALSE);
  g_assert_cmpint (wt_editor_get_spotlight (editor).kind, ==, WT_SPOTLIGHT_REQUEST);
  wt_lesson_advance (lesson, 1);
  g_assert_cmpint (wt_editor_get_spotlight (editor).kind, ==, WT_SPOTLIGHT_NONE);
  wt_lesson_set_walkthrough (lesson, NULL);
  g_assert_cmpint (wt_editor_get_spotlight (editor).kind, ==, WT_SPOTLIGHT_REQUEST);
}

static void
test_a_selection_does_not_fade_clashes (void)
{
  g_autoptr (WtEditor) editor = wt_test_editor ("AB BC", "AB AC");
  g_autoptr (WtNetwork) network = wt_editor_begin (editor);

  wt_editor_select (editor, wt_pick_of_item (WT_ITEM_REQUEST, 0), FALSE);
  wt_set_by_hand (network, TRUE, NULL);
  wt_assign_by_hand (network, 0, 1);
  wt_assign_by_hand (network, 1, 1);
  wt_command_conclude (editor, network, NULL);
  g_assert_cmpint (wt_editor_get_spotlight (editor).kind, ==, WT_SPOTLIGHT_NONE);
  wt_editor_set_tool (editor, &wt_select_tool);
  g_assert_cmpint (wt_editor_get_spotlight (editor).kind, ==, WT_SPOTLIGHT_NONE);

  wt_command_assign (editor, wt_editor_get_selected (editor, WT_ITEM_REQUEST), 2);
  g_assert_cmpint (wt_editor_get_spotlight (editor).kind, ==, WT_SPOTLIGHT_REQUEST);
}

static void
test_sentences (void)
{
  g_autoptr (WtEditor) editor = wt_test_editor ("AB BC BD EF", "AB BC DB BA CD AF");
  WtTone tone;
  g_autofree char *result = wt_describe_result (editor, &tone);
  g_autofree char *link = wt_explain_pick (editor, wt_pick_of_item (WT_ITEM_LINK, 1));
  g_autofree char *request = wt_explain_pick (editor, wt_pick_of_item (WT_ITEM_REQUEST, 0));

  g_assert_true (
      g_str_has_prefix (result, "3 wavelengths, proved minimum · 1 request is unrouted"));
  g_assert_cmpint (tone, ==, WT_TONE_OPEN);
  g_assert_true (g_str_has_prefix (link, "B → C: 1 useful, "));
  g_assert_true (g_str_has_suffix (request, "disturbs 2 requests · disturbed by 0 requests"));
}

static void
test_a_failure_of_glpk_is_named (void)
{
  g_autoptr (WtEditor) editor = NULL;
  g_autofree char *failed = NULL;
  g_autofree char *proved = NULL;

  wt_test_glpk_lie ("memory");
  editor = wt_test_editor ("AB BC BD", "AB BC DB BA CD");
  failed = wt_describe_solver_result (editor);
  g_assert_true (g_str_has_prefix (failed, "3 wavelengths; the minimum is at least 2 · the linear "
                                           "solver GLPK ran out of memory"));

  wt_test_glpk_lie (NULL);
  wt_planner_keep_searching (wt_editor_get_planner (editor));
  wt_test_settle (editor);
  proved = wt_describe_solver_result (editor);
  g_assert_true (g_str_has_prefix (proved, "3 wavelengths, proved minimum"));
  g_assert_cmpint (wt_planner_get_setback (wt_editor_get_planner (editor)), ==, WT_SETBACK_NONE);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/editor/consistent", test_all_is_consistent_at_each_change);
  g_test_add_func ("/editor/selection", test_the_selection_outlasts_edits);
  g_test_add_func ("/editor/spotlight", test_the_spotlight_has_an_order);
  g_test_add_func ("/editor/step-stays-clear", test_nothing_left_over_fades_a_step);
  g_test_add_func ("/editor/clashes-stay-clear", test_a_selection_does_not_fade_clashes);
  g_test_add_func ("/editor/sentences", test_sentences);
  g_test_add_func ("/editor/glpk-fails", test_a_failure_of_glpk_is_named);
  return g_test_run ();
}
