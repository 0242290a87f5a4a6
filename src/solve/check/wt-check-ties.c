#include "solve/check/wt-check-ties.h"

#include "util/wt-sort.h"

/* The light of a batch of members. Each has a counter of its own, wide enough for all its legs. */
typedef struct
{
  const WtProblem *problem;
  WtFloodForest *forest;
  WtBeam *beams; /* by leg */
  guint width;
  const guint *members;
  guint n_members;
  guint64 all; /* the lowest bit of each counter */
  guint64 *forward;
  guint64 *backward; /* the light of the reversed beams */
} Batch;

static void
batch_clear (Batch *batch)
{
  wt_flood_forest_free (batch->forest);
  g_free (batch->beams);
  g_free (batch->forward);
  g_free (batch->backward);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Batch, batch_clear)

/* An empty batch, just before the first of the @members. */
static Batch
begin_batches (const WtFloodForest *links, const WtProblem *problem, const GArray *members)
{
  const WtInstance *legs = problem->legs;
  g_autofree WtBeam *routed = g_new0 (WtBeam, legs->n_requests + 1);
  Batch batch = { .problem = problem, .width = 1, .members = (const guint *) members->data };
  guint n_routed = 0;

  for (guint leg = 0; leg < legs->n_requests; leg++)
    {
      routed[n_routed].id = leg;
      n_routed += wt_flood_forest_route (links, legs->requests[leg].source,
                                         legs->requests[leg].target, &routed[n_routed]);
    }
  batch.forest = wt_flood_forest_shrink (links, routed, n_routed);
  batch.beams = g_new0 (WtBeam, legs->n_requests + 1);
  for (guint i = 0; i < n_routed; i++)
    batch.beams[routed[i].id] = routed[i];

  for (guint i = 0; i < members->len; i++)
    {
      const guint *first_leg = problem->first_leg + batch.members[i];

      batch.width = MAX (batch.width, g_bit_storage (first_leg[1] - first_leg[0]));
    }
  return batch;
}

/* Floods from the next of the @members, and returns FALSE if none is left. */
static gboolean
next_batch (Batch *batch, const GArray *members)
{
  guint n_done;

  if (members->len == 0)
    return FALSE;
  batch->members += batch->n_members;
  n_done = (guint) (batch->members - (const guint *) members->data);
  batch->n_members = MIN (WT_FLOOD_BITS / batch->width, members->len - n_done);
  batch->all = 0;
  g_free (batch->forward);
  g_free (batch->backward);
  batch->forward = wt_flood_new_light (batch->forest);
  batch->backward = wt_flood_new_light (batch->forest);

  for (guint i = 0; i < batch->n_members; i++)
    {
      guint64 one = (guint64) 1 << (i * batch->width);

      batch->all |= one;
      WT_FOR_EACH_LEG (leg, batch->problem, batch->members[i])
        {
          batch->forward[batch->beams[leg.number].first] += one;
          batch->backward[wt_beam_reverse (batch->beams[leg.number]).first] += one;
        }
    }
  wt_flood (batch->forest, batch->forward);
  wt_flood (batch->forest, batch->backward);
  return batch->n_members > 0;
}

/* The lowest bit of the counter of each member that clashes with @request, or is it. */
static guint64
find_clashing (const Batch *batch, guint request)
{
  guint64 light = 0;
  guint64 lit = 0;

  WT_FOR_EACH_LEG (leg, batch->problem, request)
    light |= batch->forward[batch->beams[leg.number].last]
             | batch->backward[wt_beam_reverse (batch->beams[leg.number]).last];
  for (guint bit = 0; bit < batch->width; bit++)
    lit |= light >> bit;
  return lit & batch->all;
}

gboolean
wt_check_all_clash (const WtFloodForest *links, const WtProblem *problem, const GArray *members)
{
  g_return_val_if_fail (links != NULL && problem != NULL && members != NULL, FALSE);

  g_auto (Batch) batch = begin_batches (links, problem, members);

  while (next_batch (&batch, members))
    for (const guint *other = batch.members; other < (const guint *) members->data + members->len;
         other++)
      if (find_clashing (&batch, *other) != batch.all)
        return FALSE;
  return TRUE;
}

/* Each slot of each lock, with its request, as WtKeyed values by rising slot. */
static GArray *
list_locked_slots (const WtProblem *problem)
{
  GArray *locked = g_array_new (FALSE, FALSE, sizeof (WtKeyed));

  for (guint r = 0; r < problem->n_requests; r++)
    WT_FOR_EACH_CHANNEL (c, problem, r)
      for (guint i = 0; problem->locks[c] != 0 && i < problem->widths[r]; i++)
        g_array_append_vals (locked, &(WtKeyed){ problem->locks[c] + i, r }, 1);
  wt_sort ((WtKeyed *) locked->data, locked->len);
  return locked;
}

/* Keeps in @locked only the slots that are barred to the whole batch. */
static void
keep_barred (const Batch *batch, GArray *locked)
{
  WtKeyed *locks = (WtKeyed *) locked->data;
  guint n_kept = 0;

  for (guint begin = 0, end = 0; begin < locked->len; begin = end)
    {
      guint64 barred = 0;

      for (; end < locked->len && locks[end].key == locks[begin].key; end++)
        {
          guint64 clashing = find_clashing (batch, locks[end].value);

          for (guint i = 0; i < batch->n_members; i++)
            clashing &= ~((guint64) (batch->members[i] == locks[end].value) << (i * batch->width));
          barred |= clashing;
        }
      for (guint i = begin; i < end && barred == batch->all; i++)
        locks[n_kept++] = locks[i];
    }
  g_array_set_size (locked, n_kept);
}

guint
wt_check_count_barred (const WtFloodForest *links, const WtProblem *problem, const GArray *members)
{
  g_return_val_if_fail (links != NULL && problem != NULL && members != NULL, 0);

  g_auto (Batch) batch = begin_batches (links, problem, members);
  g_autoptr (GArray) locked = list_locked_slots (problem);
  guint n_barred = 0;

  while (next_batch (&batch, members))
    keep_barred (&batch, locked);
  for (guint i = 0; i < locked->len; i++)
    n_barred +=
        i == 0
        || g_array_index (locked, WtKeyed, i).key != g_array_index (locked, WtKeyed, i - 1).key;
  return n_barred;
}
