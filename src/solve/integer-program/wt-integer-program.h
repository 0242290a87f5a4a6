/* The integer program, which closes the gap between a plan and its bound. */

#pragma once

#include "solve/paper/wt-reduced-tree.h"
#include "solve/plan/wt-plan-outline.h"

typedef struct
{
  guint goal;      /* a scheme with no more colours ends the search */
  guint most;      /* a bound above this ends it too */
  gboolean polish; /* whether ejection chains may improve the rounded solutions */

  /* Receives each better scheme with a bound of 0, and each higher bound with no scheme. */
  void (*found) (const WtScheme *scheme, guint bound, gpointer data);
  gpointer data;
} WtProgram;

/* Looks for schemes with fewer colours than @start, by branch and price, until the goal is met, no
 * better one is left, or the part's budget ends. It reads @start only before its first report. */
void wt_solve_program (WtPart *part, const WtScheme *start, const WtProgram *program);
