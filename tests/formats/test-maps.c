/* Maps and node-link JSON. On the equator, and along a meridian, a degree is 111.195 km. */

#include <string.h>

#include "formats/import/maps/wt-place-index.h"
#include "formats/import/wt-coordinates.h"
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

#define POINT(name, at) "<name>" name "</name><Point><coordinates>" at "</coordinates></Point>"
#define LINK_TO(href) "<NetworkLink><Link><href>" href "</href></Link></NetworkLink>"

/* GDAL, and so QGIS, writes each layer as a file of its own. */
static void
test_layers (void)
{
  g_autoptr (GBytes) kmz = wt_test_zip ((const char *const[]){
      "doc.kml",
      "<kml>" LINK_TO ("layers/My%20Sites.kml") LINK_TO ("layers/cables.kml")
          LINK_TO ("../elsewhere.kml") "</kml>",
      "layers/My Sites.kml",
      "<kml>" LINK_TO ("more.kml") LINK_TO ("../doc.kml") LINK_TO ("layers/cables.kml") //
      "<Placemark>" POINT ("A", "0,0") "</Placemark></kml>",
      "layers/cables.kml", KML ("<LineString><coordinates>0,0 1,0</coordinates></LineString>"),
      "layers/more.kml", KML (POINT ("B", "1,0")), "layers/unused.kml", KML (POINT ("C", "2,0")),
      NULL });
  g_autoptr (GError) error = NULL;
  g_autoptr (WtImport) import = wt_read_network (kmz, "t.kmz", NULL, &error);

  g_assert_no_error (error);
  wt_test_assert_summary (import, "A, B | A-B 111.195 |");
  g_assert_cmpstr (import->notice, ==, "Did not read the 1 other file to which the map refers.");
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
test_disputed_end (void)
{
  g_autoptr (WtImport) reversed =
      wt_test_read_json (NULL, MAP (SITES LINE ("'from': 'B', 'to': 'A'", STRAIGHT)));
  g_autoptr (WtImport) disputed = wt_test_read_json (
      NULL, MAP (SITES SITE ("C", "1, 1") LINE ("'from': 'A', 'to': 'C'", STRAIGHT)));

  wt_test_assert_matches (reversed->notice, "Skipped 1 feature*");
  wt_test_assert_summary (disputed, "A, B, C | A-C 111.195 |");
  wt_test_assert_matches (disputed->notice, "1 line is drawn to one site but names another*");
}

#define MIDDLE SITE ("M", "0.5, 0")

static void
test_passed_site (void)
{
  static const struct
  {
    const char *text;
    const char *through; /* NULL if there is nothing to say */
  } cases[] = {
    { MAP (SITES MIDDLE LINE ("", "[0, 0], [0.5, 0], [1, 0]")), "M" },
    { MAP (SITES MIDDLE LINE ("", "[0, 0], [0.2, 0]") LINE ("", "[1, 0], [0.5, 0], [0.2, 0]")),
      "M" },
    { MAP (SITES MIDDLE FEATURE ("'from': 'A', 'to': 'B'", "MultiLineString",
                                 "[[0, 0], [0.2, 0]], [[0.2, 0], [0.5, 0]], [[0.5, 0], [1, 0]]")),
      "M" },
    /* A spur from the middle of a line. */
    { MAP (SITES SITE ("C", "0.5, 1") LINE ("", "[0, 0], [0.5, 0], [1, 0]")
               LINE ("", "[0.5, 1], [0.5, 0]")),
      "Site 1" },
    /* Along the street, past a twin of its own end, and split at the site. */
    { MAP (SITES MIDDLE LINE ("", "[0, 0], [0.5, 0.0001], [1, 0]")), NULL },
    { MAP (SITES SITE ("C", "0.9999, 0") LINE ("", "[0, 0], [0.9999, 0], [1, 0]")), NULL },
    { MAP (SITES MIDDLE FEATURE ("", "MultiLineString", "[[0, 0], [0.5, 0]], [[0.5, 0], [1, 0]]")),
      NULL },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (WtImport) import = wt_test_read_json (NULL, cases[i].text);
      g_autofree char *expected =
          g_strconcat ("*1 link *from “A” to “B”, through “", cases[i].through, "”.*", NULL);

      if (cases[i].through != NULL)
        wt_test_assert_matches (import->notice, expected);
      else
        g_assert_null (strstr (import->notice, "through"));
    }
}

/* The places are on a coarse grid, so that many coincide. */
static void
test_nearest_place (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  g_autoptr (GArray) places = g_array_new (FALSE, FALSE, sizeof (WtPoint));

  while (places->len < 300)
    {
      WtPoint place = { g_rand_int_range (rand, 0, 12), g_rand_int_range (rand, 40, 52) };
      WtPoint centre = { g_rand_double_range (rand, 0, 12), g_rand_double_range (rand, 40, 52) };
      g_autoptr (WtPlaceIndex) index = wt_place_index_new (places);
      guint nearest = WT_NO_INDEX;
      double least = 100;

      for (guint i = 0; i < places->len; i++)
        if (wt_great_circle_km (centre, g_array_index (places, WtPoint, i)) < least)
          {
            least = wt_great_circle_km (centre, g_array_index (places, WtPoint, i));
            nearest = i;
          }
      g_assert_cmpuint (wt_place_index_find_nearest (index, centre, 100), ==, nearest);
      g_array_append_val (places, place);
    }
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
    { MAP (SITES LINE ("'Longueur (km)': '120,5'", STRAIGHT)), "A, B | A-B 120.5 |" },
    { MAP (SITES LINE ("'length_mi': 100", STRAIGHT)), "A, B | A-B 160.9344 |" },
    { MAP (SITES LINE ("'length_km': '120,500'", STRAIGHT)), "A, B | A-B 120.5 |" },
    { MAP (SITES LINE ("'length_m': '120,500'", STRAIGHT)), "A, B | A-B 120.5 |" },
    { MAP (SITES LINE ("'LENGTHKM': 500", STRAIGHT)), "A, B | A-B 500 |" },
    { MAP (SITES LINE ("'fibreLengthM': 500", STRAIGHT)), "A, B | A-B 0.5 |" },
    { MAP (SITES LINE ("'length_km': 1.234", STRAIGHT)), "A, B | A-B 1.234 |" },
    { MAP (SITES LINE ("'Shape_Length': 150, 'cost_per_km': 150", STRAIGHT)),
      "A, B | A-B 111.195 |" },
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
    { "<kml>" LINK_TO ("other.kml") "</kml>", "!*only refers to other files*" },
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
    { "{'nodes': [{'id': 1.0}, {'id': 0}], 'links': [{'source': 1, 'target': 0.0}], "
      "'graph': {'demands': {'1.0': {'0': 1}}}}",
      "1, 0 | 1-0 | 1>0" },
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
  g_test_add_func ("/maps/layers", test_layers);
  g_test_add_func ("/maps/joins", test_joins);
  g_test_add_func ("/maps/disputed-end", test_disputed_end);
  g_test_add_func ("/maps/passed-site", test_passed_site);
  g_test_add_func ("/maps/nearest-place", test_nearest_place);
  g_test_add_func ("/maps/properties", test_properties);
  g_test_add_func ("/maps/faults", test_faults);
  g_test_add_func ("/maps/node-link", test_node_link);
  return g_test_run ();
}
