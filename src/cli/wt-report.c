#include "config.h"

#include <glib/gi18n.h>

#include "cli/wt-report.h"
#include "cli/wt-terminal.h"
#include "formats/syntax/wt-json.h"
#include "formats/syntax/wt-strings.h"
#include "model/query/wt-faults.h"
#include "model/query/wt-plan-sentences.h"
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
wt_report_texts (WtInvocation *invocation, const char *key, const GPtrArray *texts)
{
  g_return_if_fail (invocation != NULL && texts != NULL);

  GString *out = invocation->report;

  wt_json_append_key (out, key);
  g_string_append_c (out, '[');
  for (guint i = 0; i < texts->len; i++)
    wt_json_append_string (i > 0 ? g_string_append (out, ", ") : out, texts->pdata[i]);
  g_string_append_c (out, ']');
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

/* Frees @sentence, which may be NULL. */
static void
take_line (WtInvocation *invocation, char *sentence)
{
  if (sentence != NULL)
    wt_append_line (invocation->report, "%s", sentence);
  g_free (sentence);
}

/* With its number if another has the same ends, as a backup does. */
static char *
name_apart (const WtNetwork *network, guint request)
{
  const WtRequestItem *item = wt_network_request (network, request);
  g_autofree char *name = wt_network_describe_request (network, request);

  for (guint r = 0; r < wt_network_n_requests (network); r++)
    if (r != request && wt_network_request (network, r)->from == item->from
        && wt_network_request (network, r)->to == item->to)
      return g_strdup_printf ("%s (#%u)", name, request);
  return g_steal_pointer (&name);
}

void
wt_tell_requests (const WtInvocation *invocation, const GArray *requests, const char *format)
{
  g_return_if_fail (invocation != NULL && requests != NULL && format != NULL);

  /* More would bury the result. */
  guint n_named = MIN (requests->len, 10);

  for (guint i = 0; i < n_named; i++)
    {
      g_autofree char *name =
          name_apart (invocation->snapshot->network, g_array_index (requests, guint, i));

      wt_tell (format, name);
    }
  if (requests->len > n_named)
    wt_tell (ngettext ("The same holds for %u more request.",
                       "The same holds for %u more requests.", requests->len - n_named),
             requests->len - n_named);
}

void
wt_report_unrouted (WtInvocation *invocation)
{
  g_return_if_fail (invocation != NULL);

  take_line (invocation, wt_describe_unrouted (invocation->snapshot->problem));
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

  if (invocation->json)
    wt_report_texts (invocation, "not_diverse", labels);
  else
    for (guint i = 0; i < labels->len; i++)
      wt_append_line (invocation->report,
                      _ ("The requests labelled “%s” should be diverse, but share a link."),
                      (const char *) labels->pdata[i]);
}

void
wt_report_summary (WtInvocation *invocation, const WtPlan *plan)
{
  g_return_if_fail (invocation != NULL);
  g_return_if_fail (plan != NULL);

  const WtGrid *grid = &wt_network_header (invocation->snapshot->network)->grid;
  WtWavelength highest = wt_plan_highest_wavelength (plan);

  take_line (invocation, wt_describe_count (invocation->snapshot, plan));
  take_line (invocation, wt_describe_bound (plan));
  if (highest > plan->n_wavelengths)
    wt_append_line (invocation->report, _ ("The highest slot in use is %u."), highest);
  take_line (invocation, wt_describe_grid_fit (grid, plan));
  wt_report_not_diverse (invocation);
  wt_report_unrouted (invocation);
}
