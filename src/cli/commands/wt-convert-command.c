#include "config.h"

#include <glib/gi18n.h>

#include "cli/commands/wt-commands.h"
#include "cli/wt-output.h"
#include "cli/wt-terminal.h"

static WtExit
run_convert (WtInvocation *invocation, GError **error)
{
  WtOutput output;

  if (!wt_output_prepare (&output, invocation, WT_OUTPUT_NETWORK, error)
      || !wt_output_write (&output, invocation, NULL, error))
    return WT_EXIT_ERROR;
  wt_output_report (invocation);
  return WT_EXIT_DONE;
}

static void
describe_convert (GString *out)
{
  wt_append_line (out, _ ("Formats:"));
  wt_describe_formats (out, WT_OUTPUT_NETWORK);
}

const WtCommand wt_convert_command = {
  .name = "convert",
  .usage = "FILE -o OUT",
  .n_operands = 1,
  .options = WT_OPTIONS (OUTPUT) | WT_OPTIONS_IMPORT,
  .required = WT_OPTIONS (OUTPUT),
  .summary = N_ ("Write the network in another format"),
  .details = N_ ("Writes the network as it was read, without solving it. For pictures, the channel "
                 "plan and the digraph, use “export”."),
  .describe = describe_convert,
  .run = run_convert,
};
