/* A table that is set across the page, and runs on over as many as it needs. */

#pragma once

#include "draw/report/wt-pages.h"

/* A reader of more wants a spreadsheet. */
#define WT_MAX_TABLE_ROWS 10000

/* The room that a table needs to begin. */
#define WT_TABLE_START_HEIGHT 90.0

typedef enum
{
  WT_CELLS_TEXT,    /* ranged left, and wrapped if need be */
  WT_CELLS_FIGURES, /* ranged right */
} WtCellsKind;

typedef struct
{
  const char *heading; /* translated */
  WtCellsKind kind;
  double sign_width; /* left free for the signs of its cells, before their text */
} WtPageColumn;

typedef struct _WtPageTable WtPageTable;

/* A column in which no cell has anything is left out. @columns must outlive the table. */
WtPageTable *wt_page_table_new (const WtPageColumn *columns, guint n_columns);
void wt_page_table_free (WtPageTable *table);

/* Begins a row, with a rule above it unless it @continues the last. */
void wt_page_table_add_row (WtPageTable *table, gboolean continues);

/* These fill a cell of the last row. @text may be NULL. */
void wt_page_table_set (WtPageTable *table, guint column, const char *text);
void wt_page_table_printf (WtPageTable *table, guint column, const char *format, ...)
    G_GNUC_PRINTF (3, 4);
void wt_page_table_set_sign (WtPageTable *table, guint column, WtMark sign);

/* Makes the text of that cell bold and red. */
void wt_page_table_set_alarm (WtPageTable *table, guint column);

/* Adds @table with its headings on each page, and says if it lacks some of the @n_wanted rows. */
void wt_pages_add_table (WtPages *pages, const WtPageTable *table, guint64 n_wanted);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtPageTable, wt_page_table_free)
