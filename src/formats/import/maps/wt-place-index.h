/* Finding the places near a point of the globe. */

#pragma once

#include "util/wt-point.h"

#include <glib.h>

typedef struct _WtPlaceIndex WtPlaceIndex;

/* Each element of @items begins with a WtPoint of longitude and latitude. Those that are unknown
 * are never found. */
WtPlaceIndex *wt_place_index_new (GArray *items);
void wt_place_index_free (WtPlaceIndex *index);

/* The positions, as guint, of the items within @km of @centre. They last until the next search. */
const GArray *wt_place_index_search (WtPlaceIndex *index, WtPoint centre, double km);

/* The position of the nearest item within @km of @centre, or WT_NO_INDEX. Of several at one place,
 * it is the first. */
guint wt_place_index_find_nearest (const WtPlaceIndex *index, WtPoint centre, double km);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtPlaceIndex, wt_place_index_free)
