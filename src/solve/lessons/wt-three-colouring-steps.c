#include "config.h"

#include <glib/gi18n.h>

#include "solve/lessons/wt-lesson-steps.h"
#include "solve/lessons/wt-trace-private.h"

void
wt_record_dominating_set (const WtReducedTree *reduced, const guint *set, guint size)
{
  WtStep *step;

  wt_trace_add_step (reduced->trace,
                     _ ("Do three wavelengths suffice? In most graphs that is a hard "
                        "question, but interference graphs allow a short cut."));
  step = wt_trace_add_step (
      reduced->trace,
      ngettext ("This %u request is a dominating set: every other request "
                "interferes with it. The tree always yields one of three requests "
                "at most, unless all requests run the same way.",
                "These %u requests are a dominating set: every other request "
                "interferes with one of them. The tree always yields one of three "
                "requests at most, unless all requests run the same way.",
                size),
      size);
  wt_step_set_roles (step, reduced, set, size, WT_ROLE_MEMBER);
}

void
wt_record_one_way (const WtReducedTree *reduced, WtNode root, guint n_wavelengths)
{
  WtNode original = reduced->original_node[root];
  WtStep *step = wt_trace_add_step (
      reduced->trace,
      ngettext ("With %s as the root, all the requests run the same way. One pass down the tree "
                "then colours them optimally, and it takes %u wavelength.",
                "With %s as the root, all the requests run the same way. One pass down the tree "
                "then colours them optimally, and it takes %u wavelengths.",
                n_wavelengths),
      reduced->trace->node_names[original], n_wavelengths);

  step->root = original;
}

void
wt_record_attempt (const WtReducedTree *reduced,
                   const guint *set,
                   guint size,
                   const guint8 *wavelengths)
{
  g_autoptr (WtPlan) plan = wt_plan_new (reduced->tree);
  WtStep *step = wt_trace_add_step (
      reduced->trace, "%s",
      wavelengths[1] + wavelengths[2] == 0
          ? _ ("Try each way to colour the dominating set, starting with λ1 for all of it. Every "
               "other request is then left with two wavelengths at most.")
          : _ ("Start again, with the next way to colour the dominating set."));

  for (guint i = 0; i < size; i++)
    plan->wavelengths[reduced->tree->first_channel[set[i]]] = wavelengths[i] + 1;
  wt_step_set_roles (step, reduced, set, size, WT_ROLE_MEMBER);
  wt_step_show_plan (step, reduced, plan);
}

static WtStep *
add_event_step (WtTrace *trace, WtListEvent event, const char *name, WtWavelength wavelength)
{
  switch (event)
    {
    case WT_LIST_EMPTIED:
      return wt_trace_add_step (
          trace,
          _ ("Follow what this forces. %s ends up with no wavelength that it can "
             "use, so this attempt fails."),
          name);
    case WT_LIST_CHOSEN:
      return wt_trace_add_step (trace,
                                _ ("%s has two wavelengths left. Give it λ%u and follow what that "
                                   "forces. Nothing clashes, so the choice is safe to keep."),
                                name, wavelength);
    case WT_LIST_BOTH_FAIL:
      return wt_trace_add_step (
          trace,
          _ ("%s has two wavelengths left, but each of them forces a clash, so "
             "this attempt fails."),
          name);
    case WT_LIST_FORCED:
    default:
      return wt_trace_add_step (trace,
                                _ ("Any request with only one wavelength left must take it, which "
                                   "may force others in turn. Nothing clashes so far."));
    }
}

void
wt_record_lists (const WtReducedTree *reduced, WtListEvent event, guint channel, const WtPlan *plan)
{
  g_autofree char *name = NULL;
  guint r = 0;
  WtStep *step;

  while (reduced->tree->first_channel[r + 1] <= channel)
    r++;
  name = wt_trace_name_request (reduced, r);
  step = add_event_step (reduced->trace, event, name, plan->wavelengths[channel]);
  if (event != WT_LIST_FORCED)
    wt_step_set_role (step, reduced, r, WT_ROLE_CURRENT);
  wt_step_show_plan (step, reduced, plan);
}

void
wt_record_verdict (WtTrace *trace, WtVerdict verdict, const WtPlan *witness)
{
  if (verdict == WT_VERDICT_UNDECIDED)
    wt_record_out_of_time (trace);
  else if (verdict == WT_VERDICT_YES)
    wt_step_show_whole_plan (
        wt_trace_add_step (trace, _ ("Every channel has a wavelength and nothing clashes, so three "
                                     "wavelengths suffice.")),
        witness);
  else
    wt_step_show_whole_plan (
        wt_trace_add_step (
            trace, "%s",
            trace->n_trees > 1
                ? _ ("In one of the trees, no possibility is left. Three wavelengths do "
                     "not suffice.")
                : _ ("No possibility is left, so three wavelengths do not suffice.")),
        trace->no_plan);
}
