/* The checker. It shares no reasoning with the solvers: its verdicts rest only on the links and on
 * each request's two ends, from which it follows the light (check/). */

#pragma once

#include "solve/plan/wt-plan.h"

/* The light of @disturber reaches the receiver of a leg of @victim, over that leg's last @fibre.
 * @wavelength is the lowest slot that the two channels share. The two are one request if it has
 * that slot twice. */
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

/* Whether @plan is all that a solver promises: complete, free of clashes, true to its locks, off
 * the reserved slots, with no gap that could plainly be closed, and with a true clique that agrees
 * with its bound. */
gboolean wt_plan_check (const WtPlan *plan);

typedef enum
{
  WT_LOCK_FAULT_CLASH,    /* a lock of @request disturbs one of @other, over @fibre */
  WT_LOCK_FAULT_RESERVED, /* @other is WT_NO_REQUEST, and @fibre WT_NO_FIBRE */
} WtLockFaultKind;

/* Locks that no plan can keep. The two requests are one if its own channels overlap. */
typedef struct
{
  WtLockFaultKind kind;
  guint request;
  guint other;
  WtWavelength slot; /* the lowest at fault */
  WtFibre fibre;
} WtLockFault;

/* Lists up to @limit WtLockFault values, those on reserved slots first. */
GArray *wt_list_lock_faults (const WtProblem *problem, guint limit);
