/* What the files of the spectrum map share. Each fibre has a row, and each wavelength a column. */
#pragma once

#include "draw/scene/wt-fibre-trees.h"
#include "draw/scene/wt-scene-private.h"
#include "util/wt-sort.h"

/* In pixels, at the theme's size 1. */
#define WT_CHART_STRIP 20.0
#define WT_CHART_NAME_SIZE 11.0

/* The most of a site's name that a row shows. */
#define WT_CHART_NAME_CHARS 18

typedef struct
{
  WtScene scene;
  WtFibre *rows; /* the two fibres of a link are side by side */
  guint *row_of; /* by fibre */
  guint n_rows;
  guint n_columns;
  GArray *users;       /* WtKeyed: a slot, and a channel that takes it; sorted */
  guint *request_of;   /* by channel */
  WtFibreTrees *trees; /* or NULL */
  double gutter;       /* the width for their names and lines, at a theme's size of 1 */
  double name_width;   /* of the longest name of a row, in ems */
} WtSpectrumScene;

/* The map in one view. At a scale of 1 it fills the viewport, and the margins stay in sight when
 * the cells scroll under them. */
typedef struct
{
  WtPoint origin;
  double column_width;
  double row_height;
  WtRect cells; /* those that show */
  double names; /* the width of the margin on the left */
  double strip; /* the height of the wavelengths above, and of the frequencies below */
  guint first_row;
  guint end_row;
  guint first_column;
  guint end_column;
} WtChart;

/* The width of the margin on the left of a map that is @width wide. */
double wt_spectrum_scene_measure_names (const WtSpectrumScene *self, double width);

WtChart wt_spectrum_scene_get_chart (const WtSpectrumScene *self, const WtView *view);

/* Column c holds the wavelength c + 1. */
static inline WtRect
wt_chart_cell (const WtChart *chart, guint row, guint column)
{
  return (WtRect){ chart->origin.x + column * chart->column_width,
                   chart->origin.y + row * chart->row_height, chart->column_width,
                   chart->row_height };
}

typedef struct
{
  WtLightUse use;
  guint request; /* whose light it is; one that wants it, if any does */
} WtSpectrumCell;

WtSpectrumCell wt_spectrum_scene_get_cell (const WtSpectrumScene *self, guint row, guint column);

/* Paints the cells of @chart, with their margins. */
void wt_spectrum_scene_paint_chart (const WtSpectrumScene *self, WtPen *pen, const WtChart *chart);

/* Paints the light of the requests flagged in @chosen, or of all if it is NULL. */
void wt_spectrum_scene_paint_cells (const WtSpectrumScene *self,
                                    const WtPen *pen,
                                    const WtChart *chart,
                                    const gboolean *chosen);

/* Paints the names of the rows flagged in @chosen, or of all. */
void wt_spectrum_scene_paint_names (const WtSpectrumScene *self,
                                    const WtPen *pen,
                                    const WtChart *chart,
                                    const gboolean *chosen);

/* Paints the wavelengths above the cells, and the frequencies below. */
void
wt_spectrum_scene_paint_axes (const WtSpectrumScene *self, const WtPen *pen, const WtChart *chart);

/* Paints the number of @column on a tab of @colour, above the cells. */
void wt_chart_paint_tab (const WtChart *chart, const WtPen *pen, guint column, WtColour colour);

/* The middle of the @slots in THz, with as many digits as @grid needs. */
char *wt_format_frequency (const WtGrid *grid, WtRange slots);

void wt_spectrum_scene_paint_spotlight (WtScene *scene,
                                        WtPen *pen,
                                        const WtView *view,
                                        const WtSpotlight *spotlight,
                                        WtLegend *legend);
void wt_spectrum_scene_paint_marks (WtScene *scene,
                                    WtPen *pen,
                                    const WtView *view,
                                    const WtEmphasis *emphasis);
WtPick wt_spectrum_scene_pick (WtScene *scene,
                               const WtView *view,
                               const WtEmphasis *emphasis,
                               WtPoint point);
gboolean wt_spectrum_scene_locate (WtScene *scene, const WtView *view, WtPick item, WtRect *area);
