/* The channel table of the report, with a row for each channel. */

#include "config.h"

#include <glib/gi18n.h>

#include "draw/report/wt-plan-report-private.h"
#include "model/query/wt-channels.h"
#include "util/wt-sort.h"

#define SWATCH_WIDTH 14.0

/* A longer route would fill much of a page. Where the ends tell the route, it is worth less room.
 */
#define MAX_LISTED_HOPS 100
#define MAX_PLAIN_HOPS 6

enum
{
  NUMBER,
  REQUEST,
  SLOTS,
  TERAHERTZ,
  NANOMETRES,
  KM,
  HOPS,
  TREES,
  ROUTE,
  NOTES,
  N_COLUMNS
};

static const char *const faults[] = {
  [WT_CHANNEL_UNROUTED] = N_ ("unrouted"), [WT_CHANNEL_UNASSIGNED] = N_ ("no wavelength"),
  [WT_CHANNEL_CLASH] = N_ ("clash"),       [WT_CHANNEL_RESERVED] = N_ ("reserved slot"),
  [WT_CHANNEL_OFF_GRID] = N_ ("off grid"),
};

/* What all rows share. */
typedef struct
{
  int decimals; /* as many as any frequency needs, so that the column lines up */
  gboolean lists_routes;
  gboolean has_two_way;
} Form;

static void
paint_swatch (const WtMark *mark, WtPen *pen)
{
  wt_pen_disc (pen, (WtPoint){ mark->box.x + 4.5, wt_rect_centre (mark->box).y }, 4.5,
               mark->colour);
}

static void
set_notes (WtPageTable *table, const WtRequestItem *item, WtChannelStatus status, gboolean is_first)
{
  g_autoptr (GString) notes = g_string_new (status != WT_CHANNEL_OK ? _ (faults[status]) : NULL);

  if (item->locked)
    g_string_append (wt_list_add_comma (notes), _ ("locked"));
  if (item->diverse != NULL && is_first)
    g_string_append_printf (wt_list_add_comma (notes), _ ("group “%s”"), item->diverse);
  wt_page_table_set (table, NOTES, notes->str);
  if (status != WT_CHANNEL_OK)
    wt_page_table_set_alarm (table, NOTES);
}

static void
set_wavelength (const WtPlanReport *report,
                WtPageTable *table,
                WtWavelength lowest,
                guint width,
                int decimals)
{
  const WtGrid *grid = &wt_network_header (report->network)->grid;

  if (width > 1)
    wt_page_table_printf (table, SLOTS, "%u–%u", lowest, lowest + width - 1);
  else
    wt_page_table_printf (table, SLOTS, "%u", lowest);
  wt_page_table_set_sign (
      table, SLOTS,
      (WtMark){ paint_swatch, .colour = wt_theme_wavelength (&WT_THEME_LIGHT, lowest) });
  if (!wt_grid_holds (grid, lowest + width - 1))
    return;
  wt_page_table_printf (table, TERAHERTZ, "%.*f", decimals, wt_grid_centre (grid, lowest, width));
  wt_page_table_printf (table, NANOMETRES, "%.2f", wt_grid_nanometres (grid, lowest, width));
}

static void
set_trees (const WtPlanReport *report, WtPageTable *table, guint request)
{
  const WtSnapshot *snapshot = report->snapshot;
  g_autoptr (GString) names = g_string_new (NULL);
  WtLeg leg = wt_problem_first_leg (snapshot->problem, request);

  for (guint i = 0; i < wt_route_count_legs (snapshot, request); i++, leg.number++)
    {
      const WtFibreTree *tree =
          wt_fibre_trees_find (report->trees, wt_leg_get_ends (snapshot, leg).first);

      if (tree != NULL)
        g_string_append (wt_list_add_comma (names), tree->name);
    }
  wt_page_table_set (table, TREES, names->str);
}

static void
set_route (const WtPlanReport *report, WtPageTable *table, guint request, const Form *form)
{
  const WtRouteLength *length = &report->routes[request];
  g_autoptr (GString) route = g_string_new (NULL);

  if (length->hops == 0)
    return;
  wt_plan_report_set_km (report, table, KM, length->km);
  set_trees (report, table, request);
  if (!form->lists_routes || length->hops > MAX_LISTED_HOPS)
    wt_page_table_printf (table, HOPS, "%u", length->hops);
  else
    wt_append_route (route, report->snapshot, request);
  wt_page_table_set (table, ROUTE, route->str);
}

/* Adds at most @n_rows, and returns how many. */
static guint
add_rows (const WtPlanReport *report,
          WtPageTable *table,
          guint request,
          guint n_rows,
          const Form *form)
{
  const WtRequestItem *item = wt_network_request (report->network, request);
  g_autofree char *name = wt_name_request (report->network, request);
  guint n_given;
  const WtWavelength *planned = wt_plan_get (report->plan, request, &n_given);
  g_autofree WtWavelength *given = g_memdup2 (planned, n_given * sizeof *planned);

  wt_sort_numbers (given, n_given);
  n_rows = MIN (n_rows, item->count);
  for (guint i = 0; i < n_rows; i++)
    {
      WtWavelength lowest = i < n_given ? given[i] : WT_NO_WAVELENGTH;

      wt_page_table_add_row (table, i > 0);
      wt_page_table_printf (table, NUMBER, "%u", request);
      wt_page_table_set (table, REQUEST, name);
      if (lowest != WT_NO_WAVELENGTH)
        set_wavelength (report, table, lowest, item->width, form->decimals);
      if (i == 0)
        set_route (report, table, request, form);
      set_notes (table, item,
                 wt_channel_get_status (report->snapshot, report->clashing, request, lowest),
                 i == 0);
    }
  return n_rows;
}

static Form
choose_form (const WtPlanReport *report)
{
  const WtGrid *grid = &wt_network_header (report->network)->grid;
  Form form = { .lists_routes = TRUE };

  for (guint r = 0; r < wt_network_n_requests (report->network); r++)
    {
      const WtRequestItem *item = wt_network_request (report->network, r);

      form.decimals = MAX (form.decimals, wt_grid_count_decimals (grid, item->width));
      form.has_two_way |= item->two_way;
      if (report->routes[r].hops > MAX_PLAIN_HOPS && !report->snapshot->junctions->has_lit_ring)
        form.lists_routes = FALSE;
    }
  return form;
}

void
wt_plan_report_add_channels (WtPlanReport *report)
{
  gboolean is_wide = report->snapshot->problem->widest > 1;
  const WtPageColumn columns[N_COLUMNS] = {
    [NUMBER] = { "#", WT_CELLS_FIGURES },
    [REQUEST] = { _ ("Request") },
    [SLOTS] = { is_wide ? _ ("Slots") : "λ", WT_CELLS_FIGURES, SWATCH_WIDTH },
    [TERAHERTZ] = { _ ("THz"), WT_CELLS_FIGURES },
    [NANOMETRES] = { "nm", WT_CELLS_FIGURES },
    [KM] = { _ ("km"), WT_CELLS_FIGURES },
    [HOPS] = { _ ("Hops"), WT_CELLS_FIGURES },
    [TREES] = { _ ("Trees") },
    [ROUTE] = { _ ("Route") },
    [NOTES] = { _ ("Notes") },
  };
  g_autoptr (WtPageTable) table = wt_page_table_new (columns, N_COLUMNS);
  guint n_requests = wt_network_n_requests (report->network);
  Form form = choose_form (report);
  guint n_rows = 0;

  if (n_requests == 0)
    return;
  for (guint r = 0; r < n_requests && n_rows < WT_MAX_TABLE_ROWS; r++)
    n_rows += add_rows (report, table, r, WT_MAX_TABLE_ROWS - n_rows, &form);
  wt_pages_add_section (report->pages, _ ("Channel table"), 2 * WT_TABLE_START_HEIGHT);
  wt_pages_add_paragraph (report->pages,
                          form.has_two_way
                              ? _ ("Each row is a channel, with its centre frequency. One marked ↔ "
                                   "also runs back along its route, on the same frequency.")
                              : _ ("Each row is a channel, with its centre frequency."));
  wt_pages_add_table (report->pages, table, wt_network_count_channels (report->network));
}
