#include "support/wt-test-problems.h"

#include "support/wt-brute-force.h"

static guint
below (GRand *random, guint limit)
{
  return (guint) g_rand_int_range (random, 0, (gint32) limit);
}

/* Tree t has the nodes from t * @size on. */
static WtForest *
random_trees (GRand *random, guint n_trees, guint size)
{
  g_autofree WtEdge *edges = g_new0 (WtEdge, n_trees * size);
  guint n_edges = 0;

  for (WtNode v = 0; v < n_trees * size; v++)
    if (v % size > 0)
      edges[n_edges++] = (WtEdge){ v - 1 - below (random, v % size), v };
  return wt_forest_new (n_trees * size, edges, n_edges, below (random, n_trees * size));
}

/* Filters can join any trees in any order. A few requests are left unrouted. */
static void
add_route (GRand *random, const WtForest *forest, guint most_legs, guint count, GArray *legs)
{
  guint size = forest->n_nodes / forest->n_trees;
  guint first_tree = below (random, forest->n_trees);
  guint stride = 1 + below (random, 2);
  guint tree = first_tree;

  for (guint n = most_legs - below (random, 2) * below (random, most_legs); n > 0; n--)
    {
      guint from = below (random, size);
      guint to = (from + 1 + below (random, size - 1)) % size;
      WtRequest leg = { tree * size + from, tree * size + to, count };

      g_array_append_val (legs, leg);
      tree = (tree + stride) % forest->n_trees;
      if (tree == first_tree)
        break;
    }
}

static GArray *
random_reserved (GRand *random, guint max_slot)
{
  GArray *reserved = wt_slots_new ();

  for (guint n = below (random, 2) * below (random, 4); n > 0; n--)
    {
      guint begin = 1 + below (random, max_slot);
      g_autoptr (GArray) before = reserved;
      g_autoptr (GArray) run = wt_slots_new ();

      wt_slots_append (run, (WtRange){ begin, begin + 1 + below (random, 2) });
      reserved = wt_slots_unite (before, run);
    }
  return reserved;
}

/* Whether channel @c of request @r can begin at @slot, beside the other channels that have one. */
static gboolean
can_take (const WtProblem *problem,
          const guint8 *disturbs,
          const guint *slots,
          guint r,
          guint c,
          guint slot)
{
  guint end = slot + problem->widths[r];
  gsize n = problem->n_requests;

  for (guint i = 0; i < problem->reserved->len; i++)
    if (wt_slots_get (problem->reserved, i).begin < end
        && slot < wt_slots_get (problem->reserved, i).end)
      return FALSE;
  for (guint other = 0; other < n; other++)
    if (disturbs[r * n + other] || disturbs[other * n + r])
      WT_FOR_EACH_CHANNEL (d, problem, other)
        if (d != c && slots[d] != 0 && slots[d] < end && slot < slots[d] + problem->widths[other])
          return FALSE;
  return TRUE;
}

static WtProblem *
lock_some (GRand *random, const WtProblem *problem, guint max_slot)
{
  g_autofree guint8 *disturbs = wt_brute_flood_problem (problem);
  g_autofree guint *locks = g_new0 (guint, problem->n_channels + 1);
  WtConstraints constraints = wt_test_get_constraints (problem);
  guint share = below (random, 2) * (1 + below (random, 5));

  for (guint r = 0; r < problem->n_requests; r++)
    WT_FOR_EACH_CHANNEL (c, problem, r)
      {
        guint slot = 1 + below (random, max_slot);

        if (below (random, 6) < share && can_take (problem, disturbs, locks, r, c, slot))
          locks[c] = slot;
      }
  constraints.locks = locks;
  return wt_test_constrain (problem, &constraints);
}

WtProblem *
wt_test_random_problem (GRand *random, WtTestProblemSize size)
{
  guint n_trees = 1 + below (random, size.max_trees);
  g_autoptr (WtForest) forest =
      random_trees (random, n_trees, 2 + below (random, size.max_nodes - 1));
  g_autoptr (GArray) legs = g_array_new (FALSE, FALSE, sizeof (WtRequest));
  g_autoptr (GArray) request_of = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GArray) reserved = random_reserved (random, size.max_slot);
  g_autofree guint *widths = g_new0 (guint, size.max_channels + 1);
  g_autofree gboolean *two_way = g_new0 (gboolean, size.max_channels + 1);
  WtConstraints constraints = { widths, two_way, NULL, (WtRange *) reserved->data, reserved->len };
  guint most_legs = 1 + below (random, MIN (n_trees, 3));
  guint two_way_share = below (random, 2) * below (random, 5);
  guint max_count = below (random, 3) == 0 ? 3 : 1;
  guint max_width = 1 + below (random, size.max_width);
  guint min_width = below (random, 3) == 0 ? 1 + below (random, max_width) : 1;
  guint left = size.max_channels - below (random, 1 + below (random, size.max_channels + 1));
  g_autoptr (WtInstance) instance = NULL;
  g_autoptr (WtProblem) unlocked = NULL;

  for (guint r = 0; left > 0; r++)
    {
      guint count = 1 + below (random, MIN (max_count, left));
      guint first_leg = legs->len;

      widths[r] = min_width + below (random, max_width - min_width + 1);
      two_way[r] = below (random, 4) < two_way_share;
      if (n_trees > 1 && below (random, 40) == 0)
        {
          g_array_append_vals (legs, &(WtRequest){ 0, forest->n_nodes - 1, count }, 1);
        }
      else
        {
          add_route (random, forest, most_legs, count, legs);
          for (guint leg = legs->len; two_way[r] && leg-- > first_leg;)
            {
              WtRequest out = g_array_index (legs, WtRequest, leg);

              g_array_append_vals (legs, &(WtRequest){ out.target, out.source, count }, 1);
            }
        }
      while (request_of->len < legs->len)
        g_array_append_val (request_of, r);
      left -= count;
    }
  constraints.n_slots = below (random, 2) * below (random, 2 * size.max_slot);
  instance = wt_instance_new (forest, (WtRequest *) legs->data, legs->len);
  unlocked = wt_problem_new (instance, (guint *) request_of->data, &constraints);
  return lock_some (random, unlocked, size.max_slot);
}

WtConstraints
wt_test_get_constraints (const WtProblem *problem)
{
  return (WtConstraints){ problem->widths,        problem->two_way,
                          problem->locks,         (const WtRange *) problem->reserved->data,
                          problem->reserved->len, problem->n_slots };
}

WtProblem *
wt_test_constrain (const WtProblem *problem, const WtConstraints *constraints)
{
  return wt_problem_new (problem->legs, problem->request_of, constraints);
}

WtPlan *
wt_test_solve_problem (const char *method, const WtProblem *problem, const WtSolveOptions *options)
{
  g_autoptr (GError) error = NULL;
  WtPlan *plan = wt_solve_problem (wt_find_method (method), problem,
                                   options != NULL ? options : &WT_SOLVE_OPTIONS_INIT, &error);

  g_assert_no_error (error);
  g_assert_true (plan->problem == problem);
  return plan;
}

guint8 *
wt_brute_flood_problem (const WtProblem *problem)
{
  g_autofree guint8 *by_leg = wt_brute_flood (problem->legs);
  gsize n_legs = problem->legs->n_requests;
  gsize n = problem->n_requests;
  guint8 *disturbs = g_new0 (guint8, n * n + 1);

  for (gsize a = 0; a < n_legs; a++)
    for (gsize b = 0; b < n_legs; b++)
      disturbs[problem->request_of[a] * n + problem->request_of[b]] |= by_leg[a * n_legs + b];
  return disturbs;
}

gboolean
wt_brute_plan_holds (const WtPlan *plan)
{
  const WtProblem *problem = plan->problem;
  g_autofree guint8 *disturbs = wt_brute_flood_problem (problem);
  g_autoptr (GHashTable) used = g_hash_table_new (NULL, NULL);

  for (guint r = 0; r < problem->n_requests; r++)
    WT_FOR_EACH_CHANNEL (c, problem, r)
      {
        guint slot = plan->wavelengths[c];

        if (slot == 0 || (problem->locks[c] != 0 && problem->locks[c] != slot)
            || !can_take (problem, disturbs, plan->wavelengths, r, c, slot))
          return FALSE;
        for (guint i = 0; i < problem->widths[r]; i++)
          g_hash_table_add (used, GUINT_TO_POINTER (slot + i));
      }
  return g_hash_table_size (used) == plan->n_wavelengths;
}

/* Slot s is bit s. */
typedef guint64 SlotBits;
#define MAX_SLOT 62

typedef struct
{
  const WtProblem *problem;
  const guint8 *disturbs;
  guint k;
  guint highest;
  guint owner[WT_BRUTE_MAX_CHANNELS];
} Trial;

/* What each channel must avoid, and whether it has its place. */
typedef struct
{
  SlotBits used;
  SlotBits taken[WT_BRUTE_MAX_CHANNELS];
  gboolean placed[WT_BRUTE_MAX_CHANNELS];
} Partial;

static SlotBits
bits_of (guint slot, guint width)
{
  g_assert_cmpuint (slot + width - 1, <=, MAX_SLOT);
  return (((SlotBits) 1 << width) - 1) << slot;
}

static void
put (const Trial *trial, Partial *partial, guint c, SlotBits bits)
{
  gsize n = trial->problem->n_requests;

  partial->used |= bits;
  partial->placed[c] = TRUE;
  for (guint d = 0; d < trial->problem->n_channels; d++)
    if (trial->disturbs[trial->owner[c] * n + trial->owner[d]]
        || trial->disturbs[trial->owner[d] * n + trial->owner[c]])
      partial->taken[d] |= bits;
}

static guint
list_places (const Trial *trial, const Partial *partial, guint c, SlotBits *places)
{
  guint width = trial->problem->widths[trial->owner[c]];
  guint n = 0;

  for (guint slot = 1; slot + width - 1 <= trial->highest; slot++)
    {
      places[n] = (((SlotBits) 1 << width) - 1) << slot;
      n += (places[n] & partial->taken[c]) == 0
           && (guint) __builtin_popcountll (places[n] | partial->used) <= trial->k;
    }
  return n;
}

/* Whether the free channels that all clash with each other, taken greedily from @first on, need
 * more than the slots that one of them could use. */
static gboolean
is_overfull (const Trial *trial, const Partial *partial, guint first)
{
  gsize n = trial->problem->n_requests;
  guint members[WT_BRUTE_MAX_CHANNELS];
  SlotBits lost = partial->used;
  guint n_members = 0;
  guint needed = 0;

  for (guint i = 0; i < trial->problem->n_channels; i++)
    {
      guint c = (first + i) % trial->problem->n_channels;
      guint r = trial->owner[c];
      gboolean joins = !partial->placed[c];

      for (guint j = 0; j < n_members; j++)
        joins &= trial->disturbs[r * n + members[j]] || trial->disturbs[members[j] * n + r];
      if (!joins)
        continue;
      members[n_members++] = r;
      needed += trial->problem->widths[r];
      lost &= partial->taken[c];
      if (needed + (guint) __builtin_popcountll (lost) > trial->k)
        return TRUE;
    }
  return FALSE;
}

/* Tries each place of the channel that has the fewest. */
static gboolean
complete (const Trial *trial, const Partial *partial)
{
  SlotBits places[MAX_SLOT + 1];
  guint fewest = G_MAXUINT;
  guint chosen = 0;

  for (guint c = 0; c < trial->problem->n_channels; c++)
    if (!partial->placed[c] && is_overfull (trial, partial, c))
      return FALSE;
  for (guint c = 0; c < trial->problem->n_channels; c++)
    {
      guint n_places = partial->placed[c] ? G_MAXUINT : list_places (trial, partial, c, places);

      chosen = n_places < fewest ? c : chosen;
      fewest = MIN (fewest, n_places);
    }
  if (fewest == G_MAXUINT)
    return TRUE;

  for (guint i = list_places (trial, partial, chosen, places); i-- > 0;)
    {
      Partial next = *partial;

      put (trial, &next, chosen, places[i]);
      if (complete (trial, &next))
        return TRUE;
    }
  return FALSE;
}

/* Above the last slot that is locked or reserved, an unused one can be cut out. */
gboolean
wt_brute_fits (const WtProblem *problem, guint k, guint highest)
{
  g_autofree guint8 *disturbs = wt_brute_flood_problem (problem);
  Trial trial = { problem, disturbs, k };
  Partial partial = { 0 };
  SlotBits reserved = 0;
  guint n_locked;

  g_assert_cmpuint (problem->n_channels, <=, WT_BRUTE_MAX_CHANNELS);
  for (guint r = 0; r < problem->n_requests; r++)
    WT_FOR_EACH_CHANNEL (c, problem, r)
      trial.owner[c] = r;
  for (guint i = 0; i < problem->reserved->len; i++)
    {
      WtRange run = wt_slots_get (problem->reserved, i);

      reserved |= bits_of (run.begin, run.end - run.begin);
    }
  for (guint c = 0; c < problem->n_channels; c++)
    {
      partial.taken[c] |= reserved;
      if (problem->locks[c] != 0)
        put (&trial, &partial, c, bits_of (problem->locks[c], problem->widths[trial.owner[c]]));
    }

  n_locked = (guint) __builtin_popcountll (partial.used);
  if (n_locked > k || (highest > 0 && partial.used >> highest > 1))
    return FALSE;
  trial.highest =
      highest > 0 ? highest : g_bit_storage (partial.used | reserved) - 1 + k - n_locked;
  g_assert_cmpuint (trial.highest, <=, MAX_SLOT);
  return complete (&trial, &partial);
}
