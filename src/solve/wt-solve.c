#include "config.h"

#include "solve/wt-solve.h"

#include <glib/gi18n.h>

#include "solve/wt-check.h"

G_DEFINE_QUARK (wt - solve - error - quark, wt_solve_error)

static WtPlan *
colour_first_fit (const WtInstance *instance, const WtSolveOptions *options)
{
  const guint *first_channel = instance->first_channel;
  WtPlan *plan = wt_plan_new (instance);
  g_autofree guint *barred_for = g_new0 (guint, instance->n_channels + 1);

  for (guint r = 0; r < instance->n_requests; r++)
    {
      WtWavelength next = 1;

      for (guint other = 0; other < r; other++)
        if (wt_instance_interfere (instance, r, other))
          for (guint c = first_channel[other]; c < first_channel[other + 1]; c++)
            barred_for[plan->wavelengths[c]] = r + 1;
      for (guint c = first_channel[r]; c < first_channel[r + 1]; next++)
        if (barred_for[next] != r + 1)
          plan->wavelengths[c++] = next;
      if (first_channel[r + 1] - first_channel[r] > plan->lower_bound)
        {
          plan->lower_bound = plan->clique->size = instance->requests[r].count;
          g_array_set_size (plan->clique->requests, 0);
          g_array_append_val (plan->clique->requests, r);
        }
    }
  wt_plan_recount (plan);
  return plan;
}

static const WtMethod methods[] = {
  { "best", N_ ("Best"), N_ ("Fast, with no guarantee"), colour_first_fit },
  { "first-fit", N_ ("First Fit"), N_ ("Fast, with no guarantee"), colour_first_fit },
};

const WtMethod *
wt_list_methods (guint *n_methods)
{
  *n_methods = G_N_ELEMENTS (methods);
  return methods;
}

const WtMethod *
wt_find_method (const char *name)
{
  for (guint i = 0; i < G_N_ELEMENTS (methods); i++)
    if (g_str_equal (methods[i].name, name))
      return &methods[i];
  return NULL;
}

WtPlan *
wt_solve (const WtMethod *method,
          const WtInstance *instance,
          const WtSolveOptions *options,
          GError **error)
{
  g_autoptr (WtPlan) plan = method->colour (instance, options);

  if (!wt_plan_check (plan))
    {
      g_set_error_literal (error, WT_SOLVE_ERROR, WT_SOLVE_ERROR_REJECTED,
                           _ ("The solver’s plan failed its check, so it is not shown"));
      return NULL;
    }
  return g_steal_pointer (&plan);
}
