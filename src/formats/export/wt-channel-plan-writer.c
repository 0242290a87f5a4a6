/* The channel plan, with a row for each channel. */

#include "config.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "formats/export/wt-writers.h"
#include "formats/syntax/wt-strings.h"
#include "model/snapshot/wt-routes.h"
#include "solve/check/wt-check.h"

/* The byte-order mark is what makes Excel read UTF-8. */
#define HEADER "\xef\xbb\xbfrequest,name,from,to,wavelength,thz,nm,hops,km,status\r\n"

/* A million rows of long names would take gigabytes. */
#define MAX_BYTES (120 * 1024 * 1024)

#define MAX_CLASHES 100000

static gint64
key_of (guint request, WtWavelength wavelength)
{
  return (gint64) request << 32 | wavelength;
}

/* The keys of the channels that clash, as only those of a plan made by hand can. */
static GHashTable *
find_clashing (const WtPlan *plan, GError **error)
{
  g_autoptr (GArray) clashes = plan != NULL ? wt_plan_find_clashes (plan, MAX_CLASHES) : NULL;
  GHashTable *keys;

  if (clashes != NULL && clashes->len == MAX_CLASHES)
    {
      g_set_error_literal (error, WT_ERROR, WT_ERROR_LIMIT,
                           _ ("The plan has too many clashes to mark them all"));
      return NULL;
    }
  keys = g_hash_table_new_full (g_int64_hash, g_int64_equal, g_free, NULL);
  for (guint i = 0; clashes != NULL && i < clashes->len; i++)
    {
      WtClash clash = g_array_index (clashes, WtClash, i);

      g_hash_table_add (keys, g_memdup2 (&(gint64){ key_of (clash.disturber, clash.wavelength) },
                                         sizeof (gint64)));
      g_hash_table_add (
          keys, g_memdup2 (&(gint64){ key_of (clash.victim, clash.wavelength) }, sizeof (gint64)));
    }
  return keys;
}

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

static const char *
describe_status (const WtGrid *grid,
                 const WtRouteLength *route,
                 WtWavelength wavelength,
                 gboolean clashes)
{
  if (clashes)
    return "clash";
  if (route->hops == 0)
    return "unrouted";
  if (wavelength == WT_NO_WAVELENGTH)
    return "unassigned";
  return wt_grid_holds (grid, wavelength) ? "ok" : "off grid";
}

static void
append_row (GString *out,
            const WtNetwork *network,
            guint index,
            const WtRouteLength *route,
            WtWavelength wavelength,
            GHashTable *clashing)
{
  const WtRequestItem *request = wt_network_request (network, index);
  const WtGrid *grid = &wt_network_header (network)->grid;
  gboolean on_grid = wt_grid_holds (grid, wavelength);

  wt_append_unsigned (out, index);
  append_text (out, request->name != NULL ? request->name : "");
  append_text (out, wt_network_node (network, request->from)->name);
  append_text (out, wt_network_node (network, request->to)->name);
  append_figure (out, wavelength != WT_NO_WAVELENGTH, wavelength, 0);
  append_figure (out, on_grid, wt_grid_terahertz (grid, wavelength), 4);
  append_figure (out, on_grid, wt_grid_nanometres (grid, wavelength, 1), 2);
  append_figure (out, route->hops > 0, route->hops, 0);
  append_figure (out, route->km >= 0, route->km, 2);
  append_text (out, describe_status (
                        grid, route, wavelength,
                        g_hash_table_contains (clashing, &(gint64){ key_of (index, wavelength) })));
  g_string_append (out, "\r\n");
}

GBytes *
wt_write_plan_csv (const WtSnapshot *snapshot, const WtPlan *plan, GError **error)
{
  g_return_val_if_fail (snapshot != NULL, NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  g_autofree WtRouteLength *routes = wt_snapshot_measure_routes (snapshot);
  g_autoptr (GString) out = g_string_new (HEADER);
  g_autoptr (GHashTable) clashing = find_clashing (plan, error);

  if (clashing == NULL)
    return NULL;
  for (guint r = 0; r < wt_network_n_requests (snapshot->network); r++)
    {
      guint n_given = 0;
      const WtWavelength *given = plan != NULL ? wt_plan_get (plan, r, &n_given) : NULL;

      for (guint i = 0;
           i < wt_network_request (snapshot->network, r)->count && out->len <= MAX_BYTES; i++)
        append_row (out, snapshot->network, r, &routes[r],
                    i < n_given ? given[i] : WT_NO_WAVELENGTH, clashing);
    }
  if (out->len <= MAX_BYTES)
    return g_string_free_to_bytes (g_steal_pointer (&out));
  g_set_error_literal (error, WT_ERROR, WT_ERROR_LIMIT,
                       _ ("The channel plan would pass the limit of 120 MiB. Shorten the names of "
                          "the nodes and requests"));
  return NULL;
}
