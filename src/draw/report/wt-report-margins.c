/* The margins of the report: each request's signal quality, the worst first. */

#include "config.h"

#include <glib/gi18n.h>

#include "draw/plots/wt-noise-plot.h"
#include "draw/report/wt-plan-report-private.h"

#define BAR_WIDTH 84.0
#define BAR_HEIGHT 7.0
#define PLOT_WIDTH 420.0
#define PLOT_HEIGHT (WT_NOISE_PLOT_HEIGHT + 40)

enum
{
  NUMBER,
  REQUEST,
  KM,
  MODE,
  PATH_OSNR,
  OSNR,
  GSNR,
  MARGIN,
  BAR,
  FASTEST,
  N_COLUMNS
};

char *
wt_plan_report_explain_unknown (const WtPlanReport *report)
{
  const WtReach *reach = report->reach;

  if (reach == NULL)
    return g_strdup_printf (_ ("The margins are unknown: %s."),
                            wt_network_header (report->network)->equipment.fault);
  if (reach->n_unknown > 0 && !wt_network_has_lengths (report->network))
    return g_strdup_printf (_ ("The margins are unknown: %s."), _ ("no link has a length"));
  for (guint r = 0; r < wt_network_n_requests (report->network); r++)
    if (reach->requests[r].verdict != WT_REACH_UNROUTED
        && !wt_quality_is_known (&reach->requests[r]))
      {
        g_autofree char *name = wt_name_request (report->network, r);
        g_autofree char *cause = wt_reach_explain_unknown (reach, r);

        return g_strdup_printf (ngettext ("%u margin is unknown. It is that of %s: %s.",
                                          "%u margins are unknown, such as that of %s: %s.",
                                          reach->n_unknown),
                                reach->n_unknown, name, cause);
      }
  return NULL;
}

/* Known margins from the least up, then the others as they come. */
static int
compare_requests (gconstpointer first, gconstpointer second, gpointer data)
{
  const WtQuality *a = &((const WtReach *) data)->requests[*(const guint *) first];
  const WtQuality *b = &((const WtReach *) data)->requests[*(const guint *) second];
  double x = wt_quality_is_known (a) ? a->margin_db : INFINITY;
  double y = wt_quality_is_known (b) ? b->margin_db : INFINITY;

  return (x > y) - (x < y);
}

/* The mark's subject is the report, and its value the margin. All bars have one scale. */
static void
paint_bar (const WtMark *mark, WtPen *pen)
{
  const WtPlanReport *report = mark->subject;
  double least = report->least_margin;
  double scale = mark->box.width / fmax (report->greatest_margin - least, 1);
  double zero = mark->box.x - least * scale;
  double top = wt_rect_centre (mark->box).y - BAR_HEIGHT / 2;

  wt_pen_box (pen,
              wt_rect_spanning ((WtPoint){ zero, top },
                                (WtPoint){ zero + mark->value * scale, top + BAR_HEIGHT }),
              0, wt_margin_get_colour (mark->value, &pen->inks));
  wt_pen_box (pen, (WtRect){ zero - 0.4, top - 3, 0.8, BAR_HEIGHT + 6 }, 0, pen->inks.ink);
}

static void
add_row (const WtPlanReport *report, WtPageTable *table, guint request)
{
  const WtQuality *quality = &report->reach->requests[request];
  g_autofree char *name = wt_name_request (report->network, request);
  g_autofree char *margin = NULL;

  wt_page_table_add_row (table, FALSE);
  wt_page_table_printf (table, NUMBER, "%u", request);
  wt_page_table_set (table, REQUEST, name);
  wt_page_table_set (table, MODE,
                     quality->mode != NULL ? quality->mode->name
                                           : wt_network_request (report->network, request)->mode);
  if (quality->verdict != WT_REACH_UNROUTED)
    wt_plan_report_set_km (report, table, KM, report->routes[request].km);
  if (!wt_quality_is_known (quality))
    {
      wt_page_table_set (table, MARGIN,
                         quality->verdict == WT_REACH_UNROUTED ? _ ("unrouted") : _ ("unknown"));
      return;
    }
  margin = wt_format_margin (quality->margin_db);
  wt_page_table_printf (table, PATH_OSNR, "%.1f", quality->path_osnr_db);
  wt_page_table_printf (table, OSNR, "%.1f", quality->osnr_db);
  wt_page_table_printf (table, GSNR, "%.1f", quality->gsnr_db);
  wt_page_table_set (table, MARGIN, margin);
  wt_page_table_set_sign (table, BAR,
                          (WtMark){ paint_bar, .value = quality->margin_db, .subject = report });
  wt_page_table_set (table, FASTEST,
                     quality->best_mode != NULL ? quality->best_mode->name : C_ ("mode", "none"));
  if (quality->verdict == WT_REACH_FAILS)
    wt_page_table_set_alarm (table, MARGIN);
}

static void
add_table (WtPlanReport *report)
{
  const WtPageColumn columns[N_COLUMNS] = {
    [NUMBER] = { "#", WT_CELLS_FIGURES },
    [REQUEST] = { _ ("Request") },
    [KM] = { _ ("km"), WT_CELLS_FIGURES },
    [MODE] = { _ ("Mode") },
    [PATH_OSNR] = { _ ("Path OSNR"), WT_CELLS_FIGURES },
    [OSNR] = { "OSNR", WT_CELLS_FIGURES },
    [GSNR] = { "GSNR", WT_CELLS_FIGURES },
    [MARGIN] = { _ ("Margin"), WT_CELLS_FIGURES },
    [BAR] = { "", WT_CELLS_FIGURES, BAR_WIDTH },
    [FASTEST] = { _ ("Fastest") },
  };
  g_autoptr (WtPageTable) table = wt_page_table_new (columns, N_COLUMNS);
  g_autoptr (GArray) order = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint r = 0; r < wt_network_n_requests (report->network); r++)
    g_array_append_val (order, r);
  g_array_sort_with_data (order, compare_requests, report->reach);
  for (guint i = 0; i < MIN (order->len, WT_MAX_TABLE_ROWS); i++)
    add_row (report, table, g_array_index (order, guint, i));
  wt_pages_add_table (report->pages, table, order->len);
}

static void
paint_noise (const WtMark *mark, WtPen *pen)
{
  const WtPlanReport *report = mark->subject;

  wt_paint_noise_plot (pen->cr, &pen->theme, mark->box, report->trace, report->network);
}

static void
add_worst (WtPlanReport *report)
{
  const WtReach *reach = report->reach;

  g_autofree char *summary = wt_reach_summarise (reach);
  g_autofree char *name = wt_name_request (report->network, reach->worst);
  g_autofree char *margin = wt_format_margin (reach->requests[reach->worst].margin_db);
  g_autofree char *least =
      g_strdup_printf (reach->n_unknown > 0 ? _ ("The least known margin is %s, on %s.")
                                            : _ ("The least margin is %s, on %s."),
                       margin, name);
  g_autofree char *cause = wt_noise_trace_explain (report->trace, report->network);
  g_autofree char *text = g_strjoin (" ", summary, least, cause, NULL);
  WtRect plot;

  wt_pages_add_paragraph (report->pages, text);
  plot = wt_pages_take (report->pages, PLOT_HEIGHT);
  plot = wt_rect_centred (wt_rect_centre (plot), PLOT_WIDTH, WT_NOISE_PLOT_HEIGHT + 20);
  wt_pages_put (report->pages, (WtMark){ paint_noise, plot, .subject = report });
}

void
wt_plan_report_add_margins (WtPlanReport *report)
{
  g_autofree char *unknown = wt_plan_report_explain_unknown (report);

  /* Otherwise the summary has said all that there is to say. */
  if (!wt_plan_report_has_margins (report))
    return;
  wt_pages_add_section (report->pages, _ ("Margins"), PLOT_HEIGHT + 2 * WT_TABLE_START_HEIGHT);
  add_worst (report);
  wt_pages_add_paragraph (report->pages, unknown);
  wt_pages_add_paragraph (
      report->pages,
      _ ("Figures are in dB, with noise in 12.5 GHz. Path OSNR counts only a channel’s own "
         "transmitter and the amplifiers on its route. OSNR adds the noise that passive sites "
         "funnel in from other branches, and GSNR the nonlinear noise. The margin is what the GSNR "
         "has beyond the mode’s need and the safety margin. The last column is the fastest mode "
         "that would reach."));
  add_table (report);
}
