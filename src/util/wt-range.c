/* A segment tree. Cell 1 is the root, and cell c has the children 2c and 2c + 1. */

#include "util/wt-range.h"

#define PADDING (G_MAXINT / 2)

typedef struct
{
  int added;  /* to every position under the cell */
  int lowest; /* under the cell, without what was added above it */
} Cell;

struct _WtLevels
{
  guint length;
  guint width; /* a power of two */
  Cell *cells;
};

static void
raise_cell (Cell *cell, int change)
{
  cell->added += change;
  cell->lowest += change;
}

static void
refresh_cell (Cell *cells, guint c)
{
  cells[c].lowest = cells[c].added + MIN (cells[2 * c].lowest, cells[2 * c + 1].lowest);
}

WtLevels *
wt_levels_new (guint length)
{
  WtLevels *levels = g_new (WtLevels, 1);

  levels->length = length;
  levels->width = 1U << g_bit_storage (length);
  levels->cells = g_new0 (Cell, 2 * (gsize) levels->width);
  for (guint i = length; i < levels->width; i++)
    raise_cell (&levels->cells[levels->width + i], PADDING);
  for (guint c = levels->width - 1; c > 0; c--)
    refresh_cell (levels->cells, c);
  return levels;
}

WtLevels *
wt_levels_copy (const WtLevels *levels)
{
  WtLevels *copy = g_memdup2 (levels, sizeof (WtLevels));

  copy->cells = g_memdup2 (levels->cells, 2 * sizeof (Cell) * levels->width);
  return copy;
}

void
wt_levels_free (WtLevels *levels)
{
  g_free (levels->cells);
  g_free (levels);
}

void
wt_levels_add (WtLevels *levels, WtRange range, int change)
{
  Cell *cells = levels->cells;
  guint left = levels->width + range.begin;
  guint right = levels->width + range.end;

  if (range.begin >= range.end)
    return;
  if (range.end - range.begin == levels->length)
    {
      raise_cell (&cells[1], change);
      return;
    }

  for (guint low = left, high = right; low < high; low /= 2, high /= 2)
    {
      if (low % 2 == 1)
        raise_cell (&cells[low++], change);
      if (high % 2 == 1)
        raise_cell (&cells[--high], change);
    }
  for (guint low = left / 2, high = (right - 1) / 2; low > 0; low /= 2, high /= 2)
    {
      refresh_cell (cells, low);
      if (high != low)
        refresh_cell (cells, high);
    }
}

int
wt_levels_lowest (const WtLevels *levels)
{
  return levels->cells[1].lowest;
}

static guint
find (const Cell *cells, guint c, WtRange under, WtRange range, int ceiling, gboolean last)
{
  guint middle = (under.begin + under.end) / 2;
  WtRange halves[] = { { under.begin, middle }, { middle, under.end } };
  guint near = last ? 1 : 0;
  guint found;

  if (cells[c].lowest > ceiling || MAX (under.begin, range.begin) >= MIN (under.end, range.end))
    return WT_NO_POSITION;
  if (middle == under.begin)
    return middle;

  ceiling -= cells[c].added;
  found = find (cells, 2 * c + near, halves[near], range, ceiling, last);
  if (found != WT_NO_POSITION)
    return found;
  return find (cells, 2 * c + 1 - near, halves[1 - near], range, ceiling, last);
}

guint
wt_levels_find_first (const WtLevels *levels, WtRange range, int ceiling)
{
  return find (levels->cells, 1, (WtRange){ 0, levels->width }, range, ceiling, FALSE);
}

guint
wt_levels_find_last (const WtLevels *levels, WtRange range, int ceiling)
{
  return find (levels->cells, 1, (WtRange){ 0, levels->width }, range, ceiling, TRUE);
}
