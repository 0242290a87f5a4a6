/* The search is depth first, on GLPK's simplex. GLPK's own branching cannot add variables as it
 * goes, and its verdicts cannot be checked. The search *aims* at an outline with just as many
 * wavelengths as the lower bound, which prunes hardest and nearly always exists. If there is none,
 * the bound rises by one.
 *
 * GLPK only proposes. A bound rises, or a branch is dropped, only on a proof from wt-duals.h, and
 * the two sides of a branch leave out no whole number, whatever value they were made from. */

#include "solve/integer-program/wt-branching.h"

#include <math.h>

#include "solve/integer-program/wt-duals.h"
#include "solve/integer-program/wt-relaxation.h"
#include "solve/search/wt-improve.h"

/* A value this near a whole number counts as whole. It is GLPK's own default for that. */
#define WHOLE_TOLERANCE 1e-5

/* If GLPK's optimum is further than this above the aim and its duals do not bear that out, it has
 * failed. If it is nearer, rounding may be to blame, and the search branches. */
#define MAX_UNPROVED_EXCESS 0.25

/* Below the first node of the search, chains polish a rounded solution only if it is within this
 * many wavelengths of the aim. The value is rough; polishing all of them takes about 15% longer
 * where the integer program does most of the work. */
#define MAX_GAP_TO_POLISH 6

typedef struct
{
  guint column;
  WtInterval before;
  WtInterval second; /* the limits to try after the first ones */
  gboolean on_second;
} Branch;

typedef struct
{
  WtProgram *program;
  const WtIntegerProgramOptions *options;
  guint fewest; /* the wavelengths of the best outline so far */
  guint aim;    /* the goal, or the bound once that is higher */
  GArray *branches;
  guint64 nodes_left;
  gboolean misled; /* by a proposal that was neither a proof nor a way on */
} Search;

static void
try_rounding (Search *search, const double *values)
{
  const WtIntegerProgramOptions *options = search->options;
  g_autoptr (WtPlanOutline) outline = wt_program_round (search->program, values, WHOLE_TOLERANCE);

  wt_plan_outline_fit_free (outline);
  if (options->polish && outline->n_wavelengths > search->aim
      && (search->branches->len == 0 || outline->n_wavelengths <= search->aim + MAX_GAP_TO_POLISH))
    wt_improve (search->program->reduced, outline, search->aim, 0);
  if (outline->n_wavelengths < search->fewest)
    {
      search->fewest = outline->n_wavelengths;
      options->found (outline, 0, options->data);
    }
}

/* The fractional variable to branch on: free wavelengths first, since they affect every node, then
 * hosts, members and pairs. Among equals it takes the one furthest from a whole number. That
 * distance is at most ½, so only the order of the weights matters. Without them, the hardest
 * instances take about a third longer. */
static guint
choose_column (const WtProgram *program, const double *values)
{
  static const double weights[] = {
    [WT_DUTY_FREE] = 4, [WT_DUTY_HOST] = 3, [WT_DUTY_MEMBER] = 2, [WT_DUTY_PAIR] = 1
  };
  guint best = WT_NO_COLUMN;
  double best_score = 0;

  for (guint c = 0; c < program->columns->len; c++)
    {
      WtDutyType type = wt_program_get_column (program, c)->duty.type;
      double distance = values[c] > 0 ? fabs (values[c] - round (values[c])) : 0;
      double score = weights[type] + distance;

      if (type != WT_DUTY_NONE && distance > WHOLE_TOLERANCE && score > best_score)
        {
          best = c;
          best_score = score;
        }
    }
  return best;
}

/* Branches on @column, rounding its @value up first. */
static void
descend (Search *search, WtRelaxation *relaxation, guint column, double value)
{
  guint below = (guint) value;
  WtInterval before = wt_program_get_column (search->program, column)->limits;
  Branch branch = { column, before, { before.least, below }, FALSE };

  g_array_append_val (search->branches, branch);
  wt_relaxation_set_limits (relaxation, column, (WtInterval){ below + 1, before.most });
}

/* Moves to the next branch, and returns whether there is one. */
static gboolean
backtrack (Search *search, WtRelaxation *relaxation)
{
  while (search->branches->len > 0)
    {
      Branch *branch = &g_array_index (search->branches, Branch, search->branches->len - 1);

      if (!branch->on_second)
        {
          branch->on_second = TRUE;
          wt_relaxation_set_limits (relaxation, branch->column, branch->second);
          return TRUE;
        }
      wt_relaxation_set_limits (relaxation, branch->column, branch->before);
      g_array_set_size (search->branches, search->branches->len - 1);
    }
  return FALSE;
}

static void
raise_bound (Search *search, guint bound)
{
  if (bound <= search->aim)
    return;
  search->aim = bound;
  search->options->found (NULL, bound, search->options->data);
}

static gboolean
is_over (const Search *search)
{
  return search->fewest <= search->aim || search->aim > search->options->most
         || wt_budget_is_spent (search->program->reduced->budget);
}

/* How many wavelengths the present branch is proved to need, if @proposal has it miss the aim. */
static guint
prove (const Search *search, const WtProposal *proposal)
{
  if (proposal->optimum <= search->aim + WHOLE_TOLERANCE)
    return 0;
  if (isinf (proposal->optimum))
    return wt_duals_prove_infeasible (search->program) ? search->aim + 1 : 0;
  return wt_duals_prove_bound (search->program, proposal->duals);
}

/* Rounds @proposal and branches on it. Returns FALSE if it gives nothing to branch on. */
static gboolean
follow (Search *search, WtRelaxation *relaxation, const WtProposal *proposal)
{
  guint column = choose_column (search->program, proposal->values);

  try_rounding (search, proposal->values);
  if (column == WT_NO_COLUMN || !(proposal->optimum <= search->aim + MAX_UNPROVED_EXCESS))
    return FALSE;
  descend (search, relaxation, column, proposal->values[column]);
  return TRUE;
}

static void
branch_and_price (WtRelaxation *relaxation, gpointer data)
{
  Search *search = data;

  for (; search->nodes_left > 0 && !is_over (search) && !search->misled; search->nodes_left--)
    {
      WtProposal proposal = wt_relaxation_solve (relaxation, search->aim + WHOLE_TOLERANCE);
      guint needed = prove (search, &proposal);

      if (search->branches->len == 0)
        raise_bound (search, needed);
      if (is_over (search))
        return;
      if (needed <= search->aim)
        search->misled = !follow (search, relaxation, &proposal);
      else if (!backtrack (search, relaxation))
        raise_bound (search, search->aim + 1);
    }
}

WtSetback
wt_branch_and_price (WtProgram *program,
                     const WtPlanOutline *start,
                     guint fewest,
                     guint64 max_nodes,
                     const WtIntegerProgramOptions *options)
{
  g_autoptr (GArray) branches = g_array_new (FALSE, FALSE, sizeof (Branch));
  Search search = { program, options, fewest, options->goal, branches, max_nodes };
  WtSetback setback = wt_with_relaxation (program, start, branch_and_price, &search);

  return search.misled && !is_over (&search) ? WT_SETBACK_GLPK_FAILED : setback;
}
