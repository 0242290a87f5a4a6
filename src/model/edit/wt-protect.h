/* Protection: a backup is a copy of a request, unlocked and with no wavelengths, that has the same
 * diverse label and so should share no link with it.
 *
 * Both edits take different guint indices in @requests, or NULL for all, and pass over those that
 * have a partner already. The backups come after the other requests, and a pair whose request has
 * no label gets a new one. They return the indices of the requests that got no backup; or NULL,
 * with nothing changed, if the backups would pass the limit on channels. */
#pragma once

#include "model/snapshot/wt-snapshot.h"

/* Gives a new label to each group of two or more among the requests from @first on, if an earlier
 * request has its label. Otherwise a copy of a pair would count as a backup of the original.
 * Returns the number of such groups. */
guint wt_edit_part_groups (WtNetwork *network, guint first);

/* Backs up each request whose ends are joined by two paths of the mesh, lit or dark, that share no
 * link. The backups have no routes: a design must choose them. Near-linear time. */
GArray *wt_edit_add_backups (WtNetwork *network, const GArray *requests, GError **error);

/* Backs up each request for which the present trees and filters allow two routes that share no
 * link, among its best few dozen, and stores both. A request keeps its route if it can, and a
 * locked one always. @network is a copy of that of @snapshot. */
GArray *wt_edit_protect (WtNetwork *network,
                         const WtSnapshot *snapshot,
                         const GArray *requests,
                         GError **error);
