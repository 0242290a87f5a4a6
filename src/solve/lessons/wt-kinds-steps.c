#include "config.h"

#include <glib/gi18n.h>

#include "solve/lessons/wt-lesson-steps.h"
#include "solve/lessons/wt-trace-private.h"

static const char *
describe_kind (WtKind kind, guint n_requests)
{
  if (kind == WT_KIND_CONVERGING)
    return n_requests == 0
               ? _ ("A converging request runs only towards the root. There is none here.")
               : ngettext ("A converging request runs only towards the root. There is "
                           "%u here.",
                           "A converging request runs only towards the root. There are "
                           "%u here.",
                           n_requests);
  if (kind == WT_KIND_DIVERGING)
    return n_requests == 0
               ? _ ("A diverging request runs only away from the root. There is none here.")
               : ngettext ("A diverging request runs only away from the root. There is %u here.",
                           "A diverging request runs only away from the root. There are %u here.",
                           n_requests);
  return n_requests == 0
             ? _ (
                 "A unimodal request runs towards the root, then turns away from it. There is none "
                 "here.")
             : ngettext ("A unimodal request runs towards the root, then turns away from it. There "
                         "is %u here.",
                         "A unimodal request runs towards the root, then turns away from it. There "
                         "are %u here.",
                         n_requests);
}

void
wt_record_kinds (const WtReducedTree *reduced)
{
  WtTrace *trace = reduced->trace;
  guint n_requests[WT_KIND_UNROUTED] = { 0 };

  for (guint r = 0; r < reduced->tree->n_requests; r++)
    n_requests[wt_request_kind (&reduced->tree->requests[r])] +=
        reduced->originals->start[r + 1] - reduced->originals->start[r];

  wt_trace_mention_other_trees (trace);
  wt_step_show_root (
      wt_trace_add_step (trace,
                         _ ("Take %s as the root, and think of the tree as hanging from "
                            "it. That sorts the requests into three kinds."),
                         trace->node_names[trace->root]),
      trace);
  for (WtKind kind = 0; kind < WT_KIND_UNROUTED; kind++)
    {
      WtStep *step =
          wt_trace_add_step (trace, describe_kind (kind, n_requests[kind]), n_requests[kind]);

      wt_step_show_root (step, trace);
      wt_step_set_kind_role (step, reduced, kind, WT_ROLE_CURRENT);
    }
}

void
wt_record_out_of_time (WtTrace *trace)
{
  wt_trace_add_step (trace, _ ("The time ran out before the algorithm finished."));
}
