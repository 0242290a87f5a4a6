/* Office Open XML workbooks (ECMA-376), transitional and strict. */

#include <string.h>

#include "formats/syntax/containers/wt-workbook-private.h"
#include "formats/syntax/wt-strings.h"

#define BOOK "xl/workbook.xml"
#define BOOK_RELATIONS "xl/_rels/workbook.xml.rels"
#define ESCAPE_LENGTH 7 /* as in _x000D_ */

typedef struct
{
  WtSource *source;
  WtArchive *archive;
  WtWorkbook *workbook;

  GHashTable *sheet_paths; /* by the id of their relation */
  const char *strings_path;
  const char *styles_path;
  GPtrArray *strings;
  WtFormatTable *formats;

  /* The string or cell being read. */
  GString *text;
  WtCellPlace place;
  char type[sizeof "inlineStr"];
  WtNumberFormat format;
  gboolean has_formula;
  guint n_rows;
} Reader;

static gboolean
parse_index (const char *text, guint *index)
{
  guint64 number;

  if (text == NULL || !g_ascii_string_to_unsigned (text, 10, 0, G_MAXINT, &number, NULL))
    return FALSE;
  *index = (guint) number;
  return TRUE;
}

/* Reads a reference such as "AB12", and returns what follows it; or NULL. */
static const char *
parse_place (const char *text, WtCellPlace *place)
{
  guint column = 0;
  guint row = 0;

  for (; g_ascii_isalpha (*text) && column <= WT_MAX_SHEET_COLUMNS; text++)
    column = column * 26 + (g_ascii_toupper (*text) - 'A' + 1);
  for (; g_ascii_isdigit (*text) && row <= WT_MAX_SHEET_ROWS; text++)
    row = row * 10 + (*text - '0');
  *place = (WtCellPlace){ row - 1, column - 1 };
  return row > 0 && column > 0 ? text : NULL;
}

static gboolean
read_relation (const WtXmlElement *element, gpointer user_data)
{
  Reader *reader = user_data;
  const char *id = wt_xml_get (element, "Id");
  const char *type = wt_xml_get (element, "Type");
  const char *target = wt_xml_get (element, "Target");
  g_autofree char *absolute = NULL;
  const char *path;

  if (id == NULL || type == NULL || target == NULL)
    return TRUE;
  absolute = g_canonicalize_filename (target, "/xl");
  path = wt_source_keep (reader->source, absolute + 1);
  if (g_str_has_suffix (type, "/worksheet"))
    g_hash_table_insert (reader->sheet_paths, g_strdup (id), (char *) path);
  else if (g_str_has_suffix (type, "/sharedStrings"))
    reader->strings_path = path;
  else if (g_str_has_suffix (type, "/styles"))
    reader->styles_path = path;
  return TRUE;
}

static gboolean
read_style (const WtXmlElement *element, gpointer user_data)
{
  Reader *reader = user_data;
  guint id = 0;

  parse_index (wt_xml_get (element, "numFmtId"), &id);
  if (wt_xml_is (element, "numFmts", "numFmt"))
    wt_format_table_define (reader->formats, id, wt_xml_get (element, "formatCode"));
  else if (wt_xml_is (element, "cellXfs", "xf"))
    wt_format_table_add_style (reader->formats, id);
  return TRUE;
}

/* A string may come in runs of different styles, and with a guide to its pronunciation. */
static void
gather_text (const WtXmlElement *element, const char *text, gsize length, gpointer user_data)
{
  Reader *reader = user_data;

  if (wt_xml_is (element, "c", "v")
      || (g_str_equal (element->name, "t") && !g_str_equal (element->parent, "rPh")))
    g_string_append_len (reader->text, text, (gssize) length);
}

/* Excel writes a character that XML cannot hold as in _x000D_. */
static char *
unescape (const char *text)
{
  GString *plain = g_string_new (NULL);

  while (*text != '\0')
    if (text[0] == '_' && text[1] == 'x' && strspn (text + 2, "0123456789ABCDEFabcdef") == 4
        && text[ESCAPE_LENGTH - 1] == '_')
      {
        gunichar c = (gunichar) g_ascii_strtoull (text + 2, NULL, 16);

        if (c != '\0' && c != '\r')
          g_string_append_unichar (plain, c);
        text += ESCAPE_LENGTH;
      }
    else
      g_string_append_c (plain, *text++);
  return g_string_free (plain, FALSE);
}

static gboolean
end_shared_string (const WtXmlElement *element, const char *text, gpointer user_data)
{
  Reader *reader = user_data;

  if (wt_xml_is (element, "sst", "si"))
    {
      g_autofree char *plain = unescape (reader->text->str);

      g_ptr_array_add (reader->strings, (char *) wt_source_keep (reader->source, plain));
      g_string_truncate (reader->text, 0);
    }
  return TRUE;
}

static gboolean
start_cell (Reader *reader, const WtXmlElement *element)
{
  const char *reference = wt_xml_get (element, "r");
  const char *type = wt_xml_get (element, "t");
  guint style = 0;

  parse_index (wt_xml_get (element, "s"), &style);
  reader->format = wt_format_table_get (reader->formats, style);
  g_strlcpy (reader->type, type != NULL ? type : "n", sizeof reader->type);
  g_string_truncate (reader->text, 0);
  reader->has_formula = FALSE;
  return reference == NULL || parse_place (reference, &reader->place) != NULL
         || wt_source_refuse_damage (reader->source);
}

static gboolean
read_merge (Reader *reader, const char *range)
{
  WtCellPlace first;
  WtCellPlace last;
  const char *rest = range != NULL ? parse_place (range, &first) : NULL;

  if (rest != NULL && *rest == ':' && parse_place (rest + 1, &last) != NULL)
    wt_workbook_merge (reader->workbook, first, last);
  return TRUE;
}

/* Rows and cells need not say where they are. */
static gboolean
start_in_sheet (const WtXmlElement *element, gpointer user_data)
{
  Reader *reader = user_data;

  if (wt_xml_is (element, "row", "c"))
    return start_cell (reader, element);
  if (wt_xml_is (element, "mergeCells", "mergeCell"))
    return read_merge (reader, wt_xml_get (element, "ref"));
  if (wt_xml_is (element, "sheetData", "row"))
    {
      if (!parse_index (wt_xml_get (element, "r"), &reader->n_rows))
        reader->n_rows++;
      reader->place = (WtCellPlace){ reader->n_rows - 1, 0 };
    }
  reader->has_formula |= wt_xml_is (element, "c", "f");
  return TRUE;
}

static gboolean
set_cell (Reader *reader, WtCellPlace place, const char *value)
{
  g_autofree char *plain = NULL;
  double number;
  guint index;

  if (*value == '\0')
    return !reader->has_formula || g_str_equal (reader->type, "str")
           || wt_workbook_set_uncalculated (reader->workbook, place);
  if (g_str_equal (reader->type, "n"))
    return wt_parse_number (value, &number)
               ? wt_workbook_set_number (reader->workbook, place, number, reader->format)
               : wt_source_refuse_damage (reader->source);
  if (g_str_equal (reader->type, "s"))
    return parse_index (value, &index) && index < reader->strings->len
               ? wt_workbook_set_text (reader->workbook, place, reader->strings->pdata[index])
               : wt_source_refuse_damage (reader->source);
  if (g_str_equal (reader->type, "b"))
    return wt_workbook_set_truth (reader->workbook, place, wt_is_one_of (value, "1 true"));
  plain = unescape (value);
  return wt_workbook_set_text (reader->workbook, place, plain);
}

static gboolean
end_in_sheet (const WtXmlElement *element, const char *text, gpointer user_data)
{
  Reader *reader = user_data;
  WtCellPlace place = reader->place;

  if (!wt_xml_is (element, "row", "c"))
    return TRUE;
  reader->place.column++;
  return set_cell (reader, place, g_strstrip (reader->text->str));
}

/* A sheet that is only a chart has no path. */
static gboolean
read_sheet (Reader *reader, const WtXmlElement *element)
{
  const char *id = wt_xml_get (element, "id");
  const char *path = id != NULL ? g_hash_table_lookup (reader->sheet_paths, id) : NULL;
  const char *state = wt_xml_get (element, "state");

  reader->n_rows = 0;
  return path == NULL
         || (wt_workbook_begin_sheet (reader->workbook, wt_xml_get (element, "name"),
                                      state != NULL && !g_str_equal (state, "visible"))
             && wt_archive_parse (reader->archive, path,
                                  &(WtXmlHandlers){ start_in_sheet, end_in_sheet, gather_text },
                                  reader)
             && wt_workbook_end_sheet (reader->workbook));
}

static gboolean
start_in_book (const WtXmlElement *element, gpointer user_data)
{
  Reader *reader = user_data;
  const char *from_1904 = wt_xml_get (element, "date1904");

  if (from_1904 != NULL && wt_is_one_of (from_1904, "1 true"))
    wt_workbook_count_from_1904 (reader->workbook);
  return !wt_xml_is (element, "sheets", "sheet") || read_sheet (reader, element);
}

static gboolean
parse_if_present (Reader *reader, const char *path, const WtXmlHandlers *handlers)
{
  return path == NULL || !wt_archive_has (reader->archive, path)
         || wt_archive_parse (reader->archive, path, handlers, reader);
}

gboolean
wt_is_xlsx (const WtArchive *archive)
{
  return wt_archive_has (archive, BOOK);
}

gboolean
wt_read_xlsx (WtSource *source, WtArchive *archive, WtWorkbook *workbook)
{
  g_autoptr (GHashTable) paths = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (WtFormatTable) formats = wt_format_table_new (source);
  g_autoptr (GPtrArray) strings = g_ptr_array_new ();
  g_autoptr (GString) text = g_string_new (NULL);
  Reader reader = {
    source,      archive, workbook, .sheet_paths = paths, .strings = strings, .formats = formats,
    .text = text
  };

  return wt_archive_parse (archive, BOOK_RELATIONS, &(WtXmlHandlers){ read_relation }, &reader)
         && parse_if_present (&reader, reader.styles_path, &(WtXmlHandlers){ read_style })
         && parse_if_present (&reader, reader.strings_path,
                              &(WtXmlHandlers){ NULL, end_shared_string, gather_text })
         && wt_archive_parse (archive, BOOK, &(WtXmlHandlers){ start_in_book }, &reader);
}
