/* The hardness construction of docs/algorithms.md. Its instances make the integer program branch.
 */

#pragma once

#include "graph/wt-instance.h"

typedef struct
{
  guint k;              /* this many wavelengths suffice exactly if the formula is satisfiable */
  gboolean satisfiable; /* by its truth table */
} WtTestFormula;

/* The instance of a random monotone formula, which @formula then describes. */
WtInstance *wt_test_random_formula (GRand *random, WtTestFormula *formula);
