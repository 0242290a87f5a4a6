/* What the parts of the reader of matrices share. */

#pragma once

#include "formats/import/tables/wt-table-blocks.h"

typedef struct
{
  WtTable *table;
  WtImportBuilder *builder;
  WtTableChoices choices;
  guint n_rows; /* with the row of names, if any */
  guint width;  /* of the widest row */
  gboolean has_top;
  gboolean has_side;
  gboolean is_transposed; /* its rows are the targets */
  gboolean is_upper;      /* its rows leave out the cells below the diagonal */
  gboolean is_ticked;     /* it has no figures, so that a cross stands for 1 */
  WtColumns *columns;     /* just one, which stands for all the cells */
  WtColumn *cells;
  WtSenses plain_senses; /* of the corner and the banner */
  gboolean tells_other;  /* its labels name something that is neither a length nor traffic */
  double volume_scale;
  GPtrArray *targets; /* the name of each column of figures */

  /* What the cells of a network show. */
  guint n_unlike;
  guint n_mirrored;
  GHashTable *value_by_ends;
} WtMatrix;

/* In wt-matrix-role.c. The corner, the titles and the footnotes may say what the cells are, and
 * which way the rows run. */
void wt_matrix_read_labels (WtMatrix *matrix, const char *corner);

/* Once the cells have been studied, gives them a role and a unit, or raises a doubt. */
void wt_matrix_settle_role (WtMatrix *matrix);
