#include "app/canvas/wt-scene-source.h"
#include "app/editor/wt-explain.h"
#include "app/wt-test-editor.h"
#include "model/edit/wt-mode-edits.h"
#include "model/edit/wt-typed-values.h"

static void
count_answers (guint *n_answers, WtChange changes)
{
  *n_answers += (changes & (WT_CHANGED_REACH | WT_CHANGED_NETWORK)) == WT_CHANGED_REACH;
}

static void
wait_for_answer (WtEditor *editor)
{
  guint n_answers = 0;
  gulong handler =
      g_signal_connect_swapped (editor, "changed", G_CALLBACK (count_answers), &n_answers);

  wt_test_iterate_while (n_answers == 0);
  g_signal_handler_disconnect (editor, handler);
}

static void
assert_quality (WtEditor *editor, const char *expected)
{
  g_autofree char *text = NULL;

  wait_for_answer (editor);
  text = wt_explain_quality (editor, 0, "; ");
  if (!g_pattern_match_simple (expected, text))
    g_assert_cmpstr (text, ==, expected);
}

static void
test_a_mode_turns_the_check_on (void)
{
  g_autoptr (WtEditor) editor = wt_test_editor ("AB", "AB");
  const WtField *margin = wt_test_find_field (WT_ITEM_REQUEST, "Margin");

  g_assert_false (wt_editor_checks_reach (editor));
  g_assert_false (wt_field_is_in_use (margin, editor));
  g_assert_true (wt_test_type (editor, WT_ITEM_REQUEST, 0, "Mode", "400G"));
  g_assert_true (wt_field_is_in_use (margin, editor));
  g_assert_cmpuint (wt_network_request (wt_editor_get_network (editor), 0)->width, ==, 2);
  assert_quality (editor, "Reach unknown: A – B has no length");

  wt_editor_set_checks_reach (editor, FALSE);
  g_assert_true (wt_test_type (editor, WT_ITEM_REQUEST, 0, "Mode", "200G"));
  g_assert_false (wt_editor_checks_reach (editor));
  g_assert_null (wt_editor_get_reach (editor));
}

static void
count_scenes (guint *n_scenes)
{
  ++*n_scenes;
}

/* How many scenes of the network the answer brings, after the link is given @km. */
static guint
count_scenes_of_answer (WtEditor *editor, guint *n_scenes, const char *km)
{
  g_assert_true (wt_test_type (editor, WT_ITEM_LINK, 0, "Length (km)", km));
  *n_scenes = 0;
  wait_for_answer (editor);
  return *n_scenes;
}

static void
test_an_answer_is_drawn_only_where_it_shows (void)
{
  g_autoptr (WtEditor) editor = wt_test_editor ("AB", "AB");
  g_autoptr (WtSceneSource) source = wt_scene_source_new (editor, WT_SIDE_NETWORK);
  guint n_scenes = 0;

  g_signal_connect_swapped (source, "changed", G_CALLBACK (count_scenes), &n_scenes);
  g_assert_true (wt_test_type (editor, WT_ITEM_REQUEST, 0, "Mode", "400G"));
  wt_test_iterate_while (wt_planner_is_busy (wt_editor_get_planner (editor)));
  g_assert_cmpuint (count_scenes_of_answer (editor, &n_scenes, "1000"), ==, 1);
  g_assert_cmpuint (count_scenes_of_answer (editor, &n_scenes, "12"), ==, 1);
  g_assert_cmpuint (count_scenes_of_answer (editor, &n_scenes, "13"), ==, 0);

  wt_editor_select (editor, wt_pick_of_item (WT_ITEM_REQUEST, 0), FALSE);
  g_assert_cmpuint (n_scenes, ==, 1);
}

static void
test_the_answer_follows_edits (void)
{
  g_autoptr (WtEditor) editor = wt_test_editor ("AB", "AB");

  g_assert_true (wt_test_type (editor, WT_ITEM_REQUEST, 0, "Mode", "400G"));
  g_assert_true (wt_test_type (editor, WT_ITEM_LINK, 0, "Length (km)", "12"));
  assert_quality (editor, "400G reaches, +9.2 dB");
  g_assert_true (wt_test_type (editor, WT_ITEM_LINK, 0, "Length (km)", "1000"));
  assert_quality (editor, "400G does not reach, −*; Fastest that reaches: 200G");
  wt_document_undo (wt_editor_get_document (editor));
  assert_quality (editor, "400G reaches, +9.2 dB");

  wt_command_add_request (editor, (WtEdge){ 1, 0 }, FALSE);
  g_assert_null (wt_editor_get_reach (editor));
  wait_for_answer (editor);
  g_assert_cmpstr (wt_editor_get_quality (editor, 1)->mode->name, ==, "100G");

  wt_editor_select (editor, wt_pick_of_item (WT_ITEM_REQUEST, 0), FALSE);
  g_assert_true (wt_editor_get_spotlight (editor).noise);
  wt_editor_point_at (editor, &(WtSpotlight){ .kind = WT_SPOTLIGHT_REQUEST, .request = 1 });
  g_assert_false (wt_editor_get_spotlight (editor).noise);
}

static void
test_widths_follow_the_grid (void)
{
  g_autoptr (WtNetwork) network = wt_test_network ("AB", "AB BA");
  g_autoptr (GArray) first = wt_items_new_one (0);
  WtGrid fixed = wt_network_header (network)->grid;
  g_autoptr (GError) error = NULL;
  WtRequestItem item;

  wt_edit_set_modes (network, first, "400G", NULL);
  g_assert_true (wt_edit_set_grid (network, wt_grid_get_flexible (), NULL));
  g_assert_cmpuint (wt_network_request (network, 0)->width, ==, 7);
  g_assert_cmpuint (wt_network_request (network, 1)->width, ==, 1);

  item = *wt_network_request (network, 0);
  item.locked = TRUE;
  wt_network_set_request (network, 0, &item);
  g_assert_false (wt_edit_set_grid (network, &fixed, &error));
  g_assert_nonnull (strstr (error->message, "A → B is locked"));
  g_assert_true (wt_network_header (network)->grid.flexible);
}

static void
test_typed_parameters (void)
{
  static const struct
  {
    const char *typed;
    double value;
  } cases[] = { { "2", 2 },         { "-1.5", -1.5 }, { " −1,5 dBm", -1.5 }, { "+.5dBm", 0.5 },
                { "0,125", 0.125 }, { "", NAN },      { "2 mW", NAN },       { "2 dB", NAN },
                { "--2", NAN },     { "1,200", NAN }, { "nan", NAN } };
  const WtParameter *power = &wt_line_parameters[4];

  g_assert_cmpstr (power->unit, ==, "dBm");
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      double value;
      gboolean read = wt_parse_parameter (cases[i].typed, power, &value, NULL);

      g_assert_cmpint (read, ==, !isnan (cases[i].value));
      g_assert_true (!read || value == cases[i].value);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/reach/switch", test_a_mode_turns_the_check_on);
  g_test_add_func ("/reach/edits", test_the_answer_follows_edits);
  g_test_add_func ("/reach/scenes", test_an_answer_is_drawn_only_where_it_shows);
  g_test_add_func ("/reach/grid", test_widths_follow_the_grid);
  g_test_add_func ("/reach/typed", test_typed_parameters);
  return g_test_run ();
}
