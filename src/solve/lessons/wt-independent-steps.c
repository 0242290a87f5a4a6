#include "config.h"

#include <glib/gi18n.h>

#include "solve/lessons/wt-lesson-steps.h"
#include "solve/lessons/wt-trace-private.h"

static WtStep *
show_set (WtStep *step, const WtReducedTree *reduced, const GArray *set)
{
  wt_step_show_root (step, reduced->trace);
  wt_step_set_all_roles (step, reduced, WT_ROLE_FADED);
  wt_step_set_sole_roles (step, reduced, (const guint *) set->data, set->len, WT_ROLE_MEMBER);
  return step;
}

static void
record_anchors (const WtReducedTree *reduced, WtKind kind)
{
  g_autoptr (WtGroups) by_scope = wt_group_by_scope (reduced->tree, kind);
  WtStep *step = wt_trace_add_step (
      reduced->trace, "%s",
      kind == WT_KIND_CONVERGING
          ? _ ("A converging request is anchored at its last node but one. Two of them can share a "
               "wavelength exactly when their anchors lie on different branches.")
          : _ ("A diverging request is anchored at its second node. Two of them can share a "
               "wavelength exactly when their anchors lie on different branches."));

  wt_step_show_root (step, reduced->trace);
  wt_step_set_kind_role (step, reduced, kind, WT_ROLE_PLAIN);
  for (guint i = 0; i < reduced->tree->n_requests; i++)
    if (wt_request_kind (&reduced->tree->requests[by_scope->items[i]]) == kind)
      wt_step_mark_anchor (step, reduced, by_scope->items[i]);
}

static void
record_host (const WtReducedTree *reduced, WtKind kind, const GArray *set, guint host)
{
  g_autofree char *name = host != WT_NO_REQUEST ? wt_trace_name_request (reduced, host) : NULL;
  WtStep *step;

  if (host == WT_NO_REQUEST)
    step = wt_trace_add_step (
        reduced->trace, "%s",
        kind == WT_KIND_CONVERGING
            ? _ ("One request of another kind could join them, if it ended above "
                 "all their anchors. None does.")
            : _ ("One request of another kind could join them, if it started above "
                 "all their anchors. None does."));
  else if (kind == WT_KIND_CONVERGING)
    step = wt_trace_add_step (
        reduced->trace,
        _ ("One request of another kind can join them, if it ends above all their "
           "anchors. %s does."),
        name);
  else
    step =
        wt_trace_add_step (reduced->trace,
                           _ ("One request of another kind can join them, if it starts above all "
                              "their anchors. %s does."),
                           name);
  show_set (step, reduced, set);
  if (host != WT_NO_REQUEST)
    wt_step_set_sole_roles (step, reduced, &host, 1, WT_ROLE_CURRENT);
}

void
wt_record_straight_set (const WtReducedTree *reduced, WtKind kind, const GArray *set, guint host)
{
  WtStep *step;

  if (kind == WT_KIND_CONVERGING)
    {
      wt_trace_add_step (reduced->trace,
                         _ ("An independent set is a set of requests that can all share one "
                            "wavelength. The aim is to find a largest one."));
      wt_record_kinds (reduced);
    }
  if (set->len == 0)
    return;

  record_anchors (reduced, kind);
  step = wt_trace_add_step (
      reduced->trace,
      ngettext ("A deeper anchor is in the way of fewer others, so take one request "
                "from each anchor that has none below it. That gives %u request.",
                "A deeper anchor is in the way of fewer others, so take one request "
                "from each anchor that has none below it. That gives %u requests.",
                set->len),
      set->len);
  show_set (step, reduced, set);
  for (guint i = 0; i < set->len; i++)
    wt_step_mark_anchor (step, reduced, g_array_index (set, guint, i));
  if (set->len >= 2)
    record_host (reduced, kind, set, host);
}

void
wt_record_pair_search (const WtReducedTree *reduced, const GArray *set)
{
  g_autofree char *a = wt_trace_name_request (reduced, g_array_index (set, guint, 0));
  g_autofree char *b = wt_trace_name_request (reduced, g_array_index (set, guint, set->len - 1));

  show_set (
      set->len == 1
          ? wt_trace_add_step (reduced->trace,
                               _ ("No set has two requests yet, so search all kinds for any pair "
                                  "that does not interfere. There is none: keep %s alone."),
                               a)
          : wt_trace_add_step (reduced->trace,
                               _ ("No set has two requests yet, so search all kinds for any pair "
                                  "that does not interfere. %s and %s are such a pair."),
                               a, b),
      reduced, set);
}

void
wt_record_independent_set (WtTrace *trace, const GArray *set)
{
  const char *format =
      trace->n_trees > 1
          ? ngettext ("Join the largest set of each tree. At most %u request can share a "
                      "wavelength: that is the independence number α.",
                      "Join the largest set of each tree. At most %u requests can share a "
                      "wavelength: that is the independence number α.",
                      set->len)
          : ngettext (
              "Keep the largest set found. At most %u request can share a wavelength: that "
              "is the independence number α.",
              "Keep the largest set found. At most %u requests can share a wavelength: that "
              "is the independence number α.",
              set->len);

  wt_step_single_out (wt_trace_add_step (trace, format, set->len), set);
}
