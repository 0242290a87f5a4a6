#include "graph/wt-neighbours.h"

#include <string.h>

#include "util/wt-groups.h"

/* Enough for every fibre of 10,000 nodes that carry 10,000 requests. */
#define MAX_KEPT_BYTES ((gsize) 64 << 20)

typedef enum
{
  VICTIMS,    /* of light on a first fibre */
  DISTURBERS, /* of a receiver on a last fibre */
  N_DIRECTIONS,
} Direction;

typedef struct
{
  WtSpan first;
  WtSpan last;
  guint request;
} Leg;

struct _WtNeighbours
{
  const WtProblem *problem;
  guint n_words;
  WtGroups *by_tree;            /* the routed legs, by the root of their tree */
  Leg *legs;                    /* in that order */
  guint64 **kept[N_DIRECTIONS]; /* by fibre: its row, or NULL */
  gsize kept_bytes;
  guint64 *row;
  guint64 n_steps;
};

WtNeighbours *
wt_neighbours_new (const WtProblem *problem)
{
  g_return_val_if_fail (problem != NULL, NULL);

  const WtInstance *legs = problem->legs;
  const WtForest *forest = legs->forest;
  WtNeighbours *neighbours = g_new0 (WtNeighbours, 1);
  g_autofree guint *root_of = g_new0 (guint, legs->n_requests + 1);

  for (guint leg = 0; leg < legs->n_requests; leg++)
    root_of[leg] = wt_request_is_routed (&legs->requests[leg])
                       ? forest->root[legs->requests[leg].source]
                       : WT_NO_GROUP;

  neighbours->problem = problem;
  neighbours->n_words = wt_row_count_words (problem->n_requests);
  neighbours->by_tree = wt_groups_new (forest->n_nodes, root_of, legs->n_requests);
  neighbours->legs = g_new (Leg, legs->n_requests + 1);
  for (guint i = 0; i < neighbours->by_tree->start[forest->n_nodes]; i++)
    {
      guint leg = neighbours->by_tree->items[i];

      neighbours->legs[i] =
          (Leg){ wt_span_ahead (forest, legs->requests[leg].first),
                 wt_span_ahead (forest, legs->requests[leg].last), problem->request_of[leg] };
    }
  for (Direction direction = 0; direction < N_DIRECTIONS; direction++)
    neighbours->kept[direction] = g_new0 (guint64 *, 2 * (gsize) forest->n_nodes + 1);
  neighbours->row = g_new0 (guint64, neighbours->n_words + 1);
  return neighbours;
}

void
wt_neighbours_free (WtNeighbours *neighbours)
{
  for (Direction direction = 0; direction < N_DIRECTIONS; direction++)
    {
      for (WtFibre fibre = 0; fibre < 2 * neighbours->problem->legs->forest->n_nodes; fibre++)
        g_free (neighbours->kept[direction][fibre]);
      g_free (neighbours->kept[direction]);
    }
  wt_groups_free (neighbours->by_tree);
  g_free (neighbours->legs);
  g_free (neighbours->row);
  g_free (neighbours);
}

static void
scan_legs (WtNeighbours *neighbours, WtRange tree, Direction direction, WtSpan span, guint64 *row)
{
  for (const Leg *leg = neighbours->legs + tree.begin; leg < neighbours->legs + tree.end; leg++)
    {
      guint64 meets = direction == VICTIMS ? wt_span_encloses (span, leg->last)
                                           : wt_span_encloses (leg->first, span);

      row[leg->request / WT_ROW_BITS] |= meets << leg->request % WT_ROW_BITS;
    }
  neighbours->n_steps += tree.end - tree.begin;
}

/* A fibre's row is worth keeping if it is shorter than the list of its tree's legs. */
static void
add_fibre (WtNeighbours *neighbours, Direction direction, WtFibre fibre)
{
  const WtForest *forest = neighbours->problem->legs->forest;
  const guint *start = neighbours->by_tree->start + forest->root[wt_fibre_lower_end (fibre)];
  WtRange tree = { start[0], start[1] };
  guint n_words = neighbours->n_words;
  guint64 **kept = &neighbours->kept[direction][fibre];

  if (*kept == NULL)
    {
      if (tree.end - tree.begin > n_words && neighbours->kept_bytes < MAX_KEPT_BYTES)
        {
          *kept = g_new0 (guint64, n_words);
          neighbours->kept_bytes += n_words * sizeof (guint64);
        }
      scan_legs (neighbours, tree, direction, wt_span_ahead (forest, fibre),
                 *kept != NULL ? *kept : neighbours->row);
    }
  if (*kept != NULL)
    {
      for (guint i = 0; i < n_words; i++)
        neighbours->row[i] |= (*kept)[i];
      neighbours->n_steps += n_words;
    }
}

const guint64 *
wt_neighbours_find_victims (WtNeighbours *neighbours, guint request)
{
  memset (neighbours->row, 0, neighbours->n_words * sizeof (guint64));
  neighbours->n_steps += neighbours->n_words;
  WT_FOR_EACH_LEG (leg, neighbours->problem, request)
    add_fibre (neighbours, VICTIMS, wt_problem_get_leg (neighbours->problem, leg)->first);
  return neighbours->row;
}

const guint64 *
wt_neighbours_find (WtNeighbours *neighbours, guint request)
{
  wt_neighbours_find_victims (neighbours, request);
  WT_FOR_EACH_LEG (leg, neighbours->problem, request)
    add_fibre (neighbours, DISTURBERS, wt_problem_get_leg (neighbours->problem, leg)->last);
  return neighbours->row;
}

guint64
wt_neighbours_take_steps (WtNeighbours *neighbours)
{
  guint64 n_steps = neighbours->n_steps;

  neighbours->n_steps = 0;
  return n_steps;
}
