#include <math.h>

#include "model/edit/wt-align.h"
#include "model/edit/wt-by-hand.h"
#include "model/edit/wt-copy-paste.h"
#include "model/edit/wt-traffic-patterns.h"
#include "model/edit/wt-typed-values.h"
#include "wt-test-networks.h"

static WtSelection *
select_one (const WtNetwork *network, WtItemKind kind, guint index)
{
  WtSelection *selection = wt_selection_new ();

  wt_selection_set (selection, kind, wt_network_id_at (network, kind, index), TRUE);
  return selection;
}

static void
test_names_run_past_z (void)
{
  g_autoptr (WtNetwork) network = wt_test_network ("AZ", "");

  g_assert_cmpuint (wt_edit_add_node (network, (WtPoint){ 0, 0 }, NULL), ==, 26);
  g_assert_cmpstr (wt_network_node (network, 25)->name, ==, "Z");
  g_assert_cmpstr (wt_network_node (network, 26)->name, ==, "AA");
}

static void
test_lighting_darkens_the_longest_of_the_loop (void)
{
  g_autoptr (WtNetwork) network = wt_test_network ("AB BC CD DE AD", "");
  const double lengths[] = { 10, 30, 20, 99, 50 };

  for (guint link = 0; link < G_N_ELEMENTS (lengths); link++)
    g_assert_true (wt_edit_set_length (network, link, lengths[link], NULL));
  g_assert_false (wt_network_link (network, 4)->lit);
  g_assert_cmpuint (wt_edit_set_lit (network, 4, TRUE), ==, 1);
  g_assert_true (wt_network_link (network, 4)->lit);
  g_assert_false (wt_network_link (network, 1)->lit);
}

static void
test_inserting_splits_the_length (void)
{
  g_autoptr (WtNetwork) network = wt_test_network ("AB", "AB");
  WtNode middle;

  wt_edit_set_length (network, 0, 40, NULL);
  middle = wt_edit_insert_node (network, 0, (WtPoint){ 25, 9 }, NULL);
  g_assert_cmpfloat (wt_network_link (network, wt_network_find_link (network, 0, middle))->km, ==,
                     10);
  g_assert_cmpfloat (wt_network_link (network, wt_network_find_link (network, middle, 1))->km, ==,
                     30);
  g_assert_cmpuint (wt_network_find_link (network, 0, 1), ==, WT_NO_INDEX);
}

static void
assert_refused (GError **error, int code)
{
  g_assert_error (*error, WT_ERROR, code);
  g_clear_error (error);
}

static void
test_a_refused_edit_changes_nothing (void)
{
  g_autoptr (WtNetwork) before = wt_test_five_cycle ();
  g_autoptr (WtNetwork) network = wt_network_copy (before);
  g_autofree char *long_name = g_strnfill (WT_MAX_NAME_CHARS + 1, 'x');
  GError *error = NULL;

  wt_edit_rename_node (network, 0, " B ", &error);
  assert_refused (&error, WT_ERROR_INVALID);
  wt_edit_rename_node (network, 0, "  ", &error);
  assert_refused (&error, WT_ERROR_INVALID);
  wt_edit_rename_node (network, 0, long_name, &error);
  assert_refused (&error, WT_ERROR_LIMIT);
  wt_edit_connect (network, 1, 0, &error);
  assert_refused (&error, WT_ERROR_INVALID);
  wt_edit_set_length (network, 0, NAN, &error);
  assert_refused (&error, WT_ERROR_INVALID);
  wt_edit_add_request (network, (WtEdge){ 2, 2 }, &error);
  assert_refused (&error, WT_ERROR_INVALID);
  wt_edit_change_request (network, 0, &(WtRequestItem){ .to = 1, .count = WT_MAX_CHANNELS },
                          &error);
  assert_refused (&error, WT_ERROR_LIMIT);
  g_assert_true (wt_network_equal (network, before));
}

static void
test_a_node_takes_its_links_and_requests (void)
{
  g_autoptr (WtNetwork) network = wt_test_five_cycle ();
  g_autoptr (WtNetwork) expected = wt_test_network ("AB BC", "AB BC BA");
  g_autoptr (WtSelection) selection = select_one (network, WT_ITEM_NODE, 3);

  wt_edit_delete (network, selection);
  g_assert_true (wt_network_equal (network, expected));
}

static void
test_a_copied_request_keeps_its_ends (void)
{
  g_autoptr (WtNetwork) network = wt_test_five_cycle ();
  g_autoptr (WtNetwork) expected = wt_test_network ("AB BC BD", "AB BC DB BA CD CD");
  g_autoptr (WtSelection) selection = select_one (network, WT_ITEM_REQUEST, 4);
  g_autoptr (WtNetwork) fragment = wt_fragment_extract (network, selection);

  wt_selection_free (wt_fragment_insert (network, fragment, (WtPoint){ 60, 60 }, NULL));
  g_assert_true (wt_network_equal (network, expected));
}

static void
test_a_copied_link_brings_new_nodes (void)
{
  g_autoptr (WtNetwork) network = wt_test_five_cycle ();
  g_autoptr (WtNetwork) expected = wt_test_network ("AB BC BD EF", "AB BC DB BA CD EF FE");
  g_autoptr (WtSelection) selection = select_one (network, WT_ITEM_LINK, 0);
  g_autoptr (WtNetwork) fragment = wt_fragment_extract (network, selection);

  wt_selection_free (wt_fragment_insert (network, fragment, (WtPoint){ 400, 0 }, NULL));
  g_assert_true (wt_network_equal (network, expected));
}

static void
test_traffic_stays_in_its_tree (void)
{
  g_autoptr (WtNetwork) network = wt_test_network ("AB BC BD EF", "");

  g_assert_true (wt_add_traffic_pattern (network, WT_PATTERN_HUB, 0, 1, NULL, NULL));
  g_assert_cmpuint (wt_network_n_requests (network), ==, 6);
  g_assert_true (wt_add_traffic_pattern (network, WT_PATTERN_ALL_TO_ALL, 4, 1, NULL, NULL));
  g_assert_cmpuint (wt_network_n_requests (network), ==, 8);
  g_assert_true (
      wt_add_traffic_pattern (network, WT_PATTERN_ALL_TO_ALL, WT_NO_NODE, 1, NULL, NULL));
  g_assert_cmpuint (wt_network_n_requests (network), ==, 12 + 2);
}

static void
test_a_second_hub_doubles_nothing (void)
{
  g_autoptr (WtNetwork) network = wt_test_network ("AB BC CD", "");
  guint n_present;

  g_assert_true (wt_add_traffic_pattern (network, WT_PATTERN_HUB, 0, 3, &n_present, NULL));
  g_assert_cmpuint (n_present, ==, 0);
  g_assert_true (wt_add_traffic_pattern (network, WT_PATTERN_HUB, 3, 2, &n_present, NULL));
  g_assert_cmpuint (n_present, ==, 2);
  g_assert_true (wt_add_traffic_pattern (network, WT_PATTERN_HUB, 3, 2, &n_present, NULL));
  g_assert_cmpuint (n_present, ==, 6);
  g_assert_cmpuint (wt_network_count_channels (network), ==, 6 * 3 + 4 * 2);
  g_assert_false (wt_add_traffic_pattern (network, WT_PATTERN_HUB, 1, WT_MAX_CHANNELS, NULL, NULL));
  g_assert_cmpuint (wt_network_n_requests (network), ==, 10);
}

static void
test_align_and_distribute (void)
{
  g_autoptr (WtNetwork) network = wt_test_network ("AB BC CD", "");
  g_autoptr (GArray) nodes = g_array_new (FALSE, FALSE, sizeof (WtNode));

  g_array_append_vals (nodes, (WtNode[]){ 0, 1, 3 }, 3);
  wt_network_move_node (network, 1, (WtPoint){ 20, 90 });
  wt_distribute_nodes (network, nodes, WT_AXIS_ACROSS);
  wt_align_nodes (network, nodes, WT_AXIS_ACROSS);
  g_assert_cmpfloat (wt_network_node (network, 1)->at.x, ==, 150);
  for (WtNode node = 0; node < 4; node++)
    g_assert_cmpfloat (wt_network_node (network, node)->at.y, ==, node == 2 ? 0 : 30);

  /* A row made into a column must not become one point. */
  wt_align_nodes (network, nodes, WT_AXIS_DOWN);
  g_assert_cmpfloat (wt_network_node (network, 0)->at.x, ==, wt_network_node (network, 3)->at.x);
  g_assert_cmpfloat (wt_network_node (network, 3)->at.y - wt_network_node (network, 0)->at.y, >=,
                     60);
}

static void
test_typed_values (void)
{
  static const struct
  {
    const char *typed;
    double km;
  } good[] = { { "42", 42 },
               { " 42 km ", 42 },
               { "42KM", 42 },
               { "42,5", 42.5 },
               { ".5", 0.5 },
               { "800 m", 0.8 },
               { "1\u202f200 km", 1200 },
               { "1.200", 1.2 },
               { "0,125", 0.125 },
               { "0", 0 },
               { " ", WT_UNKNOWN_KM } };
  static const char *const bad[] = { "1,200", "-3",  "km",    "0x10",  "inf",
                                     "1e3",   "4 2", "42 kg", "1,2,3", "." };
  double km;
  guint count;

  for (guint i = 0; i < G_N_ELEMENTS (good); i++)
    {
      g_assert_true (wt_parse_length (good[i].typed, &km, NULL));
      g_assert_cmpfloat (km, ==, good[i].km);
    }
  for (guint i = 0; i < G_N_ELEMENTS (bad); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_false (wt_parse_length (bad[i], &km, &error));
      g_assert_nonnull (strstr (error->message, bad[i]));
      g_assert_false (wt_parse_count (bad[i], 5000, &count, NULL));
    }
  g_assert_true (wt_parse_count ("1 000", 5000, &count, NULL));
  g_assert_cmpuint (count, ==, 1000);
  g_assert_false (wt_parse_count ("0", 5000, &count, NULL));
  g_assert_false (wt_parse_count ("5001", 5000, &count, NULL));
}

static void
test_by_hand_the_oldest_wavelength_gives_way (void)
{
  g_autoptr (WtNetwork) network = wt_test_network ("AB", "AB");
  const WtWavelength expected[] = { 9, 4 };
  const WtRequestItem *request;

  wt_edit_change_request (network, 0, &(WtRequestItem){ .to = 1, .count = 2 }, NULL);
  wt_assign_by_hand (network, 0, 7);
  wt_assign_by_hand (network, 0, 9);
  wt_assign_by_hand (network, 0, 4);
  request = wt_network_request (network, 0);
  g_assert_cmpmem (request->wavelengths, request->n_wavelengths * sizeof (WtWavelength), expected,
                   sizeof expected);

  wt_assign_by_hand (network, 0, 9);
  g_assert_cmpuint (wt_network_request (network, 0)->n_wavelengths, ==, 1);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/edits/names-run-past-z", test_names_run_past_z);
  g_test_add_func ("/edits/lighting-darkens-the-longest-of-the-loop",
                   test_lighting_darkens_the_longest_of_the_loop);
  g_test_add_func ("/edits/inserting-splits-the-length", test_inserting_splits_the_length);
  g_test_add_func ("/edits/a-refused-edit-changes-nothing", test_a_refused_edit_changes_nothing);
  g_test_add_func ("/edits/a-node-takes-its-links-and-requests",
                   test_a_node_takes_its_links_and_requests);
  g_test_add_func ("/edits/a-copied-request-keeps-its-ends", test_a_copied_request_keeps_its_ends);
  g_test_add_func ("/edits/a-copied-link-brings-new-nodes", test_a_copied_link_brings_new_nodes);
  g_test_add_func ("/edits/traffic-stays-in-its-tree", test_traffic_stays_in_its_tree);
  g_test_add_func ("/edits/by-hand-the-oldest-wavelength-gives-way",
                   test_by_hand_the_oldest_wavelength_gives_way);
  g_test_add_func ("/edits/second-hub", test_a_second_hub_doubles_nothing);
  g_test_add_func ("/edits/align", test_align_and_distribute);
  g_test_add_func ("/edits/typed-values", test_typed_values);
  return g_test_run ();
}
