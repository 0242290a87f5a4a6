/* The columns of a table, or the attributes of a graph's edges, and the role of each.
 *
 * Add the columns and a sample of the rows, assign the roles, report them, and then read each row
 * through them. A row is an array of cells. */

#pragma once

#include "formats/import/columns/wt-heading.h"
#include "formats/import/columns/wt-reading.h"
#include "formats/import/wt-import-builder.h"
#include "formats/syntax/cells/wt-table.h"

typedef struct
{
  guint index;
  char *title;
  WtHeading heading;

  /* The sample, and what is in it. */
  GPtrArray *cells;
  guint n_filled; /* not void */
  guint n_figures;
  guint n_whole;
  guint n_marked; /* figures with a unit of their own */
  guint n_flags;
  guint n_ticks;
  guint n_dates;
  guint n_nodes;            /* names in the network that the traffic is for */
  WtDimensions marks;       /* of those units */
  WtDimensions named_units; /* of the cells that are just a unit */
  double least;
  double most;
  gboolean is_serial; /* its figures go up by one */

  WtColumnRole role;
  const WtUnit *unit; /* of its bare figures; or NULL */
  gboolean is_chosen; /* by the user */
  gboolean unit_is_chosen;
  gboolean unit_is_assumed;
  gboolean is_doubted;
  gboolean was_suggested; /* its heading has a role, which its cells or another column denied */
} WtColumn;

typedef struct
{
  WtImportBuilder *builder;
  WtSource *source;
  WtShape shape;
  const char *place; /* such as: sheet “Links”; NULL if the file has no other table */
  GPtrArray *all;
  WtColumn *by_role[WT_N_COLUMN_ROLES];
  guint n_rows;       /* in the sample */
  GPtrArray *notes;   /* titles and footnotes, which may state a unit */
  GPtrArray *remarks; /* from other sheets, which may too */
  WtNotation notation;
  gboolean is_plan;         /* Wavetree's own channel plan */
  gboolean suits_other;     /* links with the figures of requests, or the reverse */
  const GArray *choices;    /* WtColumnChoice; or NULL */
  gboolean takes_positions; /* those such as "#3" are meant for this table */

  /* The first thing that the user must settle. */
  char *doubt;
  WtQuestion question;
  WtColumnRole doubted_role;
} WtColumns;

WtColumns *wt_columns_new (WtImportBuilder *builder, WtShape shape);
void wt_columns_free (WtColumns *columns);

/* Only before any row is sampled. */
WtColumn *wt_columns_add (WtColumns *columns, const char *title);

/* False, with nothing done, once the sample is large enough. */
gboolean wt_columns_sample (WtColumns *columns, const GPtrArray *row);

void wt_column_count_figure (WtColumn *column, WtFigure figure);

/* Whether any heading has one of @senses. */
gboolean wt_columns_mention (const WtColumns *columns, WtSenses senses);

/* Whether @column is the first to hold anything, and its figures go up by one. */
gboolean wt_columns_numbers_rows (const WtColumns *columns, const WtColumn *column);

/* "Demand" may head the numbers or the names of the demands as well as their volumes. */
gboolean wt_columns_could_be_label (const WtColumns *columns, const WtColumn *column);

void wt_columns_give (WtColumns *columns, WtColumn *column, WtColumnRole role);

/* Keeps the first such question. The columns @a and @b that it is about may be NULL. */
void wt_columns_doubt (WtColumns *columns,
                       WtQuestion question,
                       WtColumnRole role,
                       WtColumn *a,
                       WtColumn *b,
                       const char *format,
                       ...) G_GNUC_PRINTF (6, 7);

/* The heading in quotes, or else the column's number. It lasts as long as the source. */
const char *wt_columns_name (const WtColumns *columns, const WtColumn *column);

/* Whether more than half of the filled cells of @column are among @count. */
static inline gboolean
wt_column_is_mostly (const WtColumn *column, guint count)
{
  return 2 * count > column->n_filled;
}

static inline gboolean
wt_column_holds_figures (const WtColumn *column)
{
  return column->n_figures > 0 && 2 * column->n_figures >= column->n_filled;
}

static inline gboolean
wt_column_is_free (const WtColumn *column)
{
  return column->role == WT_COLUMN_NONE && !column->is_chosen;
}

static inline gboolean
wt_columns_have_ends (const WtColumns *columns)
{
  return columns->by_role[WT_COLUMN_ENDS] != NULL
         || (columns->by_role[WT_COLUMN_FROM] != NULL && columns->by_role[WT_COLUMN_TO] != NULL);
}

/* In wt-column-roles.c. The first gives the roles that the user chose, and the second the rest. */
void wt_columns_obey (WtColumns *columns);
void wt_columns_assign (WtColumns *columns);

/* In wt-column-circuits.c. The first gives that role to columns such as "10G" and "100G" side by
 * side. The second reads them as one volume, whose times are the circuits. */
void wt_columns_find_circuits (WtColumns *columns);
gboolean
wt_columns_read_circuits (const WtColumns *columns, const GPtrArray *row, WtFigure *volume);

/* In wt-column-questions.c. Raises a doubt about a column that the rules left open. */
void wt_columns_question (WtColumns *columns);

/* In wt-column-plan.c. Gives the roles of Wavetree's own channel plan, if the table is one. */
void wt_columns_recognise_plan (WtColumns *columns);

/* In wt-column-ends.c. */
void wt_columns_find_ends_by_heading (WtColumns *columns);
void wt_columns_find_ends_by_cells (WtColumns *columns);

/* Whether a name in @a comes again in @b, in another row. */
gboolean wt_columns_share_names (const WtColumn *a, const WtColumn *b);

/* The nodes that @cell strings together, as in "Mill - Quay" or "Mill > Hub > Farm"; or NULL. */
GPtrArray *wt_split_path (const WtImportBuilder *builder, const char *cell);

/* In wt-column-units.c. */
void wt_columns_settle_units (WtColumns *columns);

/* What to multiply a volume in Gb/s by, to compare it with the unit of the options. */
double wt_columns_find_volume_scale (WtColumns *columns);

/* In wt-column-report.c. The first shows the columns in the builder's reading, or in that of its
 * nodes, which it returns. The second adds them to the summary, or fails if there is a doubt. */
WtReading *wt_columns_show (const WtColumns *columns);
gboolean wt_columns_report (const WtColumns *columns);

/* In wt-column-values.c. Those that read leave their result alone if the cell is void, or if no
 * column has the role. */
const char *wt_columns_get (const WtColumns *columns, const GPtrArray *row, WtColumnRole role);
void wt_columns_study (WtColumns *columns, const GPtrArray *row);

/* The value is in the base of its dimension, and the unit is the one that was used. */
gboolean wt_columns_read_figure (const WtColumns *columns,
                                 const GPtrArray *row,
                                 WtColumnRole role,
                                 WtFigure *figure);
gboolean wt_columns_read_flag (const WtColumns *columns,
                               const GPtrArray *row,
                               WtColumnRole role,
                               gboolean *flag);

/* The mode of the target that @name means, in any case; or NULL. */
const WtMode *wt_columns_find_mode (const WtColumns *columns, const char *name);

/* The length and the light. */
gboolean
wt_columns_read_link (const WtColumns *columns, const GPtrArray *row, WtImportedLink *link);

/* Sets the amount of @demand from a count, a quantity and a volume, any of which may be missing. */
gboolean wt_columns_read_amount (const WtColumns *columns,
                                 const GPtrArray *row,
                                 double scale,
                                 WtImportedDemand *demand);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtColumns, wt_columns_free)
