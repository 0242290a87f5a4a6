#include "config.h"

#include <glib/gi18n.h>

#include "cli/commands/wt-commands.h"
#include "cli/wt-report.h"
#include "cli/wt-request-table.h"
#include "cli/wt-solving.h"
#include "cli/wt-terminal.h"
#include "formats/syntax/wt-json.h"

static const struct
{
  const char *json;
  WtExit status;
} verdicts[] = {
  [WT_VERDICT_NO] = { "false", WT_EXIT_NO },
  [WT_VERDICT_YES] = { "true", WT_EXIT_DONE },
  [WT_VERDICT_UNDECIDED] = { "null", WT_EXIT_UNDECIDED },
};

static gboolean
read_k (const char *word, guint *k, GError **error)
{
  guint64 number = 0;
  gboolean read = g_ascii_string_to_unsigned (word, 10, 0, G_MAXINT, &number, NULL);

  *k = (guint) number;
  return read || wt_fail_usage (error, _ ("K must be a number of wavelengths, and not “%s”"), word);
}

static const WtDecider *
choose_decider (const char *name, guint k, GError **error)
{
  guint n_deciders;
  const WtDecider *deciders = wt_list_deciders (&n_deciders);
  const WtDecider *decider = wt_find_decider (name != NULL ? name : deciders[0].name);
  g_autoptr (GString) choices = g_string_new (NULL);

  if (decider != NULL && (decider->only_k == 0 || decider->only_k == k))
    return decider;
  for (guint i = 0; i < n_deciders; i++)
    wt_append_choice (choices, deciders[i].name);
  if (decider != NULL)
    wt_fail_usage (error, _ ("The method “%s” decides only K = %u"), name, decider->only_k);
  else
    wt_fail_usage (error, _ ("--%s cannot be “%s”. The choices are: %s"), "method", name,
                   choices->str);
  return NULL;
}

static gboolean
decide (const WtInvocation *invocation,
        const WtDecider *decider,
        guint k,
        WtVerdict *verdict,
        WtSetback *setback,
        WtPlan **witness,
        GError **error)
{
  g_autoptr (WtSolving) solving = wt_solving_begin (invocation);
  g_autoptr (GError) obstacle = NULL;

  *verdict = wt_decide_problem (decider, invocation->snapshot->problem, k,
                                wt_solving_get_options (solving), witness, &obstacle);
  *setback = *wt_solving_get_options (solving)->setback;
  if (obstacle == NULL)
    return TRUE;
  g_propagate_error (error, g_steal_pointer (&obstacle));
  return FALSE;
}

static const char *
phrase_verdict (WtVerdict verdict, guint k)
{
  if (verdict == WT_VERDICT_YES)
    return ngettext ("Yes: %u wavelength is enough.", "Yes: %u wavelengths are enough.", k);
  if (verdict == WT_VERDICT_NO)
    return ngettext ("No: %u wavelength is not enough.", "No: %u wavelengths are not enough.", k);
  return ngettext ("Undecided: the time ran out before %u wavelength was settled.",
                   "Undecided: the time ran out before %u wavelengths were settled.", k);
}

static WtExit
run_colourable (WtInvocation *invocation, GError **error)
{
  g_autoptr (WtPlan) witness = NULL;
  g_autofree char *hindered = NULL;
  const WtDecider *decider;
  WtVerdict verdict;
  WtSetback setback;
  guint k;

  if (!read_k (invocation->arguments->words[1], &k, error))
    return WT_EXIT_ERROR;
  decider = choose_decider (invocation->arguments->method, k, error);
  if (decider == NULL || !wt_invocation_load (invocation, error)
      || !wt_invocation_check_locks (invocation, error)
      || !decide (invocation, decider, k, &verdict, &setback, &witness, error))
    return WT_EXIT_ERROR;
  if (verdict == WT_VERDICT_UNDECIDED && setback != WT_SETBACK_NONE)
    hindered = g_strdup_printf (_ ("Undecided: %s."), wt_describe_setback (setback));

  if (invocation->json)
    {
      wt_report_text (invocation, "method", decider->name);
      wt_report_number (invocation, "k", k);
      wt_json_append_key (invocation->report, "colourable");
      g_string_append (invocation->report, verdicts[verdict].json);
      if (verdict == WT_VERDICT_YES)
        wt_report_assignment (invocation, witness);
      if (hindered != NULL)
        wt_tell ("%s", hindered);
    }
  else
    {
      if (verdict == WT_VERDICT_YES)
        wt_append_request_table (invocation->report, invocation->snapshot, witness, NULL);
      if (hindered != NULL)
        wt_append_line (invocation->report, "%s", hindered);
      else
        wt_append_line (invocation->report, phrase_verdict (verdict, k), k);
      wt_report_unrouted (invocation);
    }
  return verdicts[verdict].status;
}

static void
describe_colourable (GString *out)
{
  guint n_deciders;
  const WtDecider *deciders = wt_list_deciders (&n_deciders);

  wt_append_line (out, _ ("Methods:"));
  for (guint i = 0; i < n_deciders; i++)
    {
      g_autofree char *only = g_strdup_printf (_ ("Only for K = %u"), deciders[i].only_k);

      wt_append_definition (out, deciders[i].name, deciders[i].only_k > 0 ? only : _ ("For any K"));
    }
}

const WtCommand wt_colourable_command = {
  .name = "colourable",
  .usage = "K FILE",
  .n_operands = 2,
  .options = WT_OPTIONS (METHOD) | WT_OPTIONS_SEARCH | WT_OPTIONS_IMPORT,
  .summary = N_ ("Decide whether K wavelengths are enough"),
  .details = N_ ("Decides whether K wavelengths are enough, and if so prints a plan. The exit "
                 "status is 0 for yes, 1 for no, and 3 if the search ended with no answer."),
  .describe = describe_colourable,
  .run = run_colourable,
};
