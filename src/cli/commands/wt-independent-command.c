#include "config.h"

#include <glib/gi18n.h>

#include "cli/commands/wt-commands.h"
#include "cli/wt-report.h"
#include "cli/wt-request-table.h"
#include "cli/wt-solving.h"
#include "cli/wt-terminal.h"

static GArray *
find_set (const WtJob *job)
{
  g_autoptr (WtSearch) search = wt_search_begin (job);

  return wt_find_independent_set (job->snapshot->instance, wt_search_get_options (search));
}

static WtExit
run_independent (WtJob *job, GError **error)
{
  g_autoptr (GArray) members = NULL;

  if (!wt_job_load (job, error))
    return WT_EXIT_ERROR;
  members = find_set (job);
  if (job->json)
    {
      wt_report_number (job, "size", members->len);
      wt_report_list (job, "requests", members);
      return WT_EXIT_DONE;
    }

  wt_append_request_table (job->report, job->snapshot, NULL, members);
  wt_append_line (job->report,
                  ngettext ("One wavelength can serve %u request, and no more.",
                            "One wavelength can serve %u requests, and no more.", members->len),
                  members->len);
  wt_report_unrouted (job);
  return WT_EXIT_DONE;
}

const WtCommand wt_independent_command = {
  .name = "independent",
  .usage = "FILE",
  .n_operands = 1,
  .options = WT_OPTIONS_SEARCH | WT_OPTIONS_IMPORT,
  .summary = N_ ("Find the most requests that can share a wavelength"),
  .details = N_ ("Finds a largest set of requests of which no two interfere."),
  .run = run_independent,
};
