/* The formats that can be written. A new one is a file, a line here and a line in wt-formats.c. */

#pragma once

#include "formats/wt-formats.h"

GBytes *wt_write_bounded_document (const WtSnapshot *snapshot, const WtPlan *plan, GError **error);
GBytes *wt_write_plan_csv (const WtSnapshot *snapshot, const WtPlan *plan, GError **error);
GBytes *wt_write_digraph_dot (const WtSnapshot *snapshot, const WtPlan *plan, GError **error);
GBytes *wt_write_digraph_graphml (const WtSnapshot *snapshot, const WtPlan *plan, GError **error);
GBytes *wt_write_dimacs (const WtSnapshot *snapshot, const WtPlan *plan, GError **error);
GBytes *wt_write_network_graphml (const WtSnapshot *snapshot, const WtPlan *plan, GError **error);
