/* The cells of the spectrum map. Those smaller than a pixel are sampled, so the cost is bounded by
 * the viewport. A file of shapes gets rectangles if they are few; all else gets pixels. */
#include "draw/spectrum/wt-spectrum-scene.h"

#define MAX_SHAPES 40000
#define MAX_PIXELS_A_SIDE 3000.0
/* The most tests of a request against a fibre in one paint: about 20 ms. */
#define MAX_TESTS 2000000.0

/* In pixels, at the theme's size 1. Smaller cells have no gaps, or no stripes, between them. */
#define MIN_PARTED_WIDTH 9.0
#define MIN_PARTED_HEIGHT 4.0
#define STRIPE_PITCH 5.0
#define STRIPE_SHARE 0.3

/* The strength of the wavelength's colour in a stripe, and between stripes. */
#define STRIPE_STRENGTH 0.7
#define GROUND_STRENGTH 0.13

/* A grid of samples over the cells that show. */
typedef struct
{
  guint n_rows;
  guint n_columns;
  guint8 *uses;         /* WtLightUse, column after column */
  WtWavelength *lowest; /* likewise, the lowest slot of the channel; NULL if none is wide */
} Samples;

static guint
spread (guint first, guint end, guint index, guint n_samples)
{
  return first + (guint64) index * (end - first) / n_samples;
}

static Samples
take_samples (const WtSpectrumScene *self,
              const WtChart *chart,
              double density,
              const gboolean *chosen)
{
  const WtKeyed *users = (const WtKeyed *) self->users->data;
  guint n_rows = chart->end_row - chart->first_row;
  Samples samples = { .n_columns = MIN (chart->end_column - chart->first_column,
                                        ceil (chart->cells.width * density)) };
  double tests_a_row = (double) self->users->len * samples.n_columns / self->n_columns + 1;

  samples.n_rows = fmin (fmin (n_rows, ceil (chart->cells.height * density)),
                         fmax (MAX_TESTS / tests_a_row, 32));
  samples.uses = g_new0 (guint8, (gsize) samples.n_rows * samples.n_columns + 1);
  if (self->scene.problem->widest > 1)
    samples.lowest = g_new0 (WtWavelength, (gsize) samples.n_rows * samples.n_columns + 1);
  for (guint x = 0; x < samples.n_columns; x++)
    {
      WtWavelength wavelength =
          spread (chart->first_column, chart->end_column, x, samples.n_columns) + 1;
      guint8 *uses = samples.uses + (gsize) x * samples.n_rows;

      for (guint i = wt_search (users, self->users->len, wavelength);
           i < self->users->len && users[i].key == wavelength; i++)
        for (guint y = 0;
             y < samples.n_rows && (chosen == NULL || chosen[self->request_of[users[i].value]]);
             y++)
          {
            guint row = spread (chart->first_row, chart->end_row, y, samples.n_rows);
            WtLightUse use;

            /* An even stride would show only one direction of each link. */
            if (samples.n_rows < n_rows)
              row = (row & ~1U) + y % 2;
            use = wt_light_on_fibre (self->scene.snapshot, self->request_of[users[i].value],
                                     self->rows[row]);
            if (samples.lowest != NULL && use > uses[y])
              samples.lowest[(gsize) x * samples.n_rows + y] =
                  self->scene.plan->wavelengths[users[i].value];
            uses[y] = MAX (uses[y], use);
          }
    }
  return samples;
}

/* The wavelength that gives a sample its colour. */
static WtWavelength
wavelength_at (const WtChart *chart, const Samples *samples, guint row, guint column)
{
  if (samples->lowest != NULL)
    return samples->lowest[(gsize) column * samples->n_rows + row];
  return spread (chart->first_column, chart->end_column, column, samples->n_columns) + 1;
}

/* The sample under the middle of a pixel, @distance along an axis from the map's origin. */
static guint
sample_at (double distance, double cell, guint first, guint end, guint n_samples)
{
  return CLAMP ((distance / cell - first) * n_samples / (end - first), 0, n_samples - 1);
}

static void
paint_pixels (const WtPen *pen, const WtChart *chart, const Samples *samples, double density)
{
  WtRect area = wt_rect_round (chart->cells);
  int width = (int) ceil (area.width * density);
  int height = (int) ceil (area.height * density);
  guint pitch = MAX (round (STRIPE_PITCH * pen->theme.size * density), 3);
  guint stripe = MAX (round (STRIPE_SHARE * pitch), 1);
  cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width, height);
  guint32 *pixels = (guint32 *) cairo_image_surface_get_data (image);
  gsize stride = cairo_image_surface_get_stride (image) / sizeof (guint32);
  g_autofree guint *row_at = g_new0 (guint, height + 1);

  for (int y = 0; y < height; y++)
    row_at[y] = sample_at (area.y + (y + 0.5) / density - chart->origin.y, chart->row_height,
                           chart->first_row, chart->end_row, samples->n_rows);
  for (int x = 0; x < width; x++)
    {
      guint column = sample_at (area.x + (x + 0.5) / density - chart->origin.x, chart->column_width,
                                chart->first_column, chart->end_column, samples->n_columns);
      const guint8 *uses = samples->uses + (gsize) column * samples->n_rows;
      WtWavelength mixed = WT_NO_WAVELENGTH;
      guint32 solid = 0;
      guint32 hatching[2] = { 0 };

      for (int y = 0; y < height; y++)
        {
          if (uses[row_at[y]] == WT_LIGHT_ABSENT)
            continue;
          if (mixed == WT_NO_WAVELENGTH
              || (samples->lowest != NULL
                  && mixed != wavelength_at (chart, samples, row_at[y], column)))
            {
              WtColour colour;

              mixed = wavelength_at (chart, samples, row_at[y], column);
              colour = wt_theme_wavelength (&pen->theme, mixed);
              solid = wt_colour_to_pixel (colour);
              hatching[0] =
                  wt_colour_to_pixel (wt_colour_mix (pen->inks.paper, colour, GROUND_STRENGTH));
              hatching[1] = wt_colour_to_pixel (
                  wt_colour_mix (pen->inks.paper, colour, 0.75 * STRIPE_STRENGTH));
            }
          pixels[y * stride + x] =
              uses[row_at[y]] == WT_LIGHT_WANTED ? solid : hatching[(x + y) % pitch < stripe];
        }
    }
  if (width > 0 && height > 0)
    wt_pen_pixels (pen, image, (WtRect){ area.x, area.y, width / density, height / density });
  cairo_surface_destroy (image);
}

/* Makes cairo's path of the cells among the @rows of @column that have @use, with a rectangle for
 * each run. */
static void
trace_runs (const WtPen *pen,
            const WtChart *chart,
            const Samples *samples,
            guint column,
            WtRange rows,
            WtLightUse use)
{
  const guint8 *uses = samples->uses + (gsize) column * samples->n_rows;

  /* The cells of a wide channel overlap a little, or a seam would show between them. */
  for (guint first = rows.begin, end = first; first < rows.end; first = ++end)
    {
      WtRect run = wt_chart_cell (chart, chart->first_row + first, chart->first_column + column);
      double overlap =
          column > 0
                  && wavelength_at (chart, samples, first, column) <= chart->first_column + column
              ? fmin (0.5, run.width)
              : 0;

      while (end < rows.end && uses[end] == use)
        end++;
      if (end > first)
        cairo_rectangle (pen->cr, run.x - overlap, run.y, run.width + overlap,
                         run.height * (end - first));
    }
}

/* Paints @rows of @column, which have one colour. */
static void
paint_stretch (const WtPen *pen,
               const WtChart *chart,
               const Samples *samples,
               guint column,
               WtRange rows)
{
  double pitch = STRIPE_PITCH * pen->theme.size;
  WtColour colour =
      wt_theme_wavelength (&pen->theme, wavelength_at (chart, samples, rows.begin, column));
  WtRect head = wt_chart_cell (chart, chart->first_row + rows.begin, chart->first_column + column);
  double top = head.y - fmod (head.x + head.y, pitch) - pitch;

  trace_runs (pen, chart, samples, column, rows, WT_LIGHT_WANTED);
  wt_pen_set_colour (pen, colour);
  cairo_fill (pen->cr);

  cairo_save (pen->cr);
  trace_runs (pen, chart, samples, column, rows, WT_LIGHT_WASTE);
  wt_pen_set_colour (pen, wt_colour_mix (pen->inks.paper, colour, GROUND_STRENGTH));
  cairo_fill_preserve (pen->cr);
  cairo_clip (pen->cr);
  for (guint i = 0; i * pitch < (rows.end - rows.begin) * head.height + head.width + 3 * pitch; i++)
    {
      cairo_move_to (pen->cr, head.x, top + i * pitch);
      cairo_rel_line_to (pen->cr, head.width, -head.width);
    }
  wt_pen_stroke (pen, STRIPE_SHARE * pitch / G_SQRT2,
                 wt_colour_mix (pen->inks.paper, colour, STRIPE_STRENGTH), WT_DASH_NONE);
  cairo_restore (pen->cr);
}

/* The rows of @column, from @first on, that have one wavelength. */
static WtRange
find_stretch (const WtChart *chart, const Samples *samples, guint column, guint first)
{
  WtRange rows = { first, first + 1 };

  while (rows.end < samples->n_rows
         && wavelength_at (chart, samples, rows.end, column)
                == wavelength_at (chart, samples, first, column))
    rows.end++;
  return rows;
}

static void
paint_shapes (const WtPen *pen, const WtChart *chart, const Samples *samples)
{
  for (guint column = 0; column < samples->n_columns; column++)
    for (WtRange rows = { 0, 0 }; rows.end < samples->n_rows;)
      {
        rows = find_stretch (chart, samples, column, rows.end);
        if (wavelength_at (chart, samples, rows.begin, column) != WT_NO_WAVELENGTH)
          paint_stretch (pen, chart, samples, column, rows);
      }
}

/* Parts each column from the one before it, except within a wide channel. */
static void
part_columns (const WtPen *pen, const WtChart *chart, const Samples *samples)
{
  double height = (chart->end_row - chart->first_row) * chart->row_height / samples->n_rows;

  for (guint column = 1; column < samples->n_columns; column++)
    for (WtRange rows = { 0, 0 }; rows.end < samples->n_rows;)
      {
        WtRect head = wt_chart_cell (chart, chart->first_row, chart->first_column + column);
        WtWavelength lowest = wavelength_at (chart, samples, rows.end, column);

        rows = find_stretch (chart, samples, column, rows.end);
        if (lowest == WT_NO_WAVELENGTH || lowest == chart->first_column + column + 1)
          wt_pen_box (
              pen,
              wt_rect_intersection ((WtRect){ round (head.x - 0.5), head.y + rows.begin * height, 1,
                                              (rows.end - rows.begin) * height },
                                    chart->cells),
              0, pen->inks.paper);
      }
}

/* The gap between links is wider than that between the two fibres of one. */
static void
paint_gaps (const WtPen *pen, const WtChart *chart)
{
  WtRect area = chart->cells;
  gboolean roomy = chart->row_height >= 2.5 * MIN_PARTED_HEIGHT;

  for (guint row = chart->first_row + 1;
       row < chart->end_row && chart->row_height >= MIN_PARTED_HEIGHT / 2; row++)
    {
      double gap = (row % 2 == 0 ? 1 : 0) + (roomy ? 2 - row % 2 : 0);

      if (gap > 0)
        wt_pen_box (pen,
                    (WtRect){ area.x - 1, round (wt_chart_cell (chart, row, 0).y - gap / 2),
                              area.width + 2, gap },
                    0, pen->inks.paper);
    }
}

void
wt_spectrum_scene_paint_cells (const WtSpectrumScene *self,
                               const WtPen *pen,
                               const WtChart *chart,
                               const gboolean *chosen)
{
  guint n_rows = chart->end_row - chart->first_row;
  guint n_columns = chart->end_column - chart->first_column;
  gboolean vector = wt_cairo_is_vector (pen->cr);
  double density = vector ? MAX_PIXELS_A_SIDE / fmax (chart->cells.width, chart->cells.height)
                          : wt_cairo_get_density (pen->cr);
  Samples samples;

  if (n_rows == 0 || n_columns == 0)
    return;
  samples = take_samples (self, chart, density, chosen);
  if (vector && samples.n_rows == n_rows && samples.n_columns == n_columns
      && (gsize) n_rows * n_columns <= MAX_SHAPES)
    paint_shapes (pen, chart, &samples);
  else
    paint_pixels (pen, chart, &samples, density);
  paint_gaps (pen, chart);
  if (chart->column_width >= MIN_PARTED_WIDTH && samples.n_columns == n_columns)
    part_columns (pen, chart, &samples);
  g_free (samples.uses);
  g_free (samples.lowest);
}
