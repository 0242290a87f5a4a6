#include "config.h"

#include <glib/gi18n.h>

#include "app/editor/wt-explain.h"
#include "app/editor/wt-result-sentences.h"
#include "app/editor/wt-selection-and-hover.h"
#include "model/query/wt-faults.h"
#include "model/query/wt-plan-sentences.h"

static void
append_swap (GString *line, guint before, guint now)
{
  if (now < before)
    wt_append_fact (
        line,
        ngettext ("%u fewer than before the swap", "%u fewer than before the swap", before - now),
        before - now);
  else if (now > before)
    wt_append_fact (
        line,
        ngettext ("%u more than before the swap", "%u more than before the swap", now - before),
        now - before);
  else
    wt_append_fact (line, "%s", _ ("as many as before the swap"));
}

static void
append_scope (GString *line, const WtSnapshot *snapshot)
{
  WtProofScope scope = wt_find_proof_scope (snapshot);

  if (scope == WT_PROOF_GIVEN_TREES_AND_ROUTES)
    /* Translators: this follows "proved minimum" or "the minimum is at least 5". */
    g_string_append_printf (line, " %s", _ ("for these trees and routes"));
  else if (scope == WT_PROOF_GIVEN_TREES)
    /* Translators: this follows "proved minimum" or "the minimum is at least 5". */
    g_string_append_printf (line, " %s", _ ("for these trees"));
}

static gboolean
append_lack_of_diversity (GString *line, const WtSnapshot *snapshot)
{
  g_autoptr (GPtrArray) labels = wt_list_not_diverse (snapshot);

  if (labels->len == 1)
    wt_append_fact (line, _ ("the routes of “%s” share a link"), (const char *) labels->pdata[0]);
  else if (labels->len > 1)
    wt_append_fact (line,
                    ngettext ("the routes of “%s” and %u more group share links",
                              "the routes of “%s” and %u more groups share links", labels->len - 1),
                    (const char *) labels->pdata[0], labels->len - 1);
  return labels->len > 0;
}

static WtTone
describe_plan (GString *line, WtEditor *editor, const WtPlan *plan)
{
  WtPlanner *planner = wt_editor_get_planner (editor);
  guint count = plan->n_wavelengths;
  gboolean exposed;
  guint baseline = wt_planner_get_baseline (planner);

  if (wt_plan_is_optimal (plan))
    wt_append_fact (
        line, ngettext ("%u wavelength, proved minimum", "%u wavelengths, proved minimum", count),
        count);
  else
    wt_append_fact (line,
                    ngettext ("%u wavelength; the minimum is at least %u",
                              "%u wavelengths; the minimum is at least %u", count),
                    count, plan->lower_bound);
  if (!wt_plan_is_optimal (plan) && wt_planner_get_setback (planner) != WT_SETBACK_NONE)
    wt_append_fact (line, "%s", wt_describe_setback (wt_planner_get_setback (planner)));
  append_scope (line, wt_editor_get_snapshot (editor));
  exposed = append_lack_of_diversity (line, wt_editor_get_snapshot (editor));
  if (wt_editor_get_count_before_swap (editor) > 0)
    append_swap (line, wt_editor_get_count_before_swap (editor), count);
  if (baseline > 0 && wt_planner_get_method (planner) != wt_find_method ("first-fit"))
    wt_append_fact (line, _ ("first-fit needs %u"), baseline);
  return wt_plan_is_optimal (plan) && !exposed ? WT_TONE_PROVED : WT_TONE_OPEN;
}

static char *
explain_failure (WtEditor *editor)
{
  const WtSnapshot *snapshot = wt_editor_get_snapshot (editor);
  g_autoptr (GArray) faults = wt_list_lock_faults (snapshot->problem, 1);

  return faults->len > 0 ? wt_explain_lock_fault (snapshot, &g_array_index (faults, WtLockFault, 0))
                         : g_strdup (wt_planner_get_failure (wt_editor_get_planner (editor)));
}

static WtTone
describe_solver (GString *line, WtEditor *editor)
{
  WtPlanner *planner = wt_editor_get_planner (editor);
  WtPlannerState state = wt_planner_get_state (planner);

  if (state == WT_PLANNER_FAILED || state == WT_PLANNER_REFUSED)
    {
      g_autofree char *failure = explain_failure (editor);

      g_string_append (line, failure);
      return WT_TONE_WRONG;
    }
  if (wt_planner_get_plan (planner) != NULL)
    return describe_plan (line, editor, wt_planner_get_plan (planner));
  g_string_append (line, state == WT_PLANNER_INTERRUPTED ? _ ("Stopped before any plan was found")
                                                         : _ ("Solving…"));
  return WT_TONE_NEUTRAL;
}

char *
wt_describe_solver_result (WtEditor *editor)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor), NULL);

  GString *line = g_string_new (NULL);

  describe_solver (line, editor);
  return g_string_free (line, FALSE);
}

static WtTone
compare_with_solver (GString *line, guint count, const WtPlan *solved)
{
  wt_append_fact (
      line, ngettext ("No clashes with %u wavelength", "No clashes with %u wavelengths", count),
      count);
  if (solved == NULL)
    return WT_TONE_OPEN;
  if (count == solved->lower_bound)
    {
      wt_append_fact (line, "%s", _ ("that is the proved minimum"));
      return WT_TONE_PROVED;
    }
  if (wt_plan_is_optimal (solved))
    wt_append_fact (line, _ ("the minimum is %u: try for fewer"), solved->n_wavelengths);
  else
    wt_append_fact (line, _ ("the minimum is between %u and %u"), solved->lower_bound,
                    MIN (count, solved->n_wavelengths));
  return WT_TONE_OPEN;
}

static guint
count_on_reserved_slots (const WtPlan *plan)
{
  guint n_channels = 0;

  for (guint r = 0; r < plan->n_requests && plan->problem->reserved->len > 0; r++)
    WT_FOR_EACH_CHANNEL (channel, plan->problem, r)
      n_channels +=
          plan->wavelengths[channel] != WT_NO_WAVELENGTH
          && wt_slots_find (plan->problem->reserved, wt_plan_get_slots (plan, r, channel)) != 0;
  return n_channels;
}

static WtTone
describe_by_hand (GString *line, WtEditor *editor)
{
  const WtPlan *plan = wt_editor_get_plan (editor);
  guint n_clashes = wt_editor_count_clashes (editor);
  guint n_trespassing = count_on_reserved_slots (plan);
  guint n_left = 0;

  for (guint channel = 0; channel < plan->n_channels; channel++)
    n_left += plan->wavelengths[channel] == WT_NO_WAVELENGTH;
  if (n_clashes == 0 && n_left == 0 && n_trespassing == 0)
    return compare_with_solver (line, plan->n_wavelengths,
                                wt_planner_get_plan (wt_editor_get_planner (editor)));

  wt_append_fact (line,
                  ngettext ("By hand: %u wavelength so far", "By hand: %u wavelengths so far",
                            plan->n_wavelengths),
                  plan->n_wavelengths);
  if (n_clashes >= WT_MAX_CLASHES_SHOWN)
    wt_append_fact (line, _ ("clashes: %u or more"), n_clashes);
  else if (n_clashes > 0)
    wt_append_fact (line, ngettext ("%u clash", "%u clashes", n_clashes), n_clashes);
  if (n_trespassing > 0)
    wt_append_fact (
        line,
        ngettext ("%u channel on a reserved slot", "%u channels on reserved slots", n_trespassing),
        n_trespassing);
  if (n_left > 0)
    wt_append_fact (line, ngettext ("%u channel to go", "%u channels to go", n_left), n_left);
  return n_clashes + n_trespassing > 0 ? WT_TONE_WRONG : WT_TONE_NEUTRAL;
}

char *
wt_describe_result (WtEditor *editor, WtTone *tone)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor), NULL);
  g_return_val_if_fail (tone != NULL, NULL);

  const WtProblem *problem = wt_editor_get_snapshot (editor)->problem;
  GString *line = g_string_new (NULL);
  guint n_unrouted = 0;

  *tone = WT_TONE_NEUTRAL;
  if (problem->n_channels == 0)
    g_string_append (line, problem->n_requests == 0 ? _ ("0 wavelengths: there are no requests yet")
                                                    : _ ("0 wavelengths"));
  else
    *tone = wt_editor_is_by_hand (editor) ? describe_by_hand (line, editor)
                                          : describe_solver (line, editor);

  for (guint request = 0; request < problem->n_requests; request++)
    n_unrouted += !wt_problem_is_routed (problem, request);
  if (n_unrouted > 0)
    {
      const char *second = strstr (line->str, " · ");
      g_autofree char *rest = g_strdup (second != NULL ? second : "");

      /* Second, since the end of a long line is cut off. */
      g_string_truncate (line, line->len - strlen (rest));
      wt_append_fact (line,
                      ngettext ("%u request is unrouted", "%u requests are unrouted", n_unrouted),
                      n_unrouted);
      g_string_append (line, rest);
      *tone = *tone == WT_TONE_WRONG ? WT_TONE_WRONG : WT_TONE_OPEN;
    }
  return g_string_free (line, FALSE);
}

static char *
explain_bound (const WtPlan *plan)
{
  guint size = plan->clique->size;

  if (plan->bound_by == WT_BOUND_BY_LOCKS && size == 0)
    return g_strdup_printf (
        _ ("The locks of these requests already take %u wavelengths, so no plan can use fewer."),
        plan->lower_bound);
  if (plan->bound_by == WT_BOUND_BY_LOCKS)
    return g_strdup_printf (
        _ ("Some of these requests all clash with one another, and need %u wavelengths. The others "
           "are locked on %u more that those cannot share."),
        size, plan->lower_bound - size);
  if (plan->bound_by == WT_BOUND_BY_UNTIED_LEGS)
    return g_strdup_printf (_ ("These requests share one tree. The integer program proved that it "
                               "needs %u wavelengths, even without ties, widths and locks."),
                            plan->lower_bound);
  if (plan->bound_by == WT_BOUND_BY_EXHAUSTIVE_SEARCH)
    return g_strdup_printf (_ ("Every way to fit these requests into fewer than %u wavelengths was "
                               "tried, and none works."),
                            plan->lower_bound);
  if (plan->lower_bound == size && plan->problem->widest > 1)
    return g_strdup_printf (_ ("These channels all clash with one another, and their widths add up "
                               "to %1$u slots, so no plan can use fewer than %1$u."),
                            size);
  if (plan->lower_bound == size)
    return g_strdup_printf (
        ngettext (
            "One channel needs a wavelength, so no plan can use fewer than %1$u.",
            "These %1$u channels all clash with one another, so no plan can use fewer than %1$u.",
            size),
        size);
  if (plan->clique->maximum)
    return g_strdup_printf (_ ("The integer program proved a bound of %u, more than any clique "
                               "can: the largest, shown here, has only %u."),
                            plan->lower_bound, size);
  return g_strdup_printf (_ ("The integer program proved a bound of %u. The largest clique found, "
                             "shown here, has only %u."),
                          plan->lower_bound, size);
}

/* Where there is no plan, the reason is a lock that cannot be kept. */
static void
show_lock_fault (WtEditor *editor)
{
  g_autoptr (GArray) faults = wt_list_lock_faults (wt_editor_get_snapshot (editor)->problem, 1);
  g_autofree char *caption = explain_failure (editor);
  g_autoptr (GArray) members = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < faults->len; i++)
    {
      const WtLockFault *fault = &g_array_index (faults, WtLockFault, i);

      g_array_append_val (members, fault->request);
      if (fault->kind == WT_LOCK_FAULT_CLASH && fault->other != fault->request)
        g_array_insert_val (members, fault->other > fault->request, fault->other);
    }
  wt_editor_pin (editor, WT_PIN_WHY,
                 &(WtSpotlight){ .kind = members->len > 0 ? WT_SPOTLIGHT_SET : WT_SPOTLIGHT_NONE,
                                 .members = members },
                 caption);
}

static GArray *
list_witnesses (const WtPlan *plan)
{
  GArray *members = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autofree gboolean *chosen = g_new0 (gboolean, plan->n_requests + 1);
  gboolean with_clique = plan->bound_requests == NULL || plan->bound_by == WT_BOUND_BY_LOCKS;

  for (guint i = 0; with_clique && i < plan->clique->requests->len; i++)
    chosen[g_array_index (plan->clique->requests, guint, i)] = TRUE;
  for (guint i = 0; plan->bound_requests != NULL && i < plan->bound_requests->len; i++)
    chosen[g_array_index (plan->bound_requests, guint, i)] = TRUE;
  for (guint r = 0; r < plan->n_requests; r++)
    if (chosen[r])
      g_array_append_val (members, r);
  return members;
}

void
wt_show_why (WtEditor *editor)
{
  g_return_if_fail (WT_IS_EDITOR (editor));

  const WtPlan *plan = wt_planner_get_plan (wt_editor_get_planner (editor));
  g_autofree char *caption = plan != NULL ? explain_bound (plan) : NULL;
  g_autoptr (GArray) members = plan != NULL ? list_witnesses (plan) : NULL;

  if (plan == NULL)
    show_lock_fault (editor);
  else
    wt_editor_pin (editor, WT_PIN_WHY,
                   &(WtSpotlight){ .kind = WT_SPOTLIGHT_SET, .members = members }, caption);
}

char *
wt_describe_fit (WtEditor *editor, gboolean brief, gboolean *fits)
{
  g_return_val_if_fail (WT_IS_EDITOR (editor), NULL);
  g_return_val_if_fail (fits != NULL, NULL);

  const WtGrid *grid = &wt_network_header (wt_editor_get_network (editor))->grid;
  guint highest = wt_plan_highest_wavelength (wt_editor_get_plan (editor));

  *fits = highest <= grid->n_channels;
  if (brief)
    return g_strdup_printf (*fits ? _ ("Fits: %u of %u") : _ ("Does not fit: %u of %u"), highest,
                            grid->n_channels);
  if (grid->flexible)
    return g_strdup_printf (*fits ? _ ("Fits: %u of %u slots · flexible grid")
                                  : _ ("Does not fit: needs %u slots of %u · flexible grid"),
                            highest, grid->n_channels);
  if (!*fits)
    return g_strdup_printf (_ ("Does not fit: needs %u channels of %u · %g GHz grid"), highest,
                            grid->n_channels, grid->spacing_ghz);
  return g_strdup_printf (ngettext ("Fits: %u of %u channel · %g GHz grid",
                                    "Fits: %u of %u channels · %g GHz grid", grid->n_channels),
                          highest, grid->n_channels, grid->spacing_ghz);
}
