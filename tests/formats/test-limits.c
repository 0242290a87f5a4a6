/* Each limit, in each reader that could pass it. */

#include "model/edit/wt-traffic-patterns.h"
#include "wt-test-formats.h"

#define DOCUMENT "{\"format\": \"wavetree\", \"version\": 1, "

/* A text with @item in the middle @count times, in which %u counts from 0. */
typedef struct
{
  const char *name;
  const char *opening;
  const char *item;
  guint count;
  const char *closing;
  const char *limit;
} Excess;

static void
test_excess (void)
{
  static const Excess excesses[] = {
    { "t.wavetree", DOCUMENT "\"x\": ", "[", 100000, "", "64 levels" },
    { "t.json", "{\"elements\": ", "[", 64, "", "64 levels" },
    { "t.gml", "graph [", " a [", 100000, "", "64 levels" },
    { "t.graphml", "<graphml>", "<a>", 100000, "", "64 levels" },
    { "t.n2p", "<network>", "<a>", 64, "", "64 levels" },
    { "t.graphml", "<graphml", " a%u=''", 257, "/>", "256 attributes" },
    { "t.graphml", "<graphml>", "<a%u/>", 20000, "</graphml>", "10,000 different names" },

    { "t.wavetree", DOCUMENT "\"nodes\": [{\"name\": \"", "é", 257, "\"}]}", "256 characters" },
    { "t.gml", "graph [ node [ id 1 label \"", "é", 257, "\" ] ]", "256 characters" },
    { "t.csv", "from,to\nP,", "é", 257, "\n", "256 characters" },
    { "t.csv", "from,to\n", ",", 200001, "x", "200,000 columns" },

    { "t.wavetree", DOCUMENT "\"nodes\": [", "{\"name\": \"%u\"},", 200001, "{}]}",
      "200,000 nodes" },
    { "t.txt", "NODES (", " %u", 200001, " )", "200,000 nodes" },

    { "t.wavetree", DOCUMENT "\"nodes\": [{\"name\": \"A\"}, {\"name\": \"B\"}], \"requests\": [",
      "{\"from\": \"A\", \"to\": \"B\", \"count\": 500001},", 2, "{}]}", "1,000,000 channels" },
    { "t.txt", "NODES ( a b ) DEMANDS (", " D ( a b ) 1 1e300 1", 1, " )", "1,000,000 channels" },
  };

  for (const Excess *excess = excesses; excess < excesses + G_N_ELEMENTS (excesses); excess++)
    {
      GString *text = g_string_new (excess->opening);
      g_autoptr (GBytes) bytes = NULL;
      g_autoptr (GError) error = NULL;
      g_autofree char *pattern = g_strdup_printf ("%s, line *%s*", excess->name, excess->limit);

      for (guint i = 0; i < excess->count; i++)
        g_string_append_printf (text, excess->item, i);
      bytes = g_string_free_to_bytes (g_string_append (text, excess->closing));
      g_assert_null (
          wt_read_network (bytes, excess->name, &(WtImportOptions){ .unit = 1 }, &error));
      wt_test_assert_matches (error->message, pattern);
      g_assert_error (error, WT_ERROR, WT_ERROR_LIMIT);
    }
}

static void
test_at_the_limit (void)
{
  g_autofree char *name = g_strnfill (WT_MAX_NAME_CHARS, 'n');
  g_autofree char *opened = g_strnfill (WT_MAX_NESTING - 1, '[');
  g_autofree char *closed = g_strnfill (WT_MAX_NESTING - 1, ']');
  g_autofree char *document = g_strdup_printf (
      DOCUMENT "\"x\": %s%s, \"nodes\": [{\"name\": \"%s\"}, {\"name\": \"B\"}], \"requests\": "
               "[{\"from\": \"%s\", \"to\": \"B\", \"count\": 1000000}]}",
      opened, closed, name, name);
  g_autofree char *twins = g_strdup_printf (
      "graph [ node [ id 1 label \"%s\" ] node [ id 2 label \"%s\" ] ]", name, name);
  g_autoptr (WtImport) full = wt_test_read (NULL, "t", document, NULL);
  g_autoptr (WtImport) renamed = wt_test_read (NULL, "t", twins, NULL);
  g_autoptr (GError) error = NULL;

  g_assert_cmpuint (wt_network_count_channels (full->network), ==, WT_MAX_CHANNELS);
  g_assert_false (wt_add_reverse_requests (full->network, &error));
  g_assert_error (error, WT_ERROR, WT_ERROR_LIMIT);
  g_assert_cmpuint (wt_network_n_requests (full->network), ==, 1);
  wt_test_assert_matches (wt_network_node (renamed->network, 1)->name, "nnn* (2)");
}

int
main (int argc, char **argv)
{
  wt_test_init (&argc, &argv);
  g_test_add_func ("/limits/excess", test_excess);
  g_test_add_func ("/limits/at-the-limit", test_at_the_limit);
  return g_test_run ();
}
