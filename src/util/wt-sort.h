/* Sorting of numbered things by a whole-number key, in linear time. */

#pragma once

#include <glib.h>

typedef struct
{
  guint key;
  guint value;
} WtKeyed;

/* Sorts by rising key. Items with equal keys keep their order. */
void wt_sort (WtKeyed *items, guint n_items);

/* The position of the first of the sorted @items whose key is at least @key. */
guint wt_search (const WtKeyed *items, guint n_items, guint key);

/* Sorts plain numbers into rising order. */
void wt_sort_numbers (guint *numbers, guint n_numbers);

/* Sorts an array of guint into rising order, and drops the repeats. */
void wt_sort_distinct (GArray *numbers);

/* Sorts an array of double, none of them NaN, into rising order. */
void wt_sort_reals (GArray *reals);
