/* What the parts of the reader of tables share. */

#pragma once

#include "formats/import/columns/wt-columns.h"

/* How far down a header is looked for. */
#define WT_TITLE_ROWS 30

typedef enum
{
  WT_BLOCK_UNKNOWN,
  WT_BLOCK_LIST, /* a row for each link or request */
  WT_BLOCK_NODES,
  WT_BLOCK_MATRIX,
} WtBlockKind;

/* One table. A file or a sheet may have several, one below another. */
typedef struct
{
  WtTable *table;
  WtImportBuilder *builder;
  const WtSheet *sheet; /* or NULL */
  const char *top;      /* where it begins, with its title */
  const char *end;      /* or NULL at the end of the text */

  gboolean is_alone;

  const WtTableChoices *choices; /* NULL unless the user has picked it, or given its shape */
  WtBlockKind kind;
  const char *start; /* its first row below any header; the top row of a matrix */
  guint line;
  guint header_line; /* or WT_NO_HEADER */
  guint margin;
  gboolean hash_is_id;
  GPtrArray *header;    /* as written; NULL if it has none */
  gboolean is_doubtful; /* the header could also be a row, as "A, B" could */
  gboolean has_footnotes;
  WtColumns *columns;
  WtColumns *as_list; /* of a list of nodes, in case the user says that it is not one */
} WtBlock;

/* In wt-table-breaks.c. Adds to @blocks the tables of @table, each with its kind and columns. */
void
wt_find_blocks (WtTable *table, WtImportBuilder *builder, const WtSheet *sheet, GPtrArray *blocks);

/* NULL unless @choices name a sheet that the source has. */
const WtSheet *wt_find_chosen_sheet (const WtSource *source, const WtTableChoices *choices);

/* In wt-table-blocks.c. The first finds the kind and the columns, and the second does so again. */
void wt_block_study (WtBlock *block);
void wt_block_study_as_nodes (WtBlock *block, const WtTableChoices *choices);
void wt_block_free (WtBlock *block);

/* Confines the table to @block, and moves to just before its start. */
void wt_block_enter (const WtBlock *block);

/* In wt-table-header.c. These leave @table at the header if they find one. The first goes by
 * headings for both ends, and its @builder may be NULL; the second by the cells below. */
gboolean wt_find_header (WtTable *table, const WtImportBuilder *builder, gboolean *is_doubtful);
gboolean wt_find_unknown_header (WtTable *table, const WtImportBuilder *builder);

/* Whether the current row is beyond doubt a header, of a list or of nodes. */
gboolean wt_is_plain_header (const WtTable *table);

/* Whether either of the first two cells of the current row comes again in those columns, as a node
 * does and a heading does not. Leaves the table where it was. */
gboolean wt_first_cells_recur (WtTable *table);

/* The headings of the current row, joined to those in a row above or below. Moves past them. */
GPtrArray *wt_read_headings (WtTable *table);

/* In wt-table-rows.c: the rows of a list that are links or requests. */
typedef struct
{
  const WtBlock *block;
  GPtrArray *cells;
  char *from;
  char *to;

  /*< private >*/
  const char *footer; /* the rows after a gap, below the last figure; or NULL */
  double sum;
  double subtotal;
  guint n_summed;
  guint n_totals;
  guint n_notes;
  guint n_continued;
  const char *first_note;
} WtRows;

/* Also learns how the numbers of @block are written. */
WtRows wt_rows_begin (const WtBlock *block);

/* False at the end, and on failure. */
gboolean wt_rows_next (WtRows *rows);

/* Notes what was skipped, and returns whether all went well. */
gboolean wt_rows_end (const WtRows *rows);
void wt_rows_clear (WtRows *rows);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (WtRows, wt_rows_clear)

/* In wt-link-rows.c. Reads the lists among @blocks, with what the others say of their nodes. */
gboolean wt_read_links (WtImportBuilder *builder, const GPtrArray *blocks);

/* In wt-request-rows.c. */
gboolean wt_read_requests (const WtBlock *block);

/* In wt-matrix-search.c. Sets the start and the margin of @block, if it holds a matrix. */
gboolean wt_locate_matrix (WtBlock *block);

/* In wt-matrix.c. */
gboolean wt_read_matrix (const WtBlock *block);

/* In wt-table-report.c. Where @block is, for a file that has others. It lasts as the source does.
 */
const char *wt_block_locate (const WtBlock *block);

/* Shows the columns and the first rows of @block in the builder's reading. */
void wt_block_show (const WtBlock *block, const WtColumns *columns);

/* Enters @block, and says how it is read, or fails with the question. */
gboolean wt_block_announce (const WtBlock *block);
