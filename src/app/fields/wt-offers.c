#include "config.h"

#include "app/fields/wt-offers.h"

#include <glib/gi18n.h>

#include "app/editor/wt-explain.h"
#include "model/edit/wt-mesh-edits.h"
#include "model/snapshot/wt-router.h"
#include "util/wt-sort.h"

/* As many as can be told apart at a glance. */
#define MAX_ROUTES 8
#define MAX_FILTER_SITES 6

/* An underscore in a name is no mnemonic. */
static void
append_choice (GMenu *menu, const char *label, const char *action, GVariant *target)
{
  g_autoptr (GString) escaped = g_string_new (label);
  g_autoptr (GMenuItem) item = NULL;

  g_string_replace (escaped, "_", "__", 0);
  item = g_menu_item_new (escaped->str, NULL);
  g_menu_item_set_action_and_target_value (item, action, target);
  g_menu_append_item (menu, item);
}

static char *
describe_choice (const WtSnapshot *snapshot, const GArray *sites)
{
  g_autofree char *names = wt_explain_sites (snapshot->network, sites);
  GString *line = g_string_new (names);
  gboolean measured = TRUE;
  double km = 0;

  for (guint i = 1; i < sites->len; i++)
    {
      WtFibre fibre = wt_junctions_find_hop (
          snapshot->junctions,
          (WtEdge){ g_array_index (sites, WtNode, i - 1), g_array_index (sites, WtNode, i) });
      double own =
          wt_network_link (snapshot->network, wt_junctions_fibre_link (snapshot->junctions, fibre))
              ->km;

      measured = measured && own >= 0;
      km += own;
    }
  if (measured)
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
  append_choice (menu, _ ("Automatic: Fewest Filters, Then Shortest"), "win.route",
                 g_variant_new_array (G_VARIANT_TYPE_UINT32, NULL, 0));
  for (guint i = 0; i < routes->len; i++)
    {
      const GArray *sites = g_ptr_array_index (routes, i);
      g_autofree char *label = describe_choice (snapshot, sites);

      append_choice (menu, label, "win.route",
                     g_variant_new_fixed_array (G_VARIANT_TYPE_UINT32, sites->data, sites->len,
                                                sizeof (WtNode)));
    }
  return menu;
}

/* The busiest sites come first, since a filter is likeliest to be wanted at a hub. */
static void
append_filter_sites (GMenu *menu, WtEditor *editor, const GArray *loop, WtNode start)
{
  const WtSnapshot *snapshot = wt_editor_get_snapshot (editor);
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
      g_autofree char *label = g_strdup_printf (
          _ ("With a Filter at %s"), wt_network_node (snapshot->network, sites[i].value)->name);

      append_choice (menu, label, "win.light-with-filter", g_variant_new_uint32 (sites[i].value));
    }
}

GMenu *
wt_offer_ways_to_light (WtEditor *editor, guint link)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor), NULL);

  const WtSnapshot *snapshot = wt_editor_get_snapshot (editor);
  const WtLinkItem *item = wt_network_link (snapshot->network, link);
  g_autoptr (GArray) loop =
      wt_junctions_find_loop (snapshot->junctions, (WtEdge){ item->from, item->to }, item->tree);
  g_autoptr (GMenu) filters = g_menu_new ();
  g_autofree char *label = NULL;
  guint tree;
  GMenu *menu;

  if (item->lit || loop->len == 0)
    return NULL;
  tree = wt_find_spare_tree (snapshot, link);
  label = g_strdup_printf (_ ("In Tree %u"), tree);
  menu = g_menu_new ();
  append_choice (menu, _ ("In Place of the Loop’s Longest Link"), "win.swap", NULL);
  append_choice (menu, label, "win.tree", g_variant_new_uint32 (tree));
  append_filter_sites (filters, editor, loop, item->from);
  g_menu_append_section (menu, NULL, G_MENU_MODEL (filters));
  return menu;
}
