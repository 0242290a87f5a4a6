#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/editor/wt-explain.h"
#include "app/editor/wt-reach-check.h"
#include "app/editor/wt-selection-and-hover.h"
#include "model/query/wt-fibre-load.h"
#include "model/query/wt-wavelengths.h"
#include "model/snapshot/wt-light-queries.h"

#define SITES_AT_EACH_END 5

void
wt_append_fact (GString *line, const char *format, ...)
{
  va_list arguments;

  if (line->len > 0)
    g_string_append (line, " · ");
  va_start (arguments, format);
  g_string_append_vprintf (line, format, arguments);
  va_end (arguments);
}

static const char *
node_name (WtEditor *editor, WtNode node)
{
  return wt_network_node (wt_editor_get_network (editor), node)->name;
}

static char *
explain_channel (WtEditor *editor, WtWavelength lowest, guint width)
{
  const WtGrid *grid = &wt_network_header (wt_editor_get_network (editor))->grid;

  if (!wt_grid_holds (grid, lowest + width - 1))
    return g_strdup_printf (_ ("λ%u (beyond the grid)"), lowest);
  if (width > 1)
    return g_strdup_printf (_ ("λ%u–%u (%g GHz around %.8g THz)"), lowest, lowest + width - 1,
                            width * grid->spacing_ghz, wt_grid_centre (grid, lowest, width));
  return g_strdup_printf (_ ("λ%u (%.8g THz, %.2f nm)"), lowest, wt_grid_centre (grid, lowest, 1),
                          wt_grid_nanometres (grid, lowest, 1));
}

char *
wt_explain_wavelength (WtEditor *editor, WtWavelength wavelength)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor), NULL);

  return explain_channel (editor, wavelength, 1);
}

char *
wt_explain_sites (const WtNetwork *network, const GArray *sites)
{
  g_return_val_if_fail (network != NULL && sites != NULL, NULL);

  GString *line = g_string_new (NULL);

  for (guint i = 0; i < sites->len; i++)
    if (i < SITES_AT_EACH_END || i + SITES_AT_EACH_END >= sites->len)
      g_string_append_printf (line, "%s%s", i > 0 ? " – " : "",
                              wt_network_node (network, g_array_index (sites, WtNode, i))->name);
    else if (i == SITES_AT_EACH_END)
      g_string_append (line, " – …");
  return g_string_free (line, FALSE);
}

static char *
describe_set (const GArray *wavelengths)
{
  g_autofree char *numbers = wt_wavelengths_describe (wavelengths);

  return wavelengths->len > 0 ? g_strconcat ("λ", numbers, NULL) : NULL;
}

char *
wt_explain_wavelengths_of (WtEditor *editor, guint request)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor), NULL);

  g_autoptr (GArray) wavelengths =
      wt_request_list_wavelengths (wt_editor_get_shown_plan (editor), request);

  return describe_set (wavelengths);
}

char *
wt_explain_route (WtEditor *editor, guint request)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor), NULL);

  const WtRouteLength *route = wt_editor_get_route (editor, request);
  GString *line;

  if (route->hops == 0)
    return g_strdup (_ ("Unrouted: no lit path"));
  line = g_string_new (NULL);
  wt_append_fact (line, ngettext ("%u hop", "%u hops", route->hops), route->hops);
  if (route->km >= 0)
    wt_append_fact (line, _ ("%.6g km"), route->km);
  else if (wt_network_has_lengths (wt_editor_get_network (editor)))
    {
      g_autofree char *link =
          wt_network_describe_link (wt_editor_get_network (editor), route->unmeasured_link);

      if (route->n_unmeasured == 1)
        wt_append_fact (line, _ ("%s has no length"), link);
      else
        wt_append_fact (line,
                        ngettext ("%s and %u more link have no length",
                                  "%s and %u more links have no length", route->n_unmeasured - 1),
                        link, route->n_unmeasured - 1);
    }
  return g_string_free (line, FALSE);
}

static WtFibreLoad *
load_of (WtEditor *editor, guint link, WtNode tail)
{
  const WtPlan *shown = wt_editor_get_shown_plan (editor);
  g_autoptr (WtPlan) plan = shown != NULL ? wt_plan_ref (shown) : wt_editor_hold_plan (editor);

  return wt_fibre_load_new (wt_editor_get_snapshot (editor), plan, link, tail);
}

char *
wt_explain_fibre (WtEditor *editor, guint link, WtNode tail)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor), NULL);

  g_autoptr (WtFibreLoad) load = load_of (editor, link, tail);
  g_autofree char *useful = describe_set (load->useful);
  g_autofree char *waste = describe_set (load->waste);
  /* Translators: no wavelengths. */
  const char *none = _ ("none");

  return g_strdup_printf (_ ("Useful: %s\nBroadcast waste: %s"), useful != NULL ? useful : none,
                          waste != NULL ? waste : none);
}

static void
append_load (GString *line, WtEditor *editor, guint link, WtEdge fibre)
{
  g_autoptr (WtFibreLoad) load = load_of (editor, link, fibre.from);

  /* Translators: two nodes, then counts of wavelengths. */
  wt_append_fact (line, _ ("%s → %s: %u useful, %u wasted"), node_name (editor, fibre.from),
                  node_name (editor, fibre.to), load->useful->len, load->waste->len);
}

static char *
explain_link (WtEditor *editor, guint index)
{
  const WtLinkItem *link = wt_network_link (wt_editor_get_network (editor), index);
  GString *line = g_string_new (NULL);

  if (link->lit)
    {
      append_load (line, editor, index, (WtEdge){ link->from, link->to });
      append_load (line, editor, index, (WtEdge){ link->to, link->from });
    }
  else
    wt_append_fact (line, _ ("%s – %s is dark: spare fibre. Select it and press D to light it"),
                    node_name (editor, link->from), node_name (editor, link->to));
  if (link->km >= 0)
    wt_append_fact (line, _ ("%.6g km"), link->km);
  return g_string_free (line, FALSE);
}

char *
wt_explain_quality (WtEditor *editor, guint request, const char *separator)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor), NULL);

  const WtReach *reach = wt_editor_get_reach (editor);
  const WtQuality *quality = wt_editor_get_quality (editor, request);
  g_autofree char *detail = NULL;
  GString *line;

  if (reach == NULL || reach->requests[request].verdict == WT_REACH_UNROUTED)
    return NULL;
  if (quality == NULL)
    {
      detail = wt_reach_explain_unknown (reach, request);
      return g_strdup_printf (_ ("Reach unknown: %s"), detail);
    }
  detail = wt_format_margin (quality->margin_db);
  line = g_string_new (NULL);
  /* Translators: a transceiver mode, such as 400G, and a margin in dB. */
  wt_append_fact (line,
                  quality->verdict == WT_REACH_ARRIVES ? _ ("%s reaches, %s")
                                                       : _ ("%s does not reach, %s"),
                  quality->mode->name, detail);
  if (quality->best_mode == NULL)
    g_string_append (g_string_append (line, separator), _ ("No mode reaches"));
  else if (quality->best_mode != quality->mode)
    g_string_append_printf (g_string_append (line, separator), _ ("Fastest that reaches: %s"),
                            quality->best_mode->name);
  return g_string_free (line, FALSE);
}

static void
append_quality (GString *line, WtEditor *editor, guint request)
{
  g_autofree char *quality = wt_explain_quality (editor, request, " · ");

  if (quality != NULL)
    wt_append_fact (line, "%s", quality);
}

static char *
explain_request (WtEditor *editor, guint request)
{
  const WtSnapshot *snapshot = wt_editor_get_snapshot (editor);
  g_autofree char *ends = wt_network_describe_request (snapshot->network, request);
  g_autofree char *route = wt_explain_route (editor, request);
  g_autoptr (GArray) wavelengths =
      wt_request_list_wavelengths (wt_editor_get_shown_plan (editor), request);
  g_autofree char *channels =
      wavelengths->len == 1 ? explain_channel (editor, g_array_index (wavelengths, WtWavelength, 0),
                                               wt_problem_get_width (snapshot->problem, request))
                            : describe_set (wavelengths);
  GString *line = g_string_new (ends);
  WtNeighbourCount count = wt_problem_count_neighbours (snapshot->problem, request);

  if (channels != NULL)
    wt_append_fact (line, "%s", channels);
  wt_append_fact (line, "%s", route);
  append_quality (line, editor, request);
  wt_append_fact (line, ngettext ("disturbs %u request", "disturbs %u requests", count.n_victims),
                  count.n_victims);
  wt_append_fact (
      line, ngettext ("disturbed by %u request", "disturbed by %u requests", count.n_disturbers),
      count.n_disturbers);
  return g_string_free (line, FALSE);
}

static char *
explain_arc (WtEditor *editor, guint request, guint other)
{
  const WtSnapshot *snapshot = wt_editor_get_snapshot (editor);
  g_autofree char *disturber = wt_network_describe_request (snapshot->network, request);
  g_autofree char *victim = wt_network_describe_request (snapshot->network, other);
  const char *receiver = node_name (editor, wt_network_request (snapshot->network, other)->to);
  WtMeeting meeting;

  if (wt_light_find_meeting (snapshot, request, other, &meeting))
    receiver =
        node_name (editor, wt_junctions_fibre_sites (
                               snapshot->junctions, wt_leg_get_ends (snapshot, meeting.victim).last)
                               .to);
  if (wt_problem_disturbs (snapshot->problem, other, request))
    /* Translators: a request, a node, and another request. */
    return g_strdup_printf (_ ("The light of %s spreads to %s, where %s is received, and each "
                               "disturbs the other"),
                            disturber, receiver, victim);
  /* Translators: a request, a node, and another request. */
  return g_strdup_printf (_ ("The light of %s spreads to %s, where %s is received, so they cannot "
                             "share a wavelength"),
                          disturber, receiver, victim);
}

char *
wt_explain_pick (WtEditor *editor, WtPick pick)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor), NULL);

  if (pick.kind == WT_PICK_LINK)
    return explain_link (editor, pick.index);
  if (pick.kind == WT_PICK_REQUEST)
    return explain_request (editor, pick.index);
  if (pick.kind == WT_PICK_ARC)
    return explain_arc (editor, pick.index, pick.other);
  return NULL;
}

static char *
name_request (WtEditor *editor, guint request)
{
  const WtNetwork *network = wt_editor_get_network (editor);
  const char *name = wt_network_request (network, request)->name;
  g_autofree char *ends = wt_network_describe_request (network, request);
  g_autofree char *wavelengths = wt_explain_wavelengths_of (editor, request);
  GString *line = g_string_new (NULL);

  wt_append_fact (line, _ ("Request %s"), ends);
  if (name != NULL)
    wt_append_fact (line, "%s", name);
  if (wavelengths != NULL)
    wt_append_fact (line, "%s", wavelengths);
  if (!wt_problem_is_routed (wt_editor_get_snapshot (editor)->problem, request))
    wt_append_fact (line, "%s", _ ("Unrouted: no lit path"));
  append_quality (line, editor, request);
  return g_string_free (line, FALSE);
}

static void
total_requests (GString *line, const WtNetwork *network, const GArray *requests)
{
  guint n_channels = 0;

  for (guint i = 0; i < requests->len; i++)
    n_channels += wt_network_request (network, g_array_index (requests, guint, i))->count;
  wt_append_fact (line, ngettext ("%u request", "%u requests", requests->len), requests->len);
  wt_append_fact (line, ngettext ("%u channel", "%u channels", n_channels), n_channels);
}

static void
total_links (GString *line, const WtNetwork *network, const GArray *links)
{
  double km = 0;

  for (guint i = 0; i < links->len; i++)
    {
      double own = wt_network_link (network, g_array_index (links, guint, i))->km;

      km += own >= 0 ? own : NAN;
    }
  wt_append_fact (line, ngettext ("%u link", "%u links", links->len), links->len);
  if (!isnan (km))
    wt_append_fact (line, _ ("%.6g km"), km);
}

char *
wt_explain_selected (WtEditor *editor, WtItemKind kind)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor) && kind < WT_N_ITEM_KINDS, NULL);

  const WtNetwork *network = wt_editor_get_network (editor);
  const GArray *items = wt_editor_get_selected (editor, kind);
  g_autofree char *wavelengths = NULL;
  GString *line;

  if (items->len == 0)
    return NULL;
  line = g_string_new (NULL);
  if (items->len == 1 && kind == WT_ITEM_REQUEST)
    {
      wavelengths = wt_explain_wavelengths_of (editor, g_array_index (items, guint, 0));
      wt_append_fact (line, "%s", _ ("Request"));
      if (wavelengths != NULL)
        wt_append_fact (line, "%s", wavelengths);
    }
  else if (items->len == 1 && kind == WT_ITEM_LINK)
    {
      g_autofree char *ends = wt_network_describe_link (network, g_array_index (items, guint, 0));

      g_string_append (line, ends);
    }
  else if (kind == WT_ITEM_REQUEST)
    total_requests (line, network, items);
  else if (kind == WT_ITEM_LINK)
    total_links (line, network, items);
  else
    wt_append_fact (line, ngettext ("%u node", "%u nodes", items->len), items->len);
  return g_string_free (line, FALSE);
}

char *
wt_explain_name (WtEditor *editor, WtPick item)
{
  const WtLinkItem *link;

  g_return_val_if_fail (WT_IS_EDITOR (editor), NULL);

  if (item.kind == WT_PICK_NODE)
    return g_strdup_printf (_ ("Node %s"), node_name (editor, item.index));
  if (item.kind != WT_PICK_LINK)
    return name_request (editor, item.index);

  link = wt_network_link (wt_editor_get_network (editor), item.index);
  return g_strdup_printf (link->lit ? _ ("Link %s – %s") : _ ("Dark link %s – %s"),
                          node_name (editor, link->from), node_name (editor, link->to));
}
