#include "app/wt-test-editor.h"
#include "model/edit/wt-by-hand.h"

#define NODE(name) wt_test_at_node (editor, name)

static void
test_tree_tool_draws (void)
{
  g_autoptr (WtEditor) editor = wt_test_editor ("", "");

  wt_test_drag_and_drop (editor, &wt_tree_tool, wt_test_at_blank (0, 0), wt_test_at_blank (100, 0));
  wt_test_drag_and_drop (editor, &wt_tree_tool, NODE ('B'), wt_test_at_blank (100, 100));
  wt_test_assert_items (editor, WT_ITEM_LINK, "AB BC");

  /* A slip of the hand is a click. */
  wt_test_drag_and_drop (editor, &wt_tree_tool, wt_test_at_blank (300, 0),
                         wt_test_at_blank (305, 0));
  g_assert_cmpuint (wt_network_n_nodes (wt_editor_get_network (editor)), ==, 4);
  wt_test_assert_items (editor, WT_ITEM_LINK, "AB BC");
  g_assert_cmpuint (wt_test_count_steps (editor), ==, 3);
}

static void
test_tree_tool_warns_of_loops (void)
{
  g_autoptr (WtEditor) editor = wt_test_editor ("AB BC DE", "");
  WtGesture shown = wt_test_drag (editor, &wt_tree_tool, NODE ('A'), NODE ('C'));

  g_assert_cmpint (shown.sketch.kind, ==, WT_SKETCH_DARK_LINK);
  g_assert_cmpint (shown.spotlight.kind, ==, WT_SPOTLIGHT_LOOP);
  g_assert_cmpint (wt_test_drag (editor, &wt_tree_tool, NODE ('A'), NODE ('D')).sketch.kind, ==,
                   WT_SKETCH_LINK);
  g_assert_cmpstr (wt_test_drag (editor, &wt_tree_tool, NODE ('A'), NODE ('B')).hint, ==,
                   "A and B are already linked");

  wt_test_drag_and_drop (editor, &wt_tree_tool, NODE ('A'), NODE ('C'));
  wt_test_assert_items (editor, WT_ITEM_LINK, "AB BC DE ac");
  g_assert_nonnull (strstr (wt_test_take_notice (editor), "A – C was added dark"));
}

static void
test_request_tool (void)
{
  g_autoptr (WtEditor) editor = wt_test_editor ("AB BC DE", "");

  g_assert_true (wt_test_click (editor, &wt_request_tool, NODE ('A')));
  g_assert_cmpint (wt_test_drag (editor, &wt_request_tool, NODE ('A'), NODE ('C')).spotlight.kind,
                   ==, WT_SPOTLIGHT_ROUTE);
  wt_test_drag_and_drop (editor, &wt_request_tool, NODE ('A'), NODE ('C'));
  wt_test_drag_and_drop (editor, &wt_request_tool, NODE ('A'), NODE ('A'));
  wt_test_drag_and_drop (editor, &wt_request_tool, NODE ('A'), wt_test_at_blank (9, 99));
  g_assert_cmpstr (wt_test_take_notice (editor), ==, "");

  wt_test_drag_and_drop (editor, &wt_request_tool, NODE ('A'), NODE ('E'));
  g_assert_nonnull (strstr (wt_test_take_notice (editor), "unrouted"));
  wt_test_assert_items (editor, WT_ITEM_REQUEST, "AC AE");
}

static void
test_a_chip_spans_a_link_from_its_nearer_end (void)
{
  g_autoptr (WtEditor) editor = wt_test_editor ("AB BC", "");

  wt_editor_set_chip (editor, &wt_one_way_chip);
  g_assert_false (wt_test_click (editor, &wt_one_way_chip,
                                 wt_test_at_item (WT_PICK_LINK, 1, (WtPoint){ 190, 0 })));
  wt_test_assert_items (editor, WT_ITEM_REQUEST, "CB");

  wt_test_click (editor, &wt_one_way_chip, wt_test_at_blank (0, 500));
  g_assert_cmpstr (wt_test_take_notice (editor), ==, "This chip goes on a node or a link");
}

static void
test_a_move_is_previewed_and_then_one_step (void)
{
  g_autoptr (WtEditor) editor = wt_test_editor ("AB BC", "AC");
  WtDocument *document = wt_editor_get_document (editor);
  const WtProblem *problem = wt_editor_get_snapshot (editor)->problem;
  WtSpot start = NODE ('B');

  wt_test_drag (editor, &wt_select_tool, start, wt_test_at_blank (100, 30));
  g_assert_cmpfloat (wt_network_node (wt_editor_get_network (editor), 1)->at.y, ==, 30);
  g_assert_false (wt_document_can_undo (document));

  wt_test_drag_and_drop (editor, &wt_select_tool, start, wt_test_at_blank (100, 70));
  g_assert_cmpfloat (wt_network_node (wt_document_get_committed (document), 1)->at.y, ==, 70);
  g_assert_true (wt_editor_get_snapshot (editor)->problem == problem);
  g_assert_cmpuint (wt_test_count_steps (editor), ==, 1);
}

static void
test_select_tool_bands_and_moves_ends (void)
{
  g_autoptr (WtEditor) editor = wt_test_editor ("AB BC", "AC");

  wt_test_drag_and_drop (editor, &wt_select_tool, wt_test_at_blank (-10, -10),
                         wt_test_at_blank (150, 10));
  g_assert_cmpuint (wt_editor_get_selected (editor, WT_ITEM_NODE)->len, ==, 2);
  g_assert_cmpuint (wt_editor_get_selected (editor, WT_ITEM_LINK)->len, ==, 1);

  wt_test_drag_and_drop (editor, &wt_select_tool,
                         wt_test_at_item (WT_PICK_TARGET, 0, NODE ('C').at), NODE ('B'));
  wt_test_assert_items (editor, WT_ITEM_REQUEST, "AB");
  wt_test_drag_and_drop (editor, &wt_select_tool,
                         wt_test_at_item (WT_PICK_SOURCE, 0, NODE ('A').at), NODE ('B'));
  g_assert_cmpstr (wt_test_take_notice (editor), ==, "A request needs two different nodes");
  wt_test_assert_items (editor, WT_ITEM_REQUEST, "AB");
}

static void
test_by_hand_tool_gives_and_takes (void)
{
  g_autoptr (WtEditor) editor = wt_test_editor ("AB BC", "AB BC");
  g_autoptr (WtNetwork) network = wt_editor_begin (editor);

  wt_set_by_hand (network, TRUE, NULL);
  wt_command_conclude (editor, network, NULL);
  g_assert_true (wt_editor_get_tool (editor) == &wt_by_hand_tool);

  for (guint request = 0; request < 2; request++)
    wt_test_click (editor, &wt_by_hand_tool,
                   wt_test_at_item (WT_PICK_REQUEST, request, (WtPoint){ 0 }));
  g_assert_cmpuint (wt_editor_count_clashes (editor), ==, 1);
  wt_test_click (editor, &wt_by_hand_tool, wt_test_at_item (WT_PICK_REQUEST, 1, (WtPoint){ 0 }));
  g_assert_cmpuint (wt_editor_count_clashes (editor), ==, 0);
  g_assert_false (wt_plan_is_complete (wt_editor_get_plan (editor)));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/tools/tree-draws", test_tree_tool_draws);
  g_test_add_func ("/tools/tree-warns-of-loops", test_tree_tool_warns_of_loops);
  g_test_add_func ("/tools/request", test_request_tool);
  g_test_add_func ("/tools/chip-on-a-link", test_a_chip_spans_a_link_from_its_nearer_end);
  g_test_add_func ("/tools/move", test_a_move_is_previewed_and_then_one_step);
  g_test_add_func ("/tools/band-and-ends", test_select_tool_bands_and_moves_ends);
  g_test_add_func ("/tools/by-hand", test_by_hand_tool_gives_and_takes);
  return g_test_run ();
}
