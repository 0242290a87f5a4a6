/* The checker. It shares no reasoning with the solvers: its verdicts rest only on the links and on
 * each request's two ends, from which it follows the light (check/). */

#pragma once

#include "solve/plan/wt-plan.h"

/* The light of @disturber reaches the receiver of @victim, over @fibre, on @wavelength.
 * The two are one request if it has the wavelength twice. */
typedef struct
{
  guint disturber;
  guint victim;
  WtWavelength wavelength;
  WtFibre fibre;
} WtClash;

/* Lists up to @limit WtClash values, one for each pair of requests and wavelength. Channels with no
 * wavelength clash with nothing. Takes O(T + (C + clashes) log C) for C channels. */
GArray *wt_plan_find_clashes (const WtPlan *plan, guint limit);

/* Whether @plan is all that a solver promises: complete, free of clashes, numbered from 1 without
 * gaps, and with a true clique that agrees with its bound. */
gboolean wt_plan_check (const WtPlan *plan);

/* Whether @clique lists routed requests in rising order, each pair of which interfere, and has the
 * size that it claims. Takes O(R log R log T + T). */
gboolean wt_clique_check (const WtClique *clique, const WtInstance *instance);
