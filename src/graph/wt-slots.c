#include "graph/wt-slots.h"

GArray *
wt_slots_new (void)
{
  return g_array_new (FALSE, FALSE, sizeof (WtRange));
}

void
wt_slots_append (GArray *slots, WtRange range)
{
  WtRange *last = slots->len > 0 ? &g_array_index (slots, WtRange, slots->len - 1) : NULL;

  if (range.begin >= range.end)
    return;
  g_return_if_fail (last == NULL || last->begin <= range.begin);

  if (last != NULL && range.begin <= last->end)
    last->end = MAX (last->end, range.end);
  else
    g_array_append_val (slots, range);
}

static int
compare_beginnings (gconstpointer first, gconstpointer second)
{
  const WtRange *a = first;
  const WtRange *b = second;

  return (a->begin > b->begin) - (a->begin < b->begin);
}

void
wt_slots_append_all (GArray *slots, GArray *ranges)
{
  g_return_if_fail (slots != NULL && slots->len == 0 && ranges != NULL);

  g_array_sort (ranges, compare_beginnings);
  for (guint i = 0; i < ranges->len; i++)
    wt_slots_append (slots, g_array_index (ranges, WtRange, i));
}

GArray *
wt_slots_unite (const GArray *a, const GArray *b)
{
  g_return_val_if_fail (a != NULL && b != NULL, NULL);

  GArray *both = wt_slots_new ();

  for (guint i = 0, j = 0; i < a->len || j < b->len;)
    if (j == b->len || (i < a->len && wt_slots_get (a, i).begin < wt_slots_get (b, j).begin))
      wt_slots_append (both, wt_slots_get (a, i++));
    else
      wt_slots_append (both, wt_slots_get (b, j++));
  return both;
}

GArray *
wt_slots_subtract (const GArray *a, const GArray *b)
{
  g_return_val_if_fail (a != NULL && b != NULL, NULL);

  GArray *rest = wt_slots_new ();

  for (guint i = 0; i < a->len; i++)
    {
      WtRange run = wt_slots_get (a, i);

      for (guint j = wt_slots_search (b, run.begin);
           j < b->len && wt_slots_get (b, j).begin < run.end; j++)
        {
          wt_slots_append (rest, (WtRange){ run.begin, wt_slots_get (b, j).begin });
          run.begin = wt_slots_get (b, j).end;
        }
      wt_slots_append (rest, run);
    }
  return rest;
}

void
wt_slots_remove (GArray *slots, WtRange range)
{
  g_return_if_fail (slots != NULL);

  g_autoptr (GArray) removed = wt_slots_new ();
  g_autoptr (GArray) rest = NULL;

  wt_slots_append (removed, range);
  rest = wt_slots_subtract (slots, removed);
  g_array_append_vals (g_array_set_size (slots, 0), rest->data, rest->len);
}

guint
wt_slots_count (const GArray *slots)
{
  guint count = 0;

  g_return_val_if_fail (slots != NULL, 0);

  for (guint i = 0; i < slots->len; i++)
    count += wt_slots_get (slots, i).end - wt_slots_get (slots, i).begin;
  return count;
}

guint
wt_slots_search (const GArray *slots, guint slot)
{
  guint low = 0;

  for (guint n = slots->len; n > 0; n /= 2)
    if (wt_slots_get (slots, low + n / 2).end <= slot)
      {
        low += n / 2 + 1;
        n--;
      }
  return low;
}

guint
wt_slots_find (const GArray *slots, WtRange range)
{
  guint run = wt_slots_search (slots, range.begin);

  if (run == slots->len || wt_slots_get (slots, run).begin >= range.end)
    return 0;
  return MAX (range.begin, wt_slots_get (slots, run).begin);
}

guint
wt_slots_find_gap (const GArray *slots, guint from, guint width)
{
  for (guint run = wt_slots_search (slots, from);
       run < slots->len && wt_slots_get (slots, run).begin < from + width; run++)
    from = wt_slots_get (slots, run).end;
  return from;
}

GArray *
wt_slots_widen (const GArray *slots, guint margin, const GArray *walls)
{
  g_return_val_if_fail (slots != NULL && walls != NULL, NULL);

  GArray *wider = wt_slots_new ();

  for (guint i = 0; i < slots->len; i++)
    {
      WtRange run = wt_slots_get (slots, i);
      guint above = wt_slots_search (walls, run.begin);
      guint floor = above > 0 ? wt_slots_get (walls, above - 1).end : 1;

      run.begin -= MIN (margin, run.begin - floor);
      run.end += margin;
      if (above < walls->len)
        run.end = MIN (run.end, wt_slots_get (walls, above).begin);
      wt_slots_append (wider, run);
    }
  return wider;
}
