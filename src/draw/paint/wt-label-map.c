#include "draw/paint/wt-label-map.h"

#define MARGIN 320.0
#define MIN_CELL 2.0
#define MAX_CELLS 6e6
#define FAINT_WEIGHT 0.3
#define NO_LABEL (WT_GROUND_BARRED | WT_GROUND_TAKEN)

struct _WtLabelMap
{
  WtRect area;
  double cell;
  int columns;
  int rows;
  guint8 *cells; /* WtGround flags */
};

/* Some rows or columns, of which both ends are included. */
typedef struct
{
  int first;
  int last;
} Span;

WtLabelMap *
wt_label_map_new (const WtView *view)
{
  g_return_val_if_fail (view != NULL, NULL);

  WtLabelMap *map = g_new (WtLabelMap, 1);
  WtRect area = wt_rect_grow (wt_view_get_area (view), MARGIN);

  map->cell = MAX (MIN_CELL, ceil (sqrt (area.width * area.height / MAX_CELLS)));

  /* The odd fraction keeps round coordinates off the edges of cells, where rounding would decide.
   */
  area.x += fmod (view->offset.x - area.x, map->cell) + 0.2371;
  area.y += fmod (view->offset.y - area.y, map->cell) + 0.2371;
  map->area = area;
  map->columns = area.width / map->cell + 2;
  map->rows = area.height / map->cell + 2;
  map->cells = g_new0 (guint8, (gsize) map->columns * map->rows);
  return map;
}

void
wt_label_map_free (WtLabelMap *map)
{
  g_free (map->cells);
  g_free (map);
}

/* Those of @count cells that lie between two distances from the map's edge. */
static inline Span
span_between (const WtLabelMap *map, double low, double high, int count)
{
  low /= map->cell;
  high /= map->cell;
  return low <= high && high >= 0 && low < count ? (Span){ MAX (low, 0), MIN (high, count - 1) }
                                                 : (Span){ 0, -1 };
}

static Span
find_rows (const WtLabelMap *map, WtRect bounds)
{
  return span_between (map, bounds.y - map->area.y, bounds.y + bounds.height - map->area.y,
                       map->rows);
}

/* The cells of @row that @outline touches. */
static Span
find_columns (const WtLabelMap *map, const WtOutline *outline, int row)
{
  double top = map->area.y + row * map->cell;
  double bottom = top + map->cell;
  double left = INFINITY;
  double right = -INFINITY;

  for (guint i = 0; i < outline->n_corners; i++)
    {
      WtSegment side = wt_outline_get_side (outline, i);
      double off = MAX (MAX (top - side.from.y, side.from.y - bottom), 0);

      if (off <= outline->radius)
        {
          double half = sqrt (outline->radius * outline->radius - off * off);

          left = MIN (left, side.from.x - half);
          right = MAX (right, side.from.x + half);
        }
      if (outline->radius > 0 && outline->n_corners > 1)
        side = wt_segment_trim (side, 0, 0, -outline->radius);
      for (guint edge = 0; edge < 2; edge++)
        {
          double y = edge ? bottom : top;

          if ((side.from.y < y) != (side.to.y < y))
            {
              double x = wt_point_between (side.from, side.to,
                                           (y - side.from.y) / (side.to.y - side.from.y))
                             .x;

              left = MIN (left, x);
              right = MAX (right, x);
            }
        }
    }
  return span_between (map, left - map->area.x, right - map->area.x, map->columns);
}

static inline void
mark_cells (WtLabelMap *map, int row, Span columns, WtGround ground)
{
  guint8 *cells = map->cells + (gsize) row * map->columns;

  for (int x = columns.first; x <= columns.last; x++)
    cells[x] |= ground;
}

void
wt_label_map_mark (WtLabelMap *map, const WtOutline *outline, WtGround ground)
{
  Span rows = find_rows (map, wt_outline_get_bounds (outline));

  for (int row = rows.first; row <= rows.last; row++)
    mark_cells (map, row, find_columns (map, outline, row), ground);
}

/* Lines are many and long, so each row takes just a step along the slope. */
void
wt_label_map_mark_line (WtLabelMap *map, WtSegment segment, double width, WtGround ground)
{
  WtPoint heading;
  WtOutline outline;
  WtRect bounds;
  Span rows;
  double slope, half;

  if (!wt_segment_clip (&segment, map->area))
    return;
  heading = wt_segment_heading (segment);
  outline = wt_outline_of_box (
      wt_rect_centred (wt_segment_middle (segment), wt_segment_length (segment), width), heading);
  if (width > 2 * map->cell || fabs (heading.y) < 1e-3)
    {
      wt_label_map_mark (map, &outline, ground);
      return;
    }

  bounds = wt_outline_get_bounds (&outline);
  rows = find_rows (map, bounds);
  slope = heading.x / heading.y;
  half = (width / fabs (heading.y) + map->cell * fabs (slope)) / 2;
  for (int row = rows.first; row <= rows.last; row++)
    {
      double x = segment.from.x + slope * (map->area.y + (row + 0.5) * map->cell - segment.from.y);

      mark_cells (map, row,
                  span_between (map, MAX (x - half, bounds.x) - map->area.x,
                                MIN (x + half, bounds.x + bounds.width) - map->area.x,
                                map->columns),
                  ground);
    }
}

static double
rate (const WtLabelMap *map, const WtOutline *outline, WtGround forbidden)
{
  WtRect bounds = wt_outline_get_bounds (outline);
  gboolean level = outline->n_corners == 4 && outline->radius == 0
                   && outline->corners[0].y == outline->corners[1].y;
  Span rows = find_rows (map, bounds);
  Span columns = { 0, -1 };
  guint n_cells = 0;
  guint n_inked = 0;
  guint n_faint = 0;

  if (!wt_rect_encloses (map->area, bounds))
    return INFINITY;
  for (int row = rows.first; row <= rows.last; row++)
    {
      const guint8 *cells = map->cells + (gsize) row * map->columns;

      if (!level || n_cells == 0)
        columns = find_columns (map, outline, row);
      n_cells += columns.last - columns.first + 1;
      for (int x = columns.first; x <= columns.last; x++)
        if (cells[x] & forbidden)
          return INFINITY;
        else if (cells[x] == WT_GROUND_FAINT)
          n_faint++;
        else
          n_inked += cells[x] != 0;
    }
  return (n_inked + FAINT_WEIGHT * n_faint) / MAX (n_cells, 1);
}

gboolean
wt_label_map_forbids (const WtLabelMap *map, WtPoint point)
{
  gsize row, column;

  if (!wt_rect_holds (map->area, point))
    return TRUE;
  row = (point.y - map->area.y) / map->cell;
  column = (point.x - map->area.x) / map->cell;
  return (map->cells[row * map->columns + column] & NO_LABEL) != 0;
}

double
wt_label_map_rate (const WtLabelMap *map, const WtOutline *outline)
{
  return rate (map, outline, NO_LABEL);
}

double
wt_label_map_rate_leader (const WtLabelMap *map, WtSegment leader)
{
  return rate (map, &(WtOutline){ 0, 2, { leader.from, leader.to } }, WT_GROUND_TAKEN);
}
