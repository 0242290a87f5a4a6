/* The beams are split into groups, and one flood each way counts, for every group and every other
 * beam, how many of the group disturb it and how many it disturbs. That rules most of the others
 * out as the group's pairs. Each group is then split again, among the others that are left and on a
 * forest shrunk to them, until it is a single beam. */

#include "solve/check/wt-flood-pairs.h"

#include <string.h>

typedef struct
{
  WtPairsWanted wanted;
  WtPairsFunc func;
  gpointer user_data;
  WtPairedBeam *found; /* room for every beam */
} Query;

/* The light of some groups of beams. Each group has a counter of @width bits. */
typedef struct
{
  guint group_size;
  guint width;
  guint64 *forward;
  guint64 *backward; /* the light of the reversed beams */
} Counts;

/* The smallest groups whose counters all fit in one flood. */
static guint
choose_group_size (guint n_beams)
{
  guint n_groups = WT_FLOOD_BITS;

  while (n_groups * g_bit_storage ((n_beams + n_groups - 1) / n_groups) > WT_FLOOD_BITS)
    n_groups--;
  return (n_beams + n_groups - 1) / n_groups;
}

static void
count_light (const Query *query,
             const WtFloodForest *forest,
             const WtBeam *own,
             guint n_own,
             Counts *counts)
{
  for (guint i = 0; i < n_own; i++)
    {
      guint64 one = (guint64) 1 << (i / counts->group_size * counts->width);

      counts->forward[own[i].first] += one;
      if (query->wanted == WT_PAIRS_INDEPENDENT || !wt_flood_fibre_descends (own[i].last))
        counts->backward[wt_beam_reverse (own[i]).first] += one;
    }
  wt_flood (forest, counts->forward);
  wt_flood (forest, counts->backward);
}

/* Copies to @kept those of the @others that may pair with a beam of @group, which has @size beams,
 * and returns their number. If @size is 1 they are its pairs, and the query's list holds them. */
static guint
narrow (const Query *query,
        const Counts *counts,
        guint group,
        guint size,
        const WtBeam *others,
        guint n_others,
        WtBeam *kept)
{
  guint shift = group * counts->width;
  guint64 mask = ((guint64) 1 << counts->width) - 1;
  guint n_kept = 0;

  for (guint i = 0; i < n_others; i++)
    {
      guint64 n_disturbers = counts->forward[others[i].last] >> shift & mask;
      guint64 n_victims = counts->backward[wt_beam_reverse (others[i]).last] >> shift & mask;
      gboolean is_victim = n_disturbers > 0 && wt_flood_fibre_descends (others[i].last);

      if (query->wanted == WT_PAIRS_CLASHING ? is_victim || n_victims > 0
                                             : n_disturbers < size && n_victims < size)
        {
          query->found[n_kept] = (WtPairedBeam){ others[i].id, is_victim };
          kept[n_kept++] = others[i];
        }
    }
  return n_kept;
}

/* Lists the pairs of the first @n_own of the @beams with the rest, and overwrites the beams. The
 * depth of the recursion is logarithmic. */
static gboolean
find_pairs (const Query *query, const WtFloodForest *whole, WtBeam *beams, guint n_own, guint n)
{
  g_autoptr (WtFloodForest) forest = wt_flood_forest_shrink (whole, beams, n);
  g_autofree guint64 *forward = wt_flood_new_light (forest);
  g_autofree guint64 *backward = wt_flood_new_light (forest);
  g_autofree WtBeam *next = g_new (WtBeam, n);
  guint group_size = choose_group_size (n_own);
  Counts counts = { group_size, g_bit_storage (group_size), forward, backward };

  count_light (query, forest, beams, n_own, &counts);
  for (guint group = 0; group * group_size < n_own; group++)
    {
      const WtBeam *own = beams + (gsize) group * group_size;
      guint size = MIN (group_size, n_own - group * group_size);
      guint n_kept = narrow (query, &counts, group, size, beams + n_own, n - n_own, next + size);

      if (n_kept == 0)
        continue;
      memcpy (next, own, size * sizeof *next);
      if (size == 1 ? !query->func (own->id, query->found, n_kept, query->user_data)
                    : !find_pairs (query, forest, next, size, size + n_kept))
        return FALSE;
    }
  return TRUE;
}

gboolean
wt_flood_find_pairs (const WtFloodForest *forest,
                     const WtBeam *beams,
                     guint n_beams,
                     WtPairsWanted wanted,
                     WtPairsFunc func,
                     gpointer user_data)
{
  g_autofree WtPairedBeam *found = NULL;
  g_autofree WtBeam *twice = NULL;

  g_return_val_if_fail (forest != NULL && func != NULL, FALSE);

  if (n_beams == 0)
    return TRUE;
  found = g_new (WtPairedBeam, n_beams);
  twice = g_new (WtBeam, 2 * (gsize) n_beams);
  memcpy (twice, beams, n_beams * sizeof *beams);
  memcpy (twice + n_beams, beams, n_beams * sizeof *beams);
  return find_pairs (&(Query){ wanted, func, user_data, found }, forest, twice, n_beams,
                     2 * n_beams);
}
