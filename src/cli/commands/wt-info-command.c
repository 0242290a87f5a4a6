#include "config.h"

#include <glib/gi18n.h>

#include "cli/commands/wt-commands.h"
#include "cli/wt-report.h"
#include "cli/wt-terminal.h"

#define MAX_LISTED_LINKS 30

typedef struct
{
  const char *key;
  const char *title;
  guint64 value;
} Figure;

static guint
count_lit_links (const WtNetwork *network)
{
  guint count = 0;

  for (guint i = 0; i < wt_network_n_links (network); i++)
    count += wt_network_link (network, i)->lit;
  return count;
}

static void
report_figures (WtJob *job)
{
  const WtNetwork *network = job->snapshot->network;
  const WtInstance *instance = job->snapshot->instance;
  const Figure figures[] = {
    { "nodes", _ ("Nodes"), wt_network_n_nodes (network) },
    { "links", _ ("Links"), wt_network_n_links (network) },
    { "lit_links", _ ("Lit links"), count_lit_links (network) },
    { "trees", _ ("Trees"), instance->forest->n_trees },
    { "requests", _ ("Requests"), instance->n_requests },
    { "channels", _ ("Channels"), wt_network_count_channels (network) },
    { "arcs", _ ("Interference arcs"), wt_instance_count_arcs (instance) },
  };

  for (const Figure *figure = figures; figure < figures + G_N_ELEMENTS (figures); figure++)
    if (job->json)
      wt_report_number (job, figure->key, figure->value);
    else
      {
        g_autofree char *value = g_strdup_printf ("%" G_GUINT64_FORMAT, figure->value);

        wt_append_definition (job->report, figure->title, value);
      }
}

static void
report_dark_links (GString *out, const WtNetwork *network)
{
  guint n_dark = wt_network_n_links (network) - count_lit_links (network);
  guint n_listed = 0;

  if (n_dark > 0)
    wt_append_line (out, ngettext ("%u link is dark:", "%u links are dark:", n_dark), n_dark);
  for (guint i = 0; n_listed < MIN (n_dark, MAX_LISTED_LINKS); i++)
    {
      const WtLinkItem *link = wt_network_link (network, i);

      if (link->lit)
        continue;
      wt_append_line (out, "  %s – %s", wt_network_node (network, link->from)->name,
                      wt_network_node (network, link->to)->name);
      n_listed++;
    }
  if (n_listed < n_dark)
    wt_append_line (out, "  …");
}

static WtExit
run_info (WtJob *job, GError **error)
{
  const char *title;

  if (!wt_job_load (job, error))
    return WT_EXIT_ERROR;
  title = wt_network_header (job->snapshot->network)->title;
  if (!job->json)
    wt_append_line (job->report, "%s",
                    title != NULL ? title : wt_arguments_get_file (job->arguments));
  report_figures (job);
  if (job->json)
    return WT_EXIT_DONE;
  report_dark_links (job->report, job->snapshot->network);
  wt_report_unrouted (job);
  return WT_EXIT_DONE;
}

const WtCommand wt_info_command = {
  .name = "info",
  .usage = "FILE",
  .n_operands = 1,
  .options = WT_OPTIONS_IMPORT,
  .summary = N_ ("Count the nodes, links, requests and arcs"),
  .details = N_ ("Counts what the network holds. There is an arc from one channel to another when "
                 "the light of the first reaches the receiver of the second."),
  .run = run_info,
};
