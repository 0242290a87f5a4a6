#include "config.h"

#include <glib/gi18n.h>

#include "cli/commands/wt-commands.h"
#include "cli/wt-report.h"
#include "cli/wt-request-table.h"
#include "cli/wt-solving.h"
#include "cli/wt-terminal.h"

static WtClique *
find_clique (const WtJob *job)
{
  g_autoptr (WtSearch) search = wt_search_begin (job);

  return wt_find_clique (job->snapshot->instance, wt_search_get_options (search));
}

static WtExit
run_clique (WtJob *job, GError **error)
{
  g_autoptr (WtClique) clique = NULL;

  if (!wt_job_load (job, error))
    return WT_EXIT_ERROR;
  clique = find_clique (job);
  if (job->json)
    {
      wt_report_number (job, "size", clique->size);
      wt_report_list (job, "requests", clique->requests);
      wt_report_boolean (job, "maximum", clique->maximum);
      return WT_EXIT_DONE;
    }

  wt_append_request_table (job->report, job->snapshot, NULL, clique->requests);
  wt_append_line (job->report,
                  clique->maximum
                      ? ngettext ("A clique of %u channel, proved maximum.",
                                  "A clique of %u channels, proved maximum.", clique->size)
                      : ngettext ("A clique of %u channel, the largest found in the time.",
                                  "A clique of %u channels, the largest found in the time.",
                                  clique->size),
                  clique->size);
  wt_report_unrouted (job);
  return WT_EXIT_DONE;
}

const WtCommand wt_clique_command = {
  .name = "clique",
  .usage = "FILE",
  .n_operands = 1,
  .options = WT_OPTIONS_SEARCH | WT_OPTIONS_IMPORT,
  .summary = N_ ("Find the most channels that all interfere"),
  .details = N_ ("Finds a largest set of channels of which every two interfere. No plan can have "
                 "fewer wavelengths than that."),
  .run = run_clique,
};
