/* The truth about small instances, from the paper's definitions and exhaustive search. */

#pragma once

#include "solve/plan/wt-plan.h"

#define WT_BRUTE_MAX_CHANNELS 16

/* Whether the path from the source of @r to the target of @other starts with the first arc of @r
 * and ends with the last arc of @other. It reads nothing of the forest but the parents. */
gboolean wt_brute_interferes_on (const WtInstance *instance, guint r, guint other);
gboolean wt_brute_interfere (const WtInstance *instance, guint r, guint other);

/* The same relation for all pairs, found by following each request's light from link to link.
 * Entry r * n_requests + other tells whether @r interferes on @other. Free it with g_free(). */
guint8 *wt_brute_flood (const WtInstance *instance);

typedef struct
{
  guint alpha;
  guint omega;
  guint chi;
} WtTruth;

/* For an instance of at most WT_BRUTE_MAX_CHANNELS. */
WtTruth wt_brute_force (const WtInstance *instance);

/* Whether two channels that have one wavelength interfere. For an instance of any size. */
gboolean wt_brute_has_clash (const WtPlan *plan);

/* Whether each two of @requests interfere, or each two do not. */
gboolean
wt_brute_all_pairs (const WtInstance *instance, const GArray *requests, gboolean interfere);
