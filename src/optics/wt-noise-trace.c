#include "config.h"

#include <glib/gi18n.h>

#include "graph/wt-broadcast-rule.h"
#include "model/snapshot/wt-routes.h"
#include "optics/wt-noise-trace.h"

static GArray *
list_fibres (const WtSnapshot *snapshot, guint request, gboolean runs_back)
{
  GArray *there = wt_route_list_fibres (snapshot, request);
  GArray *back;

  if (!runs_back)
    return there;
  back = g_array_sized_new (FALSE, FALSE, sizeof (WtFibre), there->len);
  for (guint i = there->len; i-- > 0;)
    g_array_append_vals (back, &(WtFibre){ wt_fibre_opposite (g_array_index (there, WtFibre, i)) },
                         1);
  g_array_unref (there);
  return back;
}

static void
add_stops (WtNoiseTrace *trace,
           const WtReach *reach,
           const WtChannelNoise *channel,
           const GArray *fibres)
{
  const WtJunctions *junctions = reach->snapshot->junctions;
  const WtNoiseMap *map = reach->noise;
  WtNoiseStop stop = {
    .site = wt_junctions_fibre_sites (junctions, g_array_index (fibres, WtFibre, 0)).from,
    .own = channel->own / channel->power
  };
  double carried = 0; /* by the fibre before */
  double most_joining = 0;

  trace->noisiest = stop.site;
  g_array_append_val (trace->stops, stop);
  for (guint i = 0; i < fibres->len; i++)
    {
      WtFibre fibre = g_array_index (fibres, WtFibre, i);
      double joining = map->leaving[fibre] - map->amplifiers[fibre]
                       - (wt_junctions_is_filter (junctions, stop.site) ? 0 : carried);

      joining = MAX (joining, 0) / channel->power;
      if (joining > most_joining)
        {
          trace->noisiest = stop.site;
          most_joining = joining;
        }
      stop.site = wt_junctions_fibre_sites (junctions, fibre).to;
      stop.km +=
          wt_network_link (reach->snapshot->network, wt_junctions_fibre_link (junctions, fibre))
              ->km;
      stop.own += map->amplifiers[fibre] / channel->power;
      stop.funnelled += joining;
      stop.nonlinear += map->exposure[fibre] * channel->nonlinear / channel->power;
      carried = map->leaving[fibre];
      g_array_append_val (trace->stops, stop);
    }
}

static void
add_sources (WtNoiseTrace *trace, const WtReach *reach, WtLeg leg, double total)
{
  const WtJunctions *junctions = reach->snapshot->junctions;
  const WtNoiseMap *map = reach->noise;
  WtEndFibres ends = wt_leg_get_ends (reach->snapshot, leg);
  g_autofree gboolean *on_leg = g_new0 (gboolean, junctions->n_sites);
  guint first = trace->sources->len;

  for (guint i = 0; i < 2 * junctions->n_lit_links; i++)
    {
      WtFibre fibre = junctions->fibres[i];
      WtNoiseSource source = { fibre, FALSE, map->leaving[fibre] / total };

      if (!wt_forest_reaches (junctions->forest, fibre, ends.last))
        continue;
      source.on_route = wt_forest_reaches (junctions->forest, ends.first, fibre);
      on_leg[wt_junctions_fibre_sites (junctions, fibre).from] |= source.on_route;
      g_array_append_val (trace->sources, source);
    }
  for (guint i = first; i < trace->sources->len; i++)
    {
      WtNoiseSource *source = &g_array_index (trace->sources, WtNoiseSource, i);

      if (source->on_route)
        source->joining = map->transmitters[source->fibre] / total;
      else if (on_leg[wt_junctions_fibre_sites (junctions, source->fibre).to])
        source->joining = source->cumulated;
    }
}

WtNoiseTrace *
wt_noise_trace_new (const WtReach *reach, guint request)
{
  g_return_val_if_fail (reach != NULL && request < reach->snapshot->problem->n_requests, NULL);

  const WtSnapshot *snapshot = reach->snapshot;
  const WtEquipment *equipment = &wt_network_header (snapshot->network)->equipment;
  const WtQuality *quality = &reach->requests[request];
  const WtChannelNoise *channel;
  g_autoptr (GArray) fibres = NULL;
  WtNoiseTrace *trace;
  double total;

  if (!wt_quality_is_known (quality))
    return NULL;
  channel = &reach->noise->channels[quality->mode - equipment->modes];
  fibres = list_fibres (snapshot, request, quality->runs_back);
  trace = g_new0 (WtNoiseTrace, 1);
  trace->stops = g_array_new (FALSE, FALSE, sizeof (WtNoiseStop));
  trace->sources = g_array_new (FALSE, FALSE, sizeof (WtNoiseSource));
  trace->need_db = quality->mode->osnr_db + equipment->line.margin_db;
  add_stops (trace, reach, channel, fibres);
  total = channel->power
          * wt_noise_stop_total (&g_array_index (trace->stops, WtNoiseStop, fibres->len));
  WT_FOR_EACH_LEG (leg, snapshot->problem, request)
    if (wt_leg_runs_back (snapshot, leg) == quality->runs_back)
      add_sources (trace, reach, leg, total);
  return trace;
}

void
wt_noise_trace_free (WtNoiseTrace *trace)
{
  g_array_unref (trace->stops);
  g_array_unref (trace->sources);
  g_free (trace);
}

char *
wt_noise_trace_explain (const WtNoiseTrace *trace, const WtNetwork *network)
{
  g_return_val_if_fail (trace != NULL && network != NULL, NULL);

  const WtNoiseStop *last = &g_array_index (trace->stops, WtNoiseStop, trace->stops->len - 1);
  double percent = 100 / wt_noise_stop_total (last);

  if (last->funnelled >= MAX (last->own, last->nonlinear))
    return g_strdup_printf (_ ("%.0f%% of its noise is funnelled in, most of all at %s."),
                            percent * last->funnelled,
                            wt_network_node (network, trace->noisiest)->name);
  if (last->own >= last->nonlinear)
    return g_strdup_printf (_ ("%.0f%% of its noise is from its own transmitter and amplifiers."),
                            percent * last->own);
  return g_strdup_printf (
      _ ("%.0f%% of its noise is nonlinear, which a lower launch power would cut."),
      percent * last->nonlinear);
}

char *
wt_format_share (double share)
{
  /* Translators: a percentage. */
  return g_strdup_printf (_ ("%.0f%%"), 100 * share);
}
