/* Rows of cells, as spreadsheets save and copy them. Only one row is in memory at a time. */

#pragma once

#include "formats/syntax/cells/wt-cells.h"

/* In order of trust: a comma may also be a decimal one, and a space part of a name. */
#define WT_SEPARATORS "\t;,| "

typedef struct
{
  WtSource *source;
  char separator;
  guint margin;        /* columns on the left that are passed over */
  gboolean hash_is_id; /* a row that begins as "#12" does is no comment */

  const char *row;  /* where the current row begins */
  const char *next; /* where the one after it begins */
  guint n_cells;    /* up to the last that is not empty */
  guint n_filled;
  guint n_written; /* empty ones too */

  /* The comments that look like rows, since the last rewind; the last of them, after its "#". */
  guint n_commented_rows;
  const char *commented_row;

  /*< private >*/
  const char *origin;
  const char *first;
  const char *end;
  const char *counted_to;
  guint lines_counted;
  GString *text;
  GArray *offsets;
} WtTable;

/* Finds the separator of @text, which must outlive the table. It starts before its first row. */
WtTable *wt_table_new (WtSource *source, const char *text);
void wt_table_free (WtTable *table);

/* Moves to the next row that is not empty, a comment or a rule of dashes, and takes the source to
 * its line. False at the end, and on failure. */
gboolean wt_table_next (WtTable *table);

/* Makes the row that begins at @row the next one, or the first if @row is NULL. */
void wt_table_rewind (WtTable *table, const char *row);

/* From now on the rows are those from @first to just before @end, which may be NULL. */
void wt_table_confine (WtTable *table, const char *first, const char *end);

/* Makes the row that begins at @row the current one. */
gboolean wt_table_go_to (WtTable *table, const char *row);

/* Where the row on @line begins, past any "#" of a comment; or NULL if the text is shorter. */
const char *wt_table_find_line (const WtTable *table, guint line);

/* A cell of the current row, without its outer spaces. Empty past the last one. */
const char *wt_table_get (const WtTable *table, guint column);

/* A copy of the cells of the current row. */
GPtrArray *wt_table_copy_row (const WtTable *table);

/* Whether any cell of the current row is a figure. */
gboolean wt_table_has_figure (const WtTable *table);

/* A cell of such a copy, which may be NULL. Empty past the last one. */
static inline const char *
wt_row_get (const GPtrArray *row, guint column)
{
  return row != NULL && column < row->len ? row->pdata[column] : "";
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtTable, wt_table_free)
