/* GeoJSON (RFC 7946), including the nodes and spans of the Open Fibre Data Standard. */

#include "config.h"

#include <glib/gi18n.h>

#include "formats/import/maps/wt-fibre-map.h"
#include "formats/import/wt-readers.h"
#include "formats/syntax/wt-json-members.h"
#include "formats/syntax/wt-strings.h"

typedef struct
{
  WtSource *source;
  WtFibreMap *map;
} Reader;

static gboolean
has_type (const char *json, const char *type)
{
  return wt_json_equals (wt_json_get (json, "type"), type);
}

static gboolean
refuse_coordinates (Reader *reader)
{
  return wt_source_fail (reader->source, _ ("The coordinates do not suit the type of geometry"));
}

static gboolean
read_each (Reader *reader, const char *list, gboolean (*read_item) (Reader *, const char *))
{
  if (wt_json_type (list) != WT_JSON_ARRAY)
    return refuse_coordinates (reader);
  for (const char *item = wt_json_first (list); item != NULL; item = wt_json_next (item))
    if (!read_item (reader, item))
      return FALSE;
  return TRUE;
}

static gboolean
read_degrees (const char *value, double *degrees)
{
  g_autofree char *text = wt_json_to_text (value);

  return text != NULL && wt_parse_number (text, degrees);
}

static gboolean
read_position (Reader *reader, const char *json, WtPoint *point)
{
  const char *first = wt_json_type (json) == WT_JSON_ARRAY ? wt_json_first (json) : NULL;

  return (read_degrees (first, &point->x) && read_degrees (wt_json_next (first), &point->y))
         || refuse_coordinates (reader);
}

static gboolean
read_point (Reader *reader, const char *json)
{
  WtPoint point = { 0, 0 };

  return read_position (reader, json, &point) && wt_fibre_map_add_point (reader->map, point);
}

static gboolean
read_line (Reader *reader, const char *json)
{
  g_autoptr (GArray) course = g_array_new (FALSE, FALSE, sizeof (WtPoint));

  if (wt_json_type (json) != WT_JSON_ARRAY)
    return refuse_coordinates (reader);
  for (const char *item = wt_json_first (json); item != NULL; item = wt_json_next (item))
    {
      WtPoint point;

      if (!read_position (reader, item, &point))
        return FALSE;
      g_array_append_val (course, point);
    }
  return wt_fibre_map_add_line (reader->map, course);
}

static gboolean
read_geometry (Reader *reader, const char *json)
{
  const char *coordinates = wt_json_get (json, "coordinates");

  if (wt_json_type (json) == WT_JSON_NULL
      || (wt_json_type (coordinates) == WT_JSON_ARRAY && wt_json_first (coordinates) == NULL))
    return TRUE;
  if (has_type (json, "Point"))
    return read_point (reader, coordinates);
  if (has_type (json, "MultiPoint"))
    return read_each (reader, coordinates, read_point);
  if (has_type (json, "LineString"))
    return read_line (reader, coordinates);
  if (has_type (json, "MultiLineString"))
    return read_each (reader, coordinates, read_line);
  if (has_type (json, "GeometryCollection"))
    return read_each (reader, wt_json_get (json, "geometries"), read_geometry);
  wt_fibre_map_add_area (reader->map);
  return has_type (json, "Polygon") || has_type (json, "MultiPolygon")
         || wt_source_fail (reader->source, _ ("The geometry has no type that GeoJSON knows"));
}

static void
add_property (Reader *reader, const char *key, const char *value)
{
  g_autofree char *text = NULL;

  if (wt_json_type (value) != WT_JSON_ARRAY && wt_json_type (value) != WT_JSON_OBJECT)
    text = wt_json_to_text (value);
  wt_fibre_map_add_property (reader->map, key, text);
}

/* An end may be an object, as in "start": {"id": "n1", "name": "Mill"}. */
static void
read_properties (Reader *reader, const char *object)
{
  for (const char *item = wt_json_first (object); item != NULL; item = wt_json_next (item))
    {
      const char *value = wt_json_value_of (item);
      g_autofree char *key = wt_json_to_string (item);
      g_autofree char *id_key = g_strconcat (key, "_id", NULL);

      add_property (reader, key, value);
      if (wt_is_one_of (key, "start end from to source target"))
        {
          add_property (reader, key, wt_json_get (value, "name"));
          add_property (reader, id_key, wt_json_get (value, "id"));
        }
    }
}

static gboolean
read_feature (const char *json, gpointer user_data)
{
  Reader *reader = user_data;
  const char *properties = wt_json_get (json, "properties");

  if (wt_json_type (properties) == WT_JSON_OBJECT)
    read_properties (reader, properties);
  add_property (reader, "id", wt_json_get (json, "id"));
  return read_geometry (reader, wt_json_get (json, "geometry"))
         && wt_fibre_map_end_feature (reader->map);
}

static gboolean
recognise_geojson (const WtSource *source)
{
  return has_type (source->json, "FeatureCollection") || has_type (source->json, "Feature")
         || has_type (source->json, "GeometryCollection");
}

static gboolean
read_bare_geometry (const char *json, gpointer user_data)
{
  Reader *reader = user_data;

  return read_geometry (reader, json) && wt_fibre_map_end_feature (reader->map);
}

static gboolean
read_features (Reader *reader, const char *json)
{
  if (has_type (json, "Feature"))
    return read_feature (json, reader);
  if (has_type (json, "GeometryCollection"))
    return wt_json_read_list (reader->source, json, "geometries", read_bare_geometry, reader);
  if (wt_json_get (json, "coordinates") != NULL)
    return read_bare_geometry (json, reader);
  return wt_json_read_list (reader->source, json, "features", read_feature, reader);
}

static gboolean
read_geojson (WtSource *source, WtImportBuilder *builder)
{
  g_autofree char *title = wt_json_to_string (wt_json_get (source->json, "name"));
  g_autoptr (WtFibreMap) map = wt_fibre_map_new (source, builder);

  wt_import_builder_set_title (builder, title);
  return wt_json_require (source) && read_features (&(Reader){ source, map }, source->json)
         && wt_fibre_map_finish (map);
}

const WtReader wt_geojson_reader = { "geojson", "geojson", recognise_geojson, read_geojson };
