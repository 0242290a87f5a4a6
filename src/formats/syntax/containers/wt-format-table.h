/* Excel's number formats, as far as they change what a number means. */

#pragma once

#include "formats/syntax/wt-source.h"

/* What a format such as `0.0 "km"` or `dd/mm/yy` says. */
typedef struct
{
  const char *unit;  /* or NULL; it lasts as long as the source */
  guint n_thousands; /* how many times the number is divided by 1,000 to be in that unit */
  gboolean is_date;
} WtNumberFormat;

/* A cell names a style by its position, and a style names a format by its id. */
typedef struct _WtFormatTable WtFormatTable;

WtFormatTable *wt_format_table_new (WtSource *source);
void wt_format_table_free (WtFormatTable *table);

/* A format must be defined before its styles are added, unless Excel knows it by its id alone. */
void wt_format_table_define (WtFormatTable *table, guint id, const char *code);
void wt_format_table_add_style (WtFormatTable *table, guint id);

/* A plain format if there is no such @style. */
WtNumberFormat wt_format_table_get (const WtFormatTable *table, guint style);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtFormatTable, wt_format_table_free)
