/* GNPy's forks, wrappers, services and workbooks, and what Net2Plan has that is no site or request.
 */

#include "wt-test-formats.h"

#define ELEMENT(uid, type) "{'uid': '" uid "', 'type': '" type "'}, "
#define FIBRE(uid, km) "{'uid': '" uid "', 'type': 'Fiber', 'params': {'length': " km "}}, "
#define JOIN(from, to) "{'from_node': '" from "', 'to_node': '" to "'}, "
#define SPAN(from, fibre, to) JOIN (from, fibre) JOIN (fibre, to)

/* An amplifier that leads only to itself closes each list. */
#define TOPOLOGY(elements, connections)                                                            \
  "{'elements': [" elements "{'uid': '.', 'type': 'Edfa'}], 'connections': [" connections          \
  "{'from_node': '.', 'to_node': '.'}]}"
#define ENDS ELEMENT ("a", "Transceiver") ELEMENT ("b", "Transceiver") ELEMENT ("c", "Transceiver")
#define OUTWARD ENDS ELEMENT ("split", "Fused") FIBRE ("f", "20") FIBRE ("g", "5")
#define OUTWARD_JOINS SPAN ("a", "f", "split") SPAN ("split", "g", "b") JOIN ("split", "c")

#define SERVICE(id, rest)                                                                          \
  "{'request-id': " id ", 'source': 'trx Évry', 'destination': 'Melun'" rest "}"
#define BANDWIDTH(members) ", 'path-constraints': {'te-bandwidth': {" members "}}"
#define SERVICES(list, sets) "{'path-request': [" list "], 'synchronization': [" sets "]}"
#define DISJOINT(ids) "{'svec': {'request-id-number': [" ids "]}}"

static void
test_forks (void)
{
  static const WtTestCase cases[] = {
    { TOPOLOGY (OUTWARD, OUTWARD_JOINS), "a, b, c, split | a-split 20, split-b 5, split-c 0 |" },
    /* The combiner on the way back is the same site. */
    { TOPOLOGY (OUTWARD ELEMENT ("join", "Fused") FIBRE ("h", "20") FIBRE ("i", "5"),
                OUTWARD_JOINS SPAN ("join", "h", "a") SPAN ("b", "i", "join") JOIN ("c", "join")),
      "a, b, c, split | a-split 20, split-b 5, split-c 0 |" },
    { TOPOLOGY (ENDS FIBRE ("f", "1"), SPAN ("a", "f", "b") JOIN ("f", "c")),
      "!*connections[2]: The line forks at “f”, which is a fibre*" },
  };

  wt_test_run_json_cases (NULL, cases, G_N_ELEMENTS (cases));
}

static void
test_wrappers (void)
{
  static const WtTestCase cases[] = {
    { "{'gnpy-network-topology:topology': " TOPOLOGY (ENDS FIBRE ("f", "'40.0'"),
                                                      SPAN ("a", "f", "b")) "}",
      "a, b, c | a-b 40 |" },
    { "{'gnpy-api:api': {'gnpy-network-topology:topology': " TOPOLOGY (
          ENDS ELEMENT ("r", "gnpy:Roadm"),
          JOIN ("a", "r")) ", 'gnpy-path-computation:services': {'path-request': [{'source': 'a', "
                           "'destination': 'b'}]}}}",
      "b, c, r | | r>b" },
  };

  wt_test_run_json_cases (NULL, cases, G_N_ELEMENTS (cases));
}

static void
test_bandwidth (void)
{
  static const WtTestCase cases[] = {
    { SERVICES (SERVICE ("1", BANDWIDTH ("'path_bandwidth': 4e11")), ""),
      "Évry>Melun x4",
      { .unit = 100 } },
    { SERVICES (SERVICE ("1", BANDWIDTH ("'path_bandwidth': '4e11'")), ""), "Évry>Melun" },
    { SERVICES (SERVICE ("1", BANDWIDTH ("'path_bandwidth': 0")), ""),
      "Évry>Melun",
      { .unit = 100 } },
    { SERVICES (SERVICE ("1", BANDWIDTH ("'spacing': 50")), ""), "!*GNPy gives it in Hz*" },
    { SERVICES (SERVICE ("1", ""), DISJOINT ("1, 9")), "!*synchronization[0]: *no service “9”*" },
    { SERVICES (SERVICE ("1", "") "," SERVICE ("2", "") "," SERVICE ("2", ""), DISJOINT ("1, 2")),
      "!*Several services have the id “2”*" },
  };
  g_autoptr (WtImport) ring = wt_test_read_sample (NULL, "ring.csv", NULL);

  wt_test_run_json_cases (ring->network, cases, G_N_ELEMENTS (cases));
}

static void
test_notices (void)
{
  g_autoptr (WtImport) ring = wt_test_read_sample (NULL, "ring.csv", NULL);
  g_autoptr (WtImport) strange = wt_test_read_json (
      NULL, TOPOLOGY (ENDS ELEMENT ("x", "Oadm") ELEMENT ("r", " Roadm "), SPAN ("a", "x", "r")));
  g_autoptr (WtImport) bare = wt_test_read_json (
      ring->network,
      SERVICES (SERVICE ("1", BANDWIDTH ("'path_bandwidth': 4e11")) "," SERVICE ("2", ""), ""));

  wt_test_assert_summary (strange, "a, b, c, r | a-r 0 |");
  wt_test_assert_matches (strange->notice, "*1 element of the unknown type “Oadm”*");
  wt_test_assert_matches (bare->notice, "*1 service has no bandwidth*");
}

static void
test_spacing (void)
{
  static const char text[] = SERVICES (SERVICE ("1", BANDWIDTH ("'spacing': 75e9")), "");
  g_autoptr (WtImport) ring = wt_test_read_sample (NULL, "ring.csv", NULL);
  g_autoptr (WtNetwork) flexible = wt_network_copy (ring->network);
  WtHeader header = *wt_network_header (flexible);
  g_autoptr (WtImport) on_fixed = wt_test_read_json (ring->network, text);
  g_autoptr (WtImport) on_flexible = NULL;

  header.grid = *wt_grid_get_flexible ();
  wt_network_set_header (flexible, &header);
  on_flexible = wt_test_read_json (flexible, text);
  g_assert_cmpuint (wt_network_request (on_fixed->network, 0)->width, ==, 2);
  g_assert_cmpuint (wt_network_request (on_flexible->network, 0)->width, ==, 6);
}

static void
test_disjointness (void)
{
  g_autoptr (WtImport) ring = wt_test_read_sample (NULL, "ring.csv", NULL);
  g_autoptr (WtImport) import = wt_test_read_json (
      ring->network, SERVICES (SERVICE ("'a'", ", 'bidirectional': true") "," SERVICE (
                                   "2", "") "," SERVICE ("3", "") "," SERVICE ("4", ""),
                               DISJOINT ("'a', '2'") "," DISJOINT ("3, 2")));

  g_assert_cmpuint (wt_network_n_requests (import->network), ==, 4);
  g_assert_true (wt_network_request (import->network, 0)->two_way);
  for (guint i = 0; i < 4; i++)
    g_assert_cmpstr (wt_network_request (import->network, i)->diverse, ==, i < 3 ? "a" : NULL);
  wt_test_assert_matches (import->notice, "*became one group*");
}

static void
test_kinds_of_disjointness (void)
{
  static const char *const kinds[] = { "link", "node link", "srlg" };
  g_autoptr (WtImport) ring = wt_test_read_sample (NULL, "ring.csv", NULL);

  for (guint i = 0; i < G_N_ELEMENTS (kinds); i++)
    {
      g_autofree char *text = g_strdup_printf (
          SERVICES (SERVICE ("1", "") "," SERVICE ("2", ""),
                    "{'svec': {'disjointness': '%s', 'request-id-number': [1, 2]}}"),
          kinds[i]);
      g_autoptr (WtImport) import = wt_test_read_json (ring->network, text);

      g_assert_cmpstr (wt_network_request (import->network, 1)->diverse, ==, "1");
      if (i == 0)
        g_assert_null (import->notice);
      else
        wt_test_assert_matches (import->notice, "*may share nodes*");
    }
}

static void
test_workbook (void)
{
  WtImportOptions options = { .unit = 100 };
  g_autoptr (WtImport) whole = wt_test_read_sample (NULL, "ring-gnpy.xlsx", &options);
  g_autoptr (WtImport) ring = wt_test_read_sample (NULL, "ring.csv", NULL);
  g_autoptr (WtImport) traffic = wt_test_read_sample (ring->network, "ring-gnpy.xlsx", &options);

  wt_test_assert_summary (whole, "Évry, Melun, R&D | Évry-Melun 21.5, Melun-R&D 30, R&D~Évry 80 | "
                                 "Évry>Melun x4, Évry>Melun, R&D>Melun x2");
  wt_test_assert_matches (whole->notice, "*1 amplifier*Took 1 span with no distance as 80 km*");
  wt_test_assert_summary (traffic, "Évry>Melun x4, Évry>Melun, R&D>Melun x2");
  g_assert_cmpuint (wt_network_request (traffic->network, 1)->width, ==, 2);
  g_assert_cmpstr (wt_network_request (traffic->network, 1)->diverse, ==, "1");
  g_assert_null (wt_network_request (traffic->network, 2)->diverse);
}

#define CELL(text) "<table-cell><p>" text "</p></table-cell>"
#define ROW(a, b, c, d) "<table-row>" CELL (a) CELL (b) CELL (c) CELL (d) "</table-row>"
#define SHEET(name, rows) "<table name='" name "'>" rows "</table>"

static void
test_typed_workbook (void)
{
  /* clang-format off */
  static const char content[] =
      "<document-content><spreadsheet>"
      SHEET ("Nodes", ROW ("City", "Latitude", "Longitude", "")
                      ROW ("A", "48,5°", "-2,25", "")
                      ROW ("B", "n/a", "n/a", "")
                      ROW ("C", "", "", "")
                      ROW ("D", "", "", "")
                      ROW ("Total", "48,5", "", ""))
      SHEET ("Links", ROW ("Node A", "Node Z", "Distance (km)", "")
                      ROW ("A", "B", "12,5", "")
                      ROW ("B", "C", "800 m", "")
                      ROW ("Total", "", "13,3", ""))
      SHEET ("Service", ROW ("route id", "Source", "Destination", "path bandwidth")
                        ROW ("1", "A", "C", "1.2 Tb/s"))
      "</spreadsheet></document-content>";
  /* clang-format on */
  g_autoptr (GBytes) bytes = wt_test_zip ((const char *const[]){ "content.xml", content, NULL });
  g_autoptr (GError) error = NULL;
  g_autoptr (WtImport) import =
      wt_read_network (bytes, "t.ods", &(WtImportOptions){ .unit = 100 }, &error);

  g_assert_no_error (error);
  wt_test_assert_summary (import, "A, B, C, D | A-B 12.5, B-C 0.8 | A>C x12");
  wt_test_assert_matches (import->notice, "*1 city, “D”, is on no link*");
}

static void
test_net2plan (void)
{
  g_autoptr (WtImport) import = wt_test_read (
      NULL, "t.n2p",
      "<network><node id='1' name='ANYCASTORIGIN,'/><node id='2' name='A'/><node id='3' name='B'/>"
      "<layer><link originNodeId='1' destinationNodeId='2' lengthInKm='1'/>"
      "<link originNodeId='2' destinationNodeId='3' lengthInKm='9'/>"
      "<demand ingressNodeId='1' egressNodeId='3' offeredTraffic='1'/>"
      "<multicastDemand ingressNodeId='2' egressNodeIds='3'/></layer></network>",
      NULL);

  wt_test_assert_summary (import, "A, B | A-B 9 |");
  wt_test_assert_matches (import->notice,
                          "*1 anycast placeholder*1 anycast demand*1 multicast demand*");
}

int
main (int argc, char **argv)
{
  wt_test_init (&argc, &argv);
  g_test_add_func ("/planners/forks", test_forks);
  g_test_add_func ("/planners/wrappers", test_wrappers);
  g_test_add_func ("/planners/bandwidth", test_bandwidth);
  g_test_add_func ("/planners/notices", test_notices);
  g_test_add_func ("/planners/spacing", test_spacing);
  g_test_add_func ("/planners/disjointness", test_disjointness);
  g_test_add_func ("/planners/kinds-of-disjointness", test_kinds_of_disjointness);
  g_test_add_func ("/planners/workbook", test_workbook);
  g_test_add_func ("/planners/typed-workbook", test_typed_workbook);
  g_test_add_func ("/planners/net2plan", test_net2plan);
  return g_test_run ();
}
