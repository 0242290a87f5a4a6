#include "config.h"

#include "draw/plots/wt-noise-plot.h"

#include <glib/gi18n.h>

#include "draw/paint/wt-legend.h"

#define LINE_HEIGHT 15.0
#define SCALE_WIDTH 36.0
#define MAX_TICKS 4
#define MIN_DOT_GAP 7.0

/* Each kind of noise takes a band from the signal, below that of the kind before. */
typedef enum
{
  BAND_OWN,
  BAND_FUNNELLED,
  BAND_NONLINEAR,
  N_BANDS,
} Band;

typedef struct
{
  const WtPen *pen;
  const WtNoiseTrace *trace;
  WtRect frame;
  double top_db;
  double bottom_db;
} Plot;

static const WtFont font = { 11, FALSE };

static const WtNoiseStop *
stop_at (const Plot *plot, guint index)
{
  return &g_array_index (plot->trace->stops, WtNoiseStop, index);
}

static const WtNoiseStop *
last_stop (const Plot *plot)
{
  return stop_at (plot, plot->trace->stops->len - 1);
}

static double
noise_of (const WtNoiseStop *stop, Band band)
{
  return band == BAND_OWN ? stop->own : band == BAND_FUNNELLED ? stop->funnelled : stop->nonlinear;
}

/* With the noise of the bands down to @lowest. */
static double
quality_db (const WtNoiseStop *stop, Band lowest)
{
  double noise = 0;

  for (Band band = BAND_OWN; band <= lowest; band++)
    noise += noise_of (stop, band);
  return -wt_decibels (noise);
}

static double
y_of (const Plot *plot, double db)
{
  return plot->frame.y
         + plot->frame.height * (plot->top_db - db) / (plot->top_db - plot->bottom_db);
}

static WtPoint
locate (const Plot *plot, guint index, Band lowest)
{
  double km = last_stop (plot)->km;
  double along = km > 0 ? stop_at (plot, index)->km / km : index / (plot->trace->stops->len - 1.0);

  return (WtPoint){ plot->frame.x + along * plot->frame.width,
                    y_of (plot, quality_db (stop_at (plot, index), lowest)) };
}

static WtColour
colour_of (const WtInks *inks, Band band)
{
  const WtColour colours[N_BANDS] = { wt_colour_mix (inks->paper, inks->accent, 0.45),
                                      wt_colour_mix (inks->paper, inks->victim, WT_NOISE_STRENGTH),
                                      inks->kinds[WT_KIND_UNIMODAL] };

  return colours[band];
}

/* What is funnelled into a fibre joins at its start, and makes a step there. */
static void
trace_curve (const Plot *plot, Band lowest)
{
  cairo_t *cr = plot->pen->cr;

  cairo_new_path (cr);
  for (guint i = 0; i < plot->trace->stops->len; i++)
    {
      WtPoint arriving = locate (plot, i, lowest);
      WtNoiseStop leaving = *stop_at (plot, i);

      leaving.funnelled = stop_at (plot, MIN (i + 1, plot->trace->stops->len - 1))->funnelled;
      cairo_line_to (cr, arriving.x, arriving.y);
      cairo_line_to (cr, arriving.x, y_of (plot, quality_db (&leaving, lowest)));
    }
}

static void
paint_scale (const Plot *plot)
{
  static const double steps[] = { 1, 2, 5, 10, 20, 50, 100, 1000 };
  const WtPen *pen = plot->pen;
  guint choice = 0;

  while (choice + 1 < G_N_ELEMENTS (steps)
         && (plot->top_db - plot->bottom_db) / steps[choice] > MAX_TICKS)
    choice++;
  for (int tick = (int) ceil (plot->bottom_db / steps[choice]);
       tick * steps[choice] <= plot->top_db; tick++)
    {
      double y = round (y_of (plot, tick * steps[choice])) + 0.5;
      g_autofree char *text = g_strdup_printf ("%.0f dB", tick * steps[choice]);

      wt_pen_line (pen,
                   (WtSegment){ { plot->frame.x, y }, { plot->frame.x + plot->frame.width, y } }, 1,
                   wt_colour_fade (pen->inks.ink, 0.1), WT_DASH_NONE);
      wt_pen_text_aligned (pen, text, font, (WtPoint){ plot->frame.x - 5, y }, WT_TEXT_RIGHT,
                           pen->inks.muted);
    }
}

static void
paint_bands (const Plot *plot)
{
  const WtPen *pen = plot->pen;
  double last_dot = -INFINITY;

  for (Band band = N_BANDS; band-- > BAND_OWN;)
    {
      trace_curve (plot, band);
      cairo_line_to (pen->cr, plot->frame.x + plot->frame.width, locate (plot, 0, band).y);
      wt_pen_set_colour (pen, colour_of (&pen->inks, band));
      cairo_fill (pen->cr);
    }
  trace_curve (plot, BAND_NONLINEAR);
  wt_pen_stroke (pen, 1.6, pen->inks.ink, WT_DASH_NONE);
  for (guint i = plot->trace->stops->len; i-- > 0;)
    if (fabs (locate (plot, i, BAND_NONLINEAR).x - last_dot) >= MIN_DOT_GAP)
      {
        last_dot = locate (plot, i, BAND_NONLINEAR).x;
        wt_pen_disc (pen, locate (plot, i, BAND_NONLINEAR), 2.6, pen->inks.ink);
      }
}

static void
paint_ends (const Plot *plot, const WtNetwork *network)
{
  double width = 0.48 * plot->frame.width;
  double y = plot->frame.y + plot->frame.height + 0.6 * LINE_HEIGHT;
  g_autofree char *from =
      wt_text_fit (wt_network_node (network, stop_at (plot, 0)->site)->name, font, width);
  g_autofree char *to =
      wt_text_fit (wt_network_node (network, last_stop (plot)->site)->name, font, width);

  wt_pen_text_aligned (plot->pen, from, font, (WtPoint){ plot->frame.x, y }, WT_TEXT_LEFT,
                       plot->pen->inks.ink);
  wt_pen_text_aligned (plot->pen, to, font, (WtPoint){ plot->frame.x + plot->frame.width, y },
                       WT_TEXT_RIGHT, plot->pen->inks.ink);
}

static void
write_key (const Plot *plot, WtRect row, const char *title, const char *value)
{
  double y = wt_rect_centre (row).y;

  wt_pen_text_aligned (plot->pen, title, font, (WtPoint){ row.x + 22, y }, WT_TEXT_LEFT,
                       plot->pen->inks.ink);
  wt_pen_text_aligned (plot->pen, value, font, (WtPoint){ row.x + row.width, y }, WT_TEXT_RIGHT,
                       plot->pen->inks.ink);
}

static void
paint_need (const WtPen *pen, double from, double to, double y)
{
  wt_pen_line (pen, (WtSegment){ { from, y }, { to, y } }, 1.3, pen->inks.alarm, WT_DASH_LONG);
}

static void
paint_key (const Plot *plot, WtRect row)
{
  static const char *const titles[N_BANDS] = { N_ ("Its own amplifiers"), N_ ("Funnelled noise"),
                                               N_ ("Nonlinear noise") };
  g_autofree char *need = g_strdup_printf ("%.1f dB", plot->trace->need_db);

  for (Band band = BAND_OWN; band < N_BANDS; band++)
    {
      g_autofree char *share = wt_format_share (noise_of (last_stop (plot), band)
                                                / wt_noise_stop_total (last_stop (plot)));

      wt_pen_box (plot->pen, (WtRect){ row.x, row.y + 3, 16, LINE_HEIGHT - 6 }, 2,
                  colour_of (&plot->pen->inks, band));
      write_key (plot, row, _ (titles[band]), share);
      row.y += LINE_HEIGHT;
    }
  paint_need (plot->pen, row.x, row.x + 16, wt_rect_centre (row).y);
  write_key (plot, row, _ ("Needed, with margin"), need);
}

void
wt_paint_noise_plot (cairo_t *cr,
                     const WtTheme *theme,
                     WtRect area,
                     const WtNoiseTrace *trace,
                     const WtNetwork *network)
{
  g_return_if_fail (cr != NULL && theme != NULL && trace != NULL && network != NULL);

  g_auto (WtPen) pen = wt_pen_start (cr, theme, area);
  double key_height = (N_BANDS + 1) * LINE_HEIGHT;
  Plot plot = { &pen,
                trace,
                { area.x + SCALE_WIDTH, area.y + LINE_HEIGHT / 2, area.width - SCALE_WIDTH - 3,
                  area.height - key_height - 2 * LINE_HEIGHT } };
  double sent_db = quality_db (stop_at (&plot, 0), BAND_NONLINEAR);
  double received_db = quality_db (last_stop (&plot), BAND_NONLINEAR);

  plot.top_db = fmax (sent_db, trace->need_db);
  plot.bottom_db = fmin (received_db, trace->need_db);
  plot.bottom_db -= fmax (0.08 * (plot.top_db - plot.bottom_db), 0.5);

  paint_scale (&plot);
  paint_bands (&plot);
  paint_need (&pen, plot.frame.x, plot.frame.x + plot.frame.width, y_of (&plot, trace->need_db));
  paint_ends (&plot, network);
  paint_key (&plot, (WtRect){ area.x, area.y + area.height - key_height, area.width, LINE_HEIGHT });
}
