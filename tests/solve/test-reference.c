/* The reference networks, whose answers were found by other programs. */

#include <stdlib.h>

#include "formats/wt-formats.h"
#include "support/wt-test-instances.h"

typedef enum
{
  COLUMN_CASE,
  COLUMN_NODES,
  COLUMN_CHANNELS,
  COLUMN_ARCS,
  COLUMN_ALPHA,
  COLUMN_OMEGA,
  COLUMN_CHI,
  COLUMN_FIRST_FIT,
} Column;

static WtSnapshot *
load_case (const char *folder, const char *name)
{
  g_autofree char *path = g_strdup_printf ("%s/%s.wavetree", folder, name);
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = wt_load_file (file, NULL, NULL, &error);
  g_autoptr (WtImport) import = NULL;

  g_assert_no_error (error);
  import = wt_read_network (bytes, name, NULL, &error);
  g_assert_no_error (error);
  return wt_snapshot_new (import->network, NULL);
}

static void
check_row (const char *folder, const char *row)
{
  g_auto (GStrv) cells = g_strsplit (row, "\t", -1);
  g_autoptr (WtSnapshot) snapshot = load_case (folder, cells[COLUMN_CASE]);
  const WtInstance *instance = snapshot->instance;
  g_autoptr (GArray) set = wt_find_independent_set (instance, &WT_SOLVE_OPTIONS_INIT);
  g_autoptr (WtClique) clique = wt_find_clique (instance, &WT_SOLVE_OPTIONS_INIT);
  g_autoptr (WtPlan) best = wt_test_solve ("best", instance, NULL);
  g_autoptr (WtPlan) exact = wt_test_solve ("exact", instance, NULL);
  g_autoptr (WtPlan) first_fit = wt_test_solve ("first-fit", instance, NULL);
  guint64 expected[COLUMN_FIRST_FIT + 1];

  g_test_message ("%s", cells[COLUMN_CASE]);
  for (Column column = COLUMN_NODES; column <= COLUMN_FIRST_FIT; column++)
    expected[column] = strtoull (cells[column], NULL, 10);

  g_assert_cmpuint (instance->n_channels, ==, expected[COLUMN_CHANNELS]);
  g_assert_cmpuint (wt_instance_count_arcs (instance), ==, expected[COLUMN_ARCS]);
  g_assert_cmpuint (set->len, ==, expected[COLUMN_ALPHA]);
  g_assert_cmpuint (clique->size, ==, expected[COLUMN_OMEGA]);
  g_assert_true (clique->maximum);
  g_assert_cmpuint (best->n_wavelengths, ==, expected[COLUMN_CHI]);
  g_assert_true (wt_plan_is_optimal (best));
  g_assert_cmpuint (best->clique->size, ==, expected[COLUMN_OMEGA]);
  g_assert_cmpuint (exact->n_wavelengths, ==, expected[COLUMN_CHI]);
  g_assert_true (wt_plan_is_optimal (exact));
  g_assert_cmpuint (first_fit->n_wavelengths, ==, expected[COLUMN_FIRST_FIT]);
}

static void
test_expected_answers (void)
{
  const char *reference = g_getenv ("WAVETREE_REFERENCE");
  g_autofree char *folder = g_build_filename (reference != NULL ? reference : ".", "cases", NULL);
  g_autofree char *path = g_build_filename (folder, "expected.tsv", NULL);
  g_autofree char *table = NULL;
  g_auto (GStrv) rows = NULL;

  if (!g_file_get_contents (path, &table, NULL, NULL))
    {
      g_test_skip ("The reference cases are absent");
      return;
    }
  rows = g_strsplit (g_strstrip (table), "\n", -1);
  g_assert_cmpuint (g_strv_length (rows), >, 1);
  for (guint i = 1; rows[i] != NULL; i++)
    check_row (folder, rows[i]);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/reference/expected-answers", test_expected_answers);
  return g_test_run ();
}
