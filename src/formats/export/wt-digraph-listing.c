#include "config.h"

#include <glib/gi18n.h>

#include "formats/syntax/wt-strings.h"

#include "formats/export/wt-digraph-listing.h"

typedef struct
{
  const WtProblem *problem;
  const WtArcSyntax *syntax;
  GString *out;
} ArcWriter;

gboolean
wt_check_arc_count (const WtProblem *problem, guint64 limit, GError **error)
{
  guint64 n_arcs = wt_problem_count_arcs (problem);

  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  if (n_arcs <= limit)
    return TRUE;
  g_set_error (error, WT_ERROR, WT_ERROR_TOO_DENSE,
               _ ("The digraph has too many arcs for this format: %llu, against a limit of %llu. "
                  "Export a picture of the matrix instead"),
               (unsigned long long) n_arcs, (unsigned long long) limit);
  return FALSE;
}

void
wt_write_vertices (const WtSnapshot *snapshot, const WtPlan *plan, WtVertexFunc write, GString *out)
{
  g_return_if_fail (snapshot != NULL);

  const WtProblem *problem = snapshot->problem;

  for (guint r = 0; r < problem->n_requests; r++)
    {
      g_autofree char *label = wt_network_describe_request (snapshot->network, r);

      for (guint c = problem->first_channel[r]; c < problem->first_channel[r + 1]; c++)
        write (out, (WtChannel){ c, r }, label,
               plan != NULL ? plan->wavelengths[c] : WT_NO_WAVELENGTH,
               wt_problem_get_width (problem, r));
    }
}

static void
append_arc (const ArcWriter *writer, WtChannel from, WtChannel to)
{
  const WtArcSyntax *syntax = writer->syntax;
  gboolean turned = syntax->undirected && from.number > to.number;

  if (turned && wt_problem_disturbs (writer->problem, to.request, from.request))
    return;
  g_string_append (writer->out, syntax->before);
  wt_append_unsigned (writer->out, syntax->first_number + (turned ? to : from).number);
  g_string_append (writer->out, syntax->between);
  wt_append_unsigned (writer->out, syntax->first_number + (turned ? from : to).number);
  g_string_append (writer->out, syntax->after);
}

static void
write_arcs_from (guint request, const GArray *victims, gpointer user_data)
{
  const ArcWriter *writer = user_data;
  const guint *first_channel = writer->problem->first_channel;

  for (guint from = first_channel[request]; from < first_channel[request + 1]; from++)
    for (guint i = 0; i < victims->len; i++)
      {
        guint victim = g_array_index (victims, guint, i);

        for (guint to = first_channel[victim]; to < first_channel[victim + 1]; to++)
          if (to != from)
            append_arc (writer, (WtChannel){ from, request }, (WtChannel){ to, victim });
      }
}

void
wt_write_arcs (const WtProblem *problem, const WtArcSyntax *syntax, GString *out)
{
  wt_problem_list_victims (problem, write_arcs_from, &(ArcWriter){ problem, syntax, out });
}
