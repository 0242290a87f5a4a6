/* What edits do to trees, filters, routes and channels. */

#include "model/edit/wt-copy-paste.h"
#include "model/edit/wt-mesh-edits.h"
#include "solve/wt-solve.h"
#include "wt-test-networks.h"
#include "wt-test-sites.h"

#define N_MESHES 2000

static WtNetwork *
new_mesh (guint seed)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);

  return wt_test_random_mesh (random);
}

/* The lit links close no loop, and each stored route can be followed. */
static void
assert_sound (WtNetwork *network)
{
  g_autoptr (GArray) closing = wt_list_loop_links (network, NULL);
  g_autoptr (GArray) mended = NULL;

  g_assert_cmpuint (closing->len, ==, 0);
  mended = wt_edit_mend_routes (network);
  g_assert_cmpuint (mended->len, ==, 0);
}

static void
test_ways_out_of_a_loop (void)
{
  g_autoptr (WtNetwork) network = wt_test_network ("AB BC CA", "AC");
  g_autoptr (WtSnapshot) snapshot = wt_snapshot_new (network, NULL);
  g_autoptr (WtNetwork) edited = wt_network_copy (network);
  g_autoptr (GArray) last_link = wt_items_new_one (2);
  g_autoptr (GArray) hub = wt_items_new_one (0);

  g_assert_cmpuint (wt_find_spare_tree (snapshot, 2), ==, 2);
  g_assert_cmpuint (wt_edit_paint_links (edited, last_link, 2), ==, 0);
  g_assert_true (wt_network_link (edited, 2)->lit);
  g_assert_cmpuint (wt_edit_paint_links (edited, last_link, 1), ==, 1);
  g_assert_false (wt_network_link (edited, 2)->lit);
  g_assert_cmpuint (wt_edit_set_filters (edited, hub, TRUE), ==, 0);
  g_assert_cmpuint (wt_edit_light_links (edited, last_link), ==, 0);
  g_assert_cmpuint (wt_edit_set_filters (edited, hub, FALSE), ==, 1);
}

static void
test_insert_and_reverse (void)
{
  for (guint seed = 0; seed < N_MESHES; seed++)
    {
      g_autoptr (WtNetwork) before = new_mesh (seed);
      g_autoptr (WtNetwork) network = wt_network_copy (before);
      guint link = seed % wt_network_n_links (network);

      wt_edit_reverse_request (network, 0);
      assert_sound (network);
      wt_edit_reverse_request (network, 0);
      g_assert_true (wt_network_equal (network, before));

      g_assert_cmpuint (wt_edit_insert_node (network, link, (WtPoint){ 250, 250 }, NULL), !=,
                        WT_NO_NODE);
      assert_sound (network);
      g_assert_cmpuint (wt_network_link (network, wt_network_n_links (before))->tree, ==,
                        wt_network_link (before, link)->tree);
    }
}

static void
test_lighting (void)
{
  for (guint seed = 0; seed < N_MESHES; seed++)
    {
      g_autoptr (WtNetwork) network = new_mesh (seed);
      guint link = seed % wt_network_n_links (network);
      g_autoptr (GArray) mended = NULL;

      wt_edit_set_lit (network, link, TRUE);
      wt_edit_connect (network, seed % 3, wt_network_n_nodes (network) - 1, NULL);
      mended = wt_edit_mend_routes (network);
      g_assert_true (wt_network_link (network, link)->lit);
      assert_sound (network);
    }
}

static gboolean
visits (const WtRequestItem *request, WtNode site)
{
  for (guint i = 0; i < request->n_route; i++)
    if (request->route[i] == site)
      return TRUE;
  return FALSE;
}

/* A route keeps its sites, although their numbers shift, unless it ran through the deleted one. */
static void
test_delete (void)
{
  for (guint seed = 0; seed < N_MESHES; seed++)
    {
      g_autoptr (WtNetwork) before = new_mesh (seed);
      g_autoptr (WtNetwork) network = wt_network_copy (before);
      g_autoptr (WtSelection) selection = wt_selection_new ();
      g_autoptr (GArray) mended = NULL;
      WtNode site = seed % wt_network_n_nodes (network);

      wt_selection_set (selection, WT_ITEM_NODE, wt_network_node (network, site)->id, TRUE);
      wt_edit_delete (network, selection);
      mended = wt_edit_mend_routes (network);
      for (guint r = 0; r < wt_network_n_requests (network); r++)
        {
          const WtRequestItem *now = wt_network_request (network, r);
          const WtRequestItem *was =
              wt_network_request (before, wt_network_index_of (before, WT_ITEM_REQUEST, now->id));

          g_assert_cmpuint (now->n_route, ==, visits (was, site) ? 0 : was->n_route);
          for (guint i = 0; i < now->n_route; i++)
            g_assert_cmpstr (wt_network_node (network, now->route[i])->name, ==,
                             wt_network_node (before, was->route[i])->name);
        }
    }
}

static void
test_paste (void)
{
  for (guint seed = 0; seed < N_MESHES; seed++)
    {
      g_autoptr (WtNetwork) network = new_mesh (seed);
      g_autoptr (WtSelection) all = wt_selection_new ();
      g_autoptr (WtNetwork) fragment = NULL;
      g_autoptr (WtSelection) added = NULL;
      guint n_sites = wt_network_n_nodes (network);
      guint n_requests = wt_network_n_requests (network);

      for (WtNode site = 0; site < n_sites; site++)
        wt_selection_set (all, WT_ITEM_NODE, wt_network_node (network, site)->id, TRUE);
      fragment = wt_fragment_extract (network, all);
      added = wt_fragment_insert (network, fragment, (WtPoint){ 40, 40 }, NULL);
      assert_sound (network);
      for (guint r = 0; r < n_requests; r++)
        {
          const WtRequestItem *original = wt_network_request (network, r);
          const WtRequestItem *copy = wt_network_request (network, n_requests + r);

          g_assert_cmpuint (copy->width, ==, original->width);
          g_assert_cmpint (copy->two_way, ==, original->two_way);
          g_assert_cmpuint (copy->n_route, ==, original->n_route);
          for (guint i = 0; i < copy->n_route; i++)
            g_assert_cmpuint (copy->route[i], ==, original->route[i] + n_sites);
        }
    }
}

static void
test_a_pasted_group_is_its_own (void)
{
  static const char *const labels[] = { "P1", "P1", "lone", "P2", "P2", "lone" };
  g_autoptr (WtNetwork) network = wt_test_network ("AB", "AB AB BA");
  g_autoptr (WtNetwork) fragment = NULL;
  g_autoptr (WtSelection) added = NULL;

  for (guint r = 0; r < wt_network_n_requests (network); r++)
    {
      g_autoptr (GArray) request = wt_items_new_one (r);

      g_assert_true (wt_edit_set_diverse (network, request, labels[r], NULL));
    }
  fragment = wt_network_copy (network);
  added = wt_fragment_insert (network, fragment, (WtPoint){ 0 }, NULL);
  g_assert_nonnull (added);
  for (guint r = 0; r < G_N_ELEMENTS (labels); r++)
    g_assert_cmpstr (wt_network_request (network, r)->diverse, ==, labels[r]);
}

static void
test_all_two_way (void)
{
  g_autoptr (WtNetwork) network = wt_test_network ("AB BC", "AB AB BA BC CB CA");
  g_autoptr (GArray) reverse = wt_items_new_one (2);
  g_autoptr (GArray) labelled = wt_items_new_one (4);
  g_autoptr (GString) left = g_string_new (NULL);

  g_assert_true (wt_edit_set_counts (network, reverse, 3, NULL));
  g_assert_true (wt_edit_set_diverse (network, labelled, "bank", NULL));
  wt_edit_make_all_two_way (network);
  for (guint r = 0; r < wt_network_n_requests (network); r++)
    {
      g_autofree char *ends = wt_network_describe_request (network, r);

      g_string_append_printf (left, "%s %u, ", ends, wt_network_request (network, r)->count);
    }
  g_assert_cmpstr (left->str, ==, "A ↔ B 3, A ↔ B 1, B ↔ C 1, C ↔ B 1, C ↔ A 1, ");
}

static void
test_all_two_way_keeps_modes (void)
{
  static const char *const modes[] = { "100G", "200G", "200G", "100G", "200G", "100G" };
  g_autoptr (WtNetwork) network = wt_test_network ("AB BC", "AB AB BA BA BC CB");
  g_autoptr (GString) left = g_string_new (NULL);

  for (guint r = 0; r < G_N_ELEMENTS (modes); r++)
    {
      WtRequestItem item = *wt_network_request (network, r);

      item.mode = modes[r];
      wt_network_set_request (network, r, &item);
    }
  wt_edit_make_all_two_way (network);
  for (guint r = 0; r < wt_network_n_requests (network); r++)
    {
      g_autofree char *ends = wt_network_describe_request (network, r);

      g_string_append_printf (left, "%s %s, ", ends, wt_network_request (network, r)->mode);
    }
  g_assert_cmpstr (left->str, ==, "A ↔ B 100G, A ↔ B 200G, B ↔ C 200G, C ↔ B 100G, ");
}

static void
test_width_beyond_grid (void)
{
  g_autoptr (WtNetwork) network = wt_test_network ("AB", "AB");
  g_autoptr (GArray) request = wt_items_new_one (0);
  g_autoptr (GError) error = NULL;

  g_assert_true (wt_edit_set_widths (network, request, 96, NULL));
  g_assert_false (wt_edit_set_widths (network, request, 97, &error));
  g_assert_error (error, WT_ERROR, WT_ERROR_INVALID);
  g_assert_cmpuint (wt_network_request (network, 0)->width, ==, 96);
}

static void
assert_locked_out (gboolean done, GError **error)
{
  g_assert_false (done);
  g_assert_error (*error, WT_ERROR, WT_ERROR_INVALID);
  g_assert_cmpstr ((*error)->message, ==, "B → C is locked. Unlock it first");
  g_clear_error (error);
}

static void
test_locked_request_stays (void)
{
  g_autoptr (WtNetwork) network = wt_test_network ("AB BC CD", "AB BC");
  g_autoptr (WtSnapshot) snapshot = wt_snapshot_new (network, NULL);
  g_autoptr (WtNetwork) edited = wt_network_copy (network);
  g_autoptr (WtNetwork) before = NULL;
  g_autoptr (GArray) slots = wt_items_new_one (7);
  g_autoptr (GArray) both = g_array_append_vals (wt_items_new_one (0), &(guint){ 1 }, 1);
  g_autoptr (GError) error = NULL;
  WtRequestItem changed = { .from = 1, .to = 3, .count = 1 };

  g_assert_true (wt_edit_lock_to (edited, snapshot, 1, slots, NULL));
  before = wt_network_copy (edited);
  assert_locked_out (wt_edit_set_widths (edited, both, 2, &error), &error);
  assert_locked_out (wt_edit_move_ends (edited, both, WT_END_TARGET, 3, &error), &error);
  assert_locked_out (wt_edit_reverse_requests (edited, both, &error), &error);
  assert_locked_out (wt_edit_change_request (edited, 1, &changed, &error), &error);
  g_assert_true (wt_network_equal (edited, before));

  /* What moves no locked channel is allowed. */
  changed = (WtRequestItem){ .from = 1, .to = 2, .count = 2, .name = "bank" };
  g_assert_true (wt_edit_set_widths (edited, both, 1, NULL));
  g_assert_true (wt_edit_move_ends (edited, both, WT_END_TARGET, 2, NULL));
  g_assert_true (wt_edit_change_request (edited, 1, &changed, NULL));
  g_assert_cmpuint (wt_network_request (edited, 1)->n_route, ==, 2);

  wt_edit_unlock (edited, both);
  g_assert_true (wt_edit_set_widths (edited, both, 2, NULL));
  g_assert_true (wt_edit_reverse_requests (edited, both, NULL));
  g_assert_cmpuint (wt_network_request (edited, 1)->width, ==, 2);
  g_assert_cmpuint (wt_network_request (edited, 1)->from, ==, 2);
}

static WtPlan *
solve (const WtSnapshot *snapshot)
{
  return wt_solve_problem (wt_find_method ("first-fit"), snapshot->problem, &WT_SOLVE_OPTIONS_INIT,
                           NULL);
}

static void
test_locked_plan_stays (void)
{
  for (guint seed = 0; seed < N_MESHES; seed++)
    {
      g_autoptr (WtNetwork) network = new_mesh (seed);
      g_autoptr (WtSnapshot) before = wt_snapshot_new (network, NULL);
      g_autoptr (WtPlan) live = solve (before);
      g_autoptr (WtNetwork) edited = wt_network_copy (network);
      g_autoptr (GArray) all = g_array_new (FALSE, FALSE, sizeof (guint));
      g_autoptr (WtSnapshot) after = NULL;
      g_autoptr (WtPlan) grown = NULL;

      if (live == NULL) /* its own locks clash */
        continue;
      for (guint r = 0; r < live->n_requests; r++)
        g_array_append_val (all, r);
      wt_edit_lock (edited, before, live, all);
      g_assert_true (wt_edit_add_request (edited, (WtEdge){ 0, 1 }, NULL));
      after = wt_snapshot_new (edited, before);
      grown = solve (after);
      g_assert_cmpuint (after->problem->n_locked, ==, live->n_channels);
      g_assert_cmpmem (grown->wavelengths, live->n_channels * sizeof (WtWavelength),
                       live->wavelengths, live->n_channels * sizeof (WtWavelength));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/mesh-edits/ways-out-of-a-loop", test_ways_out_of_a_loop);
  g_test_add_func ("/mesh-edits/insert-and-reverse", test_insert_and_reverse);
  g_test_add_func ("/mesh-edits/lighting", test_lighting);
  g_test_add_func ("/mesh-edits/delete", test_delete);
  g_test_add_func ("/mesh-edits/paste", test_paste);
  g_test_add_func ("/mesh-edits/pasted-group", test_a_pasted_group_is_its_own);
  g_test_add_func ("/mesh-edits/all-two-way", test_all_two_way);
  g_test_add_func ("/mesh-edits/all-two-way-keeps-modes", test_all_two_way_keeps_modes);
  g_test_add_func ("/mesh-edits/width-beyond-grid", test_width_beyond_grid);
  g_test_add_func ("/mesh-edits/locked-request-stays", test_locked_request_stays);
  g_test_add_func ("/mesh-edits/locked-plan-stays", test_locked_plan_stays);
  return g_test_run ();
}
