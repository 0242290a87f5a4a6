#include "config.h"

#include <glib/gi18n.h>

#include "solve/lessons/wt-lesson-steps.h"
#include "solve/lessons/wt-trace-private.h"

/* The plan as far as it has been told. */
typedef struct
{
  const WtPart *part;
  const WtPlan *plan;
  WtPlan *shown;
} Story;

static WtStep *
illustrate (const Story *story, WtStep *step, WtKind kind)
{
  wt_step_show_root (step, story->part->trace);
  wt_step_cast_kind (step, story->part, kind, WT_ROLE_PLAIN);
  wt_step_show_plan (step, story->part, story->shown);
  return step;
}

static void
reveal (Story *story, guint r)
{
  const guint *first_channel = story->part->tree->first_channel;

  for (guint c = first_channel[r]; c < first_channel[r + 1]; c++)
    story->shown->wavelengths[c] = story->plan->wavelengths[c];
}

static WtStep *
say_pass_step (const Story *story, const guint *requests, guint n_requests)
{
  WtTrace *trace = story->part->trace;
  g_autofree char *name = wt_trace_name_request (story->part, requests[0]);
  const char *anchor = trace->node_names[wt_trace_get_anchor (story->part, requests[0])];
  guint n_channels;
  const WtWavelength *own = wt_plan_get (story->plan, requests[0], &n_channels);

  if (n_requests > 1)
    return wt_trace_say (trace,
                         _ ("Go on down the tree. Each request takes the lowest of this "
                            "kind’s wavelengths that is not in use at or above its anchor."));
  if (n_channels > 1)
    return wt_trace_say (
        trace,
        _ ("%s is anchored at %s. Its channels take λ%u to λ%u, the lowest of this "
           "kind’s wavelengths that are not in use at or above that node."),
        name, anchor, own[0], own[n_channels - 1]);
  return wt_trace_say (trace,
                       _ ("%s is anchored at %s. It takes λ%u, the lowest of this kind’s "
                          "wavelengths that is not in use at or above that node."),
                       name, anchor, own[0]);
}

static void
tell_pass (Story *story, WtKind kind)
{
  const WtPart *part = story->part;
  const WtForest *forest = part->tree->forest;
  g_autoptr (WtGroups) by_scope = wt_group_by_scope (part->tree, kind);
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

  step = wt_trace_say (
      part->trace, "%s",
      kind == WT_KIND_CONVERGING
          ? _ ("Colour the converging requests. Each is anchored at its last node but one, and two "
               "interfere exactly when one anchor is at or above the other.")
          : _ (
              "Colour the diverging requests, with new wavelengths. Each is anchored at its second "
              "node, and two interfere exactly when one anchor is at or above the other."));
  illustrate (story, step, kind);
  for (guint i = 0; i < order->len; i++)
    wt_step_mark_anchor (step, part, g_array_index (order, guint, i));

  stride = wt_trace_choose_stride (part->trace, order->len);
  for (guint begin = 0; begin < order->len; begin += stride)
    {
      const guint *requests = &g_array_index (order, guint, begin);
      guint n_requests = MIN (stride, order->len - begin);

      for (guint i = 0; i < n_requests; i++)
        reveal (story, requests[i]);
      step = illustrate (story, say_pass_step (story, requests, n_requests), kind);
      wt_step_cast_set (step, part, requests, n_requests, WT_ROLE_CURRENT);
      for (guint i = 0; i < n_requests; i++)
        wt_step_mark_anchor (step, part, requests[i]);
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
say_pair_step (const WtPart *part, WtRequestPair pair, gboolean alone, WtWavelength highest)
{
  g_autofree char *a = wt_trace_name_request (part, pair.a);
  g_autofree char *b = wt_trace_name_request (part, pair.b);

  if (!alone)
    return wt_trace_say (part->trace,
                         _ ("Each pair of the matching shares one new wavelength, up to λ%u."),
                         highest);
  return wt_trace_say (part->trace,
                       _ ("%s and %s pass each other in opposite directions, and neither reaches "
                          "the other’s receiver. They are matched, and share λ%u."),
                       a, b, highest);
}

static void
tell_pairs (Story *story, const WtScheme *scheme)
{
  const WtPart *part = story->part;
  g_autoptr (GArray) list = list_pairs (scheme->pairing);
  const WtRequestPair *pairs = (const WtRequestPair *) list->data;
  guint stride = wt_trace_choose_stride (part->trace, list->len);
  WtWavelength highest = scheme->n_free[WT_KIND_CONVERGING] + scheme->n_free[WT_KIND_DIVERGING];

  for (guint begin = 0; begin < list->len; begin += stride)
    {
      guint end = MIN (begin + stride, list->len);
      WtWavelength before = highest;
      WtStep *step;

      for (guint i = begin; i < end; i++)
        highest += wt_pairing_get (scheme->pairing, pairs[i].a, pairs[i].b);
      for (guint c = 0; c < part->tree->n_channels; c++)
        if (story->plan->wavelengths[c] <= highest)
          story->shown->wavelengths[c] = story->plan->wavelengths[c];

      step = say_pair_step (part, pairs[begin], highest == before + 1, highest);
      illustrate (story, step, WT_KIND_UNIMODAL);
      for (guint i = 0; i < end; i++)
        wt_step_add_pair (step, part, pairs[i].a, pairs[i].b);
      for (guint i = begin; i < end; i++)
        {
          wt_step_cast (step, part, pairs[i].a, WT_ROLE_CURRENT);
          wt_step_cast (step, part, pairs[i].b, WT_ROLE_CURRENT);
        }
    }
}

static void
tell_unimodal (Story *story, const WtScheme *scheme)
{
  const WtPart *part = story->part;
  guint n_idle = 0;
  WtStep *step;

  for (guint r = 0; r < part->tree->n_requests; r++)
    n_idle += wt_scheme_count_idle (scheme, r);
  if (n_idle + scheme->pairing->n_pairs == 0)
    return;

  illustrate (story,
              wt_trace_say (part->trace,
                            _ ("Colour the unimodal requests, with new wavelengths again. No three "
                               "of them can share one, so the best is a maximum matching: as many "
                               "pairs that do not interfere as possible.")),
              WT_KIND_UNIMODAL);
  tell_pairs (story, scheme);
  if (n_idle == 0)
    return;

  for (guint r = 0; r < part->tree->n_requests; r++)
    reveal (story, r);
  step = wt_trace_say (part->trace,
                       ngettext ("%u channel has no partner, and takes a wavelength of its own.",
                                 "%u channels have no partner, and each takes a wavelength of its "
                                 "own.",
                                 n_idle),
                       n_idle);
  illustrate (story, step, WT_KIND_UNIMODAL);
  for (guint r = 0; r < part->tree->n_requests; r++)
    if (wt_scheme_count_idle (scheme, r) > 0)
      wt_step_cast (step, part, r, WT_ROLE_CURRENT);
}

void
wt_tell_two_approx (const WtPart *part, const WtScheme *scheme, const WtPlan *plan)
{
  g_autoptr (WtPlan) shown = wt_plan_new (part->tree);
  Story story = { part, plan, shown };

  wt_tell_kinds (part);
  tell_pass (&story, WT_KIND_CONVERGING);
  tell_pass (&story, WT_KIND_DIVERGING);
  tell_unimodal (&story, scheme);
}

void
wt_tell_two_approx_result (WtTrace *trace, const WtPlan *plan)
{
  WtStep *step = wt_trace_say (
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
