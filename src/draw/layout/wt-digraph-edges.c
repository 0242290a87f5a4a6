#include "draw/layout/wt-digraph-edges.h"

#include "draw/layout/wt-digraph-layout.h"

#define MAX_LEGIBLE_REQUESTS 120
#define MAX_LEGIBLE_EDGES 280

GArray *
wt_list_edges (const WtProblem *problem, guint max_edges)
{
  g_autoptr (GArray) edges = g_array_new (FALSE, FALSE, sizeof (WtDigraphEdge));

  g_return_val_if_fail (problem != NULL, NULL);

  if (problem->n_requests > WT_MAX_DRAWN_REQUESTS)
    return NULL;
  for (guint b = 1; b < problem->n_requests; b++)
    for (guint a = 0; a < b; a++)
      {
        gboolean forward = wt_problem_disturbs (problem, a, b);
        gboolean back = wt_problem_disturbs (problem, b, a);
        WtDigraphEdge edge = { forward ? a : b, forward ? b : a, forward && back };

        if (!forward && !back)
          continue;
        if (edges->len == max_edges)
          return NULL;
        g_array_append_val (edges, edge);
      }
  return g_steal_pointer (&edges);
}

gboolean
wt_digraph_is_legible (const WtProblem *problem)
{
  g_autoptr (GArray) edges = NULL;

  g_return_val_if_fail (problem != NULL, FALSE);

  if (problem->n_requests <= MAX_LEGIBLE_REQUESTS)
    edges = wt_list_edges (problem, MAX_LEGIBLE_EDGES);
  return edges != NULL;
}
