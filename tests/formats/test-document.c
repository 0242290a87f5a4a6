/* The .wavetree document. */

#include "wt-test-formats.h"

#define OPENING "{\"format\": \"wavetree\", \"version\": 1"
#define NODES OPENING ", \"nodes\": [{\"name\": \"A\"}, {\"name\": \"B\"}, {\"name\": \"C\"}]"
#define A_TO_B "\"from\": \"A\", \"to\": \"B\""
#define LINKS(items) NODES ",\n\"links\": [" items "]}"
#define REQUESTS(items) NODES ",\n\"requests\": [" items "]}"

#define OPENING_2 "{\"format\": \"wavetree\", \"version\": 2"
#define MESH(links, requests)                                                                      \
  OPENING_2                                                                                        \
  ", \"nodes\": [{\"name\": \"A\"}, {\"name\": \"B\"}, {\"name\": \"C\"}], \"links\": [" links     \
  "], \"requests\": [" requests "]}"
#define CHAIN(tree) "{" A_TO_B "}, {\"from\": \"B\", \"to\": \"C\", \"tree\": " #tree "}"
#define ROUTED(tree, route)                                                                        \
  MESH (CHAIN (tree), "{\"from\": \"A\", \"to\": \"C\", \"route\": [" route "]}")

static char *
write_text (const WtNetwork *network, const WtPlan *plan)
{
  g_autoptr (GBytes) bytes = wt_write_document (network, plan);

  return g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}

/* The sample was saved by the first release, and must open for ever. Never change it. */
static void
test_version_1 (void)
{
  g_autoptr (GBytes) bytes = wt_test_load_sample ("version-1.wavetree");
  g_autoptr (WtImport) import = wt_test_read_sample (NULL, "version-1.wavetree", NULL);
  g_autoptr (GBytes) saved = wt_write_document (import->network, NULL);
  const WtHeader *header = wt_network_header (import->network);
  const WtRequestItem *backup = wt_network_request (import->network, 0);

  g_assert_true (import->native);
  g_assert_null (import->notice);
  wt_test_assert_summary (import, "Harbour, Mill, Château \"Nord\", Island | Harbour-Mill 40.5, "
                                  "Mill-Château \"Nord\" 12, Château \"Nord\"~Harbour | "
                                  "Harbour>Château \"Nord\" x2, Mill>Harbour, Harbour>Island");
  g_assert_cmpstr (header->title, ==, "Coast & hills");
  g_assert_cmpstr (header->description, ==, "Every key of version 1.\nA second line.");
  g_assert_true (wt_grid_equal (&header->grid, &(WtGrid){ 100, -10, 40 }));
  g_assert_true (header->by_hand);
  g_assert_cmpfloat (wt_network_node (import->network, 1)->at.x, ==, 120.5);
  g_assert_false (wt_network_node (import->network, 3)->placed);
  g_assert_cmpstr (backup->name, ==, "backup");
  g_assert_cmpuint (backup->n_wavelengths, ==, 2);
  g_assert_cmpuint (backup->wavelengths[0], ==, 1);
  g_assert_cmpuint (backup->wavelengths[1], ==, WT_NO_WAVELENGTH);

  /* The unknown keys too come back digit for digit. */
  g_assert_true (g_bytes_equal (bytes, saved));
}

/* Like that of version 1, this sample must open for ever. */
static void
test_version_2 (void)
{
  g_autoptr (GBytes) bytes = wt_test_load_sample ("version-2.wavetree");
  g_autoptr (WtImport) import = wt_test_read_sample (NULL, "version-2.wavetree", NULL);
  g_autoptr (GBytes) saved = wt_write_document (import->network, NULL);
  const WtHeader *header = wt_network_header (import->network);
  const WtRequestItem *working = wt_network_request (import->network, 0);

  g_assert_null (import->notice);
  g_assert_cmpuint (import->version, ==, 2);
  g_assert_true (wt_grid_equal (&header->grid, wt_grid_get_flexible ()));
  g_assert_cmpmem (header->reserved, header->n_reserved * sizeof (WtRange),
                   ((WtRange[]){ { 1, 3 }, { 40, 41 } }), 2 * sizeof (WtRange));
  g_assert_true (wt_network_node (import->network, 0)->filter);
  g_assert_cmpuint (wt_network_link (import->network, 3)->tree, ==, 2);
  g_assert_true (working->two_way && working->locked);
  g_assert_cmpuint (working->width, ==, 4);
  g_assert_cmpstr (working->diverse, ==, "bank");
  g_assert_cmpstr (working->mode, ==, "400G");
  g_assert_cmpmem (working->route, working->n_route * sizeof (WtNode), ((WtNode[]){ 1, 0, 3 }),
                   3 * sizeof (WtNode));
  g_assert_true (g_bytes_equal (bytes, saved));
}

static void
test_oldest_version (void)
{
  g_autoptr (WtImport) import = wt_test_read (
      NULL, "t",
      MESH ("{" A_TO_B ", \"tree\": 1}", "{" A_TO_B ", \"width\": 1, \"locked\": false}"), NULL);
  g_autofree char *text = write_text (import->network, NULL);

  wt_test_assert_matches (text, "*\"version\": 1,*");
}

static void
test_own_keys (void)
{
  g_autoptr (WtImport) import =
      wt_test_read (NULL, "t",
                    NODES ", \"links\": [{" A_TO_B ", \"tree\": \"oak\"}], \"requests\": [{" A_TO_B
                          ", \"width\": 2.50, \"x-width\": 1, \"route\": \"A7\"}]}",
                    NULL);
  g_autoptr (WtNetwork) network = wt_network_copy (import->network);
  g_autofree char *before = write_text (network, NULL);
  g_autofree char *after = NULL;
  g_autofree char *notice = NULL;
  WtRequestItem request = *wt_network_request (network, 0);

  wt_test_assert_matches (
      before,
      "*\"version\": 1,*\"tree\": \"oak\"*\"width\": 2.50, \"x-width\": 1, \"route\": \"A7\"*");
  g_assert_cmpuint (request.width, ==, 1);
  g_assert_null (wt_document_explain_upgrade (network));

  request.width = 3;
  wt_network_set_request (network, 0, &request);
  after = write_text (network, NULL);
  notice = wt_document_explain_upgrade (network);
  wt_test_assert_matches (after, "*\"version\": 2,*\"x-tree\": \"oak\"*\"width\": 3, "
                                 "\"x-x-width\": 2.50, \"x-width\": 1, \"x-route\": \"A7\"*");
  wt_test_assert_matches (notice, "*: tree, width, route.");
}

static void
test_bad_meshes (void)
{
  static const WtTestCase cases[] = {
    { MESH ("{" A_TO_B ", \"tree\": 0}", ""), "!*links[0]: “tree” must be a whole number*" },
    { MESH ("{" A_TO_B ", \"tree\": 1e9}", ""), "!*“tree” must be at most*" },
    { MESH (CHAIN (1) ", {\"from\": \"C\", \"to\": \"A\"}", ""),
      "!*closes a loop*another \"tree\"*filter*" },
    { MESH ("", "{" A_TO_B ", \"width\": 1.5}"), "!*“width” must be a whole number*" },
    { MESH ("", "{" A_TO_B ", \"width\": 1001, \"count\": 1000}"), "!*limit*" },
    { MESH ("", "{" A_TO_B ", \"route\": \"A B\"}"), "!*“route” must be a list of node names" },
    { MESH ("", "{" A_TO_B ", \"two_way\": 1}"), "!*“two_way” must be true or false" },
    { OPENING_2 ", \"grid\": {\"reserved\": [[8, 1]]}}", "!*“reserved” must be a list of ranges*" },
    { OPENING_2 ", \"grid\": {\"flexible\": true, \"spacing_ghz\": 50}}", "!*12.5*" },
  };

  wt_test_run_cases (NULL, "t.wavetree", cases, G_N_ELEMENTS (cases));
}

/* Each has a text, its notice, and what saving keeps. */
static void
test_faults_that_open (void)
{
  static const char *const cases[][3] = {
    { ROUTED (1, "\"A\", \"C\""), "*no lit link joins “A” and “C”*",
      "*\"x-route\": [\"A\",*\"C\"]*" },
    { ROUTED (1, "\"A\", \"Z\", \"C\""), "*the node after “A” does not exist*", "*\"Z\"*" },
    { ROUTED (2, "\"A\", \"B\", \"C\""), "*changes tree at “B”, which is no filter*", "*x-route*" },
    { ROUTED (1, "\"A\", \"B\", \"A\", \"B\", \"C\""), "*at “B” it goes back*", "*x-route*" },
    { ROUTED (1, ""), "*does not run from*", "*\"x-route\": []*" },
    { MESH ("", "{" A_TO_B ", \"width\": 97}"), "*97 slots, beyond the grid’s 96*",
      "*\"width\": 97*" },
    { MESH ("", "{" A_TO_B ", \"locked\": true}"), "*locked, but has no wavelength*",
      "*\"locked\": true*" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (WtImport) import = wt_test_read (NULL, "t", cases[i][0], NULL);
      g_autofree char *text = write_text (import->network, NULL);

      wt_test_assert_matches (import->notice, cases[i][1]);
      wt_test_assert_matches (text, cases[i][2]);
    }
}

static void
test_reading (void)
{
  static const WtTestCase cases[] = {
    { OPENING "}", " | |" },
    { "{\"requests\": [{" A_TO_B "}], \"nodes\": [{\"name\": \"\\u0041\"}, {\"name\": \"B\"}], "
      "\"links\": null, \"version\": 1.0, \"format\": \"wavetree\"}",
      "A, B | | A>B" },
    { OPENING ", \"nodes\": [{\"name\": \"\\ud83d\\ude00\\ud83d\\u0000\"}]}", "😀�� | |" },
    { "{\"format\": \"wavetree\",\n\"version\": 3, \"nodes\": 7}",
      "!t.wavetree, line 2: *version 3*" },
    { "{\"format\": \"wavetree\"}", "!*“version” is missing" },
    { "{\"format\": \"other\", \"version\": 1}", "!*not a Wavetree document*" },
    { OPENING ", \"nodes\": {}}", "!*“nodes” must be a list*" },
    { OPENING ", \"nodes\": [\"A\"]}", "!*nodes[0]: An object*" },
    { OPENING ", \"nodes\": [{\"name\": \"\"}]}", "!*must not be empty" },
    { OPENING ", \"nodes\": [{\"name\": 1}]}", "!*“name” must be text*" },
    { OPENING ", \"nodes\": [{\"name\": \"A\"}, {\"name\": \"A\"}]}", "!*nodes[1]: *already*“A”" },
    { OPENING ", \"nodes\": [{\"name\": \"A\", \"x\": 1}]}", "!*“y” is missing" },
    { OPENING ", \"nodes\": [{\"name\": \"A\", \"x\": 1e10, \"y\": 0}]}", "!*beyond the limit*" },
    { OPENING ", \"grid\": {\"spacing_ghz\": 33}}", "!*multiple of 12.5*" },
    { OPENING ", \"title\": \"a\", \"title\": \"b\"}", "!*“title” is given twice" },
    { LINKS ("{\"from\": \"A\", \"to\": \"b\"}"), "!t.wavetree, line 2, links[0]: *“b”*“B”" },
    { LINKS ("{\"from\": \"A\", \"to\": \"A\"}"), "!*same node*" },
    { LINKS ("{" A_TO_B "}, {\"from\": \"B\", \"to\": \"A\"}"), "!*links[1]: *already a link*" },
    { LINKS ("{" A_TO_B "}, {\"from\": \"B\", \"to\": \"C\"}, {\"from\": \"C\", \"to\": \"A\"}"),
      "!*links[2]: *closes a loop*" },
    { LINKS ("{" A_TO_B ", \"km\": -1}"), "!*“km” must not be negative" },
    { LINKS ("{" A_TO_B ", \"km\": 1e999}"), "!*“km” must be a number" },
    { LINKS ("{" A_TO_B ", \"lit\": 0}"), "!*“lit” must be true or false" },
    { REQUESTS ("{" A_TO_B ", \"count\": 0}"), "!*requests[0]: “count” must be a whole number*" },
    { REQUESTS ("{" A_TO_B ", \"count\": 1.5}"), "!*“count” must be a whole number*" },
    { REQUESTS ("{" A_TO_B "},"), "!t.wavetree, line 2: *no comma after the last item" },
    { OPENING "\n// note\n}", "!t.wavetree, line 2: Broken JSON at column 1. *comments" },
    { OPENING ", \"x\": NaN}", "!*no NaN*" },
    { OPENING ", \"x\": \"C:\\d\"}", "!*backslash*" },
    { OPENING ", \"x\": 01}", "!*Broken JSON*" },
    { OPENING "} {}", "!*more text after*" },
    { OPENING, "!*ends too early" },
  };

  wt_test_run_cases (NULL, "t.wavetree", cases, G_N_ELEMENTS (cases));
}

/* A bad plan is no reason to lose the network. */
static void
test_bad_plan (void)
{
  g_autoptr (WtImport) import = wt_test_read (
      NULL, "t",
      REQUESTS ("{" A_TO_B ", \"Count\": 1, \"count\": 3, \"wavelengths\": [0, 2, \"x\"]}"), NULL);
  g_autofree char *text = write_text (import->network, NULL);

  wt_test_assert_matches (import->notice, "The key “Count” has no effect*were left out.");
  wt_test_assert_matches (text, "*\"wavelengths\": [null, 2, null], \"Count\": 1}*");
}

static void
test_plan_or_hand (void)
{
  g_autoptr (WtImport) import = wt_test_read_sample (NULL, "version-1.wavetree", NULL);
  g_autoptr (WtNetwork) solved = wt_network_copy (import->network);
  g_autoptr (WtSnapshot) snapshot = wt_snapshot_new (import->network, NULL);
  g_autoptr (WtPlan) plan = wt_plan_new (snapshot->instance);
  WtHeader header = *wt_network_header (solved);
  g_autofree char *by_hand = NULL;
  g_autofree char *by_solver = NULL;

  for (guint c = 0; c < snapshot->instance->n_channels; c++)
    plan->wavelengths[c] = 7 + c;
  header.by_hand = FALSE;
  wt_network_set_header (solved, &header);
  by_hand = write_text (import->network, plan);
  by_solver = write_text (solved, plan);
  wt_test_assert_matches (by_hand, "*[1, null]*");
  wt_test_assert_matches (by_solver, "*[7, 8]*[9], \"customer\": {\"id\": 9}},\n*\"Island\"}\n*");
}

static void
test_exact_values (void)
{
  g_autoptr (WtNetwork) network = wt_network_new ();
  g_autoptr (GBytes) saved = NULL;
  g_autoptr (WtImport) reopened = NULL;

  wt_network_add_node (network, &(WtNodeItem){ .name = " \"\\/\t\n\x01\x7f é ",
                                               .at = { 0.1 + 0.2, -1e-300 },
                                               .placed = TRUE });
  saved = wt_write_document (network, NULL);
  reopened = wt_read_network (saved, "t", NULL, NULL);
  g_assert_true (wt_network_equal (network, reopened->network));
}

static void
test_as_traffic (void)
{
  static const WtTestCase cases[] = {
    { REQUESTS ("{" A_TO_B ", \"count\": 2}"), "a>b x2" },
    { REQUESTS ("{\"from\": \"A\", \"to\": \"C\"}"), "!t: There is no node “C”*" },
  };
  g_autoptr (WtImport) target = wt_test_read (NULL, "t.csv", "from,to\nb,a\n", NULL);

  wt_test_run_cases (target->network, "t", cases, G_N_ELEMENTS (cases));
}

int
main (int argc, char **argv)
{
  wt_test_init (&argc, &argv);
  g_test_add_func ("/document/version-1", test_version_1);
  g_test_add_func ("/document/version-2", test_version_2);
  g_test_add_func ("/document/oldest-version", test_oldest_version);
  g_test_add_func ("/document/own-keys", test_own_keys);
  g_test_add_func ("/document/bad-meshes", test_bad_meshes);
  g_test_add_func ("/document/faults-that-open", test_faults_that_open);
  g_test_add_func ("/document/reading", test_reading);
  g_test_add_func ("/document/bad-plan", test_bad_plan);
  g_test_add_func ("/document/plan-or-hand", test_plan_or_hand);
  g_test_add_func ("/document/exact-values", test_exact_values);
  g_test_add_func ("/document/as-traffic", test_as_traffic);
  return g_test_run ();
}
