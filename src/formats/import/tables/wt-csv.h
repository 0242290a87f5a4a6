/* The two shapes of table: a list with a row for each link or request, and a matrix of traffic. */

#pragma once

#include "formats/import/wt-import-builder.h"
#include "formats/syntax/wt-table.h"

typedef enum
{
  WT_COLUMN_FROM,
  WT_COLUMN_TO,
  WT_COLUMN_KM,
  WT_COLUMN_LIT,
  WT_COLUMN_COUNT,
  WT_COLUMN_VOLUME,
  WT_COLUMN_NAME,
  WT_N_COLUMNS,
} WtColumn;

typedef struct
{
  guint index[WT_N_COLUMNS]; /* WT_NO_INDEX if there is no such column */
  guint width;
  double km_per_unit;
  gboolean has_header;
  gboolean is_doubtful; /* the header could also be a row, as "A, B" could */
} WtColumns;

/* Looks for a header among the first rows, and leaves @table just after it. @builder may be NULL.
 */
gboolean wt_find_header (WtTable *table, const WtImportBuilder *builder, WtColumns *columns);

/* The columns of a list with no header: two ends, then perhaps a length or an amount. */
WtColumns wt_guess_columns (guint width);

/* These read from the table's next row to its end. */
gboolean wt_read_list (WtTable *table, WtImportBuilder *builder, const WtColumns *columns);
gboolean wt_read_matrix (WtTable *table, WtImportBuilder *builder);
