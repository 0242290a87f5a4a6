#include "solve/tied/wt-pinning.h"

#include "util/wt-groups.h"
#include "util/wt-sort.h"

/* The cells that the best plan uses are the slots of the restated problem, in their order. */
struct _WtPinning
{
  const WtTiedSearch *search;
  GArray *slot_of; /* by cell, from 1: its lowest slot in the search's own problem */

  guint *image; /* by channel: the restated channel that stands for it */
  WtPlan *plan;
};

/* The restated problem, while it is being built. */
typedef struct
{
  GArray *legs;
  GArray *request_of;
  guint n_requests;
  GArray *cells; /* by channel */
} Draft;

static GArray *
new_numbers (void)
{
  return g_array_new (FALSE, FALSE, sizeof (guint));
}

/* Lists the cells, and returns that of each channel. Free it with g_free(). */
static guint *
number_cells (WtPinning *pinning)
{
  const WtPlan *best = pinning->search->best;
  g_autofree WtKeyed *sorted = g_new (WtKeyed, best->n_channels + 1);
  guint *cell_of = g_new0 (guint, best->n_channels + 1);

  for (guint c = 0; c < best->n_channels; c++)
    sorted[c] = (WtKeyed){ best->wavelengths[c], c };
  wt_sort (sorted, best->n_channels);

  pinning->slot_of = g_array_set_size (new_numbers (), 1);
  for (guint i = 0; i < best->n_channels; i++)
    {
      if (i == 0 || sorted[i].key != sorted[i - 1].key)
        g_array_append_val (pinning->slot_of, sorted[i].key);
      cell_of[sorted[i].value] = pinning->slot_of->len - 1;
    }
  return cell_of;
}

/* Adds a leg to the request that is being drafted. */
static void
add_leg (Draft *draft, WtEdge ends, guint count)
{
  g_array_append_vals (draft->legs, &(WtRequest){ ends.from, ends.to, count }, 1);
  g_array_append_val (draft->request_of, draft->n_requests);
}

static void
add_legs_of (Draft *draft, const WtProblem *problem, guint request, guint count)
{

  WT_FOR_EACH_LEG (leg, problem, request)
    {
      const WtRequest *own = wt_problem_get_leg (problem, leg);

      add_leg (draft, (WtEdge){ own->source, own->target }, count);
    }
}

static void
add_free_channels (WtPinning *pinning, Draft *draft, const guint *cell_of)
{
  const WtProblem *problem = pinning->search->problem;

  for (guint r = 0; r < problem->n_requests; r++)
    {
      guint first = draft->cells->len;

      WT_FOR_EACH_CHANNEL (c, problem, r)
        if (problem->locks[c] == WT_NO_WAVELENGTH)
          {
            pinning->image[c] = draft->cells->len;
            g_array_append_val (draft->cells, cell_of[c]);
          }
      if (draft->cells->len > first)
        {
          add_legs_of (draft, problem, r, draft->cells->len - first);
          draft->n_requests++;
        }
    }
}

/* A leg on the link @shared makes these requests interfere. */
static void
add_locks (WtPinning *pinning, Draft *draft, const guint *cell_of, WtEdge shared)
{
  const WtProblem *problem = pinning->search->problem;
  g_autofree guint *locked_on = g_new (guint, problem->n_channels + 1);
  g_autoptr (WtGroups) by_cell = NULL;

  for (guint c = 0; c < problem->n_channels; c++)
    locked_on[c] = problem->locks[c] != WT_NO_WAVELENGTH ? cell_of[c] : WT_NO_GROUP;
  by_cell = wt_groups_new (pinning->slot_of->len, locked_on, problem->n_channels);

  for (guint cell = 1; cell < pinning->slot_of->len; cell++)
    {
      guint n_channels;
      const guint *channels = wt_groups_get (by_cell, cell, &n_channels);

      if (n_channels == 0)
        continue;
      for (guint i = 0; i < n_channels; i++)
        {
          pinning->image[channels[i]] = draft->cells->len;
          add_legs_of (draft, problem, pinning->search->owner[channels[i]], 1);
        }
      add_leg (draft, shared, 1);
      g_array_append_val (draft->cells, cell);
      draft->n_requests++;
    }
}

/* @forest with one more tree, which is the link @extra between two new nodes. */
static WtForest *
extend_forest (const WtForest *forest, WtEdge extra)
{
  g_autofree WtEdge *edges = g_new (WtEdge, forest->n_nodes + 1);
  guint n_edges = 0;

  for (WtNode v = 0; v < forest->n_nodes; v++)
    if (forest->parent[v] != WT_NO_NODE)
      edges[n_edges++] = (WtEdge){ forest->parent[v], v };
  edges[n_edges++] = extra;
  return wt_forest_new (forest->n_nodes + 2, edges, n_edges, WT_NO_NODE);
}

static WtPlan *
finish_draft (const WtPinning *pinning, const Draft *draft, WtEdge shared)
{
  const WtTiedSearch *search = pinning->search;
  const guint *cells = (const guint *) draft->cells->data;
  g_autoptr (WtForest) forest = extend_forest (search->problem->legs->forest, shared);
  g_autoptr (WtInstance) legs =
      wt_instance_new (forest, (const WtRequest *) draft->legs->data, draft->legs->len);
  g_autofree guint *pins = g_new0 (guint, draft->cells->len + 1);
  g_autoptr (WtProblem) problem = NULL;
  WtPlan *plan;

  for (guint i = 0; i < search->clique->requests->len; i++)
    WT_FOR_EACH_CHANNEL (c, search->problem, g_array_index (search->clique->requests, guint, i))
      pins[pinning->image[c]] = cells[pinning->image[c]];
  problem = wt_problem_new (legs, (const guint *) draft->request_of->data,
                            &(WtConstraints){ .locks = pins });

  plan = wt_plan_new_for_problem (problem);
  for (guint c = 0; c < plan->n_channels; c++)
    plan->wavelengths[c] = cells[c];
  plan->n_wavelengths = pinning->slot_of->len - 1;
  return plan;
}

WtPinning *
wt_pinning_new (const WtTiedSearch *search)
{
  g_return_val_if_fail (search != NULL && search->best != NULL, NULL);

  guint n_nodes = search->problem->legs->forest->n_nodes;
  WtEdge shared = { n_nodes, n_nodes + 1 };
  g_autoptr (GArray) legs = g_array_new (FALSE, FALSE, sizeof (WtRequest));
  g_autoptr (GArray) request_of = new_numbers ();
  g_autoptr (GArray) cells = new_numbers ();
  Draft draft = { .legs = legs, .request_of = request_of, .cells = cells };
  g_autofree guint *cell_of = NULL;
  WtPinning *pinning;

  if (search->problem->widest > search->grain
      || search->clique->size <= wt_slots_count (search->locked))
    return NULL;

  pinning = g_new0 (WtPinning, 1);
  pinning->search = search;

  pinning->image = g_new0 (guint, search->problem->n_channels + 1);
  cell_of = number_cells (pinning);
  add_free_channels (pinning, &draft, cell_of);
  add_locks (pinning, &draft, cell_of, shared);
  pinning->plan = finish_draft (pinning, &draft, shared);
  return pinning;
}

void
wt_pinning_free (WtPinning *pinning)
{
  g_array_unref (pinning->slot_of);

  g_free (pinning->image);
  wt_plan_unref (pinning->plan);
  g_free (pinning);
}

const WtPlan *
wt_pinning_get_plan (const WtPinning *pinning)
{
  g_return_val_if_fail (pinning != NULL, NULL);

  return pinning->plan;
}

/* Each cell that holds locks swaps names with the one that has theirs. The others keep their own if
 * they can. */
WtPlan *
wt_pinning_restore (const WtPinning *pinning, const WtPlan *restated)
{
  g_return_val_if_fail (pinning != NULL && restated->problem == pinning->plan->problem, NULL);

  const WtProblem *problem = pinning->search->problem;
  g_autofree guint *name_of = g_new (guint, pinning->slot_of->len);
  g_autofree guint *cell_named = g_new (guint, pinning->slot_of->len);
  WtPlan *plan = wt_plan_new_for_problem (problem);

  for (guint cell = 0; cell < pinning->slot_of->len; cell++)
    name_of[cell] = cell_named[cell] = cell;
  for (guint c = 0; c < problem->n_channels; c++)
    if (problem->locks[c] != WT_NO_WAVELENGTH)
      {
        guint cell = restated->wavelengths[pinning->image[c]];
        guint name = pinning->plan->wavelengths[pinning->image[c]];
        guint other = cell_named[name];

        name_of[other] = name_of[cell];
        cell_named[name_of[other]] = other;
        name_of[cell] = name;
        cell_named[name] = cell;
      }
  for (guint c = 0; c < problem->n_channels; c++)
    plan->wavelengths[c] =
        g_array_index (pinning->slot_of, guint, name_of[restated->wavelengths[pinning->image[c]]]);
  return plan;
}
