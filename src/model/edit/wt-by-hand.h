/* Edits that assign wavelengths by hand. */

#pragma once

#include "model/network/wt-network.h"

/* Turns colouring by hand on or off, and gives each request its wavelengths in @plan, or none if
 * @plan is NULL. */
void wt_set_by_hand (WtNetwork *network, gboolean by_hand, const WtPlan *plan);

/* Gives @wavelength to a free channel of @request, or else to the one assigned longest ago. Takes
 * it away if the request has it already. WT_NO_WAVELENGTH takes all away. */
void wt_assign_by_hand (WtNetwork *network, guint request, WtWavelength wavelength);
