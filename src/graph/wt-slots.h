/* A set of slots: a GArray of WtRange, its *runs*, which rise and do not touch. Slots count from 1,
 * and 0 stands for none. */

#pragma once

#include "util/wt-range.h"

GArray *wt_slots_new (void);

/* Adds @range, which may be empty, and must not begin below the last run. */
void wt_slots_append (GArray *slots, WtRange range);

/* Adds each WtRange of @ranges to the empty set @slots, and sorts @ranges on the way. */
void wt_slots_append_all (GArray *slots, GArray *ranges);

/* New sets: the slots of either, and those of @a that are not in @b. Linear time. */
GArray *wt_slots_unite (const GArray *a, const GArray *b);
GArray *wt_slots_subtract (const GArray *a, const GArray *b);

/* A new set with @margin more slots on each side of each run, short of the set @walls, which has
 * none of them. */
GArray *wt_slots_widen (const GArray *slots, guint margin, const GArray *walls);

/* Changes @slots in place. Linear time. */
void wt_slots_remove (GArray *slots, WtRange range);

guint wt_slots_count (const GArray *slots);

/* The number of the first run that has a slot of @slot or above, or the number of runs. */
guint wt_slots_search (const GArray *slots, guint slot);

/* The lowest slot of the set within @range, or 0. Logarithmic time. */
guint wt_slots_find (const GArray *slots, WtRange range);

/* The lowest slot, from @from up, that begins @width adjacent slots outside the set. */
guint wt_slots_find_gap (const GArray *slots, guint from, guint width);

static inline WtRange
wt_slots_get (const GArray *slots, guint run)
{
  return g_array_index (slots, WtRange, run);
}
