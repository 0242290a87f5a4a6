/* The summary of the report: a few figures, and what is sound or amiss. */

#include "config.h"

#include <glib/gi18n.h>

#include "draw/report/wt-plan-report-private.h"
#include "draw/spectrum/wt-spectrum-scene.h"
#include "model/query/wt-faults.h"
#include "model/query/wt-modes.h"
#include "model/query/wt-wavelengths.h"

#define TILE_HEIGHT 66.0
#define TILE_GAP 8.0
#define TILE_PADDING 11.0
#define MAX_TILES 5
#define GRID_HEIGHT 13.0
#define SIGN_RADIUS 6.5

typedef struct
{
  char *figure;
  const char *caption;
  gboolean alarm;
} Tile;

typedef enum
{
  VERDICT_SOUND,
  VERDICT_NOTE,
  VERDICT_FAULT,
} Verdict;

static Tile
count (guint n, const char *caption)
{
  return (Tile){ g_strdup_printf ("%u", n), caption };
}

static guint
fill_tiles (const WtPlanReport *report, Tile tiles[MAX_TILES])
{
  const WtGrid *grid = &wt_network_header (report->network)->grid;
  guint n_used = report->plan->n_wavelengths;
  guint highest = wt_plan_highest_wavelength (report->plan);
  guint n_channels = (guint) wt_network_count_channels (report->network);
  guint n_filters = report->snapshot->junctions->n_filters;
  guint n_sites = wt_network_n_nodes (report->network);
  guint n = 0;

  tiles[n++] = count (n_used, report->snapshot->problem->widest > 1
                                  ? ngettext ("slot", "slots", n_used)
                                  : ngettext ("wavelength", "wavelengths", n_used));
  tiles[n++] = (Tile){ g_strdup_printf ("%u / %u", highest, grid->n_channels), _ ("of the grid"),
                       highest > grid->n_channels };
  tiles[n++] = count (n_channels, ngettext ("channel", "channels", n_channels));
  tiles[n++] = n_filters > 0 ? count (n_filters, ngettext ("filter", "filters", n_filters))
                             : count (n_sites, ngettext ("site", "sites", n_sites));
  if (wt_plan_report_has_margins (report))
    tiles[n++] =
        (Tile){ wt_format_margin (report->reach->requests[report->reach->worst].margin_db),
                report->reach->n_unknown > 0 ? _ ("least known margin") : _ ("least margin"),
                report->reach->n_failing > 0 };
  return n;
}

static WtFont
fit_font (const char *text, WtFont font, double width)
{
  while (font.size > 6 && wt_text_measure (text, font).width > width)
    font.size -= 0.5;
  return font;
}

static void
add_tiles (WtPlanReport *report)
{
  WtPages *pages = report->pages;
  const WtInks *inks = wt_pages_get_inks (pages);
  Tile tiles[MAX_TILES];
  guint n_tiles = fill_tiles (report, tiles);
  WtRect row = wt_pages_take (pages, TILE_HEIGHT);
  double pitch = (row.width + TILE_GAP) / n_tiles;

  for (guint i = 0; i < n_tiles; i++)
    {
      WtRect box = { row.x + i * pitch, row.y, pitch - TILE_GAP, row.height };
      WtRect inner = wt_rect_grow (box, -TILE_PADDING);
      WtColour colour = tiles[i].alarm ? inks->alarm : inks->band;

      wt_pages_put_box (pages, box, 5, wt_colour_mix (inks->paper, colour, 0.07));
      inner.y -= 4;
      wt_pages_put_text (pages, tiles[i].figure,
                         fit_font (tiles[i].figure, (WtFont){ 23, TRUE }, inner.width), inner,
                         WT_TEXT_LEFT, colour);
      inner.y += 33;
      wt_pages_put_text (pages, tiles[i].caption,
                         fit_font (tiles[i].caption, WT_SMALL_FONT, inner.width), inner,
                         WT_TEXT_LEFT, inks->ink);
      g_free (tiles[i].figure);
    }
  wt_pages_skip (pages, TILE_GAP);
}

/* The grid from end to end, slot by slot. The subject is the report. */
static void
paint_grid (const WtMark *mark, WtPen *pen)
{
  const WtPlanReport *report = mark->subject;
  guint n_slots = wt_network_header (report->network)->grid.n_channels;
  g_autoptr (GArray) used = wt_plan_list_slots (report->plan);
  double pitch = mark->box.width / n_slots;

  for (WtWavelength slot = 1; slot <= n_slots; slot++)
    {
      WtRange own = { slot, slot + 1 };
      WtRect box = { mark->box.x + (slot - 1) * pitch, mark->box.y, fmax (0.8 * pitch, pitch - 2),
                     mark->box.height };
      WtColour colour = wt_colour_mix (pen->inks.paper, pen->inks.ink, 0.1);

      if (wt_slots_find (used, own) != WT_NO_WAVELENGTH)
        colour = pen->inks.band;
      else if (wt_slots_find (report->snapshot->problem->reserved, own) != WT_NO_WAVELENGTH)
        {
          box = (WtRect){ box.x, wt_rect_centre (box).y - 1, pitch, 2 };
          colour = pen->inks.muted;
        }
      wt_pen_box (pen, box, 0, colour);
    }
}

static void
add_grid (WtPlanReport *report)
{
  WtPages *pages = report->pages;
  const WtHeader *header = wt_network_header (report->network);
  WtColour muted = wt_pages_get_inks (pages)->muted;
  g_autofree char *first = wt_format_frequency (&header->grid, (WtRange){ 1, 2 });
  g_autofree char *last = wt_format_frequency (
      &header->grid, (WtRange){ header->grid.n_channels, header->grid.n_channels + 1 });
  WtRect box = wt_pages_take (pages, 3 * GRID_HEIGHT);
  WtFont font = { 10 };

  box.height = GRID_HEIGHT;
  wt_pages_put (pages, (WtMark){ paint_grid, box, .subject = report });
  box.y += GRID_HEIGHT + 2;
  wt_pages_put_text (pages, first, font, box, WT_TEXT_LEFT, muted);
  wt_pages_put_text (pages,
                     header->n_reserved > 0
                         ? _ ("The grid: dark where it is in use, and a line where it is reserved")
                         : _ ("The grid: dark where it is in use"),
                     font, box, WT_TEXT_CENTRE, muted);
  wt_pages_put_text (pages, last, font, box, WT_TEXT_RIGHT, muted);
}

/* A tick, a dot or an exclamation mark. */
static void
paint_verdict (const WtMark *mark, WtPen *pen)
{
  WtPoint centre = wt_rect_centre (mark->box);

  if (mark->value == VERDICT_FAULT)
    wt_pen_alarm (pen, centre, SIGN_RADIUS);
  else if (mark->value == VERDICT_NOTE)
    wt_paint_bullet (mark, pen);
  else
    {
      wt_pen_disc (pen, centre, SIGN_RADIUS, wt_colour_from_hex (0x1b8553));
      cairo_move_to (pen->cr, centre.x - 3, centre.y + 0.2);
      cairo_rel_line_to (pen->cr, 2.1, 2.2);
      cairo_rel_line_to (pen->cr, 3.9, -4.6);
      wt_pen_stroke (pen, 1.5, pen->inks.paper, WT_DASH_NONE);
    }
}

/* Frees @text, which may be NULL. */
static void
find (WtPlanReport *report, Verdict verdict, char *text)
{
  wt_pages_add_item (report->pages, (WtMark){ paint_verdict, .value = verdict }, text);
  g_free (text);
}

static char *
join (char *first, char *second)
{
  char *both = g_strjoin (" ", first, second, NULL);

  g_free (first);
  g_free (second);
  return both;
}

static char *
describe_size (const WtPlanReport *report)
{
  guint n_sites = wt_network_n_nodes (report->network);
  guint n_lit = report->snapshot->junctions->n_lit_links;
  guint n_dark = wt_network_n_links (report->network) - n_lit;
  guint n_requests = wt_network_n_requests (report->network);
  GString *text = g_string_new (NULL);

  g_string_append_printf (text, ngettext ("%u site", "%u sites", n_sites), n_sites);
  g_string_append_printf (wt_list_add_comma (text), ngettext ("%u lit link", "%u lit links", n_lit),
                          n_lit);
  if (report->trees != NULL)
    g_string_append_printf (wt_list_add_comma (text),
                            ngettext ("%u tree", "%u trees", report->trees->n_trees),
                            report->trees->n_trees);
  if (n_dark > 0)
    g_string_append_printf (wt_list_add_comma (text),
                            ngettext ("%u dark link", "%u dark links", n_dark), n_dark);
  g_string_append_printf (wt_list_add_comma (text),
                          ngettext ("%u request", "%u requests", n_requests), n_requests);
  return g_string_free (g_string_append_c (text, '.'), FALSE);
}

static char *
describe_clash (const WtPlanReport *report, const WtClash *clash)
{
  g_autofree char *disturber = wt_name_request (report->network, clash->disturber);
  g_autofree char *victim = wt_name_request (report->network, clash->victim);

  return g_strdup_printf (_ ("This is not a valid plan: channels clash, such as those of %s and %s "
                             "on wavelength %u. The channel table marks them."),
                          disturber, victim, clash->wavelength);
}

/* Returns whether the plan is valid. */
static gboolean
find_faults (WtPlanReport *report)
{
  const WtPlan *plan = report->plan;
  g_autoptr (GArray) clashes = wt_plan_find_clashes (plan, 1);
  g_autoptr (GArray) trespassers = wt_list_on_reserved (plan);
  guint n_bare = 0;

  for (guint c = 0; c < plan->n_channels; c++)
    n_bare += plan->wavelengths[c] == WT_NO_WAVELENGTH;
  if (clashes->len > 0)
    find (report, VERDICT_FAULT, describe_clash (report, &g_array_index (clashes, WtClash, 0)));
  if (trespassers->len > 0)
    find (report, VERDICT_FAULT,
          g_strdup_printf (ngettext ("This is not a valid plan: %u request uses a reserved slot.",
                                     "This is not a valid plan: %u requests use reserved slots.",
                                     trespassers->len),
                           trespassers->len));
  if (n_bare > 0)
    find (report, VERDICT_FAULT,
          g_strdup_printf (ngettext ("The plan is not complete: %u channel has no wavelength.",
                                     "The plan is not complete: %u channels have no wavelength.",
                                     n_bare),
                           n_bare));
  return clashes->len == 0 && trespassers->len == 0 && n_bare == 0;
}

static void
find_about_plan (WtPlanReport *report)
{
  const WtHeader *header = wt_network_header (report->network);
  const WtPlan *plan = report->plan;
  gboolean valid = find_faults (report) && plan->n_channels > 0;

  if (header->by_hand)
    find (report, VERDICT_NOTE, g_strdup (_ ("The wavelengths were given by hand.")));
  else if (valid && plan->lower_bound > 0)
    find (report, wt_plan_is_optimal (plan) ? VERDICT_SOUND : VERDICT_NOTE,
          join (wt_describe_count (report->snapshot, plan), wt_describe_bound (plan)));
  if (valid)
    find (report, VERDICT_SOUND,
          g_strdup (_ ("No channel disturbs another. This was checked by following the light of "
                       "each, fibre by fibre.")));
  find (report, wt_grid_fits (&header->grid, plan) ? VERDICT_SOUND : VERDICT_FAULT,
        wt_describe_grid_fit (&header->grid, plan));
}

static void
find_about_routes (WtPlanReport *report)
{
  g_autoptr (GPtrArray) labels = wt_list_not_diverse (report->snapshot);
  gboolean has_labels = FALSE;

  for (guint r = 0; r < wt_network_n_requests (report->network); r++)
    has_labels |= wt_network_request (report->network, r)->diverse != NULL;
  find (report, VERDICT_FAULT, wt_describe_unrouted (report->snapshot->problem));
  if (labels->len > 0)
    find (report, VERDICT_FAULT,
          g_strdup_printf (
              ngettext ("In %u diverse group, “%s”, routes share a link, so one cut can take both.",
                        "In %u diverse groups, such as “%s”, routes share a link, so one cut can "
                        "take both.",
                        labels->len),
              labels->len, (const char *) labels->pdata[0]));
  else if (has_labels)
    find (report, VERDICT_SOUND, g_strdup (_ ("No two routes of a diverse group share a link.")));
}

static void
find_about_reach (WtPlanReport *report)
{
  const WtReach *reach = report->reach;
  g_autoptr (GArray) narrow = wt_list_too_narrow (report->network);

  if (wt_plan_report_has_margins (report))
    find (report,
          reach->n_failing > 0   ? VERDICT_FAULT
          : reach->n_unknown > 0 ? VERDICT_NOTE
                                 : VERDICT_SOUND,
          wt_reach_summarise (reach));
  else
    find (report, VERDICT_NOTE, wt_plan_report_explain_unknown (report));
  if (narrow->len > 0)
    find (report, VERDICT_FAULT,
          g_strdup_printf (ngettext ("%u request has fewer slots than its mode needs.",
                                     "%u requests have fewer slots than their modes need.",
                                     narrow->len),
                           narrow->len));
}

void
wt_plan_report_add_summary (WtPlanReport *report)
{
  wt_pages_add_section (report->pages, _ ("Summary"), TILE_HEIGHT);
  add_tiles (report);
  add_grid (report);
  find (report, VERDICT_NOTE, describe_size (report));
  find_about_plan (report);
  find_about_routes (report);
  find_about_reach (report);
  wt_plan_report_add_histogram (report);
}
