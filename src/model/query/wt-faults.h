/* What a document asks for and cannot have: locks that no plan keeps, and routes that should be
 * diverse and are not. */

#pragma once

#include "model/snapshot/wt-snapshot.h"
#include "solve/check/wt-check.h"

/* A sentence in plain text that names the requests, the slot and the link. */
char *wt_explain_lock_fault (const WtSnapshot *snapshot, const WtLockFault *fault);

/* The requests, as rising guint numbers, to which @plan gives a reserved slot. It is the plan of a
 * problem, and may be partial. */
GArray *wt_list_on_reserved (const WtPlan *plan);

/* The lowest such slot of one channel of @request that has any; otherwise WT_NO_WAVELENGTH. */
WtWavelength wt_find_reserved_slot (const WtPlan *plan, guint request);

/* The diverse labels, sorted, of which two requests share a link. The array owns them. */
GPtrArray *wt_list_not_diverse (const WtSnapshot *snapshot);
