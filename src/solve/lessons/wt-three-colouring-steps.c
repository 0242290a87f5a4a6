#include "config.h"

#include <glib/gi18n.h>

#include "solve/lessons/wt-lesson-steps.h"
#include "solve/lessons/wt-trace-private.h"

#define N_WAVELENGTHS 3

static void
record_question (WtTrace *trace)
{
  wt_trace_add_step (trace, _ ("Do three wavelengths suffice? In most graphs that is a hard "
                               "question, but interference graphs allow a short cut."));
  wt_trace_mention_other_trees (trace);
}

/* Names the instance's request @r, or one channel of it if it has several. */
static char *
name_channel (const WtTrace *trace, guint r)
{
  g_autofree char *name = wt_trace_name_original (trace, r);

  if (trace->instance->requests[r].count == 1)
    return g_steal_pointer (&name);
  /* Translators: %s is a request, such as “A → B”. This never starts a sentence. */
  return g_strdup_printf (_ ("a channel of %s"), name);
}

static char *
describe_holder (const WtTrace *trace, guint r, WtWavelength wavelength)
{
  g_autofree char *name = name_channel (trace, r);

  /* Translators: a wavelength, and the request that has it; an item of a list. */
  return g_strdup_printf (_ ("λ%u on %s"), wavelength, name);
}

void
wt_record_dominating_set (const WtReducedTree *reduced, const guint *set, guint size)
{
  WtStep *step;

  record_question (reduced->trace);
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
  wt_step_set_sole_roles (step, reduced, set, size, WT_ROLE_MEMBER);
}

void
wt_record_one_way (const WtReducedTree *reduced, WtNode root, const WtPlan *plan)
{
  WtNode original = reduced->original_node[root];
  g_autoptr (WtInstance) rooted = wt_instance_reroot (reduced->whole, original);
  WtStep *step;

  record_question (reduced->trace);
  step = wt_trace_add_step (
      reduced->trace,
      ngettext ("With %s as the root, all the requests run the same way. One pass down the tree "
                "then colours them optimally, and it takes %u wavelength.",
                "With %s as the root, all the requests run the same way. One pass down the tree "
                "then colours them optimally, and it takes %u wavelengths.",
                plan->n_wavelengths),
      reduced->trace->node_names[original], plan->n_wavelengths);
  wt_step_show_kinds (step, rooted, original);
  wt_step_show_plan (step, reduced, plan);
}

void
wt_record_attempt (const WtReducedTree *reduced, const guint *set, guint size, const WtPlan *plan)
{
  WtTrace *trace = reduced->trace;
  g_autoptr (WtPlan) whole = wt_plan_new (reduced->whole);
  g_autoptr (GArray) clashes = NULL;
  g_auto (GStrv) holders = g_new0 (char *, size + 1);
  g_autofree char *list = NULL;
  g_autofree char *attempt = NULL;
  WtStep *step;

  for (guint i = 0; i < size; i++)
    holders[i] = describe_holder (trace, wt_reduced_tree_first_original (reduced, set[i]),
                                  plan->wavelengths[plan->first_channel[set[i]]]);
  list = g_strjoinv (", ", holders);
  /* Translators: %s is a list such as “λ1 on A → B, λ2 on C → D”. */
  attempt =
      g_strdup_printf (wt_plan_highest_wavelength (plan) == 1
                           ? _ ("Try each way to colour the dominating set, starting with %s.")
                           : _ ("Start again, with the next way: %s."),
                       list);

  wt_reduced_tree_write_plan (reduced, plan, whole);
  clashes = wt_plan_find_clashes (whole, size * size);
  step = wt_trace_add_step (
      trace, "%s %s", attempt,
      clashes->len > 0
          ? _ ("The red marks show a clash within the set, so this attempt fails at once.")
          : _ ("Every other request is then left with two wavelengths at most."));
  g_array_append_vals (step->clashes, clashes->data, clashes->len);
  wt_step_set_sole_roles (step, reduced, set, size, WT_ROLE_MEMBER);
  wt_step_show_plan (step, reduced, plan);
}

void
wt_record_forced (const WtReducedTree *reduced, const WtPlan *plan)
{
  WtTrace *trace = reduced->trace;
  const WtStep *attempt = trace->steps->pdata[trace->steps->len - 1];
  g_autoptr (WtPlan) before = wt_reduced_tree_read_plan (reduced, attempt->plan);
  WtStep *step = NULL;

  for (guint c = 0; c < plan->n_channels; c++)
    if (plan->wavelengths[c] != before->wavelengths[c])
      {
        if (step == NULL)
          step = wt_trace_add_step (
              trace, _ ("Any request with only one wavelength left must take it, which "
                        "may force others in turn. Nothing clashes so far."));
        step->roles[wt_trace_get_owner (reduced, c)] = WT_ROLE_CURRENT;
      }
  if (step != NULL)
    wt_step_show_plan (step, reduced, plan);
}

void
wt_record_dead_end (const WtReducedTree *reduced, guint channel, const WtPlan *plan)
{
  WtTrace *trace = reduced->trace;
  guint stuck = wt_trace_get_owner (reduced, channel);
  g_autofree char *name = name_channel (trace, stuck);
  g_auto (GStrv) holders = g_new0 (char *, N_WAVELENGTHS + 1);
  guint blockers[N_WAVELENGTHS] = { 0 };
  WtStep *step;

  for (guint c = 0; c < plan->n_channels; c++)
    {
      WtWavelength wavelength = plan->wavelengths[c];
      guint r = wt_trace_get_owner (reduced, c);

      if (wavelength != WT_NO_WAVELENGTH && holders[wavelength - 1] == NULL
          && wt_instance_interfere (trace->instance, r, stuck))
        {
          blockers[wavelength - 1] = r;
          holders[wavelength - 1] = describe_holder (trace, r, wavelength);
        }
    }
  /* Translators: the last three are like “λ1 on A → B”. */
  step = wt_trace_add_step (trace,
                            _ ("Follow what this forces. No wavelength is left for %s, which "
                               "interferes with %s, %s and %s. This attempt fails."),
                            name, holders[0], holders[1], holders[2]);
  wt_step_show_plan (step, reduced, plan);
  step->roles[stuck] = WT_ROLE_CURRENT;
  for (guint i = 0; i < N_WAVELENGTHS; i++)
    step->roles[blockers[i]] = WT_ROLE_CURRENT;
}

void
wt_record_choice (const WtReducedTree *reduced, guint channel, const WtPlan *plan)
{
  WtTrace *trace = reduced->trace;
  guint r = wt_trace_get_owner (reduced, channel);
  g_autofree char *name = name_channel (trace, r);
  WtStep *step =
      plan->wavelengths[channel] != WT_NO_WAVELENGTH
          ? wt_trace_add_step (trace,
                               _ ("Two wavelengths are left for %s. Give it λ%u and follow what "
                                  "that forces. Nothing clashes, so the choice is safe to keep."),
                               name, plan->wavelengths[channel])
          : wt_trace_add_step (trace,
                               _ ("Two wavelengths are left for %s, but each of them would force a "
                                  "clash, so this attempt fails."),
                               name);

  step->roles[r] = WT_ROLE_CURRENT;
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
