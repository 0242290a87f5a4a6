#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/import/planners/wt-gnpy-topology.h"
#include "formats/import/wt-coordinates.h"
#include "formats/import/wt-node-matcher.h"
#include "formats/syntax/wt-json-members.h"
#include "formats/syntax/wt-strings.h"
#include "util/wt-pair-map.h"
#include "util/wt-sort.h"

typedef enum
{
  ROLE_LINE, /* a fibre, an amplifier or a fused element */
  ROLE_ROADM,
  ROLE_TRANSCEIVER,
  ROLE_FORK, /* a splitter or a combiner */
} Role;

typedef enum
{
  SIDE_BEFORE,
  SIDE_AFTER,
  N_SIDES,
} Side;

typedef struct _Element Element;

struct _Element
{
  const char *json;
  const char *uid;
  guint index;
  Role role;
  gboolean is_fibre;
  double km;
  Element *before; /* on a line */
  Element *after;
  GArray *neighbours[N_SIDES]; /* of a fork: the indices of the nodes next to it */
  Element *host;               /* the ROADM of a transceiver, or the twin that stands for a fork */
  GString *aliases; /* of a host: the elements that it stands for, as JSON strings after commas */
};

/* Light's way from one element to another. */
typedef struct
{
  Element *from;
  Element *to;
  double km;
  gboolean is_patch; /* there is no line between them */
} Hop;

struct _WtGnpyTopology
{
  WtSource *source;
  WtImportBuilder *builder;
  GPtrArray *elements;
  GHashTable *element_by_uid;
  GArray *connections; /* Hop, as the file has them */
  GArray *hops;        /* Hop, between elements that are not on lines */
  guint n_strange;     /* elements of a type that GNPy does not have */
  const char *strange_type;
};

static void
element_free (Element *element)
{
  if (element->aliases != NULL)
    g_string_free (element->aliases, TRUE);
  for (Side side = 0; side < N_SIDES; side++)
    g_clear_pointer (&element->neighbours[side], g_array_unref);
  g_free (element);
}

static gboolean
read_length (WtSource *source, const char *params, double *km)
{
  g_autofree char *unit = wt_json_to_string (wt_json_get (params, "length_units"));

  *km = NAN;
  if (!wt_json_read_number (source, params, "length", km))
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
read_element (const char *json, gpointer user_data)
{
  WtGnpyTopology *topology = user_data;
  g_autofree char *uid = wt_json_require_text (topology->source, json, "uid");
  g_autofree char *type = wt_json_require_text (topology->source, json, "type");
  const char *kind;
  Element *element;

  if (uid == NULL || type == NULL)
    return FALSE;
  if (g_hash_table_contains (topology->element_by_uid, uid))
    return wt_source_fail (topology->source, _ ("There is already an element “%s”"),
                           wt_source_quote (topology->source, uid));

  element = g_new0 (Element, 1);
  element->json = json;
  element->index = topology->elements->len;
  element->uid = wt_source_keep (topology->source, uid);
  g_ptr_array_add (topology->elements, element);
  g_hash_table_insert (topology->element_by_uid, (char *) element->uid, element);

  /* YANG may put the name of a module first. */
  kind = g_strstrip (strchr (type, ':') != NULL ? strchr (type, ':') + 1 : type);
  if (wt_is_one_of (kind, "Roadm"))
    element->role = ROLE_ROADM;
  else if (wt_is_one_of (kind, "Transceiver"))
    element->role = ROLE_TRANSCEIVER;
  else if (!wt_is_one_of (kind, "Fiber RamanFiber Edfa Multiband_amplifier Fused")
           && topology->n_strange++ == 0)
    topology->strange_type = wt_source_quote (topology->source, kind);
  element->is_fibre = wt_is_one_of (kind, "Fiber RamanFiber");
  return !element->is_fibre
         || read_length (topology->source, wt_json_get (json, "params"), &element->km);
}

static Element *
find_element (WtGnpyTopology *topology, const char *connection, const char *key)
{
  g_autofree char *uid = wt_json_require_text (topology->source, connection, key);
  Element *element = uid != NULL ? g_hash_table_lookup (topology->element_by_uid, uid) : NULL;

  if (uid != NULL && element == NULL)
    wt_source_fail (topology->source, _ ("There is no element “%s”"),
                    wt_source_quote (topology->source, uid));
  return element;
}

/* What forks or joins is no part of a line. So lines can be followed in linear time, and never
 * round a loop. */
static gboolean
attach (WtGnpyTopology *topology, Element *element, Element **port, Element *other)
{
  if (element->role != ROLE_LINE)
    return TRUE;
  if (*port == NULL || *port == other)
    *port = other;
  else if (element->is_fibre)
    return wt_source_fail (topology->source,
                           _ ("The line forks at “%s”, which is a fibre. Put a Fused element "
                              "where it forks"),
                           wt_source_quote (topology->source, element->uid));
  else
    {
      element->role = ROLE_FORK;
      for (Side side = 0; side < N_SIDES; side++)
        element->neighbours[side] = g_array_new (FALSE, FALSE, sizeof (guint));
    }
  return TRUE;
}

static void
lodge (Element *guest, Element *host)
{
  guest->host = host;
  if (host->aliases == NULL)
    host->aliases = g_string_new (NULL);
  g_string_append (host->aliases, ", ");
  wt_json_append_string (host->aliases, guest->uid);
}

static void
plug_in (Element *transceiver, Element *roadm)
{
  if (transceiver->role == ROLE_TRANSCEIVER && roadm->role == ROLE_ROADM
      && transceiver->host == NULL)
    lodge (transceiver, roadm);
}

static gboolean
read_connection (const char *json, gpointer user_data)
{
  WtGnpyTopology *topology = user_data;
  Element *from = find_element (topology, json, "from_node");
  Element *to = find_element (topology, json, "to_node");
  Hop connection = { from, to, .is_patch = TRUE };

  if (from == NULL || to == NULL)
    return FALSE;
  plug_in (from, to);
  plug_in (to, from);
  g_array_append_val (topology->connections, connection);
  return attach (topology, from, &from->after, to) && attach (topology, to, &to->before, from);
}

static void
find_lines (WtGnpyTopology *topology)
{
  guint n_loose = 0;

  for (guint i = 0; i < topology->elements->len; i++)
    {
      Element *first = g_ptr_array_index (topology->elements, i);
      Hop hop = { first->before, first };

      if (first->role != ROLE_LINE || (first->before != NULL && first->before->role == ROLE_LINE))
        continue;
      for (; hop.to != NULL && hop.to->role == ROLE_LINE; hop.to = hop.to->after)
        hop.km += hop.to->km;
      if (hop.from == NULL || hop.to == NULL)
        n_loose++;
      else
        g_array_append_val (topology->hops, hop);
    }
  if (n_loose > 0)
    wt_source_note (topology->source,
                    ngettext ("Skipped %u line with a loose end.",
                              "Skipped %u lines with a loose end.", n_loose),
                    n_loose);
}

/* The cord from a transceiver to a ROADM is not one. */
static void
find_patches (WtGnpyTopology *topology)
{
  for (guint i = 0; i < topology->connections->len; i++)
    {
      Hop patch = g_array_index (topology->connections, Hop, i);
      Role from = patch.from->role;
      Role to = patch.to->role;

      if (from != ROLE_LINE && to != ROLE_LINE
          && (from == to || from == ROLE_FORK || to == ROLE_FORK))
        g_array_append_val (topology->hops, patch);
    }
}

static Element *
get_node (Element *element)
{
  return element->host != NULL ? element->host : element;
}

/* Other forks all count alike. */
static void
add_neighbour (Element *fork, Element *neighbour, Side side)
{
  guint index = neighbour->role == ROLE_FORK ? WT_NO_INDEX : get_node (neighbour)->index;

  if (fork->role == ROLE_FORK)
    g_array_append_val (fork->neighbours[side], index);
}

/* The neighbours of @fork as text, with those on the side @first before the others. */
static char *
list_neighbours (const Element *fork, Side first)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < N_SIDES; i++)
    {
      GArray *side = fork->neighbours[(first + i) % N_SIDES];

      wt_sort_numbers ((guint *) (void *) side->data, side->len);
      for (guint j = 0; j < side->len; j++)
        g_string_append_printf (text, "%u ", g_array_index (side, guint, j));
      g_string_append_c (text, '>');
    }
  return g_string_free (text, FALSE);
}

/* A splitter on one fibre of a pair and the combiner on the other are one site. They are known by
 * having the same neighbours, the other way round, as no other forks do. */
static void
join_twin_forks (WtGnpyTopology *topology)
{
  g_autoptr (GHashTable) forks = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint i = 0; i < topology->hops->len; i++)
    {
      Hop hop = g_array_index (topology->hops, Hop, i);

      add_neighbour (hop.from, hop.to, SIDE_AFTER);
      add_neighbour (hop.to, hop.from, SIDE_BEFORE);
    }
  for (guint i = 0; i < topology->elements->len; i++)
    {
      Element *fork = topology->elements->pdata[i];
      char *key = fork->role == ROLE_FORK ? list_neighbours (fork, SIDE_BEFORE) : NULL;

      if (key != NULL)
        g_hash_table_insert (forks, key, g_hash_table_contains (forks, key) ? NULL : fork);
    }
  for (guint i = 0; i < topology->elements->len; i++)
    {
      Element *fork = topology->elements->pdata[i];
      g_autofree char *key = NULL;
      g_autofree char *mirrored = NULL;
      Element *twin;

      if (fork->role != ROLE_FORK)
        continue;
      key = list_neighbours (fork, SIDE_BEFORE);
      mirrored = list_neighbours (fork, SIDE_AFTER);
      twin = g_hash_table_lookup (forks, mirrored);
      if (twin != NULL && twin->index < i && g_hash_table_lookup (forks, key) == fork)
        lodge (fork, twin);
    }
}

/* A transceiver with no ROADM ends a point-to-point line, and is a node itself. */
static gboolean
is_node (const Element *element)
{
  return element->role != ROLE_LINE && element->host == NULL;
}

static const char *
get_location (const Element *element)
{
  return wt_json_get (wt_json_get (element->json, "metadata"), "location");
}

/* The cities, each with its node if it has only one. */
static GHashTable *
find_cities (const WtGnpyTopology *topology)
{
  GHashTable *cities = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint i = 0; i < topology->elements->len; i++)
    {
      Element *element = g_ptr_array_index (topology->elements, i);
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
add_node (WtGnpyTopology *topology, const Element *element, GHashTable *cities)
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

  wt_source_seek (topology->source, element->json);
  return wt_json_read_number (topology->source, location, "longitude", &node.globe.x)
         && wt_json_read_number (topology->source, location, "latitude", &node.globe.y)
         && wt_import_builder_add_node (topology->builder, element->uid, &node);
}

static gboolean
add_links (WtGnpyTopology *topology)
{
  g_autoptr (WtPairMap) joined = wt_pair_map_new ();
  guint n_one_way = 0;

  for (guint i = 0; i < topology->hops->len; i++)
    {
      Hop hop = g_array_index (topology->hops, Hop, i);
      WtImportedLink link = WT_IMPORTED_LINK_INIT;

      link.km = wt_round_km (hop.km);
      wt_pair_map_insert (joined, get_node (hop.from)->index, get_node (hop.to)->index, i);
      if (!wt_import_builder_add_link (topology->builder, get_node (hop.from)->uid,
                                       get_node (hop.to)->uid, link))
        return FALSE;
    }
  for (guint i = 0; i < topology->hops->len; i++)
    {
      Hop hop = g_array_index (topology->hops, Hop, i);

      n_one_way += !hop.is_patch
                   && !wt_pair_map_lookup (joined, get_node (hop.to)->index,
                                           get_node (hop.from)->index, NULL);
    }
  if (n_one_way > 0)
    wt_source_note (topology->source,
                    ngettext ("%u one-way fibre gained its reverse, since a link runs both ways.",
                              "%u one-way fibres gained their reverses, since links run both ways.",
                              n_one_way),
                    n_one_way);
  return TRUE;
}

static gboolean
add_nodes (WtGnpyTopology *topology)
{
  g_autoptr (GHashTable) cities = find_cities (topology);

  for (guint i = 0; i < topology->elements->len; i++)
    if (is_node (topology->elements->pdata[i])
        && !add_node (topology, topology->elements->pdata[i], cities))
      return FALSE;
  topology->source->line = 0;
  return TRUE;
}

WtGnpyTopology *
wt_gnpy_topology_read (WtSource *source, WtImportBuilder *builder, const char *json)
{
  g_return_val_if_fail (source != NULL, NULL);
  g_return_val_if_fail (builder != NULL, NULL);

  g_autofree char *title = wt_json_to_string (wt_json_get (json, "network_name"));
  g_autoptr (WtGnpyTopology) topology = g_new (WtGnpyTopology, 1);

  *topology = (WtGnpyTopology){ source,
                                builder,
                                g_ptr_array_new_with_free_func ((GDestroyNotify) element_free),
                                g_hash_table_new (g_str_hash, g_str_equal),
                                g_array_new (FALSE, FALSE, sizeof (Hop)),
                                g_array_new (FALSE, FALSE, sizeof (Hop)) };
  wt_import_builder_set_title (builder, title);
  if (!wt_json_read_list (source, json, "elements", read_element, topology)
      || !wt_json_read_list (source, json, "connections", read_connection, topology))
    return NULL;
  if (topology->n_strange > 0)
    wt_source_note (
        source,
        ngettext ("Took %u element of the unknown type “%s” for part of a line.",
                  "Took %u elements of unknown types, such as “%s”, for parts of lines.",
                  topology->n_strange),
        topology->n_strange, topology->strange_type);
  find_lines (topology);
  find_patches (topology);
  join_twin_forks (topology);
  return add_nodes (topology) && add_links (topology) ? g_steal_pointer (&topology) : NULL;
}

void
wt_gnpy_topology_free (WtGnpyTopology *topology)
{
  g_ptr_array_unref (topology->elements);
  g_hash_table_unref (topology->element_by_uid);
  g_array_unref (topology->connections);
  g_array_unref (topology->hops);
  g_free (topology);
}

const char *
wt_gnpy_topology_find_node (const WtGnpyTopology *topology, const char *uid)
{
  g_return_val_if_fail (topology != NULL, NULL);

  Element *element = g_hash_table_lookup (topology->element_by_uid, uid);

  return element != NULL ? get_node (element)->uid : uid;
}
