#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "cli/commands/wt-commands.h"
#include "cli/wt-report.h"
#include "cli/wt-request-table.h"
#include "cli/wt-terminal.h"
#include "formats/syntax/wt-json.h"
#include "formats/syntax/wt-strings.h"
#include "model/query/wt-modes.h"
#include "optics/wt-noise-trace.h"

static void
append_decibels (GString *out, const char *key, double decibels)
{
  wt_json_append_key (out, key);
  wt_append_rounded (out, decibels, 3);
}

static void
append_quality (GString *out, const WtQuality *quality)
{
  append_decibels (g_string_append_c (out, '{'), "path_osnr_db", quality->path_osnr_db);
  append_decibels (out, "osnr_db", quality->osnr_db);
  append_decibels (out, "gsnr_db", quality->gsnr_db);
  /* Down, so that its sign is the verdict. */
  append_decibels (out, "margin_db", floor (1000 * quality->margin_db) / 1000);
  wt_json_append_key (out, "mode");
  wt_json_append_string (out, quality->mode->name);
  wt_json_append_key (out, "best_mode");
  if (quality->best_mode != NULL)
    wt_json_append_string (out, quality->best_mode->name);
  else
    g_string_append (out, "null");
  g_string_append_c (out, '}');
}

static void
report_json (WtInvocation *invocation, const WtReach *reach, const GArray *unknown)
{
  const WtNetwork *network = reach->snapshot->network;
  g_autoptr (GArray) failing = wt_reach_list (reach, WT_REACH_FAILS);
  g_autoptr (GArray) unrouted = wt_reach_list (reach, WT_REACH_UNROUTED);
  GString *out = invocation->report;

  wt_json_append_key (out, "requests");
  g_string_append_c (out, '[');
  for (guint r = 0; r < wt_network_n_requests (network); r++)
    if (wt_quality_is_known (&reach->requests[r]))
      append_quality (g_string_append (out, r > 0 ? ", " : ""), &reach->requests[r]);
    else
      g_string_append (out, r > 0 ? ", null" : "null");
  g_string_append_c (out, ']');
  wt_report_list (invocation, "not_reaching", failing);
  wt_report_list (invocation, "unrouted", unrouted);
  wt_json_append_key (out, "unknown");
  g_string_append_c (out, '[');
  for (guint i = 0; i < unknown->len; i++)
    {
      guint request = g_array_index (unknown, guint, i);
      const WtLinkItem *link = wt_network_link (network, reach->requests[request].unmeasured_link);

      g_string_append_printf (out, "%s{\"request\": %u, \"link\": [", i > 0 ? ", " : "", request);
      wt_json_append_string (out, wt_network_node (network, link->from)->name);
      wt_json_append_string (g_string_append (out, ", "),
                             wt_network_node (network, link->to)->name);
      g_string_append (out, "]}");
    }
  g_string_append_c (out, ']');
}

static void
report_text (WtInvocation *invocation, const WtReach *reach)
{
  g_autofree char *summary = wt_reach_summarise (reach);
  g_autoptr (WtNoiseTrace) trace =
      reach->worst != WT_NO_INDEX ? wt_noise_trace_new (reach, reach->worst) : NULL;

  wt_append_quality_table (invocation->report, reach);
  wt_append_line (invocation->report, "%s", summary);
  if (trace != NULL)
    {
      g_autofree char *name = wt_network_describe_request (reach->snapshot->network, reach->worst);
      g_autofree char *margin = wt_format_margin (reach->requests[reach->worst].margin_db);
      g_autofree char *cause = wt_noise_trace_explain (trace, reach->snapshot->network);

      wt_append_line (invocation->report, _ ("The least margin is %s, on %s."), margin, name);
      wt_append_line (invocation->report, "%s", cause);
    }
  wt_report_unrouted (invocation);
  if (reach->n_failing > 0)
    wt_append_line (invocation->report, _ ("Try a slower mode, or “design --must-reach”."));
}

static WtExit
run_reach (WtInvocation *invocation, GError **error)
{
  g_autoptr (WtReach) reach = NULL;
  g_autoptr (GArray) unknown = NULL;
  g_autoptr (GArray) narrow = NULL;

  if (!wt_invocation_load (invocation, error)
      || !wt_check_equipment (invocation->snapshot->network, error))
    return WT_EXIT_ERROR;
  reach = wt_reach_new (invocation->snapshot, NULL);
  unknown = wt_reach_list (reach, WT_REACH_UNMEASURED);
  narrow = wt_list_too_narrow (invocation->snapshot->network);
  if (unknown->len > 0)
    {
      g_autofree char *cause = wt_reach_explain_unknown (reach, g_array_index (unknown, guint, 0));

      wt_tell (_ ("A figure is unknown if it depends on a link with no length: %s."), cause);
    }
  wt_tell_requests (invocation, narrow, _ ("%s has fewer slots than its mode needs."));
  if (invocation->json)
    report_json (invocation, reach, unknown);
  else
    report_text (invocation, reach);
  return reach->n_failing > 0 ? WT_EXIT_NO : WT_EXIT_DONE;
}

const WtCommand wt_reach_command = {
  .name = "reach",
  .usage = "FILE",
  .n_operands = 1,
  .options = WT_OPTIONS_IMPORT,
  .summary = N_ ("Estimate whether each signal arrives well enough"),
  .details =
      N_ ("Estimates each request’s signal quality from the links’ lengths, with the noise that "
          "passive nodes funnel in from other branches. The exit status is 1 if a request does not "
          "reach."),
  .run = run_reach,
};
