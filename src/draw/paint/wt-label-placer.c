#include "draw/paint/wt-label-placer.h"

#define MARGIN 320.0
#define MIN_CELL 2.0
#define MAX_CELLS 6e6
#define N_SIDES 16

typedef enum
{
  CELL_DRAWN_ON = 1,
  CELL_TAKEN = 2,
} CellFlag;

struct _WtLabelPlacer
{
  WtRect area;
  double cell;
  int columns;
  int rows;
  guint8 *cells;
};

/* Both ends of each range are included. */
typedef struct
{
  int left;
  int right;
  int top;
  int bottom;
} Cells;

WtLabelPlacer *
wt_label_placer_new (const WtView *view)
{
  g_return_val_if_fail (view != NULL, NULL);

  WtLabelPlacer *placer = g_new (WtLabelPlacer, 1);
  WtRect area = wt_rect_grow (wt_view_get_area (view), MARGIN);

  placer->cell = MAX (MIN_CELL, ceil (sqrt (area.width * area.height / MAX_CELLS)));

  /* The odd fraction keeps round coordinates off the edges of cells, where rounding would decide.
   */
  area.x += fmod (view->offset.x - area.x, placer->cell) + 0.2371;
  area.y += fmod (view->offset.y - area.y, placer->cell) + 0.2371;
  placer->area = area;
  placer->columns = area.width / placer->cell + 2;
  placer->rows = area.height / placer->cell + 2;
  placer->cells = g_new0 (guint8, (gsize) placer->columns * placer->rows);
  return placer;
}

void
wt_label_placer_free (WtLabelPlacer *placer)
{
  g_free (placer->cells);
  g_free (placer);
}

static Cells
cells_under (const WtLabelPlacer *placer, WtRect box)
{
  box = wt_rect_intersection (box, placer->area);
  if (box.width < 0 || box.height < 0)
    return (Cells){ 0, -1, 0, -1 };
  box.x -= placer->area.x;
  box.y -= placer->area.y;
  return (Cells){ box.x / placer->cell, (box.x + box.width) / placer->cell, box.y / placer->cell,
                  (box.y + box.height) / placer->cell };
}

static void
flag (WtLabelPlacer *placer, WtRect box, CellFlag value)
{
  Cells cells = cells_under (placer, box);

  for (int y = cells.top; y <= cells.bottom; y++)
    {
      guint8 *row = placer->cells + (gsize) y * placer->columns;

      for (int x = cells.left; x <= cells.right; x++)
        row[x] |= value;
    }
}

void
wt_label_placer_take (WtLabelPlacer *placer, WtRect box)
{
  flag (placer, box, CELL_TAKEN);
}

void
wt_label_placer_take_disc (WtLabelPlacer *placer, WtPoint centre, double radius)
{
  /* Three boxes cover the disc, and leave its corners free. */
  wt_label_placer_take (placer, wt_rect_centred (centre, 2 * radius, radius));
  wt_label_placer_take (placer, wt_rect_centred (centre, radius, 2 * radius));
  wt_label_placer_take (placer, wt_rect_around (centre, 0.87 * radius));
}

void
wt_label_placer_draw_line (WtLabelPlacer *placer, WtSegment segment, double width)
{
  double step = MAX (1.5 * placer->cell, width / 3);
  WtPoint heading = wt_point_heading (segment.from, segment.to);
  double half = width / 2 / (fabs (heading.x) + fabs (heading.y));
  guint n_steps;

  if (!wt_segment_clip (&segment, placer->area))
    return;
  n_steps = wt_point_distance (segment.from, segment.to) / step;
  for (guint i = 0; i <= n_steps; i++)
    flag (placer, wt_rect_around (wt_point_step (segment.from, heading, i * step), half),
          CELL_DRAWN_ON);
}

double
wt_label_placer_rate (const WtLabelPlacer *placer, WtRect box)
{
  Cells cells = cells_under (placer, box);
  guint drawn_on = 0;

  if (!wt_rect_encloses (placer->area, box))
    return INFINITY;
  for (int y = cells.top; y <= cells.bottom; y++)
    {
      const guint8 *row = placer->cells + (gsize) y * placer->columns;

      for (int x = cells.left; x <= cells.right; x++)
        {
          if (row[x] & CELL_TAKEN)
            return INFINITY;
          drawn_on += row[x];
        }
    }
  return (double) drawn_on / ((cells.right - cells.left + 1) * (cells.bottom - cells.top + 1));
}

/* Puts @box so that its outline meets the circle of @radius in the direction @side. */
static WtRect
box_beside (WtPoint centre, double radius, WtPoint side, WtRect box)
{
  WtPoint touch = wt_point_step (centre, side, radius);
  WtPoint lean = { CLAMP (2.2 * side.x, -1, 1), CLAMP (1.42 * side.y, -1, 1) };

  return wt_rect_centred (
      (WtPoint){ touch.x + lean.x * box.width / 2, touch.y + lean.y * box.height / 2 }, box.width,
      box.height);
}

double
wt_label_placer_find_place (const WtLabelPlacer *placer, const WtLabelOwner *owner, WtRect *box)
{

  guint n_rings = 1 + MIN (ceil (owner->leeway / 5), 5);
  double best = INFINITY;

  for (guint ring = 0; ring < n_rings; ring++)
    {
      double extra = ring > 0 ? owner->leeway * ring / (n_rings - 1) : 0;
      WtPoint side = owner->side;

      for (guint i = 0; i < N_SIDES; i++)
        {
          WtRect place =
              box_beside (owner->centre, owner->radius + placer->cell + 1.5 + extra, side, *box);
          double overhang = MAX (owner->frame.x - place.x,
                                 place.x + place.width - owner->frame.x - owner->frame.width);
          double cost = 0.06 * (1 - wt_point_dot (side, owner->side)) + 0.012 * extra
                        + 0.002 * MAX (overhang, 0);

          if (cost < best)
            {
              double covered = wt_label_placer_rate (placer, place);

              cost += covered > 0 ? 0.13 + 2.4 * covered : 0;
            }

          /* Of two mirror images the first wins, and not the rounding. */
          if (cost < best - 1e-6)
            {
              best = cost;
              *box = place;
            }
          side = wt_point_turn (side, 2 * G_PI / N_SIDES);
        }
    }
  return best;
}
