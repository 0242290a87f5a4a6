/* What the files of the matrix's scene share. Each channel has a row and a column, in the order of
 * the wavelengths. A cell is filled if the light of its row reaches the receiver of its column. */

#pragma once

#include "draw/scene/wt-scene-private.h"

typedef struct
{
  guint request;
  WtWavelength wavelength;
} WtRow;

typedef struct
{
  WtScene scene;
  WtRow *rows;
  guint n_rows;
  guint n_blocks;    /* of rows with one wavelength, or with none */
  guint *row_of;     /* by channel */
  double name_width; /* of the longest name, in ems */
} WtMatrixScene;

/* The matrix in one view. The margins stay in sight when the cells scroll under them. */
typedef struct
{
  WtPoint origin;
  double cell;
  WtRect cells;  /* those that show */
  double strip;  /* the thickness of the strips of wavelengths beside them */
  double names;  /* the width of the names beyond the left strip, or 0 */
  double titles; /* the height of the names above the top strip, or 0 */
  WtFont font;
  guint first_row;
  guint end_row;
  guint first_column;
  guint end_column;
} WtSheet;

WtSheet wt_matrix_scene_get_sheet (const WtMatrixScene *self, const WtView *view);

static inline WtRect
wt_sheet_cell (const WtSheet *sheet, guint row, guint column)
{
  return (WtRect){ sheet->origin.x + column * sheet->cell, sheet->origin.y + row * sheet->cell,
                   sheet->cell, sheet->cell };
}

/* The row of the first channel of @request, or WT_NO_INDEX if it is unrouted. */
guint wt_matrix_scene_find_row (const WtMatrixScene *self, guint request);

/* Paints the cells whose row and column are both of requests in @chosen, or all if it is NULL. */
void wt_matrix_scene_paint_cells (const WtMatrixScene *self,
                                  const WtPen *pen,
                                  const WtSheet *sheet,
                                  const gboolean *chosen);

/* Paints the wavelengths and names of the requests in @chosen, or of all. */
void wt_matrix_scene_paint_margins (const WtMatrixScene *self,
                                    const WtPen *pen,
                                    const WtSheet *sheet,
                                    const gboolean *chosen);

void wt_matrix_scene_paint_spotlight (WtScene *scene,
                                      WtPen *pen,
                                      const WtView *view,
                                      const WtSpotlight *spotlight,
                                      WtLegend *legend);
void wt_matrix_scene_paint_marks (WtScene *scene,
                                  WtPen *pen,
                                  const WtView *view,
                                  const WtEmphasis *emphasis);
WtPick wt_matrix_scene_pick (WtScene *scene,
                             const WtView *view,
                             const WtEmphasis *emphasis,
                             WtPoint point);
gboolean wt_matrix_scene_locate (WtScene *scene, const WtView *view, WtPick item, WtRect *area);
