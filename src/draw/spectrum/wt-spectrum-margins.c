/* The margins of the spectrum map: the fibres' names, the wavelengths and their frequencies. */
#include "config.h"

#include <glib/gi18n.h>

#include "draw/paint/wt-mesh-signs.h"

#include "draw/spectrum/wt-spectrum-scene.h"

/* In pixels, at the theme's size 1. */
#define MIN_NAME_SIZE 8.5
#define NUMBER_SIZE 10.5
#define NAME_GAP 6.0

#define LINE_SPACING 1.15

/* The name of each tree, and its line beside its rows. */
static void
paint_trees (const WtSpectrumScene *self, const WtPen *pen, const WtChart *chart)
{
  double size = pen->theme.size;
  double left = chart->cells.x - chart->names;
  double x = left + (self->gutter - 9) * size;
  WtFont font = { NUMBER_SIZE * size, TRUE };

  for (guint first = chart->first_row, end; first < chart->end_row; first = end)
    {
      const WtFibreTree *tree = wt_fibre_trees_find (self->trees, self->rows[first]);
      double top = fmax (wt_chart_cell (chart, first, 0).y, chart->cells.y);
      double bottom;

      for (end = first + 1;
           end < chart->end_row && wt_fibre_trees_find (self->trees, self->rows[end]) == tree;)
        end++;
      bottom = fmin (wt_chart_cell (chart, end, 0).y, chart->cells.y + chart->cells.height);
      if (tree == NULL || bottom - top < LINE_SPACING * font.size)
        continue;
      wt_pen_tree_line (pen, (WtSegment){ { x, top + 5 * size }, { x, bottom - 5 * size } },
                        6 * size, tree->style);
      wt_pen_text (pen, tree->name, font,
                   (WtPoint){ (left + x - 5 * size) / 2, (top + bottom) / 2 }, pen->inks.ink);
      if (end < chart->end_row)
        wt_pen_box (pen,
                    (WtRect){ left, round (bottom - 0.5), chart->names + chart->cells.width, 1 }, 0,
                    pen->inks.muted);
    }
}

/* Where rows are too low for a name each, a link has one for both; and then only some links do. */
void
wt_spectrum_scene_paint_names (const WtSpectrumScene *self,
                               const WtPen *pen,
                               const WtChart *chart,
                               const gboolean *chosen)
{
  double size = pen->theme.size;
  guint span = chart->row_height >= LINE_SPACING * MIN_NAME_SIZE * size ? 1 : 2;
  WtFont font = { CLAMP (span * chart->row_height / LINE_SPACING, MIN_NAME_SIZE * size,
                         WT_CHART_NAME_SIZE * size) };
  double clear_from = chart->cells.y;
  double gutter = 2 * self->gutter * size < chart->names ? self->gutter * size : 0;

  if (gutter > 0)
    paint_trees (self, pen, chart);

  for (guint row = chart->first_row / span * span; row < chart->end_row; row += span)
    {
      double middle = wt_chart_cell (chart, row, 0).y + span * chart->row_height / 2;
      g_autofree char *name = NULL;

      if (middle < clear_from || middle > chart->cells.y + chart->cells.height
          || (chosen != NULL && !chosen[row] && !chosen[row + span - 1]))
        continue;
      name = wt_scene_fit_ends (
          &self->scene, wt_junctions_fibre_sites (self->scene.snapshot->junctions, self->rows[row]),
          span == 1 ? " →" : " ⇄", WT_CHART_NAME_CHARS, font, chart->names - gutter - NAME_GAP);
      wt_pen_text_aligned (pen, name, font, (WtPoint){ chart->cells.x - NAME_GAP, middle },
                           WT_TEXT_RIGHT, pen->inks.ink);
      clear_from = middle + LINE_SPACING * font.size - 0.01;
    }
}

static double
measure_tab (const WtPen *pen, WtWavelength wavelength)
{
  return (floor (log10 (wavelength)) + 1) * 0.62 * NUMBER_SIZE * pen->theme.size + 4;
}

void
wt_chart_paint_tab (const WtChart *chart, const WtPen *pen, guint column, WtColour colour)
{
  g_autofree char *number = g_strdup_printf ("%u", column + 1);

  WtRect cell = wt_chart_cell (chart, 0, column);
  double width = fmax (measure_tab (pen, column + 1), cell.width - 1);
  WtRect tab = { wt_rect_centre (cell).x - width / 2, chart->cells.y - chart->strip, width,
                 chart->strip - 4 };

  if (!wt_rect_holds (chart->cells, (WtPoint){ wt_rect_centre (cell).x, chart->cells.y }))
    return;
  tab.x = fmin (tab.x, chart->cells.x + chart->cells.width - width);
  wt_pen_box (pen, wt_rect_round (tab), 3, colour);
  wt_pen_text (pen, number, (WtFont){ NUMBER_SIZE * pen->theme.size, TRUE }, wt_rect_centre (tab),
               wt_colour_ink_on (colour));
}

/* How many wavelengths apart the numbers are: 1, 5, 10, 50 and so on. */
static guint
choose_step (const WtChart *chart, const WtPen *pen)
{
  double tab = measure_tab (pen, chart->end_column);
  guint step = 1;

  for (gboolean five = TRUE;
       step * chart->column_width < (step == 1 ? tab : 1.6 * tab) && step < chart->end_column;
       five = !five)
    step *= five ? 5 : 2;
  return step;
}

/* A slot at which no channel begins has no colour of its own. */
static WtColour
choose_tab_colour (const WtSpectrumScene *self, const WtPen *pen, WtWavelength slot)
{
  const WtKeyed *users = (const WtKeyed *) self->users->data;

  for (guint i = wt_search (users, self->users->len, slot);
       i < self->users->len && users[i].key == slot; i++)
    if (self->scene.plan->wavelengths[users[i].value] == slot)
      return wt_theme_wavelength (&pen->theme, slot);
  return wt_colour_mix (pen->inks.paper, pen->inks.ink, 0.08);
}

char *
wt_format_frequency (const WtGrid *grid, WtRange slots)
{
  double terahertz = wt_grid_centre (grid, slots.begin, slots.end - slots.begin);
  gboolean fine = fabs (remainder (terahertz, 0.01)) > 1e-7;

  return fine ? g_strdup_printf (_ ("%.8g THz"), terahertz)
              : g_strdup_printf (_ ("%.2f THz"), terahertz);
}

/* Returns the width that it took. */
static double
paint_frequency (const WtGrid *grid,
                 const WtPen *pen,
                 const WtChart *chart,
                 WtWavelength wavelength,
                 double x,
                 WtTextAlign align)
{
  g_autofree char *text = wt_format_frequency (grid, (WtRange){ wavelength, wavelength + 1 });
  WtFont font = { NUMBER_SIZE * pen->theme.size };

  wt_pen_text_aligned (pen, text, font,
                       (WtPoint){ x, chart->cells.y + chart->cells.height + 0.55 * chart->strip },
                       align, pen->inks.muted);
  return wt_text_measure (text, font).width;
}

void
wt_spectrum_scene_paint_axes (const WtSpectrumScene *self, const WtPen *pen, const WtChart *chart)
{
  const WtGrid *grid = &wt_network_header (self->scene.snapshot->network)->grid;
  guint step = choose_step (chart, pen);
  guint last = MIN (chart->end_column, grid->n_channels);
  double right = fmin (wt_chart_cell (chart, 0, last).x, chart->cells.x + chart->cells.width);
  double taken;

  for (guint wavelength = chart->first_column / step * step + step; wavelength <= chart->end_column;
       wavelength += step)
    wt_chart_paint_tab (chart, pen, wavelength - 1, choose_tab_colour (self, pen, wavelength));
  if (chart->first_column >= last)
    return;

  taken = paint_frequency (grid, pen, chart, chart->first_column + 1, chart->cells.x, WT_TEXT_LEFT);
  if (right - chart->cells.x > 2 * taken + 8)
    paint_frequency (grid, pen, chart, last, right, WT_TEXT_RIGHT);
  if (last < chart->end_column)
    {
      WtSegment edge = { { right, chart->cells.y - 2 },
                         { right, chart->cells.y + chart->cells.height + 3 } };

      wt_pen_line (pen, edge, 5 * pen->theme.size, pen->inks.paper, WT_DASH_NONE);
      wt_pen_line (pen, edge, 2 * pen->theme.size, pen->inks.alarm, WT_DASH_NONE);
    }
}
