/* Holds what the examples say against the solvers. Each example lists the facts that the numbers in
 * its description stand for, in order, so a number cannot be added or changed unchecked. */

#include "solve/wt-solve.h"
#include "wt-test-draw.h"

typedef enum
{
  END,
  NODES,
  NODES_BUT_TWO_ENDS,
  LINKS,
  CONTRACTED_LINKS,
  DARK_LINKS,
  REQUESTS,
  CHANNELS,
  CHANNELS_A_REQUEST,
  ARCS,
  BUSIEST_FIBRE,
  ALPHA,
  OMEGA,
  CHI,
  LEFT_BY_ALPHA,
  FIRST_FIT,
  GREEDY_MIS,
  TWO_APPROX, /* under the root */
  CONVERGING, /* these three likewise */
  DIVERGING,
  UNIMODAL,
  OVERFLOWED_GRID, /* the document's, which first-fit overflows and the optimum does not */
  TREES,
  FILTERS,
  LOCKED_CHANNELS,
  RESERVED_SLOTS,
  WIDEST,
  NOT_REACHING,
  SLOTS_IN_USE, /* this and the next are of the best plan of any problem */
  HIGHEST_SLOT,
} Quantity;

typedef struct
{
  Quantity quantity;
  const char *root;
} Fact;

typedef struct
{
  const char *name;
  Fact facts[8];
  const char *arcs; /* if the text tells who disturbs whom: all the arcs, by request number */
} Example;

static const Example examples[] = {
  { "stray-light", { { CHI } }, "01" },
  { "one-way", { { CHI } }, "01 02 12 21" },
  { "three-kinds", { { CONVERGING, "R" }, { DIVERGING, "R" }, { UNIMODAL, "R" } } },
  { "reduction", { { REQUESTS }, { CONTRACTED_LINKS }, { LINKS } } },
  { "star",
    { { CONVERGING, "H" }, { DIVERGING, "H" }, { ARCS }, { CHI } },
    "03 04 05 06 13 14 15 16 23 24 25 26" },
  { "five-cycle", { { REQUESTS }, { OMEGA }, { CHI } }, "01 04 21 23 43" },
  { "five-cycle-tripled",
    { { CHANNELS_A_REQUEST }, { OMEGA }, { ALPHA }, { CHANNELS }, { CHI }, { FIRST_FIT } } },
  { "greedy-trap", { { ALPHA }, { REQUESTS }, { LEFT_BY_ALPHA }, { GREEDY_MIS }, { CHI } } },
  { "root-matters", { { TWO_APPROX, "D" }, { TWO_APPROX, "B" } } },
  { "metro", { { NODES }, { REQUESTS }, { DARK_LINKS }, { FIRST_FIT }, { CHI } } },
  { "horseshoe", { { NODES_BUT_TWO_ENDS }, { BUSIEST_FIBRE }, { REQUESTS }, { CHI } } },
  { "regional", { { NODES }, { CHANNELS }, { CHI }, { FIRST_FIT }, { OVERFLOWED_GRID } } },
  { "all-to-all", { { NODES }, { REQUESTS }, { BUSIEST_FIBRE }, { CHI } } },
  { "two-trees", { { TREES }, { REQUESTS }, { SLOTS_IN_USE } } },
  { "protected-horseshoe",
    { { NODES_BUT_TWO_ENDS }, { FILTERS }, { REQUESTS }, { SLOTS_IN_USE } } },
  { "live-network",
    { { WIDEST }, { LOCKED_CHANNELS }, { RESERVED_SLOTS }, { SLOTS_IN_USE }, { HIGHEST_SLOT } } },
  { "backbone", { { NODES }, { SLOTS_IN_USE } } },
  { "noise", { { NOT_REACHING }, { REQUESTS } } },
};

static guint
count_wavelengths (const WtInstance *instance, const char *method, WtNode root)
{
  g_autoptr (WtProblem) problem = wt_problem_new (instance, NULL, &(WtConstraints){ 0 });
  g_autoptr (WtPlan) plan =
      wt_solve_problem (wt_find_method (method), problem, &(WtSolveOptions){ .root = root }, NULL);

  g_assert_true (!g_str_equal (method, "best") || wt_plan_is_optimal (plan));
  return plan->n_wavelengths;
}

static guint
find_alpha (const WtInstance *instance)
{
  g_autoptr (GArray) set = wt_find_independent_set (instance, &WT_SOLVE_OPTIONS_INIT);

  return set->len;
}

static guint
find_omega (const WtInstance *instance)
{
  g_autoptr (WtClique) clique = wt_find_clique (instance, &WT_SOLVE_OPTIONS_INIT);

  g_assert_true (clique->maximum);
  return clique->size;
}

static guint
count_kind (const WtInstance *instance, WtNode root, WtKind kind)
{
  g_autoptr (WtInstance) rooted = wt_instance_reroot (instance, root);
  guint count = 0;

  for (guint r = 0; r < rooted->n_requests; r++)
    count += wt_request_kind (&rooted->requests[r]) == kind;
  return count;
}

static guint
find_busiest_fibre (const WtInstance *instance)
{
  g_autofree guint *loads = g_new0 (guint, 2 * instance->forest->n_nodes);
  guint most = 0;

  for (guint r = 0; r < instance->n_requests; r++)
    {
      const WtRequest *request = &instance->requests[r];
      g_autoptr (GArray) path = wt_forest_path (instance->forest, request->source, request->target);

      for (guint i = 0; i < path->len; i++)
        {
          loads[g_array_index (path, WtFibre, i)] += request->count;
          most = MAX (most, loads[g_array_index (path, WtFibre, i)]);
        }
    }
  return most;
}

/* The first walkthrough is the reduction. */
static guint
count_contracted_links (const WtSnapshot *snapshot)
{
  g_autoptr (WtTrace) trace = wt_test_trace (snapshot, 0);

  return wt_trace_get_step (trace, wt_trace_get_n_steps (trace) - 1)->contracted_links->len;
}

static guint
find_overflowed_grid (const WtSnapshot *snapshot)
{
  guint n_channels = wt_network_header (snapshot->network)->grid.n_channels;

  g_assert_cmpuint (count_wavelengths (snapshot->instance, "best", WT_NO_NODE), <=, n_channels);
  g_assert_cmpuint (count_wavelengths (snapshot->instance, "first-fit", WT_NO_NODE), >, n_channels);
  return n_channels;
}

static guint
measure_best_plan (const WtProblem *problem, Quantity quantity)
{
  g_autoptr (WtPlan) plan =
      wt_solve_problem (wt_find_method ("best"), problem, &WT_SOLVE_OPTIONS_INIT, NULL);

  g_assert_true (wt_plan_is_optimal (plan));
  return quantity == SLOTS_IN_USE ? plan->n_wavelengths : wt_plan_highest_wavelength (plan);
}

static guint
count_not_reaching (const WtSnapshot *snapshot)
{
  g_autoptr (WtReach) reach = wt_reach_new (snapshot, NULL);

  return reach->n_failing;
}

static guint
evaluate (const WtSnapshot *snapshot, Fact fact)
{
  const WtInstance *instance = snapshot->instance;
  const WtForest *forest = instance->forest;
  WtNode root =
      fact.root != NULL ? wt_network_find_node (snapshot->network, fact.root) : WT_NO_NODE;

  switch (fact.quantity)
    {
    case NOT_REACHING:
      return count_not_reaching (snapshot);
    case NODES:
      return snapshot->junctions->n_sites;
    case NODES_BUT_TWO_ENDS:
      return snapshot->junctions->n_sites - 2;
    case LINKS:
      return wt_network_n_links (snapshot->network);
    case CONTRACTED_LINKS:
      return count_contracted_links (snapshot);
    case DARK_LINKS:
      return wt_network_n_links (snapshot->network) - forest->n_nodes + forest->n_trees;
    case REQUESTS:
      return snapshot->problem->n_requests;
    case CHANNELS:
      return instance->n_channels;
    case CHANNELS_A_REQUEST:
      g_assert_cmpuint (instance->n_channels, ==,
                        instance->n_requests * instance->requests[0].count);
      return instance->requests[0].count;
    case ARCS:
      return wt_instance_count_arcs (instance);
    case BUSIEST_FIBRE:
      return find_busiest_fibre (instance);
    case ALPHA:
      return find_alpha (instance);
    case OMEGA:
      return find_omega (instance);
    case CHI:
      return count_wavelengths (instance, "best", root);
    case LEFT_BY_ALPHA:
      return instance->n_requests - find_alpha (instance);
    case FIRST_FIT:
      return count_wavelengths (instance, "first-fit", root);
    case GREEDY_MIS:
      return count_wavelengths (instance, "greedy-mis", root);
    case TWO_APPROX:
      return count_wavelengths (instance, "two-approx", root);
    case CONVERGING:
      return count_kind (instance, root, WT_KIND_CONVERGING);
    case DIVERGING:
      return count_kind (instance, root, WT_KIND_DIVERGING);
    case UNIMODAL:
      return count_kind (instance, root, WT_KIND_UNIMODAL);
    case OVERFLOWED_GRID:
      return find_overflowed_grid (snapshot);
    case TREES:
      return snapshot->junctions->n_trees;
    case FILTERS:
      return snapshot->junctions->n_filters;
    case LOCKED_CHANNELS:
      return snapshot->problem->n_locked;
    case RESERVED_SLOTS:
      return wt_slots_count (snapshot->problem->reserved);
    case WIDEST:
      return snapshot->problem->widest;
    case SLOTS_IN_USE:
    case HIGHEST_SLOT:
      return measure_best_plan (snapshot->problem, fact.quantity);
    default:
      g_assert_not_reached ();
    }
}

static char *
list_arcs (const WtInstance *instance)
{
  GString *arcs = g_string_new (NULL);

  for (guint a = 0; a < instance->n_requests; a++)
    for (guint b = 0; b < instance->n_requests; b++)
      if (a != b && wt_instance_interferes_on (instance, a, b))
        g_string_append_printf (arcs, arcs->len > 0 ? " %u%u" : "%u%u", a, b);
  return g_string_free (arcs, FALSE);
}

static void
test_claims (gconstpointer data)
{
  const Example *example = data;
  g_autoptr (WtNetwork) network = wt_test_load_example (example->name);
  g_autoptr (WtSnapshot) snapshot = wt_snapshot_new (network, NULL);
  const WtHeader *header = wt_network_header (network);
  g_autoptr (GRegex) number = g_regex_new ("\\b\\d+\\b(?!-approximation)", 0, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  g_autofree char *arcs = list_arcs (snapshot->instance);
  const Fact *fact = example->facts;

  g_assert_false (g_regex_match (number, header->title, 0, NULL));
  for (g_regex_match (number, header->description, 0, &match); g_match_info_matches (match);
       g_match_info_next (match, NULL))
    {
      g_autofree char *claimed = g_match_info_fetch (match, 0);

      g_assert_cmpint (fact->quantity, !=, END);
      g_assert_cmpuint (g_ascii_strtoull (claimed, NULL, 10), ==, evaluate (snapshot, *fact++));
    }
  g_assert_cmpint (fact->quantity, ==, END);
  if (example->arcs != NULL)
    g_assert_cmpstr (arcs, ==, example->arcs);
  for (WtNode node = 0; node < wt_network_n_nodes (network); node++)
    g_assert_true (wt_network_node (network, node)->placed);
}

/* What two descriptions claim in words. */
static void
test_claims_in_words (void)
{
  g_auto (WtSceneContent) roots = wt_test_example_content ("root-matters");
  g_auto (WtSceneContent) pairs = wt_test_example_content ("all-to-all");
  guint chi = evaluate (roots.snapshot, (Fact){ CHI });

  g_assert_cmpuint (evaluate (roots.snapshot, (Fact){ TWO_APPROX, "D" }), ==, chi);
  g_assert_cmpuint (evaluate (roots.snapshot, (Fact){ TWO_APPROX, "B" }), ==, 2 * chi);
  g_assert_cmpuint (evaluate (pairs.snapshot, (Fact){ OMEGA }), ==,
                    evaluate (pairs.snapshot, (Fact){ CHI }));
}

/* The index, the folder and the table above name the same examples. */
static void
test_index (void)
{
  g_auto (GStrv) names = wt_test_list_examples ();
  g_autoptr (GDir) folder =
      g_dir_open (g_test_get_filename (G_TEST_DIST, "data", "examples", NULL), 0, NULL);
  const char *file;

  g_assert_cmpuint (g_strv_length (names), ==, G_N_ELEMENTS (examples));
  for (guint i = 0; i < G_N_ELEMENTS (examples); i++)
    {
      g_autofree char *name = g_strconcat (examples[i].name, ".wavetree", NULL);

      g_assert_cmpstr (names[i], ==, name);
    }
  while ((file = g_dir_read_name (folder)) != NULL)
    g_assert_true (!g_str_has_suffix (file, ".wavetree")
                   || g_strv_contains ((const char *const *) names, file));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/examples/index", test_index);
  g_test_add_func ("/examples/claims-in-words", test_claims_in_words);
  for (guint i = 0; i < G_N_ELEMENTS (examples); i++)
    {
      g_autofree char *path = g_strconcat ("/examples/claims/", examples[i].name, NULL);

      g_test_add_data_func (path, &examples[i], test_claims);
    }
  return g_test_run ();
}
