#include "wt-lying-glpk.h"

#include <dlfcn.h>
#include <glib.h>
#include <glpk.h>
#include <math.h>

#define REAL(function) ((__typeof__ (&(function))) dlsym (RTLD_NEXT, #function))

typedef enum
{
  LIE_INFEASIBLE,          /* no program has a solution */
  LIE_INFEASIBLE_BRANCHES, /* only the first node of a search has one */
  LIE_OBJECTIVE,           /* the optimum is higher */
  LIE_INFLATED_DUALS,      /* it is higher, and the duals are scaled to match */
  LIE_INFLATED_BRANCHES,   /* the same, but not at the first node */
  LIE_WILD_DUALS,          /* it is higher, and the duals are anything */
  LIE_WILD_VALUES,
  LIE_GIVES_UP,
  LIE_ERROR,
  LIE_MEMORY,
  LIE_NONE,
} Lie;

const char *const wt_test_glpk_lies[] = {
  "infeasible", "infeasible-branches", "objective", "inflated-duals", "inflated-branches",
  "wild-duals", "wild-values",         "gives-up",  "error",          "memory",
  NULL,
};

#define INFLATION 1.5

static Lie lie = LIE_NONE;
static _Thread_local gboolean in_branch;
static _Thread_local guint n_drawn;

void
wt_test_glpk_lie (const char *name)
{
  for (lie = 0; g_strcmp0 (wt_test_glpk_lies[lie], name) != 0; lie++)
    g_assert_cmpint (lie, <, LIE_NONE);
}

__attribute__ ((constructor)) static void
read_environment (void)
{
  wt_test_glpk_lie (g_getenv ("WT_TEST_GLPK_LIE"));
}

/* Mostly the truth, since nonsense throughout is the easiest to see through. */
static double
falsify (double truth)
{
  static const double wild[] = { 1, 0.5, 2, -1, 1e18, -1e300, INFINITY, NAN };
  guint draw = (++n_drawn * 2654435761U) >> 27;

  return draw < G_N_ELEMENTS (wild) ? wild[draw] : truth;
}

int
glp_simplex (glp_prob *P, const glp_smcp *parm)
{
  if (lie == LIE_GIVES_UP)
    return GLP_EFAIL;
  if (lie == LIE_ERROR)
    glp_add_rows (P, -1);
  if (lie == LIE_MEMORY)
    glp_alloc (1, G_MAXINT);
  in_branch = parm->meth != GLP_PRIMAL;
  return REAL (glp_simplex) (P, parm);
}

int
glp_get_status (glp_prob *P)
{
  return lie == LIE_INFEASIBLE || (lie == LIE_INFEASIBLE_BRANCHES && in_branch)
             ? GLP_NOFEAS
             : REAL (glp_get_status) (P);
}

static gboolean
inflates_duals (void)
{
  return lie == LIE_INFLATED_DUALS || (lie == LIE_INFLATED_BRANCHES && in_branch);
}

double
glp_get_obj_val (glp_prob *P)
{
  gboolean higher = lie == LIE_OBJECTIVE || lie == LIE_WILD_DUALS || inflates_duals ();

  return REAL (glp_get_obj_val) (P) * (higher ? INFLATION : 1);
}

double
glp_get_row_dual (glp_prob *P, int i)
{
  double dual = REAL (glp_get_row_dual) (P, i);

  return lie == LIE_WILD_DUALS ? falsify (dual) : dual * (inflates_duals () ? INFLATION : 1);
}

double
glp_get_col_prim (glp_prob *P, int j)
{
  double value = REAL (glp_get_col_prim) (P, j);

  return lie == LIE_WILD_VALUES ? falsify (value) : value;
}
