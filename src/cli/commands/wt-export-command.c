#include "config.h"

#include <glib/gi18n.h>

#include "cli/commands/wt-commands.h"
#include "cli/wt-output.h"
#include "cli/wt-report.h"
#include "cli/wt-solving.h"
#include "cli/wt-terminal.h"
#include "solve/plan/wt-check.h"

static gboolean
export_by_hand (WtJob *job, const WtOutput *output, GError **error)
{
  g_autoptr (WtPlan) plan = wt_snapshot_stored_plan (job->snapshot);
  g_autoptr (GArray) clashes = wt_plan_find_clashes (plan, 1);

  if (clashes->len > 0 || !wt_plan_is_complete (plan))
    wt_tell (_ ("The wavelengths given by hand were used, and are not a valid plan. “verify” says "
                "why."));
  else
    wt_tell (_ ("The wavelengths given by hand were used."));
  return wt_output_write (output, job, plan, error);
}

static gboolean
export_solved (WtJob *job, const WtOutput *output, const WtMethod *method, GError **error)
{
  g_autoptr (WtPlan) plan = wt_search_for_plan (job, method, error);

  if (plan == NULL || !wt_output_write (output, job, plan, error))
    return FALSE;
  if (job->json)
    {
      wt_report_number (job, "wavelengths", plan->n_wavelengths);
      wt_report_number (job, "lower_bound", plan->lower_bound);
      wt_report_boolean (job, "optimal", wt_plan_is_optimal (plan));
    }
  else if (plan->instance->n_requests > 0)
    wt_report_summary (job, plan);
  return TRUE;
}

static WtExit
run_export (WtJob *job, GError **error)
{
  const WtMethod *method = wt_choose_method (job->arguments, error);
  WtOutput output;
  gboolean written;

  if (method == NULL || !wt_output_prepare (&output, job, WT_OUTPUT_ANY, error))
    return WT_EXIT_ERROR;
  if (output.data != NULL && output.data->drops_plan)
    written = wt_output_write (&output, job, NULL, error);
  else if (wt_network_header (job->snapshot->network)->by_hand && job->arguments->method == NULL)
    written = export_by_hand (job, &output, error);
  else
    written = export_solved (job, &output, method, error);
  if (!written)
    return WT_EXIT_ERROR;
  wt_output_report (job);
  return WT_EXIT_DONE;
}

static void
describe_export (GString *out)
{
  wt_append_line (out, _ ("Formats:"));
  wt_describe_formats (out, WT_OUTPUT_ANY);
  wt_append_line (g_string_append_c (out, '\n'), _ ("Methods:"));
  wt_describe_methods (out);
}

const WtCommand wt_export_command = {
  .name = "export",
  .usage = "FILE -o OUT",
  .n_operands = 1,
  .options = WT_OPTION_OUTPUT | WT_OPTION_METHOD | WT_OPTIONS_SEARCH | WT_OPTIONS_IMPORT
             | WT_OPTIONS_PICTURE,
  .required = WT_OPTION_OUTPUT,
  .summary = N_ ("Write a picture, the channel plan or the digraph"),
  .details = N_ ("Solves the network and writes the result. A document that was coloured by hand "
                 "keeps its own wavelengths, unless a method is given."),
  .describe = describe_export,
  .run = run_export,
};
