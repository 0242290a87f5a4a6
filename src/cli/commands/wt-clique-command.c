#include "config.h"

#include <glib/gi18n.h>

#include "cli/commands/wt-commands.h"
#include "cli/wt-report.h"
#include "cli/wt-request-table.h"
#include "cli/wt-solving.h"
#include "cli/wt-terminal.h"

static WtClique *
find_clique (const WtInvocation *invocation)
{
  g_autoptr (WtSolving) solving = wt_solving_begin (invocation);

  return wt_find_clique (invocation->snapshot->instance, wt_solving_get_options (solving));
}

static WtExit
run_clique (WtInvocation *invocation, GError **error)
{
  g_autoptr (WtClique) clique = NULL;

  if (!wt_invocation_load (invocation, error)
      || !wt_require_plain (invocation->snapshot->problem, error))
    return WT_EXIT_ERROR;
  clique = find_clique (invocation);
  if (invocation->json)
    {
      wt_report_number (invocation, "size", clique->size);
      wt_report_list (invocation, "requests", clique->requests);
      wt_report_boolean (invocation, "maximum", clique->maximum);
      return WT_EXIT_DONE;
    }

  wt_append_request_table (invocation->report, invocation->snapshot, NULL, clique->requests);
  wt_append_line (invocation->report,
                  clique->maximum
                      ? ngettext ("A clique of %u channel, proved maximum.",
                                  "A clique of %u channels, proved maximum.", clique->size)
                      : ngettext ("A clique of %u channel, the largest found in the time.",
                                  "A clique of %u channels, the largest found in the time.",
                                  clique->size),
                  clique->size);
  wt_report_unrouted (invocation);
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
