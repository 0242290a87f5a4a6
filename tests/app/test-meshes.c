#include "app/editor/wt-mesh-commands.h"
#include "app/editor/wt-result-sentences.h"
#include "app/fields/wt-offers.h"
#include "app/wt-test-editor.h"
#include "model/edit/wt-typed-values.h"

static void
assert_result (WtEditor *editor, WtTone expected, const char *pattern)
{
  g_autofree char *line = NULL;
  WtTone tone;

  wt_test_settle (editor);
  line = wt_describe_result (editor, &tone);
  if (!g_pattern_match_simple (pattern, line))
    g_assert_cmpstr (line, ==, pattern);
  g_assert_cmpint (tone, ==, expected);
}

static void
test_locks_keep_their_numbers_or_are_named (void)
{
  g_autoptr (WtEditor) editor = wt_test_editor ("AB BC", "AB AC");

  g_assert_true (wt_test_type (editor, WT_ITEM_REQUEST, 0, "Locked to", "40"));
  g_assert_true (wt_test_type (editor, WT_ITEM_REQUEST, 1, "Locked to", "λ7"));
  assert_result (editor, WT_TONE_PROVED, "2 wavelengths, proved minimum*");
  g_assert_cmpuint (wt_editor_get_plan (editor)->wavelengths[0], ==, 40);
  g_assert_cmpuint (wt_editor_get_plan (editor)->wavelengths[1], ==, 7);

  g_assert_false (wt_test_type (editor, WT_ITEM_REQUEST, 1, "Locked to", "7, 8"));
  g_assert_false (wt_test_type (editor, WT_ITEM_REQUEST, 1, "Slots", "97"));
  g_assert_true (wt_test_type (editor, WT_ITEM_REQUEST, 1, "Locked to", "40"));
  assert_result (editor, WT_TONE_WRONG, "*A → *A → *");
  g_assert_cmpuint (wt_editor_count_clashes (editor), >, 0);
  wt_show_why (editor);
  g_assert_cmpuint (wt_editor_get_spotlight (editor).members->len, ==, 2);

  g_assert_true (wt_test_type (editor, WT_ITEM_REQUEST, 1, "Locked to", ""));
  g_assert_true (wt_test_type (editor, WT_ITEM_REQUEST, 1, "Slots", "101 GHz"));
  assert_result (editor, WT_TONE_PROVED, "4 wavelengths, proved minimum*");
  g_assert_cmpuint (wt_editor_count_clashes (editor), ==, 0);
}

static void
test_a_ring_keeps_no_loop (void)
{
  g_autoptr (WtEditor) editor = wt_test_editor ("AB BC CD DA", "AD");
  g_autoptr (GMenu) ways = wt_offer_ways_to_light (editor, 3);
  g_autoptr (GArray) hub = wt_items_new_one (0);
  g_autoptr (GMenu) routes = NULL;

  g_assert_nonnull (ways);
  g_assert_null (wt_offer_routes (editor, 0));
  assert_result (editor, WT_TONE_PROVED, "1 wavelength, proved minimum for these trees*");
  wt_command_light_with_filter (editor, 3, 0);
  wt_test_assert_items (editor, WT_ITEM_LINK, "AB BC CD DA");
  routes = wt_offer_routes (editor, 0);
  g_assert_cmpint (g_menu_model_get_n_items (G_MENU_MODEL (routes)), ==, 3);

  wt_test_settle (editor);
  wt_command_lock_plan (editor, TRUE);
  wt_command_set_route (editor, 0, NULL);
  g_assert_cmpstr (wt_test_take_notice (editor), ==, "A → D is locked. Unlock it first");
  g_assert_cmpuint (wt_network_request (wt_editor_get_network (editor), 0)->n_route, ==, 2);

  wt_command_set_filters (editor, hub, FALSE);
  wt_test_assert_items (editor, WT_ITEM_LINK, "AB BC CD da");
  g_assert_cmpstr (wt_test_take_notice (editor), ==,
                   "A → D lost its route, and takes the default one · 1 link is dark, since it "
                   "would close a loop");
}

static void
test_painting_spreads_a_tree (void)
{
  g_autoptr (WtEditor) editor = wt_test_editor ("AB BC CD", "AD");
  WtSpot first = wt_test_at_item (WT_PICK_LINK, 0, (WtPoint){ 0 });

  wt_test_click (editor, &wt_paint_tool, first);
  wt_test_drag_and_drop (editor, &wt_paint_tool, first,
                         wt_test_at_item (WT_PICK_LINK, 1, (WtPoint){ 0 }));
  for (guint link = 0; link < 3; link++)
    g_assert_cmpuint (wt_network_link (wt_editor_get_network (editor), link)->tree, ==,
                      link < 2 ? 2 : 1);
  assert_result (editor, WT_TONE_OPEN, "*1 request is unrouted*");
  wt_test_click (editor, &wt_paint_tool, wt_test_at_node (editor, 'C'));
  assert_result (editor, WT_TONE_PROVED, "1 wavelength*");
  g_assert_cmpuint (wt_test_count_steps (editor), ==, 3);
}

static void
test_typed_slots (void)
{
  static const char *const refused[] = { "0", "8-1", "1-", "4 5", "x", "1000001", "1.5" };
  g_autoptr (GArray) slots = wt_parse_slots (" 40; λ1 – 8, 5-9,", NULL);
  g_autofree char *text = wt_format_slots ((const WtRange *) (void *) slots->data, slots->len);

  g_assert_cmpstr (text, ==, "1–9, 40");
  for (guint i = 0; i < G_N_ELEMENTS (refused); i++)
    g_assert_null (wt_parse_slots (refused[i], NULL));
}

static void
test_protecting_is_one_step (void)
{
  g_autoptr (WtEditor) editor = wt_test_editor ("AB BC CD", "AB AD");
  guint n_steps;

  wt_command_connect (editor, (WtLinkEnd){ .node = 0 }, (WtLinkEnd){ .node = 2 });
  wt_command_protect (editor, NULL);
  g_assert_cmpstr (wt_test_take_notice (editor), ==,
                   "No backup for A → B, A → D on these trees: Design may find one");
  wt_command_light_with_filter (editor, 3, 0);
  n_steps = wt_test_count_steps (editor);
  wt_command_protect (editor, NULL);
  g_assert_cmpstr (wt_test_take_notice (editor), ==,
                   "1 backup added · No backup for A → D: the links leave no second path");
  wt_test_assert_items (editor, WT_ITEM_REQUEST, "AB AD AB");
  g_assert_cmpuint (wt_test_count_steps (editor), ==, n_steps + 1);
}

static void
test_many_unprotected_are_counted (void)
{
  g_autoptr (WtEditor) editor = wt_test_editor ("AB BC BD", "AC CD DA AB");

  wt_command_protect (editor, NULL);
  g_assert_cmpstr (wt_test_take_notice (editor), ==,
                   "No backup for 4 requests: the links leave no second path");
}

static void
test_a_filter_saves_what_was_forecast (void)
{
  g_autoptr (WtEditor) editor = wt_test_editor ("AB BC BD", "AC CD DA");
  g_autoptr (GArray) hub = wt_items_new_one (1);
  g_autofree char *hint = NULL;

  wt_editor_select (editor, wt_pick_of_item (WT_ITEM_NODE, 1), FALSE);
  while ((hint = wt_offer_filter_count (editor, 1)) == NULL)
    g_main_context_iteration (NULL, TRUE);
  g_assert_cmpstr (hint, ==, "1 wavelength · saves 2");
  wt_command_set_filters (editor, hub, TRUE);
  assert_result (editor, WT_TONE_PROVED, "1 wavelength*");
}

static void
test_a_swap_needs_what_was_forecast (void)
{
  g_autoptr (WtEditor) editor = wt_test_editor ("AB BC", "AC AB");
  g_autofree char *label = NULL;

  wt_command_connect (editor, (WtLinkEnd){ .node = 0 }, (WtLinkEnd){ .node = 2 });
  wt_editor_select (editor, wt_pick_of_item (WT_ITEM_LINK, 2), FALSE);
  for (;; g_main_context_iteration (NULL, TRUE))
    {
      g_autoptr (GMenu) menu = wt_offer_ways_to_light (editor, 2);
      g_autoptr (GMenuModel) swaps =
          g_menu_model_get_item_link (G_MENU_MODEL (menu), 2, G_MENU_LINK_SECTION);

      g_clear_pointer (&label, g_free);
      g_menu_model_get_item_attribute (swaps, 1, G_MENU_ATTRIBUTE_LABEL, "s", &label);
      if (strstr (label, "·") != NULL)
        break;
    }
  g_assert_cmpstr (label, ==, "In Place of B – C · 1 wavelength");
  wt_command_swap_links (editor, 2, 1);
  wt_test_assert_items (editor, WT_ITEM_LINK, "AB bc AC");
  assert_result (editor, WT_TONE_PROVED, "*1 wavelength*");
}

static void
test_a_swap_off_the_loop_is_refused (void)
{
  g_autoptr (WtEditor) editor = wt_test_editor ("AB BC CD", "AC");
  g_autoptr (WtNetwork) network = wt_editor_begin (editor);
  guint dark =
      wt_network_add_link (network, &(WtLinkItem){ .from = 0, .to = 2, .km = WT_UNKNOWN_KM });

  wt_editor_commit (editor, network);
  wt_command_swap_links (editor, dark, 2);
  wt_test_assert_items (editor, WT_ITEM_LINK, "AB BC CD ac");
  g_assert_cmpstr (wt_test_take_notice (editor), ==,
                   "1 link stays dark, since it would close a loop");
  wt_command_swap_links (editor, dark, 1);
  wt_test_assert_items (editor, WT_ITEM_LINK, "AB bc CD AC");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/meshes/locks", test_locks_keep_their_numbers_or_are_named);
  g_test_add_func ("/meshes/ring", test_a_ring_keeps_no_loop);
  g_test_add_func ("/meshes/painting", test_painting_spreads_a_tree);
  g_test_add_func ("/meshes/typed-slots", test_typed_slots);
  g_test_add_func ("/meshes/protecting", test_protecting_is_one_step);
  g_test_add_func ("/meshes/many-unprotected-are-counted", test_many_unprotected_are_counted);
  g_test_add_func ("/meshes/filter-forecast", test_a_filter_saves_what_was_forecast);
  g_test_add_func ("/meshes/swap-forecast", test_a_swap_needs_what_was_forecast);
  g_test_add_func ("/meshes/swap-off-the-loop", test_a_swap_off_the_loop_is_refused);
  return g_test_run ();
}
