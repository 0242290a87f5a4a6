/* The digraph in Graphviz's DOT language, with a vertex for each channel. */

#include <math.h>

#include "formats/export/wt-digraph-listing.h"
#include "formats/export/wt-writers.h"
#include "formats/syntax/wt-strings.h"

/* The golden ratio keeps the hues of any run of wavelengths well apart. */
#define HUE_STEP 0.618033988749895

/* Graphviz expands both backslashes and HTML entities in a label. */
static void
append_escaped (GString *out, const char *text)
{
  for (const char *p = text; *p != '\0'; p++)
    if (*p == '"' || *p == '\\')
      g_string_append_printf (out, "\\%c", *p);
    else if (*p == '&')
      g_string_append (out, "&amp;");
    else
      g_string_append_c (out, g_ascii_iscntrl (*p) ? ' ' : *p);
}

static void
append_vertex (GString *out,
               WtChannel channel,
               const char *label,
               WtWavelength wavelength,
               guint width)
{
  g_string_append_printf (out, "  c%u [request=%u, label=\"", channel.number, channel.request);
  append_escaped (out, label);
  if (wavelength != WT_NO_WAVELENGTH)
    {
      g_string_append_printf (out, "\\nλ%u\", wavelength=%u, fillcolor=\"", wavelength, wavelength);
      wt_append_rounded (out, fmod (wavelength * HUE_STEP, 1), 3);
      g_string_append (out, " 0.35 1");
    }
  g_string_append_c (out, '"');
  /* To Graphviz, "width" is that of the shape. */
  if (width > 1)
    g_string_append_printf (out, ", slots=%u", width);
  g_string_append (out, "];\n");
}

GBytes *
wt_write_digraph_dot (const WtSnapshot *snapshot, const WtPlan *plan, GError **error)
{
  GString *out;

  g_return_val_if_fail (snapshot != NULL, NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  if (!wt_check_arc_count (snapshot->problem, WT_MAX_WRITTEN_ARCS, error))
    return NULL;
  out = g_string_new ("digraph interference {\n"
                      "  node [style=filled, fillcolor=white, fontname=\"sans-serif\"];\n");
  wt_write_vertices (snapshot, plan, append_vertex, out);
  wt_write_arcs (snapshot->problem, &(WtArcSyntax){ "  c", " -> c", ";\n" }, out);
  g_string_append (out, "}\n");
  return g_string_free_to_bytes (out);
}
