/* Exhaustive search for a few requests, round all the locks. Exponential at worst. */

#pragma once

#include "solve/tied/wt-tied-search.h"

#define WT_SWEEP_MAX_REQUESTS WT_ROW_BITS

typedef struct
{
  const guint *requests; /* each has a free channel; the hardest to place should come first */
  guint n_requests;
  guint k;              /* the most slots in use, those of the locks included */
  const GArray *within; /* the set of slots to keep to, which holds the locks, or NULL for any */
  guint64 until;        /* the steps at which to give up */
} WtSweepQuestion;

/* Whether the requests fit. A yes stores in @witness a valid plan with them and the locks. */
WtVerdict wt_sweep (WtTiedSearch *search, const WtSweepQuestion *question, WtPlan **witness);

/* The fewest slots that any plan needs are a multiple of this. */
guint wt_sweep_get_scale (const WtTiedSearch *search);
