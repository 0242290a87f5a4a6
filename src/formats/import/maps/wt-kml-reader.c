/* KML, as Google Earth and GIS programs write it. In a KMZ, links to its other files are
 * followed. Nothing outside the file is ever read. */

#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/import/maps/wt-fibre-map.h"
#include "formats/import/wt-readers.h"
#include "formats/syntax/containers/wt-archive.h"
#include "formats/syntax/containers/wt-containers.h"
#include "formats/syntax/wt-strings.h"

#define MAX_PARTS 1000

typedef struct
{
  WtSource *source;
  WtImportBuilder *builder;
  WtFibreMap *map;
  gboolean in_placemark;
  gboolean in_network_link;
  const char *key; /* of the data being read */
  GArray *course;
  GPtrArray *parts; /* the names of the files of a KMZ that are to be read */
  guint part;       /* the one being read */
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

/* The name of the file of the KMZ that @href means, seen from @folder; or NULL. */
static char *
find_part (const Reader *reader, const char *href, const char *folder)
{
  g_autofree char *base = g_strconcat ("/", folder, NULL);
  g_autofree char *decoded = g_uri_unescape_string (href, NULL);
  g_autofree char *path =
      g_canonicalize_filename (decoded != NULL ? g_strdelimit (decoded, "\\", '/') : href, base);

  return wt_archive_has (reader->source->archive, path + 1) ? g_ascii_strdown (path + 1, -1) : NULL;
}

/* Some programs start a path from the file that has the link, and others from the top. */
static void
follow_link (Reader *reader, const char *href)
{
  g_autofree char *name = NULL;

  if (reader->source->archive != NULL && reader->parts->len < MAX_PARTS)
    {
      g_autofree char *folder = g_path_get_dirname (reader->parts->pdata[reader->part]);

      name = find_part (reader, href, folder);
      if (name == NULL)
        name = find_part (reader, href, "");
    }
  if (name == NULL || !g_str_has_suffix (name, ".kml"))
    reader->n_other_files++;
  else if (!g_ptr_array_find_with_equal_func (reader->parts, name, g_str_equal, NULL))
    g_ptr_array_add (reader->parts, g_steal_pointer (&name));
}

static gboolean
on_start (const WtXmlElement *element, gpointer user_data)
{
  Reader *reader = user_data;

  reader->in_placemark |= g_str_equal (element->name, "Placemark");
  reader->in_network_link |= g_str_equal (element->name, "NetworkLink");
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
  if (reader->in_network_link && g_str_equal (element->name, "href")
      && wt_is_one_of (element->parent, "Link Url"))
    follow_link (reader, text);
  reader->in_network_link &= !g_str_equal (element->name, "NetworkLink");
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
read_parts (Reader *reader)
{
  static const WtXmlHandlers handlers = { on_start, on_end };
  WtSource *source = reader->source;

  if (source->archive != NULL)
    g_ptr_array_add (reader->parts, g_strdup (wt_find_main_kml (source->archive)));
  if (!wt_xml_parse (source, &handlers, reader))
    return FALSE;
  source->line = 0;
  for (reader->part = 1; reader->part < reader->parts->len; reader->part++)
    if (!wt_archive_parse (source->archive, reader->parts->pdata[reader->part], &handlers, reader))
      return FALSE;
  return TRUE;
}

static gboolean
read_kml (WtSource *source, WtImportBuilder *builder)
{
  g_autoptr (WtFibreMap) map = wt_fibre_map_new (source, builder);
  g_autoptr (GArray) course = g_array_new (FALSE, FALSE, sizeof (WtPoint));
  g_autoptr (GPtrArray) parts = g_ptr_array_new_with_free_func (g_free);
  Reader reader = { source, builder, map, .course = course, .parts = parts };

  if (!read_parts (&reader))
    return FALSE;
  if (reader.n_other_files > 0 && wt_fibre_map_is_empty (map))
    return wt_source_fail (source, _ ("The map only refers to other files, which are not fetched. "
                                      "Open one of those, or save a copy of their contents"));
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
