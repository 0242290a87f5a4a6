#include "config.h"

#include <glib/gi18n.h>

#include "solve/lessons/wt-lesson-steps.h"
#include "solve/lessons/wt-trace-private.h"

/* A finished plan, and the part of it that the steps have shown so far. */
typedef struct
{
  const WtReducedTree *reduced;
  const WtPlan *plan;
  WtPlan *shown;
} Replay;

static WtStep *
illustrate (const Replay *replay, WtStep *step, WtKind kind)
{
  wt_step_show_root (step, replay->reduced->trace);
  wt_step_set_kind_role (step, replay->reduced, kind, WT_ROLE_PLAIN);
  wt_step_show_plan (step, replay->reduced, replay->shown);
  return step;
}

static void
reveal (Replay *replay, guint r)
{
  const guint *first_channel = replay->reduced->tree->first_channel;

  for (guint c = first_channel[r]; c < first_channel[r + 1]; c++)
    replay->shown->wavelengths[c] = replay->plan->wavelengths[c];
}

static WtStep *
add_pass_step (const Replay *replay, const guint *requests, guint n_requests)
{
  WtTrace *trace = replay->reduced->trace;
  g_autofree char *name = wt_trace_name_request (replay->reduced, requests[0]);
  const char *anchor = trace->node_names[wt_trace_get_anchor (replay->reduced, requests[0])];
  guint n_channels;
  const WtWavelength *own = wt_plan_get (replay->plan, requests[0], &n_channels);

  if (n_requests > 1)
    return wt_trace_add_step (trace,
                              _ ("Go on down the tree. Each request takes the lowest of this "
                                 "kind’s wavelengths that is not in use at or above its anchor."));
  if (n_channels > 1)
    return wt_trace_add_step (
        trace,
        _ ("%s is anchored at %s. Its channels take λ%u to λ%u, the lowest of this "
           "kind’s wavelengths that are not in use at or above that node."),
        name, anchor, own[0], own[n_channels - 1]);
  return wt_trace_add_step (trace,
                            _ ("%s is anchored at %s. It takes λ%u, the lowest of this kind’s "
                               "wavelengths that is not in use at or above that node."),
                            name, anchor, own[0]);
}

static void
record_pass (Replay *replay, WtKind kind)
{
  const WtReducedTree *reduced = replay->reduced;
  const WtForest *forest = reduced->tree->forest;
  g_autoptr (WtGroups) by_scope = wt_group_by_scope (reduced->tree, kind);
  g_autoptr (GArray) order = g_array_new (FALSE, FALSE, sizeof (guint));
  WtStep *step;
  guint stride;

  for (guint i = 0; i < forest->n_nodes; i++)
    {
      guint n_here;
      const guint *here = wt_groups_get (by_scope, wt_scope_from (forest->order[i]), &n_here);

      g_array_append_vals (order, here, n_here);
    }
  if (order->len == 0)
    return;

  step = wt_trace_add_step (
      reduced->trace, "%s",
      kind == WT_KIND_CONVERGING
          ? _ ("Colour the converging requests. Each is anchored at its last node but one, and two "
               "interfere exactly when one anchor is at or above the other.")
          : _ (
              "Colour the diverging requests, with new wavelengths. Each is anchored at its second "
              "node, and two interfere exactly when one anchor is at or above the other."));
  illustrate (replay, step, kind);
  for (guint i = 0; i < order->len; i++)
    wt_step_mark_anchor (step, reduced, g_array_index (order, guint, i));

  stride = wt_trace_choose_stride (reduced->trace, order->len);
  for (guint begin = 0; begin < order->len; begin += stride)
    {
      const guint *requests = &g_array_index (order, guint, begin);
      guint n_requests = MIN (stride, order->len - begin);

      for (guint i = 0; i < n_requests; i++)
        reveal (replay, requests[i]);
      step = illustrate (replay, add_pass_step (replay, requests, n_requests), kind);
      wt_step_set_roles (step, reduced, requests, n_requests, WT_ROLE_CURRENT);
      for (guint i = 0; i < n_requests; i++)
        wt_step_mark_anchor (step, reduced, requests[i]);
    }
}

/* The pairs, in the order of their wavelengths. */
static GArray *
list_pairs (const WtPairing *pairing)
{
  GArray *pairs = g_array_new (FALSE, FALSE, sizeof (WtRequestPair));

  for (guint r = 0; r < pairing->n_requests; r++)
    for (guint b = pairing->first[r]; b != WT_NO_BOND; b = pairing->bonds[b].next)
      if (r < pairing->bonds[b].partner)
        {
          WtRequestPair pair = { r, pairing->bonds[b].partner };

          g_array_append_val (pairs, pair);
        }
  return pairs;
}

static WtStep *
add_pair_step (const WtReducedTree *reduced,
               WtRequestPair pair,
               gboolean alone,
               WtWavelength highest)
{
  g_autofree char *a = wt_trace_name_request (reduced, pair.a);
  g_autofree char *b = wt_trace_name_request (reduced, pair.b);

  if (!alone)
    return wt_trace_add_step (reduced->trace,
                              _ ("Each pair of the matching shares one new wavelength, up to λ%u."),
                              highest);
  return wt_trace_add_step (
      reduced->trace,
      _ ("%s and %s pass each other in opposite directions, and neither reaches "
         "the other’s receiver. They are matched, and share λ%u."),
      a, b, highest);
}

/* Joins the two requests of each wavelength from @first to @last. */
static void
show_pairs (WtStep *step, const Replay *replay, WtWavelength first, WtWavelength last)
{
  const WtPlan *plan = replay->plan;
  g_autofree guint *channels = g_new0 (guint, 2 * (gsize) (last - first + 1));
  g_autofree guint8 *n_found = g_new0 (guint8, last - first + 1);

  for (guint c = 0; c < plan->n_channels; c++)
    if (plan->wavelengths[c] >= first && plan->wavelengths[c] <= last)
      channels[2 * (plan->wavelengths[c] - first) + n_found[plan->wavelengths[c] - first]++] = c;
  for (guint i = 0; i <= last - first; i++)
    wt_step_add_pair (step, wt_trace_get_owner (replay->reduced, channels[2 * i]),
                      wt_trace_get_owner (replay->reduced, channels[2 * i + 1]));
}

static void
record_pairs (Replay *replay, const WtPlanOutline *outline)
{
  const WtReducedTree *reduced = replay->reduced;
  g_autoptr (GArray) list = list_pairs (outline->pairing);
  const WtRequestPair *pairs = (const WtRequestPair *) list->data;
  guint stride = wt_trace_choose_stride (reduced->trace, list->len);
  WtWavelength first = outline->n_free[WT_KIND_CONVERGING] + outline->n_free[WT_KIND_DIVERGING] + 1;
  WtWavelength highest = first - 1;

  for (guint begin = 0; begin < list->len; begin += stride)
    {
      guint end = MIN (begin + stride, list->len);
      WtWavelength before = highest;
      WtStep *step;

      for (guint i = begin; i < end; i++)
        highest += wt_pairing_get (outline->pairing, pairs[i].a, pairs[i].b);
      for (guint c = 0; c < reduced->tree->n_channels; c++)
        if (replay->plan->wavelengths[c] <= highest)
          replay->shown->wavelengths[c] = replay->plan->wavelengths[c];

      step = add_pair_step (reduced, pairs[begin], highest == before + 1, highest);
      illustrate (replay, step, WT_KIND_UNIMODAL);
      show_pairs (step, replay, first, highest);
      wt_step_highlight_wavelengths (step, before + 1, highest);
    }
}

static void
record_unimodal (Replay *replay, const WtPlanOutline *outline)
{
  const WtReducedTree *reduced = replay->reduced;
  guint n_idle = 0;
  WtStep *step;

  for (guint r = 0; r < reduced->tree->n_requests; r++)
    n_idle += wt_plan_outline_count_idle (outline, r);
  if (n_idle + outline->pairing->n_pairs == 0)
    return;

  illustrate (
      replay,
      wt_trace_add_step (reduced->trace,
                         _ ("Colour the unimodal requests, with new wavelengths again. No three "
                            "of them can share one, so the best is a maximum matching: as many "
                            "pairs that do not interfere as possible.")),
      WT_KIND_UNIMODAL);
  record_pairs (replay, outline);
  if (n_idle == 0)
    return;

  for (guint r = 0; r < reduced->tree->n_requests; r++)
    reveal (replay, r);
  step = wt_trace_add_step (
      reduced->trace,
      ngettext ("%u channel has no partner, and takes a wavelength of its own.",
                "%u channels have no partner, and each takes a wavelength of its "
                "own.",
                n_idle),
      n_idle);
  illustrate (replay, step, WT_KIND_UNIMODAL);
  wt_step_highlight_wavelengths (step, replay->plan->n_wavelengths - n_idle + 1,
                                 replay->plan->n_wavelengths);
}

void
wt_record_two_approx (const WtReducedTree *reduced,
                      const WtPlanOutline *outline,
                      const WtPlan *plan)
{
  g_autoptr (WtPlan) shown = wt_plan_new (reduced->tree);
  Replay replay = { reduced, plan, shown };

  wt_record_kinds (reduced);
  record_pass (&replay, WT_KIND_CONVERGING);
  record_pass (&replay, WT_KIND_DIVERGING);
  record_unimodal (&replay, outline);
}

void
wt_record_two_approx_result (WtTrace *trace, const WtPlan *plan)
{
  WtStep *step = wt_trace_add_step (
      trace,
      ngettext (
          "That makes %u wavelength. Each kind was coloured optimally, and no wavelength can "
          "ever serve all three kinds, so this is at most twice the minimum.",
          "That makes %u wavelengths. Each kind was coloured optimally, and no wavelength can "
          "ever serve all three kinds, so this is at most twice the minimum.",
          plan->n_wavelengths),
      plan->n_wavelengths);

  wt_step_show_root (step, trace);
  wt_step_show_whole_plan (step, plan);
}
