/* Methods with no guarantee. Each returns NULL if the budget runs out. */

#pragma once

#include "solve/paper/wt-reduced-tree.h"

/* Gives each request, in file order, the lowest wavelengths on which it clashes with nothing.
 * Takes O(R · channels) at worst. */
WtPlan *wt_assign_first_fit (WtReducedTree *reduced);

/* Gives each wavelength in turn to a largest independent set of what is left (Problem 27).
 * Takes O(R + T) for each different set of three requests or more. */
WtPlan *wt_assign_greedy_mis (WtReducedTree *reduced);
