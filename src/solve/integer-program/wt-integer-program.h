/* The integer program, which closes the gap between a plan and its bound. Its variables are the
 * duties of an outline. */

#pragma once

#include "solve/paper/wt-reduced-tree.h"
#include "solve/plan/wt-plan-outline.h"

typedef struct
{
  guint goal;      /* an outline with no more wavelengths ends the search */
  guint most;      /* a lower bound above this ends it too */
  gboolean polish; /* whether ejection chains may improve the rounded solutions */

  /* Receives each better outline with a bound of 0, and each higher bound with no outline. */
  void (*found) (const WtPlanOutline *outline, guint bound, gpointer data);
  gpointer data;
} WtIntegerProgramOptions;

/* Whether the program of @tree begins with an estimate, which gains little from a better start. */
gboolean wt_integer_program_is_estimated (const WtInstance *tree);

/* Looks for outlines with fewer wavelengths than @start, by branch and price, until the goal is
 * met, no better one is left, or the budget ends. It reads @start only before its first report.
 * Exponential at worst. Its bounds are proved in exact arithmetic. Returns what else stopped it. */
WtSetback wt_solve_integer_program (WtReducedTree *reduced,
                                    const WtPlanOutline *start,
                                    const WtIntegerProgramOptions *options);
