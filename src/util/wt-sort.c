#include "util/wt-sort.h"

#include <string.h>

#define FEW_ITEMS 48
#define DIGIT_BITS 8
#define N_DIGITS (1U << DIGIT_BITS)

static void
sort_by_insertion (WtKeyed *items, guint n_items)
{
  for (guint i = 1; i < n_items; i++)
    {
      WtKeyed item = items[i];
      guint j = i;

      for (; j > 0 && items[j - 1].key > item.key; j--)
        items[j] = items[j - 1];
      items[j] = item;
    }
}

static void
sort_by_digit (const WtKeyed *items, guint n_items, guint shift, WtKeyed *sorted)
{
  guint start[N_DIGITS + 1] = { 0 };

  for (guint i = 0; i < n_items; i++)
    start[(items[i].key >> shift) % N_DIGITS + 1]++;
  for (guint digit = 0; digit < N_DIGITS; digit++)
    start[digit + 1] += start[digit];
  for (guint i = 0; i < n_items; i++)
    sorted[start[(items[i].key >> shift) % N_DIGITS]++] = items[i];
}

void
wt_sort (WtKeyed *items, guint n_items)
{
  g_autofree WtKeyed *spare = NULL;
  const WtKeyed *from = items;
  guint varying_bits = 0;

  if (n_items <= FEW_ITEMS)
    {
      sort_by_insertion (items, n_items);
      return;
    }

  spare = g_new (WtKeyed, n_items);
  for (guint i = 1; i < n_items; i++)
    varying_bits |= items[i].key ^ items[0].key;
  for (guint shift = 0; shift < 32; shift += DIGIT_BITS)
    if ((varying_bits >> shift) % N_DIGITS != 0)
      {
        WtKeyed *to = from == items ? spare : items;

        sort_by_digit (from, n_items, shift, to);
        from = to;
      }
  if (from != items)
    memcpy (items, from, n_items * sizeof (WtKeyed));
}

guint
wt_search (const WtKeyed *items, guint n_items, guint key)
{
  guint low = 0;
  guint high = n_items;

  while (low < high)
    {
      guint middle = low + (high - low) / 2;

      if (items[middle].key < key)
        low = middle + 1;
      else
        high = middle;
    }
  return low;
}

void
wt_sort_numbers (guint *numbers, guint n_numbers)
{
  g_autofree WtKeyed *items = g_new (WtKeyed, n_numbers);

  for (guint i = 0; i < n_numbers; i++)
    items[i] = (WtKeyed){ numbers[i], 0 };
  wt_sort (items, n_numbers);
  for (guint i = 0; i < n_numbers; i++)
    numbers[i] = items[i].key;
}

void
wt_sort_distinct (GArray *numbers)
{
  guint *values = (guint *) numbers->data;
  guint n_kept = 0;

  wt_sort_numbers (values, numbers->len);
  for (guint i = 0; i < numbers->len; i++)
    if (n_kept == 0 || values[i] != values[n_kept - 1])
      values[n_kept++] = values[i];
  g_array_set_size (numbers, n_kept);
}

static int
compare_reals (gconstpointer first, gconstpointer second)
{
  double a = *(const double *) first;
  double b = *(const double *) second;

  return (a > b) - (a < b);
}

void
wt_sort_reals (GArray *reals)
{
  g_return_if_fail (reals != NULL);

  g_array_sort (reals, compare_reals);
}
