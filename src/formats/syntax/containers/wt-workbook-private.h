/* What the readers of workbooks share. Failures go to the source that the workbook was made for. */

#pragma once

#include "formats/syntax/containers/wt-archive.h"
#include "formats/syntax/containers/wt-format-table.h"
#include "formats/syntax/wt-workbook.h"

#define WT_MAX_SHEET_ROWS 16777216
#define WT_MAX_SHEET_COLUMNS 16384

/* Both count from 0. */
typedef struct
{
  guint row;
  guint column;
} WtCellPlace;

WtWorkbook *wt_workbook_new (WtSource *source);

/* Says that dates count from 1904, as on old Macs. */
void wt_workbook_count_from_1904 (WtWorkbook *workbook);

/* Cells are set between these two, in any order. Of two in one place, the later stays. */
gboolean wt_workbook_begin_sheet (WtWorkbook *workbook, const char *name, gboolean is_hidden);
gboolean wt_workbook_end_sheet (WtWorkbook *workbook);

gboolean wt_workbook_set_text (WtWorkbook *workbook, WtCellPlace place, const char *text);
gboolean wt_workbook_set_truth (WtWorkbook *workbook, WtCellPlace place, gboolean truth);
gboolean wt_workbook_set_number (WtWorkbook *workbook,
                                 WtCellPlace place,
                                 double number,
                                 WtNumberFormat format);

/* Marks a formula that was saved without its result. */
gboolean wt_workbook_set_uncalculated (WtWorkbook *workbook, WtCellPlace place);

/* Repeats the cells of @row, which were the last to be set, in the @n_copies rows below it. */
gboolean wt_workbook_repeat_row (WtWorkbook *workbook, guint row, guint n_copies);

void wt_workbook_merge (WtWorkbook *workbook, WtCellPlace first, WtCellPlace last);

gboolean wt_is_xlsx (const WtArchive *archive);
gboolean wt_is_ods (const WtArchive *archive);

gboolean wt_read_xlsx (WtSource *source, WtArchive *archive, WtWorkbook *workbook);
gboolean wt_read_ods (WtSource *source, WtArchive *archive, WtWorkbook *workbook);
gboolean wt_read_xls (WtSource *source, GBytes *bytes, WtWorkbook *workbook);
