#include "config.h"

#include <glib/gi18n.h>

#include "cli/commands/wt-commands.h"
#include "cli/wt-output.h"
#include "cli/wt-report.h"
#include "cli/wt-request-table.h"
#include "cli/wt-solving.h"
#include "cli/wt-terminal.h"
#include "model/query/wt-wavelengths.h"

static const char *const bound_names[] = {
  [WT_BOUND_BY_CLIQUE] = "clique",
  [WT_BOUND_BY_INTEGER_PROGRAM] = "integer-program",
  [WT_BOUND_BY_LOCKS] = "locks",
  [WT_BOUND_BY_UNTIED_LEGS] = "untied-legs",
  [WT_BOUND_BY_EXHAUSTIVE_SEARCH] = "exhaustive-search",
};

static void
report_json (WtInvocation *invocation, const WtMethod *method, const WtPlan *plan)
{
  g_autoptr (GArray) unrouted = wt_problem_list_unrouted (invocation->snapshot->problem);

  wt_report_text (invocation, "method", method->name);
  wt_report_number (invocation, "wavelengths", plan->n_wavelengths);
  wt_report_number (invocation, "lower_bound", plan->lower_bound);
  wt_report_boolean (invocation, "optimal", wt_plan_is_optimal (plan));
  wt_report_text (invocation, "bound_by", bound_names[plan->bound_by]);
  wt_report_number (invocation, "highest", wt_plan_highest_wavelength (plan));
  wt_report_boolean (invocation, "fits_grid",
                     wt_grid_fits (&wt_network_header (invocation->snapshot->network)->grid, plan));
  wt_report_list (invocation, "clique", plan->clique->requests);
  wt_report_assignment (invocation, plan);
  wt_report_list (invocation, "unrouted", unrouted);
  if (invocation->version == 1)
    return;
  wt_report_routes (invocation);
  wt_report_not_diverse (invocation);
}

static WtExit
run_solve (WtInvocation *invocation, GError **error)
{
  const WtMethod *method = wt_choose_method (invocation->arguments, error);
  gboolean writes = invocation->arguments->output != NULL;
  g_autoptr (WtPlan) plan = NULL;
  WtOutput output;

  if (method == NULL
      || !(writes ? wt_output_prepare (&output, invocation, WT_OUTPUT_ANY, error)
                  : wt_invocation_load (invocation, error)))
    return WT_EXIT_ERROR;
  plan = wt_invocation_solve (invocation, method, error);
  if (plan == NULL || (writes && !wt_output_write (&output, invocation, plan, error)))
    return WT_EXIT_ERROR;

  if (!invocation->json && !writes)
    wt_append_request_table (invocation->report, invocation->snapshot, plan, NULL);
  if (invocation->json)
    report_json (invocation, method, plan);
  else
    wt_report_summary (invocation, plan);
  if (writes)
    wt_output_report (invocation);
  return WT_EXIT_DONE;
}

const WtCommand wt_solve_command = {
  .name = "solve",
  .usage = "FILE",
  .n_operands = 1,
  .options = WT_OPTIONS (OUTPUT) | WT_OPTIONS (METHOD) | WT_OPTIONS_SEARCH | WT_OPTIONS_IMPORT,
  .summary = N_ ("Assign the fewest wavelengths, with a proof"),
  .details = N_ ("Gives each channel a wavelength, and says whether their number is proved to be "
                 "the least. The plan is printed as a table, or else written to OUT: a .wavetree "
                 "document, or any format of “export”."),
  .describe = wt_describe_methods,
  .run = run_solve,
};
