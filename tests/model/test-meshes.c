/* Holds compiled meshes and their plans against flooding on the sites, and against brute force. */

#include "formats/wt-formats.h"
#include "model/query/wt-faults.h"
#include "model/snapshot/wt-light-queries.h"
#include "model/snapshot/wt-router.h"
#include "model/snapshot/wt-routes.h"
#include "solve/wt-solve.h"
#include "wt-test-sites.h"

#define MAX_LISTED 12
#define MAX_CHANNELS 8
#define NO_PLAN G_MAXUINT

/* Far more than a small problem needs, so that one that is not proved fails and does not hang. */
#define MAX_STEPS 2000000000

typedef struct
{
  void (*check) (const WtSnapshot *snapshot);
} Property;

static void
test_property (gconstpointer data)
{
  const Property *property = data;

  for (guint seed = 0; seed < (g_test_thorough () ? 60000 : 3000); seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (WtNetwork) network = wt_test_random_mesh (random);
      g_autoptr (WtSnapshot) snapshot = wt_snapshot_new (network, NULL);

      if (g_test_verbose ())
        g_test_message ("Seed %u", seed);
      property->check (snapshot);
    }
}

/* Legs come before length, and no route is 1000 long. */
static double
price_route (const WtNetwork *network, const GArray *sites)
{
  const WtNode *route = &g_array_index (sites, WtNode, 0);
  gboolean in_km = TRUE;
  double price = 0;

  for (guint i = 0; i < wt_network_n_links (network); i++)
    in_km &= !wt_network_link (network, i)->lit || wt_network_link (network, i)->km >= 0;
  for (guint i = 0; i + 1 < sites->len; i++)
    price +=
        (in_km
             ? wt_network_link (network, wt_network_find_link (network, route[i], route[i + 1]))->km
             : 1)
        + (i > 0 && wt_network_node (network, route[i])->filter ? 1000 : 0);
  return price;
}

static int
compare_prices (gconstpointer a, gconstpointer b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

/* Whether it comes back to one of its ends or to a filter, where it could have been cut short. */
static gboolean
has_detour (const WtNetwork *network, const GArray *sites)
{
  const WtNode *route = &g_array_index (sites, WtNode, 0);

  for (guint j = 1; j < sites->len; j++)
    for (guint i = 0; i < j; i++)
      if (route[i] == route[j]
          && (i == 0 || j + 1 == sites->len || wt_network_node (network, route[i])->filter))
        return TRUE;
  return FALSE;
}

/* The prices of the routes with no detour, cheapest first. On the way, each trail is tried as a
 * stored route. */
static GArray *
price_all_routes (const WtSnapshot *snapshot, WtEdge ends)
{
  g_autoptr (GPtrArray) trails = wt_test_list_trails (snapshot->network, ends);
  g_autoptr (GArray) legs = g_array_new (FALSE, FALSE, sizeof (WtEdge));
  GArray *prices = g_array_new (FALSE, FALSE, sizeof (double));

  for (guint i = 0; i < trails->len; i++)
    {
      const GArray *trail = trails->pdata[i];
      WtRequestItem request = { .from = ends.from,
                                .to = ends.to,
                                .route = &g_array_index (trail, WtNode, 0),
                                .n_route = trail->len };
      WtTestSignal signal;
      gboolean sound = wt_test_flood (snapshot->network, trail, &signal);

      g_assert_cmpint (
          wt_route_follow (snapshot->junctions, &request, g_array_set_size (legs, 0), NULL)
              == WT_ROUTE_SOUND,
          ==, sound);
      if (sound && !has_detour (snapshot->network, trail))
        g_array_append_vals (prices, &(double){ price_route (snapshot->network, trail) }, 1);
    }
  g_array_sort (prices, compare_prices);
  return prices;
}

static void
check_route (const WtNetwork *network, WtEdge ends, const GArray *sites, double price)
{
  WtTestSignal signal;

  g_assert_true (wt_test_flood (network, sites, &signal));
  g_assert_cmpuint (g_array_index (sites, WtNode, 0), ==, ends.from);
  g_assert_cmpuint (g_array_index (sites, WtNode, sites->len - 1), ==, ends.to);
  g_assert_cmpfloat (price_route (network, sites), ==, price);
}

static void
check_routes (const WtSnapshot *snapshot)
{
  g_autoptr (WtRouter) router = wt_router_new (snapshot->network, snapshot->junctions);

  for (guint r = 0; r < snapshot->problem->n_requests; r++)
    {
      const WtRequestItem *request = wt_network_request (snapshot->network, r);
      WtEdge ends = { request->from, request->to };
      g_autoptr (GArray) prices = price_all_routes (snapshot, ends);
      g_autoptr (GArray) taken = wt_route_list_sites (snapshot, r);
      g_autoptr (GPtrArray) listed = wt_router_list (router, ends, MAX_LISTED);

      g_assert_cmpint (wt_junctions_are_joined (snapshot->junctions, ends.from, ends.to), ==,
                       prices->len > 0);
      g_assert_cmpint (wt_problem_is_routed (snapshot->problem, r), ==, prices->len > 0);
      if (request->n_route > 0)
        g_assert_cmpmem (taken->data, taken->len * sizeof (WtNode), request->route,
                         request->n_route * sizeof (WtNode));
      else if (prices->len > 0)
        check_route (snapshot->network, ends, taken, g_array_index (prices, double, 0));
      g_assert_cmpuint (listed->len, ==, MIN (prices->len, MAX_LISTED));
      for (guint i = 0; i < listed->len; i++)
        check_route (snapshot->network, ends, listed->pdata[i], g_array_index (prices, double, i));
    }
}

static void
check_broadcast (const WtSnapshot *snapshot, guint request)
{
  g_autoptr (GArray) broadcast = wt_light_list_broadcast (snapshot, request);
  WtTestSignal flooded = wt_test_get_signal (snapshot, request);
  WtTestSignal listed = { 0 };

  for (guint i = 0; i < broadcast->len; i++)
    {
      WtLitFibre lit = g_array_index (broadcast, WtLitFibre, i);
      WtEdge ends = wt_junctions_fibre_sites (snapshot->junctions, lit.fibre);

      listed.lights |= wt_test_fibre (ends.from, ends.to);
      listed.needs |= lit.use == WT_LIGHT_WANTED ? wt_test_fibre (ends.from, ends.to) : 0;
    }
  g_assert_cmphex (listed.lights, ==, flooded.lights);
  g_assert_cmphex (listed.needs, ==, flooded.needs);

  for (guint i = 0; i < 2 * snapshot->junctions->n_lit_links; i++)
    {
      WtEdge ends = wt_junctions_fibre_sites (snapshot->junctions, snapshot->junctions->fibres[i]);
      WtTestFibres fibre = wt_test_fibre (ends.from, ends.to);
      WtLightUse use = wt_light_on_fibre (snapshot, request, snapshot->junctions->fibres[i]);

      g_assert_cmpint (use != WT_LIGHT_ABSENT, ==, (flooded.lights & fibre) != 0);
      g_assert_cmpint (use == WT_LIGHT_WANTED, ==, (flooded.needs & fibre) != 0);
    }
}

static gboolean
disturbs (const WtSnapshot *snapshot, guint request, guint other)
{
  return (wt_test_get_signal (snapshot, request).lights
          & wt_test_get_signal (snapshot, other).needs)
         != 0;
}

static void
check_light (const WtSnapshot *snapshot)
{
  const WtProblem *problem = snapshot->problem;
  guint64 n_arcs = 0;

  for (guint a = 0; a < problem->n_requests; a++)
    {
      check_broadcast (snapshot, a);
      for (guint b = 0; b < problem->n_requests; b++)
        {
          gboolean expected = disturbs (snapshot, a, b);
          WtMeeting meeting;

          g_assert_cmpint (wt_problem_disturbs (problem, a, b), ==, expected);
          g_assert_cmpint (wt_light_find_meeting (snapshot, a, b, &meeting), ==, expected);
          if (expected)
            n_arcs += (guint64) wt_problem_count_channels (problem, a)
                      * (wt_problem_count_channels (problem, b) - (a == b));
        }
    }
  g_assert_cmpuint (wt_problem_count_arcs (problem), ==, n_arcs);
}

static void
check_diversity (const WtSnapshot *snapshot)
{
  g_autoptr (GPtrArray) labels = wt_list_not_diverse (snapshot);
  gboolean shared = FALSE;

  for (guint i = 0; i < wt_network_n_links (snapshot->network); i++)
    {
      const WtLinkItem *link = wt_network_link (snapshot->network, i);
      WtTestFibres both =
          wt_test_fibre (link->from, link->to) | wt_test_fibre (link->to, link->from);
      guint n_users = 0;

      for (guint r = 0; r < snapshot->problem->n_requests; r++)
        n_users += wt_network_request (snapshot->network, r)->diverse != NULL
                   && (wt_test_get_signal (snapshot, r).needs & both) != 0;
      shared |= n_users > 1;
    }
  g_assert_cmpuint (labels->len, ==, shared);
}

/* A routed channel. Bit s of a mask stands for slot s. */
typedef struct
{
  WtTestSignal signal;
  guint width;
  WtWavelength lock;
  guint64 slots;
} Channel;

typedef struct
{
  Channel channels[MAX_CHANNELS];
  guint n_channels;
  guint64 reserved;
  WtWavelength horizon; /* some best plan begins no channel above it */
  guint fewest;
} Puzzle;

static guint64
mask_slots (WtWavelength lowest, guint width)
{
  return (((guint64) 1 << width) - 1) << lowest;
}

static guint
count_slots (guint64 mask)
{
  return (guint) __builtin_popcountll (mask);
}

static Puzzle
pose (const WtSnapshot *snapshot)
{
  const WtHeader *header = wt_network_header (snapshot->network);
  Puzzle puzzle = { .horizon = WT_TEST_HIGHEST_FIXED, .fewest = NO_PLAN };

  for (guint i = 0; i < header->n_reserved; i++)
    puzzle.reserved |=
        mask_slots (header->reserved[i].begin, header->reserved[i].end - header->reserved[i].begin);
  for (guint r = 0; r < snapshot->problem->n_requests; r++)
    {
      const WtRequestItem *request = wt_network_request (snapshot->network, r);
      WtTestSignal signal = wt_test_get_signal (snapshot, r);

      for (guint i = 0; signal.needs != 0 && i < request->count; i++)
        {
          WtWavelength lock = request->locked && i < request->n_wavelengths
                                  ? request->wavelengths[i]
                                  : WT_NO_WAVELENGTH;

          puzzle.channels[puzzle.n_channels++] = (Channel){ signal, request->width, lock };
          puzzle.horizon += lock == WT_NO_WAVELENGTH ? request->width : 0;
        }
    }
  return puzzle;
}

/* Puts channel @c on @lowest, and says whether that agrees with the channels before it. */
static gboolean
place (Puzzle *puzzle, guint c, WtWavelength lowest)
{
  Channel *channel = &puzzle->channels[c];

  channel->slots = mask_slots (lowest, channel->width);
  for (const Channel *other = puzzle->channels; other < channel; other++)
    if ((other->slots & channel->slots) != 0
        && ((other->signal.lights & channel->signal.needs)
            | (other->signal.needs & channel->signal.lights))
               != 0)
      return FALSE;
  return (channel->slots & puzzle->reserved) == 0
         && (channel->lock == WT_NO_WAVELENGTH || channel->lock == lowest);
}

static void
try_all (Puzzle *puzzle, guint c, guint64 used)
{
  if (count_slots (used) >= puzzle->fewest)
    return;
  if (c == puzzle->n_channels)
    puzzle->fewest = count_slots (used);
  for (WtWavelength lowest = 1; c < puzzle->n_channels && lowest <= puzzle->horizon; lowest++)
    if (place (puzzle, c, lowest))
      try_all (puzzle, c + 1, used | puzzle->channels[c].slots);
}

static void
check_plan (Puzzle *puzzle, const WtPlan *plan)
{
  guint64 used = 0;

  g_assert_nonnull (plan);
  g_assert_cmpuint (plan->n_channels, ==, puzzle->n_channels);
  for (guint c = 0; c < plan->n_channels; c++)
    {
      g_assert_cmpuint (plan->wavelengths[c], >, 0);
      g_assert_true (place (puzzle, c, plan->wavelengths[c]));
      used |= puzzle->channels[c].slots;
    }
  g_assert_cmpuint (plan->n_wavelengths, ==, count_slots (used));
  g_assert_cmpuint (plan->lower_bound, <=, puzzle->fewest);
}

static void
check_solving (const WtSnapshot *snapshot)
{
  const WtProblem *problem = snapshot->problem;
  WtSolveOptions options = { .root = WT_NO_NODE, .max_steps = MAX_STEPS };
  Puzzle puzzle = pose (snapshot);
  g_autoptr (GError) error = NULL;
  g_autoptr (WtPlan) best = wt_solve_problem (wt_find_method ("best"), problem, &options, &error);
  g_autoptr (WtPlan) quick =
      wt_solve_problem (wt_find_method ("first-fit"), problem, &options, NULL);
  g_autoptr (WtPlan) witness = NULL;

  try_all (&puzzle, 0, 0);
  if (puzzle.fewest == NO_PLAN)
    {
      g_assert_error (error, WT_SOLVE_ERROR, WT_SOLVE_ERROR_LOCKS);
      return;
    }
  check_plan (&puzzle, best);
  check_plan (&puzzle, quick);
  g_assert_cmpuint (best->n_wavelengths, ==, puzzle.fewest);
  g_assert_true (wt_plan_is_optimal (best));

  g_assert_cmpint (wt_decide_problem (wt_find_decider ("best"), problem, puzzle.fewest, &options,
                                      &witness, NULL),
                   ==, WT_VERDICT_YES);
  check_plan (&puzzle, witness);
  if (puzzle.fewest > 0)
    g_assert_cmpint (wt_decide_problem (wt_find_decider ("best"), problem, puzzle.fewest - 1,
                                        &options, NULL, NULL),
                     ==, WT_VERDICT_NO);
}

static void
check_saving (const WtSnapshot *snapshot)
{
  g_autoptr (GBytes) saved = wt_write_document (snapshot->network, NULL);
  g_autoptr (WtImport) import = wt_read_network (saved, "saved", NULL, NULL);
  g_autoptr (WtSnapshot) reopened = wt_snapshot_new (import->network, NULL);
  g_autoptr (GBytes) saved_again = wt_write_document (import->network, NULL);

  g_assert_null (import->notice);
  g_assert_true (wt_problem_equal (snapshot->problem, reopened->problem));
  g_assert_true (g_bytes_equal (saved, saved_again));
  /* Where routes have rivals, saving stores those that were left to the default. */
  g_assert_true (snapshot->junctions->has_lit_ring
                 || wt_network_equal (snapshot->network, import->network));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/meshes/routes", &(Property){ check_routes }, test_property);
  g_test_add_data_func ("/meshes/light", &(Property){ check_light }, test_property);
  g_test_add_data_func ("/meshes/diversity", &(Property){ check_diversity }, test_property);
  g_test_add_data_func ("/meshes/saving", &(Property){ check_saving }, test_property);
  g_test_add_data_func ("/meshes/solving", &(Property){ check_solving }, test_property);
  return g_test_run ();
}
