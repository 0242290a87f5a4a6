/* The noise in a layout's trees. It says what wt-noise-map.h says, but is rebuilt in place. */

#pragma once

#include "design/wt-layout.h"

G_BEGIN_DECLS

/* What a demand has gathered, as a share of all that it can bear, there and back. */
typedef struct
{
  double shares[2];
} WtBurden;

typedef struct _WtLayoutNoise WtLayoutNoise;

/* For a brief whose demands must reach. Both must outlast it. */
WtLayoutNoise *wt_layout_noise_new (const WtBrief *brief, const WtTrees *trees);
void wt_layout_noise_free (WtLayoutNoise *noise);

/* Starts again, with only the amplifiers of the trees, which have been built from @layout. */
void wt_layout_noise_reset (WtLayoutNoise *noise, const WtLayout *layout);

/* Notes the transmitters of @demand, whose route is @legs. */
void wt_layout_noise_send (WtLayoutNoise *noise,
                           const WtDemand *demand,
                           const WtEdge *legs,
                           guint n_legs);

/* Spreads the noise of the transmitters noted since it was last called, in place of the others. */
void wt_layout_noise_spread (WtLayoutNoise *noise);

/* Adds @leg to @burden, and returns the number of its links. */
guint wt_layout_noise_gather (const WtLayoutNoise *noise,
                              const WtDemand *demand,
                              WtEdge leg,
                              WtBurden *burden);

/* Above 1 if @demand would not reach. */
double wt_burden_weigh (const WtBurden *burden, const WtDemand *demand);

G_END_DECLS
