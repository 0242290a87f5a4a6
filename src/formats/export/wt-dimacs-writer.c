/* The interference graph, without directions, in the DIMACS format of colouring programs. */

#include "formats/export/wt-digraph-listing.h"
#include "formats/export/wt-writers.h"
#include "formats/syntax/wt-strings.h"

static const WtArcSyntax edges = { "e ", " ", "\n", .first_number = 1, .undirected = TRUE };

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
  wt_write_arcs (snapshot->problem, &edges, out);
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
