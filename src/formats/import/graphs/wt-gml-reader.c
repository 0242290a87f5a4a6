/* GML, the Graph Modelling Language: lists of keys and values in square brackets. */

#include "config.h"

#include <glib/gi18n.h>
#include <libxml/HTMLparser.h>
#include <string.h>

#include "formats/import/graphs/wt-edge-table.h"
#include "formats/import/graphs/wt-node-hints.h"
#include "formats/import/wt-readers.h"
#include "formats/syntax/wt-strings.h"

#define MAX_ENTITY_BYTES 12

/* The list that is being read. */
typedef enum
{
  IN_FILE,
  IN_GRAPH,
  IN_NODE,
  IN_NODE_GRAPHICS,
  IN_EDGE,
  IN_EDGE_LABEL, /* yEd's */
  IN_OTHER,
} Place;

typedef struct
{
  WtSource *source;
  WtImportBuilder *builder;
  WtEdgeTable *edges;
  const char *at;
  GString *key;
  GString *value;
  const char *id; /* of the open node, or the source of the open edge */
  const char *target;
  WtImportedNode node;
  WtNodeHints hints;
} Reader;

static gsize
measure_word (const char *p)
{
  return strcspn (p, WT_SPACES "[]\"");
}

/* The character that the entity at @text stands for, or 0 if it is a bare ampersand. */
static gunichar
read_entity (const char *text, gsize *length)
{
  g_autofree char *name = g_strndup (text + 1, MAX_ENTITY_BYTES);
  char *end = strchr (name, ';');
  const htmlEntityDesc *entity;
  gboolean is_hex = name[0] == '#' && g_ascii_tolower (name[1]) == 'x';
  guint64 code;

  if (end == NULL)
    return 0;
  *end = '\0';
  *length = end - name + 2;
  if (name[0] == '#')
    return g_ascii_string_to_unsigned (name + 1 + is_hex, is_hex ? 16 : 10, 1, G_MAXINT, &code,
                                       NULL)
                   && g_unichar_validate ((gunichar) code)
               ? (gunichar) code
               : 0;
  entity = htmlEntityLookup ((const xmlChar *) name);
  return entity != NULL ? entity->value : 0;
}

static gboolean
read_string (Reader *reader)
{
  const char *p = reader->at + 1;
  const char *end = strchr (p, '"');

  if (end == NULL)
    return wt_source_fail (reader->source, _ ("The text lacks its closing quote"));
  while (p < end)
    {
      gsize length = 1;
      gunichar c = *p == '&' ? read_entity (p, &length) : 0;

      if (c != 0)
        g_string_append_unichar (reader->value, c);
      else
        g_string_append_c (reader->value, *p);
      p += c != 0 ? length : 1;
    }
  reader->at = end + 1;
  return TRUE;
}

static gboolean
read_word (Reader *reader, GString *word)
{
  gsize length = measure_word (reader->at);

  g_string_append_len (g_string_truncate (word, 0), reader->at, (gssize) length);
  reader->at += length;
  return length > 0;
}

static gboolean
read_value (Reader *reader)
{
  g_string_truncate (reader->value, 0);
  if (*reader->at == '"')
    return read_string (reader);
  return read_word (reader, reader->value)
         || wt_source_fail (reader->source, _ ("“%s” has no value"),
                            wt_source_quote (reader->source, reader->key->str));
}

static gboolean
key_is (const Reader *reader, const char *keys)
{
  return wt_is_one_of (reader->key->str, keys);
}

static gboolean
use_value (Reader *reader, Place place)
{
  WtSource *source = reader->source;
  const char *value = reader->value->str;

  if (place == IN_GRAPH && key_is (reader, "label name"))
    wt_import_builder_set_title (reader->builder, value);
  else if ((place == IN_NODE && key_is (reader, "id"))
           || (place == IN_EDGE && key_is (reader, "source")))
    reader->id = wt_source_keep (source, value);
  else if (place == IN_EDGE && key_is (reader, "target"))
    reader->target = wt_source_keep (source, value);
  else if (place == IN_EDGE)
    wt_edge_table_set (reader->edges, reader->key->str, value);
  else if (place == IN_EDGE_LABEL && key_is (reader, "text"))
    wt_edge_table_set (reader->edges, "label", value);
  else if (place == IN_GRAPH)
    wt_edge_table_describe (reader->edges, reader->key->str, value);
  else if (place == IN_NODE && key_is (reader, "isGroup"))
    reader->node.is_group = !g_str_equal (value, "0");
  else if (place == IN_NODE || (place == IN_NODE_GRAPHICS && key_is (reader, "x y")))
    return wt_node_hints_read (&reader->hints, reader->builder, &reader->node, reader->key->str,
                               value);
  return TRUE;
}

static Place
enter_list (Reader *reader, Place outer)
{
  if (outer == IN_FILE && key_is (reader, "graph"))
    return IN_GRAPH;
  if (outer == IN_NODE && key_is (reader, "graphics"))
    return IN_NODE_GRAPHICS;
  if (outer == IN_EDGE && key_is (reader, "LabelGraphics"))
    return IN_EDGE_LABEL;
  if (outer != IN_GRAPH || !key_is (reader, "node edge"))
    return IN_OTHER;

  reader->id = reader->target = NULL;
  reader->node = WT_IMPORTED_NODE_INIT;
  reader->hints = (WtNodeHints){ 0 };

  return key_is (reader, "node") ? IN_NODE : IN_EDGE;
}

static gboolean read_pairs (Reader *reader, Place place, guint depth);

/* Starts at the opening bracket. */
static gboolean
read_list (Reader *reader, Place place, guint depth)
{
  guint line = reader->source->line;

  if (depth > WT_MAX_NESTING)
    return wt_source_refuse_nesting (reader->source);
  reader->at++;
  if (!read_pairs (reader, place, depth))
    return FALSE;

  reader->source->line = line;
  if (*reader->at != ']')
    return wt_source_fail (reader->source, _ ("The file ends before this list is closed"));
  reader->at++;
  if (place == IN_NODE)
    return wt_node_hints_add_node (&reader->hints, reader->builder, reader->id, reader->node);
  if (place == IN_EDGE)
    wt_edge_table_add (reader->edges, reader->id, reader->target);
  return TRUE;
}

/* Stops at a closing bracket or at the end of the text. */
static gboolean
read_pairs (Reader *reader, Place place, guint depth)
{
  for (;;)
    {
      reader->at = wt_skip_comments (reader->at);
      if (*reader->at == '\0' || *reader->at == ']')
        return TRUE;
      wt_source_seek (reader->source, reader->at);
      if (!read_word (reader, reader->key))
        return wt_source_fail (
            reader->source, _ ("A key was expected. A quote within text must be written &quot;"));

      reader->at = wt_skip_comments (reader->at);
      if (*reader->at == '[' ? !read_list (reader, enter_list (reader, place), depth + 1)
                             : !read_value (reader) || !use_value (reader, place))
        return FALSE;
    }
}

static gboolean
read_gml (WtSource *source, WtImportBuilder *builder)
{
  g_autoptr (GString) key = g_string_new (NULL);
  g_autoptr (GString) value = g_string_new (NULL);
  g_autoptr (WtEdgeTable) edges = wt_edge_table_new (builder);
  Reader reader = { source, builder, edges, source->start, key, value };

  if (*source->start == '<')
    return wt_source_refuse (
        source, WT_ERROR_UNSUPPORTED,
        _ ("This is XML, perhaps the Geography Markup Language. Wavetree reads "
           "the other GML, the Graph Modelling Language"));
  if (!read_pairs (&reader, IN_FILE, 0))
    return FALSE;
  wt_source_seek (source, reader.at);
  if (*reader.at != '\0')
    return wt_source_fail (source, _ ("This bracket closes no list"));
  return wt_edge_table_finish (edges);
}

/* Looks for "graph [" after any lines such as Creator. */
static gboolean
recognise_gml (const WtSource *source)
{
  const char *p = wt_skip_comments (source->start);

  while (g_ascii_isalpha (*p))
    {
      gsize length = measure_word (p);
      gboolean is_graph =
          length == strlen ("graph") && g_ascii_strncasecmp (p, "graph", length) == 0;

      p = wt_skip_comments (p + length);
      if (*p == '[')
        return is_graph;
      p = wt_skip_comments (p + strcspn (p, "\n"));
    }
  return FALSE;
}

const WtReader wt_gml_reader = { "gml", "gml", recognise_gml, read_gml };
