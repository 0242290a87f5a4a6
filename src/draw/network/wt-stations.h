/* A node grows into a station, as on a metro map, to meet the lanes that start or end there. It is
 * a larger disc for a few, a bar across a line of many, and a rounded polygon where lines branch.
 */

#pragma once

#include "draw/network/wt-network-geometry.h"
#include "draw/paint/wt-outline.h"

/* Whether the lanes of @fibre run right up to the station at their end, or at their start. Where
 * they do not, they all swing past the node. */
gboolean wt_station_is_at_end (const WtNetworkGeometry *geometry, WtFibre fibre);
gboolean wt_station_is_at_start (const WtNetworkGeometry *geometry, WtFibre fibre);

/* The plain disc of @node if it needs no more. Takes constant time. */
WtOutline wt_station_get_outline (const WtNetworkGeometry *geometry, WtNode node);

/* Where the line from @start, which is abreast of @node, leaves the station along @heading. A line
 * that would miss it gets a point of the rim nearby, to lean towards. */
WtPoint wt_station_find_berth (const WtNetworkGeometry *geometry,
                               WtNode node,
                               WtPoint start,
                               WtPoint heading);
