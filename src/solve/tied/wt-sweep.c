/* The sweep goes up the spectrum, and chooses at each *position* which channels begin there.
 *
 * It need not try every set of slots. A run of used slots that holds no lock can move whole to the
 * *tail*, above all locks and reserved slots. Any other run ends within the spare slots of a lock.
 *
 * Nor need it try every place. Take the plan that uses the fewest slots outside the tail, and then
 * has its channels lowest. None of them can move down within the slots that are in use. So each
 * begins where a run begins, or where a channel that it clashes with ends. */

#include "solve/tied/wt-sweep.h"

/* Larger questions are left undecided. Each channel takes a frame of the stack. */
#define MAX_CHANNELS 256
#define MAX_POSITIONS (1 << 16)

#define MAX_REMEMBERED_BYTES ((gsize) 48 << 20)
#define BYTES_PER_ENTRY 128 /* beside its key */

/* The steps that a choice and a look-up count for, by request. */
#define CHOICE_STEPS 4
#define LOOK_UP_STEPS 25

/* Sets of the question's requests are bits. */
typedef guint64 Set;

typedef struct
{
  WtWavelength slot;
  guint room;     /* how many adjacent positions begin with it */
  guint n_locked; /* how many locked positions lie below it */
  Set barred;     /* by a lock on it */
  Set fit;        /* those that have room to begin here, and that no lock bars */
} Position;

typedef struct
{
  Set members;
  guint *n_usable; /* by position: the locked ones from there up that some member is free to use */
} Clique;

typedef struct
{
  WtTiedSearch *search;
  const WtSweepQuestion *question;
  guint scale; /* the slots in a position */
  guint n;
  guint width[WT_SWEEP_MAX_REQUESTS];
  Set clashing[WT_SWEEP_MAX_REQUESTS];
  gboolean all_narrow;
  Clique cliques[WT_SWEEP_MAX_REQUESTS];
  guint n_cliques;

  Position *positions; /* and one more */
  guint n_positions;
  guint tail; /* its first position */

  GHashTable *seen; /* from a state, as GBytes, to 1 more than the most spare that it had */
  gsize n_bytes;
  WtPlan *plan;
} Sweep;

typedef struct
{
  guint at;
  guint covered;     /* the position past all the channels that have begun */
  guint spare;       /* how many more positions may come into use */
  gboolean floating; /* whether the current run has met no lock */
  Set waiting;
  guint left[WT_SWEEP_MAX_REQUESTS];  /* the channels that have not begun */
  guint since[WT_SWEEP_MAX_REQUESTS]; /* from where the run is free of what it clashes with */
} State;

static void
sweep_clear (Sweep *sweep)
{
  for (guint i = 0; i < sweep->n_cliques; i++)
    g_free (sweep->cliques[i].n_usable);
  g_free (sweep->positions);
  g_clear_pointer (&sweep->seen, g_hash_table_unref);
  g_clear_pointer (&sweep->plan, wt_plan_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Sweep, sweep_clear)

static inline Set
only (guint i)
{
  return (Set) 1 << i;
}

static inline guint
lowest (Set set)
{
  return wt_row_lowest (0, set);
}

/* Look at one slot of each cell, the same in all, and a plan shows a plan of cells. One such choice
 * shows at most its share of the slots in use. That fails only if a lock is not on whole cells, or
 * a part of a cell is left before a reserved run. With no lock, the tail has neither. */
guint
wt_sweep_get_scale (const WtTiedSearch *search)
{
  g_return_val_if_fail (search != NULL, 1);

  if (search->problem->n_locked == 0)
    return search->unit;
  return wt_slots_count (search->closed) == wt_slots_count (search->problem->reserved)
             ? search->grain
             : 1;
}

static GArray *
list_slots (const Sweep *sweep, guint spare)
{
  const GArray *reserved = sweep->search->problem->reserved;
  GArray *slots = wt_slots_widen (sweep->search->locked, spare * sweep->scale, reserved);
  guint top = 1;

  if (slots->len > 0)
    top = wt_slots_get (slots, slots->len - 1).end + sweep->scale;
  if (reserved->len > 0)
    top = MAX (top, wt_slots_get (reserved, reserved->len - 1).end);
  wt_slots_append (slots, (WtRange){ top, top + spare * sweep->scale });
  return slots;
}

static void
lay_positions (Sweep *sweep, const GArray *slots)
{
  Position *next = sweep->positions = g_new0 (Position, sweep->n_positions + 1);

  for (guint i = 0; i < slots->len; i++)
    for (WtRange run = wt_slots_get (slots, i); run.begin < run.end; run.begin += sweep->scale)
      {
        WtRange own = { run.begin, run.begin + 1 };

        next->slot = run.begin;
        next->room = (run.end - run.begin) / sweep->scale;
        next[1].n_locked = next->n_locked + (wt_slots_find (sweep->search->locked, own) != 0);
        next++;
      }
}

static guint
find_position (const Sweep *sweep, WtWavelength slot)
{
  guint low = 0;

  for (guint high = sweep->n_positions; high - low > 1;)
    if (sweep->positions[(low + high) / 2].slot <= slot)
      low = (low + high) / 2;
    else
      high = (low + high) / 2;
  return low;
}

static void
read_request (Sweep *sweep, guint i, State *state)
{
  WtTiedSearch *search = sweep->search;
  const WtProblem *problem = search->problem;
  guint request = sweep->question->requests[i];
  const guint64 *row = wt_tied_search_find_neighbours (search, request);
  guint n_clear = 0;

  sweep->width[i] = problem->widths[request] / sweep->scale;
  sweep->all_narrow &= sweep->width[i] == 1;
  for (guint j = 0; j < sweep->n; j++)
    sweep->clashing[i] |= (Set) wt_row_has (row, sweep->question->requests[j]) << j;
  WT_FOR_EACH_CHANNEL (c, problem, request)
    state->left[i] += problem->locks[c] == WT_NO_WAVELENGTH;
  state->waiting |= only (i);

  for (guint c = 0; c < problem->n_channels && problem->n_locked > 0; c++)
    if (problem->locks[c] != WT_NO_WAVELENGTH && wt_row_has (row, search->owner[c]))
      {
        Position *first = sweep->positions + find_position (sweep, problem->locks[c]);

        for (guint p = 0; p < problem->widths[search->owner[c]] / sweep->scale; p++)
          first[p].barred |= only (i);
      }
  for (guint p = sweep->n_positions; p-- > 0;)
    {
      Position *position = &sweep->positions[p];

      n_clear = (position->barred & only (i)) != 0 ? 0 : MIN (n_clear + 1, position->room);
      position->fit |= n_clear >= sweep->width[i] ? only (i) : 0;
    }
  search->steps += CHOICE_STEPS * (sweep->n_positions + problem->n_locked) + problem->n_channels;
}

static guint
count_locked (const Sweep *sweep, guint begin, guint end)
{
  return sweep->positions[end].n_locked - sweep->positions[begin].n_locked;
}

/* How many of the positions in a range would come into use, which is none if it runs backwards. */
static guint
count_unlocked (const Sweep *sweep, guint begin, guint end)
{
  return begin < end ? end - begin - count_locked (sweep, begin, end) : 0;
}

/* Grows a clique from request @seed, the heaviest first, unless that gives one that is known. */
static void
add_clique (Sweep *sweep, const State *state, guint seed)
{
  Clique clique = { only (seed) };

  for (Set open = sweep->clashing[seed] & ~only (seed); open != 0;)
    {
      guint best = lowest (open);

      for (Set rest = open; rest != 0; rest &= rest - 1)
        if (state->left[lowest (rest)] * sweep->width[lowest (rest)]
            > state->left[best] * sweep->width[best])
          best = lowest (rest);
      clique.members |= only (best);
      open &= sweep->clashing[best] & ~only (best);
    }
  for (guint i = 0; i < sweep->n_cliques; i++)
    if (sweep->cliques[i].members == clique.members)
      return;

  clique.n_usable = g_new0 (guint, sweep->n_positions + 2);
  for (guint p = sweep->n_positions; p-- > 0;)
    clique.n_usable[p] =
        clique.n_usable[p + 1]
        + ((clique.members & ~sweep->positions[p].barred) != 0 ? count_locked (sweep, p, p + 1)
                                                               : 0);
  sweep->cliques[sweep->n_cliques++] = clique;
}

/* Whether each clique has room for what is left of it. Only the @undecided requests may still begin
 * at this position. */
static gboolean
cliques_fit (const Sweep *sweep, const State *state, Set undecided)
{
  for (const Clique *clique = sweep->cliques; clique < sweep->cliques + sweep->n_cliques; clique++)
    {
      guint needed = 0;
      guint ready = sweep->n_positions;

      for (Set rest = clique->members & state->waiting; rest != 0; rest &= rest - 1)
        {
          guint i = lowest (rest);

          needed += state->left[i] * sweep->width[i];
          ready = MIN (ready, MAX (state->since[i], state->at + ((undecided & only (i)) == 0)));
          sweep->search->steps += 2;
        }
      if (needed
          > state->spare + count_unlocked (sweep, ready, state->covered) + clique->n_usable[ready])
        return FALSE;
    }
  return TRUE;
}

/* Whether @state, at a new position, has not been met with as much to spare. */
static gboolean
is_new (Sweep *sweep, const State *state)
{
  guint key[2 * WT_SWEEP_MAX_REQUESTS + 3] = { MIN (state->at, sweep->tail), state->floating,
                                               MAX (state->covered, state->at) - state->at };
  gsize length = 3;
  g_autoptr (GBytes) bytes = NULL;

  for (guint i = 0; i < sweep->n; i++)
    {
      key[length++] = state->left[i];
      if (state->left[i] > 0)
        key[length++] = state->since[i] - state->at;
    }
  sweep->search->steps += LOOK_UP_STEPS * length;
  bytes = g_bytes_new (key, length * sizeof *key);
  if (GPOINTER_TO_UINT (g_hash_table_lookup (sweep->seen, bytes)) > state->spare)
    return FALSE;
  if (sweep->n_bytes < MAX_REMEMBERED_BYTES)
    {
      sweep->n_bytes += BYTES_PER_ENTRY + length * sizeof *key;
      g_hash_table_insert (sweep->seen, g_steal_pointer (&bytes),
                           GUINT_TO_POINTER (state->spare + 1));
    }
  return TRUE;
}

/* Moves on to the next position. Returns FALSE if there is none, or if the plan so far is not one
 * that needs trying. */
static gboolean
advance (const Sweep *sweep, State *state)
{
  const Position *position = &sweep->positions[state->at];
  gboolean locked = count_locked (sweep, state->at, state->at + 1) > 0;
  gboolean used = locked || state->covered > state->at;
  gboolean run_ends = !used || position->room == 1;

  if (state->at >= sweep->tail && !used)
    return FALSE;
  state->floating &= !locked;
  if (run_ends && state->floating)
    return FALSE;

  state->at++;
  for (Set rest = state->waiting; rest != 0; rest &= rest - 1)
    {
      guint i = lowest (rest);

      if (!used || (position->barred & only (i)) != 0)
        state->since[i] = MAX (state->since[i], state->at);
      if (state->since[i] + sweep->width[i] <= state->at)
        return FALSE;
      if (run_ends)
        state->since[i] = state->at;
    }
  return state->at < sweep->n_positions;
}

/* Begins a channel of request @i at this position. Returns FALSE if too little is left to spare. */
static gboolean
begin_channel (const Sweep *sweep, State *state, guint i)
{
  guint at = state->at;
  guint end = at + sweep->width[i];
  guint price = count_unlocked (sweep, MAX (at, state->covered), end);
  gboolean follows_used = at > 0 && sweep->positions[at - 1].room > 1
                          && (state->covered >= at || count_locked (sweep, at - 1, at) > 0);

  if (price > state->spare)
    return FALSE;
  if (!follows_used && at < sweep->tail && sweep->question->within == NULL)
    state->floating = TRUE;
  state->spare -= price;
  state->covered = MAX (state->covered, end);
  if (--state->left[i] == 0)
    state->waiting &= ~only (i);
  for (Set rest = sweep->clashing[i] & state->waiting; rest != 0; rest &= rest - 1)
    state->since[lowest (rest)] = MAX (state->since[lowest (rest)], end);
  return TRUE;
}

static void
write_channel (Sweep *sweep, guint i, guint at)
{
  guint channel = sweep->plan->first_channel[sweep->question->requests[i]];

  while (sweep->plan->wavelengths[channel] != WT_NO_WAVELENGTH)
    channel++;
  sweep->plan->wavelengths[channel] = sweep->positions[at].slot;
}

/* Tries all that can follow @state, which it overwrites. The recursion has a level for each
 * channel. */
static WtVerdict
go_on (Sweep *sweep, State *state, Set undecided)
{
  WtTiedSearch *search = sweep->search;

  if (state->waiting == 0)
    return WT_VERDICT_YES;
  do
    {
      /* Narrow positions of the tail are all alike, so any request can be made to go first. */
      gboolean forced =
          sweep->all_narrow && state->at >= sweep->tail && state->covered <= state->at;

      if (search->steps >= sweep->question->until || wt_tied_search_is_spent (search))
        return WT_VERDICT_UNDECIDED;
      for (undecided &= state->waiting & sweep->positions[state->at].fit; undecided != 0;
           undecided &= undecided - 1)
        {
          guint i = lowest (undecided);
          WtVerdict verdict = WT_VERDICT_NO;
          State next;

          if (state->since[i] != state->at)
            continue;
          if (!cliques_fit (sweep, state, undecided))
            return WT_VERDICT_NO;
          next = *state;
          search->steps += CHOICE_STEPS * (sweep->n + WT_SWEEP_MAX_REQUESTS / 4);
          if (begin_channel (sweep, &next, i))
            verdict = go_on (sweep, &next, undecided & ~sweep->clashing[i]);
          if (verdict == WT_VERDICT_YES)
            write_channel (sweep, i, state->at);
          if (verdict != WT_VERDICT_NO || forced)
            return verdict;
        }
      undecided = state->waiting;
    }
  while (advance (sweep, state) && cliques_fit (sweep, state, undecided) && is_new (sweep, state));
  return WT_VERDICT_NO;
}

WtVerdict
wt_sweep (WtTiedSearch *search, const WtSweepQuestion *question, WtPlan **witness)
{
  g_return_val_if_fail (search != NULL && question != NULL && witness != NULL,
                        WT_VERDICT_UNDECIDED);
  g_return_val_if_fail (question->n_requests <= WT_SWEEP_MAX_REQUESTS, WT_VERDICT_UNDECIDED);

  g_auto (Sweep) sweep = { search, question, .n = question->n_requests, .all_narrow = TRUE };
  guint n_locked = wt_slots_count (search->locked);
  g_autoptr (GArray) slots = NULL;
  State state = { 0 };
  guint n_channels = 0;
  WtVerdict verdict;

  if (question->k < n_locked)
    return WT_VERDICT_NO;
  sweep.scale = question->within != NULL ? 1 : wt_sweep_get_scale (search);
  state.spare = (question->k - n_locked) / sweep.scale;
  slots = question->within != NULL ? g_array_copy ((GArray *) question->within)
                                   : list_slots (&sweep, state.spare);
  sweep.n_positions = wt_slots_count (slots) / sweep.scale;
  sweep.tail = sweep.n_positions - (question->within != NULL ? 0 : state.spare);
  if (sweep.n_positions > MAX_POSITIONS)
    return WT_VERDICT_UNDECIDED;

  lay_positions (&sweep, slots);
  for (guint i = 0; i < sweep.n; i++)
    {
      read_request (&sweep, i, &state);
      n_channels += state.left[i];
    }
  if (n_channels > MAX_CHANNELS)
    return WT_VERDICT_UNDECIDED;
  for (guint i = 0; i < sweep.n; i++)
    add_clique (&sweep, &state, i);

  sweep.seen =
      g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, NULL);
  sweep.plan = wt_tied_search_new_plan (search);
  if (sweep.n_positions == 0 && state.waiting != 0)
    return WT_VERDICT_NO;
  verdict = go_on (&sweep, &state, state.waiting);
  if (verdict == WT_VERDICT_YES)
    *witness = g_steal_pointer (&sweep.plan);
  return verdict;
}
