#include "config.h"

#include "app/fields/wt-offers.h"

#include <glib/gi18n.h>

#include "app/editor/wt-explain.h"
#include "app/editor/wt-selection-and-hover.h"
#include "app/widgets/wt-widgets.h"
#include "model/edit/wt-mesh-edits.h"
#include "model/snapshot/wt-router.h"
#include "model/snapshot/wt-routes.h"
#include "util/wt-sort.h"

/* As many as can be told apart at a glance. */
#define MAX_ROUTES 8
#define MAX_FILTER_SITES 6
#define MAX_SWAPS 12

static char *
describe_choice (const WtSnapshot *snapshot, const GArray *sites)
{
  g_autofree char *names = wt_explain_sites (snapshot->network, sites);
  GString *line = g_string_new (names);
  double km = wt_snapshot_measure_sites (snapshot, sites);

  if (km >= 0)
    wt_append_fact (line, _ ("%.6g km"), km);
  return g_string_free (line, FALSE);
}

GMenu *
wt_offer_routes (WtEditor *editor, guint request)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor), NULL);

  const WtSnapshot *snapshot = wt_editor_get_snapshot (editor);
  const WtRequestItem *item = wt_network_request (snapshot->network, request);
  g_autoptr (WtRouter) router = NULL;
  g_autoptr (GPtrArray) routes = NULL;
  GMenu *menu;

  if (!snapshot->junctions->has_lit_ring)
    return NULL;
  router = wt_router_new (snapshot->network, snapshot->junctions);
  routes = wt_router_list (router, (WtEdge){ item->from, item->to }, MAX_ROUTES);
  if (routes->len < 2)
    return NULL;
  menu = g_menu_new ();
  wt_menu_append_choice (menu, _ ("Automatic: Fewest Filters, Then Shortest"), "win.route",
                         g_variant_new_array (G_VARIANT_TYPE_UINT32, NULL, 0));
  for (guint i = 0; i < routes->len; i++)
    {
      const GArray *sites = g_ptr_array_index (routes, i);
      g_autofree char *label = describe_choice (snapshot, sites);

      wt_menu_append_choice (menu, label, "win.route",
                             g_variant_new_fixed_array (G_VARIANT_TYPE_UINT32, sites->data,
                                                        sites->len, sizeof (WtNode)));
    }
  return menu;
}

WtWhatIf *
wt_offers_get_what_if (WtEditor *editor)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor), NULL);

  if (g_object_get_data (G_OBJECT (editor), "what-if") == NULL)
    g_object_set_data_full (G_OBJECT (editor), "what-if", wt_what_if_new (), g_object_unref);
  return g_object_get_data (G_OBJECT (editor), "what-if");
}

/* One item alone is asked about, so that two questions never displace each other. */
static const WtForecast *
ask (WtEditor *editor, GArray *trials)
{
  if (wt_editor_count_selected (editor) != 1
      || wt_network_n_requests (wt_editor_get_network (editor)) == 0)
    return NULL;
  return wt_what_if_ask (wt_offers_get_what_if (editor), wt_editor_get_snapshot (editor), trials);
}

static void
append_forecast (GString *line, const WtForecast *forecast)
{
  guint count = forecast->n_wavelengths;

  if (!forecast->has_plan)
    return;
  if (forecast->proved)
    wt_append_fact (line, ngettext ("%u wavelength", "%u wavelengths", count), count);
  else
    wt_append_fact (line, ngettext ("at most %u wavelength", "at most %u wavelengths", count),
                    count);
  if (forecast->n_lost > 0)
    wt_append_fact (
        line,
        ngettext ("%u request loses its route", "%u requests lose their routes", forecast->n_lost),
        forecast->n_lost);
}

char *
wt_offer_filter_count (WtEditor *editor, guint node)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor), NULL);

  const WtPlan *plan = wt_planner_get_plan (wt_editor_get_planner (editor));
  g_autoptr (GArray) trials = g_array_new (FALSE, FALSE, sizeof (WtTrial));
  WtTrial trial = WT_TRIAL_INIT;
  const WtForecast *forecast;
  GString *line;

  if (wt_network_node (wt_editor_get_network (editor), node)->filter)
    return NULL;
  trial.filter = node;
  forecast = ask (editor, g_array_append_val (trials, trial));
  if (forecast == NULL || !forecast->has_plan)
    return NULL;
  line = g_string_new (NULL);
  append_forecast (line, forecast);
  if (plan != NULL && plan->n_wavelengths > forecast->n_wavelengths)
    /* Translators: the wavelengths that a filter would save. */
    wt_append_fact (line, _ ("saves %u"), plan->n_wavelengths - forecast->n_wavelengths);
  return g_string_free (line, FALSE);
}

/* The busiest sites come first, since a filter is likeliest to be wanted at a hub. */
static void
append_filter_sites (GArray *trials, WtEditor *editor, const GArray *loop, guint link)
{
  const WtSnapshot *snapshot = wt_editor_get_snapshot (editor);
  WtNode start = wt_network_link (snapshot->network, link)->from;
  g_autofree WtKeyed *sites = g_new (WtKeyed, loop->len + 1);

  for (guint i = 0; i <= loop->len; i++)
    {
      WtNode site = i == 0 ? start
                           : wt_junctions_fibre_sites (snapshot->junctions,
                                                       g_array_index (loop, WtFibre, i - 1))
                                 .to;
      const WtNodeTotals *totals = wt_editor_get_node_totals (editor, site);

      sites[i] =
          (WtKeyed){ G_MAXUINT - totals->n_sent - totals->n_received - totals->n_links, site };
    }
  wt_sort (sites, loop->len + 1);
  for (guint i = 0; i < MIN (loop->len + 1, MAX_FILTER_SITES); i++)
    {
      WtTrial trial = { WT_NO_INDEX, sites[i].value, link, WT_NO_INDEX };

      g_array_append_val (trials, trial);
    }
}

/* Those of a long loop are taken at even steps round it. */
static void
append_swaps (GArray *trials, const WtSnapshot *snapshot, const GArray *loop, guint link)
{
  guint n_swaps = MIN (loop->len, MAX_SWAPS);

  for (guint i = 0; i < n_swaps; i++)
    {
      WtFibre fibre = g_array_index (loop, WtFibre, i * loop->len / n_swaps);
      WtTrial trial = { wt_junctions_fibre_link (snapshot->junctions, fibre), WT_NO_INDEX, link,
                        WT_NO_INDEX };

      g_array_append_val (trials, trial);
    }
}

/* @forecast may be NULL. */
static void
append_way (GMenu *menu, const WtNetwork *network, WtTrial trial, const WtForecast *forecast)
{
  g_autoptr (GString) label = g_string_new (NULL);
  const char *action = "win.tree";
  guint target = trial.tree;

  if (trial.darkened != WT_NO_INDEX)
    {
      g_autofree char *name = wt_network_describe_link (network, trial.darkened);

      g_string_printf (label, _ ("In Place of %s"), name);
      action = "win.swap-with";
      target = trial.darkened;
    }
  else if (trial.filter != WT_NO_INDEX)
    {
      g_string_printf (label, _ ("With a Filter at %s"),
                       wt_network_node (network, trial.filter)->name);
      action = "win.light-with-filter";
      target = trial.filter;
    }
  else
    g_string_printf (label, _ ("In Tree %u"), trial.tree);
  if (forecast != NULL)
    append_forecast (label, forecast);
  wt_menu_append_choice (menu, label->str, action, g_variant_new_uint32 (target));
}

GMenu *
wt_offer_ways_to_light (WtEditor *editor, guint link)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor), NULL);

  const WtSnapshot *snapshot = wt_editor_get_snapshot (editor);
  const WtLinkItem *item = wt_network_link (snapshot->network, link);
  g_autoptr (GArray) loop =
      wt_junctions_find_loop (snapshot->junctions, (WtEdge){ item->from, item->to }, item->tree);
  g_autoptr (GMenu) swaps = g_menu_new ();
  g_autoptr (GMenu) filters = g_menu_new ();
  g_autoptr (GArray) trials = g_array_new (FALSE, FALSE, sizeof (WtTrial));
  WtTrial other_tree = WT_TRIAL_INIT;
  const WtForecast *forecasts;
  GMenu *menu;

  if (item->lit || loop->len == 0)
    return NULL;
  other_tree.lit = link;
  other_tree.tree = wt_find_spare_tree (snapshot, link);
  g_array_append_val (trials, other_tree);
  append_swaps (trials, snapshot, loop, link);
  append_filter_sites (trials, editor, loop, link);
  forecasts = ask (editor, trials);
  menu = g_menu_new ();
  wt_menu_append_choice (menu, _ ("In Place of the Loop’s Longest Link"), "win.swap", NULL);
  for (guint i = 0; i < trials->len; i++)
    {
      WtTrial trial = g_array_index (trials, WtTrial, i);
      GMenu *section = trial.filter != WT_NO_INDEX ? filters : swaps;

      append_way (i == 0 ? menu : section, snapshot->network, trial,
                  forecasts != NULL ? &forecasts[i] : NULL);
    }
  g_menu_append_section (menu, NULL, G_MENU_MODEL (swaps));
  g_menu_append_section (menu, NULL, G_MENU_MODEL (filters));
  return menu;
}

void
wt_menu_append_modes (GMenu *menu, const WtNetwork *network, const char *action)
{
  g_return_if_fail (G_IS_MENU (menu) && network != NULL && action != NULL);

  const WtEquipment *equipment = &wt_network_header (network)->equipment;

  for (const WtMode *mode = equipment->modes; mode < equipment->modes + equipment->n_modes; mode++)
    {
      g_autoptr (GString) label = g_string_new (mode->name);

      wt_append_fact (label, _ ("%g GHz"), mode->ghz);
      wt_menu_append_choice (menu, label->str, action, g_variant_new_string (mode->name));
    }
}

GMenu *
wt_offer_modes (WtEditor *editor, guint request)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor), NULL);

  g_autoptr (GMenu) modes = g_menu_new ();
  GMenu *menu = g_menu_new ();

  wt_menu_append_modes (modes, wt_editor_get_network (editor), "win.mode");
  g_menu_append_section (menu, NULL, G_MENU_MODEL (modes));
  g_menu_append (menu, _ ("_Line and Modes…"), "win.equipment");
  return menu;
}
