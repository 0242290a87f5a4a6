#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "model/network/wt-limits.h"
#include "model/snapshot/wt-routes.h"
#include "optics/wt-reach.h"

/* One direction of a request. */
typedef struct
{
  WtGathered gathered;
  guint n_broadband; /* its own channels, unless a filter sends them */
} Direction;

/* The rate in a name such as "400G" or "1.2T QPSK", in Gbit/s; or 0. */
static double
read_rate (const char *name)
{
  char *unit;
  double rate = g_ascii_strtod (name, &unit);

  if (!g_ascii_isdigit (*name) || rate <= 0)
    return 0;
  unit += *unit == ' ';
  if (*unit == 'T')
    return 1000 * rate;
  return *unit == 'G' && g_ascii_strncasecmp (unit, "GBd", 3) != 0
                 && g_ascii_strncasecmp (unit, "GBaud", 5) != 0
                 && g_ascii_strncasecmp (unit, "GHz", 3) != 0
             ? rate
             : 0;
}

/* By mode. A mode has no bit rate, so its name tells if every name does, and otherwise Shannon's
 * capacity at the quality that it needs. */
static double *
list_speeds (const WtEquipment *equipment)
{
  double *speeds = g_new0 (double, equipment->n_modes);
  gboolean named = TRUE;

  for (guint i = 0; i < equipment->n_modes; i++)
    named = named && read_rate (equipment->modes[i].name) > 0;
  for (guint i = 0; i < equipment->n_modes; i++)
    {
      const WtMode *mode = &equipment->modes[i];

      speeds[i] = named
                      ? read_rate (mode->name)
                      : mode->gbaud * log2 (1 + pow (10, mode->osnr_db / 10) * 12.5 / mode->gbaud);
    }
  return speeds;
}

static void
follow_directions (const WtReach *reach, guint request, Direction directions[2])
{
  const WtSnapshot *snapshot = reach->snapshot;
  const WtRequestItem *item = wt_network_request (snapshot->network, request);

  directions[0] =
      (Direction){ WT_GATHERED_INIT,
                   wt_junctions_is_filter (snapshot->junctions, item->from) ? 0 : item->count };
  directions[1] =
      (Direction){ WT_GATHERED_INIT,
                   wt_junctions_is_filter (snapshot->junctions, item->to) ? 0 : item->count };
  WT_FOR_EACH_LEG (leg, snapshot->problem, request)
    {
      const WtRequest *own = wt_problem_get_leg (snapshot->problem, leg);

      wt_noise_map_gather (reach->noise, (WtEdge){ own->source, own->target },
                           &directions[wt_leg_runs_back (snapshot, leg)].gathered);
    }
  if (!item->two_way)
    directions[1] = directions[0];
}

/* What @direction would receive if its transmitters, which are @present, were @tried. */
static double
total_noise (const Direction *direction, const WtChannelNoise *present, const WtChannelNoise *tried)
{
  return wt_channel_total_noise (
      tried,
      direction->gathered.all + direction->n_broadband * (tried->broadband - present->broadband),
      direction->gathered.exposure);
}

static WtQuality
estimate (const WtReach *reach, guint request, const double *speeds)
{
  const WtEquipment *equipment = &wt_network_header (reach->snapshot->network)->equipment;
  WtQuality quality = { .mode = wt_equipment_find_mode (
                            equipment,
                            wt_network_request (reach->snapshot->network, request)->mode),
                        .unmeasured_link = WT_NO_INDEX };
  const WtChannelNoise *channel;
  const Direction *worse;
  Direction both[2];
  double noise;

  if (!wt_problem_is_routed (reach->snapshot->problem, request))
    return quality;
  quality.verdict = WT_REACH_NO_SUCH_MODE;
  if (quality.mode == NULL)
    return quality;
  follow_directions (reach, request, both);
  quality.verdict = WT_REACH_UNMEASURED;
  quality.unmeasured_link =
      MIN (both[0].gathered.unmeasured_link, both[1].gathered.unmeasured_link);
  if (quality.unmeasured_link != WT_NO_INDEX)
    return quality;

  channel = &reach->noise->channels[quality.mode - equipment->modes];
  quality.runs_back =
      total_noise (&both[1], channel, channel) > total_noise (&both[0], channel, channel);
  worse = &both[quality.runs_back];
  noise = total_noise (worse, channel, channel);
  quality.path_osnr_db = wt_decibels (channel->power / (channel->own + worse->gathered.along));
  quality.osnr_db = wt_decibels (channel->power / (channel->own + worse->gathered.all));
  quality.gsnr_db = wt_decibels (channel->power / noise);
  quality.margin_db = wt_decibels (channel->bearable / noise);
  quality.verdict = quality.margin_db >= 0 ? WT_REACH_ARRIVES : WT_REACH_FAILS;

  for (guint i = 0; i < equipment->n_modes; i++)
    {
      const WtChannelNoise *tried = &reach->noise->channels[i];

      if ((quality.best_mode == NULL || speeds[i] > speeds[quality.best_mode - equipment->modes])
          && MAX (total_noise (&both[0], channel, tried), total_noise (&both[1], channel, tried))
                 <= tried->bearable)
        quality.best_mode = &equipment->modes[i];
    }
  return quality;
}

static gboolean
check_fault (const WtEquipment *equipment, GError **error)
{
  if (equipment->fault != NULL)
    g_set_error_literal (error, WT_ERROR, WT_ERROR_INVALID, equipment->fault);
  return equipment->fault == NULL;
}

WtReach *
wt_reach_new (const WtSnapshot *snapshot, GError **error)
{
  g_return_val_if_fail (snapshot != NULL, NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  const WtEquipment *equipment = &wt_network_header (snapshot->network)->equipment;
  g_autofree double *speeds = list_speeds (equipment);
  WtReach *reach;

  if (!check_fault (equipment, error))
    return NULL;
  reach = g_atomic_rc_box_new0 (WtReach);
  reach->snapshot = wt_snapshot_ref (snapshot);
  reach->noise = wt_noise_map_new (snapshot);
  reach->requests = g_new0 (WtQuality, snapshot->problem->n_requests + 1);
  reach->worst = WT_NO_INDEX;
  for (guint r = 0; r < snapshot->problem->n_requests; r++)
    {
      const WtQuality *quality = &reach->requests[r];

      reach->requests[r] = estimate (reach, r, speeds);
      reach->n_failing += quality->verdict == WT_REACH_FAILS;
      if (!wt_quality_is_known (quality))
        reach->n_unknown += quality->verdict != WT_REACH_UNROUTED;
      else if (reach->worst == WT_NO_INDEX
               || quality->margin_db < reach->requests[reach->worst].margin_db)
        reach->worst = r;
    }
  return reach;
}

WtReach *
wt_reach_ref (const WtReach *reach)
{
  return g_atomic_rc_box_acquire ((WtReach *) reach);
}

static void
reach_clear (WtReach *reach)
{
  wt_noise_map_free (reach->noise);
  wt_snapshot_unref (reach->snapshot);
  g_free (reach->requests);
}

void
wt_reach_unref (WtReach *reach)
{
  g_atomic_rc_box_release_full (reach, (GDestroyNotify) reach_clear);
}

char *
wt_reach_explain_unknown (const WtReach *reach, guint request)
{
  g_return_val_if_fail (reach != NULL && request < reach->snapshot->problem->n_requests, NULL);

  const WtNetwork *network = reach->snapshot->network;
  const WtQuality *quality = &reach->requests[request];
  g_autofree char *link = NULL;

  if (wt_quality_is_known (quality))
    return NULL;
  if (quality->verdict == WT_REACH_UNROUTED)
    return g_strdup (_ ("it has no route"));
  if (quality->verdict == WT_REACH_NO_SUCH_MODE)
    return g_strdup_printf (_ ("there is no mode “%s”"),
                            wt_network_request (network, request)->mode);
  link = wt_network_describe_link (network, quality->unmeasured_link);
  return g_strdup_printf (_ ("%s has no length"), link);
}

WtLeg
wt_reach_find_last_leg (const WtReach *reach, guint request)
{
  guint n_legs = wt_route_count_legs (reach->snapshot, request);

  return (WtLeg){ reach->snapshot->problem->first_leg[request]
                  + (reach->requests[request].runs_back ? 2 : 1) * n_legs - 1 };
}

GArray *
wt_reach_list (const WtReach *reach, WtReachVerdict verdict)
{
  g_return_val_if_fail (reach != NULL, NULL);

  GArray *requests = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint r = 0; r < reach->snapshot->problem->n_requests; r++)
    if (reach->requests[r].verdict == verdict)
      g_array_append_val (requests, r);
  return requests;
}

gboolean
wt_check_equipment (const WtNetwork *network, GError **error)
{
  g_return_val_if_fail (network != NULL, FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  const WtEquipment *equipment = &wt_network_header (network)->equipment;

  if (!check_fault (equipment, error))
    return FALSE;
  for (guint r = 0; r < wt_network_n_requests (network); r++)
    if (wt_equipment_find_mode (equipment, wt_network_request (network, r)->mode) == NULL)
      {
        g_autofree char *name = wt_network_describe_request (network, r);

        wt_equipment_refuse_mode (equipment, wt_network_request (network, r)->mode, error);
        g_prefix_error (error, "%s: ", name);
        return FALSE;
      }
  return TRUE;
}

char *
wt_reach_summarise (const WtReach *reach)
{
  g_return_val_if_fail (reach != NULL, NULL);

  GString *text = g_string_new (NULL);

  if (reach->n_failing > 0)
    g_string_append_printf (
        text,
        ngettext ("%u request does not reach.", "%u requests do not reach.", reach->n_failing),
        reach->n_failing);
  if (reach->n_unknown > 0)
    g_string_append_printf (g_string_append (text, text->len > 0 ? " " : ""),
                            ngettext ("The reach of %u request is unknown.",
                                      "The reach of %u requests is unknown.", reach->n_unknown),
                            reach->n_unknown);
  if (text->len == 0)
    g_string_append (text, reach->worst != WT_NO_INDEX
                               ? _ ("Every routed request reaches, by this estimate.")
                               : _ ("There is no signal to check."));
  return g_string_free (text, FALSE);
}

char *
wt_format_margin (double margin_db)
{
  return g_strdup_printf ("%s%.1f dB", margin_db < 0 ? "−" : "+",
                          fabs (floor (10 * margin_db) / 10));
}
