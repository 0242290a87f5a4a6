/* The channel plan and the digraph. The tests of the command line give them to other programs. */

#include "formats/export/wt-digraph-listing.h"
#include "formats/export/wt-writers.h"
#include "wt-test-formats.h"

static char *
to_text (GBytes *taken)
{
  g_autoptr (GBytes) bytes = taken;

  return g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}

static void
test_plan_csv (void)
{
  g_autoptr (WtImport) import = wt_test_read (
      NULL, "t",
      "{\"format\": \"wavetree\", \"version\": 1, "
      "\"nodes\": [{\"name\": \"=1+1\"}, {\"name\": \"B; \\\"b\\\"\"}, {\"name\": \"C\"}], "
      "\"links\": [{\"from\": \"=1+1\", \"to\": \"B; \\\"b\\\"\", \"km\": 40.5}], \"requests\": ["
      "{\"from\": \"=1+1\", \"to\": \"B; \\\"b\\\"\", \"count\": 3, \"wavelengths\": [36, 97]}, "
      "{\"from\": \"C\", \"to\": \"=1+1\", \"name\": \"@x\"}]}",
      NULL);
  g_autoptr (WtSnapshot) snapshot = wt_snapshot_new (import->network, NULL);
  g_autoptr (WtPlan) plan = wt_snapshot_stored_plan (snapshot);
  g_autofree char *text = to_text (wt_write_plan_csv (snapshot, plan, NULL));
  g_autoptr (WtImport) traffic = wt_test_read (import->network, "plan.csv", text, NULL);

#define REST ",\"'=1+1 > B; \"\"b\"\"\",1,1,false,false,,,31.43,17.42,400G\r\n"
  g_assert_cmpstr (text, ==,
                   "\ufeffrequest,name,from,to,wavelength,thz,nm,hops,km,status,"
                   "route,trees,width,two_way,locked,mode,diverse,gsnr_db,margin_db,best_mode\r\n"
                   "0,,\"'=1+1\",\"B; \"\"b\"\"\",36,193.1,1552.52,1,40.5,ok" REST
                   "0,,\"'=1+1\",\"B; \"\"b\"\"\",97,,,1,40.5,off grid" REST
                   "0,,\"'=1+1\",\"B; \"\"b\"\"\",,,,1,40.5,unassigned" REST
                   "1,\"'@x\",C,\"'=1+1\",,,,,,unrouted,,,1,false,false,,,,,\r\n");
  g_assert_true (wt_network_equal (import->network, traffic->network));
}

static void
test_plan_marks_clashes (void)
{
  g_autoptr (WtImport) import =
      wt_test_read (NULL, "t",
                    "{\"format\": \"wavetree\", \"version\": 1, \"nodes\": [{\"name\": \"A\"}, "
                    "{\"name\": \"B\"}], "
                    "\"links\": [{\"from\": \"A\", \"to\": \"B\"}], \"requests\": ["
                    "{\"from\": \"A\", \"to\": \"B\", \"count\": 2, \"wavelengths\": [36, 97]}, "
                    "{\"from\": \"A\", \"to\": \"B\", \"wavelengths\": [97]}]}",
                    NULL);
  g_autoptr (WtSnapshot) snapshot = wt_snapshot_new (import->network, NULL);
  g_autoptr (WtPlan) plan = wt_snapshot_stored_plan (snapshot);
  g_autofree char *text = to_text (wt_write_plan_csv (snapshot, plan, NULL));

  g_assert_cmpstr (strchr (text, '\n') + 1, ==,
                   "0,,A,B,36,193.1,1552.52,1,,ok,A > B,1,1,false,false,,,,,\r\n"
                   "0,,A,B,97,,,1,,clash,A > B,1,1,false,false,,,,,\r\n"
                   "1,,A,B,97,,,1,,clash,A > B,1,1,false,false,,,,,\r\n");
}

static void
test_network_graphml (void)
{
  g_autoptr (WtImport) import = wt_test_read (
      NULL, "t.csv", "from,to,km,lit\n<P>,Q&,90.5,yes\nQ&,R,2,yes\nR,<P>,1,no\n", NULL);
  g_autoptr (WtSnapshot) snapshot = wt_snapshot_new (import->network, NULL);
  g_autofree char *text = to_text (wt_write_network_graphml (snapshot, NULL, NULL));
  g_autoptr (WtImport) reopened = wt_test_read (NULL, "t", text, NULL);

  g_assert_true (wt_network_equal (import->network, reopened->network));
}

static WtInstance *
new_random_instance (GRand *rand)
{
  guint n_nodes = g_rand_int_range (rand, 2, 12);
  WtEdge edges[12];
  WtRequest requests[10];
  guint n_edges = 0;
  g_autoptr (WtForest) forest = NULL;

  for (WtNode node = 1; node < n_nodes; node++)
    if (g_rand_int_range (rand, 0, 8) > 0)
      edges[n_edges++] = (WtEdge){ g_rand_int_range (rand, 0, node), node };
  for (guint r = 0; r < G_N_ELEMENTS (requests); r++)
    {
      WtNode source = g_rand_int_range (rand, 0, n_nodes);
      WtNode target = (source + g_rand_int_range (rand, 1, n_nodes)) % n_nodes;

      requests[r] = (WtRequest){ source, target, g_rand_int_range (rand, 1, 3) };
    }
  forest = wt_forest_new (n_nodes, edges, n_edges, g_rand_int_range (rand, 0, n_nodes));
  return wt_instance_new (forest, requests, G_N_ELEMENTS (requests));
}

static guint
find_owner (const WtInstance *instance, guint channel)
{
  guint r = 0;

  while (instance->first_channel[r + 1] <= channel)
    r++;
  return r;
}

static void
test_arcs_against_all_pairs (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (guint round = 0; round < 300; round++)
    {
      g_autoptr (WtInstance) instance = new_random_instance (rand);
      g_autoptr (WtProblem) problem = wt_problem_new (instance, NULL, &(WtConstraints){ 0 });
      g_autoptr (GString) written = g_string_new (NULL);
      g_autoptr (GString) expected = g_string_new (NULL);

      wt_write_arcs (problem, &(WtArcSyntax){ "", ">", " " }, written);
      for (guint a = 0; a < instance->n_channels; a++)
        for (guint b = 0; b < instance->n_channels; b++)
          if (a != b
              && wt_instance_interferes_on (instance, find_owner (instance, a),
                                            find_owner (instance, b)))
            g_string_append_printf (expected, "%u>%u ", a, b);
      g_assert_cmpstr (written->str, ==, expected->str);
    }
}

static void
test_too_dense (void)
{
  g_autoptr (WtImport) link = wt_test_read (NULL, "t.csv", "from,to\nP,Q\n", NULL);
  g_autoptr (WtImport) busy = wt_test_read (link->network, "t.csv", "P,Q,4000\n", NULL);
  g_autoptr (WtSnapshot) snapshot = wt_snapshot_new (busy->network, NULL);
  guint n_formats;
  const WtDataFormat *formats = wt_list_data_formats (&n_formats);

  for (guint i = 0; i < n_formats; i++)
    {
      g_autoptr (GError) error = NULL;
      g_autoptr (GBytes) bytes = formats[i].write (snapshot, NULL, &error);

      g_assert_cmpint (bytes == NULL, ==, formats[i].max_arcs > 0);
      if (bytes == NULL)
        g_assert_error (error, WT_ERROR, WT_ERROR_TOO_DENSE);
    }
}

static void
test_document_too_large (void)
{
  g_autoptr (WtNetwork) network = wt_network_new ();
  g_autoptr (WtSnapshot) snapshot = NULL;
  g_autoptr (GError) error = NULL;

  for (int i = 0; i < 2; i++)
    {
      g_autofree char *name = g_strnfill (WT_MAX_NAME_CHARS, (char) ('a' + i));

      wt_network_add_node (network, &(WtNodeItem){ .name = name });
    }
  for (guint r = 0; r <= WT_MAX_FILE_BYTES / (2 * WT_MAX_NAME_CHARS); r++)
    wt_network_add_request (network, &(WtRequestItem){ .from = 0, .to = 1, .count = 1 });
  snapshot = wt_snapshot_new (network, NULL);
  g_assert_null (wt_write_bounded_document (snapshot, NULL, &error));
  g_assert_error (error, WT_ERROR, WT_ERROR_LIMIT);
}

int
main (int argc, char **argv)
{
  wt_test_init (&argc, &argv);
  g_test_add_func ("/writers/plan-csv", test_plan_csv);
  g_test_add_func ("/writers/network-graphml", test_network_graphml);
  g_test_add_func ("/writers/arcs", test_arcs_against_all_pairs);
  g_test_add_func ("/writers/too-dense", test_too_dense);
  g_test_add_func ("/writers/document-too-large", test_document_too_large);
  g_test_add_func ("/writers/plan-marks-clashes", test_plan_marks_clashes);
  return g_test_run ();
}
