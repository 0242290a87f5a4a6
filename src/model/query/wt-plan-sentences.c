#include "config.h"

#include "model/query/wt-plan-sentences.h"
#include "model/query/wt-wavelengths.h"

#include <glib/gi18n.h>

WtProofScope
wt_find_proof_scope (const WtSnapshot *snapshot)
{
  g_return_val_if_fail (snapshot != NULL, WT_PROOF_GIVEN_TREES_AND_ROUTES);

  if (snapshot->junctions->has_lit_ring)
    return WT_PROOF_GIVEN_TREES_AND_ROUTES;
  if (snapshot->junctions->n_lit_links < wt_network_n_links (snapshot->network))
    return WT_PROOF_GIVEN_TREES;
  return WT_PROOF_GIVEN_NOTHING;
}

char *
wt_name_request (const WtNetwork *network, guint request)
{
  g_return_val_if_fail (network != NULL && request < wt_network_n_requests (network), NULL);

  const char *name = wt_network_request (network, request)->name;
  g_autofree char *ends = wt_network_describe_request (network, request);

  return name != NULL && *name != '\0' ? g_strdup_printf ("%s (%s)", ends, name)
                                       : g_steal_pointer (&ends);
}

static const char *
phrase_minimum (WtProofScope scope, guint n)
{
  if (scope == WT_PROOF_GIVEN_TREES_AND_ROUTES)
    return ngettext ("%u wavelength, proved minimum for these trees and routes.",
                     "%u wavelengths, proved minimum for these trees and routes.", n);
  if (scope == WT_PROOF_GIVEN_TREES)
    return ngettext ("%u wavelength, proved minimum for these trees.",
                     "%u wavelengths, proved minimum for these trees.", n);
  return ngettext ("%u wavelength, proved minimum.", "%u wavelengths, proved minimum.", n);
}

char *
wt_describe_count (const WtSnapshot *snapshot, const WtPlan *plan)
{
  g_return_val_if_fail (snapshot != NULL && plan != NULL, NULL);

  guint n = plan->n_wavelengths;

  if (wt_plan_is_optimal (plan))
    return g_strdup_printf (phrase_minimum (wt_find_proof_scope (snapshot), n), n);
  return g_strdup_printf (ngettext ("%u wavelength, not proved minimum: the lower bound is %u.",
                                    "%u wavelengths, not proved minimum: the lower bound is %u.",
                                    n),
                          n, plan->lower_bound);
}

char *
wt_describe_bound (const WtPlan *plan)
{
  g_return_val_if_fail (plan != NULL, NULL);

  guint bound = plan->lower_bound;

  switch (plan->bound_by)
    {
    case WT_BOUND_BY_INTEGER_PROGRAM:
      return g_strdup_printf (
          _ ("The integer program proves the bound; the largest clique found has only %u."),
          plan->clique->size);
    case WT_BOUND_BY_LOCKS:
      if (plan->clique->size == 0)
        return g_strdup_printf (_ ("The bound is the number of slots that locks use."));
      return g_strdup_printf (
          _ ("The bound is a clique of %u, and %u more that locks keep from it."),
          plan->clique->size, bound - plan->clique->size);
    case WT_BOUND_BY_UNTIED_LEGS:
      return g_strdup_printf (
          _ ("The integer program proves that one tree alone needs as many as the bound."));
    case WT_BOUND_BY_EXHAUSTIVE_SEARCH:
      return g_strdup_printf (_ ("An exhaustive search proves the bound."));
    case WT_BOUND_BY_CLIQUE:
    default:
      if (bound > 1 && plan->problem->widest > 1)
        return g_strdup_printf (
            _ ("The bound is a clique: channels that all interfere, and whose widths "
               "add up to %u."),
            bound);
      if (bound > 1)
        return g_strdup_printf (ngettext ("The bound is a clique: %u channel that all interfere.",
                                          "The bound is a clique: %u channels that all interfere.",
                                          bound),
                                bound);
      return NULL;
    }
}

char *
wt_describe_grid_fit (const WtGrid *grid, const WtPlan *plan)
{
  g_return_val_if_fail (grid != NULL && plan != NULL, NULL);

  gboolean fits = wt_grid_fits (grid, plan);

  if (plan->n_wavelengths == 0)
    return NULL;
  if (grid->flexible)
    return g_strdup_printf (
        fits ? _ ("The plan fits the flexible grid, whose last slot is %u.")
             : _ ("The plan does not fit the flexible grid, whose last slot is %u."),
        grid->n_channels);
  return g_strdup_printf (
      fits
          ? ngettext ("The plan fits the grid of %u channel at %g GHz.",
                      "The plan fits the grid of %u channels at %g GHz.", grid->n_channels)
          : ngettext ("The plan does not fit the grid of %u channel at %g GHz.",
                      "The plan does not fit the grid of %u channels at %g GHz.", grid->n_channels),
      grid->n_channels, grid->spacing_ghz);
}

char *
wt_describe_unrouted (const WtProblem *problem)
{
  g_return_val_if_fail (problem != NULL, NULL);

  g_autoptr (GArray) unrouted = wt_problem_list_unrouted (problem);

  if (unrouted->len == 0)
    return NULL;
  return g_strdup_printf (ngettext ("%u request is unrouted: no lit path joins its ends.",
                                    "%u requests are unrouted: no lit path joins their ends.",
                                    unrouted->len),
                          unrouted->len);
}
