/* Copy and paste. A fragment is a small network of its own. */

#pragma once

#include "model/network/wt-selection.h"

/* The selected nodes and the ends of the selected links and requests, with all that runs between
 * them. If only requests are selected, just those, and their ends have no place. */
WtNetwork *wt_fragment_extract (const WtNetwork *network, const WtSelection *selection);

/* Adds @fragment, moved by @offset. In a fragment with no links and no places, a name stands for
 * the node of @network that has it. Returns what was added, or NULL past a limit. */
WtSelection *
wt_fragment_insert (WtNetwork *network, const WtNetwork *fragment, WtPoint offset, GError **error);
