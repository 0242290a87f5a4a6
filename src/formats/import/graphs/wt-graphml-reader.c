/* GraphML, as the Topology Zoo, yEd, Gephi and NetworkX write it. */

#include "config.h"

#include <glib/gi18n.h>

#include "formats/import/graphs/wt-edge-table.h"
#include "formats/import/graphs/wt-node-hints.h"
#include "formats/import/wt-attributes.h"
#include "formats/import/wt-readers.h"
#include "formats/syntax/wt-strings.h"
#include "formats/syntax/wt-xml.h"

/* A node or edge whose end tag is still to come. Groups nest them. */
typedef struct
{
  guint depth;
  gboolean is_node;
  const char *id; /* the source of an edge */
  const char *target;
  WtImportedNode node;
  WtNodeHints hints;
} Item;

typedef struct
{
  WtSource *source;
  WtImportBuilder *builder;
  WtEdgeTable *edges;
  GHashTable *name_by_key;
  const char *attribute; /* the name of the open <key> or <data> */
  gboolean key_is_for_nodes;
  gboolean key_is_for_edges;
  WtImportedNode default_node;
  Item items[WT_MAX_NESTING];
  guint n_items;
  guint n_hyperedges;
} Reader;

static Item *
get_innermost (Reader *reader)
{
  return reader->n_items > 0 ? &reader->items[reader->n_items - 1] : NULL;
}

static void
start_key (Reader *reader, const WtXmlElement *element)
{
  const char *id = wt_xml_get (element, "id");
  const char *name = wt_xml_get (element, "attr.name");
  const char *domain = wt_xml_get (element, "for");

  reader->attribute = wt_source_keep (reader->source, name != NULL ? name : id != NULL ? id : "");
  reader->key_is_for_nodes = domain == NULL || wt_is_one_of (domain, "node all");
  reader->key_is_for_edges = domain == NULL || wt_is_one_of (domain, "edge all");
  if (id != NULL)
    g_hash_table_insert (reader->name_by_key, g_strdup (id), (char *) reader->attribute);

  /* Only Gephi gives its nodes red, green and blue, and its y grows upward. */
  if (g_strcmp0 (name, "r") == 0 && g_strcmp0 (domain, "node") == 0)
    wt_import_builder_set_axes (reader->builder, WT_AXES_CHART);
}

/* Gephi uses keys that it has not declared. */
static const char *
name_key (const Reader *reader, const char *key)
{
  const char *name = key != NULL ? g_hash_table_lookup (reader->name_by_key, key) : "";

  return name != NULL ? name : wt_source_keep (reader->source, key);
}

static void
start_item (Reader *reader, const WtXmlElement *element, gboolean is_node)
{
  reader->items[reader->n_items++] = (Item){
    .depth = element->depth,
    .is_node = is_node,
    .id = wt_source_keep (reader->source, wt_xml_get (element, is_node ? "id" : "source")),
    .target = wt_source_keep (reader->source, wt_xml_get (element, "target")),
    .node = reader->default_node,
  };
}

/* yEd gives the top left corner. */
static gboolean
read_geometry (Reader *reader, const WtXmlElement *element, WtImportedNode *node)
{
  WtImportedNode size = { 0 };
  WtSource *source = reader->source;

  if (!wt_set_node_attribute (source, node, WT_ATTRIBUTE_X, wt_xml_get (element, "x"))
      || !wt_set_node_attribute (source, node, WT_ATTRIBUTE_Y, wt_xml_get (element, "y"))
      || !wt_set_node_attribute (source, &size, WT_ATTRIBUTE_X, wt_xml_get (element, "width"))
      || !wt_set_node_attribute (source, &size, WT_ATTRIBUTE_Y, wt_xml_get (element, "height")))
    return FALSE;
  node->at.x += size.at.x / 2;
  node->at.y += size.at.y / 2;
  return TRUE;
}

static gboolean
on_start (const WtXmlElement *element, gpointer user_data)
{
  Reader *reader = user_data;
  Item *item = get_innermost (reader);

  if (wt_xml_is (element, "graphml", "key"))
    start_key (reader, element);
  else if (wt_xml_is (element, "graph", "node") || wt_xml_is (element, "graph", "edge"))
    start_item (reader, element, g_str_equal (element->name, "node"));
  else if (g_str_equal (element->name, "data"))
    reader->attribute = name_key (reader, wt_xml_get (element, "key"));
  else if (wt_xml_is (element, "graph", "hyperedge"))
    reader->n_hyperedges++;
  else if (item != NULL && wt_xml_is (element, "node", "graph"))
    item->node.is_group = TRUE;
  else if (item != NULL && g_str_equal (element->name, "Geometry") && isnan (item->node.at.x))
    return read_geometry (reader, element, &item->node);
  return wt_xml_check_root (reader->source, element, "graphml");
}

static gboolean
end_item (Reader *reader, const Item *item)
{
  reader->n_items--;
  if (item->is_node)
    return wt_node_hints_add_node (&item->hints, reader->builder, item->id, item->node);
  wt_edge_table_add (reader->edges, item->id, item->target);
  return TRUE;
}

static gboolean
names_item (const char *attribute)
{
  WtAttribute meaning = wt_identify_attribute (attribute);

  return meaning == WT_ATTRIBUTE_LABEL || meaning == WT_ATTRIBUTE_NAME;
}

/* One name for all nodes would tell them apart less well than their ids do. */
static gboolean
take_default (Reader *reader, const char *text)
{
  if (reader->key_is_for_edges)
    wt_edge_table_set_default (reader->edges, reader->attribute, text);
  return !reader->key_is_for_nodes || names_item (reader->attribute)
         || wt_set_node_attribute (reader->source, &reader->default_node,
                                   wt_identify_attribute (reader->attribute), text);
}

static gboolean
on_end (const WtXmlElement *element, const char *text, gpointer user_data)
{
  Reader *reader = user_data;
  WtSource *source = reader->source;
  Item *item = get_innermost (reader);

  if (item == NULL)
    {
      if (wt_xml_is (element, "key", "default"))
        return take_default (reader, text);
      if (wt_xml_is (element, "graph", "data") && names_item (reader->attribute))
        wt_import_builder_set_title (reader->builder, text);
      else if (wt_xml_is (element, "graph", "data"))
        wt_edge_table_describe (reader->edges, reader->attribute, text);
      return TRUE;
    }
  if (element->depth == item->depth)
    return end_item (reader, item);
  if (wt_xml_is (element, "node", "data"))
    return wt_node_hints_read (&item->hints, reader->builder, &item->node, reader->attribute, text);
  if (g_str_equal (element->name, "NodeLabel"))
    return wt_set_node_attribute (source, &item->node, WT_ATTRIBUTE_NAME, text);
  if (!item->is_node && wt_xml_is (element, "edge", "data"))
    wt_edge_table_set (reader->edges, reader->attribute, text);
  else if (!item->is_node && g_str_equal (element->name, "EdgeLabel"))
    wt_edge_table_set (reader->edges, "label", text);
  return TRUE;
}

static gboolean
read_graphml (WtSource *source, WtImportBuilder *builder)
{
  g_autoptr (GHashTable) keys = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (WtEdgeTable) edges = wt_edge_table_new (builder);
  Reader reader = { source, builder, edges, keys, "", .default_node = WT_IMPORTED_NODE_INIT };

  if (!wt_xml_parse (source, &(WtXmlHandlers){ on_start, on_end }, &reader))
    return FALSE;
  if (reader.n_hyperedges > 0)
    wt_source_note (
        source, ngettext ("Skipped %u hyperedge.", "Skipped %u hyperedges.", reader.n_hyperedges),
        reader.n_hyperedges);
  return wt_edge_table_finish (edges);
}

static gboolean
recognise_graphml (const WtSource *source)
{
  return wt_xml_has_root (source, "graphml");
}

const WtReader wt_graphml_reader = { "graphml", "graphml", recognise_graphml, read_graphml };
