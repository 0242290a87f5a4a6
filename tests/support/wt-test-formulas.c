#include "wt-test-formulas.h"

#define N_VARIABLES 4
#define N_CLAUSES 18
#define MAX_NODES 256

/* Side 0 holds the sources, and side 1 the targets. */
typedef struct
{
  WtEdge edges[MAX_NODES];
  guint n_edges;
  WtRequest requests[MAX_NODES];
  guint n_requests;
  guint n_crossing;
  WtNode variable_end[N_VARIABLES][2];
} Gadgets;

static WtNode
add_child (Gadgets *gadgets, WtNode parent)
{
  gadgets->edges[gadgets->n_edges] = (WtEdge){ parent, gadgets->n_edges + 1 };
  return ++gadgets->n_edges;
}

static void
add_crossing (Gadgets *gadgets, const WtNode ends[2])
{
  gadgets->requests[gadgets->n_requests++] = (WtRequest){ ends[0], ends[1], 1 };
  gadgets->n_crossing++;
}

static void
add_hanging (Gadgets *gadgets, WtNode node, guint side)
{
  WtNode leaf = add_child (gadgets, node);

  gadgets->requests[gadgets->n_requests++] =
      side == 0 ? (WtRequest){ node, leaf, 1 } : (WtRequest){ leaf, node, 1 };
}

/* A clause on side 1 is positive. The root of each side has its number. */
static void
add_clause (Gadgets *gadgets, guint variables, guint side)
{
  WtNode ends[2];

  ends[side] = side;
  for (guint v = 0; v < N_VARIABLES; v++)
    if ((variables >> v) % 2 == 1)
      {
        ends[side] = add_child (gadgets, ends[side]);
        ends[!side] = add_child (gadgets, gadgets->variable_end[v][!side]);
        add_crossing (gadgets, ends);
        add_hanging (gadgets, ends[!side], !side);
      }
  add_hanging (gadgets, ends[side], side);
}

WtInstance *
wt_test_random_formula (GRand *random, WtTestFormula *formula)
{
  Gadgets gadgets = { .n_edges = 0 };
  guint satisfying = (1U << (1U << N_VARIABLES)) - 1;
  g_autoptr (WtForest) forest = NULL;

  add_child (&gadgets, 0);
  for (guint v = 0; v < N_VARIABLES; v++)
    {
      for (guint side = 0; side < 2; side++)
        gadgets.variable_end[v][side] = add_child (&gadgets, side);
      add_crossing (&gadgets, gadgets.variable_end[v]);
    }
  for (guint c = 0; c < N_CLAUSES; c++)
    {
      guint variables = 0;

      /* With two variables or more in each clause, halves satisfy the relaxation. */
      for (guint i = 0; i < 2 + (c % 3 == 0) || (variables & (variables - 1)) == 0; i++)
        variables |= 1U << g_rand_int_range (random, 0, N_VARIABLES);
      add_clause (&gadgets, variables, c % 2);
      for (guint values = 0; values < 1U << N_VARIABLES; values++)
        if ((variables & (c % 2 == 1 ? values : ~values)) == 0)
          satisfying &= ~(1U << values);
    }

  forest = wt_forest_new (gadgets.n_edges + 1, gadgets.edges, gadgets.n_edges, 0);
  *formula = (WtTestFormula){ gadgets.n_crossing, satisfying != 0 };
  return wt_instance_new (forest, gadgets.requests, gadgets.n_requests);
}
