/* The channel plan, with a row for each channel. */

#include "config.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "formats/export/wt-writers.h"
#include "formats/syntax/wt-strings.h"
#include "model/query/wt-channels.h"
#include "model/snapshot/wt-routes.h"
#include "optics/wt-reach.h"

/* The byte-order mark is what makes Excel read UTF-8. */
#define HEADER                                                                                     \
  "\xef\xbb\xbfrequest,name,from,to,wavelength,thz,nm,hops,km,status,"                             \
  "route,trees,width,two_way,locked,mode,diverse,gsnr_db,margin_db,best_mode\r\n"

/* A million rows of long names would take gigabytes. */
#define MAX_BYTES (120 * 1024 * 1024)

static void
append_text (GString *out, const char *text)
{
  wt_append_cell (g_string_append_c (out, ','), text, ",;\t");
}

static void
append_figure (GString *out, gboolean known, double figure, guint decimals)
{
  g_string_append_c (out, ',');
  if (known && isfinite (figure))
    wt_append_rounded (out, figure, decimals);
}

/* What the rows of one request share. */
typedef struct
{
  const WtSnapshot *snapshot;
  GHashTable *clashing;
  guint request;
  const WtRouteLength *route;
  const char *ending; /* the cells after the status */
} Rows;

static const char *const statuses[] = {
  [WT_CHANNEL_OK] = "ok",
  [WT_CHANNEL_UNROUTED] = "unrouted",
  [WT_CHANNEL_UNASSIGNED] = "unassigned",
  [WT_CHANNEL_CLASH] = "clash",
  [WT_CHANNEL_RESERVED] = "reserved",
  [WT_CHANNEL_OFF_GRID] = "off grid",
};

static void
append_row (GString *out, const Rows *rows, WtWavelength lowest)
{
  const WtNetwork *network = rows->snapshot->network;
  const WtRequestItem *request = wt_network_request (network, rows->request);
  const WtGrid *grid = &wt_network_header (network)->grid;
  WtRange slots = { lowest, lowest + request->width };
  gboolean on_grid = lowest != WT_NO_WAVELENGTH && wt_grid_holds (grid, slots.end - 1);

  wt_append_unsigned (out, rows->request);
  append_text (out, request->name != NULL ? request->name : "");
  append_text (out, wt_network_node (network, request->from)->name);
  append_text (out, wt_network_node (network, request->to)->name);
  append_figure (out, lowest != WT_NO_WAVELENGTH, lowest, 0);
  append_figure (out, on_grid, wt_grid_centre (grid, lowest, request->width), 5);
  append_figure (out, on_grid, wt_grid_nanometres (grid, lowest, request->width), 2);
  append_figure (out, rows->route->hops > 0, rows->route->hops, 0);
  append_figure (out, rows->route->km >= 0, rows->route->km, 2);
  append_text (
      out, statuses[wt_channel_get_status (rows->snapshot, rows->clashing, rows->request, lowest)]);
  g_string_append (g_string_append (out, rows->ending), "\r\n");
}

/* The tree number of each leg. */
static void
append_trees (GString *out, const WtSnapshot *snapshot, guint request)
{
  WtLeg leg = wt_problem_first_leg (snapshot->problem, request);

  if (!wt_problem_is_routed (snapshot->problem, request))
    return;
  for (guint i = 0; i < wt_route_count_legs (snapshot, request); i++, leg.number++)
    {
      guint link =
          wt_junctions_fibre_link (snapshot->junctions, wt_leg_get_ends (snapshot, leg).first);

      wt_append_unsigned (i > 0 ? g_string_append (out, " > ") : out,
                          wt_network_link (snapshot->network, link)->tree);
    }
}

static void
append_request_cells (GString *out, const WtSnapshot *snapshot, guint request, gboolean with_route)
{
  const WtRequestItem *item = wt_network_request (snapshot->network, request);
  g_autoptr (GString) route = g_string_new (NULL);

  if (with_route)
    wt_append_route (route, snapshot, request);
  append_text (out, route->str);
  append_trees (g_string_append_c (out, ','), snapshot, request);
  append_figure (out, TRUE, item->width, 0);
  append_text (out, item->two_way ? "true" : "false");
  append_text (out, item->locked ? "true" : "false");
  append_text (out, item->mode != NULL ? item->mode : "");
  append_text (out, item->diverse != NULL ? item->diverse : "");
}

/* Rounded down, so that a channel that fails never shows a margin of 0. */
static void
append_quality (GString *out, const WtQuality *quality)
{
  gboolean known = quality != NULL && wt_quality_is_known (quality);

  append_figure (out, known, known ? quality->gsnr_db : 0, 2);
  append_figure (out, known, known ? floor (100 * quality->margin_db) / 100 : 0, 2);
  append_text (out, known && quality->best_mode != NULL ? quality->best_mode->name : "");
}

/* Stops once it has passed MAX_BYTES. */
static void
append_rows (GString *out,
             const WtSnapshot *snapshot,
             const WtPlan *plan,
             const WtReach *reach,
             GHashTable *clashing,
             gboolean with_routes)
{
  g_autofree WtRouteLength *routes = wt_snapshot_measure_routes (snapshot);
  g_autoptr (GString) ending = g_string_new (NULL);

  for (guint r = 0; r < wt_network_n_requests (snapshot->network) && out->len <= MAX_BYTES; r++)
    {
      guint n_given = 0;
      const WtWavelength *given = plan != NULL ? wt_plan_get (plan, r, &n_given) : NULL;

      append_request_cells (g_string_truncate (ending, 0), snapshot, r, with_routes);
      append_quality (ending, reach != NULL ? &reach->requests[r] : NULL);
      for (guint i = 0;
           i < wt_network_request (snapshot->network, r)->count && out->len <= MAX_BYTES; i++)
        append_row (out, &(Rows){ snapshot, clashing, r, &routes[r], ending->str },
                    i < n_given ? given[i] : WT_NO_WAVELENGTH);
    }
}

GBytes *
wt_write_plan_csv (const WtSnapshot *snapshot, const WtPlan *plan, GError **error)
{
  g_return_val_if_fail (snapshot != NULL, NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  g_autoptr (GString) out = g_string_new (HEADER);
  g_autoptr (GHashTable) clashing = wt_find_clashing_channels (plan, error);
  g_autoptr (WtReach) reach = NULL;

  if (clashing == NULL)
    return NULL;
  reach = wt_reach_new (snapshot, NULL);
  append_rows (out, snapshot, plan, reach, clashing, TRUE);

  /* With no ring the ends tell the route, so a plan that is too large to be opened can spare it. */
  if (out->len > WT_MAX_FILE_BYTES && !snapshot->junctions->has_lit_ring)
    append_rows (g_string_assign (out, HEADER), snapshot, plan, reach, clashing, FALSE);
  if (out->len <= MAX_BYTES)
    return g_string_free_to_bytes (g_steal_pointer (&out));
  g_set_error_literal (error, WT_ERROR, WT_ERROR_LIMIT,
                       _ ("The channel plan would pass the limit of 120 MiB. Shorten the names of "
                          "the nodes and requests"));
  return NULL;
}
