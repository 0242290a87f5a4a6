/* Spans lie on a circle, where enclosure is awkward to search for. So each tree's circle is laid
 * out twice along a line, and each span becomes a range on that line. */
#include "graph/wt-broadcast-rule.h"

#include "util/wt-range.h"
#include "util/wt-sort.h"

struct _WtReceivers
{
  const WtForest *forest;
  GArray *by_begin; /* WtKeyed: where a receiver's range begins, and its number */
  WtLevels *ends;   /* where each of those ranges ends */
};

/* Stores the ranges that stand for the span ahead of @fibre, and returns how many there are: two,
 * unless it runs from the first lap into the second. The first range of a fibre encloses exactly
 * one range of each fibre that it reaches, and none of any other. */
static guint
unroll (const WtForest *forest, WtFibre fibre, WtRange ranges[2])
{
  WtNode root = forest->root[wt_fibre_lower_end (fibre)];
  guint offset = forest->enter[root];
  guint lap = forest->leave[root] - offset;
  WtSpan span = wt_span_ahead (forest, fibre);

  ranges[0] = (WtRange){ offset + span.begin, offset + span.begin + span.length };
  ranges[1] = (WtRange){ ranges[0].begin + lap, ranges[0].end + lap };
  if (!wt_span_wraps (span))
    return 2;
  ranges[0].end += lap;
  return 1;
}

static void
append_keyed (GArray *items, guint key, guint value)
{
  g_array_append_vals (items, &(WtKeyed){ key, value }, 1);
}

/* A sweep by rising end, with a Fenwick tree over the beginnings of the ranges passed so far. */
guint64 *
wt_sum_over_broadcasts (const WtForest *forest, const guint64 *weights)
{
  enum
  {
    N_EVENTS = 3, /* for each fibre: its two ranges, and then its question */
    QUESTION = 2,
  };
  guint length = 2 * forest->n_nodes;
  g_autofree guint64 *begun = g_new0 (guint64, length + 1);
  g_autoptr (GArray) events = g_array_new (FALSE, FALSE, sizeof (WtKeyed));
  guint64 *sums = g_new0 (guint64, length + 1);
  WtRange ranges[2];

  for (WtFibre fibre = 0; fibre < length; fibre++)
    if (wt_forest_has_fibre (forest, fibre))
      {
        guint n_ranges = unroll (forest, fibre, ranges);

        for (guint i = 0; i < n_ranges && weights[fibre] > 0; i++)
          append_keyed (events, 2 * ranges[i].end, N_EVENTS * fibre + i);
        append_keyed (events, 2 * ranges[0].end + 1, N_EVENTS * fibre + QUESTION);
      }
  wt_sort ((WtKeyed *) events->data, events->len);

  for (guint e = 0; e < events->len; e++)
    {
      WtFibre fibre = g_array_index (events, WtKeyed, e).value / N_EVENTS;
      guint event = g_array_index (events, WtKeyed, e).value % N_EVENTS;

      unroll (forest, fibre, ranges);
      if (event == QUESTION)
        for (guint i = ranges[0].begin + 1; i <= length; i += i & -i)
          sums[fibre] += begun[i];
      else
        for (guint i = ranges[event].begin + 1; i > 0; i -= i & -i)
          begun[i] += weights[fibre];
    }
  return sums;
}

WtReceivers *
wt_receivers_new (const WtForest *forest, const WtFibre *fibres, guint n_receivers)
{
  WtReceivers *receivers = g_new (WtReceivers, 1);
  GArray *by_begin = g_array_new (FALSE, FALSE, sizeof (WtKeyed));
  WtRange ranges[2];

  for (guint r = 0; r < n_receivers; r++)
    for (guint i = fibres[r] != WT_NO_FIBRE ? unroll (forest, fibres[r], ranges) : 0; i-- > 0;)
      append_keyed (by_begin, ranges[i].begin, r);
  wt_sort ((WtKeyed *) by_begin->data, by_begin->len);

  *receivers = (WtReceivers){ forest, by_begin, wt_levels_new (by_begin->len) };
  for (guint i = 0; i < by_begin->len; i++)
    {
      WtKeyed entry = g_array_index (by_begin, WtKeyed, i);

      unroll (forest, fibres[entry.value], ranges);
      wt_levels_add (receivers->ends, (WtRange){ i, i + 1 },
                     (int) (entry.key + ranges[0].end - ranges[0].begin));
    }
  return receivers;
}

void
wt_receivers_free (WtReceivers *receivers)
{
  g_array_unref (receivers->by_begin);
  wt_levels_free (receivers->ends);
  g_free (receivers);
}

void
wt_receivers_list_reached (const WtReceivers *receivers, WtFibre fibre, GArray *reached)
{
  const WtKeyed *entries = (const WtKeyed *) receivers->by_begin->data;
  WtRange lit[2];
  WtRange rest;

  g_return_if_fail (wt_forest_has_fibre (receivers->forest, fibre));

  unroll (receivers->forest, fibre, lit);
  rest = (WtRange){ wt_search (entries, receivers->by_begin->len, lit[0].begin),
                    receivers->by_begin->len };
  while ((rest.begin = wt_levels_find_first (receivers->ends, rest, (int) lit[0].end))
         != WT_NO_POSITION)
    g_array_append_val (reached, entries[rest.begin++].value);
}
