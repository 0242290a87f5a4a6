/* A network, compiled into the problem that it poses: sites to junctions, and requests to legs.
 * Immutable, so threads may share it.
 *
 * Nothing above the model reads the forest. It asks wt-junctions.h about sites and fibres,
 * wt-routes.h about routes, wt-light-queries.h about broadcasts, and the problem about
 * interference. */
#pragma once

#include "graph/wt-problem.h"
#include "model/snapshot/wt-junctions.h"

typedef struct
{
  WtNetwork *network;
  WtJunctions *junctions;
  WtProblem *problem;   /* its requests have the numbers of the network's */
  WtInstance *instance; /* the legs of the problem, to hand to a solver */
} WtSnapshot;

/* Shares the problem of @previous, which may be NULL, if it is the same. */
WtSnapshot *wt_snapshot_new (const WtNetwork *network, const WtSnapshot *previous);
WtSnapshot *wt_snapshot_ref (const WtSnapshot *snapshot);
void wt_snapshot_unref (WtSnapshot *snapshot);

/* A plan in which no channel has a wavelength yet. */
WtPlan *wt_snapshot_new_plan (const WtSnapshot *snapshot);

/* The wavelengths that the requests hold, unchecked. Missing ones are WT_NO_WAVELENGTH. */
WtPlan *wt_snapshot_stored_plan (const WtSnapshot *snapshot);

/* The wavelengths of @plan, which belongs to @before, on those requests that are still there.
 * The result is unchecked, and new channels have WT_NO_WAVELENGTH. */
WtPlan *
wt_snapshot_carry_plan (const WtSnapshot *snapshot, const WtSnapshot *before, const WtPlan *plan);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtSnapshot, wt_snapshot_unref)
