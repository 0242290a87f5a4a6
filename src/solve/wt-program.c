/* The search is depth first, on GLPK's simplex. GLPK's own branching cannot add variables as it
 * goes, and a bound holds only once no pair is left to add. */

#include "solve/wt-program.h"

#include <math.h>

#include "solve/wt-improve.h"
#include "solve/wt-relaxation.h"

#define WHOLE_TOLERANCE 1e-5
#define BOUND_TOLERANCE 1e-3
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
  WtPart *part;
  const WtProgram *program;
  guint too_many; /* the fewest colours that are no longer of interest */
  guint bound;
  gboolean at_goal;
  GArray *branches;
} Search;

/* Rounds the duties down, which leaves some channels idle, and then fits the free colours. */
static WtScheme *
round_solution (const Search *search, const WtRelaxation *relaxation)
{
  WtScheme *scheme = wt_scheme_new (search->part->tree);

  for (guint v = 0; v < wt_relaxation_count_variables (relaxation); v++)
    {
      const WtDuty *duty = wt_relaxation_get_duty (relaxation, v);
      guint amount = (guint) (wt_relaxation_get_value (relaxation, v) + WHOLE_TOLERANCE);

      if (duty->type == WT_DUTY_NONE || duty->type == WT_DUTY_FREE)
        continue;
      amount = MIN (amount, wt_scheme_count_idle (scheme, duty->request));
      if (duty->type == WT_DUTY_PAIR)
        amount = MIN (amount, wt_scheme_count_idle (scheme, duty->partner));
      wt_scheme_add (scheme, duty, amount);
    }
  wt_scheme_fit_free (scheme);
  return scheme;
}

static void
try_rounding (Search *search, const WtRelaxation *relaxation)
{
  const WtProgram *program = search->program;
  g_autoptr (WtScheme) scheme = round_solution (search, relaxation);
  guint goal = MAX (program->goal, search->bound);

  if (program->polish && scheme->n_colours > goal)
    wt_improve (search->part, scheme, goal, 0);
  if (scheme->n_colours >= search->too_many)
    return;
  search->too_many = scheme->n_colours;
  search->at_goal = scheme->n_colours <= goal;
  program->found (scheme, search->bound, program->data);
}

/* The free colours decide most, then the hosts; among equals, take the least whole. */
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

      if (type != WT_DUTY_NONE && distance > WHOLE_TOLERANCE
          && weights[type] + distance > best_score)
        {
          best = v;
          best_score = weights[type] + distance;
        }
    }
  return best;
}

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
  search->bound = bound;
  search->program->found (NULL, bound, search->program->data);
}

static void
branch_and_price (WtRelaxation *relaxation, gpointer data)
{
  Search *search = data;

  while (!search->at_goal)
    {
      double needed = ceil (wt_relaxation_solve (relaxation) - BOUND_TOLERANCE);
      guint variable;

      if (search->branches->len == 0)
        raise_bound (search, (guint) fmin (needed, search->too_many));
      if (needed < search->too_many)
        try_rounding (search, relaxation);

      if (needed < search->too_many)
        {
          variable = choose_variable (relaxation);
          /* A whole solution was just taken, unless rounding errors spoil it: then prove nothing.
           */
          if (variable == NO_VARIABLE)
            return;
          descend (search, relaxation, variable);
        }
      else if (!search->at_goal && !backtrack (search, relaxation))
        {
          raise_bound (search, search->too_many);
          return;
        }
    }
}

void
wt_solve_program (WtPart *part, const WtScheme *start, const WtProgram *program)
{
  g_autoptr (GArray) branches = g_array_new (FALSE, FALSE, sizeof (Branch));
  Search search = {
    .part = part,
    .program = program,
    .too_many = MIN (start->n_colours - 1, program->most) + 1,
    .branches = branches,
  };

  wt_with_relaxation (part, start, branch_and_price, &search);
}
