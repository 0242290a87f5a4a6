#include "solve/lessons/wt-lesson-steps.h"
#include "solve/lessons/wt-trace-private.h"

/* Each step stores a whole picture, so a large instance gets fewer of the steps that can be left
 * out. The cells of all steps' arrays are kept to about 80 MB. The two limits on steps are rough:
 * the most that anyone would page through, and the fewest that still tell the story. */
#define MOST_CELLS 20000000
#define MOST_STEPS 130
#define FEWEST_STEPS 12

/* A lesson has up to three series of like steps, one for each kind, and some steps besides. A
 * series that would take more than its share is condensed to a few steps of many items each. */
#define SHARES_IN_A_LESSON 4
#define STEPS_IN_A_LONG_SERIES 12

static void
free_step (gpointer data)
{
  WtStep *step = data;

  g_free (step->sentence);
  g_free (step->kinds);
  g_free (step->roles);
  wt_plan_unref (step->plan);
  g_array_unref (step->pairs);
  g_array_unref (step->marked_nodes);
  g_array_unref (step->marked_links);
  g_array_unref (step->contracted_links);
  g_free (step);
}

WtTrace *
wt_trace_new (const WtInstance *instance, const char *const *node_names)
{
  WtTrace *trace;
  guint cells_per_step;

  g_return_val_if_fail (instance != NULL, NULL);
  g_return_val_if_fail (node_names != NULL || instance->forest->n_nodes == 0, NULL);

  cells_per_step = 1 + 2 * instance->n_requests + instance->n_channels;
  trace = g_atomic_rc_box_new0 (WtTrace);
  trace->instance = wt_instance_ref (instance);
  trace->node_names = node_names;
  trace->steps = g_ptr_array_new_with_free_func (free_step);
  trace->max_steps = CLAMP (MOST_CELLS / cells_per_step, FEWEST_STEPS, MOST_STEPS);
  trace->no_plan = wt_plan_new (instance);
  trace->root = WT_NO_NODE;
  trace->rooted = wt_instance_ref (instance);
  trace->contracted = g_array_new (FALSE, FALSE, sizeof (WtEdge));
  return trace;
}

WtTrace *
wt_trace_ref (WtTrace *trace)
{
  g_return_val_if_fail (trace != NULL, NULL);

  return g_atomic_rc_box_acquire (trace);
}

static void
clear_trace (gpointer data)
{
  WtTrace *trace = data;

  wt_instance_unref (trace->instance);
  g_ptr_array_unref (trace->steps);
  wt_plan_unref (trace->no_plan);
  wt_instance_unref (trace->rooted);
  g_array_unref (trace->contracted);
}

void
wt_trace_unref (WtTrace *trace)
{
  g_atomic_rc_box_release_full (trace, clear_trace);
}

guint
wt_trace_get_n_steps (const WtTrace *trace)
{
  g_return_val_if_fail (trace != NULL, 0);

  return trace->steps->len;
}

const WtStep *
wt_trace_get_step (const WtTrace *trace, guint index)
{
  g_return_val_if_fail (index < trace->steps->len, NULL);

  return trace->steps->pdata[index];
}

gboolean
wt_trace_has_room (const WtTrace *trace)
{
  return trace->steps->len < trace->max_steps;
}

guint
wt_trace_choose_stride (const WtTrace *trace, guint n_items)
{
  guint share = trace->max_steps / SHARES_IN_A_LESSON;
  guint n_steps = MIN (share, STEPS_IN_A_LONG_SERIES);

  return n_items <= share ? 1 : (n_items + n_steps - 1) / n_steps;
}

void
wt_trace_begin (WtTrace *trace, GPtrArray *reduced_trees, const guint8 *kept)
{
  const WtForest *forest = trace->instance->forest;
  WtReducedTree *busiest = reduced_trees->len > 0 ? reduced_trees->pdata[0] : NULL;

  g_return_if_fail (busiest == NULL || busiest->whole->n_requests == trace->instance->n_requests);

  trace->n_trees = reduced_trees->len;
  g_array_set_size (trace->contracted, 0);
  for (guint i = 0; i < forest->n_nodes; i++)
    {
      WtEdge link = { forest->parent[forest->order[i]], forest->order[i] };

      if (link.from != WT_NO_NODE && !kept[link.to])
        g_array_append_val (trace->contracted, link);
    }
  if (busiest == NULL)
    return;

  busiest->trace = trace;
  trace->root = busiest->original_node[busiest->tree->forest->order[0]];
  wt_instance_unref (trace->rooted);
  trace->rooted = wt_instance_reroot (trace->instance, trace->root);
}

WtStep *
wt_trace_add_step (WtTrace *trace, const char *format, ...)
{
  const WtInstance *rooted = trace->rooted;
  WtStep *step = g_new0 (WtStep, 1);
  va_list arguments;

  va_start (arguments, format);
  step->sentence = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  step->root = WT_NO_NODE;
  step->roles = g_new0 (WtRole, rooted->n_requests + 1);
  for (guint r = 0; r < rooted->n_requests; r++)
    if (!wt_request_is_routed (&rooted->requests[r])
        || rooted->forest->root[rooted->requests[r].source] != trace->root)
      step->roles[r] = WT_ROLE_FADED;
  step->plan = wt_plan_ref (trace->no_plan);
  step->pairs = g_array_new (FALSE, FALSE, sizeof (WtRequestPair));
  step->marked_nodes = g_array_new (FALSE, FALSE, sizeof (WtNode));
  step->marked_links = g_array_new (FALSE, FALSE, sizeof (WtEdge));
  step->contracted_links = g_array_new (FALSE, FALSE, sizeof (WtEdge));
  g_ptr_array_add (trace->steps, step);
  return step;
}

static const WtRequest *
get_original (const WtReducedTree *reduced, guint r)
{
  return &reduced->trace->rooted->requests[wt_reduced_tree_first_original (reduced, r)];
}

char *
wt_trace_name_request (const WtReducedTree *reduced, guint r)
{
  const char *const *names = reduced->trace->node_names;

  return g_strdup_printf ("%s → %s", names[get_original (reduced, r)->source],
                          names[get_original (reduced, r)->target]);
}

WtNode
wt_trace_get_anchor (const WtReducedTree *reduced, guint r)
{
  return wt_request_anchor (get_original (reduced, r));
}

void
wt_step_show_root (WtStep *step, const WtTrace *trace)
{
  step->root = trace->root;
  step->kinds = g_new (WtKind, trace->rooted->n_requests + 1);
  for (guint r = 0; r < trace->rooted->n_requests; r++)
    step->kinds[r] = wt_request_kind (&trace->rooted->requests[r]);
}

void
wt_step_set_role (WtStep *step, const WtReducedTree *reduced, guint r, WtRole role)
{
  for (guint i = reduced->originals->start[r]; i < reduced->originals->start[r + 1]; i++)
    step->roles[reduced->originals->items[i]] = role;
}

void
wt_step_set_all_roles (WtStep *step, const WtReducedTree *reduced, WtRole role)
{
  for (guint r = 0; r < reduced->tree->n_requests; r++)
    wt_step_set_role (step, reduced, r, role);
}

void
wt_step_set_kind_role (WtStep *step, const WtReducedTree *reduced, WtKind kind, WtRole role)
{
  for (guint r = 0; r < reduced->tree->n_requests; r++)
    wt_step_set_role (step, reduced, r,
                      wt_request_kind (&reduced->tree->requests[r]) == kind ? role : WT_ROLE_FADED);
}

void
wt_step_set_roles (WtStep *step,
                   const WtReducedTree *reduced,
                   const guint *set,
                   guint size,
                   WtRole role)
{
  for (guint i = 0; i < size; i++)
    wt_step_set_role (step, reduced, set[i], role);
}

void
wt_step_mark_anchor (WtStep *step, const WtReducedTree *reduced, guint r)
{
  WtNode anchor = wt_trace_get_anchor (reduced, r);
  GArray *marked = step->marked_nodes;

  if (marked->len == 0 || g_array_index (marked, WtNode, marked->len - 1) != anchor)
    g_array_append_val (marked, anchor);
}

void
wt_step_add_pair (WtStep *step, const WtReducedTree *reduced, guint r, guint partner)
{
  WtRequestPair pair = { wt_reduced_tree_first_original (reduced, r),
                         wt_reduced_tree_first_original (reduced, partner) };

  g_array_append_val (step->pairs, pair);
}

void
wt_step_show_plan (WtStep *step, const WtReducedTree *reduced, const WtPlan *own)
{
  wt_plan_unref (step->plan);
  step->plan = wt_plan_new (reduced->trace->instance);
  wt_reduced_tree_write_plan (reduced, own, step->plan);
  wt_plan_recount (step->plan);
}

void
wt_step_show_whole_plan (WtStep *step, const WtPlan *plan)
{
  wt_plan_unref (step->plan);
  step->plan = wt_plan_ref (plan);
  for (guint r = 0; r < plan->instance->n_requests; r++)
    if (wt_request_is_routed (&plan->instance->requests[r]))
      step->roles[r] = WT_ROLE_PLAIN;
}

void
wt_step_single_out (WtStep *step, const GArray *requests)
{
  for (guint r = 0; r < step->plan->instance->n_requests; r++)
    step->roles[r] = WT_ROLE_FADED;
  for (guint i = 0; i < requests->len; i++)
    step->roles[g_array_index (requests, guint, i)] = WT_ROLE_MEMBER;
}
