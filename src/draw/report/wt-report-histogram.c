/* The chart in the report of how many requests have each margin. */

#include "config.h"

#include <glib/gi18n.h>

#include "draw/report/wt-plan-report-private.h"

#define MIN_REQUESTS 30
#define MAX_BINS 24
#define MIN_BINS 8
#define HEIGHT 150.0
#define LABEL_HEIGHT 16.0

/* Bin i holds the margins from (first + i) × step up to the next, so 0 dB is always an edge. */
typedef struct
{
  double step;
  double first;
  guint n_bins;
  guint counts[MAX_BINS];
  guint n_requests;
  guint tallest;
} Bins;

static Bins
fill_bins (const WtPlanReport *report)
{
  const WtReach *reach = report->reach;
  double least = report->least_margin;
  Bins bins = { .step = 1 };

  while (floor (report->greatest_margin / bins.step) - floor (least / bins.step) >= MAX_BINS)
    bins.step *= 2;
  bins.first = floor (least / bins.step);
  bins.n_bins =
      MAX ((guint) (floor (report->greatest_margin / bins.step) - bins.first) + 1, MIN_BINS);
  for (guint r = 0; r < wt_network_n_requests (report->network); r++)
    if (wt_quality_is_known (&reach->requests[r]))
      {
        guint bin = (guint) (floor (reach->requests[r].margin_db / bins.step) - bins.first);

        bins.counts[bin]++;
        bins.n_requests++;
        bins.tallest = MAX (bins.tallest, bins.counts[bin]);
      }
  return bins;
}

static void
put_number (WtPages *pages, double number, WtPoint top, WtColour colour)
{
  g_autofree char *text = g_strdup_printf ("%s%.0f", number < 0 ? "−" : "", fabs (number));

  wt_pages_put_text (pages, text, (WtFont){ 10 }, (WtRect){ top.x, top.y }, WT_TEXT_CENTRE, colour);
}

void
wt_plan_report_add_histogram (WtPlanReport *report)
{
  WtPages *pages = report->pages;
  const WtInks *inks = wt_pages_get_inks (pages);
  Bins bins;
  WtRect area;
  double pitch, ground;

  if (!wt_plan_report_has_margins (report))
    return;
  bins = fill_bins (report);
  if (bins.n_requests < MIN_REQUESTS)
    return;
  wt_pages_add_subheading (pages, _ ("Requests by margin, in dB"), HEIGHT);
  area = wt_pages_take (pages, HEIGHT);
  area = (WtRect){ area.x + 10, area.y + LABEL_HEIGHT, area.width - 20,
                   area.height - 2 * LABEL_HEIGHT };
  pitch = area.width / bins.n_bins;
  ground = area.y + area.height;
  for (guint i = 0; i < bins.n_bins; i++)
    if (bins.counts[i] > 0)
      {
        double height = fmax (area.height * bins.counts[i] / bins.tallest, 2);
        WtRect bar = { area.x + i * pitch + 1, ground - height, pitch - 2, height };

        wt_pages_put_box (pages, bar, 0, wt_margin_get_colour (bins.first + i, inks));
        put_number (pages, bins.counts[i],
                    (WtPoint){ wt_rect_centre (bar).x, bar.y - LABEL_HEIGHT }, inks->ink);
      }
  wt_pages_put_rule (pages, area, 0.6);
  for (guint i = 0; i <= bins.n_bins; i++)
    put_number (pages, (bins.first + i) * bins.step, (WtPoint){ area.x + i * pitch, ground + 2 },
                inks->muted);
}
