/* Encodings and line ends, in every format; and files that are not text. */

#include <string.h>

#include "wt-test-formats.h"

typedef struct
{
  const char *encoding;
  const char *mark;
  const char *line_end;
} Saving;

static GBytes *
save_again (GBytes *clean, const Saving *saving)
{
  g_autoptr (GString) text =
      g_string_new_len (g_bytes_get_data (clean, NULL), (gssize) g_bytes_get_size (clean));
  gsize size;
  char *data;

  g_string_replace (text, "\n", saving->line_end, 0);
  g_string_prepend (text, saving->mark);
  data = g_convert_with_fallback (text->str, -1, saving->encoding, "UTF-8", ">", NULL, &size, NULL);
  return g_bytes_new_take (data, size);
}

static void
test_savings (void)
{
  static const char *const names[] = { "ring.csv",          "ring.gml",        "ring.graphml",
                                       "ring.n2p",          "ring-sndlib.txt", "ring-gnpy.json",
                                       "version-1.wavetree" };
  static const Saving savings[] = {
    { "UTF-8", "\ufeff", "\r\n" },  { "UTF-8", "", "\r" },    { "UTF-16LE", "\ufeff", "\r\n" },
    { "UTF-16BE", "\ufeff", "\n" }, { "UTF-16LE", "", "\n" }, { "UTF-32LE", "\ufeff", "\n" },
    { "WINDOWS-1252", "", "\r\n" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    for (guint j = 0; j < G_N_ELEMENTS (savings); j++)
      {
        g_autoptr (GBytes) bytes = wt_test_load_sample (names[i]);
        g_autoptr (GBytes) saved = save_again (bytes, &savings[j]);
        g_autoptr (GError) error = NULL;
        g_autoptr (WtImport) clean = wt_read_network (bytes, names[i], NULL, NULL);
        g_autoptr (WtImport) import = wt_read_network (saved, names[i], NULL, &error);

        g_assert_no_error (error);
        g_assert_true (wt_network_equal (clean->network, import->network));
      }
}

static void
test_faults (void)
{
  static const WtTestCase cases[] = {
    { "<?xml version='1.0' encoding='ISO-8859-2'?><graphml><graph><node id='\xa3\xf3\x64\xbc'/>"
      "</graph></graphml>",
      "Łódź | |" },
    { "from,to\nÉvry,Melun\nMelun,R\xff\n", "!t, line 3: The text is not valid UTF-8*" },
    { "from,to\nR\xff,Melun\nMelun,Évry\n", "!t, line 2: The text is not valid UTF-8*" },
    { "\xff\xfe\x66", "!t: The text is not valid UTF-16LE*" },
    { "PK\x03\x04", "!t: The file is damaged or cut short*" },
    { "\xd0\xcf\x11\xe0", "!t: This is not a workbook of Excel 97 or later*" },
    { "\x1f\x8b\x08", "!t: This file is compressed*" },
    { "\x89PNG\r\n", "!t: This is a picture*" },
    { "<html></html>", "!t: This is not a format that Wavetree knows*" },
    { "", "!t: The file is empty" },
  };

  wt_test_run_cases (NULL, "t", cases, G_N_ELEMENTS (cases));
}

static void
test_nul (void)
{
  static const char blemished[] = "from,to\nP\0,Q\n";
  static const char binary[] = "\177ELF\2\1\1\0\0\0";
  g_autoptr (GBytes) first = g_bytes_new_static (blemished, sizeof blemished - 1);
  g_autoptr (GBytes) second = g_bytes_new_static (binary, sizeof binary - 1);
  g_autoptr (GError) error = NULL;

  g_assert_null (wt_read_network (first, "t.csv", NULL, &error));
  wt_test_assert_matches (error->message, "t.csv, line 2: *NUL*");
  g_clear_error (&error);
  g_assert_null (wt_read_network (second, "t.csv", NULL, &error));
  g_assert_error (error, WT_ERROR, WT_ERROR_UNSUPPORTED);
}

int
main (int argc, char **argv)
{
  wt_test_init (&argc, &argv);
  g_test_add_func ("/encodings/savings", test_savings);
  g_test_add_func ("/encodings/faults", test_faults);
  g_test_add_func ("/encodings/nul", test_nul);
  return g_test_run ();
}
