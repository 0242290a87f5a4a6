/* Colourings with no guarantee. Each returns NULL if the part's budget runs out. */

#pragma once

#include "solve/paper/wt-reduced-tree.h"

/* Gives each request, in file order, the lowest wavelengths on which it clashes with nothing.
 * Takes O(R · channels) at worst. */
WtPlan *wt_colour_first_fit (WtPart *part);

/* Gives each wavelength in turn to a largest independent set of what is left (Problem 27).
 * Takes O(R + T) for each different set of three requests or more. */
WtPlan *wt_colour_greedy_mis (WtPart *part);
