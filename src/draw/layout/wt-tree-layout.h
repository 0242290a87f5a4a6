/* Places for the nodes of a network. Near-linear time above a few hundred nodes, without
 * recursion. */

#pragma once

#include "model/network/wt-network.h"

typedef enum
{
  WT_TREE_LAYOUT_TIDY,
  WT_TREE_LAYOUT_RADIAL,
  WT_TREE_LAYOUT_SPREAD, /* like a map, with even links; what a file without places gets */
} WtTreeLayout;

/* Moves every node. @root goes on top or in the middle; WT_NO_NODE picks each tree's centre. */
void wt_lay_out_tree (WtNetwork *network, WtTreeLayout layout, WtNode root);

/* Places the nodes that have no place, and leaves the others where they are. */
void wt_place_missing_nodes (WtNetwork *network);
