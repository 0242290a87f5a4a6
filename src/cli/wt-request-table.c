#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "cli/wt-request-table.h"
#include "cli/wt-terminal.h"
#include "formats/syntax/wt-strings.h"
#include "model/query/wt-channels.h"
#include "model/query/wt-wavelengths.h"
#include "model/snapshot/wt-routes.h"

#define GAP 2
#define MAX_ROWS 20000

/* A wider cell pushes the rest of its own row along, rather than widening every row. */
#define MAX_WIDTH 36

typedef enum
{
  COLUMN_NUMBER,
  COLUMN_FROM,
  COLUMN_TO,
  COLUMN_NAME,
  COLUMN_CHANNELS,
  COLUMN_WIDTH,
  COLUMN_HOPS,
  COLUMN_KM,
  COLUMN_WAVELENGTHS,
  COLUMN_TERAHERTZ,
  COLUMN_MODE,
  COLUMN_PATH_OSNR,
  COLUMN_OSNR,
  COLUMN_GSNR,
  COLUMN_MARGIN,
  COLUMN_BEST_MODE,
  COLUMN_NOTES,
  COLUMN_ROUTE,
  N_COLUMNS,
} Column;

static const struct
{
  const char *heading;
  gboolean is_figure;
} columns[N_COLUMNS] = {
  { "#", TRUE },         { N_ ("From") },           { N_ ("To") },
  { N_ ("Name") },       { N_ ("Channels"), TRUE }, { N_ ("Width"), TRUE },
  { N_ ("Hops"), TRUE }, { N_ ("km"), TRUE },       { N_ ("Wavelengths") },
  { N_ ("THz") },        { N_ ("Mode") },           { N_ ("Path OSNR"), TRUE },
  { "OSNR", TRUE },      { "GSNR", TRUE },          { N_ ("Margin"), TRUE },
  { N_ ("Fastest") },    { N_ ("Notes") },          { N_ ("Route") },
};

typedef struct
{
  const WtSnapshot *snapshot;
  const WtPlan *plan;
  const WtReach *reach;
  const WtRouteLength *routes;
  GString *text;           /* of the cell at hand, as it stands in the network */
  GString *cell;           /* the same, made safe */
  guint widths[N_COLUMNS]; /* 0 for a column that is left out */
} Table;

static GString *
separate (GString *cell)
{
  return cell->len > 0 ? g_string_append (cell, "; ") : cell;
}

static void
append_centre (GString *out, const WtGrid *grid, WtWavelength lowest, guint width)
{
  g_string_append_printf (out, "%.*f", wt_grid_count_decimals (grid, width),
                          wt_grid_centre (grid, lowest, width));
}

static void
append_channel (GString *out, const WtGrid *grid, WtWavelength wavelength)
{
  if (grid == NULL)
    wt_append_unsigned (out, wavelength);
  else
    append_centre (out, grid, wavelength, 1);
}

/* The slots of each channel, or if there is a @grid, its centre. */
static void
append_wide_channels (GString *out, const WtPlan *plan, guint request, const WtGrid *grid)
{
  guint n;
  const WtWavelength *given = wt_plan_get (plan, request, &n);
  guint width = wt_plan_get_width (plan, request);

  for (guint i = 0; i < n; i++)
    if (grid == NULL)
      g_string_append_printf (separate (out), "%u–%u", given[i], given[i] + width - 1);
    else if (wt_grid_holds (grid, given[i] + width - 1))
      append_centre (separate (out), grid, given[i], width);
    else
      g_string_append (separate (out), _ ("off grid"));
}

/* "1–3; 7", or if there is a @grid, the frequencies of those that are on it. */
static void
append_runs (GString *out, const WtPlan *plan, guint request, const WtGrid *grid)
{
  guint n;
  const WtWavelength *given = wt_plan_get (plan, request, &n);
  WtWavelength highest = grid != NULL ? grid->n_channels : G_MAXUINT;
  gboolean off_grid = FALSE;

  for (guint first = 0, last = 0; first < n; first = ++last)
    {
      off_grid |= given[first] > highest;
      if (given[first] > highest)
        continue;
      last +=
          MIN (wt_wavelengths_measure_run (given + first, n - first) - 1, highest - given[first]);
      append_channel (separate (out), grid, given[first]);
      if (last > first)
        append_channel (g_string_append (out, "–"), grid, given[last]);
    }
  if (off_grid)
    g_string_append (separate (out), _ ("off grid"));
}

static void
append_name (GString *out, const char *name)
{
  if (name != NULL)
    g_string_append (out, name);
}

static void
append_notes (GString *out, const WtRequestItem *item)
{
  if (item->two_way)
    g_string_append (out, _ ("two-way"));
  if (item->locked)
    g_string_append (separate (out), _ ("locked"));
}

static void
append_quality (GString *out, const WtQuality *quality, Column column)
{
  g_autofree char *margin = NULL;

  if (column == COLUMN_MODE)
    append_name (out, quality->mode != NULL ? quality->mode->name : NULL);
  else if (!wt_quality_is_known (quality))
    append_name (out, column != COLUMN_MARGIN                 ? NULL
                      : quality->verdict == WT_REACH_UNROUTED ? _ ("unrouted")
                                                              : _ ("unknown"));
  else if (column == COLUMN_MARGIN)
    g_string_append (out, margin = wt_format_margin (quality->margin_db));
  else if (column == COLUMN_BEST_MODE)
    g_string_append (out,
                     quality->best_mode != NULL ? quality->best_mode->name : C_ ("mode", "none"));
  else
    g_string_append_printf (out, "%.1f",
                            column == COLUMN_PATH_OSNR ? quality->path_osnr_db
                            : column == COLUMN_OSNR    ? quality->osnr_db
                                                       : quality->gsnr_db);
}

static void
write_cell (const Table *table, guint request, Column column, GString *out)
{
  const WtNetwork *network = table->snapshot->network;
  const WtRequestItem *item = wt_network_request (network, request);
  const WtRouteLength *route = &table->routes[request];

  if (column == COLUMN_NUMBER)
    wt_append_unsigned (out, request);
  else if (column == COLUMN_FROM || column == COLUMN_TO)
    append_name (out,
                 wt_network_node (network, column == COLUMN_FROM ? item->from : item->to)->name);
  else if (column == COLUMN_NAME)
    append_name (out, item->name);
  else if (column == COLUMN_CHANNELS)
    wt_append_unsigned (out, item->count);
  else if (column == COLUMN_WIDTH && table->snapshot->problem->widest > 1)
    wt_append_unsigned (out, item->width);
  else if (column >= COLUMN_MODE && column <= COLUMN_BEST_MODE && table->reach != NULL)
    append_quality (out, &table->reach->requests[request], column);
  else if (column == COLUMN_NOTES)
    append_notes (out, item);
  else if (column == COLUMN_ROUTE && table->snapshot->junctions->has_lit_ring
           && table->reach == NULL)
    wt_append_route (out, table->snapshot, request);
  else if (column == COLUMN_HOPS && route->hops > 0)
    wt_append_unsigned (out, route->hops);
  else if (column == COLUMN_KM && route->km >= 0)
    g_string_append_printf (out, "%.1f", route->km);
  else if (column == COLUMN_WAVELENGTHS && table->plan != NULL && route->hops == 0)
    g_string_append (out, _ ("unrouted"));
  else if ((column == COLUMN_WAVELENGTHS || column == COLUMN_TERAHERTZ) && table->plan != NULL)
    (item->width > 1 ? append_wide_channels : append_runs) (
        out, table->plan, request,
        column == COLUMN_TERAHERTZ ? &wt_network_header (network)->grid : NULL);
}

/* Sets the table's cell, to the heading if @request is WT_NO_REQUEST, and returns its width. */
static guint
fill_cell (Table *table, guint request, Column column)
{
  g_string_truncate (table->text, 0);
  if (request == WT_NO_REQUEST)
    g_string_append (table->text, _ (columns[column].heading));
  else
    write_cell (table, request, column, table->text);
  return wt_append_safely (g_string_truncate (table->cell, 0), table->text->str);
}

static void
widen (Table *table, guint request, Column column)
{
  guint width = fill_cell (table, request, column);

  table->widths[column] = CLAMP (width, table->widths[column], MAX_WIDTH);
}

static void
append_row (GString *out, Table *table, guint request)
{
  guint owed = 0;

  for (Column column = 0; column < N_COLUMNS; column++)
    {
      guint width;
      guint slack;

      if (table->widths[column] == 0)
        continue;
      width = fill_cell (table, request, column);
      slack = MAX (table->widths[column], width) - width;
      for (owed += columns[column].is_figure ? slack : 0; owed > 0 && width > 0; owed--)
        g_string_append_c (out, ' ');
      g_string_append (out, table->cell->str);
      owed += GAP + (columns[column].is_figure ? 0 : slack);
    }
  g_string_append_c (out, '\n');
}

static guint
get_member (const GArray *members, guint row)
{
  return members != NULL ? g_array_index (members, guint, row) : row;
}

static void
name_unmeasured_link (GString *out, const Table *table, const GArray *members, guint n_rows)
{
  const WtNetwork *network = table->snapshot->network;

  for (guint row = 0; row < n_rows; row++)
    if (table->routes[get_member (members, row)].n_unmeasured > 0)
      {
        g_autofree char *link = wt_network_describe_link (
            network, table->routes[get_member (members, row)].unmeasured_link);

        wt_append_line (out, _ ("A route has no km if it takes a link with no length, such as %s."),
                        link);
        return;
      }
}

static void
append_table (GString *out,
              const WtSnapshot *snapshot,
              const WtPlan *plan,
              const WtReach *reach,
              const GArray *members)
{
  guint n_members = members != NULL ? members->len : snapshot->problem->n_requests;
  guint n_rows = MIN (n_members, MAX_ROWS);
  g_autofree WtRouteLength *routes = wt_snapshot_measure_routes (snapshot);
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (GString) cell = g_string_new (NULL);
  Table table = { snapshot, plan, reach, routes, text, cell };

  if (n_rows == 0)
    return;
  for (Column column = 0; column < N_COLUMNS; column++)
    {
      for (guint row = 0; row < n_rows; row++)
        widen (&table, get_member (members, row), column);
      if (table.widths[column] > 0)
        widen (&table, WT_NO_REQUEST, column);
    }
  if (wt_network_count_channels (snapshot->network) == snapshot->problem->n_requests)
    table.widths[COLUMN_CHANNELS] = 0;

  append_row (out, &table, WT_NO_REQUEST);
  for (guint row = 0; row < n_rows; row++)
    append_row (out, &table, get_member (members, row));
  if (wt_network_has_lengths (snapshot->network))
    name_unmeasured_link (out, &table, members, n_rows);
  if (n_rows < n_members)
    wt_append_line (out,
                    ngettext ("%u more row is not shown. --json lists them all.",
                              "%u more rows are not shown. --json lists them all.",
                              n_members - n_rows),
                    n_members - n_rows);
  g_string_append_c (out, '\n');
}

void
wt_append_request_table (GString *out,
                         const WtSnapshot *snapshot,
                         const WtPlan *plan,
                         const GArray *members)
{
  g_return_if_fail (out != NULL && snapshot != NULL);

  append_table (out, snapshot, plan, NULL, members);
}

void
wt_append_quality_table (GString *out, const WtReach *reach)
{
  g_return_if_fail (out != NULL && reach != NULL);

  append_table (out, reach->snapshot, NULL, reach, NULL);
}
