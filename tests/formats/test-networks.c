/* Each format of network, with the quirks of the programs that write it. */

#include <math.h>

#include "wt-test-formats.h"

#define RING "Évry, Melun, R&D | Évry~Melun 40.5, Melun-R&D 12, R&D-Évry 30 |"
#define SURVEYED_RING "Évry, Melun, R&D | Évry-Melun 24.7, Melun~R&D 34.2, R&D-Évry 26.6 |"
#define SNDLIB_DEMANDS " Évry>Melun, Évry>Melun, R&D>Melun"

#define GRAPHML(keys, body) "<graphml>" keys "<graph>" body "</graph></graphml>"
#define TWO_NODES "<node id='a'/><node id='b'/>"
#define SNDLIB "?SNDlib native format; type: network; version: 1.0\n"
#define GNPY(elements, connections)                                                                \
  "{\"elements\": [" elements "], \"connections\": [" connections "]}"
#define ELEMENT(uid, type, rest) "{\"uid\": \"" uid "\", \"type\": \"" type "\"" rest "}"
#define ROADMS ELEMENT ("a", "Roadm", "") "," ELEMENT ("b", "Roadm", "") ","
#define JOIN(from, to) "{\"from_node\": \"" from "\", \"to_node\": \"" to "\"}"

static void
test_samples (void)
{
  static const char *const samples[][3] = {
    { "ring.csv", RING, "Left 1 link dark*" },
    { "ring.gml", RING, "Left 1 link dark*" },
    { "ring.graphml", RING, "Left 1 link dark*" },
    { "ring-gnpy.json", RING, "3 one-way fibres gained their reverses*Left 1 link dark*" },
    { "ring.n2p", RING " Évry>Melun", "Read the layer “WDM”*Merged 1 *" },
    { "ring-sndlib.txt", SURVEYED_RING SNDLIB_DEMANDS, "Merged 1 *Skipped 1 demand of zero*" },
    { "ring-sndlib.xml", SURVEYED_RING SNDLIB_DEMANDS, "*whatever its volume." },
    { "old.n2p", "West, East | West-East 80 | East>West", "*whatever its volume." },
    { "yed.graphml", "Core, Core (2), n1 | Core-Core (2) 5, Core (2)-n1 7 |",
      "Left out 1 frame*Renamed 1 node*" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (samples); i++)
    {
      g_autoptr (WtImport) import = wt_test_read_sample (NULL, samples[i][0], NULL);
      g_autoptr (GBytes) bytes = wt_test_load_sample (samples[i][0]);
      g_autoptr (WtImport) misnamed = wt_read_network (bytes, "download.dat", NULL, NULL);

      wt_test_assert_summary (import, samples[i][1]);
      wt_test_assert_matches (import->notice, samples[i][2]);
      g_assert_false (import->native);
      g_assert_nonnull (misnamed);
      g_assert_true (wt_network_equal (import->network, misnamed->network));
    }
}

static void
test_rules (void)
{
  static const WtTestCase cases[] = {
    /* Repeated names, even where the numbered name is taken too. */
    { "graph [ node [ id 1 label \"A\" ] node [ id 2 label \"A\" ] node [ id 3 label \"A (2)\" ] ]",
      "A, A (3), A (2) | |" },
    /* Parallel links become the shortest, and loops go. */
    { "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 km 9 ] "
      "edge [ source 2 target 1 km 4 ] edge [ source 1 target 2 ] edge [ source 1 target 1 ] ]",
      "1, 2 | 1-2 4 |" },
    /* Ties go in the order of the file, and a lone node stays. */
    { "graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] node [ id 4 ] edge [ source 3 target 1 ] "
      "edge [ source 1 target 2 ] edge [ source 2 target 3 ] ]",
      "1, 2, 3, 4 | 3-1, 1-2, 2~3 |" },
    /* With no km, positions decide. */
    { "graph [ node [ id 1 x 0 y 0 ] node [ id 2 x 900 y 0 ] node [ id 3 x 400 y 9 ] "
      "edge [ source 1 target 2 ] edge [ source 2 target 3 ] edge [ source 3 target 1 ] ]",
      "1, 2, 3 | 1~2, 2-3, 3-1 |" },
    /* A degree along the equator, across the date line. */
    { "graph [ node [ id 1 lon 179.5 lat 0 ] node [ id 2 lon -179.5 lat 0 ] "
      "edge [ source 1 target 2 ] ]",
      "1, 2 | 1-2 111.2 |" },
  };

  wt_test_run_cases (NULL, "t.gml", cases, G_N_ELEMENTS (cases));
}

static void
test_places (void)
{
  g_autoptr (WtImport) import =
      wt_test_read (NULL, "t.gml",
                    "graph [ node [ id 0 lon 179 lat 10 ] node [ id 1 lon -179 lat 12 ] "
                    "node [ id 2 lon 179 lat 10 ] node [ id 3 ] node [ id 4 lon 179.05 lat 10 ] "
                    "edge [ source 0 target 1 ] ]",
                    NULL);
  const WtNodeItem *south_west = wt_network_node (import->network, 0);
  const WtNodeItem *north_east = wt_network_node (import->network, 1);

  g_assert_cmpfloat (north_east->at.x, >, south_west->at.x);
  g_assert_cmpfloat (north_east->at.y, <, south_west->at.y);
  g_assert_false (wt_network_node (import->network, 3)->placed);

  /* Nodes 2 and 4 would lie on node 0, and end up beside it. */
  for (WtNode node = 2; node <= 4; node += 2)
    {
      WtPoint at = wt_network_node (import->network, node)->at;
      double gap = hypot (at.x - south_west->at.x, at.y - south_west->at.y);

      g_assert_true (wt_network_node (import->network, node)->placed);
      g_assert_cmpfloat_with_epsilon (gap, 85, 35);
    }
}

static void
test_graphml (void)
{
  static const WtTestCase cases[] = {
    { GRAPHML ("", "<node id='a'><data key='label'><![CDATA[<b>]]></data></node>"), "<b> | |" },
    { GRAPHML ("", TWO_NODES "<edge source='a' target='b'><data key='lit'>false</data></edge>"),
      "a, b | a~b |" },
    { GRAPHML ("", TWO_NODES "<hyperedge><endpoint node='a'/></hyperedge>"), "a, b | |" },
    { "<g:graphml xmlns:g='urn:g'><g:graph><g:node id='a'/></g:graph></g:graphml>", "a | |" },
    { "<!DOCTYPE graphml SYSTEM 'absent.dtd'>" GRAPHML ("", TWO_NODES), "a, b | |" },
    { "<!DOCTYPE graphml [\n<!ENTITY e SYSTEM 'absent.txt'>]>" GRAPHML ("", "<node id='&e;'/>"),
      "!t.graphml, line 2: *entities*" },
    { GRAPHML ("", TWO_NODES "\n<edge source='a' target='c'/>"), "!t.graphml, line 2: *“c”" },
    { GRAPHML ("", TWO_NODES "\n\n<node id='a'/>"), "!t.graphml, line 3: *already*“a”" },
    { GRAPHML ("", "<node/>"), "!t.graphml, line 1: The node has no id" },
    { GRAPHML ("", "<node id='a'>\n<data key='x'>far</data></node>"), "!*line 2: “far” is not*" },
    { "<?xml version='1.0'?>\n<graphml>\n<graph></graphml>", "!t.graphml, line 3: Broken XML*" },
    { GRAPHML ("", ""), "!t.graphml: The file holds no nodes" },
    { "<!DOCTYPE graphml [<!ATTLIST node id (a|b) 'a'>]><graphml/>", "!*default attributes*" },
    { "<svg/>", "!*begins with <svg>*" },
  };

  wt_test_run_cases (NULL, "t.graphml", cases, G_N_ELEMENTS (cases));
}

static void
test_gml (void)
{
  static const WtTestCase cases[] = {
    { "graph[node[id 1 label\"A&B &amp; &#233;&#xe9; &quot;[#]&quot; &no;\"]]",
      "A&B & éé \"[#]\" &no; | |" },
    { "GRAPH [ Node [ ID \"x y\" ] ]", "x y | |" },
    { "graph [\nnode [ id 1\n", "!t.gml, line 2: *before this list is closed" },
    { "graph [\nnode [ id 1 label \"A ] ]", "!t.gml, line 2: *closing quote" },
    { "graph [ node [ id 1 ] ]\n]", "!t.gml, line 2: This bracket closes no list" },
    { "graph [ node [ id 1 ]\nedge [ source 1 ] ]", "!t.gml, line 2: The target node is missing" },
    { "graph [ edge [ km -1 ] ]", "!*cannot be negative" },
    { "<gml:FeatureCollection/>", "!*Geography Markup Language*" },
  };

  wt_test_run_cases (NULL, "t.gml", cases, G_N_ELEMENTS (cases));
}

static void
test_sndlib (void)
{
  static const WtTestCase cases[] = {
    { SNDLIB "NODES ( a b ( ) ) LINKS ( L ( a b ) 0 0 0 0 ( ) )", "a, b | a-b |" },
    /* Pixels give no km. */
    { SNDLIB "NODES ( a ( 300 400 ) b ( 500 90 ) ) LINKS ( L ( a b ) 0 0 0 0 ( ) )",
      "a, b | a-b |" },
    { SNDLIB "NODES ( a b ) DEMANDS ( D ( a b ) 1 25.5 UNLIMITED )",
      "a, b | | a>b x3, b>a x3",
      { .unit = 10, .duplex = TRUE } },
    { SNDLIB "NODES ( a b ) DEMANDS ( D ( a b ) 1 9e9 UNLIMITED )",
      "a, b | |",
      { .unit = 1, .ignore_demands = TRUE } },
    { "?SNDlib native format; type: model; version: 1.0\nOBJECTIVE = MIN", "!*line 1: *model*" },
    { SNDLIB "NODES ( a )\nLINKS (\nL ( a z ) 0 0 0 0 ( ) )", "!t.txt, line 4: *“z”" },
    { SNDLIB "NODES ( a ( 1 2", "!t.txt, line 2: The file ends too early" },
    { "<network><networkStructure><nodes coordinatesType='pixel'>"
      "<node id='a'><coordinates><x>1</x><y>2</y></coordinates></node>"
      "<node id='b'><coordinates><x>5</x><y>2</y></coordinates></node></nodes><links>"
      "<link><source>a</source><target>b</target></link></links></networkStructure></network>",
      "a, b | a-b |" },
    { "<network><networkStructure/><demands>\n<demand/></demands></network>",
      "!t.txt, line 2: “demandValue” is missing" },
  };

  wt_test_run_cases (NULL, "t.txt", cases, G_N_ELEMENTS (cases));
}

static void
test_gnpy (void)
{
  static const WtTestCase cases[] = {
    /* A line between two transceivers, with no ROADM. */
    { GNPY (ELEMENT ("a", "Transceiver", "") "," ELEMENT ("b", "Transceiver", "") "," ELEMENT (
                "f", "Fiber", ", \"params\": {\"length\": \"80.5\"}"),
            JOIN ("a", "f") "," JOIN ("f", "b")),
      "a, b | a-b 80.5 |" },
    { GNPY (ROADMS ELEMENT ("f", "Fiber", ", \"params\": null"),
            JOIN ("a", "f") "," JOIN ("f", "b")),
      "a, b | a-b |" },
    { GNPY (ROADMS ELEMENT ("f", "Edfa", ""), JOIN ("a", "f")), "a, b | |" },
    { GNPY (ROADMS ELEMENT ("f", "Edfa", ""), JOIN ("f", "f")), "a, b | |" },
    { GNPY (ROADMS ELEMENT ("f", "Fiber", ""), JOIN ("f", "a") ",\n" JOIN ("f", "b")),
      "!t.json, line 2, connections[1]: The line forks at “f”*" },
    { GNPY (ROADMS ELEMENT ("f", "Fiber", ", \"params\": {\"length_units\": \"ft\"}"), ""),
      "!*elements[2]: *“ft”*" },
    { GNPY ("", JOIN ("a", "b")), "!*There is no element “a”" },
    { "{\"Edfa\": []}", "!*neither a Wavetree document*" },
    { "{\"path-request\": [{\"source\": \"a\", \"destination\": \"b\"}]}",
      "!*traffic but no network*" },
  };

  wt_test_run_cases (NULL, "t.json", cases, G_N_ELEMENTS (cases));
}

/* The transceivers are still known after a save. */
static void
test_gnpy_services (void)
{
  g_autoptr (WtImport) topology = wt_test_read_sample (NULL, "ring-gnpy.json", NULL);
  g_autoptr (GBytes) saved = wt_write_document (topology->network, NULL);
  g_autoptr (WtImport) reopened = wt_read_network (saved, "saved", NULL, NULL);
  g_autoptr (WtImport) traffic =
      wt_test_read_sample (reopened->network, "services-gnpy.json", NULL);

  wt_test_assert_summary (traffic, "Évry>Melun, Melun>Évry, R&D>Melun");
}

#define N2P_NODES "<network version='6'><node id='1' name='A'/><node id='2' name='B'/>"
#define N2P_LAYER(attributes, km)                                                                  \
  "<layer " attributes "><link originNodeId='1' destinationNodeId='2' lengthInKm='" km "'/></"     \
  "layer>"
#define N2P_TRAFFIC                                                                                \
  "<network><demandSet><demandEntry ingressNodeId='2' egressNodeId='0' "                           \
  "offeredTrafficInErlangs='7'/></demandSet></network>"

static void
test_net2plan (void)
{
  static const WtTestCase cases[] = {
    { N2P_NODES N2P_LAYER ("name='IP'", "1") N2P_LAYER ("isDefaultLayer='true'", "2") "</network>",
      "A, B | A-B 2 |" },
    { N2P_NODES N2P_LAYER ("", "1") N2P_LAYER ("", "2") "</network>", "A, B | A-B 1 |" },
    { N2P_NODES "\n" N2P_LAYER ("", "far") "</network>", "!t.n2p, line 2: “far” is not a number" },
    { N2P_TRAFFIC, "!*traffic but no network*" },
  };
  static const WtTestCase traffic[] = { { N2P_TRAFFIC, "R&D>Évry x4", { .unit = 2 } } };
  g_autoptr (WtImport) ring = wt_test_read_sample (NULL, "ring.csv", NULL);

  wt_test_run_cases (NULL, "t.n2p", cases, G_N_ELEMENTS (cases));
  wt_test_run_cases (ring->network, "t.n2p", traffic, G_N_ELEMENTS (traffic));
}

/* Every sample, cut short at every few bytes, gives a network or a message that names the file. */
static void
test_truncated (void)
{
  static const char *const names[] = { "ring.gml",          "ring.graphml",    "ring-gnpy.json",
                                       "ring.n2p",          "ring-sndlib.txt", "ring-sndlib.xml",
                                       "version-1.wavetree" };

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    {
      g_autoptr (GBytes) whole = wt_test_load_sample (names[i]);

      for (gsize size = 0; size + 3 < g_bytes_get_size (whole); size += 7)
        {
          g_autoptr (GBytes) part = g_bytes_new_from_bytes (whole, 0, size);
          g_autoptr (GError) error = NULL;
          g_autoptr (WtImport) import = wt_read_network (part, names[i], NULL, &error);

          /* Only SNDlib's sections can end without a sign. */
          if (import != NULL)
            g_assert_cmpstr (names[i], ==, "ring-sndlib.txt");
          else
            g_assert_true (g_str_has_prefix (error->message, names[i]));
        }
    }
}

int
main (int argc, char **argv)
{
  wt_test_init (&argc, &argv);
  g_test_add_func ("/networks/samples", test_samples);
  g_test_add_func ("/networks/rules", test_rules);
  g_test_add_func ("/networks/places", test_places);
  g_test_add_func ("/networks/graphml", test_graphml);
  g_test_add_func ("/networks/gml", test_gml);
  g_test_add_func ("/networks/sndlib", test_sndlib);
  g_test_add_func ("/networks/gnpy", test_gnpy);
  g_test_add_func ("/networks/gnpy-services", test_gnpy_services);
  g_test_add_func ("/networks/net2plan", test_net2plan);
  g_test_add_func ("/networks/truncated", test_truncated);
  return g_test_run ();
}
