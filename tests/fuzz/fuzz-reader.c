/* The libFuzzer target of the readers that WAVETREE_READER names, between commas. For "any", the
 * content chooses. Without that variable it lists the readers. Any input must give either a message
 * or a network that can be saved and opened again. */

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "formats/import/columns/wt-reading.h"
#include "formats/import/wt-readers.h"
#include "wt-test-formats.h"

#define TARGET "from,to\nÉvry,Melun\nMelun,R&D\n"

/* Checksums would reject every mutant of an archive. So an input that begins with this mark is the
 * names and texts of members, each after such a mark, and is packed before it is read. */
#define MEMBER_MARK "\f"

int LLVMFuzzerInitialize (int *argc, char ***argv);
int LLVMFuzzerTestOneInput (const uint8_t *data, size_t size);

static GPtrArray *fuzzed; /* with NULL for any reader */
static WtImport *target;

int
LLVMFuzzerInitialize (int *argc, char ***argv)
{
  const char *wanted = g_getenv ("WAVETREE_READER");
  g_auto (GStrv) names = g_strsplit (wanted != NULL ? wanted : "", ",", -1);

  g_log_set_always_fatal (G_LOG_LEVEL_WARNING | G_LOG_LEVEL_CRITICAL);
  fuzzed = g_ptr_array_new ();
  if (g_strv_contains ((const char *const *) names, "any"))
    g_ptr_array_add (fuzzed, NULL);
  for (guint i = 0; wt_readers[i] != NULL; i++)
    if (g_strv_contains ((const char *const *) names, wt_readers[i]->name))
      g_ptr_array_add (fuzzed, (gpointer) wt_readers[i]);
  if (fuzzed->len == 0 || fuzzed->len < g_strv_length (names))
    {
      for (guint i = 0; wt_readers[i] != NULL; i++)
        g_print ("%s\n", wt_readers[i]->name);
      exit (wanted != NULL);
    }
  target = wt_test_read (NULL, "target.csv", TARGET, NULL);
  return 0;
}

static GBytes *
pack (const uint8_t *data, size_t size)
{
  g_autofree char *text = g_strndup ((const char *) data + 1, size - 1);
  g_auto (GStrv) members = g_strsplit (text, MEMBER_MARK, -1);
  guint n_parts = g_strv_length (members);

  if (n_parts % 2 == 1)
    g_clear_pointer (&members[n_parts - 1], g_free);
  return wt_test_zip ((const char *const *) members);
}

static void
try_reading (const WtReader *reader, const WtNetwork *onto, GBytes *bytes, WtImportOptions options)
{
  g_autoptr (WtReading) reading = options.reading = wt_reading_new ();
  g_autoptr (GError) error = NULL;
  g_autoptr (WtImport) import = wt_read_with (reader, onto, bytes, "input.dat", &options, &error);
  const char *told = import != NULL ? import->notice : error->message;

  g_assert_true ((import == NULL) == (error != NULL));
  g_assert_true (told == NULL || g_utf8_validate (told, -1, NULL));
  g_assert_true (g_utf8_validate (reading->summary->str, -1, NULL));
  if (import != NULL)
    wt_test_assert_reopens (import->network);
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autoptr (GBytes) bytes =
      size > 0 && data[0] == MEMBER_MARK[0] ? pack (data, size) : g_bytes_new_static (data, size);
  g_autoptr (GArray) choices = wt_column_choices_new ();
  WtImportOptions options = { .unit = size % 3 == 0 ? 2.5 : 0,
                              .duplex = size % 2 == 0,
                              .table.columns = choices };

  /* Now and then the user gives a column a role, however wrong. */
  if (size % 5 == 4)
    {
      WtColumnChoice choice = { data[size - 1] % WT_N_COLUMN_ROLES, NULL,
                                data[size - 2] % 8 == 0
                                    ? g_strdup (WT_ALL_CELLS)
                                    : g_strdup_printf ("#%u", data[size - 2] % 8U) };

      g_array_append_val (choices, choice);
    }

  /* Or gives one of the tables a shape. */
  if (size % 4 == 3)
    {
      WtTableChoices *tables[] = { &options.table, &options.nodes, &options.requests };
      guint part = data[size - 1] % G_N_ELEMENTS (tables);

      tables[part]->layout = data[size - 2] % (WT_TABLE_LEFT_OUT + (part > 0));
      tables[part]->header = data[size - 3] % 8U == 7 ? WT_NO_HEADER : data[size - 3] % 8U;
      tables[part]->columns = choices;
    }
  for (guint i = 0; i < fuzzed->len; i++)
    {
      try_reading (fuzzed->pdata[i], NULL, bytes, options);
      try_reading (fuzzed->pdata[i], target->network, bytes, options);
    }

  /* Now and then the content chooses the reader. */
  if (size % 7 == 0)
    try_reading (NULL, NULL, bytes, options);
  return 0;
}
