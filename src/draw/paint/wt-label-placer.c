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

struct _WtBoard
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

WtBoard *
wt_board_new (const WtView *view)
{
  WtBoard *board = g_new (WtBoard, 1);
  WtRect area = wt_rect_grow (wt_view_get_area (view), MARGIN);

  board->cell = MAX (MIN_CELL, ceil (sqrt (area.width * area.height / MAX_CELLS)));

  /* The odd fraction keeps round coordinates off the edges of cells, where rounding would decide.
   */
  area.x += fmod (view->offset.x - area.x, board->cell) + 0.2371;
  area.y += fmod (view->offset.y - area.y, board->cell) + 0.2371;
  board->area = area;
  board->columns = area.width / board->cell + 2;
  board->rows = area.height / board->cell + 2;
  board->cells = g_new0 (guint8, (gsize) board->columns * board->rows);
  return board;
}

void
wt_board_free (WtBoard *board)
{
  g_free (board->cells);
  g_free (board);
}

static Cells
cells_under (const WtBoard *board, WtRect box)
{
  box = wt_rect_intersection (box, board->area);
  if (box.width < 0 || box.height < 0)
    return (Cells){ 0, -1, 0, -1 };
  box.x -= board->area.x;
  box.y -= board->area.y;
  return (Cells){ box.x / board->cell, (box.x + box.width) / board->cell, box.y / board->cell,
                  (box.y + box.height) / board->cell };
}

static void
flag (WtBoard *board, WtRect box, CellFlag value)
{
  Cells cells = cells_under (board, box);

  for (int y = cells.top; y <= cells.bottom; y++)
    {
      guint8 *row = board->cells + (gsize) y * board->columns;

      for (int x = cells.left; x <= cells.right; x++)
        row[x] |= value;
    }
}

void
wt_board_take (WtBoard *board, WtRect box)
{
  flag (board, box, CELL_TAKEN);
}

void
wt_board_take_disc (WtBoard *board, WtPoint centre, double radius)
{
  /* Three boxes cover the disc, and leave its corners free. */
  wt_board_take (board, wt_rect_centred (centre, 2 * radius, radius));
  wt_board_take (board, wt_rect_centred (centre, radius, 2 * radius));
  wt_board_take (board, wt_rect_around (centre, 0.87 * radius));
}

void
wt_board_draw_line (WtBoard *board, WtSegment segment, double width)
{
  double step = MAX (1.5 * board->cell, width / 3);
  WtPoint heading = wt_point_heading (segment.from, segment.to);
  double half = width / 2 / (fabs (heading.x) + fabs (heading.y));
  guint n_steps;

  if (!wt_segment_clip (&segment, board->area))
    return;
  n_steps = wt_point_distance (segment.from, segment.to) / step;
  for (guint i = 0; i <= n_steps; i++)
    flag (board, wt_rect_around (wt_point_step (segment.from, heading, i * step), half),
          CELL_DRAWN_ON);
}

double
wt_board_rate (const WtBoard *board, WtRect box)
{
  Cells cells = cells_under (board, box);
  guint drawn_on = 0;

  if (!wt_rect_encloses (board->area, box))
    return INFINITY;
  for (int y = cells.top; y <= cells.bottom; y++)
    {
      const guint8 *row = board->cells + (gsize) y * board->columns;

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
wt_board_find_place (const WtBoard *board, const WtAnchor *anchor, WtRect *box)
{

  guint n_rings = 1 + MIN (ceil (anchor->leeway / 5), 5);
  double best = INFINITY;

  for (guint ring = 0; ring < n_rings; ring++)
    {
      double extra = ring > 0 ? anchor->leeway * ring / (n_rings - 1) : 0;
      WtPoint side = anchor->side;

      for (guint i = 0; i < N_SIDES; i++)
        {
          WtRect place =
              box_beside (anchor->centre, anchor->radius + board->cell + 1.5 + extra, side, *box);
          double overhang = MAX (anchor->frame.x - place.x,
                                 place.x + place.width - anchor->frame.x - anchor->frame.width);
          double cost = 0.06 * (1 - wt_point_dot (side, anchor->side)) + 0.012 * extra
                        + 0.002 * MAX (overhang, 0);

          if (cost < best)
            {
              double covered = wt_board_rate (board, place);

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
