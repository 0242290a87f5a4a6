#include "config.h"

#include <glib/gi18n.h>

#include "cli/commands/wt-commands.h"
#include "cli/wt-output.h"
#include "cli/wt-report.h"
#include "cli/wt-solving.h"
#include "cli/wt-terminal.h"
#include "model/query/wt-faults.h"

static gboolean
export_by_hand (WtInvocation *invocation, const WtOutput *output, GError **error)
{
  g_autoptr (WtPlan) plan = wt_snapshot_stored_plan (invocation->snapshot);
  g_autoptr (GArray) clashes = wt_plan_find_clashes (plan, 1);
  g_autoptr (GArray) trespassers = wt_list_on_reserved (plan);

  if (clashes->len > 0 || trespassers->len > 0 || !wt_plan_is_complete (plan))
    wt_tell (_ ("The wavelengths given by hand were used, and are not a valid plan. “verify” says "
                "why."));
  else
    wt_tell (_ ("The wavelengths given by hand were used."));
  return wt_output_write (output, invocation, plan, error);
}

/* No plan can be found, but the stored wavelengths show where the @faults lie. */
static gboolean
export_faulty_locks (WtInvocation *invocation,
                     const WtOutput *output,
                     const GError *faults,
                     GError **error)
{
  g_autoptr (WtPlan) plan = wt_snapshot_stored_plan (invocation->snapshot);

  wt_tell ("%s", faults->message);
  wt_tell (_ ("The stored wavelengths were used, and are not a valid plan."));
  return wt_output_write (output, invocation, plan, error);
}

static gboolean
export_solved (WtInvocation *invocation,
               const WtOutput *output,
               const WtMethod *method,
               GError **error)
{
  g_autoptr (WtPlan) plan = wt_invocation_solve (invocation, method, error);

  if (plan == NULL || !wt_output_write (output, invocation, plan, error))
    return FALSE;
  if (invocation->json)
    {
      wt_report_number (invocation, "wavelengths", plan->n_wavelengths);
      wt_report_number (invocation, "lower_bound", plan->lower_bound);
      wt_report_boolean (invocation, "optimal", wt_plan_is_optimal (plan));
    }
  else if (plan->n_requests > 0)
    wt_report_summary (invocation, plan);
  return TRUE;
}

static WtExit
export_as (WtInvocation *invocation, WtOutputKind kind, GError **error)
{
  const WtMethod *method = wt_choose_method (invocation->arguments, error);
  g_autoptr (GError) faults = NULL;
  WtOutput output;
  gboolean written;

  if (method == NULL || !wt_output_prepare (&output, invocation, kind, error))
    return WT_EXIT_ERROR;
  if (output.data != NULL && output.data->drops_plan)
    written = wt_output_write (&output, invocation, NULL, error);
  else if (wt_network_header (invocation->snapshot->network)->by_hand
           && invocation->arguments->method == NULL)
    written = export_by_hand (invocation, &output, error);
  else if (!wt_invocation_check_locks (invocation, &faults))
    written = export_faulty_locks (invocation, &output, faults, error);
  else
    written = export_solved (invocation, &output, method, error);
  if (!written)
    return WT_EXIT_ERROR;
  wt_output_report (invocation);
  return WT_EXIT_DONE;
}

static WtExit
run_export (WtInvocation *invocation, GError **error)
{
  return export_as (invocation, WT_OUTPUT_ANY, error);
}

static WtExit
run_report (WtInvocation *invocation, GError **error)
{
  return export_as (invocation, WT_OUTPUT_REPORT, error);
}

static void
describe_export (GString *out)
{
  wt_append_line (out, _ ("Formats:"));
  wt_describe_formats (out, WT_OUTPUT_ANY);
  wt_describe_methods (g_string_append_c (out, '\n'));
}

const WtCommand wt_export_command = {
  .name = "export",
  .usage = "FILE -o OUT",
  .n_operands = 1,
  .options = WT_OPTIONS (OUTPUT) | WT_OPTIONS (METHOD) | WT_OPTIONS_SEARCH | WT_OPTIONS_IMPORT
             | WT_OPTIONS_PICTURE,
  .required = WT_OPTIONS (OUTPUT),
  .summary = N_ ("Write a picture, the channel plan or the digraph"),
  .details = N_ ("Solves the network and writes the result. A document that was coloured by hand "
                 "keeps its own wavelengths, unless a method is given."),
  .describe = describe_export,
  .run = run_export,
};

const WtCommand wt_report_command = {
  .name = "report",
  .usage = "FILE -o OUT",
  .n_operands = 1,
  .options = WT_OPTIONS (OUTPUT) | WT_OPTIONS (METHOD) | WT_OPTIONS_SEARCH | WT_OPTIONS_IMPORT,
  .required = WT_OPTIONS (OUTPUT),
  .summary = N_ ("Write a PDF report for someone who has no Wavetree"),
  .details = N_ ("Finds the plan as “export” does, and writes its summary, map, trees and filters, "
                 "spectrum map, channel table, margins and assumptions."),
  .describe = wt_describe_methods,
  .run = run_report,
};
