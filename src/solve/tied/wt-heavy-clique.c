#include "solve/tied/wt-heavy-clique.h"

#include <string.h>

#include "util/wt-sort.h"

/* A vertex that has left the clique stays out for this many moves, and up to as many more. */
#define TENURE 7

/* A climb ends after so many moves without a better clique, for each member, and at least that. */
#define PATIENCE_BY_MEMBER 2
#define LEAST_PATIENCE 50

/* The steps that the start of a climb counts for, by vertex and channel. */
#define SET_UP_STEPS 20

#define NO_VERTEX G_MAXUINT

/* The vertices are the requests, and then the *stretches*: slots between two ends of locks. */
typedef struct
{
  WtTiedSearch *search;
  guint n_requests;
  guint n_vertices;
  guint *weight;     /* 0 for a vertex that takes no part */
  GArray *locks;     /* Lock */
  guint64 *row;      /* the neighbours of one vertex */
  guint8 *is_member; /* by vertex, as is the rest */
  guint *loss;       /* the weight of the members that are not its neighbours */
  guint *tabu_until;
  guint n_members;
  guint total;
  guint n_moves;
  guint8 *was_member; /* in the heaviest clique of this climb */
} Climb;

typedef struct
{
  guint request;
  WtRange stretches; /* as vertices */
} Lock;

static void
climb_clear (Climb *climb)
{
  g_free (climb->weight);
  g_array_unref (climb->locks);
  g_free (climb->row);
  g_free (climb->is_member);
  g_free (climb->loss);
  g_free (climb->tabu_until);
  g_free (climb->was_member);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Climb, climb_clear)

static GArray *
new_numbers (void)
{
  return g_array_new (FALSE, FALSE, sizeof (guint));
}

/* Both ends of every lock, as WtKeyed values by rising slot. A stretch begins at each. */
static GArray *
list_lock_ends (const WtTiedSearch *search)
{
  const WtProblem *problem = search->problem;
  g_autoptr (GArray) slots = new_numbers ();
  GArray *ends = g_array_new (FALSE, FALSE, sizeof (WtKeyed));

  for (guint c = 0; c < problem->n_channels; c++)
    if (problem->locks[c] != WT_NO_WAVELENGTH)
      {
        guint both[] = { problem->locks[c], problem->locks[c] + problem->widths[search->owner[c]] };

        g_array_append_vals (slots, both, G_N_ELEMENTS (both));
      }
  wt_sort_distinct (slots);
  for (guint i = 0; i < slots->len; i++)
    g_array_append_vals (ends, &(WtKeyed){ g_array_index (slots, guint, i) }, 1);
  return ends;
}

/* A request that is wholly locked adds nothing to its stretches. */
static void
add_locks (Climb *climb, const WtKeyed *ends, guint n_ends)
{
  const WtProblem *problem = climb->search->problem;

  for (guint r = 0; r < problem->n_requests; r++)
    {
      guint n_free = 0;

      WT_FOR_EACH_CHANNEL (c, problem, r)
        if (problem->locks[c] == WT_NO_WAVELENGTH)
          {
            n_free++;
          }
        else
          {
            guint begin = wt_search (ends, n_ends, problem->locks[c]);
            guint end = wt_search (ends, n_ends, problem->locks[c] + problem->widths[r]);
            Lock lock = { r, { climb->n_requests + begin, climb->n_requests + end } };

            g_array_append_val (climb->locks, lock);
            for (guint i = begin; i < end; i++)
              climb->weight[climb->n_requests + i] = ends[i + 1].key - ends[i].key;
          }
      if (n_free == 0)
        climb->weight[r] = 0;
    }
}

static Climb
begin_climb (WtTiedSearch *search, gboolean with_locks)
{
  const WtProblem *problem = search->problem;
  g_autoptr (GArray) ends = with_locks ? list_lock_ends (search) : NULL;
  guint n = problem->n_requests + (with_locks ? ends->len : 0);
  Climb climb = {
    .search = search,
    .n_requests = problem->n_requests,
    .n_vertices = n,
    .weight = g_new0 (guint, n + 1),
    .locks = g_array_new (FALSE, FALSE, sizeof (Lock)),
    .row = g_new0 (guint64, wt_row_count_words (n) + 1),
    .is_member = g_new0 (guint8, n + 1),
    .loss = g_new0 (guint, n + 1),
    .tabu_until = g_new0 (guint, n + 1),
    .was_member = g_new0 (guint8, n + 1),
  };

  for (guint r = 0; r < problem->n_requests; r++)
    climb.weight[r] = wt_problem_count_slots (problem, r);
  if (with_locks)
    add_locks (&climb, (const WtKeyed *) ends->data, ends->len);
  search->steps += SET_UP_STEPS * (guint64) (n + problem->n_channels);
  return climb;
}

static void
add_neighbours (Climb *climb, guint request)
{
  const guint64 *row = wt_tied_search_find_neighbours (climb->search, request);

  for (guint i = 0; i < wt_row_count_words (climb->n_requests); i++)
    climb->row[i] |= row[i];
}

static void
add_range (guint64 *row, WtRange vertices)
{
  for (guint v = vertices.begin; v < vertices.end; v++)
    wt_row_add (row, v);
}

/* A request is not barred from the slots of its own locks: it counts them in its weight. */
static void
find_row (Climb *climb, guint vertex)
{
  const Lock *locks = (const Lock *) climb->locks->data;

  memset (climb->row, 0, wt_row_count_words (climb->n_vertices) * sizeof (guint64));
  if (vertex < climb->n_requests)
    add_neighbours (climb, vertex);
  else
    add_range (climb->row, (WtRange){ climb->n_requests, climb->n_vertices });

  for (guint i = 0; i < climb->locks->len; i++)
    if (wt_range_holds (locks[i].stretches, vertex))
      {
        add_neighbours (climb, locks[i].request);
        wt_row_remove (climb->row, locks[i].request);
      }
    else if (vertex < climb->n_requests && vertex != locks[i].request
             && wt_row_has (climb->row, locks[i].request))
      {
        add_range (climb->row, locks[i].stretches);
      }
  climb->search->steps += 2 * climb->locks->len + climb->n_vertices;
}

/* Adds @vertex to the clique, or takes it out. */
static void
toggle (Climb *climb, guint vertex)
{
  guint change = climb->is_member[vertex] ? -climb->weight[vertex] : climb->weight[vertex];

  find_row (climb, vertex);
  for (guint word = 0; word < wt_row_count_words (climb->n_vertices); word++)
    for (guint64 bits = ~climb->row[word];
         bits != 0 && wt_row_lowest (word, bits) < climb->n_vertices; bits &= bits - 1)
      climb->loss[wt_row_lowest (word, bits)] += change;
  climb->total += change;
  climb->n_members += climb->is_member[vertex] ? -1 : 1;
  climb->is_member[vertex] ^= TRUE;
}

/* Adds @vertex, and takes out the members that are not its neighbours. */
static void
push (Climb *climb, guint vertex)
{
  toggle (climb, vertex);
  for (guint v = 0; v < climb->n_vertices && climb->loss[vertex] > 0; v++)
    if (climb->is_member[v] && climb->loss[v] > 0 && v != vertex)
      {
        toggle (climb, v);
        climb->tabu_until[v] =
            climb->n_moves + TENURE + wt_tied_search_draw (climb->search, TENURE);
      }
  climb->n_moves++;
}

static guint
choose_vertex (const Climb *climb)
{
  gint64 most = G_MININT64;
  guint chosen = NO_VERTEX;
  guint n_equal = 0;

  for (guint v = 0; v < climb->n_vertices; v++)
    {
      gint64 gain = (gint64) climb->weight[v] - climb->loss[v];

      if (gain < most || climb->is_member[v] || climb->weight[v] == 0
          || climb->tabu_until[v] > climb->n_moves)
        continue;
      n_equal = gain > most ? 1 : n_equal + 1;
      most = gain;
      if (wt_tied_search_draw (climb->search, n_equal) == 0)
        chosen = v;
    }
  climb->search->steps += 2 * climb->n_vertices;
  return chosen;
}

/* The clique gets every stretch that is barred to it, which the climb may not have reached. */
static void
offer (Climb *climb)
{
  g_autoptr (GArray) requests = new_numbers ();
  g_autoptr (GArray) lockers = new_numbers ();
  guint8 *member = climb->was_member;
  guint n_barred = 0;

  memset (member + climb->n_requests, TRUE, climb->n_vertices - climb->n_requests);
  for (guint r = 0; r < climb->n_requests; r++)
    if (member[r])
      {
        g_array_append_val (requests, r);
        if (climb->locks->len > 0)
          find_row (climb, r);
        for (guint v = climb->n_requests; v < climb->n_vertices; v++)
          member[v] &= wt_row_has (climb->row, v);
      }
  for (guint v = climb->n_requests; v < climb->n_vertices; v++)
    n_barred += member[v] ? climb->weight[v] : 0;
  for (guint i = 0; i < climb->locks->len; i++)
    {
      Lock lock = g_array_index (climb->locks, Lock, i);

      if (memchr (member + lock.stretches.begin, TRUE, lock.stretches.end - lock.stretches.begin))
        g_array_append_val (lockers, lock.request);
    }
  wt_tied_search_offer_locks (climb->search, requests, n_barred, lockers);
}

/* Takes each of the @seeds that fits with those before it, or all the stretches if that is NULL,
 * and goes on from there. */
static void
climb_from (WtTiedSearch *search, gboolean with_locks, const GArray *seeds, guint64 until)
{
  g_auto (Climb) climb = begin_climb (search, with_locks);
  guint heaviest = 0;
  guint last_gain = 0;

  for (guint v = climb.n_requests; seeds == NULL && v < climb.n_vertices; v++)
    if (climb.weight[v] > 0 && !wt_tied_search_is_spent (search))
      toggle (&climb, v);
  for (guint i = 0; seeds != NULL && i < seeds->len; i++)
    {
      guint seed = g_array_index (seeds, guint, i);

      if (climb.weight[seed] > 0 && climb.loss[seed] == 0 && !wt_tied_search_is_spent (search))
        toggle (&climb, seed);
    }

  for (guint vertex = 0; vertex != NO_VERTEX;)
    {
      if (climb.total > heaviest)
        {
          heaviest = climb.total;
          last_gain = climb.n_moves;
          memcpy (climb.was_member, climb.is_member, climb.n_vertices);
        }
      if (climb.n_moves - last_gain > LEAST_PATIENCE + PATIENCE_BY_MEMBER * climb.n_members
          || heaviest >= search->best->n_wavelengths
          || !wt_tied_search_goes_on (search, climb.n_moves > last_gain ? until : G_MAXUINT64))
        break;
      vertex = choose_vertex (&climb);
      if (vertex != NO_VERTEX)
        push (&climb, vertex);
    }

  if (heaviest > (with_locks ? search->lower_bound : search->clique->size))
    offer (&climb);
}

/* The two-way requests of the tree that has the most slots of them but for @rank others. */
static GArray *
list_two_way (const WtProblem *problem, guint rank)
{
  guint n_nodes = problem->legs->forest->n_nodes;
  g_autofree guint *loads = wt_problem_weigh_two_way (problem);
  g_autofree WtKeyed *trees = g_new (WtKeyed, n_nodes + 1);

  for (WtNode v = 0; v < n_nodes; v++)
    trees[v] = (WtKeyed){ G_MAXUINT - loads[v], v };
  wt_sort (trees, n_nodes);
  return wt_problem_list_two_way (problem, rank < n_nodes ? trees[rank].value : WT_NO_NODE);
}

void
wt_heavy_clique_offer_obvious (WtTiedSearch *search)
{
  g_return_if_fail (search != NULL);

  g_autoptr (GArray) two_way = list_two_way (search->problem, 0);
  g_autoptr (GArray) none = new_numbers ();
  g_autoptr (GArray) lockers = new_numbers ();

  for (guint c = 0; c < search->problem->n_channels; c++)
    if (search->problem->locks[c] != WT_NO_WAVELENGTH)
      g_array_append_val (lockers, search->owner[c]);
  wt_tied_search_offer_clique (search, two_way);
  wt_tied_search_offer_locks (search, none, wt_slots_count (search->locked), lockers);
}

/* The requests that were evicted most are likely to be what stands in the way. With @blurred,
 * chance has a part in their order. */
static GArray *
list_troubled (WtTiedSearch *search, gboolean blurred)
{
  GArray *requests = wt_tied_search_list_troubled (search);
  guint *order = (guint *) requests->data;

  if (blurred && requests->len > 0)
    {
      guint other = wt_tied_search_draw (search, 1 + wt_tied_search_draw (search, requests->len));
      guint first = order[0];

      order[0] = order[other];
      order[other] = first;
    }
  return requests;
}

/* Every call tries these, and then blurs the troubled requests while it has effort left. */
typedef enum
{

  FROM_TROUBLED,
  FROM_HEAVIEST,
  FROM_TWO_WAY,
  N_ORIGINS,
} Origin;

static GArray *
list_seeds (WtTiedSearch *search, guint origin, guint round)
{
  switch (origin)
    {

    case FROM_HEAVIEST:
      return g_array_copy (search->clique->requests);
    case FROM_TWO_WAY:
      return list_two_way (search->problem, round);
    default:
      return list_troubled (search, origin != FROM_TROUBLED);
    }
}

void
wt_heavy_clique_seek (WtTiedSearch *search, guint round, guint64 effort)
{
  g_return_if_fail (search != NULL && search->best != NULL);

  gboolean has_locks = search->problem->n_locked > 0;
  guint64 until = search->steps + effort;

  if (has_locks && wt_tied_search_goes_on (search, until))
    climb_from (search, TRUE, NULL, search->steps + effort / N_ORIGINS);
  for (guint origin = 0;
       (has_locks || !search->clique->maximum)
       && wt_tied_search_goes_on (search, origin < N_ORIGINS ? G_MAXUINT64 : until);
       origin++)
    {

      g_autoptr (GArray) seeds = list_seeds (search, origin, round);

      if (!search->clique->maximum && seeds->len > 0)
        climb_from (search, FALSE, seeds, search->steps + effort / N_ORIGINS);
      if (has_locks && seeds->len > 0 && wt_tied_search_goes_on (search, G_MAXUINT64))
        climb_from (search, TRUE, seeds, search->steps + effort / N_ORIGINS);
    }
}
