/* What is to be built: the trees, the filters and the links of the report. */

#include "config.h"

#include <glib/gi18n.h>

#include "draw/paint/wt-mesh-signs.h"
#include "draw/report/wt-plan-report-private.h"
#include "util/wt-sort.h"

#define LINE_SIGN_WIDTH 36.0
#define FILTER_SIGN_WIDTH 16.0

typedef struct
{
  guint n_links;
  double km; /* or WT_UNKNOWN_KM */
  GString *sites;
} TreeTotals;

static guint
get_tree (const WtPlanReport *report, const WtLinkItem *link)
{
  if (report->trees == NULL || !link->lit)
    return WT_NO_INDEX;
  return report->trees
      ->tree_of[wt_junctions_find_fibre (report->snapshot->junctions, link, link->from)];
}

/* The links by tree, with the dark ones last. */
static WtKeyed *
order_links (const WtPlanReport *report)
{
  guint n_links = wt_network_n_links (report->network);
  WtKeyed *order = g_new (WtKeyed, n_links + 1);

  for (guint i = 0; i < n_links; i++)
    {
      const WtLinkItem *link = wt_network_link (report->network, i);

      order[i] = (WtKeyed){ MIN (get_tree (report, link), n_links) + !link->lit, i };
    }
  wt_sort (order, n_links);
  return order;
}

/* A WtKeyed for each site and tree that meet, sorted by site and then by tree. */
static GArray *
list_meetings (const WtPlanReport *report)
{
  g_autofree WtKeyed *order = order_links (report);
  g_autofree guint *last_tree = g_new (guint, wt_network_n_nodes (report->network));
  GArray *meetings = g_array_new (FALSE, FALSE, sizeof (WtKeyed));

  for (WtNode site = 0; site < wt_network_n_nodes (report->network); site++)
    last_tree[site] = WT_NO_INDEX;
  for (guint i = 0; i < 2 * wt_network_n_links (report->network); i++)
    {
      const WtLinkItem *link = wt_network_link (report->network, order[i / 2].value);
      WtKeyed meeting = { i % 2 == 0 ? link->from : link->to, get_tree (report, link) };

      if (meeting.value != WT_NO_INDEX && meeting.value != last_tree[meeting.key])
        g_array_append_val (meetings, meeting);
      last_tree[meeting.key] = meeting.value;
    }
  wt_sort ((WtKeyed *) meetings->data, meetings->len);
  return meetings;
}

static void
append_name (GString *list, const char *name)
{
  g_string_append (wt_list_add_comma (list), name);
}

static void
paint_tree_line (const WtMark *mark, WtPen *pen)
{
  WtRect box = mark->box;
  double y = wt_rect_centre (box).y;

  wt_pen_tree_line (pen, (WtSegment){ { box.x + 3, y }, { box.x + box.width - 10, y } }, 6,
                    (guint) mark->value);
}

static void
set_tree (WtPageTable *table, guint column, const WtFibreTree *tree)
{
  wt_page_table_set (table, column, tree->name);
  wt_page_table_set_sign (table, column, (WtMark){ paint_tree_line, .value = tree->style });
}

static TreeTotals *
total_trees (const WtPlanReport *report, const GArray *meetings)
{
  TreeTotals *totals = g_new0 (TreeTotals, report->trees->n_trees);

  for (guint i = 0; i < report->trees->n_trees; i++)
    totals[i].sites = g_string_new (NULL);
  for (guint i = 0; i < meetings->len; i++)
    {
      WtKeyed meeting = g_array_index (meetings, WtKeyed, i);

      append_name (totals[meeting.value].sites,
                   wt_network_node (report->network, meeting.key)->name);
    }
  for (guint i = 0; i < wt_network_n_links (report->network); i++)
    {
      const WtLinkItem *link = wt_network_link (report->network, i);
      guint tree = get_tree (report, link);

      if (tree == WT_NO_INDEX)
        continue;
      totals[tree].n_links++;
      totals[tree].km =
          totals[tree].km < 0 || link->km < 0 ? WT_UNKNOWN_KM : totals[tree].km + link->km;
    }
  return totals;
}

static void
add_tree_table (WtPlanReport *report, const GArray *meetings)
{
  enum
  {
    TREE,
    LINKS,
    KM,
    SITES,
    N_COLUMNS
  };
  const WtPageColumn columns[N_COLUMNS] = { { _ ("Tree"), WT_CELLS_TEXT, LINE_SIGN_WIDTH },
                                            { _ ("Links"), WT_CELLS_FIGURES },
                                            { _ ("km"), WT_CELLS_FIGURES },
                                            { _ ("Sites") } };
  g_autoptr (WtPageTable) table = wt_page_table_new (columns, N_COLUMNS);
  g_autofree TreeTotals *totals = total_trees (report, meetings);

  for (guint i = 0; i < report->trees->n_trees; i++)
    {
      g_autoptr (GString) sites = totals[i].sites;

      if (i >= WT_MAX_TABLE_ROWS)
        continue;
      wt_page_table_add_row (table, FALSE);
      set_tree (table, TREE, &report->trees->trees[i]);
      wt_page_table_printf (table, LINKS, "%u", totals[i].n_links);
      wt_plan_report_set_km (report, table, KM, totals[i].km);
      wt_page_table_set (table, SITES, sites->str);
    }
  wt_pages_add_table (report->pages, table, report->trees->n_trees);
}

static void
paint_filter (const WtMark *mark, WtPen *pen)
{
  wt_pen_filter (pen, (WtPoint){ mark->box.x + 4.5, wt_rect_centre (mark->box).y }, 4.5);
}

/* For each site, the lit links that end there, and the channels that pass through. */
typedef struct
{
  guint n_links;
  gint64 n_passing;
} SiteTotals;

static SiteTotals *
total_sites (const WtPlanReport *report, const guint *loads)
{
  const WtJunctions *junctions = report->snapshot->junctions;
  SiteTotals *totals = g_new0 (SiteTotals, junctions->n_sites + 1);

  for (guint i = 0; i < 2 * junctions->n_lit_links; i++)
    {
      SiteTotals *head = &totals[wt_junctions_fibre_sites (junctions, junctions->fibres[i]).to];

      head->n_links++;
      head->n_passing += loads[junctions->fibres[i]];
    }
  for (guint r = 0; r < wt_network_n_requests (report->network); r++)
    {
      const WtRequestItem *item = wt_network_request (report->network, r);

      if (report->routes[r].hops == 0)
        continue;
      totals[item->to].n_passing -= item->count;
      totals[item->from].n_passing -= item->two_way ? item->count : 0;
    }
  return totals;
}

static void
add_filter_table (WtPlanReport *report, const GArray *meetings, const guint *loads)
{
  enum
  {
    SITE,
    LINKS,
    PASSING,
    TREES,
    N_COLUMNS
  };
  const WtPageColumn columns[N_COLUMNS] = { { _ ("Site"), WT_CELLS_TEXT, FILTER_SIGN_WIDTH },
                                            { _ ("Lit links"), WT_CELLS_FIGURES },
                                            { _ ("Signals passed on"), WT_CELLS_FIGURES },
                                            { _ ("Trees") } };
  g_autoptr (WtPageTable) table = wt_page_table_new (columns, N_COLUMNS);
  g_autofree SiteTotals *totals = total_sites (report, loads);
  guint n_filters = 0;
  guint at = 0;

  for (WtNode site = 0; site < wt_network_n_nodes (report->network); site++)
    {
      const WtNodeItem *node = wt_network_node (report->network, site);
      g_autoptr (GString) trees = g_string_new (NULL);

      for (; at < meetings->len && g_array_index (meetings, WtKeyed, at).key == site; at++)
        append_name (trees, report->trees->trees[g_array_index (meetings, WtKeyed, at).value].name);
      if (!node->filter || n_filters++ >= WT_MAX_TABLE_ROWS)
        continue;
      wt_page_table_add_row (table, FALSE);
      wt_page_table_set (table, SITE, node->name);
      wt_page_table_set_sign (table, SITE, (WtMark){ paint_filter });
      wt_page_table_printf (table, LINKS, "%u", totals[site].n_links);
      wt_page_table_printf (table, PASSING, "%u", (guint) totals[site].n_passing);
      wt_page_table_set (table, TREES, trees->str);
    }
  wt_pages_add_table (report->pages, table, n_filters);
}

static void
add_link_table (WtPlanReport *report, const guint *loads)
{
  enum
  {
    FROM,
    TO,
    TREE,
    KM,
    THERE,
    BACK,
    NOTES,
    N_COLUMNS
  };
  const WtPageColumn columns[N_COLUMNS] = { { _ ("From") },
                                            { _ ("To") },
                                            { _ ("Tree"), WT_CELLS_TEXT, LINE_SIGN_WIDTH },
                                            { _ ("km"), WT_CELLS_FIGURES },
                                            { _ ("Channels out"), WT_CELLS_FIGURES },
                                            { _ ("Channels back"), WT_CELLS_FIGURES },
                                            { _ ("Notes") } };
  const WtJunctions *junctions = report->snapshot->junctions;
  g_autoptr (WtPageTable) table = wt_page_table_new (columns, N_COLUMNS);
  g_autofree WtKeyed *order = order_links (report);
  guint n_links = wt_network_n_links (report->network);

  for (guint i = 0; i < MIN (n_links, WT_MAX_TABLE_ROWS); i++)
    {
      const WtLinkItem *link = wt_network_link (report->network, order[i].value);
      guint tree = get_tree (report, link);

      wt_page_table_add_row (table, FALSE);
      wt_page_table_set (table, FROM, wt_network_node (report->network, link->from)->name);
      wt_page_table_set (table, TO, wt_network_node (report->network, link->to)->name);
      wt_plan_report_set_km (report, table, KM, link->km);
      if (!link->lit)
        {
          wt_page_table_set (table, NOTES, _ ("dark"));
          continue;
        }
      wt_page_table_printf (table, THERE, "%u",
                            loads[wt_junctions_find_fibre (junctions, link, link->from)]);
      wt_page_table_printf (table, BACK, "%u",
                            loads[wt_junctions_find_fibre (junctions, link, link->to)]);
      if (tree != WT_NO_INDEX)
        set_tree (table, TREE, &report->trees->trees[tree]);
      else if (wt_junctions_is_filter (junctions, link->from)
               && wt_junctions_is_filter (junctions, link->to))
        wt_page_table_set (table, NOTES, _ ("between filters"));
    }
  wt_pages_add_table (report->pages, table, n_links);
}

static void
add_mesh (WtPlanReport *report, const guint *loads)
{
  WtPages *pages = report->pages;
  g_autoptr (GArray) meetings = list_meetings (report);
  gboolean has_filters = report->snapshot->junctions->n_filters > 0;

  wt_pages_add_section (pages, _ ("Trees and filters"), 2 * WT_TABLE_START_HEIGHT);
  if (report->trees != NULL)
    {
      wt_pages_add_paragraph (
          pages,
          has_filters
              ? _ ("Light is broadcast within a tree, and passes to another only through a filter.")
              : _ ("Light is broadcast within a tree. There is no filter, so it never passes to "
                   "another."));
      add_tree_table (report, meetings);
    }
  if (has_filters)
    {
      wt_pages_add_subheading (pages, _ ("Filters"), WT_TABLE_START_HEIGHT);
      add_filter_table (report, meetings, loads);
    }
  wt_pages_add_subheading (pages, _ ("Links"), WT_TABLE_START_HEIGHT);
}

void
wt_plan_report_add_trees (WtPlanReport *report)
{
  g_autofree guint *loads = wt_snapshot_count_loads (report->snapshot, NULL);

  if (wt_network_n_links (report->network) == 0)
    return;
  if (report->trees != NULL || report->snapshot->junctions->n_filters > 0)
    add_mesh (report, loads);
  else
    wt_pages_add_section (report->pages, _ ("Links"), WT_TABLE_START_HEIGHT);
  add_link_table (report, loads);
}
