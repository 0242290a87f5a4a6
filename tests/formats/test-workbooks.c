/* The samples called cells are one workbook, as LibreOffice saves it in each format. */

#include <string.h>

#include "formats/syntax/wt-source.h"
#include "wt-test-formats.h"

#define RELATION(id, type, target)                                                                 \
  "<Relationship Id='" id "' Type='x/" type "' Target='" target "'/>"
#define ROW(cells) "<row>" cells "</row>"
#define ODS_ROW(attributes, cells) "<table-row " attributes ">" cells "</table-row>"
#define ODS_TEXT(attributes, text) "<table-cell " attributes "><p>" text "</p></table-cell>"

/* "[Name] 1: a|=2|^a": each sheet with its rows, where "=" marks a number and "^" a covered cell.
 * After "!", the error. */
static char *
describe (GBytes *bytes)
{
  g_autoptr (WtSource) source = wt_source_new (bytes, "t", NULL);
  GString *out;

  if (source->error != NULL)
    return g_strconcat ("!", source->error->message, NULL);
  out = g_string_new (NULL);
  for (guint i = 0; i < wt_workbook_n_sheets (source->workbook); i++)
    {
      const WtSheet *sheet = wt_workbook_sheet (source->workbook, i);

      g_string_append_printf (out, "[%s%s]", sheet->name, sheet->is_hidden ? ", hidden" : "");
      for (const WtSheetRow *row = sheet->rows; row != NULL && row < sheet->rows + sheet->n_rows;
           row++)
        {
          g_string_append_printf (out, " %u: ", row->number);
          for (guint j = 0; j < row->n_cells; j++)
            g_string_append_printf (out, "%s%s%s%s", j > 0 ? "|" : "",
                                    row->cells[j].is_covered ? "^" : "",
                                    row->cells[j].is_number ? "=" : "", row->cells[j].text);
        }
    }
  return g_string_free (out, FALSE);
}

/* Takes @bytes. */
static void
assert_reads (GBytes *bytes, const char *pattern)
{
  g_autofree char *description = describe (bytes);

  wt_test_assert_matches (description, pattern);
  g_bytes_unref (bytes);
}

static GBytes *
make_xlsx (const char *rows, const char *merges)
{
  g_autofree char *sheet = g_strdup_printf (
      "<worksheet><sheetData>%s</sheetData><mergeCells>%s</mergeCells></worksheet>", rows, merges);

  return wt_test_zip ((const char *const[]){
      "xl/workbook.xml",
      "<workbook><workbookPr date1904='1'/><sheets><sheet name='Chart' id='c'/>"
      "<sheet name='S' id='a'/></sheets></workbook>",
      "xl/_rels/workbook.xml.rels",
      "<Relationships>" RELATION ("a", "worksheet", "/xl/Sheet.xml")
          RELATION ("b", "sharedStrings", "strings.xml") RELATION ("c", "chartsheet", "chart.xml")
              RELATION ("d", "styles", "../styles.xml") "</Relationships>",
      "xl/strings.xml",
      "<sst><si><r><t>New </t></r><r><t>York</t></r><rPh><t>nyu</t></rPh></si>"
      "<si><t>a_x000D_b_x005F_x0041_</t></si></sst>",
      "styles.xml",
      "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='0.0,\\ \"km\";[Red]0'/>"
      "<numFmt numFmtId='165' formatCode='[Red]0.00E+00_)'/></numFmts><cellXfs><xf/>"
      "<xf numFmtId='164'/><xf numFmtId='14'/><xf numFmtId='165'/></cellXfs></styleSheet>",
      "xl/sheet.xml", sheet, NULL });
}

static GBytes *
make_ods (const char *rows)
{
  g_autofree char *content = g_strdup_printf (
      "<document-content><spreadsheet><table name='S'>%s</table></spreadsheet></document-content>",
      rows);

  return wt_test_zip ((const char *const[]){ "content.xml", content, NULL });
}

static void
test_samples (void)
{
  static const char *const names[] = { "cells.xlsx", "cells.ods", "cells.xls" };

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    {
      g_autoptr (GBytes) whole = wt_test_load_sample (names[i]);

      assert_reads (g_bytes_ref (whole),
                    "[Cells & more] 1: Title|^Title|^Title 2: Évry|=12.5|=25 3: 東京|=-3|Évry Sud "
                    "4: *|#DIV/0!|=0.3 5: 2024-03-01|=800 m|=80000 8: Hub|=7|=7 9: ^Hub|=7|=7 "
                    "10: |=7|=7[Old, hidden] 2: |x");
      for (gsize size = 4; size + 600 < g_bytes_get_size (whole); size += 211)
        assert_reads (g_bytes_new_from_bytes (whole, 0, size), "!*damaged*");
    }
}

static void
test_xlsx (void)
{
  static const char *const cases[][3] = {
    { ROW ("<c t='s'><v>0</v></c><c/><c t='s'><v>1</v></c>"), "", "[S] 1: New York||ab_x0041_" },
    { "<row r='3'><c r='B3' t='inlineStr'><is><t> x </t></is></c><c><v>1E3</v></c></row>", "",
      "[S] 3: |x|=1000" },
    { ROW ("<c s='1'><v>80500</v></c><c s='2'><v>1</v></c><c s='3'><v>2</v></c>"), "",
      "[S] 1: =80.5 km|1904-01-02|=2" },
    { ROW ("<c><f>1+1</f><v/></c><c t='str'><f>\"\"</f><v/></c>"), "",
      "[S] 1: #N/A (formula never calculated)" },
    { ROW ("<c><v>1</v></c>") ROW ("<c r='B2'><v>2</v></c>"), "<mergeCell ref='A1:A1048576'/>",
      "[S] 1: =1 2: ^=1|=2" },
    { ROW ("<c t='b'><v>1</v></c><c t='e'><v>#REF!</v></c>"), "", "[S] 1: TRUE|#REF!" },
    { ROW ("<c t='s'><v>2</v></c>"), "", "!*damaged*" },
    { ROW ("<c r='ZZZ1'><v>2</v></c>"), "", "!A cell lies outside its sheet" },
    { "<row>", "", "!xl/Sheet.xml, line 1: Broken XML*" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_reads (make_xlsx (cases[i][0], cases[i][1]), cases[i][2]);
}

static void
test_ods (void)
{
  static const char *const cases[][2] = {
    { ODS_ROW ("", ODS_TEXT ("", "New<s/><span>York</span> City")), "[S] 1: New York City" },
    { ODS_ROW ("number-rows-repeated='2'", ODS_TEXT ("number-columns-repeated='2'", "a")) ODS_ROW (
          "number-rows-repeated='1048000'", "<table-cell number-columns-repeated='16384'/>")
          ODS_ROW ("", ODS_TEXT ("", "z")),
      "[S] 1: a|a 2: a|a 1048003: z" },
    { ODS_ROW ("", ODS_TEXT ("value-type='float' value='1200.5'", "1 200,50 km")),
      "[S] 1: =1200.5 km" },
    { ODS_ROW ("", ODS_TEXT ("formula='=x' value-type='float' value='0'", "Err:502")),
      "[S] 1: #VALUE!" },
    { ODS_ROW ("", "<table-cell formula='=1+1'/>"), "[S] 1: #N/A (formula never calculated)" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_reads (make_ods (cases[i][0]), cases[i][1]);
}

static void
test_foreign_archives (void)
{
  assert_reads (wt_test_zip ((const char *const[]){ "notes.txt", "from,to", NULL }),
                "!This archive is not*");
  assert_reads (wt_test_zip ((const char *const[]){ "content.xml", "<text/>", NULL }),
                "!The file has no sheet of cells");
  assert_reads (wt_test_zip ((const char *const[]){ "content.xml", "?", "META-INF/manifest.xml",
                                                    "<m><encryption-data/></m>", NULL }),
                "!*password*");
}

static void
test_limits (void)
{
  g_autofree char *spaces = g_strnfill (WT_MAX_FILE_BYTES + 1, ' ');
  g_autofree char *letters = g_strnfill (100000, 'a');
  g_autofree char *repeated =
      g_strdup_printf (ODS_ROW ("number-rows-repeated='1000000'", ODS_TEXT ("", "%s")), letters);

  assert_reads (wt_test_zip ((const char *const[]){ "content.xml", spaces, NULL }),
                "!The file unpacks to more than the limit of 64 MiB");
  assert_reads (make_ods (repeated), "!The workbook passes the limit*");
}

int
main (int argc, char **argv)
{
  wt_test_init (&argc, &argv);
  g_test_add_func ("/workbooks/samples", test_samples);
  g_test_add_func ("/workbooks/xlsx", test_xlsx);
  g_test_add_func ("/workbooks/ods", test_ods);
  g_test_add_func ("/workbooks/foreign-archives", test_foreign_archives);
  g_test_add_func ("/workbooks/limits", test_limits);
  return g_test_run ();
}
