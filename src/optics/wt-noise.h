/* The physics of docs/reach.md: what an amplifier, a transmitter and a span add to a channel.
 * Powers are in watts, and noise is that in 12.5 GHz. */

#pragma once

#include "graph/wt-forest.h"
#include "model/network/wt-equipment.h"

G_BEGIN_DECLS

/* What either fibre of a link does. */
typedef struct
{
  double amplifiers; /* the noise of those that end its spans */
  double exposure;   /* to nonlinear noise: the sum of its spans' squared effective lengths */
} WtLinkNoise;

WtLinkNoise wt_link_noise (const WtLine *line, double km);

/* Of the amplifier that starts each fibre at a junction of @n_links links. */
double wt_node_noise (const WtLine *line, gboolean filter, guint n_links);

/* A channel of one mode. */
typedef struct
{
  double power;
  double own;       /* the noise that it is sent with */
  double broadband; /* what its transmitter adds across the band, unless a filter follows */
  double nonlinear; /* for each unit of exposure */
  double bearable;  /* the most noise in all that leaves the line's margin */
} WtChannelNoise;

/* By mode of @equipment. Free it with g_free(). */
WtChannelNoise *wt_list_channel_noise (const WtEquipment *equipment);

/* The noise at the receiver, given all that the line has gathered on the way. */
static inline double
wt_channel_total_noise (const WtChannelNoise *channel, double gathered, double exposure)
{
  return channel->own + gathered + channel->nonlinear * exposure;
}

double wt_decibels (double ratio);

/* Passive junctions copy noise as they do light. @noise has, by fibre, what each adds, and
 * afterwards all that leaves its end. @links are those of a forest on @n_junctions junctions, each
 * from its upper end, and after the link above it. Linear time. */
void wt_funnel_noise (const WtEdge *links, guint n_links, guint n_junctions, double *noise);

G_END_DECLS
