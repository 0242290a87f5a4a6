/* The cells of the matrix. Large ones are shapes; small ones are sampled into pixels, so the cost
 * never depends on the number of channels. */

#include "draw/matrix/wt-matrix-scene.h"

#include "graph/wt-audience.h"

#define MIN_CELL_FOR_LINES 7.0
#define MAX_VECTOR_ROWS 130
#define MAX_SAMPLES_A_SIDE 2400
#define MAX_SCREEN_SAMPLES 800

typedef enum
{
  CELL_EMPTY,
  CELL_ONE_WAY,
  CELL_MUTUAL,
} Cell;

static inline Cell
cell_between (const WtProblem *problem, const WtRow *row, const WtRow *column)
{
  if (row == column || !wt_problem_disturbs (problem, row->request, column->request))
    return CELL_EMPTY;
  return wt_problem_disturbs (problem, column->request, row->request) ? CELL_MUTUAL : CELL_ONE_WAY;
}

static double
strength_of (Cell cell)
{
  return cell == CELL_MUTUAL ? WT_CELL_MUTUAL : cell == CELL_ONE_WAY ? WT_CELL_ONE_WAY : 0;
}

static gboolean
is_chosen (const gboolean *chosen, const WtRow *row)
{
  return chosen == NULL || chosen[row->request];
}

/* Each run of like cells in a row is one rectangle. */
static void
paint_shapes (const WtMatrixScene *self,
              const WtPen *pen,
              const WtSheet *sheet,
              const gboolean *chosen)
{
  const WtProblem *problem = self->scene.problem;

  for (Cell kind = CELL_ONE_WAY; kind <= CELL_MUTUAL; kind++)
    {
      for (guint row = sheet->first_row; row < sheet->end_row; row++)
        for (guint first = sheet->first_column;
             is_chosen (chosen, &self->rows[row]) && first < sheet->end_column; first++)
          {
            WtRect run = wt_sheet_cell (sheet, row, first);
            guint end = first;

            while (end < sheet->end_column && is_chosen (chosen, &self->rows[end])
                   && cell_between (problem, &self->rows[row], &self->rows[end]) == kind)
              end++;
            run.width *= end - first;
            run = wt_rect_intersection (run, sheet->cells);
            if (end > first)
              cairo_rectangle (pen->cr, run.x, run.y, run.width, run.height);
            first = end;
          }
      wt_pen_set_colour (pen, wt_colour_mix (pen->inks.paper, pen->inks.band, strength_of (kind)));
      cairo_fill (pen->cr);
    }
}

/* The rows, or the columns, that are sampled for a line of pixels. */
typedef struct
{
  guint n_pixels;
  guint *rows;
  guint *requests; /* WT_NO_REQUEST for one that is not chosen */
} Samples;

/* Along one side of a pixel, if a cell spans @per_cell of them. */
static guint
count_samples (double per_cell)
{
  return per_cell < 1 ? 2 : 1;
}

/* The two samples of a pixel are adjacent, since requests often alternate, and an even stride would
 * turn that into a false chequer. */
static Samples
take_samples (const WtMatrixScene *self, WtRange span, double per_cell, const gboolean *chosen)
{
  guint n_pixels = ceil ((span.end - span.begin) * per_cell);
  guint each = count_samples (per_cell);
  Samples samples = { n_pixels, g_new (guint, each * n_pixels), g_new (guint, each * n_pixels) };

  for (guint i = 0; i < each * n_pixels; i++)
    {
      guint row = span.begin + (guint64) (i / each) * (span.end - span.begin) / n_pixels;

      row = MIN (row + (n_pixels < span.end - span.begin ? i % each : 0), span.end - 1);
      samples.rows[i] = row;
      samples.requests[i] =
          is_chosen (chosen, &self->rows[row]) ? self->rows[row].request : WT_NO_REQUEST;
    }
  return samples;
}

static void
samples_clear (Samples *samples)
{
  g_free (samples->rows);
  g_free (samples->requests);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Samples, samples_clear)

/* Each pixel is shaded by four samples. Their weights add up to the one-way cells plus five times
 * the mutual ones. */
static cairo_surface_t *
sample_cells (const WtMatrixScene *self,
              const WtSheet *sheet,
              double per_cell,
              WtColour colour,
              const gboolean *chosen)
{
  static const guint8 weights[] = { [WT_RELATION_DISTURBS] = 1,
                                    [WT_RELATION_DISTURBS | WT_RELATION_IS_DISTURBED] = 5 };
  guint each = count_samples (per_cell);
  g_auto (Samples) down =
      take_samples (self, (WtRange){ sheet->first_row, sheet->end_row }, per_cell, chosen);
  g_auto (Samples) across =
      take_samples (self, (WtRange){ sheet->first_column, sheet->end_column }, per_cell, chosen);
  guint n_columns = each * across.n_pixels;
  g_autoptr (WtAudience) audience =
      wt_audience_new (self->scene.problem, across.requests, n_columns);
  g_autofree guint8 *relations = g_new (guint8, n_columns);
  cairo_surface_t *image =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, across.n_pixels, down.n_pixels);
  guint32 shades[4 * 5 + 1];

  for (guint i = 0; i < G_N_ELEMENTS (shades); i++)
    {
      guint n_mutual = i / 5;

      shades[i] = wt_colour_to_pixel (wt_colour_fade (
          colour, fmin ((i % 5 * WT_CELL_ONE_WAY + n_mutual * WT_CELL_MUTUAL) / 4, 1)));
    }
  for (guint y = 0; y < down.n_pixels; y++)
    {
      /* It holds the sums, from 0, until they become shades. */
      guint32 *pixels = (guint32 *) (cairo_image_surface_get_data (image)
                                     + (gsize) y * cairo_image_surface_get_stride (image));

      for (guint i = each * y; i < each * (y + 1); i++)
        {
          guint row = down.rows[i];

          if (down.requests[i] == WT_NO_REQUEST)
            continue;
          wt_audience_compare (audience, down.requests[i], relations);
          for (guint j = 0; j < n_columns; j++)
            pixels[each == 2 ? j / 2 : j] += (across.rows[j] != row) * weights[relations[j]];
        }
      for (guint x = 0; x < across.n_pixels; x++)
        pixels[x] = shades[each == 2 ? pixels[x] : 4 * pixels[x]];
    }
  return image;
}

/* A file of shapes may be enlarged, so it gets more pixels than it shows. A dense screen gets
 * fewer. */
static double
choose_density (const WtPen *pen, double side)
{
  if (wt_cairo_is_vector (pen->cr))
    return MAX_SAMPLES_A_SIDE / side;
  if (pen->for_figure)
    return wt_cairo_get_density (pen->cr);
  return fmin (wt_cairo_get_density (pen->cr), fmax (MAX_SCREEN_SAMPLES / side, 1));
}

static void
paint_pixels (const WtMatrixScene *self,
              const WtPen *pen,
              const WtSheet *sheet,
              const gboolean *chosen)
{
  guint n_rows = sheet->end_row - sheet->first_row;
  guint n_columns = sheet->end_column - sheet->first_column;
  double density = choose_density (pen, fmax (sheet->cells.width, 1));
  double per_cell =
      fmin (sheet->cell * density, (double) MAX_SAMPLES_A_SIDE / MAX (n_rows, n_columns));
  WtRect corner = wt_sheet_cell (sheet, sheet->first_row, sheet->first_column);
  cairo_surface_t *image;

  /* Whoever shows an SVG blurs an image to enlarge it, so there a cell gets several pixels. */
  if (per_cell > 1)
    per_cell = wt_cairo_is_vector (pen->cr) ? floor (per_cell) : 1;
  image = sample_cells (self, sheet, per_cell, pen->inks.band, chosen);
  wt_pen_pixels (pen, image,
                 (WtRect){ corner.x, corner.y, n_columns * sheet->cell, n_rows * sheet->cell });
  cairo_surface_destroy (image);
}

static void
paint_rules (const WtPen *pen, const WtSheet *sheet)
{
  WtRect area = sheet->cells;

  for (guint row = sheet->first_row + 1; row < sheet->end_row; row++)
    wt_pen_box (pen,
                (WtRect){ area.x, round (wt_sheet_cell (sheet, row, 0).y - 0.5), area.width, 1 }, 0,
                wt_colour_fade (pen->inks.paper, 0.7));
  for (guint column = sheet->first_column + 1; column < sheet->end_column; column++)
    wt_pen_box (
        pen, (WtRect){ round (wt_sheet_cell (sheet, 0, column).x - 0.5), area.y, 1, area.height },
        0, wt_colour_fade (pen->inks.paper, 0.7));
}

/* Frames the block of each wavelength on the diagonal. */
static void
paint_blocks (const WtMatrixScene *self,
              const WtPen *pen,
              const WtSheet *sheet,
              const gboolean *chosen)
{
  double drawn = -INFINITY;

  for (guint first = 0, end = 0; first < self->n_rows; first = end)
    {
      WtWavelength wavelength = self->rows[first].wavelength;
      WtRect block = wt_sheet_cell (sheet, first, first);
      gboolean whole = TRUE;
      WtColour colour;

      for (; end < self->n_rows && self->rows[end].wavelength == wavelength; end++)
        whole &= is_chosen (chosen, &self->rows[end]);
      block.width = block.height = (end - first) * sheet->cell;
      if (wavelength == WT_NO_WAVELENGTH || !whole || !wt_rects_meet (block, sheet->cells)
          || (block.width < 2 && block.x < drawn + 1))
        continue;

      drawn = block.x;
      colour = wt_theme_wavelength (&pen->theme, wavelength);
      wt_pen_box (pen, wt_rect_at_least (block, 2.5), 0,
                  wt_colour_fade (colour, block.width < 6 ? 1 : 0.3));
      if (block.width >= 6)
        wt_pen_frame (pen, wt_rect_grow (block, -0.75), 0, 1.5, colour, WT_DASH_NONE);
    }
}

void
wt_matrix_scene_paint_cells (const WtMatrixScene *self,
                             const WtPen *pen,
                             const WtSheet *sheet,
                             const gboolean *chosen)
{
  guint most = MAX (sheet->end_row - sheet->first_row, sheet->end_column - sheet->first_column);

  if (sheet->first_row >= sheet->end_row || sheet->first_column >= sheet->end_column)
    return;
  cairo_save (pen->cr);
  cairo_rectangle (pen->cr, sheet->cells.x, sheet->cells.y, sheet->cells.width,
                   sheet->cells.height);
  cairo_clip (pen->cr);
  if (most <= (wt_cairo_is_vector (pen->cr) ? MAX_VECTOR_ROWS : 12))
    paint_shapes (self, pen, sheet, chosen);
  else
    paint_pixels (self, pen, sheet, chosen);
  if (sheet->cell >= MIN_CELL_FOR_LINES)
    paint_rules (pen, sheet);
  paint_blocks (self, pen, sheet, chosen);
  cairo_restore (pen->cr);
}
