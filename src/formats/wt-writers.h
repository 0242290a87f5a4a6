/* The formats that can be written. A new one is a file, a line here and a line in wt-formats.c. */

#pragma once

#include "formats/wt-formats.h"

GBytes *wt_write_plan_csv (const WtSnapshot *snapshot, const WtPlan *plan, GError **error);
