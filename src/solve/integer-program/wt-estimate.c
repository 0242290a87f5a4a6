/* The primal-dual hybrid gradient method. A step moves each value against its reduced cost, and
 * then each dual by what its row lacks. The move is doubled, and the result is drawn back towards
 * an *origin* by a share that fades (Halpern's iteration). Now and then the origin is moved up to
 * the present point, and the sizes of the two kinds of step are balanced afresh. */

#include "solve/integer-program/wt-estimate.h"

#include <math.h>

#include "solve/integer-program/wt-duals.h"

/* The values below are rough. They bear only on speed, and were tuned on mixed traffic. */

#define STEPS_BETWEEN_CHECKS 16
#define STEPS_BETWEEN_PRICES 128
#define LEAST_GAIN 1e-4

/* The origin moves after this share of all the steps so far, or this many if that is more. */
#define ORIGIN_SHARE 0.2
#define MIN_STEPS_BY_ORIGIN 64

/* The balance then moves halfway to this much of the ratio of how far duals and values went. */
#define BALANCE_BIAS 0.4
#define FIRST_BALANCE 0.2

/* A unimodal request most often shares its wavelength with just one other. */
#define FIRST_UNIMODAL_DUAL 0.5

/* What a step reads of a column, packed close. */
typedef struct
{
  double point;
  double origin;
  float scale; /* 1 over its number of entries */
  guint adds_to[2];
  guint takes_from;
} Primal;

typedef struct
{
  double origin;
  double supply; /* what the doubled values give the row */
  guint n_entries;
} Dual;

struct _WtEstimate
{
  WtProgram *program;
  guint n_columns;
  Primal *primals;
  double *costs;  /* by column, less the duals of the rows that it is the source of */
  double *values; /* by column: the last step's, before it was doubled */
  Dual *rows;
  double *points; /* by row */
  double *duals;  /* by row: the last step's, before it was doubled */
  double balance; /* multiplies the duals' steps, and divides the values' */
  guint n_steps;
  guint n_since_origin;
};

static void
add_new_columns (WtEstimate *estimate)
{
  guint n_columns = estimate->program->columns->len;

  estimate->primals = g_renew (Primal, estimate->primals, n_columns);
  estimate->costs = g_renew (double, estimate->costs, n_columns);
  estimate->values = g_renew (double, estimate->values, n_columns);
  for (guint c = estimate->n_columns; c < n_columns; c++)
    {
      const WtColumn *column = wt_program_get_column (estimate->program, c);
      guint rows[] = { column->adds_to[0], column->adds_to[1], column->takes_from };
      guint n_entries = 0;

      for (guint i = 0; i < G_N_ELEMENTS (rows); i++)
        {
          estimate->rows[rows[i]].n_entries++;
          n_entries += rows[i] != WT_NO_ROW;
        }
      estimate->primals[c] =
          (Primal){ 0, 0, 1.0f / (float) MAX (n_entries, 1), { rows[0], rows[1] }, rows[2] };
      estimate->costs[c] = column->cost;
      estimate->values[c] = 0;
    }
  estimate->n_columns = n_columns;
}

/* The values of @start: its duties, its idle channels, and the stocks that follow from them. */
static void
read_start (WtEstimate *estimate, const WtPlanOutline *start)
{
  const WtProgram *program = estimate->program;
  g_autofree double *supply = g_new0 (double, program->rows->len);

  for (guint c = 0; c < estimate->n_columns; c++)
    {
      const WtColumn *column = wt_program_get_column (program, c);
      double value =
          column->duty.type != WT_DUTY_NONE ? wt_plan_outline_get (start, &column->duty) : 0;

      estimate->values[c] = value;
      supply[column->adds_to[1]] += value;
      supply[column->takes_from] -= value;
    }
  for (guint i = program->n_covers + 1; i < program->rows->len; i++)
    {
      const WtRow *row = wt_program_get_row (program, i);
      Primal *source = &estimate->primals[row->source];

      estimate->values[row->stock] = estimate->values[row->source] + supply[i];
      estimate->rows[i].n_entries++;
      source->scale = 1 / (1 / source->scale + 1);
    }
}

static void
move_origin (WtEstimate *estimate)
{
  double primal_move = 0;
  double dual_move = 0;

  for (guint c = 0; c < estimate->n_columns; c++)
    {
      Primal *primal = &estimate->primals[c];
      double move = estimate->values[c] - primal->origin;

      primal_move += move * move / primal->scale;
      primal->point = primal->origin = estimate->values[c];
    }
  for (guint i = 1; i < estimate->program->rows->len; i++)
    {
      double move = estimate->duals[i] - estimate->rows[i].origin;

      dual_move += move * move * estimate->rows[i].n_entries;
      estimate->points[i] = estimate->rows[i].origin = estimate->duals[i];
    }
  if (primal_move > 0 && dual_move > 0)
    estimate->balance = sqrt (estimate->balance * BALANCE_BIAS * sqrt (dual_move / primal_move));
  estimate->n_since_origin = 0;
}

WtEstimate *
wt_estimate_new (WtProgram *program, const WtPlanOutline *start)
{
  WtEstimate *estimate = g_new0 (WtEstimate, 1);

  estimate->program = program;
  estimate->rows = g_new0 (Dual, program->rows->len);
  estimate->points = g_new0 (double, program->rows->len);
  estimate->duals = g_new0 (double, program->rows->len);
  estimate->balance = FIRST_BALANCE;
  add_new_columns (estimate);
  read_start (estimate, start);
  for (guint r = 0; r < start->tree->n_requests; r++)
    if (wt_request_kind (&start->tree->requests[r]) == WT_KIND_UNIMODAL)
      estimate->duals[program->cover[r]] = FIRST_UNIMODAL_DUAL;
  move_origin (estimate);
  estimate->balance = FIRST_BALANCE;
  return estimate;
}

void
wt_estimate_free (WtEstimate *estimate)
{
  g_free (estimate->primals);
  g_free (estimate->costs);
  g_free (estimate->values);
  g_free (estimate->rows);
  g_free (estimate->points);
  g_free (estimate->duals);
  g_free (estimate);
}

static void
step_values (WtEstimate *estimate, double pull)
{
  const double *points = estimate->points;
  const double size = 1 / estimate->balance;
  Dual *rows = estimate->rows;

  for (guint c = 0; c < estimate->n_columns; c++)
    {
      Primal *primal = &estimate->primals[c];
      double reduced_cost = estimate->costs[c] - points[primal->adds_to[0]]
                            - points[primal->adds_to[1]] + points[primal->takes_from];
      double moved = primal->point - size * primal->scale * reduced_cost;
      double value = (moved + fabs (moved)) / 2;
      double doubled = 2 * value - primal->point;

      estimate->values[c] = value;
      primal->point = doubled + pull * (primal->origin - doubled);
      if (doubled == 0)
        continue;
      rows[primal->adds_to[0]].supply += doubled;
      rows[primal->adds_to[1]].supply += doubled;
      rows[primal->takes_from].supply -= doubled;
    }
}

static void
step (WtEstimate *estimate)
{
  const WtProgram *program = estimate->program;
  double pull = 1.0 / (estimate->n_since_origin + 2);

  for (guint i = program->n_covers + 1; i < program->rows->len; i++)
    {
      guint source = wt_program_get_row (program, i)->source;

      estimate->costs[source] = wt_program_get_column (program, source)->cost;
      estimate->rows[i].supply = -estimate->primals[source].point;
    }
  for (guint i = program->n_covers + 1; i < program->rows->len; i++)
    estimate->costs[wt_program_get_row (program, i)->source] -= estimate->points[i];
  step_values (estimate, pull);

  for (guint i = 1; i < program->rows->len; i++)
    {
      const WtRow *row = wt_program_get_row (program, i);
      Dual *dual = &estimate->rows[i];
      double supply =
          dual->supply + (i > program->n_covers ? 2 * estimate->values[row->source] : 0);
      double moved =
          estimate->points[i] + estimate->balance * (row->demand - supply) / dual->n_entries;
      double doubled;

      estimate->duals[i] = (moved + fabs (moved)) / 2;
      doubled = 2 * estimate->duals[i] - estimate->points[i];
      estimate->points[i] = doubled + pull * (dual->origin - doubled);
      dual->supply = 0;
    }
  estimate->n_steps++;
  estimate->n_since_origin++;
}

void
wt_estimate_refine (WtEstimate *estimate, guint n_steps)
{
  for (guint i = 0; i < n_steps; i++)
    {
      if (i % STEPS_BETWEEN_CHECKS == 0 && wt_budget_is_spent (estimate->program->reduced->budget))
        return;
      if (estimate->n_steps % STEPS_BETWEEN_PRICES == STEPS_BETWEEN_PRICES - 1
          && wt_duals_price (estimate->program, estimate->duals, LEAST_GAIN) > 0)
        add_new_columns (estimate);
      if (estimate->n_since_origin >= MAX (MIN_STEPS_BY_ORIGIN, ORIGIN_SHARE * estimate->n_steps))
        move_origin (estimate);
      step (estimate);
    }
}

void
wt_estimate_favour_whole (WtEstimate *estimate, double strength)
{
  for (guint c = 0; c < estimate->n_columns; c++)
    {
      const WtColumn *column = wt_program_get_column (estimate->program, c);

      if (column->duty.request != WT_NO_REQUEST)
        estimate->costs[c] = column->cost
                             + strength * (column->duty.type == WT_DUTY_PAIR ? 2 : 1)
                                   * (1 - fmin (estimate->values[c], 1));
    }
  move_origin (estimate);
}

const double *
wt_estimate_get_values (const WtEstimate *estimate)
{
  return estimate->values;
}

const double *
wt_estimate_get_duals (const WtEstimate *estimate)
{
  return estimate->duals;
}

double
wt_estimate_get_cost (const WtEstimate *estimate)
{
  const WtProgram *program = estimate->program;
  const double *duals = estimate->duals;
  double cost = 0;

  for (guint c = 0; c < estimate->n_columns; c++)
    {
      const WtColumn *column = wt_program_get_column (program, c);

      cost += estimate->values[c]
              * (column->cost - duals[column->adds_to[0]] - duals[column->adds_to[1]]
                 + duals[column->takes_from]);
    }
  for (guint i = 1; i < program->rows->len; i++)
    {
      const WtRow *row = wt_program_get_row (program, i);

      cost +=
          duals[i] * (row->demand - (i > program->n_covers ? estimate->values[row->source] : 0));
    }
  return cost;
}
