#include "config.h"

#include <glib/gi18n.h>

#include "cli/wt-report.h"
#include "cli/wt-terminal.h"
#include "formats/syntax/wt-json.h"
#include "formats/syntax/wt-strings.h"

void
wt_report_number (WtInvocation *invocation, const char *key, guint64 number)
{
  g_return_if_fail (invocation != NULL);

  wt_json_append_key (invocation->report, key);
  wt_append_unsigned (invocation->report, number);
}

void
wt_report_boolean (WtInvocation *invocation, const char *key, gboolean value)
{
  g_return_if_fail (invocation != NULL);

  wt_json_append_key (invocation->report, key);
  g_string_append (invocation->report, value ? "true" : "false");
}

void
wt_report_text (WtInvocation *invocation, const char *key, const char *text)
{
  g_return_if_fail (invocation != NULL);

  wt_json_append_key (invocation->report, key);
  wt_json_append_string (invocation->report, text);
}

static void
append_numbers (GString *out, const guint *numbers, guint n_numbers)
{
  g_string_append_c (out, '[');
  for (guint i = 0; i < n_numbers; i++)
    wt_append_unsigned (i > 0 ? g_string_append (out, ", ") : out, numbers[i]);
  g_string_append_c (out, ']');
}

void
wt_report_list (WtInvocation *invocation, const char *key, const GArray *numbers)
{
  g_return_if_fail (invocation != NULL);
  g_return_if_fail (numbers != NULL);

  wt_json_append_key (invocation->report, key);
  append_numbers (invocation->report, (gconstpointer) numbers->data, numbers->len);
}

void
wt_report_assignment (WtInvocation *invocation, const WtPlan *plan)
{
  g_return_if_fail (invocation != NULL);
  g_return_if_fail (plan != NULL);

  wt_json_append_key (invocation->report, "assignment");
  g_string_append_c (invocation->report, '[');
  for (guint r = 0; r < plan->n_requests; r++)
    {
      guint n_channels;
      const WtWavelength *wavelengths = wt_plan_get (plan, r, &n_channels);

      append_numbers (r > 0 ? g_string_append (invocation->report, ", ") : invocation->report,
                      wavelengths, n_channels);
    }
  g_string_append_c (invocation->report, ']');
}

void
wt_report_unrouted (WtInvocation *invocation)
{
  g_return_if_fail (invocation != NULL);

  g_autoptr (GArray) unrouted = wt_problem_list_unrouted (invocation->snapshot->problem);

  if (unrouted->len > 0)
    wt_append_line (invocation->report,
                    ngettext ("%u request is unrouted: no lit path joins its ends.",
                              "%u requests are unrouted: no lit path joins their ends.",
                              unrouted->len),
                    unrouted->len);
}

static void
report_bounds (GString *out, const WtPlan *plan)
{
  guint n = plan->n_wavelengths;

  if (wt_plan_is_optimal (plan))
    wt_append_line (
        out, ngettext ("%u wavelength, proved minimum.", "%u wavelengths, proved minimum.", n), n);
  else
    wt_append_line (out,
                    ngettext ("%u wavelength, not proved minimum: the lower bound is %u.",
                              "%u wavelengths, not proved minimum: the lower bound is %u.", n),
                    n, plan->lower_bound);

  if (plan->bound_by == WT_BOUND_BY_INTEGER_PROGRAM)
    wt_append_line (out,
                    _ ("The integer program proves the bound; the largest clique found has only "
                       "%u."),
                    plan->clique->size);
  else if (plan->lower_bound > 1)
    wt_append_line (out,
                    ngettext ("The bound is a clique: %u channel that all interfere.",
                              "The bound is a clique: %u channels that all interfere.",
                              plan->lower_bound),
                    plan->lower_bound);
}

void
wt_report_summary (WtInvocation *invocation, const WtPlan *plan)
{
  g_return_if_fail (invocation != NULL);
  g_return_if_fail (plan != NULL);

  const WtGrid *grid = &wt_network_header (invocation->snapshot->network)->grid;

  report_bounds (invocation->report, plan);
  if (plan->n_wavelengths > grid->n_channels)
    wt_append_line (invocation->report,
                    ngettext ("The plan does not fit the grid of %u channel at %g GHz.",
                              "The plan does not fit the grid of %u channels at %g GHz.",
                              grid->n_channels),
                    grid->n_channels, grid->spacing_ghz);
  else if (plan->n_wavelengths > 0)
    wt_append_line (invocation->report,
                    ngettext ("The plan fits the grid of %u channel at %g GHz.",
                              "The plan fits the grid of %u channels at %g GHz.", grid->n_channels),
                    grid->n_channels, grid->spacing_ghz);
  wt_report_unrouted (invocation);
}
