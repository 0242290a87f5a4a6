/* What a document asks for and cannot have: locks that no plan keeps, and routes that should be
 * diverse and are not. */

#pragma once

#include "model/snapshot/wt-snapshot.h"
#include "solve/check/wt-check.h"

/* A sentence in plain text that names the requests, the slot and the link. */
char *wt_explain_lock_fault (const WtSnapshot *snapshot, const WtLockFault *fault);

/* The diverse labels, sorted, of which two requests share a link. The array owns them. */
GPtrArray *wt_list_not_diverse (const WtSnapshot *snapshot);
