#include "design/wt-finalist.h"

#include <math.h>

#include "design/wt-balance.h"
#include "design/wt-rerouting.h"
#include "model/edit/wt-edits.h"
#include "model/query/wt-faults.h"
#include "model/query/wt-wavelengths.h"
#include "model/snapshot/wt-routes.h"
#include "optics/wt-reach.h"
#include "solve/wt-solve.h"

/* A finalist is worth a good plan, but not a long proof. Plain problems count no steps, and so have
 * the time limit, which nearly all are far within. */
#define SOLVER_STEPS 30000000
#define SOLVER_SECONDS 1.0

WtDesign *
wt_design_ref (const WtDesign *design)
{
  return g_atomic_rc_box_acquire ((WtDesign *) design);
}

static void
design_clear (WtDesign *design)
{
  wt_snapshot_unref (design->snapshot);
  wt_plan_unref (design->plan);
}

void
wt_design_unref (WtDesign *design)
{
  g_atomic_rc_box_release_full (design, (GDestroyNotify) design_clear);
}

static double
add_km (double sum, double km)
{
  return sum >= 0 && km >= 0 ? sum + km : WT_UNKNOWN_KM;
}

static void
measure_links (WtDesign *design)
{
  const WtJunctions *junctions = design->snapshot->junctions;
  g_autofree gboolean *counted = g_new0 (gboolean, junctions->n_junctions + 1);

  for (guint i = 0; i < 2 * junctions->n_lit_links; i += 2)
    {
      guint tree = wt_junctions_fibre_tree (junctions, junctions->fibres[i]);

      design->n_trees += !counted[tree];
      counted[tree] = TRUE;
      design->lit_km =
          add_km (design->lit_km,
                  wt_network_link (design->snapshot->network,
                                   wt_junctions_fibre_link (junctions, junctions->fibres[i]))
                      ->km);
    }
}

static void
measure_routes (WtDesign *design, double max_km)
{
  g_autofree WtRouteLength *routes = wt_snapshot_measure_routes (design->snapshot);
  g_autoptr (GPtrArray) not_diverse = wt_list_not_diverse (design->snapshot);

  design->n_not_diverse = not_diverse->len;
  for (guint r = 0; r < design->snapshot->problem->n_requests; r++)
    if (routes[r].hops == 0)
      design->n_unrouted++;
    else
      {
        design->n_too_long += max_km > 0 && routes[r].km > max_km;
        design->total_hops += routes[r].hops;
        design->total_km = add_km (design->total_km, routes[r].km);
        design->longest_km =
            design->total_km >= 0 ? MAX (design->longest_km, routes[r].km) : WT_UNKNOWN_KM;
      }
}

static guint
count_not_reaching (const WtSnapshot *snapshot)
{
  g_autoptr (WtReach) reach = wt_reach_new (snapshot, NULL);

  return reach->n_failing;
}

static guint
count_servable (const WtBrief *brief)
{
  guint n_requests = brief->n_demands;

  for (guint d = 0; d < brief->n_demands; d++)
    n_requests += brief->demands[d].reverse != WT_NO_INDEX;
  return n_requests;
}

WtDesign *
wt_design_assess (const WtJudging *judging, const WtSnapshot *snapshot, GError **error)
{
  g_return_val_if_fail (judging != NULL && snapshot != NULL, NULL);

  g_autoptr (WtBudget) budget = wt_budget_new_within (judging->options->budget, SOLVER_SECONDS);
  g_autoptr (WtPlan) start = wt_snapshot_stored_plan (snapshot);
  WtSolveOptions options = {
    .root = WT_NO_NODE, .start = start, .budget = budget, .max_steps = SOLVER_STEPS
  };
  WtPlan *plan = wt_solve_problem (wt_find_method ("best"), snapshot->problem, &options, error);
  WtDesign *design;

  if (plan == NULL)
    return NULL;
  design = g_atomic_rc_box_new0 (WtDesign);
  design->snapshot = wt_snapshot_ref (snapshot);
  design->plan = plan;
  design->n_added = snapshot->junctions->n_filters - judging->brief->original->junctions->n_filters;
  design->fits = wt_grid_fits (&wt_network_header (snapshot->network)->grid, plan);
  measure_links (design);
  measure_routes (design, judging->options->max_km);
  design->n_not_reaching = judging->options->must_reach ? count_not_reaching (snapshot) : 0;
  design->minimum = plan->n_wavelengths == judging->bound
                    && design->n_unrouted + count_servable (judging->brief) == plan->n_requests;
  return design;
}

/* Gives each fibre tree a number of its own, from 1. */
static void
apply_layout (WtNetwork *network, const WtBrief *brief, WtLayout *layout)
{
  g_autoptr (WtTrees) trees = wt_trees_new (brief);

  wt_trees_build (trees, brief, layout);
  for (guint l = 0; l < brief->n_links; l++)
    {
      WtLinkItem link = *wt_network_link (network, l);

      link.lit = layout->number[l] != WT_DARK;
      link.tree = link.lit && !brief->all_filters
                      ? trees->junctions[trees->junction_of[2 * l]].tree + 1
                      : WT_FIRST_TREE;
      wt_network_set_link (network, l, &link);
    }
  for (WtNode site = 0; site < brief->n_sites; site++)
    {
      WtNodeItem node = *wt_network_node (network, site);

      node.filter = layout->filter[site];
      wt_network_set_node (network, site, &node);
    }
}

static void
apply_routes (WtNetwork *network, const WtBrief *brief, const WtBalance *balance)
{
  for (guint d = 0; d < brief->n_demands; d++)
    {
      const WtDemand *demand = &brief->demands[d];
      g_autoptr (GArray) sites = wt_balance_list_sites (balance, d);

      wt_edit_set_route (network, demand->request, sites);
      if (demand->reverse == WT_NO_INDEX)
        continue;
      for (guint i = 0; i < sites->len / 2; i++)
        {
          WtNode site = g_array_index (sites, WtNode, i);

          g_array_index (sites, WtNode, i) = g_array_index (sites, WtNode, sites->len - 1 - i);
          g_array_index (sites, WtNode, sites->len - 1 - i) = site;
        }
      wt_edit_set_route (network, demand->reverse, sites);
    }
}

/* Neither makes a clash: less light goes to fewer places. A route with no rival need not be stored.
 */
static WtNetwork *
prune (const WtJudging *judging, const WtDesign *design)
{
  const WtSnapshot *snapshot = design->snapshot;
  WtNetwork *network = wt_network_copy (snapshot->network);
  g_autofree guint *loads = wt_snapshot_count_loads (snapshot, NULL);
  g_autoptr (WtLayout) layout = wt_layout_new (judging->brief);
  g_autoptr (WtJunctions) junctions = NULL;

  for (WtNode site = 0; site < judging->brief->n_sites; site++)
    layout->filter[site] = wt_network_node (network, site)->filter;
  for (guint l = 0; l < judging->brief->n_links; l++)
    {
      const WtLinkItem *link = wt_network_link (network, l);
      WtFibre fibre =
          link->lit ? wt_junctions_find_fibre (snapshot->junctions, link, link->from) : WT_NO_FIBRE;

      layout->number[l] =
          link->lit && loads[fibre] + loads[wt_fibre_opposite (fibre)] > 0 ? link->tree : WT_DARK;
    }
  if (!judging->options->keep_trees)
    apply_layout (network, judging->brief, layout);
  junctions = wt_junctions_new (network);
  for (guint r = 0; r < snapshot->problem->n_requests; r++)
    if (wt_problem_is_routed (snapshot->problem, r))
      {
        WtRequestItem item = *wt_network_request (network, r);
        g_autoptr (GArray) sites = wt_route_list_sites (snapshot, r);

        item.wavelengths = wt_plan_get (design->plan, r, &item.n_wavelengths);
        wt_network_set_request (network, r, &item);
        wt_edit_set_route (network, r, junctions->has_lit_ring || item.locked ? sites : NULL);
      }
  return network;
}

static WtDesign *
assess_taken (const WtJudging *judging, WtNetwork *taken)
{
  g_autoptr (WtNetwork) network = taken;
  g_autoptr (WtSnapshot) snapshot = wt_snapshot_new (network, NULL);

  return wt_design_assess (judging, snapshot, NULL);
}

WtDesign *
wt_design_finish (const WtJudging *judging, WtLayout *layout)
{
  g_return_val_if_fail (judging != NULL && layout != NULL, NULL);

  const WtBrief *brief = judging->brief;
  const WtDesignOptions *options = judging->options;
  g_autoptr (WtBalance) balance = wt_balance_new (brief);
  g_autoptr (WtDesign) balanced = NULL;
  g_autoptr (WtDesign) rerouted = NULL;
  WtNetwork *network;
  WtRating quick;
  WtRating rating;

  if (!wt_balance_route (balance, layout, WT_BALANCE_QUICKLY, INFINITY, &quick))
    return NULL;
  /* The thorough routes are shorter, but the price of length can tip a balance. */
  if (!wt_budget_is_spent (options->budget)
      && wt_balance_route (balance, layout, WT_BALANCE_THOROUGHLY, INFINITY, &rating))
    {
      rating.norm = quick.norm;
      if (wt_rating_compare (&quick, &rating) < 0)
        wt_balance_route (balance, layout, WT_BALANCE_QUICKLY, INFINITY, &quick);
    }
  network = wt_network_copy (brief->original->network);
  if (!options->keep_trees)
    apply_layout (network, brief, layout);
  apply_routes (network, brief, balance);
  balanced = assess_taken (judging, network);
  if (balanced == NULL)
    return NULL;
  network = judging->n_steps > 0 && !wt_budget_is_spent (options->budget)
                ? wt_reroute (balanced->snapshot, balanced->plan,
                              &(WtRerouting){ options->max_km, options->must_reach, judging->bound,
                                              judging->n_steps, judging->seed, options->budget })
                : NULL;
  rerouted = network != NULL ? assess_taken (judging, network) : NULL;
  /* A route that changes takes its transmitters' noise to other receivers. */
  if (rerouted != NULL && rerouted->n_not_reaching > balanced->n_not_reaching)
    g_clear_pointer (&rerouted, wt_design_unref);
  return assess_taken (judging, prune (judging, rerouted != NULL ? rerouted : balanced));
}

int
wt_design_compare (const WtDesign *a, const WtDesign *b)
{
  g_return_val_if_fail (a != NULL && b != NULL, 0);

  const double keys[][2] = {
    { a->n_unrouted, b->n_unrouted },
    { wt_design_count_faults (a), wt_design_count_faults (b) },
    { a->plan->n_wavelengths, b->plan->n_wavelengths },
    { a->n_added, b->n_added },
    { MIN (a->total_km, b->total_km) >= 0 ? a->total_km - b->total_km : 0, 0 },
    { a->total_hops, b->total_hops },
    { a->n_trees, b->n_trees },
    { a->snapshot->junctions->n_lit_links, b->snapshot->junctions->n_lit_links },
  };

  for (guint i = 0; i < G_N_ELEMENTS (keys); i++)
    if (keys[i][0] != keys[i][1])
      return keys[i][0] < keys[i][1] ? -1 : 1;
  return 0;
}
