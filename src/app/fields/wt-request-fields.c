#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/editor/wt-explain.h"
#include "app/editor/wt-mesh-commands.h"
#include "app/fields/wt-field.h"
#include "app/fields/wt-offers.h"
#include "formats/import/wt-node-matcher.h"
#include "model/edit/wt-edits.h"
#include "model/edit/wt-mesh-edits.h"
#include "model/edit/wt-mode-edits.h"
#include "model/edit/wt-typed-values.h"
#include "model/query/wt-modes.h"
#include "model/query/wt-wavelengths.h"

static const WtRequestItem *
request_of (WtEditor *editor, guint request)
{
  return wt_network_request (wt_editor_get_network (editor), request);
}

static char *
describe_from (WtEditor *editor, guint request)
{
  return g_strdup (
      wt_network_node (wt_editor_get_network (editor), request_of (editor, request)->from)->name);
}

static char *
describe_to (WtEditor *editor, guint request)
{
  return g_strdup (
      wt_network_node (wt_editor_get_network (editor), request_of (editor, request)->to)->name);
}

static gboolean
change_end (WtEditor *editor,
            const GArray *requests,
            WtRequestEnd end,
            const char *typed,
            GError **error)
{
  g_autoptr (WtNetwork) network = wt_editor_begin (editor);
  g_autoptr (WtNames) names = wt_names_new (wt_editor_get_network (editor));
  WtNode node = wt_names_find (names, typed, error);

  return wt_field_conclude (editor, network,
                            node != WT_NO_NODE
                                && wt_edit_move_ends (network, requests, end, node, error));
}

static gboolean
change_from (WtEditor *editor, const GArray *requests, const char *typed, GError **error)
{
  return change_end (editor, requests, WT_END_SOURCE, typed, error);
}

static gboolean
change_to (WtEditor *editor, const GArray *requests, const char *typed, GError **error)
{
  return change_end (editor, requests, WT_END_TARGET, typed, error);
}

static double
measure_count (WtEditor *editor, guint request)
{
  return request_of (editor, request)->count;
}

static gboolean
change_count (WtEditor *editor, const GArray *requests, const char *typed, GError **error)
{
  g_autoptr (WtNetwork) network = wt_editor_begin (editor);
  guint count;

  return wt_field_conclude (editor, network,
                            wt_parse_count (typed, WT_MAX_CHANNELS, &count, error)
                                && wt_edit_set_counts (network, requests, count, error));
}

static char *
describe_name (WtEditor *editor, guint request)
{
  return g_strdup (request_of (editor, request)->name);
}

static gboolean
change_name (WtEditor *editor, const GArray *requests, const char *typed, GError **error)
{
  g_autoptr (WtNetwork) network = wt_editor_begin (editor);
  gboolean valid = TRUE;

  for (guint i = 0; valid && i < requests->len; i++)
    valid = wt_edit_name_request (network, wt_item_at (requests, i), typed, error);
  return wt_field_conclude (editor, network, valid);
}

static char *
describe_wavelengths (WtEditor *editor, guint request)
{
  if (!wt_problem_is_routed (wt_editor_get_snapshot (editor)->problem, request))
    return g_strdup (_ ("unrouted"));
  return wt_explain_wavelengths_of (editor, request);
}

static double
measure_wavelength (WtEditor *editor, guint request)
{
  WtWavelength lowest = wt_request_lowest_wavelength (wt_editor_get_shown_plan (editor), request);

  return lowest != WT_NO_WAVELENGTH ? lowest : NAN;
}

static double
measure_hops (WtEditor *editor, guint request)
{
  guint hops = wt_editor_get_route (editor, request)->hops;

  return hops > 0 ? hops : NAN;
}

/* Metres are as exact as any survey, and the sum's last digits are noise. */
static double
measure_km (WtEditor *editor, guint request)
{
  double km = wt_editor_get_route (editor, request)->km;

  return km >= 0 ? round (1000 * km) / 1000 : NAN;
}

static char *
describe_route (WtEditor *editor, guint request)
{
  const WtSnapshot *snapshot = wt_editor_get_snapshot (editor);
  g_autoptr (GArray) sites = wt_route_list_sites (snapshot, request);
  g_autofree char *names = wt_explain_sites (snapshot->network, sites);
  g_autofree char *length = wt_explain_route (editor, request);

  return sites->len > 2 ? g_strconcat (names, "\n", length, NULL) : g_steal_pointer (&length);
}

static gboolean
any_request (const WtNetwork *network, gboolean (*test) (const WtRequestItem *))
{
  for (guint r = 0; r < wt_network_n_requests (network); r++)
    if (test (wt_network_request (network, r)))
      return TRUE;
  return FALSE;
}

static gboolean
is_two_way (const WtRequestItem *request)
{
  return request->two_way;
}

static gboolean
has_two_way (const WtNetwork *network)
{
  return any_request (network, is_two_way);
}

static double
measure_two_way (WtEditor *editor, guint request)
{
  return request_of (editor, request)->two_way;
}

static gboolean
is_wide (const WtRequestItem *request)
{
  return request->width > 1;
}

static gboolean
has_widths (const WtNetwork *network)
{
  return wt_network_header (network)->grid.flexible || any_request (network, is_wide);
}

static double
measure_width (WtEditor *editor, guint request)
{
  return request_of (editor, request)->width;
}

static gboolean
change_width (WtEditor *editor, const GArray *requests, const char *typed, GError **error)
{
  g_autoptr (WtNetwork) network = wt_editor_begin (editor);
  guint width;

  return wt_field_conclude (
      editor, network,
      wt_parse_width (typed, wt_network_header (network)->grid.spacing_ghz, &width, error)
          && wt_edit_set_widths (network, requests, width, error));
}

static double
measure_locked (WtEditor *editor, guint request)
{
  return request_of (editor, request)->locked;
}

static char *
describe_lock (WtEditor *editor, guint request)
{
  const WtRequestItem *item = request_of (editor, request);
  g_autoptr (GArray) lowest = g_array_new (FALSE, FALSE, sizeof (WtWavelength));

  if (!item->locked)
    return NULL;
  wt_wavelengths_tidy (g_array_append_vals (lowest, item->wavelengths, item->n_wavelengths), NULL);
  return wt_wavelengths_describe (lowest);
}

static gboolean
change_lock (WtEditor *editor, const GArray *requests, const char *typed, GError **error)
{
  g_autoptr (WtNetwork) network = wt_editor_begin (editor);
  g_autoptr (GArray) slots = wt_parse_slots (typed, error);
  g_autoptr (GArray) lowest = g_array_new (FALSE, FALSE, sizeof (WtWavelength));

  if (slots == NULL)
    return FALSE;
  for (guint run = 0; run < slots->len; run++)
    for (guint slot = wt_slots_get (slots, run).begin; slot < wt_slots_get (slots, run).end; slot++)
      g_array_append_val (lowest, slot);
  if (lowest->len == 0)
    wt_edit_unlock (network, requests);
  return wt_field_conclude (editor, network,
                            lowest->len == 0
                                || wt_edit_lock_to (network, wt_editor_get_snapshot (editor),
                                                    wt_item_at (requests, 0), lowest, error));
}

static gboolean
is_diverse (const WtRequestItem *request)
{
  return request->diverse != NULL;
}

static gboolean
has_diverse (const WtNetwork *network)
{
  return any_request (network, is_diverse);
}

static char *
describe_diverse (WtEditor *editor, guint request)
{
  return g_strdup (request_of (editor, request)->diverse);
}

static gboolean
change_diverse (WtEditor *editor, const GArray *requests, const char *typed, GError **error)
{
  g_autoptr (WtNetwork) network = wt_editor_begin (editor);

  return wt_field_conclude (editor, network, wt_edit_set_diverse (network, requests, typed, error));
}

static char *
describe_mode (WtEditor *editor, guint request)
{
  return g_strdup (wt_request_get_mode_name (wt_editor_get_network (editor), request));
}

static gboolean
change_mode (WtEditor *editor, const GArray *requests, const char *typed, GError **error)
{
  g_autoptr (WtNetwork) network = wt_editor_begin (editor);
  g_autofree char *name = g_strstrip (g_strdup (typed));

  return wt_field_conclude (editor, network, wt_edit_set_modes (network, requests, name, error));
}

static double
measure_margin (WtEditor *editor, guint request)
{
  const WtQuality *quality = wt_editor_get_quality (editor, request);

  return quality != NULL ? quality->margin_db : NAN;
}

static char *
describe_margin (WtEditor *editor, guint request)
{
  double margin = measure_margin (editor, request);

  if (wt_editor_get_reach (editor) == NULL)
    return NULL;
  return isnan (margin) ? g_strdup (_ ("unknown")) : wt_format_margin (margin);
}

static char *
describe_fastest (WtEditor *editor, guint request)
{
  const WtQuality *quality = wt_editor_get_quality (editor, request);

  if (quality == NULL)
    return NULL;
  return g_strdup (quality->best_mode != NULL ? quality->best_mode->name : "–");
}

const WtField wt_request_fields[] = {
  { N_ ("From"), .width = 8, .describe = describe_from, .change = change_from },
  { N_ ("To"), .width = 8, .describe = describe_to, .change = change_to },
  { N_ ("Channels"), .flags = WT_FIELD_COUNTS | WT_FIELD_MAIN, .width = 4, .measure = measure_count,
    .change = change_count },
  { N_ ("Wavelengths"), .flags = WT_FIELD_TABLE_ONLY | WT_FIELD_WAVELENGTHS, .width = 6,
    .describe = describe_wavelengths, .measure = measure_wavelength },
  { N_ ("Mode"), .flags = WT_FIELD_OF_REACH | WT_FIELD_CHOSEN, .width = 5,
    .describe = describe_mode, .change = change_mode, .is_in_use = wt_network_names_modes,
    .offer = wt_offer_modes, .offer_label = N_ ("Mode") },
  { N_ ("Margin"), .flags = WT_FIELD_OF_REACH | WT_FIELD_TABLE_ONLY | WT_FIELD_MARGIN, .width = 8,
    .describe = describe_margin, .measure = measure_margin },
  /* Translators: the fastest transceiver mode that would reach. */
  { N_ ("Fastest"), .flags = WT_FIELD_OF_REACH | WT_FIELD_TABLE_ONLY, .width = 5,
    .describe = describe_fastest },
  { N_ ("Hops"), .flags = WT_FIELD_TABLE_ONLY, .width = 3, .measure = measure_hops },
  { N_ ("km"), .flags = WT_FIELD_TABLE_ONLY, .width = 6, .measure = measure_km },
  { N_ ("Name"), N_ ("Optional"), .width = 6, .describe = describe_name, .change = change_name },
  { N_ ("Route"), .flags = WT_FIELD_ONE_AT_A_TIME | WT_FIELD_INSPECTOR_ONLY,
    .describe = describe_route, .offer = wt_offer_routes, .offer_label = N_ ("Other Routes") },
  { N_ ("Two-way"), .width = 3, .measure = measure_two_way, .toggle = wt_command_set_two_way,
    .is_in_use = has_two_way },
  { N_ ("Slots"), .flags = WT_FIELD_COUNTS, .width = 3, .measure = measure_width,
    .change = change_width, .is_in_use = has_widths },
  { N_ ("Locked"), .width = 3, .measure = measure_locked, .toggle = wt_command_lock,
    .is_in_use = wt_network_has_locks },
  { N_ ("Locked to"), N_ ("Any"), WT_FIELD_ONE_AT_A_TIME, .width = 6, .describe = describe_lock,
    .change = change_lock, .is_in_use = wt_network_has_locks },
  /* Translators: requests with the same label here should share no link. */
  { N_ ("Diverse group"), N_ ("Optional"), .width = 6, .describe = describe_diverse,
    .change = change_diverse, .is_in_use = has_diverse },
  { NULL },
};
