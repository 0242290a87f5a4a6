#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "cli/commands/wt-commands.h"
#include "cli/wt-output.h"
#include "cli/wt-report.h"
#include "cli/wt-terminal.h"
#include "design/wt-design.h"
#include "formats/syntax/wt-json.h"
#include "formats/syntax/wt-strings.h"
#include "model/edit/wt-protect.h"
#include "model/snapshot/wt-routes.h"
#include "optics/wt-reach.h"

static GArray *
list_too_long (const WtDesign *design, double max_km)
{
  g_autofree WtRouteLength *routes = wt_snapshot_measure_routes (design->snapshot);
  GArray *requests = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint r = 0; r < design->plan->n_requests && max_km > 0; r++)
    if (routes[r].km > max_km)
      g_array_append_val (requests, r);
  return requests;
}

static GArray *
list_not_reaching (const WtDesign *design)
{
  g_autoptr (WtReach) reach =
      design->n_not_reaching > 0 ? wt_reach_new (design->snapshot, NULL) : NULL;

  return reach != NULL ? wt_reach_list (reach, WT_REACH_FAILS)
                       : g_array_new (FALSE, FALSE, sizeof (guint));
}

static GPtrArray *
list_filters (const WtNetwork *network)
{
  GPtrArray *names = g_ptr_array_new_null_terminated (1, NULL, TRUE);

  for (WtNode node = 0; node < wt_network_n_nodes (network); node++)
    if (wt_network_node (network, node)->filter)
      g_ptr_array_add (names, (char *) wt_network_node (network, node)->name);
  return names;
}

static void
report_json (WtInvocation *invocation, const WtDesignResult *result, const WtDesign *design)
{
  g_autoptr (GArray) unrouted = wt_problem_list_unrouted (design->snapshot->problem);
  g_autoptr (GPtrArray) filters = list_filters (design->snapshot->network);
  GString *out = invocation->report;

  wt_report_number (invocation, "wavelengths", design->plan->n_wavelengths);
  wt_report_number (invocation, "before", result->before->plan->n_wavelengths);
  wt_report_boolean (invocation, "fits_grid", design->fits);
  wt_report_boolean (invocation, "optimal", design->minimum);
  wt_report_number (invocation, "trees", design->n_trees);
  wt_report_texts (invocation, "filters", filters);
  wt_json_append_key (out, "longest_km");
  if (design->longest_km >= 0)
    wt_append_number (out, round (1000 * design->longest_km) / 1000);
  else
    g_string_append (out, "null");
  wt_report_list (invocation, "unrouted", unrouted);
  wt_json_append_key (out, "options");
  for (guint i = 0; i < result->options->len; i++)
    {
      const WtDesignOption *option = &g_array_index (result->options, WtDesignOption, i);

      g_string_append_printf (out, "%s{\"filters\": %u, \"wavelengths\": %u}", i > 0 ? ", " : "[",
                              option->max_added, option->design->plan->n_wavelengths);
    }
  g_string_append_c (out, ']');
}

static void
append_row (GString *out, const char *label, const WtDesign *design)
{
  guint count = design->plan->n_wavelengths;
  g_autoptr (GString) facts = g_string_new (NULL);

  g_string_append_printf (facts, ngettext ("%u wavelength", "%u wavelengths", count), count);
  g_string_append_printf (g_string_append (facts, " · "),
                          ngettext ("%u tree", "%u trees", design->n_trees), design->n_trees);
  if (design->longest_km > 0)
    g_string_append_printf (g_string_append (facts, " · "), _ ("routes of up to %.0f km"),
                            design->longest_km);
  if (design->n_unrouted > 0)
    g_string_append_printf (
        g_string_append (facts, " · "),
        ngettext ("%u request is unrouted", "%u requests are unrouted", design->n_unrouted),
        design->n_unrouted);
  if (design->n_too_long > 0)
    g_string_append_printf (
        g_string_append (facts, " · "),
        ngettext ("%u route is too long", "%u routes are too long", design->n_too_long),
        design->n_too_long);
  if (design->n_not_diverse > 0)
    g_string_append_printf (
        g_string_append (facts, " · "),
        ngettext ("%u group is not diverse", "%u groups are not diverse", design->n_not_diverse),
        design->n_not_diverse);
  if (design->n_not_reaching > 0)
    g_string_append_printf (
        g_string_append (facts, " · "),
        ngettext ("%u does not reach", "%u do not reach", design->n_not_reaching),
        design->n_not_reaching);
  if (!design->fits)
    g_string_append (g_string_append (facts, " · "), _ ("does not fit"));
  wt_append_definition (out, label, facts->str);
}

static void
report_text (WtInvocation *invocation, const WtDesignResult *result, const WtDesign *design)
{
  g_autoptr (GPtrArray) filters = list_filters (design->snapshot->network);
  g_autofree char *names = g_strjoinv (", ", (char **) filters->pdata);
  guint count = design->plan->n_wavelengths;

  append_row (invocation->report, _ ("As it was"), result->before);
  for (guint i = 0; i < result->options->len; i++)
    {
      const WtDesignOption *option = &g_array_index (result->options, WtDesignOption, i);
      g_autofree char *label =
          option->max_added == 0 ? g_strdup (_ ("No new filter"))
                                 : g_strdup_printf (ngettext ("Up to %u filter", "Up to %u filters",
                                                              option->max_added),
                                                    option->max_added);

      append_row (invocation->report, label, option->design);
    }
  if (design->minimum)
    wt_append_line (invocation->report,
                    ngettext ("%u wavelength, proved minimum for every design.",
                              "%u wavelengths, proved minimum for every design.", count),
                    count);
  else
    wt_append_line (invocation->report,
                    ngettext ("The best design found needs %u wavelength.",
                              "The best design found needs %u wavelengths.", count),
                    count);
  if (filters->len > 0)
    wt_append_line (invocation->report, _ ("Filters: %s"), names);
  wt_report_unrouted (invocation);
}

static WtDesignResult *
search (WtInvocation *invocation, GError **error)
{
  const WtArguments *arguments = invocation->arguments;
  g_autoptr (WtBudget) budget = wt_budget_new (arguments->time_limit);
  gboolean until_fit = (arguments->given & WT_OPTIONS (FIT)) != 0;
  WtDesignOptions options = {
    .max_added = until_fit && !(arguments->given & WT_OPTIONS (FILTERS)) ? WT_MAX_NODES
                                                                         : arguments->n_filters,
    .until_fit = until_fit,
    .keep_trees = (arguments->given & WT_OPTIONS (KEEP_TREES)) != 0,
    .max_km = arguments->max_km,
    .must_reach = (arguments->given & WT_OPTIONS (MUST_REACH)) != 0,
    .seed = arguments->seed,
    .effort = arguments->effort,
    .budget = budget,
  };
  WtDesignResult *result = wt_design (invocation->snapshot->network, &options, error);

  if (result != NULL && wt_budget_is_spent (budget))
    wt_tell (_ ("The time limit cut the search short, so another run may differ."));
  return result;
}

static void
replace_network (WtInvocation *invocation, WtSnapshot *taken)
{
  wt_snapshot_unref (invocation->snapshot);
  invocation->snapshot = taken;
}

/* Returns the requests that cannot have a backup, or NULL on failure. */
static GArray *
protect (WtInvocation *invocation, GError **error)
{
  g_autoptr (WtNetwork) network = wt_network_copy (invocation->snapshot->network);
  GArray *exposed = wt_edit_add_backups (network, NULL, error);

  if (exposed != NULL)
    replace_network (invocation, wt_snapshot_new (network, NULL));
  return exposed;
}

static WtExit
run_design (WtInvocation *invocation, GError **error)
{
  const WtArguments *arguments = invocation->arguments;
  gboolean writes = arguments->output != NULL;
  g_autoptr (WtDesignResult) result = NULL;
  g_autoptr (GArray) too_long = NULL;
  g_autoptr (GArray) exposed = NULL;
  g_autoptr (GArray) not_reaching = NULL;
  gboolean protects = (arguments->given & WT_OPTIONS (PROTECT)) != 0;
  const WtDesign *design;
  WtOutput output;

  if ((arguments->given & WT_OPTIONS (KEEP_TREES)) && arguments->n_filters > 0)
    {
      wt_fail_usage (error, _ ("--keep-trees changes only routes, so it cannot go with --filters"));
      return WT_EXIT_ERROR;
    }
  if (!(writes ? wt_output_prepare (&output, invocation, WT_OUTPUT_ANY, error)
               : wt_invocation_load (invocation, error)))
    return WT_EXIT_ERROR;
  wt_invocation_leave_hand_colouring (invocation);
  exposed = protects ? protect (invocation, error) : g_array_new (FALSE, FALSE, sizeof (guint));
  result = exposed != NULL ? search (invocation, error) : NULL;
  if (result == NULL)
    return WT_EXIT_ERROR;
  design = arguments->given & WT_OPTIONS (FIT) ? wt_design_result_find_fitting (result) : NULL;
  design = design != NULL ? design : wt_design_result_get_best (result);
  replace_network (invocation, wt_snapshot_ref (design->snapshot));
  if (writes && !wt_output_write (&output, invocation, design->plan, error))
    return WT_EXIT_ERROR;
  too_long = list_too_long (design, arguments->max_km);
  wt_tell_requests (invocation, too_long, _ ("In this design, the route of %s is too long."));
  not_reaching = list_not_reaching (design);
  wt_tell_requests (invocation, not_reaching, _ ("In this design, %s does not reach."));
  wt_tell_requests (
      invocation, exposed,
      _ ("%s cannot have a backup: no two paths between its ends are free of common links."));
  if (invocation->json)
    {
      report_json (invocation, result, design);
      wt_report_list (invocation, "too_long", too_long);
      wt_report_list (invocation, "unprotected", exposed);
      if (arguments->given & WT_OPTIONS (MUST_REACH))
        wt_report_list (invocation, "not_reaching", not_reaching);
    }
  else
    report_text (invocation, result, design);
  wt_report_not_diverse (invocation);
  if (writes)
    wt_output_report (invocation);
  return too_long->len + exposed->len + not_reaching->len > 0
                 || (protects && design->n_not_diverse > 0)
                 || ((arguments->given & WT_OPTIONS (FIT)) && !design->fits)
             ? WT_EXIT_NO
             : WT_EXIT_DONE;
}

const WtCommand wt_design_command = {
  .name = "design",
  .usage = "FILE",
  .n_operands = 1,
  .options = WT_OPTIONS (OUTPUT) | WT_OPTIONS (TIME_LIMIT) | WT_OPTIONS_IMPORT | WT_OPTIONS_DESIGN,
  .summary = N_ ("Choose trees, filters and routes that need few wavelengths"),
  .details =
      N_ ("Searches the whole mesh, dark links included, and solves the best design that it finds. "
          "Filters and locked requests stay as they are. OUT is a .wavetree document, or any "
          "format of “export”."),
  .run = run_design,
};
