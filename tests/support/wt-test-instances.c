#include "support/wt-test-instances.h"

#include <stdlib.h>

WtInstance *
wt_test_parse_instance (const char *links, const char *requests)
{
  g_auto (GStrv) link_words = g_strsplit (links, " ", -1);
  g_auto (GStrv) request_words = g_strsplit (requests, " ", -1);
  guint n_edges = g_strv_length (link_words);
  guint n_requests = g_strv_length (request_words);
  g_autofree WtEdge *edges = g_new0 (WtEdge, n_edges + 1);
  g_autofree WtRequest *wanted = g_new0 (WtRequest, n_requests + 1);
  g_autoptr (WtForest) forest = NULL;
  guint n_nodes = 0;

  for (guint e = 0; e < n_edges; e++)
    {
      edges[e] = (WtEdge){ link_words[e][0] - 'a', link_words[e][1] - 'a' };
      n_nodes = MAX (n_nodes, MAX (edges[e].from, edges[e].to) + 1);
    }
  for (guint r = 0; r < n_requests; r++)
    {
      const char *word = request_words[r];

      wanted[r] = (WtRequest){ word[0] - 'a', word[1] - 'a',
                               word[2] == '*' ? strtoul (word + 3, NULL, 10) : 1 };
    }
  forest = wt_forest_new (n_nodes, edges, n_edges, 0);
  return wt_instance_new (forest, wanted, n_requests);
}

static guint
below (GRand *random, guint n)
{
  return g_rand_int_range (random, 0, (gint32) n);
}

static WtForest *
random_forest (GRand *random, guint n_nodes)
{
  g_autofree WtEdge *edges = g_new0 (WtEdge, n_nodes);
  guint reach = below (random, 2) == 0 ? n_nodes : 1 + below (random, 3);
  gboolean may_split = below (random, 6) == 0;
  guint n_edges = 0;

  for (WtNode v = 1; v < n_nodes; v++)
    if (!may_split || below (random, n_nodes) >= 2)
      edges[n_edges++] = (WtEdge){ v - 1 - below (random, MIN (v, reach)), v };
  return wt_forest_new (n_nodes, edges, n_edges, below (random, n_nodes));
}

/* A node a few links away from @v, or any node if the forest has none there. */
static WtNode
random_neighbour (GRand *random, const WtForest *forest, WtNode v)
{
  WtNode w = v;

  for (guint hops = 1 + below (random, 2); hops > 0 && forest->parent[w] != WT_NO_NODE; hops--)
    w = forest->parent[w];
  return w != v ? w : below (random, forest->n_nodes);
}

WtInstance *
wt_test_random_instance (GRand *random, WtTestSize size)
{
  guint n_nodes = 2 + below (random, size.max_nodes - 1);
  guint first_draw = below (random, size.max_channels + 1);
  guint second_draw = below (random, size.max_channels + 1);
  guint channels_left = MAX (first_draw, second_draw);
  guint local_share = below (random, 5);
  guint max_count = below (random, 3) == 0 ? size.max_count : 1;
  g_autoptr (WtForest) forest = random_forest (random, n_nodes);
  g_autofree WtRequest *requests = g_new0 (WtRequest, channels_left + 1);
  guint n_requests = 0;

  while (channels_left > 0)
    {
      WtNode a = below (random, n_nodes);
      WtNode b = below (random, 4) < local_share ? random_neighbour (random, forest, a)
                                                 : below (random, n_nodes);
      guint count = 1 + below (random, MIN (max_count, channels_left));

      if (a == b)
        continue;
      requests[n_requests++] =
          below (random, 2) == 0 ? (WtRequest){ a, b, count } : (WtRequest){ b, a, count };
      channels_left -= count;
    }
  return wt_instance_new (forest, requests, n_requests);
}

static WtInstance *
build_instance (const GArray *edges, const GArray *requests)
{
  g_autoptr (WtForest) forest =
      wt_forest_new (edges->len + 1, (const WtEdge *) edges->data, edges->len, 0);

  return wt_instance_new (forest, (const WtRequest *) requests->data, requests->len);
}

/* Adds a request, mostly to or from a new leaf, unless that makes a clique larger than @k. */
static gboolean
try_to_grow (GRand *random, GArray *edges, GArray *requests, guint k)
{
  guint n_edges = edges->len;
  WtEdge sibling = g_array_index (edges, WtEdge, below (random, n_edges));
  WtEdge leaf = { below (random, 2) == 0 ? sibling.from : sibling.to, n_edges + 1 };
  WtNode a = below (random, 4) == 0 ? leaf.from : leaf.to;
  WtNode b = below (random, 4) == 0 ? below (random, n_edges + 1) : leaf.from;
  WtRequest request = below (random, 2) == 0 ? (WtRequest){ a, b, 1 } : (WtRequest){ b, a, 1 };
  g_autoptr (WtInstance) instance = NULL;
  g_autoptr (WtClique) clique = NULL;

  if (a == b)
    return FALSE;
  g_array_append_val (edges, leaf);
  g_array_append_val (requests, request);
  instance = build_instance (edges, requests);
  clique = wt_find_clique (instance, &WT_SOLVE_OPTIONS_INIT);
  if (clique->size > k)
    {
      g_array_set_size (edges, n_edges);
      g_array_set_size (requests, requests->len - 1);
    }
  return clique->size <= k;
}

/* More than 2k channels, no three of which can share a wavelength, and no clique above @k. */
static void
add_five_cycle (GRand *random, GArray *requests, guint k)
{
  static const WtEdge cycle[] = { { 1, 0 }, { 0, 2 }, { 3, 0 }, { 0, 1 }, { 2, 3 } };
  guint first = below (random, 5);
  guint light = 1 + below (random, k / 2);

  for (guint i = 0; i < 5; i++)
    {
      WtEdge ends = cycle[(first + i) % 5];
      WtRequest request = { ends.from, ends.to, i == 4 ? 1 : i % 2 == 0 ? light : k - light };

      g_array_append_val (requests, request);
    }
}

WtInstance *
wt_test_grow_instance (GRand *random, guint n_requests, guint k, gboolean too_hard)
{
  static const WtEdge star[] = { { 0, 1 }, { 0, 2 }, { 0, 3 } };
  g_autoptr (GArray) edges = g_array_new (FALSE, FALSE, sizeof (WtEdge));
  g_autoptr (GArray) requests = g_array_new (FALSE, FALSE, sizeof (WtRequest));

  g_array_append_vals (edges, star, G_N_ELEMENTS (star));
  if (too_hard)
    add_five_cycle (random, requests, k);
  for (guint failures = 0; requests->len < n_requests && failures < 60;)
    failures = try_to_grow (random, edges, requests, k) ? 0 : failures + 1;
  return build_instance (edges, requests);
}

WtProblem *
wt_test_new_problem (const WtInstance *legs, const guint *request_of)
{
  return wt_problem_new (legs, request_of, &(WtConstraints){ 0 });
}

WtPlan *
wt_test_try_method (const WtMethod *method,
                    const WtInstance *instance,
                    const WtSolveOptions *options,
                    GError **error)
{
  g_autoptr (WtProblem) problem = wt_test_new_problem (instance, NULL);

  return wt_solve_problem (method, problem, options, error);
}

WtVerdict
wt_test_decide (const char *decider,
                const WtInstance *instance,
                guint k,
                const WtSolveOptions *options,
                WtPlan **witness)
{
  g_autoptr (WtProblem) problem = wt_test_new_problem (instance, NULL);
  g_autoptr (GError) error = NULL;
  WtVerdict verdict =
      wt_decide_problem (wt_find_decider (decider), problem, k, options, witness, &error);

  g_assert_no_error (error);
  return verdict;
}

gboolean
wt_test_check_clique (const WtClique *clique, const WtInstance *instance)
{
  g_autoptr (WtPlan) plan = wt_plan_new (instance);

  for (guint c = 0; c < plan->n_channels; c++)
    plan->wavelengths[c] = ++plan->n_wavelengths;
  wt_clique_free (plan->clique);
  plan->clique = wt_clique_copy (clique);
  plan->lower_bound = clique->size;
  return wt_plan_check (plan);
}

WtPlan *
wt_test_solve (const char *method, const WtInstance *instance, const WtSolveOptions *options)
{
  g_autoptr (GError) error = NULL;
  WtPlan *plan = wt_test_try_method (wt_find_method (method), instance,
                                     options != NULL ? options : &WT_SOLVE_OPTIONS_INIT, &error);

  g_assert_no_error (error);
  return plan;
}

WtNode
wt_test_random_root (GRand *random, const WtInstance *instance)
{
  return below (random, 4) == 0 ? WT_NO_NODE : below (random, instance->forest->n_nodes);
}

guint
wt_test_n_cases (guint quick)
{
  return g_test_thorough () ? 20 * quick : quick;
}
