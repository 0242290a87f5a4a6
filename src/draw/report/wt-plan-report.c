/* The report as a whole: its title, its contents, the order of its sections, and its file. */

#include "config.h"

#include "draw/report/wt-plan-report-private.h"

#include <glib/gi18n.h>

#include "model/query/wt-channels.h"

#define MAX_TITLE_CHARS 120
#define CONTENTS_ROW_HEIGHT 20.0
#define CONTENTS_ROWS 2
#define CONTENTS_COLUMNS 4
#define CONTENTS_GAP 16.0

/* More would crowd the map, and the table of links has them all. */
#define MAX_LINKS_WITH_LENGTHS 40

static void (*const sections[]) (WtPlanReport *) = {
  wt_plan_report_add_summary,     wt_plan_report_add_map,      wt_plan_report_add_trees,
  wt_plan_report_add_spectrum,    wt_plan_report_add_channels, wt_plan_report_add_margins,
  wt_plan_report_add_assumptions,
};

G_STATIC_ASSERT (G_N_ELEMENTS (sections) <= CONTENTS_ROWS * CONTENTS_COLUMNS);

void
wt_plan_report_set_km (const WtPlanReport *report, WtPageTable *table, guint column, double km)
{
  if (km >= 0)
    wt_page_table_printf (table, column, "%.1f", km);
  else if (report->has_lengths)
    wt_page_table_set (table, column, _ ("unknown"));
}

void
wt_paint_bullet (const WtMark *mark, WtPen *pen)
{
  wt_pen_disc (pen, wt_rect_centre (mark->box), 2.2, pen->inks.muted);
}

static void
add_line (WtPages *pages, const char *text, WtFont font, WtColour colour)
{
  wt_pages_put_text (pages, text, font, wt_pages_take (pages, wt_text_measure (text, font).height),
                     WT_TEXT_LEFT, colour);
}

static void
add_title (WtPlanReport *report, gboolean is_named)
{
  const WtInks *inks = wt_pages_get_inks (report->pages);
  const char *description = wt_network_header (report->network)->description;

  wt_pages_put_box (report->pages, wt_pages_take (report->pages, 4), 0, inks->band);
  wt_pages_skip (report->pages, 14);
  if (is_named)
    add_line (report->pages, _ ("Wavelength plan"), (WtFont){ 13.5, TRUE }, inks->band);
  add_line (report->pages, report->title, (WtFont){ 28, TRUE, WT_PAGE_TEXT_WIDTH }, inks->ink);
  wt_pages_skip (report->pages, 8);
  if (description != NULL && *description != '\0')
    wt_pages_add_paragraph (report->pages, description);
  wt_pages_skip (report->pages, 10);
}

static void
put_contents (WtPages *pages, WtRect area)
{
  const GArray *listed = wt_pages_get_sections (pages);
  const WtInks *inks = wt_pages_get_inks (pages);
  guint n_columns = (listed->len + CONTENTS_ROWS - 1) / CONTENTS_ROWS;
  double pitch = (area.width + CONTENTS_GAP) / n_columns;

  for (guint i = 0; i < listed->len; i++)
    {
      const WtSection *section = &g_array_index (listed, WtSection, i);
      guint column = i / CONTENTS_ROWS;
      WtRect box = { area.x + column * pitch, area.y + i % CONTENTS_ROWS * CONTENTS_ROW_HEIGHT,
                     pitch - CONTENTS_GAP, CONTENTS_ROW_HEIGHT - 2 };
      g_autofree char *number = g_strdup_printf ("%u", i + 1);
      /* Translators: short for “page”, in the contents of a report. */
      g_autofree char *page = g_strdup_printf (_ ("p. %u"), section->page + 1);

      wt_pages_put_text (pages, number, (WtFont){ WT_SMALL_FONT.size, TRUE }, box, WT_TEXT_LEFT,
                         inks->band);
      wt_pages_put_text (pages, section->title, WT_SMALL_FONT, (WtRect){ box.x + 12, box.y },
                         WT_TEXT_LEFT, inks->ink);
      wt_pages_put_text (pages, page, WT_SMALL_FONT, box, WT_TEXT_RIGHT, inks->muted);
      wt_pages_put_rule (pages, box, 0.12);
    }
}

static void
set_pages (WtPlanReport *report)
{
  const char *title = wt_network_header (report->network)->title;
  gboolean is_named = title != NULL && *title != '\0';
  WtRect contents;
  guint contents_page;

  report->title = wt_text_shorten (is_named ? title : _ ("Wavelength plan"), MAX_TITLE_CHARS);
  report->pages = wt_pages_new (report->title);
  add_title (report, is_named);
  contents = wt_pages_take (report->pages, CONTENTS_ROWS * CONTENTS_ROW_HEIGHT);
  contents_page = wt_pages_count (report->pages) - 1;
  for (guint i = 0; i < G_N_ELEMENTS (sections); i++)
    sections[i](report);
  wt_pages_return (report->pages, contents_page, contents.y);
  put_contents (report->pages, contents);
}

static void
estimate_reach (WtPlanReport *report)
{
  const WtReach *reach = report->reach = wt_reach_new (report->snapshot, NULL);

  if (reach == NULL || reach->worst == WT_NO_INDEX)
    return;
  report->trace = wt_noise_trace_new (reach, reach->worst);
  report->least_margin = fmin (reach->requests[reach->worst].margin_db, 0);
  for (guint r = 0; r < wt_network_n_requests (report->network); r++)
    if (wt_quality_is_known (&reach->requests[r]))
      report->greatest_margin = fmax (report->greatest_margin, reach->requests[r].margin_db);
}

static WtPicture *
draw (const WtPlanReport *report, const GArray *clashes, WtPictureView view, GError **error)
{
  WtPictureOptions options = WT_PICTURE_OPTIONS_INIT;
  WtSceneContent content = { .snapshot = report->snapshot,
                             .plan = report->plan,
                             .clashes = clashes,
                             .reach = report->reach,
                             .show_lengths =
                                 wt_network_n_links (report->network) <= MAX_LINKS_WITH_LENGTHS };

  options.view = view;
  return wt_picture_new (&content, &options, error);
}

WtPlanReport *
wt_plan_report_new (const WtSceneContent *content, GError **error)
{
  g_return_val_if_fail (content != NULL, NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  const WtSnapshot *snapshot = content->snapshot;
  g_autoptr (WtPlanReport) report = g_new0 (WtPlanReport, 1);

  report->snapshot = wt_snapshot_ref (snapshot);
  report->network = snapshot->network;
  report->plan =
      content->plan != NULL ? wt_plan_ref (content->plan) : wt_snapshot_new_plan (snapshot);
  report->routes = wt_snapshot_measure_routes (snapshot);
  report->trees = wt_fibre_trees_new (snapshot);
  report->has_lengths = wt_network_has_lengths (snapshot->network);
  estimate_reach (report);
  report->clashing = wt_find_clashing_channels (report->plan, error);
  if (report->clashing != NULL)
    report->map = draw (report, content->clashes, WT_PICTURE_NETWORK, error);
  if (report->map != NULL)
    report->spectrum = draw (report, content->clashes, WT_PICTURE_SPECTRUM, error);
  if (report->spectrum == NULL)
    return NULL;
  set_pages (report);
  return g_steal_pointer (&report);
}

void
wt_plan_report_free (WtPlanReport *report)
{
  g_return_if_fail (report != NULL);

  g_clear_pointer (&report->pages, wt_pages_free);
  g_clear_pointer (&report->trace, wt_noise_trace_free);
  g_clear_pointer (&report->reach, wt_reach_unref);
  g_clear_pointer (&report->clashing, g_hash_table_unref);
  wt_picture_free (report->spectrum);
  wt_picture_free (report->map);
  wt_fibre_trees_free (report->trees);
  wt_plan_unref (report->plan);
  wt_snapshot_unref (report->snapshot);
  g_free (report->routes);
  g_free (report->title);
  g_free (report);
}

guint
wt_plan_report_count_pages (const WtPlanReport *report)
{
  return wt_pages_count (report->pages);
}

WtRect
wt_plan_report_get_extents (const WtPlanReport *report, guint page)
{
  g_return_val_if_fail (page < wt_plan_report_count_pages (report), (WtRect){ 0 });

  return wt_pages_get_paper (report->pages, page);
}

void
wt_plan_report_paint (WtPlanReport *report, guint page, cairo_t *cr)
{
  g_return_if_fail (report != NULL && cr != NULL);

  wt_pages_paint (report->pages, page, cr);
}

GBytes *
wt_write_plan_report (const WtSceneContent *content, GError **error)
{
  g_autoptr (WtPlanReport) report = wt_plan_report_new (content, error);
  const GArray *listed;
  WtPdf *pdf;

  if (report == NULL)
    return NULL;
  listed = wt_pages_get_sections (report->pages);
  pdf = wt_pdf_new (report->title);

  for (guint page = 0; page < wt_pages_count (report->pages); page++)
    {
      wt_pages_paint (report->pages, page,
                      wt_pdf_begin_page (pdf, wt_pages_get_paper (report->pages, page)));
      wt_pdf_end_page (pdf);
    }
  for (guint i = 0; i < listed->len; i++)
    {
      const WtSection *section = &g_array_index (listed, WtSection, i);

      wt_pdf_add_bookmark (pdf, section->title, section->page, section->top);
    }
  return wt_pdf_finish (pdf, error);
}
