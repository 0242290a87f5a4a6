/* The rows and columns of the integer program, in whole numbers and apart from any solver. Its
 * variables are the duties of an outline. Pairs are too many to list, so they are *priced*: only
 * those that could lower the objective get a column.
 *
 * A *cover row* for each request asks that its duties be at least its channels. A *stock row* for
 * each scope carries the stock down the tree: a scope's stock equals that of the next larger scope,
 * plus its own hosts, less its own members. The whole tree's stock is its free wavelengths. */

#pragma once

#include "solve/paper/wt-reduced-tree.h"
#include "solve/plan/wt-plan-outline.h"
#include "util/wt-pair-map.h"

/* Rows count from 1, as in GLPK. An array by row has a spare first element, and its dual is 0. */
#define WT_NO_ROW 0
#define WT_NO_COLUMN G_MAXUINT
#define WT_UNLIMITED G_MAXUINT

/* A dual in whole numbers counts in parts of a wavelength: so many make one. */
#define WT_DUAL_UNIT (1 << 30)

typedef struct
{
  guint least;
  guint most; /* or WT_UNLIMITED */
} WtInterval;

/* Stocks and idle channels have WT_DUTY_NONE, and are whole when the other variables are. */
typedef struct
{
  WtDuty duty;
  guint cost;
  guint adds_to[2]; /* rows where it counts +1, besides those that name it as their source */
  guint takes_from; /* a row where it counts −1 */
  WtInterval limits;
} WtColumn;

/* A stock row comes after that of its source. */
typedef struct
{
  int demand;
  guint source; /* the column of the next larger scope's stock; WT_NO_COLUMN in a cover row */
  guint stock;  /* likewise, that of its own */
} WtRow;

typedef struct
{
  WtReducedTree *reduced;
  WtPlanOutline *settled; /* duties that the program takes as given; it places the idle channels */
  guint settled_cost;
  GArray *columns;
  GArray *rows;
  guint n_covers;                    /* the cover rows come first */
  guint *cover;                      /* by request: its row, if it has an idle channel */
  guint *stock[WT_N_STRAIGHT_KINDS]; /* by scope: the column of its stock */
  WtPairMap *pairs;                  /* the column of each pair, lower request first */
} WtProgram;

/* The program for the channels that @settled leaves idle, or for all if that is NULL. It has no
 * pairs yet. @settled has no free wavelengths. Takes O(R + T). */
WtProgram *wt_program_new (WtReducedTree *reduced, const WtPlanOutline *settled);
void wt_program_free (WtProgram *program);

/* Whether two partners can share a wavelength only as a pair, and not through the stock. */
gboolean wt_program_needs_pair (const WtProgram *program, guint a, guint b);

/* The column of a pair, or WT_NO_COLUMN. */
guint wt_program_find_pair (const WtProgram *program, guint a, guint b);

/* Gives two partners a column, unless they have one or need none. Returns whether it did. */
gboolean wt_program_add_pair (WtProgram *program, guint a, guint b);
void wt_program_add_pairs_of (WtProgram *program, const WtPlanOutline *outline);

/* No outline has more than this in @column, whatever its limits. */
guint wt_program_get_ceiling (const WtProgram *program, guint column);

/* The settled duties, with each of @values, by column, rounded down after adding @lift. That may
 * leave channels idle. Any numbers give a valid outline, once its free wavelengths are fitted. */
WtPlanOutline *wt_program_round (const WtProgram *program, const double *values, double lift);

static inline WtColumn *
wt_program_get_column (const WtProgram *program, guint column)
{
  return &g_array_index (program->columns, WtColumn, column);
}

static inline const WtRow *
wt_program_get_row (const WtProgram *program, guint row)
{
  return &g_array_index (program->rows, WtRow, row);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtProgram, wt_program_free)
