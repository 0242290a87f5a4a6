/* What one cell of a table may hold: nothing, a figure with its unit, or yes or no. */

#pragma once

#include "formats/syntax/cells/wt-units.h"
#include "formats/syntax/wt-source.h"

#define WT_FOOTNOTE_MARKS "*†‡¹"
#define WT_MAX_FIGURE_BYTES 80

#define WT_DECIMAL_MARKS ".,"

/* Whether numbers are written 1.5 or 1,5. */
typedef enum
{
  WT_DECIMALS_UNKNOWN = 0,
  WT_DECIMALS_POINT = 1 << 0,
  WT_DECIMALS_COMMA = 1 << 1,
  WT_DECIMALS_EITHER = WT_DECIMALS_POINT | WT_DECIMALS_COMMA,
} WtDecimals;

/* How a table writes its numbers. */
typedef struct
{
  WtDecimals decimals; /* that its cells have shown */
  char separator;      /* of its cells, or NUL if it has none */
  char chosen_mark;    /* the user's decimal mark, or NUL */
} WtNotation;

/* A cell such as "12,5", "~800 m" or "2x100G". */
typedef struct
{
  double value;       /* of one of the @times */
  guint times;        /* or 0 if it does not say */
  const WtUnit *unit; /* or NULL */
} WtFigure;

/* @total Gb/s as that many equal parts, which add up to no more than it. */
WtFigure wt_figure_share_rate (double total, guint times);

/* Learns from @cell, if it is a figure that can be read in only one way. */
void wt_notation_study (WtNotation *notation, const char *cell);

/* Whether @cell is a figure, bare or with a unit of @dimensions. One such as 1,234 gets its
 * likelier value. @figure may be NULL. */
gboolean wt_cell_parse_figure (const char *cell,
                               const WtNotation *notation,
                               WtDimensions dimensions,
                               WtFigure *figure);

/* The same, but it fails with the cause, and also if @notation does not settle what 1,234 means. */
gboolean wt_cell_read_figure (WtSource *source,
                              const char *cell,
                              const WtNotation *notation,
                              WtDimensions dimensions,
                              WtFigure *figure);

/* Whether @cell is a bare number; and whether it is a figure with any unit or none. */
gboolean wt_cell_is_number (const char *cell);
gboolean wt_cell_is_figure (const char *cell);

/* Whether @cell is digits and one letter, as "10G" is, which could be a figure or a site. */
gboolean wt_cell_is_code (const char *cell);

/* Whether @cell is empty, or a dash or the like that stands for nothing. */
gboolean wt_cell_is_void (const char *cell);

/* Whether it is neither void nor a figure. */
gboolean wt_cell_is_text (const char *cell);

/* Whether @cell begins as a formula's error does, such as #REF!. */
gboolean wt_cell_is_error (const char *cell);

/* Whether @cell is just a word for a sum; and whether it begins or ends with one. */
gboolean wt_cell_is_total (const char *cell);
gboolean wt_cell_mentions_total (const char *cell);

/* Whether @cell is a word such as "Average", which sums a column up in another way. */
gboolean wt_cell_is_statistic (const char *cell);

/* Whether @cell is a cross or a tick, which in a column of yes or no means yes. */
gboolean wt_cell_is_tick (const char *cell);

/* Reads yes or no, in the words of several languages or as a tick. */
gboolean wt_cell_parse_flag (const char *cell, gboolean *flag);

/* The length of @cell without the asterisks or daggers that refer to a footnote. */
gsize wt_cell_measure_unmarked (const char *cell);
