/* A start for a mesh with no filter, where a demand needs a tree that has both its ends. One forest
 * must serve nearly all, and every tree that can be carved out beside it takes load off it. */

#pragma once

#include "design/wt-layout.h"

/* Grows trees at random from links that the rest of the mesh can spare and stay connected. The rest
 * get one number, with their loops left in. Numbers are taken from @next_number. It grows no more
 * after @max_steps, and returns the steps taken. */
guint64 wt_carve_trees (const WtBrief *brief,
                        WtLayout *layout,
                        GRand *random,
                        guint *next_number,
                        guint64 max_steps);
