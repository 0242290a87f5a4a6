#include <math.h>

#include "optics/wt-noise.h"

/* Planck's constant times 193.4 THz times the reference bandwidth. */
#define REFERENCE_HZ 12.5e9
#define PHOTON_WATTS (6.62607015e-34 * 193.4e12 * REFERENCE_HZ)

#define FILTER_LOSS_DB 14.0
#define SPLITTER_EXCESS_DB 1.0
#define OWN_NOISE_DB (-37.0)
#define BROADBAND_NOISE_DB (-43.0)
#define LAUNCH_GHZ 50.0
#define BAND_GHZ 4800.0

/* Standard single-mode fibre: γ in 1/W/m, and β₂ in s²/m. */
#define GAMMA 1.27e-3
#define BETA_2 21.3e-27

/* No signal survives such a span, and a greater gain would swamp the digits of every sum. */
#define MOST_GAIN_DB 120.0

static double
ratio_of (double decibels)
{
  return pow (10, decibels / 10);
}

double
wt_decibels (double ratio)
{
  return 10 * log10 (ratio);
}

static double
amplifier_noise (const WtLine *line, double gain_db)
{
  return PHOTON_WATTS * ratio_of (line->noise_figure_db + MIN (gain_db, MOST_GAIN_DB));
}

static double
loss_per_metre (const WtLine *line)
{
  return line->db_per_km * G_LN10 / 10 / 1000;
}

WtLinkNoise
wt_link_noise (const WtLine *line, double km)
{
  g_return_val_if_fail (line != NULL && km >= 0, (WtLinkNoise){ 0 });

  double n_spans = MAX (ceil (km / line->span_km), 1);
  double alpha = loss_per_metre (line);
  double effective = -expm1 (-alpha * 1000 * km / n_spans) / alpha;

  return (WtLinkNoise){
    n_spans * amplifier_noise (line, line->db_per_km * km / n_spans + line->connectors_db),
    n_spans * effective * effective
  };
}

double
wt_node_noise (const WtLine *line, gboolean filter, guint n_links)
{
  g_return_val_if_fail (line != NULL && n_links > 0, 0);

  return amplifier_noise (line,
                          filter ? FILTER_LOSS_DB : 2 * wt_decibels (n_links) + SPLITTER_EXCESS_DB);
}

/* The Gaussian-noise model, for the middle channel of a band that is full of @mode. */
static double
nonlinear_noise (const WtLine *line, const WtMode *mode, double power)
{
  int n_channels = (int) (BAND_GHZ / mode->ghz);
  int middle = n_channels / 2;
  double alpha = loss_per_metre (line);
  double rate = mode->gbaud * 1e9;
  double k = G_PI * G_PI * BETA_2 * rate / alpha;
  double sum = 0;

  for (int i = 0; i < n_channels; i++)
    {
      double offset = (i - middle) * mode->ghz * 1e9;

      sum += (i == middle ? 16.0 : 32.0) / 27
             * (asinh (k * (offset + rate / 2)) - asinh (k * (offset - rate / 2)));
    }
  return GAMMA * GAMMA * pow (power, 3) * alpha / (4 * G_PI * BETA_2 * rate * rate) * REFERENCE_HZ
         / rate * sum;
}

WtChannelNoise *
wt_list_channel_noise (const WtEquipment *equipment)
{
  g_return_val_if_fail (equipment != NULL, NULL);

  const WtLine *line = &equipment->line;
  WtChannelNoise *channels = g_new (WtChannelNoise, equipment->n_modes);

  for (guint i = 0; i < equipment->n_modes; i++)
    {
      const WtMode *mode = &equipment->modes[i];
      double power = 1e-3 * ratio_of (line->launch_dbm) * mode->ghz / LAUNCH_GHZ;

      channels[i] = (WtChannelNoise){
        .power = power,
        .own = power * ratio_of (OWN_NOISE_DB),
        .broadband = power * ratio_of (BROADBAND_NOISE_DB),
        .nonlinear = nonlinear_noise (line, mode, power),
        .bearable = power / ratio_of (mode->osnr_db + line->margin_db),
      };
    }
  return channels;
}

void
wt_funnel_noise (const WtEdge *links, guint n_links, guint n_junctions, double *noise)
{
  /* Long, since a fibre gets all that arrives but for what its own link brings. */
  g_autofree long double *arriving = g_new0 (long double, n_junctions + 1);

  for (guint i = n_links; i-- > 0;)
    {
      noise[wt_fibre_up (links[i].to)] += (double) arriving[links[i].to];
      arriving[links[i].from] += noise[wt_fibre_up (links[i].to)];
    }
  for (guint i = 0; i < n_links; i++)
    {
      noise[wt_fibre_down (links[i].to)] +=
          (double) (arriving[links[i].from] - noise[wt_fibre_up (links[i].to)]);
      arriving[links[i].to] += noise[wt_fibre_down (links[i].to)];
    }
}
