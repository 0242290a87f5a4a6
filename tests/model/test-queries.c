#include "model/query/wt-fibre-load.h"
#include "model/query/wt-request-order.h"
#include "model/query/wt-wavelengths.h"
#include "model/snapshot/wt-routes.h"
#include "wt-test-networks.h"

/* Request r has wavelength r + 1. */
static WtPlan *
number_requests (const WtSnapshot *snapshot)
{
  WtPlan *plan = wt_plan_new (snapshot->instance);

  for (guint channel = 0; channel < snapshot->instance->n_channels; channel++)
    plan->wavelengths[channel] = channel + 1;
  return plan;
}

static void
assert_load (const WtSnapshot *snapshot,
             guint link,
             WtNode tail,
             const char *useful,
             const char *waste)
{
  g_autoptr (WtPlan) plan = number_requests (snapshot);
  g_autoptr (WtFibreLoad) load = wt_fibre_load_new (snapshot, plan, link, tail);
  g_autofree char *found_useful = wt_wavelengths_describe (load->useful);
  g_autofree char *found_waste = wt_wavelengths_describe (load->waste);

  g_assert_cmpstr (found_useful, ==, useful);
  g_assert_cmpstr (found_waste, ==, waste);
}

static void
test_useful_and_wasted_light (void)
{
  g_autoptr (WtNetwork) network = wt_test_network ("AB BC BD AC", "AB BC DB BA CD AD AD");
  g_autoptr (WtSnapshot) snapshot = wt_snapshot_new (network, NULL);

  assert_load (snapshot, 0, 0, "1, 6–7", "");
  assert_load (snapshot, 0, 1, "4", "3, 5");
  assert_load (snapshot, 1, 1, "2", "1, 3, 6–7");
  assert_load (snapshot, 2, 1, "5–7", "1");
  assert_load (snapshot, 3, 0, "", "");
}

static void
test_routes (void)
{
  g_autoptr (WtNetwork) network = wt_test_network ("AB BC BD EF", "CA AD AE");
  g_autoptr (WtSnapshot) snapshot = NULL;
  g_autofree WtRouteLength *routes = NULL;

  wt_edit_set_length (network, 0, 1.5, NULL);
  wt_edit_set_length (network, 1, 20, NULL);
  snapshot = wt_snapshot_new (network, NULL);
  routes = wt_snapshot_measure_routes (snapshot);
  g_assert_cmpuint (routes[0].hops, ==, 2);
  g_assert_cmpfloat (routes[0].km, ==, 21.5);
  g_assert_cmpfloat (routes[1].km, ==, WT_UNKNOWN_KM);
  g_assert_cmpuint (routes[2].hops, ==, 0);
}

static void
assert_listed (const WtSnapshot *snapshot,
               const char *search,
               WtRequestOrder order,
               const char *expected)
{
  g_autoptr (WtPlan) plan = number_requests (snapshot);
  g_autoptr (GArray) listed = NULL;
  g_autoptr (GString) digits = g_string_new (NULL);

  plan->wavelengths[0] = WT_NO_WAVELENGTH;
  listed = wt_list_requests (snapshot, plan, search, order);
  for (guint i = 0; i < listed->len; i++)
    g_string_append_printf (digits, "%u", g_array_index (listed, guint, i));
  g_assert_cmpstr (digits->str, ==, expected);
}

static void
test_searching_and_sorting (void)
{
  g_autoptr (WtNetwork) network = wt_test_five_cycle ();
  g_autoptr (WtSnapshot) snapshot = NULL;

  wt_edit_rename_node (network, 0, "N10", NULL);
  wt_edit_rename_node (network, 2, "N9", NULL);
  snapshot = wt_snapshot_new (network, NULL);
  assert_listed (snapshot, "", WT_ORDER_AS_ADDED, "01234");
  assert_listed (snapshot, "n9  d", WT_ORDER_AS_ADDED, "4");
  assert_listed (snapshot, "λ3", WT_ORDER_AS_ADDED, "2");
  assert_listed (snapshot, "", WT_ORDER_BY_SOURCE, "13240");
  assert_listed (snapshot, "", WT_ORDER_BY_TARGET, "20413");
  assert_listed (snapshot, "", WT_ORDER_BY_LENGTH, "40123");
  assert_listed (snapshot, "", WT_ORDER_BY_WAVELENGTH, "12340");
}

static void
test_the_grid (void)
{
  const WtGrid grid = { 50, -2, 4 };
  guint n_presets;
  const WtGrid *presets = wt_list_grid_presets (&n_presets);

  g_assert_cmpfloat_with_epsilon (wt_grid_terahertz (&grid, 1), 193.0, 1e-9);
  g_assert_cmpfloat_with_epsilon (wt_grid_nanometres (&grid, 3, 1), 1552.52, 0.005);
  g_assert_true (wt_grid_holds (&grid, 4));
  g_assert_false (wt_grid_holds (&grid, 5));
  g_assert_false (wt_grid_check (&(WtGrid){ 30, 0, 4 }, NULL));
  g_assert_false (wt_grid_check (&(WtGrid){ 100, 0, 5000 }, NULL));
  for (guint i = 0; i < n_presets; i++)
    g_assert_true (wt_grid_check (&presets[i], NULL));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/queries/useful-and-wasted-light", test_useful_and_wasted_light);
  g_test_add_func ("/queries/routes", test_routes);
  g_test_add_func ("/queries/searching-and-sorting", test_searching_and_sorting);
  g_test_add_func ("/queries/the-grid", test_the_grid);
  return g_test_run ();
}
