/* Rows of cells, as spreadsheets save and copy them. Only one row is in memory at a time. */

#pragma once

#include "formats/syntax/wt-source.h"

/* Whether numbers are written 1.5 or 1,5. */
typedef enum
{
  WT_DECIMALS_UNKNOWN = 0,
  WT_DECIMALS_POINT = 1 << 0,
  WT_DECIMALS_COMMA = 1 << 1,
  WT_DECIMALS_EITHER = WT_DECIMALS_POINT | WT_DECIMALS_COMMA,
} WtDecimals;

typedef struct
{
  WtSource *source;
  char separator;
  WtDecimals decimals;
  const char *row;  /* where the current row begins */
  const char *next; /* where the one after it begins */
  guint n_cells;    /* up to the last that is not empty */
  guint n_filled;
  guint n_written; /* empty ones too */

  /* The comments that look like rows, since the last rewind; the last of them, after its "#". */
  guint n_commented_rows;
  const char *commented_row;

  /*< private >*/
  const char *first;
  GString *text;
  GArray *offsets;
} WtTable;

/* Finds the separator. The table starts before its first row. */
WtTable *wt_table_new (WtSource *source);
void wt_table_free (WtTable *table);

/* Moves to the next row that is neither empty nor a comment, and takes the source to its line.
 * False at the end, and on failure. */
gboolean wt_table_next (WtTable *table);

/* Makes the row that begins at @row the next one, or the first if @row is NULL. */
void wt_table_rewind (WtTable *table, const char *row);

/* A cell of the current row, without its outer spaces. Empty past the last one. */
const char *wt_table_get (const WtTable *table, guint column);

/* Learns how numbers are written from the columns @first to @last of the rows still to come, which
 * it leaves unread. Returns whether they are all whole. */
gboolean wt_table_study_numbers (WtTable *table, guint first, guint last);

/* Reads a number, which may have a decimal comma, thousands marks and one of @units after it.
 * Fails on one like 1,234 if the cells that were studied do not settle what it means. */
gboolean wt_table_read_number (WtTable *table, const char *cell, const char *units, double *number);

/* Whether @cell is a number, in any way of writing it. */
gboolean wt_cell_is_number (const char *cell);

/* Whether @cell is empty, or a dash or the like that stands for nothing. */
gboolean wt_cell_is_void (const char *cell);

/* Whether @cell begins as a formula's error does, such as #REF!. */
gboolean wt_cell_is_error (const char *cell);

/* Whether @cell heads a row or column of sums. */
gboolean wt_cell_is_total (const char *cell);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtTable, wt_table_free)
