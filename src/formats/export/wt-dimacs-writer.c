/* The interference graph, without directions, in the DIMACS format of colouring programs. */

#include "formats/export/wt-digraph-listing.h"
#include "formats/export/wt-writers.h"
#include "formats/syntax/wt-strings.h"

/* A mutual pair is one edge. */
static void
append_edge (const WtProblem *problem, WtChannel from, WtChannel to, GString *out)
{
  if (from.number > to.number && wt_problem_disturbs (problem, to.request, from.request))
    return;
  g_string_append (out, "e ");
  wt_append_unsigned (out, MIN (from.number, to.number) + 1);
  g_string_append_c (out, ' ');
  wt_append_unsigned (out, MAX (from.number, to.number) + 1);
  g_string_append_c (out, '\n');
}

GBytes *
wt_write_dimacs (const WtSnapshot *snapshot, const WtPlan *plan, GError **error)
{
  g_autofree char *header = NULL;
  GString *out;

  g_return_val_if_fail (snapshot != NULL, NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  if (!wt_check_arc_count (snapshot->problem, WT_MAX_DIMACS_ARCS, error))
    return NULL;
  out = g_string_new (NULL);
  wt_write_arcs (snapshot->problem, append_edge, out);
  header = g_strdup_printf (
      "c Interference graph from Wavetree.\n"
      "c The vertices are the routed channels, in the order of the requests.\n"
      "%sp edge %u %u\n",
      snapshot->problem->widest > 1 || snapshot->problem->n_locked > 0
          ? "c Widths and locks are left out, so a plan may need more slots than this has "
            "colours.\n"
          : "",
      snapshot->problem->n_channels, wt_count_line_ends (out->str, out->str + out->len));
  return g_string_free_to_bytes (g_string_prepend (out, header));
}
