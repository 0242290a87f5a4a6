/* The libFuzzer target of the reader that WAVETREE_READER names. Without that variable it lists the
 * readers. Any input must give either a message or a network that can be saved and opened again. */

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "formats/import/wt-readers.h"
#include "wt-test-formats.h"

#define TARGET "from,to\nÉvry,Melun\nMelun,R&D\n"

int LLVMFuzzerInitialize (int *argc, char ***argv);
int LLVMFuzzerTestOneInput (const uint8_t *data, size_t size);

static const WtReader *fuzzed;
static WtImport *target;

int
LLVMFuzzerInitialize (int *argc, char ***argv)
{

  g_log_set_always_fatal (G_LOG_LEVEL_WARNING | G_LOG_LEVEL_CRITICAL);
  for (guint i = 0; wt_readers[i] != NULL; i++)
    if (g_strcmp0 (wt_readers[i]->name, g_getenv ("WAVETREE_READER")) == 0)
      fuzzed = wt_readers[i];
  if (fuzzed == NULL)
    {
      for (guint i = 0; wt_readers[i] != NULL; i++)
        g_print ("%s\n", wt_readers[i]->name);
      exit (g_getenv ("WAVETREE_READER") != NULL);
    }
  target = wt_test_read (NULL, "target.csv", TARGET, NULL);
  return 0;
}

static void
try_reading (const WtReader *reader,
             const WtNetwork *onto,
             GBytes *bytes,
             const WtImportOptions *options)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (WtImport) import = wt_read_with (reader, onto, bytes, "input.dat", options, &error);
  const char *told = import != NULL ? import->notice : error->message;

  g_assert_true ((import == NULL) == (error != NULL));
  g_assert_true (told == NULL || g_utf8_validate (told, -1, NULL));
  if (import != NULL)
    wt_test_assert_reopens (import->network);
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (data, size);
  WtImportOptions options = { .unit = size % 3 == 0 ? 2.5 : 0, .duplex = size % 2 == 0 };

  try_reading (fuzzed, NULL, bytes, &options);
  try_reading (fuzzed, target->network, bytes, &options);

  /* Now and then the content chooses the reader. */
  if (size % 7 == 0)
    try_reading (NULL, NULL, bytes, &options);
  return 0;
}
