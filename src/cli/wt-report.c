#include "config.h"

#include <glib/gi18n.h>

#include "cli/wt-report.h"
#include "cli/wt-terminal.h"
#include "formats/syntax/wt-json.h"
#include "formats/syntax/wt-strings.h"
#include "model/query/wt-faults.h"
#include "model/snapshot/wt-routes.h"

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

void
wt_report_routes (WtInvocation *invocation)
{
  g_return_if_fail (invocation != NULL);

  const WtSnapshot *snapshot = invocation->snapshot;
  GString *out = invocation->report;

  wt_json_append_key (out, "routes");
  g_string_append_c (out, '[');
  for (guint r = 0; r < snapshot->problem->n_requests; r++)
    {
      g_autoptr (GArray) sites = wt_route_list_sites (snapshot, r);

      g_string_append (out, r > 0 ? ", [" : "[");
      for (guint i = 0; i < sites->len; i++)
        wt_json_append_string (
            i > 0 ? g_string_append (out, ", ") : out,
            wt_network_node (snapshot->network, g_array_index (sites, WtNode, i))->name);
      g_string_append_c (out, ']');
    }
  g_string_append_c (out, ']');
}

void
wt_report_not_diverse (WtInvocation *invocation)
{
  g_return_if_fail (invocation != NULL);

  g_autoptr (GPtrArray) labels = wt_list_not_diverse (invocation->snapshot);
  GString *out = invocation->report;

  if (!invocation->json)
    {
      for (guint i = 0; i < labels->len; i++)
        wt_append_line (out, _ ("The requests labelled “%s” should be diverse, but share a link."),
                        (const char *) labels->pdata[i]);
      return;
    }
  wt_json_append_key (out, "not_diverse");
  g_string_append_c (out, '[');
  for (guint i = 0; i < labels->len; i++)
    wt_json_append_string (i > 0 ? g_string_append (out, ", ") : out, labels->pdata[i]);
  g_string_append_c (out, ']');
}

gboolean
wt_report_fits_grid (const WtInvocation *invocation, const WtPlan *plan)
{
  g_return_val_if_fail (invocation != NULL && plan != NULL, FALSE);

  return wt_plan_highest_wavelength (plan)
         <= wt_network_header (invocation->snapshot->network)->grid.n_channels;
}

/* The proof holds for the trees and routes as they are, and a mesh may allow others. */
static const char *
phrase_minimum (const WtSnapshot *snapshot, guint n)
{
  if (snapshot->junctions->has_lit_ring)
    return ngettext ("%u wavelength, proved minimum for these trees and routes.",
                     "%u wavelengths, proved minimum for these trees and routes.", n);
  if (snapshot->junctions->n_lit_links < wt_network_n_links (snapshot->network))
    return ngettext ("%u wavelength, proved minimum for these trees.",
                     "%u wavelengths, proved minimum for these trees.", n);
  return ngettext ("%u wavelength, proved minimum.", "%u wavelengths, proved minimum.", n);
}

static void
explain_bound (GString *out, const WtProblem *problem, const WtPlan *plan)
{
  guint bound = plan->lower_bound;

  switch (plan->bound_by)
    {
    case WT_BOUND_BY_INTEGER_PROGRAM:
      wt_append_line (
          out, _ ("The integer program proves the bound; the largest clique found has only %u."),
          plan->clique->size);
      break;
    case WT_BOUND_BY_LOCKS:
      if (plan->clique->size == 0)
        wt_append_line (out, _ ("The bound is the number of slots that locks use."));
      else
        wt_append_line (out,
                        _ ("The bound is a clique of %u, and %u more that locks keep from it."),
                        plan->clique->size, bound - plan->clique->size);
      break;
    case WT_BOUND_BY_UNTIED_LEGS:
      wt_append_line (
          out, _ ("The integer program proves that one tree alone needs as many as the bound."));
      break;
    case WT_BOUND_BY_EXHAUSTIVE_SEARCH:
      wt_append_line (out, _ ("An exhaustive search proves the bound."));
      break;
    case WT_BOUND_BY_CLIQUE:
    default:
      if (bound > 1 && problem->widest > 1)
        wt_append_line (out,
                        _ ("The bound is a clique: channels that all interfere, and whose widths "
                           "add up to %u."),
                        bound);
      else if (bound > 1)
        wt_append_line (out,
                        ngettext ("The bound is a clique: %u channel that all interfere.",
                                  "The bound is a clique: %u channels that all interfere.", bound),
                        bound);
    }
}

static void
report_bounds (GString *out, const WtSnapshot *snapshot, const WtPlan *plan)
{
  guint n = plan->n_wavelengths;

  if (wt_plan_is_optimal (plan))
    wt_append_line (out, phrase_minimum (snapshot, n), n);
  else
    wt_append_line (out,
                    ngettext ("%u wavelength, not proved minimum: the lower bound is %u.",
                              "%u wavelengths, not proved minimum: the lower bound is %u.", n),
                    n, plan->lower_bound);
  explain_bound (out, snapshot->problem, plan);
  if (wt_plan_highest_wavelength (plan) > n)
    wt_append_line (out, _ ("The highest slot in use is %u."), wt_plan_highest_wavelength (plan));
}

void
wt_report_summary (WtInvocation *invocation, const WtPlan *plan)
{
  g_return_if_fail (invocation != NULL);
  g_return_if_fail (plan != NULL);

  const WtGrid *grid = &wt_network_header (invocation->snapshot->network)->grid;
  gboolean fits = wt_report_fits_grid (invocation, plan);

  report_bounds (invocation->report, invocation->snapshot, plan);
  if (grid->flexible && plan->n_wavelengths > 0)
    wt_append_line (invocation->report,
                    fits ? _ ("The plan fits the flexible grid, whose last slot is %u.")
                         : _ ("The plan does not fit the flexible grid, whose last slot is %u."),
                    grid->n_channels);
  else if (!fits)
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
  wt_report_not_diverse (invocation);
  wt_report_unrouted (invocation);
}
