/* Ranges of pre-order numbers, and an array that changes and is searched a range at a time. */

#pragma once

#include <glib.h>

#define WT_NO_POSITION G_MAXUINT

/* The positions from @begin up to, but without, @end. */
typedef struct
{
  guint begin;
  guint end;
} WtRange;

static inline gboolean
wt_range_holds (WtRange range, guint position)
{
  return range.begin <= position && position < range.end;
}

/* An array of whole numbers, all 0 at first. Each operation takes logarithmic time. */
typedef struct _WtLevels WtLevels;

WtLevels *wt_levels_new (guint length);
WtLevels *wt_levels_copy (const WtLevels *levels);
void wt_levels_free (WtLevels *levels);

void wt_levels_add (WtLevels *levels, WtRange range, int change);

/* The least number of all. Constant time. */
int wt_levels_lowest (const WtLevels *levels);

/* The first and the last position in @range that holds @ceiling or less, or WT_NO_POSITION. */
guint wt_levels_find_first (const WtLevels *levels, WtRange range, int ceiling);
guint wt_levels_find_last (const WtLevels *levels, WtRange range, int ceiling);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WtLevels, wt_levels_free)
