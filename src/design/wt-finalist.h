/* Turns a layout into a network with a checked plan, and ranks such designs. */
#pragma once

#include "design/wt-design.h"
#include "design/wt-layout.h"

typedef struct
{
  const WtBrief *brief;
  const WtDesignOptions *options;
  guint bound;     /* that holds for every design */
  guint64 n_steps; /* for rerouting */
  guint32 seed;
} WtJudging;

/* Solves @snapshot as it is, starting from its stored wavelengths. Fails if its locks clash. */
WtDesign *wt_design_assess (const WtJudging *judging, const WtSnapshot *snapshot, GError **error);

/* Routes over @layout, solves, and leaves dark what no route needs. NULL if it breaks a lock. */
WtDesign *wt_design_finish (const WtJudging *judging, WtLayout *layout);

/* Negative if @a is the better. It serves more, breaks fewer rules or needs fewer wavelengths; or
 * else it has fewer filters, shorter routes, fewer trees or fewer lit links. */
int wt_design_compare (const WtDesign *a, const WtDesign *b);
