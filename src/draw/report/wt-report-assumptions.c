/* What the figures of the report rest on. */

#include "config.h"

#include <glib/gi18n.h>

#include "draw/report/wt-plan-report-private.h"
#include "model/edit/wt-typed-values.h"

#define MAX_LISTED_RUNS 40

static void
assume (WtPlanReport *report, const char *text)
{
  wt_pages_add_item (report->pages, (WtMark){ wt_paint_bullet }, text);
}

static char *
describe_grid (const WtGrid *grid)
{
  int decimals = wt_grid_count_decimals (grid, 1);
  g_autofree char *first = g_strdup_printf ("%.*f", decimals, wt_grid_terahertz (grid, 1));
  g_autofree char *last =
      g_strdup_printf ("%.*f", decimals, wt_grid_terahertz (grid, grid->n_channels));

  return g_strdup_printf (
      grid->flexible ? _ ("The grid is the flexible one of ITU-T G.694.1, with slots of %g GHz. "
                          "Slot 1 is centred at %s THz, and the last, %u, at %s THz.")
                     : _ ("The grid is that of ITU-T G.694.1, with a spacing of %g GHz. Wavelength "
                          "1 is at %s THz, and the last, %u, at %s THz."),
      grid->spacing_ghz, first, grid->n_channels, last);
}

static char *
describe_reserved (const WtHeader *header)
{
  g_autofree char *runs =
      wt_format_slots (header->reserved, MIN (header->n_reserved, MAX_LISTED_RUNS));
  g_autofree char *list =
      g_strconcat (runs, header->n_reserved > MAX_LISTED_RUNS ? ", …" : "", NULL);

  return header->n_reserved > 0
             ? g_strdup_printf (_ ("Reserved slots, which must carry nothing: %s."), list)
             : NULL;
}

static void
add_network (WtPlanReport *report)
{
  const WtHeader *header = wt_network_header (report->network);
  const WtJunctions *junctions = report->snapshot->junctions;
  g_autofree char *grid = describe_grid (&header->grid);
  g_autofree char *reserved = describe_reserved (header);

  assume (report, _ ("A lit link is a pair of fibres, one for each direction. A passive site "
                     "copies the light that arrives on one link to all its other links in the same "
                     "tree, so a signal travels on past its receiver."));
  if (junctions->n_filters > 0)
    assume (report, _ ("A filter passes each channel only along its route, and blocks it "
                       "elsewhere. The channel must arrive there undisturbed, as at a receiver."));
  if (junctions->n_lit_links < wt_network_n_links (report->network))
    assume (report, _ ("A dark link carries nothing."));
  assume (report,
          _ ("A channel keeps its frequency from end to end. Two channels may share one only if "
             "neither’s light is on the fibre that brings the other to its receiver."));
  if (wt_network_has_locks (report->network))
    assume (report, _ ("Locked channels keep the wavelengths that they had, and any minimum is for "
                       "plans that keep them."));
  assume (report, grid);
  assume (report, reserved);
}

static void
add_line_table (WtPlanReport *report, const WtLine *line)
{
  enum
  {
    PARAMETER,
    VALUE,
    UNIT,
    N_COLUMNS
  };
  const WtPageColumn columns[N_COLUMNS] = { { _ ("Parameter") },
                                            { _ ("Value"), WT_CELLS_FIGURES },
                                            { _ ("Unit") } };
  g_autoptr (WtPageTable) table = wt_page_table_new (columns, N_COLUMNS);

  for (guint i = 0; i < WT_N_LINE_PARAMETERS; i++)
    {
      const WtParameter *parameter = &wt_line_parameters[i];

      wt_page_table_add_row (table, FALSE);
      wt_page_table_set (table, PARAMETER, _ (parameter->title));
      wt_page_table_printf (table, VALUE, "%g", wt_parameter_get (parameter, line));
      wt_page_table_set (table, UNIT, parameter->unit);
    }
  wt_pages_add_table (report->pages, table, WT_N_LINE_PARAMETERS);
}

static void
add_mode_table (WtPlanReport *report, const WtEquipment *equipment)
{
  WtPageColumn columns[1 + WT_N_MODE_PARAMETERS] = { { _ ("Mode") } };
  g_autoptr (WtPageTable) table = wt_page_table_new (columns, G_N_ELEMENTS (columns));

  for (guint i = 0; i < WT_N_MODE_PARAMETERS; i++)
    columns[1 + i] = (WtPageColumn){ _ (wt_mode_parameters[i].title), WT_CELLS_FIGURES };
  for (guint m = 0; m < equipment->n_modes; m++)
    {
      wt_page_table_add_row (table, FALSE);
      wt_page_table_set (table, 0, equipment->modes[m].name);
      for (guint i = 0; i < WT_N_MODE_PARAMETERS; i++)
        wt_page_table_printf (table, 1 + i, "%g %s",
                              wt_parameter_get (&wt_mode_parameters[i], &equipment->modes[m]),
                              wt_mode_parameters[i].unit);
    }
  wt_pages_add_table (report->pages, table, equipment->n_modes);
}

static void
add_signal (WtPlanReport *report)
{
  const WtEquipment *equipment = &wt_network_header (report->network)->equipment;
  WtPages *pages = report->pages;

  wt_pages_add_subheading (pages, _ ("Signal quality"), WT_TABLE_START_HEIGHT);
  assume (report,
          _ ("The margins are an estimate for a first design. They leave out dispersion, filter "
             "narrowing, crosstalk, Raman tilt, amplifier saturation and gain ripple, and any "
             "difference between one link’s fibre or amplifiers and another’s."));
  assume (report, _ ("Each link is cut into equal spans, and an amplifier makes up the loss of "
                     "each span and each site exactly."));
  assume (report, _ ("Nonlinear noise follows the Gaussian-noise model, with the band full. A "
                     "two-way request is judged by its worse direction."));

  wt_pages_add_subheading (pages, _ ("Line"), 2 * WT_TABLE_START_HEIGHT);
  if (wt_equipment_has_standard_line (equipment))
    wt_pages_add_paragraph (pages,
                            _ ("These are typical values, and not measurements of this network."));
  add_line_table (report, &equipment->line);

  wt_pages_add_subheading (pages, _ ("Transceiver modes"), 1.6 * WT_TABLE_START_HEIGHT);
  wt_pages_add_paragraph (pages, _ ("A request that names no mode has the first."));
  add_mode_table (report, equipment);
}

void
wt_plan_report_add_assumptions (WtPlanReport *report)
{
  g_autofree char *maker = g_strdup_printf (_ ("This report was made by Wavetree %s."), WT_VERSION);

  wt_pages_add_section (report->pages, _ ("Assumptions"), 1.6 * WT_TABLE_START_HEIGHT);
  add_network (report);
  assume (report, maker);
  if (wt_plan_report_has_margins (report))
    add_signal (report);
}
