/* The edits of transceiver modes and of the line. Each keeps the rules of wt-network.h, or fails
 * with the cause and changes nothing. */

#pragma once

#include "model/network/wt-network.h"

G_BEGIN_DECLS

/* Gives the mode called @name, and the width that it needs on the grid, to @requests, which are
 * different guint indices, or NULL for all. Fails if that would change the width of a locked one.
 */
gboolean
wt_edit_set_modes (WtNetwork *network, const GArray *requests, const char *name, GError **error);

/* Replaces the line and the modes, and any fault that they had. @formerly has, by mode, its name
 * until now, or NULL if it is new. Requests follow a mode that is renamed, and take its new width
 * if that changes. Fails if one names a mode that is dropped. */
gboolean wt_edit_set_equipment (WtNetwork *network,
                                const WtLine *line,
                                const WtMode *modes,
                                const char *const *formerly,
                                guint n_modes,
                                GError **error);

/* Replaces the grid. If its spacing is new, requests that name a mode take the width that it needs
 * there. */
gboolean wt_edit_set_grid (WtNetwork *network, const WtGrid *grid, GError **error);

G_END_DECLS
