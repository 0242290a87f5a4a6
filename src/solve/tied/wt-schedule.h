/* Orders of the requests in which first fit does well. */

#pragma once

#include "solve/tied/wt-tied-search.h"

/* Treats the spectrum as time, and each request as a job that its neighbours must wait for. The
 * next job is one that can begin early, and has much waiting on it. Each @variant strikes another
 * balance between the two. Locks and reserved slots play no part.
 *
 * Returns all the requests, or NULL if the search is spent. Free them with g_free(). Takes
 * O(R²). */
guint *wt_schedule_requests (WtTiedSearch *search, guint variant);
