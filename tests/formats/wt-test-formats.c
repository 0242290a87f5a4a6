#include <archive.h>
#include <archive_entry.h>
#include <locale.h>
#include <string.h>

#include "formats/syntax/wt-strings.h"
#include "wt-test-formats.h"

void
wt_test_init (int *argc, char ***argv)
{
  setlocale (LC_ALL, "");
  g_test_init (argc, argv, NULL);
  if (g_getenv ("WAVETREE_DECIMAL_COMMA") != NULL)
    g_assert_cmpstr (localeconv ()->decimal_point, ==, ",");
}

GBytes *
wt_test_load_sample (const char *name)
{
  g_autofree char *path = g_test_build_filename (G_TEST_DIST, "tests/formats/samples", name, NULL);
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GError) error = NULL;
  GBytes *bytes = wt_load_file (file, NULL, NULL, &error);

  g_assert_no_error (error);
  return bytes;
}

WtImport *
wt_test_try (const WtNetwork *target,
             const char *name,
             GBytes *bytes,
             const WtImportOptions *options,
             GError **error)
{
  return target != NULL ? wt_read_traffic (target, bytes, name, options, error)
                        : wt_read_network (bytes, name, options, error);
}

static WtImport *
read_bytes (const WtNetwork *target,
            const char *name,
            GBytes *bytes,
            const WtImportOptions *options)
{
  g_autoptr (GError) error = NULL;
  WtImport *import = wt_test_try (target, name, bytes, options, &error);

  g_assert_no_error (error);
  wt_test_assert_reopens (import->network);
  return import;
}

WtImport *
wt_test_read (const WtNetwork *target,
              const char *name,
              const char *text,
              const WtImportOptions *options)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));

  return read_bytes (target, name, bytes, options);
}

WtImport *
wt_test_read_sample (const WtNetwork *target, const char *name, const WtImportOptions *options)
{
  g_autoptr (GBytes) bytes = wt_test_load_sample (name);

  return read_bytes (target, name, bytes, options);
}

static void
append_pair (GString *out, const WtNetwork *network, guint index, WtEdge ends, char sign)
{
  g_string_append_printf (out, "%s%s%c%s", index > 0 ? ", " : " ",
                          wt_network_node (network, ends.from)->name, sign,
                          wt_network_node (network, ends.to)->name);
}

char *
wt_test_summarise (const WtNetwork *network)
{
  GString *out = g_string_new (NULL);

  for (WtNode node = 0; node < wt_network_n_nodes (network); node++)
    g_string_append_printf (out, "%s%s", node > 0 ? ", " : "",
                            wt_network_node (network, node)->name);
  g_string_append (out, " |");
  for (guint i = 0; i < wt_network_n_links (network); i++)
    {
      const WtLinkItem *link = wt_network_link (network, i);

      append_pair (out, network, i, (WtEdge){ link->from, link->to }, link->lit ? '-' : '~');
      if (link->km >= 0)
        wt_append_rounded (g_string_append_c (out, ' '), link->km, 6);
    }
  g_string_append (out, " |");
  for (guint i = 0; i < wt_network_n_requests (network); i++)
    {
      const WtRequestItem *request = wt_network_request (network, i);

      append_pair (out, network, i, (WtEdge){ request->from, request->to }, '>');
      if (request->count > 1)
        g_string_append_printf (out, " x%u", request->count);
    }
  return g_string_free (out, FALSE);
}

void
wt_test_assert_reopens (const WtNetwork *network)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) saved = wt_write_document (network, NULL);
  g_autoptr (WtImport) reopened = wt_read_network (saved, "saved", NULL, &error);
  g_autoptr (GBytes) saved_again = NULL;
  g_autofree char *before = wt_test_summarise (network);
  g_autofree char *after = NULL;

  g_assert_no_error (error);
  after = wt_test_summarise (reopened->network);
  g_assert_cmpstr (before, ==, after);
  saved_again = wt_write_document (reopened->network, NULL);
  g_assert_true (g_bytes_equal (saved, saved_again));
}

void
wt_test_assert_matches (const char *text, const char *pattern)
{
  g_assert_nonnull (text);
  if (!g_pattern_match_simple (pattern, text))
    g_assert_cmpstr (text, ==, pattern);
}

void
wt_test_assert_summary (const WtImport *import, const char *expected)
{
  g_autofree char *summary = wt_test_summarise (import->network);

  g_assert_cmpstr (strchr (expected, '|') != NULL ? summary
                                                  : g_strchug (strrchr (summary, '|') + 1),
                   ==, expected);
}

void
wt_test_check_outcome (const WtNetwork *target,
                       const char *name,
                       GBytes *bytes,
                       const WtImportOptions *options,
                       const char *outcome)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (WtImport) import = NULL;

  if (outcome[0] == '!')
    {
      import = wt_test_try (target, name, bytes, options, &error);
      g_assert_null (import);
      wt_test_assert_matches (error->message, outcome + 1);
    }
  else
    {
      import = read_bytes (target, name, bytes, options);
      wt_test_assert_summary (import, outcome);
    }
}

void
wt_test_run_cases (const WtNetwork *target,
                   const char *name,
                   const WtTestCase *cases,
                   guint n_cases)
{
  for (guint i = 0; i < n_cases; i++)
    {
      g_autoptr (GBytes) bytes = g_bytes_new (cases[i].text, strlen (cases[i].text));

      g_test_message ("Case %u", i);
      wt_test_check_outcome (target, name, bytes, &cases[i].options, cases[i].outcome);
    }
}

void
wt_test_run_json_cases (const WtNetwork *target, const WtTestCase *cases, guint n_cases)
{
  for (guint i = 0; i < n_cases; i++)
    {
      g_autofree char *json = g_strdelimit (g_strdup (cases[i].text), "'", '"');

      wt_test_run_cases (target, "t.json",
                         &(WtTestCase){ json, cases[i].outcome, cases[i].options }, 1);
    }
}

static la_ssize_t
append_output (struct archive *zip, void *output, const void *data, size_t size)
{
  g_byte_array_append (output, data, size);
  return (la_ssize_t) size;
}

GBytes *
wt_test_zip (const char *const *members)
{
  GByteArray *output = g_byte_array_new ();
  struct archive *zip = archive_write_new ();

  archive_write_set_format_zip (zip);
  archive_write_set_options (zip, "compression-level=1");
  archive_write_set_bytes_in_last_block (zip, 1);
  archive_write_open (zip, output, NULL, append_output, NULL);
  for (; *members != NULL; members += 2)
    {
      struct archive_entry *entry = archive_entry_new ();

      archive_entry_set_pathname (entry, members[0]);
      archive_entry_set_filetype (entry, AE_IFREG);
      if (**members != '\0' && archive_write_header (zip, entry) >= ARCHIVE_WARN)
        archive_write_data (zip, members[1], strlen (members[1]));
      archive_entry_free (entry);
    }
  archive_write_free (zip);
  return g_byte_array_free_to_bytes (output);
}

WtImport *
wt_test_read_json (const WtNetwork *target, const char *text)
{
  g_autofree char *json = g_strdelimit (g_strdup (text), "'", '"');

  return wt_test_read (target, "t.json", json, NULL);
}

GBytes *
wt_test_workbook (const char *const *sheets)
{
  g_autoptr (GString) xml = g_string_new ("<document-content><body><spreadsheet>");

  for (; *sheets != NULL; sheets++)
    {
      g_auto (GStrv) rows = g_strsplit (*sheets, "\n", -1);

      g_string_append_printf (xml, "<table name='%s'>", rows[0]);
      for (char **row = rows + 1; *row != NULL; row++)
        {
          g_auto (GStrv) cells = g_strsplit (*row, ",", -1);

          g_string_append (xml, "<table-row>");
          for (char **cell = cells; *cell != NULL; cell++)
            g_string_append_printf (xml, "<table-cell><p>%s</p></table-cell>", *cell);
          g_string_append (xml, "</table-row>");
        }
      g_string_append (xml, "</table>");
    }
  g_string_append (xml, "</spreadsheet></body></document-content>");
  return wt_test_zip ((const char *[]){ "mimetype",
                                        "application/vnd.oasis.opendocument.spreadsheet",
                                        "content.xml", xml->str, NULL });
}
