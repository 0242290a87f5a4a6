/* The search is depth first, on GLPK's simplex. GLPK's own branching cannot add variables as it
 * goes, and a bound holds only once no pair is left to add. The search *aims* at an outline with
 * just as many wavelengths as the lower bound, which prunes hardest and nearly always exists. If
 * there is none, the bound rises by one. */

#include "solve/integer-program/wt-integer-program.h"

#include <math.h>

#include "solve/integer-program/wt-relaxation.h"
#include "solve/search/wt-improve.h"

/* A value this near a whole number counts as whole. It is GLPK's own default for that. */
#define WHOLE_TOLERANCE 1e-5

/* An optimum must exceed a whole number by this much to raise the bound past it. The margin is
 * wide, since too much only costs some branching, while too little could prove something false. */
#define BOUND_TOLERANCE 1e-3

/* Below the first node of the search, chains polish a rounded solution only if it is within this
 * many wavelengths of the aim. The value is rough; polishing all of them takes about 15% longer
 * where the integer program does most of the work. */
#define MAX_GAP_TO_POLISH 6

#define NO_VARIABLE G_MAXUINT

typedef struct
{
  guint variable;
  WtInterval before;
  WtInterval second; /* the limits to try after the first ones */
  gboolean on_second;
} Branch;

typedef struct
{
  WtReducedTree *reduced;
  const WtIntegerProgramOptions *options;
  guint fewest; /* the wavelengths of the best outline so far */
  guint aim;    /* the goal, or the bound once that is higher */
  GArray *branches;
} Search;

/* Rounds the duties down, which leaves some channels idle, and then fits the free wavelengths. */
static WtPlanOutline *
round_solution (const Search *search, const WtRelaxation *relaxation)
{
  WtPlanOutline *outline = wt_plan_outline_new (search->reduced->tree);

  for (guint v = 0; v < wt_relaxation_count_variables (relaxation); v++)
    {
      const WtDuty *duty = wt_relaxation_get_duty (relaxation, v);
      guint amount = (guint) (wt_relaxation_get_value (relaxation, v) + WHOLE_TOLERANCE);

      if (duty->type == WT_DUTY_NONE || duty->type == WT_DUTY_FREE)
        continue;
      amount = MIN (amount, wt_plan_outline_count_idle (outline, duty->request));
      if (duty->type == WT_DUTY_PAIR)
        amount = MIN (amount, wt_plan_outline_count_idle (outline, duty->partner));
      wt_plan_outline_add (outline, duty, amount);
    }
  wt_plan_outline_fit_free (outline);
  return outline;
}

static void
try_rounding (Search *search, const WtRelaxation *relaxation)
{
  const WtIntegerProgramOptions *options = search->options;
  g_autoptr (WtPlanOutline) outline = round_solution (search, relaxation);

  if (options->polish && outline->n_wavelengths > search->aim
      && (search->branches->len == 0 || outline->n_wavelengths <= search->aim + MAX_GAP_TO_POLISH))
    wt_improve (search->reduced, outline, search->aim, 0);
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
choose_variable (const WtRelaxation *relaxation)
{
  static const double weights[] = {
    [WT_DUTY_FREE] = 4, [WT_DUTY_HOST] = 3, [WT_DUTY_MEMBER] = 2, [WT_DUTY_PAIR] = 1
  };
  guint best = NO_VARIABLE;
  double best_score = 0;

  for (guint v = 0; v < wt_relaxation_count_variables (relaxation); v++)
    {
      WtDutyType type = wt_relaxation_get_duty (relaxation, v)->type;
      double value = wt_relaxation_get_value (relaxation, v);
      double distance = fabs (value - round (value));
      double score = weights[type] + distance;

      if (type != WT_DUTY_NONE && distance > WHOLE_TOLERANCE && score > best_score)
        {
          best = v;
          best_score = score;
        }
    }
  return best;
}

/* Branches on @variable, rounding it up first. */
static void
descend (Search *search, WtRelaxation *relaxation, guint variable)
{
  guint below = (guint) wt_relaxation_get_value (relaxation, variable);
  WtInterval before = wt_relaxation_get_limits (relaxation, variable);
  Branch branch = { variable, before, { before.least, below }, FALSE };

  g_array_append_val (search->branches, branch);
  wt_relaxation_set_limits (relaxation, variable, (WtInterval){ below + 1, before.most });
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
          wt_relaxation_set_limits (relaxation, branch->variable, branch->second);
          return TRUE;
        }
      wt_relaxation_set_limits (relaxation, branch->variable, branch->before);
      g_array_set_size (search->branches, search->branches->len - 1);
    }
  return FALSE;
}

static void
raise_bound (Search *search, guint bound)
{
  search->aim = bound;
  search->options->found (NULL, bound, search->options->data);
}

static gboolean
is_over (const Search *search)
{
  return search->fewest <= search->aim || search->aim > search->options->most;
}

static void
branch_and_price (WtRelaxation *relaxation, gpointer data)
{
  Search *search = data;

  while (!is_over (search))
    {
      double optimum = wt_relaxation_solve (relaxation, search->aim + WHOLE_TOLERANCE);
      double needed = ceil (optimum - BOUND_TOLERANCE);

      if (needed > search->aim && search->branches->len == 0)
        raise_bound (search, (guint) fmin (needed, search->fewest));

      if (needed <= search->aim && !is_over (search))
        {
          guint variable = choose_variable (relaxation);

          try_rounding (search, relaxation);
          /* A whole solution has met the aim, unless rounding errors spoilt it. Either way, stop
           * without raising the bound. */
          if (variable == NO_VARIABLE)
            return;
          descend (search, relaxation, variable);
        }
      else if (!is_over (search) && !backtrack (search, relaxation))
        {
          raise_bound (search, search->aim + 1);
        }
    }
}

void
wt_solve_integer_program (WtReducedTree *reduced,
                          const WtPlanOutline *start,
                          const WtIntegerProgramOptions *options)
{
  g_autoptr (GArray) branches = g_array_new (FALSE, FALSE, sizeof (Branch));
  Search search = {
    .reduced = reduced,
    .options = options,
    .fewest = start->n_wavelengths,
    .aim = options->goal,
    .branches = branches,
  };

  g_return_if_fail (start->tree == reduced->tree);
  g_return_if_fail (options->found != NULL);

  wt_with_relaxation (reduced, start, branch_and_price, &search);
}
