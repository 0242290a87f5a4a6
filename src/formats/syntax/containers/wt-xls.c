/* Workbooks of Excel 97 to 2003 (BIFF8, in [MS-XLS]).
 *
 * FreeXL 1.0.6 would misread them: it gives a formula as an empty cell and #REF! as the number 1,
 * fails on a workbook that holds an empty string, and knows nothing of merged cells, hidden sheets
 * or the units in number formats. */

#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/syntax/containers/wt-compound-file.h"
#include "formats/syntax/containers/wt-workbook-private.h"

#define BIFF8 0x0600
#define RECORD_HEADER_BYTES 4

typedef enum
{
  RECORD_FORMULA = 0x0006,
  RECORD_END = 0x000a,
  RECORD_DATE_1904 = 0x0022,
  RECORD_PASSWORD = 0x002f,
  RECORD_CONTINUE = 0x003c,
  RECORD_SHEET = 0x0085,
  RECORD_PACKED_NUMBERS = 0x00bd,
  RECORD_RICH_LABEL = 0x00d6,
  RECORD_STYLE = 0x00e0,
  RECORD_MERGES = 0x00e5,
  RECORD_SHARED_STRINGS = 0x00fc,
  RECORD_SHARED_LABEL = 0x00fd,
  RECORD_NUMBER = 0x0203,
  RECORD_LABEL = 0x0204,
  RECORD_TRUTH_OR_ERROR = 0x0205,
  RECORD_FORMULA_TEXT = 0x0207,
  RECORD_PACKED_NUMBER = 0x027e,
  RECORD_FORMAT = 0x041e,
  RECORD_BEGIN = 0x0809,
} RecordType;

/* The first byte of a formula's result that is not a number. */
enum
{
  RESULT_TRUTH = 1,
  RESULT_ERROR = 2,
};

/* The flags of a string. */
enum
{
  STRING_IS_WIDE = 1 << 0,
  STRING_HAS_PHONETICS = 1 << 2,
  STRING_HAS_RUNS = 1 << 3,
};

typedef struct
{
  const char *name;
  gsize start;
  gboolean is_hidden;
} Sheet;

typedef struct
{
  WtSource *source;
  WtWorkbook *workbook;
  const guint8 *data;
  gsize size;

  RecordType type;
  gsize at;  /* the next byte of the record */
  gsize end; /* of the record */

  GArray *sheets;
  GPtrArray *strings;
  WtFormatTable *formats;
  WtCellPlace formula; /* the last, whose text is in a later record */
} Reader;

static gboolean
is_sound (const Reader *reader)
{
  return reader->source->error == NULL;
}

static gboolean
next_record (Reader *reader)
{
  const guint8 *header = reader->data + reader->end;
  gsize n_left = reader->size - reader->end;

  if (n_left < RECORD_HEADER_BYTES || n_left - RECORD_HEADER_BYTES < wt_get_uint16 (header + 2))
    return wt_source_refuse_damage (reader->source);
  reader->type = wt_get_uint16 (header);
  reader->at = reader->end + RECORD_HEADER_BYTES;
  reader->end = reader->at + wt_get_uint16 (header + 2);
  return is_sound (reader);
}

/* A little-endian number, which may lie in a record that continues this one. 0 on failure. */
static guint64
take (Reader *reader, guint n_bytes)
{
  guint64 number = 0;

  for (guint i = 0; i < n_bytes; i++)
    {
      while (reader->at == reader->end)
        if (!next_record (reader) || reader->type != RECORD_CONTINUE)
          return wt_source_refuse_damage (reader->source);
      number |= (guint64) reader->data[reader->at++] << 8 * i;
    }
  return number;
}

/* Where the characters run on into another record, that says again how wide they are. */
static const char *
take_string (Reader *reader, guint n_length_bytes)
{
  guint length = take (reader, n_length_bytes);
  guint flags = take (reader, 1);
  guint64 n_extra = flags & STRING_HAS_RUNS ? 4 * take (reader, 2) : 0;
  g_autofree gunichar2 *units = g_new (gunichar2, length + 1);
  g_autofree char *text = NULL;

  n_extra += flags & STRING_HAS_PHONETICS ? take (reader, 4) : 0;
  for (guint i = 0; i < length; i++)
    {
      if (reader->at == reader->end)
        flags = take (reader, 1);
      units[i] = take (reader, flags & STRING_IS_WIDE ? 2 : 1);
    }
  for (; n_extra > 0 && is_sound (reader); n_extra--)
    take (reader, 1);
  text = g_utf16_to_utf8 (units, length, NULL, NULL, NULL);
  if (text == NULL)
    wt_source_refuse_damage (reader->source);
  return wt_source_keep (reader->source, text != NULL ? text : "");
}

/* The workbook as a whole */

static void
read_sheet_entry (Reader *reader)
{
  Sheet sheet = { .start = take (reader, 4) };
  gboolean has_cells;

  sheet.is_hidden = (take (reader, 1) & 3) != 0;
  has_cells = take (reader, 1) == 0;
  sheet.name = take_string (reader, 1);
  if (has_cells)
    g_array_append_val (reader->sheets, sheet);
}

/* Some programs declare more strings than they write. */
static void
read_shared_strings (Reader *reader)
{
  for (guint32 n_left = take (reader, 8) >> 32; n_left > 0 && is_sound (reader); n_left--)
    {
      if (reader->at == reader->end && reader->size - reader->end >= RECORD_HEADER_BYTES
          && wt_get_uint16 (reader->data + reader->end) != RECORD_CONTINUE)
        return;
      g_ptr_array_add (reader->strings, (char *) take_string (reader, 2));
    }
}

static void
read_global_record (Reader *reader)
{
  guint id;

  switch (reader->type)
    {
    case RECORD_PASSWORD:
      wt_source_refuse_password (reader->source);
      break;
    case RECORD_DATE_1904:
      if (take (reader, 2) == 1)
        wt_workbook_count_from_1904 (reader->workbook);
      break;
    case RECORD_FORMAT:
      id = take (reader, 2);
      wt_format_table_define (reader->formats, id, take_string (reader, 2));
      break;
    case RECORD_STYLE:
      wt_format_table_add_style (reader->formats, take (reader, 4) >> 16);
      break;
    case RECORD_SHEET:
      read_sheet_entry (reader);
      break;
    case RECORD_SHARED_STRINGS:
      read_shared_strings (reader);
      break;
    default:
      break;
    }
}

/* Sheets */

static double
to_double (guint64 bits)
{
  double number;

  memcpy (&number, &bits, sizeof number);
  return number;
}

/* Thirty bits of an integer or of a double, which may count hundredths. */
static double
unpack_number (guint32 bits)
{
  double number = bits & 2 ? (gint32) (bits & ~3u) / 4.0 : to_double ((guint64) (bits & ~3u) << 32);

  return bits & 1 ? number / 100 : number;
}

static void
set_truth_or_error (Reader *reader, WtCellPlace place, guint8 value, gboolean is_error)
{
  static const char *const errors[] = { [0x00] = "#NULL!", [0x07] = "#DIV/0!", [0x0f] = "#VALUE!",
                                        [0x17] = "#REF!",  [0x1d] = "#NAME?",  [0x24] = "#NUM!" };
  const char *error = value < G_N_ELEMENTS (errors) ? errors[value] : NULL;

  if (is_error)
    wt_workbook_set_text (reader->workbook, place, error != NULL ? error : "#N/A");
  else
    wt_workbook_set_truth (reader->workbook, place, value != 0);
}

static void
read_formula (Reader *reader, WtCellPlace place, WtNumberFormat format)
{
  guint64 result = take (reader, 8);
  guint8 kind = result & 0xff;

  reader->formula = place;
  if (result >> 48 != 0xffff)
    wt_workbook_set_number (reader->workbook, place, to_double (result), format);
  else if (kind == RESULT_TRUTH || kind == RESULT_ERROR)
    set_truth_or_error (reader, place, (result >> 16) & 0xff, kind == RESULT_ERROR);
}

static void
read_shared_label (Reader *reader, WtCellPlace place)
{
  guint32 index = take (reader, 4);

  if (index < reader->strings->len)
    wt_workbook_set_text (reader->workbook, place, reader->strings->pdata[index]);
  else
    wt_source_refuse_damage (reader->source);
}

static void
read_cell (Reader *reader, WtCellPlace place)
{
  WtNumberFormat format = wt_format_table_get (reader->formats, take (reader, 2));
  guint pair;

  switch (reader->type)
    {
    case RECORD_FORMULA:
      read_formula (reader, place, format);
      break;
    case RECORD_NUMBER:
      wt_workbook_set_number (reader->workbook, place, to_double (take (reader, 8)), format);
      break;
    case RECORD_PACKED_NUMBER:
    case RECORD_PACKED_NUMBERS:
      wt_workbook_set_number (reader->workbook, place, unpack_number (take (reader, 4)), format);
      break;
    case RECORD_SHARED_LABEL:
      read_shared_label (reader, place);
      break;
    case RECORD_TRUTH_OR_ERROR:
      pair = take (reader, 2);
      set_truth_or_error (reader, place, pair & 0xff, pair > 0xff);
      break;
    default:
      wt_workbook_set_text (reader->workbook, place, take_string (reader, 2));
      break;
    }
}

/* A row of packed numbers ends with the two bytes of its last column. */
static void
read_cells (Reader *reader)
{
  guint32 both = take (reader, 4);
  WtCellPlace place = { both & 0xffff, both >> 16 };

  do
    {
      read_cell (reader, place);
      place.column++;
    }
  while (reader->type == RECORD_PACKED_NUMBERS && reader->end - reader->at > 2);
}

static void
read_merges (Reader *reader)
{
  for (guint n_left = take (reader, 2); n_left > 0 && is_sound (reader); n_left--)
    {
      guint32 rows = take (reader, 4);
      guint32 columns = take (reader, 4);

      wt_workbook_merge (reader->workbook, (WtCellPlace){ rows & 0xffff, columns & 0xffff },
                         (WtCellPlace){ rows >> 16, columns >> 16 });
    }
}

static void
read_sheet_record (Reader *reader)
{
  switch (reader->type)
    {
    case RECORD_FORMULA:
    case RECORD_LABEL:
    case RECORD_NUMBER:
    case RECORD_PACKED_NUMBER:
    case RECORD_PACKED_NUMBERS:
    case RECORD_RICH_LABEL:
    case RECORD_SHARED_LABEL:
    case RECORD_TRUTH_OR_ERROR:
      read_cells (reader);
      break;
    case RECORD_FORMULA_TEXT:
      wt_workbook_set_text (reader->workbook, reader->formula, take_string (reader, 2));
      break;
    case RECORD_MERGES:
      read_merges (reader);
      break;
    default:
      break;
    }
}

static gboolean
refuse_version (WtSource *source)
{
  return wt_source_refuse (source, WT_ERROR_UNSUPPORTED,
                           _ ("This is not a workbook of Excel 97 or later, or it is damaged. "
                              "Save it again as .xlsx or CSV, and open that"));
}

/* Reads from the beginning at @start to its end, passing over the charts that lie within. */
static gboolean
read_part (Reader *reader, gsize start, void (*read_record) (Reader *reader))
{
  guint depth = 1;

  if (start > reader->size)
    return wt_source_refuse_damage (reader->source);
  reader->end = start;
  if (!next_record (reader) || reader->type != RECORD_BEGIN
      || (start == 0 && take (reader, 2) != BIFF8))
    return refuse_version (reader->source);
  while (depth > 0 && next_record (reader))
    if (reader->type == RECORD_BEGIN)
      depth++;
    else if (reader->type == RECORD_END)
      depth--;
    else if (depth == 1)
      read_record (reader);
  return is_sound (reader);
}

/* Sheets may lie in any order, but together they are no longer than the stream. */
static gboolean
read_sheets (Reader *reader)
{
  gsize n_read = 0;

  for (guint i = 0; i < reader->sheets->len; i++)
    {
      const Sheet *sheet = &g_array_index (reader->sheets, Sheet, i);

      if (!wt_workbook_begin_sheet (reader->workbook, sheet->name, sheet->is_hidden)
          || !read_part (reader, sheet->start, read_sheet_record)
          || !wt_workbook_end_sheet (reader->workbook))
        return FALSE;
      n_read += reader->end - sheet->start;
      if (n_read > reader->size)
        return wt_source_refuse_damage (reader->source);
    }
  return TRUE;
}

gboolean
wt_read_xls (WtSource *source, GBytes *bytes, WtWorkbook *workbook)
{
  g_autoptr (GBytes) stream = wt_extract_stream (bytes, "Workbook");
  g_autoptr (GBytes) encryption = wt_extract_stream (bytes, "EncryptionInfo");
  g_autoptr (GArray) sheets = g_array_new (FALSE, FALSE, sizeof (Sheet));
  g_autoptr (GPtrArray) strings = g_ptr_array_new ();
  g_autoptr (WtFormatTable) formats = wt_format_table_new (source);
  Reader reader = { source, workbook, .sheets = sheets, .strings = strings, .formats = formats };

  if (encryption != NULL)
    return wt_source_refuse_password (source);
  if (stream == NULL || g_bytes_get_size (stream) == 0)
    return refuse_version (source);
  reader.data = g_bytes_get_data (stream, &reader.size);
  return read_part (&reader, 0, read_global_record) && read_sheets (&reader);
}
