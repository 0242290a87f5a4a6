/* GNPy's JSON: a topology, services or both, bare or wrapped as its YANG models have them. */

#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/import/planners/wt-gnpy-services.h"
#include "formats/import/planners/wt-gnpy-topology.h"
#include "formats/import/wt-readers.h"
#include "formats/syntax/wt-json-members.h"

#define GIGA 1e9
#define MAX_WRAPPERS 2

typedef struct
{
  WtSource *source;
  WtGnpyServices *services;
  const WtGnpyTopology *topology; /* of the same file, or NULL */
} Reader;

/* The object that has the member @name: @json, or one under keys such as "gnpy-api:api". */
static const char *
unwrap (const char *json, const char *name, guint n_wrappers)
{
  if (wt_json_type (json) != WT_JSON_OBJECT)
    return NULL;
  if (wt_json_get (json, name) != NULL)
    return json;
  for (const char *key = wt_json_first (json); n_wrappers > 0 && key != NULL;
       key = wt_json_next (key))
    {
      g_autofree char *text = wt_json_to_string (key);
      const char *found =
          strchr (text, ':') != NULL ? unwrap (wt_json_value_of (key), name, n_wrappers - 1) : NULL;

      if (found != NULL)
        return found;
    }
  return NULL;
}

static const char *
find_topology (const WtSource *source)
{
  return unwrap (source->json, "elements", MAX_WRAPPERS);
}

static const char *
find_services (const WtSource *source)
{
  return unwrap (source->json, "path-request", MAX_WRAPPERS);
}

static const char *
get_first (const char *list)
{
  return wt_json_type (list) == WT_JSON_ARRAY ? wt_json_first (list) : NULL;
}

static gboolean
has_constraints (const char *service, const char *bandwidth)
{
  const char *route = wt_json_get (service, "explicit-route-objects");
  const char *slot = get_first (wt_json_get (bandwidth, "effective-freq-slot"));

  return get_first (wt_json_get (route, "route-object-include-exclude")) != NULL
         || wt_json_type (wt_json_get (slot, "N")) != WT_JSON_NULL;
}

static const char *
find_node (const Reader *reader, const char *uid)
{
  return reader->topology != NULL ? wt_gnpy_topology_find_node (reader->topology, uid) : uid;
}

static gboolean
read_service (const char *json, gpointer user_data)
{
  Reader *reader = user_data;
  const char *bandwidth = wt_json_get (wt_json_get (json, "path-constraints"), "te-bandwidth");
  const char *bidirectional = wt_json_get (json, "bidirectional");
  g_autofree char *from = wt_json_require_text (reader->source, json, "source");
  g_autofree char *to = wt_json_require_text (reader->source, json, "destination");
  g_autofree char *id = wt_json_to_text (wt_json_get (json, "request-id"));
  double bits_per_second = 0;
  double hertz = 0;

  if (from == NULL || to == NULL
      || !wt_json_read_number (reader->source, bandwidth, "path_bandwidth", &bits_per_second)
      || !wt_json_read_number (reader->source, bandwidth, "spacing", &hertz))
    return FALSE;
  if (wt_json_type (bidirectional) != WT_JSON_NULL
      && wt_json_type (bidirectional) != WT_JSON_BOOLEAN)
    return wt_source_fail (reader->source, _ ("“%s” must be true or false"), "bidirectional");
  return wt_gnpy_services_add (reader->services,
                               (WtGnpyService){ id, find_node (reader, from),
                                                find_node (reader, to), bits_per_second / GIGA,
                                                hertz / GIGA, wt_json_is_true (bidirectional),
                                                has_constraints (json, bandwidth) });
}

static gboolean
read_disjoint_set (const char *json, gpointer user_data)
{
  Reader *reader = user_data;
  const char *set = wt_json_get (json, "svec");
  const char *item = get_first (wt_json_get (set, "request-id-number"));
  g_autofree char *kinds = wt_json_to_text (wt_json_get (set, "disjointness"));
  g_autoptr (GPtrArray) ids = g_ptr_array_new_null_terminated (1, g_free, TRUE);

  if (item == NULL)
    return wt_source_fail (reader->source, _ ("“%s” is missing"), "request-id-number");
  for (; item != NULL; item = wt_json_next (item))
    {
      char *id = wt_json_to_text (item);

      g_ptr_array_add (ids, id != NULL ? id : g_strdup (""));
    }
  return wt_gnpy_services_separate (
      reader->services, (const char *const *) ids->pdata,
      kinds != NULL && (strstr (kinds, "node") != NULL || strstr (kinds, "srlg") != NULL));
}

static gboolean
read_services (WtSource *source, WtImportBuilder *builder, const WtGnpyTopology *topology)
{
  const char *json = find_services (source);
  g_autoptr (WtGnpyServices) services = wt_gnpy_services_new (source, builder);
  Reader reader = { source, services, topology };

  return wt_json_read_list (source, json, "path-request", read_service, &reader)
         && (wt_json_type (wt_json_get (json, "synchronization")) == WT_JSON_NULL
             || wt_json_read_list (source, json, "synchronization", read_disjoint_set, &reader))
         && wt_gnpy_services_finish (services);
}

static gboolean
recognise_gnpy (const WtSource *source)
{
  return find_topology (source) != NULL || find_services (source) != NULL;
}

static gboolean
read_gnpy (WtSource *source, WtImportBuilder *builder)
{
  g_autoptr (WtGnpyTopology) topology = NULL;

  if (!wt_json_require (source))
    return FALSE;
  if (!recognise_gnpy (source))
    return wt_source_refuse (
        source, WT_ERROR_UNSUPPORTED,
        _ ("This JSON is neither a Wavetree document, which says \"format\": "
           "\"wavetree\", nor GeoJSON, node-link JSON or a GNPy file. Export "
           "the network from its program as GraphML, GML or CSV, and open that"));
  if (find_topology (source) != NULL && wt_import_builder_get_target (builder) == NULL)
    topology = wt_gnpy_topology_read (source, builder, find_topology (source));
  return source->error == NULL
         && (find_services (source) == NULL || read_services (source, builder, topology));
}

const WtReader wt_gnpy_reader = { "gnpy", "json", recognise_gnpy, read_gnpy };
