/* GNPy's topology files, in which ROADMs are the nodes, and its service files. */

#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/import/wt-node-matcher.h"
#include "formats/import/wt-readers.h"
#include "formats/syntax/wt-json.h"
#include "formats/syntax/wt-strings.h"

#define TRANSCEIVER_PREFIX "trx"

typedef enum
{
  ROLE_LINE, /* a fibre, an amplifier or a fused element */
  ROLE_ROADM,
  ROLE_TRANSCEIVER,
} Role;

typedef struct _Element Element;

struct _Element
{
  const char *json;
  const char *uid;
  Role role;
  double km;
  Element *before; /* on a line */
  Element *after;
  Element *roadm;   /* that a transceiver is plugged into */
  GString *aliases; /* of a ROADM: its transceivers, as JSON strings after commas */
};

typedef struct
{
  WtSource *source;
  WtImportBuilder *builder;
  GPtrArray *elements;
  GHashTable *element_by_uid;
  GPtrArray *patches; /* pairs of ROADMs or transceivers that are connected with no line between */
} Reader;

typedef gboolean (*ItemFunc) (Reader *reader, const char *item);

static void
element_free (Element *element)
{
  if (element->aliases != NULL)
    g_string_free (element->aliases, TRUE);
  g_free (element);
}

static gboolean
read_list (Reader *reader, const char *key, ItemFunc read_item)
{
  WtSource *source = reader->source;
  const char *list = wt_json_get (source->json, key);

  source->line = 0;
  if (wt_json_type (list) != WT_JSON_ARRAY)
    return wt_source_fail (source, _ ("“%s” must be a list in square brackets"), key);
  source->list = key;
  source->index = 0;
  for (const char *item = wt_json_first (list); item != NULL; item = wt_json_next (item))
    {
      wt_source_seek (source, item);
      if (!read_item (reader, item))
        return FALSE;
      source->index++;
    }
  source->list = NULL;
  return TRUE;
}

static char *
require_text (WtSource *source, const char *object, const char *key)
{
  char *text = wt_json_to_string (wt_json_get (object, key));

  if (text == NULL)
    wt_source_fail (source, _ ("“%s” is missing"), key);
  return text;
}

/* Leaves @number as it is for a null. Some files quote their numbers. */
static gboolean
read_number (WtSource *source, const char *object, const char *key, double *number)
{
  const char *value = wt_json_get (object, key);
  g_autofree char *text = wt_json_to_string (value);

  if (text != NULL)
    return wt_source_read_number (source, text, number);
  return wt_json_type (value) == WT_JSON_NULL || wt_json_to_number (value, number)
         || wt_source_fail (source, _ ("“%s” must be a number"), key);
}

/* Topology */

static gboolean
read_length (WtSource *source, const char *params, double *km)
{
  g_autofree char *unit = wt_json_to_string (wt_json_get (params, "length_units"));

  *km = NAN;
  if (!read_number (source, params, "length", km))
    return FALSE;
  if (*km < 0)
    return wt_source_fail (source, _ ("A length cannot be negative"));
  if (unit != NULL && !wt_is_one_of (unit, "km m"))
    return wt_source_fail (source, _ ("The unit of length “%s” is neither km nor m"),
                           wt_source_quote (source, unit));
  if (unit != NULL && wt_is_one_of (unit, "m"))
    *km /= 1000;
  return TRUE;
}

static gboolean
read_element (Reader *reader, const char *json)
{
  g_autofree char *uid = require_text (reader->source, json, "uid");
  g_autofree char *type = require_text (reader->source, json, "type");
  Element *element;

  if (uid == NULL || type == NULL)
    return FALSE;
  if (g_hash_table_contains (reader->element_by_uid, uid))
    return wt_source_fail (reader->source, _ ("There is already an element “%s”"),
                           wt_source_quote (reader->source, uid));

  element = g_new0 (Element, 1);
  element->json = json;
  element->uid = wt_source_keep (reader->source, uid);
  g_ptr_array_add (reader->elements, element);
  g_hash_table_insert (reader->element_by_uid, (char *) element->uid, element);
  if (wt_is_one_of (type, "Roadm"))
    element->role = ROLE_ROADM;
  else if (wt_is_one_of (type, "Transceiver"))
    element->role = ROLE_TRANSCEIVER;
  return !wt_is_one_of (type, "Fiber RamanFiber")
         || read_length (reader->source, wt_json_get (json, "params"), &element->km);
}

static Element *
find_element (Reader *reader, const char *connection, const char *key)
{
  g_autofree char *uid = require_text (reader->source, connection, key);
  Element *element = uid != NULL ? g_hash_table_lookup (reader->element_by_uid, uid) : NULL;

  if (uid != NULL && element == NULL)
    wt_source_fail (reader->source, _ ("There is no element “%s”"),
                    wt_source_quote (reader->source, uid));
  return element;
}

/* Since no line forks or joins, lines can be followed in linear time, and never round a loop. */
static gboolean
attach (Reader *reader, const Element *element, Element **port, Element *other)
{
  if (element->role != ROLE_LINE)
    return TRUE;
  if (*port != NULL && *port != other)
    return wt_source_fail (reader->source, _ ("The line forks at “%s”, which is not a ROADM"),
                           wt_source_quote (reader->source, element->uid));
  *port = other;
  return TRUE;
}

static void
plug_in (Element *transceiver, Element *roadm)
{
  if (transceiver->role != ROLE_TRANSCEIVER || roadm->role != ROLE_ROADM
      || transceiver->roadm != NULL)
    return;
  transceiver->roadm = roadm;
  if (roadm->aliases == NULL)
    roadm->aliases = g_string_new (NULL);
  g_string_append (roadm->aliases, ", ");
  wt_json_append_string (roadm->aliases, transceiver->uid);
}

static gboolean
read_connection (Reader *reader, const char *json)
{
  Element *from = find_element (reader, json, "from_node");
  Element *to = find_element (reader, json, "to_node");

  if (from == NULL || to == NULL)
    return FALSE;
  plug_in (from, to);
  plug_in (to, from);
  if (from->role != ROLE_LINE && from->role == to->role)
    {
      g_ptr_array_add (reader->patches, from);
      g_ptr_array_add (reader->patches, to);
    }
  return attach (reader, from, &from->after, to) && attach (reader, to, &to->before, from);
}

/* A transceiver with no ROADM ends a point-to-point line, and is a node itself. */
static gboolean
is_node (const Element *element)
{
  return element->role != ROLE_LINE && element->roadm == NULL;
}

static const char *
get_node_id (const Element *element)
{
  return element->roadm != NULL ? element->roadm->uid : element->uid;
}

static const char *
get_location (const Element *element)
{
  return wt_json_get (wt_json_get (element->json, "metadata"), "location");
}

/* The cities, each with its node if it has only one. */
static GHashTable *
find_cities (const Reader *reader)
{
  GHashTable *cities = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint i = 0; i < reader->elements->len; i++)
    {
      Element *element = g_ptr_array_index (reader->elements, i);
      char *city = is_node (element)
                       ? wt_json_to_string (wt_json_get (get_location (element), "city"))
                       : NULL;

      if (city != NULL)
        g_hash_table_insert (cities, city, g_hash_table_contains (cities, city) ? NULL : element);
    }
  return cities;
}

/* The aliases let a service file find the node later, even after a save or a new name. */
static gboolean
add_node (Reader *reader, const Element *element, GHashTable *cities)
{
  const char *location = get_location (element);
  g_autofree char *city = wt_json_to_string (wt_json_get (location, "city"));
  g_autoptr (GString) extra = g_string_new ("{\"" WT_ALIASES_KEY "\": [");
  WtImportedNode node = WT_IMPORTED_NODE_INIT;

  wt_json_append_string (extra, element->uid);
  g_string_append_printf (extra, "%s]}", element->aliases != NULL ? element->aliases->str : "");
  node.extra = extra->str;
  if (city != NULL && g_hash_table_lookup (cities, city) == element)
    node.label = city;

  wt_source_seek (reader->source, element->json);
  return read_number (reader->source, location, "longitude", &node.globe.x)
         && read_number (reader->source, location, "latitude", &node.globe.y)
         && wt_import_builder_add_node (reader->builder, element->uid, &node);
}

static gboolean
add_link (Reader *reader, const Element *from, const Element *to, double km)
{
  WtImportedLink link = WT_IMPORTED_LINK_INIT;

  /* A millimetre is fine enough, and hides the rounding of the sum. */
  if (isfinite (km * 1e6))
    link.km = round (km * 1e6) / 1e6;
  return wt_import_builder_add_link (reader->builder, get_node_id (from), get_node_id (to), link);
}

static gboolean
add_lines (Reader *reader)
{
  guint n_loose = 0;

  for (guint i = 0; i < reader->elements->len; i++)
    {
      const Element *first = g_ptr_array_index (reader->elements, i);
      const Element *end = first;
      double km = 0;

      if (first->role != ROLE_LINE || (first->before != NULL && first->before->role == ROLE_LINE))
        continue;
      for (; end != NULL && end->role == ROLE_LINE; end = end->after)
        km += end->km;
      wt_source_seek (reader->source, first->json);
      if (first->before == NULL || end == NULL)
        n_loose++;
      else if (!add_link (reader, first->before, end, km))
        return FALSE;
    }
  if (n_loose > 0)
    wt_source_note (reader->source,
                    ngettext ("Skipped %u line with a loose end.",
                              "Skipped %u lines with a loose end.", n_loose),
                    n_loose);
  return TRUE;
}

static gboolean
read_topology (Reader *reader)
{
  g_autofree char *title = wt_json_to_string (wt_json_get (reader->source->json, "network_name"));
  g_autoptr (GHashTable) cities = NULL;

  wt_import_builder_set_title (reader->builder, title);
  if (!read_list (reader, "elements", read_element)
      || !read_list (reader, "connections", read_connection))
    return FALSE;

  cities = find_cities (reader);
  for (guint i = 0; i < reader->elements->len; i++)
    if (is_node (reader->elements->pdata[i])
        && !add_node (reader, reader->elements->pdata[i], cities))
      return FALSE;
  if (!add_lines (reader))
    return FALSE;
  for (guint i = 0; i < reader->patches->len; i += 2)
    if (!add_link (reader, reader->patches->pdata[i], reader->patches->pdata[i + 1], 0))
      return FALSE;
  return TRUE;
}

/* Services */

/* A network that did not come from GNPy has no aliases, but "trx Brest" is plainly at Brest. */
static const char *
find_site (const Reader *reader, const char *uid)
{
  const char *site;

  if (wt_import_builder_target_has (reader->builder, uid)
      || g_ascii_strncasecmp (uid, TRANSCEIVER_PREFIX, strlen (TRANSCEIVER_PREFIX)) != 0)
    return uid;
  site = uid + strlen (TRANSCEIVER_PREFIX);
  site += strspn (site, " _-");
  return wt_import_builder_target_has (reader->builder, site) ? site : uid;
}

static gboolean
read_service (Reader *reader, const char *json)
{
  g_autofree char *source = require_text (reader->source, json, "source");
  g_autofree char *destination = require_text (reader->source, json, "destination");
  g_autofree char *name = wt_json_to_string (wt_json_get (json, "request-id"));
  const char *bidirectional = wt_json_get (json, "bidirectional");
  WtImportedDemand demand = { .amount = 1, .name = name };
  const char *from;
  const char *to;

  if (source == NULL || destination == NULL)
    return FALSE;
  if (wt_json_type (bidirectional) != WT_JSON_NULL
      && wt_json_type (bidirectional) != WT_JSON_BOOLEAN)
    return wt_source_fail (reader->source, _ ("“%s” must be true or false"), "bidirectional");
  from = find_site (reader, source);
  to = find_site (reader, destination);
  return wt_import_builder_add_demand (reader->builder, from, to, demand)
         && (!wt_json_is_true (bidirectional)
             || wt_import_builder_add_demand (reader->builder, to, from, demand));
}

static gboolean
recognise_gnpy (const WtSource *source)
{
  return wt_json_get (source->json, "elements") != NULL
         || wt_json_get (source->json, "path-request") != NULL;
}

static gboolean
read_gnpy (WtSource *source, WtImportBuilder *builder)
{
  g_autoptr (GPtrArray) elements = g_ptr_array_new_with_free_func ((GDestroyNotify) element_free);
  g_autoptr (GHashTable) element_by_uid = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GPtrArray) patches = g_ptr_array_new ();
  Reader reader = { source, builder, elements, element_by_uid, patches };

  if (!wt_json_require (source))
    return FALSE;
  if (!recognise_gnpy (source))
    return wt_source_refuse (source, WT_ERROR_UNSUPPORTED,
                             _ ("This JSON is neither a Wavetree document, which says \"format\": "
                                "\"wavetree\", nor a GNPy topology or service file. Export the "
                                "network from its program as GraphML, GML or CSV, and open that"));
  if (wt_json_get (source->json, "elements") != NULL)
    return read_topology (&reader);
  return read_list (&reader, "path-request", read_service);
}

const WtReader wt_gnpy_reader = { "gnpy", "json", recognise_gnpy, read_gnpy };
