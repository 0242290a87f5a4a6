#include "config.h"

#include <glib/gi18n.h>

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
  g_array_unref (step->clashes);
  g_array_unref (step->pinched_links);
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
  g_free (trace->owners);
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

/* The channels of a reduced tree are those of its original requests, one after another. */
static guint *
list_owners (const WtReducedTree *reduced)
{
  guint *owners = g_new (guint, reduced->tree->n_channels);
  guint channel = 0;

  for (guint i = 0; i < reduced->originals->start[reduced->tree->n_requests]; i++)
    for (guint c = 0; c < reduced->whole->requests[reduced->originals->items[i]].count; c++)
      owners[channel++] = reduced->originals->items[i];
  return owners;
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
  g_free (trace->owners);
  trace->owners = list_owners (busiest);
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
  step->clashes = g_array_new (FALSE, FALSE, sizeof (WtClash));
  step->pinched_links = g_array_new (FALSE, FALSE, sizeof (WtEdge));
  step->contracted_links = g_array_new (FALSE, FALSE, sizeof (WtEdge));
  g_ptr_array_add (trace->steps, step);
  return step;
}

char *
wt_trace_name_original (const WtTrace *trace, guint r)
{
  const WtRequest *request = &trace->instance->requests[r];

  return g_strdup_printf ("%s → %s", trace->node_names[request->source],
                          trace->node_names[request->target]);
}

char *
wt_trace_name_request (const WtReducedTree *reduced, guint r)
{
  return wt_trace_name_original (reduced->trace, wt_reduced_tree_first_original (reduced, r));
}

WtNode
wt_trace_get_anchor (const WtReducedTree *reduced, guint r)
{
  return wt_request_anchor (
      &reduced->trace->rooted->requests[wt_reduced_tree_first_original (reduced, r)]);
}

guint
wt_trace_get_owner (const WtReducedTree *reduced, guint channel)
{
  return reduced->trace->owners[channel];
}

void
wt_trace_mention_other_trees (WtTrace *trace)
{
  if (trace->n_trees > 1)
    wt_trace_add_step (trace,
                       _ ("Separate trees never interfere, so each is solved by itself. These "
                          "steps follow the busiest one."));
}

void
wt_step_show_kinds (WtStep *step, const WtInstance *rooted, WtNode root)
{
  step->root = root;
  step->kinds = g_new (WtKind, rooted->n_requests + 1);
  for (guint r = 0; r < rooted->n_requests; r++)
    step->kinds[r] = wt_request_kind (&rooted->requests[r]);
}

void
wt_step_show_root (WtStep *step, const WtTrace *trace)
{
  wt_step_show_kinds (step, trace->rooted, trace->root);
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
wt_step_set_sole_roles (WtStep *step,
                        const WtReducedTree *reduced,
                        const guint *set,
                        guint size,
                        WtRole role)
{
  for (guint i = 0; i < size; i++)
    step->roles[wt_reduced_tree_first_original (reduced, set[i])] = role;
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
wt_step_add_pair (WtStep *step, guint request, guint partner)
{
  WtRequestPair pair = { request, partner };
  const WtRequestPair *last =
      step->pairs->len > 0 ? &g_array_index (step->pairs, WtRequestPair, step->pairs->len - 1)
                           : NULL;

  if (last == NULL || last->a != request || last->b != partner)
    g_array_append_val (step->pairs, pair);
}

void
wt_step_highlight_wavelengths (WtStep *step, WtWavelength first, WtWavelength last)
{
  const WtPlan *plan = step->plan;

  for (guint r = 0; r < plan->n_requests; r++)
    for (guint c = plan->first_channel[r]; c < plan->first_channel[r + 1]; c++)
      if (plan->wavelengths[c] >= first && plan->wavelengths[c] <= last)
        step->roles[r] = WT_ROLE_CURRENT;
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
