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

static void
report_figures (WtInvocation *invocation, const Figure *figures, guint n_figures)
{
  for (const Figure *figure = figures; figure < figures + n_figures; figure++)
    if (invocation->json)
      wt_report_number (invocation, figure->key, figure->value);
    else
      {
        g_autofree char *value = g_strdup_printf ("%" G_GUINT64_FORMAT, figure->value);

        wt_append_definition (invocation->report, figure->title, value);
      }
}

static void
report_sizes (WtInvocation *invocation)
{
  const WtNetwork *network = invocation->snapshot->network;
  const WtProblem *problem = invocation->snapshot->problem;
  const Figure figures[] = {
    { "nodes", _ ("Nodes"), wt_network_n_nodes (network) },
    { "links", _ ("Links"), wt_network_n_links (network) },
    { "lit_links", _ ("Lit links"), invocation->snapshot->junctions->n_lit_links },
    { "trees", _ ("Trees"), invocation->snapshot->junctions->n_trees },
    { "requests", _ ("Requests"), problem->n_requests },
    { "channels", _ ("Channels"), wt_network_count_channels (network) },
    { "arcs", _ ("Interference arcs"), wt_problem_count_arcs (problem) },
  };

  report_figures (invocation, figures, G_N_ELEMENTS (figures));
}

static guint
count_two_way (const WtNetwork *network)
{
  guint count = 0;

  for (guint r = 0; r < wt_network_n_requests (network); r++)
    count += wt_network_request (network, r)->two_way;
  return count;
}

static void
report_constraints (WtInvocation *invocation)
{
  const WtSnapshot *snapshot = invocation->snapshot;
  const Figure figures[] = {
    { "filters", _ ("Filters"), snapshot->junctions->n_filters },
    { "two_way", _ ("Two-way requests"), count_two_way (snapshot->network) },
    { "locked", _ ("Locked channels"), snapshot->problem->n_locked },
    { "widest", _ ("Greatest width"), snapshot->problem->widest },
    { "reserved", _ ("Reserved slots"), wt_slots_count (snapshot->problem->reserved) },
  };

  report_figures (invocation, figures, G_N_ELEMENTS (figures));
  wt_report_not_diverse (invocation);
}

static void
report_dark_links (GString *out, const WtSnapshot *snapshot)
{
  const WtNetwork *network = snapshot->network;
  guint n_dark = wt_network_n_links (network) - snapshot->junctions->n_lit_links;
  guint n_listed = 0;

  if (n_dark > 0)
    wt_append_line (out, ngettext ("%u link is dark:", "%u links are dark:", n_dark), n_dark);
  for (guint i = 0; n_listed < MIN (n_dark, MAX_LISTED_LINKS); i++)
    {
      g_autofree char *name = NULL;

      if (wt_network_link (network, i)->lit)
        continue;
      name = wt_network_describe_link (network, i);
      wt_append_line (out, "  %s", name);
      n_listed++;
    }
  if (n_listed < n_dark)
    wt_append_line (out, "  …");
}

static WtExit
run_info (WtInvocation *invocation, GError **error)
{
  const char *title;

  if (!wt_invocation_load (invocation, error))
    return WT_EXIT_ERROR;
  title = wt_network_header (invocation->snapshot->network)->title;
  if (!invocation->json)
    wt_append_line (invocation->report, "%s",
                    title != NULL ? title : wt_arguments_get_file (invocation->arguments));
  report_sizes (invocation);
  if (invocation->version > 1)
    report_constraints (invocation);
  if (invocation->json)
    return WT_EXIT_DONE;
  report_dark_links (invocation->report, invocation->snapshot);
  wt_report_unrouted (invocation);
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
