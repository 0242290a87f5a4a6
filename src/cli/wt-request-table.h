/* Requests as a table for people. */

#pragma once

#include "optics/wt-reach.h"

/* Appends a row for each of @members, which are request numbers, or for every request if it is
 * NULL; then an empty line. @plan may be NULL. Columns with nothing to say are left out. */
void wt_append_request_table (GString *out,
                              const WtSnapshot *snapshot,
                              const WtPlan *plan,
                              const GArray *members);

/* The same for every request, with its signal quality in place of its wavelengths. */
void wt_append_quality_table (GString *out, const WtReach *reach);
