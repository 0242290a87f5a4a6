/* Branch and price: the exhaustive search of a program. */

#pragma once

#include "solve/integer-program/wt-integer-program.h"
#include "solve/integer-program/wt-program.h"

/* Looks for outlines of @program with fewer than @fewest wavelengths, at up to @max_nodes nodes of
 * the search. The simplex begins near @start. The bounds that it reports hold for the outlines that
 * have the program's settled duties. It may leave limits on the columns. */
WtSetback wt_branch_and_price (WtProgram *program,
                               const WtPlanOutline *start,
                               guint fewest,
                               guint64 max_nodes,
                               const WtIntegerProgramOptions *options);
