/* Maps and node-link JSON. On the equator, and along a meridian, a degree is 111.195 km. */

#include <string.h>

#include "wt-test-formats.h"

#define MAP(features) "{'type': 'FeatureCollection', 'features': [" features "{}]}"
#define FEATURE(properties, type, coordinates)                                                     \
  "{'properties': {" properties "}, 'geometry': {'type': '" type "', 'coordinates': [" coordinates \
  "]}},"
#define SITE(name, at) FEATURE ("'name': '" name "'", "Point", at)
#define LINE(properties, course) FEATURE (properties, "LineString", course)
#define SITES SITE ("A", "0, 0") SITE ("B", "1, 0")
#define STRAIGHT "[0, 0], [1, 0]"
#define KML(body) "<kml><Placemark>" body "</Placemark></kml>"

static void
assert_ring (GBytes *bytes)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (WtImport) import = wt_read_network (bytes, "download", NULL, &error);

  g_assert_no_error (error);
  wt_test_assert_summary (
      import, "Évry, Melun, R&D | Évry-Melun 111.084, Melun~R&D 222.373, R&D-Évry 120.5 |");
  wt_test_assert_matches (import->notice, "*at most 111 m away. Took the length of 1 line from *"
                                          "Skipped 1 feature*");
  g_assert_cmpstr (wt_network_header (import->network)->title, ==, "Ring");
}

static void
test_samples (void)
{
  g_autoptr (GBytes) geojson = wt_test_load_sample ("ring.geojson");
  g_autoptr (GBytes) kml = wt_test_load_sample ("ring.kml");
  g_autofree char *text = g_strndup (g_bytes_get_data (kml, NULL), g_bytes_get_size (kml));
  g_autoptr (GBytes) kmz =
      wt_test_zip ((const char *const[]){ "files/other.kml", "<kml/>", "Réseau.KML", text, NULL });

  assert_ring (geojson);
  assert_ring (kml);
  assert_ring (kmz);
}

static void
test_joins (void)
{
  static const WtTestCase cases[] = {
    /* The nearest site wins, and one too far away does not. */
    { MAP (SITES SITE ("C", "1.03, 0") LINE ("", "[0, 0], [1.02, 0]")), "A, B, C | A-C 113.419 |" },
    { MAP (SITES LINE ("", "[0, 0], [0.9, 0]")), "A, B, Site 1 | A-Site 1 100.076 |" },
    /* Two pieces are one link, and three meet at a site. */
    { MAP (SITES LINE ("", "[0, 0], [0.5, 0]") LINE ("", "[1, 0], [0.5, 0]")),
      "A, B | A-B 111.196 |" },
    { MAP (SITES LINE ("", "[0, 0], [0.99, 0]") LINE ("", "[1, 0], [0.99, 0]")
               LINE ("", "[0.99, 0], [0.99, 1]")),
      "A, B, Site 1, Site 2 | A-Site 1 110.083, B-Site 1 1.112, Site 1-Site 2 111.195 |" },
    { MAP (LINE ("", STRAIGHT) LINE ("", "[1, 0], [2, 0]")),
      "Site 1, Site 2, Site 3 | Site 1-Site 2 111.195, Site 2-Site 3 111.195 |" },
    { MAP (SITE ("A", "179.5, 0") SITE ("B", "-179.5, 0") LINE ("", "[179.5, 0], [180.5, 0]")),
      "A, B | A-B 111.195 |" },
    /* Names come before places, but figures that name nothing are not names. */
    { MAP (SITES SITE ("C", "1, 0") LINE ("'From': 'a', 'To': 'c'", STRAIGHT)),
      "A, B, C | A-C 111.195 |" },
    { MAP (LINE ("'start': {'id': 1, 'name': 'P'}, 'end': {'id': 2}", STRAIGHT)),
      "P, 2 | P-2 111.195 |" },
    { MAP (LINE ("'start': 2020, 'end': 2021", STRAIGHT)),
      "Site 1, Site 2 | Site 1-Site 2 111.195 |" },
    { MAP (SITES "{'properties': {'from': 'A', 'to': 'B', 'km': 5}, 'geometry': null},"),
      "A, B | A-B 5 |" },
  };

  wt_test_run_json_cases (NULL, cases, G_N_ELEMENTS (cases));
}

static void
test_properties (void)
{
  static const WtTestCase cases[] = {
    { MAP (SITES LINE ("'length': 120", STRAIGHT)), "A, B | A-B 120 |" },
    { MAP (SITES LINE ("'length': 120000", STRAIGHT)), "A, B | A-B 120 |" },
    { MAP (SITES LINE ("'length': 1.0", STRAIGHT)), "A, B | A-B 111.195 |" },
    { MAP (SITES LINE ("'length': '800 m'", STRAIGHT)), "A, B | A-B 0.8 |" },
    { MAP (SITES LINE ("'distance': 112, 'fibre_length': 130", STRAIGHT)), "A, B | A-B 130 |" },
    { MAP (SITES LINE ("'lit': false", STRAIGHT)), "A, B | A~B 111.195 |" },
  };

  wt_test_run_json_cases (NULL, cases, G_N_ELEMENTS (cases));
}

static void
test_faults (void)
{
  static const WtTestCase geojson[] = {
    { MAP (SITES SITE ("C", "652000, 6862000")), "!t.json, line 1, features[2]: *WGS 84*" },
    { MAP (SITE ("C", "1")), "!*do not suit*" },
    { MAP (LINE ("", "1, 2")), "!*do not suit*" },
    { MAP (FEATURE ("", "Curve", "1")), "!*no type that GeoJSON knows" },
    { MAP (""), "!*holds no nodes" },
  };
  static const WtTestCase kml[] = {
    { KML ("<Point><coordinates>2,35,48,85</coordinates></Point>"), "!*“2,35,48,85” is not*" },
    { KML ("<Point><coordinates>2 48</coordinates></Point>"), "!*“2 48” is not*" },
    { KML ("<Point><coordinates>nan,1</coordinates></Point>"), "!*WGS 84*" },
  };

  wt_test_run_json_cases (NULL, geojson, G_N_ELEMENTS (geojson));
  wt_test_run_cases (NULL, "t.kml", kml, G_N_ELEMENTS (kml));
}

static void
test_node_link (void)
{
  static const WtTestCase cases[] = {
    { "{'nodes': [{'id': 'a'}, {'id': 'b'}], 'links': [{'source': 1, 'target': 0}]}",
      "a, b | b-a |" },
    { "{'nodes': [{'id': 1}, {'id': 0}], 'links': [{'source': 1, 'target': 0, 'km': '2'}]}",
      "1, 0 | 1-0 2 |" },
    { "{'nodes': [{'id': [0, 1]}, {'id': [1, 1]}], 'edges': [{'source': [0,1], 'target': [1,1]}]}",
      "[0,1], [1,1] | [0,1]-[1,1] |" },
    /* A layout gives no lengths, and degrees do. */
    { "{'nodes': [{'pos': [0, 0]}, {'pos': [1, 0]}], 'links': [{'source': 0, 'target': 1}]}",
      "0, 1 | 0-1 |" },
    { "{'nodes': [{'pos': [4, 0]}, {'pos': [5, 0]}], 'links': [{'source': 0, 'target': 1}]}",
      "0, 1 | 0-1 111.2 |" },
    { "{'nodes': [{'id': 'a'}], 'links': [{'source': 'a', 'target': 'x'}]}",
      "!*No node has the id “x”" },
    { "{'nodes': [{'name': 'a'}], 'links': [{'from': 'a'}]}", "!*neither a Wavetree document*" },
  };
  g_autoptr (WtImport) ring =
      wt_test_read_sample (NULL, "ring-node-link.json", &(WtImportOptions){ .unit = 100 });

  wt_test_assert_summary (
      ring, "Évry, Melun, R&D | Évry-Melun 21.5, Melun-R&D 30, R&D~Évry 80 | Évry>Melun x3");
  wt_test_run_json_cases (NULL, cases, G_N_ELEMENTS (cases));
}

int
main (int argc, char **argv)
{
  wt_test_init (&argc, &argv);
  g_test_add_func ("/maps/samples", test_samples);
  g_test_add_func ("/maps/joins", test_joins);
  g_test_add_func ("/maps/properties", test_properties);
  g_test_add_func ("/maps/faults", test_faults);
  g_test_add_func ("/maps/node-link", test_node_link);
  return g_test_run ();
}
