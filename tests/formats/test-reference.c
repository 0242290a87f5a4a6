/* Networks as others published them. They are not part of the project, so this may skip. */

#include "wt-test-formats.h"

static WtImport *
read_reference (const WtNetwork *target, const char *name)
{
  g_autoptr (GFile) file =
      g_file_new_build_filename (g_getenv ("WAVETREE_REFERENCE"), "networks", name, NULL);
  g_autoptr (GBytes) bytes = wt_load_file (file, NULL, NULL, NULL);
  g_autoptr (GError) error = NULL;
  WtImport *import = wt_test_try (target, name, bytes, NULL, &error);

  g_assert_no_error (error);
  return import;
}

/* The rows of a table of results, with its heading; or NULL, having skipped the test. */
static GStrv
load_rows (const char *name)
{
  const char *reference = g_getenv ("WAVETREE_REFERENCE");
  g_autofree char *path =
      g_build_filename (reference != NULL ? reference : "", "networks", name, NULL);
  g_autofree char *text = NULL;

  if (reference != NULL && g_file_get_contents (path, &text, NULL, NULL))
    return g_strsplit (g_strchomp (text), "\n", -1);
  g_test_skip ("There are no reference networks");
  return NULL;
}

static void
test_counts (gconstpointer table)
{
  g_auto (GStrv) rows = load_rows (table);

  for (guint i = 1; rows != NULL && rows[i] != NULL; i++)
    {
      g_auto (GStrv) cells = g_strsplit (rows[i], "\t", 2);
      g_autoptr (WtImport) import = read_reference (NULL, cells[0]);
      const WtNetwork *network = import->network;
      g_autofree char *row = NULL;
      guint n_lit = 0;

      for (guint link = 0; link < wt_network_n_links (network); link++)
        n_lit += wt_network_link (network, link)->lit;
      row = g_strdup_printf ("%s\t%u\t%u\t%u\t%u", cells[0], wt_network_n_nodes (network),
                             wt_network_n_links (network), n_lit,
                             (guint) wt_network_count_channels (network));

      /* A table may stop after the links. */
      if (strlen (row) > strlen (rows[i]) && row[strlen (rows[i])] == '\t')
        row[strlen (rows[i])] = '\0';
      g_assert_cmpstr (row, ==, rows[i]);
      wt_test_assert_reopens (network);
    }
}

static guint64
count_traffic (const char *network_name, const char *traffic_name)
{
  g_autoptr (WtImport) network = read_reference (NULL, network_name);
  g_autoptr (WtImport) traffic = read_reference (network->network, traffic_name);

  return wt_network_count_channels (traffic->network);
}

static void
test_traffic (void)
{
  g_auto (GStrv) rows = load_rows ("expected.tsv");

  if (rows == NULL)
    return;
  g_assert_cmpuint (
      count_traffic ("gnpy/meshTopologyExampleV2.json", "gnpy/meshTopologyExampleV2_services.json"),
      ==, 8);
  g_assert_cmpuint (count_traffic ("net2plan/NSFNet_N14_E42_complete.n2p",
                                   "csv/deeprmsa_nsfnet_traffic_matrix.csv"),
                    ==, 999);
}

int
main (int argc, char **argv)
{
  wt_test_init (&argc, &argv);
  g_test_add_data_func ("/reference/counts", "expected.tsv", test_counts);
  g_test_add_data_func ("/reference/more-counts", "wanted.tsv", test_counts);
  g_test_add_func ("/reference/traffic", test_traffic);
  return g_test_run ();
}
