/* The proof is weak duality. Give each row any weight y, not negative for a cover row. An outline x
 * then costs at least Σ y · demand + Σ x · (cost − the weights in its column). The bracket is the
 * column's *reduced cost*. Each listed column is counted at whichever of its limits is worse. The
 * other pairs add nothing, once the weights are lowered until none has a negative reduced cost. */

#include "solve/integer-program/wt-duals.h"

#include <math.h>

#include "util/wt-sort.h"

/* The most pairs that a request adds in one round of pricing. Fewer need more rounds, and more make
 * each round slower: both 1 and 16 take a little longer. */
#define PAIRS_PER_REQUEST 2

/* Pricing lists this many partners, and all of them only if none of those adds a pair. The value is
 * rough; always listing all takes up to 10% longer. */
#define PARTNERS_TO_WEIGH 32

/* A stock row's dual is cut to this, and a cover row's to 1, the cost of an idle channel. */
#define MAX_STOCK_DUAL (1 << 20)

/* Rounding down keeps the sum of two duals from exceeding 1 by a rounding error. */
static gint64
to_weight (double dual, double most)
{
  return dual > 0 ? (gint64) (fmin (dual, most) * WT_DUAL_UNIT) : 0;
}

static gint64 *
list_weights (const WtProgram *program, const double *duals)
{
  gint64 *weights = g_new0 (gint64, program->rows->len);

  for (guint row = 1; row < program->rows->len; row++)
    weights[row] = to_weight (duals[row], row <= program->n_covers ? 1 : MAX_STOCK_DUAL);
  return weights;
}

/* Takes the requests by rising weight, and shows in the index of partners just those that weigh
 * more than @limit together with the current one. These only grow in number. */
typedef struct
{
  WtPartners *partners;
  WtBudget *budget;
  gint64 limit;
  WtKeyed *sorted;
  guint n_sorted;
  guint n_taken;
  guint n_hidden;
  guint *found; /* room for every partner of a request */
} Sweep;

static void
sweep_clear (Sweep *sweep)
{
  g_free (sweep->sorted);
  g_free (sweep->found);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Sweep, sweep_clear)

static Sweep
begin_sweep (const WtProgram *program, const gint64 *weights, gint64 limit)
{
  guint n_requests = program->reduced->tree->n_requests;
  Sweep sweep = {
    .partners = wt_reduced_tree_get_partners (program->reduced),
    .budget = program->reduced->budget,
    .limit = limit,
    .sorted = g_new0 (WtKeyed, n_requests),
    .found = g_new0 (guint, n_requests + 1),
  };

  for (guint r = 0; r < n_requests; r++)
    {
      sweep.found[r] = WT_HIDDEN;
      if (weights[program->cover[r]] > 0)
        sweep.sorted[sweep.n_sorted++] = (WtKeyed){ (guint) weights[program->cover[r]], r };
    }
  wt_partners_label_all (sweep.partners, sweep.found);
  wt_sort (sweep.sorted, sweep.n_sorted);
  sweep.n_hidden = sweep.n_sorted;
  return sweep;
}

/* Returns WT_NO_REQUEST after the last one, or when the budget ends. */
static guint
take_request (Sweep *sweep)
{
  WtKeyed next;

  if (sweep->n_taken == sweep->n_sorted || wt_budget_is_spent (sweep->budget))
    return WT_NO_REQUEST;
  next = sweep->sorted[sweep->n_taken++];
  while (sweep->n_hidden > 0
         && (gint64) next.key + sweep->sorted[sweep->n_hidden - 1].key > sweep->limit)
    wt_partners_set_label (sweep->partners, sweep->sorted[--sweep->n_hidden].value, 0);
  return next.value;
}

static guint
price_request (WtProgram *program, Sweep *sweep, guint r, guint limit)
{
  guint n_found = wt_partners_find (sweep->partners, r, 0, sweep->found, limit);
  guint n_added = 0;

  for (guint i = 0; i < n_found && n_added < PAIRS_PER_REQUEST; i++)
    n_added += wt_program_add_pair (program, r, sweep->found[i]);
  if (n_added == 0 && n_found == limit)
    return price_request (program, sweep, r, G_MAXUINT);
  return n_added;
}

guint
wt_duals_price (WtProgram *program, const double *duals, double least_gain)
{
  g_autofree gint64 *weights = list_weights (program, duals);
  g_auto (Sweep) sweep = begin_sweep (program, weights, to_weight (1 + least_gain, 2));
  guint n_added = 0;

  for (guint r = take_request (&sweep); r != WT_NO_REQUEST; r = take_request (&sweep))
    n_added += price_request (program, &sweep, r, PARTNERS_TO_WEIGH);
  return n_added;
}

static gboolean
is_unlimited_pair (const WtProgram *program, guint a, guint b)
{
  guint column = wt_program_find_pair (program, a, b);

  return column == WT_NO_COLUMN
         || wt_program_get_column (program, column)->limits.most == WT_UNLIMITED;
}

/* Lowers @weights until no pair weighs more than it costs, unless a branch has limited it. Returns
 * FALSE if the budget ends first. */
static gboolean
fit_to_pairs (const WtProgram *program, gint64 *weights)
{
  g_auto (Sweep) sweep = begin_sweep (program, weights, WT_DUAL_UNIT);

  for (guint r = take_request (&sweep); r != WT_NO_REQUEST; r = take_request (&sweep))
    {
      guint n_found = wt_partners_find (sweep.partners, r, 0, sweep.found, G_MAXUINT);
      gint64 *own = &weights[program->cover[r]];

      for (guint i = 0; i < n_found; i++)
        {
          guint partner = sweep.found[i];
          gint64 room = WT_DUAL_UNIT - weights[program->cover[partner]];

          if (*own > room && wt_program_needs_pair (program, r, partner)
              && is_unlimited_pair (program, r, partner))
            *own = room;
        }
    }
  return sweep.n_taken == sweep.n_sorted;
}

/* Adds @a × @b to @sum. Returns FALSE on overflow. */
static gboolean
add_product (gint64 *sum, gint64 a, gint64 b)
{
  gint64 product;

  return !__builtin_mul_overflow (a, b, &product) && !__builtin_add_overflow (*sum, product, sum);
}

/* Sums in @fed, by column, the weights of the rows that it is the source of. They are first lowered
 * to what the column can bear, unless a branch has limited it: a stock with a negative reduced cost
 * would count at its ceiling, which is high. Returns FALSE on overflow. */
static gboolean
fit_to_stocks (const WtProgram *program, gint64 *weights, gint64 *fed)
{
  for (guint i = program->n_covers + 1; i < program->rows->len; i++)
    {
      guint c = wt_program_get_row (program, i)->source;
      const WtColumn *source = wt_program_get_column (program, c);
      gint64 bearable = (gint64) source->cost * WT_DUAL_UNIT + weights[source->takes_from];

      if (source->limits.most == WT_UNLIMITED)
        weights[i] = MIN (weights[i], bearable - fed[c]);
      if (!add_product (&fed[c], weights[i], 1))
        return FALSE;
    }
  return TRUE;
}

static guint
get_most (const WtProgram *program, guint column)
{
  return MIN (wt_program_get_column (program, column)->limits.most,
              wt_program_get_ceiling (program, column));
}

static gboolean
add_column_term (gint64 *sum, const WtProgram *program, guint c, const gint64 *weights, gint64 fed)
{
  const WtColumn *column = wt_program_get_column (program, c);
  gint64 reduced_cost = (gint64) column->cost * WT_DUAL_UNIT - fed;

  return add_product (&reduced_cost, weights[column->adds_to[0]], -1)
         && add_product (&reduced_cost, weights[column->adds_to[1]], -1)
         && add_product (&reduced_cost, weights[column->takes_from], 1)
         && add_product (sum, reduced_cost,
                         reduced_cost < 0 ? get_most (program, c) : column->limits.least);
}

guint
wt_duals_prove_bound (const WtProgram *program, const double *duals)
{
  g_autofree gint64 *weights = list_weights (program, duals);
  g_autofree gint64 *fed = g_new0 (gint64, program->columns->len);
  gint64 sum = (gint64) program->settled_cost * WT_DUAL_UNIT;
  gboolean holds = fit_to_pairs (program, weights) && fit_to_stocks (program, weights, fed);

  for (guint row = 1; holds && row < program->rows->len; row++)
    holds = add_product (&sum, weights[row], wt_program_get_row (program, row)->demand);
  for (guint c = 0; holds && c < program->columns->len; c++)
    holds = add_column_term (&sum, program, c, weights, fed[c]);
  return holds && sum > 0 ? (guint) MIN ((sum - 1) / WT_DUAL_UNIT + 1, G_MAXUINT) : 0;
}

/* The ray is the sum of the stock rows from the root to one scope. No sum here can overflow: it has
 * one term for each column, of 32 bits. */
gboolean
wt_duals_prove_infeasible (const WtProgram *program)
{
  g_autofree gint64 *gain = g_new0 (gint64, program->rows->len);
  g_autofree gint64 *most = g_new0 (gint64, program->columns->len);

  for (guint c = 0; c < program->columns->len; c++)
    {
      const WtColumn *column = wt_program_get_column (program, c);

      most[c] = get_most (program, c);
      gain[column->adds_to[1]] += most[c];
      gain[column->takes_from] -= column->limits.least;
    }
  for (guint i = program->n_covers + 1; i < program->rows->len; i++)
    {
      const WtRow *row = wt_program_get_row (program, i);

      most[row->stock] = most[row->source] + gain[i] - row->demand;
      if (most[row->stock] < 0)
        return TRUE;
    }
  return FALSE;
}
