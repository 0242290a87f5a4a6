#include "config.h"

#include <glib/gi18n.h>

#include "cli/commands/wt-commands.h"
#include "cli/wt-report.h"
#include "cli/wt-terminal.h"
#include "formats/syntax/wt-json.h"
#include "model/query/wt-faults.h"

/* A million channels on one wavelength have too many pairs to list. */
#define MAX_CLASHES 100000

/* Of each kind, in the report for people. */
#define MAX_LINES 20000

typedef struct
{
  const WtPlan *plan;
  GArray *clashes;     /* WtClash */
  gboolean has_more;   /* clashes */
  GArray *misfits;     /* the routed requests that lack a wavelength or have one too many */
  GArray *on_reserved; /* the requests that use a reserved slot */
  GArray *misrouted;   /* those whose stored routes cannot be followed */
} Findings;

static guint
count_stored (const WtRequestItem *request)
{
  guint count = 0;

  for (guint i = 0; i < request->n_wavelengths; i++)
    count += request->wavelengths[i] != WT_NO_WAVELENGTH;
  return count;
}

static GArray *
find_misfits (const WtSnapshot *snapshot)
{
  GArray *misfits = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint r = 0; r < snapshot->problem->n_requests; r++)
    {
      const WtRequestItem *request = wt_network_request (snapshot->network, r);

      if (wt_problem_is_routed (snapshot->problem, r)
          && (request->n_wavelengths != request->count || count_stored (request) != request->count))
        g_array_append_val (misfits, r);
    }
  return misfits;
}

static const char *
name_fibre_end (const WtInvocation *invocation, WtFibre fibre, gboolean head)
{
  WtEdge ends = wt_junctions_fibre_sites (invocation->snapshot->junctions, fibre);

  return wt_network_node (invocation->snapshot->network, head ? ends.to : ends.from)->name;
}

static void
report_json (WtInvocation *invocation, const Findings *findings)
{
  GString *out = invocation->report;

  wt_report_number (invocation, "wavelengths", findings->plan->n_wavelengths);
  wt_json_append_key (out, "clashes");
  g_string_append_c (out, '[');
  for (guint i = 0; i < findings->clashes->len; i++)
    {
      const WtClash *clash = &g_array_index (findings->clashes, WtClash, i);

      g_string_append_printf (out, "%s{\"requests\": [%u, %u], \"wavelength\": %u, \"fibre\": [",
                              i > 0 ? ", " : "", clash->disturber, clash->victim,
                              clash->wavelength);
      wt_json_append_string (out, name_fibre_end (invocation, clash->fibre, FALSE));
      wt_json_append_string (g_string_append (out, ", "),
                             name_fibre_end (invocation, clash->fibre, TRUE));
      g_string_append (out, "]}");
    }
  g_string_append_c (out, ']');
  wt_report_boolean (invocation, "more_clashes", findings->has_more);
  wt_report_list (invocation, "incomplete", findings->misfits);
  if (invocation->version == 1)
    return;
  wt_report_number (invocation, "highest", wt_plan_highest_wavelength (findings->plan));
  wt_report_list (invocation, "on_reserved", findings->on_reserved);
  wt_report_list (invocation, "broken_routes", findings->misrouted);
  wt_report_not_diverse (invocation);
}

static void
report_clash (WtInvocation *invocation, const WtClash *clash)
{
  const WtNetwork *network = invocation->snapshot->network;
  g_autofree char *disturber = wt_network_describe_request (network, clash->disturber);
  g_autofree char *victim = wt_network_describe_request (network, clash->victim);

  if (clash->disturber == clash->victim)
    wt_append_line (invocation->report, _ ("Request %u (%s) has wavelength %u twice."),
                    clash->victim, victim, clash->wavelength);
  else
    wt_append_line (invocation->report,
                    _ ("Request %u (%s) disturbs request %u (%s) with wavelength %u, on the fibre "
                       "%s → %s."),
                    clash->disturber, disturber, clash->victim, victim, clash->wavelength,
                    name_fibre_end (invocation, clash->fibre, FALSE),
                    name_fibre_end (invocation, clash->fibre, TRUE));
}

static void
report_misfit (WtInvocation *invocation, guint index)
{
  const WtRequestItem *request = wt_network_request (invocation->snapshot->network, index);
  g_autofree char *name = wt_network_describe_request (invocation->snapshot->network, index);

  if (request->n_wavelengths > request->count)
    wt_append_line (invocation->report, _ ("Request %u (%s) has more wavelengths than channels."),
                    index, name);
  else
    wt_append_line (invocation->report,
                    ngettext ("Request %u (%s) lacks %u wavelength.",
                              "Request %u (%s) lacks %u wavelengths.",
                              request->count - count_stored (request)),
                    index, name, request->count - count_stored (request));
}

static void
report_mesh_faults (WtInvocation *invocation, const Findings *findings)
{
  for (guint i = 0; i < MIN (findings->misrouted->len, MAX_LINES); i++)
    {
      guint r = g_array_index (findings->misrouted, guint, i);
      g_autofree char *name = wt_network_describe_request (invocation->snapshot->network, r);

      wt_append_line (invocation->report,
                      _ ("The stored route of request %u (%s) cannot be followed."), r, name);
    }
  for (guint i = 0; i < MIN (findings->on_reserved->len, MAX_LINES); i++)
    {
      guint r = g_array_index (findings->on_reserved, guint, i);
      g_autofree char *name = wt_network_describe_request (invocation->snapshot->network, r);

      wt_append_line (invocation->report, _ ("Request %u (%s) uses slot %u, which is reserved."), r,
                      name, wt_find_reserved_slot (findings->plan, r));
    }
}

static void
report_faults (WtInvocation *invocation, const Findings *findings)
{
  report_mesh_faults (invocation, findings);
  if (findings->plan->n_wavelengths == 0)
    {
      wt_append_line (invocation->report,
                      _ ("Not valid: the file stores no wavelengths. “solve” with -o "
                         "writes a document that has them."));
      return;
    }
  for (guint i = 0; i < MIN (findings->misfits->len, MAX_LINES); i++)
    report_misfit (invocation, g_array_index (findings->misfits, guint, i));
  for (guint i = 0; i < MIN (findings->clashes->len, MAX_LINES); i++)
    report_clash (invocation, &g_array_index (findings->clashes, WtClash, i));
  if (findings->misfits->len > MAX_LINES || findings->clashes->len > MAX_LINES
      || findings->on_reserved->len > MAX_LINES || findings->misrouted->len > MAX_LINES)
    wt_append_line (invocation->report,
                    _ ("There are more faults than are shown. --json lists more."));
  wt_append_line (invocation->report, _ ("The stored plan is not valid."));
}

static WtExit
run_verify (WtInvocation *invocation, GError **error)
{
  g_autoptr (WtPlan) plan = NULL;
  g_autoptr (GArray) clashes = NULL;
  g_autoptr (GArray) misfits = NULL;
  g_autoptr (GArray) on_reserved = NULL;
  g_autoptr (GArray) misrouted = NULL;
  Findings findings;
  gboolean valid;

  if (!wt_invocation_load (invocation, error))
    return WT_EXIT_ERROR;
  if (!invocation->native)
    {
      g_set_error (error, WT_ERROR, WT_ERROR_UNSUPPORTED,
                   _ ("%s: Only the wavelengths of a .wavetree document can be verified"),
                   wt_arguments_get_file (invocation->arguments));
      return WT_EXIT_ERROR;
    }
  plan = wt_snapshot_stored_plan (invocation->snapshot);
  clashes = wt_plan_find_clashes (plan, MAX_CLASHES + 1);
  misfits = find_misfits (invocation->snapshot);
  on_reserved = wt_list_on_reserved (plan);
  misrouted = invocation->broken_routes != NULL ? g_array_ref (invocation->broken_routes)
                                                : g_array_new (FALSE, FALSE, sizeof (guint));
  findings =
      (Findings){ plan, clashes, clashes->len > MAX_CLASHES, misfits, on_reserved, misrouted };
  g_array_set_size (clashes, MIN (clashes->len, MAX_CLASHES));
  valid = clashes->len == 0 && misfits->len == 0 && on_reserved->len == 0 && misrouted->len == 0;

  if (invocation->json)
    {
      wt_report_boolean (invocation, "valid", valid);
      report_json (invocation, &findings);
    }
  else if (valid)
    wt_append_line (invocation->report,
                    ngettext ("The stored plan is valid: %u wavelength, and no clash.",
                              "The stored plan is valid: %u wavelengths, and no clash.",
                              plan->n_wavelengths),
                    plan->n_wavelengths);
  else
    report_faults (invocation, &findings);
  if (!invocation->json)
    {
      wt_report_not_diverse (invocation);
      wt_report_unrouted (invocation);
    }
  return valid ? WT_EXIT_DONE : WT_EXIT_NO;
}

const WtCommand wt_verify_command = {
  .name = "verify",
  .usage = "FILE",
  .n_operands = 1,
  .summary = N_ ("Check the wavelengths stored in a document"),
  .details = N_ ("Checks that each channel of a .wavetree document has a wavelength, and names "
                 "each pair of requests that clash, with a fibre where they meet. The exit status "
                 "is 0 if the plan is valid, and 1 if not."),
  .run = run_verify,
};
