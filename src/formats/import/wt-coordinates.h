/* From the coordinates of other programs to places on the page. */

#pragma once

#include "model/network/wt-network.h"

#define WT_EARTH_RADIUS_KM 6371.0088
#define WT_RADIANS_PER_DEGREE (G_PI / 180)

/* False for NAN, and for values so large that they can only be a mistake. */
gboolean wt_point_is_known (WtPoint point);

/* The distance between two points of longitude and latitude. */
double wt_great_circle_km (WtPoint a, WtPoint b);

/* A sum of lengths to the millimetre, which hides its rounding; WT_UNKNOWN_KM if it is NAN. */
double wt_round_km (double km);

/* Turns longitude and latitude into a map with north up, cut where the network is not. */
void wt_project (WtPoint *points, guint n_points);

/* Places the nodes at @points, scaled so that a typical link looks right; a drawing that looks
 * right already keeps its scale if @is_drawing. A node that would lie on another moves aside, or
 * else is left without a place. */
void wt_settle_nodes (WtNetwork *network, const WtPoint *points, gboolean is_drawing);
