/* Lining nodes up. */
#pragma once

#include "model/network/wt-network.h"

typedef enum
{
  WT_AXIS_ACROSS,
  WT_AXIS_DOWN,
} WtAxis;

/* Moves @nodes onto one line along @axis, through their mean place. Those that would then lie on
 * one another are spread along the line. */
void wt_align_nodes (WtNetwork *network, const GArray *nodes, WtAxis axis);

/* Spaces @nodes evenly along @axis, in their present order, between the two outermost. */
void wt_distribute_nodes (WtNetwork *network, const GArray *nodes, WtAxis axis);
