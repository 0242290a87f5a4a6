/* GraphML of the digraph, with a vertex for each channel, and of the network. */

#include "config.h"

#include <glib/gi18n.h>

#include "formats/export/wt-digraph-listing.h"
#include "formats/export/wt-writers.h"
#include "formats/import/wt-attributes.h"
#include "formats/syntax/wt-decode.h"
#include "formats/syntax/wt-strings.h"
#include "formats/syntax/wt-xml.h"

#define OPENING                                                                                    \
  "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"                                                   \
  "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n"
#define CLOSING "  </graph>\n</graphml>\n"

static void
declare_key (GString *out, const char *domain, const char *name, const char *type)
{
  g_string_append_printf (out, "  <key id=\"%s\" for=\"%s\" attr.name=\"%s\" attr.type=\"%s\"/>\n",
                          name, domain, name, type);
}

static void
append_text (GString *out, const char *key, const char *text)
{
  g_string_append_printf (out, "<data key=\"%s\">", key);
  wt_xml_append_text (out, text);
  g_string_append (out, "</data>");
}

static void
append_number (GString *out, const char *key, double number)
{
  g_string_append_printf (out, "<data key=\"%s\">", key);
  wt_append_number (out, number);
  g_string_append (out, "</data>");
}

static void
append_vertex (GString *out,
               WtChannel channel,
               const char *label,
               WtWavelength wavelength,
               guint width)
{
  g_string_append_printf (out, "    <node id=\"c%u\">", channel.number);
  append_text (out, "label", label);
  append_number (out, "request", channel.request);
  if (wavelength != WT_NO_WAVELENGTH)
    append_number (out, "wavelength", wavelength);
  if (width > 1)
    append_number (out, "slots", width);
  g_string_append (out, "</node>\n");
}

GBytes *
wt_write_digraph_graphml (const WtSnapshot *snapshot, const WtPlan *plan, GError **error)
{
  GString *out;

  g_return_val_if_fail (snapshot != NULL, NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  if (!wt_check_arc_count (snapshot->problem, WT_MAX_WRITTEN_ARCS, error))
    return NULL;
  out = g_string_new (OPENING);
  declare_key (out, "node", "label", "string");
  declare_key (out, "node", "request", "int");
  declare_key (out, "node", "wavelength", "int");
  if (snapshot->problem->widest > 1)
    declare_key (out, "node", "slots", "int");
  g_string_append (out, "  <graph edgedefault=\"directed\">\n");
  wt_write_vertices (snapshot, plan, append_vertex, out);
  wt_write_arcs (snapshot->problem,
                 &(WtArcSyntax){ "    <edge source=\"c", "\" target=\"c", "\"/>\n" }, out);
  return g_string_free_to_bytes (g_string_append (out, CLOSING));
}

static void
append_node (GString *out, const WtNetwork *network, WtNode node)
{
  const WtNodeItem *item = wt_network_node (network, node);

  g_string_append_printf (out, "    <node id=\"n%u\">", node);
  append_text (out, "label", item->name);
  if (item->placed)
    {
      append_number (out, "x", item->at.x);
      append_number (out, "y", item->at.y);
    }
  if (item->filter)
    append_text (out, WT_FILTER_ATTRIBUTE, "true");
  g_string_append (out, "</node>\n");
}

static void
append_link (GString *out, const WtLinkItem *link)
{
  g_string_append_printf (out, "    <edge source=\"n%u\" target=\"n%u\">", link->from, link->to);
  if (link->km >= 0)
    append_number (out, "km", link->km);
  append_text (out, "lit", link->lit ? "true" : "false");
  if (link->tree != WT_FIRST_TREE)
    append_number (out, WT_TREE_ATTRIBUTE, link->tree);
  g_string_append (out, "</edge>\n");
}

GBytes *
wt_write_network_graphml (const WtSnapshot *snapshot, const WtPlan *plan, GError **error)
{
  g_return_val_if_fail (snapshot != NULL, NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  const WtNetwork *network = snapshot->network;
  const char *title = wt_network_header (network)->title;
  g_autoptr (GString) out = g_string_new (OPENING);

  declare_key (out, "graph", "name", "string");
  declare_key (out, "node", "label", "string");
  declare_key (out, "node", "x", "double");
  declare_key (out, "node", "y", "double");
  declare_key (out, "edge", "km", "double");
  declare_key (out, "edge", "lit", "boolean");
  if (wt_network_is_mesh (network))
    {
      declare_key (out, "node", WT_FILTER_ATTRIBUTE, "boolean");
      declare_key (out, "edge", WT_TREE_ATTRIBUTE, "int");
    }
  g_string_append (out, "  <graph edgedefault=\"undirected\">");
  if (title != NULL)
    append_text (out, "name", title);
  g_string_append_c (out, '\n');
  for (WtNode node = 0; node < wt_network_n_nodes (network); node++)
    append_node (out, network, node);
  for (guint i = 0; i < wt_network_n_links (network); i++)
    append_link (out, wt_network_link (network, i));
  g_string_append (out, CLOSING);

  if (wt_check_file_size (out->len, NULL))
    return g_string_free_to_bytes (g_steal_pointer (&out));
  g_set_error_literal (error, WT_ERROR, WT_ERROR_LIMIT,
                       _ ("As GraphML the network would pass the limit of 64 MiB, and could not be "
                          "opened again"));
  return NULL;
}
