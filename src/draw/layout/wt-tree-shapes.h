/* The shapes that one tree can take. Each sets @places, by node, for the tree of @root. */

#pragma once

#include "draw/paint/wt-geometry.h"
#include "model/network/wt-network.h"

#define WT_LINK_LENGTH 120.0

typedef void (*WtTreeShape) (const WtNetwork *network,
                             const WtForest *forest,
                             WtNode root,
                             WtPoint *places);

/* Levels from the top down, with subtrees as close as their names allow. Linear time. */
void wt_shape_tidy (const WtNetwork *network, const WtForest *forest, WtNode root, WtPoint *places);

/* Levels as circles round the root. Linear time. */
void
wt_shape_radial (const WtNetwork *network, const WtForest *forest, WtNode root, WtPoint *places);

/* Like a map, with even links and open angles, minding rings and dark links too. Large trees are
 * radial. */
void
wt_shape_relaxed (const WtNetwork *network, const WtForest *forest, WtNode root, WtPoint *places);
