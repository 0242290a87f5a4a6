#include "solve/integer-program/wt-relaxation.h"

#include <glpk.h>
#include <math.h>
#include <setjmp.h>
#include <string.h>

#include "solve/integer-program/wt-duals.h"

/* How often the simplex looks at the budget: well within one frame of the window. */
#define MILLISECONDS_BETWEEN_CHECKS 5

/* Past this, GLPK fails and the search keeps its plan and bound, rather than exhaust a desktop. */
#define MEMORY_LIMIT_MIB 1024

/* A pair must gain more than this to enter. It is GLPK's own default for a reduced cost. */
#define PRICE_TOLERANCE 1e-7

/* What glp_init_env() returns. */
enum
{
  ENVIRONMENT_NEW,
  ENVIRONMENT_IN_USE,
  ENVIRONMENT_OUT_OF_MEMORY,
};

struct _WtRelaxation
{
  WtProgram *program;
  glp_prob *problem;
  jmp_buf escape;
  WtSetback setback;
  gboolean solved; /* at least once, so that the dual simplex can follow a branch */
  guint n_columns; /* that GLPK has */
  WtGroups *fed;   /* by column, of the first ones: the rows that it is the source of */
  int *rows;       /* with @factors: the entries of one column, from index 1 as GLPK counts */
  double *factors;
  GArray *values;
  double *duals;
};

static void
check_budget (WtRelaxation *relaxation)
{
  if (wt_budget_is_spent (relaxation->program->reduced->budget))
    longjmp (relaxation->escape, 1);
}

G_NORETURN static void
give_up (void *data)
{
  WtRelaxation *relaxation = data;

  if (relaxation->setback == WT_SETBACK_NONE)
    relaxation->setback = WT_SETBACK_GLPK_FAILED;
  longjmp (relaxation->escape, 1);
}

static int
add_entry (WtRelaxation *relaxation, int n_entries, guint row, double factor)
{
  if (row == WT_NO_ROW)
    return n_entries;
  relaxation->rows[n_entries + 1] = (int) row;
  relaxation->factors[n_entries + 1] = factor;
  return n_entries + 1;
}

static void
add_new_columns (WtRelaxation *relaxation)
{
  for (; relaxation->n_columns < relaxation->program->columns->len; relaxation->n_columns++)
    {
      const WtColumn *column = wt_program_get_column (relaxation->program, relaxation->n_columns);
      int number = glp_add_cols (relaxation->problem, 1);
      int n_entries = add_entry (relaxation, 0, column->takes_from, -1);
      guint n_fed = 0;
      const guint *fed = column->duty.request == WT_NO_REQUEST
                             ? wt_groups_get (relaxation->fed, relaxation->n_columns, &n_fed)
                             : NULL;

      for (guint i = 0; i < G_N_ELEMENTS (column->adds_to); i++)
        n_entries = add_entry (relaxation, n_entries, column->adds_to[i], 1);
      for (guint i = 0; i < n_fed; i++)
        n_entries =
            add_entry (relaxation, n_entries, relaxation->program->n_covers + 1 + fed[i], 1);
      glp_set_col_bnds (relaxation->problem, number, GLP_LO, 0, 0);
      glp_set_obj_coef (relaxation->problem, number, column->cost);
      glp_set_mat_col (relaxation->problem, number, n_entries, relaxation->rows,
                       relaxation->factors);
      check_budget (relaxation);
    }
}

/* In the first basis, the free wavelengths take the place of the stock of a node that has none
 * left. */
static void
start_free_wavelengths (WtRelaxation *relaxation, const WtPlanOutline *start, WtKind kind)
{
  const WtForest *forest = start->tree->forest;
  const guint *stock = relaxation->program->stock[kind];
  guint tight = wt_levels_find_first (start->stock[kind], (WtRange){ 0, forest->n_nodes }, 0);

  if (tight == WT_NO_POSITION)
    return;
  glp_set_col_stat (relaxation->problem, (int) stock[wt_scope_from (forest->order[0])] + 1, GLP_BS);
  glp_set_col_stat (relaxation->problem, (int) stock[wt_scope_from (forest->order[tight])] + 1,
                    GLP_NL);
}

static gboolean
is_in_use (const WtProgram *program, const WtPlanOutline *start, const WtDuty *duty)
{
  if (duty->type == WT_DUTY_NONE)
    return start->pairing->paired[duty->request]
           == program->settled->pairing->paired[duty->request];
  return wt_plan_outline_get (start, duty) > wt_plan_outline_get (program->settled, duty);
}

/* Each request brings one of its duties into the first basis, and a pair counts for its lower
 * request. So the basis is triangular, and it is @start itself if no request has two duties. */
static void
start_duties (WtRelaxation *relaxation, const WtPlanOutline *start)
{
  const WtProgram *program = relaxation->program;

  for (guint c = program->columns->len; c-- > 0;)
    {
      const WtDuty *duty = &wt_program_get_column (program, c)->duty;
      guint r = duty->type == WT_DUTY_PAIR ? MIN (duty->request, duty->partner) : duty->request;

      if (r != WT_NO_REQUEST && is_in_use (program, start, duty)
          && glp_get_row_stat (relaxation->problem, (int) program->cover[r]) == GLP_BS)
        {
          glp_set_col_stat (relaxation->problem, (int) c + 1, GLP_BS);
          glp_set_row_stat (relaxation->problem, (int) program->cover[r], GLP_NL);
        }
    }
}

static void
build (WtRelaxation *relaxation, const WtPlanOutline *start)
{
  const WtProgram *program = relaxation->program;

  relaxation->problem = glp_create_prob ();
  glp_set_obj_coef (relaxation->problem, 0, program->settled_cost);
  glp_add_rows (relaxation->problem, (int) program->rows->len - 1);
  add_new_columns (relaxation);
  for (guint i = 1; i < program->rows->len; i++)
    {
      const WtRow *row = wt_program_get_row (program, i);
      gboolean covers = i <= program->n_covers;

      glp_set_row_bnds (relaxation->problem, (int) i, covers ? GLP_LO : GLP_FX, row->demand, 0);
      if (covers)
        continue;
      glp_set_row_stat (relaxation->problem, (int) i, GLP_NS);
      glp_set_col_stat (relaxation->problem, (int) row->stock + 1, GLP_BS);
    }
  for (WtKind kind = 0; kind < WT_N_STRAIGHT_KINDS; kind++)
    start_free_wavelengths (relaxation, start, kind);
  start_duties (relaxation, start);
}

/* Returns the optimum, and reads the duals. The simplex reports its progress to watch_output(),
 * which is how it is stopped. */
static double
run_simplex (WtRelaxation *relaxation, int method)
{
  glp_smcp settings;
  int status;

  add_new_columns (relaxation);
  glp_init_smcp (&settings);
  settings.meth = method;
  settings.msg_lev = GLP_MSG_ON;
  settings.out_frq = MILLISECONDS_BETWEEN_CHECKS;
  if (glp_simplex (relaxation->problem, &settings) != 0)
    give_up (relaxation);
  status = glp_get_status (relaxation->problem);
  if (status != GLP_OPT && status != GLP_NOFEAS)
    give_up (relaxation);
  for (guint row = 1; row < relaxation->program->rows->len; row++)
    relaxation->duals[row] = glp_get_row_dual (relaxation->problem, (int) row);
  return status == GLP_OPT ? glp_get_obj_val (relaxation->problem) : INFINITY;
}

static const double *
read_values (WtRelaxation *relaxation)
{
  g_array_set_size (relaxation->values, relaxation->n_columns);
  for (guint c = 0; c < relaxation->n_columns; c++)
    {
      WtInterval limits = wt_program_get_column (relaxation->program, c)->limits;
      double value = glp_get_col_prim (relaxation->problem, (int) c + 1);

      g_array_index (relaxation->values, double, c) =
          value > limits.least ? MIN (value, MIN (limits.most, G_MAXINT)) : limits.least;
    }
  return (const double *) relaxation->values->data;
}

WtProposal
wt_relaxation_solve (WtRelaxation *relaxation, double low_enough)
{
  double optimum = run_simplex (relaxation, relaxation->solved ? GLP_DUALP : GLP_PRIMAL);

  while (isfinite (optimum) && optimum > low_enough
         && wt_duals_price (relaxation->program, relaxation->duals, PRICE_TOLERANCE) > 0)
    optimum = run_simplex (relaxation, GLP_PRIMAL);
  check_budget (relaxation);
  relaxation->solved = TRUE;
  return (WtProposal){ optimum, read_values (relaxation), relaxation->duals };
}

void
wt_relaxation_set_limits (WtRelaxation *relaxation, guint column, WtInterval limits)
{
  int type = limits.least == limits.most ? GLP_FX : GLP_DB;

  g_return_if_fail (column < relaxation->n_columns && limits.least <= limits.most);

  wt_program_get_column (relaxation->program, column)->limits = limits;
  glp_set_col_bnds (relaxation->problem, (int) column + 1,
                    limits.most == WT_UNLIMITED ? GLP_LO : type, limits.least, limits.most);
}

/* GLPK tells the cause of an error only in words, just before it calls give_up(). */
static int
watch_output (void *data, const char *text)
{
  WtRelaxation *relaxation = data;

  if (!glp_at_error ())
    check_budget (relaxation);
  else if (strstr (text, "memory") != NULL)
    relaxation->setback = WT_SETBACK_GLPK_MEMORY;
  return 1;
}

/* Freeing GLPK's environment frees all that it holds, wherever it was interrupted. */
static void
run_guarded (WtRelaxation *relaxation,
             const WtPlanOutline *start,
             void (*func) (WtRelaxation *relaxation, gpointer data),
             gpointer data)
{
  int outcome = glp_init_env ();

  if (outcome != ENVIRONMENT_NEW && outcome != ENVIRONMENT_IN_USE)
    {
      relaxation->setback =
          outcome == ENVIRONMENT_OUT_OF_MEMORY ? WT_SETBACK_GLPK_MEMORY : WT_SETBACK_GLPK_FAILED;
      return;
    }
  if (setjmp (relaxation->escape) == 0)
    {
      glp_term_hook (watch_output, relaxation);
      glp_error_hook (give_up, relaxation);
      glp_mem_limit (MEMORY_LIMIT_MIB);
      build (relaxation, start);
      func (relaxation, data);
    }
  glp_free_env ();
}

/* GLPK keeps its state for each thread, unless it was built without that option. */
static GMutex shared_state;

static gboolean
wait_for_turn (WtBudget *budget)
{
  while (!g_mutex_trylock (&shared_state))
    {
      if (wt_budget_is_spent (budget))
        return FALSE;
      g_usleep (MILLISECONDS_BETWEEN_CHECKS * G_TIME_SPAN_MILLISECOND);
    }
  return TRUE;
}

/* The stock rows, counted from 0, by their source. */
static WtGroups *
group_by_source (const WtProgram *program)
{
  guint n_stock_rows = program->rows->len - 1 - program->n_covers;
  g_autofree guint *sources = g_new0 (guint, n_stock_rows + 1);

  for (guint i = 0; i < n_stock_rows; i++)
    sources[i] = wt_program_get_row (program, program->n_covers + 1 + i)->source;
  return wt_groups_new (program->columns->len, sources, n_stock_rows);
}

WtSetback
wt_with_relaxation (WtProgram *program,
                    const WtPlanOutline *start,
                    void (*func) (WtRelaxation *relaxation, gpointer data),
                    gpointer data)
{
  g_return_val_if_fail (start->tree == program->reduced->tree && func != NULL, WT_SETBACK_NONE);

  gboolean takes_turns = glp_config ("TLS") == NULL;
  g_autoptr (WtGroups) fed = group_by_source (program);
  g_autofree int *rows = g_new0 (int, program->rows->len);
  g_autofree double *factors = g_new0 (double, program->rows->len);
  g_autoptr (GArray) values = g_array_new (FALSE, FALSE, sizeof (double));
  g_autofree double *duals = g_new0 (double, program->rows->len);
  WtRelaxation relaxation = {
    .program = program,
    .fed = fed,
    .rows = rows,
    .factors = factors,
    .values = values,
    .duals = duals,
  };

  if (takes_turns && !wait_for_turn (program->reduced->budget))
    return WT_SETBACK_NONE;
  run_guarded (&relaxation, start, func, data);
  if (takes_turns)
    g_mutex_unlock (&shared_state);
  return relaxation.setback;
}
