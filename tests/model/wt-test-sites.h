/* Small random meshes, and light followed from site to site with no junctions, legs or roots. */

#pragma once

#include "model/snapshot/wt-snapshot.h"

#define WT_TEST_MAX_SITES 8

/* No lock or reservation of a random mesh reaches above this slot. */
#define WT_TEST_HIGHEST_FIXED 8

/* A set of fibres. */
typedef guint64 WtTestFibres;

static inline WtTestFibres
wt_test_fibre (WtNode tail, WtNode head)
{
  return (WtTestFibres) 1 << (tail * WT_TEST_MAX_SITES + head);
}

typedef struct
{
  WtTestFibres needs;
  WtTestFibres lights;
} WtTestSignal;

/* Up to six sites and five channels, with every feature. Its locks may clash. */
WtNetwork *wt_test_random_mesh (GRand *random);

/* Floods the WtNode @sites of a route. False if a passive site cannot pass the light along them, or
 * if it circles. */
gboolean wt_test_flood (const WtNetwork *network, const GArray *sites, WtTestSignal *signal);

/* Every walk between @ends that takes lit links and none twice, as GArrays of WtNode. */
GPtrArray *wt_test_list_trails (const WtNetwork *network, WtEdge ends);

/* The signal of @request, both ways if it is two-way; empty if it is unrouted. */
WtTestSignal wt_test_get_signal (const WtSnapshot *snapshot, guint request);
