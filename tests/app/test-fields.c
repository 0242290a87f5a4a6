#include "app/editor/wt-explain.h"
#include "app/wt-test-editor.h"

/* "02" is the items 0 and 2. The array lasts as long as the editor. */
static GArray *
items (WtEditor *editor, const char *digits)
{
  GArray *indices = g_array_new (FALSE, FALSE, sizeof (guint));

  for (; *digits != '\0'; digits++)
    g_array_append_vals (indices, (guint[]){ *digits - '0' }, 1);
  g_object_set_data_full (G_OBJECT (editor), "items", indices, (GDestroyNotify) g_array_unref);
  return indices;
}

static void
test_a_change_of_many_is_one_step_or_none (void)
{
  g_autoptr (WtEditor) editor = wt_test_editor ("AB BC", "AB AC BC");
  const WtField *count = wt_test_find_field (WT_ITEM_REQUEST, "Channels");
  const WtField *from = wt_test_find_field (WT_ITEM_REQUEST, "From");

  g_assert_true (count->change (editor, items (editor, "02"), "4", NULL));
  g_assert_true (wt_field_is_uniform (count, editor, items (editor, "02")));
  g_assert_false (wt_field_is_uniform (count, editor, items (editor, "012")));

  g_assert_false (count->change (editor, items (editor, "012"), "400000", NULL));
  g_assert_false (from->change (editor, items (editor, "01"), "C", NULL));
  g_assert_false (from->change (editor, items (editor, "0"), "Z", NULL));
  wt_test_assert_items (editor, WT_ITEM_REQUEST, "AB AC BC");
  g_assert_cmpuint (wt_network_count_channels (wt_editor_get_network (editor)), ==, 9);
  g_assert_cmpuint (wt_test_count_steps (editor), ==, 1);
}

static void
test_lighting_many_closes_no_loop (void)
{
  g_autoptr (WtEditor) editor = wt_test_editor ("AB BC CD DA", "");
  const WtField *lit = wt_test_find_field (WT_ITEM_LINK, "Lit");

  lit->toggle (editor, items (editor, "12"), FALSE);
  wt_test_assert_items (editor, WT_ITEM_LINK, "AB bc cd da");
  lit->toggle (editor, items (editor, "0123"), TRUE);
  wt_test_assert_items (editor, WT_ITEM_LINK, "AB BC CD da");
  g_assert_true (g_str_has_prefix (wt_test_take_notice (editor), "1 link stays dark"));
}

static void
test_lengths_sort_and_the_missing_are_named (void)
{
  g_autoptr (WtEditor) editor = wt_test_editor ("AB BC CD", "AD BA");
  const WtField *length = wt_test_find_field (WT_ITEM_LINK, "Length (km)");
  g_autofree char *plain = wt_explain_route (editor, 0);
  g_autofree char *partial = NULL;
  GArray *sorted;

  g_assert_cmpstr (plain, ==, "3 hops");
  g_assert_true (length->change (editor, items (editor, "0"), "9 km", NULL));
  g_assert_true (length->change (editor, items (editor, "2"), "10", NULL));
  partial = wt_explain_route (editor, 0);
  g_assert_cmpstr (partial, ==, "3 hops · B – C has no length");

  sorted = items (editor, "012");
  wt_field_sort (length, editor, sorted, FALSE);
  g_assert_cmpmem (sorted->data, 3 * sizeof (guint), ((guint[]){ 0, 2, 1 }), 3 * sizeof (guint));
  wt_field_sort (length, editor, sorted, TRUE);
  g_assert_cmpmem (sorted->data, 3 * sizeof (guint), ((guint[]){ 2, 0, 1 }), 3 * sizeof (guint));
}

static void
test_copied_names_stay_text (void)
{
  g_autoptr (WtEditor) editor = wt_test_editor ("AB", "AB");
  g_autoptr (GPtrArray) fields = g_ptr_array_new ();
  g_autofree char *cells = NULL;

  g_ptr_array_add (fields, (gpointer) wt_test_find_field (WT_ITEM_NODE, "Name"));
  g_ptr_array_add (fields, (gpointer) wt_test_find_field (WT_ITEM_NODE, "Sends"));
  wt_test_find_field (WT_ITEM_NODE, "Name")->change (editor, items (editor, "0"), "=1+1", NULL);
  wt_test_find_field (WT_ITEM_NODE, "Name")->change (editor, items (editor, "1"), "a\t\"b\"", NULL);
  cells = wt_fields_format_cells (fields, editor, items (editor, "01"));
  g_assert_cmpstr (cells, ==, "Name\tSends\n\"'=1+1\"\t1\n\"a\t\"\"b\"\"\"\t0\n");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/fields/one-step", test_a_change_of_many_is_one_step_or_none);
  g_test_add_func ("/fields/lighting", test_lighting_many_closes_no_loop);
  g_test_add_func ("/fields/lengths", test_lengths_sort_and_the_missing_are_named);
  g_test_add_func ("/fields/copying", test_copied_names_stay_text);
  return g_test_run ();
}
