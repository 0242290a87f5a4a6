/* The digraph as a matrix, in which each wavelength is an empty block on the diagonal. */

#include "config.h"

#include "draw/matrix/wt-matrix-scene.h"

#include <glib/gi18n.h>

#include "draw/paint/wt-mesh-signs.h"
#include "util/wt-sort.h"

/* The side of a cell in the scene, less in a matrix that would be larger than MAX_SIDE. */
#define CELL 24.0
#define MAX_SIDE 48000.0

#define MIN_CELL_FOR_NAMES 10.0
#define TICK_ROOM 36.0
#define EMS_A_CHARACTER 0.56
#define MAX_NAME_CHARS 16

static WtRect
whole_matrix (const WtMatrixScene *self, const WtView *view)
{
  return wt_view_map_rect (view, self->scene.bounds);
}

static guint
index_at (const WtMatrixScene *self, double cells)
{
  return CLAMP (cells, 0, self->n_rows);
}

static double
key_height (const WtMatrixScene *self, const WtView *view)
{
  return wt_scene_get_legend_room (&self->scene, view->width, view->height) + 13;
}

WtSheet
wt_matrix_scene_get_sheet (const WtMatrixScene *self, const WtView *view)
{
  double size = self->scene.theme.size;
  WtRect whole = whole_matrix (self, view);
  WtSheet sheet = { { whole.x, whole.y }, whole.width / self->n_rows, .strip = 20 * size };
  double least = MIN_CELL_FOR_NAMES * size;
  double names = fmin (self->name_width * 11.5 * size + 8, 0.27 * view->width);
  double needed = self->n_rows * least + sheet.strip + 40;
  gboolean zoomed = whole.width > fmin (view->width, view->height);
  double left, top;

  /* Whether names show must not change while a fit searches for its scale. */
  sheet.font = (WtFont){ fmin (0.85 * sheet.cell, 11.5 * size), FALSE };
  if (sheet.cell >= least
      && (zoomed
          || (needed + names <= view->width && needed + key_height (self, view) <= view->height)))
    {
      sheet.names = names;
      if (names <= 0.2 * view->height
          && (zoomed || needed + names + key_height (self, view) <= view->height))
        sheet.titles = names;
    }

  left = fmax (whole.x, fmin (sheet.names + sheet.strip + 4, whole.x + whole.width));
  top = fmax (whole.y,
              fmin (sheet.titles + sheet.strip + key_height (self, view), whole.y + whole.height));
  sheet.cells = (WtRect){ left, top, fmax (fmin (whole.x + whole.width, view->width) - left, 0),
                          fmax (fmin (whole.y + whole.height, view->height) - top, 0) };
  sheet.first_column = index_at (self, floor ((left - whole.x) / sheet.cell));
  sheet.end_column = index_at (self, ceil ((left + sheet.cells.width - whole.x) / sheet.cell));
  sheet.first_row = index_at (self, floor ((top - whole.y) / sheet.cell));
  sheet.end_row = index_at (self, ceil ((top + sheet.cells.height - whole.y) / sheet.cell));
  if (sheet.cells.width == 0 || sheet.cells.height == 0)
    sheet.end_row = sheet.first_row = sheet.end_column = sheet.first_column;
  return sheet;
}

guint
wt_matrix_scene_find_row (const WtMatrixScene *self, guint request)
{
  const WtProblem *problem = self->scene.problem;

  return wt_problem_is_routed (problem, request) ? self->row_of[problem->first_channel[request]]
                                                 : WT_NO_INDEX;
}

/* The part of a strip beside the rows from @first to @end, or above those columns. */
static WtRect
strip_box (const WtSheet *sheet, guint first, guint end, gboolean above)
{
  WtRect box = wt_sheet_cell (sheet, first, first);
  double thickness = sheet->strip - 3;

  box.width = box.height = (end - first) * sheet->cell;
  if (above)
    box = wt_rect_intersection ((WtRect){ box.x, sheet->cells.y, box.width, 0 }, sheet->cells);
  else
    box = wt_rect_intersection ((WtRect){ sheet->cells.x, box.y, 0, box.height }, sheet->cells);
  return above ? (WtRect){ box.x, box.y - sheet->strip, box.width, thickness }
               : (WtRect){ box.x - sheet->strip, box.y, thickness, box.height };
}

static WtColour
row_colour (const WtMatrixScene *self, const WtPen *pen, guint row)
{
  const WtRow *item = &self->rows[row];

  return self->scene.colour_by_kind ? wt_scene_get_colour (&self->scene, item->request, 0)
                                    : wt_theme_wavelength (&pen->theme, item->wavelength);
}

static gboolean
look_alike (const WtMatrixScene *self, guint row, guint other, const gboolean *chosen)
{
  guint a = self->rows[row].request;
  guint b = self->rows[other].request;

  return self->rows[row].wavelength == self->rows[other].wavelength
         && (chosen == NULL || chosen[a] == chosen[b])
         && (!self->scene.colour_by_kind
             || wt_scene_get_kind (&self->scene, a) == wt_scene_get_kind (&self->scene, b));
}

/* Numbers the block in @box. One that is too small gets a tab of its colour if @with_tab. */
static void
number_block (const WtPen *pen,
              WtWavelength wavelength,
              WtRect box,
              gboolean above,
              gboolean with_tab)
{
  g_autofree char *number = g_strdup_printf ("%u", wavelength);
  WtColour colour = wt_theme_wavelength (&pen->theme, wavelength);
  WtFont font = { fmin (10.5, 26.0 / strlen (number)) * pen->theme.size, TRUE };
  WtPoint centre = wt_rect_centre (box);
  double needed = above ? strlen (number) * 0.6 * font.size + 1 : font.size;

  if (!with_tab && above && box.width < needed && box.width >= 0.8 * needed)
    {
      font.size *= 0.8;
      needed *= 0.8;
    }
  if (wavelength == WT_NO_WAVELENGTH || ((above ? box.width : box.height) < needed && !with_tab))
    return;
  if (with_tab)
    wt_pen_box (pen,
                above ? wt_rect_centred (centre, needed + 5, box.height)
                      : wt_rect_centred (centre, box.width, needed + 4),
                0, colour);
  wt_pen_text (pen, number, font, centre, wt_colour_ink_on (colour));
}

/* Numbers the round wavelengths, like the marks of a ruler. */
static void
paint_ticks (const WtMatrixScene *self,
             const WtPen *pen,
             const WtSheet *sheet,
             gboolean above,
             guint step)
{
  guint stop = above ? sheet->end_column : sheet->end_row;
  double room = TICK_ROOM * pen->theme.size;
  double clear_from = (above ? sheet->cells.x : sheet->cells.y) + 0.3 * room;
  double limit = above ? sheet->cells.x + sheet->cells.width : sheet->cells.y + sheet->cells.height;

  for (guint first = above ? sheet->first_column : sheet->first_row, end; first < stop; first = end)
    {
      WtWavelength wavelength = self->rows[first].wavelength;
      WtRect box;
      double along;

      for (end = first + 1; end < stop && self->rows[end].wavelength == wavelength;)
        end++;
      /* Where the plan skips a round one, the next stands in. */
      if (wavelength % step != 0
          && (first == 0 || self->rows[first - 1].wavelength / step == wavelength / step))
        continue;
      box = strip_box (sheet, first, end, above);
      along = above ? wt_rect_centre (box).x : wt_rect_centre (box).y;
      if (along < clear_from || along + 0.3 * room > limit)
        continue;
      number_block (pen, wavelength, box, above, TRUE);
      clear_from = along + 0.6 * room;
    }
}

/* How many wavelengths apart the numbers of a strip are: 1, 5, 10, 50 and so on. */
static guint
choose_tick_step (const WtMatrixScene *self, const WtSheet *sheet)
{
  double block = sheet->cell * self->n_rows / self->n_blocks / self->scene.theme.size;
  guint step = 1;

  for (gboolean five = TRUE; block < 9 && step * block < TICK_ROOM && step < self->n_blocks;
       five = !five)
    step *= five ? 5 : 2;
  return step;
}

static void
paint_strip (const WtMatrixScene *self,
             const WtPen *pen,
             const WtSheet *sheet,
             gboolean above,
             const gboolean *chosen)
{
  guint stop = above ? sheet->end_column : sheet->end_row;
  guint least = ceil (2 / sheet->cell);
  guint step = choose_tick_step (self, sheet);

  for (guint first = above ? sheet->first_column : sheet->first_row, end; first < stop; first = end)
    {
      gboolean shown = chosen == NULL;
      WtRect box;

      for (end = MIN (first + least, stop); end < stop && look_alike (self, first, end, chosen);)
        end++;
      for (guint row = first; !shown && row < end; row++)
        shown = chosen[self->rows[row].request];
      if (!shown)
        continue;
      box = wt_rect_round (strip_box (sheet, first, end, above));
      wt_pen_box (pen, box, 0, row_colour (self, pen, first));
      if (step == 1)
        number_block (pen, self->rows[first].wavelength, box, above, FALSE);
    }
  if (step > 1)
    paint_ticks (self, pen, sheet, above, step);
}

static void
paint_names (const WtMatrixScene *self,
             const WtPen *pen,
             const WtSheet *sheet,
             gboolean above,
             const gboolean *chosen)
{
  guint stop = above ? sheet->end_column : sheet->end_row;

  for (guint row = above ? sheet->first_column : sheet->first_row; row < stop; row++)
    {
      guint request = self->rows[row].request;
      WtRect box = strip_box (sheet, row, row + 1, above);
      WtPoint centre = wt_rect_centre (box);
      g_autofree char *name = NULL;
      double out;

      if ((chosen != NULL && !chosen[request])
          || (above ? box.width : box.height) < 0.8 * sheet->font.size)
        continue;
      name = wt_scene_fit_request (&self->scene, request, MAX_NAME_CHARS, sheet->font,
                                   sheet->names - 5);
      out = wt_text_measure (name, sheet->font).width / 2 + 5;
      if (above)
        wt_pen_text_along (pen, name, sheet->font, (WtPoint){ centre.x, box.y - out },
                           (WtPoint){ 0, -1 }, pen->inks.ink);
      else
        wt_pen_text_aligned (pen, name, sheet->font, (WtPoint){ box.x - 5, centre.y },
                             WT_TEXT_RIGHT, pen->inks.ink);
    }
}

void
wt_matrix_scene_paint_margins (const WtMatrixScene *self,
                               const WtPen *pen,
                               const WtSheet *sheet,
                               const gboolean *chosen)
{
  paint_strip (self, pen, sheet, FALSE, chosen);
  paint_strip (self, pen, sheet, TRUE, chosen);
  if (sheet->names > 0)
    paint_names (self, pen, sheet, FALSE, chosen);
  if (sheet->titles > 0)
    paint_names (self, pen, sheet, TRUE, chosen);
}

static void
paint_step (const WtMatrixScene *self, const WtPen *pen, const WtSheet *sheet)
{
  const WtScene *scene = &self->scene;
  double drawn[] = { [WT_ROLE_FADED] = -INFINITY, -INFINITY, -INFINITY };

  for (guint row = sheet->first_row; row < sheet->end_row; row++)
    {
      WtRole role = wt_scene_get_role (scene, self->rows[row].request);
      WtRect line = wt_sheet_cell (sheet, row, 0);

      if (role == WT_ROLE_PLAIN || line.y < drawn[role] + 0.9)
        continue;
      drawn[role] = line.y;
      line = wt_rect_intersection (
          wt_rect_at_least ((WtRect){ sheet->cells.x, line.y, sheet->cells.width, line.height }, 1),
          sheet->cells);
      if (role == WT_ROLE_FADED)
        wt_pen_box (pen, line, 0, wt_colour_fade (pen->inks.paper, 1 - WT_FADED));
      else
        wt_pen_box (pen, line, 0, wt_colour_fade (wt_role_get_halo (role, &pen->inks), 0.6));
    }
}

/* The row of the channel of @request that has @wavelength; the @last such, or the first. */
static guint
find_row_with (const WtMatrixScene *self, guint request, WtWavelength wavelength, gboolean last)
{
  const guint *first_channel = self->scene.problem->first_channel;
  guint found = self->row_of[first_channel[request]];

  for (guint channel = first_channel[request]; channel < first_channel[request + 1]; channel++)
    if (self->rows[self->row_of[channel]].wavelength != WT_NO_WAVELENGTH
        && wavelength - self->rows[self->row_of[channel]].wavelength
               < wt_problem_get_width (self->scene.problem, request))
      {
        found = self->row_of[channel];
        if (!last)
          break;
      }
  return found;
}

/* On the diagonal, whose cells are empty. */
static void
paint_failures (const WtMatrixScene *self, const WtPen *pen, const WtSheet *sheet)
{
  double radius = CLAMP (0.36 * sheet->cell, 1.5, 8 * pen->theme.size);
  double last = -INFINITY;

  for (guint row = sheet->first_row; self->scene.reach != NULL && row < sheet->end_row; row++)
    {
      WtPoint centre = wt_rect_centre (wt_sheet_cell (sheet, row, row));

      if (wt_scene_fails (&self->scene, self->rows[row].request) && centre.y >= last + radius
          && wt_rect_holds (sheet->cells, centre))
        {
          wt_pen_failure (pen, centre, radius);
          last = centre.y;
        }
    }
}

static void
paint (WtScene *scene, WtPen *pen, const WtView *view)
{
  WtMatrixScene *self = (WtMatrixScene *) scene;
  WtSheet sheet = wt_matrix_scene_get_sheet (self, view);

  if (sheet.first_row == sheet.end_row)
    return;
  wt_pen_box (pen, sheet.cells, 0, wt_colour_fade (pen->inks.band, 0.045));
  wt_matrix_scene_paint_cells (self, pen, &sheet, NULL);
  wt_matrix_scene_paint_margins (self, pen, &sheet, NULL);
  if (scene->step != NULL)
    paint_step (self, pen, &sheet);
  paint_failures (self, pen, &sheet);

  for (guint i = 0; i < scene->clashes->len; i++)
    {
      const WtClash *clash = &g_array_index (scene->clashes, WtClash, i);
      WtPoint centre = wt_rect_centre (
          wt_sheet_cell (&sheet, find_row_with (self, clash->disturber, clash->wavelength, FALSE),
                         find_row_with (self, clash->victim, clash->wavelength, TRUE)));

      if (wt_rect_holds (sheet.cells, centre))
        wt_pen_alarm (pen, centre, CLAMP (0.36 * sheet.cell, 4, 10 * pen->theme.size));
    }
}

static WtRect
measure (WtScene *scene, const WtView *view)
{
  WtMatrixScene *self = (WtMatrixScene *) scene;
  WtSheet sheet = wt_matrix_scene_get_sheet (self, view);
  WtRect whole = whole_matrix (self, view);
  double left = sheet.strip + sheet.names;
  double top = sheet.strip + sheet.titles;

  return wt_rect_grow (
      (WtRect){ whole.x - left, whole.y - top, whole.width + left, whole.height + top },
      scene->clashes->len > 0 ? 6 : 0);
}

static void
explain (WtScene *scene, const WtView *view, WtLegend *legend)
{
  wt_legend_add (legend, WT_SYMBOL_NONE, 0,
                 _ ("Each wavelength is an empty block on the diagonal."));
}

static void
clear (WtScene *scene)
{
  WtMatrixScene *self = (WtMatrixScene *) scene;

  g_free (self->rows);
  g_free (self->row_of);
}

static const WtSceneClass matrix_class = {
  .clear = clear,
  .measure = measure,
  .paint = paint,
  .paint_spotlight = wt_matrix_scene_paint_spotlight,
  .paint_marks = wt_matrix_scene_paint_marks,
  .pick = wt_matrix_scene_pick,
  .locate = wt_matrix_scene_locate,
  .explain = explain,
  .has_long_legends = TRUE,
};

/* By wavelength, those with none last; within that, by kind and place in the tree. */
static void
order_rows (WtMatrixScene *self)
{
  const WtScene *scene = &self->scene;
  const WtProblem *problem = scene->problem;
  const WtJunctions *junctions = scene->snapshot->junctions;
  g_autofree guint *place_of_site = g_new0 (guint, junctions->n_sites + 1);
  g_autofree WtKeyed *order = g_new (WtKeyed, self->n_rows + 1);
  g_autofree WtRow *channels = g_new0 (WtRow, self->n_rows + 1);

  for (guint i = 0; i < junctions->n_sites; i++)
    place_of_site[junctions->sites[i]] = i;
  for (guint r = 0; r < problem->n_requests; r++)
    for (guint channel = problem->first_channel[r]; channel < problem->first_channel[r + 1];
         channel++)
      {
        const WtRequest *leg = wt_problem_get_leg (problem, wt_problem_first_leg (problem, r));
        WtKind kind = scene->colour_by_kind ? wt_scene_get_kind (scene, r) : wt_request_kind (leg);

        channels[channel] = (WtRow){ r, scene->plan != NULL ? scene->plan->wavelengths[channel]
                                                            : WT_NO_WAVELENGTH };
        order[channel] =
            (WtKeyed){ kind * junctions->n_sites + place_of_site[wt_scene_request (scene, r)->from],
                       channel };
      }
  wt_sort (order, self->n_rows);
  for (guint i = 0; i < self->n_rows; i++)
    order[i].key = channels[order[i].value].wavelength - 1;
  wt_sort (order, self->n_rows);

  for (guint i = 0; i < self->n_rows; i++)
    {
      self->rows[i] = channels[order[i].value];
      self->row_of[order[i].value] = i;
      self->n_blocks += i == 0 || order[i].key != order[i - 1].key;
    }
}

WtScene *
wt_matrix_scene_new (const WtSceneContent *content)
{
  WtMatrixScene *self = g_new0 (WtMatrixScene, 1);
  WtScene *scene = &self->scene;
  double side;

  wt_scene_init (scene, &matrix_class, content);
  self->n_rows = scene->problem->n_channels;
  self->rows = g_new0 (WtRow, self->n_rows + 1);
  self->row_of = g_new0 (guint, self->n_rows + 1);
  if (self->n_rows == 0)
    return scene;

  order_rows (self);
  self->name_width = EMS_A_CHARACTER * wt_scene_count_name_chars (scene, MAX_NAME_CHARS) + 2;
  wt_legend_add (scene->legend, WT_SYMBOL_CELL, 0, _ ("Row disturbs column"));
  wt_legend_add (scene->legend, WT_SYMBOL_MUTUAL_CELL, 0, _ ("Each disturbs the other"));

  side = fmin (CELL * self->n_rows, MAX_SIDE);
  scene->bounds = (WtRect){ 0, 0, side, side };
  scene->natural_scale =
      fmin (1.2, (self->n_rows <= 64 ? fmax (480, 12.0 * self->n_rows) : 720) / side);
  scene->max_scale = 2 * scene->theme.size;
  return scene;
}
