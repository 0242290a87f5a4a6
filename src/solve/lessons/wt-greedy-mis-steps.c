#include "config.h"

#include <glib/gi18n.h>

#include "solve/lessons/wt-lesson-steps.h"
#include "solve/lessons/wt-trace-private.h"

static WtStep *
add_sets_step (const WtReducedTree *reduced,
               const WtPlan *plan,
               WtWavelength first,
               WtWavelength last)
{
  guint size = 0;

  if (first < last)
    return wt_trace_add_step (
        reduced->trace,
        _ ("Give each of λ%u to λ%u in turn to a largest independent set of the "
           "requests that are left."),
        first, last);

  for (guint c = 0; c < reduced->tree->n_channels; c++)
    size += plan->wavelengths[c] == first;
  if (size == 1)
    return wt_trace_add_step (
        reduced->trace,
        _ ("No two of the requests that are left can share a wavelength, so λ%u "
           "serves only one."),
        first);
  return wt_trace_add_step (
      reduced->trace,
      ngettext ("Give λ%u to a largest independent set of the requests that are "
                "left. It has %u request.",
                "Give λ%u to a largest independent set of the requests that are "
                "left. It has %u requests.",
                size),
      first, size);
}

void
wt_record_successive_sets (const WtReducedTree *reduced, const WtPlan *plan)
{
  const WtInstance *tree = reduced->tree;
  g_autoptr (WtPlan) shown = wt_plan_new (tree);
  guint stride = wt_trace_choose_stride (reduced->trace, plan->n_wavelengths);

  wt_trace_add_step (reduced->trace,
                     _ ("A natural way to colour: give each wavelength in turn to as many "
                        "requests as can share it, that is, to a largest independent set."));
  wt_trace_mention_other_trees (reduced->trace);
  for (WtWavelength first = 1; first <= plan->n_wavelengths; first += stride)
    {
      WtWavelength last = MIN (first + stride - 1, plan->n_wavelengths);
      WtStep *step = add_sets_step (reduced, plan, first, last);

      wt_step_set_all_roles (step, reduced, WT_ROLE_FADED);
      for (guint c = 0; c < tree->n_channels; c++)
        if (plan->wavelengths[c] <= last)
          shown->wavelengths[c] = plan->wavelengths[c];
        else
          step->roles[wt_trace_get_owner (reduced, c)] = WT_ROLE_PLAIN;
      wt_step_show_plan (step, reduced, shown);
      wt_step_highlight_wavelengths (step, first, last);
    }
}

void
wt_record_successive_sets_result (WtTrace *trace, const WtPlan *plan)
{
  wt_step_show_whole_plan (
      wt_trace_add_step (
          trace,
          ngettext ("That makes %u wavelength. The method has no known guarantee: a large "
                    "set taken early can leave requests that all interfere.",
                    "That makes %u wavelengths. The method has no known guarantee: a "
                    "large set taken early can leave requests that all interfere.",
                    plan->n_wavelengths),
          plan->n_wavelengths),
      plan);
}
