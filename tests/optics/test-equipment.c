#include <string.h>

#include "formats/wt-formats.h"
#include "model/edit/wt-mode-edits.h"
#include "model/query/wt-modes.h"
#include "model/wt-test-networks.h"
#include "optics/wt-reach.h"

static WtImport *
open_with (const char *members)
{
  char *text =
      g_strdup_printf ("{\"format\": \"wavetree\", \"version\": 2, %s, \"nodes\": []}", members);
  g_autoptr (GBytes) bytes = g_bytes_new_take (text, strlen (text));
  WtImport *import = wt_read_network (bytes, "a.wavetree", NULL, NULL);

  g_assert_nonnull (import);
  return import;
}

static void
assert_saves (const WtNetwork *network, const char *wanted)
{
  g_autoptr (GBytes) bytes = wt_write_document (network, NULL);
  g_autofree char *text = g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));

  if (strstr (text, wanted) == NULL)
    g_error ("%s is not in %s", wanted, text);
}

static void
test_impossible_values_are_named_and_kept (void)
{
  static const char *const cases[][2] = {
    { "\"line\": {\"span_km\": 0}", "line: “span_km” must be a number from 1 to 100000 km" },
    { "\"line\": {\"db_per_km\": \"0.2\"}", "“db_per_km” must be" },
    { "\"line\": {\"margin_db\": 1, \"margin_db\": 3}", "“margin_db” is given twice" },
    { "\"line\": \"Northern\"", "line: An object" },
    { "\"modes\": {}", "“modes” must be a list" },
    { "\"modes\": [\"day\"]", "modes[0]: An object" },
    { "\"modes\": [{\"name\": \"a\", \"gbaud\": 30, \"ghz\": 50}]", "modes[0]: “osnr_db” must be" },
    { "\"modes\": [{\"gbaud\": 30, \"ghz\": 50, \"osnr_db\": 9}]", "Mode 1 has no name" },
    { "\"modes\": [{\"name\": \"a\", \"gbaud\": 60, \"ghz\": 50, \"osnr_db\": 9}]",
      "cannot fit 60 GBd in 50 GHz" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (WtImport) import = open_with (cases[i][0]);
      g_autoptr (GError) error = NULL;

      g_assert_false (wt_check_equipment (import->network, &error));
      g_assert_nonnull (strstr (error->message, cases[i][1]));
      g_assert_nonnull (strstr (import->notice, cases[i][1]));
      assert_saves (import->network, cases[i][0]);
    }
}

static void
test_an_edit_keeps_unknown_keys (void)
{
  g_autoptr (WtImport) import =
      open_with ("\"line\": {\"span\": 1e400, \"span_km\": 100}, \"modes\": [{\"name\": \"a\", "
                 "\"gbaud\": 30, \"ghz\": 50, \"osnr_db\": 9, \"part\": [7]}]");
  g_autoptr (WtNetwork) network = wt_network_copy (import->network);
  WtLine line = wt_network_header (network)->equipment.line;
  WtMode mode = wt_network_header (network)->equipment.modes[0];

  g_assert_nonnull (strstr (import->notice, "“span” of “line” has no effect"));
  line.margin_db = 0.5;
  mode.name = "b";
  g_assert_true (wt_edit_set_equipment (network, &line, &mode, (const char *[]){ "a" }, 1, NULL));
  assert_saves (network, "\"line\": {\"span_km\": 100, \"margin_db\": 0.5, \"span\": 1e400}");
  assert_saves (network,
                "[{\"name\": \"b\", \"gbaud\": 30, \"ghz\": 50, \"osnr_db\": 9, \"part\": [7]}]");
}

static void
test_a_mode_sets_the_width_on_the_grid (void)
{
  g_autoptr (WtNetwork) network = wt_test_network ("AB", "AB");
  WtHeader header = *wt_network_header (network);
  g_autoptr (GError) error = NULL;
  g_autoptr (GArray) narrow = NULL;
  WtRequestItem item;

  g_assert_true (wt_edit_set_modes (network, NULL, "400G", NULL));
  g_assert_cmpuint (wt_network_request (network, 0)->width, ==, 2);
  header.grid = *wt_grid_get_flexible ();
  wt_network_set_header (network, &header);
  narrow = wt_list_too_narrow (network);
  g_assert_cmpuint (narrow->len, ==, 1);
  g_assert_true (wt_edit_set_modes (network, NULL, "400G", NULL));
  g_assert_cmpuint (wt_network_request (network, 0)->width, ==, 7);

  item = *wt_network_request (network, 0);
  item.locked = TRUE;
  wt_network_set_request (network, 0, &item);
  g_assert_true (wt_edit_set_modes (network, NULL, "200G", NULL));
  g_assert_false (wt_edit_set_modes (network, NULL, "100G", &error));
  g_assert_nonnull (strstr (error->message, "A → B is locked"));
  g_assert_cmpstr (wt_network_request (network, 0)->mode, ==, "200G");
}

static void
test_requests_follow_their_mode (void)
{
  g_autoptr (WtNetwork) network = wt_test_network ("AB", "AB");
  const WtEquipment *standard = wt_equipment_get_standard ();
  WtMode wider = { "wide", 100, 150, 25 };
  g_autoptr (GError) error = NULL;

  g_assert_true (wt_edit_set_equipment (network, &standard->line, standard->modes,
                                        (const char *[4]){ NULL }, 4, NULL));
  g_assert_cmpuint (wt_document_find_version (network), ==, 1);
  wt_edit_set_modes (network, NULL, "400G", NULL);
  g_assert_false (wt_edit_set_equipment (network, &standard->line, &wider, (const char *[]){ NULL },
                                         1, &error));
  g_assert_cmpstr (error->message, ==, "The mode “400G” cannot go while A → B uses it");
  g_assert_true (wt_edit_set_equipment (network, &standard->line, &wider,
                                        (const char *[]){ "400G" }, 1, NULL));
  g_assert_cmpstr (wt_network_request (network, 0)->mode, ==, "wide");
  g_assert_cmpuint (wt_network_request (network, 0)->width, ==, 3);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/equipment/impossible", test_impossible_values_are_named_and_kept);
  g_test_add_func ("/equipment/unknown-keys", test_an_edit_keeps_unknown_keys);
  g_test_add_func ("/equipment/width", test_a_mode_sets_the_width_on_the_grid);
  g_test_add_func ("/equipment/renaming", test_requests_follow_their_mode);
  return g_test_run ();
}
