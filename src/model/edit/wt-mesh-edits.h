/* The edits of trees, filters, routes and channels. Each keeps the rules of wt-network.h, or fails
 * with the cause and changes nothing. Lists of items are GArrays of different guint indices. */
#pragma once

#include "model/snapshot/wt-snapshot.h"

/* Both darken the links that would then close loops, and return how many those are. Painting also
 * lights the dark links among @links, where it can. */
guint wt_edit_paint_links (WtNetwork *network, const GArray *links, guint tree);
guint wt_edit_set_filters (WtNetwork *network, const GArray *nodes, gboolean filter);

/* The lowest tree number under which the dark @link could be lit without closing a loop. */
guint wt_find_spare_tree (const WtSnapshot *snapshot, guint link);

/* Drops the stored routes that cannot be followed, and lists their requests. */
GArray *wt_edit_mend_routes (WtNetwork *network);

void wt_edit_set_two_way (WtNetwork *network, const GArray *requests, gboolean two_way);

/* Makes every request two-way. A request and a reverse of it become one, with the larger count and
 * width, unless one is locked, their diverse labels or their modes differ, or that would take more
 * slots than both. It keeps the route of the first. */
void wt_edit_make_all_two_way (WtNetwork *network);

/* Fails if @width is beyond the grid, or would change that of a locked request. */
gboolean
wt_edit_set_widths (WtNetwork *network, const GArray *requests, guint width, GError **error);

/* A blank label is none. */
gboolean
wt_edit_set_diverse (WtNetwork *network, const GArray *requests, const char *label, GError **error);

/* Locks those of @requests that have wavelengths in @plan to them, and to their routes. @network is
 * a copy of that of @snapshot, to which the plan belongs. Returns how many have none. */
guint wt_edit_lock (WtNetwork *network,
                    const WtSnapshot *snapshot,
                    const WtPlan *plan,
                    const GArray *requests);
void wt_edit_unlock (WtNetwork *network, const GArray *requests);

/* Locks @request to the WtWavelength values @lowest, one for each of its first channels. */
gboolean wt_edit_lock_to (WtNetwork *network,
                          const WtSnapshot *snapshot,
                          guint request,
                          const GArray *lowest,
                          GError **error);

/* @slots is a set of slots, as in wt-slots.h. */
void wt_edit_reserve (WtNetwork *network, const GArray *slots);
