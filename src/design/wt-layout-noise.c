#include <string.h>

#include "design/wt-layout-noise.h"

struct _WtLayoutNoise
{
  const WtBrief *brief;
  const WtTrees *trees;
  const WtLayout *layout;
  WtLinkNoise *of_link;
  double *of_node; /* by the number of a passive junction's links; a filter's is at 0 */
  guint *degrees;  /* by junction */
  WtEdge *links;
  guint n_links;
  /* By fibre, which is named after a junction as in a forest. */
  double *amplifiers;
  double *transmitters;
  double *leaving;
};

typedef struct
{
  WtFibre first;
  WtFibre last;
  guint n_links;
  double exposure;
} Walk;

WtLayoutNoise *
wt_layout_noise_new (const WtBrief *brief, const WtTrees *trees)
{
  g_return_val_if_fail (brief != NULL && brief->channels != NULL && trees != NULL, NULL);

  const WtLine *line = &wt_network_header (brief->original->network)->equipment.line;
  guint n_ends = 2 * brief->n_links + 1;
  WtLayoutNoise *noise = g_new (WtLayoutNoise, 1);

  *noise = (WtLayoutNoise){
    .brief = brief,
    .trees = trees,
    .of_link = g_new0 (WtLinkNoise, brief->n_links + 1),
    .of_node = g_new0 (double, brief->n_links + 1),
    .degrees = g_new0 (guint, n_ends),
    .links = g_new0 (WtEdge, n_ends),
    .amplifiers = g_new0 (double, 2 * n_ends),
    .transmitters = g_new0 (double, 2 * n_ends),
    .leaving = g_new0 (double, 2 * n_ends),
  };
  noise->of_node[0] = wt_node_noise (line, TRUE, 1);
  for (guint l = 0; l < brief->n_links; l++)
    {
      noise->of_link[l] = wt_link_noise (line, brief->length[l]);
      noise->of_node[l + 1] = wt_node_noise (line, FALSE, l + 1);
    }
  return noise;
}

void
wt_layout_noise_free (WtLayoutNoise *noise)
{
  g_free (noise->of_link);
  g_free (noise->of_node);
  g_free (noise->degrees);
  g_free (noise->links);
  g_free (noise->amplifiers);
  g_free (noise->transmitters);
  g_free (noise->leaving);
  g_free (noise);
}

static guint
count_junctions (const WtLayoutNoise *noise)
{
  return noise->trees->first_junction[noise->brief->n_sites];
}

static gboolean
is_filter (const WtLayoutNoise *noise, guint junction)
{
  return noise->layout->filter[noise->trees->junctions[junction].site];
}

static double
node_noise (const WtLayoutNoise *noise, guint junction)
{
  return noise->of_node[is_filter (noise, junction) ? 0 : noise->degrees[junction]];
}

void
wt_layout_noise_reset (WtLayoutNoise *noise, const WtLayout *layout)
{
  const WtTrees *trees = noise->trees;

  noise->layout = layout;
  noise->n_links = 0;
  memset (noise->degrees, 0, count_junctions (noise) * sizeof (guint));
  for (guint i = 0; i < count_junctions (noise); i++)
    {
      WtEdge link = { trees->junctions[trees->order[i]].parent, trees->order[i] };

      if (link.from == WT_NO_INDEX)
        continue;
      noise->links[noise->n_links++] = link;
      noise->degrees[link.from]++;
      noise->degrees[link.to]++;
    }
  for (guint i = 0; i < noise->n_links; i++)
    {
      WtEdge link = noise->links[i];
      double spans = noise->of_link[trees->junctions[link.to].link].amplifiers;

      noise->amplifiers[wt_fibre_up (link.to)] = spans + node_noise (noise, link.to);
      noise->amplifiers[wt_fibre_down (link.to)] = spans + node_noise (noise, link.from);
    }
  wt_layout_noise_spread (noise);
}

static Walk
walk_leg (const WtLayoutNoise *noise, WtEdge leg)
{
  Walk walk = { WT_NO_FIBRE, WT_NO_FIBRE, 0, 0 };
  WtEdge below = { WT_NO_INDEX, WT_NO_INDEX }; /* the top, on either side */

  for (WtEdge rest = leg; rest.from != rest.to; walk.n_links++)
    {
      WtEdge before = rest;

      walk.exposure += noise->of_link[wt_trees_step (noise->trees, &rest)].exposure;
      if (rest.from != before.from)
        below.from = before.from;
      else
        below.to = before.to;
    }
  walk.first = below.from != WT_NO_INDEX ? wt_fibre_up (leg.from) : wt_fibre_down (below.to);
  walk.last = below.to != WT_NO_INDEX ? wt_fibre_down (leg.to) : wt_fibre_up (below.from);
  return walk;
}

void
wt_layout_noise_send (WtLayoutNoise *noise,
                      const WtDemand *demand,
                      const WtEdge *legs,
                      guint n_legs)
{
  if (n_legs > 0 && !is_filter (noise, legs[0].from))
    noise->transmitters[walk_leg (noise, legs[0]).first] += demand->senders[0].broadband;
  if (n_legs > 0 && !is_filter (noise, legs[n_legs - 1].to))
    noise->transmitters[wt_fibre_opposite (walk_leg (noise, legs[n_legs - 1]).last)] +=
        demand->senders[1].broadband;
}

void
wt_layout_noise_spread (WtLayoutNoise *noise)
{
  for (WtFibre fibre = 0; fibre < 2 * count_junctions (noise); fibre++)
    {
      noise->leaving[fibre] = noise->amplifiers[fibre] + noise->transmitters[fibre];
      noise->transmitters[fibre] = 0;
    }
  wt_funnel_noise (noise->links, noise->n_links, count_junctions (noise), noise->leaving);
}

guint
wt_layout_noise_gather (const WtLayoutNoise *noise,
                        const WtDemand *demand,
                        WtEdge leg,
                        WtBurden *burden)
{
  Walk walk = walk_leg (noise, leg);
  const WtFibre received[] = { walk.last, wt_fibre_opposite (walk.first) };

  for (guint way = 0; way < 2; way++)
    {
      const WtChannelNoise *channel = demand->senders[way].channel;

      if (channel != NULL)
        burden->shares[way] += (noise->leaving[received[way]] + channel->nonlinear * walk.exposure)
                               / channel->bearable;
    }
  return walk.n_links;
}

double
wt_burden_weigh (const WtBurden *burden, const WtDemand *demand)
{
  double heavier = 0;

  for (guint way = 0; way < 2; way++)
    {
      const WtChannelNoise *channel = demand->senders[way].channel;

      if (channel != NULL)
        heavier = MAX (heavier, burden->shares[way] + channel->own / channel->bearable);
    }
  return heavier;
}
