#include "config.h"

#include <glib/gi18n.h>

#include "solve/lessons/wt-lesson-steps.h"
#include "solve/lessons/wt-trace-private.h"

/* A step about the whole network, not only its busiest tree. */
static WtStep *
show_all_trees (WtStep *step, const WtTrace *trace)
{
  wt_step_show_whole_plan (step, trace->no_plan);
  return step;
}

static void
record_end_links (WtTrace *trace)
{
  const WtInstance *instance = trace->instance;
  g_autofree guint8 *marked = g_new0 (guint8, instance->forest->n_nodes + 1);
  WtStep *step = wt_trace_add_step (
      trace, _ ("Whether two requests interfere depends only on the first and the last link of "
                "each. Mark every link on which some request starts or ends."));

  show_all_trees (step, trace);
  for (guint r = 0; r < instance->n_requests; r++)
    {
      WtFibre ends[] = { instance->requests[r].first, instance->requests[r].last };

      for (guint i = 0; i < G_N_ELEMENTS (ends) && ends[i] != WT_NO_FIBRE; i++)
        if (!marked[wt_fibre_lower_end (ends[i])])
          {
            WtEdge link = wt_forest_fibre_ends (instance->forest, ends[i]);

            marked[wt_fibre_lower_end (ends[i])] = TRUE;
            g_array_append_val (step->marked_links, link);
          }
    }
}

static void
record_contractions (WtTrace *trace)
{
  const GArray *links = trace->contracted;
  guint stride = wt_trace_choose_stride (trace, links->len);

  if (links->len == 0)
    show_all_trees (wt_trace_add_step (
                        trace, _ ("No lit link can be contracted, since a request starts or ends "
                                  "on each: this network is already as small as it can be.")),
                    trace);
  for (guint begin = 0; begin < links->len; begin += stride)
    {
      guint n_links = MIN (stride, links->len - begin);
      WtEdge link = g_array_index (links, WtEdge, begin);
      WtStep *step =
          n_links == 1
              ? wt_trace_add_step (trace,
                                   _ ("No request starts or ends on the link between %s and %s. "
                                      "Contract it, so that its two ends count as one node."),
                                   trace->node_names[link.from], trace->node_names[link.to])
              : wt_trace_add_step (
                  trace,
                  ngettext ("Contract %u link on which no request starts or ends.",
                            "Contract %u links on which no request starts or ends.", n_links),
                  n_links);

      show_all_trees (step, trace);
      g_array_append_vals (step->marked_links, &g_array_index (links, WtEdge, begin), n_links);
      g_array_append_vals (step->pinched_links, step->marked_links->data, n_links);
      g_array_append_vals (step->contracted_links, links->data, begin);
    }
}

static WtStep *
show_reduced (WtStep *step, const WtTrace *trace)
{
  g_array_append_vals (step->contracted_links, trace->contracted->data, trace->contracted->len);
  return show_all_trees (step, trace);
}

static void
record_merging (WtTrace *trace, const GPtrArray *reduced_trees)
{
  WtStep *step = NULL;

  for (guint i = 0; i < reduced_trees->len; i++)
    {
      const WtReducedTree *reduced = reduced_trees->pdata[i];

      for (guint r = 0; r < reduced->tree->n_requests; r++)
        {
          if (reduced->originals->start[r + 1] - reduced->originals->start[r] == 1)
            continue;
          if (step == NULL)
            step = show_reduced (
                wt_trace_add_step (
                    trace, _ ("Requests with the same source and target behave alike, so the "
                              "solvers treat them as one request of several channels.")),
                trace);
          wt_step_set_role (step, reduced, r, WT_ROLE_CURRENT);
        }
    }
}

void
wt_record_reduction (WtTrace *trace, const GPtrArray *reduced_trees)
{
  guint n_links = 0;

  for (guint i = 0; i < reduced_trees->len; i++)
    n_links += ((const WtReducedTree *) reduced_trees->pdata[i])->tree->forest->n_nodes - 1;

  record_end_links (trace);
  record_contractions (trace);
  record_merging (trace, reduced_trees);
  show_reduced (
      wt_trace_add_step (trace,
                         ngettext ("%u lit link is left, and the interference digraph has not "
                                   "changed. A reduced tree never has more than two links for "
                                   "each request, however large the network.",
                                   "%u lit links are left, and the interference digraph has not "
                                   "changed. A reduced tree never has more than two links for "
                                   "each request, however large the network.",
                                   n_links),
                         n_links),
      trace);
}
