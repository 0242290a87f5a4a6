/* How a table was read, for the user to see and to correct. */

#pragma once

#include "formats/import/columns/wt-roles.h"
#include "formats/wt-formats.h"

#define WT_SHOWN_ROWS 6

typedef struct
{
  char *heading; /* empty if there is none */
  WtColumnRole role;
  const WtUnit *unit;  /* of its bare figures; or NULL */
  gboolean is_doubted; /* it is among those that the error asks about */
  GPtrArray *cells;    /* those of the first rows */
} WtShownColumn;

/* One of the first rows of a table, which could be its header. */
typedef struct
{
  guint line;
  char *text;
} WtShownRow;

/* What the user must say before the file can be read. */
typedef enum
{
  WT_QUESTION_NONE,
  WT_QUESTION_COLUMN,
  WT_QUESTION_COLUMN_UNIT,
  WT_QUESTION_CHANNEL_UNIT,
  WT_QUESTION_SHEET,
  WT_QUESTION_ENCODING,
  WT_QUESTION_DECIMALS,
} WtQuestion;

/* A reader fills in as much as it has learnt, even if it then fails. */
struct _WtReading
{
  WtShape shape;    /* none if the file is no table */
  GArray *columns;  /* WtShownColumn */
  GString *summary; /* which column became what, and which were left unread */

  WtTableLayout layout; /* still "guessed" unless it is a table with rows */
  guint header;         /* its line, or WT_NO_HEADER */
  GArray *top_rows;     /* WtShownRow */
  char separator;       /* or NUL in a workbook */

  /* The tables that went with one of links, or NULL. */
  WtReading *nodes;
  WtReading *requests;

  double total_volume; /* in Gb/s if the table has units */
  gboolean volume_has_unit;
  gboolean has_open_decimals; /* numbers such as 1,234, which a decimal mark would change */

  GPtrArray *sheets; /* their names, in a workbook */
  char *sheet;       /* the one that was read, or NULL */
  char *encoding;    /* NULL unless the file leaves it open */

  WtQuestion question;
  WtColumnRole asked_role;
  GPtrArray *used_choices; /* the WtColumnChoices that met their column; not owned */
};

WtReading *wt_reading_new (void);
void wt_reading_free (WtReading *reading);

/* The reading of the nodes, which is made if there is none yet. */
WtReading *wt_reading_ensure_nodes (WtReading *reading);

/* Adds a column with a copy of @heading and no cells. It lasts until the next is added. */
WtShownColumn *wt_reading_add_column (WtReading *reading, const char *heading);

/* What a WtColumnChoice should call the column at @index: its heading if that will do. */
char *wt_reading_name_column (const WtReading *reading, guint index);

/* Adds a sentence to the summary. */
void wt_reading_say (WtReading *reading, const char *format, ...) G_GNUC_PRINTF (2, 3);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtReading, wt_reading_free)
