/* Net2Plan's .n2p files. A first pass chooses the layer, and a second reads it. */

#include "config.h"

#include <glib/gi18n.h>

#include "formats/import/wt-attributes.h"
#include "formats/import/wt-readers.h"
#include "formats/syntax/wt-strings.h"
#include "formats/syntax/wt-xml.h"

/* Net2Plan reserves these names, and a comma in a name. */
#define PLACEHOLDER_NAMES "ANYCASTORIGIN, ANYCASTDESTINATION, ANYCASTORIGIN ANYCASTDESTINATION"

/* How good a layer's claim is, from the weakest. */
typedef enum
{
  CLAIM_NONE,
  CLAIM_FIRST,
  CLAIM_DEFAULT,
  CLAIM_WDM,
} Claim;

typedef struct
{
  WtSource *source;
  WtImportBuilder *builder;
  guint n_layers; /* seen so far in this pass */
  guint n_nodes;
  guint chosen; /* from 1 */
  const char *chosen_name;
  Claim claim;
  GHashTable *placeholders; /* the ids of the nodes that stand for "any node" */
  guint n_anycast;
  guint n_multicast;
} Reader;

static gboolean
weigh_layer (const WtXmlElement *element, gpointer user_data)
{
  Reader *reader = user_data;
  Claim claim = CLAIM_FIRST;
  const char *name;

  if (!wt_xml_is (element, "network", "layer"))
    return wt_xml_check_root (reader->source, element, "network");
  name = wt_xml_get (element, "name");
  if (name != NULL && wt_is_one_of (name, "WDM"))
    claim = CLAIM_WDM;
  else if (g_strcmp0 (wt_xml_get (element, "isDefaultLayer"), "true") == 0)
    claim = CLAIM_DEFAULT;

  reader->n_layers++;
  if (claim > reader->claim)
    {
      reader->claim = claim;
      reader->chosen = reader->n_layers;
      reader->chosen_name = wt_source_quote (reader->source, name != NULL ? name : "");
    }
  return TRUE;
}

/* Attributes were renamed between versions. */
static const char *
get_either (const WtXmlElement *element, const char *name, const char *old_name)
{
  const char *value = wt_xml_get (element, name);

  return value != NULL ? value : wt_xml_get (element, old_name);
}

/* The oldest files know nodes only by their position. */
static gboolean
read_node (Reader *reader, const WtXmlElement *element)
{
  g_autofree char *position = g_strdup_printf ("%u", reader->n_nodes++);
  const char *id = wt_xml_get (element, "id");
  WtImportedNode node = WT_IMPORTED_NODE_INIT;

  node.label = wt_xml_get (element, "name");
  if (id != NULL && node.label != NULL && wt_is_one_of (node.label, PLACEHOLDER_NAMES))
    {
      g_hash_table_add (reader->placeholders, g_strdup (id));
      return TRUE;
    }
  return wt_set_node_attribute (reader->source, &node, WT_ATTRIBUTE_X,
                                wt_xml_get (element, "xCoord"))
         && wt_set_node_attribute (reader->source, &node, WT_ATTRIBUTE_Y,
                                   wt_xml_get (element, "yCoord"))
         && wt_import_builder_add_node (reader->builder, id != NULL ? id : position, &node);
}

static gboolean
is_placeholder (const Reader *reader, const char *id)
{
  return id != NULL && g_hash_table_contains (reader->placeholders, id);
}

static gboolean
read_link (Reader *reader, const WtXmlElement *element)
{
  const char *from = wt_xml_get (element, "originNodeId");
  const char *to = wt_xml_get (element, "destinationNodeId");
  WtImportedLink link = WT_IMPORTED_LINK_INIT;

  if (is_placeholder (reader, from) || is_placeholder (reader, to))
    return TRUE;
  return wt_read_link_km (reader->source, get_either (element, "lengthInKm", "linkLengthInKm"),
                          &link)
         && wt_import_builder_add_link (reader->builder, from, to, link);
}

static gboolean
read_demand (Reader *reader, const WtXmlElement *element)
{
  const char *volume = get_either (element, "offeredTraffic", "offeredTrafficInErlangs");
  const char *from = wt_xml_get (element, "ingressNodeId");
  const char *to = wt_xml_get (element, "egressNodeId");
  WtImportedDemand demand = { .is_volume = TRUE };

  if (is_placeholder (reader, from) || is_placeholder (reader, to))
    {
      reader->n_anycast++;
      return TRUE;
    }

  if (volume == NULL)
    return wt_source_fail (reader->source, _ ("“%s” is missing"), "offeredTraffic");
  return wt_source_read_number (reader->source, volume, &demand.amount)
         && wt_import_builder_add_demand (reader->builder, from, to, demand);
}

static gboolean
read_element (const WtXmlElement *element, gpointer user_data)
{
  Reader *reader = user_data;

  if (element->depth == 0)
    {
      wt_import_builder_set_title (reader->builder, wt_xml_get (element, "name"));
      wt_import_builder_set_description (reader->builder, wt_xml_get (element, "description"));
    }
  reader->n_layers += wt_xml_is (element, "network", "layer");
  if (g_str_equal (element->parent, "layer") && reader->n_layers != reader->chosen)
    return TRUE;

  if (!wt_is_one_of (element->parent, "network layer physicalTopology demandSet"))
    return TRUE;
  if (g_str_equal (element->name, "node"))
    return read_node (reader, element);
  if (g_str_equal (element->name, "link"))
    return read_link (reader, element);
  reader->n_multicast += g_str_equal (element->name, "multicastDemand");
  return !wt_is_one_of (element->name, "demand demandEntry") || read_demand (reader, element);
}

static void
note_skipped (const Reader *reader)
{
  guint n_placeholders = g_hash_table_size (reader->placeholders);

  if (n_placeholders > 0)
    wt_source_note (reader->source,
                    ngettext ("Left out %u anycast placeholder, which is not a site.",
                              "Left out %u anycast placeholders, which are not sites.",
                              n_placeholders),
                    n_placeholders);
  if (reader->n_anycast > 0)
    wt_source_note (
        reader->source,
        ngettext ("Skipped %u anycast demand.", "Skipped %u anycast demands.", reader->n_anycast),
        reader->n_anycast);
  if (reader->n_multicast > 0)
    wt_source_note (reader->source,
                    ngettext ("Skipped %u multicast demand, since a request has one target.",
                              "Skipped %u multicast demands, since a request has one target.",
                              reader->n_multicast),
                    reader->n_multicast);
}

static gboolean
read_net2plan (WtSource *source, WtImportBuilder *builder)
{
  g_autoptr (GHashTable) placeholders =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  Reader reader = { source, builder, .placeholders = placeholders };

  if (!wt_xml_parse (source, &(WtXmlHandlers){ weigh_layer }, &reader))
    return FALSE;
  if (reader.n_layers > 1)
    wt_source_note (source,
                    ngettext ("Read the layer “%s”, out of %u layer.",
                              "Read the layer “%s”, out of %u layers.", reader.n_layers),
                    reader.chosen_name, reader.n_layers);

  reader.n_layers = 0;
  wt_import_builder_set_axes (builder, WT_AXES_CHART);
  wt_import_builder_expect_degrees (builder);
  wt_import_builder_expect_positions (builder);
  if (!wt_xml_parse (source, &(WtXmlHandlers){ read_element }, &reader))
    return FALSE;
  note_skipped (&reader);
  return TRUE;
}

static gboolean
recognise_net2plan (const WtSource *source)
{
  return wt_xml_has_root (source, "network");
}

const WtReader wt_net2plan_reader = { "net2plan", "n2p", recognise_net2plan, read_net2plan };
