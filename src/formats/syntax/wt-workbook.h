/* Workbooks (.xlsx, .ods and .xls) as named sheets of cells, with no meaning attached. */

#pragma once

#include <glib.h>

typedef struct
{
  /* Valid UTF-8 without outer spaces; empty for an empty cell. A formula gives its saved result,
   * a date is as in 2024-03-01, a truth is TRUE or FALSE, and an error begins as in #REF!. */
  const char *text;

  /* @text is a number with a decimal point and no thousands marks, whatever the locale. If the
   * cell's format shows a unit, that follows after a space, as in "12.5 km". */
  gboolean is_number;

  /* The cell lies under a merged one, whose text it repeats. */
  gboolean is_covered;
} WtSheetCell;

typedef struct
{
  guint number;  /* from 1, as the spreadsheet shows it */
  guint n_cells; /* from column A to the last that is not empty */
  const WtSheetCell *cells;
} WtSheetRow;

typedef struct
{
  const char *name;
  gboolean is_hidden;
  guint n_rows; /* empty rows are left out */
  const WtSheetRow *rows;
} WtSheet;

/* A WtSource has one if its file is a workbook. */
typedef struct _WtWorkbook WtWorkbook;

void wt_workbook_free (WtWorkbook *workbook);

/* There is at least one, though all may be empty. */
guint wt_workbook_n_sheets (const WtWorkbook *workbook);
const WtSheet *wt_workbook_sheet (const WtWorkbook *workbook, guint index);

/* The sheet called @name, ignoring case and spacing; or NULL. */
const WtSheet *wt_workbook_find_sheet (const WtWorkbook *workbook, const char *name);

/* The text in @column, counted from 0. Empty past the last cell. */
const char *wt_sheet_row_get (const WtSheetRow *row, guint column);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtWorkbook, wt_workbook_free)
