#include "config.h"

#include <glib/gi18n.h>

#include "cli/commands/wt-commands.h"
#include "cli/wt-report.h"
#include "cli/wt-request-table.h"
#include "cli/wt-solving.h"
#include "cli/wt-terminal.h"

static GArray *
find_set (const WtInvocation *invocation)
{
  g_autoptr (WtSolving) solving = wt_solving_begin (invocation);

  return wt_find_independent_set (invocation->snapshot->instance, wt_solving_get_options (solving));
}

static WtExit
run_independent (WtInvocation *invocation, GError **error)
{
  g_autoptr (GArray) members = NULL;

  if (!wt_invocation_load (invocation, error)
      || !wt_require_plain (invocation->snapshot->problem, error))
    return WT_EXIT_ERROR;
  members = find_set (invocation);
  if (invocation->json)
    {
      wt_report_number (invocation, "size", members->len);
      wt_report_list (invocation, "requests", members);
      return WT_EXIT_DONE;
    }

  wt_append_request_table (invocation->report, invocation->snapshot, NULL, members);
  wt_append_line (invocation->report,
                  ngettext ("One wavelength can serve %u request, and no more.",
                            "One wavelength can serve %u requests, and no more.", members->len),
                  members->len);
  wt_report_unrouted (invocation);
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
