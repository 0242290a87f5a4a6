#include "config.h"

#include <glib/gi18n.h>

#include "cli/commands/wt-commands.h"
#include "cli/wt-output.h"
#include "cli/wt-report.h"
#include "cli/wt-request-table.h"
#include "cli/wt-solving.h"
#include "cli/wt-terminal.h"

static void
report_json (WtJob *job, const WtMethod *method, const WtPlan *plan)
{
  g_autoptr (GArray) unrouted = wt_list_unrouted (plan->instance);

  wt_report_text (job, "method", method->name);
  wt_report_number (job, "wavelengths", plan->n_wavelengths);
  wt_report_number (job, "lower_bound", plan->lower_bound);
  wt_report_boolean (job, "optimal", wt_plan_is_optimal (plan));
  wt_report_text (job, "bound_by",
                  plan->bound_by == WT_BOUND_BY_CLIQUE ? "clique" : "integer-program");
  wt_report_boolean (job, "fits_grid",
                     plan->n_wavelengths
                         <= wt_network_header (job->snapshot->network)->grid.n_channels);
  wt_report_list (job, "clique", plan->clique->requests);
  wt_report_assignment (job, plan);
  wt_report_list (job, "unrouted", unrouted);
}

static WtExit
run_solve (WtJob *job, GError **error)
{
  const WtMethod *method = wt_choose_method (job->arguments, error);
  gboolean writes = job->arguments->output != NULL;
  g_autoptr (WtPlan) plan = NULL;
  WtOutput output;

  if (method == NULL
      || !(writes ? wt_output_prepare (&output, job, WT_OUTPUT_ANY, error)
                  : wt_job_load (job, error)))
    return WT_EXIT_ERROR;
  plan = wt_search_for_plan (job, method, error);
  if (plan == NULL || (writes && !wt_output_write (&output, job, plan, error)))
    return WT_EXIT_ERROR;

  if (!job->json && !writes)
    wt_append_request_table (job->report, job->snapshot, plan, NULL);
  if (job->json)
    report_json (job, method, plan);
  else
    wt_report_summary (job, plan);
  if (writes)
    wt_output_report (job);
  return WT_EXIT_DONE;
}

static void
describe_solve (GString *out)
{
  wt_append_line (out, _ ("Methods:"));
  wt_describe_methods (out);
}

const WtCommand wt_solve_command = {
  .name = "solve",
  .usage = "FILE",
  .n_operands = 1,
  .options = WT_OPTION_OUTPUT | WT_OPTION_METHOD | WT_OPTIONS_SEARCH | WT_OPTIONS_IMPORT,
  .summary = N_ ("Assign the fewest wavelengths, with a proof"),
  .details = N_ ("Gives each channel a wavelength, and says whether their number is proved to be "
                 "the least. The plan is printed as a table, or else written to OUT: a .wavetree "
                 "document, or any format of “export”."),
  .describe = describe_solve,
  .run = run_solve,
};
