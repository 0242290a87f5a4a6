/* OpenDocument spreadsheets. */

#include <string.h>

#include "formats/syntax/containers/wt-workbook-private.h"
#include "formats/syntax/wt-strings.h"

#define CONTENT "content.xml"
#define MANIFEST "META-INF/manifest.xml"

typedef struct
{
  WtSource *source;
  WtWorkbook *workbook;
  GHashTable *hidden_styles;
  const char *style;       /* that is being defined */
  gboolean scales_numbers; /* some format shows a number in thousands */

  /* These are 0 outside a sheet, a cell and a paragraph of a cell. */
  guint sheet_depth;
  guint cell_depth;
  guint paragraph_depth;

  WtCellPlace place;
  guint n_rows; /* that the current row stands for */
  guint n_columns;
  char *type;
  char *value;
  gboolean has_formula;
  gboolean has_paragraph;
  GString *shown;
} Reader;

static guint
get_count (const WtXmlElement *element, const char *name)
{
  const char *text = wt_xml_get (element, name);
  guint64 count = text != NULL ? g_ascii_strtoull (text, NULL, 10) : 1;

  return (guint) CLAMP (count, 1, WT_MAX_SHEET_ROWS);
}

/* Empty cells may run far past the edge, where a full one is refused. */
static guint
advance (guint index, guint count)
{
  return MIN (index + count, WT_MAX_SHEET_ROWS);
}

static void
read_style (Reader *reader, const WtXmlElement *element)
{
  if (g_str_equal (element->name, "style"))
    reader->style = wt_source_keep (reader->source, wt_xml_get (element, "name"));
  else if (wt_xml_is (element, "style", "table-properties") && reader->style != NULL
           && g_strcmp0 (wt_xml_get (element, "display"), "false") == 0)
    g_hash_table_add (reader->hidden_styles, (char *) reader->style);
  reader->scales_numbers |= wt_xml_get (element, "display-factor") != NULL;
}

static gboolean
start_sheet (Reader *reader, const WtXmlElement *element)
{
  const char *style = wt_xml_get (element, "style-name");

  reader->sheet_depth = element->depth;
  reader->place = (WtCellPlace){ 0, 0 };
  return wt_workbook_begin_sheet (reader->workbook, wt_xml_get (element, "name"),
                                  style != NULL
                                      && g_hash_table_contains (reader->hidden_styles, style));
}

static void
start_cell (Reader *reader, const WtXmlElement *element)
{
  static const char *const holders[] = { "value", "date-value", "boolean-value", "string-value" };
  WtCellPlace last = { reader->place.row + get_count (element, "number-rows-spanned") - 1,
                       reader->place.column + get_count (element, "number-columns-spanned") - 1 };

  reader->cell_depth = element->depth;
  reader->has_paragraph = FALSE;
  reader->n_columns = get_count (element, "number-columns-repeated");
  reader->has_formula = wt_xml_get (element, "formula") != NULL;
  reader->type = g_strdup (wt_xml_get (element, "value-type"));
  for (guint i = 0; i < G_N_ELEMENTS (holders) && reader->value == NULL; i++)
    reader->value = g_strdup (wt_xml_get (element, holders[i]));
  g_string_truncate (reader->shown, 0);
  if (last.row > reader->place.row || last.column > reader->place.column)
    wt_workbook_merge (reader->workbook, reader->place, last);
}

/* Comments and drawings have paragraphs too, but deeper down. */
static void
start_in_cell (Reader *reader, const WtXmlElement *element)
{
  if (element->depth == reader->cell_depth + 1 && g_str_equal (element->name, "p"))
    {
      reader->paragraph_depth = element->depth;
      reader->has_paragraph = TRUE;
      if (reader->shown->len > 0)
        g_string_append_c (reader->shown, '\n');
    }
  else if (reader->paragraph_depth > 0 && wt_is_one_of (element->name, "s tab line-break"))
    g_string_append_c (reader->shown, ' ');
}

static gboolean
on_start (const WtXmlElement *element, gpointer user_data)
{
  Reader *reader = user_data;

  if (reader->cell_depth > 0)
    start_in_cell (reader, element);
  else if (reader->sheet_depth == 0 && wt_xml_is (element, "spreadsheet", "table"))
    return start_sheet (reader, element);
  else if (reader->sheet_depth == 0)
    read_style (reader, element);
  else if (g_str_equal (element->name, "table-row"))
    reader->n_rows = get_count (element, "number-rows-repeated");
  else if (wt_is_one_of (element->name, "table-cell covered-table-cell"))
    start_cell (reader, element);
  return TRUE;
}

static void
on_text (const WtXmlElement *element, const char *text, gsize length, gpointer user_data)
{
  Reader *reader = user_data;

  if (reader->paragraph_depth > 0)
    g_string_append_len (reader->shown, text, (gssize) length);
}

/* The word after a number as it is shown, such as "km" in "1 200,5 km"; or NULL. */
static const char *
find_unit (const char *shown)
{
  const char *p = shown + strlen (shown);

  while (p > shown && !g_ascii_isdigit (p[-1]))
    p--;
  if (p == shown)
    return NULL;
  while (g_unichar_isspace (g_utf8_get_char (p)))
    p = g_utf8_next_char (p);
  return g_unichar_isalpha (g_utf8_get_char (p)) ? p : NULL;
}

/* A formula that failed may have the value 0, and its error only in what is shown. */
static gboolean
set_cell (Reader *reader, WtCellPlace place)
{
  const char *shown = reader->shown->str;
  const char *type = reader->type != NULL ? reader->type : "";
  const char *value = reader->value != NULL ? reader->value : "";
  WtNumberFormat format = { .unit = find_unit (shown) };
  double number;

  if (reader->has_formula && g_str_has_prefix (shown, "Err:"))
    return wt_workbook_set_text (reader->workbook, place, "#VALUE!");
  if (reader->has_formula && shown[0] == '#' && shown[1] != '#')
    return wt_workbook_set_text (reader->workbook, place, shown);
  if (reader->has_formula && *type == '\0' && !reader->has_paragraph)
    return wt_workbook_set_uncalculated (reader->workbook, place);
  if (g_str_equal (type, "boolean"))
    return wt_workbook_set_truth (reader->workbook, place, wt_is_one_of (value, "true 1"));
  if (format.unit != NULL && reader->scales_numbers)
    return wt_workbook_set_text (reader->workbook, place, shown);
  if (wt_is_one_of (type, "float percentage currency") && wt_parse_number (value, &number))
    return wt_workbook_set_number (reader->workbook, place, number, format);
  return wt_workbook_set_text (reader->workbook, place, *value != '\0' ? value : shown);
}

static gboolean
end_cell (Reader *reader)
{
  WtCellPlace place = reader->place;
  gboolean is_empty = *g_strstrip (reader->shown->str) == '\0' && !reader->has_formula
                      && (reader->value == NULL || *g_strstrip (reader->value) == '\0');

  reader->place.column = advance (place.column, reader->n_columns);
  for (; !is_empty && place.column < MIN (reader->place.column, WT_MAX_SHEET_COLUMNS + 1);
       place.column++)
    if (!set_cell (reader, place))
      return FALSE;
  reader->cell_depth = 0;
  g_clear_pointer (&reader->type, g_free);
  g_clear_pointer (&reader->value, g_free);
  return TRUE;
}

static gboolean
end_row (Reader *reader)
{
  guint row = reader->place.row;

  reader->place = (WtCellPlace){ advance (row, reader->n_rows), 0 };
  return wt_workbook_repeat_row (reader->workbook, row, reader->n_rows - 1);
}

static gboolean
on_end (const WtXmlElement *element, const char *text, gpointer user_data)
{
  Reader *reader = user_data;

  if (element->depth == reader->paragraph_depth)
    reader->paragraph_depth = 0;
  if (reader->cell_depth > 0)
    return element->depth > reader->cell_depth || end_cell (reader);
  if (reader->sheet_depth == 0)
    return TRUE;
  if (element->depth > reader->sheet_depth)
    return !g_str_equal (element->name, "table-row") || end_row (reader);
  reader->sheet_depth = 0;
  return wt_workbook_end_sheet (reader->workbook);
}

static gboolean
check_not_encrypted (const WtXmlElement *element, gpointer user_data)
{
  return !g_str_equal (element->name, "encryption-data") || wt_source_refuse_password (user_data);
}

gboolean
wt_is_ods (const WtArchive *archive)
{
  return wt_archive_has (archive, CONTENT) || wt_archive_has (archive, "encrypted-package");
}

gboolean
wt_read_ods (WtSource *source, WtArchive *archive, WtWorkbook *workbook)
{
  g_autoptr (GHashTable) hidden_styles = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GString) shown = g_string_new (NULL);
  Reader reader = { source, workbook, hidden_styles, .shown = shown };

  if (!wt_archive_has (archive, CONTENT))
    return wt_source_refuse_password (source);
  if (!wt_archive_has (archive, MANIFEST)
      || wt_archive_parse (archive, MANIFEST, &(WtXmlHandlers){ check_not_encrypted }, source))
    wt_archive_parse (archive, CONTENT, &(WtXmlHandlers){ on_start, on_end, on_text }, &reader);
  g_free (reader.type);
  g_free (reader.value);
  return source->error == NULL;
}
