/* The user's word on how to read one table, which overrules any guess. */

#pragma once

#include <glib.h>

/* In place of the line of a header: the table has none. */
#define WT_NO_HEADER G_MAXUINT

typedef enum
{
  WT_TABLE_GUESSED,
  WT_TABLE_LIST,       /* a row for each link, request or node */
  WT_TABLE_MATRIX,     /* whose rows are the sources */
  WT_TABLE_TRANSPOSED, /* a matrix whose columns are */
  WT_TABLE_LEFT_OUT,   /* only for nodes and requests that lie beside links */
} WtTableLayout;

/* What is zero or NULL is guessed. */
typedef struct
{
  const GArray *columns; /* WtColumnChoice */
  const char *sheet;
  WtTableLayout layout;
  guint header; /* its line or its row of the sheet, from 1; or WT_NO_HEADER */
  char separator;
} WtTableChoices;

static inline gboolean
wt_is_header_line (guint header)
{
  return header != 0 && header != WT_NO_HEADER;
}

static inline gboolean
wt_table_choices_give_shape (const WtTableChoices *choices)
{
  return choices->header != 0 || choices->layout != WT_TABLE_GUESSED;
}

/* Whether they say which of a file's tables to read. */
static inline gboolean
wt_table_choices_pick_table (const WtTableChoices *choices)
{
  return choices->layout != WT_TABLE_LEFT_OUT && (choices->sheet != NULL || choices->header != 0);
}
