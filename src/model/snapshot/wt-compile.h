/* Turns the requests of a network into the legs and constraints of a problem. */
#pragma once

#include "graph/wt-problem.h"
#include "model/snapshot/wt-junctions.h"

/* A request takes its stored route if that can be followed, and otherwise the best. */
WtProblem *wt_compile_problem (const WtNetwork *network, const WtJunctions *junctions);
