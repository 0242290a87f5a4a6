/* The XML format of SNDlib. */

#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/import/wt-attributes.h"
#include "formats/import/wt-readers.h"
#include "formats/syntax/wt-xml.h"

typedef struct
{
  WtSource *source;
  WtImportBuilder *builder;
  const char *id;
  WtImportedNode node;
  char *from; /* of the open link or demand */
  char *to;
  double volume;
} Reader;

static gboolean
on_start (const WtXmlElement *element, gpointer user_data)
{
  Reader *reader = user_data;

  if (wt_xml_is (element, "networkStructure", "nodes"))
    {
      if (g_strcmp0 (wt_xml_get (element, "coordinatesType"), "pixel") != 0)
        wt_import_builder_expect_degrees (reader->builder);
    }
  else if (wt_xml_is (element, "nodes", "node"))
    {
      reader->id = wt_source_keep (reader->source, wt_xml_get (element, "id"));
      reader->node = WT_IMPORTED_NODE_INIT;
    }
  else if (wt_xml_is (element, "links", "link") || wt_xml_is (element, "demands", "demand"))
    {
      g_clear_pointer (&reader->from, g_free);
      g_clear_pointer (&reader->to, g_free);
      reader->volume = NAN;
    }
  return wt_xml_check_root (reader->source, element, "network");
}

static gboolean
replace (char **field, const char *text)
{
  g_free (*field);
  *field = g_strdup (text);
  return TRUE;
}

static gboolean
end_demand (Reader *reader)
{
  if (isnan (reader->volume))
    return wt_source_fail (reader->source, _ ("“%s” is missing"), "demandValue");
  return wt_import_builder_add_demand (
      reader->builder, reader->from, reader->to,
      (WtImportedDemand){ .amount = reader->volume, .is_volume = TRUE });
}

static gboolean
on_end (const WtXmlElement *element, const char *text, gpointer user_data)
{
  Reader *reader = user_data;

  if (g_str_equal (element->parent, "coordinates"))
    return wt_set_node_attribute (reader->source, &reader->node,
                                  wt_identify_attribute (element->name), text);
  if (g_str_equal (element->name, "source"))
    return replace (&reader->from, text);
  if (g_str_equal (element->name, "target"))
    return replace (&reader->to, text);
  if (wt_xml_is (element, "demand", "demandValue"))
    return wt_source_read_number (reader->source, text, &reader->volume);
  if (wt_xml_is (element, "nodes", "node"))
    return wt_import_builder_add_node (reader->builder, reader->id, &reader->node);
  if (wt_xml_is (element, "links", "link"))
    return wt_import_builder_add_link (reader->builder, reader->from, reader->to,
                                       WT_IMPORTED_LINK_INIT);
  return !wt_xml_is (element, "demands", "demand") || end_demand (reader);
}

static gboolean
read_sndlib_xml (WtSource *source, WtImportBuilder *builder)
{
  Reader reader = { source, builder };
  gboolean read = wt_xml_parse (source, &(WtXmlHandlers){ on_start, on_end }, &reader);

  g_free (reader.from);
  g_free (reader.to);
  return read;
}

/* Net2Plan has the same root. */
static gboolean
recognise_sndlib_xml (const WtSource *source)
{
  return wt_xml_has_root (source, "network")
         && (strstr (source->text, "networkStructure") != NULL
             || strstr (source->text, "demandValue>") != NULL);
}

const WtReader wt_sndlib_xml_reader = { "sndlib-xml", "xml", recognise_sndlib_xml,
                                        read_sndlib_xml };
