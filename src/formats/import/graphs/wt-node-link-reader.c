/* The node-link JSON of NetworkX and D3, with the demands that TopoHub adds to it. */

#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/import/graphs/wt-edge-table.h"
#include "formats/import/graphs/wt-node-hints.h"
#include "formats/import/wt-readers.h"
#include "formats/syntax/wt-json-members.h"
#include "formats/syntax/wt-strings.h"

typedef struct
{
  WtSource *source;
  WtImportBuilder *builder;
  WtEdgeTable *edges;
  GPtrArray *ids;
  gboolean by_position; /* links give the positions of nodes, as before NetworkX 2 */
  double widest;        /* the largest coordinate in a "pos" */
} Reader;

static const char *
get_links_key (const WtSource *source)
{
  return wt_json_get (source->json, "edges") != NULL ? "edges" : "links";
}

/* Sets the attributes of @node or of the next edge if that is NULL. */
static gboolean
read_attributes (const Reader *reader, const char *json, WtImportedNode *node, WtNodeHints *hints)
{
  if (wt_json_type (json) != WT_JSON_OBJECT)
    return wt_source_fail (reader->source,
                           _ ("Each node and link must be an object in curly brackets"));
  for (const char *item = wt_json_first (json); item != NULL; item = wt_json_next (item))
    {
      g_autofree char *key = wt_json_to_string (item);
      g_autofree char *value = wt_json_to_text (wt_json_value_of (item));

      if (node != NULL && !wt_node_hints_read (hints, reader->builder, node, key, value))
        return FALSE;
      if (node == NULL && key != NULL && value != NULL && !wt_is_one_of (key, "source target"))
        wt_edge_table_set (reader->edges, key, value);
    }
  return TRUE;
}

static void
read_pos (Reader *reader, const char *json, WtImportedNode *node)
{
  const char *first = wt_json_type (json) == WT_JSON_ARRAY ? wt_json_first (json) : NULL;
  WtPoint at;

  if (!wt_json_to_number (first, &at.x) || !wt_json_to_number (wt_json_next (first), &at.y))
    return;
  node->at = at;
  reader->widest = fmax (reader->widest, fmax (fabs (at.x), fabs (at.y)));
}

/* To Python, 1 and 1.0 are the same id, and pandas turns one into the other. Changes @id. */
static char *
drop_point (char *id)
{
  if (g_str_has_suffix (id, ".0"))
    id[strlen (id) - strlen (".0")] = '\0';
  return id;
}

static char *
read_id (const char *value)
{
  char *id = wt_json_to_text (value);

  return wt_json_type (value) == WT_JSON_NUMBER ? drop_point (id) : id;
}

/* A key is text even if the id is a number. */
static char *
read_key (const Reader *reader, const char *key)
{
  char *id = wt_json_to_string (key);

  return wt_import_builder_has_node (reader->builder, id) ? id : drop_point (id);
}

static gboolean
read_node (const char *json, gpointer user_data)
{
  Reader *reader = user_data;
  WtImportedNode node = WT_IMPORTED_NODE_INIT;
  WtNodeHints hints = { 0 };
  char *id = read_id (wt_json_get (json, "id"));

  if (id == NULL)
    id = wt_json_to_text (wt_json_get (json, "name"));
  if (id == NULL)
    id = g_strdup_printf ("%u", reader->ids->len);
  g_ptr_array_add (reader->ids, id);
  read_pos (reader, wt_json_get (json, "pos"), &node);
  return read_attributes (reader, json, &node, &hints)
         && wt_node_hints_add_node (&hints, reader->builder, id, node);
}

static gboolean
is_position (const Reader *reader, const char *value, double *position)
{
  return wt_json_to_number (value, position) && *position >= 0 && *position < reader->ids->len
         && *position == floor (*position);
}

/* Whether every end could be a position, and some end is no id. */
static gboolean
goes_by_position (const Reader *reader, const char *links)
{
  gboolean all_ids = TRUE;

  if (wt_json_type (links) != WT_JSON_ARRAY)
    return FALSE;
  for (const char *link = wt_json_first (links); link != NULL; link = wt_json_next (link))
    for (guint side = 0; side < 2; side++)
      {
        const char *end = wt_json_get (link, side == 0 ? "source" : "target");
        g_autofree char *id = read_id (end);
        double position;

        if (!is_position (reader, end, &position))
          return FALSE;
        all_ids &= wt_import_builder_has_node (reader->builder, id);
      }
  return !all_ids;
}

static char *
read_end (const Reader *reader, const char *value)
{
  double position;

  if (reader->by_position && is_position (reader, value, &position))
    return g_strdup (reader->ids->pdata[(guint) position]);
  return read_id (value);
}

static gboolean
read_link (const char *json, gpointer user_data)
{
  Reader *reader = user_data;
  g_autofree char *from = read_end (reader, wt_json_get (json, "source"));
  g_autofree char *to = read_end (reader, wt_json_get (json, "target"));

  if (!read_attributes (reader, json, NULL, NULL))
    return FALSE;
  wt_edge_table_add (reader->edges, from, to);
  return TRUE;
}

static const char *
get_first_key (const char *object)
{
  return wt_json_type (object) == WT_JSON_OBJECT ? wt_json_first (object) : NULL;
}

/* They are as in {"source": {"target": volume}}. */
static gboolean
read_demands (Reader *reader, const char *demands)
{
  for (const char *row = get_first_key (demands); row != NULL; row = wt_json_next (row))
    for (const char *cell = get_first_key (wt_json_value_of (row)); cell != NULL;
         cell = wt_json_next (cell))
      {
        g_autofree char *from = read_key (reader, row);
        g_autofree char *to = read_key (reader, cell);
        g_autofree char *volume = wt_json_to_text (wt_json_value_of (cell));
        WtImportedDemand demand = { .is_volume = TRUE };

        wt_source_seek (reader->source, cell);
        if ((volume != NULL && !wt_source_read_number (reader->source, volume, &demand.amount))
            || !wt_import_builder_add_demand (reader->builder, from, to, demand))
          return FALSE;
      }
  return TRUE;
}

static gboolean
recognise_node_link (const WtSource *source)
{
  const char *links = wt_json_get (source->json, get_links_key (source));

  if (wt_json_get (source->json, "nodes") == NULL || wt_json_type (links) != WT_JSON_ARRAY)
    return FALSE;
  return wt_json_get (source->json, "directed") != NULL
         || wt_json_get (wt_json_first (links), "source") != NULL;
}

static gboolean
read_node_link (WtSource *source, WtImportBuilder *builder)
{
  const char *graph = wt_json_get (source->json, "graph");
  g_autofree char *title = wt_json_to_string (wt_json_get (graph, "name"));
  g_autoptr (GPtrArray) ids = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (WtEdgeTable) edges = wt_edge_table_new (builder);
  Reader reader = { source, builder, edges, ids };

  wt_import_builder_set_title (builder, title);
  if (!wt_json_require (source)
      || !wt_json_read_list (source, source->json, "nodes", read_node, &reader))
    return FALSE;

  /* NetworkX's own layouts stay between -1 and 1. */
  if (reader.widest > 0)
    wt_import_builder_set_axes (builder, WT_AXES_CHART);
  if (reader.widest > 1)
    wt_import_builder_expect_degrees (builder);
  reader.by_position =
      goes_by_position (&reader, wt_json_get (source->json, get_links_key (source)));
  if (reader.by_position)
    wt_source_note (source,
                    _ ("The ends of links were read as positions in the list of nodes, from 0."));
  return wt_json_read_list (source, source->json, get_links_key (source), read_link, &reader)
         && wt_edge_table_finish (edges) && read_demands (&reader, wt_json_get (graph, "demands"));
}

const WtReader wt_node_link_reader = { "node-link", "", recognise_node_link, read_node_link };
