/* KML, as Google Earth and GIS programs write it. A KMZ has been unpacked by now. */

#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/import/maps/wt-fibre-map.h"
#include "formats/import/wt-readers.h"
#include "formats/syntax/wt-strings.h"
#include "formats/syntax/wt-xml.h"

typedef struct
{
  WtSource *source;
  WtImportBuilder *builder;
  WtFibreMap *map;
  gboolean in_placemark;
  const char *key; /* of the data being read */
  GArray *course;
  guint n_other_files;
} Reader;

/* Reads one position, whose numbers may have spaces round their commas. NULL on failure. */
static const char *
read_position (Reader *reader, const char *text, WtPoint *point)
{
  const char *p = text;
  double numbers[3];
  guint n_numbers = 0;

  do
    {
      char *end;

      p += n_numbers > 0;
      numbers[n_numbers] = g_ascii_strtod (p, &end);
      if (end == p)
        break;
      n_numbers++;
      p = end + strspn (end, WT_SPACES);
    }
  while (*p == ',' && n_numbers < G_N_ELEMENTS (numbers));
  if (n_numbers < 2 || *p == ',')
    {
      wt_source_fail (reader->source, _ ("“%s” is not a longitude, a comma and a latitude"),
                      wt_source_quote (reader->source, text));
      return NULL;
    }
  *point = (WtPoint){ numbers[0], numbers[1] };
  return p;
}

static gboolean
read_coordinates (Reader *reader, const char *text, gboolean is_line)
{
  g_array_set_size (reader->course, 0);
  while (*text != '\0')
    {
      WtPoint point;

      text = read_position (reader, text, &point);
      if (text == NULL || (!is_line && !wt_fibre_map_add_point (reader->map, point)))
        return FALSE;
      g_array_append_val (reader->course, point);
    }
  return !is_line || wt_fibre_map_add_line (reader->map, reader->course);
}

static gboolean
on_start (const WtXmlElement *element, gpointer user_data)
{
  Reader *reader = user_data;

  reader->in_placemark |= g_str_equal (element->name, "Placemark");
  reader->n_other_files += g_str_equal (element->name, "NetworkLink");
  if (wt_is_one_of (element->name, "Data SimpleData"))
    reader->key = wt_source_keep (reader->source, wt_xml_get (element, "name"));
  else if (reader->in_placemark && g_str_equal (element->name, "Polygon"))
    wt_fibre_map_add_area (reader->map);
  return wt_xml_check_root (reader->source, element, "kml");
}

static gboolean
on_end (const WtXmlElement *element, const char *text, gpointer user_data)
{
  Reader *reader = user_data;

  if (wt_xml_is (element, "Document", "name"))
    wt_import_builder_set_title (reader->builder, text);
  if (!reader->in_placemark)
    return TRUE;
  if (wt_xml_is (element, "Placemark", "name"))
    wt_fibre_map_add_property (reader->map, "name", text);
  if (wt_xml_is (element, "Data", "value") || g_str_equal (element->name, "SimpleData"))
    wt_fibre_map_add_property (reader->map, reader->key, text);
  if (g_str_equal (element->name, "coordinates")
      && wt_is_one_of (element->parent, "Point LineString"))
    return read_coordinates (reader, text, wt_is_one_of (element->parent, "LineString"));
  reader->in_placemark = !g_str_equal (element->name, "Placemark");
  return reader->in_placemark || wt_fibre_map_end_feature (reader->map);
}

static gboolean
read_kml (WtSource *source, WtImportBuilder *builder)
{
  g_autoptr (WtFibreMap) map = wt_fibre_map_new (source, builder);
  g_autoptr (GArray) course = g_array_new (FALSE, FALSE, sizeof (WtPoint));
  Reader reader = { source, builder, map, .course = course };

  if (!wt_xml_parse (source, &(WtXmlHandlers){ on_start, on_end }, &reader))
    return FALSE;
  if (reader.n_other_files > 0)
    wt_source_note (source,
                    ngettext ("Did not read the %u other file to which the map refers.",
                              "Did not read the %u other files to which the map refers.",
                              reader.n_other_files),
                    reader.n_other_files);
  return wt_fibre_map_finish (map);
}

static gboolean
recognise_kml (const WtSource *source)
{
  return wt_xml_has_root (source, "kml");
}

const WtReader wt_kml_reader = { "kml", "kml kmz", recognise_kml, read_kml };
