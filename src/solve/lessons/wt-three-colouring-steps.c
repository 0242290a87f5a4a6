#include "config.h"

#include <glib/gi18n.h>

#include "solve/lessons/wt-lesson-steps.h"
#include "solve/lessons/wt-trace-private.h"

void
wt_tell_dominating_set (const WtPart *part, const guint *set, guint size)
{
  WtStep *step;

  wt_trace_say (part->trace, _ ("Do three wavelengths suffice? In most graphs that is a hard "
                                "question, but interference graphs allow a short cut."));
  step = wt_trace_say (part->trace,
                       ngettext ("This %u request is a dominating set: every other request "
                                 "interferes with it. The tree always yields one of three requests "
                                 "at most, unless all requests run the same way.",
                                 "These %u requests are a dominating set: every other request "
                                 "interferes with one of them. The tree always yields one of three "
                                 "requests at most, unless all requests run the same way.",
                                 size),
                       size);
  wt_step_cast_set (step, part, set, size, WT_ROLE_MEMBER);
}

void
wt_tell_one_way (const WtPart *part, WtNode root, guint n_colours)
{
  WtNode original = part->original_node[root];
  WtStep *step = wt_trace_say (
      part->trace,
      ngettext ("With %s as the root, all the requests run the same way. One pass down the tree "
                "then colours them optimally, and it takes %u wavelength.",
                "With %s as the root, all the requests run the same way. One pass down the tree "
                "then colours them optimally, and it takes %u wavelengths.",
                n_colours),
      part->trace->node_names[original], n_colours);

  step->root = original;
}

void
wt_tell_seeds (const WtPart *part, const guint *set, guint size, const guint8 *colours)
{
  g_autoptr (WtPlan) plan = wt_plan_new (part->tree);
  WtStep *step = wt_trace_say (
      part->trace, "%s",
      colours[1] + colours[2] == 0
          ? _ ("Try each way to colour the dominating set, starting with λ1 for all of it. Every "
               "other request is then left with two wavelengths at most.")
          : _ ("Start again, with the next way to colour the dominating set."));

  for (guint i = 0; i < size; i++)
    plan->wavelengths[part->tree->first_channel[set[i]]] = colours[i] + 1;
  wt_step_cast_set (step, part, set, size, WT_ROLE_MEMBER);
  wt_step_show_plan (step, part, plan);
}

static WtStep *
say_event (WtTrace *trace, WtListEvent event, const char *name, WtWavelength wavelength)
{
  switch (event)
    {
    case WT_LIST_EMPTIED:
      return wt_trace_say (trace,
                           _ ("Follow what this forces. %s ends up with no wavelength that it can "
                              "use, so this attempt fails."),
                           name);
    case WT_LIST_CHOSEN:
      return wt_trace_say (trace,
                           _ ("%s has two wavelengths left. Give it λ%u and follow what that "
                              "forces. Nothing clashes, so the choice is safe to keep."),
                           name, wavelength);
    case WT_LIST_BOTH_FAIL:
      return wt_trace_say (trace,
                           _ ("%s has two wavelengths left, but each of them forces a clash, so "
                              "this attempt fails."),
                           name);
    case WT_LIST_FORCED:
    default:
      return wt_trace_say (trace,
                           _ ("Any request with only one wavelength left must take it, which "
                              "may force others in turn. Nothing clashes so far."));
    }
}

void
wt_tell_lists (const WtPart *part, WtListEvent event, guint channel, const WtPlan *plan)
{
  g_autofree char *name = NULL;
  guint r = 0;
  WtStep *step;

  while (part->tree->first_channel[r + 1] <= channel)
    r++;
  name = wt_trace_name_request (part, r);
  step = say_event (part->trace, event, name, plan->wavelengths[channel]);
  if (event != WT_LIST_FORCED)
    wt_step_cast (step, part, r, WT_ROLE_CURRENT);
  wt_step_show_plan (step, part, plan);
}

void
wt_tell_verdict (WtTrace *trace, WtVerdict verdict, const WtPlan *witness)
{
  if (verdict == WT_VERDICT_UNDECIDED)
    wt_tell_out_of_time (trace);
  else if (verdict == WT_VERDICT_YES)
    wt_step_show_whole_plan (
        wt_trace_say (trace, _ ("Every channel has a wavelength and nothing clashes, so three "
                                "wavelengths suffice.")),
        witness);
  else
    wt_step_show_whole_plan (
        wt_trace_say (trace, "%s",
                      trace->n_parts > 1
                          ? _ ("In one of the trees, no possibility is left. Three wavelengths do "
                               "not suffice.")
                          : _ ("No possibility is left, so three wavelengths do not suffice.")),
        trace->no_plan);
}
