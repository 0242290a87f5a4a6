/* A network together with the problem that it poses. Immutable, so threads may share it. */

#pragma once

#include "model/network/wt-network.h"

/* Nodes and requests have the same numbers in @network and @instance. */
typedef struct
{
  WtNetwork *network;
  WtInstance *instance;
  guint *link_above; /* by node: the link to its parent in the forest, or WT_NO_INDEX */
} WtSnapshot;

/* Shares the instance of @previous, which may be NULL, if the problem is the same. */
WtSnapshot *wt_snapshot_new (const WtNetwork *network, const WtSnapshot *previous);
WtSnapshot *wt_snapshot_ref (const WtSnapshot *snapshot);
void wt_snapshot_unref (WtSnapshot *snapshot);

/* The wavelengths that the requests hold, unchecked. Missing ones are WT_NO_WAVELENGTH. */
WtPlan *wt_snapshot_stored_plan (const WtSnapshot *snapshot);

/* The wavelengths of @plan, which belongs to @before, on those requests that are still there.
 * The result is unchecked, and new channels have WT_NO_WAVELENGTH. */
WtPlan *
wt_snapshot_carry_plan (const WtSnapshot *snapshot, const WtSnapshot *before, const WtPlan *plan);

typedef struct
{
  guint hops; /* 0 if unrouted */
  double km;  /* WT_UNKNOWN_KM if unrouted, or if a link on the way has no length */
} WtRoute;

/* A WtRoute for each request, in near-linear time. Free it with g_free(). */
WtRoute *wt_snapshot_measure_routes (const WtSnapshot *snapshot);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtSnapshot, wt_snapshot_unref)
