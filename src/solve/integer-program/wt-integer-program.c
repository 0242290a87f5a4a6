/* The simplex is slow on a large program, so that first gets a few *attempts* without it. In each,
 * an estimate of the relaxation gives duals for a bound. The estimate is then drawn towards whole
 * numbers, the duties that are nearly whole are settled, and only the rest is searched. */

#include "solve/integer-program/wt-integer-program.h"

#include <math.h>

#include "solve/integer-program/wt-branching.h"
#include "solve/integer-program/wt-duals.h"
#include "solve/integer-program/wt-estimate.h"

/* The values below are rough. They bear only on speed, and were tuned on mixed traffic. */

/* With fewer requests the simplex is quick enough. */
#define MIN_REQUESTS_TO_ESTIMATE 500
#define N_ATTEMPTS 4

/* An estimate is good enough once its cost is steady from one proof to the next, and hardly above
 * the bound. Both are in wavelengths. */
#define STEPS_BETWEEN_PROOFS 256
#define MAX_PROOFS 12
#define STEADY_COST 0.1
#define COST_TOLERANCE 0.02

/* The pull towards whole numbers. It halves with each attempt, and ends when at most this share of
 * the requests is open. */
#define FIRST_STRENGTH 0.002
#define STEPS_BETWEEN_PULLS 64
#define MAX_PULLS 12
#define NEARLY_WHOLE 0.05
#define OPEN_SHARE 0.2

/* The search of the rest also gets one settled request in so many, and twice as many at each
 * attempt. It begins with the pairs that have at least this value in the estimate. */
#define FIRST_REOPENING_PERIOD 32
#define LEAST_PAIR_VALUE 0.01
#define MAX_NODES 100

typedef struct
{
  WtReducedTree *reduced;
  const WtIntegerProgramOptions *options;
  WtPlanOutline *best;
  guint aim; /* the goal, or the bound once that is higher */
} Progress;

static void
progress_clear (Progress *progress)
{
  wt_plan_outline_free (progress->best);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Progress, progress_clear)

static gboolean
is_over (const Progress *progress)
{
  return progress->best->n_wavelengths <= progress->aim || progress->aim > progress->options->most
         || wt_budget_is_spent (progress->reduced->budget);
}

/* Refines @estimate until its cost is steady, and the bound from its duals has reached that cost.
 * Returns FALSE if it does not get there. */
static gboolean
bound_by_estimate (Progress *progress, const WtProgram *program, WtEstimate *estimate)
{
  for (guint i = 0; i < MAX_PROOFS && !is_over (progress); i++)
    {
      double before = wt_estimate_get_cost (estimate);
      double cost;
      guint bound;

      wt_estimate_refine (estimate, STEPS_BETWEEN_PROOFS);
      bound = wt_duals_prove_bound (program, wt_estimate_get_duals (estimate));
      if (bound > progress->aim)
        {
          progress->aim = bound;
          progress->options->found (NULL, bound, progress->options->data);
        }
      cost = wt_estimate_get_cost (estimate);
      if (fabs (cost - before) <= STEADY_COST && cost <= progress->aim + COST_TOLERANCE)
        return TRUE;
    }
  return FALSE;
}

static guint
count_open_requests (const WtPlanOutline *outline)
{
  guint n_open = 0;

  for (guint r = 0; r < outline->tree->n_requests; r++)
    n_open += wt_plan_outline_count_idle (outline, r) > 0;
  return n_open;
}

/* Draws @estimate towards whole numbers until few requests are open, and returns the duties of the
 * others. */
static WtPlanOutline *
settle (const WtProgram *program, WtEstimate *estimate, double strength)
{
  WtPlanOutline *settled = NULL;

  for (guint i = 0; i < MAX_PULLS; i++)
    {
      wt_estimate_favour_whole (estimate, strength);
      wt_estimate_refine (estimate, STEPS_BETWEEN_PULLS);
      g_clear_pointer (&settled, wt_plan_outline_free);
      settled = wt_program_round (program, wt_estimate_get_values (estimate), NEARLY_WHOLE);
      if (count_open_requests (settled) <= OPEN_SHARE * program->n_covers)
        break;
    }
  wt_estimate_favour_whole (estimate, 0);
  return settled;
}

/* Takes all duties from one request in @period, which leaves the search more room. */
static void
reopen (WtPlanOutline *settled, guint period)
{
  const WtPairing *pairing = settled->pairing;

  for (guint r = 0; r < settled->tree->n_requests; r += period)
    {
      for (WtKind kind = 0; kind < WT_N_STRAIGHT_KINDS; kind++)
        {
          WtDuty duty = wt_duty_for_kind (settled->tree, r, kind);

          wt_plan_outline_add (settled, &duty, -(int) wt_plan_outline_get (settled, &duty));
        }
      while (pairing->first[r] != WT_NO_BOND)
        {
          WtBond bond = pairing->bonds[pairing->first[r]];
          WtDuty duty = wt_duty_pair (r, bond.partner);

          wt_plan_outline_add (settled, &duty, -(int) bond.amount);
        }
    }
}

/* A bound that rests on settled duties says nothing of other outlines. */
static void
take_outline (const WtPlanOutline *outline, guint bound, gpointer data)
{
  Progress *progress = data;

  if (outline == NULL)
    return;
  wt_plan_outline_free (progress->best);
  progress->best = wt_plan_outline_copy (outline);
  progress->options->found (outline, 0, progress->options->data);
}

/* If GLPK fails here, the search of the whole program is still to come. */
static void
search_rest (Progress *progress,
             const WtProgram *whole,
             const double *values,
             const WtPlanOutline *settled)
{
  g_autoptr (WtProgram) rest = wt_program_new (progress->reduced, settled);
  g_autoptr (WtPlanOutline) start = wt_program_round (whole, values, 0.5);
  WtIntegerProgramOptions options = { progress->aim, progress->aim + 1, FALSE, take_outline,
                                      progress };

  for (guint c = 0; c < whole->columns->len; c++)
    {
      const WtDuty *duty = &wt_program_get_column (whole, c)->duty;

      if (duty->type == WT_DUTY_PAIR && values[c] >= LEAST_PAIR_VALUE)
        wt_program_add_pair (rest, duty->request, duty->partner);
    }
  wt_plan_outline_fit_free (start);
  wt_branch_and_price (rest, start, progress->best->n_wavelengths, MAX_NODES, &options);
}

static void
make_attempts (Progress *progress)
{
  g_autoptr (WtProgram) program = wt_program_new (progress->reduced, NULL);
  g_autoptr (WtEstimate) estimate = NULL;
  double strength = FIRST_STRENGTH;

  wt_program_add_pairs_of (program, progress->best);
  estimate = wt_estimate_new (program, progress->best);
  for (guint i = 0; i < N_ATTEMPTS && !is_over (progress); i++)
    {
      g_autoptr (WtPlanOutline) settled = NULL;

      if (!bound_by_estimate (progress, program, estimate) || is_over (progress))
        continue;
      settled = settle (program, estimate, strength);
      reopen (settled, FIRST_REOPENING_PERIOD >> i);
      search_rest (progress, program, wt_estimate_get_values (estimate), settled);
      strength /= 2;
    }
}

/* A step of the estimate carries stock only one scope further. Where the mean depth of a node is
 * above log₂ of their number, the simplex is faster: about five times on a deep tree. */
gboolean
wt_integer_program_is_estimated (const WtInstance *tree)
{
  const WtForest *forest = tree->forest;
  guint64 total_depth = 0;

  for (WtNode v = 0; v < forest->n_nodes; v++)
    total_depth += forest->depth[v];
  return tree->n_requests >= MIN_REQUESTS_TO_ESTIMATE
         && (double) total_depth <= forest->n_nodes * log2 (forest->n_nodes);
}

WtSetback
wt_solve_integer_program (WtReducedTree *reduced,
                          const WtPlanOutline *start,
                          const WtIntegerProgramOptions *options)
{
  g_return_val_if_fail (start->tree == reduced->tree, WT_SETBACK_NONE);
  g_return_val_if_fail (options->found != NULL, WT_SETBACK_NONE);

  g_auto (Progress) progress = { reduced, options, wt_plan_outline_copy (start), options->goal };
  g_autoptr (WtProgram) program = NULL;
  WtIntegerProgramOptions remaining = *options;

  if (wt_integer_program_is_estimated (reduced->tree))
    make_attempts (&progress);
  if (is_over (&progress))
    return WT_SETBACK_NONE;

  program = wt_program_new (reduced, NULL);
  wt_program_add_pairs_of (program, progress.best);
  remaining.goal = progress.aim;
  return wt_branch_and_price (program, progress.best, progress.best->n_wavelengths, G_MAXUINT64,
                              &remaining);
}
