#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/editor/wt-explain.h"
#include "app/fields/wt-field.h"
#include "formats/import/wt-node-matcher.h"
#include "model/edit/wt-edits.h"
#include "model/edit/wt-typed-values.h"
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

const WtField wt_request_fields[] = {
  { N_ ("From"), .width = 8, .describe = describe_from, .change = change_from },
  { N_ ("To"), .width = 8, .describe = describe_to, .change = change_to },
  { N_ ("Channels"), .flags = WT_FIELD_COUNTS | WT_FIELD_MAIN, .width = 4, .measure = measure_count,
    .change = change_count },
  { N_ ("Wavelengths"), .flags = WT_FIELD_TABLE_ONLY | WT_FIELD_WAVELENGTHS, .width = 6,
    .describe = describe_wavelengths, .measure = measure_wavelength },
  { N_ ("Hops"), .flags = WT_FIELD_TABLE_ONLY, .width = 3, .measure = measure_hops },
  { N_ ("km"), .flags = WT_FIELD_TABLE_ONLY, .width = 6, .measure = measure_km },
  { N_ ("Name"), N_ ("Optional"), .width = 6, .describe = describe_name, .change = change_name },
  { N_ ("Route"), .flags = WT_FIELD_ONE_AT_A_TIME | WT_FIELD_INSPECTOR_ONLY,
    .describe = wt_explain_route },
  { NULL },
};
