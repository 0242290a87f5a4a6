/* The formats that can be written. A new one is a file, a line here and a line in wt-formats.c. */

#pragma once

#include "formats/wt-formats.h"

GBytes *wt_write_bounded_document (const WtSnapshot *snapshot, const WtPlan *plan, GError **error);
GBytes *wt_write_plan_csv (const WtSnapshot *snapshot, const WtPlan *plan, GError **error);
GBytes *wt_write_digraph_dot (const WtSnapshot *snapshot, const WtPlan *plan, GError **error);
GBytes *wt_write_digraph_graphml (const WtSnapshot *snapshot, const WtPlan *plan, GError **error);
GBytes *wt_write_dimacs (const WtSnapshot *snapshot, const WtPlan *plan, GError **error);
GBytes *wt_write_network_graphml (const WtSnapshot *snapshot, const WtPlan *plan, GError **error);

/* The route of @request as the channel plan has it, such as "A > B > C"; nothing if it has none. */
void wt_append_route (GString *out, const WtSnapshot *snapshot, guint request);
