#include "config.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "formats/syntax/containers/wt-workbook-private.h"
#include "formats/syntax/wt-strings.h"

#define MAX_SHEETS 1000
#define MAX_CELLS 4000000

/* The days on which Excel's calendars begin, counted from 1 January 1970. */
#define DAY_ZERO_1900 (-25569)
#define DAY_ZERO_1904 (-24107)
#define LAST_DAY 2900000
#define SECONDS_IN_DAY 86400

typedef struct
{
  WtCellPlace place;
  WtSheetCell cell;
} PlacedCell;

typedef struct
{
  WtCellPlace first;
  WtCellPlace last;
} Merge;

struct _WtWorkbook
{
  WtSource *source;
  GArray *sheets;    /* WtSheet */
  GPtrArray *blocks; /* the memory of their rows and cells */
  int day_zero;

  /* Repeats and shared strings let a small file stand for a vast one, so both are counted. */
  guint64 n_cells;
  guint64 n_bytes;

  /* Of the sheet being read. */
  GArray *placed; /* PlacedCell */
  GArray *merges; /* Merge */
};

WtWorkbook *
wt_workbook_new (WtSource *source)
{
  WtWorkbook *workbook = g_new0 (WtWorkbook, 1);

  workbook->source = source;
  workbook->sheets = g_array_new (FALSE, FALSE, sizeof (WtSheet));
  workbook->blocks = g_ptr_array_new_with_free_func (g_free);
  workbook->day_zero = DAY_ZERO_1900;
  workbook->placed = g_array_new (FALSE, FALSE, sizeof (PlacedCell));
  workbook->merges = g_array_new (FALSE, FALSE, sizeof (Merge));
  return workbook;
}

void
wt_workbook_free (WtWorkbook *workbook)
{
  g_array_unref (workbook->sheets);
  g_ptr_array_unref (workbook->blocks);
  g_array_unref (workbook->placed);
  g_array_unref (workbook->merges);
  g_free (workbook);
}

guint
wt_workbook_n_sheets (const WtWorkbook *workbook)
{
  return workbook->sheets->len;
}

const WtSheet *
wt_workbook_sheet (const WtWorkbook *workbook, guint index)
{
  g_return_val_if_fail (index < workbook->sheets->len, NULL);

  return &g_array_index (workbook->sheets, WtSheet, index);
}

const WtSheet *
wt_workbook_find_sheet (const WtWorkbook *workbook, const char *name)
{
  g_return_val_if_fail (workbook != NULL, NULL);
  g_return_val_if_fail (name != NULL, NULL);

  g_autofree char *wanted = wt_fold (name);

  for (guint i = 0; i < workbook->sheets->len; i++)
    {
      g_autofree char *folded = wt_fold (wt_workbook_sheet (workbook, i)->name);

      if (g_str_equal (folded, wanted))
        return wt_workbook_sheet (workbook, i);
    }
  return NULL;
}

const char *
wt_sheet_row_get (const WtSheetRow *row, guint column)
{
  return column < row->n_cells ? row->cells[column].text : "";
}

void
wt_workbook_count_from_1904 (WtWorkbook *workbook)
{
  workbook->day_zero = DAY_ZERO_1904;
}

static gboolean
spend (WtWorkbook *workbook, guint64 n_cells, guint64 n_bytes)
{
  workbook->n_cells += n_cells;
  workbook->n_bytes += n_bytes;
  return (workbook->n_cells <= MAX_CELLS && workbook->n_bytes <= WT_MAX_FILE_BYTES)
         || wt_source_refuse (workbook->source, WT_ERROR_LIMIT,
                              _ ("The workbook passes the limit of 4,000,000 cells or 64 MiB of "
                                 "text"));
}

gboolean
wt_workbook_begin_sheet (WtWorkbook *workbook, const char *name, gboolean is_hidden)
{
  g_autofree char *valid = g_utf8_make_valid (name != NULL ? name : "", -1);
  WtSheet sheet = { .name = wt_source_keep (workbook->source, valid), .is_hidden = is_hidden };

  if (workbook->sheets->len == MAX_SHEETS)
    return wt_source_refuse (workbook->source, WT_ERROR_LIMIT,
                             _ ("The workbook passes the limit of 1,000 sheets"));
  g_array_append_val (workbook->sheets, sheet);
  return TRUE;
}

static gboolean
place_cell (WtWorkbook *workbook, WtCellPlace place, WtSheetCell cell)
{
  PlacedCell placed = { place, cell };

  if (place.row >= WT_MAX_SHEET_ROWS || place.column >= WT_MAX_SHEET_COLUMNS)
    return wt_source_fail (workbook->source, _ ("A cell lies outside its sheet"));
  if (!spend (workbook, 1, strlen (cell.text)))
    return FALSE;
  g_array_append_val (workbook->placed, placed);
  return TRUE;
}

gboolean
wt_workbook_set_text (WtWorkbook *workbook, WtCellPlace place, const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  gsize length = strlen (valid);
  gsize n_kept = strlen (g_strstrip (valid));

  if (!spend (workbook, 0, length - n_kept))
    return FALSE;
  return n_kept == 0
         || place_cell (workbook, place,
                        (WtSheetCell){ .text = wt_source_keep (workbook->source, valid) });
}

gboolean
wt_workbook_set_truth (WtWorkbook *workbook, WtCellPlace place, gboolean truth)
{
  return place_cell (workbook, place, (WtSheetCell){ .text = truth ? "TRUE" : "FALSE" });
}

gboolean
wt_workbook_set_uncalculated (WtWorkbook *workbook, WtCellPlace place)
{
  g_autofree char *text = g_strdup_printf ("#N/A (%s)", _ ("formula never calculated"));

  return wt_workbook_set_text (workbook, place, text);
}

static gboolean
set_date (WtWorkbook *workbook, WtCellPlace place, double days)
{
  g_autoptr (GDateTime) date =
      g_date_time_new_from_unix_utc (llround ((days + workbook->day_zero) * SECONDS_IN_DAY));
  g_autofree char *text = g_date_time_format (date, days == floor (days) ? "%F"
                                                    : days < 1           ? "%T"
                                                                         : "%F %T");

  return wt_workbook_set_text (workbook, place, text);
}

gboolean
wt_workbook_set_number (WtWorkbook *workbook,
                        WtCellPlace place,
                        double number,
                        WtNumberFormat format)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  g_autofree char *text = NULL;

  if (!isfinite (number))
    return wt_workbook_set_text (workbook, place, "#NUM!");
  if (format.is_date && number >= 0 && number <= LAST_DAY)
    return set_date (workbook, place, number);

  /* Spreadsheets show 15 digits, which hides the rounding of their sums. Adding 0 turns -0 to 0. */
  g_ascii_formatd (digits, sizeof digits, "%.15g", number / pow (1000, format.n_thousands) + 0.0);
  text = g_strjoin (" ", digits, format.unit, NULL);
  return place_cell (
      workbook, place,
      (WtSheetCell){ .text = wt_source_keep (workbook->source, text), .is_number = TRUE });
}

static PlacedCell *
get_placed (const WtWorkbook *workbook, guint index)
{
  return &g_array_index (workbook->placed, PlacedCell, index);
}

gboolean
wt_workbook_repeat_row (WtWorkbook *workbook, guint row, guint n_copies)
{
  guint end = workbook->placed->len;
  guint start = end;

  while (start > 0 && get_placed (workbook, start - 1)->place.row == row)
    start--;
  for (guint copy = 1; start < end && copy <= n_copies; copy++)
    for (guint i = start; i < end; i++)
      if (!place_cell (workbook,
                       (WtCellPlace){ row + copy, get_placed (workbook, i)->place.column },
                       get_placed (workbook, i)->cell))
        return FALSE;
  return TRUE;
}

void
wt_workbook_merge (WtWorkbook *workbook, WtCellPlace first, WtCellPlace last)
{
  Merge merge = { first, last };

  g_array_append_val (workbook->merges, merge);
}

static int
compare_places (gconstpointer first, gconstpointer second)
{
  const WtCellPlace *a = first;
  const WtCellPlace *b = second;

  if (a->row != b->row)
    return a->row < b->row ? -1 : 1;
  return a->column < b->column ? -1 : a->column > b->column;
}

/* A merge often spans whole rows or columns, so it stops where the sheet's cells do. Leaves the
 * cells in order. */
static gboolean
cover_merged_cells (WtWorkbook *workbook)
{
  guint n_own = workbook->placed->len;
  WtCellPlace corner = { 0, 0 };

  g_array_sort (workbook->placed, compare_places);
  if (n_own == 0 || workbook->merges->len == 0)
    return TRUE;
  for (guint i = 0; i < n_own; i++)
    corner = (WtCellPlace){ get_placed (workbook, i)->place.row,
                            MAX (corner.column, get_placed (workbook, i)->place.column) };
  for (guint i = 0; i < workbook->merges->len; i++)
    {
      Merge merge = g_array_index (workbook->merges, Merge, i);
      const PlacedCell *shown =
          bsearch (&merge.first, workbook->placed->data, n_own, sizeof *shown, compare_places);
      WtSheetCell cover;

      if (shown == NULL || merge.last.column < merge.first.column)
        continue;
      cover = shown->cell;
      cover.is_covered = TRUE;
      for (guint row = merge.first.row; row <= MIN (merge.last.row, corner.row); row++)
        for (guint column = merge.first.column + (row == merge.first.row);
             column <= MIN (merge.last.column, corner.column); column++)
          if (!place_cell (workbook, (WtCellPlace){ row, column }, cover))
            return FALSE;
    }
  g_array_sort (workbook->placed, compare_places);
  return TRUE;
}

/* Makes a row of the placed cells from @start to before @end. */
static gboolean
gather_row (WtWorkbook *workbook, guint start, guint end, GArray *rows)
{
  WtCellPlace last = get_placed (workbook, end - 1)->place;
  WtSheetRow row = { .number = last.row + 1, .n_cells = last.column + 1 };
  WtSheetCell *cells;

  if (!spend (workbook, row.n_cells - MIN (row.n_cells, end - start), 0))
    return FALSE;
  row.cells = cells = g_new (WtSheetCell, row.n_cells);
  g_ptr_array_add (workbook->blocks, cells);
  for (guint i = 0; i < row.n_cells; i++)
    cells[i] = (WtSheetCell){ .text = "" };
  for (guint i = start; i < end; i++)
    cells[get_placed (workbook, i)->place.column] = get_placed (workbook, i)->cell;
  g_array_append_val (rows, row);
  return TRUE;
}

gboolean
wt_workbook_end_sheet (WtWorkbook *workbook)
{
  WtSheet *sheet = &g_array_index (workbook->sheets, WtSheet, workbook->sheets->len - 1);
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (WtSheetRow));
  guint start = 0;

  if (!cover_merged_cells (workbook))
    return FALSE;
  for (guint end = 1; end <= workbook->placed->len; end++)
    if (end == workbook->placed->len
        || get_placed (workbook, end)->place.row != get_placed (workbook, start)->place.row)
      {
        if (!gather_row (workbook, start, end, rows))
          return FALSE;
        start = end;
      }
  sheet->n_rows = rows->len;
  sheet->rows = (const WtSheetRow *) rows->data;
  g_ptr_array_add (workbook->blocks, g_array_steal (rows, NULL));
  g_array_set_size (workbook->placed, 0);
  g_array_set_size (workbook->merges, 0);
  return TRUE;
}
